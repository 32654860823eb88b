"""Market files in TOML, and the presets that ship with the package."""

from pathlib import Path

import numpy as np
import tomli_w

from ridehail_sumo.inputs.presets import PRESET_FOLDER, PRESETS
from ridehail_sumo.model.market import Market, Period
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import read_toml, validate


def load_market(source: str | Path | Market) -> Market:
    """Read a preset by its name, or a market file. A market is returned as it is."""
    if isinstance(source, Market):
        return source
    path = PRESET_FOLDER / f"{source}.toml" if source in PRESETS else Path(source)
    if not path.suffix and not path.is_file():
        raise InputError(
            f"{source} is neither a preset nor a market file. The presets are {', '.join(PRESETS)}."
        )
    market = validate(Market, {"name": path.stem, **read_toml(path)}, path)
    files = {key: (path.parent / v).resolve() for key, v in market.roads if isinstance(v, Path)}
    return market.model_copy(update={"roads": market.roads.replace(**files)})


def save_market(market: Market, path: str | Path) -> None:
    """Write a market file. Road files in the same folder are named relative to it."""
    path = Path(path)
    folder = path.resolve().parent
    lines = _lines(market)
    roads = market.roads.model_dump(exclude_none=True)
    for key, value in roads.items():
        if isinstance(value, Path):
            file = value.resolve()
            roads[key] = file.name if file.parent == folder else file.as_posix()
    if roads:
        lines += ["\n", tomli_w.dumps({"roads": roads})]
    for period in market.periods:
        lines += ["\n[[periods]]\n", *_lines(period)]
    path.write_text("".join(lines), encoding="utf-8")


def _lines(fields: Market | Period) -> list[str]:
    lines = []
    for key, value in fields:
        if isinstance(value, np.ndarray) and value.ndim == 2:
            lines += [f"{key} = [\n", *(f"    {row},\n" for row in value.tolist()), "]\n"]
        elif isinstance(value, np.ndarray):
            lines.append(f"{key} = {value.tolist()}\n")
        elif value is not None and key not in ("roads", "periods"):
            lines.append(tomli_w.dumps({key: value}))
    return lines
