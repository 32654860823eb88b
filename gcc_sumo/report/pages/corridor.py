"""Time-space diagrams along a network's busiest run of junctions."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import accumulate

import numpy as np
import pandas as pd

from gcc_sumo.model.journeys import Journey
from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Timetable
from gcc_sumo.report.pages.diagrams import WINDOW_COLOUR, draw_windows
from sumo_kit.pages.chart import INK, MUTED, Axis, Chart
from sumo_kit.pages.page import Figure

_SHOWN_S, _MOST_DIAGRAMS = 150.0, 2
_CAPTION = (
    "Each line joins the times at which a vehicle crossed the entry lines in SUMO. A platoon that "
    "meets its window keeps its slope, and a wait flattens it."
)

_Turn = tuple[str, str, str]
"""A junction, and the edges by which it is entered and left."""


def corridor_figures(
    journeys: Sequence[Journey],
    sites: Mapping[str, Site],
    timetables: Mapping[str, Timetable | None],
    records: Mapping[str, pd.DataFrame],
) -> list[Figure]:
    """Draw the run with the most crossings, and then the way back if traffic takes it."""

    def turn(junction: str, movement: str) -> _Turn:
        way = sites[junction].junction.movements[movement]
        return junction, way.entry.edge, way.exit.edge

    runs, places_m = Counter[tuple[_Turn, ...]](), {}
    for journey in (x for x in journeys if len(x.crossings) > 1):
        run = tuple(turn(x.junction, x.movement) for x in journey.crossings)
        across_m = [
            sites[x.junction].junction.movements[x.movement].length_m for x in journey.crossings
        ]
        links_m = (a + x.link_m for a, x in zip(across_m, journey.crossings[1:], strict=False))
        runs[run], places_m[run] = runs[run] + len(run) - 1, list(accumulate(links_m, initial=0.0))
    ranked = [run for run, _ in runs.most_common()]
    back = [x for x in ranked if [t[0] for t in x] == [t[0] for t in ranked[0]][::-1]]
    figures = []
    for run in list(dict.fromkeys(ranked[:1] + back))[:_MOST_DIAGRAMS]:
        keys = [[k for k in sites[t[0]].junction.movements if turn(t[0], k) == t] for t in run]
        crossed = [
            records[t[0]].query("movement in @own", local_dict={"own": own})
            for t, own in zip(run, keys, strict=True)
        ]
        if len(crossed[0]):
            names = [t[0] for t in run]
            lines = list(zip(places_m[run], map(timetables.get, names), keys, crossed, strict=True))
            figures.append(_figure(names, lines))
    return figures


def _figure(
    names: Sequence[str], lines: Sequence[tuple[float, Timetable | None, list[str], pd.DataFrame]]
) -> Figure:
    from_s = (
        max(lines[0][3].crossed_s.min(), lines[0][3].crossed_s.median() - _SHOWN_S / 2) // 10 * 10
    )
    x, length_m = Axis("time (s)", from_s, from_s + _SHOWN_S), lines[-1][0]
    ticks = tuple(float(round(place_m)) for place_m, *_ in lines)
    y = Axis("metres from the first junction", -length_m / 25, length_m * 26 / 25, ticks=ticks)
    chart, paths = (
        Chart(x, y, width=1000, height=380),
        defaultdict[str, dict[int, tuple[float, float]]](dict),
    )
    for k, (place_m, timetable, keys, crossed) in enumerate(lines):
        chart.line([x.low, x.high], place_m, MUTED, width=0.5)
        if timetable:
            draw_windows(chart, timetable, keys, place_m)
        for vehicle, time_s in zip(crossed.vehicle, crossed.crossed_s, strict=True):
            paths[vehicle][k] = (time_s, place_m)
    for path in (np.array(list(own.values())) for own in paths.values() if len(own) > 1):
        if path[-1, 0] > x.low and path[0, 0] < x.high:
            chart.line(path[:, 0], path[:, 1], INK, width=0.7)
    legend = {"vehicle": INK} | ({"entry window": WINDOW_COLOUR} if lines[0][1] else {})
    return Figure(" → ".join(names), chart.svg(), legend, _CAPTION, wide=True)
