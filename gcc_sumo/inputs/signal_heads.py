"""Describe the heads of a signal: what each serves, its limits and its foes."""

import dataclasses
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass

import shapely
from lxml import etree

from gcc_sumo.inputs.signal_times import stated_times
from gcc_sumo.inputs.sumo.network import read_lanes
from gcc_sumo.model.junction import Lane, Movement
from gcc_sumo.model.signal_limits import Head, SignalTimes, crossing_limits, vehicle_limits
from gcc_sumo.model.site import Site

ControlledLinks = Sequence[Iterable[tuple[str, str, str]]]
"""By place in a signal's state, the lanes from, to and by which each link leads, as in TraCI."""

_PASSING_M = 3.0
"""Centre lines that are nearer than this leave opposite turns no room to pass each other."""
_BODY_IN_LANES = 0.6


def read_heads(site: Site, links: ControlledLinks, ways: Collection[Movement]) -> dict[int, Head]:
    """Return a signal's heads on some ways through a site, and on the crossings that they pass."""
    if not (paths := list(_vehicle_paths(links, ways))):
        return {}
    paths += [x for x in _crossing_paths(site, links) if any(map(x.conflicts_with, paths))]
    stated, heads = stated_times(site), {}

    def limits(path: _Path) -> tuple[float, ...]:
        own = stated.get(path.lanes[0].id, ())
        if path.way:
            return dataclasses.astuple(site.signal_rules.limits(path.defaults, own))
        # Times with a yellow are those of vehicles, and say nothing of the crossing beside them.
        return dataclasses.astuple(path.defaults.as_stated([x for x in own if not x.yellow_s]))

    def places(own: list[_Path], related: Callable[[_Path, _Path], bool]) -> frozenset[int]:
        return frozenset(x.index for x in paths if any(related(path, x) for path in own))

    for index in sorted({path.index for path in paths}):
        own = [path for path in paths if path.index == index]
        green_s, yellow_s, clearance_s = map(max, zip(*map(limits, own), strict=True))
        heads[index] = Head(
            serves=" ".join(dict.fromkeys(x.way.id if x.way else x.start.id for x in own)),
            limits=SignalTimes(green_s=green_s, yellow_s=yellow_s, clearance_s=clearance_s),
            is_crossing=all(path.way is None for path in own),
            foes=places(own, _Path.conflicts_with),
            oncoming=places(own, _Path.turns_across),
            crowded=places(own, _Path.crowds),
            locks=places(own, _Path.locks),
            lanes=tuple(sorted({path.start.id for path in own})),
            roads=tuple(sorted({path.start.edge for path in own})),
        )
    return heads


def controlled_links(site: Site) -> ControlledLinks:
    """Return the links of the signal of a site of one node."""
    net, links = etree.fromstring(site.network), list[list[tuple[str, str, str]]]()
    for link in net.iterfind("connection[@tl]"):
        if (index := int(link.get("linkIndex", -1))) >= 0:
            start, end = (f"{link.get(x)}_{link.get(f'{x}Lane')}" for x in ("from", "to"))
            links += [[] for _ in range(index + 1 - len(links))]
            links[index].append((start, end, link.get("via", "")))
    return links


@dataclass(frozen=True)
class _Path:
    """What lies beyond one head: the rest of a movement, or a crossing, which has no `way`."""

    index: int
    start: Lane
    lanes: tuple[Lane, ...]
    line: shapely.Geometry
    defaults: SignalTimes
    way: Movement | None = None

    def conflicts_with(self, other: "_Path") -> bool:
        a, b = self.way, other.way
        if self.index == other.index or (a and a.entry.id) == (b and b.entry.id):
            return False
        return bool((a and b and a.exit.id == b.exit.id) or self.line.intersects(other.line))

    def turns_across(self, other: "_Path") -> bool:
        return self._turns_before(other, is_turn=False) and self.conflicts_with(other)

    def crowds(self, other: "_Path") -> bool:
        is_opposite = self._turns_before(other, is_turn=True)
        return is_opposite and bool(self.line.distance(other.line) < _PASSING_M)

    def locks(self, other: "_Path") -> bool:
        """Tell whether two opposite turns wait inside the junction, each in the other's way."""
        if not self.crowds(other) or min(len(self.lanes), len(other.lanes)) < 2:
            return False
        a, b = self.lanes[0], other.lanes[0]
        apart_m = shapely.LineString(a.shape).distance(shapely.LineString(b.shape))
        return a != b and bool(apart_m < _BODY_IN_LANES * (a.width_m + b.width_m) / 2)

    def _turns_before(self, other: "_Path", *, is_turn: bool) -> bool:
        a, b = self.way, other.way
        return bool(a and b and a.turn != "s" and (b.turn != "s") == is_turn and a.faces(b))


def _vehicle_paths(links: ControlledLinks, ways: Collection[Movement]) -> Iterator[_Path]:
    """Yield each movement from each of its heads on. A turn off a through road has an arrow."""
    indices = {via or to: index for index, own in enumerate(links) for _, to, via in own}
    through = {way.entry.edge for way in ways if way.turn == "s" and way.is_motor}
    for way in ways:
        for k, lane in enumerate(way.via):
            if lane.id in indices:
                rest = way.via[k:]
                defaults = vehicle_limits(
                    way.entry.speed_m_s,
                    sum(x.length_m for x in rest),
                    is_arrow=way.turn != "s" and way.entry.edge in through,
                )
                line = shapely.MultiLineString([x.shape for x in rest])
                yield _Path(indices[lane.id], way.lanes[k], rest, line, defaults, way)


def _crossing_paths(site: Site, links: ControlledLinks) -> Iterator[_Path]:
    net = etree.fromstring(site.network)
    edges = {edge.get("id") for edge in net.iterfind("edge[@function='crossing']")}
    crossings = {x.id: x for x in read_lanes(net).values() if x.edge in edges} if edges else {}
    for index, own in enumerate(links):
        for lane in (crossings[key] for link in own for key in link if key in crossings):
            line = shapely.LineString(lane.shape)
            yield _Path(index, lane, (lane,), line, crossing_limits(lane.length_m))
