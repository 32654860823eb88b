"""The rules by which a rider gets a taxi."""

from typing import Literal, get_args

import numpy as np

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats
from sumo_kit.errors import InputError

Matching = Literal["nearest", "longest-idle", "across", "anywhere"]


def reach_hours(market: Market, matching: str) -> Floats | None:
    """Return how far off in another region each region's riders may get a taxi, if at all."""
    if matching not in get_args(Matching):
        raise InputError(f"matching = {matching!r}: give one of {', '.join(get_args(Matching))}.")
    if matching == "anywhere":
        return np.full(len(market.regions), np.inf)
    return market.patience_min / 60 if matching == "across" else None


def within_reach(market: Market, reach_hours: Floats) -> np.ndarray:
    """Return ``[i, j]``: whether a taxi in region i may go for a rider in another region j."""
    return (market.relocation_hours <= reach_hours) & ~np.eye(len(reach_hours), dtype=bool)
