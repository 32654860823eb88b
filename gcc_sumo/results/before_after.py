"""A comparison by movement: each control's delay, and its change from the first control's."""

import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.results.service import level_of_service
from gcc_sumo.results.stored_result import read_summary
from sumo_kit.intervals import ANY_VALUE, NOT_NEGATIVE, Range, mean_interval
from sumo_kit.sweeps.comparison import ComparisonResult

_TEXTS = dict.fromkeys(("level", "name", "street", "movement"), str)
COLUMNS = (
    *("junction", "level", "name", "street", "control", "volume_veh_h", "v_c", "runs"),
    *("delay_s", "low_s", "high_s", "los", "hcm_delay_s", "queue_95_m"),
    *("change_s", "change_low_s", "change_high_s"),
)


def movement_comparison(out: Path, result: ComparisonResult) -> pd.DataFrame:
    """Return a row for each level, row of the service table and control, from the runs in `out`.

    Limits are 95% over the seeds. The change is paired, seed by seed.
    """
    axis = result.grid.level
    tables = [
        table.assign(control=run["control"], seed=run["seed"], **{axis: run[axis]})
        for run in result.runs[result.runs.status != "failed"].to_dict("records")
        for table in _services(out / run["folder"], result.summary["warm_up_s"])
    ]
    if not tables:
        return pd.DataFrame(columns=[axis, *COLUMNS])
    every, rows = pd.concat(tables).sort_values(axis, kind="stable"), []
    for _, place in every.groupby([axis, "junction", "name"], sort=False):
        before = place[place.control == result.grid.arms[0]].set_index("seed").delay_s
        for control in result.grid.arms:
            if len(own := place[place.control == control].set_index("seed")):
                change = own.delay_s - before if control != result.grid.arms[0] else before[:0]
                rows.append(_row(own, change.dropna()))
    return pd.DataFrame(rows, columns=[axis, *COLUMNS]).round(3)


def _services(folder: Path, warm_up_s: float) -> Iterator[pd.DataFrame]:
    """Yield the service table of each junction of a run, with delays from after the warm-up."""
    for path in sorted([*folder.glob("service.csv"), *folder.glob("*/service.csv")]):
        table = _read(path).assign(junction="")
        if path.parent != folder:
            inputs = read_summary(path.parent).get("inputs", {})
            table["junction"] = f"junction {inputs.get('junction', path.parent.name)}"
        if warm_up_s:
            vehicles = _read(path.with_name("vehicles.csv"))
            names = _read(path.with_name("movements.csv")).set_index("movement").name
            start_s = 0 if (folder / "scenario.toml").exists() else vehicles.arrival_s.min()
            warm = vehicles[vehicles.arrival_s >= start_s + warm_up_s]
            codes = warm.movement.map(names).astype(str)
            means = [warm.delay_s.groupby(keys).mean() for keys in (codes, codes.str[:2])]
            delays = {**means[0].to_dict(), **means[1].to_dict(), "all": warm.delay_s.mean()}
            table["delay_s"] = table.name.map(delays).astype(float)
        yield table


def _read(path: Path) -> pd.DataFrame:
    return pd.read_csv(path, dtype=_TEXTS, keep_default_na=False, na_values=[""])


def _row(runs: pd.DataFrame, changes_s: pd.Series) -> dict[str, Any]:
    first, delays = runs.iloc[0].to_dict(), _limits(runs.delay_s.dropna(), NOT_NEGATIVE)
    over = first["level"] == "movement" and runs.v_c.mean() > 1
    return {
        **first,
        **runs[["volume_veh_h", "v_c", "hcm_delay_s", "queue_95_m"]].mean().to_dict(),
        "runs": int(runs.delay_s.count()),
        **dict(zip(("delay_s", "low_s", "high_s"), delays, strict=True)),
        "los": "F" if over or runs.unserved.any() else level_of_service(delays[0]),
        **dict(zip(("change_s", "change_low_s", "change_high_s"), _limits(changes_s), strict=True)),
    }


def _limits(values: pd.Series, possible: Range = ANY_VALUE) -> tuple[float, float, float]:
    if len(values) < 2:
        return values.mean() if len(values) else math.nan, math.nan, math.nan
    interval = mean_interval(values, possible)
    return interval.mean, interval.low, interval.high
