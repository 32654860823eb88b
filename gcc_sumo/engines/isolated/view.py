"""Write what sumo-gui shows: the view of the junction and the tracking points."""

from pathlib import Path

import numpy as np

from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Plan
from sumo_kit.files.xml_files import Element, element, write_xml

VIEW_FILE = "view.xml"
POINTS_FILE = "tracking_points.add.xml"
_ROAD_IN_VIEW_M = 35
_PLAYBACK_SPEED = 2


def write_view(folder: Path, site: Site, net: Element, step_s: float) -> None:
    """Zoom on the junction, and colour vehicles by route."""
    ends = np.concatenate([m.points([0, m.length_m]) for m in site.movements.values()])
    centre = (ends.min(axis=0) + ends.max(axis=0)) / 2
    _, south, _, north = map(float, net.find("location").get("convBoundary").split(","))
    zoom = 100 * (north - south) / (np.ptp(ends, axis=0).max() + 2 * _ROAD_IN_VIEW_M)
    root = element("viewsettings")
    scheme = element("scheme", root, name="gcc")
    element("background", scheme, backgroundColor="238,240,236")
    element("edges", scheme, showLinkDecals=True, showLinkRules=True)
    element("vehicles", scheme, vehicleQuality=2, vehicleMode=0, showBlinker=False)
    element("viewport", root, zoom=float(zoom), x=float(centre[0]), y=float(centre[1]))
    element("delay", root, value=1000 * step_s / _PLAYBACK_SPEED)
    write_xml(folder / VIEW_FILE, root)


def write_tracking_points(folder: Path, site: Site, plan: Plan, colours: dict[str, str]) -> None:
    """Draw a dot wherever a tip is after a whole number of tracking steps from the entry line."""
    root = element("additional")
    ring = 0.28 * np.exp(2j * np.pi * np.arange(8) / 8)
    for number, (key, points) in enumerate(plan.tracking_points(site.junction).items()):
        for k, point in enumerate(points @ [1, 1j]):
            shape = " ".join(f"{p.real:.2f},{p.imag:.2f}" for p in point + ring)
            style = {"color": colours[key], "fill": True, "layer": 10, "type": "tracking point"}
            element("poly", root, id=f"point.{number}.{k}", shape=shape, **style)
    write_xml(folder / POINTS_FILE, root)
