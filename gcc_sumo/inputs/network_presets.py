"""The presets that are whole networks, and so run in place."""

from pathlib import Path

FOLDER = Path(__file__).resolve().parent.parent / "presets"
NAMES = ("arterial", "grid")


def is_network_preset(source: str | Path) -> bool:
    """Tell whether a source names one of these presets."""
    return str(source).strip().lower() in NAMES


def source_path(source: str | Path) -> Path:
    """Return a preset's configuration, or else the file that was given."""
    name = str(source).strip().lower()
    return FOLDER / name / f"{name}.sumocfg" if name in NAMES else Path(source)
