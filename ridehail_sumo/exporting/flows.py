"""The tables that a result folder stands for: what a run did, or what a plan intends."""

from dataclasses import dataclass
from pathlib import Path
from typing import Annotated

import numpy as np
import pandas as pd
from pydantic import AliasPath, BaseModel, Field

from ridehail_sumo.inputs.plan_files import load_plan
from ridehail_sumo.model.demand import requests_per_hour
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import MAX_HOURS, Hours
from ridehail_sumo.model.tables import Floats, ratio
from sumo_kit.errors import InputError
from sumo_kit.files.cells import decimal_mark, read_numbers
from sumo_kit.files.tables import TableFile, name_key
from sumo_kit.files.text_files import read_json, validate


class _Summary(BaseModel):
    """What is needed of a run's summary. ``hours`` is less than was asked if it was interrupted."""

    asked_hours: Hours = Field(validation_alias=AliasPath("inputs", "hours"))
    hours: Annotated[float, Field(gt=0, le=MAX_HOURS)] | None = None
    requests: int
    relocations: int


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
    summary = validate(_Summary, read_json(folder / "summary.json"), folder / "summary.json")
    hours = summary.hours or summary.asked_hours
    rides = _records(folder / "rides.csv", market, ["request_s", "price"], summary.requests)
    empty = _records(folder / "relocations.csv", market, ["start_s"], summary.relocations)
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


def _records(path: Path, market: Market, numeric: list[str], least: int) -> pd.DataFrame:
    """Read records, which a spreadsheet may have saved again."""
    keys = {name: name_key(name) for name in ("origin", "destination", *numeric)}
    file = TableFile(path, lambda header: len({*map(name_key, header)} & {*keys.values()}))
    header = [name_key(title) for title in file.header]
    if missing := [name for name, key in keys.items() if key not in header]:
        raise InputError(f"{path}: it has no column {missing[0]}. Run it again.")
    chunks = file.chunks({name: header.index(key) for name, key in keys.items()})
    texts = pd.concat([pd.DataFrame(columns=list(keys), dtype=object), *chunks])
    if len(texts) < least:
        raise InputError(f"{path}: it has {len(texts):,} rows of {least:,} or more. Run it again.")
    mark = decimal_mark(texts[numeric].head(5000), path, comma_likely=file.separator == ";")
    table = pd.DataFrame({name: read_numbers(texts[name], mark) for name in numeric})
    # A name that a spreadsheet would run as a formula was written with a leading apostrophe.
    numbers = {lead + name: n for lead in ("'", "") for n, name in enumerate(market.regions)}
    for end in "origin", "destination":
        table[end] = texts[end].map(numbers)
    if (wrong := table.isna().stack()).any():
        line, name = wrong.idxmax()
        raise InputError(
            f"{path}, line {line}: {texts.loc[line, name]!r:.40} is no {name} of this run. "
            "Correct it, or run it again."
        )
    return table.assign(pair=(table.origin * len(market.regions) + table.destination).astype(int))
