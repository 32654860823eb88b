"""What a task returns, and what the tasks' summaries have in common."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from ridehail_sumo.engines.records import Records
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.results.metrics import measure_run
from sumo_kit.files.run_folder import file_digest
from sumo_kit.result import Result


class TaskResult(dict[str, Any], Result):
    """A task's summary as a dict, which also has ``summary``, ``records`` and ``failures``."""

    records: Any

    def __init__(
        self, summary: Any = (), records: Any = None, failures: Iterable[str] = ()
    ) -> None:
        super().__init__(summary)
        self.records, self._failures = records, list(failures)

    @property
    def summary(self) -> dict[str, Any]:  # type: ignore[override]
        """The contents of summary.json, as a plain dict."""
        return dict(self)

    @property
    def failures(self) -> list[str]:
        """Each check that failed, as a sentence."""
        return list(self._failures)


def describe_run(
    records: Records, market: Market, about_policy: dict[str, Any], options: RunOptions
) -> dict[str, Any]:
    """Return what a run's summary says, whoever drove it."""
    from ridehail_sumo.planning.steady_state import fluid_bound

    recorded = options.recorded
    return {
        **describe_market(market),
        **about_policy,
        "engine": options.engine,
        "objective": options.objective,
        "seed": options.seed,
        "hours": records.hours,
        "start": market.start,
        "replayed": recorded and recorded.day_name(recorded.day_of(options.seed)),
        **measure_run(records, market, options),
        "fluid_bound": fluid_bound(market, options.objective, options.warm_up_hours, records.hours),
    }


def describe_market(market: Market) -> dict[str, Any]:
    """Return the keys by which a summary names its market."""
    return {"market": market.name, "synthetic": market.synthetic, "currency": market.currency}


def digests(*inputs: object) -> dict[str, str]:
    """Return the SHA-256 of those inputs that are files."""
    paths = (Path(given) for given in inputs if isinstance(given, str | Path))
    return {str(path): file_digest(path) for path in paths if path.is_file()}


def worded(outcome: str) -> dict[str, str]:
    """Give an outcome, and the same under the key and in the words that older programs test."""
    return {"outcome": outcome, "verdict": "unsure" if outcome == "inconclusive" else outcome}
