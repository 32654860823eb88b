"""Write a result folder's prices, demand and empty trips in other tools' formats."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from ridehail_sumo.constants import EXPORT_FORMATS
from ridehail_sumo.exporting.flows import Flows, planned_flows, recorded_flows
from ridehail_sumo.exporting.geojson import write_geojson
from ridehail_sumo.horizon import check_horizon
from ridehail_sumo.market import Market
from ridehail_sumo.market_files import load_market
from ridehail_sumo.matrices.matrix import Matrix
from ridehail_sumo.matrices.omx import write_omx
from ridehail_sumo.matrices.taz_relation import write_taz_relations
from ridehail_sumo.matrices.visum import write_visum
from ridehail_sumo.results import describe_market, digests
from ridehail_sumo.roads.grid import MAX_GRID_REGIONS
from ridehail_sumo.roads.place import TAZ_FILE, place_market
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import run_folder, write_summary
from sumo_kit.files.text_files import write_csv
from sumo_kit.files.xml_files import read_xml, write_xml

_TABLES = ("demand", "relocations", "prices")


def export(
    result: str | Path,
    out: str | Path,
    *,
    formats: Sequence[str] | None = None,
    hours: float | None = None,
) -> dict[str, Any]:
    """Export what a run did, or what a folder's plan intends for ``hours``.

    ``formats`` are among csv, sumo, visum, omx and geojson: by default all that the roads allow.
    """
    result, chosen = Path(result), {name.strip().lower() for name in formats or EXPORT_FORMATS}
    if unknown := chosen - set(EXPORT_FORMATS):
        raise InputError(f"--format {min(unknown)} is not known. Use {', '.join(EXPORT_FORMATS)}.")
    if result.resolve() == Path(out).resolve():
        raise InputError(f"--out {out} would replace the result itself. Choose another folder.")
    market, flows, recorded = _read(result, hours)
    with run_folder(Path(out)) as folder:
        city, warnings = None, []
        if market.roads.net or len(market.regions) <= MAX_GRID_REGIONS:
            city = place_market(market, folder)[1] if chosen - {"csv", "omx"} else None
        elif chosen & {"sumo", "visum"}:
            warnings.append("The market has no roads, so there is no TAZ file for od2trips.")
        if "geojson" in chosen and city and city.streets.georeferenced:
            write_geojson(folder, market.regions, flows, city)
        elif "geojson" in chosen and formats:
            raise InputError(
                f"{result}: its roads have no projection, so they cannot be put on a map. "
                "Leave out geojson, or run with a --net imported from OpenStreetMap."
            )
        numbers = _zone_numbers(market.regions)
        # od2trips copies zones' names into its output without escaping them.
        plain = not re.search('[&<>"]', "".join(market.regions))
        if "sumo" in chosen and not plain:
            warnings.append("od2trips breaks on these names, so the XML files use zone_numbers.")
        _write_lists(folder, chosen, market.regions, market.regions if plain else numbers, flows)
        _write_intervals(folder, chosen, numbers, flows)
        if chosen - {"csv", "geojson"}:
            _write_key(folder, numbers, market.regions)
        summary = {
            **describe_market(market),
            "figures": "recorded" if recorded else "planned",
            "intervals_min": [[part.start_min, part.end_min] for part in flows],
            "files": sorted(path.name for path in folder.iterdir()),
            "warnings": warnings,
            "inputs": {"source": str(result), "files": digests(result / "summary.json")},
        }
        return write_summary(folder, summary)


def _read(result: Path, hours: float | None) -> tuple[Market, list[Flows], bool]:
    recorded = (result / "rides.csv").is_file()
    if not (recorded or (result / "policy.json").is_file()):
        raise InputError(
            f"{result}: it has no rides.csv or policy.json. Give a folder of run or solve."
        )
    market = load_market(result / "market.toml")
    if recorded and hours is not None:
        raise InputError(f"{result} is a run, which has its own length. Leave out --hours.")
    if recorded:
        return market, recorded_flows(result, market), True
    if hours is None:
        hours = market.usual_hours if market.periods else 1.0
    check_horizon(market.replace(fleet=1), hours)
    return market, planned_flows(result, market, hours), False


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


def _write_lists(
    folder: Path, chosen: set[str], names: Sequence[str], taz_ids: Sequence[str], flows: list[Flows]
) -> None:
    """Write the formats that hold all intervals in one file."""
    for key in _TABLES:
        priced = key == "prices"
        if "csv" in chosen:
            cells = _cells(names, flows, key).rename(
                columns={"value": "price" if priced else "trips"}
            )
            write_csv(folder / f"{key}.csv", cells)
        if "sumo" in chosen:
            cells = _cells(taz_ids, flows, key)
            write_taz_relations(folder / f"{key}.xml", cells, "price" if priced else "count")


def _write_intervals(
    folder: Path, chosen: set[str], numbers: list[str], flows: list[Flows]
) -> None:
    """Write the formats that take a file for each interval, and know zones only by number."""
    for period, part in enumerate(flows, 1):
        suffix = f"_{period}" if len(flows) > 1 else ""
        for key in _TABLES if "visum" in chosen else ():
            write_visum(folder / f"{key}{suffix}.mtx", _cells(numbers, [part], key), part.span)
        if "omx" in chosen:
            write_omx(folder / f"matrices{suffix}.omx", numbers, part.tables(), part.span)


def _write_key(folder: Path, numbers: list[str], regions: Sequence[str]) -> None:
    write_csv(folder / "zone_numbers.csv", pd.DataFrame({"id": numbers, "name": regions}))
    if (folder / TAZ_FILE).exists():
        zones = read_xml(folder / TAZ_FILE)
        for taz, number in zip(zones, numbers, strict=True):
            taz.set("id", number)
        write_xml(folder / "zone_numbers.taz.xml", zones)
