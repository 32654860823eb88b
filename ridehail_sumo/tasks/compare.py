"""Compare policies over fleet sizes or levels of demand, and seeds, on the same riders."""

import functools
import itertools
import typing
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ridehail_sumo.inputs.market_files import load_market
from ridehail_sumo.inputs.presets import PRESETS
from ridehail_sumo.inputs.roads.traffic import read_scenario
from ridehail_sumo.inputs.trips.trip_table import Sources, trip_paths
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions, check_horizon
from ridehail_sumo.model.plan import DEFAULT_SETTINGS, PLAN_SETTINGS, Plan, PolicyName
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.report.comparison_page import write_comparison_report
from ridehail_sumo.report.console import utility_unit
from ridehail_sumo.results.summaries import describe_market, digests
from ridehail_sumo.tasks.market_source import MarketSource
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate
from sumo_kit.intervals import ANY_VALUE, SHARE
from sumo_kit.sumo.scenario_files import ScenarioFiles
from sumo_kit.sweeps.comparison import ComparisonResult, run_comparison
from sumo_kit.sweeps.fingerprints import fingerprint, software_fingerprint
from sumo_kit.sweeps.grid import Grid, Measure
from sumo_kit.sweeps.input_files import InputFiles
from sumo_kit.sweeps.running import Task, Where
from sumo_kit.terminal import OnProgress

__all__ = ["ComparisonResult", "compare"]
AnyPolicy = str | Plan | Policy

_OWN_SETTINGS = {
    **DEFAULT_SETTINGS,
    "fluid": ("cycle_share", "lookahead_s"),
    "static": ("cycle_share",),
}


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
    sumocfg: str | Path | None = None,
    start: str | None = None,
    replay: Sources | None = None,
    date: str | None = None,
    reading: Mapping[str, Any] | None = None,
    split: bool = True,
    on_progress: OnProgress | None = None,
    **more: Any,
) -> ComparisonResult:
    """Run each policy at each fleet size or scale of demand with ``seeds`` seeds, into ``out``.

    ``policies`` are as for `run`, and may be given by labels of your own; the first is the
    baseline. ``jobs`` runs are done at a time, here or by the Dask ``scheduler`` at that address.
    Other keywords are those of `run`, and a policy's settings go to the policies that have them.
    Runs that ``out`` holds already are not repeated. One that fails is listed in ``failures``,
    and the rest go on. With ``split``, each policy is also run at the steady prices, to tell what
    it owes to its prices and what to its relocation.
    """
    tuning = {key: value for key in PLAN_SETTINGS if (value := more.pop(key, None)) is not None}
    arms = _policy_arms(policies, tuning)
    of_plans = (arm["policy"].objective for _, arm in arms if isinstance(arm["policy"], Plan))
    more["objective"] = more.get("objective") or next(of_plans, RunOptions().objective)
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
    for scale in scales:
        MarketSource(
            source, None, net, taz, zones, background, scale, sumocfg, start, replay, date, reading
        )
    for fleet in sizes:
        check_horizon(market.with_fleet(fleet), options.hours, grid.seeds[-1])

    files = {"net": net, "taz": taz, "background": background, "sumocfg": sumocfg}
    files |= {"travel_times": options.travel_times} if options.has_measured_times else {}
    paths = {key: Path(file).absolute() for key, file in files.items() if file is not None}
    trips = [path.absolute() for path in trip_paths(replay)] if replay is not None else []
    roads = _road_files(market) | paths
    scenario = ScenarioFiles(read_scenario(roads["sumocfg"])).paths if "sumocfg" in roads else ()
    input_files = InputFiles.pack(
        [*paths.values(), *_road_files(market).values(), *scenario, *trips]
    )
    settings = {**options.model_dump(exclude={"seed"}), **fixed, "zones": zones}
    settings |= {"start": start, "date": date and str(date), "reading": reading}
    # A preset goes by its name, since grid-city is made anew for a user's network.
    common = {**settings, **paths, "source": source if source in PRESETS else market}
    common["replay"] = trips or None
    common["forecast"] = forecast and load_market(forecast)

    keys = [measure.key for measure in grid.measures]

    def tasks() -> Iterator[Task]:
        longest_first = sorted(levels, reverse=True)
        for value, seed, (label, arm) in itertools.product(longest_first, grid.seeds, arms):
            own = {level: value, "seed": seed, **arm}
            given = common | own | ({"fleet": None} if fleets is None else {})
            work = functools.partial(
                _run_case, given=given, input_files=input_files, keys=keys, split=split
            )
            key = fingerprint(own, given["fleet"], split)
            yield Task(arm=label, level=value, seed=seed, key=key, work=work)

    named = {"source": source, "forecast": forecast, **files}
    inputs = {key: x.name if isinstance(x, Market) else x and str(x) for key, x in named.items()}
    about |= {key: settings[key] for key in ("engine", "hours", "warm_up_hours")}
    about |= {"policies": list(grid.arms), "fleets": sizes, "scales": list(scales)}
    sha256 = digests(source, forecast, *input_files.digests)
    about["inputs"] = settings | inputs | tuning | {"replay": [*map(str, trips)], "files": sha256}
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


def _measures(about: dict[str, Any]) -> tuple[Measure, ...]:
    unit = utility_unit(about).removeprefix("money ")
    return (
        Measure("utility_per_vehicle_hour", "Utility", unit, "higher", 2, possible=ANY_VALUE),
        Measure("mean_wait_s", "Mean wait", "s"),
        Measure("loss_share", "Riders lost", "%", digits=2, possible=SHARE),
        Measure("empty_share", "Empty driving", "%", possible=SHARE),
        Measure(
            "gap_to_optimum", "Gap to the transient optimum", "%", better=None, possible=ANY_VALUE
        ),
        Measure(
            "transient_optimum", "Transient optimum", better=None, digits=2, possible=ANY_VALUE
        ),
        Measure("fluid_bound", "Fluid bound", better=None, digits=2),
        Measure(
            "utility_at_steady_prices",
            "Utility at steady prices",
            better=None,
            digits=2,
            possible=ANY_VALUE,
        ),
        Measure("gain_from_prices", "Gain from prices", better=None, digits=2, possible=ANY_VALUE),
        Measure("served", "Riders served", better=None, digits=0),
        Measure("wait_probability", "Found no taxi at once", "%", better=None, possible=SHARE),
        Measure("p95_wait_s", "95th-percentile wait", "s", better=None),
        Measure("teleports", "Teleports", better=None),
    )


def _policy_arms(
    policies: Sequence[AnyPolicy] | Mapping[str, AnyPolicy], tuning: Mapping[str, float]
) -> list[tuple[str, dict[str, Any]]]:
    """Return each policy's label, and its keywords for `run` with the settings that it has."""
    if isinstance(policies, Mapping):
        arms = [(label, _keywords(policy, tuning)) for label, policy in policies.items()]
    else:
        arms = [(_label(policy), _keywords(policy, tuning)) for policy in policies]
    if unused := [key for key in tuning if not any(key in arm for _, arm in arms)]:
        raise InputError(f"none of these policies can be given {unused[0]}. Leave it out.")
    return arms


def _road_files(market: Market) -> dict[str, Path]:
    """Return the files that a market's roads are read from."""
    return {key: file.absolute() for key, file in market.roads if isinstance(file, Path)}


def _run_case(
    folder: Path,
    *,
    given: dict[str, Any],
    input_files: InputFiles,
    keys: Sequence[str],
    split: bool,
) -> dict[str, Any]:
    """Call `run` with the keywords `given`, and return some figures with its warnings."""
    from ridehail_sumo.tasks.run import run
    from ridehail_sumo.tasks.yardsticks import yardsticks

    place = input_files.unpack(folder.parent)
    here = {key: _moved(value, place) for key, value in given.items()}
    summary = run(out=folder, picture=False, **here)
    figures = summary | yardsticks(here, summary, load_market(folder / "market.toml"), split=split)
    return {key: figures[key] for key in keys} | {"notes": summary["warnings"]}


def _label(policy: AnyPolicy) -> str:
    if isinstance(policy, str):
        return policy.strip().lower()
    return f"{policy.policy}-plan" if isinstance(policy, Plan) else type(policy).__name__


def _keywords(policy: AnyPolicy, tuning: Mapping[str, float]) -> dict[str, Any]:
    if not isinstance(policy, str):
        return {"policy": policy}
    if (name := _label(policy)) not in (known := typing.get_args(PolicyName)):
        raise InputError(f"--policies names {policy!r}. Choose from: {', '.join(known)}.")
    return {"policy": name} | {k: v for k, v in tuning.items() if k in _OWN_SETTINGS.get(name, ())}


def _moved(value: Any, place: Callable[[Path], Path]) -> Any:
    """Return paths, or a market with its road files, as they are on this machine."""
    if isinstance(value, Market):
        files = {key: place(file) for key, file in _road_files(value).items()}
        return value.replace(roads=value.roads.replace(**files))
    if isinstance(value, list):
        return [place(path) for path in value]
    return place(value) if isinstance(value, Path) else value
