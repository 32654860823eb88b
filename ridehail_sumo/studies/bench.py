"""A market on its roads, ready to be run again and again."""

import contextlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Any

import pandas as pd
from pydantic import Field

from ridehail_sumo.engine.simulation import TRIP_TIME_SHAPE, simulate_in_sumo
from ridehail_sumo.market import Market
from ridehail_sumo.market_files import save_market
from ridehail_sumo.metrics import measure
from ridehail_sumo.oracles.queueing import simulate_queues
from ridehail_sumo.planning.plan import Plan, save_plan
from ridehail_sumo.policies.build import policy_from_plan
from ridehail_sumo.records import Records
from ridehail_sumo.results import describe_market
from ridehail_sumo.roads.city import City
from ridehail_sumo.run_options import RunOptions
from ridehail_sumo.setting import Setting
from sumo_kit.files.run_folder import keep_interrupted, run_folder
from sumo_kit.files.text_files import write_csv
from sumo_kit.interruption import INTERRUPTIONS
from sumo_kit.terminal import OnProgress

Seeds = Annotated[int, Field(ge=2, le=200)]


@dataclass
class Bench:
    """Runs share the folder, which keeps the SUMO files of the last one.

    ``on_progress`` is told the share of the present batch of seeds that is done.
    """

    city: City | None
    options: RunOptions
    folder: Path
    on_progress: OnProgress | None
    teleports: int = field(default=0, init=False)
    finished: list[dict[str, Any]] = field(default_factory=list, init=False)
    last: tuple[Market, Plan] | None = field(default=None, init=False)

    def simulate(
        self, market: Market, plan: Plan, seeds: Iterable[int], forecast: Market | None = None
    ) -> tuple[list[Records], pd.DataFrame]:
        """Run a plan for each seed, counted from the options' own. Return records and figures."""
        forecast, self.last = forecast or market, (market, plan)
        runs, seeds, hours = [], list(seeds), self.options.hours
        for seed in (self.options.seed + offset for offset in seeds):
            if self.city is None or self.options.engine == "oracle":
                policy = policy_from_plan(plan, forecast)
                runs.append(simulate_queues(market, policy, hours=hours, seed=seed))
            else:
                policy = policy_from_plan(plan, forecast, trip_time_shape=TRIP_TIME_SHAPE)
                options = self.options.model_copy(update={"seed": seed})
                records, counts = simulate_in_sumo(market, policy, self.city, self.folder, options)
                runs.append(records)
                self.teleports += counts["teleports"]
            self.finished.append({"seed": seed, **self.measure(runs[-1], market)})
            if self.on_progress:
                self.on_progress(len(runs) / len(seeds))
        return runs, pd.DataFrame(self.finished[-len(runs) :], dtype=float).drop(columns="seed")

    def measure(self, records: Records, market: Market) -> dict[str, Any]:
        """Return a run's figures under the options."""
        options = self.options
        return measure(
            records, market, objective=options.objective, warm_up_hours=options.warm_up_hours
        )

    def conclude(self, market: Market, plan: Plan, warnings: Iterable[str]) -> dict[str, Any]:
        """Save the market and the plan, and return what every study's summary says."""
        save_market(market, self.folder / "market.toml")
        save_plan(plan, self.folder / "policy.json")
        jams = f"SUMO teleported {self.teleports} vehicles out of jams, which shortens their trips."
        return {
            **describe_market(market),
            "fleet": market.fleet,
            "policy": plan.policy,
            "objective": self.options.objective,
            "engine": self.options.engine,
            "teleports": self.teleports,
            "warnings": [*warnings, *([jams] if self.teleports else [])],
        }


@contextlib.contextmanager
def open_bench(
    setting: Setting, options: RunOptions, out: str | Path, on_progress: OnProgress | None
) -> Iterator[tuple[Bench, Market]]:
    """Put a market on its roads, in a folder that becomes ``out``.

    An interruption keeps the figures of the finished runs, with the last market and plan.
    """
    with run_folder(Path(out)) as folder:
        market, city = setting.build(folder, options)
        bench = Bench(city, options, folder, on_progress)
        try:
            yield bench, market
        except INTERRUPTIONS:
            if bench.finished and bench.last:
                write_csv(folder / "runs.csv", pd.DataFrame(bench.finished))
                keep_interrupted(folder, bench.conclude(*bench.last, []))
            raise
