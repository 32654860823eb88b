"""The faults that the soak found, each with a few vehicles on the roads of its seed."""

import functools
import shutil

import pytest
import soak
from awkward_scenarios import write_scenario

import gcc_sumo
from gcc_sumo.inputs.sumo.turn_limits import limit_turns
from sumo_kit.files.xml_files import read_xml, write_xml

TYPES = """<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>
    <vType id="lorry" vClass="trailer" sigma="0" speedDev="0"/>
    <vType id="bike" vClass="bicycle"/>
    <vType id="van" vClass="delivery" sigma="0" speedDev="0"/>
    <vType id="human" sigma="0" speedDev="0"><param key="gcc.human" value="true"/></vType>"""
BEST = 'departLane="best" departSpeed="max"'


def flow(start, end, kind="DEFAULT_VEHTYPE", at=0, number=1, period=3, how=BEST):
    return f"""<flow id="{kind}_{start}_{end}" type="{kind}" from="{start}" to="{end}" begin="{at}"
        number="{number}" period="{period}" {how}/>"""


@pytest.fixture(scope="module")
def drive(tmp_path_factory):
    """Run some flows, in order of their start, on a seed's roads, or else its own traffic."""

    @functools.cache
    def roads(seed):
        return write_scenario(tmp_path_factory.mktemp("roads"), seed, soak.DURATION_S).parent

    def run(seed, *flows, junctions="C", since_s=0, **options):
        folder = shutil.copytree(roads(seed), tmp_path_factory.mktemp("run") / "scenario")
        if flows:
            (folder / "demand.rou.xml").write_text(f"<routes>{TYPES}{''.join(flows)}</routes>")
        elif until_s := options.get("duration_s"):
            routes = read_xml(folder / "demand.rou.xml")
            routes[:] = [x for x in routes if since_s <= float(x.get("depart", since_s)) < until_s]
            write_xml(folder / "demand.rou.xml", routes)
        config, out = folder / "awkward.sumocfg", folder.with_name("out")
        result = gcc_sumo.run_in_place(
            config, gcc_sumo.Fair(), out, junction_ids=junctions, **options
        )
        assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
        return result, out

    return run


def scenario(folder, seed, *flows):
    config = write_scenario(folder, seed, 60)
    (folder / "demand.rou.xml").write_text(f"<routes>{TYPES}{''.join(flows)}</routes>")
    return config


def lorrys_first_change_m(out):
    path = "//vehicle[starts-with(@id, 'lorry')][starts-with(@lane, 'C-M1')]"
    on_exit = read_xml(out / "fcd.xml").xpath(path)
    return next(float(x.get("pos")) for x in on_exit if x.get("lane") != on_exit[0].get("lane"))


def hardest_braking_m_s2(out):
    speeds, hardest = {}, 0.0
    for vehicle in read_xml(out / "fcd.xml").iter("vehicle"):
        name, speed = vehicle.get("id"), float(vehicle.get("speed"))
        hardest, speeds[name] = max(hardest, (speeds.get(name, 0) - speed) / 0.1), speed
    return hardest


def test_lorries_that_come_round_a_bend_at_the_line_do_not_touch(drive):
    result, _ = drive(
        29,
        flow("E0-M0", "M3-E3", "lorry", number=3, period=5),
        flow("E0-M0", "M1-E1", "lorry", at=0.5, number=3, period=5),
    )
    assert result.summary["crossed_off_plan"] == 6


def test_a_human_driver_waits_out_of_the_reach_of_turning_lorries(drive):
    result, _ = drive(
        36, flow("E0-C", "M1-E1", "lorry", number=3), flow("E1-M1", "M2-S2", "human", at=2)
    )
    assert result.summary["crossed_by_signal"] == 1


def test_nobody_waits_across_an_exit_in_the_junction_before(drive):
    result, _ = drive(47, duration_s=24)
    assert result.summary["teleports"] == 0


def test_a_car_waits_for_its_slot_beyond_the_junction_before(drive):
    crossing = flow("E5-C", "C-M2", "lorry", number=3)
    result, out = drive(2, crossing, flow("S0-M0", "C-M3", at=4), fcd=True)
    slow = read_xml(out / "fcd.xml").xpath("//vehicle[contains(@id, 'S0')][@speed < 1]/@lane")
    assert result.records.set_index("vehicle").delay_s["DEFAULT_VEHTYPE_S0-M0_C-M3.0"] > 5
    assert not [lane for lane in slow if lane.startswith(":M0")]


def test_a_vehicle_in_the_wrong_lane_reaches_a_very_short_entry_edge(drive):
    result, _ = drive(47, flow("S0-M0", "M1-E1"), flow("M1-C", "M0-E0", "lorry"))
    assert result.summary["max_delay_s"] < 30


def test_a_vehicle_changes_lanes_at_once_on_a_very_short_exit(drive):
    result, _ = drive(47, flow("M1-C", "M0-S0"))
    assert result.summary["max_delay_s"] < 10


def test_two_that_come_side_by_side_in_each_others_lanes_draw_apart(drive):
    side = 'departPos="20.5" departSpeed="0" departLane="{}"'
    result, _ = drive(
        29,
        flow("M2-C", "M3-E3", "lorry", how='departLane="0"'),
        flow("M2-C", "M1-E1", "lorry", how='departLane="2"'),
        flow("M2-C", "M0-E0", at=25, how=side.format(0)),
        flow("M2-C", "M3-S3", at=25, how=side.format(1)),
    )
    assert result.summary["teleports"] == 0


def test_a_car_that_merges_behind_a_lorry_need_not_brake_for_it(drive):
    result, _ = drive(
        70,
        flow("E0-M0", "M0-C", "lorry", number=4, period=9),
        flow("S0-M0", "M0-C", at=2, number=12),
        junctions="M0",
    )
    assert result.summary["max_braking_m_s2"] < 4.6


def test_a_driver_of_eidm_does_not_stop_dead_when_handed_back(drive):
    _, out = drive(64, junctions="all", duration_s=6, fcd=True)
    assert hardest_braking_m_s2(out) < 9.01


def test_a_driver_of_w99_brakes_no_harder_than_the_vehicle_can(drive):
    _, out = drive(85, junctions="all", duration_s=42, fcd=True)
    assert hardest_braking_m_s2(out) < 9.01


@pytest.mark.xfail(
    reason="it waits in a junction that is not controlled, where SUMO lets it be hit"
)
def test_nobody_hits_a_lorry_that_waits_with_its_nose_in_the_oncoming_lane(drive):
    result, _ = drive(
        43,
        flow("M1-C", "M0-E0"),
        flow("C-M1", "M1-S1", "lorry", at=2),
        flow("E1-M1", "M0-E0", "lorry", at=2, number=4, how=BEST.replace("best", "2")),
    )
    assert result.summary["collisions"] == 0


def test_a_short_loop_back_to_the_junction_is_driven(drive):
    result, _ = drive(3, flow("E1-C", "C-M0", "lorry"), flow("C-M0", "M0-C"))
    assert result.summary["vehicles_served"] == 2


def test_a_stop_beyond_a_line_that_is_set_back_is_made(drive):
    trip = """<trip id="x" depart="20" from="M1-C" to="M2-S2">
        <stop edge="M1-C" endPos="-2" duration="3"/></trip>"""
    _, out = drive(36, flow("E0-C", "M1-E1", "lorry"), trip)
    assert float(read_xml(out / "tripinfo.xml").find("*[@id='x']").get("stopTime")) >= 3


def test_a_car_that_gives_way_inside_the_junction_before_gets_no_slot_there(tmp_path, loop):
    demand = """<trip id="across" depart="0" from="C-M0" to="M0-S0" departLane="1"/>
        <trip id="y" depart="8" from="E0-M0" to="C-M1" departLane="0"/>"""
    with loop(scenario(tmp_path, 66, demand), "C") as run:
        vehicle = run.sumo.vehicle
        for _ in run.steps():
            vehicle.setSpeed("across", 3)
            if vehicle.getLaneID("across") == ":M0_8_0" and vehicle.getLanePosition("across") > 7:
                break
        vehicle.setSpeed("across", 0)
        for _ in run.steps(30):
            pass
        assert vehicle.getLaneID("y") == ":M0_1_0"
        assert vehicle.getLaneChangeMode("y") != 0  # one with a slot keeps its lane
        vehicle.setSpeed("across", -1)
        summary = run.finish().summary
    assert summary["failures"] == []


def test_a_stream_changes_lanes_on_an_exit_shorter_than_a_car(drive):
    assert drive(3, flow("M2-C", "M0-S0", number=11))[0].summary["vehicles_served"] == 11


def test_a_lorry_at_a_lane_drop_past_the_junction_gets_a_gap(drive):
    cars = flow("E0-C", "M1-E1", number=110, period=1.2)
    result, _ = drive(8, cars, flow("E2-M2", "M1-E1", "lorry", at=15), junction_check=False)
    trips = result.records
    assert trips.query("type == 'lorry'").arrival_s.item() < trips.depart_s.max()


LORRIES = [flow(*way, "lorry", number=3, period=4) for way in (("E5-C", "C-M3"), ("M3-C", "C-M0"))]


def test_a_car_heeds_a_lorry_that_waits_for_its_slot_with_its_tail_in_the_junction_before(drive):
    car = flow("E2-M2", "M0-S0", at=8, how=BEST.replace("best", "1"))
    result, _ = drive(2, *LORRIES, flow("S2-M2", "M4-E4", "lorry"), car)
    assert result.summary["collisions_elsewhere"] == 0


def test_a_trip_that_starts_on_the_line_is_not_early_while_it_waits_there(drive):
    starter = flow("M2-C", "M4-E4", at=1, how='departPos="14.55" departLane="0" departSpeed="0"')
    result, _ = drive(2, *LORRIES, flow("M0-C", "C-M3", "lorry"), starter, turn_limit_m_s2=3)
    assert result.records.set_index("vehicle").delay_s["DEFAULT_VEHTYPE_M2-C_M4-E4.0"] > 7


def test_a_lorry_on_green_stops_for_the_nose_of_a_car_that_waits_to_turn(drive):
    lorries = flow("M3-C", "C-M1", "lorry", number=3)
    result, _ = drive(36, lorries, flow("M1-C", "C-M2", number=2), automated_share=0)
    assert result.summary["crossed_by_signal"] == 5
    assert result.summary["max_delay_s"] < 40


def test_vans_that_come_to_a_stand_in_a_tight_turn_do_not_touch(tmp_path, loop):
    vans = flow("M2-C", "C-M0", "van", number=3, period=1, how='departPos="20" departSpeed="0"')
    with loop(scenario(tmp_path, 66, vans), "C") as run:
        vehicle, first = run.sumo.vehicle, "van_M2-C_C-M0.0"
        for _ in run.steps():
            if first in run.inside("C") and vehicle.getLanePosition(first) > 7:
                break
        for _ in run.steps(6):
            vehicle.setMaxSpeed(first, max(vehicle.getSpeed(first) - 0.4, 0.001))
        assert vehicle.getSpeed("van_M2-C_C-M0.1") < 0.1
        vehicle.setMaxSpeed(first, 14)
        assert run.finish().summary["failures"] == []


def test_a_car_with_a_slot_brakes_within_its_limit_for_one_that_merges_ahead(tmp_path, loop):
    demand = '<route id="merging" edges="M0-C C-M3"/>', flow("E5-C", "C-M3")
    config = scenario(tmp_path, 2, *demand)
    limit_turns(net := read_xml(path := next(config.parent.glob("*.net.xml"))), 3)
    write_xml(path, net)
    with loop(config, "C") as run:
        vehicle, name = run.sumo.vehicle, "DEFAULT_VEHTYPE_E5-C_C-M3.0"
        for _ in run.steps():
            if run.inside("C") and vehicle.getLanePosition(name) > 25:
                break
        vehicle.add("x", "merging")
        vehicle.moveTo("x", ":C_2_0", 34)
        vehicle.setPreviousSpeed("x", 5)
        assert max(-vehicle.getAcceleration(name) for _ in run.steps(1)) == pytest.approx(9)


def test_a_lorry_changes_lanes_where_sumo_sees_a_follower_that_is_not_there(drive):
    turner = flow("M2-C", "M3-S3", at=3, how='departPos="25" departSpeed="0"')
    cars = flow("E3-M3", "C-E1", number=6, period=2, at=3, how=BEST.replace("best", "1"))
    result, _ = drive(110, flow("S3-M3", "M2-E2", "lorry"), turner, cars)
    assert result.summary["teleports"] == 0


def test_buses_longer_than_the_link_to_a_side_road_do_not_lock_it(drive):
    result, _ = drive(110, junction_check=False)
    assert result.summary["teleports"] == 0


def test_alone_a_car_is_not_slowed_for_passing_a_moped_on_its_left(tmp_path):
    moped = '<vType id="moped" vClass="moped" maxSpeed="7"/>' + flow("M3-C", "C-M4", "moped")
    cars = flow("S2-M2", "M4-E4", at=20, number=12, period=3)
    site = gcc_sumo.load_site(scenario(tmp_path, 196, moped, cars), junction_id="C")
    result = gcc_sumo.run(site, gcc_sumo.Fair(), tmp_path / "out")
    oracle = gcc_sumo.run(site, gcc_sumo.Fair(), tmp_path / "oracle", engine="oracle")
    assert result.failures == []
    assert result.records.delay_s.to_numpy() == pytest.approx(oracle.records.delay_s, abs=0.05)


def test_a_lorry_that_is_held_up_keeps_its_lane_until_its_tail_is_out(drive):
    lorry = flow("E2-C", "M1-S1", "lorry", how='departLane="0" departPos="-20" departSpeed="0"')
    stopper = """<trip id="x" depart="7" from="C-M1" to="M1-E1" departLane="0" departPos="12">
        <stop lane="C-M1_0" endPos="13" duration="15"/></trip>"""
    _, out = drive(190, lorry, stopper, fcd=True)
    assert lorrys_first_change_m(out) > 16.5


def test_those_behind_a_bus_that_turns_off_across_a_queue_do_not_fill_the_junction(drive):
    result, _ = drive(188, since_s=360, duration_s=460, junction_check=False)
    assert result.summary["teleports"] == 0


def test_a_car_that_has_lost_its_slot_keeps_back_from_the_tail_of_a_turning_bus(drive):
    result, _ = drive(206, junctions="all", duration_s=70)
    assert result.summary["slots_revoked"] > 0


def test_a_lorry_does_not_sweep_the_cyclists_who_wait_beside_it(drive):
    lorry = flow("M0-C", "C-E1", "lorry", how='departPos="20" departLane="best"')
    across = flow("E1-C", "C-M3", "bike", at=8, number=15, period=2, how='departPos="-20"')
    beside = flow("M0-C", "C-E1", "bike", at=15, how='departPos="5"')
    assert drive(1013, lorry, across, beside)[0].summary["vehicles_served"] == 17


@pytest.mark.xfail(reason="a turning vehicle of ours touches a pedestrian on a walking area")
def test_no_vehicle_of_ours_clips_a_pedestrian_at_another_junction(drive):
    result, _ = drive(1012, junctions="all", duration_s=160)
    assert result.summary["collisions"] == 0


@pytest.mark.parametrize("is_reckless", [False, True])
def test_one_with_a_slot_stops_for_a_pedestrian_at_the_junction_before(tmp_path, is_reckless):
    heedless = 'jmIgnoreFoeProb="1" jmIgnoreFoeSpeed="9" jmIgnoreJunctionFoeProb="1"' * is_reckless
    walker = f"""<vType id="idm" carFollowModel="IDM" {heedless}/>
        <person id="walker" depart="0" departPos="-0.1">
            <walk from="E3-M3" to="M3-E3" arrivalPos="1" speed="0.3"/></person>"""
    cars = flow("E3-M3", "C-M2", "idm", at=10, number=5, period=2)
    config = scenario(tmp_path, 1012, walker, cars)
    result = gcc_sumo.run_in_place(config, gcc_sumo.Fair(), tmp_path / "out", junction_ids="C")
    assert (bool(result.failures), result.summary["collisions_elsewhere"]) == (is_reckless, 0)
