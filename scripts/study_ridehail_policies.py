"""Compare all policies on the same riders, for the tables of docs/ride-hailing/policies.md.

Each rival first gets the best of its settings for the case, in the oracle and on other seeds; for
a replay, on riders drawn from the fitted market. `sumo-greedy` runs where every policy
matches as it does, across all borders. The settings and the waits go to standard error.
"""

import argparse
import re
import sys
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass, replace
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

UTILITY = "utility_per_vehicle_hour"
SETTINGS: dict[str, list[dict[str, float]]] = {
    "adaptive": [{}],
    "backpressure": [{"pressure": x, "review_s": 120} for x in (0.125, 0.25, 0.5, 1, 2, 4, 8)],
    "proportional": [{"review_s": x} for x in (120, 300, 600, 1800, 3600)],
    "lookahead": [{"horizon_s": x} for x in (900, 1800, 2700)],
    "fluid": [{"cycle_share": x} for x in (0, 0.002, 0.01, 0.04)],
    "sumo-greedy": [{}],
    "static": [{}],
    "none": [{}],
    "flat": [{}],
}
TUNING_SEEDS, FIRST_SEED = range(1000, 1003), 500


@dataclass(frozen=True)
class Case:
    """The true market, the forecast that the policies are given, and any records to replay."""

    name: str
    market: Market
    forecast: Market
    hours: float
    objective: str = "revenue"
    replay: Path | None = None
    matching: str = "nearest"


def cases(brooklyn: Path | None, nyc: Path | None, folder: Path) -> Iterator[Case]:
    """Give the cases."""
    nine, five = load_market("nine-region"), load_market("five-region")
    yield Case("nine-region", nine, nine, 2)
    yield Case("forecast 20% low", nine, nine.with_demand_scaled(0.8), 2)
    if brooklyn:
        fit(brooklyn, folder / "fit")
        market = load_market(folder / "fit" / "market.toml")
        yield Case("Brooklyn", market, market, 3)
    if nyc:
        days = {"to_date": "2019-03-21", "start": "07:00", "end": "19:00", "period_min": 180}
        fit(nyc, folder / "fit", zones=12, **days)
        market = load_market(folder / "fit" / "market.toml")
        yield Case("New York", market, market, 12, replay=nyc)
        yield Case("New York, anywhere", market, market, 12, replay=nyc, matching="anywhere")
    few = nine.with_fleet(200)
    yield Case("200 taxis, anywhere", few, few, 2, matching="anywhere")
    fixed = nine.replace(fixed_prices=nine.willingness_to_pay)
    yield Case("fixed prices", fixed, fixed, 2)
    yield from (
        Case(objective, nine, nine, 2, objective) for objective in ("welfare", "throughput")
    )
    by_turns = np.where(np.arange(9) % 2, 1.2, 0.8)[:, None]
    yield Case("forecast 20% off by region", nine, nine.with_demand_scaled(by_turns), 2)
    yield Case("five-region", five, five, 6)


def tuned(case: Case, policy: str, forecast: Market, oracle: Replications) -> Plan:
    """Return the policy's plan under the best of its settings."""
    tried = SETTINGS[policy][: 1 if policy == "lookahead" and not forecast.periods else None]
    plans = [solve(forecast, policy=policy, objective=case.objective, **own) for own in tried]
    if len(plans) == 1:
        return plans[0]
    runs = (oracle.simulate(oracle.market, plan, TUNING_SEEDS, forecast)[1] for plan in plans)
    best = int(np.argmax([figures[UTILITY].mean() for figures in runs]))
    print(f"{case.name}, {policy}: {tried[best]}", file=sys.stderr)
    return plans[best]


def compare(case: Case, engine: str, seeds: int, policies: list[str], folder: Path) -> None:
    """Print a case's row."""
    options = RunOptions(
        engine=engine, hours=case.hours, objective=case.objective, matching=case.matching
    )
    study = Replications(MarketSource(case.market, replay=case.replay), options, folder, None)
    forecast = study.market if case.replay else case.forecast
    steady = options.replace(engine="oracle", travel_times="erlang-8")
    oracle = Replications(MarketSource(study.market), steady, folder, None)
    bound, found = fluid_bound(study.market, case.objective, 0, case.hours), {}
    impossible = {
        "sumo-greedy": engine == "oracle" or case.matching != "anywhere",
        "flat": forecast.fixed_prices is not None,
    }
    for policy in (policy for policy in policies if not impossible.get(policy)):
        plan, count = tuned(case, policy, forecast, oracle), 10 if case.replay else seeds
        unseen = range(FIRST_SEED, FIRST_SEED + count)
        found[policy] = study.simulate(study.market, plan, unseen, forecast)[1]
    rival = max(list(found)[1:], key=lambda policy: found[policy][UTILITY].mean())
    lead = mean_interval((found["adaptive"][UTILITY] - found[rival][UTILITY]) / bound)
    means = {policy: table.mean() for policy, table in found.items()}
    cells = " | ".join(cell(means.get(policy), bound) for policy in policies)
    margin = f"{lead.mean:.4f} ± {lead.high - lead.mean:.4f}"
    for policy, own in means.items():
        print(f"{case.name}, {policy}: mean wait {own.mean_wait_s:.0f} s", file=sys.stderr)
    jams = f" {study.teleports} teleports" if study.teleports else ""
    print(f"| {case.name} | {cells} | {margin} |{jams}", flush=True)


def cell(means: pd.Series | None, bound: float) -> str:
    """Write the share of the bound, and the riders lost."""
    return "" if means is None else f"{means[UTILITY] / bound:.3f} ({means.loss_share:.1%})"


def main() -> None:
    """Run the study."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--engine", default="oracle", choices=["oracle", "meso", "micro"])
    parser.add_argument("--seeds", type=int, default=5)
    parser.add_argument("--brooklyn", type=Path, help="RL4AMOD's scenario file for Brooklyn")
    parser.add_argument("--nyc", type=Path, help="New York's trip records of March 2019")
    parser.add_argument("--only", default="", help="a regular expression for the cases' names")
    parser.add_argument("--rivals", default=",".join(list(SETTINGS)[1:]), help="A,B")
    parser.add_argument("--quick", action="store_true", help="a few seconds, to try the script")
    given = parser.parse_args()
    policies = ["adaptive", *given.rivals.split(",")[: 1 if given.quick else None]]
    print(f"| case | {' | '.join(policies)} | lead |\n{'|---' * (len(policies) + 2)}|")
    with tempfile.TemporaryDirectory() as name:
        every = cases(given.brooklyn, given.nyc, Path(name))
        chosen = (case for case in every if re.search(given.only, case.name))
        for case in islice(chosen, 1 if given.quick else None):
            if given.quick:
                compare(replace(case, hours=0.1), "oracle", 2, policies, Path(name))
            else:
                compare(case, given.engine, given.seeds, policies, Path(name))


if __name__ == "__main__":
    main()
