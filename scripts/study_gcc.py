"""Measure the figures of docs/junctions/results.md, and print them as Markdown tables.

Usage: python scripts/study_gcc.py [PART ...]
All parts together take about an hour on one core. Run folders go to out/gcc-study.
"""

import argparse
import dataclasses
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import gcc_sumo as gcc
from gcc_sumo.controls.base import Designed, prepared
from gcc_sumo.inputs.generated.scenario import write_scenario
from gcc_sumo.planning.bounds import reserve_capacity_bound, signal_reserve_capacity
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.prediction import reserve_capacity
from gcc_sumo.tasks.saturation import measure_capacity
from sumo_kit.intervals import mean_interval

OUT = Path("out/gcc-study")
LEFT_HAND = Path(__file__).resolve().parent.parent / "networks/gcc/left-hand.toml"
SCALES = (0.25, 0.5, 0.75, 1, 1.2)
SHORT_S = 120
SEEDS = (1, 2, 3, 4, 5)
SAFETY = ("collisions", "teleports", "min_crossing_headway_s", "max_schedule_error_s")

Rows = Iterator[dict[str, Any]]


def fixed(site: gcc.Site, control: gcc.Control) -> tuple[gcc.Site, Designed]:
    """Design a control once, for many runs."""
    site = prepared(site, control)
    return site, Designed(control.name, control.design(site))


def redrawn(site: gcc.Site, seed: int, duration_s: float = 900) -> gcc.Site:
    """Return a prepared site with other arrivals."""
    source, scale = site.inputs["source"], site.inputs["scale"]
    arrivals = gcc.load_site(source, scale=scale, seed=seed, duration_s=duration_s).arrivals
    return dataclasses.replace(site, arrivals=arrivals, seed=seed, duration_s=duration_s)


def driven(site: gcc.Site, control: gcc.Control, *keys: str, force: bool = False) -> dict[str, Any]:
    """Run in SUMO, and return the figures that every table has."""
    folder = OUT / f"{site.name}-{control.name}-{site.inputs['scale']}-{site.seed}"
    summary = gcc.run(site, control, out=folder, force=force).summary
    shown = ("vehicles_demanded", "vehicles_served", "mean_delay_s", *keys, *SAFETY, "failures")
    return {"site": site.name, "control": control.name, **{key: summary[key] for key in shown}}


def oracle_delay_s(site: gcc.Site, control: gcc.Control) -> float:
    """Return the oracle's mean delay."""
    return gcc.run(site, control, engine="oracle", out=OUT / "oracle").summary["mean_delay_s"]


def capacity() -> Rows:
    """Design for capacity, and saturate each design in SUMO."""
    site = gcc.load_site("four-leg")
    search = gcc.search_footprint(site, out=OUT / "footprint")
    best = search.summary["median_m"]
    cases = [(0, gcc.Gcc(objective="capacity", max_cycle_s=26))]
    cases += [(10, gcc.Gcc(objective="capacity", max_cycle_s=15))]
    cases += [
        (m, gcc.GivenPlan(gcc.read_plan(OUT / f"footprint/median-{m:g}/plan.json")))
        for m in (45, best)
    ]
    for median, control in cases:
        result = gcc.design(gcc.load_site("four-leg", median_m=median), control, out=OUT / "design")
        (folder := OUT / f"saturated-{median:g}").mkdir(exist_ok=True)
        carried, failures = measure_capacity(result.site, result.timetable, 30, folder)
        keys = ("footprint_m2", "cycle_s", "longest_hold_s", "reserve_capacity")
        figures = {key: result.summary[key] for key in keys}
        yield {"median_m": median, **figures, "in SUMO": carried, "failures": failures}


def four_leg() -> Rows:
    """Run GCC and Webster for 15 minutes under three seeds."""
    for kind in (gcc.Gcc(), gcc.Webster()):
        site, control = fixed(gcc.load_site("four-leg"), kind)
        for sample in (redrawn(site, seed) for seed in SEEDS[:3]):
            row = driven(sample, control, "cycle_s", "max_acceleration_m_s2", "max_braking_m_s2")
            yield {"seed": sample.seed, **row, "oracle": oracle_delay_s(sample, control)}


def layouts() -> Rows:
    """Run GCC on other layouts, and over capacity."""
    for source, scale in [(s, 1) for s in ("town", "three-leg", "five-leg", LEFT_HAND)] + [
        ("four-leg", 1.6)
    ]:
        site = gcc.load_site(source, scale=scale, duration_s=900 if scale == 1 else 300)
        yield {"scale": scale, **driven(site, gcc.Gcc(), "reserve_capacity")}


def shifts() -> Rows:
    """Force a plan with the west approach shifted into SUMO."""
    site = redrawn(gcc.load_site("four-leg"), 1, 120)
    plan = gcc.Gcc().design(site)
    for seconds in (0.3, 1):
        wrong = plan.shifted({key: seconds for key in site.movements if key.startswith("W")})
        row = driven(site, gcc.GivenPlan(wrong, "shifted"), "body_overlaps", force=True)
        yield {"shift_s": seconds, "faults": len(gcc.check_plan(wrong, site)), **row}


def rivals() -> Rows:
    """Compare the dissertation's controls in the oracle, and confirm short runs in SUMO."""
    kinds = (gcc.Gcc(), gcc.Fair(), gcc.Webster(), gcc.Rhythmic())
    for scale in SCALES:
        for kind in kinds:
            site, control = fixed(gcc.load_site("four-leg", scale=scale), kind)
            delay = mean_interval(oracle_delay_s(redrawn(site, seed), control) for seed in SEEDS)
            short = redrawn(site, 1, SHORT_S)
            figures = {"mean": delay.mean, "95%": delay.high - delay.mean}
            figures["short oracle"] = oracle_delay_s(short, control)
            yield {"scale": scale, **figures, **driven(short, control, "cycle_s", "footprint_m2")}


def classic() -> Rows:
    """Drive the classic designs, and the conversion of a signal."""
    for kind in (gcc.GccClassic(), gcc.GccClassic(unit=4), gcc.GccFromSignal()):
        site, control = fixed(gcc.load_site("four-leg"), kind)
        keys = ("cycle_s", "reserve_capacity", "longest_hold_s", "footprint_m2")
        median = site.inputs["scenario"]["median_m"]
        yield {"median_m": median, **driven(redrawn(site, 1, 30), control, *keys)}


def calibration() -> Rows:
    """Calibrate Webster, and compare it with its oracle below saturation."""
    for source, flow, duration_s, scales in (
        ("four-leg", None, 200, (0.25, 0.6)),
        ("town", None, 900, (0.5, 1.4)),
        ("town", 1800, 900, (0.5, 1)),
    ):
        folder = OUT / f"calibration-{source}-{flow}"
        gcc.calibrate(gcc.load_site(source), out=folder, saturation_flow_veh_h=flow)
        for scale in scales:
            options = {"duration_s": duration_s, "calibration": folder / "calibration.json"}
            sites = [gcc.load_site(source, seed=k, scale=scale, **options) for k in SEEDS[:2]]
            result = gcc.validate(sites, gcc.Webster(), out=folder / f"scale-{scale}").summary
            case = {"site": source, "fitted to": flow, "scale": scale}
            yield {**case, "reserve_capacity": result["reserve_capacity"], **result["measures"][0]}


def theorem_11() -> Rows:
    """Divide GCC's bound by the signal's, with one equally loaded lane for each pair of legs."""
    OUT.mkdir(parents=True, exist_ok=True)
    for count in range(3, 7):
        row: dict[str, Any] = {"legs": count, "claimed": count / 2}
        for name, exit_lanes in (("own exit lanes", count - 1), ("one exit lane", 1)):
            legs = []
            for k in range(count):
                turns = [f"L{(k - j) % count}" for j in range(1, count)]
                demand = {"lanes": turns, "demand_veh_h": dict.fromkeys(turns, 500)}
                legs.append(
                    {
                        "name": f"L{k}",
                        "bearing_deg": 360 * k / count,
                        "exit_lanes": exit_lanes,
                        **demand,
                    }
                )
            write_scenario(OUT / "balanced.toml", {"profile": "dissertation", "legs": legs})
            site = gcc.load_site(OUT / "balanced.toml")
            signal = signal_reserve_capacity(site, find_conflicts(site))
            row[name] = reserve_capacity_bound(site) / signal
        yield row


def theorem_10() -> Rows:
    """Convert each preset's Webster signal."""
    for site in map(gcc.load_site, ("four-leg", "three-leg", "five-leg", "town")):
        signal = gcc.Webster().design(site)
        plan = gcc.plan_from_signal(site, signal)
        pairs = {"signal": signal, "plan": plan}.items()
        yield {"site": site.name} | {k: (t.cycle_s, reserve_capacity(site, t)) for k, t in pairs}


def main() -> None:
    """Run the parts asked for."""
    parts = (capacity, four_leg, layouts, shifts, rivals, classic, calibration)
    named = {part.__name__: part for part in (*parts, theorem_10, theorem_11)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(named))
    parser.add_argument("--quick", action="store_true", help="only theorem_11, to try the script")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - named.keys():
        parser.error(f"{min(unknown)} is no part. Choose from: {', '.join(named)}")
    for name in ["theorem_11"] if arguments.quick else arguments.parts or named:
        print(f"\n## {name}\n")
        for number, row in enumerate(named[name]()):
            if not number:
                print("|", " | ".join(row), "|\n" + "|---" * len(row) + "|")
            cells = (f"{v:.3f}" if isinstance(v, float) else str(v) for v in row.values())
            print("|", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
