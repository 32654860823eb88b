"""One measure of a comparison as a chart: lines over the levels, or bars if there is only one."""

import itertools
from typing import Any

import numpy as np
import pandas as pd

from sumo_kit.intervals import Interval, spread_text
from sumo_kit.pages.chart import INK, SERIES, Axis, Chart
from sumo_kit.pages.page import Cell, Figure
from sumo_kit.sweeps.comparison import ComparisonResult
from sumo_kit.sweeps.grid import Grid, Measure

_LOG_FROM_RATIO = 40
_MOST_TICKS = 10
_LETTERS_ON_AN_AXIS = 60


def arm_colours(grid: Grid) -> dict[str, str]:
    """Return the colour of each arm."""
    return dict(zip(grid.arms, itertools.cycle(SERIES)))


def mean_cell(measure: Measure, row: dict[str, Any], *, is_change: bool = False) -> Cell:
    """Show a mean, or a mean difference, with its interval if it has any."""
    interval = Interval(*np.array([row["mean"], row["low"], row["high"]], float))
    possible = measure.possible_change if is_change else measure.possible
    text = measure.show(row["mean"], signed=is_change)
    return Cell(text, spread_text(interval, possible, measure.show))


def measure_figure(
    result: ComparisonResult, measure: Measure, level_label: str, bound: Measure | None
) -> Figure:
    """Draw each arm's means with their intervals, and the mean of `bound` as a dashed line."""
    grid, means, colours = result.grid, result.means, arm_colours(result.grid)
    own, bars = means[means.measure == measure.key], len(grid.levels) == 1
    limit = means[means.measure == (bound and bound.key)].groupby(grid.level)["mean"].mean()
    x = _arm_axis(grid, level_label) if bars else _level_axis(grid, level_label)
    chart = Chart(x, _value_axis(measure, own, limit, may_be_log=not bars))
    legend = {} if bars else {a: c for a, c in colours.items() if a in set(own[grid.arm])}
    if bound and len(limit):
        chart.line([x.low, x.high] if bars else limit.index, limit, INK, width=1.5, dashed=True)
        legend[bound.label.lower()] = INK
    for k, (arm, colour) in enumerate(colours.items()):
        rows = own[own[grid.arm] == arm]
        values = rows[["mean", "low", "high"]].to_numpy(float) * measure.factor
        aside = (k - (len(colours) - 1) / 2) * (x.high - x.low) / 150  # so that intervals lie apart
        at = np.full(len(rows), k) if bars else rows[grid.level].to_numpy(float) + aside
        chart.line(at, values[:, 0], colour)
        for place, (mean, *limits), row in zip(at, values, rows.to_dict("records"), strict=True):
            unsafe, mark = row["unsafe_runs"] > 0, INK if bars else colour
            if bars:
                chart.band([place - 0.3, place + 0.3], 0, mean, colour, 0.3 if unsafe else 0.85)
            chart.line(place, limits, mark, width=1.5)
            chart.dot(place, mean, mark, f"{arm}: {mean_cell(measure, row)}", hollow=unsafe)
    caption = "A hollow point includes unsafe runs." * bool(own.unsafe_runs.any())
    if chart.y.log:
        caption += (
            f" The scale is logarithmic, since the largest mean is "
            f"{own['mean'].max() / own['mean'].min():,.0f} times the smallest."
        )
    title = measure.label if bars else f"{measure.label} against {level_label}"
    return Figure(title, chart.svg(), legend, caption.strip())


def _arm_axis(grid: Grid, level_label: str) -> Axis:
    count = len(grid.arms)
    most = max(4, _LETTERS_ON_AN_AXIS // count)
    names = tuple(arm if len(arm) <= most else f"{arm[: most - 1]}…" for arm in grid.arms)
    label = f"at {level_label} {grid.levels[0]:g}"
    return Axis(label, -0.6, count - 0.4, ticks=tuple(range(count)), names=names)


def _level_axis(grid: Grid, label: str) -> Axis:
    low, high = min(grid.levels), max(grid.levels)
    ticks = grid.levels if len(grid.levels) <= _MOST_TICKS else ()
    return Axis(label, low - (high - low) / 10, high + (high - low) / 10, ticks=ticks)


def _value_axis(measure: Measure, own: pd.DataFrame, limit: pd.Series, *, may_be_log: bool) -> Axis:
    values = own[["mean", "low", "high"]].to_numpy(float) * measure.factor
    least, most = values[:, 0].min(), values[:, 0].max()
    if may_be_log and 0 < least * _LOG_FROM_RATIO < most:
        return Axis.around(f"{measure.title}, log scale", [least, most, *limit], log=True)
    # Few seeds can give limits so wide that the means would vanish, so they may run off the chart.
    return Axis.around(
        measure.title, [*values.clip(1.5 * min(0, least), 1.5 * max(0, most)).flat, *limit]
    )
