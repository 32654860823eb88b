"""The classic designer: Algorithm 2 on a real junction, with the remedies of 2.4.3."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from gcc_sumo.model.site import Site
from gcc_sumo.planning.classic.algorithm import colourings, overtakes
from gcc_sumo.planning.classic.digraph import (
    guaranteed_multiplier,
    most_routes_at_a_node,
    parallel_edges,
)
from gcc_sumo.planning.classic.drivability import Segments
from gcc_sumo.planning.classic.inscribing import Inscription, Unit
from gcc_sumo.planning.classic.routes import PlacedRoute, junction_routes
from gcc_sumo.planning.conflicts.table import Conflicts, find_conflicts
from gcc_sumo.planning.periodic.holding import HoldStretch, find_hold_stretches
from gcc_sumo.planning.plan import Plan
from sumo_kit.errors import InputError

USUAL_COLOURS, USUAL_UNIT = 3, 12  # as in A.27
_COLOURINGS, _INSCRIBED = 150, 5


@dataclass(frozen=True, kw_only=True)
class ClassicDesign:
    """A plan, or None and the segments that are too short for their holds, the worst first."""

    plan: Plan | None
    colours: int
    unit: int
    guarantee: float
    """Theorem 8's reserve capacity."""
    shortfalls: Sequence[str] = ()
    alternating: frozenset[str] = frozenset()


def design_classic(site: Site, colours: int | None, unit: int | None) -> ClassicDesign:
    """Return the best drivable plan that reaches Theorem 8's guarantee.

    It must also carry the demand, if full units would. Turns alternate only if nothing else helps.
    """
    conflicts = find_conflicts(site)
    routes = junction_routes(site, conflicts)
    delta = most_routes_at_a_node(routes)
    if (colours := colours or max(USUAL_COLOURS, delta + 1)) < delta:
        raise InputError(f"--colours is {colours}, and {delta} lanes meet at one point. Raise it.")
    profile = site.profile
    longest_s = max(m.size.length_m / m.speed_m_s for m in conflicts.motions)
    single = least_unit(site)
    if (unit := unit or max(USUAL_UNIT, 2 * single)) < single:
        raise InputError(
            f"--unit is {unit}, and the longest vehicle needs {single} steps. Raise it."
        )
    unit_s = unit * profile.tracking_step_s
    wasted_s = profile.crossing_headway_s - profile.following_headway_s + longest_s
    guarantee = guaranteed_multiplier(routes, colours, 1 - wasted_s / unit_s)
    full = _full_capacity(site, conflicts, routes, colours, unit_s)
    target = min(full, max(guarantee, 1.0)) - 1e-6
    shortest_s = min(m.size.shortest_m / m.speed_m_s for m in conflicts.motions)
    lone = unit_s < 2 * shortest_s + profile.following_headway_s + profile.crossing_headway_s
    rooms = find_hold_stretches(site, conflicts, unit_s if lone else 0)
    turns = frozenset(key for key, movement in site.movements.items() if movement.turn != "s")
    undriven = ClassicDesign(plan=None, colours=colours, unit=unit, guarantee=guarantee)
    shortfalls: list[str] = []
    for alternating in dict.fromkeys([frozenset[str](), turns]):
        best, missing = _best_inscription(site, conflicts, rooms, colours, unit, alternating)
        if best.capacity >= target:
            return replace(undriven, plan=best.plan(), alternating=alternating)
        shortfalls = shortfalls or missing
    return replace(undriven, shortfalls=shortfalls)


def least_unit(site: Site) -> int:
    """Return the steps that the longest vehicle and the crossing headway take."""
    longest_s = max(m.size.length_m / m.speed_m_s for m in find_conflicts(site).motions)
    profile = site.profile
    return math.ceil((longest_s + profile.crossing_headway_s) / profile.tracking_step_s - 1e-9)


def vehicles_in_unit(unit_s: float, length_s: float, following_s: float, crossing_s: float) -> int:
    """Return how many equal vehicles, each `length_s` from tip to tail, a traffic unit holds."""
    return math.floor((unit_s - length_s - crossing_s) / (length_s + following_s) + 1e-9) + 1


def _full_capacity(
    site: Site, conflicts: Conflicts, routes: list[PlacedRoute], colours: int, unit_s: float
) -> float:
    """Return the reserve capacity if every unit were filled with a movement's longest vehicles."""
    least, profile = math.inf, site.profile
    for route, copies in zip(routes, parallel_edges(routes, colours), strict=True):
        own = (m for m in conflicts.motions if m.movement.id == route.name)
        length_s = max(m.size.length_m / m.speed_m_s for m in own)
        headways = (profile.following_headway_s, profile.crossing_headway_s)
        served = copies * vehicles_in_unit(unit_s, length_s, *headways) * 3600 / (colours * unit_s)
        least = min(least, served / sum(f for (m, _), f in site.flows.items() if m == route.name))
    return least


def _best_inscription(
    site: Site,
    conflicts: Conflicts,
    rooms: list[list[HoldStretch]],
    colours: int,
    unit: int,
    alternating: frozenset[str],
) -> tuple[Inscription, list[str]]:
    """Inscribe the few colourings whose holds are nearest to drivable, and return the best."""
    routes, period = junction_routes(site, conflicts, alternating), colours * unit
    roads = [Segments(route, conflicts, rooms, site.profile.tracking_step_s) for route in routes]
    tight = [ends for _, ends in sorted((t for r in roads for t in r.tight()), key=lambda t: t[0])]
    designs = []
    for design in itertools.islice(colourings(routes, colours, unit, tight), _COLOURINGS):
        pairs = list(zip(roads, design, strict=True))
        if not any(overtakes(road.route, own, period) for road, own in pairs):
            designs.append([(r, p) for r, own in pairs for p in r.nearest_drivable(own, period)])
    designs.sort(key=lambda design: sum(road.drift(passage) ** 2 for road, passage in design))
    found = []
    for chosen in designs[:_INSCRIBED]:
        units = [Unit(road.route, passage, unit) for road, passage in chosen]
        found.append((Inscription(site, conflicts, rooms, units, period, alternating), chosen))
    best, chosen = max(found, key=lambda entry: round(entry[0].capacity, 6))
    missed = [entry for road, passage in chosen for entry in road.shortfalls(passage, period)]
    return best, list(dict.fromkeys(s for _, s in sorted(missed, key=lambda entry: -entry[0])))
