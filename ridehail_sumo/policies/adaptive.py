"""The policy ``adaptive``: solve the transient fluid program at every review, and take one step."""

from random import Random

import numpy as np

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Floats, Ints
from ridehail_sumo.planning.arrivals import arrived_given_age
from ridehail_sumo.planning.transient import TransientProgram
from ridehail_sumo.policies.interface import FleetState, FreeTaxi, Move, Orders
from sumo_kit.threads import one_thread


class Adaptive:
    """It knows the forecast and the fleet's state, and not when the run ends."""

    lookahead_s = 0.0

    def __init__(self, plan: Plan, forecast: Market, trip_time_shape: float) -> None:
        assert plan.review_s is not None
        assert plan.price_cap is not None
        self.prices, self._review_s = plan.prices, plan.review_s
        price_range = plan.price_floor or 0.0, plan.price_cap
        self._program = TransientProgram(
            forecast, plan.objective, plan.review_s, price_range, trip_time_shape
        )
        spans = forecast.spans()
        self._changes_s = forecast.changes_s
        self._hours = np.array([(part.relocation_hours, part.ride_hours) for *_, part in spans])
        self._priced = forecast.willingness_to_pay > 0
        self._worth: Floats | None = None

    def review(self, state: FleetState) -> Orders:
        """Post the first step's prices, and order its empty trips."""
        guess = self._worth if state.time_s else None
        with one_thread():
            course = self._program.solve(state.time_s, self._supply(state), guess)
        self._worth = course.worth
        prices = np.where(self._priced, course.prices[0], np.inf)
        moves = whole_taxis(course.relocations[0], Random(state.time_s).random())
        return Orders(prices, state.time_s + self._review_s, moves)

    def next_move(self, taxi: FreeTaxi, rng: Random) -> Move | None:
        """Wait for a rider or an order."""
        return None

    def _supply(self, state: FleetState) -> Floats:
        program = self._program
        ahead = program.edges_hours[1:]
        supply = np.outer(state.idle - state.waiting, np.ones_like(ahead))
        if state.trips:
            origin, destination, start_s, has_rider = map(np.array, zip(*state.trips, strict=True))
            period = np.searchsorted(self._changes_s, start_s, side="right")
            mean = self._hours[period, has_rider.astype(int), origin, destination]
            age = (state.time_s - start_s) / 3600
            np.add.at(supply, destination, arrived_given_age(mean, age, ahead, program.shape))
        return supply.T


def whole_taxis(flows: Floats, draw: float) -> Ints:
    """Round flows up or down, keeping each origin's total within one and every mean as it is."""
    running = np.floor(np.cumsum(flows) + draw)
    return np.diff(running, prepend=0).astype(np.int64).reshape(flows.shape)
