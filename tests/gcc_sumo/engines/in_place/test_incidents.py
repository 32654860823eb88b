"""Whatever happens in the zone ends in a safe stop, and traffic recovers."""

import pytest

import gcc_sumo

PLAIN = 'departSpeed="max" departLane="0"'


def assert_only_the_staged_stop_failed(result, name):
    found = {(row["kind"], row["who"]) for row in result.summary["incidents"]}
    assert (found, len(result.failures)) == ({("emergency_braking", name)}, 1)


def test_nobody_is_released_into_a_blocked_exit(street, loop):
    blockers = "".join(
        f'<trip id="block{k}" depart="0" from="A0B0" to="A0B0" departLane="{k}" departPos="20">'
        f'<stop lane="A0B0_{k}" endPos="25" duration="45"/></trip>'
        for k in (0, 1)
    )
    with loop(street(blockers + street.flows(names=["east", "north", "south"]))) as run:
        for _ in run.steps(44):
            assert all(run.sumo.vehicle.getSpeed(v) > 0.1 for v in run.inside())
        assert run.sumo.edge.getLastStepHaltingNumber("left0A0") >= 1
        crossing = run.controller.results().records
        assert (crossing.vehicle.str.startswith("north") & (crossing.crossed_s > 30)).any()
        assert run.finish().failures == []


@pytest.mark.parametrize(("after_s", "at_m"), [(14, 0), (18, 5), (22, 9), (26, 2)])
def test_a_breakdown_in_the_junction_stops_the_others_until_it_moves_on(
    street, loop, after_s, at_m
):
    with loop(street(street.flows(end=35), scale=2, seed=after_s)) as run:
        vehicle, broken = run.sumo.vehicle, None
        for now in run.steps():
            far = [v for v in run.inside() if vehicle.getLanePosition(v) >= at_m]
            if now > after_s and far:
                broken = far[0]
                break
        for _ in run.steps(20):  # as hard as a car can brake
            vehicle.setMaxSpeed(broken, max(vehicle.getSpeed(broken) - 0.9, 1e-4))
        assert vehicle.getSpeed(broken) < 0.01
        assert len(run.sumo.vehicle.getIDList()) > 10
        vehicle.setMaxSpeed(broken, 50)
        result = run.finish()
    assert_only_the_staged_stop_failed(result, broken)
    assert result.summary["slots_revoked"] > 0


@pytest.mark.parametrize("net", ["--tls.set A0,B0", ""], ids=["signal", "priority"])
def test_trips_may_start_stop_and_end_in_the_zone(street, loop, net):
    odd = f"""
        <trip id="ends" depart="1" from="left0A0" to="left0A0" arrivalPos="-8" {PLAIN}/>
        <trip id="stops" depart="3" from="left0A0" to="A0B0" {PLAIN}>
            <stop lane="left0A0_0" endPos="80" duration="8"/></trip>
        <trip id="parks" depart="5" from="top0A0" to="A0bottom0" {PLAIN}>
            <stop lane="top0A0_0" endPos="90" duration="5" parking="true"/></trip>
        <trip id="ends_after" depart="7" from="bottom0A0" to="A0top0" arrivalPos="1" {PLAIN}/>
        <trip id="stops_after" depart="9" from="bottom0A0" to="A0top0" {PLAIN}>
            <stop lane="A0top0_0" endPos="9" duration="4"/></trip>
        <trip id="at_the_line" depart="16" from="top0A0" to="A0left0" departPos="-4" {PLAIN}/>
        <trip id="wrong_lane" depart="20" from="bottom0A0" to="A0left0" departPos="-25"/>"""
    with loop(street(street.flows(end=30) + odd, net)) as run:
        result = run.finish()
    assert result.failures == []
    crossed = result.records.set_index("vehicle").crossed_by
    assert "ends" not in crossed
    assert {"stops", "parks", "ends_after", "stops_after", "at_the_line", "wrong_lane"} <= {
        *crossed.index
    }
    assert set(crossed) == {"slot"}


@pytest.mark.parametrize(("before_m", "exit_edge"), [(60, "A0bottom0"), (6, "A0B0")])
def test_a_rerouted_vehicle_turns_if_it_can_still_stop_and_otherwise_keeps_its_slot(
    street, loop, before_m, exit_edge
):
    trip = f'<trip id="x" depart="0" from="left0A0" to="B0right0" {PLAIN}/>'
    with loop(street(trip + street.flows(end=15, names=["west"]))) as run:
        vehicle = run.sumo.vehicle
        for _ in run.steps():
            if vehicle.getLanePosition("x") > run.sumo.lane.getLength("left0A0_0") - before_m:
                break
        vehicle.setRoute("x", ["left0A0", "A0bottom0"])
        result = run.finish()
    assert result.failures == []
    assert f">{exit_edge}_" in result.records.set_index("vehicle").movement["x"]


def test_a_vehicle_that_is_removed_frees_its_slot(street, loop):
    with loop(street(street.flows(end=15))) as run:
        next(now for now in run.steps() if run.inside())
        run.sumo.vehicle.remove(run.inside()[0])
        assert run.finish().failures == []


def test_a_driver_who_runs_the_red_into_a_platoon_fails_every_check(street, loop):
    platoon = f'<flow id="p" from="bottom0A0" to="A0top0" begin="0" end="10" period="1.4" {PLAIN}/>'
    rogue = f"""<vType id="long" length="18"><param key="gcc.human" value="true"/></vType>
        <trip id="rogue" type="long" depart="11" from="bottom0A0" to="A0top0" {PLAIN}/>"""
    with loop(street(platoon + rogue)) as run:
        next(now for now in run.steps() if "rogue" in run.sumo.vehicle.getIDList())
        run.sumo.vehicle.setSpeedMode("rogue", 32)
        run.sumo.vehicle.setSpeed("rogue", 20)
        lights = run.sumo.trafficlight
        for _ in run.steps(12):  # its own lane would get a green
            lights.setRedYellowGreenState("A0", "r" * len(lights.getControlledLinks("A0")))
        failures = " ".join(run.finish().failures)
    assert "entered with no slot, first rogue" in failures
    assert "collisions were found by SUMO" in failures
    assert "bodies overlapped" in failures


def test_a_teleport_from_the_zone_is_a_failure(street, loop):
    demand = f"""<trip id="block" depart="0" from="A0B0" to="A0B0" departLane="0" departPos="5">
            <stop lane="A0B0_0" endPos="6" duration="40"/></trip>
        <trip id="x" depart="0" from="bottom0A0" to="A0B0" {PLAIN}/>"""
    with loop(street(demand, time_to_teleport=5)) as run:
        (failure,) = run.finish().failures
    assert failure.startswith("at junction A0, 1 vehicles were teleported, first x on bottom0A0 at")


def test_a_teleported_vehicle_is_no_longer_held(street, loop):
    demand = f"""<trip id="block" depart="0" from="A0B0" to="A0B0" departLane="0" departPos="5">
            <stop lane="A0B0_0" endPos="6" duration="200"/></trip>
        <trip id="x" depart="0" from="bottom0A0" to="B0right0" {PLAIN}/>"""
    with loop(street(demand, "--tls.set A0", time_to_teleport=5)) as run:
        for _ in run.steps():
            if "x" in run.sumo.simulation.getEndingTeleportIDList():
                break
        run.sumo.simulationStep()
        assert run.sumo.vehicle.getSpeedMode("x") == 0b11111


def test_a_route_that_loops_gets_no_slot_from_the_wrong_lane(braunschweig, loop):
    start = 'from="-2.10" depart="0" departPos="20" departSpeed="0"'
    demand = f"""<trip id="beside" {start} to="3" departLane="5">
            <stop lane="-2.10_5" endPos="21" duration="10"/></trip>
        <trip id="x" {start} via="3" to="1" departLane="6"/>"""
    with loop(braunschweig(demand), "38") as run:
        result = run.finish()
    assert (result.failures, result.summary["slots_revoked"]) == ([], 0)


def test_a_vehicle_that_is_stuck_on_the_line_holds_up_nobody_whom_it_does_not_touch(street, loop):
    demand = f"""<trip id="x" depart="0" from="left0A0" to="A0B0" {PLAIN}/>
        <trip id="y" depart="20" from="bottom0A0" to="A0top0" {PLAIN}/>"""
    with loop(street(demand)) as run:
        vehicle, line_m = run.sumo.vehicle, run.sumo.lane.getLength("left0A0_0")
        for _ in run.steps():
            if vehicle.getLanePosition("x") > line_m - 3:
                break
        vehicle.moveTo("x", "left0A0_0", line_m - 0.01)
        vehicle.setMaxSpeed("x", 1e-9)
        vehicle.setPreviousSpeed("x", 0)
        for _ in run.steps(40):
            pass
        assert "y" not in run.sumo.edge.getLastStepVehicleIDs("bottom0A0")


@pytest.mark.parametrize("seed", [3, 5])
def test_queues_that_need_each_others_lanes_sort_themselves_out(braunschweig, loop, seed):
    demand = """<vType id="human"/>
        <flow id="across" type="human" from="-1.23" to="3" end="90" period="2" departLane="7"/>"""
    demand += "".join(
        f'<flow id="f{to}{lane}" from="-2.10" to="{to}" end="90" period="exp(0.06)" '
        f'departLane="{lane}" departSpeed="random" departPos="0"/>'
        for to in (1, 3, 5)
        for lane in (4, 5, 6)
    )
    config = braunschweig(demand, time_to_teleport=120, seed=seed)
    with loop(config, "38", human_types=["human"]) as run:
        assert run.finish().failures == []


def test_a_vehicle_that_is_stuck_beyond_a_conflict_costs_nobody_their_slot(street, loop):
    demand = f"""<trip id="x" depart="0" from="bottom0A0" to="A0top0" {PLAIN}/>
        <trip id="y" depart="6" from="left0A0" to="A0B0" {PLAIN}/>"""
    with loop(street(demand, "--tls.set A0")) as run:
        vehicle = run.sumo.vehicle
        next(now for now in run.steps() if vehicle.getRoadID("x") == "A0top0")
        for _ in run.steps(8):
            vehicle.setMaxSpeed("x", max(vehicle.getSpeed("x") - 0.9, 1e-4))
        vehicle.setMaxSpeed("x", 50)
        result = run.finish()
    assert_only_the_staged_stop_failed(result, "x")
    assert result.summary["slots_revoked"] == 0


def test_a_vehicle_held_up_past_its_window_uses_an_idle_junction(street, tmp_path):
    stops = "".join(
        f"""<trip id="late{k}" depart="{50 + 45 * k}" from="top0A0" to="A0bottom0" {PLAIN}>
            <stop lane="top0A0_0" endPos="50" duration="{25 + 4.5 * k}"/></trip>"""
        for k in range(3)  # each meets another third of the cycle
    )
    config = street(street.flows(end=25) + stops, "--tls.set A0")
    result = gcc_sumo.run_in_place(config, gcc_sumo.Gcc(), tmp_path, junction_check=False)
    late = result.junctions["A0"].records.query("vehicle.str.startswith('late')")
    assert (result.failures, "slot" in set(late.crossed_by)) == ([], True)
    assert late.crossed_s.diff().dropna().tolist() == pytest.approx([49.5, 49.5], abs=1)
