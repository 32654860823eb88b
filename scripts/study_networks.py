"""Measure the tables of docs/junctions/networks.md.

    python scripts/study_networks.py DATA_FOLDER [NETWORK ...] [--parts delay,overload]

DATA_FOLDER holds ingolstadt7/. Each control is designed once, for one seed's demand, and run on
others. Figures are kept in out/networks, so the study can be resumed. It takes about an hour.
"""

import argparse
import shutil
import subprocess
import sys
from functools import partial
from pathlib import Path
from typing import Any

from study_rivals import SEEDS, Row, cell, kept, show

import gcc_sumo as gcc
from gcc_sumo.controls import CONTROLS
from gcc_sumo.inputs.network_presets import source_path
from gcc_sumo.tasks.coordinate import coordinated
from gcc_sumo.tasks.design_in_place import NetworkDesign, config_in_place, design_junctions
from sumo_kit.files.xml_files import element, read_xml, write_xml
from sumo_kit.intervals import mean_interval
from sumo_kit.sumo.programs import program_environment, run_program, sumo_home

DESIGN_SEED, DURATIONS_S = 200, {"arterial": 300, "grid": 300, "ingolstadt7": 900}
# In place, a signal's vehicles take turns at the network's limits. These do so with slots too.
SAME_TURNS = "gcc-adaptive-same-turns"
SAME_TURNS_PROFILE = gcc.PROFILES["cautious"].model_copy(
    update={"sideways_acceleration_m_s2": None}
)
CONTROL_NAMES = (
    "gcc",
    "gcc-adaptive",
    SAME_TURNS,
    "fair",
    "max-pressure",
    "tuned-signal",
    "actuated",
)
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


def time_loss(config: Path, control: gcc.Control, profile: gcc.Profile | None, out: Path) -> Row:
    """Return the mean time loss over the seeds, with all that went wrong."""
    options = {"junction_ids": "all", "duration_s": DURATIONS_S[config.stem], "profile": profile}
    runs = [gcc.run_in_place(config, control, out, seed=seed, **options).summary for seed in SEEDS]
    interval = mean_interval(losses_s := [run["mean_time_loss_s"] for run in runs])
    row = {"delay_s": interval.mean, "95%": interval.high - interval.mean, "seeds": losses_s}
    return row | {key: [run[key] for run in runs] for key in (*KEYS, "warnings")}


def delays(config: Path, name: str, out: Path) -> Row:
    """Return a control's rows: as it is, and without coordination and with SUMO's if it has any."""
    profile = SAME_TURNS_PROFILE if name == SAME_TURNS else None
    control = CONTROLS[name.removesuffix("-same-turns")]()
    given = {"profile": profile, "human_types": (), "seed": DESIGN_SEED}
    alone = design_junctions(config_in_place(config), control, "all", **given)
    controls = {name: Reused(together := coordinated(alone))}
    if hasattr(control, "coordination"):
        controls[f"{name}, alone"] = Reused(alone)
    if name == "tuned-signal":
        controls["tlsCoordinator"] = Reused(
            together, sumos_offsets_s(config, together, out / "tool")
        )
    rows = {key: time_loss(config, own, profile, out / "run") for key, own in controls.items()}
    return {"rows": rows, "design": together.together}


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
    parser.add_argument("networks", nargs="*", default=["arterial", "grid", "ingolstadt7"])
    parser.add_argument("--controls", default=",".join(CONTROL_NAMES))
    parser.add_argument("--parts", default="delay,overload", help="those to measure")
    parser.add_argument("--out", type=Path, default=Path("out/networks"))
    parser.add_argument("--quick", action="store_true", help="measure nothing, to try the script")
    flags = parser.parse_args()
    flags.out.mkdir(parents=True, exist_ok=True)

    def row(part: str, key: str, name: str, measure: partial[Row]) -> Row:
        skip = flags.quick or part not in flags.parts or name not in flags.controls.split(",")
        return kept(flags.out / f"{part} {key} {name}.json", measure, skip=skip)

    table = []
    for key in flags.networks:
        config = flags.data / key / f"{key}.sumocfg" if key == "ingolstadt7" else source_path(key)
        found = [row("delay", key, x, partial(delays, config, x, flags.out)) for x in CONTROL_NAMES]
        table.append(
            {"network": key} | {k: cell(v) for x in found for k, v in x.get("rows", {}).items()}
        )
    show(table)
    table = []
    for key, scale in (("blocked", 1.0), ("overload", 3.6)):
        work = partial(stressed, "gcc", scale, flags.out, is_blocked=key == "blocked")
        table.append({"case": key} | row("overload", key, "gcc", work))
    show(table)


if __name__ == "__main__":
    main()
