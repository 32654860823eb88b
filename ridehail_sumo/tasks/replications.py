"""Replications: runs of one market on its roads, with one seed after another."""

import contextlib
from collections.abc import Iterator
from pathlib import Path
from typing import Annotated, Any

import pandas as pd
from pydantic import Field

from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.simulation import simulate_in_sumo
from ridehail_sumo.inputs.market_files import save_market
from ridehail_sumo.inputs.plan_files import save_plan
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Frozen
from ridehail_sumo.results.metrics import measure_run
from ridehail_sumo.results.summaries import describe_market
from ridehail_sumo.tasks.market_source import MarketSource, split_options
from ridehail_sumo.tasks.simulation import build_policy, run_oracle
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import keep_interrupted, run_folder, write_summary
from sumo_kit.files.text_files import write_csv
from sumo_kit.interruption import INTERRUPTIONS
from sumo_kit.terminal import OnProgress


class StudySettings(Frozen):
    """What every study is told beside the options of its runs."""

    seeds: Annotated[int, Field(ge=2, le=200)]


class Replications:
    """Runs share the folder, which keeps the SUMO files of the last one.

    ``on_progress`` is told the share of the present batch of seeds that is done.
    """

    def __init__(
        self,
        source: MarketSource,
        options: RunOptions,
        folder: Path,
        on_progress: OnProgress | None,
    ) -> None:
        self.folder = folder
        self.market, self._area, self.options, self._notes = source.build(folder, options)
        self.teleports = 0
        self._source, self._on_progress = source, on_progress
        self._finished: list[dict[str, Any]] = []
        self._last: tuple[Market, Plan] | None = None

    def simulate(
        self, market: Market, plan: Plan, seeds: range, forecast: Market | None = None
    ) -> tuple[list[Records], pd.DataFrame]:
        """Run a plan for each seed, counted from the options' own. Return records and figures."""
        runs, self._last = [], (market, plan)
        for seed in (self.options.seed + offset for offset in seeds):
            options = self.options.model_copy(update={"seed": seed})
            policy = build_policy(plan, forecast or market, options)
            if self._area is None or options.engine == "oracle":
                records, counts = run_oracle(market, policy, options)
            else:
                records, counts = simulate_in_sumo(market, policy, self._area, self.folder, options)
            runs.append(records)
            self.teleports += counts["teleports"]
            self._finished.append({"seed": seed, **measure_run(records, market, options)})
            if self._on_progress:
                self._on_progress(len(runs) / len(seeds))
        return runs, pd.DataFrame(self._finished[-len(runs) :], dtype=float).drop(columns="seed")

    def conclude(
        self, market: Market, plan: Plan, found: dict[str, Any], settings: dict[str, Any]
    ) -> dict[str, Any]:
        """Write the market, the plan and the summary, with a study's findings and settings."""
        inputs = self._source.describe() | self.options.model_dump() | settings
        return write_summary(self.folder, self._save(market, plan, found) | {"inputs": inputs})

    def keep_finished(self) -> None:
        """Keep the figures of the finished runs, with the last market and plan."""
        if self._finished and self._last:
            write_csv(self.folder / "runs.csv", pd.DataFrame(self._finished))
            keep_interrupted(self.folder, self._save(*self._last, {}))

    def _save(self, market: Market, plan: Plan, found: dict[str, Any]) -> dict[str, Any]:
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
            **found,
            "warnings": [
                *self._notes,
                *found.get("warnings", ()),
                *([jams] if self.teleports else []),
            ],
        }


@contextlib.contextmanager
def open_replications(
    given: dict[str, Any], out: str | Path, on_progress: OnProgress | None, *, needs_sumo: bool
) -> Iterator[Replications]:
    """Put a market on its roads, in a folder that becomes ``out``, or is kept if interrupted."""
    if unfit := {"gui", "travel_times"} & set(given):
        raise InputError(f"{min(unfit)} is an option of a single run. Leave it out.")
    source, options = split_options(given)
    if needs_sumo and options.engine == "oracle":
        raise InputError("This measures what SUMO does. Give --engine micro or meso.")
    with run_folder(Path(out)) as folder:
        study = Replications(source, options, folder, on_progress)
        try:
            yield study
        except INTERRUPTIONS:
            study.keep_finished()
            raise
