import dataclasses
import json
import re
import shutil
from pathlib import Path

import pandas as pd
import pytest
from lxml import etree

from gcc_sumo import Actuated, Existing, GivenPlan, InputError, Plan, Webster, load_site, run
from gcc_sumo.controls.base import prepared
from gcc_sumo.exporting.description import describe
from gcc_sumo.inputs.counts.reading import junctions_in, read_counts
from gcc_sumo.inputs.counts.selection import Selection
from gcc_sumo.inputs.generated.signalled import signalled
from gcc_sumo.model.holds import hold_of
from gcc_sumo.results.run_files import save_design
from gcc_sumo.results.stored_result import read_result
from gcc_sumo.tasks.export import export
from sumo_kit.files.run_folder import write_summary
from sumo_kit.sumo.programs import run_program

CASES = Path(__file__).parents[1] / "cases/counts"
SYNCHRO = Path(__file__).resolve().parents[3] / "examples/data/synchro.csv"


def designed(folder, site, control):
    """Write what export needs of a design folder, without the pictures and the bounds."""
    folder.mkdir()
    site = prepared(site, control)
    save_design(folder, site, control.design(site))
    write_summary(folder, {"site": site.name, "control": control.name})
    return folder


def read_back(folder, kind, out):
    export(folder, format=kind, out=out)
    return read_counts(out / "utdf.csv" if kind == "utdf" else out)


def facts(value, place=""):
    """Flatten what was read into the things that it states."""
    if place.endswith(".phases"):
        value = {"count": len(value), **dict(enumerate(value))}
        value |= {f"{k}.is_fixed": value[k]["min_green_s"] is None for k in range(value["count"])}
    if isinstance(value, dict):
        return {k: v for key, x in value.items() for k, v in facts(x, f"{place}.{key}").items()}
    return {} if value is None or value == "" else {place: value}


def assert_nothing_is_lost(source, found, kind):
    """UTDF has no place for the ids of links and movements, nor for kinds of heavy vehicle.

    GMNS has none for the minimum of a fixed green.
    """
    then, now = facts(source.to_dict()), facts(found.to_dict())
    lacks = r"\.warnings" + r"|.*\.(id|in|out|mix\.\w+)" * (kind == "utdf")
    lacks += r"|\.intersection" * (kind == "utdf" and not source.intersection.isdecimal())
    lacks += r"|.*\.retimed_min_green_s" * (kind == "gmns")
    kept = {key: x for key, x in then.items() if not re.fullmatch(lacks, key)}
    assert {key: now.get(key, 0) for key in kept} == kept
    heavy = {code: x.heavy_share for code, x in source.movements.items() if x.mix}
    assert {code: found.turn(code).heavy_share for code in heavy} == heavy


def assert_reads_back_equal(folder, tmp_path):
    wanted = describe(read_result(folder))
    for kind in ("utdf", "gmns"):
        assert_nothing_is_lost(wanted, read_back(folder, kind, tmp_path / kind), kind)
    return wanted


def plain_sumo(folder, *options):
    run_program("sumo", ["-c", "run.sumocfg", *options], cwd=folder)
    assert etree.parse(folder / "collisions.xml").find("collision") is None
    return {trip.get("id"): trip for trip in etree.parse(folder / "tripinfo.xml").iter("tripinfo")}


@pytest.fixture(scope="module")
def gcc_run(small, tmp_path_factory):
    folder = tmp_path_factory.mktemp("gcc")
    site = dataclasses.replace(small.site, arrivals=small.site.arrivals[:30], name="=1+1, <b>")
    return folder, run(site, GivenPlan(small.plan), out=folder, engine="oracle")


@pytest.fixture(scope="module")
def own_signal(tmp_path_factory):
    site = load_site(SYNCHRO, duration_s=20)
    return designed(tmp_path_factory.mktemp("own") / "design", site, Existing())


def test_a_files_junction_comes_back_as_it_went_in(own_signal, tmp_path):
    found, source = assert_reads_back_equal(own_signal, tmp_path), read_counts(SYNCHRO)
    assert (found.intersection, found.volumes, found.signal) == (
        "10",
        source.volumes,
        source.signal,
    )
    for point, road in source.layout.legs.items():
        assert dataclasses.replace(found.layout.legs[point], exit_lanes=None) == road
    assert "Metric,0" in (tmp_path / "utdf/utdf.csv").read_text()


@pytest.mark.parametrize("seed", [0, 1, 2])
def test_our_signals_at_odd_junctions_read_back_equal(scenarios, tmp_path, seed):
    site = load_site(scenarios.random(seed), duration_s=10)
    folder = designed(tmp_path / "design", site, [Webster(all_red_s=1), Actuated()][seed % 2])
    found, signal = assert_reads_back_equal(folder, tmp_path).signal, read_result(folder).signal
    assert (found.cycle_s, found.is_actuated) == (signal.cycle_s, bool(seed % 2))
    assert [p.green_s for p in found.phases] == [stage.green_s for stage in signal.stages]


def go_out_and_in(path, key, tmp_path):
    source = read_counts(path, intersection=key)
    site = load_site(path, junction_id=key, duration_s=5)
    (folder := tmp_path / "design").mkdir(parents=True)
    save_design(folder, signalled(site), None)
    write_summary(folder, {"site": site.name, "control": "existing"})
    for kind in ("utdf", "gmns"):
        assert_nothing_is_lost(source, read_back(folder, kind, tmp_path / kind), kind)


@pytest.mark.parametrize(
    "name",
    [
        *("utdf-round-trip.csv", "free-right.csv", "actuated-overlap.csv"),
        *("one-barrier-actuated.csv", "gmns-lanes-guessed", "gmns-old-signal-table"),
    ],
)
def test_a_file_goes_out_and_in_with_nothing_lost(name, tmp_path):
    go_out_and_in(CASES / name, None, tmp_path)


@pytest.mark.parametrize(
    "name", ["junctions/chattanooga/Synchro_signal.csv", "counts/bullhead_utdf.csv"]
)
def test_real_signals_go_out_and_in_with_nothing_lost(shared_data, name, tmp_path):
    for key in junctions_in(shared_data / name, Selection()):
        go_out_and_in(shared_data / name, key, tmp_path / key)


def test_our_own_signal_keeps_the_names_factors_and_ids(tmp_path):
    site = load_site(CASES / "utdf-round-trip.csv", duration_s=5)
    found = assert_reads_back_equal(designed(tmp_path / "design", site, Webster()), tmp_path)
    assert (found.intersection, found.name) == ("90", "Juniper Avenue & Slate Street")
    assert (found.peak_hour_factor, found.heavy_share) == (0.88, 0)
    assert (found.layout.legs["W"].street, found.layout.legs["W"].ids) == (
        "Slate Street",
        {"node": "93"},
    )


def test_gmns_is_valid_by_its_schemas(own_signal, shared_data, tmp_path):
    from frictionless import Package

    export(own_signal, format="gmns", out=tmp_path)
    spec = shared_data / "gmns/spec"
    resources = []
    for table in json.loads((spec / "datapackage.json").read_text())["resources"]:
        schema = json.loads((spec / table["schema"]).read_text())
        if not (path := tmp_path / table["path"]).exists():
            assert not table.get("required")
            path.write_text(",".join(field["name"] for field in schema["fields"]) + "\n")
        cells = pd.read_csv(path, dtype=str)
        for field in (field for field in schema["fields"] if "categories" in field):
            allowed = {str(x["value"] if isinstance(x, dict) else x) for x in field["categories"]}
            assert {*cells[field["name"]].dropna()} <= allowed
        resources.append({"name": table["name"], "path": table["path"], "schema": schema})

    def faults():
        return (
            Package({"resources": resources}, basepath=str(tmp_path)).validate().flatten(["type"])
        )

    assert faults() == []
    links = tmp_path / "link.csv"
    links.write_text(re.sub(r"(\n1,[^,]*),\d+,10,", r"\1,99,10,", links.read_text()))
    assert faults() == [["foreign-key"]]


def test_a_signals_bundle_repeats_the_run_in_plain_sumo(small, tmp_path):
    site = dataclasses.replace(small.site, arrivals=small.site.arrivals[:20])
    run(site, Webster(), out=tmp_path / "run", junction_check=False)
    export(tmp_path / "run", format="sumo", out=tmp_path / "bundle")
    ours = etree.parse(tmp_path / "run/tripinfo.xml").iter("tripinfo")
    theirs = plain_sumo(tmp_path / "bundle")
    assert {x.get("id"): x.get("arrival") for x in ours} == {
        k: x.get("arrival") for k, x in theirs.items()
    }
    assert len(theirs) == 20


def test_a_signal_goes_into_the_users_own_network(users_network, tmp_path):
    flows = '<flow id="a" from="A1B1" to="B1C1" end="30" number="3"/>'
    config = users_network(
        flows + flows.replace('"a"', '"b"').replace("A1B1", "B0B1"), "--tls.set", "B1"
    )
    site = load_site(config)
    assert (
        assert_reads_back_equal(
            designed(tmp_path / "own", site, Existing()), tmp_path
        ).signal.cycle_s
        == 90
    )
    export(designed(tmp_path / "design", site, Webster()), format="sumo", out=tmp_path / "bundle")
    shutil.copy(config.with_name("grid.net.xml"), tmp_path / "bundle")
    run_program(
        "netconvert",
        ["-s", "grid.net.xml", "-i", "signal.tll.xml", "-o", "new.xml"],
        cwd=tmp_path / "bundle",
    )
    new, ours = (etree.parse(tmp_path / "bundle" / name) for name in ("new.xml", "network.net.xml"))

    def signals(net):
        phases = net.findall("tlLogic[@programID='webster']/phase")
        return {
            (x.get("from"), x.get("fromLane"), x.get("to")): [
                p.get("state")[int(x.get("linkIndex"))] for p in phases
            ]
            for x in net.iterfind("connection[@tl]")
        }

    assert signals(new) == signals(ours)
    assert "G" in signals(new)["A1B1", "0", "B1C1"]


def test_plain_sumo_replays_a_plans_slots(gcc_run, tmp_path):
    folder, result = gcc_run
    notes = export(folder, format="sumo", out=tmp_path).notes
    assert "cannot replay the approaches" in notes[1]
    assert "not a controller" in (tmp_path / "README.txt").read_text()
    trips = plain_sumo(tmp_path)
    finished = [float(trips[name].get("arrival")) for name in result.records.vehicle]
    assert finished == pytest.approx(list(result.records.finished_s), abs=0.06)


def test_the_replay_and_the_tables_keep_a_hold(gcc_run, small, tmp_path):
    shutil.copytree(gcc_run[0], folder := tmp_path / "design")
    (folder / "vehicles.csv").unlink()
    hold = hold_of(0.3, 1, 20, 10, 3)
    streams = [s.changed(holds=(hold,)) if s.movement[5] == "0" else s for s in small.plan.streams]
    Plan(**{**small.plan.model_dump(), "streams": streams}).save(folder / "plan.json")
    export(folder, format="sumo", out=tmp_path / "bundle")
    run_program(
        "sumo", ["-c", "run.sumocfg", "--collision.check-junctions=false"], cwd=tmp_path / "bundle"
    )
    trip = next(
        x
        for x in etree.parse(tmp_path / "bundle/tripinfo.xml").iter("tripinfo")
        if "W_in_0" in x.get("id")
    )
    assert float(trip.get("duration")) - float(trip.get("routeLength")) / 10 == pytest.approx(
        0.3, abs=0.15
    )
    export(folder, format="csv", out=tmp_path / "csv")
    entries = pd.read_csv(tmp_path / "csv/entry_times.csv").set_index("movement")
    assert entries.extra_tracking_points[["EBT"]].max() == round(0.3 / 0.36, 4)


def test_the_plans_tables_hold_every_slot_and_point(gcc_run, small, cli):
    folder, result = gcc_run
    done = cli("export", folder, "--format", "CSV")
    entries, points = (
        pd.read_csv(done.out / f"{x}.csv") for x in ("entry_times", "tracking_points")
    )
    for row in result.records.itertuples():
        own = entries[entries.lane + ">" + entries.exit_lane == row.movement]
        since = (row.slot_s - own.first_entry_s + 1e-3) % own.cycle_s
        assert (since <= own.last_entry_s - own.first_entry_s + 2e-3).any()
    through = points[(points.movement == "EBT") & (points.variant == 0)][["x_m", "y_m"]].to_numpy()
    assert through == pytest.approx(
        small.plan.tracking_points(small.site.junction)["W_in_0>E_out_0"], abs=1e-3
    )
    assert read_counts(done.out / "volumes.csv").volumes["EBT"] == 1200
    assert (done.out / "service.csv").read_text() == (folder / "service.csv").read_text()


def test_a_plan_is_no_signal_and_a_name_stays_text(gcc_run, tmp_path):
    found = assert_reads_back_equal(gcc_run[0], tmp_path)
    assert (found.signal, found.name) == (None, "=1+1, <b>")
    for name in ("utdf/utdf.csv", "gmns/node.csv", "gmns/config.csv"):
        assert '"\'=1+1, <b>"' in (tmp_path / name).read_text()


def test_each_junction_of_a_run_in_place_gets_a_folder(gcc_run, tmp_path):
    names = ["junction-1", "junction-2"]
    for name in names:
        shutil.copytree(gcc_run[0], tmp_path / "run" / name)
    summary = {
        "in_place": True,
        "failures": ["it failed"],
        "junctions": [{"folder": x} for x in names],
    }
    write_summary(tmp_path / "run", summary)
    result = export(tmp_path / "run", format="utdf", out=tmp_path / "out")
    assert [path.parent.name for path in result.files if path.name == "utdf.csv"] == names
    assert result.notes[0] == "UNSAFE: in this run, it failed."


@pytest.mark.parametrize(
    ("name", "keep", "message"),
    [
        ("summary.json", None, "it has no summary.json"),
        ("site.json", None, "it has no site.json"),
        ("plan.json", None, "plan.json or signal.json is missing"),
        ("site.json", 500, "site.json: not valid JSON"),
        ("vehicles.csv", 500, "vehicles.csv: it has . rows"),
    ],
)
def test_a_damaged_folder_is_refused(gcc_run, tmp_path, name, keep, message):
    shutil.copytree(gcc_run[0], folder := tmp_path / "run")
    path = folder / name
    path.unlink() if keep is None else path.write_bytes(path.read_bytes()[:keep])
    with pytest.raises(InputError, match=message):
        export(folder, format="sumo", out=tmp_path / "out")
    assert not (tmp_path / "out").exists()


def test_an_export_never_replaces_a_result(gcc_run, cli):
    done = cli("export", gcc_run[0], "--format", "csv", out=gcc_run[0])
    assert (done.status, done.summary["engine"]) == (2, "oracle")
    assert "Choose from: sumo, gmns" in cli("export", gcc_run[0], "--format", "xls").stderr
