import json
import shutil
import subprocess
import sys

import pytest
from matplotlib.image import imread

import gcc_sumo
from gcc_sumo.cli.options import CONTROL_NAMES
from gcc_sumo.controls import CONTROLS

RUN_KEYS = {
    *("format_version", "inputs", "seed", "versions", "vehicles_demanded", "vehicles_served"),
    *("mean_delay_s", "p95_delay_s", "collisions", "teleports", "min_crossing_headway_s"),
    *("max_schedule_error_s", "wall_s", "sumo_step_s"),
}


@pytest.mark.parametrize("engine", ["sumo", "oracle"])
def test_a_designed_plan_runs_from_its_file(cli, small, tmp_path, engine):
    small.plan.save(tmp_path / "plan.json")
    done = cli(
        "run", small.path, "--plan", tmp_path / "plan.json", "--duration", 20, "--engine", engine
    )
    assert done.status == 0
    assert done.summary.keys() >= RUN_KEYS
    assert done.summary["cycle_s"] == small.plan.cycle_s


def test_an_unsafe_run_says_so_first_and_exits_with_1(cli, small, tmp_path):
    small.plan.shifted({"W_in_0>E_out_0": 1}).save(plan := tmp_path / "plan.json")
    refused = cli("run", small.path, "--plan", plan, "--duration", 20)
    assert (refused.status, refused.summary) == (2, None)
    forced = cli("run", small.path, "--plan", plan, "--duration", 20, "--force")
    assert forced.status == 1
    assert forced.stdout.startswith("UNSAFE")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("run nowhere", "The presets are"),
        ("run missing.toml", "missing.toml: No such file"),
        ("run three-leg --scale 0", "--scale is 0"),
        ("run three-leg --duration nan", "--duration is nan"),
        ("run three-leg --control magic", "Choose from"),
        ("run three-leg --control existing", "no existing control"),
        ("run three-leg --engine magic", "Choose sumo or oracle"),
        ("run three-leg --engine oracle --fcd", "need --engine sumo"),
        ("run three-leg --junction a", "--junction is for a .sumocfg"),
        ("run three-leg --all-red 1", "--all-red does not apply"),
        ("run three-leg --plan missing.json", "missing.json"),
        ("design three-leg --objective beauty", "Choose delay or capacity"),
    ],
)
def test_bad_input_exits_with_2_and_writes_nothing(cli, arguments, message):
    done = cli(*arguments.split())
    assert done.status == 2
    assert message in done.stderr
    assert not done.out.exists()


def test_the_demo_prints_both_controls_and_draws(cli, small):
    done = cli("demo", small.path, "--duration", 30)
    delays = {name: run["mean_delay_s"] for name, run in done.summary["runs"].items()}
    assert done.status == 0
    assert delays["gcc"] < delays["webster"]
    assert f"{delays['webster']:.2f}" in done.stdout
    assert imread(done.out / "demo.png").std() > 0


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs xvfb-run")
def test_the_gui_demo_shows_coloured_vehicles(small, tmp_path):
    demo = [sys.executable, "-m", "gcc_sumo", "demo", small.path, "--gui", "--duration", "8"]
    screen = ["xvfb-run", "-a", "-s", "-screen 0 1400x1050x24"]
    subprocess.run([*screen, *demo, "--out", tmp_path], check=True, timeout=300)
    picture = imread(tmp_path / "gcc/gui.png")[..., :3]
    assert picture.shape[0] > 500
    assert (picture.max(axis=2) - picture.min(axis=2) > 0.6).mean() > 0.001


def test_the_command_starts_without_the_heavy_libraries_and_names_every_control():
    heavy = "{'matplotlib', 'networkx', 'pandas', 'scipy', 'shapely'}"
    script = f"import sys, gcc_sumo.cli; assert not {heavy} & sys.modules.keys(), 'loaded'"
    subprocess.run([sys.executable, "-c", script], check=True)
    assert CONTROL_NAMES.split(", ") == list(CONTROLS)


def test_an_interrupted_run_keeps_the_vehicles_so_far(small, tmp_path):
    def interrupt(share):
        if share > 0.2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        gcc_sumo.run(
            small.site, gcc_sumo.GivenPlan(small.plan), out=tmp_path, on_progress=interrupt
        )
    kept = json.loads((tmp_path / "interrupted/summary.json").read_text())
    assert 0 < kept["vehicles_served"] < kept["vehicles_demanded"]
    assert not (tmp_path / "summary.json").exists()
