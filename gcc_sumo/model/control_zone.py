"""A junction where it stands: the roads around it, and every way through it."""

import heapq
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import Literal

from gcc_sumo.model.junction import Lane, Movement
from gcc_sumo.model.site import Site

Rule = Literal["free", "yield", "signal"]
"""What a driver meets at the end of a lane. A junction under our control counts as a signal."""


@dataclass(frozen=True, slots=True)
class Link:
    """From the end of a lane onto `next_lane`, on the way to the road lane `to`."""

    to: str
    next_lane: str
    rule: Rule
    signal: str | None = None
    index: int | None = None
    """Its place in that signal's state."""


@dataclass(frozen=True, kw_only=True)
class Roads:
    """Every lane of a network, and the links from each."""

    lanes: Mapping[str, Lane]
    links: Mapping[str, tuple[Link, ...]]
    contested: frozenset[str]
    """The lanes inside those junctions at which anybody has to give way, or people cross."""
    nodes: Mapping[str, frozenset[str]] = field(default_factory=dict)
    """The nodes at the ends of each road. An edge inside a junction has none."""
    heights_m: Mapping[str, tuple[float, ...]] = field(default_factory=dict)
    """Of each point of a lane's shape, where the network gives heights."""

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
class Crosswalk:
    """A pedestrian crossing."""

    lane: Lane
    kerbs: tuple[str, ...]
    """The walking areas at its start and at its end."""
    signal: str | None
    indices: tuple[int, ...]
    """Its places in the signal's state: one, or one for each direction."""


@dataclass(frozen=True, kw_only=True, eq=False)
class ControlZone:
    """A region in its network. `site` is the same junction cut out, for which plans are made."""

    site: Site
    roads: Roads
    inside: frozenset[str]
    """The edges in the region: its nodes' internal ones, and the roads between its nodes."""
    signals: tuple[str, ...]
    crossings: tuple[Crosswalk, ...]
    ways: tuple[Movement, ...]
    """Every way across one of its nodes."""
    connections: tuple[Movement, ...]
    """A path from each approach lane to each exit lane that it reaches."""
    reach_m: float
    """How far before the entry line the control zone starts."""
    edges: Mapping[str, float]
    """The edges in that reach and inside the junction, with each end's distance to the line."""
    queue_edges: frozenset[str]
    """Those of them on which this junction is the next place at which a driver must wait."""

    @property
    def nodes(self) -> tuple[str, ...]:
        """The ids of SUMO's junctions in the region."""
        return self.site.junction.nodes

    @property
    def signal(self) -> str | None:
        """The first of the signals."""
        return next(iter(self.signals), None)

    def lanes_beyond(self, exit_lane: str) -> list[str]:
        """Return an exit lane and those that start within `reach_m` along it, up to any signal."""
        lanes, starts_m, ahead = self.roads.lanes, dict[str, float](), [(0.0, exit_lane)]
        while ahead:
            start_m, lane = heapq.heappop(ahead)
            if lane not in starts_m and start_m <= self.reach_m:
                starts_m[lane] = start_m
                for link in self.roads.links.get(lane, ()):
                    if link.rule != "signal" and lanes[link.next_lane].edge not in self.edges:
                        heapq.heappush(ahead, (start_m + lanes[lane].length_m, link.next_lane))
        return list(starts_m)

    @property
    def sideways_acceleration_m_s2(self) -> float:
        """The greatest v^2/r that the speed limits allow in a turn that the demand takes."""
        used = {lane.id for way in self.site.movements.values() for lane in way.via}
        taken = (way for way in self.ways if way.via[0].id in used)
        return max((way.sideways_acceleration_m_s2 for way in taken), default=0.0)
