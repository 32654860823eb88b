"""The markets that ship with the package."""

from pathlib import Path

PRESET_FOLDER = Path(__file__).parent
PRESETS = tuple(sorted(path.stem for path in PRESET_FOLDER.glob("*.toml")))
