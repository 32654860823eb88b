"""Who is on the road after a step, asked of SUMO once for the audit and all the junctions."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any


@dataclass(slots=True)
class Step:
    """Every few steps there is a review, at which each vehicle is asked for its lane."""

    present: set[str]
    """One whose teleport has just begun is left out, even if it is back on a road at once."""
    departed: Mapping[str, str]
    """The edge of each vehicle that has just started."""
    is_review: bool
    lanes: Mapping[str, str]
    """At a review, each vehicle's lane. A parked one has none."""
    on: Mapping[str, Sequence[str]]
    """At a review, the vehicles on each edge that has any, in SUMO's order."""

    @classmethod
    def read(cls, sumo: Any, *, is_review: bool) -> "Step":
        """Ask SUMO about the step that it has just made."""
        vehicle, simulation = sumo.vehicle, sumo.simulation
        present = set(names := vehicle.getIDList())
        present.difference_update(simulation.getStartingTeleportIDList())
        departed: dict[str, str] = {}
        if started := simulation.getDepartedIDList():
            departed = {x: vehicle.getRoadID(x) for x in sorted(present.intersection(started))}
        if not is_review:
            return cls(present, departed, False, {}, {})
        lanes = dict(zip(names, map(vehicle.getLaneID, names), strict=True))
        on: dict[str, Sequence[str]] = {}
        shared = set()
        for name, lane in lanes.items():
            if (edge := lane.rpartition("_")[0]) in on:
                shared.add(edge)
            on[edge] = (name,)
        shared.discard("")
        on.update(zip(shared, map(sumo.edge.getLastStepVehicleIDs, shared), strict=True))
        return cls(present, departed, True, lanes, on)

    def found_on(self, edges: Collection[str]) -> dict[str, str]:
        """Return the edge of each vehicle on some edges. Between reviews, only of new ones."""
        found = {name: edge for name, edge in self.departed.items() if edge in edges}
        for edge in filter(self.on.__contains__, edges) if self.on else ():
            for name in self.on[edge]:
                found[name] = edge
        return found
