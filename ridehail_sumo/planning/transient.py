"""The transient fluid program: prices and empty trips for the steps ahead, from a given state.

It maximises utility over a horizon, less a penalty wherever a region's idle taxis fall below a
buffer; the penalty stands for the waits that chance causes. Given what an idle taxi is worth in
each region and step, the best price and empty flow of every pair have closed forms. So the dual
program is solved, which has only regions times steps unknowns.
"""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy.optimize import Bounds, minimize

from ridehail_sumo.model.demand import CURVES
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.objectives import Objective, Payoffs
from ridehail_sumo.model.tables import Floats, ratio
from ridehail_sumo.planning.arrivals import arrived_by_step

_STEP_GROWTH = 1.25
_HORIZON_IN_RIDES = 8
_BUFFER_DEVIATIONS = 1.5
# Three small concave terms make the optimum unique, and the dual smooth.
_EMPTY_FLOW_PER_GAIN = 5.0
_SHEDDING_RANGE = 0.5
_SURPLUS_IN_THROUGHPUT = 0.2
_MOST_ITERATIONS = 400
_GAP_IN_TAXIS = 0.05


@dataclass(frozen=True)
class TransientPlan:
    """A solution by step. ``worth[u, j]`` is the value of one more idle taxi during step u."""

    prices: Floats
    rides: Floats
    relocations: Floats
    idle: Floats
    worth: Floats


class TransientProgram:
    """The program for one forecast. Tables are indexed by step, origin and destination.

    ``price_range`` is in multiples of each pair's mean willingness to pay, and ``shape`` is that
    of the gamma distribution of trip times.
    """

    def __init__(
        self,
        forecast: Market,
        objective: Objective,
        first_step_s: float,
        price_range: tuple[float, float],
        shape: float,
    ) -> None:
        self.shape, self._objective, self._spans = shape, objective, forecast.spans()
        self._curve, self._payoffs = CURVES[forecast.demand_curve], Payoffs(forecast, objective)
        self._willingness = forecast.willingness_to_pay
        self._price_range: tuple[float | Floats, float | Floats] = price_range
        if forecast.fixed_prices is not None:
            self._price_range = (ratio(forecast.fixed_prices, self._willingness),) * 2
        demand = np.sum([part.potential_demand_per_hour for *_, part in self._spans], axis=0)
        ride_hours = float(np.average(forecast.ride_hours, weights=demand))
        self._money = 1.0
        if objective != "throughput":
            self._money = float(np.average(self._willingness, weights=demand))
        longest = max(part.relocation_hours.max() for *_, part in self._spans)
        self.edges_hours = _edges(first_step_s / 3600, max(_HORIZON_IN_RIDES * ride_hours, longest))
        self._widths = np.diff(self.edges_hours)
        trace = 0.02 * self._money * forecast.relocation_hours / ride_hours
        self._empty_cost = np.maximum(self._payoffs.relocation_cost, trace)
        flow = _EMPTY_FLOW_PER_GAIN * forecast.fleet / len(demand) / ride_hours / self._money
        self._empty_slope = flow * self._widths[:, None, None] * (1 - np.eye(len(demand)))
        patience, waiting = forecast.patience_min / 60, self._payoffs.waiting_cost_per_hour
        self._loss_cost = (waiting * patience)[:, None]
        # With no taxi to spare a queue forms half of the time, and each rider in it may be lost.
        queue_cost = (waiting + self._money / patience.clip(min=ride_hours / 4)) / 2
        self._shortage_cost = np.outer(self._widths, queue_cost.clip(min=self._money / ride_hours))
        self._reaction_hours = ride_hours
        self._kernel = lru_cache(maxsize=len(self._widths))(self._kernel_of)

    def solve(self, now_s: float, supply: Floats, guess: Floats | None = None) -> TransientPlan:
        """Plan from ``supply[u, j]``: the idle taxis at step u's end if no new trip began."""
        demand, kernel = self._forecast(now_s)
        steps, size = supply.shape
        usual = demand.sum(axis=2) * self._curve.share(np.ones(1)) / self._widths[:, None]
        exposed = np.minimum(self.edges_hours[1:], self._reaction_hours)[:, None]
        buffer = _BUFFER_DEVIATIONS * np.sqrt(2 * usual * exposed)
        give = np.maximum(buffer, 0.1) / self._shortage_cost
        stiffness = np.cumsum(demand.sum(axis=2) + self._empty_slope.max(axis=2), axis=0)
        scale = (give + 0.1 * stiffness / self._money) ** -0.5

        def respond(worth: Floats) -> tuple[float, TransientPlan]:
            ahead = np.cumsum(worth[::-1], axis=0)[::-1]
            returned = (kernel @ worth.T[:, :, None]).reshape(size, 2, steps, size)
            ride_cost, empty_cost = ahead[:, :, None] - returned.transpose(1, 2, 3, 0)
            prices, shares, surplus = self._best_rides(ride_cost)
            gain = np.maximum(-empty_cost - self._empty_cost, 0)
            trips = np.stack([demand * shares, self._empty_slope * gain])
            arriving = (trips.transpose(3, 0, 1, 2).reshape(size, 1, -1) @ kernel)[:, 0].T
            idle = supply + arriving - np.cumsum(trips.sum(axis=(0, 3)), axis=0)
            value = np.vdot(demand, surplus) + np.vdot(trips[1], gain) / 2
            value += np.vdot(worth, supply - buffer + give * worth / 2)
            return float(value), TransientPlan(prices, trips[0], trips[1], idle, worth)

        def dual(scaled: Floats) -> tuple[float, Floats]:
            value, course = respond(scaled.reshape(scale.shape) * scale)
            return value, ((course.idle - buffer + give * course.worth) * scale).ravel()

        start = np.zeros(scale.size) if guess is None else (guess / scale).ravel()
        options = {"maxiter": _MOST_ITERATIONS, "ftol": 0, "gtol": _GAP_IN_TAXIS * scale.min()}
        found = minimize(dual, start, jac=True, bounds=Bounds(0), options=options)
        return respond(found.x.reshape(scale.shape) * scale)[1]

    def _best_rides(self, cost: Floats) -> tuple[Floats, Floats, Floats]:
        """Return prices, the share of potential riders carried, and the surplus on each of them.

        At the price cap demand may still exceed supply, and the riders beyond it are lost.
        """
        curve, willingness = self._curve, self._willingness
        if self._objective == "throughput":
            relative = np.clip((cost - 1) / _SURPLUS_IN_THROUGHPUT, *self._price_range)
            reward = 1 + _SURPLUS_IN_THROUGHPUT * curve.valuation(relative)
        else:
            best, welfare = ratio(cost, willingness), self._objective == "welfare"
            relative = np.clip(best if welfare else curve.valuation(best), *self._price_range)
            reward = willingness * (curve.valuation(relative) if welfare else relative)
        asking, stake = curve.share(relative), reward - cost + self._loss_cost
        softness = _SHEDDING_RANGE * self._money
        lost = np.clip(-stake / softness, 0, 1)
        surplus = (1 - lost) * stake - softness * lost**2 / 2 - self._loss_cost
        return relative * willingness, asking * (1 - lost), asking * surplus

    def _forecast(self, now_s: float) -> tuple[Floats, Floats]:
        """Return the potential riders of each step, and the arrival shares of its trips."""
        edges_s = now_s + self.edges_hours * 3600
        seconds = np.array([np.diff(edges_s.clip(start, end)) for start, end, _ in self._spans])
        hours = seconds / 3600
        rates = np.array([part.potential_demand_per_hour for *_, part in self._spans])
        periods = hours.argmax(axis=0)
        rows = [self._kernel(period)[:, :, step] for step, period in enumerate(periods)]
        kernel = np.stack(rows, axis=2)
        return np.tensordot(hours.T, rates, 1), kernel.reshape(len(kernel), -1, len(rows))

    def _kernel_of(self, period: int) -> Floats:
        part = self._spans[period][2]
        means = part.ride_hours, part.relocation_hours
        return np.stack([arrived_by_step(m, self.edges_hours, self.shape) for m in means], axis=1)


def _edges(first: float, horizon: float) -> Floats:
    """Lay out steps that grow longer, for the far future needs less detail."""
    edges = [0.0, first]
    while edges[-1] < horizon or len(edges) < 4:
        edges.append(edges[-1] + (edges[-1] - edges[-2]) * _STEP_GROWTH)
    return np.array(edges)
