"""A run's charts: time-space diagrams and delay."""

import math

import numpy as np
import pandas as pd

from gcc_sumo.model.compass import code_order
from gcc_sumo.model.names import Names
from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Timetable
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.pages.chart import INK, MUTED, SERIES, Axis, Chart, histogram
from sumo_kit.pages.page import Figure

_MOST_DIAGRAMS = 4
_BEFORE_M, _AFTER_M = 120, 30
WINDOW_COLOUR = "#2fbf71"
_TURN_COLOURS = {"T": INK, "L": SERIES[0], "R": SERIES[1]}
_INTERVALS_S = (5, 10, 15, 30, 60, 120, 300, 900, 1800, 3600)
_MOST_INTERVALS, _VEHICLES_AN_INTERVAL = 24, 10


def time_space_figures(
    site: Site, timetable: Timetable | None, tracks: pd.DataFrame, names: Names
) -> list[Figure]:
    """Draw the busiest lane of each of the busiest approaches, with a fixed timetable's windows."""
    paths: dict[str, list[tuple[str, np.ndarray]]] = {}
    rows = tracks[["time_s", "position_m"]].to_numpy()
    for vehicle, own in tracks.groupby("vehicle").indices.items():
        key = site.arrivals[vehicle].movement
        paths.setdefault(site.junction.movements[key].entry.id, []).append((key, rows[own]))
    busiest: dict[str, str] = {}
    for lane in sorted(paths, key=lambda lane: -len(paths[lane])):
        busiest.setdefault(site.junction.movements[paths[lane][0][0]].entry.edge, lane)
    x = Axis("time (s)", rows[:, 0].min(), rows[:, 0].max())
    lanes = list(busiest.values())[:_MOST_DIAGRAMS]
    return [_time_space(site, timetable, lane, paths[lane], x, names) for lane in lanes]


def _time_space(
    site: Site,
    timetable: Timetable | None,
    lane: str,
    paths: list[tuple[str, np.ndarray]],
    x: Axis,
    names: Names,
) -> Figure:
    keys = [key for key, movement in site.movements.items() if movement.entry.id == lane]
    across = max(site.junction.movements[key].length_m for key, _ in paths)
    before = max(-_BEFORE_M, min(-10, *(path[:, 1].min() for _, path in paths)))
    y = Axis("metres past the entry line", before, across + _AFTER_M)
    chart, legend = Chart(x, y, height=260), {}
    chart.band([x.low, x.high], 0, across, MUTED, 0.14)
    if timetable is not None:
        draw_windows(chart, timetable, keys, 0.0)
    for key, path in paths:
        code = names.codes[key]
        colour = legend[code] = _TURN_COLOURS.get(code[2:3], SERIES[3])
        shown = path[(path[:, 1] > y.low - 10) & (path[:, 1] < y.high + 10)]
        chart.line(shown[::2, 0], shown[::2, 1], colour, width=1)
    legend |= {"entry window": WINDOW_COLOUR} if timetable else {}
    served = sorted({names.codes[key] for key in keys or [paths[0][0]]}, key=code_order)
    return Figure(names.full(" + ".join(served)), chart.svg(), legend, f"Lane {lane}")


def draw_windows(chart: Chart, timetable: Timetable, movements: list[str], at_m: float) -> None:
    """Draw some movements' windows as bars along an entry line."""
    x, cycle, thick = chart.x, timetable.cycle_s, (chart.y.high - chart.y.low) / 70
    offset_s = timetable.offset_s if isinstance(timetable, SignalProgram) else 0.0
    windows = {w for s in timetable.streams if s.movement in movements for w in s.windows_s}
    for lap in range(math.floor(x.low / cycle) - 3, math.ceil(x.high / cycle) + 1):
        for start, end in sorted(windows):
            span = offset_s + lap * cycle + np.array([start, max(end, start + 0.15)])
            if span[1] > x.low and span[0] < x.high:
                chart.band(span, at_m - thick, at_m + thick, WINDOW_COLOUR, 1)


def delay_charts(records: pd.DataFrame) -> list[Figure]:
    """Draw how delay is distributed, and how it went with the time of arrival."""
    served = records[records.delay_s.notna()]
    if served.empty:
        return []
    spread = histogram(served.delay_s, "delay (s)", "share of vehicles (%)")
    first, span = served.arrival_s.min() // 5 * 5, np.ptp(served.arrival_s)
    most = min(_MOST_INTERVALS, max(4, len(served) / _VEHICLES_AN_INTERVAL))
    step = next((s for s in _INTERVALS_S if span / s <= most), _INTERVALS_S[-1])
    groups = served.delay_s.groupby(first + ((served.arrival_s - first) // step + 0.5) * step)
    mean, high = groups.mean(), groups.quantile(0.95)
    x = Axis("time of arrival (s)", first, mean.index[-1] + step / 2)
    course = Chart(x, Axis.around("delay (s)", [max(1, high.max())]))
    course.line(high.index, high, MUTED, width=1.5)
    course.line(mean.index, mean, SERIES[0])
    for time_s, delay_s in mean.items():
        course.dot(time_s, delay_s, SERIES[0], f"{delay_s:.1f} s")
    legend = {f"mean of each {step} s": SERIES[0], "95th percentile": MUTED}
    return [
        Figure("Distribution of delay", spread),
        Figure("Delay through the run", course.svg(), legend),
    ]
