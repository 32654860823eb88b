"""Describe a SUMO junction and its signal program in engineers' terms."""

import itertools
import statistics
from collections.abc import Sequence
from typing import Any

from sumolib.miscutils import parseTime

from gcc_sumo.model.compass import POINTS, code_order, compass_of
from gcc_sumo.model.counts import LaneLayout, Road
from gcc_sumo.model.junction import Junction
from gcc_sumo.model.phasing import Phasing
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate
from sumo_kit.files.xml_files import Element

_SUMO_LANE_WIDTH_M = 3.2
_SUMO_GAP_S = 3.0
_PHASES_A_BARRIER = 4  # as many as UTDF allows


def layout_of(junction: Junction, net: Element) -> LaneLayout:
    """Return the legs and their lanes for motor vehicles."""
    compass, movements = compass_of(junction), junction.movements.values()
    if len(compass.bearings_deg) > len(POINTS):
        raise InputError(f"junction {junction.id} has more legs than the compass's eight points.")
    left, legs = net.get("lefthand", "").lower() in ("true", "1"), {}
    for point in sorted(compass.bearings_deg, key=POINTS.index):
        entries = {m.entry for m in movements if compass.legs[m.entry.edge] == point}
        exits = {m.exit for m in movements if compass.legs[m.exit.edge] == point}
        lanes = (
            {compass.codes[m.id] for m in movements if m.entry == lane}
            for lane in sorted(entries, key=lambda lane: lane.index, reverse=not left)
        )
        legs[point] = Road(
            bearing_deg=compass.bearings_deg[point],
            lanes=tuple(tuple(sorted(lane, key=code_order)) for lane in lanes),
            exit_lanes=len(exits) or None,
            speed_m_s=round(max(lane.speed_m_s for lane in entries or exits), 2),
        )
    used = {m.entry.id for m in movements}
    widths = [
        float(x.get("width", _SUMO_LANE_WIDTH_M))
        for x in net.iterfind("edge/lane")
        if x.get("id") in used
    ]
    targets = {compass.codes[m.id]: compass.legs[m.exit.edge] for m in movements}
    return LaneLayout(
        legs=legs,
        targets={code: targets[code] for code in sorted(targets, key=code_order)},
        lane_width_m=round(statistics.mean(widths), 2),
        drive_on="left" if left else "right",
    )


def own_phasing(junction: Junction, net: Element, *holders: Element) -> Phasing | None:
    """Return the last program of a junction's signal in `holders`, as one ring of phases.

    Each green step is a phase, with the yellow and red steps after it, so a green that starts
    during another's yellow is put off. A movement has the best signal of its lanes. A junction with
    no program, or with a NEMA controller, gives None.
    """
    codes, signals = compass_of(junction).codes, set()
    links: dict[int, list[str]] = {}
    for link in net.iterfind("connection[@tl]"):
        for key in (k for k, way in junction.movements.items() if way.via[0].id == link.get("via")):
            links.setdefault(int(link.get("linkIndex")), []).append(codes[key])
            signals.add(link.get("tl"))
    programs = [x for root in holders for x in root.iter("tlLogic") if x.get("id") in signals]
    programs = [program for program in programs if program.find("phase") is not None]
    if not programs or programs[-1].get("type") == "NEMA":
        return None
    program = programs[-1]
    steps = [(step, _signals(step.get("state"), links)) for step in program.iterfind("phase")]
    greens = [k for k, (_, shown) in enumerate(steps) if _is_green(shown, steps[k - 1][1])] or [0]
    gap = program.find("param[@key='max-gap']")
    gap_s = _SUMO_GAP_S if gap is None else float(gap.get("value"))
    spans = itertools.pairwise([*greens, greens[0] + len(steps)])
    phases = [
        {"number": k + 1, "barrier": k // _PHASES_A_BARRIER + 1}
        | _phase((steps * 2)[a:b], None if program.get("type", "static") == "static" else gap_s)
        for k, (a, b) in enumerate(spans)
    ]
    table = {
        "phases": phases,
        "free": set(codes.values()) - steps[0][1].keys(),
        "turn_on_red": [code for _, shown in steps for code in shown if shown[code] == "s"],
    }
    signal = validate(Phasing, table, f"the program of signal {program.get('id')}")
    offset = program.get("offset", "0").replace("begin", "0")
    return signal.with_offset(
        float(parseTime(offset)) + _seconds([x for x, _ in steps[: greens[0]]]), [1]
    )


def _signals(state: str, links: dict[int, list[str]]) -> dict[str, str]:
    lights: dict[str, set[str]] = {}
    for index, codes in links.items():
        for code in codes:
            lights.setdefault(code, set()).add(state[index : index + 1].replace("Y", "y"))
    return {code: next((x for x in "Ggys" if x in seen), "r") for code, seen in lights.items()}


def _is_green(shown: dict[str, str], before: dict[str, str]) -> bool:
    """Tell a step that starts a phase from one that prolongs it, or in which some greens end."""
    if "y" in shown.values() or shown == before or not {"G", "g"} & set(shown.values()):
        return False
    starting = any(x in "Gg" and before[code] not in (x, "G") for code, x in shown.items())
    return starting or "y" not in before.values()


def _phase(steps: Sequence[tuple[Element, dict[str, str]]], gap_s: float | None) -> dict[str, Any]:
    """Return the phase of a green step and of those up to the next. `gap_s` is for actuation."""
    shown = steps[0][1]
    green = [step for step, _ in itertools.takewhile(lambda pair: pair[1] == shown, steps)]
    change = steps[len(green) :]
    least, most = (_seconds(green, name if gap_s else "duration") for name in ("minDur", "maxDur"))
    varies = {"green_s": most, "min_green_s": least, "extension_s": gap_s, "recall": True}
    return {
        **(varies if least < most else {"green_s": _seconds(green)}),
        "yellow_s": _seconds([step for step, lights in change if "y" in lights.values()]),
        "all_red_s": _seconds([step for step, lights in change if "y" not in lights.values()]),
        "protected": [code for code, light in shown.items() if light == "G"],
        "permitted": [code for code, light in shown.items() if light == "g"],
    }


def _seconds(steps: Sequence[Element], name: str = "duration") -> float:
    return round(sum(float(parseTime(x.get(name, x.get("duration")))) for x in steps), 2)
