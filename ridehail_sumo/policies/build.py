"""From a plan to the policy that carries it out."""

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.policies.adaptive import Adaptive
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.policies.planned import Fluid, PricesOnly, Static
from ridehail_sumo.policies.proportional import Proportional
from sumo_kit.errors import InputError

MAX_ADAPTIVE_REGIONS = 80


def policy_from_plan(plan: Plan, forecast: Market, *, trip_time_shape: float = 1.0) -> Policy:
    """Return the policy that carries out a plan.

    ``forecast`` is the market that the policy believes in. ``adaptive`` takes trip times to be
    gamma-distributed with ``trip_time_shape``: 1 is exponential, and more is steadier.
    """
    forecast.require_regions(plan.regions, "The plan is")
    if plan.policy == "proportional":
        return Proportional(plan, forecast)
    if plan.policy != "adaptive":
        return {"fluid": Fluid, "static": Static}.get(plan.policy, PricesOnly)(plan)
    if len(plan.regions) > MAX_ADAPTIVE_REGIONS:
        raise InputError(
            f"{forecast.name} has {len(plan.regions)} regions, and the policy adaptive handles "
            f"{MAX_ADAPTIVE_REGIONS}. Merge them with fit --zones, or use another policy."
        )
    if not 0.1 <= trip_time_shape <= 1000:
        raise InputError(f"trip_time_shape = {trip_time_shape}: give a number from 0.1 to 1000.")
    return Adaptive(plan, forecast, trip_time_shape)
