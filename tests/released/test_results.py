"""Every command still writes the release's keys and columns, and reads what the release wrote."""

import functools
import json
import pkgutil
import tomllib
from importlib import import_module
from pathlib import Path

import pytest

import gcc_sumo
import ridehail_sumo

COMMANDS = list(json.loads((Path(__file__).parent / "written.json").read_bytes()))


def watch(package, task, monkeypatch):
    """Let a task run as ever, whoever calls it, and collect what it returns."""
    task, returned = getattr(package, task), []

    @functools.wraps(task)
    def watched(*arguments, **options):
        returned.append(task(*arguments, **options))
        return returned[-1]

    found = pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    for module in [import_module(x.name) for x in found if not x.name.endswith("__main__")]:
        for alias in [alias for alias, value in vars(module).items() if value is task]:
            monkeypatch.setattr(module, alias, watched)
    monkeypatch.setitem(vars(package), task.__name__, watched)
    return returned


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_writes_what_it_did(name, snapshot, released, stored, monkeypatch):
    product, task, *_ = name.split()
    package = import_module(f"{product}_sumo")
    returned = watch(package, task, monkeypatch) if task in package.__all__ else None
    then, now = released("written")[name], snapshot.run_command(name)
    assert then.keys() - now.keys() == set()
    assert [(file, key) for file in then for key in then[file] if key not in now[file]] == []
    if returned is not None:
        result, summary = returned[-1], json.loads((stored / "out/summary.json").read_bytes())
        assert json.loads(json.dumps(result.summary)) == summary
        assert result.records is not None
        assert isinstance(result.failures, list)
        if package is ridehail_sumo and task != "compare":
            assert isinstance(result, dict)
            assert json.loads(json.dumps(result)) == summary


def holds(now, then):
    """Tell whether data has all that it had. A table may have gained keys."""
    if isinstance(then, dict):
        return all(key in now and holds(now[key], value) for key, value in then.items())
    if isinstance(then, list):
        return len(now) == len(then) and all(map(holds, now, then))
    return now == pytest.approx(then)


@pytest.mark.parametrize("kind", ["fit", "plan", "run", "calibrate", "size"])
def test_a_stored_market_and_its_plan_open_whole(kind, stored):
    folder = stored / f"ridehail-{kind}"
    market = ridehail_sumo.load_market(folder / "market.toml")
    ridehail_sumo.save_market(market, folder / "again.toml")
    again, then = (tomllib.loads((folder / f"{x}.toml").read_text()) for x in ("again", "market"))
    assert holds(again, then)
    if kind != "fit":
        ridehail_sumo.save_plan(ridehail_sumo.load_plan(folder / "policy.json"), stored / "p.json")
        files = stored / "p.json", folder / "policy.json"
        assert holds(*(json.loads(file.read_bytes()) for file in files))


def test_a_stored_fleet_calibration_times_a_run(stored):
    folder, options = stored / "ridehail-calibrate", {"engine": "oracle", "report": False}
    times = folder / "measured_times.json"
    assert ridehail_sumo.run(folder / "market.toml", "out", travel_times=times, **options)["served"]


def test_a_stored_design_and_calibration_open_whole(stored):
    plan = stored / "gcc-design/plan.json"
    gcc_sumo.save_plan(gcc_sumo.load_plan(plan), stored / "p.json")
    assert holds(*(json.loads(file.read_bytes()) for file in (stored / "p.json", plan)))
    site = gcc_sumo.load_site("gcc-design/scenario.toml")
    assert site.arrivals == gcc_sumo.load_site("site.toml").arrivals
    assert gcc_sumo.check_plan(gcc_sumo.read_plan(plan), site) == []
    calibrated = gcc_sumo.load_site("site.toml", calibration="gcc-calibrate/calibration.json")
    assert gcc_sumo.Webster().design(calibrated) != gcc_sumo.Webster().design(site)


def test_a_stored_comparison_is_done_again_and_keeps_the_users_files(stored):
    (note := stored / "gcc-compare/runs/fair/scale-1/seed-1/note.txt").write_text("mine")
    options = {"engine": "oracle", "duration_s": 10, "seeds": 1, "jobs": 1}
    result = gcc_sumo.compare("site.toml", [gcc_sumo.Webster()], out="gcc-compare", **options)
    assert (result.failures, result.summary["runs_resumed"]) == ([], 0)
    assert result.records is result.runs
    assert [path.name for path in note.parent.glob("[!.]*")] == ["note.txt"]
    assert list(stored.rglob("*.bak")) == []
