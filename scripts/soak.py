"""Run many awkward scenarios, alone and in place, and list every fault.

    python scripts/soak.py FIRST_SEED COUNT [JOBS]

A scenario that goes wrong is kept, with its results, in out/soak/.
"""

import shutil
import sys
import time
import traceback
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from awkward_scenarios import FIRST_WITH_PEOPLE, write_scenario

import gcc_sumo as gcc

OUT = Path("out/soak")
DURATION_S = 480


def control_of(seed: int, *, in_place: bool) -> gcc.Control:
    """Return a run's control. Plans are slow to design, so most runs get plain reservations."""
    if seed % 20 == 0:
        return gcc.Gcc(max_cycle_s=40)
    return gcc.GccAdaptive(max_cycle_s=40) if seed % (3 if in_place else 20) == 1 else gcc.Fair()


def faults_of(
    config: Path, control: gcc.Control, out: Path, *, in_place: bool
) -> tuple[int, list[str]]:
    """Return a run's crossings, and all that went wrong in it."""
    if in_place:
        result = gcc.run_in_place(config, control, out, junction_ids="all")
        crossings = sum(len(junction.records) for junction in result.junctions.values())
    else:
        result = gcc.run(gcc.load_site(config, junction_id="C"), control, out)
        crossings = result.summary["vehicles_served"]
    counts = ("vehicles_unserved", "teleports")
    return crossings, result.failures + [
        f"{key}: {n}" for key in counts if (n := result.summary[key])
    ]


def soak(seed: int) -> Counter[str]:
    """Run one scenario in both engines."""
    (folder := OUT / str(seed)).mkdir(parents=True, exist_ok=True)
    config, tally = write_scenario(folder, seed, DURATION_S), Counter[str]()
    engines = ["alone"] * (seed < FIRST_WITH_PEOPLE) + ["in-place"]  # a cut-out has no people
    for engine in engines:
        started, in_place = time.process_time(), engine != "alone"
        control = control_of(seed, in_place=in_place)
        try:
            crossings, faults = faults_of(config, control, folder / engine, in_place=in_place)
            tally[f"crossings {engine}"] += crossings
            outcome = "faulty" if faults else "sound"
        except gcc.InputError as error:
            outcome, faults = "refused", [str(error)]
        except Exception:
            outcome, faults = "faulty", [traceback.format_exc()]
        tally[outcome] += 1
        print(
            seed,
            control.name,
            engine,
            outcome,
            f"{tally[f'crossings {engine}']} crossings in {time.process_time() - started:.0f} s",
            *faults,
            sep=" | ",
            flush=True,
        )
    if tally["sound"] == len(engines):
        shutil.rmtree(folder)
    return tally


if __name__ == "__main__":
    first, count, jobs = [*map(int, sys.argv[1:]), 1][:3]
    with ProcessPoolExecutor(jobs) as pool:
        total = sum(pool.map(soak, range(first, first + count)), Counter())
    print(dict(total))
    sys.exit(bool(total["faulty"]))
