"""Read which heads a user's signal shows green together."""

import itertools
from collections.abc import Collection, Iterator

from gcc_sumo.inputs.sumo.right_of_way import own_programs
from gcc_sumo.model.signal_limits import Greens
from gcc_sumo.model.site import Site
from sumo_kit.files.xml_files import Element


def own_phases(site: Site, signal: str, heads: Collection[int]) -> list[Greens]:
    """Return the phases of a signal's first program, but for any that is part of another."""
    programs = [x for x in own_programs(site) if x.get("id") == signal and x.findall("phase")]
    shown = dict.fromkeys(
        tuple((k, letter) for k, letter in enumerate(state) if k in heads and letter in "Gg")
        for program in programs[-1:]
        for state in _states(program)
    )
    return [dict(x) for x in shown if x and not any({*x} < {*other} for other in shown)]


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
