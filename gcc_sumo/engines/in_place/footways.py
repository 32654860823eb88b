"""See which crossings are in use, and who waits at their kerbs."""

from collections.abc import Iterator
from typing import Any

from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.planning.online.calls import OVERDUE_S

_STOOD_S = 1.0


class Footways:
    """The crossings of one junction, by the numbers of their signal groups."""

    def __init__(self, sumo: Any, zone: ControlZone) -> None:
        self._people_on, self._person = sumo.edge.getLastStepPersonIDs, sumo.person
        self._groups = {k: group for k, group in enumerate(zone.groups) if group.kerbs}
        self._full: set[str] = set()
        self.walked: list[int] = []
        """The crossings that somebody is on."""

    @property
    def may_be_wanted(self) -> bool:
        """Whether there are crossings, and pedestrians anywhere."""
        return bool(self._groups and self._person.getIDCount())

    def look(self) -> None:
        """Find the crossings in use. People who stand on one find the island ahead full."""
        person = self._person
        on = {
            k: [name for lane in group.lanes for name in self._people_on(lane.edge)]
            for k, group in self._groups.items()
        }
        self.walked = [k for k, names in on.items() if names]
        standing = (
            p for names in on.values() for p in names if person.getWaitingTime(p) > _STOOD_S
        )
        self._full = {person.getNextEdge(name) for name in standing}

    def waits_s(self) -> Iterator[tuple[int, float]]:
        """Yield the crossing and the wait of each person at a kerb.

        SUMO soon has those behind a full island push on against red, so that island goes first.
        """
        person = self._person
        for k, group in self._groups.items():
            edges = {lane.edge for lane in group.lanes}
            for kerb in group.kerbs:
                for name in self._people_on(kerb):
                    if person.getNextEdge(name) in edges:
                        yield k, OVERDUE_S if kerb in self._full else person.getWaitingTime(name)
