"""Read one file of trip records into numbers, a chunk at a time."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ridehail_sumo.inputs.columns import DURATION_ROLES, POINT_ROLES, ZONE_ROLES
from ridehail_sumo.inputs.sheets import Dialect, Sheet, zone_name
from ridehail_sumo.inputs.trips.stamps import UNDATED_S, Stamps, rounding_s, stamps_of
from ridehail_sumo.model.clock import DAY_S
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.errors import InputError
from sumo_kit.files.cells import DateOrder, read_numbers, read_times

SAMPLE_ROWS = 5000
_POLYLINE_STEP_S = 15
_UNITS_S = {"milliseconds": 0.001, "seconds": 1.0, "minutes": 60.0, "hours": 3600.0}
_POINT = r"\[\s*([^\[\],\s]+)\s*,\s*([^\[\],\s]+)\s*\]"


@dataclass
class TripChunk:
    """Rows of one file. What is not known is NaN, and a column that the file lacks is None.

    ``ids`` has a row for origins and one for destinations, of numbers that stand for zone ids, or
    -1. ``points`` likewise has a table of longitude and latitude for each end. With
    ``rough_minutes`` the durations come from rounded stamps, and only their mean is of use.
    """

    file: str
    lines: pd.Index
    ragged: NDArray[np.bool_]
    start_s: Floats
    minutes: Floats
    rough_minutes: bool
    fare: Floats
    trips: Floats | None
    ids: Ints | None
    points: Floats | None


class TripFile:
    """A file's columns, and how each is understood. ``ids`` numbers the zone ids of all files."""

    def __init__(
        self, sheet: Sheet, dialect: Dialect, order: DateOrder, ids: dict[str, int]
    ) -> None:
        self._sheet, self._dialect, self._order, self._ids = sheet, dialect, order, ids
        wanted = {r: at for r, at in sheet.columns.items() if r not in ("start_min", "end_min")}
        unused = set[str](() if sheet.has(*ZONE_ROLES) else ZONE_ROLES)
        unused |= set(("polyline",) if sheet.has(*POINT_ROLES) else POINT_ROLES)
        unused |= set([role for role in DURATION_ROLES if role in wanted][1:])
        unused |= {"missing_data"} if "polyline" in unused or "polyline" not in wanted else set()
        self._columns = {role: at for role, at in wanted.items() if role not in unused}
        self.titles = {role: sheet.file.header[at] for role, at in self._columns.items()}
        self.meanings: dict[str, str] = {}
        self.rounding_s, self.in_utc = 0, False
        self._stamps: dict[str, Stamps] = {}
        self._duration = next((role for role in DURATION_ROLES if role in self._columns), None)
        self._duration_unit_s, self._rough = 1.0, False

    def chunks(self) -> Iterator[TripChunk]:
        """Give every row. The first of them settle how the columns are understood."""
        sheet = self._sheet
        for cells in sheet.file.chunks(self._columns, typed=True):
            if not self._stamps:
                self._understand(cells.head(SAMPLE_ROWS))
            start_s, seconds = self._times(cells)
            if self._duration:
                given = self._lengths(cells[self._duration]) * self._duration_unit_s
                seconds = given if self._rough or self.rounding_s else _or(given, seconds)
            points = None
            if "polyline" in cells:
                points, counted_s = self._polylines(cells)
                seconds = _or(seconds, counted_s)
            elif POINT_ROLES[0] in cells:
                ends = np.array([self._numbers(cells[role]) for role in POINT_ROLES])
                points = ends.reshape(2, 2, -1).transpose(0, 2, 1)
            named = "origin" in cells
            yield TripChunk(
                file=sheet.file.path.name,
                lines=cells.index,
                ragged=cells.ragged.to_numpy(),
                start_s=start_s,
                minutes=seconds / 60,
                rough_minutes=self._rough,
                fare=self._numbers(cells.fare) if "fare" in cells else np.full(len(cells), np.nan),
                trips=self._numbers(cells.trips) if "trips" in cells else None,
                ids=np.array([self._zone_ids(cells[end]) for end in ZONE_ROLES]) if named else None,
                points=points,
            )

    def _understand(self, sample: pd.DataFrame) -> None:
        sheet, meanings = self._sheet, self.meanings
        numeric = (*POINT_ROLES, *DURATION_ROLES, "fare", "trips", "start")
        sheet.settle_decimal(sample[[role for role in numeric if role in sample]])
        assert sheet.decimal
        for role in (role for role in ("start", "end") if role in sample):
            how = self.titles[role], self._dialect, self._order, sheet.decimal
            try:
                self._stamps[role] = stamps_of(sample[role], *how)
            except InputError as error:
                if role == "start" or not self._duration:
                    raise InputError(f"{sheet.file.path}: {error}") from error
            if role in self._stamps:
                meanings[role] = self._stamps[role].meaning
        start = self._stamps["start"]
        self.in_utc = start.in_utc and start.time_zone is None
        start_s, seconds = self._times(sample)
        if step := rounding_s(start_s, seconds):
            self.rounding_s = step
            meanings["start"] += f", rounded to {step // 60} minutes"
            known = seconds[~np.isnan(seconds)]
            if len(known) and np.mean(known % step == 0) >= 0.95:
                self._rough = self._duration is None
                meanings["end"] += ", rounded too" + ", and used only for mean times" * self._rough
        if timed := self._duration:
            unit = self._duration_unit(timed, self._lengths(sample[timed]), seconds)
            self._duration_unit_s, meanings[timed] = _UNITS_S[unit], unit
        usual = dict.fromkeys(ZONE_ROLES, "zone ids") | dict.fromkeys(POINT_ROLES, "degrees")
        usual |= {"date": "dates", "fare": "sums of money", "trips": "trips in the row"}
        usual["polyline"] = f"longitude and latitude every {_POLYLINE_STEP_S} s"
        usual["missing_data"] = "whether the polyline has gaps"
        self.meanings = {
            r: usual.get(r) or meanings[r] for r in self.titles if r in usual | meanings
        }

    def _duration_unit(self, role: str, lengths: Floats, stamped_s: Floats) -> str:
        """Take the unit from the column's name, else from the stamps, else from the usual trip."""
        if role != "duration":
            return "seconds" if role == "duration_s" else "minutes"
        if not (given := lengths > 0).any():
            return "seconds"
        if (both := given & (stamped_s > 0)).any():
            unit_s = np.median(stamped_s[both] / lengths[both])
            return min(_UNITS_S, key=lambda unit: abs(np.log(_UNITS_S[unit] / unit_s)))
        if not (usual := np.median(lengths[given])) < 60 and not 150 < usual < 10_000:
            title = self.titles[role]
            raise InputError(
                f"{self._sheet.file.path}: the usual {title!r} is {usual:g}, in no clear unit. "
                f"Give --column duration_s={title} or --column duration_min={title}."
            )
        return "hours" if usual < 1 else "minutes" if usual < 60 else "seconds"

    def _times(self, cells: pd.DataFrame) -> tuple[Floats, Floats]:
        """Return when each trip began, and the seconds from there to its last stamp."""
        start_s, steady_s = self._stamps["start"].read(cells.start)
        seconds = np.full(len(cells), np.nan)
        undated = start_s < UNDATED_S
        if "end" in self._stamps:
            end_s = self._stamps["end"].read(cells.end)[1]
            seconds = end_s - steady_s
            if (overnight := undated | (end_s < UNDATED_S)).any():
                seconds[overnight] %= DAY_S
        if "date" in cells and undated.any():
            days = cells.date.astype(str).astype(object)
            midnights = days.str.replace(r"[ T]\d+:.*", "", regex=True) + " 00:00"
            start_s = start_s + read_times(midnights, self._order).where(undated, 0).to_numpy()
        return start_s, seconds

    def _numbers(self, cells: pd.Series) -> Floats:
        assert self._sheet.decimal
        return np.asarray(read_numbers(cells, self._sheet.decimal), dtype=float)

    def _lengths(self, cells: pd.Series) -> Floats:
        """Read durations as numbers, or those such as 0:12:30 in the column's unit."""
        lengths = self._numbers(cells).clip(-1e12, 1e12)
        if cells.dtype.kind == "O" and (rest := np.isnan(lengths)).any():
            parts = cells[rest].str.extract(r"^(?:0 days )?(\d{1,3}):(\d\d):(\d\d)(?:\.\d*)?$")
            unit_s = 60 if self._duration == "duration_min" else 1
            lengths[rest] = parts.astype(float).to_numpy() @ [3600, 60, 1] / unit_s
        return lengths

    def _polylines(self, cells: pd.DataFrame) -> tuple[Floats, Floats]:
        """Return the first and last points of Porto's lists, and the time that they span."""
        lines = cells.polyline
        ends = (
            lines.str[:100].str.extract(rf"^\[\s*{_POINT}"),
            lines.str[-100:].str.extract(rf"{_POINT}\s*\]$"),
        )
        points = np.array([end.apply(pd.to_numeric, errors="coerce") for end in ends], dtype=float)
        seconds = np.array([(line.count("[") - 2.0) * _POLYLINE_STEP_S for line in lines])
        if "missing_data" in cells:
            seconds[cells.missing_data.astype(str).str.lower().isin(["true", "1"])] = np.nan
        return points, seconds

    def _zone_ids(self, cells: pd.Series) -> Ints:
        codes, distinct = pd.factorize(cells)
        numbers = []
        for code, cell in enumerate(distinct.tolist()):
            if "\ufffd" in (text := str(cell)):
                self._sheet.file.require_decoded(text, cells.index[np.argmax(codes == code)])
            name = zone_name(text)
            numbers.append(self._ids.setdefault(name, len(self._ids)) if name else -1)
        return np.asarray(np.array([*numbers, -1], dtype=np.int32)[codes])


def _or(values: Floats, otherwise: Floats) -> Floats:
    return np.where(np.isnan(values), otherwise, values)
