"""UTDF, GMNS and SUMO's turn counts."""

import itertools
import shutil

import pytest

from gcc_sumo.inputs.counts.lane_groups import groups_of, lanes_of
from gcc_sumo.inputs.counts.reading import junctions_in, one_of, read_counts
from gcc_sumo.inputs.counts.selection import Selection
from sumo_kit.errors import InputError


@pytest.fixture
def utdf(examples, saved):
    """Read the example, with each first text of a pair replaced by the second."""

    def read(*changes):
        text = (examples / "synchro.csv").read_text()
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        return read_counts(saved(text))

    return read


def turns(road):
    return " ".join("".join(code[2:] for code in lane) for lane in road.lanes)


def test_utdf_gives_lanes_angles_speeds_and_rings(utdf):
    counts = utdf()
    legs, signal = counts.layout.legs, counts.signal
    assert (counts.total_veh_h, counts.peak_hour_factor, counts.warnings) == (1624, 0.95, ())
    assert {point: turns(road) for point, road in legs.items()} == {
        "N": "LTR",
        "E": "L TR",
        "S": "LTR",
        "W": "L TR",
    }
    assert (legs["S"].bearing_deg, legs["W"].speed_m_s, counts.layout.lane_width_m) == (
        171.5,
        13.41,
        3.35,
    )
    assert {p.number: start for start, p in signal.timeline()} == {
        1: 0,
        2: 9,
        5: 0,
        6: 12,
        4: 45,
        8: 45,
    }
    assert (signal.cycle_s, signal.offset_s, signal.is_actuated) == (70, 3, False)
    assert (signal.phases[1].protected, signal.phases[1].permitted) == (("EBT", "EBR"), ("EBL",))
    assert signal.turn_on_red == ("NBR", "SBR", "EBR", "WBR")


@pytest.mark.parametrize("flag", ["Metric,1", ""])
def test_utdf_in_metres(utdf, flag):
    counts = utdf(("Metric,0", flag), ("Width,10" + ",11" * 12, "Width,10" + ",3.5" * 12))
    assert (counts.layout.legs["W"].speed_m_s, counts.layout.lane_width_m) == (8.33, 3.5)
    assert ("metres and km/h" in " ".join(counts.warnings)) == (not flag)


@pytest.mark.parametrize(
    ("change", "warning"),
    [
        (("114,437", "114,4370"), "EBT has 4,370 veh/h on 1 lane"),
        (("114,437", "114,473"), "but Lane Group Flow says 640"),
        (("Length,10,70", "Length,10,90"), "Cycle Length is 90 s, but the phases take 70 s"),
        (("Shared,10,0,3", "Shared,10,0,1"), "NBR has traffic and no lane"),
        ((",76,380,57", ""), "WBL, WBT: there are lanes, but Volume is blank"),
        (("[Phases]", "[Other]"), "[Phases] has no timing"),
        (("PHF,10,", "SatFlow,10,0,3539\nPHF,10,"), "SatFlow of NBT is not used: it makes 3,539"),
    ],
)
def test_what_is_doubtful_in_utdf_is_said(utdf, change, warning):
    assert warning in " ".join(utdf(change).warnings)


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (("Volume,10,38", "Volume,10,lots"), "line 34: Volume of NBL is 'lots'"),
        (
            ("Lanes,10,0,1,0,0", "Lanes,10,0,9,0,0"),
            "Lanes of NBT is '9'. Give a number from 0 to 8",
        ),
        (("Dest Node,10,13", "Dest Node,10,n/a"), "Dest Node of NBL is 'n/a'"),
        (("Volume,10", "Vol,10"), "no Volume record"),
        (("AllRed,10", "All,10"), "no AllRed record"),
        (("PHF,10", "Volume,10"), "line 35: Volume of intersection 10 is given twice"),
        (("WBT,WBR", "WBT,WBX"), "the Volume '57' stands under 'WBX'"),
        (("[Lanes]", "[Other]"), r"no \[Lanes\] records"),
    ],
)
def test_a_fault_in_utdf_is_named(utdf, change, message):
    with pytest.raises(InputError, match=f"counts.csv.*{message}"):
        utdf(change)


def test_a_pedestrian_recall_and_another_nodes_phase_are_served(cases, saved):
    text = (cases / "one-barrier-actuated.csv").read_text()
    walking = text.replace("Recall,70,3,0", "Walk,70,,7\nDontWalk,70,,11\nRecall,70,3,2")
    side = read_counts(saved(walking)).signal.phases[1]
    assert (side.min_green_s, side.recall) == (18, True)
    shared = text.replace("Phase1,70,,2,,,2,", "Phase1,71,,2\nPhase1,70,,1,,,1,")
    counts = read_counts(
        saved(shared.replace("Offset,70", "Node 1,70,71\nOffset,70")), intersection=70
    )
    assert counts.signal.phases[1].min_green_s is None
    assert "Phase 2: only another node calls it" in counts.warnings[0]


def test_utdf_that_a_spreadsheet_has_reformatted(utdf):
    changes = [("Dest Node,10,13", "Dest Node,1.00E+01,13.0"), ("PHF,10,0.95", 'PHF,10,"0,95"')]
    assert utdf(*changes) == utdf()
    with pytest.raises(InputError, match=r"Volume of EBT is '1\.437'"):
        utdf(*changes, ("114,437", "114,1.437"))


def test_lane_groups_say_every_usual_layout():
    count = 0
    for size in range(1, 5):
        for lanes in itertools.combinations_with_replacement(
            ["L", "LT", "LTR", "LR", "T", "TR", "R"], size
        ):
            pairs = [*itertools.pairwise(lanes)]
            if all("LTR".index(a[-1]) <= "LTR".index(b[0]) for a, b in pairs):
                coded = tuple(tuple(f"NB{turn}" for turn in lane) for lane in lanes)
                assert lanes_of(groups_of(coded)) == coded
                count += 1
    assert count > 50


@pytest.mark.parametrize(
    ("name", "cycles", "doubts"),
    [
        (
            "counts/bullhead_utdf.csv",
            [73.2, 70.3, 57.1, 45, 76.5, 65.4, 68.2, 60.5],
            {"39": "NBT has 7,732 veh/h on 2 lanes", "84": "WBR has traffic and no lane"},
        ),
        (
            "junctions/chattanooga/Synchro_signal.csv",
            [100, 100, 100, 100, 100, 118],
            {"11": "NB volumes make 1,010 veh/h at the peak, but Lane Group Flow says 780"},
        ),
    ],
)
def test_real_utdf_agrees_with_its_cycles_and_lane_group_flows(shared_data, name, cycles, doubts):
    found = junctions_in(shared_data / name, Selection())
    every = {key: one_of(found, key, name) for key in found}
    assert [counts.signal.cycle_s for counts in every.values()] == cycles
    rows = [line.split(",") for line in (shared_data / name).read_text().splitlines()]
    stated = {row[1]: sum(int(x or 0) for x in row[2:]) for row in rows if row[0] == "Volume"}
    assert {key: counts.total_veh_h for key, counts in every.items()} == stated
    for key, counts in every.items():
        said = " ".join(warning for warning in counts.warnings if "no units" not in warning)
        assert doubts[key] in said if key in doubts else said == ""


@pytest.mark.parametrize(("plan", "cycle"), [(None, 141), ("1", 120), ("2", 120), ("3", 110)])
def test_arlington(shared_data, plan, cycle):
    counts = read_counts(shared_data / "gmns/Arlington_Signals", intersection=6, timing_plan=plan)
    legs = {point: turns(road) for point, road in counts.layout.legs.items()}
    assert legs == {"N": "L T R", "E": "L T T R", "S": "L T R", "W": "L T T R"}
    assert (counts.signal.cycle_s, counts.signal.is_actuated) == (cycle, plan is None)
    assert {p.number: p.protected for p in counts.signal.phases}[2] == ("EBT",)
    assert (counts.volumes, counts.layout.legs["N"].speed_m_s) == ({}, 11.18)


@pytest.mark.parametrize(
    ("table", "old", "new", "message"),
    [
        ("movement", "Mass EB,21,", "Mass EB,99,", "movement.csv, line 5: ib_link_id is '99'"),
        ("movement", "Mass EB,21,", "Mass EB,71,", "link 71 .* is no leg of node 6"),
        ("node", "x_coord", "x", "node.csv: it has no column x_coord"),
        ("signal_timing_phase", "2,0,2,8,30", "2,0,2,8,long", "line 2: max_green is 'long'"),
    ],
)
def test_a_fault_in_gmns_is_named(shared_data, tmp_path, table, old, new, message):
    for path in (shared_data / "gmns/Arlington_Signals").iterdir():
        shutil.copyfile(path, tmp_path / path.name)
    path = tmp_path / f"{table}.csv"
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        read_counts(tmp_path / "node.csv", intersection=6)


def relations(*counts, length=1800):
    intervals = (
        f'<interval begin="{k * length}" end="{(k + 1) * length}">'
        f'<edgeRelation from="A1B1" to="B1C1" count="{through}"/>'
        f'<edgeRelation from="B0B1" to="B1A1" count="{left}"/></interval>'
        for k, (through, left) in enumerate(counts)
    )
    return f"<data>{''.join(intervals)}</data>"


def test_sumo_counts_are_named_by_their_network(saved, users_network):
    net = users_network("", "--tls.set", "B1").with_name("grid.net.xml")
    path = saved(relations((10, 1), (100, 20), (120, 30)), "turns.xml")
    assert read_counts(path).volumes == {"A1B1>B1C1": 220, "B0B1>B1A1": 50}
    counts = read_counts(path, net=net)
    assert (counts.intersection, counts.volumes) == ("B1", {"NBL": 50, "EBT": 220})
    assert (counts.peak_hour.start, turns(counts.layout.legs["S"])) == ("00:30", "LT TR")
    assert (counts.signal.cycle_s, len(counts.signal.phases)) == (90, 2)
    assert "NBL" in counts.signal.phases[0].permitted
    assert (
        read_counts(saved(relations((500, 80), length=7200), "t.xml"), net=net).volumes["EBT"]
        == 250
    )
    for old, new, message in (
        ("B1C1", "nowhere", "has no edge 'nowhere'"),
        ('count="10"', 'probability="0.5"', "count is 'missing'"),
        ('begin="1800"', 'begin="900"', "intervals of one length"),
        ("</data>", "", "not valid XML"),
    ):
        with pytest.raises(InputError, match=message):
            read_counts(saved(path.read_text().replace(old, new), "bad.xml"), net=net)
