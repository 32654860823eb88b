"""Read the dissertation's digraph off a real junction."""

import itertools
import math
from dataclasses import dataclass

import numpy as np

from gcc_sumo.model.junction import conflict_points
from gcc_sumo.model.site import Site
from gcc_sumo.planning.bounds import movement_loads
from gcc_sumo.planning.classic.digraph import Route
from gcc_sumo.planning.conflicts.table import Conflicts

_SAME_PLACE_M = 0.5


@dataclass(frozen=True, kw_only=True)
class PlacedRoute(Route):
    """A movement's route, with where its nodes are."""

    positions_m: tuple[float, ...]


def junction_routes(
    site: Site, conflicts: Conflicts, alternating: frozenset[str] = frozenset()
) -> list[PlacedRoute]:
    """Return a route for each movement. Two `alternating` movements share no node."""
    points = [p for p in _nodes(site, conflicts) if not alternating.issuperset(p)]
    loads, routes = movement_loads(site), []
    for key in site.movements:
        own = sorted((point[key], number) for number, point in enumerate(points) if key in point)
        positions = [position for position, _ in own] or [0.0]
        slowest = min(
            (m for m in conflicts.motions if m.movement.id == key), key=lambda m: m.speed_m_s
        )
        steps = np.diff(slowest.time_at(positions)) / site.profile.tracking_step_s
        routes.append(
            PlacedRoute(
                name=key,
                nodes=tuple(number for _, number in own) or (key,),
                steps=tuple(math.ceil(step - 0.5) for step in steps),
                load=loads[key],
                positions_m=tuple(positions),
            )
        )
    return routes


def shared_segment(site: Site) -> tuple[str, str] | None:
    """Return two movements that make a junction complicated (Definition 1), if there are any.

    They run together from one crossing to the next, and then leave by different exits.
    """
    points = [p for p in conflict_points(site.movements.values()) if len(p) > 1]
    crossings = {
        key: np.array(
            [m.points(p[key]) @ [1, 1j] for p in points if 0 < p.get(key, 0) < m.length_m]
        )
        for key, m in site.movements.items()
    }
    for a, b in itertools.combinations(site.movements.values(), 2):
        if a.entry.id == b.entry.id and a.exit.id != b.exit.id:
            apart = np.abs(np.subtract.outer(crossings[a.id], crossings[b.id]))
            together = crossings[a.id][(apart < _SAME_PLACE_M).any(axis=1)]
            if np.abs(np.subtract.outer(together, together)).max(initial=0) > 2 * _SAME_PLACE_M:
                return a.id, b.id
    return None


def _nodes(site: Site, conflicts: Conflicts) -> list[dict[str, float]]:
    """Return the conflict points, and one more wherever bodies touch though lines do not meet."""
    points = [point for point in conflict_points(site.movements.values()) if len(point) > 1]
    for zone in sorted(conflicts.zones, key=lambda zone: zone.low_s - zone.high_s):
        a, b = conflicts.motions[zone.a], conflicts.motions[zone.b]
        one, other, (start, end) = a.movement.id, b.movement.id, zone.span_a_m
        reach = (start - a.size.length_m, end)
        if not any(other in p and reach[0] <= p.get(one, math.nan) <= reach[1] for p in points):
            here = (start + end - a.size.length_m) / 2
            level_s = float(a.time_at(here)) - (zone.low_s + zone.high_s) / 2
            points.append({one: here, other: float(b.position_at(level_s))})
    return points
