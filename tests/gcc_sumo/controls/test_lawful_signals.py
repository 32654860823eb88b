"""Every rival signal keeps the law wherever people drive or walk."""

import dataclasses
from pathlib import Path

import pytest

import gcc_sumo
from gcc_sumo import Actuated, MaxPressure, SignalRules, TunedSignal, Webster, load_site, run
from gcc_sumo.controls.base import Designed, prepared
from gcc_sumo.model.signal_limits import SignalTimes
from gcc_sumo.planning.signals import tuning
from gcc_sumo.results.stored_site import read_site
from sumo_kit.files.xml_files import read_xml, write_config

CASES = Path(__file__).parents[1] / "cases"
ONE_LANE = Path(__file__).parents[3] / "networks" / "gcc" / "one-lane.toml"


@pytest.fixture(scope="module")
def crossroads(scenarios):
    return scenarios.crossroads(profile="cautious")


def designed(site, control):
    site = prepared(site, control)
    return site, control.design(site)


def turns(site, stage):
    ways = site.junction.movements
    return {f"{x.entry.edge[0]}{x.turn}" for x in ways.values() if x.entry.id in stage.lanes}


def assert_lawful(summary):
    assert (summary["failures"], summary["signal_violation_details"]) == ([], [])
    assert summary["signal_limits"]["yellow_s"][0] >= 3


@pytest.mark.parametrize("control", [Webster(), Actuated(), MaxPressure()], ids=lambda x: x.name)
def test_with_people_at_the_wheel_a_generated_junction_has_lawful_arrows(
    crossroads, control, tmp_path
):
    site, program = designed(
        load_site(crossroads, scale=0.15, duration_s=60, automated_share=0.5), control
    )
    assert_lawful(run(site, Designed(control.name, program), tmp_path).summary)
    shown = [turns(site, stage) for stage in program.stages]
    assert all(x in shown for x in ({"Nl", "Sl"}, {"El", "Wl"}))
    assert not program.has_permitted_turns(site)


def test_without_people_a_signal_keeps_its_short_times(crossroads, tmp_path):
    assert (
        run(load_site(crossroads, scale=0.1, duration_s=40), Webster(), tmp_path).summary[
            "signal_violations"
        ]
        > 0
    )


def test_tuning_tries_only_lawful_greens(crossroads):
    site, tried = prepared(load_site(crossroads, automated_share=0), TunedSignal()), []

    def simulate(sample, program):
        tried.append(program)
        return program.cycle_s

    TunedSignal().tune(site, simulate)
    assert min(stage.green_s for program in tried for stage in program.stages) == 5
    assert min(x.green_s for p in tried for x in p.stages if "Ns" in turns(site, x)) == 7


def test_every_green_of_a_tuned_actuated_signal_can_be_extended(crossroads):
    site = prepared(load_site(crossroads, scale=0.02, automated_share=0), Actuated())
    stages = Actuated().tune(site, lambda sample, program: 1).stages
    assert all(x.green_s >= 2 * x.least_green_s for x in stages)


def test_shared_lanes_have_permitted_turns_unless_only_protected_ones_may_go():
    rules = SignalRules(protected_only=True)
    site, usual = designed(load_site(ONE_LANE, automated_share=0), Webster())
    _, split = designed(load_site(ONE_LANE, automated_share=0, signal_rules=rules), Webster())
    assert ([len(x.lanes) for x in usual.stages], usual.has_permitted_turns(site)) == ([2, 2], True)
    assert ([len(x.lanes) for x in split.stages], split.has_permitted_turns(site)) == (
        [1] * 4,
        False,
    )


def test_among_five_legs_no_two_roads_that_cross_have_green_together():
    _, program = designed(load_site("five-leg", automated_share=0, duration_s=10), Webster())
    for stage in program.stages:
        assert all(program.heads[k].foes.isdisjoint(stage.greens) for k in stage.greens)
    assert len(program.stages) == 5


def test_a_flag_replaces_a_default_but_shortens_no_time_of_the_users():
    defaults = SignalTimes(green_s=7, yellow_s=4, clearance_s=2)
    rules = SignalRules(min_green_s=4, yellow_s=3.5, all_red_s=0)
    assert rules.limits(defaults, []) == SignalTimes(green_s=4, yellow_s=3.5, clearance_s=0)
    stated = SignalTimes(green_s=10, yellow_s=3, clearance_s=1)
    assert rules.limits(defaults, [stated]) == SignalTimes(green_s=10, yellow_s=3.5, clearance_s=1)


def test_the_flags_time_the_signal_and_are_stored(cli, crossroads, tmp_path):
    flags = "--control webster --scale 0.1 --duration 40 --min-green 9 --yellow 4.5 --all-red 2.5"
    summary = cli("run", crossroads, *flags.split()).summary
    assert_lawful(summary)
    limits = {"min_green_s": [9, 9], "yellow_s": [4.5, 4.5], "all_red_s": [2.5, 2.5]}
    assert summary["signal_limits"] == limits
    phases = read_xml(tmp_path / "out" / "network.net.xml").iterfind("tlLogic/phase")
    assert [x.get("duration") for x in phases][1:3] == ["4.5", "2.5"]
    assert read_site(tmp_path / "out").signal_rules.min_green_s == 9


@pytest.mark.parametrize(
    ("control", "step_s"), [(Webster(), 1), (Actuated(max_gap_s=3), 0.5), (MaxPressure(), 0.5)]
)
def test_in_place_all_cross_lawfully_and_cyclists_do_not_lock(
    control, step_s, tmp_path, monkeypatch
):
    monkeypatch.setattr(tuning, "_MOST_TRIALS", 0)
    folder, walk = CASES / "cyclist-left-turn-lock", '<walk from="EA" to="AW" arrivalPos="5"/>'
    person = f'<routes><person id="p" depart="0" departPos="-9">{walk}</person></routes>'
    (walks := tmp_path / "walks.rou.xml").write_text(person)
    files = {"n": folder / "case.net.xml", "r": f"{folder / 'case.rou.xml'},{walks}", "end": 30}
    write_config(case := tmp_path / "case.sumocfg", files)
    options = {"junction_ids": "A", "step_length_s": step_s}
    summary = gcc_sumo.run_in_place(case, control, tmp_path / "out", **options).summary
    assert (summary["signal_violation_details"], summary["teleports"]) == ([], 0)
    trips = read_xml(tmp_path / "out" / "tripinfo.xml").iter("walk", "tripinfo")
    assert [float(x.get("arrival")) > 0 for x in trips] == [True] * 14


def test_only_the_permitted_turns_that_would_wait_in_each_others_way_are_protected():
    site = load_site(CASES / "cyclist-left-turn-lock" / "case.sumocfg", junction_id="A")
    site = dataclasses.replace(site, inputs={**site.inputs, "other_road_users": True})
    stages = Webster().design(site).stages
    cyclists, others = (8, 21), (2, 5, 12, 15, 18, 25)
    assert all(x.greens.get(k) != "g" for x in stages for k in cyclists)
    assert not any(x.greens.keys() >= {*cyclists} for x in stages)
    assert all(any(x.greens.get(k) == "g" for x in stages) for k in others)


def test_a_synchro_file_is_retimed_on_its_own_phases_and_limits(shared_data, tmp_path, monkeypatch):
    monkeypatch.setattr(tuning, "_MOST_TRIALS", 2)
    monkeypatch.setattr(tuning, "_SAMPLE_VEHICLES", 0)
    path = shared_data / "counts/bullhead_utdf.csv"
    site = load_site(path, junction_id="75", duration_s=80)
    assert_lawful(run(site, TunedSignal(drivers="own"), tmp_path / "run").summary)
    gcc_sumo.export(tmp_path / "run", tmp_path / "utdf", format="utdf")
    old, new = (
        gcc_sumo.read_counts(x, intersection="75").signal
        for x in (path, next((tmp_path / "utdf").glob("*.csv")))
    )
    assert new.cycle_s != old.cycle_s
    assert [x.model_copy(update={"green_s": 0}) for x in new.phases] == [
        x.model_copy(update={"green_s": 0}) for x in old.phases
    ]
    assert all(a.green_s >= b.least_green_s for a, b in zip(new.phases, old.phases, strict=True))
    assert [x.least_green_s for x in new.phases if x.number in (4, 8)] == [18, 18]
