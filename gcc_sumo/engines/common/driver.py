"""Take vehicles over, pass on orders, and give the vehicles back as they were."""

import math
from collections import defaultdict
from collections.abc import Collection, KeysView, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.profile import Profile

UNCHECKED = 0b0100000
"""SUMO's speed mode that heeds nothing but our orders. Bit 5 is inverted: it ignores foes."""

_HABITS = ("Imperfection", "SpeedFactor", "Accel")
_EASING = 0.15  # seconds of time gap, and twice as many metres, regained each second


@dataclass(slots=True)
class _Own:
    """What we have changed of a driver's own settings."""

    speed_mode: int | None = None
    lane_change_mode: int | None = None
    habits: list[float] | None = None
    gaps: tuple[float, float] | None = None
    """The time gap and the standing gap."""
    action_step_s: float = 0.0
    kept: tuple[float, float] = (0.0, 0.0)
    """The gaps that the vehicle keeps for now."""
    mode: int | None = None
    """The speed mode in force."""


class Driver:
    """The only place that changes a vehicle."""

    def __init__(self, sumo: Any, profile: Profile) -> None:
        self._vehicle, self.step_s = sumo.vehicle, sumo.simulation.getDeltaT()
        self._profile = profile
        self._own: dict[str, _Own] = defaultdict(_Own)
        self._easing: set[str] = set()
        self._ahead: dict[int, list[tuple[str, float, float]]] = defaultdict(list)
        self._steps = 0

    @property
    def names(self) -> KeysView[str]:
        """The vehicles that are not yet as their drivers had them."""
        return self._own.keys()

    def has_our_gaps(self, name: str) -> bool:
        """Tell whether a vehicle is automated, or has yet to get its driver's gaps back."""
        return name in self._own and self._own[name].gaps is not None

    def keep_lane(self, name: str) -> None:
        """Let a vehicle change no lanes of its own accord."""
        if (own := self._own[name]).lane_change_mode is None:
            own.lane_change_mode = self._vehicle.getLaneChangeMode(name)
            self._vehicle.setLaneChangeMode(name, 0)

    def move_over(self, name: str, lane_index: int) -> None:
        """Put a vehicle in the lane beside it. The order holds for one step, as indices shift."""
        self._vehicle.changeLane(name, lane_index, 0)

    def free_lanes(self, name: str) -> None:
        """Let a vehicle change lanes again."""
        if (own := self._own.get(name)) and own.lane_change_mode is not None:
            self._vehicle.setLaneChangeMode(name, own.lane_change_mode)
            own.lane_change_mode = None
            self._tidy(name)

    def order(self, name: str, speed_m_s: float, mode: int) -> None:
        """Set a speed that holds until the next order. At -1 the driver chooses, in that mode."""
        if (own := self._own[name]).mode != mode:
            if own.speed_mode is None:
                own.speed_mode = self._vehicle.getSpeedMode(name)
            own.mode = mode
            self._vehicle.setSpeedMode(name, mode)
        self._vehicle.setSpeed(name, speed_m_s)

    def release(self, name: str) -> None:
        """Leave a vehicle's speed to its driver."""
        if (own := self._own.get(name)) and own.speed_mode is not None:
            self._vehicle.setSpeed(name, -1)
            self._vehicle.setSpeedMode(name, own.speed_mode)
            own.speed_mode = own.mode = None
            self._tidy(name)

    def order_all(self, name: str, speeds_m_s: Floats) -> int:
        """Order the speeds of the next steps at once, for a vehicle that nothing can disturb.

        Call `send` before every step. The last speed holds until `release`. Return in how many
        steps it is reached. The first step is that of insertion, in which SUMO heeds no order.
        """
        self._own[name].speed_mode = self._vehicle.getSpeedMode(name)
        self._vehicle.setSpeedMode(name, UNCHECKED)
        gains = np.append(speeds_m_s[1:] - speeds_m_s[:-1], 0.0)
        starts = [0, *(np.flatnonzero(np.abs(gains[1:] - gains[:-1]) > 1e-7) + 1).tolist()]
        for start, end in pairwise(starts):
            ramp_s = (end - start) * self.step_s * (abs(gains.item(start)) > 1e-7)
            self._ahead[self._steps + start + 1].append((name, speeds_m_s.item(end), ramp_s))
        self._ahead[self._steps + starts[-1] + 1].append((name, speeds_m_s.item(-1), 0.0))
        return max(starts[-1], 1)

    def send(self) -> None:
        """Pass on what `order_all` has for the next step."""
        for name, speed, ramp_s in self._ahead.pop(self._steps, ()):
            if ramp_s:
                self._vehicle.slowDown(name, speed, ramp_s)  # which also speeds up, steadily
            else:
                self._vehicle.setSpeed(name, speed)
        self._steps += 1

    def automate(self, name: str, tau_s: float) -> None:
        """Give SUMO's driver the profile's gaps and rates, no dawdling, and the speed limit."""
        vehicle, profile, own = self._vehicle, self._profile, self._own[name]
        if own.habits is None:
            own.habits = [getattr(vehicle, f"get{x}")(name) for x in _HABITS]
            self._set_habits(name, [0, 1, min(own.habits[2], profile.acceleration_m_s2)])
            self._easing.discard(name)
        if own.gaps is None:
            own.gaps = own.kept = (vehicle.getTau(name), vehicle.getMinGap(name))
            own.action_step_s = vehicle.getActionStepLength(name)
            if own.action_step_s > self.step_s:
                vehicle.setActionStepLength(name, self.step_s)
        tau_s = min(own.gaps[0], max(tau_s, self.step_s))
        self._keep(name, tau_s, min(own.gaps[1], profile.least_gap_m))

    def end_automation(self, name: str) -> None:
        """Give a driver their habits back. Their gaps open gradually."""
        if (own := self._own.get(name)) and own.habits:
            self._set_habits(name, own.habits)
            own.habits = None
            self._easing.add(name)

    def ease(self, seconds: float) -> None:
        """Move released vehicles' gaps toward their drivers' own: a jump could make them brake.

        The standing gap, which matters at the next junction, also takes any room that is spare.
        """
        for name in sorted(self._easing):
            own = self._own[name]
            assert own.gaps
            tau, gap = own.kept[0] + _EASING * seconds, own.kept[1] + 2 * _EASING * seconds
            if gap < own.gaps[1]:
                _, room_m = self._vehicle.getLeader(name, 30) or ("", math.inf)
                gap += max(0.0, room_m - 2 * tau * max(self._vehicle.getSpeed(name), 0.0))
            self._keep(name, min(tau, own.gaps[0]), min(gap, own.gaps[1]))
            if own.kept == own.gaps:
                if own.action_step_s > self.step_s:
                    self._vehicle.setActionStepLength(name, own.action_step_s)
                own.gaps = None
                self._easing.remove(name)
                self._tidy(name)

    def restore(self) -> None:
        """Give every driver their own speed, gaps and lanes back at once."""
        for name in sorted(self._own):
            self.release(name)
            self.free_lanes(name)
        self.ease(math.inf)

    def forget(self, gone: Collection[str]) -> None:
        """Drop the vehicles that have left the simulation."""
        self._easing.difference_update(gone)
        for name in gone:
            self._own.pop(name, None)

    def _tidy(self, name: str) -> None:
        own = self._own[name]
        if own.speed_mode is own.lane_change_mode is own.gaps is None:
            del self._own[name]

    def _set_habits(self, name: str, values: Sequence[float]) -> None:
        for habit, value in zip(_HABITS, values, strict=True):
            getattr(self._vehicle, f"set{habit}")(name, value)

    def _keep(self, name: str, tau_s: float, gap_m: float) -> None:
        if (own := self._own[name]).kept != (tau_s, gap_m):
            own.kept = (tau_s, gap_m)
            self._vehicle.setTau(name, tau_s)
            self._vehicle.setMinGap(name, gap_m)
