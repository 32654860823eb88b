"""An actuated timing as a program for SUMO's NEMA controller, where that can hold it."""

import itertools
from typing import Any

from gcc_sumo.inputs.generated.netconvert import JUNCTION_ID
from gcc_sumo.inputs.generated.signal_states import SignalStates
from gcc_sumo.model.phasing import DETECTOR_M, Phase, Phasing
from sumo_kit.files.xml_files import Element, element

Rings = list[list[list[Phase]]]
"""The phases by ring and by side of the barrier. The coordinated side is the first."""


def nema_program(signal: Phasing, states: SignalStates) -> list[Element]:
    """Return the program, or nothing if the controller would not run the timing as it is stated."""
    rings = _rings(signal)
    if rings is None or not _has_plain_lights(signal, states):
        return []
    names: dict[int, int] = {}  # the controller knows phases by their places, 1 to 8
    for r, ring in enumerate(rings):
        for b, side in enumerate(ring):
            for k, phase in enumerate(reversed(side)):
                names.setdefault(phase.number, 4 * r + 2 * b + 2 - k)
    lines = [[[names[p.number] for p in side] for side in ring] for ring in rings]
    timeline = signal.timeline()
    phases = {names[phase.number]: phase for _, phase in timeline}
    settings: dict[str, list[Any]] = {
        "ring1": [n for side in lines[0] for n in [0, *side][-2:]],
        "ring2": [n for side in lines[1] for n in [0, *side][-2:]],
        "coordinatePhases": [line[0][-1] for line in lines],
        "barrierPhases": [line[1][-1] for line in lines],
        "minRecall": [n for n, p in phases.items() if p.recall or p.number in signal.coordinated],
        "maxRecall": [n for n, p in phases.items() if p.min_green_s is None],
        "coordinate-mode": [str(bool(signal.coordinated)).lower()],
        "total-cycle-length": [signal.cycle_s],
        "detector-length": [DETECTOR_M],
        "detector-length-leftTurnLane": [DETECTOR_M],
    }
    start = min((at for at, p in timeline if p.number in signal.coordinated), default=0)
    offset = round((signal.offset_s + start) % signal.cycle_s, 2)
    program = element("tlLogic", id=JUNCTION_ID, type="NEMA", programID="actuated", offset=offset)
    for key, values in settings.items():
        element("param", program, key=key, value=",".join(map(str, values)))
    for name, phase in phases.items():
        element(
            "phase",
            program,
            name=name,
            duration=phase.green_s,
            minDur=phase.green_s if phase.min_green_s is None else max(phase.min_green_s, 1),
            maxDur=phase.green_s,
            vehext=phase.gap_s,
            yellow=phase.yellow_s,
            red=phase.all_red_s,
            state=states.green_of(phase),
        )
    return [program]


def _rings(signal: Phasing) -> Rings | None:
    """Return two rings of two sides, each of one or two phases, that end with any coordinated.

    A ring with no phase on a side repeats the other's. A lone ring may be cut anywhere.
    """
    phases = [phase for _, phase in signal.timeline()]
    rings, barriers = (sorted({getattr(p, key) for p in phases}) for key in ("ring", "barrier"))
    options: list[Rings] = []
    if len(rings) == 1:
        turned = (phases[k:] + phases[:k] for k in range(len(phases)))
        options = [[[ring[:k], ring[k:]]] * 2 for ring in turned for k in (1, 2)]
    elif len(rings) == len(barriers) == 2:
        for order in (barriers, barriers[::-1]):
            sides = [[p for p in phases if p.barrier == barrier] for barrier in order]
            options.append([[[p for p in x if p.ring == r] or x for x in sides] for r in rings])
    for option in options:
        ends = {ring[0][-1].number for ring in option}
        fits = all(1 <= len(side) <= 2 for ring in option for side in ring)
        if fits and {*signal.coordinated} in (set(), ends):
            return option
    return None


def _has_plain_lights(signal: Phasing, states: SignalStates) -> bool:
    """Tell whether every green ends with its phase, and each phase has the right detectors.

    The controller turns all lights red between phases, and detects only where a light is major.
    """
    following = signal.following()
    overlaps = {c for p in signal.phases for c in p.carried_into(following[p.number])}
    for a, b in itertools.combinations(signal.phases, 2):
        overlaps |= {*a.protected} & {*b.protected} | {*a.permitted} & {*b.permitted}
    return not states.lanes_of({*overlaps, *signal.free}) and all(
        states.lanes_of(signal.callers(p)) == states.lanes_with_priority(p)
        for p in signal.phases
        if signal.varies(p)
    )
