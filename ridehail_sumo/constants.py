"""What the command line's help shares with the library. This imports nothing slow."""

from pathlib import Path

PRESET_FOLDER = Path(__file__).parent / "presets"
PRESETS = tuple(sorted(path.stem for path in PRESET_FOLDER.glob("*.toml")))
EXPORT_FORMATS = ("csv", "sumo", "visum", "omx", "geojson")
SIZING_CYCLE_SHARE = 0.04
