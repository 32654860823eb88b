"""Paths from a vehicle's present state through the junction, as soon as can be or later."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.motion import Motion
from gcc_sumo.planning.approach import highest_under

PAST_EXIT_M = 30.0
"""A path ends when the tail is this far along the exit."""

_GRID_M = 0.5
_SHORT_OF_JUNCTION_M = 3.0  # out of the reach of a bus that turns there
_SPARE_S = 2.0  # smoothing and following make a path a little longer than its caps
_CREEP_M_S = 2.0  # at a place where the vehicle may have to stop; SUMO brakes for the rest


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


class Course:
    """The greatest speed at each position: under every limit, and able to brake for the next."""

    def __init__(
        self,
        motion: Motion,
        from_m: float,
        limits: Iterable[tuple[float, float]],
        stop_m: float = math.inf,
    ) -> None:
        """Take each lane's start and speed limit, and where the vehicle may have to stop."""
        size, crossing = motion.size, motion.speed_m_s
        self.motion, self.stop_m = motion, stop_m
        self.end_m = motion.movement.length_m + size.length_m + PAST_EXIT_M
        self.run_up_m = motion.run_in_m + crossing**2 / (2 * size.acceleration_m_s2)
        """From a standstill this far before the line, the vehicle enters at its crossing speed."""
        starts, speeds = np.array(list(limits)).T
        last = max(self.end_m, stop_m if math.isfinite(stop_m) else 0) + 2 * _GRID_M
        self._at = at = np.arange(math.floor(min(from_m, -self.run_up_m)) - 1.0, last, _GRID_M)
        top = speeds[(np.searchsorted(starts, at, "right") - 1).clip(0)].clip(
            max=size.top_speed_m_s
        )
        top[(at >= -motion.run_in_m - _GRID_M) & (at <= motion.movement.length_m)] = crossing
        top[np.abs(at - stop_m) <= _GRID_M] = _CREEP_M_S
        squares = top**2
        for hold in motion.holds:
            ramp = (crossing**2 - hold.speed_m_s**2) / (2 * hold.rate_m_s2)
            off = np.maximum(hold.start_m + ramp - at, at - hold.end_m + ramp).clip(0)
            held = hold.speed_m_s**2 + 2 * hold.rate_m_s2 * off
            squares = np.where(off <= ramp, np.minimum(squares, held), squares)
        slope = 2 * size.braking_m_s2 * at
        self._squares = np.minimum.accumulate((squares + slope)[::-1])[::-1] - slope
        self._table, self._first_m = self._squares.tolist(), float(at[0])

    def speed_at(self, position_m: float) -> float:
        """Return the greatest speed at a position."""
        cell = min(max((position_m - self._first_m) / _GRID_M, 0.0), len(self._table) - 1.001)
        low, high = self._table[int(cell)], self._table[int(cell) + 1]
        return math.sqrt(low + (high - low) * (cell % 1))

    def run(self, from_m: float, speed_m_s: float, braking_m_s2: float) -> "_Run":
        """Return the fastest run to the end. One that starts too fast brakes at the rate given."""
        along = np.arange(0, self.end_m - from_m + _GRID_M, _GRID_M)
        squares = np.interp(from_m + along, self._at, self._squares)
        squares = np.maximum(squares, speed_m_s**2 - 2 * braking_m_s2 * along)
        squares[0], slope = speed_m_s**2, 2 * self.motion.size.acceleration_m_s2 * along
        return _Run(from_m + along, np.sqrt(np.minimum.accumulate(squares - slope) + slope))


class _Run:
    """Speeds at even positions, with constant acceleration between them."""

    def __init__(self, at: Floats, speeds: Floats) -> None:
        self._at, self._speeds = at, speeds
        self._rates = np.append(np.diff(speeds**2) / (2 * _GRID_M), 0.0)
        self._times = np.append(0.0, np.cumsum(2 * _GRID_M / (speeds[1:] + speeds[:-1])))
        self.duration_s = float(self._times[-1])
        self.line_s = float(self.time_at(0.0))

    def time_at(self, positions: Floats | float) -> Floats:
        return np.asarray(np.interp(positions, self._at, self._times))

    def position_at(self, times: Floats) -> Floats:
        cell = np.searchsorted(self._times, times := times.clip(0), "right") - 1
        since = times - self._times[cell]
        return np.asarray(
            self._at[cell] + since * (self._speeds[cell] + self._rates[cell] * since / 2)
        )


@dataclass(frozen=True)
class Leader:
    """A vehicle ahead, which is in the way until its tip has passed `shared_m`."""

    path: Path
    length_m: float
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
    gap_m: float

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
            room = np.minimum(tips - self.gap_m, earlier) - ahead.length_m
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
        standing = on & (np.diff(positions) < _CREEP_M_S * self.step_s)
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
        positions = self._drivable(cap)
        if self.leaders:
            stops, speeds, brakes = (
                self._stops(len(cap)),
                np.diff(positions) / self.step_s,
                self.brakes,
            )
            needs = speeds * (brakes.tau_s + self.step_s + speeds / (2 * brakes.usual_m_s2))
            if behind_leader or (positions[:-1] + needs > stops[:-1] + 0.01).any():
                positions = self._drivable(self._driven_under(positions, stops))
        for start_m, end_m in reversed(self.keep_clear):
            positions = self._kept_clear(positions, start_m - _SHORT_OF_JUNCTION_M, end_m)
        positions = np.maximum.accumulate(positions)
        positions = positions[: int(np.searchsorted(positions, self.course.end_m)) + 2]
        speeds = np.append(self.speed_m_s, np.diff(positions) / self.step_s)
        return Path(self.now_s, self.step_s, positions, speeds)
