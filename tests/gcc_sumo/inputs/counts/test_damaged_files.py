"""Whatever is done to a file, it is read or refused with a message."""

import contextlib
import csv
import io
import json
import os
import random
import shutil

import pytest

from gcc_sumo import InputError
from gcc_sumo.inputs.counts.reading import read_counts
from gcc_sumo.inputs.generated.counted import counted_scenario
from gcc_sumo.inputs.generated.layout import lay_out

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "8"))
ODD = [
    *(
        "",
        "0",
        "-1",
        "1",
        "2",
        "99",
        "0.5",
        "1e309",
        "nan",
        "9" * 30,
        "٣",
        "²",
        "\0",
        "a" * 300,
        "(",
        "%",
    ),
    *("Total", "Cars", "Trucks", "All", "Peds", "Bikes", "Left", "Bear Left", "NBL", "To North"),
    *("Northbound", "From East", "Leg", "Class", "Movement", "Count", "Time", "veh/h", "07:15"),
    *("[Lanes]", "RECORDNAME", "LINESTRING (0 0, 0 0)", "LINESTRING (nan 0, 1 inf)", "0,1"),
]


def damaged(text, rng):
    rows = [row or [""] for row in csv.reader(io.StringIO(text))]
    for _ in range(rng.randint(1, 3)):
        k = rng.randrange(min(len(rows), rng.choice([7, 1000])))
        column, other = rng.randrange(len(rows[k])), rng.choice(rows)
        match rng.randrange(8):
            case 0 if len(rows) > 1:
                del rows[k]
            case 1:
                rows.insert(k, list(other))
            case 2:
                rows[k] = rows[k][: column + 1]
            case 3:
                rows = [row[:column] + row[column + 1 :] or [""] for row in rows]
            case 4:
                rows[k][column] = rng.choice(other)
            case _:
                rows[k][column] = rng.choice(ODD)
    csv.writer(out := io.StringIO(), escapechar="\\").writerows(rows)
    return out.getvalue()


@pytest.mark.parametrize("seed", range(2))
def test_a_damaged_file_gives_no_traceback(cases, tmp_path, seed):
    rng, read = random.Random(seed), 0
    for source in sorted(cases.iterdir()) * (ROUNDS // 2):
        path = target = tmp_path / source.name
        if source.is_dir():
            shutil.copytree(source, path, dirs_exist_ok=True)
            source = rng.choice(sorted(source.iterdir()))
            target = path / source.name
        target.write_text(damaged(source.read_text(), rng), encoding="utf-8", newline="")
        with contextlib.suppress(InputError):
            counts = read_counts(path)
            json.dumps(counts.to_dict(), allow_nan=False)
            lay_out(counted_scenario({}, counts, counts, path)[0])
            read += 1
    assert read > ROUNDS
