"""Lanes for counts that come without any."""

import math
from collections.abc import Mapping

from gcc_sumo.model.compass import LEG_OF, POINTS, TURN_DEG, code_order, point_deg
from gcc_sumo.model.counts import LaneLayout, Road

_THROUGH_LANE_VEH_H, _MOST_THROUGH_LANES = 600, 4
_OWN_LANE_VEH_H, _SECOND_LANE_VEH_H = 100, 300


def default_layout(volumes: Mapping[str, float], drive_on: str) -> LaneLayout:
    """Return lanes for bare counts, on legs at the compass points.

    The turn across traffic gets a lane of its own from 100 veh/h and two from 300, and the
    kerbside turn one from 300. The rest share a lane for each 600 veh/h, up to four.
    """
    left_hand = str(drive_on).strip().lower() == "left"
    codes = [code for code in volumes if code[2:] != "U" and volumes[code]]
    targets = {
        code: POINTS[round((point_deg(LEG_OF[code[:2]]) + 180 + TURN_DEG[code[2:]]) / 45) % 8]
        for code in codes
    }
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


def _own_lanes(code: str, volume: float, left_hand: bool) -> int:
    if code[2:] == "T":
        return 0
    across = (code[2] == "L") != left_hand
    return (across and volume >= _OWN_LANE_VEH_H) + (volume >= _SECOND_LANE_VEH_H)
