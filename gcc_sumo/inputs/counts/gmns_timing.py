"""Read a junction's signal timing from GMNS tables."""

from typing import Any

from gcc_sumo.inputs.counts.gmns_plans import PhaseRows, plans_of
from gcc_sumo.inputs.counts.gmns_tables import Entry, Tables
from gcc_sumo.inputs.counts.selection import listed, pick
from gcc_sumo.model.phasing import Phase, Phasing, cycle_s, standard_place
from sumo_kit.errors import InputError
from sumo_kit.files.tables import name_key
from sumo_kit.files.text_files import validate

_USUAL_YELLOW_S = 4.0  # GMNS gives only the sum of yellow and all-red


def read_timing(
    tables: Tables, node: str, movements: list[Entry], codes: dict[str, str], wanted: str | None
) -> tuple[Phasing | None, list[str]]:
    """Return a timing plan of a node, and the warnings."""
    plans = plans_of(tables, node, movements)
    if not plans:
        if wanted is not None:
            raise InputError(f"{tables.folder}: signal_timing_plan.csv has no plan for this node.")
        files = listed(tables.signal_files)
        signalled = any("signal" in row.text("ctrl_type").lower() for row in movements)
        signalled |= any(
            "signal" in (row.text("ctrl_type") + row.text("node_type")).lower()
            for row in tables.by("node", "node_id")[node]
        )
        warning = f"No timing was read: in {files}, no phase serves a movement of this node."
        return None, [warning] * bool(files and signalled)
    key = next(iter(plans)) if wanted is None else pick(plans, wanted, "timing plan", tables.folder)
    warnings = [f"Timing plan {key} is used. The plans are {listed(plans)}."] * (len(plans) > 1)
    plan, rows = plans[key].row, sorted(plans[key].phases, key=_order)
    own = [use for row in rows for use in row.uses]
    here = [_phase(row, codes) for row in rows if row.uses]
    taken = {phase.number for phase in here}
    every = [_phase(row, codes) for row in rows if row.uses or row.number not in taken]
    # A phase that serves no movement takes time too. One that serves another node may not.
    idle = {row.number for row in rows if row.is_idle} - taken
    stated = [phase for phase in every if phase.number in taken | idle]
    cycle, phases = plan.number("cycle_length", high=600), stated
    if cycle:
        options = (stated, every, here, _by_number(stated))
        phases = next((x for x in options if abs(cycle_s(x) - cycle) <= 0.25), stated)
        if phases is options[-1]:
            warnings.append(
                f"In the rings given, the phases take {cycle_s(stated):g} s and not the cycle's "
                f"{cycle:g} s. In the standard rings of their numbers they fit, and so they run."
            )
        elif abs(cycle_s(phases) - cycle) > 0.25:
            warnings.append(
                f"cycle_length is {cycle:g} s, but the phases take {cycle_s(phases):g} s. "
                "The phases are used."
            )
    controls = {codes.get(row.id("mvmt_id")): name_key(row.text("ctrl_type")) for row in movements}
    on_red = [codes.get(use.id("mvmt_id")) for use in own if _protection(use) == "rtor"]
    on_red += [code for code, kind in controls.items() if kind in ("signalwithrtor", "stop")]
    free = [code for code, kind in controls.items() if code and kind in ("nocontrol", "yield")]
    table = {"phases": phases, "free": free, "turn_on_red": [code for code in on_red if code]}
    signal = validate(Phasing, table, plan.place)
    for row in plans[key].coordination:
        part, number = row.text("coord_ref_to").lower(), int(row.number("coord_phase") or 0)
        moment = next((name for name in ("yellow", "red") if name in part), "green")
        signal = signal.with_offset(row.number("offset") or 0, [number], moment)
        marked = {x.number for x in rows if x.times.number("opt_coordinated")}
        flagged = any(x.times.text("opt_coordinated") for x in rows)
        kept = marked if flagged else _beside(signal, number) if signal.is_actuated else set()
        numbers = tuple(sorted(p.number for p in phases if p.number in kept))
        signal = signal.model_copy(update={"coordinated": numbers})
    return signal, warnings


def _beside(signal: Phasing, number: int) -> set[int]:
    """Return a coordinated phase with its usual partner in the other ring, as 6 is of 2."""
    side = {p.barrier for p in signal.phases if p.number == number}
    return {p.number for p in signal.phases if p.barrier in side and (p.number - number) % 4 == 0}


def _order(row: PhaseRows) -> list[float]:
    return [*(row.place.number(x) or 0 for x in ("barrier", "ring", "position")), row.number]


def _protection(use: Entry) -> str:
    kind = name_key(use.text("protection") or "protected")
    if kind not in ("protected", "permitted", "rtor"):
        raise InputError(
            f"{use.place}: protection is {use.text('protection')!r:.40}. "
            "Give protected, permitted or rtor."
        )
    return kind


def _phase(rows: PhaseRows, codes: dict[str, str]) -> Phase:
    row, usual = rows.times, standard_place(rows.number)
    placed = bool(rows.place.text("ring") or rows.place.text("barrier"))
    least, extension = row.number("min_green"), row.number("extension")
    green = row.number("max_green") or (least or 0) + (extension or 0)
    walk = (row.number("walk_time") or 0) + (row.number("ped_clearance") or 0)
    clearance, yellow = row.number("clearance") or 0, row.number("opt_yellow")
    yellow = min(clearance, _USUAL_YELLOW_S if yellow is None else yellow)
    actuated = least != green or bool(row.number("opt_actuated"))
    table: dict[str, Any] = {
        "number": rows.number,
        **{name: rows.place.number(name) or (1 if placed else usual[name]) for name in usual},
        "green_s": green or walk,
        "yellow_s": yellow,
        "all_red_s": round(clearance - yellow, 2),
        "min_green_s": least if actuated else None,
        "walk_s": row.number("walk_time"),
        "pedestrian_clearance_s": row.number("ped_clearance"),
        "extension_s": extension if actuated else None,
        "recall": actuated and bool(row.number("opt_recall")),
    }
    for use in rows.uses:
        code, kind = codes.get(use.id("mvmt_id")), _protection(use)
        if code and kind != "rtor":
            table.setdefault(kind, []).append(code)
    return validate(Phase, table, row.place)


def _by_number(phases: list[Phase]) -> list[Phase]:
    placed = [p.model_copy(update=standard_place(p.number)) for p in phases]
    return sorted(placed, key=lambda phase: (phase.barrier, phase.ring, phase.number))
