"""Take vehicles over, pass on the junctions' orders, and give the vehicles back as they were."""

import math
from collections import defaultdict
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.profile import Profile
from gcc_sumo.planning.trajectories.car_following import stopping_speed_m_s

# SUMO's speed modes. Each leaves the rate of braking to us.
HOLDING = 0b0011011
"""Keeps its car-following, and obeys signals and right of way."""
PULLING_UP = 0b0001011
"""As `HOLDING`, but goes right up to a red signal."""
CLEARING = 0b1011011
"""Also drives at the speed limit, whatever the driver's own speed factor."""
ON_SLOT = 0b1000011
"""Also passes red, and does not yield to those who approach."""
GUARDED = 0b1000010
"""As `ON_SLOT`, but with our car-following in the place of the driver's."""
UNCHECKED = 0b0100000
"""Heeds nothing but our orders. Bit 5 is inverted, and set means "ignore foes"."""

USUAL_BRAKING = 0b100
"""Added to a mode, keeps the vehicle within its usual rate of braking."""

_OWN_MODEL = 0b001
_SETTLING_S = 1.0  # EIDM goes on with what it last decided, which may be to stop dead
_IGNORED = "junctionModel.ignoreIDs"
_HABITS = ("Imperfection", "SpeedFactor", "Accel")
_PROBE_M_S = 3.0
_EASING = 0.15  # seconds of time gap, and twice as many metres, regained each second


@dataclass(kw_only=True)
class _Settings:
    """A driver's own settings, and the gaps that the vehicle keeps for now."""

    tau_s: float
    gap_m: float
    action_step_s: float
    kept: tuple[float, float]
    is_prompt: bool = True
    """Whether the driver's car-following slows it only for safety, as Krauss's does.

    IDM, ACC and the like also ease towards their speeds and gaps, and would lose any slot.
    """
    had_slot: bool = False
    free_s: float = 0.0
    """The time since it last had a slot."""
    least_m_s: float = -1.0
    """The speed below which its model could not take it in the last step."""


class Driver:
    """The only place that changes a vehicle. Call `send` before every step."""

    def __init__(self, sumo: Any, profile: Profile) -> None:
        self._vehicle, self.step_s = sumo.vehicle, sumo.simulation.getDeltaT()
        # Short of the profile's gaps, so that SUMO steps in only when something has gone wrong.
        self.tau_s = max(self.step_s, profile.following_headway_s / 3)
        self.gap_m = profile.least_gap_m * 2 / 3
        self._profile = profile
        self._habits: dict[str, list[float]] = {}
        self._taken: set[str] = set()
        self._watched: set[str] = set()
        self._lane_change_modes: dict[str, int] = {}
        self._speed_modes: dict[str, int] = {}
        self._settings: dict[str, _Settings] = {}
        self._alert: dict[str, float] = {}
        """The action steps of those who have no `_settings`, and react at every step for now."""
        self._ignored: dict[str, tuple[str, str]] = {}
        """Whom the driver ignores of their own accord, and at our word."""
        self._orders: dict[str, tuple[float, int]] = {}
        self._in_force: dict[str, int] = {}
        self._ahead: dict[int, list[tuple[str, float, float]]] = defaultdict(list)
        self._steps = 0

    def is_taken(self, name: str) -> bool:
        """Tell whether a vehicle has a slot at some junction."""
        return name in self._taken

    def had_slot(self, name: str) -> bool:
        """Tell whether a user's driver has a slot, or has yet to get their gaps back after one."""
        return name in self._settings and self._settings[name].had_slot

    def take(self, name: str) -> None:
        """Note a vehicle's slot, and keep it in its lane."""
        self._taken.add(name)
        self.keep_lane(name)

    def release(self, name: str) -> None:
        """Give a vehicle back to its driver, unless it gets an order. Its gaps open gradually."""
        self.free_lanes(name)
        self._taken.remove(name)
        self.ignore(name, "")
        if name in self._speed_modes:
            self._in_force.setdefault(name, UNCHECKED)

    def keep_lane(self, name: str) -> None:
        """Let a vehicle change no lanes."""
        if name not in self._lane_change_modes:
            self._lane_change_modes[name] = self._vehicle.getLaneChangeMode(name)
            self._vehicle.setLaneChangeMode(name, 0)

    def stop_keeping_lane(self, name: str) -> None:
        """Undo `keep_lane`, unless the vehicle has a slot, which may be at the next junction."""
        if name not in self._taken:
            self.free_lanes(name)

    def move_over(self, name: str, lane_index: int) -> None:
        """Put a vehicle in the lane beside it, whoever is there, and keep it in that."""
        self.keep_lane(name)
        self._vehicle.changeLane(name, lane_index, self.step_s)

    def free_lanes(self, name: str) -> None:
        """Let a vehicle change lanes again."""
        if name in self._lane_change_modes:
            self._vehicle.setLaneChangeMode(name, self._lane_change_modes.pop(name))

    def order(self, name: str, speed_m_s: float, mode: int) -> None:
        """Ask for a speed in the next step. Of two junctions' orders, the slower counts."""
        if (other := self._orders.get(name)) is not None:
            speed_m_s, mode = min(speed_m_s, other[0]), other[1] if mode == HOLDING else mode
        self._orders[name] = (speed_m_s, mode)

    def order_all(self, name: str, speeds_m_s: Floats) -> int:
        """Order the speeds of the next steps at once, for a vehicle that nothing can disturb.

        The last holds until `release`. Return in how many steps it is reached. The first step is
        that of insertion, in which SUMO heeds no order.
        """
        self._speed_modes[name] = self._vehicle.getSpeedMode(name)
        self._vehicle.setSpeedMode(name, UNCHECKED)
        gains = np.append(speeds_m_s[1:] - speeds_m_s[:-1], 0.0)
        starts = [0, *(np.flatnonzero(np.abs(gains[1:] - gains[:-1]) > 1e-7) + 1).tolist()]
        for start, end in pairwise(starts):
            ramp_s = (end - start) * self.step_s * (abs(gains.item(start)) > 1e-7)
            self._ahead[self._steps + start + 1].append((name, speeds_m_s.item(end), ramp_s))
        self._ahead[self._steps + starts[-1] + 1].append((name, speeds_m_s.item(-1), 0.0))
        return max(starts[-1], 1)

    def send(self) -> None:
        """Pass on the orders. SUMO soon forgets the speed of a vehicle that has a stop to make."""
        vehicle, before, set_speed = self._vehicle, self._in_force, self._vehicle.setSpeed
        for name, speed, ramp_s in self._ahead.pop(self._steps, ()):
            if ramp_s:
                vehicle.slowDown(name, speed, ramp_s)  # which also speeds up, at a steady rate
            else:
                set_speed(name, speed)
        for name, (speed, mode) in self._orders.items():
            if (last := before.pop(name, None)) is None:
                self._speed_modes[name] = vehicle.getSpeedMode(name)
            if mode != last:
                vehicle.setSpeedMode(name, mode)
            set_speed(name, speed)
        for name in before:
            set_speed(name, -1)
            vehicle.setSpeedMode(name, self._speed_modes.pop(name))
        self._in_force = {name: mode for name, (_, mode) in self._orders.items()}
        self._orders, self._steps = {}, self._steps + 1

    def own_gap_m(self, name: str) -> float:
        """Return the standing gap that a driver keeps if left alone."""
        own = self._settings.get(name)
        return own.gap_m if own else float(self._vehicle.getMinGap(name))

    def shorten_gaps(self, name: str, gap_m: float | None) -> bool:
        """Let a user's driver follow closely, and react at every step. Tell whether it is prompt.

        The standing gap keeps a vehicle out of the way at other junctions, so it may be left.
        """
        own = self._settings.get(name) or self._own(name)
        own.had_slot = True
        if own.kept != (self.tau_s, gap_m):
            gap_m = own.kept[1] if gap_m is None else min(own.gap_m, gap_m)
            self._keep(name, min(own.tau_s, self.tau_s), gap_m)
        return own.is_prompt

    def automate(self, name: str, tau_s: float) -> None:
        """Give SUMO's driver the profile's gaps and rates, no dawdling, and the speed limit."""
        vehicle, profile = self._vehicle, self._profile
        if name not in self._habits:
            own = self._habits[name] = [getattr(vehicle, f"get{x}")(name) for x in _HABITS]
            self._set_habits(name, [0, 1, min(own[2], profile.acceleration_m_s2)])
        if not self.is_taken(name):
            settings, tau_s = self._own(name), max(tau_s, self.step_s)
            self._keep(name, min(settings.tau_s, tau_s), min(settings.gap_m, profile.least_gap_m))

    def end_automation(self, name: str) -> None:
        """Give a driver their habits back. Their gaps open gradually."""
        if own := self._habits.pop(name, None):
            self._set_habits(name, own)

    def _set_habits(self, name: str, values: Sequence[float]) -> None:
        for habit, value in zip(_HABITS, values, strict=True):
            getattr(self._vehicle, f"set{habit}")(name, value)

    def _own(self, name: str) -> _Settings:
        """Return a driver's settings, which are noted before any is changed."""
        vehicle = self._vehicle
        if (own := self._settings.get(name)) is None:
            own = self._settings[name] = _Settings(
                tau_s=(tau_s := vehicle.getTau(name)),
                gap_m=(gap_m := vehicle.getMinGap(name)),
                kept=(tau_s, gap_m),
                action_step_s=self._alert.pop(name, 0.0) or vehicle.getActionStepLength(name),
            )
            if own.action_step_s > self.step_s:
                vehicle.setActionStepLength(name, self.step_s)
            self._keep(name, min(tau_s, self.tau_s), gap_m)
            own.is_prompt = self._speeds_up_to_a_queue(name)
        return own

    def keep_alert(self, names: Collection[str]) -> None:
        """Let some drivers react at every step, and give the others their action steps back."""
        vehicle = self._vehicle
        for name in [name for name in self._alert if name not in names]:
            vehicle.setActionStepLength(name, self._alert.pop(name))
        for name in names:
            if (action_step_s := vehicle.getActionStepLength(name)) > self.step_s:
                self._alert[name] = action_step_s
                vehicle.setActionStepLength(name, self.step_s)

    def watch(self, name: str) -> None:
        """Have the next `guard` see to a prompt driver too."""
        self._watched.add(name)

    def guard(self) -> None:
        """Keep drivers who are not prompt able to stop, for as long as their gaps are short."""
        vehicle, watched, self._watched = self._vehicle, self._watched, set()
        for name, own in self._settings.items():
            if own.is_prompt and name not in watched:
                own.least_m_s = -1.0
                continue
            speed, braking = max(vehicle.getSpeed(name), 0.0), vehicle.getDecel(name)
            own.free_s = 0.0 if self.is_taken(name) else own.free_s + self.step_s
            if name not in self._orders and own.free_s < _SETTLING_S:
                self.order(name, speed + vehicle.getAccel(name) * self.step_s, HOLDING)
            leader, gap_m = vehicle.getLeader(name, speed * (1 + speed / braking) + 10) or ("", 0.0)
            if leader:
                gap_m += vehicle.getSpeed(leader) ** 2 / (
                    2 * max(braking, vehicle.getDecel(leader))
                )
                if (safe := stopping_speed_m_s(gap_m, braking, self.tau_s)) < speed + 1:
                    self.order(name, max(safe, self._hardest_m_s(name, speed)), HOLDING)
            self._bound_braking(name, own, speed, speed - braking * self.step_s)

    def _bound_braking(self, name: str, own: _Settings, speed_m_s: float, usual_m_s: float) -> None:
        """Keep a driver's model within the vehicle's brakes, which under orders SUMO does not.

        SUMO can only hold it to the usual rate. If that was too little, a step of ours is in full.
        """
        was_short, own.least_m_s = 0 < speed_m_s <= own.least_m_s + 1e-9, -1.0
        wanted, mode = self._orders.get(name, (0.0, 0))
        if not mode & _OWN_MODEL:
            return
        if was_short:
            wanted = min(wanted, self._hardest_m_s(name, speed_m_s))
        if wanted < usual_m_s:
            self._orders[name] = (max(wanted, 0.0), mode & ~_OWN_MODEL)
        else:
            self._orders[name] = (wanted, mode | USUAL_BRAKING)
            own.least_m_s = usual_m_s if wanted > usual_m_s + 1e-6 else -1.0

    def _hardest_m_s(self, name: str, speed_m_s: float) -> float:
        return float(speed_m_s - self._vehicle.getEmergencyDecel(name) * self.step_s)

    def ignore(self, name: str, others: str) -> None:
        """Name those for whom a vehicle need not brake in the junction. It heeds all the rest."""
        own, now = self._ignored.get(name, (None, ""))
        if others != now:
            own = self._vehicle.getParameter(name, _IGNORED) if own is None else own
            self._ignored[name] = (own, others)
            self._vehicle.setParameter(name, _IGNORED, f"{own} {others}".strip())
            if not others:
                del self._ignored[name]

    def ease(self, seconds: float) -> None:
        """Move released vehicles' gaps toward their drivers' own: a jump could make them brake.

        The standing gap, which matters at the next junction, also takes any room that is spare.
        """
        for name, own in list(self._settings.items()):
            if name not in self._taken and name not in self._habits:
                tau, gap = own.kept[0] + _EASING * seconds, own.kept[1] + 2 * _EASING * seconds
                if gap < own.gap_m:
                    _, room_m = self._vehicle.getLeader(name, 30) or ("", math.inf)
                    gap += max(0.0, room_m - 2 * tau * max(self._vehicle.getSpeed(name), 0.0))
                self._keep(name, min(tau, own.tau_s), min(gap, own.gap_m))
                if own.kept == (own.tau_s, own.gap_m):
                    if own.action_step_s > self.step_s:
                        self._vehicle.setActionStepLength(name, own.action_step_s)
                    del self._settings[name]

    def restore(self) -> None:
        """Give every driver their own gaps, lanes and foes back at once."""
        self.ease(math.inf)
        self.keep_alert(())
        for name in sorted(self.names):
            self.free_lanes(name)
            self.ignore(name, "")

    def forget(self, gone: Collection[str]) -> None:
        """Drop the vehicles that have left the simulation."""
        self._taken.difference_update(gone)
        for name in gone:
            for table in (
                self._lane_change_modes,
                self._speed_modes,
                self._settings,
                self._habits,
                self._alert,
                self._ignored,
                self._in_force,
            ):
                table.pop(name, None)

    @property
    def names(self) -> set[str]:
        """The vehicles that are not yet as their drivers had them."""
        return {
            *self._settings,
            *self._speed_modes,
            *self._habits,
            *self._alert,
            *self._ignored,
            *self._lane_change_modes,
        }

    def _speeds_up_to_a_queue(self, name: str) -> bool:
        """Ask a driver's model if it would speed up in full, with just room to stop after that."""
        vehicle, speed = self._vehicle, _PROBE_M_S
        faster, braking = speed + vehicle.getAccel(name) * self.step_s, vehicle.getDecel(name)
        room_m = faster * (2 * self.tau_s + faster / (2 * braking))
        return math.isclose(vehicle.getFollowSpeed(name, speed, room_m, 0, braking, name), faster)

    def _keep(self, name: str, tau_s: float, gap_m: float) -> None:
        if (own := self._settings[name]).kept != (tau_s, gap_m):
            own.kept = (tau_s, gap_m)
            self._vehicle.setTau(name, tau_s)
            self._vehicle.setMinGap(name, gap_m)
