"""Who is seen, and which incidents fail a run."""

import pytest
from plain_audit import compare_with_files

import gcc_sumo
from gcc_sumo.engines.common.audit.incidents import Incident, blame
from gcc_sumo.engines.in_place.network_controller import NetworkController
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.programs import run_program

CROSSROADS = "-L 1 --tls.set A0"
PLAIN = '<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>'
MEETING = PLAIN + "".join(
    f'<trip id="{name}" depart="0" from="{start}" to="{end}" departSpeed="max" departPos="-60"/>'
    for name, start, end in (("east", "left0A0", "A0B0"), ("north", "bottom0A0", "A0top0"))
)
ORDERED = "we had ordered or altered a vehicle in it"
PROTECTED = "our signal gave a protected right of way to both"


def seen(result, *keys):
    return [tuple(row[key] for key in keys) for row in result.summary["incidents"]]


@pytest.fixture
def bare_signal(monkeypatch):
    """Let our controller show one colour to everybody, and give no order to any vehicle."""

    def show(letter):
        def control(controller, now_s, step):
            lights = controller._sumo.trafficlight
            lights.setRedYellowGreenState("A0", letter(lights, "A0"))

        monkeypatch.setattr(NetworkController, "_control", control)

    return show


def drive_blind(run, *names):
    run.sumo.simulationStep()
    for name in names:
        run.sumo.vehicle.setSpeedMode(name, 32)
        run.sumo.vehicle.setSpeed(name, 13)


@pytest.mark.parametrize(
    ("ordered", "both_protected", "at_kerb", "because"),
    [
        (False, False, False, None),
        (True, False, False, ORDERED),
        (False, True, False, PROTECTED),
        (True, True, True, None),
    ],
)
def test_the_rule(ordered, both_protected, at_kerb, because):
    incident = Incident(kind="collision", time_s=0, users=(0, 1), ordered=ordered, point=0j)
    assert blame(incident, both_protected=both_protected, at_kerb=at_kerb) == because


@pytest.mark.parametrize(("letter", "because"), [("G", PROTECTED), ("g", None)])
def test_two_people_who_meet_are_ours_if_our_signal_protected_both(
    street, loop, bare_signal, letter, because
):
    bare_signal(lambda lights, name: letter * len(lights.getControlledLinks(name)))
    with loop(street(MEETING, CROSSROADS), human_types=["DEFAULT_VEHTYPE"]) as run:
        drive_blind(run, "east", "north")
        result = run.finish()
    assert sorted(seen(result, "kind", "who_is", "junction", "because")) == [
        (kind, "human", "A0", because) for kind in ("body_overlap", "collision")
    ]
    assert (len(result.failures), len(result.summary["warnings"])) == (
        (2, 0) if because else (0, 2)
    )


def test_the_users_own_green_is_not_ours_and_their_options_hide_no_overlap(street, loop):
    with loop(
        street(MEETING, CROSSROADS, ignore_accidents="true"), control=gcc_sumo.Existing()
    ) as run:
        run.sumo.trafficlight.setRedYellowGreenState("A0", "G" * 12)
        drive_blind(run, "east", "north")
        result = run.finish()
    assert seen(result, "kind", "ours") == [("body_overlap", False)]
    assert (result.failures, result.summary["junction_check"]) == ([], False)


@pytest.mark.parametrize(("green_to", "is_red"), [("A0B0_0", False), ("A0top0_0", True)])
def test_red_is_judged_by_the_turn_and_not_by_the_lane(street, loop, bare_signal, green_to, is_red):
    def one_turn(lights, name):
        links = lights.getControlledLinks(name)
        return "".join("G" if own[0][:2] == ("left0A0_0", green_to) else "r" for own in links)

    bare_signal(one_turn)
    trip = '<trip id="east" depart="0" from="left0A0" to="A0B0" departSpeed="max"/>'
    with loop(street(PLAIN + trip, CROSSROADS), human_types=["DEFAULT_VEHTYPE"]) as run:
        drive_blind(run, "east")
        failures = run.finish().failures
    assert failures == ["at junction A0, 1 vehicles entered with no slot, first east"] * is_red


@pytest.mark.parametrize("threshold", [1, 5])
def test_what_happens_far_away_is_ours_only_with_a_vehicle_that_we_drive(street, loop, threshold):
    demand = PLAIN + "".join(
        f'<trip id="{name}" depart="0" from="{start}" to="{end}" departSpeed="max" departPos="20"/>'
        for name, start, end in (("ours", "left0A0", "A0B0"), ("other", "B0right0", "B0right0"))
    )
    config = street(demand, CROSSROADS, **{"emergencydecel.warning_threshold": threshold})
    with loop(config) as run:
        for _ in run.steps(1):
            pass
        for name in ("ours", "other"):
            run.sumo.vehicle.setSpeedMode(name, 32)
            run.sumo.vehicle.setSpeed(name, 0)
        run.sumo.simulationStep()
        result = run.controller.results()
    assert sorted(seen(result, "kind", "who", "place", "junction", "ours")) == [
        ("emergency_braking", "other", "B0right0_0", None, False),
        ("emergency_braking", "ours", "left0A0_0", "A0", True),
    ]
    assert (len(result.failures), len(result.summary["warnings"])) == (1, 1)
    assert result.summary["max_braking_m_s2"] > 100


def test_a_pedestrian_is_seen_on_foot_and_not_on_board(street, loop):
    people = """<person id="rider" depart="0"><ride from="left0A0" to="A0B0" lines="car"/></person>
        <person id="car" depart="0" departPos="-1">
            <walk from="bottom0A0" to="A0top0" speed="0.4"/></person>
        <trip id="car" depart="triggered" from="left0A0" to="A0B0"/>"""
    config = street(PLAIN + people, "-L 1 --sidewalks.guess --crossings.guess --tls.set A0")
    with loop(config, control=gcc_sumo.Existing()) as run:
        person, vehicle = run.sumo.person, run.sumo.vehicle
        run.sumo.simulationStep()
        vehicle.setSpeed("car", 0)
        lane_y = vehicle.getPosition("car")[1]
        for _ in run.steps():
            if person.getPosition("car")[1] > lane_y - 1:
                break
        vehicle.moveTo("car", "left0A0_1", run.sumo.lane.getLength("left0A0_1") - 5)
        drive_blind(run, "car")
        crossing, result = person.getRoadID("car"), run.finish()
    overlaps = [x for x in seen(result, "kind", "who_is", "other", "place") if "overlap" in x[0]]
    assert overlaps == [("person_overlap", "human", "car", crossing)]


def test_at_a_step_of_a_second_nobody_slips_through_on_short_lanes(tmp_path):
    nodes = {"W": (-200, 0), "w": (-9, 0), "C": (0, 0), "e": (9, 0), "E": (200, 0), "S": (0, -200)}
    nodes["N"] = (0, 200)
    text = "".join(
        f'<node id="{k}" x="{x}" y="{y}" type="priority"/>' for k, (x, y) in nodes.items()
    )
    (tmp_path / "n.xml").write_text(f"<nodes>{text}</nodes>")
    text = "".join(
        f'<edge id="{a}{b}" from="{a}" to="{b}" speed="20"'
        + ' length="0.2"' * (a + b in ("wC", "Ce"))
        + "/>"
        for a, b in ("Ww", "wC", "Ce", "eE", "SC", "CN")
    )
    (tmp_path / "e.xml").write_text(f"<edges>{text}</edges>")
    run_program("netconvert", ["-n", "n.xml", "-e", "e.xml", "-o", "x.net.xml"], cwd=tmp_path)
    flows = "".join(
        f'<flow id="{start}" from="{start}" to="{end}" number="20" period="{period}" '
        'departSpeed="max" departPos="random"/>'
        for start, end, period in (("Ww", "eE", 7), ("SC", "CN", 9))
    )
    (tmp_path / "x.rou.xml").write_text(f"<routes>{flows}</routes>")
    write_config(config := tmp_path / "x.sumocfg", {"n": "x.net.xml", "r": "x.rou.xml"})
    result = gcc_sumo.run_in_place(
        config, gcc_sumo.Existing(), tmp_path / "out", junction_ids="C", step_length_s=1
    )
    assert len(result.junctions["C"].records) == 40
    assert result.summary["safety_measures"]["pet_s"]["human-human"]["count"] > 10


def test_a_trailer_follows_its_lanes_and_does_not_swing_across_the_next(street, tmp_path):
    demand = """<vType id="lorry" vClass="trailer"/>
        <trip id="car" depart="0" from="left0A0" to="A0B0" departLane="1" departPos="-8">
            <stop lane="left0A0_1" endPos="-0.5" duration="40"/></trip>
        <trip id="lorry" type="lorry" depart="0" from="left0A0" to="A0bottom0" departLane="0"/>"""
    config = street(demand, "--default.junctions.radius 12")
    result = gcc_sumo.run_in_place(
        config, gcc_sumo.Existing(), tmp_path, junction_ids="A0", fcd=True
    )
    counts, _ = compare_with_files(tmp_path, result.summary)
    assert (counts["articulated overlap"], result.summary["body_overlaps"]) == (1, 0)


def test_the_headway_between_an_automated_vehicle_and_a_person_is_measured(street, tmp_path):
    flows = '<vType id="human"/>' + street.flows(60, "human", ["east"])
    flows += street.flows(60, names=["north"])
    summary = gcc_sumo.run_in_place(
        street(flows, CROSSROADS), gcc_sumo.Fair(), tmp_path, human_types=["human"]
    ).summary
    pet_s = summary["safety_measures"]["pet_s"]["automated-human"]["min"]
    assert pet_s < summary["min_mixed_crossing_headway_s"] < pet_s + 1
