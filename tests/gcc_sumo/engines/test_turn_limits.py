"""Everybody turns at the same speed, whatever the control."""

import json
from pathlib import Path

import numpy as np
import pytest

import gcc_sumo
from gcc_sumo.inputs.sumo.turn_limits import limit_turns
from sumo_kit.files.xml_files import read_xml

CASES = Path(__file__).parents[1] / "cases"
TURNERS = """
<vType id="car" sigma="0" speedDev="0"/>
<trip id="here" type="car" depart="0" from="bottom0A0" to="A0left0" departSpeed="max"/>
<trip id="beyond" type="car" depart="0" from="bottom1B0" to="B0right0" departSpeed="max"/>
"""
CONTROLS = {
    "slots": (gcc_sumo.Fair(), None),
    "people among slots": (gcc_sumo.Fair(), 0),
    "signal": (gcc_sumo.Webster(), None),
    "existing": (gcc_sumo.Existing(), None),
}
each_control = pytest.mark.parametrize(("control", "share"), CONTROLS.values(), ids=CONTROLS)


def speeds_m_s(net):
    return {lane.get("id"): float(lane.get("speed")) for lane in net.iter("lane")}


def in_turn(folder, name):
    """Return the lane on which a vehicle left its junction, and its last speed there."""
    places = read_xml(folder / "fcd.xml").iterfind(f"*/vehicle[@id='{name}']")
    return [(x.get("lane"), float(x.get("speed"))) for x in places if x.get("lane")[0] == ":"][-2]


@each_control
def test_in_place_all_turn_at_the_networks_limits(street, tmp_path, control, share):
    config = street(TURNERS, "--tls.set A0 -L 1")
    options = {"junction_ids": "A0", "fcd": True, "automated_share": share}
    gcc_sumo.run_in_place(config, control, tmp_path, profile="dissertation", **options)
    lane, speed_m_s = in_turn(tmp_path, "here")
    own = speeds_m_s(read_xml(config.parent / "street.net.xml"))
    assert speed_m_s == pytest.approx(own[lane], abs=0.02)


@each_control
def test_a_turn_limit_binds_everybody_everywhere(street, tmp_path, control, share):
    config = street(TURNERS, "--tls.set A0 -L 1")
    before = (net := config.parent / "street.net.xml").read_bytes()
    options = {"junction_ids": "A0", "fcd": True, "automated_share": share}
    summary = gcc_sumo.run_in_place(config, control, tmp_path, turn_limit_m_s2=2, **options).summary
    assert summary["turn_limit_m_s2"] == summary["inputs"]["turn_limit_m_s2"] == 2
    assert not any("--turn-limit" in note for note in summary["notes"])
    assert net.read_bytes() == before
    own, limited = (speeds_m_s(read_xml(x)) for x in (net, next(tmp_path.glob("inputs/*/*.net.*"))))
    for name in ("here", "beyond"):
        lane, speed_m_s = in_turn(tmp_path, name)
        assert speed_m_s == pytest.approx(limited[lane], abs=0.02)
        assert limited[lane] < 0.8 * own[lane]
    assert all(limited[lane] == own[lane] for lane in own if lane[0] != ":")


def test_fast_turns_are_noted(street, tmp_path):
    config = street(TURNERS, "--tls.set A0 -L 1 --junctions.limit-turn-speed -1")
    run = gcc_sumo.run_in_place(config, gcc_sumo.Existing(), tmp_path)
    assert any("m/s2 sideways at junction A0. --turn-limit" in x for x in run.summary["notes"])


@each_control
def test_alone_all_turn_at_the_profiles_speed(street, tmp_path, control, share):
    config = street(TURNERS, "--tls.set A0 -L 1")
    site = gcc_sumo.load_site(config, turn_limit_m_s2=2, automated_share=share)
    gcc_sumo.run(site, control, tmp_path, fcd=True)
    (way,) = site.movements.values()
    assert in_turn(tmp_path, "here")[1] ** 2 / way.radius_m == pytest.approx(2, abs=0.05)


def test_a_roundabouts_ring_is_a_turn():
    net = read_xml(CASES / "roundabout-gridlock" / "net.net.xml")
    ring = [f"{edge}_0" for edge in net.find("roundabout").get("edges").split()]
    before = speeds_m_s(net)
    limit_turns(net, 1)
    after = speeds_m_s(net)
    assert all(after[lane] < before[lane] for lane in ring)
    assert all(np.isfinite(after[lane]) and 1 < after[lane] <= before[lane] for lane in before)


@pytest.mark.parametrize("command", ["design", "run", "compare"])
@pytest.mark.parametrize("where", [(), ("--in-place",)], ids=["alone", "in place"])
def test_every_command_takes_a_turn_limit(street, cli, command, where):
    given = [command, street(TURNERS, "--tls.set A0 -L 1"), *where, "--control", "webster"]
    given += ["--seeds", 1, "--jobs", 1] * (command == "compare")
    refused = cli(*given, "--turn-limit", 0)
    assert (refused.status, "--turn-limit is 0.0" in refused.stderr) == (2, True)
    key = "turn_limit_m_s2" if where else "sideways_acceleration_m_s2"
    assert f'"{key}": 2.5' in json.dumps(cli(*given, "--turn-limit", 2.5).summary["inputs"])
