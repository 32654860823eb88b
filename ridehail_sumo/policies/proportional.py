"""The policy ``proportional``: keep spare taxis spread like demand, at the least driving."""

import networkx as nx
import numpy as np

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Floats, Ints
from ridehail_sumo.policies.interface import FleetState, Orders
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
        coming = [trip.destination for trip in state.trips if not trip.has_rider]
        spare = state.idle - state.waiting + np.bincount(coming, minlength=demand.size)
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
    graph = nx.DiGraph()
    graph.add_edges_from(("from", i, {"capacity": int(offered[i])}) for i in senders)
    graph.add_edges_from((j, "to", {"capacity": int(wanted[j])}) for j in receivers)
    graph.add_weighted_edges_from(
        (i, j, round(hours[i, j] * 3600)) for i in senders for j in receivers
    )
    flows = nx.max_flow_min_cost(graph, "from", "to")
    for sender in senders:
        moves[sender, receivers] = [flows[sender][receiver] for receiver in receivers]
    return moves
