"""A run's charts: the fleet's states, utility against the bound, waits and losses."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from ridehail_sumo.engines.records import Records
from ridehail_sumo.model.clock import DAY_MIN, clock, minute_of_day
from ridehail_sumo.report.console import utility_unit
from ridehail_sumo.report.zone_map import HEX_COLOURS
from sumo_kit.pages.chart import INK, MUTED, SERIES, Axis, Chart, histogram
from sumo_kit.pages.page import Figure

SMOOTHING_MIN = 10
STATES = ("occupied", "fetching", "relocating", "idle")
_MOST_POINTS = 400
_LOSS_INTERVALS = 12
_TICKS_MIN = (1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 720, 1440)


def recent_utility(by_minute: pd.DataFrame) -> pd.Series:
    """Return utility per vehicle-hour over the last few minutes before each minute."""
    hours, total = by_minute.time_s / 3600, by_minute.utility_per_vehicle
    before = (by_minute.index - SMOOTHING_MIN).to_numpy().clip(min=0)
    return (total - total.iloc[before].to_numpy()) / (hours - hours.iloc[before].to_numpy())


def time_axis(start: str | None, hours: float) -> Axis:
    """Return an axis in hours, which shows the time of day if the start is known."""
    if start is None:
        return Axis("hours", 0, hours)
    first = minute_of_day(start)
    step = next((step for step in _TICKS_MIN if hours * 60 <= 7 * step), _TICKS_MIN[-1])
    minutes = range(-(-first // step) * step, int(first + hours * 60 - step / 8) + 1, step) or [
        first
    ]
    ticks, names = (
        tuple((m - first) / 60 for m in minutes),
        tuple(clock(m % DAY_MIN) for m in minutes),
    )
    return Axis("time of day", 0, hours, ticks=ticks, names=names)


def fleet_figure(by_minute: pd.DataFrame, start: str | None) -> Figure:
    """Stack the taxis in each state, under the riders who have none."""
    shown = _thinned(by_minute)
    hours, tops = shown.time_s / 3600, shown[list(STATES)].cumsum(axis=1)
    most = max(tops.idle.max(), shown.riders_waiting.max())
    chart = Chart(time_axis(start, hours.iloc[-1]), Axis("taxis, riders", 0, most))
    for state in STATES:
        chart.band(hours, tops[state] - shown[state], tops[state], HEX_COLOURS[state])
    chart.line(hours, shown.riders_waiting, INK, width=1.5)
    legend = {state: HEX_COLOURS[state] for state in STATES} | {"riders without a taxi": INK}
    return Figure("The fleet over time", chart.svg(), legend)


def utility_figure(by_minute: pd.DataFrame, summary: Mapping[str, Any]) -> Figure:
    """Draw the rate of utility, lately and since the start, beside the fluid bound."""
    hours = _thinned(by_minute.time_s) / 3600
    recent = _thinned(recent_utility(by_minute))
    total = _thinned(by_minute.utility_per_vehicle) / hours
    bounds = {"fluid bound": (summary["fluid_bound"], INK)}
    if summary.get("fluid_bound_measured") is not None:
        bounds["bound on measured times"] = (summary["fluid_bound_measured"], SERIES[1])
    values = [*recent, *total, *(bound for bound, _ in bounds.values())]
    chart = Chart(
        time_axis(summary["start"], hours.iloc[-1]),
        Axis.around(utility_unit(dict(summary)), values),
    )
    chart.line(hours, recent, MUTED, width=1.3)
    chart.line(hours, total, SERIES[0])
    for bound, colour in bounds.values():
        chart.line([0, chart.x.high], bound, colour, width=1.5, dashed=colour != INK)
    legend = {"since the start": SERIES[0], f"last {SMOOTHING_MIN} minutes": MUTED}
    legend |= {name: colour for name, (_, colour) in bounds.items()}
    caption = (
        "A ride counts at its drop-off. The bound holds for the long-run mean, not each minute."
    )
    return Figure("Utility against the bound", chart.svg(), legend, caption)


def rider_figures(records: Records, warm_up_s: float, start: str | None) -> list[Figure]:
    """Draw the waits of those picked up after the warm-up, and losses through the whole run."""
    rides, figures = records.rides, []
    waits = (rides.pickup_s - rides.request_s)[rides.request_s >= warm_up_s].dropna()
    if len(waits):
        drawing = histogram(waits, "wait (s)", "share of riders picked up (%)")
        figures.append(Figure("Wait to pick-up", drawing))
    if len(rides):
        step = records.hours / _LOSS_INTERVALS
        when = (rides.request_s / 3600 // step + 0.5) * step
        lines = {
            "found no taxi at once": (rides.match_s != rides.request_s, SERIES[0]),
            "gave up": (rides.renege_s.notna(), SERIES[1]),
        }
        shares = {name: 100 * who.groupby(when).mean() for name, (who, _) in lines.items()}
        y = Axis.around("share of requests (%)", [1, *(share.max() for share in shares.values())])
        chart = Chart(time_axis(start, records.hours), y)
        for name, (_, colour) in lines.items():
            chart.line(shares[name].index, shares[name], colour)
            for hour, share in shares[name].items():
                chart.dot(hour, share, colour, f"{name}: {share:.1f}%")
        legend = {name: colour for name, (_, colour) in lines.items()}
        figures.append(Figure("Losses, by time of request", chart.svg(), legend))
    return figures


def _thinned(rows: Any) -> Any:
    return rows.iloc[np.linspace(0, len(rows) - 1, min(len(rows), _MOST_POINTS)).astype(int)]
