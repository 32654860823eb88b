"""Compare policies over fleet sizes or levels of demand, and seeds, on the same riders."""

import functools
import typing
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from ridehail_sumo.adoption import objective_of
from ridehail_sumo.constants import PRESETS
from ridehail_sumo.horizon import check_horizon
from ridehail_sumo.market import Market
from ridehail_sumo.market_files import load_market
from ridehail_sumo.pages.comparison import write_comparison_report
from ridehail_sumo.planning.plan import DEFAULT_SETTINGS, Plan, PolicyName
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.report import utility_unit
from ridehail_sumo.results import PLAN_SETTINGS, describe_market, digests
from ridehail_sumo.run_options import RunOptions
from sumo_kit.errors import InputError
from sumo_kit.session import require_display
from sumo_kit.sweeps.comparison import ComparisonResult, run_comparison
from sumo_kit.sweeps.fingerprints import fingerprint, software_fingerprint
from sumo_kit.sweeps.grid import Grid, Measure
from sumo_kit.sweeps.luggage import Luggage
from sumo_kit.sweeps.running import Task, Where
from sumo_kit.terminal import OnProgress
from sumo_kit.text_files import validate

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
    labelled = (
        list(policies.items())
        if isinstance(policies, Mapping)
        else [(_label(p), p) for p in policies]
    )
    tuning = {key: value for key in PLAN_SETTINGS if (value := more.pop(key, None)) is not None}
    arms = [_arm(policy, tuning) for _, policy in labelled]
    if unused := [key for key in tuning if not any(key in arm for arm in arms)]:
        raise InputError(f"none of these policies can be given {unused[0]}. Leave it out.")
    first_plan = next((policy for _, policy in labelled if isinstance(policy, Plan)), "")
    more["objective"] = objective_of(first_plan, more.get("objective"))
    more["travel_times"] = more.get("travel_times") and str(more["travel_times"])
    options = validate(RunOptions, more, "option")
    where = Where(jobs=jobs, scheduler=scheduler, gui=options.gui)
    if options.gui:
        require_display()

    market = _read(source)
    about = {**describe_market(market), "objective": options.objective}
    sizes: Sequence[int | None] = [None] if fleets is None else fleets
    if (len(sizes) > 1 and len(scales) > 1) or not (sizes and scales):
        raise InputError("Give several values for --fleets or for --scales, and one for the other.")
    cases = {
        (scale if len(scales) > 1 else fleet or market.fleet): {
            "fleet": fleet,
            "scale": float(scale),
        }
        for fleet in sizes
        for scale in scales
    }
    grid = Grid(
        arm="policy",
        arms=tuple(label for label, _ in labelled),
        level="scale" if len(scales) > 1 else "fleet",
        levels=tuple(scales if len(scales) > 1 else (fleet or market.fleet for fleet in sizes)),
        seeds=range(options.seed, options.seed + seeds),
        measures=_measures(about),
    )
    for fleet in sizes:
        check_horizon(
            market if fleet is None else market.with_fleet(fleet), options.hours, grid.seeds[-1]
        )

    # A preset goes by its name, since grid-city is made anew for a user's network.
    markets = {
        "source": source if source in PRESETS else market,
        "forecast": forecast and _read(forecast),
    }
    files = {"net": net, "taz": taz, "background": background}
    files |= {"travel_times": options.travel_times} if options.has_measured_times else {}
    paths = {key: Path(file).absolute() for key, file in files.items() if file is not None}
    luggage = Luggage.pack([*paths.values(), *_road_files(market).values()])
    common = options.model_dump(exclude={"seed"}) | markets | paths | {"zones": zones}

    def tasks() -> Iterator[Task]:
        for level in sorted(cases, reverse=True):  # the longest runs first
            for seed in grid.seeds:
                for label, arm in zip(grid.arms, arms, strict=True):
                    own = {**cases[level], **arm, "seed": seed}
                    work = functools.partial(
                        _run, given=common | own, luggage=luggage, measures=grid.measures
                    )
                    yield Task(arm=label, level=level, seed=seed, key=fingerprint(own), work=work)

    inputs = {
        "source": source.name if isinstance(source, Market) else str(source),
        "forecast": forecast.name if isinstance(forecast, Market) else forecast and str(forecast),
        "zones": zones,
        "files": digests(source, forecast, *luggage.digests),
        **options.model_dump(exclude={"seed"}),
        **tuning,
    }
    about |= {key: inputs[key] for key in ("engine", "hours", "warm_up_hours")}
    about |= {
        "policies": list(grid.arms),
        "fleets": [fleet or market.fleet for fleet in sizes],
        "scales": list(scales),
        "inputs": inputs,
    }
    return run_comparison(
        grid,
        tasks(),
        out=Path(out),
        study=fingerprint(software_fingerprint("ridehail_sumo"), common, luggage.digests),
        where=where,
        about=about,
        write_report=write_comparison_report,
        on_progress=on_progress,
    )


def _label(policy: AnyPolicy) -> str:
    if isinstance(policy, str):
        return policy.strip().lower()
    return f"{policy.policy}-plan" if isinstance(policy, Plan) else type(policy).__name__


def _arm(policy: AnyPolicy, tuning: Mapping[str, float]) -> dict[str, Any]:
    """Return the keywords of `run` for one policy."""
    if not isinstance(policy, str):
        return {"policy": policy}
    if (name := _label(policy)) not in (known := typing.get_args(PolicyName)):
        raise InputError(f"--policies names {policy!r}. Choose from: {', '.join(known)}.")
    return {"policy": name} | {k: v for k, v in tuning.items() if k in _OWN_SETTINGS.get(name, ())}


def _measures(about: dict[str, Any]) -> tuple[Measure, ...]:
    unit = utility_unit(about)
    return (
        Measure("utility_per_vehicle_hour", about["objective"].capitalize(), unit, "higher", 2),
        Measure("mean_wait_s", "Mean wait", "s"),
        Measure("loss_share", "Riders lost", "%", digits=2),
        Measure("empty_share", "Empty driving", "%"),
        Measure("fluid_bound", "Fluid bound", better=None, digits=2),
        Measure("served", "Riders served", better=None, digits=0),
        Measure("wait_probability", "Found no taxi at once", "%", better=None),
        Measure("p95_wait_s", "95th-percentile wait", "s", better=None),
        Measure("teleports", "Teleports", better=None),
    )


def _read(source: str | Path | Market) -> Market:
    return source if isinstance(source, Market) else load_market(source)


def _road_files(market: Market) -> dict[str, Path]:
    return {key: file.absolute() for key, file in market.roads if isinstance(file, Path)}


def _moved(value: Any, place: Callable[[Path], Path]) -> Any:
    """Return a path, or a market with its road files, as they are on this machine."""
    if isinstance(value, Market):
        files = {key: place(file) for key, file in _road_files(value).items()}
        return value.replace(roads=value.roads.replace(**files))
    return place(value) if isinstance(value, Path) else value


def _run(
    folder: Path, *, given: dict[str, Any], luggage: Luggage, measures: Sequence[Measure]
) -> dict[str, Any]:
    from ridehail_sumo.runs import run

    place = luggage.unpack(folder.parent)
    summary = run(
        out=folder, picture=False, **{key: _moved(value, place) for key, value in given.items()}
    )
    return {measure.key: summary[measure.key] for measure in measures} | {
        "notes": summary["warnings"]
    }
