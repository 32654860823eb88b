"""Keep room on every ring of links between regions, so that the network cannot lock."""

from collections.abc import Callable, Iterable

from gcc_sumo.engines.in_place.traffic import Visit

ROOM_FOR_ONE_M = 7.5

Waiting = Callable[[str], Iterable[tuple[Visit, bool]]]
"""Yields those with no slot on an approach, and whether each one's exit is full."""


def closes_ring(visit: Visit, waiting_on: Waiting) -> bool:
    """Tell whether a vehicle that fills its exit would close a ring of links that wait for room.

    One that is on the ring already leaves as much room as it takes, so it may always go.
    """
    beyond, (entry, exit_edge) = visit.itinerary.beyond, visit.itinerary.turn
    if beyond is None or beyond.line_m == float("inf"):
        return False
    ahead, seen = [beyond.last_edge], {entry}
    while ahead:
        if (edge := ahead.pop()) in seen:
            continue
        seen.add(edge)
        for other, is_full in waiting_on(edge):
            if other.itinerary.turn[1] == exit_edge:
                return True
            if is_full and other.itinerary.beyond:
                ahead.append(other.itinerary.beyond.last_edge)
    return False
