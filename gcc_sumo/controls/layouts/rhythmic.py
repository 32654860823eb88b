"""Find the layout that rhythmic control needs.

Its vehicles never change speed, so the lengths between conflict points must fit the beat. Lanes lie
one beat apart, which fits every crossing of two straight paths. The median and the radius of the
turns are then searched on centre lines, and the best few are built and swept with real bodies.
"""

import math

import numpy as np
import shapely

from gcc_sumo.inputs.generated.geometry import arc_path, leg_ends
from gcc_sumo.inputs.generated.layout import Layout, lay_out
from gcc_sumo.inputs.generated.scenario import WIDEST_LANE_M, Scenario
from gcc_sumo.inputs.generated.site import reshaped
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.periodic.rhythm import best_phases, shortest_rhythm
from sumo_kit.errors import InputError

_MEDIANS = np.arange(0, 4.1, 0.5)  # in lane spacings, as are the radii
_RADIUS_STEP = 0.04
_SHORTLIST = 3
_STRETCHES = (0.6, 0.8, 1.0)  # of the longer beat that would absorb the whole misfit
_WORST_MISFIT = 0.5
_SIDE_ROOM_M = 1.0


def rhythmic_layout(site: Site) -> Site:
    """Return the generated site on the layout of shortest beat, which may be its own."""
    scenario = Scenario(**site.inputs["scenario"])
    scenario = scenario.model_copy(
        update={"legs": tuple(leg.model_copy(update={"median_m": None}) for leg in scenario.legs)}
    )
    layout = lay_out(scenario)
    speed = max(m.crossing_speed_m_s(site.profile) for m in site.movements.values())
    length = max(kind.length_m for kind in site.types.values())
    spacing = min(length + speed * site.profile.crossing_headway_s + 0.02, WIDEST_LANE_M / 2)
    ranked = sorted(
        min(
            (_misfit(site, scenario, layout, speed, _shape(spacing, median, r)), median, r)
            for r in np.arange(median / 2 + 0.5, median + 4, _RADIUS_STEP)
        )
        for median in _MEDIANS
    )
    best = (_cycle_s(site), site)
    for misfit, median, radius in ranked[:_SHORTLIST]:
        for stretch in sorted({1 / (1 - k * min(misfit, _WORST_MISFIT)) for k in _STRETCHES}):
            if 2 * stretch * spacing / speed < best[0]:
                built = reshaped(site, **_shape(stretch * spacing, median, radius))
                best = min(best, (_cycle_s(built), built), key=lambda entry: entry[0])
    return best[1]


def _cycle_s(site: Site) -> float:
    try:
        return shortest_rhythm(site, find_conflicts(site)).cycle_s
    except InputError:
        return math.inf


def _shape(spacing_m: float, median: float, radius: float) -> dict[str, float]:
    spacing_m = round(spacing_m, 2)
    return {
        "lane_width_m": spacing_m,
        "median_m": round(float(median * spacing_m), 3),
        "turn_radius_m": round(float(radius * spacing_m), 3),
    }


def _misfit(
    site: Site, scenario: Scenario, layout: Layout, speed_m_s: float, shape: dict[str, float]
) -> float:
    """Return the most by which a crossing misses its time, in beats, at the best phases."""
    ends, used = leg_ends(scenario.model_copy(update=shape), layout), layout.connections
    paths = [np.array(arc_path(ends, c, shape["turn_radius_m"])) for c in used]
    lines = np.array([shapely.linestrings(path.real, path.imag) for path in paths])
    sideways = site.profile.sideways_acceleration_m_s2 or math.inf
    turning = min(speed_m_s, math.sqrt(sideways * shape["turn_radius_m"]))
    speeds = np.array([turning if len(path) > 2 else speed_m_s for path in paths])
    _, lanes = np.unique([f"{c.origin} {c.lane}" for c in used], return_inverse=True)
    a, b = np.triu_indices(len(used), 1)
    a, b = a[lanes[a] != lanes[b]], b[lanes[a] != lanes[b]]
    apart = shapely.distance(lines[a], lines[b])
    width = max(kind.width_m for kind in site.types.values())
    if ((apart > 0) & (apart < width + _SIDE_ROOM_M)).any():
        return math.inf
    xy, pair = shapely.get_coordinates(shapely.intersection(lines[a], lines[b]), return_index=True)
    a, b, points = a[pair], b[pair], shapely.points(xy)
    time_a, time_b = (shapely.line_locate_point(lines[k], points) / speeds[k] for k in (a, b))
    leads = (time_a - time_b) * speed_m_s / (2 * shape["lane_width_m"]) + 0.5
    phases = best_phases(lanes[a], lanes[b], leads, lanes.max() + 1)
    misses = (phases[lanes[b]] - phases[lanes[a]] - leads + 0.5) % 1 - 0.5
    return round(float(2 * np.abs(misses).max(initial=0)), 2)
