"""Describe the heads of a signal in SUMO: what each serves, its limits and its foes."""

import dataclasses
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import shapely

from gcc_sumo.inputs.signal_times import stated_times
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.signal_limits import Head, SignalTimes, crossing_limits, vehicle_limits
from gcc_sumo.model.site import Site


@dataclass(frozen=True)
class _Path:
    """What lies beyond one signal: the rest of a movement, or a crossing, which has no `way`."""

    index: int
    first_lane: str
    serves: str
    line: shapely.Geometry
    defaults: SignalTimes
    road: str
    way: Movement | None = None

    def limits(self, stated: Sequence[SignalTimes]) -> SignalTimes:
        """Apply stated times. Those with a yellow are for vehicles, and not for a crossing."""
        return self.defaults.as_stated([x for x in stated if self.way or not x.yellow_s])

    def conflicts_with(self, other: "_Path") -> bool:
        a, b = self.way, other.way
        if self.index == other.index or (a and a.entry.id) == (b and b.entry.id):
            return False
        return bool((a and b and a.exit.id == b.exit.id) or self.line.intersects(other.line))

    def turns_across(self, other: "_Path") -> bool:
        a, b = self.way, other.way
        return bool(
            a and b and a.turn != "s" == b.turn and a.faces(b) and self.conflicts_with(other)
        )


def read_heads(
    sumo: Any, signal: str, site: Site, movements: Collection[Movement]
) -> dict[int, Head]:
    """Return a signal's heads on the movements, and on the crossings that they pass."""
    links = [
        (index, via or to)
        for index, own in enumerate(sumo.trafficlight.getControlledLinks(signal))
        for _, to, via in own
    ]
    if not (paths := list(_vehicle_paths(links, movements))):
        return {}
    crossings = _crossing_paths(sumo, links)
    paths += [x for x in crossings if any(map(x.conflicts_with, paths))]
    stated, heads = stated_times(site), {}
    for index in sorted({path.index for path in paths}):
        own = [path for path in paths if path.index == index]
        limits = (x.limits(stated.get(x.first_lane, ())) for x in own)
        green_s, yellow_s, clearance_s = map(
            max, zip(*map(dataclasses.astuple, limits), strict=True)
        )
        heads[index] = Head(
            serves=" ".join(dict.fromkeys(path.serves for path in own)),
            limits=SignalTimes(green_s=green_s, yellow_s=yellow_s, clearance_s=clearance_s),
            is_crossing=all(path.way is None for path in own),
            foes=frozenset(x.index for x in paths if any(map(x.conflicts_with, own))),
            oncoming=frozenset(x.index for x in paths if any(y.turns_across(x) for y in own)),
            roads=frozenset(path.road for path in own),
        )
    return heads


def _vehicle_paths(
    links: Sequence[tuple[int, str]], movements: Collection[Movement]
) -> Iterator[_Path]:
    """Yield each movement from each of its signals on. A turn off a through road has an arrow."""
    indices = {lane: index for index, lane in links}
    through = {movement.entry.edge for movement in movements if movement.turn == "s"}
    for movement in movements:
        for k, lane in enumerate(movement.via):
            if lane.id in indices:
                rest = movement.via[k:]
                defaults = vehicle_limits(
                    movement.entry.speed_m_s,
                    sum(x.length_m for x in rest),
                    is_arrow=movement.turn != "s" and movement.entry.edge in through,
                )
                line = shapely.MultiLineString([x.shape for x in rest])
                road = movement.lanes[k].edge
                yield _Path(indices[lane.id], lane.id, movement.id, line, defaults, road, movement)


def _crossing_paths(sumo: Any, links: Sequence[tuple[int, str]]) -> Iterator[_Path]:
    for index, lane in links:
        if lane.startswith(":") and sumo.lane.getAllowed(lane) == ("pedestrian",):
            line = shapely.LineString(sumo.lane.getShape(lane))
            yield _Path(index, lane, lane, line, crossing_limits(sumo.lane.getLength(lane)), lane)
