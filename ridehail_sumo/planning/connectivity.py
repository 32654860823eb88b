"""Assumption 1: taxis can get from any region to any other, whichever regions run short."""

import numpy as np
from numpy.typing import NDArray

from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import name_regions

Marks = NDArray[np.bool_]


def explain_traps(plan: Plan) -> str | None:
    """Say where a plan can trap taxis, or return None if it cannot.

    For the fluid policy this is the paper's Assumption 1. A region that is short of taxis sends
    them where its riders go, one with a surplus sends them by Q, and every mix of the two must
    link all regions. A region with no riders is never short. Under the other policies rides and
    empty trips always act together.
    """
    for part in plan.by_period():
        if trap := _explain(part):
            return f"From minute {part.start_min:g}: {trap}" if plan.periods else trap
    return None


def _explain(plan: Plan) -> str | None:
    regions = plan.regions
    rides, empty = np.isfinite(plan.prices), plan.relocation_shares > 0
    if len(regions) == 1 or plan.review_s:
        return None
    if plan.policy != "fluid":
        trap = find_trap(rides | empty, rides | empty)
        if trap is None:
            return None
        return (
            f"Under the policy {plan.policy} no taxi goes from {name_regions(regions, trap)} to "
            f"{name_regions(regions, ~trap)}, so the result depends on where taxis start and they "
            "may pile up. The policy fluid links all regions."
        )
    if (stay := empty.sum(axis=1) == 0).any():
        return (
            f"Assumption 1 does not hold: idle taxis never leave {name_regions(regions, stay)}, "
            "so they can pile up there while riders wait elsewhere. Set --cycle-share above 0."
        )
    trap = find_trap(np.where(rides.any(axis=1, keepdims=True), rides, empty), empty)
    if trap is None:
        return None
    outside, short = name_regions(regions, ~trap), trap & empty[:, ~trap].any(axis=1)
    if not short.any():
        return (
            f"Assumption 1 does not hold: no idle taxi is sent from {name_regions(regions, trap)} "
            f"to {outside}. Set --cycle-share above 0."
        )
    return (
        f"Assumption 1 does not hold: no rider goes from {name_regions(regions, short)} to "
        f"{outside}, so while taxis are short in the first, none may reach the second. The plan "
        "can be run, but the paper does not guarantee that it settles; check with a long run."
    )


def find_trap(first: Marks, second: Marks) -> Marks | None:
    """Find regions, not all, of which each has a row in either table that stays among them."""
    for excluded in range(len(first)):
        trap: Marks = np.arange(len(first)) != excluded
        leaks_first, leaks_second = first[:, excluded], second[:, excluded]
        while (leaving := trap & leaks_first & leaks_second).any():
            trap &= ~leaving
            leaks_first = leaks_first | first[:, leaving].any(axis=1)
            leaks_second = leaks_second | second[:, leaving].any(axis=1)
        if trap.any():
            return trap
    return None
