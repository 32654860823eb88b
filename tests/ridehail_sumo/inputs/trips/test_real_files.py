import json
from pathlib import Path

import pytest

from ridehail_sumo import load_market


@pytest.mark.parametrize(
    ("name", "trips"),
    [
        ("nyc_tlc_2019_03.csv", 6386),
        ("nyc_points_20k.csv", 19979),
        ("brooklyn_od_by_minute.json", 1054),
        ("SiouxFalls.omx", 360600),
    ],
)
def test_a_real_file_goes_from_fit_to_a_run(cli, shared_data, name, trips):
    folder = shared_data / "trips"
    lookup = ["--zone-lookup", folder / "nyc_tlc_zones.csv"] if "tlc" in name else []
    code, printed = cli("fit", folder / name, *lookup, "--out", "fit")
    assert (code, "Assumed:" in printed) == (0, True)
    assert json.loads(Path("fit/summary.json").read_text())["trips"] == pytest.approx(trips)
    hours = 2 if "tlc" in name else 0.12 if "omx" in name else 0.25
    assert cli("run", "fit/market.toml", "--engine", "meso", "--hours", hours, "--out", "r")[0] == 0
    summary = json.loads(Path("r/summary.json").read_text())
    assert summary["completed"] > 0
    assert summary["reconciliation"]["agrees"]


def test_zones_merge_into_boroughs(cli, shared_data):
    folder = shared_data / "trips"
    lookup = "--zone-lookup", folder / "nyc_tlc_zones.csv", "--group-by", "Borough"
    assert cli("fit", folder / "nyc_tlc_2019_03.csv", *lookup, "--out", "fit")[0] == 0
    assert {"Brooklyn", "Manhattan", "Queens"} < set(load_market("fit/market.toml").regions)


def test_records_without_places_are_refused(cli, shared_data):
    code, printed = cli("fit", shared_data / "trips" / "no_locations.csv", "--out", "fit")
    assert (code, Path("fit").exists()) == (2, False)
    assert "no column for origin and destination" in printed
