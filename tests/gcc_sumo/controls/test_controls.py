import numpy as np
import pytest

from gcc_sumo import (
    Actuated,
    Batch,
    Fair,
    Gcc,
    GccAdaptive,
    GccFromSignal,
    GivenPlan,
    InputError,
    PlanRefusedError,
    Rhythmic,
    check_plan,
    load_site,
    read_plan,
    run,
)
from gcc_sumo.controls.base import Designed
from gcc_sumo.planning.reservations.adaptive import AdaptiveOrder
from sumo_kit.files.xml_files import read_xml


def oracle(site, control, tmp_path):
    return run(site, control, engine="oracle", out=tmp_path / "oracle")


def adaptive_from(site, plan):
    return Designed("gcc-adaptive", AdaptiveOrder(site, plan, lambda *_: plan))


@pytest.fixture(scope="module")
def tee(scenarios):
    """A small T, whose plans take little time to design."""
    legs = [
        {"name": "W", "bearing_deg": 270, "lanes": ["through"], "demand_veh_h": {"through": 2000}},
        {"name": "E", "bearing_deg": 90, "lanes": ["through"], "demand_veh_h": {"through": 600}},
        {"name": "S", "bearing_deg": 180, "lanes": ["left"], "demand_veh_h": {"left": 500}},
    ]
    return lambda **changes: scenarios.crossroads(legs=legs, **changes)


@pytest.mark.parametrize("control", [Fair(), Batch(), GccFromSignal(), Rhythmic()], ids=str)
def test_a_rival_passes_the_audit_and_agrees_with_its_oracle(small, tmp_path, control):
    driven = run(small.site, control, out=tmp_path / "sumo")
    again = GivenPlan(driven.timetable) if driven.timetable else control
    expected = oracle(driven.site, again, tmp_path).summary["mean_delay_s"]
    assert (driven.failures, driven.summary["vehicles_unserved"]) == ([], 0)
    assert driven.summary["mean_delay_s"] == pytest.approx(expected, abs=0.05)
    assert driven.site.arrivals == small.site.arrivals
    if control == Rhythmic():
        assert 2 * 1.02 <= driven.summary["cycle_s"] < 2.6
        assert all(len(s.windows_s) == 1 and not s.holds for s in driven.timetable.streams)


@pytest.mark.parametrize("seed", [0])
def test_reservations_stay_safe_with_shared_lanes_buses_and_overload(scenarios, tmp_path, seed):
    plan = Gcc().design(load_site(path := scenarios.random(seed)))
    site = load_site(path, scale=4, duration_s=40)
    for control in (Batch(batch_size=32), adaptive_from(site, plan)):
        result = run(site, control, out=tmp_path)
        assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)


def test_fair_never_delays_a_vehicle_for_a_later_one(small, tmp_path):
    longer = oracle(load_site(small.path, duration_s=80), Fair(), tmp_path).records.slot_s
    shorter = oracle(small.site, Fair(), tmp_path).records.slot_s
    assert list(shorter) == list(longer[: len(shorter)])


def test_batches_carry_what_fair_cannot(small, tmp_path):
    site = load_site(small.path, scale=1.6, duration_s=300)
    fair, batch = (oracle(site, c, tmp_path).summary["mean_delay_s"] for c in (Fair(), Batch()))
    assert batch < fair / 2


def test_actuated_is_sumos_and_ends_greens_early(tee, tmp_path):
    site = load_site(tee(), duration_s=200)
    long = run(site, Actuated(max_green=4), out=tmp_path)
    assert read_xml(tmp_path / "network.net.xml").find("tlLogic").get("type") == "actuated"
    never = run(site, Actuated(max_green=4, max_gap_s=20), out=tmp_path)
    assert long.failures == []
    assert long.summary["mean_delay_s"] < never.summary["mean_delay_s"]
    with pytest.raises(InputError, match="no model of actuated"):
        oracle(site, Actuated(), tmp_path)


def test_adaptive_changes_plan_for_rain_and_back_in_sumo(tee, tmp_path):
    rain = {"at_s": 30, "following_headway_s": 0.4, "crossing_headway_s": 1.2}
    dry = {"at_s": 70, "following_headway_s": 0.1, "crossing_headway_s": 0.57}
    site = load_site(tee(changes=[rain, dry]), duration_s=100)
    result = run(site, GccAdaptive(), out=tmp_path)
    assert result.failures == []
    assert [change["because"] for change in result.summary["plan_changes"]] == ["headways"] * 2
    assert check_plan(read_plan(tmp_path / "plan-2.json"), site.at_longest_headways()) == []
    busy = result.records[result.records.movement.str.startswith("W")]
    wet = busy.arrival_s.between(30, 70)
    assert np.diff(busy.crossed_s[wet]).min() >= 0.85 - 0.01
    assert np.diff(busy.crossed_s[busy.arrival_s > 70]).min() < 0.8


def test_a_later_plan_is_checked_like_the_first(tee, tmp_path):
    site = load_site(tee(changes=[{"at_s": 20, "crossing_headway_s": 2}]), duration_s=40)
    with pytest.raises(PlanRefusedError, match="less than 2 s apart"):
        oracle(site, adaptive_from(site, Gcc().design(site)), tmp_path)


def test_a_fixed_control_keeps_the_longest_headways_throughout(tee, tmp_path):
    site = load_site(tee(changes=[{"at_s": 20, "crossing_headway_s": 1.2}]), duration_s=40)
    summary = run(site, Gcc(), out=tmp_path).summary
    assert summary["min_crossing_headway_s"] >= 1.2 - 0.02
    assert "longest headways" in summary["notes"][0]


def test_the_audit_catches_a_plan_that_ignores_the_rain(tee, tmp_path):
    site = load_site(tee(changes=[{"at_s": 20, "crossing_headway_s": 2}]), duration_s=60)
    result = run(site, Designed("dry", Gcc().design(site)), out=tmp_path)
    assert "s, not 2 s" in result.failures[0]


def test_adaptive_plans_again_when_a_shift_of_demand_brings_a_crowd(tee, tmp_path):
    shift = {"at_s": 100, "demand_factor": {"w": 1.5, "S": 9}}
    shifted = oracle(load_site(tee(changes=[shift]), duration_s=400), GccAdaptive(), tmp_path)
    assert shifted.summary["plan_changes"][0]["because"] == "demand"
    assert read_plan(tmp_path / "oracle" / "plan-2.json") != shifted.timetable
    steady = oracle(load_site(tee(), duration_s=1800), GccAdaptive(), tmp_path)
    assert steady.summary["plan_changes"] == []
