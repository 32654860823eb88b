"""Simulate a market under a policy, and leave a complete result folder."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from ridehail_sumo.engines.measured_times import MeasuredTimes
from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.configuration import TRIPS_FILE
from ridehail_sumo.engines.sumo.reconcile import reconcile
from ridehail_sumo.engines.sumo.simulation import simulate_in_sumo
from ridehail_sumo.inputs.market_files import save_market
from ridehail_sumo.inputs.plan_files import save_plan
from ridehail_sumo.inputs.trips.trip_table import Sources
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.policies.planned import SumoGreedy
from ridehail_sumo.report.run_page import write_run_report
from ridehail_sumo.results.cross_check import cross_check, sumo_failures, sumo_warnings
from ridehail_sumo.results.judgement import judge_run, paid_share
from ridehail_sumo.results.metrics import timeline
from ridehail_sumo.results.shortfall import explain_shortfall
from ridehail_sumo.results.summaries import TaskResult, describe_run
from ridehail_sumo.tasks.market_source import run_keywords, split_options
from ridehail_sumo.tasks.simulation import prepare_policy, read_forecast, run_oracle
from sumo_kit.files.run_folder import keep_interrupted, run_folder, write_summary
from sumo_kit.files.text_files import write_csv, write_json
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
    sumocfg: str | Path | None = None,
    start: str | None = None,
    replay: Sources | None = None,
    date: str | None = None,
    reading: Mapping[str, Any] | None = None,
    travel_times: str | Path | None = None,
    matching: str = "nearest",
    gui: bool = False,
    traci: bool = False,
    report: bool = True,
    picture: bool = True,
    on_progress: OnProgress | None = None,
    **tuning: float | None,
) -> TaskResult:
    """Run a policy on a market, write the folder ``out``, and return its summary and `Records`.

    The keywords are the flags of ``ridehail-sumo run``. ``source`` is a preset's name, a market
    file or a market. ``policy`` is a name, a plan, or any object with the `Policy` interface; with
    a name, further keywords go to `solve`. ``forecast`` is the market that the policy believes in,
    if not the true one. ``objective`` defaults to that of a given plan, or else to revenue.
    ``reading`` says how the ``replay`` is written, in `fit`'s keywords such as ``time_zone``.
    ``on_progress`` is called with the share of a SUMO run that is done. Without ``picture`` the
    report is report.html alone, with no run.png.
    """
    market_source, options = split_options(run_keywords(locals()))
    if gui:
        require_display()

    with run_folder(Path(out)) as folder:
        market, area, options, notes = market_source.build(folder, options)
        believed = read_forecast(forecast, market, fleet)
        prepared = prepare_policy(policy, believed, options, tuning)
        save_market(market, folder / "market.toml")
        if prepared.plan is not None:
            save_plan(prepared.plan, folder / "policy.json")
        if forecast is not None:
            save_market(believed, folder / "forecast.toml")
        inputs = {"inputs": market_source.describe(travel_times, forecast) | options.model_dump()}
        simulated: list[Records] = []
        try:
            if area is None or options.engine == "oracle":
                records, results = run_oracle(market, prepared.policy, options)
            else:
                records, results = simulate_in_sumo(
                    market, prepared.policy, area, folder, options, on_progress, simulated.append
                )
                results |= _check_sumo(records, market, prepared.policy, options, folder)
            summary = describe_run(records, market, prepared.about, options) | results | inputs
            warnings, failures = notes + prepared.about["warnings"], []
            if area is not None and options.engine != "oracle":
                summary["shortfall"] = explain_shortfall(summary, records, market, area)
                warnings, failures = warnings + sumo_warnings(summary), sumo_failures(summary)
            summary["paid_share"] = paid_share(market, records.hours, options.warm_up_hours)
            summary |= {"warnings": warnings, **judge_run(summary, failures)}
            by_minute = _write_tables(records, market, options, folder)
            result = TaskResult(write_summary(folder, summary), records, failures)
            if report:
                write_run_report(folder, result, by_minute, market, area)
            if report and picture:
                from ridehail_sumo.report.picture import draw_run

                draw_run(folder / "run.png", result, by_minute, market, area)
        except INTERRUPTIONS:
            if simulated and (records := simulated[0]).hours > options.warm_up_hours:
                _write_tables(records, market, options, folder)
                summary = describe_run(records, market, prepared.about, options) | inputs
                keep_interrupted(folder, summary)
            raise
    return result


def _write_tables(
    records: Records, market: Market, options: RunOptions, folder: Path
) -> pd.DataFrame:
    """Write the records and the timeline, and return the timeline."""
    by_minute = timeline(records, market, options.objective)
    records.write(folder, market.regions)
    write_csv(folder / "timeline.csv", by_minute)
    return by_minute


def _check_sumo(
    records: Records, market: Market, policy: Policy, options: RunOptions, folder: Path
) -> dict[str, Any]:
    """Write the measured times, and hold the run against SUMO's output and the oracle."""
    times = MeasuredTimes.from_runs([records], market)
    write_json(folder / "measured_times.json", times.model_dump())
    save_market(times.apply_to(market), folder / "measured_market.toml")
    accounts = reconcile(
        records,
        folder / TRIPS_FILE,
        market.roads,
        mesoscopic=options.engine == "meso",
        greedy=isinstance(policy, SumoGreedy),
    )
    return {"reconciliation": accounts, **cross_check(records, market, policy, times, options)}
