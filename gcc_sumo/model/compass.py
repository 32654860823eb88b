"""The names that engineers give to legs and turns: NBL is northbound traffic that turns left.

A leg is named after the compass point at which it lies, so northbound traffic comes from leg S.
"""

import cmath
import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from gcc_sumo.model.junction import Junction, Lane

POINTS = ("N", "NE", "E", "SE", "S", "SW", "W", "NW")
LEG_OF = {
    "NB": "S",
    "SB": "N",
    "EB": "W",
    "WB": "E",
    "NE": "SW",
    "NW": "SE",
    "SE": "NW",
    "SW": "NE",
}
"""The leg from which each direction of travel comes."""
DIRECTION_OF = {leg: direction for direction, leg in LEG_OF.items()}
TURN_DEG = {"U": -180, "L2": -135, "L": -90, "T": 0, "R": 90, "R2": 135}
"""Each turn from left to right, with its usual change of heading."""
THROUGH_WITHIN_DEG = 45

_DIAGONAL_COST_DEG = 60  # engineers keep to N, E, S and W until a junction is skewed by this much
_SAME_LEG_DEG = 19


def turn_deg(origin_deg: float, target_deg: float) -> float:
    """Return the change of heading between legs at two bearings, positive to the right."""
    return (target_deg - origin_deg) % 360 - 180


def apart_deg(a: float, b: float) -> float:
    """Return the angle between two bearings."""
    return 180 - abs(turn_deg(a, b))


def bearing_deg(offset: complex) -> float:
    """Return the bearing, clockwise from north, of an offset east and north."""
    return round(90 - math.degrees(cmath.phase(offset)), 1) % 360


def point_deg(point: str) -> float:
    """Return the bearing of a compass point."""
    return 45.0 * POINTS.index(point)


def opposite(point: str) -> str:
    """Return the compass point across from another."""
    return POINTS[POINTS.index(point) - len(POINTS) // 2]


def code_order(code: str) -> tuple[int, float, str]:
    """Sort movement codes as count sheets do: NBL, NBT, NBR, SBL and so on."""
    direction = [*LEG_OF, code[:2]].index(code[:2])
    return direction, TURN_DEG.get(code[2:], -170 if code[2:3] == "L" else 170), code


def name_legs(bearings: Mapping[str, float]) -> dict[str, str]:
    """Give each leg its own compass point. One that is named after a fitting point keeps it."""
    from scipy.optimize import linear_sum_assignment

    def cost(leg: str, point: str) -> float:
        if point not in POINTS:
            return 1e6
        off = apart_deg(bearings[leg], point_deg(point))
        if leg.upper() == point and off < 90:
            return -1e5
        return off**2 + (len(point) - 1) * _DIAGONAL_COST_DEG**2

    points = [*POINTS, *(f"X{chr(ord('A') + k)}" for k in range(len(bearings) - len(POINTS)))]
    _, chosen = linear_sum_assignment([[cost(leg, point) for point in points] for leg in bearings])
    return {leg: points[k] for leg, k in zip(bearings, chosen, strict=True)}


def name_turns(
    bearings: Mapping[str, float], turns: Iterable[tuple[str, str]]
) -> dict[tuple[str, str], str]:
    """Return the code of each turn between legs that are named by compass point.

    Of two turns to one side, the sharper is L2 or R2.
    """
    pairs = sorted(set(turns))
    codes: dict[tuple[str, str], str] = {}
    for origin in {origin for origin, _ in pairs}:
        angles = {b: turn_deg(bearings[a], bearings[b]) for a, b in pairs if a == origin != b}
        targets = sorted(angles, key=lambda target: abs(angles[target]))
        direction = DIRECTION_OF.get(origin, origin)
        ahead = [t for t in targets if t == direction.removesuffix("B") and abs(angles[t]) < 70]
        ahead += [t for t in targets if abs(angles[t]) < THROUGH_WITHIN_DEG]
        names = {origin: "U", **dict.fromkeys(ahead[:1], "T")}
        middle = angles[ahead[0]] if ahead else 0.0
        for letter in "LR":
            side = [
                t for t in targets if t not in names and (angles[t] < middle) == (letter == "L")
            ]
            names |= {t: f"{letter}{k if k > 1 else ''}" for k, t in enumerate(side, start=1)}
        codes |= {(a, b): direction + names[b] for a, b in pairs if a == origin}
    return codes


@dataclass(frozen=True, kw_only=True)
class Compass:
    """A SUMO junction in engineers' names."""

    legs: dict[str, str]
    """The leg of each edge."""
    bearings_deg: dict[str, float]
    codes: dict[str, str]
    """The code of each movement, by its id."""


def compass_of(junction: Junction) -> Compass:
    """Pair a junction's approaches and exits into legs, and name the legs and the movements."""
    movements = junction.movements.values()
    entries = {m.entry.edge: _outward_deg(m.entry, -1) for m in movements}
    exits = {m.exit.edge: _outward_deg(m.exit, 1) for m in movements}
    turns = {(m.entry.edge, m.exit.edge) for m in movements if m.turn.lower() != "t"}
    road = {edge: edge for edge in entries}
    for off, a, b in sorted(
        (apart_deg(entries[a], exits[b]), a, b) for a in entries for b in exits
    ):
        limit = _SAME_LEG_DEG if (a, b) in turns else THROUGH_WITHIN_DEG
        if off < limit and b not in road and list(road.values()).count(a) == 1:
            road[b] = a
    bearings = entries | {edge: deg for edge, deg in exits.items() if edge not in road}
    stems = {edge: re.sub("_(in|out)$", "", edge) for edge in bearings}
    if len(set(stems.values())) < len(stems):
        stems = {edge: edge for edge in bearings}
    points = name_legs({stems[edge]: deg for edge, deg in bearings.items()})
    legs = {edge: points[stems[road.get(edge, edge)]] for edge in entries | exits}
    named = {legs[edge]: deg for edge, deg in bearings.items()}
    pairs = {m.id: (legs[m.entry.edge], legs[m.exit.edge]) for m in movements}
    codes = name_turns(named, pairs.values())
    return Compass(legs=legs, bearings_deg=named, codes={key: codes[p] for key, p in pairs.items()})


def _outward_deg(lane: Lane, way: int) -> float:
    near, far = lane.shape[::way][:2]
    return bearing_deg(complex(*far) - complex(*near))
