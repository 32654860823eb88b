"""Build a scenario's junction with the signal that the scenario gives it."""

import dataclasses

from lxml import etree

from gcc_sumo.inputs.generated.layout import lay_out
from gcc_sumo.inputs.generated.nema import nema_program
from gcc_sumo.inputs.generated.netconvert import JUNCTION_ID
from gcc_sumo.inputs.generated.ring_rules import MOST_STATES, ring_program
from gcc_sumo.inputs.generated.scenario import Scenario
from gcc_sumo.inputs.generated.signal_states import SignalStates
from gcc_sumo.inputs.generated.site import built
from gcc_sumo.inputs.generated.waiting_turns import with_waiting_turns
from gcc_sumo.model.site import Site
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import element

_TOO_MANY_STATES = (
    f"existing: the signal runs at its longest greens, since its rings have over {MOST_STATES:,} "
    "states between them."
)


def with_signal_for_people(site: Site) -> Site:
    """Return a generated site built for the phases of its own signal, or else for ours."""
    if "signal" not in site.inputs["scenario"]:
        return with_waiting_turns(site)
    own = signalled(site)
    return dataclasses.replace(site, junction=own.junction, network=own.network)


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
    program = element(
        "tlLogic", id=JUNCTION_ID, type="static", programID="timing", offset=signal.offset_s
    )
    for seconds, state in steps:
        element("phase", program, duration=seconds, state=state)
    net, junction = built(scenario, layout, program)
    extra, notes = element("additional"), []
    if states.demoted:
        codes = ", ".join(sorted(states.demoted))
        notes.append(f"existing: the timing protects {codes} across another green; they give way.")
    if signal.is_actuated:
        controller = nema_program(signal, states) or ring_program(signal, states)
        extra.extend(controller)
        notes += [_TOO_MANY_STATES] * (not controller)
    own = {"network": etree.tostring(net), "own_control": etree.tostring(extra)}
    return dataclasses.replace(site, junction=junction, **own).noted(*notes)
