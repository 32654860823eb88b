"""Build a scenario's junction with the signal that the scenario gives it."""

import dataclasses
from typing import Any

from lxml import etree

from gcc_sumo.inputs.generated.layout import lay_out
from gcc_sumo.inputs.generated.netconvert import JUNCTION_ID
from gcc_sumo.inputs.generated.scenario import Scenario
from gcc_sumo.inputs.generated.signal_states import SignalStates
from gcc_sumo.inputs.generated.site import built
from gcc_sumo.model.phasing import Phase, Phasing
from gcc_sumo.model.site import Site
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, element

_USUAL_EXTENSION_S = 2.0


def signalled(site: Site) -> Site:
    """Return a generated site under its own signal, or as it is if it has none.

    netconvert is given the program, since it derives from it who gives way, and where they wait.
    """
    scenario = Scenario(**site.inputs["scenario"])
    if (signal := scenario.signal) is None:
        return site
    layout = lay_out(scenario)
    try:
        states = SignalStates(scenario, layout, signal)
        steps = states.steps()
    except InputError as error:
        raise InputError(f"{site.name}: {error}") from error
    program = _program("static", "timing", signal)
    for seconds, state in steps:
        element("phase", program, duration=seconds, state=state)
    net, junction = built(scenario, layout, program)
    extra, notes = element("additional"), []
    if states.demoted:
        codes = ", ".join(sorted(states.demoted))
        notes.append(f"existing: the timing protects {codes} across another green; they give way.")
    if signal.is_actuated and len({p.ring for p in signal.phases}) == 1 and not signal.coordinated:
        extra.append(_one_ring(signal, steps))
    elif signal.is_actuated and (rings := _dual_ring(signal)):
        unseen = [p.number for p in signal.phases if states.has_undetected_lane(p)]
        extra.append(_controller(signal, rings, states, unseen))
        notes += [
            f"existing: phase {number} is served in every cycle, since SUMO has no detector on a "
            "lane whose turns are only permitted."
            for number in unseen
        ]
    elif signal.is_actuated:
        notes.append(
            "existing: the signal runs at its longest greens. SUMO actuates one ring, or two "
            "rings and two barriers with up to two phases between."
        )
    own = {"network": etree.tostring(net), "own_control": etree.tostring(extra)}
    return dataclasses.replace(site, junction=junction, **own).noted(*notes)


def _program(kind: str, name: str, signal: Phasing) -> Element:
    return element("tlLogic", id=JUNCTION_ID, type=kind, programID=name, offset=signal.offset_s)


def _one_ring(signal: Phasing, steps: list[tuple[float, str]]) -> Element:
    """Return SUMO's gap-actuated program, which serves every phase in turn."""
    program, now = _program("actuated", "actuated", signal), 0.0
    gap = max(phase.extension_s or 0 for phase in signal.phases) or _USUAL_EXTENSION_S
    element("param", program, key="max-gap", value=gap)
    phases = dict(signal.timeline())
    for seconds, state in steps:
        step = element("phase", program, duration=seconds, state=state)
        if (phase := phases.get(now)) and phase.min_green_s is not None:
            least = max(round(seconds - phase.green_s + phase.min_green_s, 2), 1)
            step.attrib.update({"minDur": str(least), "maxDur": str(seconds)})
        now = round(now + seconds, 2)
    return program


def _dual_ring(signal: Phasing) -> list[list[list[Phase]]] | None:
    """Return the phases by ring and barrier. A ring with none in a barrier repeats the other's."""
    phases = [phase for _, phase in signal.timeline()]
    rings, barriers = ({getattr(p, key) for p in phases} for key in ("ring", "barrier"))
    if len(rings) > 2 or len(barriers) != 2:
        return None
    sides = [[p for p in phases if p.barrier == barrier] for barrier in sorted(barriers)]
    found = [
        [[p for p in side if p.ring == ring] or side for side in sides]
        for ring in (min(rings), max(rings))
    ]
    return found if all(len(side) <= 2 for ring in found for side in ring) else None


def _controller(
    signal: Phasing, rings: list[list[list[Phase]]], states: SignalStates, recalled: list[int]
) -> Element:
    """Return SUMO's NEMA controller. It knows phases by their places, 1 to 8."""
    program = _program("NEMA", "actuated", signal)
    places: dict[int, tuple[int, Phase]] = {}
    main = int(any(p.number in signal.coordinated for ring in rings for p in ring[1]))
    for r, ring in enumerate(rings):
        for b, side in enumerate(ring[::-1] if main else ring):
            for k, phase in enumerate(reversed(side)):
                places.setdefault(phase.number, (4 * r + 2 * b + 2 - k, phase))
    lines = [
        [[places[p.number][0] for p in side] for side in (ring[::-1] if main else ring)]
        for ring in rings
    ]
    phases = dict(places.values())
    settings: dict[str, list[Any]] = {
        "ring1": [n for side in lines[0] for n in [0, *side][-2:]],
        "ring2": [n for side in lines[1] for n in [0, *side][-2:]],
        "coordinatePhases": [line[0][-1] for line in lines],
        "barrierPhases": [line[1][-1] for line in lines],
        "minRecall": [
            n for n, p in phases.items() if p.recall or p.number in (*signal.coordinated, *recalled)
        ],
        "maxRecall": [n for n, p in phases.items() if p.min_green_s is None],
        "coordinate-mode": [str(bool(signal.coordinated)).lower()],
        "total-cycle-length": [signal.cycle_s],
    }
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
            vehext=_USUAL_EXTENSION_S if phase.extension_s is None else phase.extension_s,
            yellow=phase.yellow_s,
            red=phase.all_red_s,
            state=states.green_of(phase),
        )
    return program
