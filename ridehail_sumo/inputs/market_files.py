"""Market files in TOML, and the presets that ship with the package."""

import re
from pathlib import Path

import numpy as np
import tomli_w

from ridehail_sumo.inputs.presets import PRESET_FOLDER, PRESETS
from ridehail_sumo.model.market import Market, Period
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import read_toml, validate
from sumo_kit.sumo.config import is_config


def load_market(source: str | Path | Market) -> Market:
    """Read a preset by its name, or a market file. A market is returned as it is."""
    if isinstance(source, Market):
        return source
    path = PRESET_FOLDER / f"{source}.toml" if source in PRESETS else Path(source)
    if not path.suffix and not path.is_file():
        raise InputError(
            f"{source} is neither a preset nor a market file. The presets are {', '.join(PRESETS)}."
        )
    if is_config(path):
        raise InputError(
            f"{source} is a SUMO configuration, which has no market. Give it to --sumocfg, after "
            "a preset or a market file."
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
            inside = file.is_relative_to(folder)
            roads[key] = (file.relative_to(folder) if inside else file).as_posix()
    fitted = market.fitted_to and market.fitted_to.model_dump(exclude_none=True)
    for title, table in ("roads", roads), ("fitted_to", fitted):
        if table:
            lines += [f"\n[{title}]\n", *(_entry(key, value) for key, value in table.items())]
    for period in market.periods:
        lines += ["\n[[periods]]\n", *_lines(period)]
    path.write_text("".join(lines), encoding="utf-8")


def _entry(key: str, value: object) -> str:
    """Write a key, with an inner list on one line where tomli_w would give each item its own."""
    text = tomli_w.dumps({key: value})
    return re.sub(
        r",?\n    \]", "]", re.sub(r"(?<=\[)\n {8}", "", text).replace("\n" + " " * 8, " ")
    )


def _lines(fields: Market | Period) -> list[str]:
    lines = []
    for key, value in fields:
        if isinstance(value, np.ndarray) and value.ndim == 2:
            lines += [f"{key} = [\n", *(f"    {row},\n" for row in value.tolist()), "]\n"]
        elif isinstance(value, np.ndarray):
            lines.append(f"{key} = {value.tolist()}\n")
        elif value is not None and key not in ("roads", "periods", "fitted_to"):
            lines.append(tomli_w.dumps({key: value}))
    return lines
