"""SUMO's time loss, with no credit for driving a slow driver faster than they would."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any


class TimeLoss:
    """SUMO counts against each driver's own desired speed, and counts down above that speed."""

    def __init__(self, sumo: Any) -> None:
        self._counted = sumo.vehicle.getTimeLoss
        self._last_s: dict[str, float] = {}
        self.credits_s: dict[str, float] = defaultdict(float)
        """What SUMO has taken off each vehicle's time loss."""

    def follow(self, names: Iterable[str]) -> None:
        """Take in one step of the vehicles that are, or just were, under our orders."""
        before, self._last_s = self._last_s, {name: self._counted(name) for name in names}
        for name, lost_s in self._last_s.items():
            if lost_s < before.get(name, lost_s):
                self.credits_s[name] += before[name] - lost_s

    def of(self, name: str) -> float:
        """Return a vehicle's time loss so far."""
        return float(self._counted(name)) + self.credits_s.get(name, 0.0)
