"""The transient fluid program: prices and empty trips for the steps ahead, from a given state.

It maximises utility over a horizon, less a penalty wherever a region's idle taxis fall below a
buffer; the penalty stands for the waits that chance causes. Given what an idle taxi is worth in
each region and step, the best price and empty flow of every pair have closed forms. So the dual
program is solved, which has only regions times steps unknowns. When a trip ends depends only on
its mean time, so pairs share the arrival shares of a few classes of times.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.optimize import Bounds, minimize

from ridehail_sumo.model.demand import CURVES
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.objectives import Objective, Payoffs
from ridehail_sumo.model.tables import Floats, Ints, ratio
from ridehail_sumo.planning.arcs import relocation_arcs, ride_arcs
from ridehail_sumo.planning.arrivals import arrived_by_step

_TIME_CLASSES = 64
_GAP_IN_TAXIS = 0.05
_CLOSED = 30.0  # as a multiple of the mean willingness to pay, a price that nobody pays


class Smoothing(NamedTuple):
    """Small terms that make the optimum unique and the dual smooth.

    An empty trip as long as the mean ride costs at least ``least_empty_cost`` mean rewards.
    """

    empty_flow_per_gain: float
    shedding_range: float
    surplus_in_throughput: float
    least_empty_cost: float = 0.02


class Buffer(NamedTuple):
    """By step and region: the taxis to keep idle, and what they are worth.

    One more is worth nothing at ``taxis``, and ``worth`` at none. Below that, riders queue, and the
    queue grows by ``give`` for each further unit of worth.
    """

    taxis: Floats
    worth: Floats
    give: Floats

    def kept(self, worth: Floats) -> tuple[Floats, float]:
        """Return the idle taxis that are worth so much, and their integral over the worth."""
        within, beyond = np.minimum(worth, self.worth), np.maximum(worth - self.worth, 0)
        given_up, queue = self.taxis * within / self.worth, self.give * beyond
        area = np.vdot(within, self.taxis - given_up / 2) - np.vdot(beyond, queue) / 2
        return self.taxis - given_up - queue, float(area)


@dataclass(frozen=True)
class TransientPlan:
    """A solution by step and arc. ``worth[u, j]`` is that of one more idle taxi during step u.

    ``rewards`` are what a ride brings, and ``lost`` the riders who ask and find no taxi.
    """

    rides: Floats
    rewards: Floats
    lost: Floats
    relocations: Floats
    idle: Floats
    worth: Floats


class TransientProgram:
    """The program for one forecast, which is built once and solved for any time and state.

    ``price_range`` is in multiples of each pair's mean willingness to pay, and ``shape`` is that
    of the gamma distribution of trip times. ``planned`` marks pairs that need empty trips.
    """

    def __init__(
        self,
        forecast: Market,
        objective: Objective,
        edges_hours: Floats,
        price_range: tuple[float, float],
        shape: float,
        smoothing: Smoothing,
        planned: Floats | None = None,
    ) -> None:
        self.edges_hours, self.shape, self._smoothing = edges_hours, shape, smoothing
        self._objective, self._spans = objective, forecast.spans()
        self._curve, payoffs = CURVES[forecast.demand_curve], Payoffs(forecast, objective)
        self._willingness, self._price_range = forecast.willingness_to_pay, price_range
        self._held: Floats | None = None
        if forecast.fixed_prices is not None:
            self.hold_prices([forecast.fixed_prices] * len(self._spans))
        parts = [part for *_, part in self._spans]
        demand = np.array([part.potential_demand_per_hour for part in parts])
        self.rides, self._rates = ride_arcs(demand)
        self.empties = relocation_arcs(forecast, demand, planned)
        self.ride_hours = float(np.average(forecast.ride_hours, weights=demand.sum(axis=0)))
        self.money = 1.0
        if objective != "throughput":
            self.money = float(np.average(self._willingness, weights=demand.sum(axis=0)))
        self._size, self._widths = len(forecast.regions), np.diff(edges_hours)
        least = smoothing.least_empty_cost * self.money * forecast.relocation_hours
        self.empty_costs = np.maximum(payoffs.relocation_cost, least / self.ride_hours)
        flow = max(forecast.fleet / self._size, 10) / self.ride_hours / self.money
        self._empty_slope = smoothing.empty_flow_per_gain * flow * self._widths[:, None]
        self.loss_cost = payoffs.waiting_cost_per_hour * forecast.patience_min / 60
        ride_hours = np.array([self.rides.of(part.ride_hours) for part in parts])
        empty_hours = np.array([self.empties.of(part.relocation_hours) for part in parts])
        self._means = _time_classes(np.hstack([ride_hours, empty_hours]))
        self._classes = self._class_of(np.hstack([ride_hours, empty_hours]))
        self._kernel = arrived_by_step(self._means, edges_hours, shape)

    def hold_prices(self, by_period: Sequence[Floats]) -> None:
        """Keep to these prices, and plan only the empty trips."""
        self._held = ratio(np.minimum(by_period, _CLOSED * self._willingness), self._willingness)

    def usual_requests(self, now_s: float, factors: Floats) -> Floats:
        """Return each step's requests an hour by region, at the held prices or the usual ones."""
        demand, periods = self._forecast(now_s, factors)
        relative = np.ones(1) if self._held is None else self.rides.of(self._held)[periods]
        return self._by_origin(demand * self._curve.share(relative)) / self._widths[:, None]

    def arrived(self, now_s: float) -> Floats:
        """Return ``[t, arc, u]``: the share of step t's rides that end by step u's end."""
        classes = self._classes[self._forecast(now_s, np.ones(self._size))[1]]
        steps = np.arange(len(classes))[:, None]
        return self._kernel[classes[:, : len(self.rides.origin)], steps]

    def solve(
        self,
        now_s: float,
        supply: Floats,
        buffer: Buffer,
        iterations: int,
        *,
        factors: Floats | None = None,
        guess: Floats | None = None,
        paid: Floats | float = 1.0,
        charged: Floats | float = 1.0,
    ) -> TransientPlan:
        """Plan from ``supply[u, j]``: the idle taxis at step u's end if no new trip began.

        ``factors`` correct each region's demand. ``paid`` is the share of rewards that counts, and
        ``charged`` that of the cost of empty trips.
        """
        demand, periods = self._forecast(now_s, np.ones(self._size) if factors is None else factors)
        (steps, size), count, rides = supply.shape, demand.shape[1], self.rides
        kernel, step = self._kernel.reshape(-1, steps), np.arange(steps)[:, None]
        starts = step * size + np.append(rides.origin, self.empties.origin)
        ends = (self._classes[periods] * steps + step) * size
        ends += np.append(rides.destination, self.empties.destination)
        held = None if self._held is None else rides.of(self._held)[periods]
        terms = rides.of(self._willingness), self.loss_cost[rides.origin], held, paid
        empty_cost = self.empties.of(self.empty_costs) * charged
        stiffness = np.cumsum(self._by_origin(demand) + self._empty_slope, axis=0)
        scale = (buffer.give + 0.1 * stiffness / self.money) ** -0.5

        def respond(worth: Floats) -> tuple[float, TransientPlan]:
            ahead = np.cumsum(worth[::-1], axis=0)[::-1]
            cost = ahead.take(starts) - (kernel @ worth).take(ends)
            _, rewards, asking, carried, surplus = self._best_rides(cost[:, :count], *terms)
            gain = np.maximum(-cost[:, count:] - empty_cost, 0)
            trips = np.hstack([demand * carried, self._empty_slope * gain])
            ending = np.bincount(ends.ravel(), trips.ravel(), len(kernel) * size)
            leaving = np.bincount(starts.ravel(), trips.ravel(), supply.size).reshape(steps, size)
            idle = supply + kernel.T @ ending.reshape(-1, size) - np.cumsum(leaving, axis=0)
            value = np.vdot(demand, surplus) + np.vdot(trips[:, count:], gain) / 2
            lost = demand * (asking - carried)
            course = TransientPlan(trips[:, :count], rewards, lost, trips[:, count:], idle, worth)
            return float(value + np.vdot(worth, supply)), course

        def dual(scaled: Floats) -> tuple[float, Floats]:
            value, course = respond(scaled.reshape(scale.shape) * scale)
            kept, area = buffer.kept(course.worth)
            return value - area, ((course.idle - kept) * scale).ravel()

        start = np.zeros(scale.size) if guess is None else (guess / scale).ravel()
        options = {"maxiter": iterations, "ftol": 0, "gtol": _GAP_IN_TAXIS * scale.min()}
        found = minimize(dual, start, jac=True, bounds=Bounds(0), options=options)
        return respond(found.x.reshape(scale.shape) * scale)[1]

    def first_prices(self, now_s: float, worth: Floats) -> Floats:
        """Return the first step's price of every pair, also of those that are no arc."""
        period = self._forecast(now_s, np.ones(self._size))[1][0]
        classes = self._class_of(self._spans[period][2].ride_hours)
        returned = (self._kernel[:, 0] @ worth)[classes, np.arange(self._size)]
        held = None if self._held is None else self._held[period]
        cost = worth.sum(axis=0)[:, None] - returned
        return self._best_rides(cost, self._willingness, 0.0, held, 1.0)[0] * self._willingness

    def _best_rides(
        self,
        cost: Floats,
        willingness: Floats,
        loss_cost: Floats | float,
        held: Floats | None,
        paid: Floats | float,
    ) -> tuple[Floats, Floats, Floats, Floats, Floats]:
        """Return relative prices, rewards, the shares who ask and who ride, and the mean surplus.

        At the price cap demand may still exceed supply, and the riders beyond it are lost.
        """
        curve, welfare = self._curve, self._objective == "welfare"
        if self._objective == "throughput":
            surplus_share = self._smoothing.surplus_in_throughput
            best = (cost / paid - 1) / surplus_share if held is None else held
        elif held is None:
            best = cost / (paid * np.maximum(willingness, 1e-12))
            best = best if welfare else curve.valuation(best)
        relative = best.clip(*self._price_range) if held is None else held
        if self._objective == "throughput":
            reward = 1 + surplus_share * curve.valuation(relative)
        else:
            reward = willingness * (curve.valuation(relative) if welfare else relative)
        asking, stake = curve.share(relative), reward * paid - cost + loss_cost
        softness = self._smoothing.shedding_range * self.money
        lost = (stake / -softness).clip(0, 1)
        surplus = stake - lost * (stake + softness / 2 * lost) - loss_cost
        return relative, reward, asking, asking * (1 - lost), asking * surplus

    def _forecast(self, now_s: float, factors: Floats) -> tuple[Floats, Ints]:
        """Return the potential riders of each step and arc, and each step's main period."""
        edges_s = now_s + self.edges_hours * 3600
        seconds = np.array([np.diff(edges_s.clip(start, end)) for start, end, _ in self._spans])
        return seconds.T / 3600 @ self._rates * factors[self.rides.origin], seconds.argmax(axis=0)

    def _by_origin(self, by_arc: Floats) -> Floats:
        return np.array([np.bincount(self.rides.origin, row, self._size) for row in by_arc], float)

    def _class_of(self, hours: Floats) -> Ints:
        return np.searchsorted((self._means[1:] + self._means[:-1]) / 2, hours)


def _time_classes(hours: Floats) -> Floats:
    """Return the mean times that there are, or if they are many an even spread of them."""
    distinct = np.unique(hours.clip(min=1e-4))
    if len(distinct) <= _TIME_CLASSES:
        return distinct
    return np.geomspace(distinct[0], distinct[-1], _TIME_CLASSES)
