"""Widen a generated junction until the holds of the classic design can be driven."""

import dataclasses
from collections.abc import Iterator

import numpy as np

from gcc_sumo.inputs.generated.scenario import WIDEST_LANE_M, WIDEST_MEDIAN_M
from gcc_sumo.inputs.generated.site import reshaped
from gcc_sumo.model.site import Site
from gcc_sumo.planning.classic.designer import ClassicDesign, design_classic, least_unit
from gcc_sumo.planning.classic.routes import shared_segment
from sumo_kit.errors import InputError

_SHORTFALLS_SHOWN = 3
_SQUARE_WITHIN_DEG = 5
# With this radius a turn runs straight across the lanes beside each median, and bends between them.
_RADIUS_IN_MEDIANS = 0.9


def widened(site: Site, colours: int | None, unit: int | None) -> Site:
    """Return the first layout with a drivable design: the site's own, or ever wider ones.

    Spread lanes leave too little room for a platoon's holds, so unless a `unit` is given they get
    single vehicles. The site's inputs then name that unit.
    """
    if (first := design_classic(site, colours, unit)).plan is not None:
        return site
    for changes in _wider_layouts(site):
        if shared_segment(wider := reshaped(site, **changes)):
            continue
        steps = unit or (least_unit(wider) + 1 if "lane_width_m" in changes else None)
        if (found := design_classic(wider, colours, steps)).plan is not None:
            keys = ", ".join(f"{key} = {value:g}" for key, value in changes.items())
            return dataclasses.replace(wider, inputs={**wider.inputs, "unit": found.unit}).noted(
                f"On the layout given, {undrivable(first)}",
                f"The junction was widened for GCC({found.colours}, {found.unit}), to {keys}. "
                "scenario.toml holds that layout.",
            )
    raise InputError(
        f"{site.name}: {undrivable(first)}\nNo wider layout was enough. Lower --unit, give each "
        "turn its own lane, or use --control gcc."
    )


def undrivable(design: ClassicDesign) -> str:
    """Say which segments need what length."""
    name = f"GCC({design.colours}, {design.unit})"
    if not design.shortfalls:
        return f"the units of {name} are too short for bodies that cross at a slant or merge."
    listed = "".join(f"\n  {shortfall}" for shortfall in design.shortfalls[:_SHORTFALLS_SHOWN])
    return f"{len(design.shortfalls)} holds of {name} cannot be driven. The worst:{listed}"


def _wider_layouts(site: Site) -> Iterator[dict[str, float]]:
    """Yield wider medians, and then lanes spread apart.

    Medians are enough only where legs are at right angles, and lanes cross in grids at the corners.
    """
    scenario = site.inputs["scenario"]
    bearings = np.array([leg["bearing_deg"] for leg in scenario["legs"]])
    if np.abs((bearings - bearings[0] + 45) % 90 - 45).max() < _SQUARE_WITHIN_DEG:
        for median in np.geomspace(30, WIDEST_MEDIAN_M, 12).round(-1).tolist():
            if median > scenario["median_m"]:
                yield {"median_m": median, "turn_radius_m": _RADIUS_IN_MEDIANS * median}
    for width in (WIDEST_LANE_M / 4, WIDEST_LANE_M / 2, WIDEST_LANE_M):
        radii = {"corner_radius_m": 50, "turn_radius_m": 2 * WIDEST_MEDIAN_M}
        yield {"lane_width_m": width, "median_m": 2 * width, **radii}
