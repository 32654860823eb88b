"""The reserve capacity of a network: Problem 2.1 at every junction, with one multiple of demand.

The dissertation's section 2.7.1 points to this program without stating it. Routes are as given.
Drivers choose their lanes, so a turn's traffic may be split in any way among those that serve it.
"""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import dok_array

from gcc_sumo.model.junction import conflict_points
from gcc_sumo.model.site import Site
from gcc_sumo.planning.bounds import occupancy_s


def network_reserve_capacity(sites: Sequence[Site]) -> tuple[float, str]:
    """Return the most that any control could carry, in multiples of demand, and where it binds."""
    demands: dict[tuple[int, str, str, str], float] = defaultdict(float)
    for k, site in enumerate(sites):
        for (key, kind), flow in site.flows.items():
            way = site.movements[key]
            demands[k, way.entry.edge, way.exit.edge, kind] += flow / 3600
    flows = [
        (row, k, way, kind)
        for row, (k, entry, leaving, kind) in enumerate(demands)
        for way in sites[k].junction.movements.values()
        if (way.entry.edge, way.exit.edge) == (entry, leaving)
        if way.allows(sites[k].types[kind].vehicle_class)
    ]
    used: list[dict[str, list[int]]] = [defaultdict(list) for _ in sites]
    served = dok_array((len(demands), 1 + len(flows)))  # the first variable is the multiple
    for row, flow in enumerate(demands.values()):
        served[row, 0] = -flow
    for column, (row, k, way, _) in enumerate(flows, start=1):
        served[row, column] = 1
        used[k][way.id].append(column)
    points = [
        (k, [column for key in point for column in used[k][key]])
        for k, site in enumerate(sites)
        for point in conflict_points([site.junction.movements[key] for key in used[k]])
    ]
    times_s = [0.0, *(occupancy_s(sites[k], way, kind) for _, k, way, kind in flows)]
    occupied = dok_array((len(points), len(times_s)))
    for row, (_, columns) in enumerate(points):
        for column in columns:
            occupied[row, column] = times_s[column]
    goal = np.append(-1.0, np.zeros(len(flows)))
    best = linprog(goal, occupied, np.ones(len(points)), served, np.zeros(len(demands)))
    return float(best.x[0]), sites[points[int(best.ineqlin.marginals.argmin())][0]].junction.id
