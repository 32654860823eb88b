"""The policy ``adaptive``: solve the transient fluid program at every review, and take one step."""

from collections.abc import Sequence
from random import Random

import numpy as np

from ridehail_sumo.model.demand import requests_per_hour
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.matching import within_reach
from ridehail_sumo.model.objectives import Payoffs
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Floats, Ints
from ridehail_sumo.planning.arrivals import arrived_given_age
from ridehail_sumo.planning.transient import Buffer, Smoothing, TransientProgram
from ridehail_sumo.policies.interface import FleetState, FreeTaxi, Move, Orders
from ridehail_sumo.policies.learning import DemandCorrection
from sumo_kit.threads import one_thread

_HORIZON_IN_RIDES = 8
_TOWN_REGIONS = 25
_STEP_GROWTH, _STEP_GROWTH_IN_A_CITY = 1.3, 1.5
_FIRST_ITERATIONS, _ITERATIONS = 400, 30
_SMOOTHING = Smoothing(empty_flow_per_gain=5.0, shedding_range=0.1, surplus_in_throughput=0.05)
_BUFFER_DEVIATIONS = 1.5
_LEAST_BUFFER = 1.5
# Where any taxi may be sent to any rider, one that relocates while few are idle makes the drives to
# riders longer, which leaves fewer idle still.
_LEAST_IDLE = 0.25
# Under throughput a queue is free, and keeps taxis busy. It costs only the choice among riders,
# which is worth this share of a taxi's rides: the more, the more demand exceeds the fleet.
_CHOICE_PER_EXCESS, _CHOICE_RANGE = 0.55, (0.05, 0.5)
# Its empty trips are free too. A least cost keeps them from chasing every chance swing.
_THROUGHPUT_SMOOTHING = _SMOOTHING._replace(least_empty_cost=0.1)
_LAST_TAXI_IN_THROUGHPUT = 0.4  # of a busy taxi's rides


class Adaptive:
    """It knows the forecast, the requests and the fleet's state, and not when the run ends."""

    lookahead_s = 0.0

    def __init__(
        self, plan: Plan, forecast: Market, trip_time_shape: float, reach_hours: Floats | None
    ) -> None:
        assert plan.review_s is not None
        assert plan.price_cap is not None
        self.prices, self._review_s, self._forecast = plan.prices, plan.review_s, forecast
        self._spans, self._objective = forecast.spans(), plan.objective
        self._hours = np.array(
            [(part.relocation_hours, part.ride_hours) for *_, part in self._spans]
        )
        demand = np.sum([part.potential_demand_per_hour for *_, part in self._spans], axis=0)
        horizon = _HORIZON_IN_RIDES * np.average(forecast.ride_hours, weights=demand)
        growth = _STEP_GROWTH if len(demand) <= _TOWN_REGIONS else _STEP_GROWTH_IN_A_CITY
        self._program = TransientProgram(
            forecast,
            plan.objective,
            growing_steps(plan.review_s / 3600, max(horizon, self._hours[:, 0].max()), growth),
            (plan.price_floor or 0.0, plan.price_cap),
            trip_time_shape,
            _THROUGHPUT_SMOOTHING if plan.objective == "throughput" else _SMOOTHING,
            np.sum([part.relocations_per_vehicle_hour for part in plan.by_period()], axis=0),
        )
        # A rider who finds no taxi is lost, or costs the drive of one from another region.
        self._at_stake = self._program.money + self._program.loss_cost
        if reach_hours is not None:
            fetching = np.where(
                within_reach(forecast, reach_hours), self._program.empty_costs, np.inf
            )
            self._at_stake = np.minimum(self._at_stake, fetching.min(axis=0))
        self._any_reach = reach_hours is not None and bool(np.isinf(reach_hours).all())
        # The far steps are the less certain, so a trip that can wait is left for a later review.
        self._discount = np.exp(-self._program.edges_hours[:-1, None] / horizon)
        self._worth: Floats | None = None
        self._requests: Ints | None = None
        self._posted, self._reviewed_s = self.prices, 0.0
        self.correction = DemandCorrection(len(demand))

    def hold_prices(self, by_period: Sequence[Floats]) -> None:
        """Keep to a table of prices for each of the forecast's periods, and only relocate."""
        self._program.hold_prices(by_period)

    def see_requests(self, requests: Ints) -> None:
        """Keep each region's requests since the last review."""
        self._requests = requests

    def review(self, state: FleetState) -> Orders:
        """Correct the forecast, post the first step's prices, and order its empty trips."""
        now_s, program = state.time_s, self._program
        if now_s <= self._reviewed_s:
            self._worth, self.correction = None, DemandCorrection(len(state.idle))
        elif self._requests is not None and self._worth is not None:
            self._learn(self._requests, now_s)
        factors = self.correction.factors
        iterations = _FIRST_ITERATIONS if self._worth is None else _ITERATIONS
        with one_thread():
            buffer = self._buffer(now_s, program.usual_requests(now_s, factors))
            supply = self._supply(state)
            weights = {"paid": self._discount, "charged": self._discount}
            course = program.solve(
                now_s, supply, buffer, iterations, factors=factors, guess=self._worth, **weights
            )
            prices = program.first_prices(now_s, course.worth)
        self._posted = np.where(self._forecast.willingness_to_pay > 0, prices, np.inf)
        self._worth, self._reviewed_s, self._requests = course.worth, now_s, None
        flows = np.zeros_like(prices)
        flows[program.empties.origin, program.empties.destination] = course.relocations[0]
        moves = whole_taxis(flows)
        if self._any_reach and state.idle.sum() - moves.sum() < _LEAST_IDLE * self._forecast.fleet:
            moves[:] = 0
        return Orders(self._posted, now_s + self._review_s, moves)

    def next_move(self, taxi: FreeTaxi, rng: Random) -> Move | None:
        """Wait for a rider or an order."""
        return None

    def _learn(self, requests: Ints, now_s: float) -> None:
        expected = np.zeros(len(requests))
        for start_s, end_s, part in self._spans:
            if (seconds := min(end_s, now_s) - max(start_s, self._reviewed_s)) > 0:
                expected += requests_per_hour(part, self._posted).sum(axis=1) * seconds / 3600
        self.correction.add(requests, expected, (now_s - self._reviewed_s) / 3600)

    def _buffer(self, now_s: float, requests: Floats) -> Buffer:
        """Return the idle taxis that chance calls for, given each step's requests an hour."""
        program, payoffs = self._program, Payoffs(self._forecast, self._objective)
        money, ride_hours, edges = program.money, program.ride_hours, program.edges_hours
        exposed = np.minimum(edges[1:], ride_hours)[:, None]
        widths = np.diff(edges)[:, None] * self._discount
        swings = _BUFFER_DEVIATIONS * np.sqrt(2 * requests * exposed)
        # With no taxi to spare a queue forms half of the time, and each rider in it may be lost.
        patience = (self._forecast.patience_min / 60).clip(min=ride_hours / 4)
        queue_cost = (payoffs.waiting_cost_per_hour + money / patience) / 2
        last_taxi = queue_cost = queue_cost.clip(min=money / ride_hours)
        if self._objective == "throughput":
            part = self._forecast.spans(now_s)[0][2]
            load = np.vdot(part.potential_demand_per_hour, part.ride_hours) / part.fleet
            choice = np.clip(_CHOICE_PER_EXCESS * (load - 1), *_CHOICE_RANGE)
            queue_cost = np.full_like(patience, choice / ride_hours)
            last_taxi = np.full_like(patience, _LAST_TAXI_IN_THROUGHPUT / ride_hours)
        # In a quiet region, having no taxi costs no more than the few riders who come.
        worth = np.minimum(last_taxi, requests * self._at_stake).clip(min=1e-6 * money) * widths
        give = np.maximum(swings, 0.1) / (queue_cost * widths)
        return Buffer(np.hypot(swings, _LEAST_BUFFER), worth, give)

    def _supply(self, state: FleetState) -> Floats:
        program = self._program
        ahead = program.edges_hours[1:]
        supply = np.outer(state.idle - state.waiting, np.ones_like(ahead))
        if state.trips:
            origin, destination, start_s, has_rider = map(np.array, zip(*state.trips, strict=True))
            period = np.searchsorted(self._forecast.changes_s, start_s, side="right")
            mean = self._hours[period, has_rider.astype(int), origin, destination]
            age = (state.time_s - start_s) / 3600
            np.add.at(supply, destination, arrived_given_age(mean, age, ahead, program.shape))
        return supply.T


def growing_steps(first: float, horizon: float, growth: float) -> Floats:
    """Lay out steps that grow longer, for the far future needs less detail."""
    edges = [0.0, first]
    while edges[-1] < horizon or len(edges) < 4:
        edges.append(edges[-1] + (edges[-1] - edges[-2]) * growth)
    return np.array(edges)


def whole_taxis(flows: Floats) -> Ints:
    """Round what each region is to receive, and take it from the origins that offer most.

    What is rounded away is still lacking at the next review, and is made up once it is half a taxi.
    """
    whole = np.floor(flows)
    more = np.floor(flows.sum(axis=0) + 0.5) - whole.sum(axis=0)
    rank = np.argsort(np.argsort(whole - flows, axis=0, kind="stable"), axis=0)
    return np.asarray(whole + ((rank < more) & (flows > whole)), dtype=np.int64)
