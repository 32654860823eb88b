"""Measure the junction figures of docs/speed.md. Each is a ratio, measured within one run.

Name the benchmarks to run. Together they take about ten minutes, on two idle cores.
"""

import functools
import json
import time
import timeit
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from benchmarking import command_cost, compare_jobs, main
from street_networks import write_grid

import gcc_sumo as gcc
from gcc_sumo.engines.oracle.engine import run_oracle
from gcc_sumo.tasks.run import checked_design, run_checked
from sumo_kit.sumo.programs import sumo_home


@functools.cache
def planned(effort: float) -> tuple[str, gcc.Plan]:
    """Return the junction to measure, and its plan."""
    preset = "four-leg" if effort == 1 else "town"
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


def real_junctions(effort: float) -> Iterator[gcc.Site]:
    """Yield an hour each of three junctions with shared lanes, the last of them a real one."""
    yield gcc.load_site("town", duration_s=3600 * effort)
    if effort == 1:
        yield gcc.load_site(
            Path(__file__).parents[1] / "networks/gcc/one-lane.toml", duration_s=3600
        )
        yield gcc.load_site(sumo_home() / "tools/game/fokr_bs_demo.sumocfg")


def design(folder: Path, effort: float) -> None:
    """Time the design and check of a plan, and gcc-adaptive's hour in the oracle against fair's."""
    warm = gcc.load_site("town", scale=0.1, duration_s=60)
    gcc.run(warm, gcc.GccAdaptive(), folder, engine="oracle")  # compiles, on the first use
    for site in real_junctions(effort):
        started = time.process_time()
        checked_design(site, gcc.Gcc())
        design_s, costs = time.process_time() - started, []
        for checked in (checked_design(site, x) for x in (gcc.GccAdaptive(), gcc.Fair())):
            slots = functools.partial(run_oracle, site, checked.designed)
            whole = functools.partial(run_checked, checked, folder, "oracle")
            timers = (timeit.Timer(work, timer=time.process_time) for work in (slots, whole))
            costs.append([min(timer.repeat(3, 1)) for timer in timers])
        slots_ratio, run_ratio = np.divide(*costs)
        print(
            f"{site.name}: design {design_s:.1f} s of CPU; gcc-adaptive over fair: slots "
            f"{slots_ratio:.1f} ({costs[0][0]:.3f} s), whole run {run_ratio:.2f}",
            flush=True,
        )


def network(folder: Path, effort: float) -> None:
    """Time the design of `grid`, and the loop in place on grids of 5 to 50 junctions."""
    for source in "arterial", "grid":  # the first also compiles the searches, on first use
        started, cpu_s = time.perf_counter(), time.process_time()
        gcc.design_network(source, gcc.Gcc(), folder / "design")
        wall_s, cpu_s = time.perf_counter() - started, time.process_time() - cpu_s
        print(f"{source}: design {wall_s:.0f} s, with {cpu_s:.0f} s of CPU")
    for columns, rows in (5, 1), (5, 4), (10, 5):
        write_grid(folder / "grid", columns, rows)
        options = {"junction_ids": "all", "duration_s": 60 * effort}
        summary = gcc.run_in_place(
            folder / "grid/grid.sumocfg", gcc.Fair(), folder / "run", **options
        ).summary
        wall_s, crossings = summary["wall_s"], summary["crossed_off_plan"]
        ratio = wall_s / summary["sumo_step_s"]
        print(
            f"{columns * rows} junctions: loop {wall_s:.1f} s, {ratio:.1f} "
            f"times SUMO's steps, {1000 * wall_s / crossings:.1f} ms a crossing",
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
    main(
        __doc__,
        [loop, design, network, duration, jobs],
        usual=["loop", "design", "network", "duration", "jobs"],
        quick=["loop"],
    )
