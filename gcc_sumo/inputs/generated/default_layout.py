"""Lanes for counts that come without any."""

import math
from collections.abc import Mapping

from scipy.optimize import linear_sum_assignment

from gcc_sumo.model.compass import (
    LEG_OF,
    POINTS,
    TURN_DEG,
    apart_deg,
    code_order,
    point_deg,
    turn_deg,
)
from gcc_sumo.model.counts import LaneLayout, Road

_THROUGH_LANE_VEH_H, _MOST_THROUGH_LANES = 600, 4
_NEW_LEG_DEG = 70  # a turn goes this far out of its way before a leg is added for it
_OWN_LANE_VEH_H, _SECOND_LANE_VEH_H = 100, 300


def default_layout(volumes: Mapping[str, float], drive_on: str) -> LaneLayout:
    """Return lanes for bare counts, on legs at the compass points.

    The turn across traffic gets a lane of its own from 100 veh/h and two from 300, and the
    kerbside turn one from 300. The rest share a lane for each 600 veh/h, up to four.
    """
    left_hand = str(drive_on).strip().lower() == "left"
    codes = [code for code in volumes if code[2:] != "U" and volumes[code]]
    targets = _targets(codes)
    legs = {point: Road(bearing_deg=point_deg(point)) for point in targets.values()}
    for direction in {code[:2] for code in codes}:
        own = [code for code in codes if code[:2] == direction]
        counts = {code: _own_lanes(code, volumes[code], left_hand) for code in own}
        rest = [code for code in own if not counts[code]]
        width = math.ceil(sum(volumes[code] for code in rest) / _THROUGH_LANE_VEH_H)
        shared = [[c for c in rest if c[2:] == "T"] for _ in range(min(width, _MOST_THROUGH_LANES))]
        for code in (code for code in rest if code[2:] != "T"):
            shared[0 if code[2] == "L" else -1].append(code)
        lanes = [*(lane for lane in shared if lane), *([c] for c in own for _ in range(counts[c]))]
        ordered = sorted(
            (sorted(lane, key=code_order) for lane in lanes),
            key=lambda x: [code_order(x[0]), code_order(x[-1])],
        )
        point = LEG_OF[direction]
        legs[point] = Road(bearing_deg=point_deg(point), lanes=tuple(map(tuple, ordered)))
    legs = {point: legs[point] for point in POINTS if point in legs}
    return LaneLayout(legs=legs, targets=targets, drive_on="left" if left_hand else "right")


def _targets(codes: list[str]) -> dict[str, str]:
    """Lead each turn to a leg of its own on its side, and to one that has traffic if it can."""
    known, found = {LEG_OF[code[:2]] for code in codes}, dict[str, str]()

    def cost(code: str, point: str) -> float:
        origin, wanted = point_deg(LEG_OF[code[:2]]), TURN_DEG[code[2:]]
        if point == LEG_OF[code[:2]] or turn_deg(origin, point_deg(point)) * wanted < 0:
            return 1e6
        off = apart_deg(origin + 180 + wanted, point_deg(point))
        return off**2 + (point not in known) * (_NEW_LEG_DEG**2 + len(point))

    for direction in dict.fromkeys(code[:2] for code in codes):
        own = [code for code in codes if code[:2] == direction]
        _, chosen = linear_sum_assignment([[cost(code, x) for x in POINTS] for code in own])
        found |= {code: POINTS[k] for code, k in zip(own, chosen, strict=True)}
        known |= {*found.values()}
    return found


def _own_lanes(code: str, volume: float, left_hand: bool) -> int:
    if code[2:] == "T":
        return 0
    across = (code[2] == "L") != left_hand
    return (across and volume >= _OWN_LANE_VEH_H) + (volume >= _SECOND_LANE_VEH_H)
