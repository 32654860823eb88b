"""Redraw Figures 1.2 to 1.13 of the dissertation from runs of the oracle on nine-region.

Writes three pictures and their table, for docs/ride-hailing/paper.md, in about ten minutes.
"""

import argparse
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import NamedTuple

import pandas as pd
from matplotlib.figure import Figure

from ridehail_sumo import (
    Market,
    Plan,
    Records,
    load_market,
    measure,
    policy_from_plan,
    simulate_queues,
    solve,
)
from ridehail_sumo.planning import SIZING_CYCLE_SHARE
from ridehail_sumo.planning.fleet_size import resize, theorem_fleet
from ridehail_sumo.results.metrics import timeline
from sumo_kit.intervals import mean_interval

Point = tuple[int, str, float, float]
"""A figure's number, a curve's name, x and y."""

NINE = load_market("nine-region")
OBJECTIVES = ("throughput", "revenue", "welfare")
SHARE, SIZE = "share of the fluid bound", "market size N"
PANELS = {
    2: ("Throughput in 2 hours", SIZE, SHARE),
    3: ("Revenue in 2 hours", SIZE, SHARE),
    4: ("Welfare in 2 hours", SIZE, SHARE),
    5: ("Throughput, N = 2000", "hours so far", SHARE),
    6: ("Revenue, N = 2000", "hours so far", SHARE),
    7: ("Welfare, N = 2000", "hours so far", SHARE),
    8: ("Riders lost in 2 hours", SIZE, "% of requests"),
    9: ("Riders lost, N = 2000", "hours so far", "% of requests"),
    10: ("Riders lost by patience, fluid", SIZE, "% of requests"),
    11: ("Probability of waiting", SIZE, "% of requests"),
    12: ("Revenue over market size", SIZE, SHARE),
    13: ("Fleet of Theorem 4", SIZE, "taxis"),
}
PICTURES = {"utility": range(2, 8), "loss": range(8, 11), "capacity": range(11, 14)}


class Effort(NamedTuple):
    """How much is simulated. The defaults are the dissertation's cases."""

    seeds: int
    policies: tuple[str, ...] = ("fluid", "static")
    sizes: tuple[int, ...] = (200, 400, 800, 1200, 1600, 2000)
    capacity_sizes: tuple[int, ...] = (500, 1000, 2000, 3500, 5000)


QUICK = Effort(seeds=2, policies=("fluid",), sizes=(100,), capacity_sizes=(100,))


def runs(market: Market, plan: Plan, hours: float, seeds: int) -> Iterator[Records]:
    """Run a plan with exponential travel times, from an idle fleet spread evenly."""
    policy = policy_from_plan(plan, market)
    return (simulate_queues(market, policy, hours=hours, seed=seed) for seed in range(seeds))


def by_size(effort: Effort) -> Iterator[Point]:
    """Give Figures 1.2 to 1.4, 1.8 and 1.10."""
    for fleet, (number, objective), name in product(
        effort.sizes, enumerate(OBJECTIVES, 2), effort.policies
    ):
        market = NINE.with_fleet(fleet)
        plan = solve(market, policy=name, objective=objective)
        for records in runs(market, plan, 2, effort.seeds):
            found = measure(records, market, objective=objective)
            yield number, name, fleet, found["utility_per_vehicle_hour"] / plan.fluid_bound
            if objective == "revenue":
                yield 8, name, fleet, 100 * found["loss_share"]
    for fleet, rate in product(effort.sizes, (3, 6, 12)):
        market = NINE.with_fleet(fleet).replace(patience_min=60 / rate)
        for records in runs(market, solve(market), 2, effort.seeds):
            yield 10, f"θ = {rate} an hour", fleet, 100 * measure(records, market)["loss_share"]


def by_time(effort: Effort) -> Iterator[Point]:
    """Give Figures 1.5 to 1.7 and 1.9."""
    market = NINE.with_fleet(max(effort.sizes))
    for (number, objective), name in product(enumerate(OBJECTIVES, 5), effort.policies):
        plan = solve(market, policy=name, objective=objective)
        for records in runs(market, plan, 10, effort.seeds):
            earned, rides = timeline(records, market, objective).utility_per_vehicle, records.rides
            for hours in range(1, 11):
                yield number, name, hours, earned[hours * 60] / hours / plan.fluid_bound
                if objective == "revenue":
                    lost, asked = (rides[["renege_s", "request_s"]] < hours * 3600).sum()
                    yield 9, name, hours, 100 * lost / asked


def by_capacity(effort: Effort) -> Iterator[Point]:
    """Give Figures 1.11 to 1.13, for three hours from the start and after a warm-up of three."""
    for size, epsilon in product(effort.capacity_sizes, (0.05, 0.1, 0.2)):
        market = NINE.with_fleet(size)
        plan = solve(market, cycle_share=SIZING_CYCLE_SHARE)
        sized, own = resize(market, plan, theorem_fleet(market, plan, epsilon))
        yield 13, f"ε = {epsilon}", size, sized.fleet
        for warm_up, start in (3, "warm"), (0, "cold"):
            for records in runs(sized, own, warm_up + 3, effort.seeds):
                found, name = (
                    measure(records, sized, warm_up_hours=warm_up),
                    f"ε = {epsilon}, {start}",
                )
                earned = found["utility_per_vehicle_hour"] * sized.fleet / size
                yield 11, name, size, 100 * found["wait_probability"]
                yield 12, name, size, earned / plan.fluid_bound


def draw(table: pd.DataFrame, numbers: range, path: Path) -> None:
    """Draw some figures side by side, with 95% intervals as bands."""
    rows = len(numbers) // 3
    figure = Figure(figsize=(12, 3.5 * rows), layout="constrained")
    for axes, number in zip(figure.subplots(rows, 3).flat, numbers, strict=True):
        families: dict[str, str] = {}
        for name, curve in table[table.figure == number].groupby("curve", sort=False):
            colour = families.setdefault(name.split(",")[0], f"C{len(families)}")
            style = "--" if name.endswith("cold") else "-"
            axes.plot(curve.x, curve["mean"], style, marker=".", color=colour, label=name)
            axes.fill_between(curve.x, curve.low, curve.high, color=colour, alpha=0.2, linewidth=0)
        title, xlabel, ylabel = PANELS[number]
        if ylabel == SHARE:
            axes.axhline(1, color="black", linewidth=0.8)
        axes.set(title=f"1.{number}  {title}", xlabel=xlabel, ylabel=ylabel)
        axes.legend(fontsize=8, ncols=2 if len(axes.lines) > 5 else 1)
    figure.savefig(path, dpi=90)


def main() -> None:
    """Run and draw."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("out/ridehail-figures"))
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--quick", action="store_true", help="a few seconds, to try the script")
    arguments = parser.parse_args()
    effort = QUICK if arguments.quick else Effort(arguments.seeds)
    points = [point for part in (by_size, by_time, by_capacity) for point in part(effort)]
    keys = ["figure", "curve", "x"]
    groups = pd.DataFrame(points, columns=[*keys, "y"]).groupby(keys, sort=False).y
    table = pd.DataFrame(
        dict(zip(keys, key, strict=True), **vars(mean_interval(ys))) for key, ys in groups
    )
    arguments.out.mkdir(parents=True, exist_ok=True)
    table.to_csv(arguments.out / "ridehail-figures.csv", index=False, float_format="%.4g")
    for name, numbers in PICTURES.items():
        draw(table, numbers, arguments.out / f"ridehail-{name}.png")


if __name__ == "__main__":
    main()
