"""A file's own signal: its lights, its saturation flow, and the Manual's figures beside it."""

import dataclasses
import itertools
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from lxml import etree

from gcc_sumo import Existing, Webster, load_site, run
from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.engines.isolated.files import write_inputs
from gcc_sumo.inputs.generated import ring_rules, signalled
from gcc_sumo.model.compass import compass_of
from gcc_sumo.planning.existing.analysis import analyse
from gcc_sumo.planning.existing.lanes import SignalSite
from sumo_kit.sumo.programs import run_program

LIGHTS = '<a><timedEvent type="SaveTLSSwitchStates" source="centre" dest="lights.xml"/></a>'
EASTBOUND_ALONE = (",,250,,,220,,,980,,,400,", ",,1,,,0,,,1100,,,0,")


def changed(path, saved, *changes):
    text = path.read_text()
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    return saved(text)


def plain_run(source, folder, duration_s, drain_s=0, **options):
    """Run the files in plain SUMO. Return by movement its crossings, delays and spells of light."""
    site = Existing().prepare(load_site(source, duration_s=duration_s, **options))
    write_inputs(folder, site, None, SumoOptions(junction_check=False), begin_s=0)
    (folder / "ask.xml").write_text(LIGHTS)
    flags = (
        f"-c run.sumocfg -a types.add.xml,signals.add.xml,ask.xml --end {duration_s + drain_s} "
        "--device.emissions.probability 0 --vehroute-output v.xml --vehroute-output.exit-times"
    )
    run_program("sumo", flags.split(), cwd=folder)
    codes, arrivals = compass_of(site.junction).codes, {x.id: x for x in site.arrivals}
    rows = []
    for vehicle in etree.parse(folder / "v.xml").iter("vehicle"):
        own = arrivals[vehicle.get("id")]
        crossed, left = map(float, vehicle[0].get("exitTimes").split())
        delay = left - own.time_s - site.free_flow_time_s(own.movement, own.type)
        rows.append((codes[own.movement], crossed, delay))
    changes = [
        (float(x.get("time")), x.get("state")) for x in etree.parse(folder / "lights.xml").getroot()
    ]
    spells = {}
    for link in etree.fromstring(site.network).iterfind("connection[@tl]"):
        key = "{from}_{fromLane}>{to}_{toLane}".format(**link.attrib)
        shown = [(time, state[int(link.get("linkIndex"))].lower()) for time, state in changes]
        starts = [next(same) for _, same in itertools.groupby(shown, lambda pair: pair[1])]
        spells[codes.get(key)] = [
            (x, a, round(b - a, 1)) for (a, x), (b, _) in itertools.pairwise(starts)
        ]

    def lasting(code, light):
        return [length for shown, _, length in spells[code][1:] if shown == light]

    vehicles = pd.DataFrame(rows, columns=["code", "crossed_s", "delay_s"])
    delay = vehicles.groupby("code").delay_s.mean()
    return SimpleNamespace(
        site=site, vehicles=vehicles, delay=delay, spells=spells, lasting=lasting
    )


@pytest.mark.parametrize(("flow", "lost", "trucks"), [(1600, 5, 0), (1750, 3, 10), (1900, 5, 0)])
def test_a_saturated_lane_has_the_files_flow_and_lost_time(
    cases, saved, tmp_path, flow, lost, trucks
):
    changes = [
        (f"{name},50,,{old},,,{old},,,{old},", f"{name},50,,{old},,,{old},,,{new},")
        for name, old, new in (
            ("SatFlow", 1900, flow),
            ("LostTime", 5, lost),
            ("HeavyVehicles", 0, trucks),
        )
    ]
    path = changed(cases / "existing-over-capacity.csv", saved, EASTBOUND_ALONE, *changes)
    crossed = plain_run(path, tmp_path, 1350).vehicles.query("code == 'EBT'").crossed_s
    greens = [np.sort(crossed[crossed // 90 == k]) for k in range(3, 15)]
    headways = np.concatenate([np.diff(green[3:]) for green in greens])
    assert 3600 / headways.mean() == pytest.approx(flow, rel=0.03)
    assert np.mean([*map(len, greens)]) == pytest.approx(flow * (45 - lost) / 3600, rel=0.03)


def test_a_movement_over_capacity_is_graded_f(cases, tmp_path, open_report):
    path = changed(
        cases / "existing-over-capacity.csv",
        lambda text: (tmp_path / "f.csv").write_text(text) and tmp_path / "f.csv",
        (",,250,,,220,,,980,,,400,", ",,20,,,0,,,980,,,0,"),
    )
    manual = analyse(load_site(path))["EBT"]
    assert (manual.v_c, manual.delay_s) == pytest.approx((980 / (1900 * 40 / 90), 110.3), abs=0.05)
    run(load_site(path, duration_s=100), Existing(), out=tmp_path / "out", junction_check=False)
    table = pd.read_csv(tmp_path / "out/service.csv", index_col="name")
    shown = ["street", "saturation_flow_veh_h", "capacity_veh_h", "v_c", "los", "hcm_los"]
    assert list(table.loc["EBT", shown]) == ["Canal Road", 1900, 844, 1.161, "F", "F"]
    assert table.capacity_veh_h.notna().all()
    page = open_report(tmp_path / "out")
    assert "EBT (Canal Road) at 1.16" in page.inner_text("#verdict.warning")
    assert page.title() == "Heron Street & Canal Road under existing"
    assert "HCM delay" in page.inner_text("main")


def test_delay_under_capacity_is_the_manuals(cases, tmp_path):
    done = plain_run(cases / "existing-over-capacity.csv", tmp_path, 1800, 100, scale=0.6)
    manual = done.vehicles.code.map({code: x.delay_s for code, x in analyse(done.site).items()})
    assert done.vehicles.delay_s.mean() == pytest.approx(manual.mean(), rel=0.15)


def test_without_saturation_flows_the_manuals_are_used(examples, saved):
    site = load_site(examples / "synchro.csv", duration_s=5)
    lanes = {"+".join(sorted(x.flows)): x for x in SignalSite(site).lanes.values()}
    assert lanes["EBL"].saturation_flow_veh_h == pytest.approx(1900 / 1.05)
    right = 57 / (437 + 57)
    assert lanes["EBR+EBT"].saturation_flow_veh_h == pytest.approx(1900 / (1 + 0.18 * right))
    trucks = saved((examples / "synchro.csv").read_text().replace("PHF,10", "HeavyVehicles,10"))
    by_hcm = 1900 / 1.05 * (100 - 0.78 * 0.95) / 100
    assert analyse(load_site(trucks))["EBL"].saturation_flow_veh_h == pytest.approx(by_hcm)
    link = f"counts = '{examples / 'synchro.csv'}'\n"
    own = load_site(saved(link + "movements.ebl.saturation_flow_veh_h = 1500", "s.toml"))
    assert analyse(own)["EBL"].saturation_flow_veh_h == 1500
    unfitted = load_site(saved(link + "existing_drivers = 'sumo'", "s.toml"), duration_s=5)
    assert Existing().prepare(unfitted).drivers == {}


def test_the_same_people_may_drive_under_our_signal(cases, tmp_path):
    site = load_site(cases / "utdf-round-trip.csv", duration_s=30)
    assert Existing(drivers="automated").prepare(site).drivers == {}
    result = run(site, Webster(drivers="own"), out=tmp_path)
    taus = {float(x.get("tau")) for x in etree.parse(tmp_path / "types.add.xml").iter("vType")}
    assert round(1.1 * Existing().prepare(site).drivers["W_in_0"].tau_s, 3) in taus
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)


def test_a_capacity_that_cannot_be_reached_or_believed_is_said(cases, saved):
    changes = [
        ("LostTime,50,,5,", "LostTime,50,,0,"),
        ("SatFlow,50,,1900,,,1900,", "SatFlow,50,,1900,,,900,"),
    ]
    changes.append(("MaxGreen,50,,40,,40,,40,,40", "MaxGreen,50,,40,,10,,40,,10"))
    site = load_site(changed(cases / "existing-over-capacity.csv", saved, *changes), duration_s=5)
    notes = " ".join(Existing().prepare(site).notes)
    assert "is low, in veh/h a lane: SBT 900" in notes
    assert "% on NBT." in notes


def test_a_free_right_turn_has_its_own_lane(cases, tmp_path):
    done = plain_run(cases / "free-right.csv", tmp_path, 180, 60)
    assert done.delay["NBR"] < 10
    assert analyse(done.site)["NBR"].v_c == pytest.approx(800 / (1900 / 1.18), abs=0.001)


def test_two_phases_in_one_barrier_are_actuated(cases, tmp_path):
    done = plain_run(cases / "one-barrier-actuated.csv", tmp_path, 600)
    assert b'type="NEMA"' in done.site.own_control
    assert max(done.lasting("NBT", "g")) < 10
    assert max(done.delay[["EBT", "WBT"]]) < 10
    assert analyse(done.site)["EBT"].delay_s == pytest.approx(done.delay["EBT"], abs=3)


def test_an_overlap_stays_green_from_one_phase_into_the_next(cases, tmp_path):
    done = plain_run(cases / "actuated-overlap.csv", tmp_path, 250, scale=0.3)
    assert {*done.lasting("NBR", "g")} == {26}
    assert analyse(done.site)["NBR"].v_c == pytest.approx(168 / (1900 / 1.18 * 26 / 80), abs=0.005)


LEG = "[[legs]]\nname = '{}'\nbearing_deg = {}\nlanes = ['through', 'left']\ndemand_veh_h = {}\n"
PHASE = (
    "[[signal.phases]]\nnumber = {}\nring = {}\nbarrier = {}\nprotected = {}\ngreen_s = {}\n"
    "min_green_s = 4\nextension_s = 1\nyellow_s = {}\nall_red_s = 1\n"
)
STRUCTURES = {
    "eight phases": "1WBL 2EBT / 5EBL 6WBT | 3NBL 4SBT / 7SBL 8NBT",
    "a lagging left": "1WBL 2EBT / 6WBT 5EBL | 3NBL 4SBT / 8NBT 7SBL",
    "three barriers": "1WBL 2EBT / 5EBL 6WBT | 3NBL+NBT | 4SBL+SBT",
    "one ring of five": "1WBL+EBL 2EBT+WBT 3NBL+NBT 4SBL 9SBT",
    "three rings": "1WBL 2EBT / 5EBL 6WBT | 3NBL / 7SBL / 9 | 4SBT / 8NBT",
}


def crossroads(saved, structure, coordinated, side=120):
    demands = [f"{{ through = {x}, left = {min(side, 90)} }}" for x in (side, 300, side, 300)]
    text = "".join(map(LEG.format, "NESW", (0, 90, 180, 270), demands))
    text += f"[signal]\ncoordinated = {coordinated}\n"
    for barrier, rings in enumerate(STRUCTURES[structure].split("|"), start=1):
        for ring, phases in enumerate(rings.split("/"), start=1):
            for phase in phases.split():
                codes, main = [*filter(None, phase[1:].split("+"))], phase[0] in "26"
                text += PHASE.format(phase[0], ring, barrier, codes, 25 if main else 12, 3 + main)
    return saved(text, "s.toml")


@pytest.mark.parametrize(
    ("structure", "coordinated"),
    [
        ("a lagging left", [2, 6]),
        ("three barriers", []),
        ("one ring of five", [2]),
        ("three rings", []),
    ],
)
def test_any_rings_and_barriers_are_actuated_and_safe(saved, tmp_path, structure, coordinated):
    done = plain_run(crossroads(saved, structure, coordinated), tmp_path, 240, 170)
    signal = SignalSite(done.site).signal
    assert len(done.vehicles) == len(done.site.arrivals)
    of = {code: phase for phase in signal.phases for code in phase.protected}
    for code, phase in of.items():
        assert min(done.lasting(code, "g")) >= 4
        assert {*done.lasting(code, "y")} == {phase.yellow_s}
    assert min(done.lasting("NBL", "g")) < 8
    for a, b in itertools.combinations(of, 2):
        if of[a] != of[b] and (of[a].ring == of[b].ring or of[a].barrier != of[b].barrier):
            spans = sorted(
                (at, at + length) for c in (a, b) for x, at, length in done.spells[c] if x != "r"
            )
            gaps = [round(later[0] - earlier[1], 1) for earlier, later in itertools.pairwise(spans)]
            assert all(gap == 0 or gap >= 1 for gap in gaps)
    if coordinated:  # the coordinated phase never yields early, and mostly on time
        point = next(at + p.green_s for at, p in signal.timeline() if p.number == 2)
        late = [
            round(at - point, 1) % signal.cycle_s for x, at, _ in done.spells["EBT"] if x == "y"
        ]
        assert min(late) == 0
        assert max(late) < signal.cycle_s - 25


def test_the_switching_rules_agree_with_sumos_nema_controller(saved, tmp_path, monkeypatch):
    path, shares = crossroads(saved, "eight phases", [2, 6]), []
    for kind in (b"NEMA", b"<assignment"):
        done = plain_run(path, tmp_path, 600)
        assert kind in done.site.own_control
        shares.append({c: sum(done.lasting(c, "g")) / 600 for c in ("EBT", "EBL", "NBT", "NBL")})
        monkeypatch.setattr(signalled, "nema_program", lambda *_: [])
    assert shares[0] == pytest.approx(shares[1], abs=0.05)


def test_a_signal_with_too_many_states_says_that_it_is_fixed(saved, monkeypatch):
    monkeypatch.setattr(ring_rules, "MOST_STATES", 10)
    site = load_site(crossroads(saved, "three rings", []), duration_s=5)
    site = signalled.signalled(dataclasses.replace(site, notes=()))
    assert (site.own_control, "at its longest greens" in site.notes[0]) == (b"<additional/>", True)
