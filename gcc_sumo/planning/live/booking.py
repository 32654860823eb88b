"""Find a path that is clear of every booked one, in a window of the plan if it can be made."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.live.course import Course
from gcc_sumo.planning.live.gates import Body, Gates
from gcc_sumo.planning.live.paths import Brakes, Path, Paths
from gcc_sumo.planning.plan import Stream
from gcc_sumo.planning.slots import in_window_s

_TOLERANCE_S = 0.015
_LEAST_SHIFT_S = 0.03
_WINDOW_TOLERANCE_S = 0.1  # windows are exactly as long as their platoons, and steps round
_SPEED_TOLERANCE_M_S = 0.3
_LONGEST_WAIT_S = 120.0
_LATE_S = 0.1


@dataclass(kw_only=True, eq=False)
class Booking:
    """A vehicle's promised path, and how it is keeping to it."""

    body: Body
    brakes: Brakes
    course: Course
    path: Path
    close_from_m: float
    on_plan: bool = False
    waits: list[tuple["Booking", Gates]] = field(default_factory=list)
    """The vehicles that go before this one, and where."""
    active: bool = True
    position_m: float = 0.0
    speed_m_s: float = 0.0
    late_s: float = 0.0
    upset: bool = False
    """Whether it is behind its path or slower, so that those who wait for it must look out."""

    @cached_property
    def clear_s(self) -> float:
        """When the tail leaves the junction."""
        return float(self.path.time_at(self.body.movement.length_m + self.body.size.length_m))

    def after_s(self, first: "Booking", gates: Gates) -> float:
        """Return how much later this path must be to pass some gates behind another.

        Beside the headways, it must be able to stop for as long as the first could fail to clear
        the place, and SUMO's car-following must accept the gap on the exit.
        """
        if not (
            open_ := (gates.behind_m > self.position_m) & (gates.ahead_m > first.path.positions[0])
        ).any():
            return -np.inf
        ahead, behind, exits = gates.ahead_m[open_], gates.behind_m[open_], gates.on_exit[open_]
        early = first.path.time_at(ahead) + gates.headways_s[open_] - self.path.time_at(behind)
        unsafe = first._time(ahead, first._stops[0]) - self._time(behind, self._stops[1])
        close = first._time(ahead[exits], first._stops[2]) - self._time(
            behind[exits], self._stops[3]
        )
        return float(max(early.max(), unsafe.max(), close.max(initial=-np.inf))) + first.late_s

    @cached_property
    def _stops(self) -> tuple[Floats, ...]:
        """Where it would stop: in an emergency, at once and on seeing one; and so in following."""
        brakes, places = self.brakes, self.path.stopping_places
        hard, usual = brakes.emergency_m_s2, brakes.usual_m_s2
        reaction = 2 * self.path.step_s
        return (
            places(hard, 0),
            places(hard, reaction),
            places(usual, 0),
            places(usual, brakes.tau_s + self.path.step_s),
        )

    def _time(self, positions: Floats, stops: Floats) -> Floats:
        return np.interp(positions, stops, self.path.times_s)


@dataclass(frozen=True)
class Request:
    """A vehicle that asks for a slot."""

    body: Body
    paths: Paths

    def in_window(
        self, stream: Stream, cycle_s: float, booked: Iterable[Booking]
    ) -> Booking | None:
        """Return the first clear slot of the plan, if the vehicle can be at speed by then."""
        return self._search(booked, (stream, cycle_s))

    def first_clear(self, booked: Iterable[Booking]) -> Booking | None:
        """Return the first clear time, at whatever speed the vehicle can have by then."""
        return self._search(booked, None)

    def _search(
        self, booked: Iterable[Booking], plan: tuple[Stream, float] | None
    ) -> Booking | None:
        paths = self.paths
        foes = [(other, *gates) for other in booked for gates in other.body.meetings(self.body)]
        line_s = paths.soonest.line_s
        while line_s < paths.now_s + _LONGEST_WAIT_S:
            line_s = max(line_s, in_window_s(*plan, line_s - _WINDOW_TOLERANCE_S) if plan else 0)
            mine = Booking(
                body=self.body,
                brakes=paths.brakes,
                course=paths.course,
                path=paths.crossing_at(line_s),
                close_from_m=paths.close_from_m,
                on_plan=plan is not None,
                position_m=paths.position_m,
                speed_m_s=paths.speed_m_s,
            )
            path = mine.path
            if path.line_s < line_s - 1:  # too close and too fast to wait so long
                return None
            if plan:
                speed = np.interp(path.line_s, path.times_s, path.speeds)
                if speed < plan[0].speed_m_s - _SPEED_TOLERANCE_M_S:
                    return None
            shift_s = self._shift_s(mine, foes)
            if not shift_s and (not plan or path.line_s <= line_s + _WINDOW_TOLERANCE_S):
                return mine
            line_s = max(line_s, path.line_s) + shift_s
        return None

    def _shift_s(self, mine: Booking, foes: list[tuple[Booking, Gates, Gates]]) -> float:
        """Return 0 if a path is clear, or else how much later to look."""
        shift_s, lane = 0.0, self.body.movement.entry.id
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
    waited_for = {(id(other), id(gates)) for other, gates in new.waits}
    for other in booked:
        for theirs_first, mine_first in other.body.meetings(new.body):
            if (id(other), id(theirs_first)) not in waited_for:
                other.waits.append((new, mine_first))
