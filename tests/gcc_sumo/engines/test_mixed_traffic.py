"""A seeded share of the vehicles is automated, and people drive the rest."""

import pandas as pd
import pytest

import gcc_sumo
from gcc_sumo.model.mix import Mix
from sumo_kit.files.xml_files import read_xml

HUMAN = '<vType id="human" speedDev="0" sigma="0" lcSpeedGain="0" lcKeepRight="0"/>'
ONE_LANE = "--tls.set A0 -L 1"


def test_shares_are_nested_and_depend_on_the_seed():
    def automated(share, seed=1):
        mix = Mix(automated_share=share, seed=seed)
        return {name for name in map(str, range(2000)) if not mix.is_human(name, "car")}

    assert set() == automated(0) < automated(0.25) < automated(0.5) < automated(1)
    assert (len(automated(0.25)), len(automated(1))) == (pytest.approx(500, abs=60), 2000)
    assert automated(0.5) != automated(0.5, seed=2)


def test_a_comparison_over_shares_gives_every_control_the_same_people(cli, scenarios):
    path = scenarios.crossroads(profile="cautious", speed_limit_m_s=13)
    flags = "--controls webster,fair --automated-share 0.5,1 --scale 0.3 --duration 40 --seeds 1"
    result = cli("compare", path, *flags.split(), "--jobs", 1)
    assert (result.status, result.summary["automated_shares"]) == (0, [0.5, 1])
    assert "against automated share" in (result.out / "report.html").read_text("utf-8")
    runs = pd.read_csv(result.out / "runs.csv").set_index(["control", "share"])
    assert runs.vehicles_unserved.sum() == 0
    assert runs.mean_delay_s["fair", 1] < runs.mean_delay_s["fair", 0.5]
    assert runs.mean_delay_s["fair", 0.5] < runs.mean_delay_s["webster", 0.5]
    folders = [result.out / runs.folder[name, 0.5] for name in ("webster", "fair")]
    trips = (read_xml(folder / "tripinfo.xml") for folder in folders)
    ours, theirs = ({x.get("id") for x in own if ".human" in x.get("vType")} for own in trips)
    vehicles = pd.read_csv(folders[1] / "vehicles.csv").set_index("vehicle")
    assert ours == theirs != set()
    assert vehicles.slot_s[sorted(ours)].isna().all()
    assert vehicles.slot_s.notna().any()


def test_in_place_the_share_decides_who_gets_slots_and_who_dawdles(street, tmp_path):
    config, mix = street(street.flows(end=40), ONE_LANE), Mix(automated_share=0.5)

    def run(control, share):
        return gcc_sumo.run_in_place(config, control, tmp_path / "out", automated_share=share)

    result = run(gcc_sumo.Fair(), 0.5)
    crossings = result.junctions["A0"].records
    people = crossings.vehicle.map(lambda name: mix.is_human(name, ""))
    assert result.failures == []
    assert set(crossings.crossed_by[people]) == {"signal"}
    assert "slot" in set(crossings.crossed_by[~people])
    own, nobody, half = (run(gcc_sumo.Existing(), x).records.delay_s for x in (None, 0, 0.5))
    assert own.equals(nobody)
    assert not own.equals(half)


def test_a_slot_crosses_on_red_in_the_gaps_of_a_green(street, loop):
    demand = f"""{HUMAN}<flow id="h" type="human" from="left0A0" to="A0bottom0" end="40" period="3"
        departSpeed="max"/><trip id="x" from="top0A0" to="A0B0" depart="12" departSpeed="max"/>"""
    with loop(street(demand, ONE_LANE), human_types=["human"]) as run:
        next(now for now in run.steps() if "x" in run.inside())
        lights = run.sumo.trafficlight
        links = (link[0][:2] for link in lights.getControlledLinks("A0"))
        shown = dict(zip(links, lights.getRedYellowGreenState("A0"), strict=True))
        result = run.finish()
    assert (shown["left0A0_0", "A0bottom0_0"], shown["top0A0_0", "A0B0_0"]) == ("G", "r")
    assert result.failures == []
    assert result.records.set_index("vehicle").crossed_by["x"] == "slot"


@pytest.mark.xfail(reason="a green with no gap is held almost to the longest wait of 120 s")
def test_a_permitted_turn_shares_a_green_and_is_protected_when_it_finds_no_gap(street, loop):
    demand = f"""{HUMAN}<flow id="on" type="human" from="B0A0" to="A0left0" end="70" period="2"
        departSpeed="max"/><flow id="turn" type="human" from="left0A0" to="A0top0" begin="5"
        number="3" period="2" departLane="best"/>"""
    config = street(demand, f"{ONE_LANE} --turn-lanes 1 --turn-lanes.length 50")
    with loop(config, human_types=["human"]) as run:
        lights = run.sumo.trafficlight
        states = {lights.getRedYellowGreenState("A0") for _ in run.steps()}
        turns = [(x[0][0][:4], x[0][1]) for x in lights.getControlledLinks("A0")]
        result = run.finish()
    turn, oncoming = turns.index(("left", "A0top0_0")), turns.index(("B0A0", "A0left0_0"))
    assert {("g", "G"), ("G", "r")} <= {(x[turn], x[oncoming]) for x in states}
    assert result.failures == []
    assert result.records[result.records.vehicle.str.startswith("turn")].delay_s.max() < 30


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("run --automated-share 1.5", "--automated-share is 1.5"),
        ("run --automated-share 0.5 --engine oracle", "the oracle has no human drivers"),
        ("run --automated-share 0.5 --control webster --drivers own", "both say who drives"),
        ("compare --automated-share 0,1 --scales 1,2", "a comparison has one axis"),
    ],
)
def test_bad_flags_are_refused(cli, small, flags, message):
    command, *rest = flags.split()
    result = cli(command, small.path, *rest)
    assert result.status == 2
    assert message in " ".join(result.stderr.split())


def test_at_a_junction_alone_people_need_a_signal(cli, street):
    config = street(street.flows(), "--tls.set B0")
    result = cli("run", config, "--junction", "A0", "--automated-share", 0.5)
    assert result.status == 2
    assert "signal" in result.stderr
