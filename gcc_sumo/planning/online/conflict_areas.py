"""The ground that each signal group's users cover, and where others pass over it."""

import itertools

import numpy as np
import shapely

from gcc_sumo.model.control_zone import Connection, ControlZone, SignalGroup
from gcc_sumo.model.junction import Floats, Lane
from gcc_sumo.model.vehicles import VehicleType
from gcc_sumo.planning.conflicts.bodies import Body
from gcc_sumo.planning.online.streams import StreamMatcher

_MOTOR_HALF_WIDTH_M = 1.3
_CYCLE_M, _CYCLE_HALF_WIDTH_M = 2.0, 0.6


class ConflictAreas:
    """A group's ground is its lanes, and all that the design's longest body sweeps on them."""

    def __init__(self, zone: ControlZone, streams: StreamMatcher) -> None:
        self._streams = streams
        self.areas = []
        for k, group in enumerate(zone.groups):
            motors = [
                connection.id
                for connection in zone.connections
                if connection.group == k and connection.id in streams
            ]
            swept = [streams.largest(key).area for key in motors]
            self.areas.append(shapely.union_all([*swept, *map(_ground, group.lanes)]))
        self.foes = [set[int]() for _ in zone.groups]
        """The groups that cannot be green with each."""
        for (j, one), (k, other) in itertools.permutations(enumerate(zone.groups), 2):
            if self.areas[j].intersects(self.areas[k]) and not _may_share(one, other):
                self.foes[j].add(k)
        self._left: dict[Body, dict[int, float]] = {}
        self._touches: dict[tuple[str, float, float, int], Floats] = {}

    def left_at_m(self, body: Body) -> dict[int, float]:
        """Return the groups that a body passes over, and where its tip is when it leaves each."""
        if body not in self._left:
            touches = enumerate(map(body.positions_in, self.areas))
            self._left[body] = {k: float(at.max()) + 1 for k, at in touches if len(at)}
        return self._left[body]

    def touches_m(
        self, connection: Connection, kind: VehicleType, area: shapely.Geometry
    ) -> Floats:
        """Return the positions at which a vehicle on a way is on a group's or a body's area."""
        if (key := (connection.id, kind.length_m, kind.width_m, id(area))) not in self._touches:
            if connection.id in self._streams:
                self._touches[key] = self._streams.match(connection.id, kind).positions_in(area)
            else:
                at = np.arange(0, connection.length_m + _CYCLE_M, 0.5)
                lines = shapely.linestrings(connection.points(at[:, None] - [0, _CYCLE_M]))
                self._touches[key] = at[shapely.dwithin(area, lines, _CYCLE_HALF_WIDTH_M)]
        return self._touches[key]


def _may_share(one: SignalGroup, other: SignalGroup) -> bool:
    """Let cyclists and pedestrians meet each other wherever the junction's own program does."""
    if one.is_motor or other.is_motor:
        return False
    return bool((one.kerbs and other.kerbs) or one.own_greens & other.own_greens)


def _ground(lane: Lane) -> shapely.Geometry:
    half = _MOTOR_HALF_WIDTH_M if lane.allowed else lane.width_m / 2
    return shapely.LineString(lane.shape).buffer(half, cap_style="flat")
