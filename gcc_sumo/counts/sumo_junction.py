"""Describe a SUMO junction and its signal program in engineers' terms."""

import statistics
from collections.abc import Sequence

from gcc_sumo.model.compass import POINTS, code_order, compass_of
from gcc_sumo.model.counts import LaneLayout, Road
from gcc_sumo.model.junction import Junction
from gcc_sumo.model.phasing import Phasing
from sumo_kit.errors import InputError
from sumo_kit.text_files import validate
from sumo_kit.xml_files import Element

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

    Each green step is a phase, with the yellow and red steps after it. A movement has the best
    signal of its lanes. A junction with no such program, or a NEMA controller, gives None.
    """
    codes, signals = compass_of(junction).codes, set()
    links: dict[int, tuple[str, ...]] = {}
    for link in net.iterfind("connection"):
        key = f"{link.get('from')}_{link.get('fromLane')}>{link.get('to')}_{link.get('toLane')}"
        if key in codes and link.get("tl"):
            links[int(link.get("linkIndex"))] = (
                *links.get(int(link.get("linkIndex")), ()),
                codes[key],
            )
            signals.add(link.get("tl"))
    programs = [x for root in holders for x in root.iter("tlLogic") if x.get("id") in signals]
    programs = [program for program in programs if program.find("phase") is not None]
    if not programs or programs[-1].get("type") == "NEMA":
        return None
    program = programs[-1]
    steps = [(step, _signals(step.get("state"), links)) for step in program.iterfind("phase")]
    greens = [k for k, (_, shown) in enumerate(steps) if _is_green(shown, steps[k - 1][1])] or [0]
    gap = program.find("param[@key='max-gap']")
    phases = []
    for count, (k, following) in enumerate(
        zip(greens, [*greens[1:], greens[0] + len(steps)], strict=True)
    ):
        (step, shown), change = steps[k], [steps[j % len(steps)] for j in range(k + 1, following)]
        varies = program.get("type") != "static" and float(step.get("minDur", "inf")) < float(
            step.get("maxDur", 0)
        )
        phases.append(
            {
                "number": count + 1,
                "barrier": count // _PHASES_A_BARRIER + 1,
                "green_s": float(step.get("maxDur" if varies else "duration")),
                "yellow_s": _seconds([x for x, lights in change if "y" in lights.values()]),
                "all_red_s": _seconds([x for x, lights in change if "y" not in lights.values()]),
                "min_green_s": float(step.get("minDur")) if varies else None,
                "extension_s": (_SUMO_GAP_S if gap is None else float(gap.get("value")))
                if varies
                else None,
                "recall": varies,
                "protected": [code for code, light in shown.items() if light == "G"],
                "permitted": [code for code, light in shown.items() if light == "g"],
            }
        )
    table = {
        "phases": phases,
        "free": set(codes.values()) - steps[0][1].keys(),
        "turn_on_red": [code for _, shown in steps for code in shown if shown[code] == "s"],
    }
    signal = validate(Phasing, table, f"the program of signal {program.get('id')}")
    offset = program.get("offset", "0").replace("begin", "0")
    return signal.with_offset(float(offset) + _seconds([x for x, _ in steps[: greens[0]]]), [1])


def _signals(state: str, links: dict[int, tuple[str, ...]]) -> dict[str, str]:
    lights: dict[str, set[str]] = {}
    for index, codes in links.items():
        for code in codes:
            lights.setdefault(code, set()).add(state[index : index + 1].replace("Y", "y"))
    return {code: next((x for x in "Ggys" if x in seen), "r") for code, seen in lights.items()}


def _is_green(shown: dict[str, str], before: dict[str, str]) -> bool:
    """Tell a step that starts a phase from one in which some greens run on through a change."""
    starting = any(
        light in "Gg" and before[code] not in (light, "G") for code, light in shown.items()
    )
    ongoing = {"G", "g"} & set(shown.values()) and "y" not in (*shown.values(), *before.values())
    return starting or bool(ongoing)


def _seconds(steps: Sequence[Element]) -> float:
    return round(sum(float(step.get("duration")) for step in steps), 2)
