"""Set the simulated delay under `existing` beside the Highway Capacity Manual's.

    python scripts/study_existing.py OUT.csv FILE... [--hours H] [--seed N]

Every signal of each UTDF file is run in plain SUMO, an hour at a time, and the vehicles are pooled
by movement. A signal with a movement over v/c 1.05 gets quarters of an hour, since its queues
never settle.
"""

import argparse
import dataclasses
import tempfile
from pathlib import Path

import pandas as pd

from gcc_sumo import Existing, Site, load_site
from gcc_sumo.engines.common.options import CONFIG_FILE, SumoOptions
from gcc_sumo.engines.common.outputs import read_collisions, read_trip_table
from gcc_sumo.engines.isolated.files import write_inputs
from gcc_sumo.engines.outcome import Outcome
from gcc_sumo.inputs.counts.reading import junctions_in
from gcc_sumo.inputs.counts.selection import Selection
from gcc_sumo.inputs.generated.site import redrawn
from gcc_sumo.model.compass import compass_of
from gcc_sumo.planning.existing.analysis import analyse
from gcc_sumo.results.records import vehicle_records
from gcc_sumo.results.service import agrees_with_hcm
from sumo_kit.sumo.programs import run_program

HOUR_S, DRAIN_S = 3600, 300
CHECKED_RUNS = 3  # looking for collisions inside the junction doubles the time


def records_of(site: Site, *, checked: bool) -> tuple[pd.DataFrame, int]:
    """Return a run's records and its collisions. It has no audit, which takes most of the time."""
    with tempfile.TemporaryDirectory() as name:
        switches = SumoOptions(junction_check=checked)
        write_inputs(folder := Path(name), site, None, switches, begin_s=0)
        options = ["--device.emissions.probability", "0", "--end", str(site.duration_s + DRAIN_S)]
        run_program("sumo", ["-c", CONFIG_FILE, *options], cwd=folder)
        trips, collisions = read_trip_table(folder), len(read_collisions(folder))
    index = {arrival.id: k for k, arrival in enumerate(site.arrivals)}
    finished = dict(zip(trips.vehicle.map(index), trips.arrival_s, strict=True))
    return vehicle_records(site, Outcome(finished_s=finished)), collisions


def study(path: Path, key: str, hours: int, seed: int, run_s: float) -> pd.DataFrame:
    """Return a row for each movement of one signal."""
    site = Existing().prepare(load_site(path, junction_id=key, duration_s=run_s))
    if max(x.v_c for x in analyse(site).values()) > 1.05:
        site = dataclasses.replace(site, duration_s=run_s / 4)
    runs = [records_of(redrawn(site, seed + k), checked=k < CHECKED_RUNS) for k in range(hours)]
    records = pd.concat(records for records, _ in runs)
    delays = records.delay_s.groupby(records.movement.map(compass_of(site.junction).codes))
    table = pd.DataFrame({c: dataclasses.asdict(x) for c, x in analyse(site).items()}).T
    return table.rename(columns={"delay_s": "hcm_delay_s"}).assign(
        delay_s=delays.mean(),
        error_s=delays.sem(),
        vehicles=delays.size(),
        signal=f"{path.stem} {key}",
        collisions=sum(count for _, count in runs),
    )


def main() -> None:
    """Write the table, and print how much of it agrees."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("out", type=Path)
    parser.add_argument("files", type=Path, nargs="+")
    parser.add_argument("--hours", type=int, default=10)
    parser.add_argument("--seed", type=int, default=101)
    parser.add_argument("--quick", action="store_true", help="one minute, to try the script")
    given, tables = parser.parse_args(), []
    hours, run_s = (1, 60) if given.quick else (given.hours, HOUR_S)
    for path in given.files:
        for key in junctions_in(path, Selection()):
            tables.append(study(path, key, hours, given.seed, run_s))
            table = pd.concat(tables).rename_axis("movement").reset_index().infer_objects()
            table.round(2).to_csv(given.out, index=False)
    light = table[table.v_c < 0.9]
    close = agrees_with_hcm(light.delay_s, light.hcm_delay_s)
    print(f"{close.sum()} of {len(light)} movements under v/c 0.9 are within 15% or 3 s. The rest:")
    print(light[~close].round(2).to_string(index=False))


if __name__ == "__main__":
    main()
