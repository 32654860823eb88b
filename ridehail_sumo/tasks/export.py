"""Write a result folder's prices, demand and empty trips in other tools' formats."""

from collections.abc import Sequence
from pathlib import Path

import pandas as pd

from ridehail_sumo.exporting import EXPORT_FORMATS
from ridehail_sumo.exporting.flows import Flows, planned_flows, recorded_flows
from ridehail_sumo.exporting.geojson import write_geojson
from ridehail_sumo.exporting.matrices import write_matrices
from ridehail_sumo.inputs.market_files import load_market
from ridehail_sumo.inputs.roads.placement import place_market
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import check_horizon
from ridehail_sumo.results.summaries import TaskResult, describe_market, digests
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import run_folder, write_summary


def export(
    result: str | Path | None = None,
    out: str | Path | None = None,
    *,
    formats: str | Sequence[str] | None = None,
    hours: float | None = None,
    run_dir: str | Path | None = None,
    format: str | Sequence[str] | None = None,  # noqa: A002
) -> TaskResult:
    """Export what a run did, or what a folder's plan intends for ``hours``, to the folder ``out``.

    ``format`` is one or more of csv, sumo, visum, omx and geojson: by default all that the roads
    allow. ``formats`` is another name for it, as ``run_dir`` is for ``result``. The ``records``
    total each interval's requests and empty trips.
    """
    source = run_dir if result is None else result
    if source is None or out is None or None not in (result, run_dir) or (format and formats):
        raise TypeError("export takes one result folder, out, and either format or formats.")
    formats = format or formats
    names = formats.split(",") if formats and isinstance(formats, str) else formats
    result, chosen = Path(source), {name.strip().lower() for name in names or EXPORT_FORMATS}
    if unknown := chosen - set(EXPORT_FORMATS):
        raise InputError(f"--format {min(unknown)} is not known. Use {', '.join(EXPORT_FORMATS)}.")
    if result.resolve() == Path(out).resolve():
        raise InputError(f"--out {out} would replace the result itself. Choose another folder.")
    market, flows, recorded = _read(result, hours)
    with run_folder(Path(out)) as folder:
        area = place_market(market, folder)[1] if chosen - {"csv", "omx"} else None
        if "geojson" in chosen and area and area.streets.georeferenced:
            write_geojson(folder, market.regions, flows, area)
        elif "geojson" in chosen and formats:
            raise InputError(
                f"{result}: its roads have no projection, so they cannot be put on a map. "
                "Leave out geojson, or run with a --net imported from OpenStreetMap."
            )
        warnings = write_matrices(folder, chosen, market.regions, flows)
        summary = {
            **describe_market(market),
            "figures": "recorded" if recorded else "planned",
            "intervals_min": [[part.start_min, part.end_min] for part in flows],
            "files": sorted(path.name for path in folder.iterdir()),
            "warnings": warnings,
            "inputs": {"source": str(result), "files": digests(result / "summary.json")},
        }
        totals = [(*part.span, part.demand.sum(), part.relocations.sum()) for part in flows]
        table = pd.DataFrame(totals, columns=["start_min", "end_min", "demand", "relocations"])
        return TaskResult(write_summary(folder, summary), table)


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
