"""Compare controls over levels of demand and seeds, on the same arrivals."""

import dataclasses
import functools
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.controls import Actuated, Control, Existing, MaxPressure
from gcc_sumo.controls.base import prepared
from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.inputs.generated.site import redrawn
from gcc_sumo.inputs.source import load_site
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.report.pages.comparison import write_comparison_report
from gcc_sumo.results.records import delay_figures
from gcc_sumo.results.summaries import control_options
from gcc_sumo.tasks.levels import Levels
from gcc_sumo.tasks.run import (
    CheckedDesign,
    Engine,
    check_engine,
    check_modelled,
    checked_design,
    no_oracle,
    run_checked,
)
from sumo_kit.errors import InputError
from sumo_kit.intervals import SHARE
from sumo_kit.sweeps.comparison import ComparisonResult, run_comparison
from sumo_kit.sweeps.fingerprints import fingerprint, software_fingerprint
from sumo_kit.sweeps.grid import Grid, Measure
from sumo_kit.sweeps.running import Shared, Task, Where
from sumo_kit.terminal import OnProgress

__all__ = ["ComparisonResult", "compare"]

COMMON_MEASURES = (
    Measure("mean_delay_s", "Mean delay", "s", digits=2),
    Measure("p95_delay_s", "95th-percentile delay", "s"),
    Measure("stopped_share", "Share that stop", digits=2, possible=SHARE),
    Measure("co2_g_per_vehicle", "CO₂", "g/veh"),
    Measure("fuel_g_per_vehicle", "Fuel", "g/veh"),
    Measure("vehicles_served", "Vehicles served", better=None, digits=0),
    Measure("vehicles_unserved", "Vehicles unserved", better=None),
    Measure("collisions", "Collisions", better=None),
)
_MEASURES = (
    *COMMON_MEASURES,
    Measure("reserve_capacity", "Reserve capacity", better=None, digits=2),
)
_VARYING_INPUTS = ("scale", "automated_share", "clock_shift_s")


def compare(
    source: str | Path,
    controls: Sequence[Control],
    out: str | Path,
    *,
    scales: Sequence[float] = (1.0,),
    automated_shares: Sequence[float] = (),
    seeds: int = 5,
    seed: int = 1,
    warm_up_s: float = 0.0,
    jobs: int | None = None,
    scheduler: str | None = None,
    engine: Engine = "sumo",
    gui: bool = False,
    fcd: bool = False,
    force: bool = False,
    junction_check: bool = True,
    traci: bool = False,
    on_progress: OnProgress | None = None,
    **site_options: Any,
) -> ComparisonResult:
    """Run each control at each scale with `seeds` seeds from `seed` on, into the folder `out`.

    Runs that `out` holds already are not repeated. One that fails is listed in `failures`, and
    the rest go on. Other keywords are those of `run` and of `load_site`.

    Parameters
    ----------
    controls
        The first is the baseline of the report's paired differences.
    automated_shares
        One applies to every run. Several are the axis of the comparison, at one scale.
    warm_up_s
        Vehicles that arrive in this first part of a run are left out of the delays and counts.
    jobs
        Runs at a time. By default one for each core, or for each thread of the cluster.
    scheduler
        The address of a Dask scheduler, whose workers then do the runs.
    """
    levels = Levels(scales, automated_shares)
    grid = control_grid(controls, levels, range(seed, seed + seeds), _MEASURES)
    where = Where(jobs=jobs, scheduler=scheduler, gui=gui)
    options = SumoOptions(gui=gui, fcd=fcd, junction_check=junction_check, traci=traci)
    check_engine(engine, options)
    load = functools.partial(load_site, source, **site_options)
    firsts = {level: load(seed=seed, **levels.options(level)) for level in grid.levels}
    first = firsts[grid.levels[0]]
    check_warm_up(warm_up_s, first.duration_s)
    for control in controls:
        _refuse_unfit(control, first, engine)
    for site in firsts.values():
        check_modelled(site, engine)

    def tasks() -> Iterator[Task]:
        for level in levels.longest_first:
            base = firsts[level]
            for number in grid.seeds:
                site = base
                if number != seed:
                    site = (
                        redrawn(base, number)
                        if base.is_generated
                        else load(seed=number, **levels.options(level))
                    )
                # A generated site's seeds share their flows, and so one design.
                basis = base if base.is_generated else site
                demand = site_fingerprint(basis)
                run = functools.partial(
                    _run, site=site, engine=engine, options=options, warm_up_s=warm_up_s
                )
                for control in controls:
                    key = fingerprint(demand, control)
                    design = Shared(
                        key=key,
                        work=functools.partial(
                            _design, site=basis, control=control, force=force, engine=engine
                        ),
                    )
                    yield Task(
                        arm=control.name, level=level, seed=number, key=key, work=run, needs=design
                    )

    inputs = {key: value for key, value in first.inputs.items() if key not in _VARYING_INPUTS}
    inputs |= {
        "engine": engine,
        "warm_up_s": warm_up_s,
        "force": force,
        **levels.fixed,
        **dataclasses.asdict(options),
    }
    about = {"site": first.name, "engine": engine, "notes": first.notes, "inputs": inputs}
    return compare_controls(grid, tasks(), controls, about, Path(out), where, on_progress)


def compare_controls(
    grid: Grid,
    tasks: Iterable[Task],
    controls: Sequence[Control],
    about: dict[str, Any],
    out: Path,
    where: Where,
    on_progress: OnProgress | None,
) -> ComparisonResult:
    """Do the tasks. The ``inputs`` of `about` hold all that the runs share, by content."""
    inputs = about["inputs"]
    axes = {
        "controls": list(grid.arms),
        "scales": [inputs["scale"]] if "scale" in inputs else list(grid.levels),
        **({} if grid.level == "scale" else {"automated_shares": list(grid.levels)}),
        "warm_up_s": inputs["warm_up_s"],
    }
    options = {control.name: control_options(control) for control in controls}
    return run_comparison(
        grid,
        tasks,
        out=out,
        study=fingerprint(software_fingerprint("gcc_sumo"), inputs | {"source": None}),
        where=where,
        about=about | axes | {"inputs": inputs | {"controls": options}},
        write_report=functools.partial(write_comparison_report, out=out),
        on_progress=on_progress,
    )


def control_grid(
    controls: Sequence[Control],
    levels: Levels,
    seeds: range,
    measures: tuple[Measure, ...],
) -> Grid:
    """Return the grid of controls by levels by seeds."""
    check_range("the last --seed", max(seeds.start, seeds.stop - 1), 0, 2**31 - 1)
    arms, axis = tuple(control.name for control in controls), levels.axis
    return Grid(
        arm="control", arms=arms, level=axis, levels=levels.values, seeds=seeds, measures=measures
    )


def check_warm_up(warm_up_s: float, duration_s: float) -> None:
    """Refuse a warm-up that leaves nothing to measure."""
    if not 0 <= warm_up_s < duration_s:
        raise InputError(
            f"--warm-up is {warm_up_s:g} s, and vehicles arrive for {duration_s:g} s. "
            "Give a time from 0 to less than that."
        )


def _refuse_unfit(control: Control, site: Site, engine: Engine) -> None:
    """Say before any work what is known without a costly design."""
    modelled = not isinstance(control, Actuated | MaxPressure | Existing)
    if isinstance(control, Existing):
        control.design(prepared(site, control))  # refuses a junction that has no control
    if engine == "oracle" and not modelled:
        raise no_oracle(control)


def site_fingerprint(site: Site) -> str:
    """Digest all that a design is made from. A user's own arrivals may be alike for every seed."""
    return fingerprint(
        dataclasses.replace(site, seed=0, arrivals=(), inputs={}), repr(site.arrivals)
    )


def _design(
    folder: Path, *, site: Site, control: Control, force: bool, engine: Engine
) -> CheckedDesign:
    checked = checked_design(site, control, force=force, engine=engine)
    return checked.with_arrivals(dataclasses.replace(site, arrivals=()))  # each run brings its own


def _run(
    folder: Path,
    checked: CheckedDesign,
    *,
    site: Site,
    engine: Engine,
    options: SumoOptions,
    warm_up_s: float,
) -> dict[str, Any]:
    result = run_checked(checked.with_arrivals(site), folder, engine, options)
    records = result.records
    start_s = 0.0 if site.is_generated else records.arrival_s.min()
    notes = [note for note in result.summary["notes"] if note not in site.notes]
    return run_figures(
        result.summary, records[records.arrival_s >= start_s + warm_up_s], _MEASURES, notes
    )


def run_figures(
    summary: dict[str, Any], warm: pd.DataFrame, measures: Sequence[Measure], notes: Sequence[str]
) -> dict[str, Any]:
    """Return what a comparison keeps of a run, given the records from after the warm-up."""
    figures = summary | delay_figures(warm)
    kept = {key: figures.get(key) for key in ("failures", *(measure.key for measure in measures))}
    return kept | {"notes": [note.removeprefix(f"{summary['control']}: ") for note in notes]}
