"""Measure what position error and latency cost, for docs/junctions/imperfect.md.

    python scripts/study_imperfect.py [--parts safety,delay]

Each figure is kept in out/imperfect as it is measured, so the study can be stopped and resumed.
It takes about a quarter of an hour on one core.
"""

import argparse
import tempfile
from functools import partial
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure
from study_rivals import SIGNALS, Row, driven, kept, show

import gcc_sumo as gcc
from gcc_sumo.controls import CONTROLS
from gcc_sumo.engines.oracle.engine import run_oracle
from gcc_sumo.inputs.generated.site import redrawn
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.results.records import vehicle_records
from gcc_sumo.tasks.run import CheckedDesign, checked_design
from sumo_kit.intervals import mean_interval

SEEDS = (201, 202, 203)
AXES = {
    "position_error_m": ("position error (m)", (0, 0.25, 0.5, 1, 2, 3)),
    "latency_s": ("latency (s)", (0, 0.1, 0.2, 0.5, 1, 2)),
}
SLOTS = ("gcc-adaptive", "gcc")
OVERLOAD = 8  # a demand at which Webster's method takes its longest cycle
ERRORS = {"position_error_m": 0.5, "latency_s": 0.2}
# The source, the control, the scale, the duration, and whether the design has margins.
SOAKS = (
    ("town", "gcc-adaptive", 2.5, 3600, True),
    ("town", "gcc", 1.8, 3600, True),
    ("four-leg", "gcc", 0.6, 3000, True),
    ("three-leg", "fair", 0.5, 600, True),
    ("town", "gcc-adaptive", 2.5, 300, False),
    ("four-leg", "gcc", 0.6, 120, False),
)
FOUND = ("vehicles_served", "body_overlaps", "short_headways", "min_crossing_headway_s")


def delay(name: str, errors: dict[str, float]) -> Row:
    """Design for `town` once. Judge slots in the oracle, and signals in SUMO, on three draws."""
    site = gcc.load_site("town", scale=OVERLOAD if name == "webster" else 1, **errors)
    checked, delays = checked_design(site, CONTROLS[name]()), []
    if name == "webster":
        return {"capacity_veh_h": _carried(checked)}
    for draw in (redrawn(checked.site, seed) for seed in SEEDS):
        if isinstance(checked.designed, Schedule):
            delays.append(vehicle_records(draw, run_oracle(draw, checked.designed)).delay_s.mean())
        else:
            delays.append(driven(draw, checked.designed, {}).delay_s.mean())
    interval = mean_interval(delays)
    row = {"delay_s": interval.mean, "95%": interval.high - interval.mean}
    return row | ({"capacity_veh_h": _carried(checked)} if name == "gcc-adaptive" else {})


def _carried(checked: CheckedDesign) -> float:
    return float(checked.figures["reserve_capacity"] * sum(checked.site.flows.values()))


def soak(source: str, name: str, scale: float, duration_s: float, margins: bool) -> Row:
    """Drive imperfect vehicles in SUMO, and return what the audit found."""
    options = {"scale": scale, "duration_s": duration_s, "seed": SEEDS[0], "margins": margins}
    site = gcc.load_site(source, **options, **ERRORS)
    with tempfile.TemporaryDirectory() as folder:
        summary = gcc.run(site, CONTROLS[name](), folder, junction_check=False).summary
    return {key: summary[key] for key in FOUND} | {"failures": len(summary["failures"])}


def plot(table: pd.DataFrame, path: Path) -> None:
    """Draw capacity and delay against each imperfection, with the signal as a level line."""
    figure = Figure(figsize=(9, 6.5), layout="constrained")
    panels = [("town", "delay_s"), ("town", "capacity_veh_h")]
    for row, (axis, (label, _)) in zip(figure.subplots(2, 2), AXES.items(), strict=True):
        for axes, (site, key) in zip(row, panels, strict=True):
            own = table[table.site == site].dropna(subset=key)
            for name, rows in own[own.axis == axis].groupby("control", sort=False):
                limits, colour = rows["95%"] if key == "delay_s" else None, f"C{SLOTS.index(name)}"
                axes.errorbar(rows.value, rows[key], limits, marker="o", color=colour, label=name)
            signal = own[own.axis == ""].sort_values(key).iloc[0]
            axes.axhline(signal[key], color="black", linestyle="--", label=signal.control)
            is_delay = key == "delay_s"
            axes.set(xlabel=label, ylabel="mean delay (s)" if is_delay else "capacity (veh/h)")
            axes.set(title=site, ylim=(0, 3 * signal[key] if is_delay else None))
            axes.legend()
    figure.savefig(path, dpi=90)


def main() -> None:
    """Measure what is missing, print the tables and draw the plot."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", default="safety,delay", help="those to measure")
    parser.add_argument("--out", type=Path, default=Path("out/imperfect"))
    parser.add_argument("--quick", action="store_true", help="measure nothing, to try the script")
    flags = parser.parse_args()
    flags.out.mkdir(parents=True, exist_ok=True)

    def row(part: str, measure: "partial[Row]") -> Row:
        path = flags.out / f"{part} {' '.join(map(str, measure.args))}.json".replace(":", "")
        return kept(path, measure, skip=flags.quick or part not in flags.parts)

    about = ("site", "control", "scale", "duration_s", "margins")
    show([dict(zip(about, x, strict=True)) | row("safety", partial(soak, *x)) for x in SOAKS])
    sweep = [(axis, value) for axis, (_, values) in AXES.items() for value in values]
    cases = [("town", name, "", 0.0) for name in (*SIGNALS, "webster")]
    cases += [("town", name, *point) for name in SLOTS for point in sweep]
    rows = [
        {"site": site, "control": name, "axis": axis, "value": value} | found
        for site, name, axis, value in cases
        if (found := row("delay", partial(delay, name, {axis: value} if value else {})))
    ]
    show(rows)
    if len(rows) == len(cases):
        plot(pd.DataFrame(rows), flags.out / "gcc-imperfect.png")


if __name__ == "__main__":
    main()
