"""Read any of the files, told apart by what they hold."""

from collections.abc import Mapping
from pathlib import Path

from gcc_sumo.inputs.counts.gmns import read_gmns
from gcc_sumo.inputs.counts.gmns_tables import is_gmns
from gcc_sumo.inputs.counts.headings import header_score
from gcc_sumo.inputs.counts.plausibility import implausible
from gcc_sumo.inputs.counts.selection import Found, Selection, listed, pick
from gcc_sumo.inputs.counts.sheets import read_sheets
from gcc_sumo.inputs.counts.turning import read_turning_counts
from gcc_sumo.inputs.counts.utdf import read_utdf
from gcc_sumo.inputs.counts.utdf_file import is_header
from gcc_sumo.model.counts import Counts
from sumo_kit.errors import InputError
from sumo_kit.files.tables import open_text


def read_counts(
    path: str | Path,
    *,
    intersection: str | int | None = None,
    date: str | None = None,
    period: str | None = None,
    sheet: str | None = None,
    timing_plan: str | None = None,
    net: str | Path | None = None,
    encoding: str | None = None,
    assign: Mapping[str, str] | None = None,
) -> Counts:
    """Read one junction from turning counts, a UTDF file, a GMNS folder or SUMO's turn counts.

    Parameters
    ----------
    intersection
        Its id, or a word of its name. Not needed where the file has only one.
    date, period
        Look for the peak hour only on one day, and within some hours, such as ``06:00-10:00``.
    sheet
        The only sheet of a workbook to read.
    timing_plan
        Of a GMNS folder. By default the junction's first.
    net
        The network of SUMO's counts. By default the only ``.net.xml`` beside them.
    encoding
        Of a text file that is not Unicode.
    assign
        What labels of a count sheet mean, such as ``{"Off-Ramp": "WB", "Driveway": "none"}``.
    """
    selection = Selection(
        date=date,
        period=period,
        sheet=sheet,
        timing_plan=timing_plan,
        net=None if net is None else Path(net),
        encoding=encoding,
        assign=None if assign is None else dict(assign),
    )
    wanted = None if intersection is None else str(intersection)
    return one_of(junctions_in(Path(path), selection), wanted, path)


def one_of(found: Found, wanted: str | None, source: object) -> Counts:
    """Read the junction that is wanted, or the only one, and warn of what is implausible."""
    if wanted is None and len(found) > 1:
        raise InputError(
            f"{source}: it holds {len(found)} intersections. Choose one with --junction: "
            f"{listed(found)}."
        )
    key = next(iter(found)) if wanted is None else pick(found, wanted, "intersection", source)
    counts = found[key]()
    warnings = implausible(counts)
    if "\ufffd" in counts.name:
        warnings.append("The name is not UTF-8, so some of its letters are lost.")
    return counts.warned(*warnings)


def junctions_in(path: Path, selection: Selection) -> Found:
    """Return a file's junctions."""
    if is_gmns(path):
        _check_choices(path, selection, "GMNS", {"timing_plan", "encoding"})
        return read_gmns(path, selection)
    with open_text(path) as file:
        start = file.read(2000).lstrip()
    if ".xml" in path.name.lower() or start.startswith(("<?", "<!", "<data", "<interval")):
        from gcc_sumo.inputs.counts.edge_relations import read_edge_relations

        _check_choices(path, selection, "SUMO's counts", {"period", "net"})
        return read_edge_relations(path, selection)
    sheets = read_sheets(
        path, lambda row: 100 * is_header(row) + header_score(row), selection.encoding
    )
    if is_header(sheets[0].file.header):
        _check_choices(path, selection, "a UTDF file", {"encoding"})
        return read_utdf(sheets)
    applying = {"date", "period", "sheet", "encoding", "assign"}
    _check_choices(path, selection, "turning counts", applying)
    return read_turning_counts(path, sheets, selection)


def _check_choices(path: Path, selection: Selection, kind: str, applying: set[str]) -> None:
    for name in sorted(selection.model_dump(exclude_none=True).keys() - applying):
        raise InputError(
            f"{path}: {name.replace('_', ' ')} does not apply to {kind}. Leave it out."
        )
