"""Follow a user's vehicles from one chosen junction to the next."""

import functools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

from gcc_sumo.inputs.sumo.site import choose_lanes
from gcc_sumo.inputs.sumo.trips import Demand, Passage
from gcc_sumo.model.control_zone import ControlZone, Roads
from gcc_sumo.model.journeys import Crossing, Journey
from gcc_sumo.model.junction import Lane

LONGEST_LINK_S = 90.0  # a platoon has dispersed by then


def read_journeys(demand: Demand, zones: Sequence[ControlZone]) -> list[Journey]:
    """Return the journeys, by their starts. A signal or a give-way line on the way ends one."""
    by_vehicle: dict[int, list[tuple[Passage, str, str, float]]] = defaultdict(list)
    for site in (zone.site for zone in zones):
        trips = demand.through(site.junction)
        for passage, way in zip(trips.passages, choose_lanes(trips, site.junction), strict=True):
            if (way.id, passage.type) in site.flows:
                top_m_s = trips.types[passage.type].top_speed_m_s
                by_vehicle[passage.vehicle].append((passage, site.junction.id, way.id, top_m_s))
    links = _Links(zones[0].roads)
    found = (x for own in by_vehicle.values() for x in _journeys(own, links))
    return sorted(found, key=lambda journey: journey.start_s)


class _Links:
    """The lanes between one junction's exit and the next one's line."""

    def __init__(self, roads: Roads) -> None:
        self._roads, self._lanes = roads, defaultdict[str, list[Lane]](list)
        for lane in roads.lanes.values():
            self._lanes[lane.edge] += [lane] * bool(lane.allowed)
        self.measure = functools.cache(self._measure)

    def _measure(self, edges: tuple[str, ...], top_m_s: float) -> tuple[float, float] | None:
        """Return the length and the time of some roads, if nothing on them stops a vehicle."""
        lanes = [max(self._lanes[edge], key=lambda lane: lane.speed_m_s) for edge in edges]
        for here, there in pairwise(edges):
            ways = (
                self._roads.follow(a.id, [b.id])
                for a in self._lanes[here]
                for b in self._lanes[there]
            )
            free = (way for way, rules in ways if rules and set(rules) == {"free"})
            if (way := next(free, None)) is None:
                return None
            lanes += [self._roads.lanes[lane] for lane in way[1:-1]]
        time_s = sum(lane.length_m / min(lane.speed_m_s, top_m_s) for lane in lanes)
        return (sum(lane.length_m for lane in lanes), time_s) if time_s <= LONGEST_LINK_S else None


def _journeys(passages: list[tuple[Passage, str, str, float]], links: _Links) -> Iterator[Journey]:
    passages.sort(key=lambda own: own[0].step)
    runs: list[tuple[Passage, list[Crossing]]] = []
    last = None
    for passage, junction, movement, top_m_s in passages:
        link = last and links.measure(passage.route[last.exit_step : passage.step + 1], top_m_s)
        if link is None:
            runs.append((passage, []))
        link_m, link_s = link or (0.0, 0.0)
        runs[-1][1].append(
            Crossing(junction=junction, movement=movement, link_m=link_m, link_s=link_s)
        )
        last = passage
    for first, crossings in runs:
        yield Journey(type=first.type, start_s=first.at_line_s, crossings=tuple(crossings))
