"""Why a SUMO run falls behind the oracle that drives the planned times."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from ridehail_sumo.engines.records import Records
from ridehail_sumo.inputs.roads.grid import paces
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.roads.trip_times import ALIGHTING_S
from ridehail_sumo.model.market import Market

_FAR_BEHIND = 0.05
_TELLING_EXCESS = 0.03
_REMEDIES = {
    "congestion": "Look for the jam with --gui, and lower the traffic or widen the roads",
    "long drives to the pick-up": "Use smaller zones, more taxis or a policy that relocates more",
    "roads that are slower than planned even when empty": "Run calibrate",
    "empty trips that are slower than planned": "Run calibrate",
}


def explain_shortfall(
    summary: Mapping[str, Any], records: Records, market: Market, area: ServiceArea
) -> dict[str, Any] | None:
    """Return the cause that costs most taxi-time, or None if the run is not far behind."""
    planned, bound = summary["oracle_planned"], summary["fluid_bound"]
    if not summary["requests"] or bound <= 0:
        return None
    earned, expected = (run["utility_per_vehicle_hour"] / bound for run in (summary, planned))
    lost, usual = summary["loss_share"], planned["loss_share"] or 0
    if max(expected - earned, lost - usual) <= max(_FAR_BEHIND, 2 / summary["requests"] ** 0.5):
        return None
    excess_s, planned_s = _excess_s(records, market, area)
    cause = max(excess_s, key=lambda name: excess_s[name].sum())
    region, share = market.regions[excess_s[cause].argmax()], excess_s[cause].sum() / planned_s
    text = (
        f"SUMO earns {earned:.0%} of the bound and loses {lost:.0%} of riders, where the oracle on "
        f"the planned times has {expected:.0%} and {usual:.0%}. "
    )
    if share < _TELLING_EXCESS:
        text += "Trips took no longer than planned in all, so try more seeds with compare."
        return {"cause": "chance", "region": None, "excess_share": float(share), "text": text}
    text += (
        f"The main cause is {cause}, above all from {region!r}: it adds {share:.0%} to the planned "
        f"time of all trips. {_REMEDIES[cause]}."
    )
    return {"cause": cause, "region": region, "excess_share": float(share), "text": text}


def _excess_s(records: Records, market: Market, area: ServiceArea) -> tuple[dict[str, Any], float]:
    """Return each cause's seconds beyond the plan by origin, and the planned seconds of all trips.

    A trip that has not ended counts with its excess so far, since a jam holds back the slowest.
    """
    end_s, parts = records.hours * 3600, [part for *_, part in market.spans()]
    rides, empty = records.rides.dropna(subset="start_s"), records.relocations

    def planned_s(trips: Any, tables: list[Any]) -> Any:
        period = np.searchsorted(market.changes_s, trips.start_s, side="right")
        return np.array(tables)[period, trips.origin, trips.destination] * 3600

    def beyond(trips: Any, start: str, end: str, allowed_s: Any) -> Any:
        over_s = (trips[end].fillna(end_s) - trips[start].fillna(end_s)) - allowed_s
        return over_s.where(trips[end].notna(), over_s.clip(lower=0))

    usual = area.estimate_times(market.fleet)
    free = usual["relocation_time_min"] / 60
    fetch_s = (usual["travel_time_min"] / 60 - free)[rides.origin, 0] * 3600 - ALIGHTING_S
    by_period = paces(market).values() if market.roads.generated else [1.0] * len(parts)
    free_hours = [free * pace for pace in by_period]
    ride_s, free_s = planned_s(rides, [p.ride_hours for p in parts]), planned_s(rides, free_hours)
    empty_s = planned_s(empty, [part.relocation_hours for part in parts])
    spare_s = ride_s - free_s - ALIGHTING_S
    by_trip = (
        (rides, beyond(rides, "pickup_s", "dropoff_s", free_s + ALIGHTING_S)),
        (rides, beyond(rides, "start_s", "pickup_s", np.maximum(spare_s, fetch_s))),
        (rides, (fetch_s - spare_s).clip(min=0)),
        (empty, beyond(empty, "start_s", "end_s", empty_s)),
    )
    totals = (np.bincount(trips.origin, seconds, len(market.regions)) for trips, seconds in by_trip)
    return dict(zip(_REMEDIES, totals, strict=True)), max(ride_s.sum() + empty_s.sum(), 1)
