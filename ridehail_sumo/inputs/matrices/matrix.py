"""What every matrix format is read into, and written from."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import nan
from pathlib import Path
from typing import Self

import numpy as np
import pandas as pd

from ridehail_sumo.model.tables import Floats
from sumo_kit.errors import InputError

MAX_ZONES = 2000


@dataclass(frozen=True)
class Matrix:
    """Values by interval and pair of zones.

    ``cells`` has the columns start_min and end_min (NaN if the file does not say), origin and
    destination (names), value, and perhaps minutes and fare. A pair that is left out is empty.
    ``blank_cells`` counts those that a spreadsheet left so.
    """

    zones: list[str]
    cells: pd.DataFrame
    relocation_min: Floats | None = None
    fleet: int | None = None
    blank_cells: int = 0

    @classmethod
    def from_table(
        cls, zones: Sequence[str], table: Floats, start_min: float = nan, end_min: float = nan
    ) -> Self:
        """Make a matrix of one interval, without the cells that are NaN."""
        names, where = np.array(zones, dtype=object), np.nonzero(~np.isnan(table))
        ends = {"origin": names[where[0]], "destination": names[where[1]]}
        cells = {"start_min": start_min, "end_min": end_min, **ends, "value": table[where]}
        return cls(list(zones), pd.DataFrame(cells))

    @classmethod
    def from_cells(cls, cells: pd.DataFrame) -> Self:
        """Make a matrix whose zones are those that its cells name."""
        return cls(in_order({*cells.origin, *cells.destination}), cells)

    def table(self, zones: Sequence[str], empty: float = 0.0) -> Floats:
        """Return the values summed over the intervals, with a row and a column for these zones."""
        sums = self.cells.groupby(["origin", "destination"]).value.sum().unstack()
        table: Floats = (
            sums.reindex(index=zones, columns=zones).fillna(empty).to_numpy(float, copy=True)
        )
        return table

    def checked(self, path: Path) -> Self:
        """Return the matrix, unless no calculation could use it."""
        check_zone_count(len(self.zones), path)
        if len(set(self.zones)) < len(self.zones) or "" in self.zones:
            raise InputError(f"{path}: a zone has no name or shares one. Give each its own.")
        if self.cells.empty:
            raise InputError(f"{path}: it has no cells. Give a matrix with some trips.")
        backwards = (self.cells.end_min <= self.cells.start_min) | (self.cells.start_min < 0)
        problems = {
            "is {value:g}. Give a number from 0 to 1e12.": ~self.cells.value.between(0, 1e12),
            "runs from minute {start_min:g} to {end_min:g}. Correct the interval.": backwards,
        }
        for message, wrong in problems.items():
            if wrong.any():
                cell = self.cells[wrong].iloc[0]
                pair = f"{cell.origin!r} to {cell.destination!r}"
                raise InputError(f"{path}: the cell from {pair} {message.format(**cell)}")
        return self


def check_zone_count(count: float, path: object) -> None:
    """Refuse more zones than can be merged in reasonable time."""
    if count > MAX_ZONES:
        raise InputError(
            f"{path}: it has more than {MAX_ZONES:,} zones, which is the limit. Check that the "
            "right columns are read, or group the zones with --zone-lookup and --group-by."
        )


def in_order(names: set[str]) -> list[str]:
    """Sort names, with whole numbers first and by value."""
    return sorted(names, key=lambda n: (0, len(n), n) if n.isdecimal() else (1, 0, n))
