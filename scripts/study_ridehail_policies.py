"""Compare all policies on the same riders, for the table of docs/ride-hailing/policies.md.

The oracle takes about five minutes, and meso with three seeds half an hour.
"""

import argparse
import re
import tempfile
from collections.abc import Iterator
from itertools import islice
from pathlib import Path

import numpy as np
import pandas as pd

from ridehail_sumo import Market, Plan, fit, load_market, solve
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.planning.steady_state import fluid_bound
from ridehail_sumo.tasks.market_source import MarketSource
from ridehail_sumo.tasks.replications import Replications
from sumo_kit.intervals import mean_interval

POLICIES = ("adaptive", "proportional", "fluid", "static", "none", "flat")
REVIEWS_S = (120, 300, 600, 1800)
UTILITY = "utility_per_vehicle_hour"


def cases(brooklyn: Path | None, folder: Path) -> Iterator[tuple[str, Market, Market]]:
    """Give each case's name, its true market and the forecast that the policies are given."""
    nine, five = load_market("nine-region"), load_market("five-region")
    yield "nine-region", nine, nine
    yield "forecast 20% low", nine, nine.with_demand_scaled(0.8)
    yield "forecast 20% high", nine, nine.with_demand_scaled(1.2)
    by_turns = np.where(np.arange(9) % 2, 1.2, 0.8)[:, None]
    yield "forecast 20% off by region", nine, nine.with_demand_scaled(by_turns)
    yield "five-region", five, five
    for scale in (1, 8) if brooklyn else ():
        fit(brooklyn, folder / "fit", scale=scale)
        market = load_market(folder / "fit" / "market.toml")
        yield f"Brooklyn, demand x{scale}", market, market


def figures(
    study: Replications, market: Market, forecast: Market, plan: Plan, seeds: int
) -> pd.DataFrame:
    """Return a row of figures for each seed."""
    return study.simulate(market, plan, range(seeds), forecast)[1]


def compare(
    name: str,
    market: Market,
    forecast: Market,
    options: RunOptions,
    seeds: int,
    policies: tuple[str, ...],
    folder: Path,
) -> None:
    """Print a case's row. The rival proportional gets its best interval, found in the oracle."""
    oracle = Replications(MarketSource(market), options.replace(engine="oracle"), folder, None)
    plans = {policy: solve(forecast, policy=policy) for policy in policies}
    plans["proportional"] = max(
        (solve(forecast, policy="proportional", review_s=every) for every in REVIEWS_S),
        key=lambda plan: figures(oracle, market, forecast, plan, 5)[UTILITY].mean(),
    )
    study = Replications(MarketSource(market), options, folder, None)
    market = study.market
    bound = fluid_bound(market, "revenue", 0, options.hours)
    found = {
        policy: figures(study, market, forecast, plan, seeds) for policy, plan in plans.items()
    }
    rival = max(policies[1:], key=lambda policy: found[policy][UTILITY].mean())
    lead = mean_interval((found["adaptive"][UTILITY] - found[rival][UTILITY]) / bound)
    cells = [f"{t[UTILITY].mean() / bound:.3f} ({t.loss_share.mean():.1%})" for t in found.values()]
    margin = f"{lead.mean:.3f} ± {lead.high - lead.mean:.3f}"
    jams = f" {study.teleports} teleports" if study.teleports else ""
    print(f"| {name} | {options.engine} | {' | '.join(cells)} | {margin} |{jams}", flush=True)


def main() -> None:
    """Run the study."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--engine", default="oracle", choices=["oracle", "meso", "micro"])
    parser.add_argument("--seeds", type=int, default=20)
    parser.add_argument("--brooklyn", type=Path, help="RL4AMOD's scenario file for Brooklyn")
    parser.add_argument("--only", default="", help="a regular expression for the cases' names")
    parser.add_argument("--duel", action="store_true", help="only adaptive and proportional")
    parser.add_argument("--quick", action="store_true", help="a few seconds, to try the script")
    arguments = parser.parse_args()
    policies = POLICIES[:2] if arguments.duel else POLICIES
    print(f"| case | engine | {' | '.join(policies)} | lead |\n{'|---' * (len(policies) + 3)}|")
    with tempfile.TemporaryDirectory() as name:
        every = cases(arguments.brooklyn, Path(name))
        chosen = (case for case in every if re.search(arguments.only, case[0]))
        for case in islice(chosen, 1 if arguments.quick else None):
            seeds, hours = (2, 0.2) if arguments.quick else (arguments.seeds, case[1].usual_hours)
            options = RunOptions(engine=arguments.engine, hours=hours)
            compare(*case, options, seeds, policies, Path(name))


if __name__ == "__main__":
    main()
