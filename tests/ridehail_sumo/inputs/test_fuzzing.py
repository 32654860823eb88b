"""Damaged files give a market or a message, and never a traceback. FUZZ_ROUNDS=2000 digs deeper."""

import contextlib
import os
import random
import re

import pytest
import shapefile

from ridehail_sumo import InputError, fit

ROUNDS = int(os.environ.get("FUZZ_ROUNDS", "15"))
ODD = [
    b"",
    b"nan",
    b"inf",
    b"-1",
    b"1e308",
    b"9" * 25,
    b"0",
    b'"',
    b"[",
    b"]]",
    b"\0",
    b"\xff",
    b"\n",
    b"null",
    b"{}",
]
SAMPLES = [
    "parquet/green_trips.parquet",
    "seconds-of-day/requests.csv",
    "rounded-times/trips.csv",
    "epoch-utc/trips.csv",
    "not-recognised/citibike.csv",
    "not-recognised/porto.csv",
    "not-recognised/town_trips.tntp",
    "taz-dead-end/od.xml",
    "zone-shapes/zones.geojson",
    "z.shp",
    "z.dbf",
]


def damaged(content, rng):
    for _ in range(rng.choice([1, 1, 3, 20])):
        at, kind = rng.randrange(len(content) + 1), rng.randrange(8)
        if kind == 0:
            content = content[:at] + content[at + rng.choice([1, 30, 10**6]) :]
        elif kind < 4:
            content = content[:at] + rng.randbytes(1) + content[at + 1 :]
        elif word := re.compile(rb"[\w.-]+").search(content, at):
            content = content[: word.start()] + rng.choice(ODD) + content[word.end() :]
    return content


@pytest.mark.parametrize("name", SAMPLES)
def test_a_damaged_file_is_read_or_refused(cases, tmp_path, name):
    with shapefile.Writer(str(tmp_path / "z")) as writer:
        writer.field("id", "C", 8)
        for zone in 10, 20, 30:
            writer.poly([[(zone, 0), (zone, 1), (zone + 1, 1), (zone, 0)]])
            writer.record(str(zone))
    (trips := tmp_path / "trips.csv").write_text("from,to,time\n10,20,7:00\n30,10,7:30\n")
    path = tmp_path / name.rpartition("/")[2]
    whole = (cases / name if "/" in name else path).read_bytes()
    whole = b"".join(whole.splitlines(keepends=True)[:25]) if name.endswith(".csv") else whole
    shapes = {".geojson": path, ".shp": path, ".dbf": tmp_path / "z.shp"}.get(path.suffix)
    read = 0
    for seed in range(ROUNDS):
        path.write_bytes(damaged(whole, random.Random(seed)) if seed else whole)
        zone = "Europe/Lisbon" if seed % 2 else None
        with contextlib.suppress(InputError):
            read += (
                fit(
                    trips if shapes else path, tmp_path / "out", zone_shapes=shapes, time_zone=zone
                )["trips"]
                > 0
            )
    assert read
