"""The cycle constraint of section 1.4.1, which gives idle taxis a way out of every region."""

import itertools

import numpy as np

from ridehail_sumo.model.tables import Floats

_EXACT_UP_TO = 9


def short_cycle(hours: Floats) -> list[int]:
    """Order the regions in a round trip: the shortest for up to nine, else by 2-opt."""
    size = len(hours)
    if size <= _EXACT_UP_TO:
        tours = np.array([(0, *rest) for rest in itertools.permutations(range(1, size))])
    else:
        tour = _two_opt(hours + hours.T)
        tours = np.array([tour, tour[::-1]])
    lengths = hours[tours, np.roll(tours, -1, axis=1)].sum(axis=1)
    return [int(region) for region in tours[lengths.argmin()]]


def _two_opt(hours: Floats) -> list[int]:
    """Go on to the nearest region each time, and then reverse stretches while that shortens."""
    tour, left = [0], set(range(1, len(hours)))
    while left:
        tour.append(min(left, key=lambda region: (hours[tour[-1], region], region)))
        left.remove(tour[-1])
    while True:
        following = np.roll(tour, -1)
        legs = hours[tour, following]
        saved = (
            legs[:, None] + legs - hours[np.ix_(tour, tour)] - hours[np.ix_(following, following)]
        )
        first, last = divmod(int(np.triu(saved, 2).round(9).argmax()), len(tour))
        if last < first + 2:
            return tour
        tour[first + 1 : last + 1] = tour[last:first:-1]


def cycle_flows(cycle: list[int], hours: Floats, share: float) -> Floats:
    """Return the even flow, per vehicle-hour, that keeps a share of the fleet on the cycle."""
    flows = np.zeros_like(hours)
    legs = cycle, np.roll(cycle, -1)
    flows[legs] = share / hours[legs].sum()
    return flows
