"""What users have stored, and what the manual shows, must go on working."""

import re
import runpy
from pathlib import Path

import pytest

import gcc_sumo
from gcc_sumo import GivenPlan, Webster, load_site, read_plan, run
from sumo_kit.files.xml_files import read_xml
from sumo_kit.sumo.programs import run_program

ROOT = Path(__file__).parents[2]
V1 = Path(__file__).parent / "stored/v1"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(), re.DOTALL)


def test_a_version_1_scenario_and_plan_run_safely(tmp_path):
    plan = read_plan(V1 / "plan.json")
    result = run(load_site(V1 / "scenario.toml", duration_s=30), GivenPlan(plan), out=tmp_path)
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
    assert result.summary["longest_hold_s"] > 0


def test_a_version_1_calibration_times_a_signal():
    site = load_site(V1 / "scenario.toml", calibration=V1 / "calibration.json")
    assert (
        Webster().design(site).cycle_s > Webster().design(load_site(V1 / "scenario.toml")).cycle_s
    )


def test_a_changed_profile_comes_back_whole_from_a_run_folder(scenarios, tmp_path):
    site = load_site(scenarios.crossroads(profile={"base": "dissertation", "least_gap_m": 1}))
    run(site, Webster(), engine="oracle", out=tmp_path)
    again = load_site(tmp_path / "scenario.toml")
    assert (again.profile, again.arrivals) == (site.profile, site.arrivals)


def test_the_manuals_scenario_loads(tmp_path):
    (tmp_path / "a.toml").write_text(blocks("junctions/scenarios.md", "toml")[0])
    assert sum(load_site(tmp_path / "a.toml").flows.values()) == pytest.approx(2050)


def test_the_example_networks_are_current_and_run_in_plain_sumo(tmp_path):
    runpy.run_path(ROOT / "scripts/make_gcc_networks.py")["write_examples"](tmp_path)
    for made in tmp_path.glob("*/*"):
        assert made.read_text() == (ROOT / "networks/gcc" / made.relative_to(tmp_path)).read_text()
    run_program("sumo", ["-c", "run.sumocfg"], cwd=tmp_path / "town")
    assert len(read_xml(tmp_path / "town/tripinfo.xml")) > 10


@pytest.mark.parametrize("name", ["plan-run", "signal-run"])
@pytest.mark.parametrize("form", ["csv", "gmns", "sumo", "utdf"])
def test_a_version_1_run_folder_exports(name, form, cli):
    result = cli("export", V1 / name, "--format", form)
    assert result.status == 0, result.stderr
    assert len(list(result.out.iterdir())) > 2


RELEASED = """
Actuated AttachedJunctions Batch CalibrationResult ComparisonResult Control Counts DesignResult
Existing ExportResult Fair FootprintResult Gcc GccAdaptive GccClassic GccFromSignal GivenPlan
InPlaceResult InputError JobFamily JobSchedule JunctionResult PROFILES Plan PlanRefusedError
Profile Rhythmic RunResult SignalProgram Site SumoError ValidationResult Webster attach
calibrate check_plan compare compare_in_place design export load_site plan_from_signal
plot_delays plot_junction plot_windows read_counts read_plan run run_in_place schedule_jobs
search_footprint service_table validate
"""


def test_released_names_stay():
    assert all(hasattr(gcc_sumo, name) for name in RELEASED.split())
