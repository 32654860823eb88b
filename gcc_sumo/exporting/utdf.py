"""Write a junction as a Synchro UTDF file."""

import cmath
import csv
import math
from collections.abc import Iterable, Mapping
from pathlib import Path

from gcc_sumo.exporting.ids import kept_ids
from gcc_sumo.exporting.utdf_timing import Records, timing_records
from gcc_sumo.inputs.counts.lane_groups import groups_of, lanes_of
from gcc_sumo.inputs.counts.utdf_file import FOOT_M, MPH_M_S
from gcc_sumo.inputs.counts.utdf_timing import CHANNELS, FREE_PHASE, PHASES_A_MOVEMENT
from gcc_sumo.model.compass import DIRECTION_OF, LEG_OF, TURN_DEG, code_order, opposite
from gcc_sumo.model.counts import Counts, LaneLayout
from sumo_kit.errors import InputError

UTDF_FILE = "utdf.csv"
LEG_LENGTH_M = 250
_SIGNALLED, _EXTERNAL, _UNSIGNALLED = 0, 1, 3

Rows = list[list[object]]


def write_utdf(folder: Path, counts: Counts, layout: LaneLayout) -> list[str]:
    """Write the file, and return notes. It is in feet if every speed is a round number of mph."""
    if odd := [code for code in layout.targets if code[2:] not in TURN_DEG]:
        raise InputError(f"UTDF has no column for the turn {odd[0]}. Use --format gmns.")
    speeds = [road.speed_m_s or 0 for road in layout.legs.values()]
    feet = all(_shortest(speed, MPH_M_S) % 5 == 0 for speed in speeds)
    metre, speed_unit = (FOOT_M, MPH_M_S) if feet else (1, 1 / 3.6)
    far_ids = (road.ids.get("node") for road in layout.legs.values())
    key, *others = kept_ids([counts.intersection, *far_ids], whole_numbers=True)
    nodes = dict(zip(layout.legs, others, strict=True))
    settings: Rows = [["UTDFVERSION", 8], ["Metric", int(not feet)], ["PHF", 1]]
    if layout.drive_on == "left":
        settings.append(["DriveOn", "left"])
    places: Rows = [
        [key, _SIGNALLED if counts.signal else _UNSIGNALLED, 0, 0, 0, _text(counts.name)]
    ]
    links: dict[str, dict[str, dict[str, object]]] = {}
    for point, road in layout.legs.items():
        far = cmath.rect(LEG_LENGTH_M / metre, math.radians(90 - road.bearing_deg))
        places.append([nodes[point], _EXTERNAL, round(far.real, 1) + 0, round(far.imag, 1) + 0, 0])
        for at, up, direction, lanes in (
            (key, nodes[point], DIRECTION_OF[point], len(road.lanes)),
            (nodes[point], key, DIRECTION_OF[opposite(point)], road.exit_lanes),
        ):
            speed, length = _shortest(road.speed_m_s or 0, speed_unit), round(abs(far))
            link: dict[str, object] = {"Up ID": up, "Lanes": lanes, "Name": _text(road.street)}
            link |= {"Distance": length, "Speed": speed}
            for record, value in link.items() if lanes else ():
                if value:
                    links.setdefault(at, {}).setdefault(record, {})[direction] = value
    directions = [
        d for k, d in enumerate(LEG_OF) if k < 4 or any(d in x["Lanes"] for x in links.values())
    ]
    groups, notes = _groups(counts, layout, nodes, metre)
    if key != counts.intersection:
        notes.append(f"UTDF's ids are whole numbers, so {counts.intersection} is node {key}.")
    usual = {direction + turn for direction in directions for turn in "LTR"}
    turns = sorted(usual | {*layout.targets, *counts.volumes}, key=code_order)
    rows = _section("Network", "Network Settings", ["RECORDNAME", "DATA"], settings)
    rows += _section("Nodes", "Node Data", ["INTID", "TYPE", "X", "Y", "Z", "DESCRIPTION"], places)
    rows += _records(
        "Links", "Link Data", directions, dict(sorted(links.items(), key=lambda x: int(x[0])))
    )
    rows += _records("Lanes", "Lane Group Data", turns, {key: groups})
    if counts.signal is not None:
        plan, phases = timing_records(key, counts.signal)
        columns = [f"D{k + 1}" for k in range(max(8, *(p.number for p in counts.signal.phases)))]
        rows += _records("Timeplans", "Timing Plan Settings", ["DATA"], {key: plan})
        rows += _records("Phases", "Phasing Data", columns, {key: phases})
    with (folder / UTDF_FILE).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(
            [f"{x:.10g}" if isinstance(x, float) else x for x in row] for row in rows
        )
    return notes


def _groups(
    counts: Counts, layout: LaneLayout, nodes: dict[str, str], metre: float
) -> tuple[Records, list[str]]:
    notes, codes = [], list(layout.targets)
    groups: dict[str, tuple[int, int]] = {}
    turns = {code: counts.turn(code) for code in codes}
    owners = [code for code in codes if turns[code].saturation_flow_veh_h]
    for point, road in layout.legs.items():
        groups |= (own := groups_of(road.lanes, owners))
        if lanes_of(own) != road.lanes:
            notes.append(
                f"UTDF's lane groups cannot say exactly how the lanes of {DIRECTION_OF[point]} are "
                "shared. --format gmns can."
            )
    records: dict[str, Mapping[str, object]] = {
        "Up Node": {code: nodes[LEG_OF[code[:2]]] for code in codes},
        "Dest Node": {code: nodes[target] for code, target in layout.targets.items()},
        "Lanes": {code: lanes for code, (lanes, _) in groups.items()},
        "Shared": {code: shared for code, (_, shared) in groups.items()},
        "Width": dict.fromkeys(codes, _shortest(layout.lane_width_m or 0, metre) or None),
    }
    if signal := counts.signal:
        for name, kind in (("Phase", "protected"), ("PermPhase", "permitted")):
            numbers = {c: [p.number for p in signal.phases if c in getattr(p, kind)] for c in codes}
            for code in signal.free if kind == "permitted" else ():
                if turns[code].channel != "yield" or not any(
                    code in p.served for p in signal.phases
                ):
                    numbers[code].append(FREE_PHASE)
            for code in codes if kind == "protected" else ():
                if len(numbers[code]) == len(signal.phases) > PHASES_A_MOVEMENT:
                    numbers[code] = [FREE_PHASE]
                if code not in signal.codes:
                    numbers[code] = [0]  # a blank would take the phases of its lane
            if (most := max(map(len, numbers.values()))) > PHASES_A_MOVEMENT:
                raise InputError(
                    "UTDF allows a movement four phases, and one has more. Use --format gmns."
                )
            for k in range(most):
                records[f"{name}{k + 1}"] = {c: x[k] for c, x in numbers.items() if k < len(x)}
        records["Allow RTOR"] = {code: int(code in signal.turn_on_red) for code in codes}
    channels = {name: number for number, name in CHANNELS.items()}
    free = [c for c in (signal.free if signal else ()) if c[2] == "LR"[layout.drive_on == "right"]]
    details: dict[str, Mapping[str, object]] = {
        "LostTime": {c: x.lost_time_s for c, x in turns.items()},
        "IdealFlow": {c: x.ideal_flow_veh_h for c, x in turns.items()},
        "SatFlow": {
            c: round((turns[c].saturation_flow_veh_h or 0) * groups[c][0], 1) for c in owners
        },
        "Volume": counts.volumes,
        "PHF": {c: x.peak_hour_factor for c, x in turns.items()},
        "Growth": dict.fromkeys(codes, 100),
        "HeavyVehicles": {
            c: round(100 * (x.heavy_share or 0), 2) for c, x in turns.items() if x.mix
        },
        "Right Channeled": dict.fromkeys(free, channels["yield"])
        | {c: channels[x.channel] for c, x in turns.items() if x.channel},
        "Add Lanes": {c: x.added_lanes for c, x in turns.items()},
    }
    records |= {k: own for k, own in details.items() if any(x is not None for x in own.values())}
    return records, notes


def _text(name: str) -> str:
    """Keep a spreadsheet from running a name as a formula."""
    return "'" * name.startswith(tuple("=+-@")) + name


def _records(name: str, title: str, columns: list[str], nodes: Mapping[str, Records]) -> Rows:
    rows = (
        [record, node, *(values.get(column) for column in columns)]
        for node, records in nodes.items()
        for record, values in records.items()
    )
    return _section(name, title, ["RECORDNAME", "INTID", *columns], rows)


def _section(name: str, title: str, header: list[str], rows: Iterable[Iterable[object]]) -> Rows:
    return [[f"[{name}]"], [title], [*header], *map(list, rows), []]


def _shortest(value: float, unit: float) -> float:
    """Convert to a unit, with the fewest decimals that convert back."""
    options = (round(value / unit, decimals) for decimals in range(3))
    return next((x for x in options if round(x * unit, 2) == value), round(value / unit, 2))
