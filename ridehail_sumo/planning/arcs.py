"""The pairs of regions that the transient program plans with: all in a town, and some in a city."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats, Ints, ratio, row_shares

_RIDES_FROM_A_REGION = 24
_NEIGHBOURS, _FARTHER = 8, 8
_BALANCING_ROUNDS = 20


@dataclass(frozen=True)
class Arcs:
    """Pairs of regions, by origin."""

    origin: Ints
    destination: Ints

    @classmethod
    def where(cls, marked: np.ndarray) -> Self:
        """Return the pairs at which a table is not zero."""
        return cls(*np.nonzero(marked))

    def of(self, table: Floats) -> Floats:
        """Return these pairs' values, from a table or from each of a stack of them."""
        return table[..., self.origin, self.destination]


def ride_arcs(demand: Floats) -> tuple[Arcs, Floats]:
    """Return the pairs that stand for the demand, by period and pair, and their demand by period.

    A region with many destinations keeps a sample of them, drawn in proportion to their demand.
    These carry all that leaves each region and enters it.
    """
    pooled = demand.sum(axis=0)
    many = np.count_nonzero(pooled, axis=1) > _RIDES_FROM_A_REGION
    if not many.any():
        arcs = Arcs.where(pooled)
        return arcs, arcs.of(demand)
    offsets = np.random.default_rng(0).random((len(pooled), 1))
    draws = np.floor(np.cumsum(row_shares(pooled), axis=1) * _RIDES_FROM_A_REGION + offsets)
    kept = np.diff(draws, prepend=0) * pooled.sum(axis=1, keepdims=True) / _RIDES_FROM_A_REGION
    kept = np.where(many[:, None], kept, pooled)
    for destination in np.flatnonzero(kept.sum(axis=0) == 0):
        origin = pooled[:, destination].argmax()
        kept[origin, destination] = pooled[origin, destination]
    arcs, rates = Arcs.where(kept), []
    for table in demand:
        own = arcs.of(kept)
        for ends, totals in [
            (arcs.destination, table.sum(0)),
            (arcs.origin, table.sum(1)),
        ] * _BALANCING_ROUNDS:
            own = own * ratio(totals, np.bincount(ends, own, len(table)).astype(float))[ends]
        rates.append(own)
    return arcs, np.array(rates)


def relocation_arcs(market: Market, demand: Floats, planned: Floats | None = None) -> Arcs:
    """Link each region with its neighbours, some farther off, and those of a steady plan."""
    size, hours = len(market.regions), market.relocation_hours
    linked = ~np.eye(size, dtype=bool)
    if size <= _RIDES_FROM_A_REGION + 1:
        return Arcs.where(linked)
    nearest = np.argsort(np.where(linked, hours, np.inf), axis=1)
    chosen = np.zeros_like(linked) if planned is None else planned > 1e-3 * planned.max()
    regions, requests = np.arange(size)[:, None], demand.sum(axis=(0, 2))
    chosen[regions, nearest[:, :_NEIGHBOURS]] = chosen[nearest[:, :_NEIGHBOURS], regions] = True
    # Beyond the neighbours, the busiest region in each of some ever wider rings.
    rings = np.unique(np.geomspace(_NEIGHBOURS, size - 1, _FARTHER + 1).astype(int))
    for ring in np.split(nearest, rings, axis=1)[1:-1]:
        chosen[regions, np.take_along_axis(ring, requests[ring].argmax(axis=1)[:, None], 1)] = True
    return Arcs.where(chosen & linked)
