"""Measure what position error and latency cost, for docs/junctions/imperfect.md.

    python scripts/study_imperfect.py [--parts cost,safety]

Each figure is kept in out/imperfect as it is measured, so the study can be stopped and resumed.
It takes about a quarter of an hour on one core.
"""

import argparse
import tempfile
from functools import partial
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure
from study_rivals import SIGNALS, Row, cell, driven, kept, show

import gcc_sumo as gcc
from gcc_sumo.controls import CONTROLS
from gcc_sumo.engines.oracle.engine import run_oracle
from gcc_sumo.inputs.generated.site import redrawn
from gcc_sumo.planning.bounds import signal_reserve_capacity
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.results.records import vehicle_records
from gcc_sumo.tasks.run import checked_design
from sumo_kit.intervals import mean_interval

SEEDS = (201, 202, 203)
SITES = {"town": 900, "four-leg": 240}
"""Each preset, and for how long its vehicles arrive."""
SCALES = {"town": 1, "four-leg": 0.5}
AXES = {
    "position_error_m": ("position error (m)", (0, 0.25, 0.5, 1, 2, 3)),
    "latency_s": ("latency (s)", (0, 0.1, 0.2, 0.5, 1, 2)),
}
SLOTS = ("gcc-adaptive", "gcc")
ERRORS = {"position_error_m": 0.5, "latency_s": 0.2}
# The source, the control, the scale, the duration, and whether the design has margins.
SOAKS = (
    ("town", "gcc-adaptive", 2.5, 3600, True),
    ("town", "gcc", 1.8, 3600, True),
    ("four-leg", "gcc", 0.6, 3000, True),
    ("town", "gcc-adaptive", 2.5, 300, False),
    ("four-leg", "gcc", 0.6, 120, False),
)
FOUND = ("vehicles_served", "body_overlaps", "short_headways", "min_crossing_headway_s")


def cost(key: str, name: str, errors: dict[str, float]) -> Row:
    """Design a control once. Judge slots in the oracle, and signals in SUMO, on three draws."""
    site = gcc.load_site(key, scale=SCALES[key], duration_s=SITES[key], **errors)
    checked, delays = checked_design(site, CONTROLS[name]()), []
    for draw in (redrawn(checked.site, seed) for seed in SEEDS):
        if isinstance(checked.designed, Schedule):
            delays.append(vehicle_records(draw, run_oracle(draw, checked.designed)).delay_s.mean())
        else:
            delays.append(driven(draw, checked.designed, {}).delay_s.mean())
    reserve, interval = checked.figures["reserve_capacity"], mean_interval(delays)
    if name in SIGNALS:
        reserve = signal_reserve_capacity(site, find_conflicts(site))
    return {
        "capacity_veh_h": reserve * sum(site.flows.values()),
        "delay_s": interval.mean,
        "95%": interval.high - interval.mean,
    }


def soak(source: str, name: str, scale: float, duration_s: float, margins: bool) -> Row:
    """Drive imperfect vehicles in SUMO, and return what the audit found."""
    options = {"scale": scale, "duration_s": duration_s, "seed": SEEDS[0], "margins": margins}
    site = gcc.load_site(source, **options, **ERRORS)
    with tempfile.TemporaryDirectory() as folder:
        summary = gcc.run(site, CONTROLS[name](), folder, junction_check=False).summary
    return {key: summary[key] for key in FOUND} | {"failures": len(summary["failures"])}


def plot(table: pd.DataFrame, path: Path) -> None:
    """Draw capacity and delay against each imperfection, with the best signal as a level line."""
    figure = Figure(figsize=(13, 3.2 * len(SITES)), layout="constrained")
    for key, panel in zip(SITES, figure.subfigures(len(SITES)), strict=True):
        own, charts = table[table.site == key], panel.subplots(1, 4)
        signal = own[own.control.isin(SIGNALS)].sort_values("delay_s").iloc[0]
        panel.suptitle(key, fontweight="bold")
        for capacity, delay, axis in zip(charts[:2], charts[2:], AXES, strict=True):
            for name in SLOTS:
                rows = own[(own.control == name) & (own.axis == axis)]
                delay.errorbar(rows.value, rows.delay_s, rows["95%"], marker="o", label=name)
                if name == SLOTS[0]:
                    capacity.plot(rows.value, rows.capacity_veh_h, marker="o", label=name)
            level = {"color": "black", "linestyle": "--"}
            capacity.axhline(signal.capacity_veh_h, label="bound on protected signals", **level)
            delay.axhline(signal.delay_s, label=f"best signal: {signal.control}", **level)
            capacity.set(xlabel=AXES[axis][0], ylabel="capacity (veh/h)", ylim=0)
            delay.set(xlabel=AXES[axis][0], ylabel="mean delay (s)", ylim=(0, 3 * signal.delay_s))
        charts[0].legend(loc="lower left")
        charts[2].legend(loc="upper left")
    figure.savefig(path, dpi=90)


def main() -> None:
    """Measure what is missing, print the tables and draw the plot."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", default="cost,safety", help="those to measure")
    parser.add_argument("--out", type=Path, default=Path("out/imperfect"))
    parser.add_argument("--quick", action="store_true", help="measure nothing, to try the script")
    flags = parser.parse_args()
    flags.out.mkdir(parents=True, exist_ok=True)

    def row(part: str, measure: "partial[Row]") -> Row:
        path = flags.out / f"{part} {' '.join(map(str, measure.args))}.json".replace(":", "")
        return kept(path, measure, skip=flags.quick or part not in flags.parts)

    about = ("site", "control", "scale", "duration_s", "margins")
    show([dict(zip(about, x, strict=True)) | row("safety", partial(soak, *x)) for x in SOAKS])
    cases = [(name, "", 0.0) for name in SIGNALS]
    cases += [(x, axis, value) for x in SLOTS for axis in AXES for value in AXES[axis][1]]
    rows = [
        {"site": key, "control": name, "axis": axis, "value": value} | found
        for key in SITES
        for name, axis, value in cases
        if (found := row("cost", partial(cost, key, name, {axis: value} if value else {})))
    ]
    show([{k: x[k] for k in list(x)[:5]} | {"delay_s": cell(x)} for x in rows])
    if len(rows) == len(SITES) * len(cases):
        plot(pd.DataFrame(rows), flags.out / "gcc-imperfect.png")


if __name__ == "__main__":
    main()
