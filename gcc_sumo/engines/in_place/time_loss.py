"""Time loss against each driver's own desired speed, whatever a control makes of the vehicle."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any


class TimeLoss:
    """Corrects SUMO's count, which follows a changed speed factor, and runs back above it."""

    def __init__(self, sumo: Any) -> None:
        self._sumo, self._step_s = sumo, sumo.simulation.getDeltaT()
        self._own_factors: dict[str, float] = {}
        self.corrections_s: dict[str, float] = defaultdict(float)
        """What to add to SUMO's figure for each vehicle."""

    def follow(self, names: Iterable[str]) -> None:
        """Take in a step, with those who were ordered or altered in it, before any new change."""
        vehicle = self._sumo.vehicle
        # SUMO does not list as departed a vehicle that a user's own code puts on the road.
        for name in set(vehicle.getIDList()).difference(self._own_factors):
            self._own_factors[name] = vehicle.getSpeedFactor(name)
        for name in names:
            if (speed_m_s := vehicle.getSpeed(name)) > 0:
                allowed_m_s = vehicle.getAllowedSpeed(name)
                if (desired_m_s := self._desired_m_s(name, allowed_m_s)) > 0:
                    share = speed_m_s / allowed_m_s - min(speed_m_s / desired_m_s, 1.0)
                    self.corrections_s[name] += share * self._step_s

    def of(self, name: str) -> float:
        """Return a vehicle's time loss so far."""
        return float(self._sumo.vehicle.getTimeLoss(name)) + self.corrections_s.get(name, 0.0)

    def _desired_m_s(self, name: str, allowed_m_s: float) -> float:
        """Return the speed that SUMO would allow a vehicle at its driver's own speed factor."""
        vehicle = self._sumo.vehicle
        if (factor := vehicle.getSpeedFactor(name)) == (own := self._own_factors[name]):
            return allowed_m_s
        top_m_s, limit_m_s = vehicle.getMaxSpeed(name), allowed_m_s / factor
        if allowed_m_s >= top_m_s:  # the top speed hides the limit
            limit_m_s = self._sumo.lane.getMaxSpeed(vehicle.getLaneID(name))
        return float(min(top_m_s, own * limit_m_s))
