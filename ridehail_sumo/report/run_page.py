"""The report of one run of a fleet."""

from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from ridehail_sumo.engines.records import Records
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.model.clock import clock
from ridehail_sumo.model.market import Market
from ridehail_sumo.report.charts import fleet_figure, rider_figures, utility_figure
from ridehail_sumo.report.console import headline, utility_unit
from ridehail_sumo.report.zone_map import loss_figure, map_figure
from ridehail_sumo.results.judgement import (
    GOOD_LOSS,
    GOOD_SHARE,
    POOR_LOSS,
    POOR_SHARE,
    share_of_bound,
)
from ridehail_sumo.results.summaries import TaskResult
from sumo_kit.pages.page import Section, Table, Tile, Tone, Verdict, number, write_page

_MOST_REGIONS = 40
_WORST_FIRST: list[Tone] = ["bad", "warning", "plain", "good"]
_SERVICE_TONES: dict[str, Tone] = {"good": "good", "fair": "warning", "poor": "bad"}
_FIGURES = {
    "requests": ("Requests", 0, ""),
    "served": ("Picked up", 0, ""),
    "reneged": ("Gave up", 0, ""),
    "wait_probability": ("Found no taxi at once", 1, "%"),
    "mean_wait_s": ("Mean wait to pick-up", 0, "s"),
    "relocations": ("Empty trips", 0, ""),
    "occupied_share": ("Time with a rider", 1, "%"),
    "fares": ("Fares", 0, ""),
    "relocation_cost": ("Cost of empty trips", 0, ""),
    "waiting_cost": ("Cost of waiting", 0, ""),
    "utility_per_vehicle_hour": ("Utility per vehicle-hour", 2, ""),
    "fleet_at_end": ("Taxis at the end", 0, ""),
    "teleports": ("Teleports", 0, ""),
}


def write_run_report(
    folder: Path, run: TaskResult, by_minute: pd.DataFrame, market: Market, area: ServiceArea | None
) -> None:
    """Write report.html."""
    summary, records = run.summary, run.records
    warm_up_hours = summary["inputs"].get("warm_up_hours", 0)
    notes = [f"Figures leave out the first {warm_up_hours:g} hours."] * bool(warm_up_hours)
    notes += ["The demand is made up, and describes no real city."] * summary["synthetic"]
    engine = "by the oracle" if summary["engine"] == "oracle" else f"SUMO {summary['engine']}"
    if market.start_min is not None:
        engine += f", {market.start} to {clock(market.start_min + records.hours * 60)}"
    notes += [f"The requests are those recorded on {summary['replayed']}."] * bool(
        summary["replayed"]
    )
    over_time = [fleet_figure(by_minute, market.start), utility_figure(by_minute, summary)]
    warm_up_s = warm_up_hours * 3600
    waits, regions = (
        rider_figures(records, warm_up_s, market.start),
        _regions(market, records, warm_up_s),
    )
    write_page(
        folder,
        summary,
        kind=f"Fleet run, {engine}",
        title=headline(summary),
        verdict=_verdict(run),
        tiles=_tiles(summary),
        notes=notes,
        sections=[
            Section(
                "The market",
                [map_figure(market, records, area), loss_figure(market, records, area)],
            ),
            Section("Fleet and utility", [*over_time, _figures(summary)]),
            Section("Waits and losses", [*waits, regions]),
        ],
    )


def _verdict(run: TaskResult) -> Verdict:
    """Judge the run and its service apart. The whole is as bad as the worse of the two."""
    parts = _soundness(run), _service(run)
    tone = min((part.tone for part in parts), key=_WORST_FIRST.index)
    return Verdict(
        tone,
        " ".join(part.headline for part in parts),
        parts=[
            replace(part, headline=title)
            for part, title in zip(parts, ("The run", "The service"), strict=True)
        ],
    )


def _soundness(run: TaskResult) -> Verdict:
    warnings = run["warnings"]
    if run.failures:
        others = [warning for warning in warnings if warning not in run.failures]
        return Verdict("bad", "The run is not sound.", [*run.failures, *others])
    if warnings:
        return Verdict("warning", "The run is sound, but has warnings.", warnings)
    if run["engine"] == "oracle":
        return Verdict("plain", "The run is sound.", ["It is the oracle's, so no road was driven."])
    checks = (
        "No rider was stuck, nothing was teleported or collided, and the records agree with SUMO's."
    )
    return Verdict("good", "The run is sound.", [checks])


def _service(summary: dict[str, Any]) -> Verdict:
    utility, share = summary["utility_per_vehicle_hour"], share_of_bound(summary)
    earned = f"Utility is {number(utility, 2)} {utility_unit(summary).removeprefix('money ')}"
    if share is not None:
        earned += (
            f", {utility / summary['fluid_bound']:.0%} of the fluid bound, and {share:.0%} of the "
            "part of it that is paid by the end"
        )
    earned += "."
    riders = (
        f"Of {summary['requests']:,} requests, {summary['served']:,} were picked up, "
        f"{summary['reneged']:,} gave up and {summary['open_at_end']:,} were still waiting."
    )
    if summary["service"] == "unknown":
        return Verdict("plain", "Too few riders came to judge the service.", [riders, earned])
    text = f"The service was {summary['service']}: {summary['loss_share']:.1%} of riders gave up"
    text += "." if share is None else f", and it earned {share:.0%} of what it could."
    rule = (
        f"Good is at most {GOOD_LOSS:.0%} lost with {GOOD_SHARE:.0%} of that part; poor is "
        f"over {POOR_LOSS:.0%} lost, or under {POOR_SHARE:.0%}."
    )
    return Verdict(_SERVICE_TONES[summary["service"]], text, [riders, earned, rule])


def _tiles(summary: Mapping[str, Any]) -> list[Tile]:
    unit, p95 = utility_unit(dict(summary)), number(summary["p95_wait_s"], 0, "s")
    utility = number(summary["utility_per_vehicle_hour"], 2)
    return [
        Tile(f"Utility ({summary['objective']})", utility, unit),
        Tile("Fluid bound", number(summary["fluid_bound"], 2), unit),
        Tile("Mean wait", number(summary["mean_wait_s"], 0, "s"), f"95th percentile {p95}"),
        Tile("Riders lost", number(summary["loss_share"], 1, "%"), "of requests"),
        Tile("Empty driving", number(summary["empty_share"], 1, "%"), "of driving time"),
    ]


def _figures(summary: Mapping[str, Any]) -> Table:
    columns, caption = {"This run": summary}, ""
    if "oracle" in summary:
        columns["Oracle"] = summary["oracle"]
        columns["Oracle, planned times"] = summary["oracle_planned"]
        caption = (
            "The oracle is a queueing model, given the same riders and SUMO's or the plan's times."
        )
    rows = [
        [label, *(number(column.get(key), digits, unit) for column in columns.values())]
        for key, (label, digits, unit) in _FIGURES.items()
    ]
    return Table(["", *columns], rows, "Figures", caption)


def _regions(market: Market, records: Records, warm_up_s: float) -> Table:
    rides = records.rides[records.rides.request_s >= warm_up_s]
    empty = records.relocations[records.relocations.start_s >= warm_up_s]
    regions = range(len(market.regions))
    price = f"Mean price ({market.currency})" if market.currency else "Mean price"
    table = pd.DataFrame(
        {
            "Requests": rides.origin.value_counts().reindex(regions, fill_value=0),
            price: rides.price.groupby(rides.origin).mean(),
            "Mean wait (s)": (rides.pickup_s - rides.request_s).groupby(rides.origin).mean(),
            "Gave up": rides.renege_s.notna().groupby(rides.origin).mean(),
            "Empty trips out": empty.origin.value_counts().reindex(regions, fill_value=0),
            "Empty trips in": empty.destination.value_counts().reindex(regions, fill_value=0),
        }
    )
    forms = ((0, ""), (2, ""), (0, ""), (1, "%"), (0, ""), (0, ""))
    rows = [
        [market.regions[region], *(number(x, *form) for x, form in zip(row, forms, strict=True))]
        for region, *row in table.nlargest(_MOST_REGIONS, "Requests").sort_index().itertuples()
    ]
    caption = f"The {_MOST_REGIONS} regions with most requests." * (len(table) > _MOST_REGIONS)
    return Table(["From", *table], rows, "By region", caption)
