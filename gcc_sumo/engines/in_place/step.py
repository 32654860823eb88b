"""Who is on the road after a step, asked of SUMO once for the audit and all the junctions."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from typing import Any


@dataclass(frozen=True, slots=True)
class Step:
    """Every few steps there is a review, at which the zones' edges are searched for newcomers."""

    sumo: Any
    present: set[str]
    """One whose teleport has just begun is left out, even if it is back on a road at once."""
    departed: Mapping[str, str]
    """The edge of each vehicle that has just started."""
    is_review: bool
    _on: dict[str, tuple[str, ...]] = field(default_factory=dict)

    @classmethod
    def read(cls, sumo: Any, *, is_review: bool) -> "Step":
        """Ask SUMO about the step that it has just made."""
        present = set(sumo.vehicle.getIDList())
        present.difference_update(sumo.simulation.getStartingTeleportIDList())
        started = sorted(present.intersection(sumo.simulation.getDepartedIDList()))
        departed = {name: sumo.vehicle.getRoadID(name) for name in started}
        return cls(sumo, present, departed, is_review)

    def found_on(self, edges: Collection[str]) -> dict[str, str]:
        """Return the edge of each vehicle on some edges. Between reviews, only of new ones."""
        if not self.is_review:
            return {name: edge for name, edge in self.departed.items() if edge in edges}
        on, read = self._on, self.sumo.edge.getLastStepVehicleIDs
        on.update({edge: read(edge) for edge in edges if edge not in on})
        found = {name: edge for name, edge in self.departed.items() if edge in edges}
        return found | {name: edge for edge in edges for name in on[edge]}
