"""The outlines of zones, from GeoJSON or a shapefile in any projection."""

import io
import struct
import warnings
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely
from shapely.geometry import mapping, shape

from ridehail_sumo.inputs.columns import ZONE_TABLE_NAMES
from ridehail_sumo.inputs.sheets import zone_name
from sumo_kit.errors import InputError
from sumo_kit.files.tables import name_key, open_text
from sumo_kit.files.text_files import (
    MAX_TEXT_MB,
    read_bytes,
    read_json,
    require_modest_packing,
    require_size,
    write_json,
)

SHAPES_FILE = "regions.geojson"
_OWN_ID = "feature id"
_PARTS = ("shp", "dbf", "prj", "cpg")
_MALFORMED = (AttributeError, LookupError, TypeError, ValueError, OverflowError)
Feature = tuple[dict[str, Any], Any]


def holds_shapes(path: Path) -> bool:
    """Tell GeoJSON, a shapefile or a zip archive from XML, by the first bytes."""
    with open_text(path) as file:
        return path.suffix.lower() == ".shp" or file.read(400).lstrip().startswith(("{", "PK"))


def read_shapes(
    path: Path, *, id_field: str | None = None, group_by: str | None = None, crs: str | None = None
) -> pd.DataFrame:
    """Return a table by zone id, with outline, lon and lat in degrees, name, and perhaps group.

    Features that share an id are one zone.
    """
    with open_text(path) as file:
        geojson = file.read(400).lstrip().startswith("{")
    features, stated = _geojson(path) if geojson else _shapefile(path)
    features = [(fields, outline) for fields, outline in features if outline.area > 0]
    if not features:
        raise InputError(f"{path}: it has no polygon. Give the outlines of the zones.")
    titles = {name_key(title): title for fields, _ in features for title in fields}

    def column(*keys: str) -> list[str] | None:
        title = next((titles[key] for key in keys if key in titles), None)
        cells = (fields.get(title or "") for fields, _ in features)
        return None if title is None else [zone_name("" if c is None else str(c)) for c in cells]

    names = column(*ZONE_TABLE_NAMES["name"])
    usual = *ZONE_TABLE_NAMES["id"], name_key(_OWN_ID), *ZONE_TABLE_NAMES["name"]
    ids = column(name_key(id_field)) if id_field else column(*usual)
    groups = column(name_key(group_by)) if group_by else ids
    if ids is None or groups is None or "" in ids:
        wanted = group_by if ids and groups is None else id_field or "LocationID or id"
        raise InputError(
            f"{path}: not every feature has a field {wanted}. They have "
            f"{list(titles.values())!s:.200}. Name the one with the zone ids as --zone-id."
        )
    outlines = _in_degrees([outline for _, outline in features], crs or stated, path)
    table = pd.DataFrame({"id": ids, "name": names or ids, "group": groups, "outline": outlines})
    zones = table.groupby("id", sort=False).agg(
        {"name": "first", "group": "first", "outline": lambda own: shapely.union_all(list(own))}
    )
    zones["name"] = zones.name.where(zones.name != "", zones.index)
    zones["lon"], zones["lat"] = shapely.get_coordinates(shapely.centroid(zones.outline.array)).T
    return zones


def write_shapes(path: Path, outlines: Mapping[str, Any]) -> None:
    """Write outlines in degrees as GeoJSON, to within about a metre."""
    features = [
        {"type": "Feature", "properties": {"id": name}, "geometry": mapping(outline.simplify(1e-5))}
        for name, outline in outlines.items()
    ]
    write_json(path, {"type": "FeatureCollection", "features": features}, indent=None)


def _geojson(path: Path) -> tuple[list[Feature], str | None]:
    content = read_json(path)
    try:
        features = [
            (({_OWN_ID: f["id"]} if "id" in f else {}) | (f.get("properties") or {}), _outline(f))
            for f in content.get("features", [content])
            if f["geometry"]
        ]
        return features, (content.get("crs") or {}).get("properties", {}).get("name")
    except (*_MALFORMED, shapely.errors.ShapelyError) as error:
        raise InputError(
            f"{path}: not a GeoJSON FeatureCollection ({error!r:.100}). Export it again."
        ) from error


def _outline(feature: Mapping[str, Any]) -> Any:
    with warnings.catch_warnings(action="ignore"):
        outline = shapely.force_2d(shape(feature["geometry"]))
    if not (np.abs(shapely.get_coordinates(outline)) < 1e9).all():
        raise ValueError("a coordinate is out of range")
    return shapely.make_valid(outline, method="structure", keep_collapsed=False)


def _shapefile(path: Path) -> tuple[list[Feature], str | None]:
    import shapefile

    parts = _shapefile_parts(path)
    if not {"shp", "dbf"} <= parts.keys():
        raise InputError(
            f"{path}: not GeoJSON, nor a shapefile with its .dbf beside it. Give the .shp file, "
            "or a zip archive of one shapefile."
        )
    # pyshp would trust a record's own length, and go round in circles if that is negative.
    at = 100
    while at + 8 <= len(parts["shp"]):
        if (
            not 2
            <= (words := struct.unpack_from(">i", parts["shp"], at + 4)[0])
            < len(parts["shp"])
        ):
            raise InputError(f"{path}: the shapefile is damaged at byte {at}. Export it again.")
        at += 8 + 2 * words
    page = parts.get("cpg", b"").decode("ascii", "ignore").strip().removeprefix("ANSI ")
    try:
        with warnings.catch_warnings(action="ignore"):
            reader = shapefile.Reader(
                shp=io.BytesIO(parts["shp"]),
                dbf=io.BytesIO(parts["dbf"]),
                encoding={"88591": "latin-1"}.get(page, page) or _code_page(parts["dbf"]),
            )
            features = [
                (record.as_dict(), _outline({"geometry": outline.__geo_interface__}))
                for outline, record in zip(reader.iterShapes(), reader.iterRecords(), strict=True)
                if outline.points
            ]
    except Exception as error:  # pyshp has no one class for what a damaged file raises
        raise InputError(
            f"{path}: not a shapefile that can be read ({error!r:.100}). Export it again."
        ) from error
    return features, parts.get("prj", b"").decode("utf-8-sig", "replace") or None


def _code_page(table: bytes) -> str:
    """Take a table that names no code page for UTF-8 if it can be, and else for Latin-1."""
    rows = table[int.from_bytes(table[8:10], "little") :]
    return "latin-1" if "\ufffd" in rows.decode("utf-8", "replace") else "utf-8"


def _shapefile_parts(path: Path) -> dict[str, bytes]:
    if not zipfile.is_zipfile(path):
        beside = {p.suffix[1:].lower(): p for p in path.parent.iterdir() if p.stem == path.stem}
        return {part: read_bytes(beside[part]) for part in _PARTS if part in beside}
    try:
        with zipfile.ZipFile(path) as archive:
            size = sum(member.file_size for member in archive.infolist())
            require_size(path, size, MAX_TEXT_MB)
            require_modest_packing(path, size, path.stat().st_size)
            names = {name.lower(): name for name in archive.namelist() if "__MACOSX" not in name}
            stems = [name.removesuffix("shp") for name in names if name.endswith(".shp")]
            wanted = {part: stems[0] + part for part in _PARTS} if len(stems) == 1 else {}
            return {part: archive.read(names[key]) for part, key in wanted.items() if key in names}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError) as error:
        raise InputError(f"{path}: the archive is damaged ({error}). Copy it again.") from error


def _in_degrees(outlines: list[Any], crs: str | None, path: Path) -> list[Any]:
    if crs is not None:
        import pyproj

        try:
            to_degrees = pyproj.Transformer.from_crs(str(crs), "EPSG:4326", always_xy=True)
        except pyproj.exceptions.ProjError as error:
            raise InputError(
                f"{path}: the projection {crs!r:.60} is not known. Give --shapes-crs, such as "
                "EPSG:2263."
            ) from error
        outlines = list(shapely.transform(outlines, to_degrees.transform, interleaved=False))
    if not (np.abs(points := shapely.get_coordinates(outlines)) <= (180, 90)).all():
        raise InputError(
            f"{path}: its coordinates, such as {points[0].tolist()}, are not longitude and "
            "latitude, and it does not name their projection rightly. Put its .prj file beside "
            "it, or give fit --shapes-crs, such as EPSG:2263."
        )
    return list(shapely.make_valid(outlines, method="structure", keep_collapsed=False))
