"""Plots. Each draws on the axes that it is given, and returns them."""

import textwrap
from collections.abc import Mapping
from pathlib import Path

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from gcc_sumo.model.compass import code_order
from gcc_sumo.model.names import names_of
from gcc_sumo.model.site import Site
from gcc_sumo.planning.colours import movement_colours
from gcc_sumo.planning.plan import Plan, Timetable

_ROAD_SHOWN_M = 14


def plot_junction(axes: Axes, site: Site, timetable: Timetable) -> Axes:
    """Draw the paths, coloured by movement group, with a plan's tracking points."""
    colours = movement_colours(site, timetable)
    points = timetable.tracking_points(site.junction) if isinstance(timetable, Plan) else {}
    origin = np.mean([m.points(0) for m in site.movements.values()], axis=0)
    if site.junction.outline:
        axes.fill(*(site.junction.outline - origin).T, color="0.92")
    for key, movement in site.movements.items():
        path = movement.points(np.arange(-_ROAD_SHOWN_M, movement.length_m + _ROAD_SHOWN_M, 0.25))
        axes.plot(*(path - origin).T, color=colours[key], linewidth=1)
        arrow = {"arrowstyle": "-|>", "color": colours[key]}
        axes.annotate("", path[24] - origin, path[8] - origin, arrowprops=arrow)
        if key in points:
            axes.plot(*(points[key] - origin).T, "o", color=colours[key], markersize=3)
    names = names_of(site)
    for approach, movement in {names.codes[k][:2]: x for k, x in site.movements.items()}.items():
        x, y = movement.points(-_ROAD_SHOWN_M) - origin
        label = textwrap.fill(names.full(approach), 12, max_lines=3)
        plate = {"facecolor": "white", "edgecolor": "none", "alpha": 0.85, "pad": 1}
        axes.text(x, y, label, ha="center", va="center", fontsize=8, bbox=plate, parse_math=False)
    axes.margins(0.1)
    what = "tracking points" if points else "paths"
    axes.set(aspect="equal", xlabel="m east", ylabel="m north", title=f"{site.name}: {what}")
    return axes


def plot_windows(axes: Axes, site: Site, timetable: Timetable) -> Axes:
    """Draw when each stream may enter, over one cycle."""
    colours, cycle = movement_colours(site, timetable), timetable.cycle_s
    names = names_of(site)
    streams = [stream for stream in timetable.streams if stream.movement in site.movements]
    streams.sort(key=lambda stream: code_order(names.codes[stream.movement]))
    for row, stream in enumerate(streams):
        bars = [(a % cycle - lap, b - a) for a, b in stream.windows_s for lap in (0, cycle)]
        axes.broken_barh(bars, (row - 0.35, 0.7), color=colours[stream.movement], linewidth=1.5)
    labels = []
    for stream in streams:
        code, entry = names.codes[stream.movement], site.movements[stream.movement].entry
        lanes = {x.entry.id for key, x in site.movements.items() if names.codes[key] == code}
        details = [f"lane {entry.index}"] * (len(lanes) > 1)
        details += [stream.size_class] * (len(timetable.size_classes) > 1)
        labels.append(", ".join([names.full(code), *details]))
    axes.set_yticks(range(len(streams)), labels, fontsize=7, parse_math=False)
    axes.set(ylim=(len(streams) - 0.4, -0.6), xlabel="time in the cycle (s)")
    axes.set_xlim(-cycle / 100, cycle * 1.01)  # so that the frame hides no window of one instant
    axes.set_title(f"Entry windows, cycle {cycle:g} s")
    return axes


def plot_delays(axes: Axes, records: Mapping[str, pd.DataFrame]) -> Axes:
    """Draw the distribution of delay under each control, by its name."""
    for (name, table), style in zip(records.items(), ["-", "--", ":", "-."] * 9, strict=False):
        if len(delays := table.delay_s.dropna()):
            label = f"{name}: mean {delays.mean():.1f} s"
            axes.ecdf(delays, label=label, color="0.15", linestyle=style)
    axes.set(xlabel="delay (s)", ylabel="share of vehicles with at most this delay", title="Delay")
    axes.grid(alpha=0.3)
    if axes.lines:
        axes.legend(loc="lower right")
    return axes


def save_footprint(path: Path, curve: pd.DataFrame) -> None:
    """Save reserve capacity against footprint, with each design's median beside it."""
    figure = Figure(figsize=(7, 4.2), layout="constrained")
    axes = figure.subplots()
    area, capacity = curve.footprint_m2, curve.reserve_capacity
    axes.plot(area, curve.reserve_capacity_bound, "--", color="0.4", label="bound (Problem 2.1)")
    axes.step(area, capacity.cummax(), where="post", label="best within this footprint")
    axes.plot(area, capacity, "o", color="C0", label="design, with its median in m")
    for median, *point in zip(curve.median_m, area, capacity, strict=True):
        axes.annotate(f"{median:g}", tuple(point), (3, -11), textcoords="offset points", fontsize=8)
    axes.set(xlabel="footprint (m²)", ylabel="reserve capacity")
    if (ratio := area.max() / area.min()) > 10:
        why = f"on a log scale, since the largest is {ratio:,.0f} times the smallest"
        axes.set(xscale="log", xlabel=f"footprint (m²), {why}")
    axes.grid(alpha=0.3)
    axes.legend(loc="lower right")
    figure.savefig(path, dpi=110)


def save_picture(
    path: Path, site: Site, timetable: Timetable, records: Mapping[str, pd.DataFrame] | None = None
) -> None:
    """Save the junction and its windows side by side, and the delays if records are given."""
    with mpl.rc_context({"text.parse_math": False}):  # users' ids may hold a dollar sign
        panels = 3 if records else 2
        height = max(4.6, 0.14 * len(timetable.streams))
        figure = Figure(figsize=(5 * panels, height), layout="constrained")
        axes = figure.subplots(1, panels)
        plot_junction(axes[0], site, timetable)
        plot_windows(axes[1], site, timetable)
        if records:
            plot_delays(axes[2], records)
        figure.savefig(path, dpi=110)
