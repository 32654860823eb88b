import json
import shutil
import subprocess
import sys
from dataclasses import replace
from functools import partial
from itertools import permutations

import pandas as pd
import pytest
from lxml import etree

import ridehail_sumo
from ridehail_sumo import Records, load_market
from ridehail_sumo.engines.sumo.reconcile import reconcile
from ridehail_sumo.engines.sumo.routes import Routes
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.roads.streets import copy_streets
from ridehail_sumo.inputs.roads.zones import cluster_zones
from ridehail_sumo.model.market import Roads
from ridehail_sumo.results.cross_check import sumo_warnings
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.programs import run_program
from sumo_kit.sumo.session import sumo_session

run = partial(ridehail_sumo.run, report=False)


@pytest.fixture(scope="module", params=["micro", "meso"])
def city_run(request, tmp_path_factory):
    out = tmp_path_factory.mktemp("run, with a comma")
    return out, run("grid-city", out, engine=request.param, fleet=100, hours=1)


def test_sumo_agrees_with_its_own_output(city_run):
    _, summary = city_run
    assert summary["warnings"] == summary.failures == []
    assert summary["reconciliation"]["sumo"]["fares"] == pytest.approx(summary["fares"])
    assert summary["reconciliation"]["sumo"]["rides"] == summary["completed"] > 400
    assert summary["oracle"]["requests"] == summary["requests"]
    assert 0 < summary["sumo_step_s"] < summary["wall_s"]


@pytest.mark.parametrize("engine", ["micro", "meso"])
def test_utility_is_within_3_percent_of_the_oracle(small, grid_net, tmp_path, engine):
    summary = run(
        small.replace(fleet=15), tmp_path, net=grid_net, engine=engine, hours=8, report=False
    )
    oracle = summary["oracle"]["utility_per_vehicle_hour"]
    assert summary["utility_per_vehicle_hour"] == pytest.approx(oracle, rel=0.03)


def test_reconciliation_notices_a_wrong_distance_or_ride(city_run):
    out, summary = city_run
    rides, meso = pd.read_csv(out / "rides.csv"), summary["engine"] == "meso"
    records = Records(1.0, rides, pd.DataFrame(), 100)

    def agrees(table):
        changed = replace(records, rides=table)
        return reconcile(changed, out / "tripinfo.xml", Roads(), mesoscopic=meso)["agrees"]

    assert agrees(rides)
    assert not agrees(rides.assign(ride_m=rides.ride_m * 1.05))
    assert not agrees(rides.assign(dropoff_s=rides.dropoff_s.mask(rides.rider == 0)))


def test_the_folder_opens_in_plain_sumo_and_feeds_the_oracle(city_run, tmp_path):
    out, summary = city_run
    copy = shutil.copytree(out, tmp_path / "moved")
    run_program("sumo", ["-c", "run.sumocfg", "--end", "600", "--tripinfo", "t.xml"], cwd=copy)
    assert len(etree.parse(copy / "t.xml").getroot()) > 10
    assert load_market(copy / "market.toml").roads.net == copy / "roads.net.xml"
    times = copy / "measured_times.json"
    again = run(
        copy / "market.toml",
        tmp_path / "o",
        engine="oracle",
        hours=1,
        travel_times=times,
        report=False,
    )
    assert again["mean_wait_s"] == pytest.approx(summary["mean_wait_s"], rel=0.25)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"travel_time_ratio": 1.3}, "1.30 times as long"),
        ({"teleports": 2}, "teleported 2"),
        ({"collisions": 1}, "1 collisions"),
        ({"reconciliation": {"agrees": False}}, "disagree"),
    ],
)
def test_each_doubt_is_warned_of(city_run, change, message):
    (warning,) = sumo_warnings(city_run[1] | change)
    assert message in warning


def test_a_run_too_short_for_slow_rides_does_not_call_the_roads_quick(small, grid_net, tmp_path):
    run(small, tmp_path / "a", net=grid_net, engine="meso", hours=0.01, report=False)
    market = load_market(tmp_path / "a/market.toml")
    slow = market.with_times(market.travel_time_min * 2, market.relocation_time_min)
    short, long = (
        run(slow, tmp_path / "b", engine="meso", hours=hours, report=False) for hours in (0.1, 0.4)
    )
    assert (short["travel_time_ratio"], short["completed"] > 0) == (None, True)
    assert "times as long as planned" in long["warnings"][0]
    assert long.failures == []


def test_a_blocked_road_is_reported(small, grid_net, tmp_path):
    edges = etree.parse(grid_net).xpath("//edge[not(@function)]/@id")
    blockers = "".join(
        f'<vehicle id="{edge}" depart="30" departPos="120"><route edges="{edge}"/>'
        f'<stop lane="{edge}_0" endPos="125" duration="9999"/></vehicle>'
        for edge in edges
    )
    (tmp_path / "block.rou.xml").write_text(f"<routes>{blockers}</routes>")
    options = {"net": grid_net, "background": tmp_path / "block.rou.xml", "hours": 0.5}
    summary = run(small.replace(fleet=6), tmp_path / "out", **options)
    assert summary["stuck_riders"] > 0
    assert any("have not arrived" in warning for warning in summary["warnings"])
    assert any("have not arrived" in failure for failure in summary.failures)


@pytest.mark.parametrize("engine", ["micro", "meso"])
def test_a_seed_repeats_and_background_traffic_is_no_taxi(small, grid_net, tmp_path, engine):
    options = {"net": grid_net, "engine": engine, "hours": 0.2, "background_per_hour": 600}
    for name in "ab":
        assert run(small, tmp_path / name, policy="adaptive", **options)["fleet_at_end"] == 30
    assert (tmp_path / "a/rides.csv").read_bytes() == (tmp_path / "b/rides.csv").read_bytes()
    assert (tmp_path / "a/tripinfo.xml").read_text().count('id="background.') > 80


def test_the_nearest_taxi_comes_sooner_than_the_longest_idle(small, tmp_path):
    nearest, longest = (
        run(
            small.replace(fleet=60), tmp_path, engine="meso", hours=0.5, matching=rule, report=False
        )
        for rule in ("nearest", "longest-idle")
    )
    assert nearest["mean_wait_s"] < 0.7 * longest["mean_wait_s"]


@pytest.mark.parametrize("engine", ["micro", "meso"])
@pytest.mark.parametrize("name", ["district", "bologna"])
def test_real_networks(request, name, engine, tmp_path):
    if name == "district":
        net = request.getfixturevalue("district")
    else:
        net = request.getfixturevalue("shared_data") / "junctions/bologna/joined_buslanes.net.xml"
    summary = run("grid-city", tmp_path, net=net, fleet=100, engine=engine, hours=0.5)
    assert (summary["fleet_at_end"], summary["stuck_riders"], summary["synthetic"]) == (
        100,
        0,
        True,
    )
    assert summary["reconciliation"]["agrees"]
    assert summary["completed"] > 250


@pytest.mark.parametrize("engine", ["micro", "meso"])
def test_traci_and_libsumo_give_the_same_records(small, grid_net, tmp_path, engine):
    options = {"net": grid_net, "engine": engine, "hours": 0.1}
    for traci in False, True:
        assert run(small, tmp_path / str(traci), traci=traci, **options)["completed"] > 5
    for table in "rides.csv", "relocations.csv":
        assert (tmp_path / "True" / table).read_text() == (tmp_path / "False" / table).read_text()


def test_routes_are_sumos_own(district, tmp_path, monkeypatch):
    monkeypatch.setattr("ridehail_sumo.engines.sumo.routes._MOST_TREE_ENTRIES", 50_000)
    streets = copy_streets(district, tmp_path / "a.net.xml")
    area = ServiceArea.build(streets, cluster_zones(streets, 2))
    write_config(tmp_path / "a.sumocfg", {"net-file": "a.net.xml", "mesosim": True})
    with sumo_session(tmp_path / "a.sumocfg") as sumo:
        routes = Routes(sumo, area, "DEFAULT_TAXITYPE")
        for start, end in permutations(range(0, len(area.stops), 8), 2):
            ends = area.stops[start].edge, area.stops[end].edge
            own = sumo.simulation.findRoute(*ends, "DEFAULT_TAXITYPE").edges
            assert routes.between(start, end) == list(own)


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs a virtual screen")
def test_the_window_gives_the_same_run(small, grid_net, tmp_path):
    options = {"net": str(grid_net), "fleet": 12, "hours": 0.02, "policy": "adaptive"}
    options |= {"review_s": 30, "scale": 3, "report": False}
    code = f"import ridehail_sumo as r; r.run('grid-city', 'gui', gui=True, **{options!r})"
    subprocess.run(["xvfb-run", "-a", sys.executable, "-c", code], cwd=tmp_path, check=True)
    shown = json.loads((tmp_path / "gui" / "summary.json").read_text())
    headless = run("grid-city", tmp_path / "headless", **options)
    assert shown["mean_wait_s"] == headless["mean_wait_s"] > 0
