"""Write demand, empty trips and prices as CSV lists, SUMO, VISUM and OMX matrices."""

import re
from collections.abc import Sequence
from pathlib import Path

import h5py
import numpy as np
import pandas as pd

from ridehail_sumo.exporting.flows import Flows
from ridehail_sumo.inputs.matrices.matrix import Matrix
from ridehail_sumo.inputs.matrices.omx import SPAN_KEYS
from ridehail_sumo.inputs.roads.placement import TAZ_FILE
from sumo_kit.files.text_files import write_csv
from sumo_kit.files.xml_files import element, read_xml, write_xml


def write_matrices(
    folder: Path, chosen: set[str], regions: Sequence[str], flows: list[Flows]
) -> list[str]:
    """Write the chosen formats, and return what their reader must be warned of."""
    numbers = _zone_numbers(regions)
    # od2trips copies zones' names into its output without escaping them.
    plain = not re.search('[&<>"]', "".join(regions))
    for key in flows[0].tables():
        priced = key == "prices"
        if "csv" in chosen:
            cells = _cells(regions, flows, key)
            cells = cells.rename(columns={"value": "price" if priced else "trips"})
            write_csv(folder / f"{key}.csv", cells)
        if "sumo" in chosen:
            cells = _cells(regions if plain else numbers, flows, key)
            _write_taz_relations(folder / f"{key}.xml", cells, "price" if priced else "count")
    # These formats take a file for each interval, and know zones only by number.
    for period, part in enumerate(flows, 1):
        suffix = f"_{period}" if len(flows) > 1 else ""
        for key in part.tables() if "visum" in chosen else ():
            _write_visum(folder / f"{key}{suffix}.mtx", _cells(numbers, [part], key), part.span)
        if "omx" in chosen:
            _write_omx(folder / f"matrices{suffix}.omx", numbers, part)
    if chosen - {"csv", "geojson"}:
        _write_key(folder, numbers, regions)
    if "sumo" in chosen and not plain:
        return ["od2trips breaks on these names, so the XML files use zone_numbers."]
    return []


def _cells(zones: Sequence[str], flows: list[Flows], key: str) -> pd.DataFrame:
    """List a table's cells: all counts, so that every zone is named, and the prices that exist."""
    return pd.concat(
        Matrix.from_table(zones, part.tables()[key], part.start_min, part.end_min).cells
        for part in flows
    )


def _zone_numbers(regions: Sequence[str]) -> list[str]:
    """Return the regions' own names if all are numbers, or else count from 1."""
    if all(re.fullmatch(r"[1-9][0-9]{0,8}", name) for name in regions):
        return list(regions)
    return [str(number + 1) for number in range(len(regions))]


def _write_key(folder: Path, numbers: list[str], regions: Sequence[str]) -> None:
    write_csv(folder / "zone_numbers.csv", pd.DataFrame({"id": numbers, "name": regions}))
    if (folder / TAZ_FILE).exists():
        zones = read_xml(folder / TAZ_FILE)
        for taz, number in zip(zones, numbers, strict=True):
            taz.set("id", number)
        write_xml(folder / "zone_numbers.taz.xml", zones)


def _write_taz_relations(path: Path, cells: pd.DataFrame, attribute: str) -> None:
    """Write all intervals. od2trips gives its trips the interval's id as their vehicle type."""
    root = element("data")
    for (start_min, end_min), part in cells.groupby(["start_min", "end_min"]):
        span = {"begin": start_min * 60.0, "end": end_min * 60.0}
        interval = element("interval", root, id="DEFAULT_TAXITYPE", **span)
        for cell in part.itertuples():
            value = {attribute: f"{cell.value:.10g}"}
            element("tazRelation", interval, from_=cell.origin, to=cell.destination, **value)
    write_xml(path, root)


def _write_visum(path: Path, cells: pd.DataFrame, span_min: tuple[float, float]) -> None:
    """Write one interval in the O format. Zones must be named by numbers."""
    times = (divmod(round(minute), 60) for minute in span_min)
    span = " ".join(f"{hour}.{minute:02d}" for hour, minute in times)
    rows = (f"{c.origin} {c.destination} {c.value:.9f}" for c in cells.itertuples())
    lines = ["$O;D9", "* From To", span, "* Factor", "1.00", "* Origin Destination Value", *rows]
    path.write_text("\n".join(lines) + "\n", encoding="ascii")


def _write_omx(path: Path, zones: Sequence[str], part: Flows) -> None:
    """Write the matrices of one interval. Zones must be named by numbers."""
    with h5py.File(path, "w") as file:
        file.attrs["OMX_VERSION"] = np.bytes_("0.2")
        file.attrs["SHAPE"] = np.array([len(zones)] * 2, dtype=np.int32)
        file.attrs.update(zip(SPAN_KEYS, part.span, strict=True))
        for name, table in part.tables().items():
            file.create_dataset(f"data/{name}", data=table, chunks=True, compression="gzip")
        file.create_dataset("lookup/zone", data=np.array(zones).astype(np.uint32))
