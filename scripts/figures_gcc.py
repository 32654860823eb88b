"""Redraw Figures 2.12 and 2.14 of the dissertation from our own runs, into docs/images.

It takes a few minutes.
"""

import argparse
import dataclasses
import itertools
from pathlib import Path

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

import gcc_sumo as gcc
from gcc_sumo.controls.base import prepared
from gcc_sumo.planning.bounds import reserve_capacity_bound, signal_reserve_capacity
from gcc_sumo.planning.classic.algorithm import colourings
from gcc_sumo.planning.classic.designer import vehicles_in_unit
from gcc_sumo.planning.classic.digraph import guaranteed_multiplier
from gcc_sumo.planning.classic.routes import junction_routes
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.prediction import mean_wait_s, reserve_capacity

LEVELS = np.arange(0.1, 1.61, 0.05)
LONGEST_DELAY_S = 120
UNLIMITED_UNIT = 20
CAR_S, FOLLOWING_S, CROSSING_S, STEP_S = 0.45, 0.1, 0.57, 0.36


def figure_2_12(axes: Axes, site: gcc.Site, patterns: int) -> None:
    """Draw GCC's gain over a signal, with each stream's demand from 50% to 150% of one target."""
    rng = np.random.default_rng(1)
    conflicts = find_conflicts(site)
    stream_of = {key: (m.entry.edge, m.exit.edge) for key, m in site.movements.items()}
    usable = 1 - (CROSSING_S - FOLLOWING_S + CAR_S) / (UNLIMITED_UNIT * STEP_S)
    gains = []
    for _ in range(patterns):
        demand = {stream: rng.uniform(500, 1500) for stream in sorted(set(stream_of.values()))}
        flows = {key: demand[stream_of[key[0]]] for key in site.flows}
        varied = dataclasses.replace(site, flows=flows)
        promised = guaranteed_multiplier(junction_routes(varied, conflicts), 10, usable)
        signal = signal_reserve_capacity(varied, conflicts)
        gains.append(np.array([reserve_capacity_bound(varied), promised]) / signal * 100 - 100)
    names = ("bound (Problem 2.1)", f"Theorem 8, GCC(10, {UNLIMITED_UNIT})")
    for name, values in zip(names, np.transpose(gains), strict=True):
        axes.hist(values, np.arange(0, 101, 4), alpha=0.7, label=name)
        print(f"{name}: gain {values.min():.0f}% to {values.max():.0f}%, mean {values.mean():.0f}%")
    axes.set(xlabel="gain in reserve capacity over the best signal (%)", ylabel="demand patterns")
    axes.set_title("Figure 2.12")
    axes.legend()


def unlimited(site: gcc.Site, colours: int) -> tuple[gcc.Plan, float]:
    """Return the entry windows of GCC(k, Inf), and its mean hold, as if any hold could be driven.

    Segments shorter than 6 m form the restricted regions.
    """
    conflicts = find_conflicts(site)
    routes = junction_routes(site, conflicts)
    pairs = ((route, itertools.pairwise(route.nodes)) for route in routes)
    segments = [s for r, ends in pairs for s in zip(np.diff(r.positions_m), ends, strict=True)]
    tight = [ends for length, ends in sorted(segments, key=lambda s: s[0]) if length < 6]

    def hold_s(design: list) -> float:
        holds = [np.mean([sum(passage.holds) for passage in own]) for own in design]
        return STEP_S * float(np.average(holds, weights=[route.load for route in routes]))

    design = min(
        itertools.islice(colourings(routes, colours, UNLIMITED_UNIT, tight), 50), key=hold_s
    )
    cars = vehicles_in_unit(UNLIMITED_UNIT * STEP_S, CAR_S, FOLLOWING_S, CROSSING_S)
    starts = {
        r.name: [p.entry_step * STEP_S for p in own] for r, own in zip(routes, design, strict=True)
    }
    width = (cars - 1) * (CAR_S + FOLLOWING_S)
    windows = [[(t, t + width) for t in starts[stream.movement]] for stream in conflicts.streams]
    return conflicts.plan(site, colours * UNLIMITED_UNIT * STEP_S, windows), hold_s(design)


def at_level(site: gcc.Site, level: float) -> gcc.Site:
    """Return a site with its demand multiplied."""
    return dataclasses.replace(site, flows={key: level * flow for key, flow in site.flows.items()})


def draw_fixed(axes: Axes, name: str, site: gcc.Site, plan: gcc.Plan, hold_s: float = 0) -> None:
    """Draw one plan's delay up to its capacity."""
    capacity = reserve_capacity(site, plan)
    levels = LEVELS[capacity > LEVELS]
    delays = [mean_wait_s(at_level(site, level), plan) + hold_s for level in levels]
    (line,) = axes.plot(levels, delays, label=name)
    axes.axvline(capacity, color=line.get_color(), linestyle=":", linewidth=1)
    print(f"{name}: reserve capacity {capacity:.3f}, delay at the lowest level {delays[0]:.1f} s")


def figure_2_14(left: Axes, right: Axes, site: gcc.Site, wide: gcc.Site, *, quick: bool) -> None:
    """Draw delay against the demand level: for the controls, and for several k."""
    levels, delays = [], []
    for level in LEVELS[:2] if quick else LEVELS:
        if reserve_capacity(at := at_level(wide, level), signal := gcc.Webster().design(at)) > 1:
            levels.append(level)
            delays.append(mean_wait_s(at, signal))
    left.plot(levels, delays, label="Webster, 20 lanes, timed at each level")
    rhythmic = gcc.Rhythmic(keep_layout=quick)
    spread = prepared(site, rhythmic)
    draw_fixed(left, "rhythmic", spread, rhythmic.design(spread))
    fitted = gcc.Gcc(objective="capacity", max_cycle_s=26).design(site)
    draw_fixed(left, "GCC fitted to the space, 25 s cycle", site, fitted)
    draw_fixed(left, "GCC(3, Inf)", site, *unlimited(site, 3))
    for colours in (2,) if quick else (2, 3, 4, 5, 6, 8):
        draw_fixed(right, f"GCC({colours}, Inf)", site, *unlimited(site, colours))
    for axes, title in ((left, "Figure 2.14a"), (right, "Figure 2.14b")):
        axes.set(xlabel="demand level", ylabel="mean delay (s)", title=title, xlim=(0, 1.65))
        axes.set_ylim(0, LONGEST_DELAY_S)
        axes.legend(loc="upper left", fontsize=8)


def main() -> None:
    """Draw both figures."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="a small case into out/, as a trial")
    quick = parser.parse_args().quick
    folder = Path("out") if quick else Path(__file__).parent.parent / "docs/images"
    folder.mkdir(exist_ok=True)
    site, wide = map(gcc.load_site, ("three-leg",) * 2 if quick else ("four-leg", "four-leg-20"))
    figure = Figure(figsize=(6.5, 4), layout="constrained")
    figure_2_12(figure.subplots(), site, 5 if quick else 300)
    figure.savefig(folder / "gcc-figure-2-12.png", dpi=100)
    figure = Figure(figsize=(11, 4.4), layout="constrained")
    figure_2_14(*figure.subplots(1, 2), site, wide, quick=quick)
    figure.savefig(folder / "gcc-figure-2-14.png", dpi=100)


if __name__ == "__main__":
    main()
