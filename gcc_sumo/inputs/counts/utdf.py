"""Read junctions' lanes and volumes from a Synchro UTDF file."""

import re
import statistics
from functools import partial

from gcc_sumo.inputs.counts.lane_groups import Lanes, lanes_of
from gcc_sumo.inputs.counts.selection import Found
from gcc_sumo.inputs.counts.sheets import Sheet
from gcc_sumo.inputs.counts.utdf_file import FOOT_M, MPH_M_S, UtdfFile
from gcc_sumo.inputs.counts.utdf_timing import CHANNELS, FREE_PHASE, read_timing
from gcc_sumo.model.compass import (
    DIRECTION_OF,
    LEG_OF,
    POINTS,
    TURN_DEG,
    apart_deg,
    bearing_deg,
    code_order,
    opposite,
    point_deg,
)
from gcc_sumo.model.counts import (
    LANE_FLOWS_VEH_H,
    Counts,
    LaneLayout,
    Road,
    Turn,
    in_order,
    mix_of,
    overall,
)
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate

MOST_LANES = 8
_CODE = re.compile(f"({'|'.join(LEG_OF)})({'|'.join(TURN_DEG)})")
_WIDEST_LANE_M = 6  # and no lane is as narrow as 6 ft
_EXTERNAL_OR_BEND = ("1", "2")


def read_utdf(sheets: list[Sheet]) -> Found:
    """Return the junctions that have lanes."""
    file = UtdfFile(sheets)
    if not (ids := [key for key in file.ids.get("lanes", ()) if key]):
        raise InputError(
            f"{file.path}: this UTDF file has no [Lanes] records. If it was cut short, copy it "
            "again; else write a combined UTDF file from Synchro."
        )
    return {key: partial(_junction, file, key) for key in ids}


def _junction(file: UtdfFile, key: str) -> Counts:
    def lanes(name: str, high: float = 1e6) -> dict[str, float]:
        values = file.numbers("lanes", key, name, high=high)
        return {code: value for code, value in values.items() if _CODE.fullmatch(code)}

    file.require("lanes", key, "Lanes", "Volume")
    growth, counts, shared = lanes("Growth"), lanes("Lanes", MOST_LANES), lanes("Shared", 3)
    volumes = in_order({c: v * growth.get(c, 100) / 100 for c, v in lanes("Volume").items()})
    warnings = ["The volumes include the file's Growth."] * any(g != 100 for g in growth.values())
    if blank := [code for code in counts if counts[code] and code not in volumes]:
        warnings.append(f"{', '.join(blank)}: there are lanes, but Volume is blank.")
    widths = [width for code, width in lanes("Width").items() if counts.get(code) and width]
    metric = file.setting("network", "", "Metric")
    if metric is None:
        metric = bool(widths) and statistics.median(widths) < _WIDEST_LANE_M
        units = "metres and km/h" if metric else "feet and mph"
        warnings.append(f"The file states no units. By its lane widths they are {units}.")
    approaches = {}
    for direction in LEG_OF:
        codes = [code for code in counts | volumes if code.startswith(direction)]
        groups = {code: (int(counts.get(code, 0)), int(shared.get(code, 0))) for code in codes}
        if found := _with_lanes_for(volumes, lanes_of(groups), direction, warnings):
            approaches[direction] = found
    legs, targets = _legs(file, key, approaches, 1 / 3.6 if metric else MPH_M_S)
    left = file.texts("network", "", "DriveOn").get("DATA", "").lower() == "left"
    width = round(statistics.mean(widths) * (1 if metric else FOOT_M), 2) if widths else None
    layout = LaneLayout(
        legs=legs, targets=targets, lane_width_m=width, drive_on="left" if left else "right"
    )
    signal, timing_warnings = read_timing(file, key, layout)
    factors, streets = lanes("PHF", 1), file.texts("links", key, "Name")
    names = [streets[direction] for direction in LEG_OF if direction in streets]
    flows = {code: volume / (factors.get(code) or 1) for code, volume in volumes.items()}
    movements = _movements(file, key, layout, counts, warnings)
    return Counts(
        intersection=key,
        name=file.nodes.get(key, {}).get("DESCRIPTION") or " & ".join(dict.fromkeys(names)),
        volumes=volumes,
        **overall(volumes, movements),
        movements=movements,
        layout=layout,
        signal=signal,
        warnings=(*warnings, *_against(flows, lanes("Lane Group Flow")), *timing_warnings),
    )


def _movements(
    file: UtdfFile, key: str, layout: LaneLayout, lanes: dict[str, float], warnings: list[str]
) -> dict[str, Turn]:
    """Return each movement's details. SatFlow is that of all the lanes of a group."""
    limits = {"PHF": 1, "HeavyVehicles": 100, "SatFlow": 1e6, "IdealFlow": 1e6, "LostTime": 60}
    limits |= {"Right Channeled": len(CHANNELS), "Add Lanes": 4}
    factor, heavy, flow, ideal, lost, channel, added = (
        file.numbers("lanes", key, name, high=high) for name, high in limits.items()
    )

    def of_a_lane(name: str, code: str, value: float | None) -> float | None:
        if value and not LANE_FLOWS_VEH_H[0] <= value <= LANE_FLOWS_VEH_H[1]:
            warnings.append(f"{name} of {code} is not used: it makes {value:,.0f} veh/h a lane.")
            return None
        return round(value, 2) if value else None

    permitted = file.numbers("lanes", key, "PermPhase1", FREE_PHASE)
    usual_flow, found = file.setting("network", "", "DefFlow"), {}
    for code in layout.targets:
        table: dict[str, object] = {
            "peak_hour_factor": factor.get(code) or None,
            "mix": mix_of(heavy[code] / 100) if code in heavy else None,
            "saturation_flow_veh_h": of_a_lane(
                "SatFlow", code, lanes.get(code) and flow.get(code, 0) / lanes[code]
            ),
            "ideal_flow_veh_h": of_a_lane("IdealFlow", code, ideal.get(code) or usual_flow),
            "lost_time_s": lost.get(code),
        }
        if code[2] == ("R" if layout.drive_on == "right" else "L"):
            free = "free" if permitted.get(code) == FREE_PHASE else None
            table["channel"] = CHANNELS.get(int(channel.get(code, 0)), free)
            table["added_lanes"] = added.get(code) or None
        found[code] = validate(Turn, table, f"{file.path}: {code} of intersection {key}")
    return {code: turn for code, turn in found.items() if turn != Turn()}


def _with_lanes_for(
    volumes: dict[str, float], lanes: Lanes, direction: str, warnings: list[str]
) -> Lanes:
    """Put a movement that has traffic and no lane on the nearest lane, as Synchro does."""
    for code in (code for code in volumes if code.startswith(direction) and volumes[code]):
        if not lanes:
            warnings.append(f"{code} has {volumes[code]:g} veh/h, but {direction} has no lanes.")
        elif not any(code in lane for lane in lanes):
            k = max(sum(code_order(lane[0]) < code_order(code) for lane in lanes) - 1, 0)
            lanes = (*lanes[:k], tuple(sorted((*lanes[k], code), key=code_order)), *lanes[k + 1 :])
            warnings.append(f"{code} has traffic and no lane. It shares the nearest one.")
    return lanes


def _legs(
    file: UtdfFile, key: str, approaches: dict[str, Lanes], speed_unit: float
) -> tuple[dict[str, Road], dict[str, str]]:
    """Return the legs and each movement's target, by the nodes that the file names if it does."""
    ups = {code[:2]: node for code, node in file.ids_in("lanes", key, "Up Node").items()}
    ups |= file.ids_in("links", key, "Up ID")
    points = {node: LEG_OF[direction] for direction, node in ups.items() if direction in LEG_OF}
    destinations, targets = file.ids_in("lanes", key, "Dest Node"), {}
    codes = {code for lanes in approaches.values() for lane in lanes for code in lane}
    for code in sorted(codes, key=lambda code: (code not in destinations, code[2:] != "T", code)):
        heading = point_deg(LEG_OF[code[:2]]) + 180 + TURN_DEG[code[2:]]
        node = destinations.get(code, "")
        arriving = _link_from(file, key, node)
        if node not in points and arriving and opposite(LEG_OF[arriving]) not in points.values():
            points[node] = opposite(LEG_OF[arriving])
        if node not in points:
            free = [point for point in POINTS if not node or point not in points.values()]
            roads = [p for p in free if DIRECTION_OF[p] in approaches]
            near = [p for p in roads if apart_deg(point_deg(p), heading) < 50]
            targets[code] = min(near or free, key=lambda p: apart_deg(point_deg(p), heading))
            points |= {node: targets[code]} if node else {}
        targets.setdefault(code, points.get(node, ""))
    nodes, legs = {point: node for node, point in points.items()}, {}
    speeds = {code[:2]: v for code, v in file.numbers("lanes", key, "Speed", high=200).items()}
    speeds |= file.numbers("links", key, "Speed", high=200)
    for point in POINTS:
        direction, node = DIRECTION_OF[point], nodes.get(point, "")
        if direction not in approaches and point not in targets.values():
            continue
        here, there = file.position(key), file.position(node)
        away = _link_from(file, key, node)
        ends = file.nodes.get(node, {}).get("TYPE") in _EXTERNAL_OR_BEND
        width = file.numbers("links", node, "Lanes", high=20).get(away) if ends else None
        speed = speeds.get(direction) or file.numbers("links", node, "Speed", high=200).get(away)
        bearing = point_deg(point) if here is None or there is None else bearing_deg(there - here)
        legs[point] = Road(
            bearing_deg=bearing,
            lanes=approaches.get(direction, ()),
            exit_lanes=int(width) if width and point in targets.values() else None,
            speed_m_s=round(speed * speed_unit, 2) if speed else None,
            street=file.texts("links", key, "Name").get(direction)
            or file.texts("links", node, "Name").get(away, ""),
            ids={"node": node} if node else {},
        )
    return legs, {code: targets[code] for code in sorted(targets, key=code_order)}


def _link_from(file: UtdfFile, key: str, node: str) -> str:
    """Return the direction in which traffic from a junction arrives at a neighbour, if known."""
    ups = file.ids_in("links", node, "Up ID")
    return next((direction for direction in LEG_OF if ups.get(direction) == key), "")


def _against(flows: dict[str, float], stated: dict[str, float]) -> list[str]:
    """Check each approach's volumes, over their factors, against Synchro's Lane Group Flow."""
    found = []
    for direction in dict.fromkeys(code[:2] for code in stated):
        ours, theirs = (sum(v for c, v in x.items() if c[:2] == direction) for x in (flows, stated))
        if abs(ours - theirs) > 3 + 0.005 * theirs:
            found.append(
                f"The {direction} volumes make {ours:,.0f} veh/h at the peak, but Lane Group Flow "
                f"says {theirs:,.0f}. One was changed after Synchro wrote it; Volume is used."
            )
    return found
