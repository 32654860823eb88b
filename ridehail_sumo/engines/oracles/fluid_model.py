"""The coefficients and the state that the fluid ODE and its equilibrium have in common."""

from dataclasses import dataclass

import numpy as np

from ridehail_sumo.model.demand import requests_per_hour
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.objectives import Payoffs
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Floats, ratio, row_shares
from sumo_kit.errors import InputError


@dataclass(frozen=True)
class FluidState:
    """Taxis and riders as shares of the fleet, and the utility per vehicle-hour being earned."""

    idle: Floats
    waiting: Floats
    occupied: Floats
    relocating: Floats
    utility_rate: float


class FluidModel:
    """A market under the fluid policy, in rates per vehicle-hour.

    A plan with lookahead gives the secondary system of A.2, in which the last part of an empty
    trip is a dwell at its destination.
    """

    def __init__(self, market: Market, plan: Plan) -> None:
        market.require_regions(plan.regions, "The plan is")
        market.require_steady()
        if plan.policy not in ("fluid", "none", "flat"):
            raise InputError(f"The fluid equations do not describe the policy {plan.policy}.")
        requests = requests_per_hour(market, plan.prices) / market.fleet
        self.request_rate: Floats = requests.sum(axis=1)
        self.ride_shares = row_shares(requests)
        self.dwell_rate = plan.dwell_rates_per_hour
        self.relocation_shares = row_shares(plan.relocation_shares)
        self.patience_hours = market.patience_min / 60
        self.ride_hours = market.ride_hours
        self.relocation_hours = market.relocation_hours - plan.lookahead_s / 3600
        if (self.relocation_hours[self.relocation_shares > 0] <= 0).any():
            raise InputError(
                f"The lookahead of {plan.lookahead_s:g} s is longer than an empty trip, which the "
                "fluid equations cannot describe. Solve with a shorter one."
            )
        self._payoffs = Payoffs(market, plan.objective)
        prices = np.where(requests > 0, plan.prices, 0)
        self._rewards = self._payoffs.reward(prices, market.willingness_to_pay)

    def state(
        self, idle: Floats, waiting: Floats, occupied: Floats, relocating: Floats
    ) -> FluidState:
        """Return a state with its rate of utility."""
        earned = ratio(occupied, self.ride_hours) * self._rewards
        spent = ratio(relocating, self.relocation_hours) * self._payoffs.relocation_cost
        rate = np.sum(earned - spent) - waiting @ self._payoffs.waiting_cost_per_hour
        return FluidState(idle, waiting, occupied, relocating, float(rate))
