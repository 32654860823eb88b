"""The policy ``backpressure``: Mirror Backpressure, of Kanoria and Qian (2024)."""

from random import Random

import numpy as np

from ridehail_sumo.model.demand import CURVES
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.objectives import Payoffs
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Floats, Ints, ratio
from ridehail_sumo.policies.interface import FleetState, FreeTaxi, Move, Orders, spare_taxis

_FREE_SHARE = 0.05
_MOST_MOVES = 300
_REFUSING = 3.0  # times the mean willingness to pay


def congestion(free: Floats) -> Floats:
    """Return the paper's congestion function of each region's free taxis, over the regions' number.

    It is -1 where the taxis are evenly spread, and falls ever faster as a region runs out.
    """
    total = max(free.sum(), 1)
    shares = (free + total**0.5) / (total + len(free) * total**0.5)
    return np.asarray(-((len(free) * shares) ** -0.5))


class Backpressure:
    """It knows what riders would pay and how long trips take, and nothing of how many come.

    A trip costs the fall in congestion that it causes, and its time at a price that rises while
    under 5% of the fleet is free. An empty trip is a ride that pays its cost in place of a fare.
    """

    lookahead_s = 0.0

    def __init__(self, plan: Plan, market: Market) -> None:
        assert plan.review_s
        assert plan.pressure is not None
        self.prices, self._review_s, self._objective = plan.prices, plan.review_s, plan.objective
        self._market, self._curve = market, CURVES[market.demand_curve]
        self._relocation_cost = Payoffs(market, plan.objective).relocation_cost
        self._priced = market.willingness_to_pay > 0
        money = market.willingness_to_pay[self._priced].mean()
        self._money = 1.0 if plan.objective == "throughput" else float(money)
        self._pressure, self._price_per_hour = plan.pressure * self._money, 0.0

    def review(self, state: FleetState) -> Orders:
        """Post the best price for each pair's cost, and make the empty trips that gain."""
        market = self._market.spans(state.time_s)[0][2]
        usual_hours = market.ride_hours[self._priced].mean()
        short = _FREE_SHARE - (state.idle.sum() - state.waiting.sum()) / market.fleet
        rise = short * self._money / usual_hours * self._review_s / 3600 / usual_hours
        self._price_per_hour = max(self._price_per_hour + 10 * rise, 0.0) if state.time_s else 0.0
        free = spare_taxis(state).clip(min=0).astype(float)
        moves = self._moves(free, state.idle.copy(), market)
        pressure = self._pressure * congestion(free)
        cost = pressure - pressure[:, None] + self._price_per_hour * market.ride_hours
        prices = market.fixed_prices
        if prices is None:
            relative = ratio(cost, market.willingness_to_pay)
            if self._objective == "throughput":
                relative = np.where(cost > 1, _REFUSING, 0.0)
            elif self._objective == "revenue":
                relative = self._curve.valuation(relative)
            prices = relative.clip(min=0) * market.willingness_to_pay
        return Orders(np.where(self._priced, prices, np.inf), state.time_s + self._review_s, moves)

    def next_move(self, taxi: FreeTaxi, rng: Random) -> Move | None:
        """Wait for a rider or an order."""
        return None

    def _moves(self, free: Floats, idle: Ints, market: Market) -> Ints:
        """Move taxis one by one, the best first, while that gains. Update ``free``."""
        moves = np.zeros((len(free),) * 2, np.int64)
        cost = self._relocation_cost + self._price_per_hour * market.relocation_hours
        for _ in range(_MOST_MOVES):
            # Halfway through a move, so that a taxi does not gain by moving back.
            leaving, entering = (
                self._pressure * congestion((free + d).clip(min=0)) for d in (-0.5, 0.5)
            )
            gain = np.where((idle > 0) & (free > 1), leaving, -np.inf)[:, None] - entering - cost
            np.fill_diagonal(gain, 0)
            origin, destination = divmod(int(gain.argmax()), len(free))
            if gain[origin, destination] <= 0 or free[origin] <= free[destination] + 1:
                break
            moves[origin, destination] += 1
            idle[origin] -= 1
            free[[origin, destination]] += -1, 1
        return moves
