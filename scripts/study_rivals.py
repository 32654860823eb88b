"""Measure GCC against its best rivals, and print the tables of docs/junctions/rivals.md.

    python scripts/study_rivals.py DATA_FOLDER [SITE ...] [--parts alone,least]

DATA_FOLDER is that of study_in_place.py. Each figure is kept in out/rivals as it is measured, so
the study can be stopped and resumed. All of it takes about an hour on one core.
"""

import argparse
import dataclasses
import json
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from study_in_place import scenario

import gcc_sumo as gcc
from gcc_sumo.controls import CONTROLS
from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.engines.isolated.engine import run_sumo
from gcc_sumo.engines.oracle.engine import run_oracle
from gcc_sumo.inputs.generated.site import redrawn
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.reservations.least_wait import least_wait_s
from gcc_sumo.planning.samples import fresh_arrivals
from gcc_sumo.results.records import vehicle_records
from gcc_sumo.tasks.run import checked_design
from sumo_kit.intervals import mean_interval

ROOT = Path(__file__).resolve().parent.parent
SEEDS = (201, 202, 203)
DURATION_S = 900
SLOTS = ("gcc-adaptive", "fair", "batch", "gcc")
SIGNALS = ("tuned-signal", "actuated", "max-pressure")
SATURATED_S = 60  # a signal with more delay, or a very busy junction, is driven for one seed
STRETCHES, STRETCH_VEHICLES = 8, 16
# A site's source and junction, the scales at which all controls run, and those for SLOTS alone.
SITES = {
    "four-leg": ("four-leg", None, (0.25, 1), (1.2, 1.4)),
    "town": ("town", None, (0.25, 1, 2), (4, 5)),
    "shared-lanes": (
        ROOT / "tests/gcc_sumo/cases/shared-lanes/shared.sumocfg",
        None,
        (0.25, 1, 2),
        (3, 4),
    ),
    "one-lane": (ROOT / "networks/gcc/one-lane.toml", None, (0.25, 1, 2), (3, 4)),
    "ingolstadt1": ("ingolstadt", None, (0.25, 1, 2), (3, 4)),
    "ingolstadt7-143": ("ingolstadt7", "gneJ143", (0.25, 1), (3, 5)),
    "ingolstadt7-260": ("ingolstadt7", "gneJ260", (0.25, 1), (3, 6)),
    "chattanooga-10": ("chattanooga", "10", (0.25, 1), (3, 5)),
    "chattanooga-3": ("chattanooga", "3", (0.25, 1), (3, 6)),
}

Row = dict[str, Any]


def alone(site: gcc.Site, name: str) -> Row:
    """Design a control once. Judge slots in the oracle, and signals in SUMO, on three draws.

    A user's own arrivals are the first draw, and the others are reshuffles that no design saw.
    """
    checked = checked_design(site, CONTROLS[name]())
    site, designed, delays, row = checked.site, checked.designed, [], dict(checked.figures)
    for seed in SEEDS:
        draw = redrawn(site, seed) if site.is_generated else site
        if site.is_recorded and seed != SEEDS[0]:
            draw = fresh_arrivals(site, len(site.arrivals), seed)
        if isinstance(designed, Schedule):
            records = vehicle_records(draw, run_oracle(draw, designed))
        elif seed == SEEDS[0] or (len(site.arrivals) < 1400 and delays[0] < SATURATED_S):
            records = driven(draw, designed, row)
        else:
            continue
        delays.append(records.delay_s.mean())
        if name == "gcc":
            table = gcc.service_table(draw, designed, records).query("level == 'movement'")
            worst_s = table.delay_s[table.v_c < 0.8].max()
            row["worst_s"] = float(np.nanmax([row.get("worst_s", 0), worst_s]))
        if isinstance(designed, Schedule) and seed == SEEDS[0] and site.inputs["scale"] == 1:
            short = dataclasses.replace(draw, arrivals=draw.arrivals[:800])
            expected_s = vehicle_records(short, run_oracle(short, designed)).delay_s.mean()
            row["sumo_less_oracle_s"] = driven(short, designed, row).delay_s.mean() - expected_s
    interval = mean_interval(delays)
    return row | {
        "delay_s": interval.mean,
        "95%": (interval.high - interval.mean) if delays[1:] else None,
    }


def driven(site: gcc.Site, designed: Any, row: Row) -> pd.DataFrame:
    """Run SUMO, note its stops and the audit's findings in a row, and return the records."""
    with tempfile.TemporaryDirectory() as folder:
        outcome = run_sumo(site, designed, Path(folder), SumoOptions(junction_check=False))
    row.setdefault("stopped_share", outcome.measures["stopped_share"])
    row["findings"] = [*row.get("findings", ()), *outcome.failures]
    return vehicle_records(site, outcome)


def least(site: gcc.Site) -> Row:
    """Return the mean waits over short stretches of arrivals, each taken by itself."""
    rules = {name: CONTROLS[name]().design(site) for name in SLOTS[:3]}
    rows = []
    for first in np.linspace(0, len(site.arrivals) - STRETCH_VEHICLES, STRETCHES).astype(int):
        part = dataclasses.replace(site, arrivals=site.arrivals[first : first + STRETCH_VEHICLES])
        arrived_s = sum(arrival.time_s for arrival in part.arrivals)
        waits = {
            name: sum(x.time_s - x.motion.approach_time_s for x in rule.slots(part)) - arrived_s
            for name, rule in rules.items()
        }
        rows.append(waits | {"least": least_wait_s(part, min(waits.values()))})
    proven = pd.DataFrame(rows).dropna()
    return {"proven": len(proven), **(proven.mean() / STRETCH_VEHICLES).to_dict()}


def kept(path: Path, measure: Callable[[], Row], *, skip: bool) -> Row:
    """Return a row that was measured earlier, or else measure and keep it."""
    if not path.exists() and not skip:
        path.write_text(json.dumps(measure()))
        print(path.stem, path.read_text(), flush=True)
    return json.loads(path.read_text()) if path.exists() else {}


def show(rows: list[Row]) -> None:
    """Print a Markdown table."""
    table = pd.DataFrame(rows).map(lambda x: f"{x:.2f}" if isinstance(x, float) and x == x else x)
    lines = [list(table.columns), ["---"] * table.shape[1], *table.fillna("").to_numpy()]
    print(*("| " + " | ".join(map(str, line)) + " |" for line in lines if rows), "", sep="\n")


def cell(row: Row) -> str:
    """Return a mean delay, with its 95% interval if it has one."""
    return f"{row['delay_s']:.1f}" + f" ± {row['95%'] or 0:.1f}" * bool(row["95%"]) if row else ""


def main() -> None:
    """Measure what is missing, and print the tables."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("sites", nargs="*", default=list(SITES))
    parser.add_argument("--parts", default="alone,least", help="those to measure")
    parser.add_argument("--out", type=Path, default=Path("out/rivals"))
    parser.add_argument("--quick", action="store_true", help="measure nothing, to try the script")
    flags = parser.parse_args()
    if flags.quick:
        flags.sites, flags.parts = ["one-lane"], ""
    flags.out.mkdir(parents=True, exist_ok=True)
    tables: dict[str, list[Row]] = {"alone": [], "least": []}

    def row(part: str, key: str, measure: Callable[..., Row], *arguments: Any) -> Row:
        path = flags.out / f"{part} {key}.json"
        return kept(path, lambda: measure(*arguments), skip=part not in flags.parts)

    for key in flags.sites:
        source, junction, usual, heavy = SITES[key]
        if str(source).startswith(("ingolstadt", "chattanooga")):
            made = flags.out / str(source) / "city.sumocfg"
            source = made if made.exists() else scenario(str(source), flags.data, made.parent)[0]
        for scale in (*usual, *heavy):
            options = {"duration_s": DURATION_S, "seed": SEEDS[0], "junction_id": junction}
            site, case = (
                gcc.load_site(source, scale=scale, **options),
                {"site": key, "scale": f"{scale:g}"},
            )
            names = (*SLOTS, *SIGNALS) if scale in usual else SLOTS[:3]
            rows = {
                name: row("alone", f"{key} {scale} {name}", alone, site, name) for name in names
            }
            tables["alone"].append(case | {name: cell(own) for name, own in rows.items()})
            if scale == heavy[0]:
                tables["least"].append(case | row("least", key, least, site))
    for rows in tables.values():
        show(rows)


if __name__ == "__main__":
    main()
