"""Who is on the road after a step, asked of SUMO once for all the junctions."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True, slots=True)
class Step:
    """Every few steps there is a review, at which the zones' edges are searched for newcomers."""

    sumo: Any
    present: set[str]
    departed: Mapping[str, str]
    """The edge of each vehicle that has just started."""
    is_review: bool

    def found_on(self, edges: Collection[str]) -> dict[str, str]:
        """Return the edge of each vehicle on some edges. Between reviews, only of new ones."""
        found = {name: edge for name, edge in self.departed.items() if edge in edges}
        if self.is_review:
            on = self.sumo.edge.getLastStepVehicleIDs
            found |= {name: edge for edge in edges for name in on(edge)}
        return found
