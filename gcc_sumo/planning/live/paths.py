"""Paths from a vehicle's present state through the junction, as soon as can be or later."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.approach import highest_under
from gcc_sumo.planning.live.course import CREEP_M_S, Course

_SHORT_OF_JUNCTION_M = 3.0  # out of the reach of a bus that turns there
_SPARE_S = 2.0  # smoothing and following make a path a little longer than its caps


@dataclass(frozen=True, kw_only=True)
class Brakes:
    """What SUMO knows of a vehicle's brakes, and the gaps that its car-following is set to."""

    usual_m_s2: float
    emergency_m_s2: float
    tau_s: float
    gap_m: float
    own_gap_m: float
    """The standing gap that it keeps until it is past all other junctions."""


def stopping_speed_m_s(room_m: float, braking_m_s2: float, reaction_s: float) -> float:
    """Return the greatest speed that can be kept for a time and still be lost within some room."""
    lost = braking_m_s2 * reaction_s
    return math.sqrt(lost**2 + 2 * braking_m_s2 * max(room_m, 0.0)) - lost


@dataclass(frozen=True)
class Path:
    """A tip's position now, at `start_s`, and after every later step."""

    start_s: float
    step_s: float
    positions: Floats
    speeds: Floats

    @cached_property
    def times_s(self) -> Floats:
        """The time of each position."""
        return self.start_s + np.arange(len(self.positions)) * self.step_s

    @cached_property
    def line_s(self) -> float:
        """When the tip crosses the entry line."""
        return float(self.time_at(0.0))

    def time_at(self, positions: Floats | float) -> Floats:
        """Return when the tip leaves each position."""
        return np.asarray(np.interp(positions, self.positions, self.times_s))

    def position_at(self, times_s: Floats) -> Floats:
        """Return where the tip is at each time, at constant speed beyond the ends."""
        inside = times_s.clip(self.start_s, self.times_s[-1])
        beyond = (times_s - inside) * np.where(times_s < inside, self.speeds[0], self.speeds[-1])
        return np.asarray(np.interp(inside, self.times_s, self.positions) + beyond)

    def stopping_places(self, braking_m_s2: float, reaction_s: float) -> Floats:
        """Return the furthest place at which the tip would have stopped, braking by each step."""
        ahead = self.speeds * (reaction_s + self.speeds / (2 * braking_m_s2))
        return np.maximum.accumulate(self.positions + ahead)


@dataclass(frozen=True)
class Leader:
    """A vehicle ahead, which is in the way until its tip has passed `shared_m`."""

    path: Path
    length_m: float
    spacing_m: float
    """Tip to tip: its length and the least gap, or more if its tail swings back in the turn."""
    braking_m_s2: float
    shared_m: float


@dataclass(kw_only=True)
class Paths:
    """The paths open to one vehicle now. Each is the highest curve under a cap, as on an approach.

    A vehicle that must wait does so a run-up before the line if it can still stop there, and
    otherwise as far back as it can. Then it enters below its crossing speed.
    """

    course: Course
    now_s: float
    step_s: float
    position_m: float
    speed_m_s: float
    braking_m_s2: float
    brakes: Brakes
    leaders: Sequence[Leader]
    keep_clear: Sequence[tuple[float, float]] = ()
    """The stretches inside other junctions, in order, on which the vehicle should not stand."""
    headway_s: float

    @property
    def close_from_m(self) -> float:
        """Where the vehicle is past all other junctions."""
        return max((end_m for _, end_m in self.keep_clear), default=-math.inf)

    @cached_property
    def soonest(self) -> Path:
        """The path that only the speed limits and the leaders hold up."""
        free = self.course.run(self.position_m, self.speed_m_s, self.braking_m_s2)
        wait_s = max((ahead.path.times_s[-1] - self.now_s for ahead in self.leaders), default=0)
        times = self._times(free.duration_s + max(wait_s, 0))
        cap = unhindered = free.position_at(times)
        for ahead in self.leaders:
            tips = ahead.path.position_at(self.now_s + times)
            earlier = ahead.path.position_at(self.now_s + times - self.headway_s)
            room = np.minimum(tips - ahead.spacing_m, earlier - ahead.length_m)
            cap = np.where(tips < ahead.shared_m, np.minimum(cap, room), cap)
        return self._path(cap, behind_leader=bool((cap < unhindered - 1e-6).any()))

    def crossing_at(self, line_s: float) -> Path:
        """Return the path that crosses the line no sooner than a time, as fast as it can."""
        if line_s <= self.soonest.line_s + 1e-3:
            return self.soonest
        launch = self.course.run(self._launch_m(line_s - self.now_s), 0.0, self.braking_m_s2)
        start_s = line_s - self.now_s - launch.line_s
        times = self._times(max(start_s + launch.duration_s, self.soonest.times_s[-1] - self.now_s))
        sooner = self.soonest.position_at(self.now_s + times)
        return self._path(np.minimum(sooner, launch.position_at(times - start_s)))

    def _launch_m(self, in_s: float) -> float:
        """Return the furthest standing start whose run the vehicle can join, braking from now."""
        motion, speed, braking = self.course.motion, self.speed_m_s, self.braking_m_s2
        rate, top = motion.size.acceleration_m_s2, motion.speed_m_s
        braked_s = np.linspace(0, speed / braking, 24)
        speeds = speed - braking * braked_s
        starts = self.position_m + (speed + speeds) / 2 * braked_s - speeds**2 / (2 * rate)
        starts = starts.clip(max=-0.01)
        ramps = np.minimum(-starts, top**2 / (2 * rate))
        at_line_s = braked_s - speeds / rate + np.sqrt(2 * ramps / rate) - (starts + ramps) / top
        start = float(np.interp(in_s, np.maximum.accumulate(at_line_s), starts))
        return max(start, -self.course.run_up_m)

    def _times(self, span_s: float) -> Floats:
        return (
            np.arange(0.0, math.ceil((span_s + _SPARE_S) / self.step_s), dtype=np.float64)
            * self.step_s
        )

    def _drivable(self, cap: Floats) -> Floats:
        """Return the highest curve under a cap, or where that is out of reach, hardest braking."""
        dt, braking = self.step_s, self.braking_m_s2
        braked_s = (np.arange(len(cap)) * dt).clip(max=self.speed_m_s / braking)
        lowest = self.position_m + braked_s * (self.speed_m_s - braking * braked_s / 2)
        cap = np.maximum(np.minimum.accumulate(cap[::-1])[::-1], lowest)
        cap[0] = self.position_m
        return highest_under(cap, braking * dt**2)

    def _driven_under(self, cap: Floats, stops: Floats) -> Floats:
        """Drive as fast as the engine, the limits and SUMO allow: a leader may outrun them."""
        dt, speed_at, brakes = self.step_s, self.course.speed_at, self.brakes
        gain, loss = self.course.motion.size.acceleration_m_s2 * dt, self.braking_m_s2 * dt
        position, speed, positions = self.position_m, self.speed_m_s, [self.position_m]
        for limit, stop in zip(cap[1:].tolist(), stops.tolist(), strict=False):
            safe = stopping_speed_m_s(stop - position, brakes.usual_m_s2, brakes.tau_s + dt)
            allowed = max(min(speed_at(position + speed * dt / 2), safe), speed - loss)
            speed = max(0.0, min(speed + gain, allowed, (limit - position) / dt))
            positions.append(position := position + speed * dt)
        return np.array(positions)

    def _stops(self, count: int) -> Floats:
        """Return where SUMO's car-following must be able to stop the vehicle, at each step."""
        times, stops = self.now_s + np.arange(count) * self.step_s, np.full(count, np.inf)
        for ahead in self.leaders:
            path = ahead.path
            tips, speeds = path.position_at(times), np.interp(times, path.times_s, path.speeds)
            braking = max(ahead.braking_m_s2, self.brakes.usual_m_s2)
            own = tips + speeds**2 / (2 * braking) - ahead.length_m
            close = tips - ahead.length_m > self.close_from_m + self.brakes.own_gap_m + speeds
            own -= np.where(close, self.brakes.gap_m, self.brakes.own_gap_m)
            stops = np.where(tips < ahead.shared_m, np.minimum(stops, own), stops)
        return stops

    def _kept_clear(self, positions: Floats, start_m: float, end_m: float) -> Floats:
        """Wait before a stretch instead of on it, if the vehicle can still stop there."""
        on = (positions[1:] > start_m) & (positions[1:] < end_m + self.course.motion.size.length_m)
        standing = on & (np.diff(positions) < CREEP_M_S * self.step_s)
        if (
            not standing.any()
            or self.position_m + self.speed_m_s**2 / (2 * self.braking_m_s2) > start_m
        ):
            return positions
        launch, times = (
            self.course.run(start_m, 0.0, self.braking_m_s2),
            np.arange(len(positions)) * self.step_s,
        )
        start_s = (times[1:][on] - launch.time_at(positions[1:][on])).max()
        return self._drivable(np.minimum(positions, launch.position_at(times - start_s)))

    def _path(self, cap: Floats, *, behind_leader: bool = False) -> Path:
        positions, stops, brakes = self._drivable(cap), self._stops(len(cap)), self.brakes
        speeds = np.diff(positions) / self.step_s
        needs = speeds * (brakes.tau_s + self.step_s + speeds / (2 * brakes.usual_m_s2))
        too_close = (positions[:-1] + needs > stops[:-1] + 0.01).any()
        gain = self.course.motion.size.acceleration_m_s2 * self.step_s
        if behind_leader or too_close or np.diff(speeds).max() > gain + 1e-3:
            positions = self._drivable(self._driven_under(positions, stops))
        for start_m, end_m in reversed(self.keep_clear):
            positions = self._kept_clear(positions, start_m - _SHORT_OF_JUNCTION_M, end_m)
        positions = np.maximum.accumulate(positions)
        positions = positions[: int(np.searchsorted(positions, self.course.end_m)) + 2]
        speeds = np.append(self.speed_m_s, np.diff(positions) / self.step_s)
        return Path(self.now_s, self.step_s, positions, speeds)
