"""Compare policies over fleet sizes or levels of demand, and seeds, on the same riders."""

import functools
import itertools
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ridehail_sumo.constants import PRESETS
from ridehail_sumo.horizon import check_horizon
from ridehail_sumo.market import Market
from ridehail_sumo.market_files import load_market
from ridehail_sumo.pages.comparison import write_comparison_report
from ridehail_sumo.planning.plan import Plan
from ridehail_sumo.report import utility_unit
from ridehail_sumo.results import PLAN_SETTINGS, describe_market, digests
from ridehail_sumo.run_options import RunOptions
from ridehail_sumo.studies.comparison_runs import AnyPolicy, policy_arms, road_files, run_case
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate
from sumo_kit.sweeps.comparison import ComparisonResult, run_comparison
from sumo_kit.sweeps.fingerprints import fingerprint, software_fingerprint
from sumo_kit.sweeps.grid import Grid, Measure
from sumo_kit.sweeps.input_files import InputFiles
from sumo_kit.sweeps.running import Task, Where
from sumo_kit.terminal import OnProgress

__all__ = ["ComparisonResult", "compare"]


def compare(
    source: str | Path | Market,
    out: str | Path,
    *,
    policies: Sequence[AnyPolicy] | Mapping[str, AnyPolicy],
    fleets: Sequence[int] | None = None,
    scales: Sequence[float] = (1.0,),
    seeds: int = 5,
    jobs: int | None = None,
    scheduler: str | None = None,
    forecast: str | Path | Market | None = None,
    net: str | Path | None = None,
    taz: str | Path | None = None,
    zones: int | None = None,
    background: str | Path | None = None,
    on_progress: OnProgress | None = None,
    **more: Any,
) -> ComparisonResult:
    """Run each policy at each fleet size or scale of demand with ``seeds`` seeds, into ``out``.

    ``policies`` are as for `run`, and may be given by labels of your own; the first is the
    baseline. ``jobs`` runs are done at a time, here or by the Dask ``scheduler`` at that address.
    Other keywords are those of `run`, and a policy's settings go to the policies that have them.
    Runs that ``out`` holds already are not repeated. One that fails is listed in ``failures``,
    and the rest go on.
    """
    tuning = {key: value for key in PLAN_SETTINGS if (value := more.pop(key, None)) is not None}
    arms = policy_arms(policies, tuning)
    of_plans = (arm["policy"].objective for _, arm in arms if isinstance(arm["policy"], Plan))
    more["objective"] = more.get("objective") or next(of_plans, RunOptions().objective)
    more["travel_times"] = more.get("travel_times") and str(more["travel_times"])
    options = validate(RunOptions, more, "option")
    where = Where(jobs=jobs, scheduler=scheduler, gui=options.gui)

    market = load_market(source)
    sizes = [market.fleet] if fleets is None else list(fleets)
    if len(scales) == 1:
        level, levels, fixed = "fleet", tuple[float, ...](sizes), {"scale": float(scales[0])}
    elif len(sizes) == 1:
        level, levels, fixed = "scale", tuple(map(float, scales)), {"fleet": sizes[0]}
    else:
        raise InputError("Give several values for --fleets or for --scales, and one for the other.")
    about = {**describe_market(market), "objective": options.objective}
    grid = Grid(
        arm="policy",
        arms=tuple(label for label, _ in arms),
        level=level,
        levels=levels,
        seeds=range(options.seed, options.seed + seeds),
        measures=_measures(about),
    )
    _check_scales(market, scales)
    for fleet in sizes:
        check_horizon(market.with_fleet(fleet), options.hours, grid.seeds[-1])

    files = {"net": net, "taz": taz, "background": background}
    files |= {"travel_times": options.travel_times} if options.has_measured_times else {}
    paths = {key: Path(file).absolute() for key, file in files.items() if file is not None}
    input_files = InputFiles.pack([*paths.values(), *road_files(market).values()])
    settings = {**options.model_dump(exclude={"seed"}), **fixed, "zones": zones}
    # A preset goes by its name, since grid-city is made anew for a user's network.
    common = {**settings, **paths, "source": source if source in PRESETS else market}
    common["forecast"] = forecast and load_market(forecast)

    def tasks() -> Iterator[Task]:
        longest_first = sorted(levels, reverse=True)
        for value, seed, (label, arm) in itertools.product(longest_first, grid.seeds, arms):
            own = {level: value, "seed": seed, **arm}
            given = common | own | ({"fleet": None} if fleets is None else {})
            work = functools.partial(
                run_case, given=given, input_files=input_files, keys=[m.key for m in grid.measures]
            )
            key = fingerprint(own, given["fleet"])
            yield Task(arm=label, level=value, seed=seed, key=key, work=work)

    named = {"source": source, "forecast": forecast, **files}
    inputs = {key: x.name if isinstance(x, Market) else x and str(x) for key, x in named.items()}
    about |= {key: settings[key] for key in ("engine", "hours", "warm_up_hours")}
    about |= {"policies": list(grid.arms), "fleets": sizes, "scales": list(scales)}
    about["inputs"] = (
        settings | inputs | tuning | {"files": digests(source, forecast, *input_files.digests)}
    )
    return run_comparison(
        grid,
        tasks(),
        out=Path(out),
        study=fingerprint(software_fingerprint("ridehail_sumo"), common, input_files.digests),
        where=where,
        about=about,
        write_report=write_comparison_report,
        on_progress=on_progress,
    )


def _check_scales(market: Market, scales: Sequence[float]) -> None:
    """Have `Setting` refuse a scale. It is slow to import, and every worker waits for this."""
    for scale in set(scales) - {1}:
        from ridehail_sumo.setting import Setting

        Setting(market, scale=scale)


def _measures(about: dict[str, Any]) -> tuple[Measure, ...]:
    unit = utility_unit(about).removeprefix("money ")
    return (
        Measure("utility_per_vehicle_hour", "Utility", unit, "higher", 2),
        Measure("mean_wait_s", "Mean wait", "s"),
        Measure("loss_share", "Riders lost", "%", digits=2),
        Measure("empty_share", "Empty driving", "%"),
        Measure("fluid_bound", "Fluid bound", better=None, digits=2),
        Measure("served", "Riders served", better=None, digits=0),
        Measure("wait_probability", "Found no taxi at once", "%", better=None),
        Measure("p95_wait_s", "95th-percentile wait", "s", better=None),
        Measure("teleports", "Teleports", better=None),
    )
