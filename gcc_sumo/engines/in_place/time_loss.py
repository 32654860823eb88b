"""Time loss against each driver's own desired speed, whatever a control makes of the vehicle."""

from collections import defaultdict
from collections.abc import Collection
from collections.abc import Set as AbstractSet
from typing import Any


class TimeLoss:
    """Corrects SUMO's count, which follows a changed speed factor, and runs back above it."""

    def __init__(self, sumo: Any) -> None:
        self._sumo, self._step_s = sumo, sumo.simulation.getDeltaT()
        self._own_factors: dict[str, float] = {}
        self._known_m_s: dict[str, tuple[float, float]] = {}
        """Each vehicle's last allowed speed, and the desired speed that goes with it."""
        self.corrections_s: dict[str, float] = defaultdict(float)
        """What to add to SUMO's figure for each vehicle."""

    def meet(self, present: AbstractSet[str]) -> None:
        """Note the speed factors of those who are new, before a control can change them."""
        # SUMO does not list as departed a vehicle that a user's own code puts on the road.
        if not self._own_factors.keys() >= present:
            for name in (x for x in present if x not in self._own_factors):
                self._own_factors[name] = self._sumo.vehicle.getSpeedFactor(name)

    def follow(self, names: Collection[str]) -> None:
        """Take in a step, with those who were ordered or altered in it, before any new change."""
        vehicle, known, corrections_s = self._sumo.vehicle, self._known_m_s, self.corrections_s
        allowed_of, step_s = vehicle.getAllowedSpeed, self._step_s
        for name, speed_m_s in zip(names, map(vehicle.getSpeed, names), strict=True):
            if speed_m_s > 0:
                before_m_s, desired_m_s = known.get(name, (0.0, 0.0))
                if (allowed_m_s := allowed_of(name)) != before_m_s:
                    desired_m_s = self._desired_m_s(name, allowed_m_s)
                if desired_m_s > 0:
                    own = speed_m_s / desired_m_s if speed_m_s < desired_m_s else 1.0
                    corrections_s[name] += (speed_m_s / allowed_m_s - own) * step_s

    def of(self, name: str) -> float:
        """Return a vehicle's time loss so far."""
        return float(self._sumo.vehicle.getTimeLoss(name)) + self.corrections_s.get(name, 0.0)

    def _desired_m_s(self, name: str, allowed_m_s: float) -> float:
        """Return the speed that SUMO would allow a vehicle at its driver's own speed factor.

        It holds for as long as the allowed speed does, unless the top speed hides the lane's limit.
        """
        vehicle, own = self._sumo.vehicle, self._own_factors[name]
        factor, top_m_s = vehicle.getSpeedFactor(name), vehicle.getMaxSpeed(name)
        if allowed_m_s < top_m_s:
            desired_m_s = allowed_m_s if factor == own else min(top_m_s, own * allowed_m_s / factor)
            self._known_m_s[name] = allowed_m_s, desired_m_s
            return float(desired_m_s)
        self._known_m_s.pop(name, None)
        if factor == own:
            return allowed_m_s
        return float(min(top_m_s, own * self._sumo.lane.getMaxSpeed(vehicle.getLaneID(name))))
