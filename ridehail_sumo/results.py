"""The folder that ``solve`` writes, and what summaries have in common."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ridehail_sumo.market import Market
from ridehail_sumo.market_files import save_market
from ridehail_sumo.metrics import measure
from ridehail_sumo.planning.assumption import explain_traps
from ridehail_sumo.planning.plan import Plan, save_plan
from ridehail_sumo.records import Records
from ridehail_sumo.run_options import RunOptions
from sumo_kit.files.run_folder import file_digest, run_folder, write_summary
from sumo_kit.files.text_files import write_csv

PLAN_SETTINGS = ("cycle_share", "lookahead_s", "review_s", "price_floor", "price_cap")
_PERIOD_KEYS = ("start_min", "fluid_bound", "busy_share")
_PLAN_KEYS = (
    "policy",
    "objective",
    "fluid_bound",
    "busy_share",
    "planned_utility",
    "planned_busy_share",
    *PLAN_SETTINGS,
)


def write_solution(source: str, market: Market, plan: Plan, out: Path) -> dict[str, Any]:
    """Write the policy file, the market and a table of pairs, and return the summary."""
    plans = plan.by_period()
    trap = explain_traps(plan)
    summary = {
        **describe_market(market),
        "fleet": market.fleet,
        **{key: getattr(plan, key) for key in _PLAN_KEYS},
        "periods": [{key: getattr(part, key) for key in _PERIOD_KEYS} for part in plans],
        "assumption_1_holds": trap is None if plan.policy == "fluid" else None,
        "warnings": [trap] if trap else [],
        "inputs": {"source": source, "fleet": market.fleet, "files": digests(source)},
    }
    with run_folder(out) as folder:
        save_plan(plan, folder / "policy.json")
        save_market(market, folder / "market.toml")
        write_csv(folder / "pairs.csv", pd.concat(_pairs(market, part) for part in plans))
        return write_summary(folder, summary)


def _pairs(market: Market, plan: Plan) -> pd.DataFrame:
    origins, destinations = np.indices(plan.prices.shape).reshape(2, -1)
    names = np.array(market.regions, dtype=object)
    columns = {
        "start_min": plan.start_min,
        "origin": names[origins],
        "destination": names[destinations],
        "price": np.where(np.isinf(plan.prices), np.nan, plan.prices).ravel(),
        "rides_per_hour": plan.rides_per_vehicle_hour.ravel() * market.fleet,
        "relocations_per_hour": plan.relocations_per_vehicle_hour.ravel() * market.fleet,
        "relocation_share": plan.relocation_shares.ravel(),
    }
    return pd.DataFrame(columns)


def describe_run(
    records: Records, market: Market, about_policy: dict[str, Any], options: RunOptions
) -> dict[str, Any]:
    """Return what a run's summary says, whoever drove it."""
    from ridehail_sumo.planning.solve import fluid_bound

    objective, warm_up_hours = options.objective, options.warm_up_hours
    return {
        **describe_market(market),
        **about_policy,
        "engine": options.engine,
        "objective": objective,
        "seed": options.seed,
        "hours": records.hours,
        **measure(records, market, objective=objective, warm_up_hours=warm_up_hours),
        "fluid_bound": fluid_bound(market, objective, warm_up_hours, records.hours),
    }


def describe_market(market: Market) -> dict[str, Any]:
    """Return the keys by which a summary names its market."""
    return {"market": market.name, "synthetic": market.synthetic, "currency": market.currency}


def digests(*inputs: object) -> dict[str, str]:
    """Return the SHA-256 of those inputs that are files."""
    paths = (Path(given) for given in inputs if isinstance(given, str | Path))
    return {str(path): file_digest(path) for path in paths if path.is_file()}
