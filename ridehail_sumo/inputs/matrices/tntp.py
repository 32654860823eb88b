"""The trip tables of the Transportation Networks for Research collection."""

import re
from math import nan
from pathlib import Path

import pandas as pd

from ridehail_sumo.inputs.matrices.matrix import Matrix, check_zone_count
from sumo_kit.errors import InputError
from sumo_kit.files.tables import open_text

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,2})?"
_CELL = re.compile(rf"\s*(\d{{1,9}})\s*:\s*({_NUMBER})\s*")
_TOTAL_TOLERANCE = 0.005


def read_tntp(path: Path, encoding: str | None = None) -> Matrix:
    """Read ``Origin i`` lines and their ``j : trips;`` cells, and hold them to the stated total."""
    stated, origin, cells = {}, None, []
    with open_text(path, encoding) as file:
        for line, whole in enumerate(file, 1):
            text = whole.partition("~")[0].strip()
            if tag := re.match(rf"<([^<>]*)>\s*({_NUMBER})?", text):
                stated[" ".join(tag[1].upper().split())] = float(tag[2] or nan)
            elif heading := re.fullmatch(r"origin\s+(\d{1,9})", text, re.IGNORECASE):
                origin = str(int(heading[1]))
            else:
                for part in filter(str.strip, text.split(";")):
                    if origin is None or not (cell := _CELL.fullmatch(part)):
                        raise InputError(
                            f"{path}, line {line}: {part.strip()!r:.40} is no cell of a TNTP trip "
                            "table. Give the file that ends in _trips.tntp, with cells such as "
                            "'2 : 20.0;' under a line such as 'Origin 1'."
                        )
                    cells.append((nan, nan, origin, str(int(cell[1])), float(cell[2])))
    check_zone_count(stated.get("NUMBER OF ZONES", 0), path)
    table = pd.DataFrame(cells, columns=["start_min", "end_min", "origin", "destination", "value"])
    total, found = stated.get("TOTAL OD FLOW", nan), table.value.sum()
    if abs(found - total) > _TOTAL_TOLERANCE * total + 0.5:
        raise InputError(
            f"{path}: its cells add up to {found:,.1f} trips, and <TOTAL OD FLOW> is {total:,.1f}. "
            "Check that the file is whole, or correct the total."
        )
    return Matrix.from_cells(table)
