"""Maximise a concave reward over many flows that are tied by few equations.

The fluid program has a flow for every pair of regions, and an equation for every region. Given the
equations' shadow prices each pair's best ride flow has a closed form, so Newton's method works on
those prices alone, with a barrier that keeps every empty trip from being profitable. General
solvers factorise a system with a row for each flow, and take some hundred times as long on a city.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from scipy.linalg import LinAlgError, cho_factor, cho_solve

from ridehail_sumo.model.tables import Floats
from sumo_kit.threads import one_thread

Response = Callable[[Floats, float], tuple[Floats, Floats]]
"""From the cost of each ride and the barrier to the best flow, and how fast it falls with cost."""

_NEWTON_STEPS = 300
_LAST_BARRIER, _IMBALANCE = 1e-11, 5e-7
_ROUNDING = 1e-3
_TO_THE_BOUNDARY = 0.995


def balance(
    respond: Response, rides: Any, others: Any, costs: Floats, totals: Floats, start: Floats
) -> tuple[Floats, Floats] | None:
    """Solve ``rides @ r + others @ e = totals``, where e is at least 0 and costs ``costs``.

    Return r and e, or None if the duality gap does not close. At the prices
    ``start``, every other flow must make a loss.
    """
    of_rides, of_others = rides.T.tocsr(), others.T.tocsr()
    cost, loss, barrier = of_rides @ start, costs + of_others @ start, 1.0
    flows = barrier / loss
    with one_thread(), np.errstate(all="ignore"):
        for _ in range(_NEWTON_STEPS):
            best, falling = respond(cost, barrier)
            missing = rides @ best - totals
            imbalance = np.abs(missing + others @ flows).max() / max(best.sum(), 10)
            centred = np.max(flows * loss) <= 10 * barrier
            if centred and barrier <= _LAST_BARRIER and imbalance <= _IMBALANCE:
                return best, flows
            if centred and imbalance <= max(barrier**0.5 / 10, _IMBALANCE):
                barrier = max(barrier / 20, _LAST_BARRIER)
            curvature = (
                rides.multiply(falling) @ of_rides + others.multiply(flows / loss) @ of_others
            )
            downhill = missing + others @ (barrier / loss)
            if (step := _solved(curvature.toarray(), downhill)) is None:
                return None
            cost_step, loss_step = of_rides @ step, of_others @ step
            length = _longest(loss, loss_step)
            for _ in range(60):
                slope = totals @ step - respond(cost + length * cost_step, barrier)[0] @ cost_step
                slope -= np.sum(barrier * loss_step / (loss + length * loss_step))
                if slope <= 0.5 * (downhill @ step) + _LAST_BARRIER:
                    break
                length /= 2
            flow_step = (barrier - flows * loss_step) / loss - flows
            cost, loss = cost + length * cost_step, loss + length * loss_step
            flows = flows + _longest(flows, flow_step) * flow_step
    return None


def above_zero(values: Floats, barrier: float) -> tuple[Floats, Floats]:
    """Return max(values, 0) with its corner rounded as a barrier rounds it, and its slope."""
    root = np.sqrt(values**2 + 4 * _ROUNDING * barrier)
    rounded = np.where(
        values > 0, (values + root) / 2, 2 * _ROUNDING * barrier / (root + np.abs(values))
    )
    return rounded, rounded / root


def _longest(values: Floats, step: Floats) -> float:
    """Return how much of a step keeps the values above zero."""
    return float(1 / max(1, np.max(-step / values) / _TO_THE_BOUNDARY))


def _solved(matrix: Floats, right: Floats) -> Floats | None:
    """Solve a system that is singular where a price has no effect, such as their common level."""
    scale = np.sqrt(matrix.diagonal() + 1e-12)
    for ridge in 1e-14, 1e-12, 1e-10:
        try:
            factors = cho_factor(matrix / np.outer(scale, scale) + ridge * np.eye(len(right)))
            return np.asarray(cho_solve(factors, right / scale) / scale)
        except (LinAlgError, ValueError):
            continue
    return None
