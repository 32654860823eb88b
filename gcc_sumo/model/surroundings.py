"""A junction where it stands: the roads around it, and every way through it."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from gcc_sumo.model.junction import Lane
from gcc_sumo.model.site import Site

Rule = Literal["free", "yield", "signal"]
"""What a driver meets at the end of a lane. A junction under our control counts as a signal."""


@dataclass(frozen=True, slots=True)
class Link:
    """From the end of a lane onto `next_lane`, on the way to the road lane `to`."""

    to: str
    next_lane: str
    rule: Rule


@dataclass(frozen=True, kw_only=True)
class Roads:
    """Every lane of a network, and the links from each."""

    lanes: Mapping[str, Lane]
    links: Mapping[str, tuple[Link, ...]]
    contested: frozenset[str]
    """The lanes inside those junctions at which anybody has to give way."""

    def follow(self, lane: str, ahead: Iterable[str]) -> tuple[list[str], list[Rule]]:
        """Return the lanes from `lane` through some road lanes, and the rule between each two."""
        lanes, rules = [lane], list[Rule]()
        for target in ahead:
            while link := next(
                (x for x in self.links.get(lanes[-1], ()) if x.to == target or lanes[-1][0] == ":"),
                None,
            ):
                lanes.append(link.next_lane)
                rules.append(link.rule)
        return lanes, rules


@dataclass(frozen=True, kw_only=True)
class Way:
    """The way from an approach lane to an exit lane, for any vehicle."""

    entry: Lane
    via: tuple[Lane, ...]
    exit: Lane
    group: int
    """The signal group at the entry line."""

    @cached_property
    def id(self) -> str:
        """The id of the movement, if motor vehicles may take it."""
        return f"{self.entry.id}>{self.exit.id}"

    @cached_property
    def length_m(self) -> float:
        """Distance from the entry line to the exit lane."""
        return sum(lane.length_m for lane in self.via)


@dataclass(frozen=True, kw_only=True)
class SignalGroup:
    """The signals that turn green together: those of one approach lane, or of one crossing."""

    indices: frozenset[int]
    """Places in the signal's state. There are none at a junction without a signal."""
    lanes: tuple[Lane, ...]
    """The lanes inside the junction that these signals lead onto."""
    approaches: tuple[Lane, ...]
    """The lanes that end at these signals. A two-stage turn waits on a lane inside the junction."""
    kerbs: tuple[str, ...]
    """The walking areas at the ends of a crossing."""
    own_greens: frozenset[int]
    """The phases of the junction's own programs in which all these signals are green."""
    yields: bool
    """Whether its green leaves SUMO's rules of yielding in force: its own ways cross, say."""

    @property
    def is_motor(self) -> bool:
        """Whether motor vehicles may use it."""
        return any(lane.allowed for lane in self.lanes)


@dataclass(frozen=True, kw_only=True, eq=False)
class Place:
    """A junction in its network. `site` is the same junction cut out, for which plans are made."""

    site: Site
    roads: Roads
    signal: str | None
    ways: tuple[Way, ...]
    groups: tuple[SignalGroup, ...]
    reach_m: float
    """How far before the entry line the control zone starts."""
    zone: frozenset[str]
    """The edges within that reach, and those inside the junction."""

    @cached_property
    def way_of(self) -> dict[str, Way]:
        """The way that each lane inside the junction belongs to."""
        return {lane.id: way for way in self.ways for lane in way.via}

    @cached_property
    def turns(self) -> dict[tuple[str, str], Way]:
        """One of the ways from each approach edge to each exit edge."""
        return {(way.entry.edge, way.exit.edge): way for way in self.ways}
