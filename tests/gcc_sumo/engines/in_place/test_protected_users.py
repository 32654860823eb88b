"""Human drivers, cyclists and pedestrians cross on green, with nobody in their way."""

import pytest

import gcc_sumo
from sumo_kit.files.xml_files import read_xml, write_xml
from sumo_kit.sumo.programs import sumo_home

WALKABLE = "--tls.set A0,B0 --sidewalks.guess --crossings.guess --bikelanes.guess"


def test_each_kind_of_user_gets_a_window_and_enters_only_on_green(street, loop):
    demand = """<vType id="marked"><param key="gcc.human" value="true"/></vType><vType id="named"/>
        <vType id="bike" vClass="bicycle"/>
        <flow id="marked" type="marked" from="top0A0" to="A0B0" begin="0" end="30" period="12"/>
        <flow id="named" type="named" from="left0A0" to="A0top0" begin="0" end="30" period="15"/>
        <flow id="bike" type="bike" from="bottom0A0" to="A0top0" begin="0" end="30" period="10"/>
        <personFlow id="walker" begin="0" end="30" period="14" departPos="-10">
            <walk from="bottom0A0" to="A0top0" arrivalPos="5"/></personFlow>"""
    with loop(street(demand + street.flows(end=30), WALKABLE), human_types=["named"]) as run:
        sumo, colours, walked = run.sumo, {}, False
        for _ in run.steps():
            for name in sumo.vehicle.getIDList():
                if (signals := sumo.vehicle.getNextTLS(name)) and signals[0][0] == "A0":
                    colours[name] = signals[0][3]
            roads = map(sumo.person.getRoadID, sumo.person.getIDList())
            walked |= any(road.startswith(":A0_c") for road in roads)
        result = run.finish()
    users = {k: c for k, c in colours.items() if k.startswith(("marked", "named", "bike"))}
    assert len(users) == 8
    assert set(users.values()) <= {"G", "g", "y"}
    assert walked
    assert result.failures == []
    by = result.records.groupby("type").crossed_by.agg(set)
    assert by["marked"] == by["named"] == {"signal"}
    assert "slot" in by["DEFAULT_VEHTYPE"]
    assert result.junctions["A0"].summary["cyclists"] == 3


def test_with_nobody_to_protect_the_signal_stays_red(street, loop):
    with loop(street(street.flows(end=10), WALKABLE)) as run:
        states = {run.sumo.trafficlight.getRedYellowGreenState("A0") for _ in run.steps()}
        assert set("".join(states)) == {"r"}
        assert run.finish().summary["protected_windows"] == 0


def test_a_stream_of_humans_starves_neither_itself_nor_the_automated(street, loop):
    humans = street.flows(end=70, kind="human", names=["east", "north"])
    demand = '<vType id="human"/>' + humans + street.flows(end=70, names=["west", "south"])
    with loop(street(demand, scale=2), human_types=["human"]) as run:
        result = run.finish()
    assert result.failures == []
    assert result.records.groupby("type").delay_s.max().max() < 90


def test_cyclists_get_green_at_the_second_line_of_a_turn(braunschweig, loop):
    demand = """<vType id="bike" vClass="bicycle" lcSpeedGain="0"/><vType id="human"/>
        <flow id="turner" type="bike" from="-2.10" to="1" end="3" period="1" departLane="1"/>
        <flow id="across" type="human" from="-2.10" to="3" end="30" period="2" departLane="best"/>
        <trip id="later" type="bike" from="-5.5" to="2" depart="15" departLane="1"/>"""
    with loop(braunschweig(demand), "38", human_types=["human"]) as run:
        result = run.finish()
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
    assert result.junctions["38"].summary["cyclists"] == 4


def test_a_driver_who_changes_lanes_on_the_line_has_green_in_both(street, loop):
    demand = """<vType id="human"/>
        <trip id="x" type="human" from="left0A0" to="A0B0" depart="0" departLane="0"/>"""
    with loop(street(demand), human_types=["human"]) as run:
        vehicle = run.sumo.vehicle
        for _ in run.steps():
            if run.inside():
                break
            _, _, to_line_m, _ = vehicle.getNextTLS("x")[0]
            signals = run.sumo.trafficlight.getRedYellowGreenState("A0")
            vehicle.setLaneChangeMode("x", 0)
            if to_line_m < vehicle.getSpeed("x") * run.sumo.simulation.getDeltaT():
                vehicle.changeLane("x", 1, 1.0)
        links = [link[0] for link in run.sumo.trafficlight.getControlledLinks("A0")]
        taken = [via for *_, via in links].index(vehicle.getLaneID("x"))
        assert (links[taken][0], signals[taken]) == ("left0A0_1", "G")
        assert run.finish().failures == []


@pytest.mark.xfail(reason="the least times of a lawful signal outlast the patience of SUMO's crowd")
def test_a_crowd_that_overflows_an_island_gets_its_next_green_before_it_jams(braunschweig, loop):
    demand = '<vType id="human"/>' + "".join(
        f'<flow id="to{to}" type="human" from="-3.22" to="{to}" end="100" period="1" '
        'departLane="best"/>'
        for to in (2, 1, 5)
    )
    demand += """<personFlow id="crowd" begin="0" end="10" number="70" departPos="5">
        <walk from="3" to="-3.22" arrivalPos="-1"/></personFlow>"""
    with loop(braunschweig(demand), "38", human_types=["human"]) as run:
        sumo, stood_s = run.sumo, [0.0]
        for _ in run.steps(60):
            stood_s += map(sumo.person.getWaitingTime, sumo.edge.getLastStepPersonIDs(":38_c7"))
        jammed_after_s = float(sumo.simulation.getOption("pedestrian.striping.jamtime.crossing"))
        assert 1 < max(stood_s) < jammed_after_s
        assert run.controller.results().failures == []


def test_a_human_driver_on_a_free_turn_waits_for_a_window_too(street, loop):
    demand = """<vType id="human"/><flow id="p" from="left0A0" to="A0B0" end="12" period="1.5"/>
        <trip id="x" type="human" depart="4" from="bottom0A0" to="A0B0" departSpeed="max"/>"""
    config = street(demand, "--tls.set A0 -L 1")
    net = read_xml(path := config.with_name("street.net.xml"))
    turn = net.find("connection[@from='bottom0A0'][@to='A0B0']")
    del turn.attrib["tl"], turn.attrib["linkIndex"]
    turn.set("state", "m")
    write_xml(path, net)
    with loop(config, human_types=["human"]) as run:
        summary = run.finish().summary
    assert (summary["failures"], summary["crossed_by_signal"]) == ([], 1)


def test_two_cyclists_who_collide_are_a_warning(street, loop):
    demand = """<vType id="bike" vClass="bicycle"/>
        <flow id="b" type="bike" from="bottom0A0" to="A0top0" number="2" period="2"
            departPos="85"/>"""
    with loop(street(demand, WALKABLE)) as run:
        next(now for now in run.steps() if run.inside())
        run.sumo.vehicle.setSpeed("b.0", 0.5)
        run.sumo.vehicle.setSpeedMode("b.1", 32)
        run.sumo.vehicle.setSpeed("b.1", 5)
        summary = run.finish().summary
    assert (summary["failures"], summary["collisions"]) == ([], 1)
    assert "1 collisions were found by SUMO, first b.1 and b.0" in summary["warnings"][0]


def test_a_crowd_is_stopped_for_a_car_that_stands_before_it_in_the_junction(braunschweig, loop):
    demand = """<vType id="human"/>
        <personFlow id="crowd" begin="0" end="90" period="1" departPos="2">
            <walk from="3" to="-3.22" arrivalPos="-1"/></personFlow>
        <trip id="turner" type="human" from="-1.23" to="3" depart="15" departLane="7"/>
        <trip id="next" type="human" from="-3.22" to="2" depart="20" departLane="best"/>"""
    with loop(braunschweig(demand), "38", human_types=["human"]) as run:
        sumo = run.sumo
        for _ in run.steps(48):
            if "turner" in run.inside("38") and sumo.vehicle.getLanePosition("turner") > 15:
                sumo.vehicle.setSpeed("turner", 0)
        assert run.inside("38") == ["turner"]
        assert colour(sumo, ":38_c7_0") == "r"


def colour(sumo, lane):
    """Return the signal of a crossing, or of an approach lane, at the Braunschweig junction."""
    links = sumo.trafficlight.getControlledLinks("38")
    index = next(k for k, link in enumerate(links) if lane == link[0][lane[0] == ":"])
    return sumo.trafficlight.getRedYellowGreenState("38")[index]


def test_a_driver_who_starts_from_the_very_line_has_not_run_a_red(street, loop):
    demand = """<vType id="human" sigma="0"/>
        <trip id="x" type="human" from="bottom0A0" to="A0top0" depart="5" departPos="-0.001"/>"""
    with loop(street(demand), human_types=["human"]) as run:
        summary = run.finish().summary
    assert (summary["failures"], summary["crossed_by_signal"]) == ([], 1)


def test_a_crossing_stays_red_while_a_cyclist_stands_on_it(braunschweig, loop):
    demand = """<vType id="bike" vClass="bicycle"/>
        <trip id="x" type="bike" from="-5.5" to="1" depart="0" departLane="1" departPos="-2"/>
        <person id="walker" depart="8" departPos="-1"><walk from="-5.5" to="5"/></person>"""
    with loop(braunschweig(demand), "38") as run:
        sumo, colours = run.sumo, set()
        next(_ for _ in run.steps() if run.inside("38") and sumo.vehicle.getDistance("x") > 5.5)
        sumo.vehicle.setSpeed("x", 0)
        for _ in run.steps(30):
            colours.add(colour(sumo, ":38_c0_0"))
        assert (colours, sumo.person.getNextEdge("walker")) == ({"r"}, ":38_c0")
        sumo.vehicle.setSpeed("x", -1)
        assert run.finish().failures == []


def test_a_cyclist_who_has_stood_in_the_junction_does_not_start_into_a_car(braunschweig, loop):
    demand = """<vType id="human" sigma="0" speedDev="0"/><vType id="bike" vClass="bicycle"/>
        <trip id="x" type="bike" from="-5.5" to="1" depart="0" departLane="1" departPos="-2"/>
        <trip id="car" type="human" from="-1.23" to="3" depart="15" departLane="7"
            departPos="-2"/>"""
    with loop(braunschweig(demand), "38", human_types=["human"]) as run:
        vehicle = run.sumo.vehicle
        for _ in run.steps(60):
            vehicle.setSpeed("x", min(max(27.2 - vehicle.getDistance("x"), 0), 4))
            if "car" in run.inside("38"):
                driven_m = vehicle.getDistance("car")
                vehicle.setSpeedMode("car", 31 if driven_m > 36 else 55)  # it took a gap
                if driven_m > 46:
                    break
        vehicle.setSpeed("x", -1)
        assert run.finish().failures == []


def test_a_crossing_does_not_open_on_a_car_that_turns_over_it(braunschweig, loop):
    demand = """<vType id="human" sigma="0"/>
        <trip id="x" type="human" from="-1.23" to="2" depart="0" departLane="4" departPos="-2"/>
        <person id="walker" depart="8" departPos="2">
            <walk from="2" to="-2.10" arrivalPos="-1"/></person>"""
    with loop(braunschweig(demand), "38", human_types=["human"]) as run:
        sumo, colours = run.sumo, set()
        for _ in run.steps(25):
            sumo.vehicle.setSpeed("x", min(max(37 - sumo.vehicle.getDistance("x"), 0), 6))
            colours.add(colour(sumo, ":38_c3_0"))
        assert (colours, sumo.person.getNextEdge("walker")) == ({"r"}, ":38_c3")
        sumo.vehicle.setSpeed("x", -1)
        assert run.finish().failures == []


def test_people_get_a_signal_and_no_order(street, loop):
    demand = '<vType id="human"/><vType id="bike" vClass="bicycle"/>'
    demand += '<flow id="b" type="bike" from="bottom0A0" to="A0top0" end="20" period="5"/>'
    demand += street.flows(end=20, kind="human", names=["east", "north"])
    demand += street.flows(end=20, names=["west", "south"])
    with loop(street(demand, WALKABLE), human_types=["human"]) as run:
        vehicle, modes = run.sumo.vehicle, {True: set(), False: set()}
        for _ in run.steps():
            for name in vehicle.getIDList():
                is_person = vehicle.getTypeID(name) in ("human", "bike")
                modes[is_person].add((vehicle.getSpeedMode(name), vehicle.getLaneChangeMode(name)))
    assert len(modes[True]) == 1
    assert modes[False] > modes[True]


@pytest.mark.filterwarnings("error::RuntimeWarning")
def test_a_cycle_lane_that_is_shorter_than_a_sweep_is_no_trouble(tmp_path):
    game = sumo_home() / "tools" / "game" / "fkk_in.sumocfg"
    result = gcc_sumo.run_in_place(
        game, gcc_sumo.Fair(), tmp_path, junction_ids="all", duration_s=30
    )
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
