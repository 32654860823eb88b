"""Calibrate 100 taxis on real roads, and validate before, after, and with times made wrong.

Prints the table of docs/ride-hailing/studies.md. It takes five to ten minutes.
"""

import argparse
from pathlib import Path
from typing import Any

from ridehail_sumo import calibrate, load_market, validate
from sumo_kit.sumo.programs import sumo_home

DISTRICT = sumo_home() / "tools" / "game" / "DRT" / "osm.net.xml"
WRONG_BY = 0.8


def report(roads: str, case: str, summary: dict[str, Any]) -> None:
    """Print a validation's row."""
    measures = summary["measures"]
    utility = measures["utility_per_vehicle_hour"]
    gap = " to ".join(
        f"{utility['difference'][end] / utility['model']:+.1%}" for end in ("low", "high")
    )
    others = [f"{key} {m['verdict']}" for key, m in measures.items() if m["verdict"] != "pass"]
    error = measures["travel_times"]["difference"]["mean"]
    print(f"| {roads} | {case} | {error:.1%} | {gap} | {summary['verdict']} |", *others, flush=True)


def main() -> None:
    """Run the study."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("out/ridehail-calibration"))
    parser.add_argument("--net", type=Path, default=DISTRICT, help="by default SUMO's own district")
    parser.add_argument("--quick", action="store_true", help="a few seconds, to try the script")
    arguments = parser.parse_args()
    net, out, roads = arguments.net, arguments.out, arguments.net.name.split(".")[0]
    effort = {"engine": "meso", "seeds": 2, "hours": 0.2} if arguments.quick else {}
    place = {"net": net, "fleet": 20 if arguments.quick else 100}
    report(roads, "estimated", validate("grid-city", out / "before", **place, **effort))
    limit = {"rounds": 1} if arguments.quick else {}
    rounds = calibrate("grid-city", out / "calibrated", **place, **effort, **limit)["rounds"]
    market = load_market(out / "calibrated" / "market.toml")
    report(roads, f"calibrated in {len(rounds)} rounds", validate(market, out / "after", **effort))
    rides, empty = market.travel_time_min * WRONG_BY, market.relocation_time_min * WRONG_BY
    wrong = market.with_times(rides, empty)
    report(roads, "then cut by 20%", validate(wrong, out / "wrong", **effort))


if __name__ == "__main__":
    main()
