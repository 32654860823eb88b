"""Upper bounds on reserve capacity: Problems 2.1 and 2.2 of the dissertation."""

from collections import defaultdict
from collections.abc import Mapping, Sequence

import networkx as nx
from scipy.optimize import linprog

from gcc_sumo.model.junction import Floats, Movement, conflict_points
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts


def reserve_capacity_bound(site: Site) -> float:
    """Solve Problem 2.1: no conflict point can be occupied for more than all of the time."""
    loads = movement_loads(site)
    points = conflict_points(site.movements.values())
    return 1 / max(sum(loads[movement] for movement in point) for point in points)


def signal_reserve_capacity(site: Site, conflicts: Conflicts) -> float:
    """Solve Problem 2.2: the best signal with no lost time, on the same conflicts as GCC.

    A stage is any set of movements that neither conflict nor take turns on one lane.
    """
    graph = conflicts.graph([stream.movement for stream in conflicts.streams])
    for members in conflicts.lanes.values():
        lane = {conflicts.streams[i].movement for i in members}
        graph.add_edges_from((a, b) for a in lane for b in lane if a < b)
    return 1 / float(stage_shares(possible_stages(graph), movement_loads(site)).sum())


def possible_stages(graph: nx.Graph) -> list[tuple[str, ...]]:
    """Return every largest set of nodes that can have green together."""
    return sorted(tuple(sorted(stage)) for stage in nx.find_cliques(nx.complement(graph)))


def stage_shares(stages: Sequence[Sequence[str]], loads: Mapping[str, float]) -> Floats:
    """Return the least share of time for each stage that gives every node its load."""
    serves = [[-float(node in stage) for stage in stages] for node in loads]
    shares: Floats = linprog([1] * len(stages), serves, [-load for load in loads.values()]).x
    return shares


def movement_loads(site: Site) -> dict[str, float]:
    """Return the share of time for which each movement occupies a point: U/v + d h_f, over H."""
    loads: dict[str, float] = defaultdict(float)
    for (movement, kind), flow in site.flows.items():
        loads[movement] += flow / 3600 * occupancy_s(site, site.movements[movement], kind)
    return loads


def occupancy_s(site: Site, movement: Movement, type_id: str) -> float:
    """Return how long one vehicle of a platoon occupies a point."""
    vehicle = site.types[type_id]
    speed = min(movement.crossing_speed_m_s(site.profile), vehicle.top_speed_m_s)
    return vehicle.length_m / speed + site.profile.following_headway_s
