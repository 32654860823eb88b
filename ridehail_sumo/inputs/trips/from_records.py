"""Stream trip records twice: to learn their days and places, and then to add them up."""

from collections.abc import Callable, Collection, Iterator

import numpy as np
import pandas as pd

from ridehail_sumo.inputs.matrices.matrix import check_zone_count, in_order
from ridehail_sumo.inputs.sheets import POINT_ROLES, ZONE_ROLES, Sheet
from ridehail_sumo.inputs.trips.coordinates import ZoneLocator, kilometres
from ridehail_sumo.inputs.trips.fit_log import FitLog
from ridehail_sumo.inputs.trips.observed import ObservedTrips, add_up, weighted_rows
from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.inputs.trips.time_window import DAY_MIN, TimeWindow, clock, find_window
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.errors import InputError
from sumo_kit.files.cells import date_order, read_times

_SAMPLE = 20_000
_SHORTEST_S, _LONGEST_HOURS = 10, 4
_DEAREST_IN_MEDIANS = 100
_FILTERS = ("outside --start and --end", "not on the chosen --days")
_NUMERIC = (*POINT_ROLES, "duration_s", "duration_min", "fare", "trips")
_ENDS = [["origin_lon", "origin_lat"], ["destination_lon", "destination_lat"]]


class TripRecords:
    """One file of trips, whose ends are zone ids or, ``by_points``, coordinates."""

    def __init__(self, sheet: Sheet, options: FitOptions, log: FitLog) -> None:
        self._sheet, self._options, self._log = sheet, options, log
        prefer_points = (options.net and not options.taz) or set(options.columns) & set(POINT_ROLES)
        has_ids = sheet.has(*ZONE_ROLES)
        self.by_points = sheet.has(*POINT_ROLES) and bool(prefer_points or not has_ids)
        unused = {*(ZONE_ROLES if self.by_points else POINT_ROLES), "start_min", "end_min"}
        if sheet.has("duration_s") or sheet.has("duration_min"):
            unused.add("end")
        self._columns = {role: at for role, at in sheet.columns.items() if role not in unused}
        self.columns_used = {role: sheet.file.header[at] for role, at in self._columns.items()}
        # Chicago's dates are known to have the month first.
        chicago = self.columns_used["start"] == "Trip Start Timestamp"
        chunks = sheet.file.chunks({"when": self._columns.get("date", self._columns["start"])})
        self._order = options.date_order or date_order(
            (chunk.when for chunk in chunks), sheet.file.path, "mdy" if chicago else None
        )
        self._dearest: float | None = None

    def observe(
        self, make_places: Callable[[Floats], ZoneLocator], known: Collection[str] | None
    ) -> ObservedTrips:
        """Add up the trips. ``make_places`` gets a sample of ends; ``known`` limits zone ids."""
        window, sample, names = self._survey(known)
        places = make_places(sample) if self.by_points else None
        zones = places.names if places else in_order(names)
        numbers = {name: number for number, name in enumerate(zones)}
        sums: list[pd.DataFrame] = []
        for rows, reasons in self._checked(known):
            self._log.rows_read += len(rows)
            rows["period"] = self._place_in_time(rows, reasons, window)
            for end, columns in zip(ZONE_ROLES, _ENDS, strict=True):
                if places:
                    rows[end] = places.locate(rows[columns].fillna(0).clip(-180, 180).to_numpy())
                    _mark(reasons, rows[end] < 0, places.outside)
                else:
                    rows[end] = rows[end].map(numbers).fillna(-1).astype(int)
            filtered = reasons.isin(_FILTERS)
            self._log.drop(reasons[filtered], listed=False)
            self._log.drop(reasons[~filtered].dropna())
            rows["period"] = rows.period.mask(filtered, -1)
            placed = (rows.origin >= 0) & (rows.destination >= 0)
            sums.append(weighted_rows(rows[placed & (filtered | reasons.isna())]))
            if sum(map(len, sums[1:])) > len(sums[0]):
                sums = [add_up(*sums)]
        edges, total = window.edges, add_up(*sums)
        return ObservedTrips(
            zones=zones,
            sums=total[total.period >= 0],
            left_out=total[total.period < 0],
            starts_min=(edges[:-1] - edges[0]).tolist(),
            hours=window.hours(),
            window=f"{clock(edges[0])} to {clock(edges[-1])}",
            centres=places.centres if places else None,
        )

    def _survey(self, known: Collection[str] | None) -> tuple[TimeWindow, Floats, set[str]]:
        """Count the records by minute, and gather the zone ids or an even sample of the points."""
        path, rng = self._sheet.file.path, np.random.default_rng(0)
        counts, sample, names, problem = pd.Series(dtype=float), np.empty((0, 3)), set(), ""
        usable = False
        for rows, reasons in self._checked(known):
            minutes = (rows.start.dropna() // 60).astype(np.int64)
            counts = counts.add(minutes.value_counts(), fill_value=0)
            good = rows[reasons.isna()]
            usable |= not good.empty
            problem = problem or f"line {reasons.index[0]}: {reasons.iloc[0]}"
            if self.by_points:
                points = np.vstack([good[columns].to_numpy() for columns in _ENDS])
                sample = np.vstack([sample, np.column_stack([points, rng.random(len(points))])])
                sample = sample[np.argsort(sample[:, 2])[:_SAMPLE]]
            else:
                names |= {*good.origin, *good.destination}
                check_zone_count(len(names), path)
        if not usable:
            raise InputError(
                f"{path}: no row can be used ({problem or 'there is none below the header'}). "
                f"The columns read were {self.columns_used}; change them with --column."
            )
        counts.index = counts.index.astype(np.int64)
        return find_window(counts, self._options, self._log, path), sample[:, :2], names

    def _place_in_time(self, rows: pd.DataFrame, reasons: pd.Series, window: TimeWindow) -> Ints:
        minutes = (rows.start.fillna(0) // 60).astype(np.int64)
        days, periods = minutes // DAY_MIN, window.period_of(minutes.to_numpy())
        _mark(reasons, ~days.isin(window.days), "on a stray date, with almost no other records")
        _mark(reasons, periods < 0, _FILTERS[0])
        _mark(reasons, ~days.isin(window.wanted_days), _FILTERS[1])
        return periods

    def _checked(self, known: Collection[str] | None) -> Iterator[tuple[pd.DataFrame, pd.Series]]:
        """Give each chunk's values, and for each row the first reason to drop it, or None."""
        for texts in self._sheet.file.chunks(self._columns):
            rows = self._values(texts)
            reasons = pd.Series(None, index=texts.index, dtype=object)
            _mark(reasons, texts.ragged, "more cells than the header")
            _mark(reasons, rows.start.isna(), "no readable pick-up time")
            if self.by_points:
                ends = [rows[columns].to_numpy() for columns in _ENDS]
                real = [(np.abs(end) <= [180, 90]).all(axis=1) & end.all(axis=1) for end in ends]
                _mark(reasons, ~(real[0] & real[1]), "coordinates missing, zero or impossible")
                rows["km"] = np.hypot(*kilometres(*ends).T)
            else:
                ids = rows[list(ZONE_ROLES)]
                _mark(reasons, (ids == "").any(axis=1), "no origin or no destination")
                if known is not None:
                    _mark(reasons, ~ids.isin(set(known)).all(axis=1), "a zone that is not listed")
            odd = (rows.minutes < _SHORTEST_S / 60) | (rows.minutes > _LONGEST_HOURS * 60)
            _mark(reasons, odd, f"a duration under {_SHORTEST_S} s or over {_LONGEST_HOURS} hours")
            if self._dearest is None and (rows.fare > 0).any():
                self._dearest = _DEAREST_IN_MEDIANS * rows.fare[rows.fare > 0].median()
            _mark(reasons, rows.fare <= 0, "a fare of zero or less")
            too_dear = rows.fare > (self._dearest or np.inf)
            _mark(reasons, too_dear, f"a fare over {_DEAREST_IN_MEDIANS} times the median")
            _mark(reasons, ~rows.trips.between(0, 1e9), "no readable number of trips")
            yield rows, reasons

    def _values(self, texts: pd.DataFrame) -> pd.DataFrame:
        sheet = self._sheet
        rows = sheet.numbers(texts[[role for role in _NUMERIC if role in texts]])
        rows = rows.assign(fare=rows.get("fare", np.nan), trips=rows.get("trips", 1.0))
        for role in "start", "end":
            if role in texts:
                rows[role] = read_times(texts[role], self._order, sheet.decimal or "point")
        seconds = rows.get("duration_s", rows.get("end", np.nan) - rows.start)
        undated = rows.start < DAY_MIN * 60
        if "end" in texts:
            seconds = seconds.mask(undated, seconds % (DAY_MIN * 60))
        if "date" in texts:
            midnights = texts.date.str.replace(r"[ T]\d+:.*", "", regex=True) + " 00:00"
            rows["start"] += read_times(midnights, self._order).where(undated, 0)
        rows["minutes"] = rows.get("duration_min", seconds / 60)
        return rows.assign(**{end: sheet.names(texts[end]) for end in ZONE_ROLES if end in texts})


def _mark(reasons: pd.Series, wrong: pd.Series, reason: str) -> None:
    reasons[reasons.isna() & wrong] = reason
