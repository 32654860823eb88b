"""Write a junction as a Synchro UTDF file."""

import cmath
import csv
import math
from collections.abc import Iterable, Mapping
from pathlib import Path

from gcc_sumo.exporting.utdf_timing import Records, timing_records
from gcc_sumo.inputs.counts.lane_groups import groups_of, lanes_of
from gcc_sumo.inputs.counts.utdf_file import FOOT_M, MPH_M_S
from gcc_sumo.inputs.counts.utdf_timing import FREE_PHASE, PHASES_A_MOVEMENT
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
    key = int(counts.intersection)
    nodes = {point: key + k for k, point in enumerate(layout.legs, start=1)}
    settings: Rows = [["UTDFVERSION", 8], ["Metric", int(not feet)], ["PHF", 1]]
    if layout.drive_on == "left":
        settings.append(["DriveOn", "left"])
    name = "'" * counts.name.startswith(tuple("=+-@")) + counts.name
    places: Rows = [[key, _SIGNALLED if counts.signal else _UNSIGNALLED, 0, 0, 0, name]]
    links: dict[int, dict[str, dict[str, object]]] = {}
    for point, road in layout.legs.items():
        far = cmath.rect(LEG_LENGTH_M / metre, math.radians(90 - road.bearing_deg))
        places.append([nodes[point], _EXTERNAL, round(far.real, 1) + 0, round(far.imag, 1) + 0, 0])
        for at, up, direction, lanes in (
            (key, nodes[point], DIRECTION_OF[point], len(road.lanes)),
            (nodes[point], key, DIRECTION_OF[opposite(point)], road.exit_lanes),
        ):
            speed, length = _shortest(road.speed_m_s or 0, speed_unit), round(abs(far))
            link = {"Up ID": up, "Lanes": lanes, "Distance": length, "Speed": speed}
            for record, value in link.items() if lanes else ():
                links.setdefault(at, {}).setdefault(record, {})[direction] = value
    directions = [
        d for k, d in enumerate(LEG_OF) if k < 4 or any(d in x["Lanes"] for x in links.values())
    ]
    groups, notes = _groups(counts, layout, nodes, metre)
    usual = {direction + turn for direction in directions for turn in "LTR"}
    turns = sorted(usual | {*layout.targets}, key=code_order)
    rows = _section("Network", "Network Settings", ["RECORDNAME", "DATA"], settings)
    rows += _section("Nodes", "Node Data", ["INTID", "TYPE", "X", "Y", "Z", "DESCRIPTION"], places)
    rows += _records("Links", "Link Data", directions, dict(sorted(links.items())))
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
    counts: Counts, layout: LaneLayout, nodes: dict[str, int], metre: float
) -> tuple[Records, list[str]]:
    notes, codes = [], list(layout.targets)
    groups: dict[str, tuple[int, int]] = {}
    for point, road in layout.legs.items():
        groups |= (own := groups_of(road.lanes))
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
        "Width": dict.fromkeys(codes, _shortest(layout.lane_width_m or 0, metre)),
    }
    if signal := counts.signal:
        for name, kind in (("Phase", "protected"), ("PermPhase", "permitted")):
            numbers = {c: [p.number for p in signal.phases if c in getattr(p, kind)] for c in codes}
            for code in signal.free if kind == "permitted" else ():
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
    heavy = round(100 * (counts.heavy_share or 0))
    records["Volume"] = counts.volumes
    for name, constant in {"PHF": 1, "Growth": 100, "HeavyVehicles": heavy}.items():
        records[name] = dict.fromkeys(codes, constant)
    return records, notes


def _records(name: str, title: str, columns: list[str], nodes: Mapping[int, Records]) -> Rows:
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
