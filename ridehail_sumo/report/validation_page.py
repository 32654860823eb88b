"""The report of a market against trip records."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from ridehail_sumo.report.charts import time_axis
from ridehail_sumo.report.console import RECORDS_OUTCOMES, engine_name, headline
from ridehail_sumo.results.against_records import GAP_TOLERANCE, GEH_LIMIT, GEH_SHARE, Comparison
from sumo_kit.pages.chart import INK, MUTED, SERIES, Axis, Chart
from sumo_kit.pages.page import Cell, Figure, Section, Table, Tone, Verdict, write_page

_TONES: dict[str, Tone] = {"pass": "good", "inconclusive": "warning", "fail": "bad"}
_LABELS = {
    "trips": "Trips an hour",
    "trips_by_hour": "Trips by hour",
    "trips_by_zone": "Trips by zone",
    "trip_times": "Trip times, minutes",
    "fares": "Mean fare",
}
_SIDES = {"recorded": INK, "simulated": SERIES[0]}
_MISS = SERIES[1]


def measure_rows(summary: Mapping[str, Any]) -> list[tuple[str, str, str, str]]:
    """Return each measure's name, what was found, what is allowed, and its outcome."""
    rows = []
    for key, row in summary["measures"].items():
        if "worst_geh" in row:
            found = f"{row['share_under_geh_5']:.0%} have GEH under {GEH_LIMIT:g}; "
            found += f"the worst is {row['worst_geh']:.1f}"
            allowed = f"at least {GEH_SHARE:.0%}"
        else:
            off = row["difference"]
            found = (
                f"{row['simulated']:,.2f} simulated, {row['recorded']:,.2f} recorded: "
                f"{off['mean']:+.1%} ± {off['high'] - off['mean']:.1%}"
            )
            allowed = f"±{row['tolerance']:.0%}"
        if "planned" in row:
            found += f"; the market's own {row['planned']['difference']['mean']:+.1%}"
        if row.get("largest_gap") is not None:
            found += f"; largest gap between the distributions {row['largest_gap']:.2f}"
            allowed += f"; a gap of {GAP_TOLERANCE:g}"
        rows.append((_LABELS[key], found, allowed, row["outcome"]))
    return rows


def write_validation_report(folder: Path, summary: Mapping[str, Any], found: Comparison) -> None:
    """Write report.html."""
    days, measures = summary["days"], summary["measures"]
    rows = measure_rows(summary)
    basis = (
        f"{summary['trips_recorded']:,} recorded trips on {len(days)} day{'s' * (len(days) > 1)} "
        f"({' to '.join(dict.fromkeys((days[0], days[-1])))})"
        f"{' that the fit did not see' * bool(summary['held_back'])}, against "
        f"{summary['inputs']['seeds']} runs in {engine_name(summary['engine'])} at the "
        "recorded fares."
    )
    short = [f"{what.split(',')[0]}: {outcome}." for what, *_, outcome in rows if outcome != "pass"]
    table = Table(
        ["Measure", "Outcome", "Found", "Allowed"],
        [[what, Cell(outcome, tone=_TONES[outcome]), *texts] for what, *texts, outcome in rows],
        caption="A mean passes if its 95% interval is all allowed, and fails if none of it is.",
        labels=4,
    )
    figures = [_by_hour(found.by_hour, summary), _by_zone(found.by_zone)]
    if "trip_times" in measures:
        figures.append(_times(found, measures["trip_times"]["largest_gap"] is None))
    if "fares" in measures:
        figures.append(_fares(found, summary["currency"]))
    write_page(
        folder,
        summary,
        kind="A market against trip records",
        title=headline(dict(summary)),
        verdict=Verdict(
            _TONES[summary["outcome"]],
            RECORDS_OUTCOMES[summary["outcome"]],
            [*filter(None, [" ".join(short)]), basis],
        ),
        notes=summary["warnings"] + summary["assumptions"],
        sections=[Section("Verdicts", [table]), Section("Simulated against recorded", figures)],
    )


def _by_hour(table: pd.DataFrame, summary: Mapping[str, Any]) -> Figure:
    flows = {side: table[f"{side}_per_hour"] for side in _SIDES}
    middles = (table.index + np.minimum(table.index + 1, summary["hours"])) / 2
    chart = Chart(
        time_axis(summary["start"], summary["hours"]),
        Axis.around("trips an hour", list(flows.values())),
    )
    for side, colour in _SIDES.items():
        chart.line(middles, flows[side], colour)
    for at, row in zip(middles, table.itertuples(), strict=True):
        chart.dot(at, row.recorded_per_hour, INK, f"{row.hour}: recorded", hollow=True)
        colour = SERIES[0] if row.geh < GEH_LIMIT else _MISS
        chart.dot(at, row.simulated_per_hour, colour, f"{row.hour}: GEH {row.geh:.1f}")
    return Figure(
        "Trips by hour",
        chart.svg(),
        _SIDES | {f"GEH of {GEH_LIMIT:g} or more": _MISS},
        _counted(table),
    )


def _by_zone(table: pd.DataFrame) -> Figure:
    chart = _against("trips an hour", table.recorded_per_hour, table.simulated_per_hour)
    for row in table.itertuples():
        colour, hint = (
            SERIES[0] if row.geh < GEH_LIMIT else _MISS,
            f"{row.region}, {row.end}: GEH {row.geh:.1f}",
        )
        chart.dot(
            row.recorded_per_hour,
            row.simulated_per_hour,
            colour,
            hint,
            hollow=row.end != "pick-ups",
        )
    legend = {f"GEH under {GEH_LIMIT:g}": SERIES[0], f"{GEH_LIMIT:g} or more": _MISS}
    return Figure(
        "Trips by zone",
        chart.svg(),
        legend,
        f"Full dots are pick-ups, and rings drop-offs. {_counted(table)}",
    )


def _times(found: Comparison, rough: bool) -> Figure:
    samples = {side: getattr(found, side).minutes.dropna() for side in _SIDES}
    x = Axis.around("minutes", [sample.quantile(0.99) for sample in samples.values()])
    chart, grid = (
        Chart(x, Axis("share of trips that are shorter (%)", 0, 100)),
        np.linspace(0, x.high, 150),
    )
    for side, sample in samples.items():
        chart.line(grid, 100 * np.searchsorted(np.sort(sample), grid) / len(sample), _SIDES[side])
    caption = "The recorded times come from rounded stamps, hence the steps." * rough
    return Figure("Trip times", chart.svg(), _SIDES, caption)


def _fares(found: Comparison, currency: str) -> Figure:
    means = pd.DataFrame(
        {side: getattr(found, side).groupby("origin").fare.mean() for side in _SIDES}
    ).dropna()
    chart = _against(f"mean fare {currency}".strip(), means.recorded, means.simulated)
    for origin, row in means.iterrows():
        hint = f"{found.by_zone.region[origin]}: {row.simulated:.2f} against {row.recorded:.2f}"
        chart.dot(row.recorded, row.simulated, SERIES[0], hint)
    return Figure("Fares", chart.svg(), caption="Each dot is the trips from one region.")


def _against(label: str, recorded: pd.Series, simulated: pd.Series) -> Chart:
    high = Axis.around("", 1.03 * pd.concat([recorded, simulated])).high
    chart = Chart(Axis(f"recorded {label}", 0, high), Axis(f"simulated {label}", 0, high))
    chart.line([0, high], [0, high], MUTED, width=1, dashed=True)
    return chart


def _counted(table: pd.DataFrame) -> str:
    return f"GEH is on the counts of {table.hours_counted.max():.3g} h."
