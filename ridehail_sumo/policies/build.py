"""From a plan to the policy that carries it out."""

from collections.abc import Callable

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.matching import reach_hours
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.policies.adaptive import Adaptive
from ridehail_sumo.policies.backpressure import Backpressure
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.policies.lookahead import Lookahead
from ridehail_sumo.policies.planned import Fluid, PricesOnly, Static, SumoGreedy
from ridehail_sumo.policies.proportional import Proportional
from sumo_kit.errors import InputError

_BY_THE_PLAN: dict[str, Callable[[Plan], Policy]] = {
    "fluid": Fluid,
    "static": Static,
    "none": PricesOnly,
    "flat": PricesOnly,
    "sumo-greedy": SumoGreedy,
}
_WITH_A_FORECAST: dict[str, Callable[[Plan, Market], Policy]] = {
    "proportional": Proportional,
    "lookahead": Lookahead,
    "backpressure": Backpressure,
}


def policy_from_plan(
    plan: Plan, forecast: Market, *, trip_time_shape: float = 1.0, matching: str = "nearest"
) -> Policy:
    """Return the policy that carries out a plan.

    ``forecast`` is the market that the policy believes in. ``adaptive`` takes trip times to be
    gamma-distributed with ``trip_time_shape``: 1 is exponential, and more is steadier. It keeps
    fewer taxis in reserve where the engine's ``matching`` lets others cross a border.
    """
    forecast.require_regions(plan.regions, "The plan is")
    if reviewing := _WITH_A_FORECAST.get(plan.policy):
        return reviewing(plan, forecast)
    if plan.policy != "adaptive":
        return _BY_THE_PLAN[plan.policy](plan)
    if not 0.1 <= trip_time_shape <= 1000:
        raise InputError(f"trip_time_shape = {trip_time_shape}: give a number from 0.1 to 1000.")
    return Adaptive(plan, forecast, trip_time_shape, reach_hours(forecast, matching))
