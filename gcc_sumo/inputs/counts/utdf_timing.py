"""Read a junction's signal timing from a UTDF file."""

from typing import Any

from gcc_sumo.inputs.counts.utdf_file import UtdfFile
from gcc_sumo.model.counts import LaneLayout
from gcc_sumo.model.phasing import Phasing, standard_place
from sumo_kit.files.text_files import validate

PHASES_A_MOVEMENT = 4
FREE_PHASE = -1
"""As a protected phase, a constant green. As a permitted one, no signal."""
COORDINATED = 3
"""The Control Type of an actuated signal that keeps its cycle."""
MAXIMUM_RECALL = 3
CHANNELS = {1: "yield", 2: "free", 3: "stop", 4: "signal"}
"""The values of Right Channeled."""
_CHANNEL_YIELDS, _CHANNEL_STOPS = (1, 2), 3
_WALK_RECALLS = (2, 4)
_MOST_NODES = 8
_MOMENTS = {1: "yellow", 2: "red", 4: "yellow"}  # by Referenced To; otherwise green


def read_timing(file: UtdfFile, key: str, layout: LaneLayout) -> tuple[Phasing | None, list[str]]:
    """Return the timing, if the junction has one, and the warnings."""
    served = _served(file, key, layout)
    controller = _controller(file, key)
    phases, warnings = _phases(file, controller, served), []
    if not phases:
        if any(numbers - {FREE_PHASE} for kinds in served.values() for numbers in kinds.values()):
            return None, ["Its lanes name phases, but [Phases] has no timing. Is the file whole?"]
        return None, []
    here = {number for kinds in served.values() for own in kinds.values() for number in own}
    elsewhere = _used_elsewhere(file, controller, key) - here
    if held := [p for p in phases if p["number"] in elsewhere and p["min_green_s"] is not None]:
        numbers = ", ".join(str(phase["number"]) for phase in held)
        warnings.append(f"Phase {numbers}: only another node calls it, so it runs at its longest.")
        for phase in held:
            phase["retimed_min_green_s"] = phase["min_green_s"]
            phase |= {"min_green_s": None, "extension_s": None, "recall": False}
    channels = file.numbers("lanes", key, "Right Channeled", high=4)
    on_red = file.numbers("lanes", key, "Allow RTOR", high=1)
    kerbside = "R" if layout.drive_on == "right" else "L"
    reference = divmod(int(file.setting("timeplans", controller, "Reference Phase") or 0), 100)
    in_step = file.setting("timeplans", controller, "Control Type") == COORDINATED
    table = {
        "phases": phases,
        "coordinated": sorted(p["number"] for p in phases if in_step and p["number"] in reference),
        "free": [
            code
            for code, kinds in served.items()
            if FREE_PHASE in kinds["permitted"]
            or (code[2] == kerbside and channels.get(code) in _CHANNEL_YIELDS)
        ],
        "turn_on_red": [
            code
            for code in served
            if code[2] == kerbside and (on_red.get(code) or channels.get(code) == _CHANNEL_STOPS)
        ],
    }
    source = f"{file.path}: intersection {key}"
    signal = validate(Phasing, table, source)
    cycle = file.setting("timeplans", controller, "Cycle Length") or signal.cycle_s
    if abs(cycle - signal.cycle_s) > 0.25:
        warnings.append(
            f"Cycle Length is {cycle:g} s, but the phases take {signal.cycle_s:g} s. "
            "The phases are used."
        )
    first = signal.timeline()[0][1].number
    if (start := file.numbers("phases", controller, "Start").get(f"D{first}")) is not None:
        return signal.with_offset(start, [first]), warnings
    moment = _MOMENTS.get(int(file.setting("timeplans", controller, "Referenced To") or 0), "green")
    offset = file.setting("timeplans", controller, "Offset") or 0
    return signal.with_offset(offset, reference, moment), warnings


def _controller(file: UtdfFile, key: str) -> str:
    """Return the junction under which the timing is filed: a controller may run several."""
    if key in file.ids.get("phases", ()):
        return key
    for other in file.ids.get("timeplans", ()):
        if key in _nodes(file, other):
            return other
    return key


def _nodes(file: UtdfFile, controller: str) -> set[str]:
    records = (file.ids_in("timeplans", controller, f"Node {k}") for k in range(_MOST_NODES))
    return {node for record in records for node in record.values()}


def _used_elsewhere(file: UtdfFile, controller: str, key: str) -> set[int]:
    """Return the phases that serve the controller's other nodes."""
    return {
        int(number)
        for node in (_nodes(file, controller) | {controller}) - {key}
        for name in ("Phase", "PermPhase")
        for k in range(PHASES_A_MOVEMENT)
        for number in file.numbers("lanes", node, f"{name}{k + 1}", FREE_PHASE, 99).values()
    }


def _served(file: UtdfFile, key: str, layout: LaneLayout) -> dict[str, dict[str, set[int]]]:
    """Return each movement's protected and permitted phases. One with none follows its lane."""
    served: dict[str, dict[str, set[int]]] = {}
    for kind, name in (("protected", "Phase"), ("permitted", "PermPhase")):
        records = [
            file.numbers("lanes", key, f"{name}{k + 1}", FREE_PHASE, 99)
            for k in range(PHASES_A_MOVEMENT)
        ]
        for code in layout.targets:
            served.setdefault(code, {})[kind] = {int(r[code]) for r in records if r.get(code)}
    first, volumes = (file.numbers("lanes", key, name, FREE_PHASE) for name in ("Phase1", "Volume"))
    unused = {code for code in served if first.get(code) == 0 and not volumes.get(code)}
    own = {code: kinds for code, kinds in served.items() if any(kinds.values())}
    across = "LU" if layout.drive_on == "right" else "RU"
    for lane in (lane for road in layout.legs.values() for lane in road.lanes):
        hosts = sorted((code for code in lane if code in own), key=lambda code: code[2:] != "T")
        for code in (code for code in lane if hosts and code not in {*own, *unused}):
            host = served[code] = own[hosts[0]]
            if code[2] in across and hosts[0][2:] == "T":
                served[code] = {"protected": set(), "permitted": set().union(*host.values())}
    return served


def _phases(file: UtdfFile, key: str, served: dict[str, dict[str, set[int]]]) -> list[Any]:
    names = ("BRP", "MaxGreen", "MinGreen", "VehExt", "Yellow", "AllRed", "Start", "End", "Recall")
    places, longest, least, extension, yellow, red, start, end, recall = (
        file.numbers("phases", key, name) for name in names
    )
    walk, dont_walk = (file.numbers("phases", key, name) for name in ("Walk", "DontWalk"))
    if key in file.ids.get("phases", ()):
        file.require("phases", key, "MaxGreen", "Yellow", "AllRed")
    cycle = file.setting("timeplans", key, "Cycle Length")
    actuated = bool(file.setting("timeplans", key, "Control Type"))
    found = []
    for column in (c for c in longest if longest[c] and c[0] == "D" and c[1:].isdecimal()):
        number = int(column[1:])
        ring, barrier, position = *standard_place(number).values(), 0
        if column in places:
            barrier, ring, position = (int(places[column]) // 10**k % 10 for k in (2, 1, 0))
        green, change = longest[column], yellow.get(column, 0) + red.get(column, 0)
        if cycle and column in start and column in end:
            green = round(((end[column] - start[column]) % cycle or cycle) - change, 2)
        varies = actuated and column in least and recall.get(column) != MAXIMUM_RECALL
        crossing = walk.get(column, 0) + dont_walk.get(column, 0)
        always_walks = not actuated or recall.get(column) in _WALK_RECALLS
        shortest = min(max(least.get(column, 0), crossing * always_walks), green)
        phase = {
            "number": number,
            "ring": ring,
            "barrier": barrier,
            "green_s": green,
            "yellow_s": yellow.get(column, 0),
            "all_red_s": red.get(column, 0),
            "min_green_s": shortest if varies else None,
            "retimed_min_green_s": None if varies else min(least.get(column, 0), green) or None,
            "walk_s": walk.get(column),
            "pedestrian_clearance_s": dont_walk.get(column),
            "extension_s": extension.get(column) if varies else None,
            "recall": varies and bool(recall.get(column)),
            "protected": [c for c in served if served[c]["protected"] & {number, FREE_PHASE}],
            "permitted": [c for c in served if number in served[c]["permitted"]],
        }
        found.append(((barrier, ring, position, number), phase))
    return [phase for _, phase in sorted(found, key=lambda pair: pair[0])]
