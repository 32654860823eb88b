"""Write a result as CSV tables: service, volumes, and the plan or the signal's phases."""

import math
import shutil
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from gcc_sumo.model.compass import code_order, compass_of
from gcc_sumo.model.counts import Counts
from gcc_sumo.model.junction import Junction
from gcc_sumo.model.phasing import Phasing
from gcc_sumo.planning.plan import Plan, Stream
from gcc_sumo.planning.slots import ROUNDING_S
from gcc_sumo.results.service import service_table
from gcc_sumo.results.stored_result import StoredResult
from sumo_kit.files.text_files import write_csv

_INSTANT_S = 1e-3


def write_spreadsheets(folder: Path, saved: StoredResult, counts: Counts) -> list[str]:
    """Write the tables, and return notes."""
    notes, junction = [], saved.site.junction
    if (service := saved.folder / "service.csv").exists():
        shutil.copyfile(service, folder / service.name)
    else:
        timetable = saved.plans[0] if saved.plans else saved.signal
        write_csv(folder / service.name, service_table(saved.site, timetable, None))
        notes.append("service.csv has no delays, queues or levels of service: those need a run.")
    write_csv(
        folder / "volumes.csv", pd.DataFrame([{"INTID": counts.intersection, **counts.volumes}])
    )
    if counts.signal is not None:
        write_csv(folder / "phases.csv", phase_table(counts.signal))
        notes += counts.warnings
    for number, plan in enumerate(saved.plans, start=1):
        suffix = f"-{number}" * (number > 1)
        write_csv(folder / f"entry_times{suffix}.csv", entry_table(plan, junction))
        write_csv(folder / f"tracking_points{suffix}.csv", point_table(plan, junction))
    return notes


def phase_table(signal: Phasing) -> pd.DataFrame:
    """Return a row for each phase."""
    rows = []
    for start, phase in signal.timeline():
        row = {"phase": phase.number, "start_s": start, **phase.model_dump(exclude={"number"})}
        rows.append(row | {kind: " ".join(row[kind]) for kind in ("protected", "permitted")})
    return pd.DataFrame(rows).assign(cycle_s=signal.cycle_s)


def entry_table(plan: Plan, junction: Junction) -> pd.DataFrame:
    """Return a row for each window in which vehicles may enter, as in Tables A.2 and A.3."""
    step_s, motions, rows = plan.profile.tracking_step_s, plan.motions(junction), []
    for names, stream in _named(plan, junction):
        inside_s = float(motions[stream.id].time_at(junction.movements[stream.movement].length_m))
        for start, end in stream.windows_s:
            times = {"first_entry": start, "last_entry": end, "cycle": plan.cycle_s}
            headway = stream.headways_s[stream.id]
            rows.append(
                {
                    **names,
                    "colour": stream.group,
                    **{f"{name}_s": seconds for name, seconds in times.items()},
                    **{f"{name}_steps": seconds / step_s for name, seconds in times.items()},
                    "headway_s": headway,
                    "most_vehicles": 1 + math.floor((end - start + ROUNDING_S) / headway),
                    "speed_m_s": stream.speed_m_s,
                    "tracking_points": 1 + math.floor(inside_s / step_s + 1e-6),
                    "extra_tracking_points": stream.held_s / step_s,
                }
            )
    return pd.DataFrame(rows).round(4)


def point_table(plan: Plan, junction: Junction) -> pd.DataFrame:
    """Return where a vehicle's tip is at each tracking step after it enters."""
    tables, motions = [], plan.motions(junction)
    for names, stream in _named(plan, junction):
        motion = motions[stream.id]
        inside_s = float(motion.time_at(motion.movement.length_m))
        times = np.arange(0, inside_s + 1e-6, plan.profile.tracking_step_s)
        positions = motion.position_at(times)
        x, y = motion.movement.points(positions).T
        speeds = (motion.position_at(times + _INSTANT_S) - positions) / _INSTANT_S
        points = {"point": range(len(times)), "after_entry_s": times, "position_m": positions}
        tables.append(
            pd.DataFrame({**names, **points, "x_m": x, "y_m": y, "speed_m_s": speeds.round(2)})
        )
    return pd.concat(tables).round(3)


def _named(plan: Plan, junction: Junction) -> list[tuple[dict[str, Any], Stream]]:
    codes, found = compass_of(junction).codes, []
    for stream in sorted(plan.streams, key=lambda stream: code_order(codes[stream.movement])):
        movement = junction.movements[stream.movement]
        names: dict[str, Any] = {
            "movement": codes[stream.movement],
            "lane": movement.entry.id,
            "exit_lane": movement.exit.id,
            "size_class": stream.size_class,
            "variant": stream.variant,
        }
        found.append((names, stream))
    return found
