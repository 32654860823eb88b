"""Hold the SUMO engines against the oracle and against SUMO's own output.

Prints the table of docs/ride-hailing/checks.md, a row as each run ends. It takes about 15 minutes.
"""

import argparse
from itertools import product
from pathlib import Path

import numpy as np

from ridehail_sumo import calibrate, load_market, run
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


def generated(out: Path, *, quick: bool) -> None:
    """Print SUMO on generated roads beside the oracle on the market's own times."""
    size = {"fleet": 100, "hours": 0.25} if quick else {}
    nine = load_market("nine-region")
    demand = nine.potential_demand_per_hour
    weights = np.where(np.arange(9) == 8, demand[:8].sum() / demand[8].sum(), 1)[:, None]
    hot = nine.with_demand_scaled(weights * demand.sum() / np.sum(demand * weights))
    rounds = {"seeds": 2, "rounds": 1 if quick else 3}
    calibrate(hot.with_fleet(1000), out / "hot", engine="meso", **rounds, **size)
    cases = {"nine-region": nine, "one zone has half, calibrated": out / "hot" / "market.toml"}
    for (name, market), (engine, seeds) in product(cases.items(), {"meso": 5, "micro": 2}.items()):
        rows = []
        if engine == "micro" and market is not nine:
            continue
        for seed in range(1 if quick else seeds):
            same = {"seed": seed, "report": False, **size}
            both = [run(market, out / "run", engine=e, **same) for e in (engine, "oracle")]
            shares = [s["utility_per_vehicle_hour"] / s["fluid_bound"] for s in both]
            faults = both[0]["teleports"] + both[0]["collisions"]
            times = both[0]["travel_time_ratio"] or np.nan
            rows.append([*shares, *(s["loss_share"] for s in both), times, faults])
        cells = "{:.3f} | {:.3f} | {:.1%} | {:.1%} | {:.2f} | {:g}".format(*np.mean(rows, axis=0))
        print(f"| {name} | {engine} | {len(rows)} | {cells} |", flush=True)


def main() -> None:
    """Run the study."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--out", type=Path, default=Path("out/ridehail-sumo-study"))
    parser.add_argument("--net", type=Path, action="append", default=[], help="one more network")
    parser.add_argument("--quick", action="store_true", help="a few seconds, to try the script")
    parser.add_argument("--generated", action="store_true", help="the table of generated roads")
    arguments = parser.parse_args()
    if arguments.generated:
        generated(arguments.out, quick=arguments.quick)
        return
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
