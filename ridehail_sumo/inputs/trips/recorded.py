"""Lay trip records over a market that exists, to replay them or to judge the market by them."""

import tempfile
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

import numpy as np

from ridehail_sumo.inputs.roads.streets import copy_streets
from ridehail_sumo.inputs.roads.zones import read_taz, select_zones
from ridehail_sumo.inputs.sheets import Dialect, Spellings
from ridehail_sumo.inputs.trips.coordinates import (
    NearestZones,
    ShapeZones,
    StreetZones,
    ZoneLocator,
)
from ridehail_sumo.inputs.trips.fit_log import FitLog
from ridehail_sumo.inputs.trips.from_records import placed_trips, survey
from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.inputs.trips.time_window import TimeWindow, find_window
from ridehail_sumo.inputs.trips.trip_table import Sources, TripTable, trip_paths
from ridehail_sumo.inputs.zone_shapes import read_shapes
from ridehail_sumo.model.clock import DAY_MIN
from ridehail_sumo.model.market import FittedTo, Market
from ridehail_sumo.model.recorded import RecordedTrips
from ridehail_sumo.model.tables import Ints
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate

_MOST_TRIPS = 30_000_000
_MANY_DROPPED = 0.1


def read_recorded(
    sources: Sources, market: Market, reading: Mapping[str, Any], day: str | date | None = None
) -> tuple[RecordedTrips, FitLog]:
    """Read the sound trips. Their days are the one given, or else those that the fit never saw."""
    fitted = market.fitted_to or FittedTo()
    dialect = validate(Dialect, {"time_zone": fitted.time_zone, **reading}, "option")
    zones = fitted.zones or [[name] for name in market.regions]
    regions = {zone: number for number, own in enumerate(zones) for zone in own}
    log, parts, total = FitLog(), [], 0
    with TripTable(trip_paths(sources), dialect, Spellings(regions)) as table:
        log.read(table, table.files[0].meanings)
        by_ids = table.has_ids and (fitted.placed_by == "ids" or not table.has_points)
        places: Ints | ZoneLocator
        places = (
            np.array([*(regions.get(n, -1) for n in table.names), -1])
            if by_ids
            else _locator(market, table.name)
        )
        listed = places >= 0 if isinstance(places, np.ndarray) else None
        chosen = {"from_date": day, "to_date": day} if day else {}
        by_minute = survey(table, listed).by_minute
        window = find_window(
            by_minute, table.rounding_min, validate(FitOptions, chosen, "--date"), table.name
        )
        whole = replace(window, wanted_days=window.days, edges=np.array([0.0, DAY_MIN]))
        for chunk, kept, ends, _ in placed_trips(table, listed, places, whole, log):
            copies = np.where(kept, 1 if chunk.trips is None else chunk.trips.round(), 0)
            if (total := total + copies.sum()) > _MOST_TRIPS:
                raise InputError(
                    f"{table.name}: over {_MOST_TRIPS:,} trips is past the limit. Give fewer days."
                )
            columns = chunk.start_s, *ends, chunk.minutes, chunk.fare
            parts.append([np.repeat(column, copies.astype(int)) for column in columns])
        rough = any(chunk.rough_minutes for chunk in table)
    share = log.faulty.total() / log.rows_read
    remedy = f"Give records of the place that {market.name} was fitted to."
    log.require_most(
        share,
        max(FitOptions().max_dropped, fitted.dropped_share + _MANY_DROPPED),
        table.name,
        remedy,
    )
    if share > fitted.dropped_share + _MANY_DROPPED:
        log.warnings.append(f"{share:.0%} of the records could not be used: {dict(log.faulty)}.")
    start_s, origin, destination, minutes, fare = map(np.concatenate, zip(*parts, strict=True))
    order = np.argsort(start_s, kind="stable")
    days, unseen = _held_back(window, fitted, any_day=day is not None)
    return RecordedTrips(
        start_s=start_s[order],
        origin=origin[order],
        destination=destination[order],
        minutes=minutes[order],
        fare=fare[order],
        days=days,
        dated=window.dated,
        unseen=unseen,
        window_min=(window.edges[0], window.edges[-1]),
        from_s=window.first * 60.0,
        to_s=window.last * 60.0 + 60,
        rounding_min=table.rounding_min,
        rough_minutes=rough,
    ), log


def _held_back(
    window: TimeWindow, fitted: FittedTo, *, any_day: bool
) -> tuple[tuple[int, ...], bool | None]:
    """Choose the days that are of the fit's kind and new to it, or failing that any."""
    days = dict(zip(window.wanted_days.tolist(), window.dates(), strict=False))
    if not days or not fitted.dates:
        return tuple(window.wanted_days.tolist()), None
    alike = {
        number: day
        for number, day in days.items()
        if any_day or fitted.days in ("all", "weekends" if day.weekday() >= 5 else "weekdays")
    }
    if not alike:
        raise InputError(f"The market is of {fitted.days}, and the records have none. Give some.")
    new = tuple(number for number, day in alike.items() if day not in fitted.dates)
    return new or tuple(alike), bool(new)


def _locator(market: Market, source: str) -> ZoneLocator:
    roads, names = market.roads, market.regions
    if roads.shapes:
        outlines = read_shapes(roads.shapes).outline
        if set(names) <= set(outlines.index):
            return ShapeZones(outlines[list(names)].to_dict())
    by_streets = not roads.points or (market.fitted_to and market.fitted_to.placed_by == "streets")
    if by_streets and roads.net and roads.taz:
        with tempfile.TemporaryDirectory() as folder:
            streets = copy_streets(roads.net, Path(folder) / "roads.net.xml")
        if streets.georeferenced:
            return StreetZones(
                streets, select_zones(read_taz(roads.taz, streets), names, roads.taz)
            )
    if roads.points:
        return NearestZones(names, np.array(roads.points))
    raise InputError(
        f"{source}: these trips have coordinates, and {market.name} does not say where its regions "
        "are. Fit it again, from coordinates or with --zone-shapes."
    )
