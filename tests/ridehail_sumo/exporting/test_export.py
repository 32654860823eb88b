import json

import numpy as np
import pandas as pd
import pytest
import shapely
from lxml import etree

from ridehail_sumo import InputError, export, fit, load_market, load_plan, run, save_market
from ridehail_sumo.inputs.matrices.reading import open_source
from ridehail_sumo.inputs.sheets import Dialect, Spellings
from sumo_kit.sumo.programs import run_program

NAMES = ["=north", "Süd/Ost", "old town, 2"]


@pytest.fixture
def exported(small, cli, tmp_path):
    market = small.replace(regions=NAMES, periods=[{"start_min": 90, "demand_factor": 3}])
    save_market(market, "market.toml")
    assert cli("solve", "market.toml", "--out", "plan")[0] == 0
    assert cli("export", "plan", "--out", "export")[0] == 0
    return tmp_path / "export", load_plan("plan/policy.json").by_period()


def test_every_format_reads_back_equal(exported):
    folder, plans = exported
    for period, plan in enumerate(plans, 1):
        expected = {
            "demand": plan.rides_per_vehicle_hour * 30 * 1.5,
            "relocations": plan.relocations_per_vehicle_hour * 30 * 1.5,
            "prices": plan.prices,
        }
        for key, table in expected.items():
            value = "price" if key == "prices" else None
            files = (
                (f"{key}.csv", value, NAMES),
                (f"{key}.xml", value, NAMES),
                (f"{key}_{period}.mtx", None, ["1", "2", "3"]),
                (f"matrices_{period}.omx", key, ["1", "2", "3"]),
            )
            for name, matrix, zones in files:
                found = open_source(folder / name, Dialect(matrix=matrix), Spellings())
                cells = found.cells[found.cells.start_min == plan.start_min]
                assert set(cells.end_min) == {plan.start_min + 90}
                assert type(found)(zones, cells).table(zones) == pytest.approx(table, abs=1e-7), (
                    name
                )


@pytest.mark.parametrize(
    "files",
    [
        ["-n", "zones.taz.xml", "-z", "demand.xml"],
        ["-n", "zone_numbers.taz.xml", "-d", "demand_1.mtx,demand_2.mtx"],
    ],
)
def test_od2trips_makes_trips_that_sumo_can_drive(exported, files):
    folder, plans = exported
    run_program("od2trips", [*files, "-o", "trips.xml"], cwd=folder)
    departures = np.array(etree.parse(folder / "trips.xml").xpath("//trip/@depart"), dtype=float)
    planned = [plan.rides_per_vehicle_hour.sum() * 45 for plan in plans]
    assert np.histogram(departures, [0, 5400, 10800])[0] == pytest.approx(planned, abs=5)
    run_program(
        "sumo", ["-n", "roads.net.xml", "-a", files[1], "-r", "trips.xml", "-e", "300"], cwd=folder
    )


def test_names_that_od2trips_cannot_write_become_numbers(small, tmp_path):
    run(
        small.replace(regions=["a & b", "<c>", "d"]),
        tmp_path / "run",
        engine="oracle",
        hours=0.2,
        report=False,
    )
    (warning,) = export(tmp_path / "run", tmp_path / "out", formats=["sumo"])["warnings"]
    assert "zone_numbers" in warning
    files = ["-n", "zone_numbers.taz.xml", "-z", "demand.xml", "-o", "trips.xml"]
    run_program("od2trips", files, cwd=tmp_path / "out")
    trips = etree.parse(tmp_path / "out" / "trips.xml").xpath("//trip")
    assert len(trips) == len(pd.read_csv(tmp_path / "run" / "rides.csv"))


def test_exported_demand_can_be_fitted_again(exported, tmp_path):
    folder, plans = exported
    summary = fit(folder / "demand.csv", tmp_path / "again")
    assert summary["trips"] == pytest.approx(
        sum(p.rides_per_vehicle_hour.sum() * 45 for p in plans)
    )
    assert set(load_market(tmp_path / "again" / "market.toml").regions) == set(NAMES)


def test_a_run_exports_what_happened_with_a_map(small, district, tmp_path):
    market = small.replace(regions=NAMES)
    summary = run(
        market, tmp_path / "run", net=district, engine="oracle", policy="adaptive", hours=0.5
    )
    export(tmp_path / "run", tmp_path / "out", formats=["CSV", "geojson"])
    totals = [
        pd.read_csv(tmp_path / "out" / f"{n}.csv").trips.sum() for n in ("demand", "relocations")
    ]
    assert totals == [summary["requests"], summary["relocations"]]
    zones = json.loads((tmp_path / "out" / "zones.geojson").read_text())["features"]
    assert [zone["properties"]["name"] for zone in zones] == NAMES
    adlershof = shapely.box(13.48, 52.40, 13.58, 52.46)
    assert all(adlershof.contains(shapely.geometry.shape(zone["geometry"])) for zone in zones)
    lines = json.loads((tmp_path / "out" / "flows.geojson").read_text())["features"]
    assert sum(line["properties"]["relocations"] for line in lines) == summary["relocations"]


@pytest.mark.parametrize(
    ("source", "out", "formats", "message"),
    [
        ("plan", "new", ["geojson"], "no projection"),
        ("plan", "new", ["shp"], "is not known"),
        ("plan", "plan", None, "would replace the result"),
        ("export", "new", None, "no rides.csv or policy.json"),
    ],
)
def test_what_cannot_be_exported_is_explained(exported, source, out, formats, message):
    with pytest.raises(InputError, match=message):
        export(source, out, formats=formats)
