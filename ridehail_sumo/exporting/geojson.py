"""Zones and the flows between them, for a GIS."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from shapely.geometry import mapping

from ridehail_sumo.exporting.flows import Flows
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from sumo_kit.files.text_files import write_json


def write_geojson(
    folder: Path, regions: Sequence[str], flows: list[Flows], area: ServiceArea
) -> None:
    """Write zones.geojson, with totals over all intervals, and flows.geojson, by interval."""
    outlines = [shapely.transform(outline, area.streets.to_degrees) for outline in area.outlines]
    demand, empty = (
        np.sum([part.tables()[key] for part in flows], 0) for key in ("demand", "relocations")
    )
    paid = np.sum([np.nan_to_num(part.prices) * part.demand for part in flows], axis=0)
    zones = [
        _feature(
            shapely.orient_polygons(outline),
            name=regions[zone],
            requests=demand[zone].sum(),
            mean_price=paid[zone].sum() / demand[zone].sum() if demand[zone].any() else None,
            relocations_out=empty[zone].sum(),
            relocations_in=empty[:, zone].sum(),
        )
        for zone, outline in enumerate(outlines)
    ]
    middles = [outline.representative_point() for outline in outlines]
    lines = [
        _feature(
            shapely.LineString([middles[i], middles[j]]),
            origin=regions[i],
            destination=regions[j],
            start_min=part.start_min,
            end_min=part.end_min,
            requests=part.demand[i, j],
            relocations=part.relocations[i, j],
            price=None if np.isnan(part.prices[i, j]) else part.prices[i, j],
        )
        for part in flows
        for i, j in np.argwhere(part.demand + part.relocations > 0)
        if i != j
    ]
    for name, features in ("zones", zones), ("flows", lines):
        write_json(folder / f"{name}.geojson", {"type": "FeatureCollection", "features": features})


def _feature(shape: Any, **properties: object) -> dict[str, Any]:
    return {"type": "Feature", "geometry": mapping(shape), "properties": properties}
