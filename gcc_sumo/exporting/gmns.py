"""Write a junction as GMNS 0.96 tables."""

import cmath
import itertools
import math
from collections import defaultdict
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.exporting.ids import kept_ids
from gcc_sumo.exporting.utdf import LEG_LENGTH_M
from gcc_sumo.inputs.counts.gmns import DETAIL_FIELDS
from gcc_sumo.model.compass import LEG_OF
from gcc_sumo.model.counts import Counts, LaneLayout
from gcc_sumo.model.phasing import Phasing
from sumo_kit.files.text_files import write_csv

# The schemas ask for every field, even a blank one. Fields of our own follow them.
_FIELDS = {
    "config": "dataset_name short_length long_length speed crs geometry_field_format currency "
    "version_number id_type",
    "node": "node_id name x_coord y_coord z_coord node_type ctrl_type zone_id parent_node_id",
    "link": "link_id name from_node_id to_node_id directed geometry_id geometry parent_link_id "
    "dir_flag length grade facility_type capacity free_speed lanes bike_facility ped_facility "
    "parking allowed_uses toll jurisdiction row_width",
    "lane": "lane_id link_id lane_num allowed_uses r_barrier l_barrier width",
    "movement": "mvmt_id node_id name ib_link_id start_ib_lane end_ib_lane ob_link_id "
    "start_ob_lane end_ob_lane type penalty capacity ctrl_type mvmt_code allowed_uses geometry",
    "signal_controller": "controller_id",
    "signal_timing_plan": "timing_plan_id controller_id timeday_id time_day cycle_length",
    "signal_timing_phase": "timing_phase_id timing_plan_id signal_phase_num min_green max_green "
    "extension clearance walk_time ped_clearance ring barrier position",
    "signal_phase_mvmt": "signal_phase_mvmt_id timing_phase_id mvmt_id link_id protection",
    "signal_coordination": "coordination_id timing_plan_id controller_id coord_contr_id "
    "coord_phase coord_ref_to offset",
}
_TYPES = {"L": "left", "T": "thru", "R": "right", "U": "uturn"}
_ALL_WEEK = "11111111_0000_2359"


class _Tables(defaultdict[str, list[dict[str, Any]]]):
    def add(self, table: str, **values: Any) -> Any:
        """Add a row, and return its key: the next number, unless one is given."""
        self[table].append({(key := _FIELDS[table].split()[0]): len(self[table]) + 1, **values})
        return self[table][-1][key]


def write_gmns(folder: Path, counts: Counts, layout: LaneLayout) -> list[str]:
    """Write the tables. Coordinates are metres east and north of the junction."""
    tables, signal, roads = _Tables(list), counts.signal, layout.legs.values()
    key, *nodes = kept_ids([counts.intersection, *(road.ids.get("node") for road in roads)])
    kind = {"node_type": "intersection", "ctrl_type": "signal" if signal else "none"}
    centre = {"name": counts.name, "x_coord": 0, "y_coord": 0, **kind}
    tables.add("node", node_id=key, **centre, opt_heavy_share=counts.heavy_share)
    links = _roads(tables, key, dict(zip(layout.legs, nodes, strict=True)), layout)
    movements = _movements(tables, key, counts, layout, links)
    if signal:
        _timing(tables, key, signal, movements)
    ids = [key, *nodes, *links.values(), *itertools.chain(*movements.values())]
    units = {"short_length": "meter", "long_length": "kilometer", "speed": "kph"}
    about = {"geometry_field_format": "wkt", "version_number": 0.96}
    about["id_type"] = "integer" if all(x.isdecimal() for x in ids) else "string"
    tables.add("config", dataset_name=counts.name, **units, **about, opt_drive_on=layout.drive_on)
    for name, rows in tables.items():
        columns = [*dict.fromkeys([*_FIELDS[name].split(), *rows[0]])]
        cells = [[row.get(column) for column in columns] for row in rows]
        write_csv(
            folder / f"{name}.csv", pd.DataFrame(cells, columns=columns, dtype=object).map(_plain)
        )
    return []


def _plain(cell: Any) -> Any:
    """Give a whole number as text, so that gaps in its column do not turn it into a decimal."""
    return str(cell) if isinstance(cell, int) else cell


def _movements(
    tables: _Tables, key: str, counts: Counts, layout: LaneLayout, links: dict[tuple[str, str], str]
) -> dict[str, list[str]]:
    """Add a row for each run of neighbouring lanes that serve a movement, and return their ids."""
    runs, signal = [], counts.signal
    for code in layout.targets:
        lanes = layout.legs[LEG_OF[code[:2]]].lanes
        stretches = itertools.groupby(enumerate((code in x for x in lanes), 1), lambda x: x[1])
        runs += [(code, [number for number, _ in run]) for used, run in stretches if used]
    movements = defaultdict(list)
    for (code, run), name in zip(runs, kept_ids([counts.turn(c).id for c, _ in runs]), strict=True):
        turn, control = counts.turn(code), None
        if signal:
            control = "signal_with_RTOR" if code in signal.turn_on_red else "signal"
            control = "yield" if code in signal.free else control
        tables.add(
            "movement",
            mvmt_id=name,
            node_id=key,
            ib_link_id=links[LEG_OF[code[:2]], "in"],
            start_ib_lane=run[0],
            end_ib_lane=run[-1],
            ob_link_id=links[layout.targets[code], "out"],
            type=_TYPES[code[2]],
            ctrl_type=control,
            mvmt_code=code,
            opt_volume=0 if code in movements else counts.volumes.get(code),
            opt_heavy_share=turn.heavy_share,
            opt_mix=" ".join(f"{kind}={share:g}" for kind, share in (turn.mix or {}).items()),
            opt_channel=turn.channel,
            **{fields[0]: getattr(turn, detail) for detail, fields in DETAIL_FIELDS.items()},
        )
        movements[code].append(name)
    return movements


def _roads(
    tables: _Tables, key: str, nodes: dict[str, str], layout: LaneLayout
) -> dict[tuple[str, str], str]:
    ways = [(point, "in") for point, road in layout.legs.items() if road.lanes]
    ways += [(point, "out") for point in layout.legs if point in layout.targets.values()]
    ids = kept_ids([layout.legs[point].ids.get(way) for point, way in ways])
    links = dict(zip(ways, ids, strict=True))
    for point, road in layout.legs.items():
        node = nodes[point]
        far = cmath.rect(LEG_LENGTH_M, math.radians(90 - road.bearing_deg))
        x, y = round(far.real, 2) + 0, round(far.imag, 2) + 0
        tables.add("node", node_id=node, name=point, x_coord=x, y_coord=y, node_type="external")
        for way, step, lanes in (("in", 1, len(road.lanes)), ("out", -1, road.exit_lanes)):
            if (point, way) not in links:
                continue
            origin, target = (node, key)[::step]
            link = tables.add(
                "link",
                link_id=links[point, way],
                name=road.street,
                from_node_id=origin,
                to_node_id=target,
                directed="true",
                geometry=f"LINESTRING ({', '.join((f'{x} {y}', '0 0')[::step])})",
                dir_flag=1,
                length=LEG_LENGTH_M / 1000,
                free_speed=road.speed_m_s and round(road.speed_m_s * 3.6, 2),
                lanes=lanes,
            )
            for number in range(1, (lanes or 0) + 1):
                tables.add("lane", link_id=link, lane_num=number, width=layout.lane_width_m)
    return links


def _timing(tables: _Tables, key: str, signal: Phasing, movements: dict[str, list[str]]) -> None:
    tables.add("signal_controller", controller_id=key)
    plan = tables.add(
        "signal_timing_plan", controller_id=key, time_day=_ALL_WEEK, cycle_length=signal.cycle_s
    )
    timeline = signal.timeline()
    stated = {phase.number: phase for phase in signal.phases}
    for k, (_, timed) in enumerate(timeline):
        p = stated[timed.number]
        phase = tables.add(
            "signal_timing_phase",
            timing_plan_id=plan,
            signal_phase_num=p.number,
            min_green=p.green_s if p.min_green_s is None else p.min_green_s,
            max_green=p.green_s,
            extension=p.extension_s,
            clearance=round(p.yellow_s + p.all_red_s, 2),
            walk_time=p.walk_s,
            ped_clearance=p.pedestrian_clearance_s,
            ring=p.ring,
            barrier=p.barrier,
            position=1 + sum((q.barrier, q.ring) == (p.barrier, p.ring) for _, q in timeline[:k]),
            opt_yellow=p.yellow_s,
            opt_actuated=int(p.min_green_s is not None),
            opt_recall=int(p.recall),
            opt_coordinated=int(p.number in signal.coordinated),
        )
        on_red = [code for code in signal.turn_on_red if code not in (*p.protected, *p.permitted)]
        served = {"protected": p.protected, "permitted": p.permitted, "rtor": tuple(on_red)}
        for kind, codes in served.items():
            for movement in (movement for code in codes for movement in movements[code]):
                tables.add(
                    "signal_phase_mvmt", timing_phase_id=phase, mvmt_id=movement, protection=kind
                )
    numbers = signal.coordinated or (timeline[0][1].number,)
    start, first = next(pair for pair in timeline if pair[1].number in numbers)
    tables.add(
        "signal_coordination",
        timing_plan_id=plan,
        controller_id=key,
        coord_contr_id=key,
        coord_phase=first.number,
        coord_ref_to="begin_of_green",
        offset=round((signal.offset_s + start) % signal.cycle_s, 2),
    )
