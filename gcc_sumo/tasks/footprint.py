"""Search the median's width: the curve of capacity against footprint."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.controls import Gcc, GivenPlan
from gcc_sumo.inputs.generated.scenario import WIDEST_MEDIAN_M
from gcc_sumo.inputs.generated.site import reshaped
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.report.pictures import save_footprint
from gcc_sumo.tasks.run import design
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import run_folder, write_summary
from sumo_kit.files.text_files import write_csv
from sumo_kit.result import Result
from sumo_kit.terminal import OnProgress

USUAL_MEDIANS_M = (0, 5, 10, 15, 20, 30, 45, 60, 80, 110, 150, 200, 250)
USUAL_MAX_CYCLE_S = 90.0

_KEYS = ("footprint_m2", "cycle_s", "reserve_capacity", "reserve_capacity_bound", "longest_hold_s")


@dataclass(frozen=True, kw_only=True)
class FootprintResult(Result):
    """What `search_footprint` wrote. `curve` has one row a median; the summary is the best's."""

    summary: dict[str, Any]
    curve: pd.DataFrame

    @property
    def records(self) -> pd.DataFrame:
        """The same as `curve`."""
        return self.curve


def search_footprint(
    site: Site,
    out: str | Path,
    *,
    medians_m: Sequence[float] = USUAL_MEDIANS_M,
    max_cycle_s: float = USUAL_MAX_CYCLE_S,
    on_progress: OnProgress = lambda share: None,
) -> FootprintResult:
    """Design for capacity at each median, into a subfolder of `out` with its own scenario."""
    if not site.is_generated:
        raise InputError(f"{site.name}: a median can be changed only in a preset or a scenario.")
    check_range("the number of --medians", len(medians_m), 1, 100)
    for median in medians_m:
        check_range("--medians", median, 0, WIDEST_MEDIAN_M)
    control, widths = Gcc(objective="capacity", max_cycle_s=max_cycle_s), sorted(set(medians_m))
    with run_folder(Path(out)) as folder:
        found = []
        for median in widths:
            wider, name = (
                reshaped(site, median_m=median).at_longest_headways(),
                f"median-{median:g}",
            )
            summary = design(wider, GivenPlan(control.design(wider)), out=folder / name).summary
            found.append({"median_m": median, "folder": name, **summary})
            on_progress(len(found) / len(widths))
        curve = pd.DataFrame(found)[["median_m", *_KEYS]]
        write_csv(folder / "footprint.csv", curve)
        save_footprint(folder / "footprint.png", curve)
        best = max(found, key=lambda row: round(row["reserve_capacity"], 6))
        inputs = {**site.inputs, "medians_m": widths, "max_cycle_s": max_cycle_s}
        summary = write_summary(folder, {**best, "inputs": inputs})
    return FootprintResult(summary=summary, curve=curve)
