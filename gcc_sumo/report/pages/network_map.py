"""A map of a whole network, with the result at each junction."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from gcc_sumo.model.control_zone import Roads
from gcc_sumo.results.service import level_of_service
from sumo_kit.pages.page import REPORT_FILE, Figure, number
from sumo_kit.pages.svg import picture, tag

_WIDTH, _HEIGHT, _MARGIN = 1000, 640, 60
_MOST_STROKES, _MANY, _LONGEST_LABEL = 8000, 40, 18
_LABEL_PX = (240, 16)
_COLOURS = {
    "LOS A to C": "#15714a",
    "LOS D or E": "#c98a00",
    "LOS F, or unsafe": "#b42318",
    "no vehicle": "#2b5684",
    "left to its own control": "#8793a0",
}


def network_map(
    roads: Roads, outlines: Mapping[str, Sequence[tuple[float, float]]], summary: Mapping[str, Any]
) -> Figure:
    """Draw each region, and the roads to the nearest pixel: of a city's, the fastest and widest."""
    places = {name: np.mean([np.min(own, 0), np.max(own, 0)], 0) for name, own in outlines.items()}
    lanes = [x for x in roads.lanes.values() if x.id[0] != ":" and x.allowed]
    outer = {x.edge: x for x in sorted(lanes, key=lambda x: x.index)}.values()
    xy = np.array([*(point for lane in outer for point in lane.shape), *places.values()])
    span = np.maximum(np.ptp(xy, axis=0), 1)
    scale = min((np.array([_WIDTH, _HEIGHT]) - 2 * _MARGIN) / span)
    height, middle = span[1] * scale + 2 * _MARGIN, xy.min(axis=0) + span / 2

    def pixels(points: Any) -> Any:
        return np.rint((points - middle) * [scale, -scale] + [_WIDTH / 2, height / 2]).astype(int)

    strokes: dict[str, None] = {}
    for lane in sorted(outer, key=lambda x: -x.speed_m_s * (x.index + 1)):
        if len(strokes) < _MOST_STROKES:
            ends = pairwise(pixels(np.array(lane.shape)).tolist())
            strokes |= {"M{} {} {} {}".format(*min(e), *max(e)): None for e in ends if e[0] != e[1]}
    marks, spots = [], {name: pixels(place) for name, place in places.items()}
    taken, few = list(spots.values()), len(spots) <= _MANY
    for own in (*summary["junctions_refused"], *summary["junctions"]):
        name, (kind, result) = own["junction"], _result(own)
        x, y = spots[name].tolist()
        way = 1 if x < _WIDTH - _LABEL_PX[0] else -1
        label = np.array([x + way * (12 + _LABEL_PX[0] / 2), y])
        if free := few and not any(
            (abs(label - p) < np.array(_LABEL_PX) / [2, 1]).all() for p in taken
        ):
            taken += [label + np.array([k * _LABEL_PX[0] / 2, 0]) for k in (-1, 0, 1)]
        short = name if len(name) <= _LONGEST_LABEL else f"{name[: _LONGEST_LABEL - 1]}…"
        side = {"x": x + 12 * way, "y": y + 4, "text_anchor": "start" if way > 0 else "end"}
        corners = " ".join(f"{a},{b}" for a, b in pixels(np.array(outlines[name])).tolist())
        parts = [
            tag("title", f"{name}: {own.get('reason', result)}"),
            tag("polygon", points=corners, fill=_COLOURS[kind], fill_opacity=0.25),
            tag("circle", cx=x, cy=y, r=8 if few else 5, fill=_COLOURS[kind], stroke="#fff"),
            tag("text", f"{short}: {result}", font_size=13, **side) if free else "",
        ]
        link = f"{own['folder']}/{REPORT_FILE}" if "folder" in own else None
        marks.append(tag("a" if link else "g", parts, href=link))
    streets = tag("path", d="".join(strokes), stroke="#b4bec9", stroke_width=1.5, fill="none")
    drawing = picture("The network", (0, 0, _WIDTH, height), streets, marks, class_="map")
    caption = (
        "Each shaded area is one junction. Point at it for its result or its "
        "reason, and click for its own report."
    )
    return Figure("The network", drawing, _COLOURS, caption, wide=True)


def _result(own: Mapping[str, Any]) -> tuple[str, str]:
    """Return a junction's entry in the legend, and its result in words."""
    good, fair, bad, empty, refused = _COLOURS
    if "reason" in own:
        return refused, "left out"
    if own["failures"]:
        return bad, "unsafe"
    if (delay_s := own["mean_delay_s"]) is None:
        return empty, empty
    grade = level_of_service(delay_s)
    kind = good if grade <= "C" else fair if grade <= "E" else bad
    return kind, f"{number(delay_s, 1, 's')}, LOS {grade}"
