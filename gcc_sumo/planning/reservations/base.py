"""What the reservation schemes have in common."""

import abc
from collections.abc import Iterator
from typing import Any

from gcc_sumo.model.junction import Junction
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.slots import Refusal, Slot, never

MOST_POSTPONED_S = 60.0
"""A rule that changes slots moves none further than this behind the one first offered."""


class Reservations(abc.ABC):
    """A rule that decides slots while vehicles arrive."""

    plan: Plan | None = None
    """The plan that the rule starts from, if it has one."""
    reorders = True
    """Whether it may serve a later request before an earlier one that is in its way."""

    def __init__(self, conflicts: Conflicts) -> None:
        self.conflicts = conflicts
        self.figures: dict[str, Any] = {}
        """The rule's settings, and what it did in its latest run, for the summary."""

    def motions(self, junction: Junction) -> dict[str, Motion]:
        """Return how each stream moves, by stream id."""
        pairs = zip(self.conflicts.streams, self.conflicts.motions, strict=True)
        return {stream.id: motion for stream, motion in pairs}

    @abc.abstractmethod
    def slots(self, site: Site, refuse: Refusal = never) -> Iterator[Slot]:
        """Yield every arrival's slot, each lane's in order."""
