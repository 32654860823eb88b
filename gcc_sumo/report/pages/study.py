"""The parts of a comparison that a traffic study needs: each movement, and the assumptions."""

import math
from collections.abc import Mapping
from typing import Any

import pandas as pd

from gcc_sumo.report.pages.tables import GRADING, grade_cell, movement_cell
from sumo_kit.intervals import ANY_VALUE, NOT_NEGATIVE, Interval, Range, spread_text
from sumo_kit.pages.page import Cell, Table, Tone, number


def before_and_after(movements: pd.DataFrame, controls: tuple[str, ...]) -> list[Table]:
    """Return a table for each level, junction and control, beside the first control."""
    tables, axis = [], movements.columns[0]
    for (level, junction), own in movements.groupby([axis, "junction"], sort=False):
        rows = {(row["control"], row["name"]): row for row in own.to_dict("records")}
        first = own.drop_duplicates("name").to_dict("records")
        for after in controls[1:] or controls:
            shown = tuple(dict.fromkeys((controls[0], after)))
            where = ", ".join(filter(None, [str(junction), f"{axis} {level:g}"]))
            tables.append(_table(first, rows, shown, f"{' → '.join(shown)}, {where}"))
    return tables


def _table(
    names: list[dict[Any, Any]], rows: Mapping[Any, Any], shown: tuple[str, ...], title: str
) -> Table:
    def has(control: str, key: str) -> bool:
        return any(c == control and not math.isnan(x[key]) for (c, _), x in rows.items())

    header, body = ["Movement", "Volume (veh/h)"], []
    extra = {"v_c": ("v/c", 2), "hcm_delay_s": ("HCM delay (s)", 1), "queue_95_m": ("Queue (m)", 0)}
    columns = {control: [key for key in extra if has(control, key)] for control in shown}
    for when, control in zip(("Before: ", "After: "), shown, strict=False):
        label = when * (len(shown) > 1)
        header += [
            f"{label}delay (s)".capitalize(),
            "LOS",
            *(extra[k][0] for k in columns[control]),
        ]
    for name in names:
        cells: list[str | Cell] = [movement_cell(name), number(name["volume_veh_h"], 0)]
        for control in shown:
            row = rows.get((control, name["name"]), {})
            cells += [
                _with_limits(row, ("delay_s", "low_s", "high_s"), NOT_NEGATIVE),
                grade_cell(row.get("los")),
            ]
            cells += [number(row.get(key), extra[key][1]) for key in columns[control]]
        body.append(cells + [_change(row)] * (len(shown) > 1))
    return Table(
        header + ["Change (s)"] * (len(shown) > 1),
        body,
        title=title,
        totals=tuple(k for k, name in enumerate(names) if name["level"] != "movement"),
        caption="After ± stands half the 95% interval over the seeds, and in brackets one that is "
        f"cut at zero. A coloured change is clear of zero. The queue is the 95th percentile. "
        f"{GRADING}",
    )


def _with_limits(row: Mapping[str, Any], keys: tuple[str, str, str], possible: Range) -> Cell:
    interval = Interval(*(row.get(key, math.nan) for key in keys))
    return Cell(number(interval.mean), spread_text(interval, possible, number))


def _change(row: Mapping[str, Any]) -> Cell:
    cell = _with_limits(row, ("change_s", "change_low_s", "change_high_s"), ANY_VALUE)
    tone: Tone | None = "good" if row.get("change_high_s", 0) < 0 else None
    tone = "bad" if row.get("change_low_s", 0) > 0 else tone
    return Cell("+" * (row.get("change_s", 0) >= 0.05) + cell.text, cell.aside, tone)


def assumptions(summary: Mapping[str, Any]) -> Table:
    """State what the figures rest on, besides what stands with the verdict."""
    inputs, seeds = summary["inputs"], summary["seeds"]
    scenario = inputs.get("scenario")
    version = summary["versions"].get("eclipse-sumo", "")
    place = "in its network" if summary.get("in_place") else "alone, with no platoons from others"
    rows = {
        "Model": "The oracle, a queueing model."
        if summary["engine"] == "oracle"
        else f"SUMO {version}. Each junction is simulated {place}.",
        "Demand": ("Random arrivals at the hourly volumes" if scenario else "The scenario's trips")
        + f", times {', '.join(f'{x:g}' for x in summary['scales'])}"
        + (f", for {inputs['duration_s']:g} s" if inputs.get("duration_s") else "")
        + ". The run then goes on until the vehicles have left.",
        "Warm-up": f"The first {summary['warm_up_s']:g} s are left out of the delays."
        if summary["warm_up_s"]
        else "None: the roads start empty.",
        "Seeds": f"{len(seeds)}, from {seeds[0]} to {seeds[-1]}. Each gives every control the same "
        "arrivals. Intervals are Student's, at 95%, and differences are paired by seed.",
    }
    if scenario:
        mix = (f"{x['name']} {x['share']:.1%}" for x in scenario["vehicles"])
        rows["Vehicles"] = f"{', '.join(mix)}. No pedestrians or cyclists."
        rows["Roads"] = "Every lane is as long as its approach, so no turn bay overflows."
    shares = summary.get("automated_shares", [inputs.get("automated_share")])
    people = "SUMO's default drivers" if scenario else "The scenario's own drivers"
    if scenario and "signal" in scenario and scenario.get("existing_drivers") != "sumo":
        people = "People fitted to saturation flow and lost time"
    if shares != [None]:
        rows["Drivers"] = (
            f"Under every control, the same {', '.join(f'{x:.0%}' for x in shares)} of the "
            f"vehicles are automated, drawn by the seed. {people} have the rest."
        )
        return Table(["Of", "Assumed"], [[*row] for row in rows.items()], labels=2)
    options = inputs.get("controls", {})
    own = [
        name
        for name in summary["controls"]
        if options.get(name, {}).get("drivers", "own" if name == "existing" else "") == "own"
    ]
    automated = [name for name in summary["controls"] if name not in own]
    if own:
        rows[f"Drivers under {', '.join(own)}"] = f"{people}."
    if automated:
        rows[f"Drivers under {', '.join(automated)}"] = "Automated vehicles."
    return Table(["Of", "Assumed"], [[*row] for row in rows.items()], labels=2)
