"""The length and the seed of a run, and their limits."""

from typing import Annotated

from pydantic import Field

from ridehail_sumo.market import Market
from ridehail_sumo.tables import Frozen
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate

MAX_HOURS = 168
MAX_VEHICLE_HOURS = 1_000_000

Hours = Annotated[float, Field(ge=0.01, le=MAX_HOURS)]
Seed = Annotated[int, Field(ge=0, le=2 * 10**9)]


class _Horizon(Frozen):
    hours: Hours
    seed: Seed


def check_horizon(market: Market, hours: float, seed: int = 0) -> None:
    """Refuse a run that is out of range or too large to hold."""
    validate(_Horizon, {"hours": hours, "seed": seed}, "option")
    if market.fleet * hours > MAX_VEHICLE_HOURS:
        raise InputError(
            f"{market.fleet:,} taxis for {hours:g} hours is past the limit of "
            f"{MAX_VEHICLE_HOURS:,} vehicle-hours. Lower --fleet or --hours."
        )
