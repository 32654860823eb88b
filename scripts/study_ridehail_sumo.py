"""Hold the SUMO engines against the oracle and against SUMO's own output.

Prints the table of docs/ride-hailing/checks.md, a row as each run ends. It takes about 15 minutes.
"""

import argparse
from pathlib import Path

from ridehail_sumo import run
from sumo_kit.sumo.programs import sumo_home

DISTRICT = sumo_home() / "tools" / "game" / "DRT" / "osm.net.xml"
HEADER = (
    "roads | engine | taxis | hours | seed | requests | utility | against oracle | "
    "distance against SUMO | taxis at end | stuck | teleports | reconciled"
)


def report(roads: str, out: Path, source: str, **options: object) -> None:
    """Make one run and print its row. A lost taxi or an error of SUMO ends the study."""
    name = "-".join(str(options.get(key, "")) for key in ("engine", "hours", "seed"))
    summary = run(source, out / f"{roads}-{name}", picture=False, **options)
    books, utility = summary["reconciliation"], summary["utility_per_vehicle_hour"]
    accounted = summary["served"] + summary["reneged"] + summary["open_at_end"]
    ridden_m = books["sumo"]["ride_m"]
    cells = [
        roads,
        summary["engine"],
        summary["fleet"],
        f"{summary['inputs']['hours']:g}",
        summary["seed"],
        summary["requests"],
        f"{utility:.2f}",
        f"{utility / summary['oracle']['utility_per_vehicle_hour'] - 1:+.1%}",
        f"{books['records']['ride_m'] / ridden_m - 1:+.2%}" if ridden_m else "no rides",
        summary["fleet_at_end"],
        summary["stuck_riders"],
        summary["teleports"],
        "yes" if books["agrees"] and accounted == summary["requests"] else "NO",
    ]
    print("|", " | ".join(map(str, cells)), "|", flush=True)


def main() -> None:
    """Run the study."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("out/ridehail-sumo-study"))
    parser.add_argument("--net", type=Path, action="append", default=[], help="one more network")
    parser.add_argument("--quick", action="store_true", help="a few seconds, to try the script")
    arguments = parser.parse_args()
    out, nets = arguments.out, {"district": DISTRICT}
    nets |= {net.name.split(".")[0]: net for net in arguments.net}
    print(f"| {HEADER} |\n{'|---' * 13}|")
    quick = {"fleet": 20, "hours": 0.1} if arguments.quick else {}
    for engine, seeds in ("meso", 5), ("micro", 2):
        for name, net in nets.items():
            for hours in (2,) if quick else (2, 12):
                options = {"fleet": 100, "hours": hours} | quick
                report(name, out, "grid-city", net=net, engine=engine, **options)
        for seed in range(1 if quick else seeds):
            options = quick and {"fleet": 100, "hours": 0.25}
            report("nine-region", out, "nine-region", engine=engine, seed=seed, **options)


if __name__ == "__main__":
    main()
