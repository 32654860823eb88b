"""Volume, capacity, delay, queue and level of service, by movement, approach and junction."""

import dataclasses
import math
from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd

from gcc_sumo.model.compass import code_order, compass_of
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design, timetable_of
from gcc_sumo.planning.prediction import lane_reserves

_MOST_DELAY_S = {"A": 10, "B": 20, "C": 35, "D": 55, "E": 80}
_QUEUED_FROM_S = 2.0  # less than this is lost by slowing for a turn
_STANDING_GAP_M = 2.5
_DECIMALS = {"volume_veh_h": 1, "capacity_veh_h": 0, "v_c": 3, "delay_s": 2, "queue_95_m": 1}


def service_table(site: Site, designed: Design, records: pd.DataFrame | None) -> pd.DataFrame:
    """Return a row for each movement (NBL...), then its approach (NB), and last the junction.

    `v_c` is that of the row's busiest lane, and the capacity is the volume at which that lane
    would be full. Both come from the timetable, and are blank for a control that has none.
    The queue is the 95th percentile of the queue that a vehicle joins in its lane; an approach
    and the junction show their longest. `los` grades the mean delay by the Highway Capacity
    Manual's limits for signals. Without `records`, delay, queue and `los` are blank.
    """
    codes = compass_of(site.junction).codes
    ratios = _lane_ratios(site, designed)
    if records is not None:
        records = records.assign(**_queues(site, records))
    rows = []
    used = sorted({codes[key] for key in site.movements}, key=code_order)
    for approach in dict.fromkeys(code[:2] for code in used):
        own = [code for code in used if code.startswith(approach)]
        rows += [*(("movement", code, [code]) for code in own), ("approach", approach, own)]
    table = pd.DataFrame(
        {"level": level, "name": name}
        | _figures(site, [k for k in site.movements if codes[k] in members], ratios, records)
        for level, name, members in [*rows, ("junction", "all", used)]
    )
    single, queues = table.level == "movement", ["queue_95_veh", "queue_95_m"]
    for index, name in table.name[~single].items():
        inside = single & table.name.str.startswith("" if name == "all" else name)
        table.loc[index, queues] = table.loc[inside, queues].max()
    table["los"] = table.delay_s.map(level_of_service)
    if records is not None:
        table.loc[(single & (table.v_c > 1)) | (table.unserved > 0), "los"] = "F"
    return table.round(_DECIMALS)


def level_of_service(delay_s: float) -> str:
    """Grade a mean delay from A to F. No delay figure gets no grade."""
    if math.isnan(delay_s):
        return ""
    return next((grade for grade, most in _MOST_DELAY_S.items() if delay_s <= most), "F")


def _lane_ratios(site: Site, designed: Design) -> dict[str, float]:
    if (timetable := timetable_of(designed)) is None:
        return {}
    unplanned = {site.movements[k[0]].entry.id for k in site.flows if not timetable.carries(*k)}
    flows = {k: f for k, f in site.flows.items() if site.movements[k[0]].entry.id not in unplanned}
    reserves = lane_reserves(dataclasses.replace(site, flows=flows), timetable)
    return {lane: 1 / reserve for lane, reserve in reserves.items()}


def _queues(site: Site, records: pd.DataFrame) -> dict[str, pd.Series]:
    """Return the queue in each vehicle's lane, itself included, when it is due at the line."""
    entries = {key: movement.entry for key, movement in site.junction.movements.items()}
    top = records.type.map({key: kind.top_speed_m_s for key, kind in site.types.items()})
    speed = np.minimum(records.movement.map({k: x.speed_m_s for k, x in entries.items()}), top)
    length = records.movement.map({key: lane.length_m for key, lane in entries.items()})
    cars = pd.DataFrame(
        {
            "due": records.arrival_s + length / speed,
            "gone": records.crossed_s.fillna(math.inf),
            "room": records.type.map(
                {k: t.length_m + _STANDING_GAP_M for k, t in site.types.items()}
            ),
        },
        dtype=float,
    )
    count, metres = pd.Series(0.0, records.index), pd.Series(0.0, records.index)
    for _, lane in cars.groupby(records.movement.map({k: x.id for k, x in entries.items()})):
        waiting = lane[lane.gone - lane.due > _QUEUED_FROM_S]
        joined, left = (
            np.sort(waiting[x]).searchsorted(lane.due, "right") for x in ("due", "gone")
        )
        count[lane.index], metres[lane.index] = joined - left, (joined - left) * lane.room.mean()
    return {"queue_veh": count, "queue_m": metres}


def _figures(
    site: Site, movements: Collection[str], ratios: dict[str, float], records: pd.DataFrame | None
) -> dict[str, Any]:
    volume = sum(flow for (key, _), flow in site.flows.items() if key in movements)
    ratio = np.max([ratios.get(site.movements[key].entry.id, math.nan) for key in movements])
    figures = {"volume_veh_h": volume, "capacity_veh_h": volume / ratio, "v_c": ratio}
    if records is None:
        blank = ("vehicles", "unserved", "delay_s", "queue_95_veh", "queue_95_m")
        return figures | dict.fromkeys(blank, math.nan)
    own = records[records.movement.isin(movements)]
    return figures | {
        "vehicles": len(own),
        "unserved": int(own.delay_s.isna().sum()),
        "delay_s": own.delay_s.mean(),
        "queue_95_veh": own.queue_veh.quantile(0.95, interpolation="higher"),
        "queue_95_m": own.queue_m.quantile(0.95, interpolation="higher"),
    }
