"""From observed sums to a market's rates, times and money."""

from math import ceil
from pathlib import Path
from typing import Any

import numpy as np
from scipy.spatial.distance import cdist

from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.trips.fit_log import FitLog
from ridehail_sumo.inputs.trips.imputation import fill_by_line, fill_by_paths
from ridehail_sumo.inputs.trips.observed import ObservedTrips
from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.model.clock import DAY_MIN, clock
from ridehail_sumo.model.market import (
    MAX_FLEET,
    Market,
    usable_minutes,
)
from ridehail_sumo.model.tables import Floats
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate

_DETOUR, _STOPS_MIN = 1.3, 1.0
_FLAT_MIN = 10.0
_RELOCATION_SHARE, _PATIENCE_MIN = 0.25, 10
_BUSY_SHARE = 0.5
_DIGITS = 9  # so that the order in which rows were added up leaves no trace
_PAIRS_DIFFER_BY = 0.3


def estimate_market(
    observed: ObservedTrips, area: ServiceArea | None, options: FitOptions, log: FitLog, path: Path
) -> tuple[Market, dict[str, float]]:
    """Estimate a market with exponential demand, which at the mean fares gives the trips seen.

    Also return the mean minutes on board and the mean fare of those trips.
    """
    trips = observed.table("trips")
    scale = log.given_or(
        options.scale, 1.0, "The file holds every trip, and is no sample (--scale)."
    )
    rates = [observed.table("trips", p) * scale / hours for p, hours in enumerate(observed.hours)]
    if unseen := int((trips == 0).sum()):
        log.assume(f"The {unseen:,} pairs of {trips.size:,} with no trip have no demand.")
    for column, what in ("timed", "duration"), ("priced", "fare"):
        known = observed.sums[column].sum()
        if known and (lacking := round(trips.sum() - known)):
            log.assume(f"Trips with no readable {what} are like the others: {lacking:,}.")
    on_board, pickup_min = _minutes(observed, area, options, log)
    times = [usable_minutes(on_board * pace + pickup_min) for pace in _paces(observed, on_board)]
    fares = _fares(observed, on_board, log).round(_DIGITS)
    elasticity = log.given_or(
        options.elasticity,
        1.0,
        "Trips do not show how demand answers to price: 1% more on the fare loses {:g}% of riders "
        "(--elasticity). Willingness to pay is the fare divided by this.",
    )
    means = {"mean_trip_min": on_board, "mean_fare": fares}
    waiting_cost = round(np.sum(trips * fares) / np.sum(trips * on_board) * 60, _DIGITS)
    log.assume(
        f"An empty trip costs {_RELOCATION_SHARE:.0%} of the fare, waiting costs what riding does "
        f"({waiting_cost:.4g} an hour), and riders wait {_PATIENCE_MIN} minutes on average "
        "(edit market.toml)."
    )
    first, *later = (
        {
            "potential_demand_per_hour": rate * np.exp(elasticity),
            "travel_time_min": minutes.round(_DIGITS),
        }
        for rate, minutes in zip(rates, times, strict=True)
    )
    busy = max(np.sum(rate * minutes) / 60 for rate, minutes in zip(rates, times, strict=True))
    empty = observed.relocation_min
    if empty is not None:
        empty = usable_minutes(np.where(np.isnan(empty), on_board, empty))
    elif pickup_min:
        empty = usable_minutes(on_board).round(_DIGITS)
    centres = None if observed.centres is None else observed.centres.round(3).tolist()
    name = "".join(filter(str.isprintable, path.name))
    fields: dict[str, Any] = {
        "name": name.split(".")[0] or "market",
        "description": f"Fitted to {name}, {observed.window}",
        "currency": options.currency,
        "regions": observed.zones,
        "fleet": options.fleet or _fleet(observed, busy, log, path),
        **first,
        "relocation_time_min": empty,
        "willingness_to_pay": fares / elasticity,
        "relocation_cost": fares * _RELOCATION_SHARE,
        "waiting_cost_per_hour": waiting_cost,
        "patience_min": _PATIENCE_MIN,
        "roads": {"centres": centres},
        "periods": [
            {"start_min": start, **tables}
            for start, tables in zip(observed.starts_min[1:], later, strict=True)
        ],
        "start": observed.span_min and clock(observed.span_min[0] % DAY_MIN),
        "fitted_to": {
            "hours": observed.span_min and float(np.ptp(observed.span_min) / 60),
            "dates": observed.dates,
            "days": options.days,
            "time_zone": options.time_zone,
            "scale": scale,
            "elasticity": elasticity,
            "pickup_min": pickup_min,
            "dropped_share": round(log.faulty.total() / log.rows_read, 2),
            "trip_time_shape": _time_shape(observed),
        },
    }
    averages = {key: float(np.average(table, weights=trips)) for key, table in means.items()}
    return validate(Market, fields, path), averages


def _time_shape(observed: ObservedTrips) -> int | None:
    """Return the gamma shape that gives the spread of durations within a pair, if they have one."""
    counts, means = observed.table("timed"), observed.means("minutes", "timed")
    several = (counts > 1) & (means > 0)
    spread = np.sum(observed.table("squares")[several] / means[several] ** 2 - counts[several])
    if observed.rounding_min or spread <= 1e-6 * counts.sum():
        return None
    return int(np.clip(round(np.sum(counts[several] - 1) / spread), 1, 999))


def _without_rounding(
    observed: ObservedTrips, minutes: Floats, km: Floats | None, log: FitLog
) -> Floats:
    """Draw each pair's mean of rounded durations towards a line that all pairs share.

    Stamps rounded to a step add a variance of up to step^2 / 4 to a duration, and no bias.
    """
    counts, fares = observed.table("timed"), observed.means("fares", "priced")
    along, name = np.zeros_like(counts), "the mean of all"
    if not np.isnan(fares[counts > 0]).any():
        along, name = np.nan_to_num(fares), "a line in the fare"
    elif km is not None:
        along, name = km, "a line in the distance"
    _, base, slope = fill_by_line(minutes, along, counts)
    line = base + slope * along
    trust = counts * (_PAIRS_DIFFER_BY * line) ** 2
    drawn = line + (minutes - line) * trust / (trust + observed.rounding_min**2 / 4)
    log.warnings.append(
        f"The times are rounded to {observed.rounding_min} minutes, so no trip's own duration is "
        f"known. A pair takes its mean over the stamps, drawn towards {name} where it has few "
        "trips. Give a column of durations if there is one."
    )
    total = np.nansum(counts * drawn)
    return drawn * np.nansum(counts * minutes) / total if total else drawn


def _minutes(
    observed: ObservedTrips, area: ServiceArea | None, options: FitOptions, log: FitLog
) -> tuple[Floats, float]:
    """Return each pair's time on board, and the time to the pick-up that a ride adds to it."""
    minutes, km = observed.means("minutes", "timed"), _distances(observed)
    if observed.rounding_min and np.nansum(minutes):
        minutes = _without_rounding(observed, minutes, km, log)
    if np.nansum(minutes):
        if observed.relocation_min is not None:
            empty = fill_by_paths(observed.relocation_min)
            filled, base, slope = fill_by_line(minutes, empty, observed.table("timed"))
            how = f"that of an empty trip: {slope:.3g} times as long, and {base:.3g} minutes"
        elif km is None:
            filled, how = fill_by_paths(minutes), "the opposite direction or a chain of known pairs"
        else:
            filled, base, slope = fill_by_line(minutes, km, observed.table("timed"))
            how = f"their distance: {base:.3g} minutes and {slope:.3g} a kilometre"
        if missing := int(np.isnan(minutes).sum()):
            log.assume(f"{missing:,} pairs with no timed trip take their time from {how}.")
    elif area is not None:
        log.assume("No trip has a duration, so times are those of the empty roads (calibrate).")
        times = area.estimate_times(options.fleet or 4 * len(minutes))
        return times["travel_time_min"], options.pickup_min or 0.0
    elif km is not None:
        speed = log.given_or(options.speed_kmh, 20.0, "Taxis drive at {:g} km/h (--speed-kmh).")
        log.assume(
            f"No trip has a duration, so a ride is {_DETOUR} times the straight line, plus "
            f"{_STOPS_MIN:g} minute."
        )
        filled = _STOPS_MIN + _DETOUR * km / speed * 60
    else:
        log.assume(f"Every trip takes {_FLAT_MIN:g} minutes (--times, or --net with --taz).")
        filled = np.full_like(minutes, _FLAT_MIN)
    sentence = "Driving to the rider adds {:g} minutes to a ride (--pickup-min, or calibrate)."
    return usable_minutes(filled), log.given_or(options.pickup_min, 0.0, sentence)


def _distances(observed: ObservedTrips) -> Floats | None:
    if observed.centres is None:
        return None
    km = cdist(observed.centres, observed.centres)
    if len(km) > 1:
        np.fill_diagonal(km, np.sort(km, axis=1)[:, 1] / 2)
    seen = observed.means("km", "trips")
    return np.where(seen > 0, seen, km)


def _paces(observed: ObservedTrips, minutes: Floats) -> list[float]:
    """Return how slow each period is. One figure for all pairs is steadier than one for each."""
    paces = []
    for period in range(len(observed.hours)):
        usual = np.sum(observed.table("timed", period) * minutes)
        paces.append(observed.table("minutes", period).sum() / usual if usual else 1.0)
    return paces if len(paces) > 1 else [1.0]


def _fares(observed: ObservedTrips, minutes: Floats, log: FitLog) -> Floats:
    fares = observed.means("fares", "priced")
    fares[fares <= 0] = np.nan
    if np.isnan(fares).all():
        log.assume("No trip has a fare, so a ride costs 3 plus 1 a minute (edit market.toml).")
        return 3 + minutes
    filled, base, slope = fill_by_line(fares, minutes, observed.table("priced"))
    if missing := int(np.isnan(fares).sum()):
        log.assume(f"{missing:,} pairs with no fare cost {base:.3g} plus {slope:.3g} a minute.")
    return filled


def _fleet(observed: ObservedTrips, busy: float, log: FitLog, path: Path) -> int:
    if observed.fleet:
        log.assume(f"The fleet is the file's own, {observed.fleet:,} taxis (--fleet).")
        return observed.fleet
    if (fleet := ceil(busy / _BUSY_SHARE) + len(observed.zones)) > MAX_FLEET:
        raise InputError(
            f"{path}: these trips need some {fleet:,} taxis, and a market holds {MAX_FLEET:,}. "
            "Check --matrix-hours, or take a share of them with --scale."
        )
    log.assume(
        f"The fleet is {fleet:,}: twice the taxis that riders fill in the busiest period, and one "
        "for each region (--fleet, or size)."
    )
    return fleet
