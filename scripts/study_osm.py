"""Run networks from OpenStreetMap with every region controlled, and under their own control.

    python scripts/study_osm.py DATA_FOLDER [NETWORK ...] [--controls A,B] [--scale X]

DATA_FOLDER holds a folder for each network, with a `map.sumo.cfg`. Everybody is automated under
every control, and turns at 3 m/s2. Runs that are done are kept, so the study can be resumed.
"""

import argparse
from functools import partial
from pathlib import Path

from study_rivals import Row, kept, show

import gcc_sumo as gcc
from gcc_sumo.controls import CONTROLS

KEYS = ("mean_delay_s", "vehicles_unserved", "teleports", "failures", "junctions_refused")


def figures(config: Path, name: str, scale: float, out: Path) -> Row:
    """Return the figures of one run, or why it was refused."""
    control = gcc.Existing(drivers="automated") if name == "existing" else CONTROLS[name]()
    try:
        summary = gcc.run_in_place(
            config, control, out, junction_ids="every", scale=scale, turn_limit_m_s2=3
        ).summary
    except gcc.InputError as error:
        return {"refused": str(error)}
    return {key: summary[key] for key in KEYS}


def main() -> None:
    """Print a row for each network and control."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("networks", nargs="*")
    parser.add_argument("--controls", default="existing,gcc-adaptive")
    parser.add_argument("--scale", type=float, default=1.0)
    parser.add_argument("--out", type=Path, default=Path("out/osm"))
    parser.add_argument("--quick", action="store_true", help="a few seconds, to try the script")
    flags = parser.parse_args()
    found = {path.parent.name: path for path in sorted(flags.data.glob("*/map.sumo.cfg"))}
    if flags.quick:
        found = {"street": Path(__file__).parents[1] / "networks/gcc/street/street.sumocfg"}
        flags.networks, flags.controls, flags.scale = [], "existing", 0.02
    if not found or (flags.networks and not found.keys() >= set(flags.networks)):
        parser.error(f"{flags.data} has these networks: {', '.join(found) or 'none'}")
    flags.out.mkdir(parents=True, exist_ok=True)
    rows: list[Row] = []
    for network in flags.networks or found:
        for name in flags.controls.split(","):
            out = flags.out / f"{network}-{name}-{flags.scale * 100:.0f}"
            measure = partial(figures, found[network], name, flags.scale, out)
            rows.append({"run": out.name} | kept(out.with_suffix(".json"), measure, skip=False))
    show(rows)


if __name__ == "__main__":
    main()
