import json
import subprocess
import sys
from pathlib import Path

import pytest

from ridehail_sumo import load_market

RUN_KEYS = (
    "format_version fleet fleet_at_end requests served reneged open_at_end fluid_bound mean_wait_s "
    "utility_per_vehicle_hour wait_probability empty_share teleports wall_s sumo_step_s versions"
)
ORACLE = ["run", "grid-city", "--engine", "oracle", "--hours", "0.2"]


def summary(folder):
    return json.loads(Path(folder, "summary.json").read_text())


def test_the_demo_prints_a_table_and_leaves_a_picture(cli):
    code, printed = cli("demo", "--hours", 0.2, "--fleet", 40)
    assert code == 0
    assert "synthetic demand" in printed
    assert "Oracle, same times" in printed
    assert Path("out/ridehail-demo/run.png").read_bytes().startswith(b"\x89PNG")
    assert set(RUN_KEYS.split()) <= set(summary("out/ridehail-demo"))


def test_a_solved_plan_runs_as_the_named_policy_does(cli):
    assert cli("solve", "grid-city", "--objective", "Welfare", "--out", "plan")[0] == 0
    assert cli(*ORACLE, "--plan", "plan/policy.json", "--out", "a")[0] == 0
    assert cli(*ORACLE, "--objective", "welfare", "--out", "b")[0] == 0
    assert set(RUN_KEYS.split()) <= set(summary("a"))
    assert summary("a")["reward"] == summary("b")["reward"] > 0
    assert summary("plan")["fluid_bound"] == summary("a")["fluid_bound"]
    assert 0 < summary("plan")["busy_share"] <= 1


def test_a_failure_of_assumption_1_is_a_warning(cli):
    code, printed = cli("solve", "nine-region", "--cycle-share", 0, "--out", "plan")
    assert (code, summary("plan")["assumption_1_holds"]) == (0, False)
    assert "Warning: Assumption 1 does not hold" in printed


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("run ten-region", "The presets are"),
        ("run missing.toml", "No such file"),
        ("run grid-city --engine macro", "'micro', 'meso' or 'oracle'"),
        ("run grid-city --hours 0", "hours = 0"),
        ("run grid-city --hours nan", "hours = nan"),
        ("run grid-city --fleet -3", "fleet = -3"),
        ("run grid-city --seed -1", "seed = -1"),
        ("run grid-city --warm-up 2", "Make it shorter"),
        ("run grid-city --net missing.net.xml", "missing.net.xml"),
        ("run grid-city --taz zones.xml", "Give --net"),
        ("run grid-city --zones 4", "--zones is for"),
        ("run grid-city --travel-times fixed", "needs --engine oracle"),
        ("run grid-city --engine oracle --travel-times normal", "not known"),
        ("run grid-city --engine oracle --gui", "need --engine micro"),
        ("run grid-city --engine oracle --forecast two-region", "The forecast is for the regions"),
        ("run grid-city --policy fluid --plan p.json", "Leave out --policy"),
        ("run grid-city --gui", "DISPLAY"),
        ("run grid-city --background-per-hour 1e9", "past the limit"),
        ("solve grid-city --objective money", "'revenue'"),
    ],
)
def test_bad_input_exits_with_2_and_keeps_the_last_result(cli, monkeypatch, arguments, message):
    monkeypatch.delenv("DISPLAY", raising=False)
    Path("out").mkdir()
    Path("out/summary.json").write_text("earlier")
    code, printed = cli(*arguments.split(), "--out", "out")
    assert code == 2
    assert message in printed
    assert [path.read_text() for path in Path("out").iterdir()] == ["earlier"]


def test_help_loads_no_heavy_library():
    program = "import sys, ridehail_sumo.cli; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", program], text=True).split()
    assert not {"cvxpy", "libsumo", "matplotlib", "numpy", "pandas", "traci"} & set(loaded)


def test_scale_multiplies_the_demand(cli):
    options = "run", "two-region", "--engine", "oracle", "--hours", 0.1, "--no-report", "--scale"
    for scale in 1, 3:
        assert cli(*options, scale, "--out", scale)[0] == 0
    once, thrice = (load_market(f"{scale}/market.toml") for scale in (1, 3))
    assert thrice == once.with_demand_scaled(3)
    assert not Path("1/report.html").exists()
    assert cli(*options, "nan", "--out", "x") == (
        2,
        "Simulating...\nError: --scale nan: give a number from 0.001 to 1000.\n",
    )
