"""Gather a node's timing plans from the signal tables of any version of GMNS.

| version | times | ring and barrier | movements |
|---|---|---|---|
| Current | signal_timing_phase | the same | signal_phase_mvmt, by timing_phase_id |
| Earlier | signal_timing_phase | signal_phase | signal_phase_mvmt, by phase |
| Earliest | signal_timing | signal_phase_concurrency | signal_phase, by node and phase number |
"""

from dataclasses import dataclass

from gcc_sumo.inputs.counts.gmns_tables import Entry, Tables
from sumo_kit.errors import InputError

_NUMBER = ("signal_phase_num", "phase_num")


@dataclass(frozen=True)
class PhaseRows:
    """The rows that describe a phase. `uses` join it to the movements of the node that is read."""

    number: int
    times: Entry
    place: Entry
    uses: list[Entry]
    is_idle: bool
    """Whether it serves no movement of any node."""


@dataclass(frozen=True)
class PlanRows:
    """The rows that describe a timing plan."""

    row: Entry
    phases: list[PhaseRows]
    coordination: list[Entry]


def plans_of(tables: Tables, node: str, movements: list[Entry]) -> dict[str, PlanRows]:
    """Return the plans in which some phase serves one of a node's movements, by their ids."""
    ids = {row.id("mvmt_id") for row in movements}
    plans = _earliest(tables, node, ids) if tables.rows("signal_timing") else _later(tables, ids)
    return {key: plan for key, plan in plans.items() if any(x.uses for x in plan.phases)}


def _distinct(rows: list[Entry]) -> list[Entry]:
    return list({tuple(row.cells): row for row in rows}.values())


def _later(tables: Tables, movements: set[str]) -> dict[str, PlanRows]:
    own = [
        x
        for key in sorted(movements)
        for x in tables.by("signal_phase_mvmt", "mvmt_id").get(key, [])
    ]
    for use in (use for use in own if use.text("timing_phase_id")):
        tables.one("signal_timing_phase", "timing_phase_id", use, "timing_phase_id")
    found = {}
    for key, (plan, *_) in tables.by("signal_timing_plan", "timing_plan_id").items() if own else ():
        phases = []
        for row in _distinct(tables.by("signal_timing_phase", "timing_plan_id").get(key, [])):
            place = row
            if row.text("signal_phase_id") and tables.rows("signal_phase"):
                place = tables.one("signal_phase", "signal_phase_id", row, "signal_phase_id")
            if (number := place.number(*_NUMBER, "signal_phase_id", high=99)) is None:
                raise InputError(f"{place.place}: the phase has no signal_phase_num. Add it.")
            uses = _uses(tables, row, plan, number)
            here = [use for use in uses if use.id("mvmt_id") in movements]
            idle = not any(use.text("mvmt_id") for use in uses)
            phases.append(PhaseRows(int(number), row, place, here, idle))
        coordination = [
            row
            for row in tables.by("signal_coordination", "timing_plan_id").get(key, [])
            if row.id("controller_id") == plan.id("controller_id")
        ]
        stated = [row for row in (*coordination, plan) if row.text("coord_phase")]
        found[key] = PlanRows(plan, phases, stated[:1])
    if own and not any(phase.uses for plan in found.values() for phase in plan.phases):
        raise InputError(f"{tables.folder}: signal_timing_plan.csv has no plan for this node.")
    return found


def _uses(tables: Tables, phase: Entry, plan: Entry, number: float) -> list[Entry]:
    for field in ("timing_phase_id", "signal_phase_id"):
        if index := tables.by("signal_phase_mvmt", field):
            return index.get(phase.id(field), [])
    uses = tables.by("signal_phase_mvmt", "controller_id").get(plan.id("controller_id"), [])
    return [use for use in uses if use.number(*_NUMBER) == number]


def _earliest(tables: Tables, node: str, movements: set[str]) -> dict[str, PlanRows]:
    uses, places, times, plans = (
        _distinct(tables.by(f"signal_{name}", "node_id").get(node, []))
        for name in ("phase", "phase_concurrency", "timing", "timing_plan")
    )
    place_of = {row.number(*_NUMBER, "signal_phase_id"): row for row in places}
    found = {}
    for plan in plans or times[:1]:
        key, phases = plan.id("timing_plan_id") or "1", []
        # The column that names a row's plan is called timing_phase_id in some files.
        rows = [x for x in times if (x.id("timing_plan_id") or x.id("timing_phase_id")) == key]
        for row in rows if len(plans) > 1 else times:
            number = row.number(*_NUMBER, high=99) or 0
            own = [x for x in uses if x.number(*_NUMBER) == number and x.id("mvmt_id") in movements]
            phases.append(PhaseRows(int(number), row, place_of.get(number, row), own, not own))
        found[key] = PlanRows(plan, phases, [plan] * bool(plan.text("coord_phase")))
    return found
