import dataclasses
from pathlib import Path

import pytest

from gcc_sumo import (
    Existing,
    InputError,
    MaxPressure,
    TunedSignal,
    Webster,
    load_site,
    run,
)
from gcc_sumo.controls.base import Designed
from gcc_sumo.engines.common import signal_logic
from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.engines.isolated import files
from gcc_sumo.inputs.sumo.right_of_way import gives_way
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.prediction import reserve_capacity
from gcc_sumo.planning.signals import tuning
from gcc_sumo.planning.signals.schemes import with_permitted_turns
from gcc_sumo.planning.signals.webster import Scheme, Stage, signal_program
from sumo_kit.files.xml_files import read_xml
from sumo_kit.sumo.programs import run_program

ONE_LANE = Path(__file__).parents[3] / "networks" / "gcc" / "one-lane.toml"
SHARED_LANES = Path(__file__).parents[1] / "cases" / "shared-lanes" / "shared.sumocfg"


def test_tuning_in_sumo_finds_permitted_turns_and_halves_websters_delay(tmp_path, monkeypatch):
    monkeypatch.setattr(tuning, "_SAMPLE_VEHICLES", 100)
    site = load_site(ONE_LANE, duration_s=200)
    tuned, webster = (run(site, c, tmp_path / c.name) for c in (TunedSignal(), Webster()))
    assert (tuned.failures, tuned.summary["vehicles_unserved"]) == ([], 0)
    assert tuned.summary["mean_delay_s"] < webster.summary["mean_delay_s"] / 2
    assert 0.2 < tuned.summary["stopped_share"] < webster.summary["stopped_share"] <= 1
    assert tuned.summary["reserve_capacity"] is None
    assert [len(stage.lanes) for stage in tuned.timetable.stages] == [2, 2]
    net = read_xml(tmp_path / "tuned-signal" / "network.net.xml")
    assert "g" in net.find("tlLogic/phase").get("state")
    assert net.find("junction[@type='internal']") is not None


def test_a_signal_is_never_tuned_on_the_arrivals_that_judge_it():
    site, seen = load_site(SHARED_LANES), []

    def simulate(sample, program):
        seen.append(sample.arrivals)
        return abs(program.cycle_s - 50)

    assert TunedSignal().tune(site, simulate).cycle_s == pytest.approx(50, abs=1.5)
    assert TunedSignal(max_cycle_s=40).tune(site, simulate).cycle_s <= 40
    assert {a.time_s for a in site.arrivals}.isdisjoint(a.time_s for a in seen[0][1:])


def test_the_oracle_tunes_protected_stages_and_says_so(small, tmp_path):
    site = load_site(small.path, scale=1.5, duration_s=600)
    tuned, webster = (run(site, c, tmp_path, engine="oracle") for c in (TunedSignal(), Webster()))
    assert tuned.summary["mean_delay_s"] < webster.summary["mean_delay_s"]
    assert "no permitted turns" in tuned.summary["notes"][0]


def test_max_pressure_stays_with_the_queue_but_forgets_nobody(scenarios, tmp_path, monkeypatch):
    legs = [
        {"name": "W", "bearing_deg": 270, "lanes": ["through"], "demand_veh_h": {"through": 3000}},
        {"name": "E", "bearing_deg": 90, "lanes": []},
        {"name": "S", "bearing_deg": 180, "lanes": ["through"], "demand_veh_h": {"through": 40}},
        {"name": "N", "bearing_deg": 0, "lanes": []},
    ]
    site = load_site(scenarios.crossroads(legs=legs, profile="cautious"), duration_s=130, seed=2)
    control = Designed("max-pressure", MaxPressure().design(site))

    def longest_side_road_delay_s():
        records = run(site, control, tmp_path).records
        return records.delay_s[records.movement.str.startswith("S")].max()

    assert longest_side_road_delay_s() > 40
    monkeypatch.setattr(signal_logic, "_LONGEST_RED_S", 15)
    assert longest_side_road_delay_s() < 28


@pytest.mark.parametrize(
    ("control", "is_automated"),
    [
        (Webster(), True),
        (Webster(drivers="own"), False),
        (Existing(), False),
        (Existing(drivers="automated"), True),
    ],
)
def test_a_signal_has_the_drivers_asked_for(tmp_path, control, is_automated):
    run(load_site(SHARED_LANES, duration_s=40), control, tmp_path)
    assert (read_xml(tmp_path / "types.add.xml").find("vType").get("sigma") == "0") == is_automated


def test_other_drivers_are_refused():
    with pytest.raises(InputError, match="Choose automated or own"):
        Webster(drivers="human")


@pytest.mark.parametrize(("locked_s", "arrive"), [(files._LOCKED_S, True), (-1, False)])
def test_permitted_turns_that_lock_the_junction_get_out(locked_s, arrive, tmp_path, monkeypatch):
    monkeypatch.setattr(files, "_LOCKED_S", locked_s)
    site = TunedSignal().prepare(load_site("four-leg", scale=0.25, seed=202))
    site = dataclasses.replace(site, arrivals=site.arrivals[:150])
    conflicts, stages = find_conflicts(site), []
    for legs, green_s in (("EW", 4.2), ("NS", 4)):
        lanes = tuple(lane for lane in conflicts.lanes if lane[0] in legs)
        stages.append(Stage(lanes=lanes, green_s=green_s, yellow_s=2, all_red_s=0))
    scheme = with_permitted_turns(site, Scheme(stages), gives_way(site))
    program = signal_program(site, conflicts, scheme.stages)
    config = files.write_inputs(
        tmp_path, site, program, SumoOptions(junction_check=False), begin_s=0
    )
    run_program("sumo", ["-c", config.name, "--end", "200"], cwd=tmp_path)
    assert (len(read_xml(tmp_path / "tripinfo.xml")) == 150) == arrive


def test_a_short_sample_does_not_tune_a_signal_below_its_demand():
    site = load_site("town", scale=1.3)
    start = Webster().design(site)
    tuned = tuning.tuned_signal(site, find_conflicts(site), [start], 180, lambda _, x: x.cycle_s)
    assert tuned.cycle_s < start.cycle_s
    assert reserve_capacity(site, tuned) > 1
