"""A junction seen from above, in metres from its middle."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from markupsafe import Markup
from numpy.typing import ArrayLike

from gcc_sumo.model.junction import Floats, Lane, conflict_points
from gcc_sumo.model.names import Names
from gcc_sumo.model.site import Site
from gcc_sumo.planning.colours import movement_colours
from gcc_sumo.planning.plan import Plan, Timetable
from sumo_kit.pages.page import Figure
from sumo_kit.pages.svg import Child, Style, picture, points, tag

_ASPHALT, _MARKING = "#39424d", "#8d97a3"
_USUAL_LANE_M = 3.2
_LONGEST_LABEL = 30


@dataclass(frozen=True)
class View:
    """A square of the network, `reach_m` to each side of its `middle`."""

    site: Site
    middle: Floats
    reach_m: float

    @classmethod
    def of(cls, site: Site, road_m: float) -> Self:
        """Return the view that holds the junction and some length of its roads."""
        ends = np.concatenate([m.points([0, m.length_m]) for m in site.junction.movements.values()])
        return cls(site, (ends.min(0) + ends.max(0)) / 2, float(np.ptp(ends, 0).max() / 2 + road_m))

    @property
    def dot_m(self) -> float:
        """About one pixel, for marks whose size must not depend on the junction's."""
        return self.reach_m / 250

    def placed(self, xy: ArrayLike) -> Floats:
        """Turn the network's coordinates into the drawing's, where north is up."""
        return np.asarray((np.asarray(xy, dtype=float) - self.middle) * (1, -1))

    def line(self, xy: ArrayLike, **style: str | float) -> Markup:
        """Return a line through points of the network."""
        return tag("polyline", points=points(self.placed(xy), 2), fill="none", **style)

    def svg(self, label: str, *marks: Child) -> Markup:
        """Return the roads with marks on them, a scale bar and a north arrow."""
        reach, dot = self.reach_m, self.dot_m
        bar = next(x for x in (500, 200, 100, 50, 20, 10, 5) if x < reach / 1.8)
        left, low = 14 * dot - reach, reach - 14 * dot
        ends = f"M{left:.2f} {low - 4 * dot:.2f}V{low:.2f}h{bar}v{-4 * dot:.2f}"
        plate = {
            "x": left - 6 * dot,
            "y": low - 22 * dot,
            "width": bar + 12 * dot,
            "height": 28 * dot,
        }
        furniture = [
            tag("rect", rx=3 * dot, fill="#f5f7f9", opacity=0.9, **plate),
            tag("path", d=ends, fill="none", stroke="#1c2733", stroke_width=1.2 * dot),
            self.text(f"{bar} m", left + bar / 2, low - 7 * dot),
            self.text("N \N{UPWARDS ARROW}", reach - 24 * dot, 22 * dot - reach),
        ]
        box = (-reach, -reach, 2 * reach, 2 * reach)
        return picture(label, box, self._roads(), marks, furniture, class_="map")

    def text(self, words: str, x: float, y: float) -> Markup:
        """Return a label. It is scaled, since browsers enlarge a font of a fraction of a unit."""
        place = f"translate({x:.2f} {y:.2f}) scale({self.dot_m:.4f})"
        return tag("text", words, transform=place, font_size=12, text_anchor="middle")

    def _roads(self) -> list[Markup]:
        movements = self.site.junction.movements.values()
        entries, exits = (
            {m.entry.id: m.entry for m in movements},
            {m.exit.id: m.exit for m in movements},
        )
        lanes = [*entries.values(), *exits.values()]
        width, paint = _lane_width_m(list(entries.values())), 1.2 * self.dot_m
        outline = points(self.placed(np.reshape(self.site.junction.outline, (-1, 2))), 2)
        return [
            *(self.line(x.shape, stroke=_MARKING, stroke_width=width + paint) for x in lanes),
            *(self.line(x.shape, stroke=_ASPHALT, stroke_width=width - paint) for x in lanes),
            tag("polygon", points=outline, fill=_ASPHALT),
            *(
                self.line(x.shape, stroke=_ASPHALT, stroke_width=width)
                for m in movements
                for x in m.via
            ),
            *(
                self.line(m.points([-2 * paint, 0]), stroke="#fff", stroke_width=width - paint)
                for m in {m.entry.id: m for m in movements}.values()
            ),
        ]


def plan_figure(site: Site, timetable: Timetable | None, names: Names) -> Figure:
    """Draw the paths by movement group, where they conflict, and a plan's tracking points."""
    view, colours = View.of(site, 11), movement_colours(site, timetable)
    dot, marks, codes = view.dot_m, [], names.codes
    for key, movement in site.movements.items():
        path = view.placed(movement.points(np.linspace(-7, movement.length_m + 4, 48)))
        hint = tag("title", f"{names.full(codes[key])} ({key})")
        marks.append(
            tag(
                "polyline",
                hint,
                points=points(path, 2),
                fill="none",
                stroke=colours[key],
                stroke_width=1.3 * dot,
            )
        )
        tail, ahead = view.placed(movement.points([-7, -6])) @ [1, 1j]
        arrow = tail + (ahead - tail) * dot * np.array([9, -2 + 4j, -2 - 4j])
        marks.append(
            tag("polygon", points=points(np.c_[arrow.real, arrow.imag], 2), fill=colours[key])
        )
    tracking = timetable.tracking_points(site.junction) if isinstance(timetable, Plan) else {}
    for key, spots in tracking.items():
        dots = "".join(f"M{x:.2f} {y:.2f}h0" for x, y in view.placed(spots))
        style: Style = {
            "stroke": colours.get(key, _MARKING),
            "stroke_width": 5 * dot,
            "stroke_linecap": "round",
        }
        marks.append(tag("path", d=dots, class_="tracking", **style))
    shared = [
        point
        for point in conflict_points(site.movements.values())
        if len({site.movements[key].entry.id for key in point}) > 1
    ]
    for point in shared:
        key, position = next(iter(point.items()))
        x, y = view.placed(site.movements[key].points(position))
        hint = tag("title", " and ".join(codes[key] for key in point))
        style = {
            "fill": "none",
            "stroke": "#fff",
            "stroke_width": 1.1 * dot,
            "pointer_events": "all",
        }
        marks.append(tag("circle", hint, cx=x, cy=y, r=4 * dot, class_="conflict", **style))
    for approach, movement in {codes[k][:2]: x for k, x in site.movements.items()}.items():
        label, (x, y) = names.full(approach)[:_LONGEST_LABEL], view.placed(movement.points(-9.5))
        room = view.reach_m - 3.6 * dot * len(label) - 4 * dot
        marks.append(view.text(label, float(np.clip(x, -room, room)), y + 4 * dot))
    caption = f"White rings are the {len(shared)} points where paths cross or merge. "
    if isinstance(timetable, Plan):
        caption += f"Dots are tracking points, {timetable.profile.tracking_step_s:g} s apart. "
    caption += "Movements of one colour never conflict." if timetable else "Colours are approaches."
    title = "Plan" if tracking else "Paths and conflicts"
    return Figure(title, view.svg(title, marks), _legend(colours, codes), caption)


def _legend(colours: dict[str, str], codes: dict[str, str]) -> dict[str, str]:
    groups: dict[str, set[str]] = {}
    for key, colour in colours.items():
        groups.setdefault(colour, set()).add(codes[key])
    return {" ".join(sorted(own)): colour for colour, own in groups.items()}


def _lane_width_m(entries: list[Lane]) -> float:
    """Return the distance between neighbouring approach lanes."""
    ends = np.array([lane.shape[-1] for lane in entries]) @ [1, 1j]
    apart = np.abs(ends[:, None] - ends)
    return float(min(apart[(apart > 2) & (apart < 5.5)], default=_USUAL_LANE_M))
