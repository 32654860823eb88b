"""Read which heads a user's signal shows green together."""

import contextlib
import itertools
from collections.abc import Iterator, Mapping

from gcc_sumo.inputs.generated.layout import lay_out
from gcc_sumo.inputs.generated.scenario import Scenario
from gcc_sumo.inputs.generated.signal_states import SignalStates
from gcc_sumo.inputs.sumo.right_of_way import own_programs, signal_links
from gcc_sumo.model.compass import compass_of
from gcc_sumo.model.phasing import GREEN, Phase, Phasing
from gcc_sumo.model.signal_limits import Head, SignalPhase
from gcc_sumo.model.site import Site
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element


def own_phases(site: Site, signal: str) -> list[SignalPhase]:
    """Return the phases of a site's timing, or of the program that a signal starts with."""
    if site.is_generated and (scenario := Scenario(**site.inputs["scenario"])).signal:
        return list(_of_timing(scenario, scenario.signal))
    programs = [x for x in own_programs(site) if x.get("id") == signal and x.findall("phase")]
    return [SignalPhase(_greens(state)) for program in programs[-1:] for state in _states(program)]


def timing_within(site: Site, heads: Mapping[int, Head]) -> Phasing:
    """Return a generated site's timing, with no time shorter than the limits of its heads."""
    own, codes = Phasing(**site.inputs["scenario"]["signal"]), compass_of(site.junction).codes
    links, phases = signal_links(site), []
    for phase in own.phases:
        limits = [x.limits for k, x in heads.items() if codes[links[k][0]] in phase.served]
        key = "retimed_min_green_s" if phase.min_green_s is None else "min_green_s"
        times = {
            key: max(getattr(phase, key) or 0, site.signal_rules.min_green_s or 0),
            "yellow_s": max([phase.yellow_s, *(x.yellow_s for x in limits)]),
            "all_red_s": max([phase.all_red_s, *(x.clearance_s for x in limits)]),
        }
        phases.append(phase.model_copy(update=times))
    return own.model_copy(update={"phases": tuple(phases)})


def _greens(state: str) -> dict[int, str]:
    return {k: letter for k, letter in enumerate(state) if letter in "Gg"}


def _of_timing(scenario: Scenario, signal: Phasing) -> Iterator[SignalPhase]:
    """Yield the phases that run together, with the overlaps that other splits would give."""
    (states := SignalStates(scenario, lay_out(scenario), signal)).steps()
    demoted, timeline = {*states.demoted}, signal.timeline()

    def shown(own: tuple[Phase, ...]) -> SignalPhase:
        state = states.state((phase, GREEN, ()) for phase in own)
        return SignalPhase(_greens(state), tuple(phase.number for phase in own))

    for _, side in itertools.groupby(timeline, key=lambda pair: pair[1].barrier):
        starts, phases = zip(*side, strict=True)
        timed = [tuple(p for p, *_ in signal.intervals_at(at + 0.001)) for at in sorted({*starts})]
        rings = [list(ring) for _, ring in itertools.groupby(phases, key=lambda phase: phase.ring)]
        for own in itertools.product(*rings) if [*map(len, rings)] == [2, 2] else timed:
            with contextlib.suppress(InputError):  # rings that only their times keep apart
                states.demoted = {*demoted}
                phase = shown(own)
                if own in timed or states.demoted == demoted:
                    yield phase


def _states(program: Element) -> Iterator[str]:
    """Yield each state. NEMA's controller pairs its rings' phases on each side of the barrier."""
    if program.get("type") != "NEMA":
        yield from (phase.get("state") for phase in program.iterfind("phase"))
        return
    states = {phase.get("name"): phase.get("state") for phase in program.iterfind("phase")}
    lists = {x.get("key"): x.get("value").replace(",", " ").split() for x in program.iter("param")}
    keys = ("barrierPhases", "barrier2Phases", "coordinatePhases")
    last, rings = {name for key in keys for name in lists.get(key, ())}, []
    for key in ("ring1", "ring2"):
        ring = [name for name in lists.get(key, ()) if name in states]
        cut = next((k + 1 for k, name in enumerate(ring) if name in last), 0)
        rings.append((ring[:cut], ring[cut:]))
    for one, two in zip(*rings, strict=True):
        for a, b in itertools.product(one or two, two or one):
            pairs = zip(states[a], states[b], strict=True)
            yield "".join("G" if "G" in pair else "g" if "g" in pair else "r" for pair in pairs)
