"""The policy ``proportional``: keep spare taxis spread like demand, at the least driving."""

import numpy as np
from scipy import sparse
from scipy.optimize import linprog

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Floats, Ints
from ridehail_sumo.policies.interface import FleetState, Orders, spare_taxis
from ridehail_sumo.policies.planned import PricesOnly


class Proportional(PricesOnly):
    """Prices are those of the steady state. A taxi that is relocating counts where it will be."""

    def __init__(self, plan: Plan, forecast: Market) -> None:
        super().__init__(plan)
        assert plan.review_s
        self._forecast, self._review_s = forecast, plan.review_s

    def review(self, state: FleetState) -> Orders:
        """Move idle taxis from regions above their share to those below it."""
        steady = super().review(state)
        demand = self._plans[self._period(state.time_s)].rides_per_vehicle_hour.sum(axis=1)
        spare = spare_taxis(state)
        moves = None
        if demand.any():
            # Rounding the running total gives whole targets that add up to the spare taxis.
            totals = np.round(np.cumsum(demand) / demand.sum() * max(spare.sum(), 0))
            excess = spare - np.diff(totals, prepend=0).astype(int)
            hours = self._forecast.spans(state.time_s)[0][2].relocation_hours
            moves = cheapest_moves(excess.clip(0, state.idle), (-excess).clip(min=0), hours)
        next_s = min(steady.next_review_s, state.time_s + self._review_s)
        return Orders(steady.prices, max(next_s, state.time_s + 1), moves)


def cheapest_moves(offered: Ints, wanted: Ints, hours: Floats) -> Ints:
    """Move as many taxis as are both offered and wanted, by a minimum-cost flow."""
    moves = np.zeros(hours.shape, dtype=np.int64)
    senders, receivers = offered.nonzero()[0].tolist(), wanted.nonzero()[0].tolist()
    if not senders or not receivers:
        return moves
    give, take = offered[senders], wanted[receivers]
    sums = sparse.vstack(
        [
            sparse.kron(sparse.eye(len(give)), np.ones((1, len(take)))),
            sparse.kron(np.ones((1, len(give))), sparse.eye(len(take))),
        ]
    )
    # Every move gains more than any costs, so as many are made as can be. The optimum is whole.
    costs = hours[np.ix_(senders, receivers)] - 2 * hours.max()
    found = linprog(costs.ravel(), A_ub=sums, b_ub=np.append(give, take), method="highs-ds")
    moves[np.ix_(senders, receivers)] = found.x.round().reshape(costs.shape)
    return moves
