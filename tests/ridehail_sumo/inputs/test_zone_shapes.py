"""Zones land on their own streets, from shapes in any projection or from the records' points."""

import json
import re
import shutil

import pandas as pd
import pyproj
import pytest
import shapefile
from lxml import etree

from ridehail_sumo import InputError, fit, load_market, run

COLUMNS = {"30": "AB", "10": "CD", "20": "EF"}


@pytest.fixture(scope="module")
def town(cases):
    return cases / "zone-shapes"


def columns_of(folder):
    """The columns of junctions that each zone's north-south streets are in."""
    return {
        taz.get("id"): "".join(sorted(set(re.findall(r"\b([A-F])\d\1", taz.get("edges")))))
        for taz in etree.parse(folder / "zones.taz.xml").iter("taz")
    }


def projected(town, form, folder):
    """The zones in New York's state plane feet."""
    content = json.loads((town / "zones.geojson").read_text())
    to_feet = pyproj.Transformer.from_crs(4326, 2263, always_xy=True)
    for feature in content["features"]:
        ring = feature["geometry"]["coordinates"][0]
        ring[:] = [to_feet.transform(*point) for point in ring[::-1]]
    if form.endswith("json"):
        named = (
            {"crs": {"properties": {"name": "urn:ogc:def:crs:EPSG::2263"}}}
            if form == "json"
            else {}
        )
        (folder / "z.json").write_text(json.dumps(content | named))
        return folder / "z.json"
    (inner := folder / "shapes").mkdir()
    with shapefile.Writer(str(inner / "z")) as writer:
        writer.field("LocationID", "N")
        for feature in content["features"]:
            writer.poly(feature["geometry"]["coordinates"])
            writer.record(feature["properties"]["LocationID"])
    (inner / "z.prj").write_text(pyproj.CRS(2263).to_wkt("WKT1_ESRI"))
    return (
        shutil.make_archive(folder / "z", "zip", folder, "shapes")
        if form == "zip"
        else inner / "z.shp"
    )


@pytest.mark.parametrize("form", ["taz", "json", "bare json", "shp", "zip"])
def test_shapes_put_zones_on_their_streets(town, tmp_path, form):
    shapes = (
        {"taz": town / "zones.geojson"}
        if form == "taz"
        else {"zone_shapes": projected(town, form, tmp_path)}
    )
    shapes["shapes_crs"] = "EPSG:2263" if form == "bare json" else None
    result = fit(town / "trips.csv", tmp_path / "m", net=town / "town.net.xml", **shapes)
    assert (result["trips"], result["trips_per_hour"]) == (400, 200)
    found = columns_of(tmp_path / "m")
    assert {
        zone: found[region] for zone, region in result.records[["zone", "region"]].to_numpy()
    } == COLUMNS


@pytest.mark.parametrize("known_by", ["points", "shapes", "centres"])
def test_a_market_finds_its_streets_later(cases, town, tmp_path, known_by):
    zones = {"zone_shapes": town / "zones.geojson"} if known_by == "shapes" else {"zones": 3}
    fit(cases / "zones-misplaced/trips.csv", tmp_path / "m", **zones)
    market = load_market(tmp_path / "m/market.toml")
    if known_by == "centres":
        market = market.replace(roads={"centres": market.roads.centres})
    result = run(
        market, tmp_path / "r", net=town / "town.net.xml", engine="oracle", hours=0.1, report=False
    )
    busiest = market.regions[market.potential_demand_per_hour.sum(axis=1).argmax()]
    assert columns_of(tmp_path / "r")[busiest] == "AB"
    assert any("not on their own streets" in w for w in result["warnings"]) == (
        known_by == "centres"
    )


def test_a_lookup_with_places_needs_no_taz(town, tmp_path):
    lookup = {"id": [30, 10, 20], "lon": [-73.987, -73.975, -73.963], "lat": 40.704}
    pd.DataFrame(lookup).to_csv(tmp_path / "z.csv", index=False)
    fit(
        town / "trips.csv",
        tmp_path / "m",
        net=town / "town.net.xml",
        zone_lookup=tmp_path / "z.csv",
    )
    assert columns_of(tmp_path / "m") == COLUMNS


def test_the_run_says_why_zones_cannot_be_placed(cases, district, grid_net, tmp_path):
    fit(cases / "zones-misplaced/trips.csv", tmp_path / "m", zones=3)
    market, options = (
        tmp_path / "m/market.toml",
        {"engine": "oracle", "hours": 0.1, "report": False},
    )
    with pytest.raises(InputError, match=r"around longitude 13\..*no street for taxis in 'Z1'"):
        run(market, tmp_path / "r", net=district, **options)
    assert (
        "has no projection" in run(market, tmp_path / "r", net=grid_net, **options)["warnings"][0]
    )


def test_zones_at_dead_ends_are_served_from_the_streets_beside_them(cases, tmp_path):
    case = cases / "taz-dead-end"
    summary = fit(
        case / "od.xml", tmp_path / "m", net=case / "town.net.xml", taz=case / "zones.taz.xml"
    )
    assert (summary["trips_per_hour"], summary["regions"], summary["rows_dropped"]) == (360, 10, {})
    assert any("served from the nearest streets" in line for line in summary["assumptions"])
    edges = etree.parse(tmp_path / "m/zones.taz.xml").xpath("//taz[@id='w_in']/@edges")[0].split()
    assert all("A1" in edge for edge in edges)
    result = run(tmp_path / "m/market.toml", tmp_path / "r", engine="meso", hours=0.3, report=False)
    assert (result["sound"], result["completed"] > 30) == (True, True)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("-73.9", "9873.9", "not longitude and latitude"),
        ('"LocationID": 10', '"x": 10', "--zone-id"),
        ("Polygon", "Blob", "not a GeoJSON"),
        ("-73.9", "-13.9", "taxis can use no edge of any zone"),
        ('"features"', '"crs": {"properties": {"name": "flat"}}, "features"', "is not known"),
    ],
)
def test_wrong_shapes_are_explained(town, tmp_path, old, new, message):
    (tmp_path / "z.json").write_text((town / "zones.geojson").read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        fit(
            town / "trips.csv",
            tmp_path / "m",
            net=town / "town.net.xml",
            zone_shapes=tmp_path / "z.json",
        )
