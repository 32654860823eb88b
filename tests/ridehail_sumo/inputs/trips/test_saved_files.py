"""Files as people and spreadsheets save them, and names that look like markup or formulas."""

import shutil
from pathlib import Path

import pandas as pd
import pytest
from lxml import etree

from ridehail_sumo import InputError, export, solve
from ridehail_sumo.tasks.solve import write_solution

STORED = Path(__file__).parents[2] / "stored" / "v1"
CELLS = "origin,destination,trips\nCentre,Port,5\nPort,Centre,3\nCentre,Centre,1\nCENTRE.,Port,2\n"


def test_spellings_of_a_zone_are_joined_aloud_unless_both_are_listed(fitted, tmp_path):
    market, summary = fitted(CELLS)
    assert market.potential_demand_per_hour[0, 1] / market.potential_demand_per_hour[0, 0] == 7
    assert any("'CENTRE.' is 'Centre'" in line for line in summary["assumptions"])
    (tmp_path / "zones.csv").write_text("id\nCentre\nCENTRE.\nPORT\n")
    market, _ = fitted(CELLS, zone_lookup=tmp_path / "zones.csv")
    assert set(market.regions) == {"Centre", "CENTRE.", "PORT"}


def test_a_square_with_decimal_commas_a_gap_and_a_starred_title(fitted):
    market, summary = fitted(f"{'* ' * 60}\nzone;a;b;c\na;1,5;2,5;3,5\nb;4,5;5,5;6,5\nc;;1,0;2,0\n")
    assert (market.regions, summary["trips"]) == (("a", "b", "c"), 27)
    assert "Cells that are blank or hold an error have no trips: 1." in summary["assumptions"]


def test_a_missing_fare_is_said(fitted):
    rows = "".join(f"a,b,2024-05-06 07:{m}0:00,{fare}\n" for m, fare in enumerate([8, "n/a", 9]))
    _, summary = fitted(f"origin,destination,start,fare\n{rows}")
    assert "Trips with no readable fare are like the others: 1." in summary["assumptions"]
    assert sum("no readable fare" in sentence for sentence in summary["assumptions"]) == 1


def test_records_that_a_spreadsheet_saved_again_export_alike_and_damaged_ones_not(tmp_path):
    def exported(table, **dialect):
        table.to_csv(copy / "rides.csv", index=False, **dialect)
        export(copy, tmp_path / "out", formats=["csv"])
        return (tmp_path / "out/prices.csv").read_text()

    copy, rides = shutil.copytree(STORED, tmp_path / "run"), pd.read_csv(STORED / "rides.csv")
    rides["price"] += 0.25
    assert exported(rides, sep=";", decimal=",", encoding="utf-16") == exported(rides)
    with pytest.raises(InputError, match=r"rides\.csv: it has 10 rows of 24"):
        exported(rides[:10])
    with pytest.raises(InputError, match="line 2: 'mars' is no origin"):
        exported(rides.assign(origin="mars"))


def test_names_stay_text_from_a_plan_through_export_and_back(small, fitted, tmp_path):
    names = ("<b>", "=1+1", "a&b")
    market = small.replace(regions=names, name="=cmd")
    write_solution("small", market, solve(market), tmp_path / "plan")
    export(tmp_path / "plan", tmp_path / "out")
    assert etree.parse(tmp_path / "out/zones.taz.xml").xpath("//taz/@id") == list(names)
    assert fitted(tmp_path / "out/demand.csv")[0].regions == names
    tables = list(tmp_path.rglob("*.csv"))
    assert len(tables) > 5
    for table in tables:
        assert not pd.read_csv(table, dtype=str).stack().str.startswith("=").any(), table
