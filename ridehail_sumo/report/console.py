"""The tables that the commands print."""

from __future__ import annotations

import sys
from math import isnan
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sumo_kit.terminal import print_table

if TYPE_CHECKING:
    from collections.abc import Sequence

    from ridehail_sumo.model.market import Market
    from ridehail_sumo.model.plan import Plan

_MOST_ROWS = 30
_RUN_ROWS = {
    "requests": ("Requests", "{:,.0f}"),
    "served": ("  picked up", "{:,.0f}"),
    "reneged": ("  gave up", "{:,.0f}"),
    "open_at_end": ("  still waiting at the end", "{:,.0f}"),
    "wait_probability": ("Found no taxi at once", "{:.1%}"),
    "mean_wait_s": ("Mean wait to pick-up", "{:.0f} s"),
    "empty_share": ("Driving time without a rider", "{:.1%}"),
    "fleet_at_end": ("Taxis at the end", "{:,.0f}"),
    "utility_per_vehicle_hour": ("Utility, {unit}", "{:.2f}"),
    "fluid_bound": ("Fluid bound", "{:.2f}"),
    "fluid_bound_measured": ("  on measured travel times", "{:.2f}"),
}
_STUDY_ROWS = {
    "travel_times": ("Trip time, min", "{:.2f}", "{:.1%}"),
    "utility_per_vehicle_hour": ("Utility", "{:.2f}", "{:.2f}"),
    "mean_wait_s": ("Mean wait, s", "{:.1f}", "{:.1f}"),
    "loss_share": ("Gave up", "{:.2%}", "{:.2%}"),
    "wait_probability": ("Found no taxi at once", "{:.1%}", "{:.1%}"),
    "empty_share": ("Empty driving", "{:.1%}", "{:.1%}"),
    "occupied_share": ("Taxis occupied", "{:.1%}", "{:.1%}"),
    "fluid_bound": ("Fluid bound", "{:.2f}", "{:.2f}"),
}
_OUTCOMES = {
    "pass": "The model agrees with SUMO.",
    "inconclusive": "These runs cannot tell whether the model agrees with SUMO. Raise --seeds.",
    "fail": "The model does not agree with SUMO. If the trip times fail, run calibrate.",
}
RECORDS_OUTCOMES = {
    "pass": "The market agrees with the records.",
    "inconclusive": "These records cannot tell whether the market agrees with the city.",
    "fail": "The market does not agree with the records.",
}


def engine_name(engine: str) -> str:
    """Name an engine within a sentence."""
    return "the queueing oracle" if engine == "oracle" else f"SUMO {engine}"


def headline(summary: dict[str, Any]) -> str:
    """Name the market, the fleet and the policy, and say so if the demand is made up."""
    label = " (synthetic demand)" if summary["synthetic"] else ""
    return f"{summary['market']}{label}: {summary['fleet']:,} taxis, policy {summary['policy']}"


def utility_unit(summary: dict[str, Any]) -> str:
    """Return the unit of utility and of the bound."""
    unit = "rides" if summary["objective"] == "throughput" else summary["currency"] or "money"
    return f"{unit} per vehicle-hour"


def print_run(summary: dict[str, Any], out: Path) -> None:
    """Print a run's figures, beside the oracle's if SUMO made them."""
    columns = {"Oracle": summary}
    if "oracle" in summary:
        columns = {f"SUMO {summary['engine']}": summary, "Oracle, same times": summary["oracle"]}
    rows = [
        [
            label.format(unit=utility_unit(summary)),
            *("" if c.get(key) is None else form.format(c[key]) for c in columns.values()),
        ]
        for key, (label, form) in _RUN_ROWS.items()
        if key in summary
    ]
    print(headline(summary))
    print_table([f"Objective: {summary['objective']}", *columns], rows)
    sound = "sound" if summary["sound"] else "not sound"
    day = f" It replays {summary['replayed']}." if summary["replayed"] else ""
    print(f"The run is {sound}, and the service was {summary['service']}.{day}")
    page = out / "report.html"
    print_closing(summary, f"Report: {page}" if page.exists() else f"Results are in {out}.")


def print_solution(summary: dict[str, Any], market: Market, plan: Plan, out: Path) -> None:
    """Print a plan by period and region, with its bound."""
    print(headline(summary))
    for part, (*_, steady) in zip(plan.by_period(), market.spans(), strict=True):
        if plan.periods:
            print(f"From minute {part.start_min:g}")
        _print_period(utility_unit(summary), steady, part)
    if plan.review_s:
        print(f"This is the steady state. The policy reviews the fleet every {plan.review_s:g} s.")
    print_closing(summary, f"The policy is in {out / 'policy.json'}.")


def _print_period(unit: str, market: Market, plan: Plan) -> None:
    from ridehail_sumo.model.demand import mean_prices

    columns = (
        mean_prices(market, plan.prices),
        plan.rides_per_vehicle_hour.sum(axis=1) * market.fleet,
        plan.relocations_per_vehicle_hour.sum(axis=1) * market.fleet,
        plan.dwell_rates_per_hour,
    )
    rows = [
        [name, *("" if isnan(figure) else f"{figure:,.2f}" for figure in figures)]
        for name, *figures in zip(market.regions, *columns, strict=True)
    ]
    if len(rows) <= _MOST_ROWS:
        print_table(["From", "Mean price", "Rides/h", "Empty trips/h", "Dwell rate/h"], rows)
    unit = f"{unit} ({plan.objective})"
    print(f"Fluid bound: {plan.fluid_bound:.5g} {unit}, {plan.busy_share:.2%} of the fleet busy")
    print(f"This policy: {plan.planned_utility:.5g} {unit}, {plan.planned_busy_share:.2%} busy")
    if plan.lookahead_s:
        print(f"No taxi is left idle, so taxis are booked {plan.lookahead_s:.0f} s before arrival.")


def print_fit(summary: dict[str, Any], out: Path) -> None:
    """Print what a fit read, dropped and assumed."""
    rows = [("Rows read", summary["rows_read"])]
    rows += [(f"  dropped: {reason}", count) for reason, count in summary["rows_dropped"].items()]
    labels = {
        "rows_used": "Rows used",
        "regions": "Regions",
        "periods": "Periods",
        "fleet": "Taxis",
    }
    rows += [(label, summary[key]) for key, label in labels.items()]
    figures = [(label, f"{count:,}") for label, count in rows]
    figures.append(("Trips an hour", f"{summary['trips_per_hour']:,.1f}"))
    figures.append(("Mean trip, minutes", f"{summary['mean_trip_min']:,.2f}"))
    figures.append(("Mean fare", f"{summary['mean_fare']:,.2f}"))
    print_table([summary["market"], summary["window"]], figures)
    if columns := summary["columns"]:
        read = (
            f"{role}={columns[role]}: {how}" for role, how in summary["columns_read_as"].items()
        )
        print("Columns:", *read, sep="\n- ")
    print("Assumed:", *summary["assumptions"], sep="\n- ")
    print_closing(summary, f"The market is in {out / 'market.toml'}.")


def print_calibration(summary: dict[str, Any], out: Path) -> None:
    """Print a row for each round."""
    columns = {
        "round": ("Round", "{}"),
        "time_error": ("Error of times", "{:.1%}"),
        "chance_error": ("by chance", "{:.1%}"),
        "time_ratio": ("SUMO / model", "{:.3f}"),
        "fluid_bound": ("Fluid bound", "{:.2f}"),
        "utility_per_vehicle_hour": ("Utility", "{:.2f}"),
    }
    rows = [
        [form.format(row[key]) for key, (_, form) in columns.items()] for row in summary["rounds"]
    ]
    print_table([title for title, _ in columns.values()], rows)
    print_closing(summary, f"The calibrated market is {out / 'market.toml'}. Run it without --net.")


def print_validation(summary: dict[str, Any], out: Path) -> None:
    """Print a row for each measure."""
    rows = []
    for key, found in summary["measures"].items():
        label, level, gap = _STUDY_ROWS[key]
        limits = " to ".join(gap.format(found["difference"][end]) for end in ("low", "high"))
        levels = (level.format(found[side]) for side in ("sumo", "model"))
        rows.append([label, *levels, limits, gap.format(found["tolerance"]), found["outcome"]])
    print_table(["", "SUMO", "Model", "Difference", "Allowed", "Outcome"], rows)
    print_closing(summary, f"{_OUTCOMES[summary['outcome']]} Results are in {out}.")


def print_records_validation(
    summary: dict[str, Any], rows: Sequence[Sequence[str]], out: Path
) -> None:
    """Print the verdicts on a market against trip records."""
    print(f"{summary['trips_recorded']:,} recorded trips; days: {len(summary['days'])}")
    print_table(["", "Found", "Allowed", "Outcome"], rows)
    print_closing(summary, f"{RECORDS_OUTCOMES[summary['outcome']]} Report: {out / 'report.html'}")


def print_sizing(summary: dict[str, Any], out: Path) -> None:
    """Print the service of Theorem 4's fleet, and of the least one for the targets."""
    fleets = {"Theorem 4": summary["theorem_4"], "Least for the targets": summary["least"]}
    fleets = {title: found for title, found in fleets.items() if found}
    rows = [["Taxis", *(f"{found['fleet']:,}" for found in fleets.values())]]
    for key, (label, form, _) in _STUDY_ROWS.items():
        if key in summary["theorem_4"]:
            spread = ([form.format(v) for v in found[key].values()] for found in fleets.values())
            rows.append([label, *("{} ({} to {})".format(*figures) for figures in spread)])
    print_table(["Mean (95% interval)", *fleets], rows)
    print(f"The plan keeps {summary['busy_taxis']:,.0f} taxis busy.")
    print(f"Utility is in {utility_unit(summary)}.")
    print_closing(
        summary, f"The market and the policy for {summary['fleet']:,} taxis are in {out}."
    )


def print_closing(summary: dict[str, Any], last_line: str) -> None:
    """Print a summary's warnings on standard error, and then the last line."""
    for warning in summary["warnings"]:
        print(f"Warning: {warning}", file=sys.stderr)
    print(last_line)
