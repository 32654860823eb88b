"""The cycle constraint of section 1.4.1, which gives idle taxis a way out of every region."""

import itertools

import networkx as nx
import numpy as np

from ridehail_sumo.model.tables import Floats

_EXACT_UP_TO = 9


def short_cycle(hours: Floats) -> list[int]:
    """Order the regions in a round trip: the shortest for up to nine, else by Christofides."""
    size = len(hours)
    if size <= _EXACT_UP_TO:
        tours = np.array([(0, *rest) for rest in itertools.permutations(range(1, size))])
    else:
        graph = nx.from_numpy_array((hours + hours.T) * (1 - np.eye(size)))
        tour = nx.approximation.christofides(graph)[:-1]
        tours = np.array([tour, tour[::-1]])
    lengths = hours[tours, np.roll(tours, -1, axis=1)].sum(axis=1)
    return [int(region) for region in tours[lengths.argmin()]]


def cycle_flows(cycle: list[int], hours: Floats, share: float) -> Floats:
    """Return the even flow, per vehicle-hour, that keeps a share of the fleet on the cycle."""
    flows = np.zeros_like(hours)
    legs = cycle, np.roll(cycle, -1)
    flows[legs] = share / hours[legs].sum()
    return flows
