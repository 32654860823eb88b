"""Take vehicles over, pass on the junctions' orders, and give the vehicles back as they were."""

from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

from gcc_sumo.model.profile import Profile

# SUMO's speed modes. Each keeps its car-following, and leaves the rate of braking to us.
HOLDING = 0b0011011
"""Obeys signals and right of way."""
CLEARING = 0b1011011
"""Also drives at the speed limit, whatever the driver's own speed factor."""
ON_SLOT = 0b1000011
"""Also passes red, and does not yield to those who approach."""

_IGNORED = "junctionModel.ignoreIDs"
_EASING = 0.15  # seconds of time gap, and twice as many metres, regained each second


@dataclass(kw_only=True)
class _Own:
    """A driver's own settings, and the gaps that the vehicle keeps for now."""

    tau_s: float
    gap_m: float
    action_step_s: float
    lane_change_mode: int | None = None
    kept: tuple[float, float] = (0.0, 0.0)
    ignored: str = ""
    own_ignored: str = ""


class Drivers:
    """The only place that changes a vehicle. Orders hold for one step."""

    def __init__(self, sumo: Any, profile: Profile, step_s: float) -> None:
        self._vehicle, self._step_s = sumo.vehicle, step_s
        # Short of the profile's gaps, so that SUMO steps in only when something has gone wrong.
        self.tau_s = max(step_s, profile.following_headway_s / 3)
        self.gap_m = profile.least_gap_m * 2 / 3
        self._own: dict[str, _Own] = {}
        self._orders: dict[str, tuple[float, int]] = {}
        self._in_force: dict[str, tuple[float, int]] = {}
        self._own_modes: dict[str, int] = {}

    def is_taken(self, name: str) -> bool:
        """Tell whether a vehicle has a slot at some junction."""
        return name in self._own and self._own[name].lane_change_mode is not None

    def take(self, name: str) -> None:
        """Keep a vehicle in its lane, and let it follow closely."""
        vehicle = self._vehicle
        if (own := self._own.get(name)) is None:
            own = self._own[name] = _Own(
                tau_s=vehicle.getTau(name),
                gap_m=vehicle.getMinGap(name),
                action_step_s=vehicle.getActionStepLength(name),
                own_ignored=vehicle.getParameter(name, _IGNORED),
            )
            if own.action_step_s > self._step_s:
                vehicle.setActionStepLength(name, self._step_s)
        own.lane_change_mode = vehicle.getLaneChangeMode(name)
        vehicle.setLaneChangeMode(name, 0)
        self._keep(name, min(own.tau_s, self.tau_s), own.kept[1] or own.gap_m)

    def close_up(self, name: str) -> None:
        """Shorten the standing gap, which at other junctions keeps a vehicle out of the way."""
        if (kept := self._own[name].kept)[1] > self.gap_m:
            self._keep(name, kept[0], self.gap_m)

    def ignore(self, name: str, others: str) -> None:
        """Name those for whom a vehicle need not brake in the junction. It heeds all the rest."""
        if (own := self._own[name]).ignored != others:
            own.ignored = others
            self._vehicle.setParameter(name, _IGNORED, f"{own.own_ignored} {others}".strip())

    def release(self, name: str) -> None:
        """Give a vehicle back to its driver. Its gaps open gradually."""
        self.ignore(name, "")
        self.free_lanes(name)
        self._own[name].lane_change_mode = None

    def free_lanes(self, name: str) -> None:
        """Let a vehicle change lanes again."""
        self._vehicle.setLaneChangeMode(name, self._own[name].lane_change_mode)

    def order(self, name: str, speed_m_s: float, mode: int) -> None:
        """Ask for a speed in the next step. Of two junctions' orders, the slower counts."""
        if (other := self._orders.get(name)) is not None:
            speed_m_s, mode = min(speed_m_s, other[0]), other[1] if mode == HOLDING else mode
        self._orders[name] = (speed_m_s, mode)

    def send(self) -> None:
        """Pass on the orders that differ from the last step's."""
        vehicle, before = self._vehicle, self._in_force
        for name, (speed, mode) in self._orders.items():
            if (last := before.pop(name, None)) is None:
                self._own_modes[name], last = vehicle.getSpeedMode(name), (-1.0, -1)
            if mode != last[1]:
                vehicle.setSpeedMode(name, mode)
            if abs(speed - last[0]) > 1e-7:
                vehicle.setSpeed(name, speed)
        for name in before:
            vehicle.setSpeed(name, -1)
            vehicle.setSpeedMode(name, self._own_modes.pop(name))
        self._in_force, self._orders = self._orders, {}

    def ease(self, seconds: float) -> None:
        """Move released vehicles' gaps toward their drivers' own: a jump would make them brake."""
        for name, own in list(self._own.items()):
            if own.lane_change_mode is None:
                tau, gap = own.kept[0] + _EASING * seconds, own.kept[1] + 2 * _EASING * seconds
                self._keep(name, min(tau, own.tau_s), min(gap, own.gap_m))
                if own.kept == (own.tau_s, own.gap_m):
                    if own.action_step_s > self._step_s:
                        self._vehicle.setActionStepLength(name, own.action_step_s)
                    del self._own[name]

    def forget(self, gone: Collection[str]) -> None:
        """Drop the vehicles that have left the simulation."""
        for name in gone:
            for table in (self._own, self._in_force, self._own_modes):
                table.pop(name, None)

    @property
    def names(self) -> set[str]:
        """The vehicles that are not yet as their drivers had them."""
        return self._own.keys() | self._in_force.keys()

    def _keep(self, name: str, tau_s: float, gap_m: float) -> None:
        self._own[name].kept = (tau_s, gap_m)
        self._vehicle.setTau(name, tau_s)
        self._vehicle.setMinGap(name, gap_m)
