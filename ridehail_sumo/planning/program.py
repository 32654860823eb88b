"""The fluid program of section 1.3.1, in cvxpy.

With exponential demand it is an exponential-cone program, on which interior-point solvers stall
once there are thousands of pairs. It is solved by Newton's method instead: a few quadratic
programs, each built at the shares that the last one's shadow prices call for, until the duality
gap is closed. Linear demand takes one such program; throughput and fixed prices are linear.
"""

import warnings
from dataclasses import dataclass
from typing import Any, Literal

import cvxpy as cp
import numpy as np
from scipy import sparse

from ridehail_sumo.model.demand import CURVES, requests_per_hour
from ridehail_sumo.model.objectives import Payoffs
from ridehail_sumo.model.tables import Floats, ratio
from sumo_kit.errors import InputError

Relocation = Literal["any time", "at drop-off", "never"]

_NEGLIGIBLE = 1e-6
_TIE_BREAK = 1e-4
_GAP = 1e-9
_RESIDUAL = 1e-5
_FEW_TRIPS = 0.01
_NEWTON_STEPS = 60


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
    relocations = program.relocations()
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
        self._leaving = sparse.kron(sparse.eye(size), np.ones((1, size)), format="csr")
        self._entering = sparse.kron(np.ones((1, size)), sparse.eye(size), format="csr")
        self._least = np.zeros(size**2) if least is None else least.ravel() / self.flow_unit
        # Where relocation is free, a trace of cost picks the solution with the least of it.
        trace = _TIE_BREAK * np.maximum(market.relocation_hours / hours, 0.1)
        self._cost = np.maximum(payoffs.relocation_cost / self.money_unit, trace).ravel()
        self._hours_unit = hours

    def maximise(self, reward: Any, rides: Any, bounds: list[Any]) -> Floats:
        """Solve, and return what one more ride of each pair would cost the rest of the system."""
        never = self.relocation == "never"
        self._extra = cp.Constant(0 * self._cost) if never else cp.Variable(self._cost.size)
        empty = self._extra + self._least
        gains = self._entering - self._leaving
        ride_time = self.market.ride_hours.ravel() / self._hours_unit
        empty_time = self.market.relocation_hours.ravel() / self._hours_unit
        balance = gains @ (rides + empty) == 0
        mass = ride_time @ rides + empty_time @ empty <= 1 / (self.flow_unit * self._hours_unit)
        constraints = [balance, mass, *bounds, *([] if never else [self._extra >= 0])]
        if self.relocation == "at drop-off":
            constraints.append(self._leaving @ empty <= self._entering @ rides)
        self._solve(cp.Problem(cp.Maximize(reward - self._cost @ empty), constraints))
        cost: Floats = gains.T @ balance.dual_value + mass.dual_value * ride_time
        if self.relocation == "at drop-off":
            cost -= self._entering.T @ constraints[-1].dual_value
        return cost

    def relocations(self) -> Floats:
        """Return the empty trips of the last solution, without the solver's rounding."""
        extra = np.where(self._extra.value > _NEGLIGIBLE, self._extra.value, 0)
        flows: Floats = ((extra + self._least) * self.flow_unit).reshape(self._leaving.shape[0], -1)
        np.fill_diagonal(flows, 0)
        return flows

    def _solve(self, problem: Any) -> None:
        options: dict[str, Any] = {"solver": "SCIPY"}
        if not problem.objective.expr.is_affine():
            options = {"solver": "CLARABEL", "tol_gap_abs": 1e-10, "tol_gap_rel": 1e-10}
        try:
            with warnings.catch_warnings(action="ignore"):
                problem.solve(**options)
        except cp.SolverError as error:
            raise _unsolved(self.market.name, "the solver gave up") from error
        if problem.status == cp.INFEASIBLE and self._least.any():
            raise InputError(
                f"{self.market.name}: too few rides end in some region to send taxis on round the "
                "cycle at drop-off. Lower --cycle-share, or set it to 0."
            )
        if problem.status != cp.OPTIMAL:
            raise _unsolved(self.market.name, f"solver status {problem.status}")


def _choose_prices(program: _Program, payoffs: Payoffs) -> tuple[Floats, Floats]:
    market = payoffs.market
    potential = market.potential_demand_per_hour / market.fleet
    weight = potential.ravel() / program.flow_unit
    share = cp.Variable(weight.size)
    rides, bounds = cp.multiply(weight, share), [share >= 0, share <= 1]
    if payoffs.objective == "throughput":
        program.maximise(cp.sum(rides), rides, bounds)
    else:
        _newton(program, payoffs, share, weight, bounds)
    shares = np.minimum(share.value, 1).reshape(potential.shape)
    offered = (potential > 0) & (shares > _NEGLIGIBLE)
    relative = CURVES[market.demand_curve].price(np.where(offered, shares, 1))
    prices = np.where(offered, relative * market.willingness_to_pay, np.inf)
    return prices, np.where(offered, potential * shares, 0)


def _newton(
    program: _Program, payoffs: Payoffs, share: Any, weight: Floats, bounds: list[Any]
) -> None:
    curve, welfare = CURVES[payoffs.market.demand_curve], payoffs.objective == "welfare"
    willingness = payoffs.market.willingness_to_pay.ravel() / program.money_unit
    worth = weight * willingness

    def surplus(shares: Floats, cost: Floats) -> Floats:
        price = curve.price(shares)
        return worth * shares * ((curve.valuation(price) if welfare else price) - cost)

    anchor = np.full(weight.size, min(0.5, weight.size / weight.sum()))
    for _ in range(_NEWTON_STEPS):
        slope, curvature = curve.derivatives(anchor, welfare=welfare)
        linear = (worth * (slope - curvature * anchor)) @ share
        model = linear + cp.sum(cp.multiply(worth * curvature / 2, cp.square(share)))
        cost = ratio(program.maximise(model, cp.multiply(weight, share), bounds), willingness)
        # On both curves the best price is the cost (welfare), or the mean valuation above it.
        best_price = np.maximum(cost if welfare else curve.valuation(cost), 0)
        best, found = (np.clip(s, _NEGLIGIBLE, 1) for s in (curve.share(best_price), share.value))
        if np.sum(surplus(best, cost) - surplus(found, cost)) <= _GAP * (worth @ found):
            return
        anchor = np.clip(best, anchor / 8, anchor * 8)
    raise _unsolved(payoffs.market.name, f"a duality gap is left after {_NEWTON_STEPS} steps")


def _choose_availability(program: _Program, payoffs: Payoffs, requests: Floats) -> Floats:
    """At fixed prices a region serves one share of all its requests, first come first served."""
    market = payoffs.market
    assert market.fixed_prices is not None
    rewards = payoffs.reward(market.fixed_prices, market.willingness_to_pay)
    waiting_saved = payoffs.waiting_cost_per_hour * market.patience_min / 60
    weight = requests / program.flow_unit
    worth = np.sum(weight * (rewards + waiting_saved[:, None]), axis=1) / program.money_unit
    served = cp.Variable(len(market.regions))
    rides = sparse.block_diag([row[:, None] for row in weight], format="csr") @ served
    program.maximise(worth @ served, rides, [served >= 0, served <= 1])
    flows: Floats = requests * np.where(served.value > 1e-12, served.value, 0).clip(max=1)[:, None]
    return flows


def _unsolved(name: str, symptom: str) -> InputError:
    return InputError(
        f"{name}: the fluid program could not be solved accurately ({symptom}). Look for demand, "
        "times or sums of money that are many orders of magnitude apart, and check their units."
    )
