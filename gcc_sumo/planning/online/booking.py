"""Find a trajectory that is clear of every booked one, in a window of the plan if it can be."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.conflicts.bodies import Body
from gcc_sumo.planning.conflicts.separation import Separation
from gcc_sumo.planning.plan import Stream
from gcc_sumo.planning.slots import first_slot_s, in_window_s
from gcc_sumo.planning.trajectories.car_following import CarFollowing
from gcc_sumo.planning.trajectories.planner import TrajectoryPlanner
from gcc_sumo.planning.trajectories.speed_profile import SpeedProfile
from gcc_sumo.planning.trajectories.trajectory import Trajectory

_TOLERANCE_S = 0.015
_LEAST_SHIFT_S = 0.03
_WINDOW_TOLERANCE_S = 0.1  # windows are exactly as long as their platoons, and steps round
_SPEED_TOLERANCE_M_S = 0.3
_LONGEST_WAIT_S = 120.0
_LATE_S = 0.1


@dataclass(kw_only=True, eq=False)
class Booking:
    """A vehicle's promised trajectory, and how it is keeping to it."""

    body: Body
    following: CarFollowing
    speed_profile: SpeedProfile
    trajectory: Trajectory
    driven: Trajectory
    """What an imperfect vehicle makes of the trajectory, which only its steering knows."""
    on_plan: bool = False
    waits: list[tuple["Booking", Separation]] = field(default_factory=list)
    """The vehicles that go before this one, and where."""
    active: bool = True
    position_m: float = 0.0
    speed_m_s: float = 0.0
    is_limited: bool = False
    """Whether a speed limit has been lowered since the trajectory was planned."""
    due_m_s: float = 0.0
    """The speed that the trajectory asks of SUMO in the next step."""
    late_s: float = 0.0
    upset: bool = False
    """Whether it is behind its trajectory or slower, so that those who wait must look out."""

    def after_s(self, first: "Booking", rule: Separation) -> float:
        """Return how much later this trajectory must be to pass a place behind another.

        Beside the rule, it must be able to stop for as long as the first could fail to clear the
        place, and SUMO's car-following must accept the gap on the exit.
        """
        ahead = (rule.behind_m > self.position_m) & (rule.ahead_m > first.trajectory.positions[0])
        if not ahead.any():
            return -np.inf
        rule = rule.where(ahead)
        early = rule.lag_s(first.trajectory.time_at, self.trajectory.time_at)
        unsafe = first._sure_s(rule.ahead_m, 0) - self._sure_s(rule.behind_m, 1)
        exits = rule.on_exit
        close = first._sure_s(rule.ahead_m[exits], 2) - self._sure_s(rule.behind_m[exits], 3)
        return float(max(early, unsafe.max(), close.max(initial=-np.inf))) + first.late_s

    @cached_property
    def _stops(self) -> tuple[Floats, ...]:
        """Where it would stop: in an emergency, at once and on seeing one; and so in following."""
        places, dt = self.trajectory.stopping_places, self.trajectory.step_s
        hard, usual = self.following.emergency_m_s2, self.following.usual_m_s2
        tau = self.following.tau_s
        return places(hard, 0), places(hard, 2 * dt), places(usual, 0), places(usual, tau + dt)

    def _sure_s(self, positions: Floats, way_to_stop: int) -> Floats:
        """Return from when the vehicle cannot stop short of each position."""
        return np.interp(positions, self._stops[way_to_stop], self.trajectory.times_s)


def find_booking(
    body: Body,
    planner: TrajectoryPlanner,
    booked: Iterable[Booking],
    windows: tuple[Stream, float] | None = None,
) -> Booking | None:
    """Return the first clear slot, at whatever speed the vehicle can have by then.

    Given the `windows` of a stream and their cycle, return the first in them, at its speed.
    """
    foes = [(other, *rules) for other in booked for rules in other.body.meetings(body)]
    tried: list[Booking] = []

    def offer(line_s: float) -> float:
        if line_s >= planner.now_s + _LONGEST_WAIT_S:
            return math.inf
        return max(line_s, in_window_s(*windows, line_s - _WINDOW_TOLERANCE_S) if windows else 0)

    def refuse(line_s: float) -> float | None:
        assert planner.following
        trajectory = planner.crossing_at(line_s)
        late_s = trajectory.line_s - line_s
        speed = np.interp(trajectory.line_s, trajectory.times_s, trajectory.speeds)
        if late_s < -1 or (windows and speed < windows[0].speed_m_s - _SPEED_TOLERANCE_M_S):
            return math.inf  # it is too close to wait so long, or to regain its speed
        mine = Booking(
            body=body,
            following=planner.following,
            speed_profile=planner.speed_profile,
            trajectory=trajectory,
            driven=trajectory,
            on_plan=windows is not None,
            position_m=planner.position_m,
            speed_m_s=planner.speed_m_s,
            due_m_s=trajectory.speeds.item(1),
        )
        tried.append(mine)
        shift_s = _shift_s(mine, foes)
        missed = windows and late_s > _WINDOW_TOLERANCE_S
        return max(late_s, 0.0) + shift_s if shift_s or missed else None

    return tried[-1] if first_slot_s(planner.soonest.line_s, offer, refuse) < math.inf else None


def _shift_s(mine: Booking, foes: list[tuple[Booking, Separation, Separation]]) -> float:
    """Return 0 if a trajectory is clear, or else how much later to look."""
    shift_s, lane = 0.0, mine.body.movement.entry.id
    for other, theirs_first, mine_first in foes:
        if (later_s := mine.after_s(other, theirs_first)) <= _TOLERANCE_S:
            mine.waits.append((other, theirs_first))
        elif (
            other.body.movement.entry.id == lane
            or other.late_s > _LATE_S
            or other.position_m >= mine_first.behind_m.min(initial=np.inf)
            or other.after_s(mine, mine_first) > _TOLERANCE_S
        ):
            shift_s = max(shift_s, later_s, _LEAST_SHIFT_S)
    return shift_s


def confirm(new: Booking, booked: Iterable[Booking]) -> None:
    """Make the booked vehicles that a new one goes before wait for it."""
    waited_for = {(id(other), id(rule)) for other, rule in new.waits}
    for other in booked:
        for theirs_first, mine_first in other.body.meetings(new.body):
            if (id(other), id(theirs_first)) not in waited_for:
                other.waits.append((new, mine_first))
