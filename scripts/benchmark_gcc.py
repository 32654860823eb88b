"""Measure the junction figures of docs/speed.md. Each is a ratio, measured within one run.

Name the benchmarks to run. Together they take about ten minutes, on two idle cores.
"""

import functools
import json
from pathlib import Path

import numpy as np
from benchmarking import command_cost, compare_jobs, main

import gcc_sumo as gcc


@functools.cache
def planned(effort: float) -> tuple[str, gcc.Plan]:
    """Return the junction to measure, and its plan."""
    preset = "four-leg" if effort == 1 else "three-leg"
    return preset, gcc.Gcc().design(gcc.load_site(preset))


def loop(folder: Path, effort: float) -> None:
    """Time the whole loop against SUMO's own steps, and against the oracle."""
    preset, plan = planned(effort)
    site, control = gcc.load_site(preset, duration_s=240 * effort), gcc.GivenPlan(plan)
    oracle_s = gcc.run(site, control, engine="oracle", out=folder).summary["wall_s"]
    for check in True, False:
        summary = gcc.run(site, control, junction_check=check, out=folder).summary
        wall_s, step_s = summary["wall_s"], summary["sumo_step_s"]
        print(
            f"{preset}, junction check {'on' if check else 'off'}: loop {wall_s:.1f} s, SUMO's "
            f"steps {step_s:.1f} s, ratio {wall_s / step_s:.3f}; the oracle is "
            f"{wall_s / oracle_s:,.0f} times as fast",
            flush=True,
        )


def duration(folder: Path, effort: float) -> None:
    """Run the whole command for a time, and for ten times as long."""
    preset, plan = planned(effort)
    plan.save(folder / "plan.json")
    costs = []
    for seconds in 90 * effort, 900 * effort:
        options = "--plan", folder / "plan.json", "--duration", seconds, "--out", folder / "run"
        cpu_s, megabytes = command_cost("gcc", "run", preset, *options)
        loop_s = json.loads((folder / "run" / "summary.json").read_bytes())["wall_s"]
        costs.append((cpu_s, loop_s, megabytes))
        print(f"{seconds:g} s: {cpu_s:.1f} s of CPU, loop {loop_s:.1f} s, {megabytes:.0f} MB")
    print("  ratios: CPU {:.1f}, loop {:.1f}, memory {:.2f}".format(*np.divide(*costs[::-1])))


def jobs(folder: Path, effort: float) -> None:
    """Compare two controls with one job and with two, over short runs and over longer ones."""
    for seconds in 150, 600:
        print(f"runs of {seconds * effort:g} s: ", end="")
        options = "--controls", "webster,fair", "--seeds", 8, "--duration", seconds * effort
        compare_jobs("gcc", folder / f"runs-{seconds}", "three-leg", *options)


if __name__ == "__main__":
    main(__doc__, [loop, duration, jobs], usual=["loop", "duration", "jobs"], quick=["loop"])
