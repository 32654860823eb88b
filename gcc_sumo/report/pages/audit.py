"""What the audit saw: incidents, faults of the signal, and the surrogate measures of safety."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from sumo_kit.pages.chart import SERIES, Axis, Chart
from sumo_kit.pages.page import Cell, Figure, Section, Table, number

Summary = Mapping[str, Any]

MOST_ROWS = 20
TIMES = {"pet_s": "Post-encroachment time", "ttc_s": "Time to collision"}
PEAKS = {
    "sideways_m_s2": ("Sideways acceleration", "m/s²"),
    "braking_m_s2": ("Braking", "m/s²"),
    "jerk_m_s3": ("Jerk over 1 s", "m/s³"),
}
_INCIDENTS = {
    "collision": "Collision",
    "body_overlap": "Bodies overlapped",
    "person_overlap": "Overlap with a pedestrian",
    "kerb_overlap": "Turn over a waiting pedestrian",
    "teleport": "Teleport",
    "emergency_braking": "Emergency braking",
}
_LOW_END = {"min": "Least", "p5": "5%", "p15": "15%", "median": "Median"}
_HIGH_END = {"median": "Median", "p85": "85%", "p95": "95%", "max": "Greatest"}


def audit_sections(summary: Summary) -> list[Section]:
    """Return the sections for which a run's summary has anything to show."""
    measures = summary.get("safety_measures", {})
    pairs = sorted({pair for key in TIMES for pair in measures.get(key, ())})
    spreads = (
        time_figure(key, {x: [measures[key][x]] if x in measures[key] else [] for x in pairs})
        for key in TIMES
    )
    tables = [table for table in (_times(measures), _peaks(measures)) if table.rows]
    return [
        Section("Incidents", incident_tables([("", x) for x in summary.get("incidents", ())])),
        Section("Violations of the signal limits", _violations(summary)),
        Section("Close calls and comfort", [*filter(None, spreads), *tables]),
    ]


def incident_tables(incidents: Sequence[tuple[str | Cell, Summary]]) -> list[Table]:
    """List incidents, ours first. Each comes with its run, unless there is only one."""
    if not incidents:
        return []
    has_runs, rows = bool(incidents[0][0]), []
    for run, x in sorted(incidents, key=lambda pair: not pair[1]["ours"])[:MOST_ROWS]:
        who = (f"{x[key]} ({x[f'{key}_is']})" for key in ("who", "other") if x[key])
        point = "" if x["x_m"] is None else f"at {x['x_m']:.0f}, {x['y_m']:.0f}"
        junction = "Elsewhere" if x["junction"] is None else f"Junction {x['junction']}"
        blame = Cell("The network" if x["kind"] == "kerb_overlap" else "Not the control")
        rows.append(
            [
                *[run] * has_runs,
                _INCIDENTS[x["kind"]],
                " and ".join(who),
                Cell(junction, f"{x['place'] or ''} {point}".strip()),
                Cell("The control", x["because"], "bad") if x["ours"] else blame,
                number(x["time_s"], 1),
            ]
        )
    header = [*["Run"] * has_runs, "What", "Who", "Where", "Blame", "Time (s)"]
    caption = "One that is blamed on the control fails the run. Places are SUMO's lanes and metres."
    if len(incidents) > MOST_ROWS:
        caption += f" These are {MOST_ROWS} of {len(incidents):,}; a run's incidents.csv has all."
    return [Table(header, rows, caption=caption, labels=len(header) - 1)]


def time_figure(key: str, groups: Mapping[str, Iterable[Summary]]) -> Figure | None:
    """Draw, for each group, how many pairs of road users had less than each time."""
    curves = {}
    for name, own in groups.items():
        if histograms := [x["histogram"] for x in own]:
            counts = np.sum([x["counts"] for x in histograms], axis=0)
            curves[name] = histograms[0]["edges"], np.r_[0, counts.cumsum()]
    if not curves:
        return None
    longest_s = max(edges[-1] for edges, _ in curves.values())
    most = max(5, *(counts[-1] for _, counts in curves.values()))
    x, y = Axis(f"{TIMES[key].lower()} (s)", 0, longest_s), Axis.around("pairs under it", [most])
    colours = {name: SERIES[k % len(SERIES)] for k, name in enumerate(groups) if name in curves}
    chart = Chart(x, y)
    for name, (edges, counts) in curves.items():
        chart.line(edges, counts, colours[name])
    caption = f"Each pair counts once at a junction, by its least time, up to {longest_s:g} s."
    return Figure(TIMES[key], chart.svg(), colours, caption)


def _violations(summary: Summary) -> list[Table]:
    found = sorted(summary.get("signal_violation_details", ()), key=lambda x: -x["count"])
    rows: list[list[str | Cell]] = [
        [
            x["kind"].capitalize(),
            Cell(f"{x['signal']}, index {x['index']}", x["serves"]),
            f"{x['count']:,}",
            *(number(x[key], 1) for key in ("first_s", "shortest_s", "limit_s")),
        ]
        for x in found[:MOST_ROWS]
    ]
    header = ["What", "Signal", "Times", "First at (s)", "Shortest (s)", "Limit (s)"]
    caption = "These are from the colours that SUMO showed. They do not fail the run."
    if len(found) > MOST_ROWS:
        caption += f" summary.json has {len(found) - MOST_ROWS:,} more rows."
    return [Table(header, rows, caption=caption, labels=2)] * bool(rows)


def _times(measures: Summary) -> Table:
    rows = [
        [f"{name} (s)", pair, f"{x['count']:,}", *(number(x[end], 2) for end in _LOW_END)]
        for key, name in TIMES.items()
        for pair, x in measures.get(key, {}).items()
    ]
    caption = "Percentiles are among the pairs in the charts, and not among all who met."
    return Table(["Measure", "Between", "Pairs", *_LOW_END.values()], rows, "", caption, labels=2)


def _peaks(measures: Summary) -> Table:
    rows = [
        [f"{name} ({unit})", who, f"{x['count']:,}", *(number(x[end], 1) for end in _HIGH_END)]
        for key, (name, unit) in PEAKS.items()
        for who, x in measures.get(key, {}).items()
    ]
    caption = "Each vehicle counts once at a junction, by its peak. Sideways is of those who turn."
    return Table(["Measure", "Of", "Vehicles", *_HIGH_END.values()], rows, "", caption, labels=2)
