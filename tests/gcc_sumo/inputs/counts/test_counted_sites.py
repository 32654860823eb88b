"""From engineers' files to a site, and to a run under their own signal."""

import shutil

import pandas as pd
import pytest
from lxml import etree

from gcc_sumo import Existing, InputError, load_site, run
from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.engines.isolated.engine import run_sumo
from gcc_sumo.inputs.generated.layout import lay_out
from gcc_sumo.inputs.generated.signal_states import SignalStates
from gcc_sumo.inputs.linked_files import load_scenario
from gcc_sumo.model.compass import compass_of, name_legs, name_turns
from gcc_sumo.results.records import vehicle_records

T_JUNCTION = """counts = "counts.csv"
[[legs]]
name = "Oak"
bearing_deg = 280
lanes = ["through+right"]
[[legs]]
name = "Elm"
bearing_deg = 95
lanes = ["through", "left"]
[[legs]]
name = "Mill"
bearing_deg = 200
lanes = ["left+right"]
"""


def volumes(site):
    codes, found = compass_of(site.junction).codes, {}
    for (movement, _), flow in site.flows.items():
        found[codes[movement]] = found.get(codes[movement], 0) + flow
    return found


def driven(site, folder):
    """Run a site's own signal without writing a result, and return the site and the records."""
    site = Existing().prepare(site)
    return site, vehicle_records(
        site, run_sumo(site, None, folder, SumoOptions(junction_check=False))
    )


def lights(scenario):
    """Return each turn's signals through the cycle, a letter a second, and the states."""
    layout = lay_out(scenario)
    states = SignalStates(scenario, layout, scenario.signal)
    halves = [state for seconds, state in states.steps() for _ in range(round(2 * seconds))]
    turns = {c.origin + c.target: k for k, c in enumerate(layout.connections)}
    return {turn: "".join(state[k] for state in halves[::2]) for turn, k in turns.items()}, states


def test_legs_and_turns_get_engineers_names():
    assert [*name_legs({"a": 52, "b": 122, "c": 225, "d": 293}).values()] == [*"NESW"]
    bearings = {"N": 0, "NE": 50, "E": 100, "S": 180, "W": 270}
    codes = name_turns(bearings, [("S", target) for target in bearings])
    assert [codes["S", leg] for leg in bearings] == ["NBT", "NBR", "NBR2", "NBU", "NBL"]


def test_counts_go_on_a_scenarios_own_legs(saved):
    saved("Site,EBT,EBR,WBL,WBU,WBT,NBL\n1,1,1,1,1,1,1\n2,400,50,60,5,300,70\n")
    site = load_site(saved(T_JUNCTION, "site.toml"), junction_id="2", duration_s=10)
    assert volumes(site) == pytest.approx({"EBT": 400, "EBR": 50, "WBL": 65, "WBT": 300, "NBL": 70})
    assert "The U-turns of WB, 5 veh/h, run as WBL." in site.notes
    with pytest.raises(InputError, match="has no existing control"):
        Existing().design(Existing().prepare(site))
    saved("EBT,SBT\n400,20\n")
    with pytest.raises(InputError, match="SBT has 20 veh/h, but no lane serves it"):
        load_site(saved(T_JUNCTION, "site.toml"))


@pytest.mark.parametrize(
    ("hand", "east", "assumed"),
    [
        ("right", ["E", "E", "N", "N"], "EB L | L | T | TR"),
        ("left", ["N", "E", "E", "S"], "EB L | T | T | R"),
    ],
)
def test_bare_counts_get_the_stated_lanes(saved, hand, east, assumed):
    saved("EBL,EBT,EBR,WBT,NBL,NBR\n300,700,100,200,20,30\n")
    loaded = load_scenario(saved(f'counts = "counts.csv"\ndrive_on = "{hand}"', "s.toml"), None)
    assert [lane[0] for lane in loaded.scenario.legs[-1].lanes] == east
    assert assumed in loaded.notes[1]


def test_two_rings_become_sumo_states(examples):
    shown, states = lights(load_scenario(examples / "synchro.csv", None).scenario)
    assert shown["WN"] == "G" * 8 + "y" * 3 + "g" * 29 + "y" * 4 + "r" * 26
    assert shown["WE"] == "r" * 9 + "G" * 31 + "y" * 4 + "r" * 26
    assert shown["EW"] == "r" * 12 + "G" * 28 + "y" * 4 + "r" * 26
    assert shown["SE"] == "s" * 45 + "G" * 20 + "y" * 4 + "s"
    assert (shown["SW"][45:65], states.demoted) == ("g" * 20, set())


def test_a_timing_that_is_unsafe_is_mended_or_refused(examples, saved):
    def changed(old, new):
        text = (examples / "synchro.csv").read_text().replace(old, new)
        return lights(load_scenario(saved(text), None).scenario)

    shown, states = changed("Phase1,10,,8,", "Phase1,10,8,8,")
    assert (shown["SW"][45:65], states.demoted) == ("g" * 20, {"NBL"})
    with pytest.raises(InputError, match=r"(NBT and .BT|.BT and NBT) green together"):
        changed("Phase1,10,,8,", "Phase1,10,,2,")
    with pytest.raises(InputError, match=r"SB. has traffic, but never a green"):
        changed("Phase1,10,,8,,,4", "Phase1,10,,8,,,3")


def test_the_files_signal_runs_and_its_scenario_repeats_the_run(examples, tmp_path):
    shutil.copytree(examples, tmp_path / "data")
    site = load_site(tmp_path / "data/counted.toml", duration_s=60)
    result = run(site, Existing(), out=tmp_path / "a")
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
    assert "07:30-08:30" in result.summary["notes"][0]
    assert result.summary["inputs"]["sha256"].keys() == {"counts.csv", "synchro.csv"}
    northbound = result.records[result.records.movement.str.contains("S_in_0>N")]
    assert ((northbound.crossed_s - 3) % 70).min() > 45
    net = etree.parse(tmp_path / "a/network.net.xml")
    left = net.find("connection[@from='W_in'][@to='N_out']").get("via")
    waits = net.find(f"connection[@from='{left[:-2]}']").get("via")
    assert "E_in_0" in net.find(f"junction[@id='{waits}']").get("incLanes").split()
    shutil.rmtree(tmp_path / "data")
    again = load_site(tmp_path / "a/scenario.toml", duration_s=60)
    pd.testing.assert_frame_equal(driven(again, tmp_path)[1], result.records)


@pytest.mark.parametrize("kind", [1, 3])
def test_an_actuated_signal_skips_phases_that_nobody_calls(examples, saved, tmp_path, kind):
    text = (examples / "synchro.csv").read_text().replace("Type,10,0", f"Type,10,{kind}")
    text = text.replace("38,152,47,57,171,38,114,437,57,76,380,57", "0,0,0,0,0,0,0,500,0,0,0,0")
    site, records = driven(load_site(saved(text), duration_s=80), tmp_path)
    assert b'type="NEMA"' in site.own_control
    assert records.delay_s.max() < 15  # its fixed-time red lasts 35 s


def test_a_lane_of_permitted_turns_is_served_by_an_actuated_signal(examples, saved, tmp_path):
    text = (examples / "synchro.csv").read_text().replace("Type,10,0", "Type,10,3")
    text = text.replace("Lanes,10,0,1,0", "Lanes,10,1,1,0").replace(
        "Shared,10,0,3", "Shared,10,0,2"
    )
    text = text.replace("38,152,47,57,171,38,114,437,57,76,380,57", "400,0,0,0,0,0,0,0,0,0,0,0")
    site, records = driven(load_site(saved(text), duration_s=30), tmp_path)
    assert records.delay_s.count() == len(records) > 0
    assert b"<laneAreaDetector" in site.own_control  # SUMO's NEMA controller would have none there


def test_one_actuated_ring_ends_a_green_that_nobody_uses(saved, tmp_path):
    saved("EBT,NBL\n600,0\n")
    phase = "[[signal.phases]]\nnumber = {}\ngreen_s = 60\nmin_green_s = 4\nprotected = ['{}']\n"
    text = T_JUNCTION + phase.format(1, "NBL") + phase.format(2, "EBT")
    _, records = driven(load_site(saved(text, "s.toml"), duration_s=20), tmp_path)
    assert records.delay_s.max() < 20  # at its longest, the first green alone would cost 40 s


def test_real_files_go_straight_to_a_site(shared_data, saved):
    site = load_site(shared_data / "counts/bullhead_utdf.csv", junction_id="78", duration_s=10)
    assert volumes(site) == pytest.approx(
        {"NBT": 1536, "NBR": 61, "SBL": 79, "SBT": 1175, "WBL": 93, "WBR": 175}
    )
    assert {t.vehicle_class for t in site.types.values()} == {"passenger", "truck"}
    gmns, counts = (
        shared_data / "gmns/Arlington_Signals",
        shared_data / "counts/controller_export.csv",
    )
    with pytest.raises(InputError, match="intersection 6 has no volumes"):
        load_site(gmns, junction_id="6")
    both = f"counts = '{counts}'\nlayout = {{ file = '{gmns}', intersection = 6, timing_plan = 1 }}"
    site = Existing().prepare(load_site(saved(both, "s.toml"), duration_s=10))
    assert volumes(site)["EBT"] == pytest.approx(510)
    assert (
        sum(float(x.get("duration")) for x in etree.fromstring(site.network).iter("phase")) == 120
    )
