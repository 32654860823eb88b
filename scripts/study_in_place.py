"""Run real networks for an hour, with junctions under their own control and under ours.

    python scripts/study_in_place.py DATA_FOLDER [CASE ...] [--controls A,B] [--duration S] [--all]

DATA_FOLDER holds ingolstadt1/, ingolstadt7/, bologna/ and chattanooga/; docs/junctions/in-place.md
gives their origin. The Braunschweig cases and SUMO's games come with SUMO. With --all, every signal
that can be controlled is.
"""

import argparse
import re
import shutil
import subprocess
import sys
from itertools import pairwise
from pathlib import Path

import gcc_sumo
from gcc_sumo.controls import CONTROLS
from sumo_kit.files.xml_files import read_xml, write_config, write_xml
from sumo_kit.sumo.programs import program_environment, run_program, sumo_home

BRAUNSCHWEIG = sumo_home() / "tools" / "game" / "fokr_bs_demo.sumocfg"
RANDOM = {
    "bologna": ("bologna/acosta_peds.net.xml", ["27", "34"], 2400),
    "chattanooga": ("chattanooga/chatt.net.xml", ["8", "10"], 2400),
}
CASES = ("ingolstadt", "braunschweig", "braunschweig-game", *RANDOM)
GAMES = {path.stem: path for path in sorted(BRAUNSCHWEIG.parent.glob("*.sumocfg"))}
ALL_CASES = ("ingolstadt7", *RANDOM, *GAMES)
KEYS = (
    *("vehicles_demanded", "vehicles_served", "trips_finished_in_period", "persons_served"),
    *("mean_time_loss_s", "mean_delay_s", "collisions", "collisions_elsewhere", "teleports"),
    *("teleports_in_zones", "crossed_on_plan", "crossed_off_plan", "crossed_by_signal"),
    *("short_headways", "min_crossing_headway_s", "wall_s", "sumo_step_s"),
)


def braunschweig(folder: Path, *, repeated: bool) -> Path:
    """Copy SUMO's game, which repeats each recorded cyclist and pedestrian unless we undo that."""
    shutil.copytree(BRAUNSCHWEIG.with_suffix(""), folder / BRAUNSCHWEIG.stem, dirs_exist_ok=True)
    for path in () if repeated else (folder / BRAUNSCHWEIG.stem).glob("*.trips.xml"):
        root = read_xml(path)
        for flow in root.iter("flow", "personFlow"):
            del flow.attrib["period"]
            flow.set("number", "1")
        write_xml(path, root)
    return Path(shutil.copy(BRAUNSCHWEIG, folder))


def random_trips(net: Path, flow_veh_h: float, folder: Path) -> Path:
    """Draw random trips, less those through turns that the network lets nobody take."""
    shutil.copy(net, folder / "city.net.xml")
    draw = f"-n city.net.xml -o trips.xml -r city.rou.xml -e 3600 -p {3600 / flow_veh_h} --seed 1"
    start = ["--fringe-factor", "10", "-t", 'departLane="best" departSpeed="max"']
    script = sumo_home() / "tools" / "randomTrips.py"
    command = [sys.executable, script, *draw.split(), *start]
    subprocess.run(command, cwd=folder, env=program_environment(), check=True, capture_output=True)
    config, routes = folder / "city.sumocfg", read_xml(folder / "city.rou.xml")
    write_config(config, {"net-file": "city.net.xml", "route-files": "city.rou.xml", "end": 3600})
    while True:
        edges = {v.get("id"): v.find("route").get("edges").split() for v in routes.iter("vehicle")}
        log = run_program("sumo", ["-c", config.name, "--step-length", "0.5"], cwd=folder)
        first = re.search(r"Teleporting vehicle '(.*?)'; waited too long .*? lane='(.*)_\d+'", log)
        if first is None:
            return config
        name, edge = first.groups()
        dead = next(turn for turn in pairwise(edges[name]) if turn[0] == edge)
        print(f"{net.name}: leaving out the trips from {dead[0]} to {dead[1]}", flush=True)
        routes[:] = [v for v in routes if dead not in pairwise(edges.get(v.get("id"), ()))]
        write_xml(folder / "city.rou.xml", routes)


def scenario(case: str, data: Path, folder: Path) -> tuple[Path, list[str]]:
    """Return a case's configuration and junctions."""
    folder.mkdir(parents=True, exist_ok=True)
    if case in RANDOM:
        net, junctions, flow = RANDOM[case]
        return random_trips(data / net, flow, folder), junctions
    if case in GAMES:
        return GAMES[case], []
    if name := {"ingolstadt": "ingolstadt1", "ingolstadt7": case}.get(case):
        return data / name / f"{name}.sumocfg", []
    return braunschweig(folder, repeated=case == "braunschweig-game"), ["38"]


def main() -> None:
    """Print the figures of each case under each control."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("cases", nargs="*")
    parser.add_argument("--all", action="store_true")
    parser.add_argument("--controls", default="existing,gcc")
    parser.add_argument("--duration", type=float, default=3600)
    parser.add_argument("--out", type=Path, default=Path("out/in-place"))
    parser.add_argument("--quick", action="store_true", help="a few seconds, to try the script")
    flags = parser.parse_args()
    if flags.quick:
        flags.cases, flags.controls, flags.duration = ["braunschweig"], "existing", 10
    for case in flags.cases or (ALL_CASES if flags.all else CASES):
        config, junctions = scenario(case, flags.data, flags.out / case / "scenario")
        for name in flags.controls.split(","):
            out, chosen = flags.out / case / name, "all" if flags.all else junctions
            try:
                run = gcc_sumo.run_in_place(
                    config, CONTROLS[name](), out, junction_ids=chosen, duration_s=flags.duration
                )
            except gcc_sumo.InputError as error:
                print(case, name, "refused:", error, flush=True)
                continue
            summary = run.summary
            figures = [f"{key}={summary[key]:.5g}" for key in KEYS if summary[key] is not None]
            taken = f"junctions={len(run.junctions)} refused={len(summary['junctions_refused'])}"
            print(case, name, taken, *figures, *run.failures, *summary["warnings"], flush=True)


if __name__ == "__main__":
    main()
