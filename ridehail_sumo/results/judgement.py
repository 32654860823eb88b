"""Two separate questions about a run: whether it is sound, and whether its service was good."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ridehail_sumo.model.market import Market

GOOD_LOSS, POOR_LOSS = 0.03, 0.1
GOOD_SHARE, POOR_SHARE = 0.8, 0.6
_ENOUGH_REQUESTS, _LONG_ENOUGH = 20, 0.7


def judge_run(summary: Mapping[str, Any], failures: Sequence[str]) -> dict[str, Any]:
    """Return the keys ``sound`` and ``service``, which is good, fair, poor or unknown."""
    share, lost = share_of_bound(summary), summary["loss_share"]
    service = "fair"
    if summary["requests"] < _ENOUGH_REQUESTS:
        service = "unknown"
    elif lost > POOR_LOSS or (share is not None and share < POOR_SHARE):
        service = "poor"
    elif lost <= GOOD_LOSS and (share is None or share >= GOOD_SHARE):
        service = "good"
    return {"sound": not failures, "service": service}


def share_of_bound(summary: Mapping[str, Any]) -> float | None:
    """Return utility as a share of the part of the bound that can be paid by the run's end.

    A run of only a few ride times has none: its earnings depend on how much trip times vary.
    """
    bound = summary["fluid_bound"] * summary["paid_share"]
    return (
        summary["utility_per_vehicle_hour"] / bound
        if bound > 0 and summary["paid_share"] >= _LONG_ENOUGH
        else None
    )


def paid_share(market: Market, hours: float, warm_up_hours: float) -> float:
    """Return the share of a steady flow of fares that falls in a run which starts with no ride."""
    demand = market.potential_demand_per_hour
    fares = demand * market.willingness_to_pay
    # Trip times vary. As exponential ones, a share exp(-t / mean) of the flow is missing at t.
    ride_hours = np.where(demand > 0, market.ride_hours, 1)
    missing = ride_hours * (np.exp(-warm_up_hours / ride_hours) - np.exp(-hours / ride_hours))
    return float(1 - np.average(missing, weights=fares) / (hours - warm_up_hours))
