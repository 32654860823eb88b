"""Open Matrix files: HDF5, with matrices under /data and zone numbers under /lookup."""

from math import nan
from pathlib import Path

import h5py

from ridehail_sumo.inputs.matrices.matrix import Matrix, check_zone_count
from sumo_kit.errors import InputError

_USUAL_NAMES = ("demand", "trips")
SPAN_KEYS = ("start_min", "end_min")


def read_omx(path: Path, name: str | None = None) -> Matrix:
    """Read the named matrix, or else the only one, or the one called demand or trips."""
    try:
        with h5py.File(path, "r") as file:
            names = list(file["data"])
            usual = names if len(names) == 1 else [n for n in names if n.lower() in _USUAL_NAMES]
            if (name := name or next(iter(usual), None)) not in names:
                raise InputError(f"{path}: it holds {names!s:.200}. Choose one with --matrix.")
            data = file["data"][name]
            if data.ndim != 2 or data.shape[0] != data.shape[1]:
                raise InputError(f"{path}: {name} has the shape {data.shape}. Give a square one.")
            check_zone_count(size := len(data), path)
            lookups = [found for found in file.get("lookup", {}).values() if found.shape == (size,)]
            labels = (list(map(_label, lookup[()])) for lookup in lookups)
            numbers = [str(number + 1) for number in range(size)]
            zones = next((found for found in labels if len(set(found)) == size), numbers)
            span = (float(file.attrs.get(key, nan)) for key in SPAN_KEYS)
            table = data[()].astype(float)
            table[table == data.attrs.get("NA", nan)] = nan
            return Matrix.from_table(zones, table, *span)
    except InputError:
        raise
    except (OSError, KeyError, ValueError, TypeError, AttributeError) as error:
        raise InputError(f"{path}: not a readable OMX file ({error}). Export it again.") from error


def _label(value: object) -> str:
    text = value.decode(errors="replace") if isinstance(value, bytes) else str(value)
    return text.strip().removesuffix(".0")
