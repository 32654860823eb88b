"""Whatever plain SUMO runs is driven safely: small known cases, and generated ones."""

import functools
from pathlib import Path

import pytest
import soak
from awkward_scenarios import write_scenario

import gcc_sumo
from sumo_kit.files.xml_files import read_xml

CASES = Path(__file__).parents[1] / "cases"
PLAIN = 'departSpeed="max" departLane="0"'


@functools.cache
def plan_of(config):
    return gcc_sumo.GivenPlan(gcc_sumo.Gcc().design(gcc_sumo.load_site(CASES / config)))


@pytest.mark.parametrize("control", [gcc_sumo.Gcc(), gcc_sumo.Fair()])
def test_a_fast_platoon_stays_behind_a_slow_vehicle_on_the_exit(control, tmp_path):
    site = gcc_sumo.load_site(CASES / "exit-rear-end/case.sumocfg")
    summary = gcc_sumo.run(site, control, tmp_path).summary
    assert (summary["failures"], summary["vehicles_served"]) == ([], 36)
    gap_m = summary["min_gap_m"]  # gaps are measured only up to a metre over the least
    assert gap_m is None or gap_m > 1.49
    assert summary["max_braking_m_s2"] < 3.01


@pytest.mark.parametrize(
    ("case", "served"), [("articulated-heading", 104), ("overlap-past-the-exit", 44)]
)
def test_a_long_vehicle_raises_no_false_alarm(case, served, tmp_path):
    result = gcc_sumo.run_in_place(CASES / case / "case.sumocfg", gcc_sumo.Gcc(), tmp_path)
    assert (result.failures, result.summary["vehicles_served"]) == ([], served)


@pytest.mark.parametrize("name", ["krauss", "idm", "acc", "cacc", "ballistic", "action-step"])
def test_a_slot_is_kept_under_any_model_and_stepping(name, tmp_path):
    plan = plan_of("car-following-model/krauss.sumocfg")
    config = CASES / "car-following-model" / f"{name}.sumocfg"
    summary = gcc_sumo.run_in_place(config, plan, tmp_path).summary
    assert (summary["failures"], summary["slots_revoked"], summary["short_headways"]) == ([], 0, 0)
    assert summary["crossed_on_plan"] >= 31
    assert summary["max_schedule_error_s"] < 0.05


def speeds_on(folder, lane, from_s=0):
    steps = (step for step in read_xml(folder / "fcd.xml") if float(step.get("time")) >= from_s)
    return [float(v.get("speed")) for step in steps for v in step if v.get("lane") == lane]


def test_a_speed_sign_is_obeyed(tmp_path):
    config = CASES / "speed-sign/case.sumocfg"
    assert gcc_sumo.run_in_place(config, gcc_sumo.Fair(), tmp_path, fcd=True).failures == []
    assert 4.9 < max(speeds_on(tmp_path, "W_in_0")) < 5.9


def test_a_limit_that_drops_binds_those_who_have_slots_already(street, tmp_path):
    demand = '<vType id="DEFAULT_VEHTYPE" speedDev="0"/>'
    demand += f'<flow id="f" from="left0A0" to="A0B0" end="25" period="2" {PLAIN}/>'
    config = street(demand, "--tls.set A0 -L 1", additional_files="sign.xml")
    step = '<step time="15" speed="4"/>'
    sign = f'<variableSpeedSign id="s" lanes="left0A0_0">{step}</variableSpeedSign>'
    config.with_name("sign.xml").write_text(f"<additional>{sign}</additional>")
    result = gcc_sumo.run_in_place(config, gcc_sumo.Fair(), tmp_path, fcd=True)
    assert result.failures == []
    assert result.junctions["A0"].summary["slots_revoked_because"]["speed limit"] > 0
    assert max(speeds_on(tmp_path, "left0A0_0", from_s=20)) <= 4


@pytest.mark.parametrize("control", [gcc_sumo.Fair(), gcc_sumo.Existing()], ids=lambda x: x.name)
def test_a_slow_driver_on_an_empty_road_has_no_delay_under_any_control(street, tmp_path, control):
    demand = f"""<vType id="slow" speedFactor="0.6" speedDev="0" sigma="0"/>
        <trip id="x" type="slow" depart="0" from="bottom0A0" to="A0top0" {PLAIN}/>"""
    config = street(demand, "--tls.set A0 --tls.green.time 90")
    placed = gcc_sumo.run_in_place(config, control, tmp_path / "in place")
    alone = gcc_sumo.run(gcc_sumo.load_site(config), control, tmp_path / "alone")
    for result in (placed, placed.junctions["A0"], alone):
        assert 0 <= result.summary["mean_delay_s"] < 0.2


@pytest.mark.parametrize("place", ['endPos="-15"', 'endPos="-0.5"', ""])
def test_a_stop_that_is_given_by_its_edge_is_made_even_at_the_line(street, loop, place):
    demand = f"""<trip id="x" depart="0" from="left0A0" to="A0B0" {PLAIN}>
        <stop edge="left0A0" {place} duration="5"/></trip>"""
    with loop(street(demand)) as run:
        stood = sum(run.sumo.vehicle.isStopped("x") for _ in run.steps(20))
        assert (stood, run.finish().failures) == (pytest.approx(50, abs=2), [])


def test_a_vehicle_with_a_stop_further_on_keeps_to_its_orders(street, loop):
    demand = f"""<trip id="x" depart="0" from="bottom0A0" to="A0top0" {PLAIN} speedFactor="1.2">
        <stop lane="A0top0_0" endPos="90" duration="1"/></trip>"""
    with loop(street(demand)) as run:
        result = run.finish()
    assert (result.failures, result.summary["slots_revoked"]) == ([], 0)
    assert result.summary["max_schedule_error_s"] < 0.005


@pytest.mark.parametrize("seed", [7, 13, 15, 23])
def test_generated_scenarios_are_driven_safely(seed, tmp_path):
    config = write_scenario(tmp_path, seed, 60)
    for in_place in (False, True):
        counts, faults = soak.faults_of(
            config, gcc_sumo.Fair(), tmp_path / "out", in_place=in_place
        )
        assert (counts.total() > 5, faults) == (True, [])
