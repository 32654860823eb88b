"""`run --in-place`: its results, and what it refuses."""

import pandas as pd
import pytest

import gcc_sumo
from sumo_kit.sumo.programs import run_program


def test_two_neighbours_under_gcc_lose_less_time_than_under_their_signals(street, cli, tmp_path):
    config = street(street.flows(end=500), end=500, step_length=1, summary_output="mine.xml")
    before = {path.name: path.read_bytes() for path in config.parent.iterdir()}
    flags = ["run", config, "--in-place", "--junction", "A0", "--junction", "B0", "--duration", 60]
    ours = cli(*flags, "--max-cycle", 14, "--objective", "delay")
    theirs = cli(*flags, "--control", "existing", out=tmp_path / "existing")
    assert (ours.status, theirs.status) == (0, 0)
    gcc, existing = ours.summary, theirs.summary
    assert gcc["step_length_s"] == existing["step_length_s"] == 0.1
    assert gcc["vehicles_served"] == gcc["vehicles_demanded"] == existing["vehicles_demanded"] > 25
    assert gcc["mean_time_loss_s"] < 0.6 * existing["mean_time_loss_s"]
    assert gcc["crossed_on_plan"] > gcc["crossed_off_plan"] >= gcc["crossed_by_signal"] == 0
    assert gcc["min_crossing_headway_s"] > 0.98
    assert pd.read_csv(ours.out / "trips.csv").eval("depart_s - depart_delay_s").max() < 60
    assert [junction["junction"] for junction in gcc["junctions"]] == ["A0", "B0"]
    for name in ("report.html", "junction-2/report.html", "junction-1/plan.json"):
        assert (ours.out / name).is_file()
    assert {path.name: path.read_bytes() for path in config.parent.iterdir()} == before
    run_program("sumo", ["-c", "run.sumocfg", "--end", "20"], cwd=theirs.out)
    assert cli("export", ours.out, "--format", "csv", out=tmp_path / "csv").status == 0


def test_libsumo_and_traci_give_the_same_trips(street, tmp_path):
    config, fair = street(street.flows(end=12)), gcc_sumo.Fair()
    one, other = (
        gcc_sumo.run_in_place(
            config, fair, out=tmp_path / str(traci), junction_ids="A0", traci=traci
        )
        for traci in (False, True)
    )
    assert len(one.records) > 3
    pd.testing.assert_frame_equal(one.records, other.records)


PERSON = '<person id="p" depart="0"><walk from="left0A0" to="A0top0"/></person>'
HUMAN = """<vType id="h"><param key="gcc.human" value="true"/></vType>
    <flow id="h" type="h" from="bottom0A0" to="A0left0" end="20" period="5"/>"""
JOINED = "--tls.set A0,B0 --tls.join --tls.join-dist 120 --tls.default-type actuated"


@pytest.mark.parametrize(
    ("extra", "net", "options", "flags", "reason"),
    [
        ("", "--tls.set A0", {}, ["--step-length", 1.5], "from 0.01 to 1"),
        ("", "--tls.set A0", {"lateral-resolution": 0.8}, [], "sublane model"),
        ("", "--tls.set A0", {"mesosim": "true"}, [], "mesosim"),
        ("", "", {}, ["--control", "webster", "--junction", "A0"], "webster needs a signal"),
        ("", "--tls.set A0", {}, ["--engine", "oracle"], "--in-place"),
        ("", "--no-internal-links", {}, [], "no paths inside it"),
        ("", JOINED, {}, [], "Control them too"),
    ],
    ids=["step", "sublane", "meso", "signal", "oracle", "no-paths", "shared"],
)
def test_what_cannot_be_controlled_safely_is_refused_before_the_run(
    street, cli, extra, net, options, flags, reason
):
    config = street(extra + street.flows(end=10), net, **options)
    result = cli("run", config, "--in-place", "--junction", "A0", "--control", "fair", *flags)
    assert (result.status, result.out.exists()) == (2, False)
    assert reason in result.stderr


@pytest.mark.parametrize("people", [HUMAN, PERSON], ids=["human", "walker"])
def test_where_there_is_no_signal_slots_keep_clear_of_people(street, tmp_path, people):
    config = street(people + street.flows(end=20), "--sidewalks.guess --crossings.guess")
    result = gcc_sumo.run_in_place(config, gcc_sumo.Fair(), tmp_path, junction_ids="A0")
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
    assert result.summary["crossed_off_plan"] > 5


def test_ingolstadt_in_place(shared_data, tmp_path):
    config = shared_data / "junctions" / "ingolstadt1" / "ingolstadt1.sumocfg"
    fair, existing = (
        gcc_sumo.run_in_place(config, control, out=tmp_path / control.name, duration_s=120).summary
        for control in (gcc_sumo.Fair(), gcc_sumo.Existing())
    )
    assert fair["failures"] == []
    assert fair["vehicles_served"] == existing["vehicles_served"]
    assert fair["mean_time_loss_s"] < 0.6 * existing["mean_time_loss_s"]


def test_an_interrupted_run_keeps_the_crossings_so_far(street, tmp_path):
    def interrupt(share):
        if share > 0.5:
            raise KeyboardInterrupt

    config, options = street(street.flows(end=60), end=60), {"on_progress": interrupt}
    with pytest.raises(KeyboardInterrupt):
        gcc_sumo.run_in_place(config, gcc_sumo.Fair(), out=tmp_path, junction_ids="A0", **options)
    assert len(pd.read_csv(tmp_path / "interrupted/junction-1/vehicles.csv")) > 5
    assert not (tmp_path / "summary.json").exists()


def test_included_files_and_detectors_come_along_and_odd_names_stay_text(street, tmp_path):
    config = street('<include href="parts/cars.xml"/>', additional_files="loops.xml")
    (config.parent / "parts").mkdir()
    car = '<routes><trip id="=1+1" depart="0" from="left0A0" to="A0B0" departLane="0"/></routes>'
    (config.parent / "parts/cars.xml").write_text(car)
    loop = '<inductionLoop id="d" lane="A0B0_0" pos="9" period="60" file="counts/d.xml"/>'
    (config.parent / "loops.xml").write_text(f"<additional>{loop}</additional>")
    (config.parent / "counts").mkdir()
    result = gcc_sumo.run_in_place(config, gcc_sumo.Fair(), out=tmp_path, junction_ids="A0")
    assert result.summary["crossed_off_plan"] == 1
    assert "\n'=1+1," in (tmp_path / "trips.csv").read_text()
    assert 'nVehContrib="1"' in (tmp_path / "inputs/1/counts/d.xml").read_text()
    assert not list((config.parent / "counts").iterdir())
