"""What a vehicle can do and how its loss is measured do not depend on the control."""

import dataclasses
import shutil
from pathlib import Path

import pytest

import gcc_sumo
from gcc_sumo.engines.in_place.rival_signals import RivalSignals
from gcc_sumo.tasks.design_in_place import config_in_place, design_junctions
from sumo_kit.files.xml_files import read_xml, write_xml
from sumo_kit.sumo.session import sumo_session

CASES = Path(__file__).parents[1] / "cases"
AUTOMATED = (gcc_sumo.Webster(), gcc_sumo.Fair(), gcc_sumo.Existing(drivers="automated"))


@dataclasses.dataclass(frozen=True)
class Untuned:
    control: gcc_sumo.Control
    name = "untuned"

    def design(self, site):
        return self.control.design(site)


@pytest.fixture
def case(tmp_path):
    """Copy a case, with some text of its files replaced, and return its folder."""

    def copy(name, **changes):
        folder = shutil.copytree(CASES / name, tmp_path / name)
        for stem, (old, new) in changes.items():
            (path,) = folder.glob(f"*{stem}*.xml")
            assert old in path.read_text()
            path.write_text(path.read_text().replace(old, new))
        return folder

    return copy


def trips(config, control, out, **options):
    return gcc_sumo.run_in_place(config, control, out, **options).records.set_index("vehicle")


@pytest.mark.parametrize("top", ["", 'maxSpeed="15" '], ids=["free", "top speed"])
def test_time_loss_is_against_the_drivers_own_speed(case, tmp_path, top):
    config = case("speed-factor", rou=("speedFactor", f"{top}speedFactor")) / "x.sumocfg"
    own = trips(config, gcc_sumo.Existing(), tmp_path / "out")
    runs = [trips(config, control, tmp_path / "out") for control in AUTOMATED]
    for run in runs:
        lost_s = run.duration_s["fast"] - own.duration_s["fast"]
        assert lost_s > 0.5
        assert run.time_loss_s["fast"] == pytest.approx(lost_s, abs=0.15)
        assert run.duration_s["slow"] < own.duration_s["slow"] - 1
        assert run.time_loss_s["slow"] == pytest.approx(0, abs=0.01)
        assert list(run.duration_s) == pytest.approx(list(runs[0].duration_s), abs=0.11)


def test_a_slow_driver_is_charged_for_a_wait_at_their_own_speed(case, tmp_path):
    red = ('from="bottom0A0" to="A0top0"', 'from="left0A0" to="A0right0"')
    config = case("speed-factor", rou=red) / "x.sumocfg"
    own, automated = (
        trips(config, gcc_sumo.Existing(drivers=drivers), tmp_path / "out").time_loss_s["slow"]
        for drivers in ("own", "automated")
    )
    assert own > 10
    # It reaches the red a second sooner, and from there on has only the slower start.
    assert automated - own == pytest.approx(2.4, abs=0.6)


def test_people_lose_the_same_under_every_control(case, tmp_path):
    config, rules = case("speed-factor") / "x.sumocfg", gcc_sumo.SignalRules(min_green_s=40)
    runs = [  # nobody meets a red
        trips(config, control, tmp_path / "out", automated_share=0, signal_rules=rules)
        for control in (gcc_sumo.Existing(), gcc_sumo.Webster(), gcc_sumo.Fair())
    ]
    for run in runs[1:]:
        assert list(run.duration_s) == pytest.approx(list(runs[0].duration_s), abs=0.11)
        assert list(run.time_loss_s) == pytest.approx(list(runs[0].time_loss_s), abs=0.05)


def test_a_vehicle_speeds_up_alike_under_slots_and_signals(case, tmp_path):
    start = ('departSpeed="desired"', 'departPos="-60" departSpeed="0"')
    config = case("speed-factor", rou=start) / "x.sumocfg"
    durations_s = [list(trips(config, x, tmp_path / "out").duration_s) for x in AUTOMATED]
    assert durations_s[1:] == [pytest.approx(durations_s[0], abs=0.21)] * 2


def states(out):
    return list(read_xml(next(out.glob("inputs/*/states.xml"))))


@pytest.mark.parametrize(("queue", "is_served"), [(30, True), (20, False)])
def test_max_pressure_sets_a_whole_queue_against_a_whole_queue(case, tmp_path, queue, is_served):
    """Nine cars pass in the first green. The rest outnumber the 14 on the exit, or do not."""
    folder, out = case("pressure-reach"), tmp_path / "out"
    routes = read_xml(folder / "x.rou.xml")
    routes[:] = [x for x in routes if x.get("id") not in {f"main{k}" for k in range(queue, 30)}]
    write_xml(folder / "x.rou.xml", routes)
    control = Untuned(gcc_sumo.MaxPressure())
    gcc_sumo.run_in_place(folder / "x.sumocfg", control, out, junction_ids="A0", duration_s=60)
    greens_s = [float(x.get("time")) for x in states(out) if x.get("state")[10] == "G"]
    assert (greens_s[1] < 40) if is_served else (greens_s[1] > 90)


def loss_s(config, control, out, **options):
    summary = gcc_sumo.run_in_place(config, control, out, duration_s=60, **options).summary
    return summary["mean_time_loss_s"], any("WAUT" in note for note in summary["notes"])


@pytest.mark.parametrize(
    "control", [gcc_sumo.Webster(), Untuned(gcc_sumo.MaxPressure()), gcc_sumo.Fair()], ids=range(3)
)
def test_the_time_of_day_does_not_switch_our_control(tmp_path, control):
    plain_s, _ = loss_s(CASES / "waut/plain.sumocfg", control, tmp_path)
    assert loss_s(CASES / "waut/x.sumocfg", control, tmp_path) == (plain_s, True)
    assert "peak" not in {state.get("programID") for state in states(tmp_path)}


def test_the_time_of_day_still_switches_the_existing_signal(tmp_path):
    assert not loss_s(CASES / "waut/x.sumocfg", gcc_sumo.Existing(), tmp_path)[1]
    assert states(tmp_path)[-1].get("programID") == "peak"


WAUT = (CASES / "waut/waut.add.xml").read_text().replace("additional>", "#>").split("#>")[1][:-2]
OTHER_WAYS = {
    "included": {"log": ("<timedEvent", '<include href="waut.add.xml"/><timedEvent')},
    "in the network": {"net": ('<junction id="A0"', f'{WAUT}<junction id="A0"')},
    "off": {"log": ("<timedEvent", '<tlLogic id="A0" type="static" programID="off"/><timedEvent')},
    "offset": {"log": ("<timedEvent", '<tlLogic id="A0" programID="0" offset="9"/><timedEvent')},
    "our name": {"log": ("<timedEvent", f"{WAUT.replace('peak', 'gcc-sumo')}<timedEvent")},
}


@pytest.mark.parametrize("changes", OTHER_WAYS.values(), ids=OTHER_WAYS)
def test_nor_does_anything_else_in_the_files(case, tmp_path, changes):
    out, control = tmp_path / "out", gcc_sumo.Webster()
    plain_s, _ = loss_s(CASES / "waut/plain.sumocfg", control, out)
    assert loss_s(case("waut", **changes) / "plain.sumocfg", control, out)[0] == plain_s


@pytest.mark.parametrize("control", [gcc_sumo.Webster(), gcc_sumo.Fair()], ids=range(2))
def test_nor_at_a_junction_alone(tmp_path, control):
    def delay_s(name):
        site = gcc_sumo.load_site(CASES / "waut" / name, duration_s=60, automated_share=0.3)
        return gcc_sumo.run(site, control, tmp_path).summary["mean_delay_s"]

    assert delay_s("x.sumocfg") == delay_s("plain.sumocfg")


def test_attach_refuses_a_signal_that_would_be_switched(case, loop):
    with pytest.raises(gcc_sumo.InputError, match="WAUT"), loop(case("waut") / "x.sumocfg"):
        pass


def test_a_run_ends_if_another_program_takes_over(case):
    config, control = case("waut") / "x.sumocfg", gcc_sumo.Webster()
    design = design_junctions(config_in_place(config), control, "A0", profile=None, human_types=())
    with sumo_session(config) as sumo, pytest.raises(gcc_sumo.InputError, match="program '0'"):
        RivalSignals(sumo, [design.junctions[0].signal]).act(0)


def drivers(out):
    """Return the settings of each vehicle's type."""
    types = {x.attrib.pop("id"): dict(x.attrib) for x in read_xml(next(out.rglob("types.add.xml")))}
    drawn = read_xml(out / "tripinfo.xml").iter("tripinfo")
    return {x.get("id"): types[x.get("vType").split("@")[0]] for x in drawn}


@pytest.mark.parametrize(
    "source", ["counts/utdf-round-trip.csv", "waut/plain.sumocfg"], ids=["fitted", "own"]
)
def test_people_are_the_same_drivers_at_every_share(tmp_path, source):
    def run(control, share):
        site = gcc_sumo.load_site(CASES / source, duration_s=30, automated_share=share)
        records = gcc_sumo.run(site, control, tmp_path, junction_check=False).records
        return records.set_index("vehicle"), drivers(tmp_path), site.mix

    today, people, _ = run(gcc_sumo.Existing(), None)
    assert run(gcc_sumo.Existing(), 0)[0].equals(today)
    records, mixed, mix = run(gcc_sumo.Existing(), 0.5)
    humans = [name for name in people if mix.is_human(name, "")]
    assert 0 < len(humans) < len(people)
    assert [name for name in people if mixed[name] == people[name]] == humans
    automated = run(gcc_sumo.Existing(drivers="automated"), None)[0].drop(humans)
    assert records.free_flow_s.drop(humans).equals(automated.free_flow_s)
    people = run(gcc_sumo.Webster(drivers="own"), None)[1]
    for control in (gcc_sumo.Webster(), gcc_sumo.Fair()):
        mixed = run(control, 0.5)[1]
        assert [mixed[name] for name in humans] == [people[name] for name in humans]


def test_bullhead_has_the_same_delay_with_no_share_as_with_none_automated(shared_data, tmp_path):
    def delay_s(share):
        source, options = shared_data / "counts/bullhead_utdf.csv", {"automated_share": share}
        site = gcc_sumo.load_site(source, junction_id="82", duration_s=90, **options)
        return gcc_sumo.run(site, gcc_sumo.Existing(), tmp_path).summary["mean_delay_s"]

    assert delay_s(0) == delay_s(None)
