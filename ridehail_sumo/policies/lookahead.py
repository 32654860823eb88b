"""The policy ``lookahead``: the time-varying routing of Braverman, Dai, Liu and Ying (2019)."""

from random import Random

import numpy as np

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.planning.steady_state import plan_market
from ridehail_sumo.policies.interface import FleetState, FreeTaxi, Move, Orders
from ridehail_sumo.policies.planned import Static


class Lookahead:
    """It is ``static``, planned for the mean of the forecast over the horizon ahead."""

    lookahead_s = 0.0

    def __init__(self, plan: Plan, forecast: Market) -> None:
        assert plan.review_s
        assert plan.horizon_s
        self.prices, self._forecast, self._objective = plan.prices, forecast, plan.objective
        self._review_s, self._horizon_s = plan.review_s, plan.horizon_s
        self._present = Static(plan.by_period()[0])
        self._by_mix: dict[tuple[float, ...], Static] = {}

    def review(self, state: FleetState) -> Orders:
        """Solve the fluid program for the mix of periods ahead, unless that has been done."""
        span = state.time_s, state.time_s + self._horizon_s
        mix = tuple(np.diff(np.clip([0, *self._forecast.changes_s, np.inf], *span)).round())
        if mix not in self._by_mix:
            mean = self._forecast.averaged(*span)
            self._by_mix[mix] = Static(
                plan_market(mean, policy="static", objective=self._objective)
            )
        self._present = self._by_mix[mix]
        return Orders(self._present.prices, state.time_s + self._review_s)

    def next_move(self, taxi: FreeTaxi, rng: Random) -> Move | None:
        """At a drop-off, leave with the present chances."""
        return self._present.next_move(taxi, rng)
