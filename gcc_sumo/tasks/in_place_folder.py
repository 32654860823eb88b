"""Write the result folder of a run in place."""

import dataclasses
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.engines.common.outputs import driving_figures, read_person_count, read_trip_table
from gcc_sumo.engines.in_place.engine import NetworkRun
from gcc_sumo.planning.designs import fixed_timetable
from gcc_sumo.report.pages.corridor import corridor_figures
from gcc_sumo.report.pages.in_place import write_in_place_report
from gcc_sumo.report.pages.network_map import network_map
from gcc_sumo.report.pages.run import write_run_report
from gcc_sumo.results.in_place import InPlaceResult, JunctionResult, network_results
from gcc_sumo.results.records import delay_figures
from gcc_sumo.results.run_files import save_incidents, save_records
from gcc_sumo.results.summaries import described
from gcc_sumo.tasks.design_in_place import NetworkDesign
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import keep_interrupted, write_summary
from sumo_kit.files.text_files import write_csv
from sumo_kit.sumo.config import SumoConfig

_NOT_LISTED = ("incidents", "safety_measures", "signal_violation_details")  # see its folder


@dataclass(frozen=True)
class ResultFolder:
    """Holds the network's figures, and a folder like any run's for each junction."""

    folder: Path
    config: SumoConfig
    design: NetworkDesign
    options: SumoOptions
    inputs: dict[str, Any]

    def write(self, run: NetworkRun) -> InPlaceResult:
        """Write a whole run's results, once SUMO has closed its own files."""
        trips = _trips(self.folder, run)
        if trips.depart_s.isna().all():
            raise InputError(
                "no vehicle ran. Check route-files, begin and end, or raise --duration or --scale."
            )
        write_csv(self.folder / "trips.csv", trips)
        figures = _network_figures(trips, run)
        figures["persons_served"] = read_person_count(self.folder, run.end_s)
        results, summary = self._write_junctions(run, figures)
        summary = write_summary(self.folder, summary)
        roads = self.design.junctions[0].zone.roads
        shown = (*summary["inputs"]["junctions"], *self.design.refused)
        places = {key: self.design.scenario.outline(key) for key in shown}
        junctions = {result.site.junction.id: result for result in results}
        pairs = zip(junctions, self.design.junctions, strict=True)
        corridors = corridor_figures(
            self.design.journeys,
            {key: own.site for key, own in junctions.items()},
            {key: fixed_timetable(own.checked.designed) for key, own in pairs},
            {key: own.records for key, own in junctions.items()},
        )
        write_in_place_report(self.folder, summary, network_map(roads, places, summary), corridors)
        return InPlaceResult(summary=summary, records=trips, junctions=junctions)

    def keep(self, run: NetworkRun) -> None:
        """Keep the crossings of an interrupted run."""
        keep_interrupted(self.folder, self._write_junctions(run, {})[1])

    def _write_junctions(
        self, run: NetworkRun, figures: dict[str, Any]
    ) -> tuple[list[JunctionResult], dict[str, Any]]:
        """Return the junctions' results, and the network's summary."""
        config, designs = self.config, self.design.junctions
        site, control = designs[0].zone.site, designs[0].checked.control
        span_s = max(run.end_s - config.begin_s, config.step_s)
        about: dict[str, Any] = {
            "site": config.name,
            "control": control.name,
            "engine": "sumo",
            "in_place": True,
        }
        about |= {"step_length_s": config.step_s, "junction_check": self.options.junction_check}
        inputs = self.inputs | {"duration_s": span_s, "profile": site.profile.model_dump()}
        inputs["sha256"] = self.design.scenario.digests
        results: list[JunctionResult] = []
        listed = []
        seen, overall = network_results(
            run.controller, [x.checked.figures for x in designs], span_s
        )
        save_incidents(self.folder, overall)
        for design, result in zip(designs, seen, strict=True):
            designed = design.checked.designed
            (folder := self.folder / f"junction-{len(results) + 1}").mkdir()
            own = dataclasses.replace(
                result.site, inputs=inputs | {"junction": result.site.junction.id}
            )
            if waiting := result.summary["vehicles_still_waiting"]:
                own = own.noted(
                    f"{waiting} vehicles had yet to cross at the end, and are left out."
                )
            save_records(folder, own, designed, result.records)
            save_incidents(folder, result.summary)
            summary = write_summary(folder, described(about | result.summary, own, control))
            write_run_report(folder, own, designed, summary, result.records, result.tracks)
            brief = {key: value for key, value in result.summary.items() if key not in _NOT_LISTED}
            listed.append({"folder": folder.name, **brief, "notes": summary["notes"]})
            results.append(dataclasses.replace(result, summary=summary))
        figures = about | figures | overall
        figures |= {"wall_s": run.wall_s, "sumo_step_s": run.sumo_step_s, "junctions": listed}
        figures |= self.design.figures(figures["notes"])
        inputs["junctions"] = [result.site.junction.id for result in results]
        whole = dataclasses.replace(site, notes=tuple(figures["notes"]), inputs=inputs)
        return results, described(figures, whole, control)


def _trips(folder: Path, run: NetworkRun) -> pd.DataFrame:
    """Return the trips that were due in the period. One that did not finish has no delay."""
    trips = read_trip_table(folder)
    trips = trips[trips.depart_s >= 0].assign(
        type=lambda t: t.type.str.replace("@.*", "", regex=True)
    )
    unfinished = trips.arrival_s < 0
    trips.loc[unfinished, ["arrival_s", "duration_s", "time_loss_s", "fuel_g", "co2_g"]] = math.nan
    corrections_s = trips.vehicle.map(dict(run.controller.time_loss.corrections_s)).fillna(0)
    trips["time_loss_s"] = (trips.time_loss_s + corrections_s).clip(0)
    trips["delay_s"] = trips.time_loss_s + trips.depart_delay_s
    waiting = pd.DataFrame({"vehicle": run.never_started}, dtype=str)
    return pd.concat(
        [trips.sort_values(["depart_s", "vehicle"]), waiting], ignore_index=True
    ).round(4)


def _network_figures(trips: pd.DataFrame, run: NetworkRun) -> dict[str, Any]:
    served = trips.dropna(subset="delay_s")
    some = len(served) > 0
    return {
        **delay_figures(trips.assign(arrival_s=0.0, inserted_s=trips.depart_delay_s)),
        "trips_finished_in_period": int((served.arrival_s <= run.end_s).sum()),
        "mean_time_loss_s": float(served.time_loss_s.mean()) if some else None,
        "mean_travel_time_s": float((served.duration_s + served.depart_delay_s).mean())
        if some
        else None,
        **driving_figures(served),
    }
