"""The check of the colours that a signal showed."""

import dataclasses

import pytest

from gcc_sumo import Existing, load_site
from gcc_sumo.engines.common.audit.signals import SignalCheck, signal_checks, signal_figures
from gcc_sumo.engines.common.options import HEADLESS
from gcc_sumo.engines.isolated.files import write_inputs
from gcc_sumo.model.signal_limits import Head, SignalTimes, crossing_limits, vehicle_limits
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.programs import run_program
from sumo_kit.sumo.session import sumo_session

CAR = SignalTimes(green_s=7, yellow_s=3, clearance_s=2)
HEADS = {
    0: Head(serves="main", limits=CAR, foes=frozenset({1, 2})),
    1: Head(serves="side", limits=CAR, foes=frozenset({0})),
    2: Head(serves="walk", limits=crossing_limits(10.7), is_crossing=True, foes=frozenset({0})),
}


def violations(*steps):
    check, now_s = SignalCheck("J", HEADS), 0.0
    for state, seconds in [("rrr", 1), *zip(steps[::2], steps[1::2], strict=True)]:
        check.see(now_s, state)
        now_s += seconds
    return [(x["kind"], x["serves"], x["count"], x["shortest_s"]) for x in check.violations]


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        (("Grr", 7, "yrr", 3, "rrr", 2, "rGG", 7, "rGr", 5, "ryr", 3, "rrr", 2, "Grr", 1), []),
        (("grr", 4, "Grr", 3, "yrr", 3, "rrr", 0.1, "Grr", 1), []),
        (("rrG", 7, "rrr", 1, "grr", 1), []),
        (("Grr", 1, "OOO", 1, "rGr", 1), []),
        (("Grr", 6.9, "yrr", 3), [("minimum green", "main", 1, 6.9)]),
        (("Grr", 7, "yrr", 2.9, "rrr", 1), [("yellow", "main", 1, 2.9)]),
        (("Grr", 7, "srr", 1), [("yellow", "main", 1, 0)]),
        (("Grr", 7, "yrr", 3, "Grr", 1), [("yellow to green", "main", 1, None)]),
        (("Grr", 7, "yrr", 3, "rrr", 1.9, "rGG", 1), [("all-red", "main", 1, 1.9)]),
        (("Grr", 7, "yrr", 2.5, "yGr", 1), [("all-red", "main", 1, 0)]),
        (("Ggr", 7, "ygr", 3, "rGr", 1), [("all-red", "main", 1, 0)]),
        (("rrG", 5, "rrr", 1, "rrG", 4, "rrr", 1), [("walk", "walk", 2, 4)]),
        (("rrG", 7, "rrr", 9, "grr", 0.5, "Grr", 1), [("pedestrian clearance", "walk", 1, 9.5)]),
    ],
)
def test_each_kind_of_violation_fires_and_nothing_lawful_does(steps, expected):
    assert violations(*steps) == expected


@pytest.mark.parametrize(
    ("speed_m_s", "width_m", "expected"),
    [(8.33, 30, (7, 3, 3.4)), (20.12, 18, (7, 4.3, 1)), (36, 20, (7, 6, 1))],
)
def test_the_defaults_follow_the_kinematic_formulas(speed_m_s, width_m, expected):
    assert dataclasses.astuple(vehicle_limits(speed_m_s, width_m, is_arrow=False)) == expected


def watch(config, site, states=()):
    with sumo_session(config) as sumo:
        (check,) = signal_checks(sumo, site, site.junction.movements.values())
        while (now_s := sumo.simulation.getTime()) < 200:
            if now_s in states:
                sumo.trafficlight.setRedYellowGreenState(check.signal, states[now_s])
            sumo.simulationStep()
            check.see(now_s, sumo.trafficlight.getRedYellowGreenState(check.signal))
    return signal_figures([check])


def crossroads(folder, *options):
    grid = "--grid --grid.number 1 --grid.attach-length 150 --tls.set A0 --no-turnarounds"
    walking = "--sidewalks.guess --crossings.guess --default.speed 13.8 -o n.net.xml"
    run_program("netgenerate", [*grid.split(), *walking.split(), *options], cwd=folder)
    trip = '<trip id="a" depart="0" from="left0A0" to="A0right0"/>'
    (folder / "r.rou.xml").write_text(f"<routes>{trip}</routes>")
    write_config(config := folder / "c.sumocfg", {"n": "n.net.xml", "r": "r.rou.xml"})
    return config, load_site(config)


def test_in_sumo_a_program_with_no_all_red_is_held_to_the_default(tmp_path):
    found = watch(*crossroads(tmp_path))
    rows = found["signal_violation_details"]
    assert {(x["kind"], x["shortest_s"], x["limit_s"]) for x in rows} == {("all-red", 0, 1)}
    assert (len(rows), found["signal_violations"]) == (12, 24)
    assert found["signal_limits"]["min_green_s"] == [5, 7]


def test_in_sumo_only_a_green_across_the_crossing_ends_its_clearance(tmp_path):
    north_side, from_north, from_east = (("r" * k + "G").ljust(16, "r") for k in (12, 1, 4))
    states = {0: "r" * 16, 10: north_side, 16: from_east, 18: from_north}
    rows = watch(*crossroads(tmp_path), states)["signal_violation_details"]
    assert [(x["kind"], x["shortest_s"], x["limit_s"]) for x in rows if x["index"] == 12] == [
        ("walk", 6, 7),
        ("pedestrian clearance", 2, 8),
    ]


def test_in_sumo_the_limits_are_those_of_the_users_program(tmp_path):
    stated = "--tls.yellow.time 5 --tls.allred.time 2 --tls.min-dur 12 --tls.default-type actuated"
    config, site = crossroads(tmp_path, *stated.split())
    own = watch(config, site)
    assert own["signal_violations"] == 0
    limits = [own["signal_limits"][key] for key in ("min_green_s", "yellow_s", "all_red_s")]
    assert limits == [[12, 12], [5, 5], [2, 2]]
    times = {0: "rr", 1: "Gr", 11: "yr", 15: "rr", 16: "rG"}
    states = {at_s: f"r{a}rr{b}".ljust(16, "r") for at_s, (a, b) in times.items()}
    rows = watch(config, site, states)["signal_violation_details"]
    assert [(x["kind"], x["first_s"], x["shortest_s"], x["limit_s"]) for x in rows] == [
        ("minimum green", 11, 10, 12),
        ("yellow", 15, 4, 5),
        ("all-red", 16, 1, 2),
    ]


def test_a_synchro_file_gives_its_own_limits_and_keeps_them(shared_data, tmp_path):
    site = load_site(shared_data / "counts/bullhead_utdf.csv", junction_id="75", duration_s=10)
    site = Existing().prepare(site)
    found = watch(write_inputs(tmp_path, site, None, HEADLESS, begin_s=0), site)
    assert found["signal_violations"] == 0
    limits = {"min_green_s": [6, 20], "yellow_s": [3, 4.3], "all_red_s": [1, 2.9]}
    assert found["signal_limits"] == limits
