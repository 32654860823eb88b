"""The picture of a run: zones and prices, the fleet's states, and utility against the bound."""

import textwrap
import warnings
from pathlib import Path
from typing import Any

import pandas as pd
import shapely
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.figure import Figure

from ridehail_sumo.engines.records import Records
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats
from ridehail_sumo.report.charts import SMOOTHING_MIN, STATES, recent_utility, time_axis
from ridehail_sumo.report.console import headline, utility_unit
from ridehail_sumo.report.zone_map import (
    HEX_COLOURS,
    MOST_LABELS,
    main_relocations,
    mean_prices_paid,
    middle,
)
from ridehail_sumo.results.summaries import TaskResult


def draw_run(
    path: Path, run: TaskResult, by_minute: pd.DataFrame, market: Market, area: ServiceArea | None
) -> None:
    """Save the picture. A run without roads has no map."""
    # Users' names are plain text, and may hold letters that the font lacks.
    with rc_context({"text.parse_math": False}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph")
        panels = 2 if area is None else 3
        figure = Figure(figsize=(4.8 * panels, 4.4), layout="constrained")
        axes = figure.subplots(1, panels)
        if area is not None:
            _draw_zones(axes[0], market, mean_prices_paid(market, run.records), area)
            _draw_relocations(axes[0], run.records, area)
        _draw_fleet(axes[-2], by_minute)
        _draw_utility(axes[-1], by_minute, run)
        if market.start is not None:
            times = time_axis(market.start, run.records.hours)
            for panel in axes[-2:]:
                panel.set(xticks=times.ticks, xticklabels=times.names, xlabel=times.label)
        figure.suptitle(headline(run))
        figure.savefig(path, dpi=100)


def _draw_zones(axes: Axes, market: Market, prices: Floats, area: ServiceArea) -> None:
    parts, zones = shapely.get_parts(area.outlines, return_index=True)
    rings = [shapely.get_coordinates(shapely.get_exterior_ring(part)) for part in parts]
    shades = PolyCollection(rings, array=prices[zones], cmap="YlOrBr", alpha=0.55, ec="0.6")
    axes.add_collection(shades)
    label = "mean price of a ride from the zone" + (market.currency and f", {market.currency}")
    axes.figure.colorbar(shades, ax=axes, label=label, shrink=0.8)
    streets = [line.coords for line in area.streets.lines]
    axes.add_collection(LineCollection(streets, colors="0.45", linewidths=0.4))
    axes.autoscale_view()
    if len(market.regions) <= MOST_LABELS:
        for name, outline in zip(market.regions, area.outlines, strict=True):
            box = {"boxstyle": "round,pad=0.2", "fc": "white", "ec": "none", "alpha": 0.85}
            text = textwrap.fill(name, 12, max_lines=2, placeholder="…")
            size = 7 if len(name) > 8 else 9
            axes.text(*middle(outline), text, ha="center", va="center", bbox=box, size=size)
    axes.set(aspect="equal", title="Prices, and empty trips (arrows)")
    axes.set_axis_off()


def _draw_relocations(axes: Axes, records: Records, area: ServiceArea) -> None:
    counts = main_relocations(records)
    for (origin, destination), count in counts.items():
        style = {
            "arrowstyle": "-|>",
            "color": HEX_COLOURS["relocating"],
            "linewidth": 0.3 + 3 * count / counts.max(),
            "connectionstyle": "arc3,rad=0.15",
            "shrinkA": 12,
            "shrinkB": 14,
        }
        ends = middle(area.outlines[destination]), middle(area.outlines[origin])
        axes.annotate("", *ends, arrowprops=style, zorder=2)


def _draw_fleet(axes: Axes, by_minute: pd.DataFrame) -> None:
    states, hours = list(STATES), by_minute.time_s / 3600
    colours = [HEX_COLOURS[state] for state in states]
    axes.stackplot(hours, by_minute[states].T, labels=states, colors=colours, alpha=0.8)
    axes.plot(hours, by_minute.riders_waiting, color="black", label="riders without a taxi")
    axes.set(title="The fleet", xlabel="hours", ylabel="taxis, riders")
    axes.margins(0)
    axes.legend(loc="upper right", fontsize=8, framealpha=0.95)


def _draw_utility(axes: Axes, by_minute: pd.DataFrame, summary: dict[str, Any]) -> None:
    hours, total = by_minute.time_s / 3600, by_minute.utility_per_vehicle
    recent = recent_utility(by_minute)
    axes.plot(hours, recent, color="0.6", label=f"last {SMOOTHING_MIN} minutes")
    axes.plot(hours, total / hours, color=HEX_COLOURS["occupied"], label="since the start")
    axes.axhline(summary["fluid_bound"], color="black", linestyle="--", label="fluid bound")
    axes.set(
        title=f"Utility ({summary['objective']})", xlabel="hours", ylabel=utility_unit(summary)
    )
    axes.set_xlim(0, hours.iloc[-1])
    axes.legend(loc="lower right", fontsize=8)
