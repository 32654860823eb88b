"""What counts as utility: the three terms of the paper's equation 1.1."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from ridehail_sumo.model.demand import CURVES
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats, ratio

Objective = Literal["revenue", "welfare", "throughput"]


@dataclass(frozen=True)
class Payoffs:
    """Rewards and costs in the objective's unit: money, or rides under throughput."""

    market: Market
    objective: Objective

    @property
    def relocation_cost(self) -> Floats:
        """The cost of an empty trip, by pair."""
        return self.market.relocation_cost * (self.objective != "throughput")

    @property
    def waiting_cost_per_hour(self) -> Floats:
        """The cost of a rider who has no taxi yet, by region."""
        return self.market.waiting_cost_per_hour * (self.objective != "throughput")

    def reward(self, price: Floats, willingness: Floats) -> Floats:
        """Return what rides at these prices are worth, given their mean willingness to pay."""
        if self.objective == "throughput":
            return np.ones_like(price)
        if self.objective == "revenue":
            return price
        return willingness * CURVES[self.market.demand_curve].valuation(ratio(price, willingness))
