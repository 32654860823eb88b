"""The policies that follow a steady-state plan, period by period."""

from bisect import bisect_right
from itertools import accumulate
from math import inf
from random import Random

from ridehail_sumo.model.plan import Plan
from ridehail_sumo.policies.interface import FleetState, FreeTaxi, Move, Orders


class PricesOnly:
    """The policies ``none`` and ``flat``: a taxi waits where its last ride ended."""

    def __init__(self, plan: Plan) -> None:
        self._plans = plan.by_period()
        self._starts_s = [part.start_min * 60 for part in self._plans]
        self._cumulative = [
            [list(accumulate(row)) for row in part.relocation_shares.tolist()]
            for part in self._plans
        ]
        self.prices = plan.prices
        self.lookahead_s = max(part.lookahead_s for part in self._plans)

    def review(self, state: FleetState) -> Orders:
        """Post the period's prices until it ends."""
        period = self._period(state.time_s)
        end_s = [*self._starts_s, inf][period + 1]
        return Orders(self._plans[period].prices, end_s, ask_again=period > 0)

    def next_move(self, taxi: FreeTaxi, rng: Random) -> Move | None:
        """Stay."""
        return None

    def _period(self, time_s: float) -> int:
        return bisect_right(self._starts_s, time_s) - 1

    def _destination(self, period: int, region: int, rng: Random) -> int:
        cumulative = self._cumulative[period][region]
        return rng.choices(range(len(cumulative)), cum_weights=cumulative)[0]


class SumoGreedy(PricesOnly):
    """The policy ``sumo-greedy``: at the steady prices, SUMO sends the closest taxi of all."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan)
        assert plan.review_s
        self.dispatch_period_s = round(plan.review_s)


class Fluid(PricesOnly):
    """The paper's policy (1.5, 1.6)."""

    def next_move(self, taxi: FreeTaxi, rng: Random) -> Move | None:
        """Leave by Q after an exponential dwell."""
        plan = self._plans[period := self._period(taxi.time_s)]
        if not (rate := plan.dwell_rates_per_hour.item(taxi.region) / 3600):
            return None
        # With lookahead, a taxi has spent its dwell on the way here, and nobody booked it (A.2).
        spent = plan.lookahead_s and taxi.after != "start"
        destination = self._destination(period, taxi.region, rng)
        return Move(destination, 0.0 if spent else rng.expovariate(rate))


class Static(PricesOnly):
    """The policy of Banerjee et al."""

    def next_move(self, taxi: FreeTaxi, rng: Random) -> Move | None:
        """At a drop-off, leave with a fixed chance, whatever the state."""
        chances = self._plans[period := self._period(taxi.time_s)].relocation_chance_at_dropoff
        if taxi.after == "ride" and rng.random() < chances.item(taxi.region):
            return Move(self._destination(period, taxi.region, rng))
        return None
