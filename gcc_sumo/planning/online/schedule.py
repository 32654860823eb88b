"""What a design says to a region in place: the bodies, their speeds, and their times and order."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.junction import Floats, Movement
from gcc_sumo.model.vehicles import SizeClass, VehicleType, envelope
from gcc_sumo.planning.conflicts.sweep import SAMPLE_M
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.online.bodies import SWEPT_BEFORE_M, Body
from gcc_sumo.planning.online.itinerary import Itineraries
from gcc_sumo.planning.plan import Plan, Stream
from gcc_sumo.planning.rectangles import touching_runs

AT_LINE_M = -1.1  # SUMO's own drivers stop a metre before the line

_SWING_SHARE, _LONGEST_SWING_M = 0.7, 12.0  # of what a vehicle is longer than a car

Stretch = tuple[float, float, float]
"""The start and the end of a stretch, and the top speed on it."""


class Bodies:
    """Gives each vehicle one of a few bodies, and keeps those who wait out of their reach."""

    def __init__(
        self, zone: ControlZone, schedule: Schedule, itineraries: Itineraries, step_s: float
    ) -> None:
        self._profile, self._step_s = zone.site.profile, step_s
        self.plan = schedule if isinstance(schedule, Plan) else None
        known = schedule if isinstance(schedule, Plan) else schedule.conflicts
        self._sizes = known.size_classes
        self._streams = {(s.movement, s.size_class): s for s in known.streams if not s.variant}
        self._bodies: dict[tuple[int, SizeClass], Body] = {}
        self._size_of: dict[VehicleType, SizeClass] = {}
        self._holds_m: dict[str, float] = {}
        self._swept_m: dict[str, float] = {}
        ways = {x.id: itineraries.way(x.lanes, x.changed_from) for x in zone.connections}
        longest_m = max(size.length_m for size in self._sizes)
        self._out_m = min(max(_SWING_SHARE * (longest_m - 5), 0) + 2, _LONGEST_SWING_M)
        widest = max(self._sizes, key=lambda size: size.width_m)
        firsts = {way.entry.id: way for way in ways.values() if way.is_motor}
        self._waiting = {
            key: _on_approach(Body(x, widest, step_s, 0.0)) for key, x in firsts.items()
        }
        lasts = {way.exit.id: way for way in ways.values() if way.is_motor}
        self._queued = {key: _on_exit(Body(x, widest, step_s, 0.0)) for key, x in lasts.items()}
        sizes = {size.name: size for size in self._sizes}
        for movement, name in self._streams:
            if movement in ways:
                self._body(ways[movement], sizes[name])

    def of(self, way: Movement, kind: VehicleType) -> Body:
        """Return a vehicle's body: that of one of the design's sizes, if any fits."""
        if (size := self._size_of.get(kind)) is None:
            fitting = (
                size
                for size in sorted(self._sizes, key=lambda size: kind.id not in size.types)
                if size.shortest_m <= kind.length_m <= size.length_m
                if kind.width_m <= size.width_m
            )
            size = next(fitting, None) or _rounded(envelope([kind], self._profile))
            self._size_of[kind] = size
        return self._body(way, size)

    def hold_m(self, lane: str) -> float:
        """Return where a vehicle with no slot waits."""
        return self._holds_m.get(lane, AT_LINE_M)

    def swept_m(self, lane: str) -> float:
        """Return how far along an exit lane a standing tail is in the way of other turns."""
        return self._swept_m.get(lane, 0.0)

    def stream_of(self, body: Body) -> Stream | None:
        """Return the design's stream for a body, if it has one."""
        return self._streams.get((body.way.id, body.size.name))

    def _body(self, way: Movement, size: SizeClass) -> Body:
        if (body := self._bodies.get((id(way), size))) is None:
            body = self._bodies[id(way), size] = Body(way, size, self._step_s, self._out_m)
            inside = body.boxes[(body.positions > AT_LINE_M) & (body.positions < body.clear_m)]
            for lane, (positions, boxes) in self._waiting.items() if way.is_motor else ():
                if lane != way.entry.id and len(runs := touching_runs(boxes, inside)):
                    at_m = positions[runs[0, 0]] - 3 * SAMPLE_M - 2 * self._profile.margin_m
                    self._holds_m[lane] = min(self.hold_m(lane), float(at_m))
            for lane, (tails_m, boxes) in self._queued.items() if way.is_motor else ():
                if lane != way.exit.id and len(runs := touching_runs(boxes, inside)):
                    at_m = min(tails_m[runs[:, 0].max()] + 2 * SAMPLE_M, self._out_m)
                    self._swept_m[lane] = max(self.swept_m(lane), float(at_m))
        return body


def plan_stretches(stream: Stream, way: Movement) -> list[Stretch]:
    """Return the speeds at which a plan takes a stream through, holds and all."""
    stretches = [(-stream.run_in_m, way.length_m, stream.speed_m_s)]
    for hold in stream.holds:
        ramp_m = (stream.speed_m_s**2 - hold.speed_m_s**2) / (2 * hold.rate_m_s2)
        stretches.append((hold.start_m + ramp_m, hold.end_m - ramp_m + 0.01, hold.speed_m_s))
    return stretches


def speed_limits(
    starts_m: Mapping[str, float], limits_m_s: Sequence[float], stretches: Sequence[Stretch]
) -> list[tuple[float, float]]:
    """Return the start of each lowest limit, given the lanes' own and some slower stretches."""
    lanes = sorted(zip(starts_m.values(), limits_m_s, strict=True))
    ends = pairwise([-math.inf, *(start for start, _ in lanes[1:]), math.inf])
    every = [*((*own, speed) for own, (_, speed) in zip(ends, lanes, strict=True)), *stretches]
    limits: list[tuple[float, float]] = []
    for at_m in sorted({at_m for stretch in every for at_m in stretch[:2]} - {math.inf}):
        speed = max(min(top for start, end, top in every if start <= at_m < end), 0.01)
        limits += [(at_m, speed)] * (not limits or limits[-1][1] != speed)
    return limits


def _on_exit(body: Body) -> tuple[Floats, Floats]:
    """Return a tail's distances along the exit, with the body's boxes there."""
    on = body.positions > body.clear_m
    return body.positions[on] - body.clear_m, body.boxes[on]


def _on_approach(body: Body) -> tuple[Floats, Floats]:
    on = (body.positions > max(-body.way.entry.length_m, -SWEPT_BEFORE_M)) & (body.positions < 0)
    return body.positions[on], np.asarray(body.boxes[on])


def _rounded(size: SizeClass) -> SizeClass:
    """Round to the safe side, so that types drawn from a distribution share a few bodies."""
    return SizeClass(
        name="other",
        types=(),
        shortest_m=max(0.1, math.floor(size.length_m * 2) / 2),
        length_m=math.ceil(size.length_m * 2) / 2,
        width_m=math.ceil(size.width_m * 10 - 1e-6) / 10,
        **dict.fromkeys(("acceleration_m_s2", "braking_m_s2", "top_speed_m_s"), 1.0),
    )
