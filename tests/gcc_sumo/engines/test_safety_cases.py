"""Runs that once ended in silence: each is reported as SUMO's own files show it."""

import functools
from collections import Counter
from pathlib import Path

import pandas as pd
import pytest
import soak
from awkward_scenarios import write_scenario
from plain_audit import compare_with_files

import gcc_sumo
from sumo_kit.files.xml_files import read_xml

CASES = Path(__file__).parents[1] / "cases"
SHARES = {
    "pedestrian-overlap-unreported": 0.7,
    "vehicle-overlap-unreported": 0.5,
    "emergency-braking-unreported": 0.3,
    "automated-hits-pedestrian-elsewhere": 0.3,
    "idm-hand-back": None,
    "cyclist-left-turn-lock": 0.7,
    "cars-hit-locked-cyclists": 0.7,
}
COUNTS = {
    "body_overlap": "body_overlaps",
    "person_overlap": "person_overlaps",
    "kerb_overlap": "kerb_overlaps",
    "teleport": "teleports",
    "emergency_braking": "emergency_brakings",
}


@pytest.fixture(scope="module")
def case(tmp_path_factory):
    @functools.cache
    def run(name, control=gcc_sumo.GccAdaptive):
        out = tmp_path_factory.mktemp("case")
        options = {"junction_ids": "all", "duration_s": 150, "automated_share": SHARES[name]}
        config = CASES / name / "case.sumocfg"
        return gcc_sumo.run_in_place(config, control(), out, fcd=True, **options), out

    return run


@pytest.mark.parametrize("name", SHARES)
def test_all_that_sumos_files_show_is_counted_and_listed(case, name):
    result, out = case(name)
    summary, safety = result.summary, read_xml(out / "statistics.xml").find("safety")
    assert compare_with_files(out, summary)[1] == []
    assert summary["emergency_brakings"] == int(safety.get("emergencyBraking"))
    listed = pd.read_csv(out / "incidents.csv")
    kinds = Counter(listed.kind)
    assert {key: summary[key] for key in COUNTS.values()} == {
        v: kinds[k] for k, v in COUNTS.items()
    }
    assert summary["collisions"] + summary["collisions_elsewhere"] == kinds["collision"]
    assert listed[["who", "who_is", "time_s"]].notna().all(axis=None)
    assert result.failures or not listed.ours.any()
    assert (
        summary["max_braking_m_s2"] > 6
        or not (listed.ours & listed.kind.str.contains("brak")).any()
    )


LOCKS = pytest.mark.xfail(reason="cyclists lock each other, and a bus waits for them too long")


@pytest.mark.parametrize(
    "name", [pytest.param(x, marks=[LOCKS] * (x == "cars-hit-locked-cyclists")) for x in SHARES]
)
def test_our_control_causes_none_of_it(case, name):
    summary = case(name)[0].summary
    assert (summary["failures"], summary["teleports"]) == ([], 0)
    assert name != "idm-hand-back" or summary["emergency_brakings"] <= 1


def test_a_turn_that_sweeps_a_corner_is_the_networks_fault(case):
    result, out = case("pedestrian-overlap-unreported", gcc_sumo.Existing)
    summary = result.summary
    assert compare_with_files(out, summary)[1] == []
    assert summary["kerb_overlaps"] + summary["person_overlaps"] == 6
    at_kerbs = [x for x in summary["incidents"] if x["kind"] == "kerb_overlap"]
    assert {(x["other_is"], x["ours"]) for x in at_kerbs} == {("pedestrian", False)}
    assert all(f"corner {x['place']}," in " ".join(summary["notes"]) for x in at_kerbs)


def test_a_scenario_cannot_tell_sumo_to_ignore_accidents(tmp_path):
    for name in ("x", "plain"):
        config = CASES / "ignore-accidents" / f"{name}.sumocfg"
        summary = gcc_sumo.run_in_place(config, gcc_sumo.Existing(), tmp_path / name).summary
        assert (summary["collisions"], summary["body_overlaps"], summary["failures"]) == (3, 3, [])


@pytest.mark.parametrize("control", [gcc_sumo.Existing(), gcc_sumo.Fair()], ids=lambda x: x.name)
def test_among_the_soaks_people_the_audit_agrees_with_a_plain_pass(control, tmp_path):
    assert soak.misses_of(write_scenario(tmp_path, 1012, 60), control, tmp_path / "r")[1] == []
