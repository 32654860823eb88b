"""A controller rides along in the user's own loop, and leaves it as it was."""

import pytest

import gcc_sumo
from sumo_kit.sumo.session import sumo_session

SETTINGS = ("getSpeedMode", "getLaneChangeMode", "getTau", "getMinGap")


def test_attaching_and_detaching_in_heavy_traffic_is_safe_and_restores_everything(street):
    with sumo_session(street(street.flows(end=70), scale=1.5)) as sumo:
        vehicle, crashes = sumo.vehicle, 0

        def advance(seconds):
            nonlocal crashes
            for _ in range(10 * seconds):
                sumo.simulationStep()
                crashes += sumo.simulation.getCollidingVehiclesNumber()
            return {tuple(getattr(vehicle, g)(v) for g in SETTINGS) for v in vehicle.getIDList()}

        own = advance(20)
        with gcc_sumo.attach(sumo, ["A0", "B0"], gcc_sumo.Fair()) as controller:
            assert advance(25) != own
        result = controller.results()
        assert advance(15) == own
        assert sumo.trafficlight.getProgram("A0") == "0"
        assert controller.results() is result
    assert (crashes, result.failures) == (0, [])
    assert set(result.records.junction) == {"A0", "B0"}


def test_vehicles_that_the_loop_adds_itself_get_slots_in_an_even_plan(street, loop):
    with loop(street(""), control=gcc_sumo.Gcc(max_cycle_s=12)) as run:
        run.sumo.route.add("across", ["left0A0", "A0B0"])
        run.sumo.vehicletype.copy("DEFAULT_VEHTYPE", "van")
        run.sumo.vehicletype.setLength("van", 7.3)
        run.sumo.vehicle.add("car", "across", departSpeed="max")
        run.sumo.vehicle.add("van", "across", "van", depart="3", departSpeed="max")
        result = run.finish()
    assert dict(result.records[["vehicle", "crossed_by"]].values) == {"car": "plan", "van": "slot"}
    assert "even demand" in result.summary["notes"][0]


@pytest.mark.parametrize(
    "options",
    [
        {"step-method.ballistic": "true"},
        {"lanechange.duration": 2},
        {"carfollow.model": "IDM"},
        {"step-length": 1},
    ],
    ids=["ballistic", "slow-lane-changes", "idm", "long-step"],
)
def test_other_models_of_driving_are_safe_too(street, loop, options):
    with loop(street(street.flows(end=25), scale=1.5, **options), ["A0", "B0"]) as run:
        assert run.finish().failures == []


def test_a_run_leaves_the_simulation_that_is_open_alone(street, tmp_path):
    site = gcc_sumo.load_site("three-leg", duration_s=3)
    with sumo_session(street("")) as sumo:
        result = gcc_sumo.run(site, gcc_sumo.Fair(), out=tmp_path)
        assert sumo.simulation.getTime() == 0
    assert result.summary["vehicles_served"] == len(site.arrivals) > 0


def test_the_rest_of_a_shared_signal_keeps_its_program(street, loop):
    config = street(street.flows(end=5), "--tls.set A0,B0 --tls.join --tls.join-dist 120")
    shown = []
    for control in (gcc_sumo.Existing(), gcc_sumo.Fair()):
        with loop(config, control=control) as run:
            (signal,) = (lights := run.sumo.trafficlight).getIDList()
            others = [
                k for k, x in enumerate(lights.getControlledLinks(signal)) if ":B0" in x[0][2]
            ]
            states = []
            for _ in range(20):
                for _ in range(47):
                    run.sumo.simulationStep()
                states.append("".join(lights.getRedYellowGreenState(signal)[k] for k in others))
            shown.append(states)
    assert shown[0] == shown[1]
    assert len(set(shown[0])) > 1
