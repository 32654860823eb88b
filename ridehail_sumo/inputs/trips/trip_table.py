"""The trip records of one file or many: parsed once, and gone through as often as needed."""

import glob
import pickle
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ridehail_sumo.inputs.sheets import Dialect, Sheet, Spellings
from ridehail_sumo.inputs.trips.stamps import UNDATED_S
from ridehail_sumo.inputs.trips.trip_file import SAMPLE_ROWS, TripChunk, TripFile
from ridehail_sumo.model.clock import DAY_S
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.errors import InputError
from sumo_kit.files.cells import DateOrder, date_order

Sources = str | Path | Sequence[str | Path]
_SHORTEST_S, _LONGEST_HOURS = 10, 4
_DEAREST_IN_MEDIANS = 100
_MOST_IDS = 500_000
_ROWS_IN_MEMORY = 4_000_000
_TABLE_SUFFIXES = (".parquet", ".pq", ".csv", ".tsv", ".gz", ".xlsx", ".xls", ".ods")


def trip_paths(sources: Sources) -> list[Path]:
    """List the files that names, folders and patterns stand for, each once."""
    paths: dict[Path, Path] = {}
    for source in map(Path, [sources] if isinstance(sources, str | Path) else sources):
        found = [source]
        if source.is_dir():
            inside = (p for p in sorted(source.rglob("[!._]*")) if p.is_file())
            found = [path for path in inside if path.suffix.lower() in _TABLE_SUFFIXES]
        elif not source.exists() and glob.has_magic(str(source)):
            found = sorted(map(Path, glob.glob(str(source))))  # noqa: PTH207 (it may be absolute)
        if not found:
            raise InputError(f"{source}: no Parquet file, CSV file or workbook is there. Check it.")
        paths |= {path.resolve(): path for path in found}
    if not paths:
        raise InputError("No file is given. Name trip records or a matrix.")
    return list(paths.values())


class Faults:
    """For each row of a chunk, the first reason to leave it out."""

    def __init__(self, size: int) -> None:
        self._codes, self._reasons = np.zeros(size, np.int8), [""]

    def mark(self, wrong: NDArray[np.bool_] | np.bool_, reason: str) -> None:
        """Give a reason to those of the rows that have none yet."""
        if wrong.any():
            self._codes[wrong & self.sound] = len(self._reasons)
            self._reasons.append(reason)

    @property
    def sound(self) -> NDArray[np.bool_]:
        """The rows that have no reason."""
        return np.asarray(self._codes == 0)

    def by_line(self, lines: pd.Index) -> pd.Series:
        """Return the reasons of the other rows."""
        rows = np.flatnonzero(self._codes)
        return pd.Series(np.array(self._reasons, object)[self._codes[rows]], lines[rows], object)


class TripTable:
    """Use it in a ``with`` block. Past a few million rows, the chunks wait in a temporary file.

    ``names`` spells each zone id that the chunks number, and ``notes`` holds what was assumed.
    """

    def __init__(self, paths: Sequence[Path], dialect: Dialect, spellings: Spellings) -> None:
        self.paths, self._dialect, self._spellings = paths, dialect, spellings
        self._held: list[TripChunk] = []
        self._spilled, self._dearest = 0, np.inf
        self.files: list[TripFile] = []
        self.names: list[str] = []
        self.notes: list[str] = []
        self.rows, self.has_ids, self.has_points = 0, True, True

    def __enter__(self) -> Self:
        self._spill = tempfile.TemporaryFile()
        try:
            self._read()
        except BaseException:
            self._spill.close()
            raise
        return self

    def __exit__(self, *_: object) -> None:
        self._spill.close()

    def __iter__(self) -> Iterator[TripChunk]:
        yield from self._held
        self._spill.seek(0)
        for _ in range(self._spilled):
            yield pickle.load(self._spill)

    @property
    def name(self) -> str:
        """What a message calls the files."""
        return f"{self.paths[0]}" + f" and {len(self.paths) - 1} more" * (len(self.paths) > 1)

    @property
    def rounding_min(self) -> int:
        """The minutes that pick-up times are rounded to, or 0."""
        return max(file.rounding_s for file in self.files) // 60

    def faults(self, chunk: TripChunk, listed: NDArray[np.bool_] | None) -> Faults:
        """Check a chunk by its points, or by its ids if ``listed`` says which of them are valid."""
        faults = Faults(len(chunk.lines))
        faults.mark(chunk.ragged, "more cells than the header")
        faults.mark(np.isnan(chunk.start_s), "no readable pick-up time")
        if listed is None:
            assert chunk.points is not None
            unreal = ~real_points(chunk.points).all(axis=0)
            faults.mark(unreal, "coordinates missing, zero or impossible")
        else:
            assert chunk.ids is not None
            faults.mark((chunk.ids < 0).any(axis=0), "no origin or no destination")
            if not listed.all():
                faults.mark(~listed[chunk.ids].all(axis=0), "a zone that is not listed")
        least = 0 if chunk.rough_minutes else _SHORTEST_S / 60
        odd = (chunk.minutes < least) | (chunk.minutes > _LONGEST_HOURS * 60)
        faults.mark(odd, f"a duration under {_SHORTEST_S} s or over {_LONGEST_HOURS} hours")
        faults.mark(chunk.fare <= 0, "a fare of zero or less")
        faults.mark(
            chunk.fare > self._dearest, f"a fare over {_DEAREST_IN_MEDIANS} times the median"
        )
        if chunk.trips is not None:
            faults.mark(~((chunk.trips >= 0) & (chunk.trips <= 1e9)), "no readable number of trips")
        return faults

    def _read(self) -> None:
        sheets = [Sheet(path, self._dialect, self._spellings) for path in self.paths]
        if odd := [sheet.file.path for sheet in sheets if sheet.kind != "records"]:
            raise InputError(
                f"{odd[0]}: it has no columns for the time and the two ends of a trip. Give trip "
                "records, or name the columns, as in --column start=NAME."
            )
        order = self._dialect.date_order or _date_order(sheets)
        ids: dict[str, int] = {}
        uses, next_day = np.zeros(0), 0
        for sheet in sheets:
            self.files.append(file := TripFile(sheet, self._dialect, order, ids))
            first_day = next_day
            for chunk in file.chunks():
                if (undated := chunk.start_s < UNDATED_S).any():
                    chunk.start_s = chunk.start_s + undated * first_day * DAY_S
                    next_day = max(next_day, int(chunk.start_s[undated].max() // DAY_S) + 1)
                if len(ids) > _MOST_IDS:
                    raise InputError(
                        f"{sheet.file.path}: it has over {_MOST_IDS:,} zone ids, which is the "
                        "limit. Check that the right columns are read."
                    )
                if chunk.ids is not None:
                    uses = np.pad(uses, (0, len(ids) - len(uses))) + _counts(chunk.ids, len(ids))
                self._keep(chunk)
        self.names = self._spellings.usual(dict(zip(ids, uses, strict=True)))
        self._take_notes(several_undated=len(sheets) > 1 and next_day > 1)

    def _keep(self, chunk: TripChunk) -> None:
        self.has_ids &= chunk.ids is not None
        self.has_points &= chunk.points is not None
        if not (self.has_ids or self.has_points):
            raise InputError(
                f"{self.name}: some files have only zone ids, and some only coordinates. "
                "Give files of one kind."
            )
        if self._dearest == np.inf and len(paid := chunk.fare[chunk.fare > 0][:SAMPLE_ROWS]):
            self._dearest = _DEAREST_IN_MEDIANS * float(np.median(paid))
        self.rows += len(chunk.lines)
        if self.rows <= _ROWS_IN_MEMORY:
            self._held.append(chunk)
        else:
            pickle.dump(chunk, self._spill, pickle.HIGHEST_PROTOCOL)
            self._spilled += 1

    def _take_notes(self, *, several_undated: bool) -> None:
        zone = self._dialect.time_zone
        converted = any("turned into" in file.meanings.get("start", "") for file in self.files)
        notes = {
            "The times are in UTC, and no time zone is named, so UTC is taken for the local time "
            "(--time-zone, such as America/New_York).": any(file.in_utc for file in self.files),
            f"The times name no zone of their own, so they are taken as local to {zone} already.": (
                zone and not converted
            ),
            f"The times are rounded to {self.rounding_min} minutes, so each stands for the "
            f"{self.rounding_min} minutes that follow it.": self.rounding_min,
            "The files have times without dates, so each is another day.": several_undated,
        }
        self.notes = [note for note, applies in notes.items() if applies]


def real_points(points: Floats) -> NDArray[np.bool_]:
    """Tell which pairs of longitude and latitude are on the globe, and not the usual blank of 0."""
    lon, lat = np.abs(points[..., 0]), np.abs(points[..., 1])
    return (lon > 0) & (lon <= 180) & (lat > 0) & (lat <= 90)


def _counts(ids: Ints, size: int) -> Ints:
    return np.bincount(ids.ravel() + 1, minlength=size + 1)[1:]


def _date_order(sheets: list[Sheet]) -> DateOrder:
    def columns() -> Iterator[pd.Series]:
        for sheet in sheets:
            place = sheet.columns.get("date", sheet.columns["start"])
            if sheet.file.holds_text(place):
                yield from (chunk.when for chunk in sheet.file.chunks({"when": place}))

    # Chicago's dates are known to have the month first.
    chicago = "Trip Start Timestamp" in sheets[0].file.header
    return date_order(columns(), sheets[0].file.path, "mdy" if chicago else None)
