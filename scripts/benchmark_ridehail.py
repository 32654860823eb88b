"""Measure the speed and memory figures of the fleet, in docs/speed.md.

Name the benchmarks to run. By default they are those of the engines, which take about ten
minutes. Speeds are ratios measured within one run.
"""

import json
import resource
import time
from itertools import product
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from benchmarking import command_cost, compare_jobs, main
from scipy.spatial.distance import cdist

import ridehail_sumo
from ridehail_sumo import Market, run, save_market


def loop(folder: Path, effort: float) -> None:
    """Time the whole loop against SUMO's own steps, and the oracle against meso."""
    cases = {"nine-region": {"micro": 0.5, "meso": 2}, "grid-city": {"micro": 1, "meso": 2}}
    for preset, hours_by_engine in cases.items():
        for engine, hours in hours_by_engine.items():
            options = {"hours": hours * effort, "report": False}
            summary = run(preset, folder, engine=engine, **options)
            wall_s, step_s = summary["wall_s"], summary["sumo_step_s"]
            print(
                f"{preset}, {summary['fleet']:,} taxis, {engine}, {options['hours']:g} h: loop "
                f"{wall_s:.2f} s, SUMO's steps {step_s:.2f} s, ratio {wall_s / step_s:.2f}",
                flush=True,
            )
        for policy in "fluid", "adaptive":
            oracle_s = run(preset, folder, engine="oracle", policy=policy, **options)["wall_s"]
            print(f"  meso's loop over the oracle's with {policy}: {wall_s / oracle_s:.1f}")


def duration(folder: Path, effort: float) -> None:
    """Run the whole command for a time, and for ten times as long."""
    for preset, engine, hours in ("nine-region", "meso", 2), ("grid-city", "micro", 1):
        costs = []
        for length in hours * effort, 10 * hours * effort:
            options = "--engine", engine, "--hours", length, "--out", folder
            cpu_s, megabytes = command_cost("ridehail", "run", preset, *options)
            loop_s = json.loads((folder / "summary.json").read_bytes())["wall_s"]
            costs.append((cpu_s, loop_s, megabytes))
            figures = f"{cpu_s:.1f} s of CPU, loop {loop_s:.1f} s, {megabytes:.0f} MB"
            print(f"{preset}, {engine}, {length:g} h: {figures}", flush=True)
        print("  ratios: CPU {:.1f}, loop {:.1f}, memory {:.2f}".format(*np.divide(*costs[::-1])))


def jobs(folder: Path, effort: float) -> None:
    """Compare two policies with one job and with two, over a few seeds and over more."""
    for seeds in 2, 8:
        print(f"{2 * seeds} runs: ", end="")
        options = "--engine", "micro", "--hours", effort, "--seeds", seeds
        compare_jobs("ridehail", folder / f"seeds-{seeds}", "grid-city", *options)


def write_city(path: Path, count: int, fleet: int) -> None:
    """Write a market with demand between every pair of regions."""
    rng = np.random.default_rng(0)
    centres = rng.uniform(0, 25, (count, 2))
    minutes = 4 + 2.5 * cdist(centres, centres)
    demand = np.outer(*rng.lognormal(0, 1, (2, count))) * np.exp(-minutes / 15)
    market = Market(
        regions=list(range(count)),
        fleet=fleet,
        potential_demand_per_hour=demand * 4.6 * fleet / demand.sum(),
        travel_time_min=minutes,
        willingness_to_pay={"base": 3, "per_minute": 1},
        relocation_cost={"per_minute": 0.25},
        waiting_cost_per_hour=60,
    )
    save_market(market, path)


def city(folder: Path, effort: float) -> None:
    """Run adaptive in meso for three hours, with 263 regions and 10,000 taxis."""
    write_city(folder / "large.toml", round(263 * effort), round(10_000 * effort))
    market, reviews_s = ridehail_sumo.load_market(folder / "large.toml"), []
    plan = ridehail_sumo.solve(market, policy="adaptive")
    policy = ridehail_sumo.policy_from_plan(plan, market, trip_time_shape=8)
    review = policy.review

    def timed(state: ridehail_sumo.FleetState) -> ridehail_sumo.Orders:
        started, orders = time.process_time(), review(state)
        reviews_s.append(time.process_time() - started)
        return orders

    policy.review = timed
    summary = run(market, folder / "run", policy=policy, engine="meso", hours=max(3 * effort, 0.1))
    share = summary["utility_per_vehicle_hour"] / summary["fluid_bound"]
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 2**10
    print(
        f"A review takes {np.mean(reviews_s):.2f} s, at most {max(reviews_s):.2f} s: "
        f"1/{plan.review_s / max(reviews_s):.0f} of the time that it covers. {megabytes:.0f} MB, "
        f"{time.process_time():.0f} s; {share:.3f} of the bound, {summary['loss_share']:.1%} lost, "
        f"rides {summary['travel_time_ratio']} times as planned, {summary['teleports']} teleports"
    )


def solve(folder: Path, effort: float) -> None:
    """Solve 263 regions. To time another release, put it on the PYTHONPATH."""
    write_city(folder / "large.toml", count := round(263 * effort), round(10_000 * effort))
    for objective in "revenue", "welfare", "throughput":
        options = "--objective", objective, "--out", folder / "plan"
        seconds, megabytes = command_cost("ridehail", "solve", folder / "large.toml", *options)
        bound = json.loads((folder / "plan/summary.json").read_bytes())["fluid_bound"]
        cost = f"{seconds:.1f} s, {megabytes:.0f} MB"
        print(f"solve, {count} regions, {objective}: {cost}, bound {bound:.7g}", flush=True)


def write_records(path: Path, rows: int, *, points: bool) -> None:
    """Write a month of made-up trips in the form of NYC TLC's files, by zone or by coordinates."""
    rng, block = np.random.default_rng(0), min(rows, 50_000)
    for first in range(0, rows, block):
        start = np.datetime64("2019-03-01", "s") + rng.integers(0, 31 * 86400, block)
        seconds = rng.integers(120, 2400, block)
        table = {"tpep_pickup_datetime": start, "tpep_dropoff_datetime": start + seconds}
        for end, short in ("pickup", "PU"), ("dropoff", "DO"):
            if points:
                table[f"{end}_latitude"] = rng.normal(40.75, 0.04, block).round(6)
                table[f"{end}_longitude"] = rng.normal(-73.97, 0.04, block).round(6)
            else:
                table[f"{short}LocationID"] = rng.integers(1, 264, block)
        table["fare_amount"] = (3 + seconds / 70).round(1)
        table |= {f"unused_{number}": rng.integers(0, 99, block) for number in range(13)}
        pd.DataFrame(table).to_csv(path, mode="a" if first else "w", header=not first, index=False)


def parquet(folder: Path, effort: float) -> None:
    """Fit 3 million rows of Parquet, against DuckDB's time to add them up by pair and hour."""
    write_records(folder / "trips.csv", round(3e6 * effort**2), points=False)
    path = str(folder / "trips.parquet")
    with duckdb.connect(config={"threads": 1}) as connection:
        connection.read_csv(str(folder / "trips.csv")).write_parquet(path)
    options = "--period-min", 60, "--out", folder / "fit"
    print(
        "The command: {:.1f} s, {:.0f} MB".format(*command_cost("ridehail", "fit", path, *options))
    )
    for periods, hour in (1, "0"), (24, "hour(tpep_pickup_datetime)"):
        query = (
            f"SELECT PULocationID, DOLocationID, {hour} AS h, count(*), sum(fare_amount), "
            "sum(epoch(tpep_dropoff_datetime - tpep_pickup_datetime)) FROM read_parquet(?) "
            "GROUP BY ALL"
        )
        library_s = fit_s = np.inf
        for _ in range(3):
            started = time.process_time()
            duckdb.connect(config={"threads": 1}).execute(query, [path]).fetchnumpy()
            between = time.process_time()
            ridehail_sumo.fit(path, folder / "fit", period_min=1440 // periods)
            library_s = min(library_s, between - started)
            fit_s = min(fit_s, time.process_time() - between)
        print(
            f"{periods} periods: fit {fit_s:.2f} s, DuckDB {library_s:.2f} s, "
            f"ratio {fit_s / library_s:.1f}"
        )


def fit(folder: Path, effort: float) -> None:
    """Fit more and more records."""
    for points, millions in product((False, True), (0.75, 1.5, 3)):
        rows = round(millions * 1e6 * effort**2)
        write_records(folder / "trips.csv", rows, points=points)
        seconds, megabytes = command_cost(
            "ridehail", "fit", folder / "trips.csv", "--out", folder / "fit"
        )
        kind = "coordinates" if points else "zone ids"
        print(f"fit, {rows:,} records with {kind}: {seconds:.0f} s, {megabytes:.0f} MB", flush=True)


if __name__ == "__main__":
    main(
        __doc__,
        [loop, duration, jobs, solve, city, fit, parquet],
        usual=["loop", "duration", "jobs"],
        quick=["loop"],
    )
