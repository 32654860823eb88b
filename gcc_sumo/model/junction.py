"""A junction's lanes and paths, as SUMO drives them.

A *position* is the distance of a vehicle's tip past the entry line, in SUMO's lane lengths:
negative on the approach, and above the movement's length on the exit.
"""

import itertools
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from numpy.typing import ArrayLike, NDArray

from gcc_sumo.model.profile import Profile

Floats = NDArray[np.float64]

# A turn's radius is taken through three points a car's length apart: the corners between the
# segments of SUMO's polylines are artefacts of drawing, and a body does not follow them.
TURN_CHORD_M = 4.5
_STRAIGHT_DEG, _OPPOSITE_DEG = 20, 130


@dataclass(frozen=True, kw_only=True)
class Lane:
    """A SUMO lane. Its `length_m` may differ from the length of its drawn `shape`."""

    id: str
    edge: str
    index: int
    length_m: float
    speed_m_s: float
    shape: tuple[tuple[float, float], ...]
    allowed: frozenset[str]
    """The motor vehicle classes that may use it."""
    width_m: float = 3.2
    also_allowed: frozenset[str] = frozenset()
    """The other classes that may: bicycle, pedestrian, tram and so on."""

    def permits(self, vehicle_class: str) -> bool:
        """Tell whether any SUMO vehicle class may use it."""
        return vehicle_class in self.allowed or vehicle_class in {*self.also_allowed, "ignoring"}


@dataclass(frozen=True, kw_only=True)
class Movement:
    """The way from one approach lane to one exit lane. `turn` is SUMO's letter for it."""

    entry: Lane
    via: tuple[Lane, ...]
    """The lanes inside. In a region some are roads, with the lane changed to if there is one."""
    exit: Lane
    turn: str
    changed_from: tuple[Lane, ...] = ()
    """The lanes onto which it comes, on the roads inside, and out of which it must change."""

    @cached_property
    def id(self) -> str:
        """The two lanes' ids, joined by ``>``."""
        return f"{self.entry.id}>{self.exit.id}"

    @cached_property
    def length_m(self) -> float:
        """Distance from the entry line to the exit lane."""
        return sum(lane.length_m for lane in self.via)

    @property
    def lanes(self) -> tuple[Lane, ...]:
        """Every lane on the way, in order."""
        return (self.entry, *self.via, self.exit)

    @property
    def speed_limit_m_s(self) -> float:
        """The lowest limit on the way."""
        return min(lane.speed_m_s for lane in self.lanes)

    @property
    def free_speed_m_s(self) -> float:
        """The steady speed of a lone vehicle. Across several nodes it takes the limits' time."""
        if all(lane.id[0] == ":" for lane in self.via):
            return self.speed_limit_m_s
        mean_m_s = self.length_m / sum(lane.length_m / lane.speed_m_s for lane in self.via)
        return min(self.entry.speed_m_s, mean_m_s, self.exit.speed_m_s)

    def allows(self, vehicle_class: str) -> bool:
        """Tell whether a SUMO vehicle class may take this movement."""
        return all(lane.permits(vehicle_class) for lane in self.lanes)

    @property
    def is_motor(self) -> bool:
        """Whether some motor vehicle may take it."""
        return bool(self.entry.allowed.intersection(*(lane.allowed for lane in self.lanes)))

    @cached_property
    def starts_m(self) -> dict[str, float]:
        """The position at which each lane inside starts."""
        starts = itertools.accumulate((lane.length_m for lane in self.via), initial=0.0)
        return {lane.id: start_m for lane, start_m in zip(self.via, starts, strict=False)}

    def lane_before(self, position_m: float) -> str:
        """Return the lane on which a vehicle comes to a position inside."""
        passed = (key for key, at_m in reversed(self.starts_m.items()) if at_m < position_m - 0.05)
        return next(passed, self.entry.id)

    def shared_runs(self, other: "Movement") -> list[list[Lane]]:
        """Return each run of lanes inside that another movement takes too."""
        runs = itertools.groupby(self.via, key=lambda lane: lane.id in other.starts_m)
        return [list(run) for is_shared, run in runs if is_shared]

    def points(self, positions: ArrayLike) -> Floats:
        """Return x and y, in a last axis, at the given positions."""
        knots, xy = self._path
        at = np.asarray(positions, dtype=float)
        return np.stack([np.interp(at, knots, xy[:, 0]), np.interp(at, knots, xy[:, 1])], axis=-1)

    def faces(self, other: "Movement") -> bool:
        """Tell whether another movement comes from the opposite road."""
        return bool(abs(np.angle(self._heading / other._heading, deg=True)) > _OPPOSITE_DEG)

    @cached_property
    def _heading(self) -> complex:
        return complex(np.diff(self.points([-5, 0]) @ [1, 1j]).item())

    def crossing_speed_m_s(self, profile: Profile) -> float:
        """Return the constant speed at which a profile takes this movement."""
        speed = min(self.speed_limit_m_s, profile.crossing_speed_m_s or math.inf)
        if profile.sideways_acceleration_m_s2 and self.is_turn:
            speed = min(speed, math.sqrt(profile.sideways_acceleration_m_s2 * self.radius_m))
        return math.floor(speed * 100 + 1e-6) / 100

    @cached_property
    def radius_m(self) -> float:
        """The least radius of the path inside the junction."""
        return self.least_radius_m(0.0)

    def least_radius_m(self, from_m: float) -> float:
        """Return the least radius of the path from a position until the exit lane."""
        at = np.arange(from_m, max(self.length_m, 0.1), 0.25)
        before, here, after = (self.points(at + k * TURN_CHORD_M) @ [1, 1j] for k in (-1, 0, 1))
        bend = np.abs(np.angle((after - here) * np.conj(here - before)))
        return float(TURN_CHORD_M / max(bend.max(), 1e-6))

    @property
    def is_turn(self) -> bool:
        """SUMO calls a bend of 36 degrees straight, so the headings are compared as well."""
        end_m, past_m = self.length_m, min(1.0, self.exit.length_m / 2)
        a, b, c, d = self.points([-1, 0, end_m + past_m, end_m + 2 * past_m]) @ [1, 1j]
        bend_deg = abs(np.angle((d - c) * np.conj(b - a), deg=True))
        has_roads = any(lane.id[0] != ":" for lane in self.via)  # which may go round a ring
        return self.turn != "s" or has_roads or bool(bend_deg > _STRAIGHT_DEG)

    @property
    def sideways_acceleration_m_s2(self) -> float:
        """The v^2/r of a turn that is taken at its speed limit."""
        return max(lane.speed_m_s for lane in self.via) ** 2 / self.radius_m * self.is_turn

    @cached_property
    def _path(self) -> tuple[Floats, Floats]:
        start, knots = -self.entry.length_m, []
        for lane in self.lanes:
            drawn = np.r_[0, np.hypot(*np.diff(lane.shape, axis=0).T).cumsum()]
            knots.append(start + drawn / max(drawn[-1], 1e-9) * lane.length_m)
            knots[-1][0] += 1e-9  # consecutive lanes need not touch, and SUMO jumps the gap
            start += lane.length_m
        return np.concatenate(knots), np.concatenate([lane.shape for lane in self.lanes])


@dataclass(frozen=True, kw_only=True)
class Junction:
    """One SUMO junction, or a region of several, with its straight approaches and exits."""

    id: str
    movements: Mapping[str, Movement]
    outline: tuple[tuple[float, float], ...]
    nodes: tuple[str, ...] = ()
    """The ids of SUMO's junctions in it."""
    inner_roads: frozenset[str] = frozenset()
    """The edges between those."""

    @property
    def footprint_m2(self) -> float:
        """The area of the convex hull of the outline, medians included."""
        return float(shapely.MultiPoint(self.outline).convex_hull.area)


def conflict_points(movements: Iterable[Movement]) -> list[dict[str, float]]:
    """Return each point that centre lines share, as the position of every movement on it.

    These are the nodes N of the dissertation: crossings, merges, and entry and exit lines.
    """
    movements = list(movements)
    points: dict[tuple[object, ...], dict[str, float]] = {}
    for movement in movements:
        points.setdefault(("entry", movement.entry.id), {})[movement.id] = 0.0
        points.setdefault(("exit", movement.exit.id), {})[movement.id] = movement.length_m
    lines = {m.id: np.array([shapely.LineString(lane.shape) for lane in m.via]) for m in movements}
    for a, b in itertools.combinations(movements, 2):
        if a.entry.id == b.entry.id:
            continue
        for first, *_ in a.shared_runs(b):
            merge = points.setdefault(("merge", first.id), {})
            merge.update({m.id: m.starts_m[first.id] for m in (a, b)})
        own, other = (
            [k for k, lane in enumerate(m.via) if lane.id not in n.starts_m]
            for m, n in ((a, b), (b, a))
        )
        one, two = lines[a.id][own], lines[b.id][other]
        for i, j in zip(*shapely.intersects(one[:, None], two).nonzero(), strict=True):
            for x, y in shapely.get_coordinates(one[i].intersection(two[j])):
                at = {
                    m.id: m.starts_m[lane.id]
                    + lane.length_m * line.project(shapely.Point(x, y)) / max(line.length, 1e-9)
                    for m, lane, line in ((a, a.via[own[i]], one[i]), (b, b.via[other[j]], two[j]))
                }
                if a.exit.id != b.exit.id or at[a.id] < a.length_m - 0.01:
                    points.setdefault((round(x, 2), round(y, 2)), {}).update(at)
    return list(points.values())
