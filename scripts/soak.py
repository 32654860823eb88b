"""Run many awkward scenarios, alone and in place, and list every fault.

    python scripts/soak.py FIRST_SEED COUNT [JOBS] [--check-audit] [--duration S]

Every incident in the network counts, whether or not it is put down to the control. With
--check-audit each scenario runs in place under `existing` and under ours, and what is wrong is any
difference between the audit and a plain pass over SUMO's files. A scenario that goes wrong is kept,
with its results, in out/soak/.
"""

import argparse
import functools
import shutil
import sys
import time
import traceback
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path
from typing import Any

from awkward_scenarios import FIRST_WITH_REGIONS, has_people, write_scenario
from plain_audit import compare_with_files

import gcc_sumo as gcc
from sumo_kit.sumo.config import read_config

OUT = Path("out/soak")
DURATION_S = 480


def control_of(seed: int, *, in_place: bool) -> gcc.Control:
    """Return a run's control. Plans are slow to design, so most runs get plain reservations."""
    if seed % 20 == 0:
        return gcc.Gcc(max_cycle_s=40)
    return gcc.GccAdaptive(max_cycle_s=40) if seed % (3 if in_place else 20) == 1 else gcc.Fair()


def faults_of(
    config: Path, control: gcc.Control, out: Path, *, in_place: bool, **options: Any
) -> tuple[Counter[str], list[str]]:
    """Return a run's crossings and incidents, and all that went wrong in it."""
    if in_place:
        result = gcc.run_in_place(config, control, out, **({"junction_ids": "all"} | options))
        crossings = sum(len(junction.records) for junction in result.junctions.values())
    else:
        result = gcc.run(gcc.load_site(config, junction_id="C"), control, out)
        crossings = result.summary["vehicles_served"]
    counts = Counter(
        x["kind"] + ("" if x["ours"] else " (not ours)") for x in result.summary["incidents"]
    )
    counts["crossings in place" if in_place else "crossings alone"] = crossings
    left = [
        f"{key}: {n}" for key in ("vehicles_unserved", "teleports") if (n := result.summary[key])
    ]
    return counts, result.failures + left


def misses_of(
    config: Path, control: gcc.Control, out: Path, **options: Any
) -> tuple[Counter[str], list[str]]:
    """Return what SUMO's files show of a run in place, and all on which its audit differs."""
    result = gcc.run_in_place(config, control, out, fcd=True, **({"junction_ids": "all"} | options))
    return compare_with_files(out, result.summary)


def soak(seed: int, duration_s: float = DURATION_S, *, check_audit: bool = False) -> Counter[str]:
    """Run one scenario in both engines, or else check its audit under two controls."""
    (folder := OUT / str(seed)).mkdir(parents=True, exist_ok=True)
    config, tally = write_scenario(folder, seed, duration_s), Counter[str]()
    own = {"junction_ids": "every", "step_length_s": read_config(config).step_s}
    options = own if seed >= FIRST_WITH_REGIONS else {}
    engines = ["alone"] * (not has_people(seed)) + ["in-place"]  # a cut-out has no people
    for engine in (engines := ["existing", "in-place"] if check_audit else engines):
        started, in_place, counts = time.process_time(), engine != "alone", Counter[str]()
        control = gcc.Existing() if engine == "existing" else control_of(seed, in_place=in_place)
        run = misses_of if check_audit else functools.partial(faults_of, in_place=in_place)
        try:
            counts, faults = run(config, control, folder / engine, **options)
            outcome = "faulty" if faults else "sound"
        except gcc.InputError as error:
            outcome, faults = "refused", [str(error)]
        except Exception:
            outcome, faults = "faulty", [traceback.format_exc()]
        tally += counts + Counter([outcome])
        seen = f"{dict(+counts)} in {time.process_time() - started:.0f} s"
        print(seed, control.name, engine, outcome, seen, *faults, sep=" | ", flush=True)
    if tally["sound"] == len(engines):
        shutil.rmtree(folder)
    return tally


if __name__ == "__main__":
    parser = argparse.ArgumentParser(usage=__doc__)
    parser.add_argument("first", type=int)
    parser.add_argument("count", type=int)
    parser.add_argument("jobs", type=int, nargs="?", default=1)
    parser.add_argument("--check-audit", action="store_true")
    parser.add_argument("--duration", type=float, default=DURATION_S)
    given = parser.parse_args()
    one = functools.partial(soak, duration_s=given.duration, check_audit=given.check_audit)
    with ProcessPoolExecutor(given.jobs) as pool:
        total = sum(pool.map(one, range(given.first, given.first + given.count)), Counter())
    print(dict(total))
    sys.exit(bool(total["faulty"]))
