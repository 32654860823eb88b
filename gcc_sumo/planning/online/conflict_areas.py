"""The ground that each signal group's users cover, and where others pass over it."""

import itertools
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
import shapely

from gcc_sumo.model.control_zone import Connection, ControlZone, SignalGroup
from gcc_sumo.model.junction import Floats, Lane
from gcc_sumo.model.vehicles import VehicleType
from gcc_sumo.planning.conflicts.bodies import Body
from gcc_sumo.planning.online.streams import StreamMatcher

_MOTOR_HALF_WIDTH_M = 1.3


@dataclass(frozen=True, eq=False)
class Way:
    """The part of a signal group that can be red while the rest has green."""

    group: int
    indices: frozenset[int]
    sweep: Callable[[], shapely.Geometry]
    entry: str | None = None
    """Its lane, if it is one turn of a motor lane."""

    @cached_property
    def area(self) -> shapely.Geometry:
        """Its ground, which is swept only once somebody needs a green."""
        return self.sweep()


class ConflictAreas:
    """A way's ground is its lanes, and all that the design's longest body sweeps on them."""

    def __init__(self, zone: ControlZone, streams: StreamMatcher) -> None:
        self._groups, self._streams, self.hold_m = zone.groups, streams, streams.hold_m
        self.way_of: dict[str, Way] = {}
        """The way of each connection."""
        self.ways = [self._ways(zone, k) for k in range(len(zone.groups))]
        self.beside = {way: [way] for ways in self.ways for way in ways}
        """Each way, with the same turn from other lanes: a driver may change at the line."""
        for a, b in itertools.permutations(zone.connections, 2):
            own, next_way = self.way_of[a.id], self.way_of[b.id]
            is_alike = (a.entry.edge, a.exit.edge) == (b.entry.edge, b.exit.edge)
            if is_alike and own.entry and next_way.entry and next_way not in self.beside[own]:
                self.beside[own].append(next_way)
        self._run_ups_m: dict[tuple[int, Way], float] = {}
        self._left: dict[Body, dict[Way, float]] = {}
        self._touches: dict[tuple[str, float, float, int], Floats] = {}

    def arrow(self, group: int) -> int:
        """Return the number under which a group asks for its permitted turn to be protected."""
        return len(self.ways) + group

    @cached_property
    def areas(self) -> list[shapely.Geometry]:
        """The ground of each group."""
        return [shapely.union_all([way.area for way in ways]) for ways in self.ways]

    @cached_property
    def foes(self) -> list[set[int]]:
        """The groups that cannot be green with each. After them come the groups' `arrow`s."""
        foes = [set[int]() for _ in 2 * self._groups]
        for (j, one), (k, other) in itertools.permutations(enumerate(self._groups), 2):
            if not self.areas[j].intersects(self.areas[k]):
                continue
            if not _may_share(one, other):
                own = [j, self.arrow(j)]
            elif any(self._gives_way(way, one, other, self.areas[k]) for way in self.ways[j]):
                own = [self.arrow(j)]
            else:
                continue
            for a, b in itertools.product(own, (k, self.arrow(k))):
                foes[a].add(b)
                foes[b].add(a)
        return foes

    @staticmethod
    def _gives_way(way: Way, own: SignalGroup, other: SignalGroup, area: shapely.Geometry) -> bool:
        if not (way.entry and way.indices & own.yielding):
            return False
        is_beside = other.is_motor and other.approaches[0].edge == own.approaches[0].edge
        return not is_beside and bool(way.area.intersects(area))

    def left_at_m(self, body: Body) -> dict[Way, float]:
        """Return the ways that a body passes over, and where its tip is when it leaves each.

        Those of its own lane do not count: whoever uses them follows it.
        """
        if body not in self._left:
            others = (x for own in self.ways for x in own if x.entry != body.movement.entry.id)
            touches = ((way, body.positions_in(way.area)) for way in others)
            self._left[body] = {way: float(at.max()) + 1 for way, at in touches if len(at)}
        return self._left[body]

    def _ways(self, zone: ControlZone, k: int) -> list[Way]:
        """Split a motor lane's group by its signals. Any other group is one way."""
        group, own = zone.groups[k], [x for x in zone.connections if x.group == k]

        def ground(connections: Sequence[Connection], lanes: Iterable[Lane]) -> shapely.Geometry:
            swept = [self._streams.largest(x.id).area for x in connections if x.id in self._streams]
            return shapely.union_all([*swept, *map(_ground, lanes)])

        if len(group.approaches) != 1 or not own or any(x.id not in self._streams for x in own):
            whole = Way(k, group.indices, partial(ground, own, group.lanes))
            self.way_of |= {x.id: whole for x in own}
            return [whole]
        ways = []
        for index in dict.fromkeys(x.index for x in own):
            turns = [x for x in own if x.index == index]
            area = partial(ground, turns, [lane for x in turns for lane in x.via])
            ways.append(Way(k, frozenset(() if index is None else [index]), area, own[0].entry.id))
            self.way_of |= {x.id: ways[-1] for x in turns}
        return ways

    def run_up_m(self, group: int, way: Way) -> float:
        """Return how far past their line a motor lane's vehicles first come onto a way."""
        if (group, way) not in self._run_ups_m:
            bodies = (self._streams.largest(k) for k, x in self.way_of.items() if x.group == group)
            first_m = min(body.positions_in(way.area).min(initial=np.inf) for body in bodies)
            self._run_ups_m[group, way] = max(first_m, 0.0)
        return self._run_ups_m[group, way]

    def touches_m(
        self, connection: Connection, kind: VehicleType, area: shapely.Geometry
    ) -> Floats:
        """Return the positions at which a vehicle on a way is on a group's or a body's area."""
        if (key := (connection.id, kind.length_m, kind.width_m, id(area))) not in self._touches:
            self._touches[key] = self._streams.body_on(connection, kind).positions_in(area)
        return self._touches[key]


def _may_share(one: SignalGroup, other: SignalGroup) -> bool:
    """Let people meet each other wherever the junction's own program does."""
    signalled = one.indices and other.indices
    return bool((one.kerbs and other.kerbs) or (signalled and one.own_greens & other.own_greens))


def _ground(lane: Lane) -> shapely.Geometry:
    half = _MOTOR_HALF_WIDTH_M if lane.allowed else lane.width_m / 2
    return shapely.LineString(lane.shape).buffer(half, cap_style="flat")
