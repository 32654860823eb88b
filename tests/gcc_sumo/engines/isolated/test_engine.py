import dataclasses

import numpy as np
import pytest
from lxml import etree

from gcc_sumo import Gcc, GivenPlan, PlanRefusedError, Webster, load_site, run
from gcc_sumo.engines.isolated import files
from gcc_sumo.inputs.sumo.network import read_junction
from sumo_kit.files.xml_files import read_xml


def west_shifted(small, seconds):
    return GivenPlan(small.plan.shifted({k: seconds for k in small.site.movements if k[0] == "W"}))


def test_four_leg_keeps_its_schedule_and_matches_the_oracle(tmp_path):
    site = load_site("four-leg", duration_s=60)
    driven = run(site, Gcc(), out=tmp_path / "sumo")
    oracle = run(site, GivenPlan(driven.timetable), engine="oracle", out=tmp_path / "oracle")
    summary = driven.summary
    assert driven.failures == []
    assert summary["vehicles_served"] == summary["vehicles_handed_back"] == len(site.arrivals)
    assert (summary["collisions"], summary["teleports"]) == (0, 0)
    assert summary["min_crossing_headway_s"] == pytest.approx(0.57, abs=0.02)
    assert summary["max_schedule_error_s"] <= 0.05
    assert summary["mean_delay_s"] <= 8
    assert summary["stopped_share"] <= 0.02
    assert driven.records.delay_s.to_numpy() == pytest.approx(oracle.records.delay_s, abs=0.05)


def test_the_records_agree_with_sumos_own_output(small, tmp_path):
    result = run(small.site, GivenPlan(small.plan), out=tmp_path, fcd=True)
    records = result.records.set_index("vehicle")
    ends = {t.get("id"): float(t.get("arrival")) for t in read_xml(tmp_path / "tripinfo.xml")}
    assert ends == pytest.approx(records.finished_s.to_dict(), abs=0.06)
    steps = read_xml(tmp_path / "fcd.xml")
    speeds = [float(v.get("speed")) for v in steps.iter("vehicle") if v.get("lane")[0] == ":"]
    assert np.median(speeds) == max(speeds) == 10
    assert np.diff([float(step.get("time")) for step in steps]) == pytest.approx(0.05)


def test_webster_is_a_real_signal_and_near_its_oracle(small, tmp_path):
    site = load_site(small.path, duration_s=200)
    driven = run(site, Webster(), out=tmp_path / "sumo")
    oracle = run(site, Webster(), out=tmp_path / "oracle", engine="oracle")
    phases = read_xml(tmp_path / "sumo/network.net.xml").iterfind("tlLogic/phase")
    assert sum(float(p.get("duration")) for p in phases) == pytest.approx(driven.summary["cycle_s"])
    assert driven.failures == []
    assert driven.summary["mean_delay_s"] == pytest.approx(oracle.summary["mean_delay_s"], rel=0.1)


def test_demand_over_capacity_queues_and_is_reported(small, tmp_path):
    result = run(load_site(small.path, scale=4, duration_s=30), GivenPlan(small.plan), out=tmp_path)
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
    assert result.summary["vehicles_queued_outside"] > 0
    assert "over capacity" in " ".join(result.summary["notes"])


def test_a_queue_that_never_drains_is_counted(small, tmp_path):
    rare = small.plan.model_copy(update={"cycle_s": 3600})
    summary = run(small.site, GivenPlan(rare), out=tmp_path, engine="oracle", force=True).summary
    assert summary["vehicles_unserved"] > 0
    assert summary["vehicles_served"] + summary["vehicles_unserved"] == len(small.site.arrivals)
    assert "too low" in " ".join(summary["notes"])


@pytest.mark.parametrize("seed", range(4, 8))
def test_random_layouts_are_driven_safely(scenarios, tmp_path, seed):
    result = run(load_site(scenarios.random(seed), duration_s=90), Gcc(), out=tmp_path)
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)


@pytest.mark.parametrize("control", [Gcc(), Webster()])
def test_trailers_and_tight_turns_keep_bodies_apart(scenarios, tmp_path, control):
    turning = {"lanes": ["right", "through"], "demand_veh_h": {"right": 700, "through": 300}}
    legs = [leg | turning for leg in scenarios.table()["legs"]]
    trailers = [{"name": "trailer", "vehicle_class": "trailer"}]
    for changes in ({"corner_radius_m": 1}, {"corner_radius_m": 12, "vehicles": trailers}):
        site = load_site(scenarios.crossroads(legs=legs, **changes), duration_s=30)
        assert run(site, control, out=tmp_path).failures == []


def test_a_shifted_plan_is_refused_and_nothing_is_written(small, tmp_path):
    with pytest.raises(PlanRefusedError):
        run(small.site, west_shifted(small, 0.3), out=tmp_path / "out")
    assert list(tmp_path.iterdir()) == []


def test_only_the_audit_catches_a_small_shift(small, tmp_path):
    result = run(small.site, west_shifted(small, 0.3), out=tmp_path, force=True)
    assert result.summary["collisions"] == 0
    assert result.summary["min_crossing_headway_s"] == pytest.approx(0.27, abs=0.05)
    assert "crossing headway" in result.failures[0]


def test_sumo_too_catches_a_large_shift(small, tmp_path):
    result = run(small.site, west_shifted(small, 1), out=tmp_path, force=True)
    assert result.summary["collisions"] > 0
    assert result.summary["body_overlaps"] > 0
    assert "collisions were found by SUMO" in " ".join(result.failures)


def test_a_teleport_fails_the_run(small, tmp_path, monkeypatch):
    write = files.write_config
    monkeypatch.setattr(
        files, "write_config", lambda path, given: write(path, given | {"time-to-teleport": 2})
    )
    assert "teleported" in " ".join(run(small.site, Webster(), out=tmp_path).failures)


def test_a_lane_length_that_differs_from_its_shape_is_driven_on_schedule(small, tmp_path):
    net = etree.fromstring(small.site.network)
    for lane in net.iterfind("edge[@function='internal']/lane"):
        lane.set("length", str(float(lane.get("length")) + 1.2))
    site = dataclasses.replace(
        small.site, network=etree.tostring(net), junction=read_junction(net, "centre")
    )
    assert run(site, Gcc(), out=tmp_path).failures == []


@pytest.mark.parametrize("engine", ["sumo", "oracle"])
def test_a_run_with_no_arrivals_has_no_delay(small, tmp_path, engine):
    site = load_site(small.path, scale=0.001, duration_s=1)
    summary = run(site, GivenPlan(small.plan), out=tmp_path, engine=engine).summary
    assert (summary["vehicles_demanded"], summary["mean_delay_s"]) == (0, None)
