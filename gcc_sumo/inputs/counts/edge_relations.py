"""Read SUMO's turn counts: edgeRelation elements in intervals."""

import dataclasses
import math
from functools import partial
from pathlib import Path

import pandas as pd
from sumolib.miscutils import parseTime

from gcc_sumo.inputs.counts.peak import peak_counts
from gcc_sumo.inputs.counts.selection import Found, Selection
from gcc_sumo.inputs.counts.sheets import check_size
from gcc_sumo.inputs.counts.sumo_junction import layout_of, own_phasing
from gcc_sumo.inputs.counts.tally import MOST_IN_A_CELL
from gcc_sumo.inputs.sumo.cutout import cut_out
from gcc_sumo.inputs.sumo.network import read_junction
from gcc_sumo.model.compass import compass_of
from gcc_sumo.model.counts import Counts
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, read_xml


def read_edge_relations(path: Path, selection: Selection) -> Found:
    """Return the junctions of the network chosen, or of the only one beside the file.

    Without a network, the turns cannot be named, and make one junction with keys ``FROM>TO``.
    """
    check_size(path)
    cells, bin_s, warnings = _cells(path, read_xml(path))
    beside = [x for x in path.parent.iterdir() if x.name.endswith((".net.xml", ".net.xml.gz"))]
    if (net_path := selection.net or (beside[0] if len(beside) == 1 else None)) is None:
        counts = _peak(
            cells.assign(code=cells.origin + ">" + cells.target), bin_s, selection, "1", path
        )
        unnamed = "The turns go by their edges. Name the network to get NBL and so on."
        return {"1": partial(counts.warned, *warnings, unnamed)}
    if (net := read_xml(net_path)).tag != "net":
        raise InputError(f"{net_path}: not a SUMO network. Name a .net.xml file.")
    ends = {edge.get("id"): edge.get("to") for edge in net.iterfind("edge")}
    for row in cells[~(cells.origin.isin(ends) & cells.target.isin(ends))].head(1).itertuples():
        raise InputError(
            f"{path}, line {row.line}: {net_path.name} has no edge "
            f"{row.target if row.origin in ends else row.origin!r}. Name the right network."
        )
    nodes = cells.origin.map(ends)

    def read(key: str) -> Counts:
        cutout = cut_out(net, key)
        junction = read_junction(cutout, key)
        codes = compass_of(junction).codes
        turns = {(m.entry.edge, m.exit.edge): codes[m.id] for m in junction.movements.values()}
        own = cells[nodes == key]
        own = own.assign(
            code=[turns.get(pair) for pair in zip(own.origin, own.target, strict=True)]
        )
        lost = own[own.code.isna() & (own["count"] > 0)]
        if own.code.isna().all():
            raise InputError(f"{path}: no count at junction {key} is of a turn for motor vehicles.")
        notes = [
            f"Left out: {row.origin} to {row.target}, which is no turn for motor vehicles here."
            for row in lost.drop_duplicates(["origin", "target"]).itertuples()
        ]
        counts = _peak(own.dropna(), bin_s, selection, key, path, cells.start_s)
        layout, signal = layout_of(junction, cutout), own_phasing(junction, cutout, net)
        return dataclasses.replace(counts, layout=layout, signal=signal).warned(*warnings, *notes)

    return {key: partial(read, key) for key in nodes.unique()}


def _peak(
    cells: pd.DataFrame,
    bin_s: float,
    selection: Selection,
    key: str,
    path: Path,
    starts: pd.Series | None = None,
) -> Counts:
    """Find the peak. An interval that does not list a turn had none of it."""
    bins = cells.pivot_table("count", "start_s", "code", "sum")
    bins = bins if starts is None else bins.reindex(sorted(set(starts)))
    return peak_counts(pd.concat({"": bins.fillna(0)}), bin_s, selection, key, path)[0]


def _cells(path: Path, root: Element) -> tuple[pd.DataFrame, float, list[str]]:
    rows = []
    for interval in root.iter("{*}interval"):
        begin, end = (_number(path, interval, name, math.inf) for name in ("begin", "end"))
        for turn in interval.iter("{*}edgeRelation"):
            count = _number(path, turn, "count", MOST_IN_A_CELL)
            edges = (turn.get(name, "").strip() for name in ("from", "to"))
            rows.append((begin, end - begin, *edges, count, turn.sourceline))
    if not rows:
        raise InputError(
            f"{path}: it has no <edgeRelation> inside an <interval>. Give turn counts as SUMO's "
            "routeSampler takes them."
        )
    cells = pd.DataFrame(rows, columns=["start_s", "length_s", "origin", "target", "count", "line"])
    spans = cells.drop_duplicates(["start_s", "length_s"]).sort_values("start_s")
    bin_s, warnings = float(spans.length_s.iloc[0]), []
    if len(spans) > 1 and 0 < spans.length_s.iloc[-1] < bin_s:
        cells, spans = cells[cells.start_s < spans.start_s.iloc[-1]], spans.iloc[:-1]
        warnings.append("Left out: the last interval, which is shorter than the others.")
    unequal = (spans.length_s - bin_s).abs() > 1e-6
    overlapping = spans.start_s.diff() < bin_s - 1e-6
    for row in spans[unequal | overlapping | (bin_s < 1)].head(1).itertuples():
        raise InputError(
            f"{path}, line {row.line}: an interval at {row.start_s:g} s lasts {row.length_s:g} s. "
            "Give intervals of one length, from 1 s up, that do not overlap."
        )
    for row in cells[cells.duplicated(["start_s", "origin", "target"])].head(1).itertuples():
        raise InputError(
            f"{path}, line {row.line}: {row.origin} to {row.target} is counted twice in one "
            "interval. Keep one."
        )
    return cells, bin_s, warnings


def _number(path: Path, node: Element, name: str, most: float) -> float:
    try:
        value = float(parseTime(node.get(name, "").strip()))
    except (TypeError, ValueError):
        value = math.nan
    if not 0 <= value < most:
        raise InputError(
            f"{path}, line {node.sourceline}: {name} is {node.get(name, 'missing')!r:.40}. "
            "Give a number from 0 up."
        )
    return value
