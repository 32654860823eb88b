"""Measure the junction figures of docs/speed.md. Each is a ratio, measured within one run.

Name the benchmarks to run. Together they take about a quarter of an hour, on two idle cores.
For `in_place`, set JUNCTION_DATA to the folder that holds ingolstadt7/ and chattanooga/.
"""

import functools
import json
import os
import time
import timeit
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from benchmarking import command_cost, compare_jobs, main
from street_networks import write_grid
from study_in_place import scenario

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
    """Time the design of `arterial` and `grid`."""
    for source in "arterial", "grid":  # the first also compiles the searches, on first use
        started, cpu_s = time.perf_counter(), time.process_time()
        gcc.design_network(source, gcc.Gcc(), folder / "design")
        wall_s, cpu_s = time.perf_counter() - started, time.process_time() - cpu_s
        print(f"{source}: design {wall_s:.0f} s, with {cpu_s:.0f} s of CPU")


def in_place(folder: Path, effort: float) -> None:
    """Time the loop of gcc-adaptive in place against SUMO's own steps, on three networks."""
    write_grid(folder / "grid", *((10, 5) if effort == 1 else (2, 1)))
    cases = {"grid": (folder / "grid/grid.sumocfg", 120)}
    if data := os.environ.get("JUNCTION_DATA"):
        for case in "ingolstadt7", "chattanooga":
            cases[case] = scenario(case, Path(data), folder / case)[0], 600
    else:
        print("JUNCTION_DATA is not set, so ingolstadt7 and chattanooga are left out.")
    warm_up(folder)
    for case, (config, seconds) in cases.items():
        options = {"junction_ids": "all", "duration_s": max(seconds * effort, 10)}
        result = gcc.run_in_place(config, gcc.GccAdaptive(), folder / "run", **options)
        wall_s, step_s = result.summary["wall_s"], result.summary["sumo_step_s"]
        print(
            f"{case}, {len(result.junctions)} regions, {options['duration_s']:g} s of arrivals: "
            f"loop {wall_s:.1f} s, SUMO's steps {step_s:.1f} s, ratio {wall_s / step_s:.2f}",
            *result.failures,
            sep="; ",
            flush=True,
        )


def regions(folder: Path, effort: float) -> None:
    """Time the whole command on a grid of 200 regions, and take its peak memory."""
    write_grid(folder / "grid", *((20, 10) if effort == 1 else (2, 1)))
    warm_up(folder)
    source = folder / "grid/grid.sumocfg", "--in-place", "--junction", "all"
    options = "--control", "gcc-adaptive", "--duration", 30, "--out", folder / "run"
    cpu_s, megabytes = command_cost("gcc", "run", *source, *options)
    summary = json.loads((folder / "run" / "summary.json").read_bytes())
    print(
        f"{len(summary['junctions'])} regions, 30 s of arrivals: {cpu_s:.0f} s of CPU, "
        f"{megabytes:.0f} MB; loop {summary['wall_s']:.1f} s (it loads the compiled code anew), "
        f"SUMO's steps {summary['sumo_step_s']:.1f} s",
        flush=True,
    )


def warm_up(folder: Path) -> None:
    """Compile or load the compiled code, which would otherwise fall in the first timed loop."""
    write_grid(folder / "warm", 2, 1)
    config = folder / "warm/warm.sumocfg"
    gcc.run_in_place(
        config, gcc.GccAdaptive(), folder / "warmed", junction_ids="all", duration_s=40
    )
    print("An untimed run on two junctions has warmed up the compiled code.", flush=True)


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
        [loop, design, network, in_place, regions, duration, jobs],
        usual=["loop", "design", "network", "in_place", "regions", "duration", "jobs"],
        quick=["loop"],
    )
