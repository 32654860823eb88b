"""Design a control or run it, and write the result folder."""

import contextlib
import time
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any, Literal

import pandas as pd

from gcc_sumo.controls.base import Control, designed_by, prepared
from gcc_sumo.controls.signals import Existing, Signal
from gcc_sumo.controls.tuned_signals import TunedSignal
from gcc_sumo.engines.common.options import HEADLESS, SumoOptions
from gcc_sumo.engines.isolated.engine import run_sumo
from gcc_sumo.engines.isolated.files import NETWORK_FILE, network_for, replaced_settings
from gcc_sumo.engines.isolated.trial import trial_time_s
from gcc_sumo.engines.oracle.engine import oracle_time_s, run_oracle
from gcc_sumo.engines.outcome import Outcome
from gcc_sumo.inputs.sumo.own_control import without_switches
from gcc_sumo.model.site import Site
from gcc_sumo.planning.bounds import reserve_capacity_bound, signal_reserve_capacity
from gcc_sumo.planning.checker import check_plan, plan_gaps, refusal
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.designs import Design, Schedule, is_modelled, timetable_of
from gcc_sumo.planning.existing.drivers import with_fitted_drivers
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.prediction import mean_wait_s
from gcc_sumo.planning.reservations.base import Reservations
from gcc_sumo.planning.signals.webster import SignalProgram
from gcc_sumo.report.pages.run import write_run_report
from gcc_sumo.results.records import delay_figures, vehicle_records
from gcc_sumo.results.run_files import save_design, save_incidents, save_records
from gcc_sumo.results.summaries import described, design_figures
from gcc_sumo.results.tables import conflict_table, window_table
from gcc_sumo.tasks.run_mixed import run_mixed, with_signal
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import keep_interrupted, run_folder, write_summary
from sumo_kit.files.text_files import write_csv
from sumo_kit.files.xml_files import write_xml
from sumo_kit.interruption import INTERRUPTIONS
from sumo_kit.result import Result
from sumo_kit.sumo.session import require_display
from sumo_kit.terminal import OnProgress

Engine = Literal["sumo", "oracle"]

_SUMO_ONLY_KEYS = (
    "collisions",
    "teleports",
    "min_crossing_headway_s",
    "max_schedule_error_s",
    "stopped_share",
    *("emergency_brakings", "person_overlaps", "kerb_overlaps", "min_pet_s", "signal_violations"),
)


@dataclass(frozen=True, kw_only=True)
class DesignResult(Result):
    """What `design` wrote. `site` is on the layout that the control needs."""

    summary: dict[str, Any]
    timetable: Plan | SignalProgram
    site: Site

    @property
    def records(self) -> pd.DataFrame:
        """One row for each entry window."""
        return window_table(self.timetable)


@dataclass(frozen=True, kw_only=True)
class RunResult(Result):
    """What `run` wrote. `records` has one row a vehicle; `site` is on the control's layout."""

    summary: dict[str, Any]
    records: pd.DataFrame
    timetable: Plan | SignalProgram | None
    site: Site


@dataclass(frozen=True)
class CheckedDesign:
    """A control's checked design, with the site that it runs on and the design's figures."""

    site: Site
    control: Control
    designed: Design
    figures: dict[str, Any]
    faults: list[str]

    def with_arrivals(self, other: Site) -> "CheckedDesign":
        """Return the same design for another seed's draw of the same demand."""
        return replace(self, site=replace(self.site, arrivals=other.arrivals, seed=other.seed))


def design(site: Site, control: Control, out: str | Path) -> DesignResult:
    """Design and check a control, and write it to the folder `out` with its bounds."""
    with run_folder(Path(out)) as folder:
        return write_design(checked_design(site, control), folder)


def write_design(checked: CheckedDesign, folder: Path) -> DesignResult:
    """Write a checked design straight into an empty folder."""
    from gcc_sumo.report.pictures import save_picture

    control = checked.control
    site, designed, figures = checked.site, checked.designed, checked.figures
    if (timetable := timetable_of(designed)) is None:
        raise InputError(f"{control.name} has no timetable to design. Run it instead.")
    conflicts = find_conflicts(site)
    save_design(folder, site, designed)
    write_csv(folder / "conflicts.csv", conflict_table(conflicts))
    write_xml(folder / NETWORK_FILE, network_for(site, timetable))
    save_picture(folder / "plan.png", site, timetable)
    predictable = is_modelled(site, timetable) and figures["reserve_capacity"] > 1
    results = {
        "site": site.name,
        "control": control.name,
        **figures,
        "reserve_capacity_bound": reserve_capacity_bound(site),
        "signal_reserve_capacity": signal_reserve_capacity(site, conflicts),
        "predicted_wait_s": mean_wait_s(site, timetable) if predictable else None,
    }
    summary = write_summary(folder, described(results, site, control))
    return DesignResult(summary=summary, timetable=timetable, site=site)


def run(
    site: Site,
    control: Control,
    out: str | Path,
    *,
    engine: Engine = "sumo",
    gui: bool = False,
    fcd: bool = False,
    force: bool = False,
    junction_check: bool = True,
    traci: bool = False,
    on_progress: OnProgress = lambda share: None,
) -> RunResult:
    """Simulate a site under a control, and write the result to the folder `out`.

    A run that fails a safety check still returns, and writes its evidence: see `failures`.

    Parameters
    ----------
    gui, fcd
        Show the run in sumo-gui; write SUMO's ``fcd.xml``.
    force
        Drive a plan even though the checker refuses it.
    junction_check
        Let SUMO look for collisions inside the junction. Our own audit runs either way.
    traci
        Drive SUMO over a socket, as the GUI is, and not through libsumo.
    on_progress
        Called with the share of vehicles served so far.
    """
    options = SumoOptions(gui=gui, fcd=fcd, junction_check=junction_check, traci=traci)
    check_engine(engine, options)
    with run_folder(Path(out)) as folder:
        checked = checked_design(site, control, force=force, engine=engine)
        return run_checked(checked, folder, engine, options, on_progress, keep_part=True)


def check_engine(engine: str, options: SumoOptions) -> None:
    """Refuse an engine that is unknown, or that cannot do what the options ask."""
    if engine not in ("sumo", "oracle"):
        raise InputError(f"--engine is {engine!r}. Choose sumo or oracle.")
    if engine == "oracle" and (options.gui or options.fcd):
        raise InputError("--gui and --fcd need --engine sumo: the oracle moves no vehicles.")
    if options.gui:
        require_display()


def check_modelled(site: Site, engine: Engine) -> None:
    """Refuse vehicles of which the oracle has no model."""
    if engine == "oracle" and not site.profile.margins:
        raise InputError("--no-margins needs --engine sumo: the oracle would not see the danger.")
    if engine == "oracle" and site.mix.has_humans:
        raise InputError("--automated-share needs --engine sumo: the oracle has no human drivers.")


def no_oracle(control: Control) -> InputError:
    """Return the error for a control that only SUMO can run."""
    return InputError(f"the oracle has no model of {control.name}. Use --engine sumo.")


def run_checked(
    checked: CheckedDesign,
    folder: Path,
    engine: Engine = "sumo",
    options: SumoOptions = HEADLESS,
    on_progress: OnProgress = lambda share: None,
    *,
    keep_part: bool = False,
) -> RunResult:
    """Simulate a checked design, and write the result straight into a new or empty folder.

    With `keep_part`, an interruption leaves the records so far for `run_folder` to keep.
    """
    site, control, designed = checked.site, checked.control, checked.designed
    folder.mkdir(exist_ok=True)

    def keep(outcome: Outcome) -> None:
        if keep_part:
            keep_interrupted(folder, _record(checked, folder, engine, outcome)[1])

    if engine == "sumo":
        watchers: dict[str, Any] = {"on_progress": on_progress, "on_interruption": keep}
        if isinstance(designed, Schedule) and site.mix.has_humans:
            outcome = run_mixed(without_switches(site), designed, folder, options, **watchers)
        else:
            outcome = run_sumo(site, designed, folder, options, **watchers)
    elif designed is not None and is_modelled(site, designed):
        outcome = run_oracle(site, designed)
    else:
        raise no_oracle(control)
    records, results = _record(checked, folder, engine, outcome)
    summary = write_summary(folder, results)
    write_run_report(folder, site, designed, summary, records, outcome.tracks)
    return RunResult(summary=summary, records=records, timetable=timetable_of(designed), site=site)


def _record(
    checked: CheckedDesign, folder: Path, engine: Engine, outcome: Outcome
) -> tuple[pd.DataFrame, dict[str, Any]]:
    """Write the records, and return them with the summary's figures."""
    site, control, designed = checked.site, checked.control, checked.designed
    records = vehicle_records(site, outcome)
    save_records(folder, site, designed, records)
    save_incidents(folder, outcome.measures)
    refused = [f"the checker refused this plan: {fault}" for fault in checked.faults[:1]]
    results = {
        "failures": outcome.failures + refused,
        "warnings": [],
        "site": site.name,
        "control": control.name,
        "engine": engine,
        **delay_figures(records),
        **checked.figures,
        **(designed.figures if isinstance(designed, Reservations) else {}),
        **dict.fromkeys(_SUMO_ONLY_KEYS),
        "wall_s": outcome.wall_s,
        "sumo_step_s": 0.0,
        **outcome.measures,
    }
    replaced = replaced_settings(site, designed) if engine == "sumo" else []
    empty = ["No vehicle ran. Raise --duration or --scale."] * records.empty
    return records, described(results, site.noted(*empty, *replaced), control)


@contextlib.contextmanager
def folder_of_runs(out: Path) -> Iterator[Path]:
    """Give a `run_folder` for runs in subfolders. An interruption keeps the finished ones."""
    with run_folder(out) as folder:
        try:
            yield folder
        except INTERRUPTIONS:
            if finished := sorted(path.parent.name for path in folder.glob("*/summary.json")):
                keep_interrupted(folder, {"finished": finished})
            raise


def checked_design(
    site: Site, control: Control, *, force: bool = False, engine: Engine = "sumo"
) -> CheckedDesign:
    """Prepare a site, design its control and check it. Unless forced, a fault is an error."""
    started, site = time.perf_counter(), prepared(site, control)
    check_modelled(site, engine)
    if site.mix.has_humans and not isinstance(control, Signal | Existing):
        site = with_signal(with_fitted_drivers(site, own_signal=False))
    simulate = oracle_time_s if engine == "oracle" else trial_time_s
    designed, faults = designed_by(control, site, simulate), []
    if engine == "oracle" and isinstance(control, TunedSignal):
        site = site.noted(
            f"{control.name}: the oracle has no permitted turns, so these stages are protected. "
            "In SUMO it may have less delay."
        )
    if isinstance(plan := timetable_of(designed), Plan):
        faults = check_plan(plan, site)
        if faults and (not force or plan_gaps(plan, site)):
            raise refusal(site, faults)
    figures = design_figures(site, designed) | {"design_s": time.perf_counter() - started}
    return CheckedDesign(site, control, designed, figures, faults)
