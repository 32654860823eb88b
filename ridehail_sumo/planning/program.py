"""The fluid program of section 1.3.1.

Under throughput, and at fixed prices, it is a linear program, for HiGHS. Otherwise it is concave,
and is solved by its shadow prices.
"""

from dataclasses import dataclass
from typing import Any, Literal

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from ridehail_sumo.model.demand import CURVES, requests_per_hour
from ridehail_sumo.model.objectives import Payoffs
from ridehail_sumo.model.tables import Floats
from ridehail_sumo.planning.shadow_prices import Response, above_zero, balance
from sumo_kit.errors import InputError

Relocation = Literal["any time", "at drop-off", "never"]

_NEGLIGIBLE = 1e-6
_TIE_BREAK = 1e-4
_RESIDUAL = 1e-5
_FEW_TRIPS = 0.01
_MANY_FLOWS = 5000


@dataclass(frozen=True)
class Flows:
    """A steady state, in trips per vehicle-hour. A pair that is not on offer has price inf."""

    prices: Floats
    rides: Floats
    relocations: Floats
    utility: float
    busy_share: float


def solve_flows(
    payoffs: Payoffs, relocation: Relocation = "any time", least_relocations: Floats | None = None
) -> Flows:
    """Find the steady state of highest utility, and check it against the constraints."""
    market = payoffs.market
    program = _Program(payoffs, relocation, least_relocations)
    if market.fixed_prices is None:
        prices, rides = _choose_prices(program, payoffs)
        waiting = np.zeros(len(market.regions))
    else:
        prices = np.where(market.potential_demand_per_hour > 0, market.fixed_prices, np.inf)
        requests = requests_per_hour(market, prices) / market.fleet
        rides = _choose_availability(program, payoffs, requests)
        waiting = (requests - rides).sum(axis=1) * market.patience_min / 60
    relocations = program.relocation_flows
    rewards = payoffs.reward(np.where(rides > 0, prices, 0), market.willingness_to_pay)
    utility = np.sum(rides * rewards - relocations * payoffs.relocation_cost)
    busy = np.sum(rides * market.ride_hours + relocations * market.relocation_hours)
    check_residuals(rides + relocations, float(busy), market.name)
    return Flows(
        prices=prices,
        rides=rides,
        relocations=relocations,
        utility=float(utility - waiting @ payoffs.waiting_cost_per_hour),
        busy_share=1.0 if busy > 1 - _RESIDUAL else float(busy),
    )


def check_residuals(trips: Floats, busy_share: float, name: str) -> None:
    """Refuse a solution in which regions gain or lose taxis, or which needs too many."""
    imbalance = np.abs(trips.sum(axis=0) - trips.sum(axis=1)).max()
    if not (imbalance <= _RESIDUAL * max(trips.sum(), _FEW_TRIPS) and busy_share <= 1 + _RESIDUAL):
        raise _unsolved(name, f"flow imbalance {imbalance:.2g}, busy share {busy_share:.6f}")


class _Program:
    """The constraints that all cases share, scaled so that flows and rewards are near one."""

    def __init__(self, payoffs: Payoffs, relocation: Relocation, least: Floats | None) -> None:
        self.market = market = payoffs.market
        self.relocation = relocation
        size, potential = len(market.regions), market.potential_demand_per_hour
        hours = np.average(market.ride_hours, weights=potential)
        self.flow_unit = min(potential.sum() / market.fleet, 1 / hours) / size**2
        self.money_unit = 1.0
        if payoffs.objective != "throughput":
            self.money_unit = np.average(market.willingness_to_pay, weights=potential)
        self.relocation_flows = np.zeros((size, size)) if least is None else least.copy()
        self._has_cycle, self._hours_unit = bool(self.relocation_flows.any()), hours
        self.pairs = np.nonzero(potential)
        self.rides = self._columns(self.pairs, market.ride_hours, has_rider=True)
        between = np.nonzero(~np.eye(size, dtype=bool))
        empty = self._columns(between, market.relocation_hours, has_rider=False)
        # The equations are each region's balance, the fleet's time, and any limits at drop-off.
        self._totals = -(empty @ self.relocation_flows[between]) / self.flow_unit
        self._totals[size] += 1 / (self.flow_unit * hours)
        allowed = slice(0 if relocation == "never" else None)
        self._arcs = between[0][allowed], between[1][allowed]
        slack = sparse.eye(len(self._totals), format="csr")[:, size:]
        self._others = sparse.hstack([empty[:, allowed], slack], format="csr")
        # Where relocation is free, a trace of cost picks the solution with the least of it.
        trace = _TIE_BREAK * np.maximum(market.relocation_hours / hours, 0.1)
        cost = np.maximum(payoffs.relocation_cost / self.money_unit, trace)[self._arcs]
        self._costs = np.append(cost, np.zeros(slack.shape[1]))

    def maximise_linear(self, rewards: Floats, columns: Any, most: Floats) -> Floats:
        """Return the best amounts, from 0 to the most, of some mixes of rides."""
        upper = np.append(most, np.full(len(self._costs), np.inf))
        found = linprog(
            np.append(-rewards, self._costs),
            A_eq=sparse.hstack([columns, self._others]),
            b_eq=self._totals,
            bounds=np.column_stack([np.zeros_like(upper), upper]),
            method="highs-ipm" if len(upper) > _MANY_FLOWS else "highs",
        )
        if not found.success:
            raise self._failure(f"the solver says: {found.message}")
        self._keep(found.x[len(most) :])
        return np.asarray(found.x[: len(most)])

    def maximise_concave(self, respond: Response) -> Floats:
        """Return the best ride flows, given how they answer to their costs."""
        start = (np.arange(len(self._totals)) >= len(self.market.regions)).astype(float)
        found = balance(respond, self.rides, self._others, self._costs, self._totals, start)
        if found is None:
            raise self._failure("a duality gap is left")
        self._keep(found[1])
        return found[0]

    def _columns(self, pairs: tuple[Any, ...], hours: Floats, *, has_rider: bool) -> Any:
        """Return what a trip of each pair adds to each equation."""
        (origin, destination), size = pairs, len(hours)
        ones, limited = np.ones(len(origin)), self.relocation == "at drop-off"
        entries = [
            (origin, ones),
            (destination, -ones),
            (0 * origin + size, hours[pairs] / self._hours_unit),
        ]
        if limited:
            entries.append(
                (size + 1 + destination, -ones) if has_rider else (size + 1 + origin, ones)
            )
        rows, values = map(np.concatenate, zip(*entries, strict=True))
        places = (
            rows.astype(np.int32),
            np.tile(np.arange(len(origin), dtype=np.int32), len(entries)),
        )
        return sparse.csr_matrix((values, places), shape=(size + 1 + size * limited, len(origin)))

    def _keep(self, others: Floats) -> None:
        """Add a solution's empty trips, without the solver's rounding."""
        extra = others[: len(self._arcs[0])]
        self.relocation_flows[self._arcs] += (
            np.where(extra > _NEGLIGIBLE, extra, 0) * self.flow_unit
        )

    def _failure(self, symptom: str) -> InputError:
        if self._has_cycle and self.relocation == "at drop-off":
            return InputError(
                f"{self.market.name}: too few rides end in some region to send taxis on round the "
                "cycle at drop-off. Lower --cycle-share, or set it to 0."
            )
        return _unsolved(self.market.name, symptom)


def _choose_prices(program: _Program, payoffs: Payoffs) -> tuple[Floats, Floats]:
    market, curve = payoffs.market, CURVES[payoffs.market.demand_curve]
    potential = market.potential_demand_per_hour / market.fleet
    weight, welfare = potential[program.pairs] / program.flow_unit, payoffs.objective == "welfare"
    willingness = market.willingness_to_pay[program.pairs] / program.money_unit

    def respond(cost: Floats, barrier: float) -> tuple[Floats, Floats]:
        # On both curves the best price is the cost (welfare), or the mean valuation above it.
        best = cost / willingness if welfare else curve.valuation(cost / willingness)
        price, priced = above_zero(best, barrier)
        share, asked = curve.share(price), np.ones(1)
        if market.demand_curve == "linear":
            share, asked = above_zero(1 - price / 2, barrier)
        curvature = curve.curvature(share.clip(min=1e-300), welfare=welfare)
        return weight * share, -weight / willingness / curvature * priced * asked

    if payoffs.objective == "throughput":
        flows = program.maximise_linear(np.ones_like(weight), program.rides, weight)
    else:
        flows = program.maximise_concave(respond)
    shares = np.zeros_like(potential)
    shares[program.pairs] = np.minimum(flows / weight, 1) * (
        flows > _NEGLIGIBLE * weight.clip(max=1)
    )
    offered = shares > 0
    relative = curve.price(np.where(offered, shares, 1))
    prices = np.where(offered, relative * market.willingness_to_pay, np.inf)
    return prices, np.where(offered, potential * shares, 0)


def _choose_availability(program: _Program, payoffs: Payoffs, requests: Floats) -> Floats:
    """At fixed prices a region serves one share of all its requests, first come first served."""
    market = payoffs.market
    assert market.fixed_prices is not None
    rewards = payoffs.reward(market.fixed_prices, market.willingness_to_pay)
    waiting_saved = payoffs.waiting_cost_per_hour * market.patience_min / 60
    weight = requests / program.flow_unit
    worth = np.sum(weight * (rewards + waiting_saved[:, None]), axis=1) / program.money_unit
    origin = program.pairs[0]
    by_origin = weight[program.pairs], (np.arange(len(origin)), origin)
    columns = program.rides @ sparse.csr_matrix(by_origin, shape=(len(origin), len(worth)))
    served = program.maximise_linear(worth, columns, np.ones_like(worth))
    flows: Floats = requests * np.where(served > 1e-12, served, 0).clip(max=1)[:, None]
    return flows


def _unsolved(name: str, symptom: str) -> InputError:
    return InputError(
        f"{name}: the fluid program could not be solved accurately ({symptom}). Look for demand, "
        "times or sums of money that are many orders of magnitude apart, and check their units."
    )
