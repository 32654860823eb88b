"""Measure the tables of docs/junctions/networks.md.

    python scripts/study_networks.py DATA_FOLDER [NETWORK ...] [--controls A,B] [--seeds N]

DATA_FOLDER holds ingolstadt1/ and ingolstadt7/; the other networks are arterial and grid. Each
control is designed once, for one seed's demand, and run on others, with everybody's turns limited
to 3 m/s2. Each run's figures are kept in out/networks, so the study can be stopped and resumed.
"""

import argparse
import shutil
import subprocess
import sys
from functools import cache, partial
from itertools import product
from pathlib import Path
from time import process_time
from typing import Any

from study_rivals import Row, cell, kept, show

import gcc_sumo as gcc
from gcc_sumo.controls import CONTROLS
from gcc_sumo.inputs.network_presets import NAMES, source_path
from gcc_sumo.tasks.coordinate import coordinated
from gcc_sumo.tasks.design_in_place import NetworkDesign, config_in_place, design_junctions
from sumo_kit.files.xml_files import element, read_xml, write_xml
from sumo_kit.intervals import mean_interval
from sumo_kit.sumo.programs import program_environment, run_program, sumo_home

DESIGN_SEED, SEEDS, TURN_LIMIT_M_S2 = 300, (301, 302, 303), 3.0
DURATIONS_S = {"ingolstadt1": 900, "ingolstadt7": 300, "arterial": 300, "grid": 300}
HEADLINE = ("existing", "existing-automated", "max-pressure", "actuated", "gcc", "gcc-adaptive")
OTHERS = ("fair", "gcc-alone", "tuned-signal", "tuned-signal-alone", "tuned-signal-tlsCoordinator")
KEYS = ("vehicles_demanded", "vehicles_unserved", "teleports", "collisions", "failures")


class Reused:
    """A control that runs a network's design as it is, whatever the seed."""

    def __init__(self, design: NetworkDesign, offsets_s: dict[str, float] | None = None) -> None:
        self.name, self._offsets_s = design.junctions[0].checked.control.name, offsets_s
        self._checked = {x.zone.site.junction.id: x for x in design.junctions}

    def prepare(self, site: gcc.Site) -> gcc.Site:
        """Return the site that the design was made for."""
        return self._checked[site.junction.id].checked.site

    def design(self, site: gcc.Site) -> Any:
        """Return the design, with any other offset."""
        designed = (own := self._checked[site.junction.id]).checked.designed
        if self._offsets_s is None:
            return designed
        return designed.model_copy(update={"offset_s": self._offsets_s.get(own.zone.signal, 0.0)})


def sumos_offsets_s(config: Path, design: NetworkDesign, folder: Path) -> dict[str, float]:
    """Return the offsets that SUMO's tlsCoordinator.py gives our programs, for the same demand."""
    folder.mkdir(exist_ok=True)
    (root := element("additional")).extend(x.signal.logic() for x in design.junctions)
    write_xml(folder / "programs.xml", root)
    net, routes = (next(config.parent.glob(f"*.{x}.xml")).absolute() for x in ("net", "rou"))
    routing = ["-n", str(net), "-r", str(routes), "-o", "routes.xml", "--seed", str(DESIGN_SEED)]
    run_program("duarouter", [*routing, "--unsorted-input"], cwd=folder)
    tool = [sys.executable, sumo_home() / "tools" / "tlsCoordinator.py", "-n", net]
    files = ["-r", "routes.xml", "-a", "programs.xml", "-o", "offsets.xml", "--speed-factor", "1"]
    subprocess.run([*tool, *files], cwd=folder, env=program_environment(), check=True)
    return {x.get("id"): float(x.get("offset")) for x in read_xml(folder / "offsets.xml")}


@cache
def control_of(config: Path, name: str, out: Path) -> gcc.Control:
    """Return a row's control, designed once for all the seeds."""
    if name.startswith("existing"):
        return gcc.Existing(drivers="automated" if name == "existing-automated" else "own")
    control = CONTROLS[name.removesuffix("-alone").removesuffix("-tlsCoordinator")]()
    given = {"profile": None, "human_types": (), "turn_limit_m_s2": TURN_LIMIT_M_S2}
    design = design_junctions(config_in_place(config), control, "all", seed=DESIGN_SEED, **given)
    design = design if name.endswith("-alone") else coordinated(design)
    by_sumo = name.endswith("-tlsCoordinator")
    return Reused(design, sumos_offsets_s(config, design, out / "tool") if by_sumo else None)


def measured(config: Path, name: str, seed: int, out: Path) -> Row:
    """Return one run's figures, with all that went wrong, and the seconds of CPU that it took."""
    started_s, control, designed_s = process_time(), control_of(config, name, out), process_time()
    options = {"duration_s": DURATIONS_S[config.stem], "turn_limit_m_s2": TURN_LIMIT_M_S2}
    run = gcc.run_in_place(config, control, out / "run", junction_ids="all", seed=seed, **options)
    shown = ("mean_time_loss_s", "mean_delay_s", "stopped_share", *KEYS, "warnings")
    cpu_s = {"design_cpu_s": designed_s - started_s, "run_cpu_s": process_time() - designed_s}
    return {key: run.summary[key] for key in shown} | {"junctions": len(run.junctions)} | cpu_s


def over_seeds(runs: list[Row]) -> Row:
    """Return the means of some runs with their 95% intervals, and the sums of the rest."""
    row: Row = {"seeds": len(runs)}
    for key in ("mean_time_loss_s", "mean_delay_s"):
        interval = mean_interval([run[key] for run in runs])
        spread = interval.high - interval.mean if runs[1:] else None
        row[key] = cell({"delay_s": interval.mean, "95%": spread})
    row["failed"] = sum(bool(run["failures"]) for run in runs)
    summed = ("vehicles_unserved", "teleports", "collisions", "design_cpu_s", "run_cpu_s")
    return row | {key: round(sum(run[key] for run in runs)) for key in summed}


def stressed(name: str, scale: float, out: Path, *, is_blocked: bool) -> Row:
    """Run `grid` for its 15 minutes. A car may stand on a link in the middle for five of them."""
    shutil.copytree(source_path("grid").parent, folder := out / "grid", dirs_exist_ok=True)
    if is_blocked:
        routes = read_xml(folder / "grid.rou.xml")
        car = element("trip", routes, id="blocker", depart=120, from_="C2D2", to="D2E2")
        element("stop", car, lane="C2D2_0", endPos=100, duration=300)
        write_xml(folder / "grid.rou.xml", routes)
    options = {"junction_ids": "all", "scale": scale, "seed": SEEDS[0], "junction_check": False}
    summary = gcc.run_in_place(
        folder / "grid.sumocfg", CONTROLS[name](), out / "run", **options
    ).summary
    shown = (
        *KEYS,
        "trips_finished_in_period",
        "mean_time_loss_s",
        "mean_delay_s",
        "reserve_capacity",
    )
    return {key: summary[key] for key in shown}


def main() -> None:
    """Measure what is missing, and print the tables."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("networks", nargs="*", default=list(DURATIONS_S))
    parser.add_argument("--controls", default=",".join(HEADLINE), help=f"also {', '.join(OTHERS)}")
    parser.add_argument("--seeds", type=int, default=len(SEEDS), help="how many to measure")
    parser.add_argument("--parts", default="delay", help="delay, overload or both")
    parser.add_argument("--out", type=Path, default=Path("out/networks"))
    parser.add_argument("--quick", action="store_true", help="measure nothing, to try the script")
    flags = parser.parse_args()
    flags.out.mkdir(parents=True, exist_ok=True)

    def row(part: str, key: str, measure: partial[Row]) -> Row:
        skip = flags.quick or part not in flags.parts
        return kept(flags.out / f"{part} {key}.json", measure, skip=skip)

    table = []
    for key, name in product(flags.networks, flags.controls.split(",")):
        config = source_path(key) if key in NAMES else flags.data / key / f"{key}.sumocfg"
        runs = [
            row("delay", f"{key} {name} {seed}", partial(measured, config, name, seed, flags.out))
            for seed in SEEDS[: flags.seeds]
        ]
        table += [{"network": key, "control": name} | over_seeds(runs)] if all(runs) else []
    show(table)
    table = []
    for key, scale in (("blocked", 1.0), ("overload", 3.6)):
        work = partial(stressed, "gcc", scale, flags.out, is_blocked=key == "blocked")
        table.append({"case": key} | row("overload", key, work))
    show(table)


if __name__ == "__main__":
    main()
