"""Volume, capacity, delay, queue and level of service, by movement, approach and junction."""

import math
from collections.abc import Collection
from typing import Any

import numpy as np
import pandas as pd

from gcc_sumo.model.calibration import STANDING_GAP_M
from gcc_sumo.model.compass import code_order, compass_of
from gcc_sumo.model.names import names_of
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design, reserves_of
from gcc_sumo.planning.existing.analysis import Analysis, analyse
from gcc_sumo.planning.existing.lanes import has_timing

_MOST_DELAY_S = {"A": 10, "B": 20, "C": 35, "D": 55, "E": 80}
_QUEUED_FROM_S = 2.0  # less than this is lost by slowing for a turn
_DECIMALS = {"volume_veh_h": 1, "capacity_veh_h": 0, "v_c": 3, "delay_s": 2, "queue_95_m": 1}
_DECIMALS |= {"saturation_flow_veh_h": 0, "hcm_delay_s": 2}
_CLOSE_SHARE, _CLOSE_S = 0.15, 3.0
_NEAR_CAPACITY = 0.85
_FEW_VEHICLES = 5


def service_table(site: Site, designed: Design, records: pd.DataFrame | None) -> pd.DataFrame:
    """Return a row for each movement (NBL...), then its approach (NB), and last the junction.

    `v_c` is that of the row's busiest lane, and the capacity is the volume at which that lane
    would be full. Both come from the timetable, and are blank for a control that has none.
    Under a file's own signal they are the Highway Capacity Manual's, whose delay is then beside
    the simulated one.
    The queue is the 95th percentile of the queue that a vehicle joins in its lane; an approach
    and the junction show their longest. `los` grades the mean delay by the Highway Capacity
    Manual's limits for signals. Without `records`, delay, queue and `los` are blank.
    """
    codes = compass_of(site.junction).codes
    manual = analyse(site) if designed is None and has_timing(site) else {}
    by_lane = {lane: 1 / reserve for lane, reserve in reserves_of(site, designed).items()}
    ratios = {
        key: manual[codes[key]].v_c if manual else by_lane.get(path.entry.id, math.nan)
        for key, path in site.movements.items()
    }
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
    streets = names_of(site).streets
    table["street"] = table.name.map(lambda name: streets.get(name[:2], ""))
    return _beside_the_manual(table, manual, codes, records).round(_DECIMALS)


def agrees_with_hcm(simulated_s: pd.Series, manual_s: pd.Series) -> pd.Series:
    """Tell which delays are within 15% or 3 s of the Manual's."""
    return (simulated_s - manual_s).abs() <= (_CLOSE_SHARE * manual_s).clip(_CLOSE_S)


def _beside_the_manual(
    table: pd.DataFrame,
    manual: dict[str, Analysis],
    codes: dict[str, str],
    records: pd.DataFrame | None,
) -> pd.DataFrame:
    """Add the Manual's figures, and the likely cause wherever the simulated delay is far off."""
    single = table.level == "movement"
    for column, field in (("saturation_flow_veh_h",) * 2, ("hcm_delay_s", "delay_s")):
        values = {code: getattr(x, field) for code, x in manual.items()}
        table[column] = table.name.map(values).astype(float)
    for index, name in table.name[~single].items() if manual else ():
        own = table[single & table.name.str.startswith("" if name == "all" else name)]
        table.loc[index, "hcm_delay_s"] = np.average(own.hcm_delay_s, weights=own.volume_veh_h)
    table["hcm_los"] = table.hcm_delay_s.map(level_of_service)
    table.loc[single & (table.v_c > 1) & bool(manual), "hcm_los"] = "F"
    table["hcm_gap"] = ""
    if manual and records is not None:
        delays = records.delay_s.groupby(records.movement.map(codes))
        apart = single & table.delay_s.notna() & ~agrees_with_hcm(table.delay_s, table.hcm_delay_s)
        for index, code in table.name[apart].items():
            table.loc[index, "hcm_gap"] = _cause(manual[code], delays.get_group(code).dropna())
    return table


def _cause(manual: Analysis, delays_s: pd.Series) -> str:
    noise_s = 2 * delays_s.sem() if len(delays_s) > _FEW_VEHICLES else math.inf
    causes = {
        "over capacity": manual.v_c > 1,
        "few vehicles": abs(delays_s.mean() - manual.delay_s) < noise_s,
        "near capacity": manual.v_c > _NEAR_CAPACITY,
        "gives way": manual.gives_way,
        "turns on red": manual.turns_on_red,
        "actuated": manual.is_actuated,
    }
    return next((cause for cause, holds in causes.items() if holds), "random arrivals")


def level_of_service(delay_s: float) -> str:
    """Grade a mean delay from A to F. No delay figure gets no grade."""
    if math.isnan(delay_s):
        return ""
    return next((grade for grade, most in _MOST_DELAY_S.items() if delay_s <= most), "F")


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
                {k: t.length_m + STANDING_GAP_M for k, t in site.types.items()}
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
    ratio = np.max([ratios[key] for key in movements])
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
