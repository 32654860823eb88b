"""The files of a result folder that describe the design, the vehicles and the incidents."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.engines.common.audit.incidents import INCIDENT_COLUMNS
from gcc_sumo.inputs.generated.scenario import write_scenario
from gcc_sumo.model.compass import compass_of
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design, timetable_of
from gcc_sumo.planning.plan import Plan
from gcc_sumo.results.records import movement_table
from gcc_sumo.results.service import service_table
from gcc_sumo.results.stored_site import save_site
from gcc_sumo.results.tables import window_table
from sumo_kit.files.text_files import write_csv


def save_design(folder: Path, site: Site, designed: Design) -> None:
    """Write the site, and the scenario and the timetable where there are any."""
    save_site(folder, site)
    if site.is_generated:
        write_scenario(folder / "scenario.toml", site.inputs["scenario"])
    if (timetable := timetable_of(designed)) is not None:
        timetable.save(folder / ("plan.json" if isinstance(timetable, Plan) else "signal.json"))
        write_csv(folder / "windows.csv", window_table(timetable))
    for number, plan in enumerate(getattr(designed, "later_plans", ()), start=2):
        plan.save(folder / f"plan-{number}.json")


def save_incidents(folder: Path, figures: Mapping[str, Any]) -> None:
    """Write one row an incident, if the run was audited."""
    if (rows := figures.get("incidents")) is not None:
        write_csv(folder / "incidents.csv", pd.DataFrame(rows, columns=INCIDENT_COLUMNS))


def save_records(folder: Path, site: Site, designed: Design, records: pd.DataFrame) -> None:
    """Write the design, one row a vehicle, one row a movement, and the service table."""
    save_design(folder, site, designed)
    write_csv(folder / "vehicles.csv", records)
    movements, codes = movement_table(records), compass_of(site.junction).codes
    write_csv(folder / "movements.csv", movements.assign(name=movements.movement.map(codes)))
    write_csv(folder / "service.csv", service_table(site, designed, records))
