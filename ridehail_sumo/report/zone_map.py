"""The map of a run: regions shaded by price, and arrows for empty trips."""

from typing import Any

import numpy as np
import pandas as pd
import shapely
from markupsafe import Markup

from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.scenario import COLOURS
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.model.market import Market
from sumo_kit.pages.page import Figure, number
from sumo_kit.pages.svg import Style, picture, points, tag

HEX_COLOURS = {state: f"#{bytes(rgb).hex()}" for state, rgb in COLOURS.items()}
MOST_LABELS, _MOST_ARROWS = 30, 25
_SIDE, _MARGIN = 500, 14
_SHADES = np.array([(255, 247, 222), (254, 211, 122), (236, 140, 56)])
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
    """Draw the zones, or for a run without roads a disc for each region."""
    outlines = _discs(market) if area is None else area.outlines
    bounds = shapely.total_bounds(outlines)
    scale = (_SIDE - 2 * _MARGIN) / (bounds[2:] - bounds[:2]).max()

    def placed(xy: Any) -> Any:
        return (np.asarray(xy) - (bounds[:2] + bounds[2:]) / 2) * (scale, -scale)

    prices, unit = mean_prices_paid(market, records), market.currency
    known = prices[np.isfinite(prices)]
    low, high = (known.min(), known.max()) if known.size else (0.0, 0.0)
    marks = []
    for name, price, outline in zip(market.regions, prices, outlines, strict=True):
        parts = [p for p in shapely.get_parts(outline.simplify(0.5 / scale)) if p.area > 0]
        rings = (points(placed(ring.coords)) for ring in shapely.get_rings(parts))
        hint = tag("title", f"{name}: {number(price, 2, unit)}")
        path, fill = "".join(f"M{ring}Z" for ring in rings), _shade(price, low, high)
        marks.append(tag("path", hint, d=path, fill=fill, fill_rule="evenodd", stroke="#9aa4af"))
    if area is not None:
        stops = "".join(f"M{x:.0f} {y:.0f}h0" for x, y in placed([s.point for s in area.stops]))
        dots: Style = {"stroke": "#566371", "stroke_width": 2, "stroke_linecap": "round"}
        marks.append(tag("path", d=stops, **dots, opacity=0.45))
    middles = [None if o.is_empty else complex(*placed(middle(o))) for o in outlines]
    counts, labelled = main_relocations(records), len(outlines) <= MOST_LABELS
    for (origin, destination), count in counts[::-1].items():
        start, end = middles[origin], middles[destination]
        if start is not None and end is not None and abs(end - start) > 1:
            way = f"{market.regions[origin]} to {market.regions[destination]}"
            arrow = _arrow(start, end, count / counts.max(), 26 if labelled else 3)
            marks.append(tag("g", tag("title", f"{way}: {count:,}"), arrow, class_="flow"))
    for name, price, at in zip(market.regions, prices, middles, strict=True):
        if labelled and at is not None:
            short = name if len(name) <= 16 else f"{name[:15]}…"
            words = [
                tag("tspan", short, x=at.real, font_weight=700),
                tag("tspan", number(price, 2), x=at.real, dy=15),
            ]
            marks.append(tag("text", words, y=at.imag - 2, text_anchor="middle", font_size=13))
    steps = np.linspace(low, high, _LEGEND_STEPS if known.size else 0)
    legend = {number(price, 2, unit): _shade(price, low, high) for price in steps}
    caption = "Shades give the mean price of a ride from each region, over the whole run. "
    if len(counts):
        legend["empty trips"] = HEX_COLOURS["relocating"]
        per_hour = counts.max() / records.hours
        caption += f"The widest arrow stands for {per_hour:,.1f} empty trips an hour. "
    else:
        caption += "No taxi was relocated. "
    caption += (
        "This run had no roads, so the layout is schematic." if area is None else "Dots are stops."
    )
    height = max(_SIDE / 2, (bounds[3] - bounds[1]) * scale + 2 * _MARGIN)
    box = (-_SIDE / 2, -height / 2, _SIDE, height)
    drawing = picture("Map of prices and empty trips", box, marks, class_="map")
    return Figure("Prices and empty trips", drawing, legend, caption)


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


def _shade(price: float, low: float, high: float) -> str:
    if np.isnan(price):
        return _NO_RIDES
    share = (price - low) / (high - low) if high - low > 0.005 else 0.5
    return "#" + bytes(int(np.interp(share, [0, 0.5, 1], channel)) for channel in _SHADES.T).hex()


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
