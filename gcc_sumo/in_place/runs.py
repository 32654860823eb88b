"""Run a user's .sumocfg with junctions controlled in place, and write the result folder."""

import dataclasses
import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.controls.base import Control
from gcc_sumo.engines.live.engine import NetworkRun, run_network
from gcc_sumo.engines.sumo.options import SumoOptions
from gcc_sumo.engines.sumo.outputs import emission_figures, read_person_count, read_trip_table
from gcc_sumo.in_place.figures import JunctionResult, junction_result, overall_figures
from gcc_sumo.in_place.setup import Setup, set_up
from gcc_sumo.inputs.limits import LONGEST_DURATION_S, check_range
from gcc_sumo.inputs.source import naming
from gcc_sumo.inputs.sumo_config import SumoConfig, read_config
from gcc_sumo.model.profile import Profile
from gcc_sumo.report.pages.in_place import write_in_place_report
from gcc_sumo.report.pages.run import write_run_report
from gcc_sumo.report.records import delay_figures
from gcc_sumo.report.run_files import save_records
from gcc_sumo.report.summaries import described
from sumo_kit.errors import InputError
from sumo_kit.run_folder import run_folder, write_summary
from sumo_kit.session import require_display
from sumo_kit.terminal import OnProgress
from sumo_kit.text_files import write_csv

_USUAL_STEP_S = 0.1


@dataclass(frozen=True, kw_only=True)
class InPlaceResult:
    """What `run_in_place` wrote. `records` has one row a trip, anywhere in the network."""

    summary: dict[str, Any]
    records: pd.DataFrame
    junctions: dict[str, JunctionResult]

    @property
    def failures(self) -> list[str]:
        """Each safety check that failed. If there is any, the other figures must not be used."""
        return list(self.summary["failures"])


def run_in_place(
    source: str | Path,
    control: Control,
    *,
    out: str | Path,
    junction_ids: str | Sequence[str] = (),
    human_types: Collection[str] = (),
    scale: float = 1.0,
    duration_s: float | None = None,
    seed: int = 1,
    profile: str | Profile | None = None,
    step_length_s: float | None = None,
    gui: bool = False,
    fcd: bool = False,
    junction_check: bool = True,
    traci: bool = False,
    on_progress: OnProgress = lambda share: None,
) -> InPlaceResult:
    """Simulate a whole .sumocfg, with a control at some junctions and SUMO driving the rest.

    The arguments are those of `load_site` and `run`, and these.

    Parameters
    ----------
    junction_ids
        The junctions to control. Not needed where only one is signalled.
    human_types
        The vTypes whose drivers are human, beside those marked in the files.
    step_length_s
        SUMO's step. By default the configuration's, or 0.1 s if that is shorter.
    """
    check_range("--scale", scale, 0.001, 20)
    check_range("--duration", duration_s, 1, LONGEST_DURATION_S)
    check_range("--seed", seed, 0, 2**31 - 1)
    check_range("--step-length", step_length_s, 0.01, 1)
    if (path := Path(source)).suffix.lower() != ".sumocfg":
        raise InputError(f"{source}: --in-place needs a .sumocfg, with a network to be in.")
    if gui:
        require_display()
    options = SumoOptions(gui=gui, fcd=fcd, junction_check=junction_check, traci=traci)
    with run_folder(Path(out)) as folder:
        with naming(path):
            config = read_config(path)
            config = dataclasses.replace(
                config, step_s=step_length_s or min(config.step_s, _USUAL_STEP_S)
            )
            setups = set_up(
                config,
                control,
                junction_ids,
                profile=profile,
                human_types=human_types,
                scale=scale,
                seed=seed,
            )
            config = _for_run(config, scale, duration_s)
            run = run_network(
                config,
                [(setup.place, setup.schedule) for setup in setups],
                folder,
                options,
                seed=seed,
                human_types=human_types,
                on_progress=on_progress,
            )
        span_s = max(run.end_s - config.begin_s, config.step_s)
        shared = {"site": config.name, "control": control.name, "engine": "sumo", "in_place": True}
        shared |= {"step_length_s": config.step_s, "junction_check": junction_check}
        inputs = {
            "source": str(source),
            "scale": scale,
            "duration_s": span_s,
            "profile": setups[0].place.site.profile.model_dump(),
            "human_types": sorted(human_types),
            "sha256": config.digests(),
        }
        results = [
            _save_junction(
                folder / f"junction-{k}",
                setup,
                junction_result(setup, post, span_s),
                shared,
                inputs,
            )
            for k, (setup, post) in enumerate(
                zip(setups, run.supervisor.posts, strict=True), start=1
            )
        ]
        trips = _trips(folder, run)
        write_csv(folder / "trips.csv", trips)
        figures = {
            **shared,
            **_network_figures(trips, run),
            **overall_figures(run.supervisor, results),
        }
        figures |= {
            "persons_served": read_person_count(folder, run.end_s),
            "wall_s": run.wall_s,
            "sumo_step_s": run.sumo_step_s,
        }
        figures["junctions"] = [
            {"folder": f"junction-{k}"}
            | {
                key: v
                for key, v in r.summary.items()
                if key not in ("inputs", "versions", "format_version", *shared)
            }
            for k, r in enumerate(results, start=1)
        ]
        inputs["junctions"] = [result.site.junction.id for result in results]
        whole = dataclasses.replace(
            setups[0].place.site, notes=tuple(figures["notes"]), inputs=inputs
        )
        summary = write_summary(folder, described(figures, whole, control))
        write_in_place_report(folder, summary)
    junctions = {result.site.junction.id: result for result in results}
    return InPlaceResult(summary=summary, records=trips, junctions=junctions)


def _for_run(config: SumoConfig, scale: float, duration_s: float | None) -> SumoConfig:
    """Return the configuration with the run's demand. Plans are for the whole period."""
    end_s = min(config.end_s or math.inf, config.begin_s + (duration_s or math.inf))
    return dataclasses.replace(
        config, scale=config.scale * scale, end_s=end_s if math.isfinite(end_s) else None
    )


def _save_junction(
    folder: Path,
    setup: Setup,
    result: JunctionResult,
    shared: dict[str, Any],
    inputs: dict[str, Any],
) -> JunctionResult:
    folder.mkdir()
    site = dataclasses.replace(result.site, inputs={**inputs, "junction": result.site.junction.id})
    save_records(folder, site, setup.schedule, result.records)
    summary = write_summary(folder, described(shared | result.summary, site, setup.ready.control))
    write_run_report(folder, site, setup.schedule, summary, result.records, result.tracks)
    return dataclasses.replace(result, summary=summary)


def _trips(folder: Path, run: NetworkRun) -> pd.DataFrame:
    """Return the trips that were due in the period. One that did not finish has no delay."""
    trips = read_trip_table(folder)
    trips = trips[trips.depart_s >= 0].assign(
        type=lambda t: t.type.str.replace("@.*", "", regex=True)
    )
    unfinished = trips.arrival_s < 0
    trips.loc[unfinished, ["arrival_s", "duration_s", "time_loss_s", "fuel_g", "co2_g"]] = math.nan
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
        **emission_figures(served),
    }
