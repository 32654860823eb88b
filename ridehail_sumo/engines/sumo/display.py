"""What sumo-gui shows: zones shaded and labelled by price, and a key to the taxis' colours."""

from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ridehail_sumo.engines.sumo.scenario import COLOURS, Scenario
from ridehail_sumo.model.demand import mean_prices
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats
from sumo_kit.files.xml_files import Element, element, write_xml

_CHEAP, _DEAR = np.array([255, 250, 235]), np.array([250, 190, 150])


def write_display(scenario: Scenario, prices: Floats, folder: Path) -> dict[str, object]:
    """Write the shapes and the view, and return the options that load them."""
    market, outlines = scenario.market, scenario.area.outlines
    shapes = element("additional")
    looks = _zone_looks(market, prices, 0)
    for zone, (outline, (rgb, text)) in enumerate(zip(outlines, looks, strict=True)):
        colour = _colour(rgb)
        for number, part in enumerate(shapely.get_parts(outline)):
            ring = " ".join(f"{x:.1f},{y:.1f}" for x, y in shapely.get_coordinates(part.boundary))
            fill = {"id": f"zone.{zone}.{number}", "color": colour, "fill": True, "layer": -2}
            element("poly", shapes, **fill, shape=ring)
            border = {"id": f"border.{zone}.{number}", "color": "150,110,80", "layer": -1}
            element("poly", shapes, **border, lineWidth=outline.length / 1000, shape=ring)
        point = outline.representative_point()
        _label(shapes, f"price.{zone}", text, point.x, point.y, "0,0,0,0")
    west, south, east, north = shapely.total_bounds(outlines)
    for place, (state, own) in enumerate(COLOURS.items()):
        x, y = west + (east - west) * (place + 0.5) / 4, north + (east - west) / 30
        _label(shapes, f"key.{state}", "", x - (east - west) / 13, y, _colour(own))
        _label(shapes, f"key.{state}.text", state, x, y, "0,0,0,0")
    write_xml(folder / "display.add.xml", shapes)
    write_xml(folder / "view.xml", _view((west + east) / 2, (south + north) / 2))
    files = {"additional-files": "display.add.xml", "gui-settings-file": "view.xml"}
    return {**files, "window-size": "1200,1000"}


def show_prices(sumo: Any, scenario: Scenario, prices: Floats, now: int) -> None:
    """Shade and label the zones in a running window by the prices just posted."""
    for zone, (rgb, text) in enumerate(_zone_looks(scenario.market, prices, now)):
        sumo.poi.setType(f"price.{zone}", text)
        for number in range(shapely.get_num_geometries(scenario.area.outlines[zone])):
            sumo.polygon.setColor(f"zone.{zone}.{number}", (*map(int, rgb), 255))


def _zone_looks(market: Market, prices: Floats, now: int) -> list[tuple[Floats, str]]:
    means = mean_prices(market.spans(now)[0][2], prices)
    known = np.nan_to_num(means, nan=np.nanmin(means, initial=1e12))
    dearness = (known - known.min()) / (np.ptp(known) or 1)
    texts = ("no rides" if np.isnan(mean) else f"{mean:.2f} {market.currency}" for mean in means)
    return [
        (_CHEAP + share * (_DEAR - _CHEAP), f"{name}: {text}".strip())
        for name, share, text in zip(market.regions, dearness, texts, strict=True)
    ]


def _label(shapes: Element, name: str, text: str, x: float, y: float, colour: str) -> None:
    element(
        "poi", shapes, id=name, type=text or None, x=float(x), y=float(y), color=colour, layer=200
    )


def _colour(rgb: Floats | tuple[int, int, int]) -> str:
    return ",".join(str(int(part)) for part in rgb)


def _view(x: float, y: float) -> Element:
    view = element("viewsettings")
    element("viewport", view, zoom=80, x=float(x), y=float(y))
    scheme = element("scheme", view, name="ridehail")
    element("background", scheme, backgroundColor="white")
    streets = element("edges", scheme, laneShowBorders=False, showLinkDecals=False)
    uniform = element("colorScheme", streets, name="uniform")
    element("entry", uniform, color="170,170,170", name="road")
    visible = {"vehicle_minSize": 0, "vehicle_constantSize": True, "vehicle_exaggeration": 1}
    element("vehicles", scheme, vehicleQuality=0, showBlinker=False, **visible)
    element("persons", scheme, person_minSize=0, person_constantSize=True, person_exaggeration=0.5)
    text = {"poiType_show": True, "poiType_size": 70, "poiType_color": "black"}
    element("pois", scheme, poi_minSize=0, poi_constantSize=True, poi_exaggeration=1.2, **text)
    element("delay", view, value=30)
    return view
