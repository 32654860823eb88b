"""Corridors and grids: coordination, reserve capacity, and overload."""

import itertools
import json

import pytest
from street_networks import Street, write_arterial, write_grid, write_streets

import gcc_sumo
from gcc_sumo.engines.in_place import region_controller
from gcc_sumo.inputs.network_presets import FOLDER
from gcc_sumo.inputs.sumo.journeys import read_journeys
from gcc_sumo.planning.bounds import reserve_capacity_bound
from gcc_sumo.tasks.coordinate import coordinated
from gcc_sumo.tasks.design_in_place import config_in_place, design_junctions
from sumo_kit.files.xml_files import element, read_xml, write_config, write_xml
from sumo_kit.sumo.session import sumo_session

QUICK = {"junction_ids": "all", "junction_check": False}


def designed(config, control):
    return design_junctions(config_in_place(config), control, "all", profile=None, human_types=())


@pytest.fixture(scope="module")
def corridor(tmp_path_factory):
    """Three junctions, 150 m apart, at which hardly anybody turns."""
    folder = tmp_path_factory.mktemp("corridor") / "corridor"
    write_streets(folder, (150, 150), (), Street(1, 700, 1e-4), Street(1, 400, 1e-4))
    return folder / "corridor.sumocfg"


def test_the_presets_are_current(tmp_path):
    write_arterial(tmp_path / "arterial")
    write_grid(tmp_path / "grid")
    made = list(tmp_path.glob("*/*"))
    assert len(made) == 6
    for path in made:
        assert path.read_text() == (FOLDER / path.relative_to(tmp_path)).read_text()


def test_coordination_is_the_default_and_cuts_time_loss(corridor, cli, open_report, tmp_path):
    run = ("run", corridor, "--in-place", "--junction", "all", "--duration", 90)
    together = cli(*run, "--no-junction-check", out=tmp_path / "together")
    alone = cli(*run, "--no-junction-check", "--no-coordination")
    assert (together.status, alone.status, alone.summary["coordinated"]) == (0, 0, [])
    (group,) = together.summary["coordinated"]
    assert {own["cycle_s"] for own in together.summary["junctions"]} == {group["cycle_s"]}
    assert group["junctions"] == ["B1", "C1", "D1"]
    assert together.summary["mean_time_loss_s"] < 0.85 * alone.summary["mean_time_loss_s"]
    text = open_report(together.out).inner_text("body")
    assert "B1 → C1 → D1" in text
    assert "D1 → C1 → B1" in text


def test_design_writes_checked_plans_and_the_bound_of_the_worst_junction(corridor, tmp_path):
    result = gcc_sumo.design_network(corridor, gcc_sumo.Gcc(), tmp_path)
    bounds = {key: reserve_capacity_bound(own.site) for key, own in result.junctions.items()}
    assert result.summary["reserve_capacity_bound"] == pytest.approx(min(bounds.values()))
    assert result.summary["critical_junction"] == min(bounds, key=bounds.get)
    assert 1 < result.summary["reserve_capacity"] < result.summary["reserve_capacity_bound"]
    for own in result.summary["junctions"]:
        plan = gcc_sumo.load_plan(tmp_path / own["folder"] / "plan.json")
        assert gcc_sumo.check_plan(plan, result.junctions[own["junction"]].site) == []
        assert plan.cycle_s == result.summary["cycle_s"]


def test_lane_choice_raises_the_bound_and_journeys_have_the_blocks_times():
    design = coordinated(designed("arterial", gcc_sumo.Fair()))
    fixed = min(reserve_capacity_bound(own.zone.site) for own in design.junctions)
    assert fixed < design.together["reserve_capacity_bound"] < 1.5 * fixed
    journeys = read_journeys(design.scenario.demand, [own.zone for own in design.junctions])
    east = next(x for x in journeys if [c.junction[0] for c in x.crossings] == list("BCDEF"))
    for crossing, block_m in zip(east.crossings[1:], (220, 300, 180, 260), strict=True):
        assert block_m - 20 < crossing.link_m < block_m
        assert crossing.link_s == pytest.approx(crossing.link_m / 13.89)


class Untuned(gcc_sumo.TunedSignal):
    def tune(self, site, simulate):
        return self.design(site)


def test_signals_get_one_cycle_and_offsets_that_sumo_runs(corridor, tmp_path):
    together, alone = (
        gcc_sumo.run_in_place(
            corridor, Untuned(coordination=on), tmp_path / str(on), duration_s=120, **QUICK
        ).summary
        for on in (True, False)
    )
    assert together["mean_time_loss_s"] < 0.9 * alone["mean_time_loss_s"]
    logics = read_xml(tmp_path / "True/signals.add.xml")
    assert len({round(sum(float(p.get("duration")) for p in x), 1) for x in logics}) == 1
    stored = json.loads((tmp_path / "True/junction-2/signal.json").read_text())
    assert float(logics[1].get("offset")) == stored["offset_s"]


@pytest.fixture
def ring(tmp_path):
    """Four streets feed one block, round which everybody drives: it locks once it is full."""
    street = Street(1, 1, 0.1)
    write_streets(folder := tmp_path / "ring", [76], [76], street, street)
    corners, routes = ["B1", "B2", "C2", "C1"], element("routes")
    for k, outside in enumerate(["B0", "A2", "C3", "D1"]):
        nodes = [outside, *(corners * 2)[k : k + 4], ["D1", "B0", "A2", "C3"][k]]
        flow = element("flow", routes, id=outside, begin=0, end=28, period=2, departSpeed="max")
        element("route", flow, edges=" ".join(a + b for a, b in itertools.pairwise(nodes)))
    write_xml(folder / "ring.rou.xml", routes)
    files = {"net-file": "ring.net.xml", "route-files": "ring.rou.xml", "step-length": 0.2}
    write_config(folder / "ring.sumocfg", files)
    return folder / "ring.sumocfg"


def left_after(config, seconds):
    """Return the speeds of the vehicles that are still on the road."""
    with sumo_session(config) as sumo:
        gcc_sumo.attach(sumo, "all", gcc_sumo.Fair())
        while sumo.simulation.getMinExpectedNumber() and sumo.simulation.getTime() < seconds:
            sumo.simulationStep()
        return list(map(sumo.vehicle.getSpeed, sumo.vehicle.getIDList()))


def test_an_overloaded_ring_drains_and_locks_without_the_gates(ring, monkeypatch):
    assert left_after(ring, 250) == []
    monkeypatch.setattr(region_controller, "closes_ring", lambda *_: False)
    assert max(left_after(ring, 130)) < 0.01
