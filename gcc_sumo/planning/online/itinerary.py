"""A vehicle's lanes up to a region, through it and beyond, from its route."""

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise

from gcc_sumo.model.control_zone import ControlZone, Link
from gcc_sumo.model.junction import Lane, Movement

_BEYOND_M = 600.0
_LATER_CHANGE = 0.01  # SUMO takes the link from which it need change least, also past the region
_MOST_LANES = 16  # of one road

_Steps = list[tuple[Lane, Link | None]]
"""Lanes in order, each with the link at its end."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Beyond:
    """The lanes from an exit to the next place at which a vehicle may have to wait."""

    lanes: tuple[tuple[Lane, float], ...]
    """Each with the distance of its start from the exit's."""
    line_m: float
    """The distance to that place. It is infinite if the trip ends before."""
    storage_m: float
    """The part that the region can count on: none of its own approaches, where trips start."""
    last_edge: str
    must_change: bool
    """Whether it must leave its exit lane for another, and so takes room in that too."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Itinerary:
    """Positions are distances past the entry line. With no `way`, it must change lanes first."""

    turn: tuple[str, str]
    """The roads by which it enters and leaves."""
    way: Movement | None = None
    starts_m: dict[str, float] = field(default_factory=dict)
    """Where each lane starts, from the vehicle's own to the last beyond."""
    beyond: Beyond | None = None
    last_line_m: float = -math.inf
    """The last signal or give-way line before the region."""
    is_best: bool = True
    """Whether no other lane of its approach would save a change of lanes inside."""
    is_certain: bool = True
    """Whether SUMO has no choice of lanes on the way."""
    conflicts_end_m: float = -math.inf
    """The end of the last junction before the region in which anybody gives way."""
    signals: tuple[tuple[float, str, int], ...] = ()
    """The position, id and index of each signal in the region."""


class Itineraries:
    """Works each itinerary of a region out once."""

    def __init__(self, zone: ControlZone) -> None:
        self._zone, self._lanes, self._links = zone, zone.roads.lanes, zone.roads.links
        self._entries = {way.entry.edge for way in zone.connections}
        self._ways: dict[tuple[str, ...], Movement] = {}
        self._beyond: dict[tuple[object, ...], Beyond] = {}
        self.turns: dict[tuple[str, str], list[Movement]] = {}
        """The ways from each approach to each exit that change lanes least."""
        for x in sorted(zone.connections, key=lambda way: len(way.changed_from)):
            own = self.turns.setdefault((x.entry.edge, x.exit.edge), [])
            if not (
                own
                and x.is_motor
                and own[0].is_motor
                and len(x.changed_from) > len(own[0].changed_from)
            ):
                own.append(self.way(x.lanes, x.changed_from))
        self.of = functools.lru_cache(maxsize=20_000)(self._of)
        self._onward = functools.lru_cache(maxsize=20_000)(self._fewest_changes)

    def _of(
        self,
        behind: tuple[str, ...],
        targets: tuple[str, ...],
        route: tuple[str, ...],
        vehicle_class: str,
    ) -> Itinerary | None:
        """Return a vehicle's itinerary, or None if it is not bound for the region.

        Parameters
        ----------
        behind
            Its lanes from the entry on, if it has entered, or else just its own.
        targets
            The road lanes that SUMO has chosen for it, whether or not its own leads to them.
        route
            Its roads after the last that it was on.
        """
        zone, lanes = self._zone, [self._lanes[key] for key in behind]
        steps: _Steps = [(lane, self._link(lane, after)) for lane, after in pairwise(lanes)]
        ahead, lane, changed_from, is_in = list(targets), lanes[-1], [], len(lanes) > 1
        is_out = False
        while True:
            is_stuck = not any(x.to in ahead[:1] for x in self._links.get(lane.id, ()))
            if is_stuck and lane.id[0] != ":" and lane.edge in zone.inside and route and not is_out:
                _, new, onward = self._onward(lane.id, route, vehicle_class)
                changed_from += [lane] * (new != lane.id)
                lane, ahead = self._lanes[new], list(onward)
            links = self._links.get(lane.id, ())
            link = next((x for x in links if lane.id[0] == ":" or x.to in ahead[:1]), None)
            steps.append((lane, link))
            if not is_in and lane.edge not in zone.edges:
                return None
            is_out = is_out or (is_in and lane.edge not in zone.inside)
            is_in = is_in or lane.edge in zone.inside
            if link is None:
                break
            lane = self._lanes[link.next_lane]
            if lane.id[0] != ":":
                ahead, route = ahead[lane.id in ahead[:1] :], route[1:]
        if is_in:
            return self._through(steps, changed_from, route, vehicle_class)
        roads = (lane.edge, *route)
        for k, edge in enumerate(roads[:-1]):
            if edge not in zone.edges:
                break
            if edge in self._entries:
                after = (x for x in roads[k + 1 :] if x not in zone.inside)
                line_m = -math.inf if _is_free(steps[:-1]) else math.inf
                return Itinerary(turn=(edge, next(after, roads[-1])), last_line_m=line_m)
        return None

    def way(self, lanes: Sequence[Lane], changed_from: Sequence[Lane] = ()) -> Movement:
        """Return the one movement that has some lanes. Its lanes are the roads' own objects."""
        if (key := tuple(x.id for x in (*lanes, *changed_from))) not in self._ways:
            lanes, changed_from = (
                [self._lanes[x.id] for x in own] for own in (lanes, changed_from)
            )
            entry, *via, last = lanes if len(lanes) > 1 else (*lanes, *lanes)
            self._ways[key] = Movement(
                entry=entry, via=tuple(via), exit=last, turn="s", changed_from=tuple(changed_from)
            )
        return self._ways[key]

    def _through(
        self, steps: _Steps, changed_from: list[Lane], rest: Sequence[str], vehicle_class: str
    ) -> Itinerary:
        """Describe lanes that lead into the region. `rest` is the route after the last of them."""
        inside, lanes = self._zone.inside, [lane for lane, _ in steps]
        entry = max(next(k for k, x in enumerate(lanes) if x.edge in inside) - 1, 0)
        outside = (k for k in range(entry + 1, len(lanes)) if lanes[k].edge not in inside)
        last = next(outside, len(lanes) - 1)
        line_m = sum(lane.length_m for lane in lanes[: entry + 1])
        starts = list(accumulate((lane.length_m for lane in lanes), initial=-line_m))
        beyond = self._after(steps[last:], goes_on=bool(rest))
        way = self.way(lanes[entry : last + 1], changed_from)
        roads = tuple(x.edge for x in lanes[entry + 1 : last + 1] if x.id[0] != ":")
        placed = zip(lanes[: last + len(beyond.lanes)], starts, strict=False)
        starts_m = {x.id: at_m for x, at_m in reversed(list(placed))}
        same_road = {x.edge: starts_m[x.id] for x in way.via}
        lines = (k for k in range(entry) if not _is_free(steps[k : k + 1]))
        contested = (k for k in range(entry) if lanes[k].id in self._zone.roads.contested)
        return Itinerary(
            turn=(way.entry.edge, way.exit.edge),
            way=way,
            starts_m=starts_m | {x.id: same_road.get(x.edge, -line_m) for x in way.changed_from},
            beyond=beyond,
            last_line_m=max((starts[k + 1] for k in lines), default=-math.inf),
            is_best=not way.changed_from
            or len(way.changed_from) <= self._fewest(way.entry, roads, vehicle_class),
            is_certain=all(map(self._is_only_link, steps[:last])),
            conflicts_end_m=max((starts[k + 1] for k in contested), default=-math.inf),
            signals=tuple(
                (starts[k + 1], link.signal, link.index)
                for k in range(entry, last)
                if (link := steps[k][1]) and link.signal and link.index is not None
            ),
        )

    def _after(self, steps: _Steps, *, goes_on: bool) -> Beyond:
        lanes, end_m, storage_m, waits = [], 0.0, math.inf, False
        for lane, link in steps:
            storage_m = min(storage_m, end_m if lane.edge in self._entries else math.inf)
            lanes.append((lane, end_m))
            end_m, waits = end_m + lane.length_m, link.rule != "free" if link else goes_on
            if waits or end_m > _BEYOND_M:
                break
        if (key := (*(lane.id for lane, _ in lanes), waits)) not in self._beyond:
            line_m = end_m if waits else math.inf
            self._beyond[key] = Beyond(
                lanes=tuple(lanes),
                line_m=line_m,
                storage_m=min(storage_m, line_m),
                last_edge=lanes[-1][0].edge,
                must_change=waits and steps[0][1] is None,
            )
        return self._beyond[key]

    def _link(self, lane: Lane, after: Lane) -> Link | None:
        return next((x for x in self._links.get(lane.id, ()) if x.next_lane == after.id), None)

    def _is_only_link(self, step: tuple[Lane, Link | None]) -> bool:
        lane, link = step
        edge = link and self._lanes[link.to].edge
        return sum(self._lanes[x.to].edge == edge for x in self._links.get(lane.id, ())) < 2

    def _beside(self, lane: Lane, vehicle_class: str) -> list[Lane]:
        """Return the lanes of a road that a class of vehicle may use, the nearest first."""
        found = (self._lanes.get(f"{lane.edge}_{k}") for k in range(_MOST_LANES))
        usable = (x for x in found if x and (x.permits(vehicle_class) or x is lane))
        return sorted(usable, key=lambda x: abs(x.index - lane.index))

    def _fewest(self, entry: Lane, roads: tuple[str, ...], vehicle_class: str) -> float:
        """Return the fewest changes inside, from any lane of an approach."""
        lanes = self._beside(entry, vehicle_class)
        return min(self._from(x, roads, vehicle_class)[0] for x in lanes)

    def _fewest_changes(
        self, key: str, route: tuple[str, ...], vehicle_class: str
    ) -> tuple[float, str, tuple[str, ...]]:
        """Return the changes from a lane inside on, the lane to leave by, and the next."""
        lane, found = self._lanes[key], []
        if not route:
            return 0, key, ()
        weight = 1 if lane.edge in self._zone.inside else _LATER_CHANGE
        for new in self._beside(lane, vehicle_class):
            changes, target = self._from(new, route, vehicle_class)
            found.append((changes + weight * abs(new.index - lane.index), new.id, target))
        return min(found, key=lambda option: option[0])

    def _from(
        self, lane: Lane, route: tuple[str, ...], vehicle_class: str
    ) -> tuple[float, tuple[str, ...]]:
        links = (self._lanes[link.to] for link in self._links.get(lane.id, ()))
        fitting = (x.id for x in links if x.edge == route[0] and x.permits(vehicle_class))
        options = ((self._onward(x, route[1:], vehicle_class)[0], (x,)) for x in fitting)
        return min(options, default=(math.inf, ()))


def _is_free(steps: _Steps) -> bool:
    return all(link and link.rule == "free" for _, link in steps)
