"""Match the vehicles that turn up to a design's streams, or give them a body of their own."""

import cmath
import math
from collections.abc import Iterable
from dataclasses import replace

from gcc_sumo.model.junction import Lane, Movement
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site
from gcc_sumo.model.vehicles import SizeClass, VehicleType, envelope
from gcc_sumo.planning.conflicts.bodies import Body
from gcc_sumo.planning.conflicts.real_paths import RealPaths
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.plan import Plan, Stream

AT_LINE_M = -1.1  # SUMO's own drivers stop a metre before the line
_BEHIND_SWING_M = 0.3
_ROOM_M = 15.0  # a sweep reaches 14 m beyond the junction
_BICYCLE = SizeClass(
    name="bicycle",
    types=(),
    shortest_m=1.5,
    length_m=2.0,
    width_m=0.7,
    acceleration_m_s2=1.2,
    braking_m_s2=3.0,
    top_speed_m_s=5.5,
)


class StreamMatcher:
    """SUMO chooses lanes as it goes, so any size of vehicle may ask for any movement."""

    def __init__(
        self,
        site: Site,
        schedule: Schedule,
        step_s: float,
        real: RealPaths | None = None,
        cycle_ways: Iterable[Movement] = (),
    ) -> None:
        """Bodies are swept along the cut-out's straight roads, unless given the `real` ones."""
        self.plan = schedule if isinstance(schedule, Plan) else None
        known = self.plan or find_conflicts(site)
        self._sizes, self._site, self._real = known.size_classes, site, real
        self._streams = {(s.movement, s.size_class): s for s in known.streams if not s.variant}
        # SUMO's car-following, which stays on, needs a few steps between vehicles.
        headway_s = max(site.profile.following_headway_s, 3 * step_s)
        self.profile = site.profile.model_copy(update={"following_headway_s": headway_s})
        self._bodies: dict[tuple[str, SizeClass], Body] = {}
        self._hold_m: dict[str, float] = {}
        self._reach_m: dict[Body, dict[str, float]] = {}
        self._entries = {x.entry.id: x for x in (*cycle_ways, *site.junction.movements.values())}
        for stream in known.streams:
            self._set_back(site.junction.movements[stream.movement].entry, -stream.run_in_m)

    def __contains__(self, movement_id: str) -> bool:
        return movement_id in self._site.junction.movements

    def hold_m(self, way_in: str) -> float:
        """Return where a vehicle with no slot waits: out of the reach of those that turn.

        `way_in` is its lane, or its edge if it has yet to change lanes.
        """
        on_edge_m = self._hold_m.get(way_in.rpartition("_")[0], AT_LINE_M)
        return self._hold_m.get(way_in, on_edge_m)

    def is_set_back(self, way_in: str) -> bool:
        """Tell whether a vehicle that waits where SUMO's drivers do could be swept."""
        return self._hold_m.get(way_in, 0.0) < AT_LINE_M

    def make_way(self, body: Body) -> None:
        """Keep those who wait out of a body's reach from now on. The design may not foresee it."""
        for lane, at_m in self.reach_m(body).items():
            self._set_back(self._entries[lane].entry, at_m)

    def reach_m(self, body: Body) -> dict[str, float]:
        """Return the other approach lanes that a body sweeps, and how far back."""
        if body not in self._reach_m:
            others = (x for x in self._entries.values() if x.entry.id != body.movement.entry.id)
            touches = {x.entry.id: self._waiting_on(x).positions_in(body.area) for x in others}
            self._reach_m[body] = {
                k: float(at.min()) for k, at in touches.items() if (at < 0).any()
            }
        return self._reach_m[body]

    def is_clear(self, edge: str, tip_m: float, bodies: Iterable[Body]) -> bool:
        """Tell whether none of some bodies would sweep a vehicle at a place on an approach."""
        return not any(
            at_m < tip_m + _BEHIND_SWING_M and self._entries[lane].entry.edge == edge
            for body in bodies
            for lane, at_m in self.reach_m(body).items()
        )

    def largest(self, movement_id: str) -> Body:
        """Return the longest of the design's sizes, on a movement."""
        return self._body(movement_id, max(self._sizes, key=lambda size: size.length_m))

    def match(self, movement_id: str, kind: VehicleType) -> Body:
        """Return a vehicle's body: one of the design's sizes, if any fits."""
        own = envelope([kind], self.profile)
        movement = self._site.junction.movements[movement_id]
        road_m_s = max(lane.speed_m_s for lane in movement.lanes)
        fitting = (
            size
            for size in sorted(self._sizes, key=lambda size: kind.id not in size.types)
            if size.shortest_m <= own.length_m <= size.length_m
            and own.width_m <= size.width_m
            and own.acceleration_m_s2 >= size.acceleration_m_s2
            and own.braking_m_s2 >= size.braking_m_s2
            and own.top_speed_m_s >= min(size.top_speed_m_s, road_m_s)
        )
        return self._body(movement_id, next(fitting, None) or _rounded(own))

    def body_on(self, way: Movement, kind: VehicleType) -> Body:
        """Return a vehicle's body on any way, be it a cycle lane's that no design knows."""
        if way.id in self:
            return self.match(way.id, kind)
        return self._cyclist(way, _rounded(envelope([kind], self.profile)))

    def stream_of(self, movement_id: str, size: SizeClass) -> Stream | None:
        """Return the design's stream for a size on a movement, if it has one."""
        return self._streams.get((movement_id, size.name)) if size in self._sizes else None

    def _waiting_on(self, way: Movement) -> Body:
        return self.largest(way.id) if way.id in self else self._cyclist(way, _BICYCLE)

    def _cyclist(self, way: Movement, size: SizeClass) -> Body:
        if (key := (way.id, size)) not in self._bodies:
            speed = min(way.speed_limit_m_s, size.top_speed_m_s)
            self._bodies[key] = Body(Motion(_with_room(way), size, speed), self.profile)
        return self._bodies[key]

    def _set_back(self, entry: Lane, reach_m: float) -> None:
        for key in (entry.id, entry.edge) if entry.allowed else (entry.id,):
            held_m = self._hold_m.get(key, AT_LINE_M)
            self._hold_m[key] = min(held_m, reach_m - _BEHIND_SWING_M)

    def _body(self, movement_id: str, size: SizeClass) -> Body:
        if (key := (movement_id, size)) not in self._bodies:
            movement = self._site.junction.movements[movement_id]
            if stream := self.stream_of(*key):
                motion = Motion(movement, size, stream.speed_m_s, stream.run_in_m, stream.holds)
            else:
                speed = min(movement.crossing_speed_m_s(self.profile), size.top_speed_m_s)
                motion = Motion(movement, size, speed)
            bends = self._real.bends(movement, size) if self._real else None
            self._bodies[key] = Body(motion, self.profile, bends)
        return self._bodies[key]


def _with_room(way: Movement) -> Movement:
    """Put straight lanes in the place of an approach or exit too short to sweep a body on."""

    def straight(lane: Lane, end: int) -> Lane:
        if lane.length_m >= _ROOM_M:
            return lane
        near, far = complex(*lane.shape[end]), complex(*lane.shape[-1 - end])
        far = near + cmath.rect(_ROOM_M, cmath.phase(far - near))
        shape = ((near.real, near.imag), (far.real, far.imag))
        return replace(lane, length_m=_ROOM_M, shape=shape[::-1] if end else shape)

    return replace(way, entry=straight(way.entry, -1), exit=straight(way.exit, 0))


def _rounded(size: SizeClass) -> SizeClass:
    """Round to the safe side, so that types drawn from a distribution share a few bodies."""
    rates = ("acceleration_m_s2", "braking_m_s2", "top_speed_m_s")
    return SizeClass(
        name="other",
        types=(),
        shortest_m=max(0.1, math.floor(size.length_m * 2) / 2),
        length_m=math.ceil(size.length_m * 2) / 2,
        width_m=math.ceil(size.width_m * 10 - 1e-6) / 10,
        **{key: max(0.05, math.floor(getattr(size, key) * 10 + 1e-6) / 10) for key in rates},
    )
