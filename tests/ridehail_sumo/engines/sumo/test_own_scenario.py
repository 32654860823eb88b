"""A fleet in the user's own traffic, on the user's own clock."""

import json
from functools import partial
from pathlib import Path

import numpy as np
import pytest
from lxml import etree

import ridehail_sumo
from ridehail_sumo import InputError, compare, load_market
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.programs import run_program

run = partial(ridehail_sumo.run, report=False)
FLOWS = """<routes>
<flow id="f" begin="16:00:00" end="17:00:00" number="360" from="A0B0" to="C3D3"/></routes>"""
SIGNAL = """<additional><tlLogic id="B1" programID="mine" type="static" offset="0">
<phase duration="77" state="GGggrrrrGGggrrrr"/><phase duration="11" state="rrrrGGggrrrrGGgg"/>
</tlLogic><timedEvent type="SaveTLSStates" source="B1" dest="signal.xml"/></additional>"""


def departures(folder, prefix="f"):
    trips = etree.parse(folder / "tripinfo.xml").iter("tripinfo")
    return np.array([float(t.get("depart")) for t in trips if t.get("id").startswith(prefix)])


@pytest.fixture(scope="module")
def scenario(tmp_path_factory):
    folder = tmp_path_factory.mktemp("scenario")
    grid = "--grid", "--grid.number", "4", "--grid.length", "150", "--tls.set", "B1"
    run_program("netgenerate", [*grid, "-o", "n.net.xml"], cwd=folder)
    (folder / "f.rou.xml").write_text(FLOWS)
    (folder / "s.add.xml").write_text(SIGNAL)

    def write(**options):
        files = {
            "net-file": "n.net.xml",
            "route-files": "f.rou.xml",
            "additional-files": "s.add.xml",
        }
        write_config(folder / "town.sumo.cfg", files | {"tripinfo-output": "theirs.xml"} | options)
        return folder / "town.sumo.cfg"

    return write


@pytest.mark.parametrize("engine", ["micro", "meso"])
def test_a_scenario_keeps_its_traffic_signals_and_clock(small, scenario, tmp_path, engine):
    config = scenario(begin=57600, end=61200, scale=2, **{"step-length": 0.5})
    result = run(small.with_fleet(12), tmp_path, sumocfg=config, engine=engine, hours=0.15)
    assert (result["start"], result["fleet_at_end"], result["sound"]) == ("16:00", 12, True)
    assert result["completed"] > 10
    assert len(departures(tmp_path)) == pytest.approx(108, abs=4)
    assert 'programID="mine"' in next(tmp_path.rglob("signal.xml")).read_text()
    assert not {"theirs.xml", "signal.xml"} & {path.name for path in config.parent.iterdir()}
    run_program("sumo", ["-c", "run.sumocfg", "--end", "57660"], cwd=tmp_path)
    again = run(tmp_path / "market.toml", tmp_path / "again", engine=engine, hours=0.15)
    assert again["reward"] == result["reward"]


def test_sumo_greedy_refuses_a_scenario_that_would_scale_its_taxis(small, scenario, tmp_path):
    with pytest.raises(InputError, match="SUMO would scale the taxis"):
        run(small, tmp_path, sumocfg=scenario(scale=2), policy="sumo-greedy", hours=0.1)


def test_a_later_start_finds_the_roads_in_use(small, scenario, tmp_path):
    options = {"sumocfg": scenario(), "start": "16:30", "engine": "meso", "hours": 1}
    result = run(small.with_fleet(5), tmp_path, **options)
    assert departures(tmp_path).min() == 58500
    assert departures(tmp_path, "ridehail").min() >= 59400
    assert any("ends on empty roads" in warning for warning in result["warnings"])


def test_compare_takes_a_scenario(small, scenario, tmp_path):
    options = {"sumocfg": scenario(), "engine": "meso", "hours": 0.05, "seeds": 1, "jobs": 1}
    assert compare(small, tmp_path, policies=["none"], **options).failures == []
    assert departures(tmp_path / "runs/none/fleet-30/seed-0").min() == 57600


def test_the_fleet_meets_an_evenings_route_file(cases, tmp_path):
    case = cases / "background-clock"
    roads = {"net": case / "town.net.xml", "fleet": 20, "engine": "meso", "hours": 0.5}
    busy = run("grid-city", tmp_path / "busy", background=case / "evening.rou.xml", **roads)
    loaded = etree.parse(tmp_path / "busy/statistics.xml").find("vehicles").get("loaded")
    assert int(loaded) - len(departures(tmp_path / "busy", "ridehail")) == pytest.approx(
        1200, abs=25
    )
    assert busy["served"] < 0.8 * run("grid-city", tmp_path / "free", **roads)["served"]
    assert busy["shortfall"]["cause"] in ("congestion", "long drives to the pick-up")


@pytest.mark.parametrize(
    ("config", "options", "message"),
    [
        ({}, {"start": "07:00"}, "departs from 16:00 .* would never meet it"),
        ({"begin": 57600}, {"start": "15:00"}, "it runs from 16:00"),
        ({"begin": 70000}, {}, "would never meet it"),
        ({"step-length": 2}, {}, "divides one second"),
        ({"route-files": "gone.xml"}, {}, r"town\.sumo\.cfg: route-files names"),
        ({}, {"net": "n.net.xml"}, "Leave out --net"),
        ({}, {"start": "noon"}, "a time of day"),
    ],
)
def test_a_scenario_that_cannot_be_met_is_refused(
    small, scenario, tmp_path, config, options, message
):
    with pytest.raises(InputError, match=message):
        run(small, tmp_path, sumocfg=scenario(**config), **options)


def test_start_picks_the_markets_hours(small, tmp_path):
    periods = [{"start_min": 480 * k, "demand_factor": k + 1} for k in (1, 2)]
    day, quick = small.replace(start="00:00", periods=periods), {"engine": "oracle", "hours": 0.1}
    run(day, tmp_path, start="20:00", **quick)
    spans = load_market(tmp_path / "market.toml").spans()
    found = [(start / 3600, part.potential_demand_per_hour[0, 0] / 30) for start, _, part in spans]
    assert found == [(0, 3), (4, 1), (12, 2), (20, 3)]
    with pytest.raises(InputError, match="has demand for 00:00 to 16:00"):
        run(day.replace(periods=periods[:1]), tmp_path, start="20:00", **quick)
    morning = small.replace(start="07:00", fitted_to={"hours": 2})
    assert "that from 07:00 on" in run(morning, tmp_path, start="20:00", **quick)["warnings"][0]


def test_one_command_takes_bologna_to_a_report(cli, shared_data):
    net = shared_data / "junctions/bologna/joined_buslanes.net.xml"
    traffic = {"start": "16:00", "background_per_hour": 2000}
    run("grid-city", "made", net=net, fleet=4, engine="meso", hours=0.2, **traffic)
    files = {"net-file": net, "route-files": "made/background.rou.xml"}
    write_config(Path("b.sumocfg"), files | {"begin": 57600})
    flags = "--sumocfg", "b.sumocfg", "--fleet", 30, "--hours", 0.2, "--out", "r"
    assert cli("run", "grid-city", *flags)[0] == 0
    assert len(departures(Path("r"), "background")) > 300
    assert json.loads(Path("r/summary.json").read_text())["reconciliation"]["agrees"]
    assert "16:00 to 16:12" in Path("r/report.html").read_text()
