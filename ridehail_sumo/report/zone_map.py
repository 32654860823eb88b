"""The maps of a run, over its streets: prices with empty trips, and where riders were lost."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import pandas as pd
import shapely
from markupsafe import Markup

from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.scenario import COLOURS
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.zone_shapes import read_shapes
from ridehail_sumo.model.market import Market
from sumo_kit.pages.page import Figure, number
from sumo_kit.pages.svg import Style, picture, points, tag

HEX_COLOURS = {state: f"#{bytes(rgb).hex()}" for state, rgb in COLOURS.items()}
MOST_LABELS, _MOST_ARROWS = 30, 25
_SIDE, _MARGIN = 500, 14
_PRICE_SHADES = np.array([(255, 247, 222), (254, 211, 122), (236, 140, 56)])
_LOSS_SHADES = np.array([(255, 255, 255), (248, 170, 160), (205, 60, 50)])
_DEEP_LOSS = 0.15
_MOST_STREETS = 8000
_NO_RIDES = "#dfe4e9"
_LEGEND_STEPS = 4


def mean_prices_paid(market: Market, records: Records) -> Any:
    """Return the mean price of the rides requested in each region, or NaN where there are none."""
    paid = records.rides.groupby("origin").price.mean()
    return paid.reindex(range(len(market.regions))).to_numpy()


def main_relocations(records: Records) -> pd.Series:
    """Count the empty trips of the pairs of regions that have most."""
    return records.relocations.groupby(["origin", "destination"]).size().nlargest(_MOST_ARROWS)


def middle(outline: Any) -> tuple[float, float]:
    """Return a central point that lies inside a zone."""
    inside = outline.contains(outline.centroid)
    point = outline.centroid if inside else outline.representative_point()
    return point.x, point.y


def map_figure(market: Market, records: Records, area: ServiceArea | None) -> Figure:
    """Shade the regions by price, and draw the main flows of empty trips."""
    ground, prices, unit = _Ground(market, area), mean_prices_paid(market, records), market.currency
    known = prices[np.isfinite(prices)]
    low, high = (known.min(), known.max()) if known.size else (0.0, 0.0)
    fills = [_shade(price, low, high, _PRICE_SHADES) for price in prices]
    counts, arrows = main_relocations(records), []
    for (origin, destination), count in counts[::-1].items():
        start, end = ground.middles[origin], ground.middles[destination]
        if start is not None and end is not None and abs(end - start) > 1:
            way = f"{market.regions[origin]} to {market.regions[destination]}"
            arrow = _arrow(start, end, count / counts.max(), 26 if ground.labelled else 3)
            arrows.append(tag("g", tag("title", f"{way}: {count:,}"), arrow, class_="flow"))
    steps = np.linspace(low, high, _LEGEND_STEPS if known.size else 0)
    legend = {number(price, 2, unit): _shade(price, low, high, _PRICE_SHADES) for price in steps}
    caption = "Shades give the mean price of a ride from each region, over the whole run. "
    if len(counts):
        legend["empty trips"] = HEX_COLOURS["relocating"]
        per_hour = counts.max() / records.hours
        caption += f"The widest arrow stands for {per_hour:,.1f} empty trips an hour. "
    else:
        caption += "No taxi was relocated. "
    drawing = ground.draw(
        "Map of prices and empty trips", fills, [number(p, 2) for p in prices], arrows
    )
    return Figure("Prices and empty trips", drawing, legend, caption + ground.caption)


def loss_figure(market: Market, records: Records, area: ServiceArea | None) -> Figure:
    """Shade the regions by the share of their riders who gave up, and give their number."""
    gave_up = records.rides.renege_s.notna().groupby(records.rides.origin)
    regions = range(len(market.regions))
    shares, counts = gave_up.mean().reindex(regions), gave_up.sum().reindex(regions, fill_value=0)
    high = max(_DEEP_LOSS, shares.fillna(0).max())
    fills = [_shade(share, 0, high, _LOSS_SHADES) for share in shares]
    figures = [
        f"{n:,} ({share:.0%})" if n else "0" for n, share in zip(counts, shares, strict=True)
    ]
    legend = {
        f"{x:.0%}": _shade(x, 0, high, _LOSS_SHADES) for x in np.linspace(0, high, _LEGEND_STEPS)
    }
    caption = "Nobody gave up."
    if counts.any():
        worst = counts.nlargest(3)
        places = ", ".join(f"{market.regions[at]} ({n:,})" for at, n in worst[worst > 0].items())
        caption = f"Shades give the share of a region's riders who gave up. Most did in {places}."
    drawing = _Ground(market, area).draw("Map of riders lost", fills, figures)
    return Figure("Where riders were lost", drawing, legend, caption)


class _Ground:
    """The zones and their streets, or for a run without roads its shapes or a disc for each."""

    def __init__(self, market: Market, area: ServiceArea | None) -> None:
        self._names, self._area = market.regions, area
        self._outlines = area.outlines if area else _shapes(market) or _discs(market)
        self._bounds = bounds = shapely.total_bounds(self._outlines)
        self._scale = (_SIDE - 2 * _MARGIN) / (bounds[2:] - bounds[:2]).max()
        self.middles = [
            None if o.is_empty else complex(*self._placed(middle(o))) for o in self._outlines
        ]
        self.labelled = len(self._names) <= MOST_LABELS
        self.caption = (
            "Grey lines are the streets that taxis use." if area else "This run had no roads."
        )

    def draw(
        self, label: str, fills: list[str], figures: list[str], more: Sequence[Markup] = ()
    ) -> Markup:
        """Return the map, with a colour and a figure for each region."""
        zones, borders, labels = [], "", []
        each = zip(self._names, self._outlines, self.middles, fills, figures, strict=True)
        for name, outline, at, fill, figure in each:
            parts = [
                p for p in shapely.get_parts(outline.simplify(0.5 / self._scale)) if p.area > 0
            ]
            path = "".join(
                f"M{points(self._placed(ring.coords))}Z" for ring in shapely.get_rings(parts)
            )
            zones.append(
                tag(
                    "path",
                    tag("title", f"{name}: {figure}"),
                    d=path,
                    fill=fill,
                    fill_rule="evenodd",
                )
            )
            borders += path
            if self.labelled and at is not None:
                short = name if len(name) <= 16 else f"{name[:15]}…"
                words = [
                    tag("tspan", short, x=at.real, font_weight=700),
                    tag("tspan", figure, x=at.real, dy=15),
                ]
                labels.append(tag("text", words, y=at.imag - 2, text_anchor="middle", font_size=13))
        line: Style = {"fill": "none", "pointer_events": "none"}
        streets = tag(
            "path", d=self._streets(), **line, stroke="#8793a0", stroke_width=0.6, class_="streets"
        )
        outlines = tag(
            "path", d=borders, **line, stroke="#3d4a57", stroke_width=1.3, class_="outlines"
        )
        height = max(_SIDE / 2, (self._bounds[3] - self._bounds[1]) * self._scale + 2 * _MARGIN)
        box = (-_SIDE / 2, -height / 2, _SIDE, height)
        return picture(label, box, zones, streets, outlines, more, labels, class_="map")

    def _placed(self, xy: Any) -> Any:
        centre = (self._bounds[:2] + self._bounds[2:]) / 2
        return (np.asarray(xy) - centre) * (self._scale, -self._scale)

    def _streets(self) -> str:
        """Return the longest streets within the map."""
        lines = np.array(self._area.streets.lines if self._area else [], dtype=object)
        lines = lines[shapely.intersects(lines, shapely.box(*self._bounds))]
        lines = shapely.simplify(
            lines[np.argsort(-shapely.length(lines))[:_MOST_STREETS]], 1 / self._scale
        )
        return "".join(f"M{points(self._placed(line.coords))}" for line in lines)


def _shapes(market: Market) -> list[Any]:
    """Return the regions' own outlines, undistorted, if the market's file of them is at hand."""
    if not (market.roads.shapes and market.roads.shapes.is_file()):
        return []
    table = read_shapes(market.roads.shapes).reindex(market.regions)
    shrink = np.cos(np.radians(table.lat.mean())), 1
    return (
        []
        if table.lat.isna().any()
        else list(shapely.transform(table.outline.array, lambda xy: xy * shrink))
    )


def _discs(market: Market) -> list[Any]:
    """Put regions at their centres if the market knows them, and otherwise in a ring."""
    count = len(market.regions)
    at = -np.exp(-2j * np.pi * np.arange(count) / count)
    if market.roads.centres is not None and len(set(market.roads.centres)) == count:
        at = np.array(market.roads.centres) @ [1, 1j]
    if count == 1:
        return [shapely.Point(0, 0).buffer(1)]
    nearest = np.sort(np.abs(at[:, None] - at), axis=1)[:, 1]
    radius = min(0.42 * np.median(nearest), np.abs(at - at.mean()).max() / 3.5)
    return list(shapely.buffer(shapely.points(at.real, at.imag), radius, quad_segs=12))


def _shade(price: float, low: float, high: float, shades: Any) -> str:
    if np.isnan(price):
        return _NO_RIDES
    share = (price - low) / (high - low) if high - low > 0.005 else 0.5
    return "#" + bytes(int(np.interp(share, [0, 0.5, 1], channel)) for channel in shades.T).hex()


def _arrow(start: complex, end: complex, weight: float, clear: float) -> list[Markup]:
    """Return an arrow that bends to its left, so that the two ways between regions lie apart."""
    bend = (start + end) / 2 - 0.14j * (end - start)
    clear, width = min(clear, abs(end - start) / 4), 0.8 + 6 * weight
    out, into = (bend - start) / abs(bend - start), (end - bend) / abs(end - bend)
    tip, size = end - clear * into, 5 + 1.3 * width
    line = np.array([start + clear * out, bend, tip - 0.9 * size * into])
    head = tip - size * into * np.array([0, 1 + 0.55j, 1 - 0.55j])
    colour, xy = HEX_COLOURS["relocating"], np.c_[line.real, line.imag]
    curve = f"M{points(xy[0])}Q{points(xy[1:])}"
    return [
        tag("path", d=curve, fill="none", stroke=colour, stroke_width=width, opacity=0.8),
        tag("polygon", points=points(np.c_[head.real, head.imag]), fill=colour),
    ]
