"""Go through trip records twice: to learn their days and places, and then to add them up."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from ridehail_sumo.inputs.columns import POINT_ROLES, ZONE_ROLES
from ridehail_sumo.inputs.matrices.matrix import MAX_ZONES, check_zone_count, in_order
from ridehail_sumo.inputs.trips.coordinates import ZoneLocator, kilometres
from ridehail_sumo.inputs.trips.fit_log import FitLog
from ridehail_sumo.inputs.trips.observed import ObservedTrips, Tally
from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.inputs.trips.time_window import TimeWindow, find_window
from ridehail_sumo.inputs.trips.trip_file import TripChunk
from ridehail_sumo.inputs.trips.trip_table import TripTable, real_points
from ridehail_sumo.inputs.trips.zoning import Zoning
from ridehail_sumo.model.clock import clock
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.errors import InputError

_SAMPLE = 20_000
_FAR_FEWER = 0.9


@dataclass(frozen=True)
class Survey:
    """The records by minute, the ids that sound ones use, and an even sample of their points."""

    by_minute: pd.Series
    used: NDArray[np.bool_]
    sample: Floats


def observe_records(
    table: TripTable, zoning: Zoning, options: FitOptions, log: FitLog
) -> ObservedTrips:
    """Add up the trips by period and pair of zones."""
    names = zoning.zones_of(table.names)
    by_points = _prefers_points(table, names, zoning, options)
    known = None if by_points else zoning.known_ids()
    listed = None if by_points else np.array([known is None or name in known for name in names])
    unused = ZONE_ROLES if by_points else ()
    log.read(table, {r: m for r, m in table.files[0].meanings.items() if r not in unused})
    found = survey(table, listed)
    window = find_window(found.by_minute, table.rounding_min, options, table.name)
    log.assume(window.describe())
    places: Ints | ZoneLocator
    if by_points:
        places = zoning.places(found.sample)
        zones = places.names
    else:
        zones = in_order({names[number] for number in np.flatnonzero(found.used)})
        check_zone_count(len(zones), table.name)
        places = pd.Index(zones).get_indexer(names)
    edges = window.edges
    tally = Tally(len(edges) - 1, len(zones), table.rows)
    degrees, rough = np.zeros((3, len(zones))), False
    for chunk, kept, ends, periods in placed_trips(table, listed, places, window, log):
        rough |= chunk.rough_minutes
        values = {"trips": chunk.trips, "minutes": chunk.minutes, "fare": chunk.fare}
        if chunk.points is not None:
            real = real_points(chunk.points)
            points = np.where(real[..., None], chunk.points, 0)
            values["km"] = np.hypot(*kilometres(*points).T) * real.all(axis=0)
            real &= kept
            degrees += [np.bincount(ends[real], w, len(zones)) for w in (None, *points[real].T)]
        rows = {"period": periods, "origin": ends[0], "destination": ends[1]} | values
        chosen = slice(None) if kept.all() else kept
        tally.add_trips({key: v[chosen] for key, v in rows.items() if v is not None})
    return ObservedTrips(
        zones=zones,
        sums=tally.sums(),
        left_out=None if options.from_date or options.to_date else tally.sums(left_out=True),
        starts_min=(edges[:-1] - edges[0]).tolist(),
        hours=window.hours(),
        span_min=(edges[0], edges[-1]),
        window=f"{clock(edges[0])} to {clock(edges[-1])}",
        centres=None if isinstance(places, np.ndarray) else places.centres,
        degrees=(degrees[1:] / degrees[0]).T if not by_points and degrees[0].all() else None,
        dates=window.dates(),
        rounding_min=table.rounding_min * rough,
    )


def survey(table: TripTable, listed: NDArray[np.bool_] | None) -> Survey:
    """Learn what the records cover, or say why none can be used."""
    rng, sample, used = np.random.default_rng(0), np.empty((0, 5)), np.zeros(len(table.names), bool)
    counts, problem, usable = [], "", False
    for chunk in table:
        faults = table.faults(chunk, listed)
        sound = faults.sound
        counts.append(_count_minutes(chunk.start_s))
        if not (usable := usable or bool(sound.any())):
            problem = problem or f"line {chunk.lines[0]}: {faults.by_line(chunk.lines).iloc[0]}"
        if listed is None:
            assert chunk.points is not None
            drawn = np.column_stack([*chunk.points[:, sound], rng.random(sound.sum())])
            sample = np.vstack([sample, drawn])
            sample = sample[np.argsort(sample[:, 4])[: _SAMPLE // 2]]
        elif not used.all():
            assert chunk.ids is not None
            used[chunk.ids[:, sound]] = True
    if not usable:
        raise InputError(
            f"{table.name}: no row can be used ({problem or 'there is none below the header'}). "
            f"The columns read were {table.files[0].titles}; change them with --column."
        )
    return Survey(pd.concat(counts).groupby(level=0).sum(), used, sample[:, :4].reshape(-1, 2))


def placed_trips(
    table: TripTable,
    listed: NDArray[np.bool_] | None,
    places: Ints | ZoneLocator,
    window: TimeWindow,
    log: FitLog,
) -> Iterator[tuple[TripChunk, NDArray[np.bool_], Ints, Ints]]:
    """Give each chunk with its sound rows, their two zones, and their periods.

    ``places`` is the zone of each id, or what finds that of a point. A sound row of other days or
    hours has the period -1.
    """
    for chunk in table:
        faults = table.faults(chunk, listed)
        stray, periods, filters = window.place(chunk.start_s)
        faults.mark(stray, "on a stray date, with almost no other records")
        if isinstance(places, np.ndarray):
            assert chunk.ids is not None
            ends = places[chunk.ids]
        else:
            assert chunk.points is not None
            ends = np.array([places.locate(np.nan_to_num(p).clip(-180, 180)) for p in chunk.points])
            faults.mark((ends < 0).any(axis=0), places.outside)
        kept = faults.sound
        log.drop(faults.by_line(chunk.lines), chunk.file)
        for reason, unwanted in filters.items():
            log.leave_out(reason, int(np.sum(unwanted & kept & (periods > -2))))
            periods = np.where(unwanted, -2, periods)
        yield chunk, kept, ends, periods.clip(min=-1)


def _prefers_points(
    table: TripTable, names: list[str], zoning: Zoning, options: FitOptions
) -> bool:
    """Go by ids, unless they are missing, too many or unknown where the coordinates are good."""
    if not table.rows or not (table.has_ids and table.has_points):
        return not table.has_ids
    if set(options.columns) & {*POINT_ROLES, *ZONE_ROLES}:
        return bool(set(options.columns) & set(POINT_ROLES))
    if options.zone_lookup:
        return False
    if (options.net and not (options.taz or options.zone_shapes)) or len(set(names)) > MAX_ZONES:
        return True
    known, with_ids, with_points = zoning.listed_ids(), 0, 0
    listed = np.array([*(known is None or name in known for name in names), False])
    for chunk in table:
        assert chunk.ids is not None
        assert chunk.points is not None
        with_ids += listed[chunk.ids].all(axis=0).sum()
        with_points += real_points(chunk.points).all(axis=0).sum()
    return with_ids < _FAR_FEWER * with_points


def _count_minutes(start_s: Floats) -> pd.Series:
    minutes = (start_s[~np.isnan(start_s)] / 60).astype(np.int64)
    first = minutes.min(initial=np.iinfo(np.int32).max)
    if minutes.max(initial=0) - first > 4 * len(minutes):  # thin, or with a stray year
        return pd.Series(minutes).value_counts()
    counts = np.bincount(minutes - first)
    return pd.Series(counts[counts > 0], first + np.flatnonzero(counts))
