"""The tables that a result folder stands for: what a run did, or what a plan intends."""

from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from ridehail_sumo.demand import requests_per_hour
from ridehail_sumo.market import Market
from ridehail_sumo.planning.plan import load_plan
from ridehail_sumo.tables import Floats, ratio
from sumo_kit.errors import InputError
from sumo_kit.text_files import read_json


@dataclass(frozen=True)
class Flows:
    """One interval's requests and empty trips, as counts, and prices, NaN where there is none."""

    start_min: float
    end_min: float
    demand: Floats
    relocations: Floats
    prices: Floats

    @property
    def span(self) -> tuple[float, float]:
        """The interval's first and last minute."""
        return self.start_min, self.end_min

    def tables(self) -> dict[str, Floats]:
        """Return the three tables by name."""
        return {"demand": self.demand, "relocations": self.relocations, "prices": self.prices}


def planned_flows(folder: Path, market: Market, hours: float) -> list[Flows]:
    """Return the steady state of each period of the folder's plan, within the first hours."""
    plan = load_plan(folder / "policy.json")
    market.require_regions(plan.regions, "The plan is")
    flows = []
    for start_s, end_s, steady in market.spans(0, hours * 3600):
        part = [part for part in plan.by_period() if part.start_min * 60 <= start_s + 1e-6][-1]
        length = (end_s - start_s) / 3600
        demand = requests_per_hour(steady, part.prices) * length
        empty = part.relocations_per_vehicle_hour * market.fleet * length
        prices = np.where(np.isfinite(part.prices), part.prices, np.nan)
        flows.append(Flows(start_s / 60, end_s / 60, demand, empty, prices))
    return flows


def recorded_flows(folder: Path, market: Market) -> list[Flows]:
    """Return what a run's records hold for each period, with the mean price of the requests."""
    try:
        summary = read_json(folder / "summary.json")
        hours = float(summary["hours"] if "hours" in summary else summary["inputs"]["hours"])
        rides = _records(folder / "rides.csv", market, ["request_s", "price"])
        empty = _records(folder / "relocations.csv", market, ["start_s"])
    except (KeyError, TypeError, ValueError, OSError) as error:
        raise InputError(
            f"{folder}: its records cannot be read ({error}). Run it again."
        ) from error
    size, flows = len(market.regions), []
    for start_s, end_s, _ in market.spans(0, hours * 3600):
        asked = rides[rides.request_s.between(start_s, end_s, inclusive="left")]
        sent = empty[empty.start_s.between(start_s, end_s, inclusive="left")]
        demand, paid, moved = (
            np.bincount(pairs, weights, size**2).reshape(size, size).astype(float)
            for pairs, weights in ((asked.pair, None), (asked.pair, asked.price), (sent.pair, None))
        )
        prices = np.where(demand > 0, ratio(paid, demand), np.nan)
        flows.append(Flows(start_s / 60, end_s / 60, demand, moved, prices))
    return flows


def _records(path: Path, market: Market, numeric: list[str]) -> pd.DataFrame:
    table = pd.read_csv(path, dtype=str, keep_default_na=False)
    # A name that a spreadsheet would run as a formula was written with a leading apostrophe.
    numbers = {lead + name: n for lead in ("'", "") for n, name in enumerate(market.regions)}
    origin, destination = (table[end].map(numbers).astype(int) for end in ("origin", "destination"))
    return table[numeric].astype(float).assign(pair=origin * len(market.regions) + destination)
