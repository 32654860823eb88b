"""The most that a fluid fleet earns in one run: from the even, idle start to the known end."""

import numpy as np

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.objectives import Objective, Payoffs
from ridehail_sumo.planning.transient import Buffer, Smoothing, TransientProgram
from sumo_kit.threads import one_thread

_STEP_HOURS = 1 / 30
_STEPS_IN_A_TOWN, _STEPS_IN_A_CITY, _TOWN = 60, 24, 25
_SMOOTHING = Smoothing(empty_flow_per_gain=20, shedding_range=0.05, surplus_in_throughput=0.02)
_ANY_PRICE = (0.0, 20.0)
_ITERATIONS = 600


def transient_optimum(
    market: Market, objective: Objective, hours: float, warm_up_hours: float, shape: float
) -> float:
    """Return utility per vehicle-hour after the warm-up, with no chance and perfect foresight.

    Trip times are gamma-distributed with ``shape``. A ride that ends after the run earns nothing.
    """
    size = len(market.regions)
    most = _STEPS_IN_A_TOWN if size <= _TOWN else _STEPS_IN_A_CITY
    even = np.linspace(0, hours, int(np.clip(hours / _STEP_HOURS, 4, most)) + 1)
    even[1 + np.abs(even[1:-1] - warm_up_hours).argmin()] = warm_up_hours or even[1]
    program = TransientProgram(market, objective, even, _ANY_PRICE, shape, _SMOOTHING)
    idle = np.bincount(np.arange(market.fleet) % size, minlength=size)
    supply, first = (
        np.tile(idle, (len(even) - 1, 1)).astype(float),
        np.searchsorted(even, warm_up_hours),
    )
    no_buffer = Buffer(0 * supply, np.ones_like(supply), 0 * supply)
    ended = program.arrived(0)
    paid = ended[:, :, -1].clip(min=1e-6)
    with one_thread():
        course = program.solve(0, supply, no_buffer, _ITERATIONS, paid=paid)
    counted = paid - (ended[:, :, first - 1] if first else 0)
    rewards = 1.0 if objective == "throughput" else course.rewards
    costs = course.relocations[first:] @ program.empties.of(
        Payoffs(market, objective).relocation_cost
    )
    waiting = course.lost[first:] @ program.loss_cost[program.rides.origin]
    utility = np.sum(course.rides * rewards * counted) - costs.sum() - waiting.sum()
    return float(utility / market.fleet / (hours - warm_up_hours))
