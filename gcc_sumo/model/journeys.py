"""The ways that vehicles take through several junctions."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from itertools import groupby


@dataclass(frozen=True, kw_only=True, slots=True)
class Crossing:
    """One junction of a journey, and the roads to it from the last one's exit."""

    junction: str
    movement: str
    link_m: float = 0.0
    link_s: float = 0.0
    """At the speed limits."""


@dataclass(frozen=True, kw_only=True, slots=True)
class Journey:
    """A run of crossings with nothing between them that would break up a platoon."""

    type: str
    start_s: float
    """When it would be at its first line, unhindered."""
    crossings: tuple[Crossing, ...]

    def within(self, junctions: Collection[str]) -> Iterator["Journey"]:
        """Yield the parts of it that cross some junctions and no others."""
        for is_in, part in groupby(self.crossings, key=lambda own: own.junction in junctions):
            if is_in:
                yield replace(self, crossings=tuple(part))
