"""Simulate a market under a policy, and leave a complete result folder."""

import time
from pathlib import Path
from typing import Any

import pandas as pd

from ridehail_sumo.adoption import adopt, objective_of, read_forecast
from ridehail_sumo.checks import cross_check, sumo_warnings
from ridehail_sumo.engine.reconcile import reconcile
from ridehail_sumo.engine.simulation import TRIPS_FILE, simulate_in_sumo
from ridehail_sumo.market import Market
from ridehail_sumo.market_files import save_market
from ridehail_sumo.measured import MeasuredTimes
from ridehail_sumo.metrics import timeline
from ridehail_sumo.oracles.queueing import simulate_queues
from ridehail_sumo.pages.run import write_run_report
from ridehail_sumo.planning.plan import Plan, save_plan
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.records import Records
from ridehail_sumo.results import describe_run
from ridehail_sumo.run_options import RunOptions
from ridehail_sumo.setting import Setting
from sumo_kit.files.run_folder import keep_interrupted, run_folder, write_summary
from sumo_kit.files.text_files import validate, write_csv, write_json
from sumo_kit.interruption import INTERRUPTIONS
from sumo_kit.sumo.session import require_display
from sumo_kit.terminal import OnProgress


def run(
    source: str | Path | Market,
    out: str | Path,
    *,
    policy: str | Plan | Policy = "fluid",
    objective: str | None = None,
    forecast: str | Path | Market | None = None,
    engine: str = "micro",
    fleet: int | None = None,
    scale: float = 1.0,
    hours: float = 2.0,
    warm_up_hours: float = 0.0,
    seed: int = 0,
    net: str | Path | None = None,
    taz: str | Path | None = None,
    zones: int | None = None,
    background: str | Path | None = None,
    background_per_hour: float = 0.0,
    travel_times: str | Path | None = None,
    matching: str = "nearest",
    gui: bool = False,
    traci: bool = False,
    report: bool = True,
    picture: bool = True,
    on_progress: OnProgress | None = None,
    **tuning: float | None,
) -> dict[str, Any]:
    """Run a policy on a market, write the folder ``out``, and return its summary.

    The keywords are the flags of ``ridehail-sumo run``. ``source`` is a preset's name, a market
    file or a market. ``policy`` is a name, a plan, or any object with the `Policy` interface; with
    a name, further keywords go to `solve`. ``forecast`` is the market that the policy believes in,
    if not the true one. ``objective`` defaults to that of a given plan, or else to revenue.
    ``on_progress`` is called with the share of a SUMO run that is done. Without ``picture`` the
    report is report.html alone, with no run.png.
    """
    given = {
        "engine": engine,
        "objective": objective_of(policy, objective),
        "hours": hours,
        "warm_up_hours": warm_up_hours,
        "seed": seed,
        "background_per_hour": background_per_hour,
        "travel_times": None if travel_times is None else str(travel_times),
        "matching": matching,
        "gui": gui,
        "traci": traci,
    }
    options = validate(RunOptions, given, "option")
    setting = Setting(source, fleet, net, taz, zones, background, scale)
    if gui:
        require_display()

    with run_folder(Path(out)) as folder:
        market, city = setting.build(folder, options)
        believed = read_forecast(forecast, market, fleet)
        adopted = adopt(policy, believed, options, tuning)
        save_market(market, folder / "market.toml")
        if adopted.plan is not None:
            save_plan(adopted.plan, folder / "policy.json")
        if forecast is not None:
            save_market(believed, folder / "forecast.toml")
        inputs = {"inputs": setting.describe(travel_times, forecast) | options.model_dump()}
        simulated: list[Records] = []
        try:
            if city is None or options.engine == "oracle":
                records, results = _run_oracle(market, adopted.policy, options)
            else:
                records, results = simulate_in_sumo(
                    market, adopted.policy, city, folder, options, on_progress, simulated.append
                )
                results |= _check_sumo(records, market, adopted.policy, options, folder)
                results["warnings"] = sumo_warnings(results)
            summary = describe_run(records, market, adopted.about, options) | results | inputs
            summary["warnings"] = adopted.about["warnings"] + results["warnings"]
            by_minute = _write_tables(records, market, options, folder)
            summary = write_summary(folder, summary)
            if report:
                write_run_report(folder, summary, by_minute, market, records, city)
            if report and picture:
                from ridehail_sumo.picture import draw_run

                draw_run(folder / "run.png", summary, by_minute, market, records, city)
        except INTERRUPTIONS:
            if simulated and (records := simulated[0]).hours > options.warm_up_hours:
                _write_tables(records, market, options, folder)
                summary = describe_run(records, market, adopted.about, options) | inputs
                keep_interrupted(folder, summary)
            raise
    return summary


def _write_tables(
    records: Records, market: Market, options: RunOptions, folder: Path
) -> pd.DataFrame:
    """Write the records and the timeline, and return the timeline."""
    by_minute = timeline(records, market, options.objective)
    records.write(folder, market.regions)
    write_csv(folder / "timeline.csv", by_minute)
    return by_minute


def _run_oracle(
    market: Market, policy: Policy, options: RunOptions
) -> tuple[Records, dict[str, Any]]:
    kind = options.travel_times or "exponential"
    times = MeasuredTimes.load(kind) if options.has_measured_times else kind
    started = time.perf_counter()
    records = simulate_queues(
        market, policy, hours=options.hours, seed=options.seed, travel_times=times
    )
    wall_s = time.perf_counter() - started
    return records, {"teleports": 0, "wall_s": wall_s, "sumo_step_s": 0.0, "warnings": []}


def _check_sumo(
    records: Records, market: Market, policy: Policy, options: RunOptions, folder: Path
) -> dict[str, Any]:
    """Write the measured times, and hold the run against SUMO's output and the oracle."""
    times = MeasuredTimes.from_runs([records], market)
    write_json(folder / "measured_times.json", times.model_dump())
    save_market(times.apply_to(market), folder / "measured_market.toml")
    accounts = reconcile(records, folder / TRIPS_FILE, mesoscopic=options.engine == "meso")
    return {"reconciliation": accounts, **cross_check(records, market, policy, times, options)}
