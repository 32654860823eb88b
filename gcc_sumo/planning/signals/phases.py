"""Make a user's phases fit for use: protect some turns, and tell overlaps from main phases."""

import itertools
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace

from gcc_sumo.model.signal_limits import Head, SignalPhase
from gcc_sumo.model.site import Site
from gcc_sumo.planning.existing.lanes import has_timing

Heads = Mapping[int, Head]


def usable_phases(site: Site, phases: Sequence[SignalPhase], heads: Heads) -> list[SignalPhase]:
    """Return the phases for some heads. Permitted turns that could lock each other are protected.

    So is every turn across oncoming traffic if the site's rules ask it, and at a generated junction
    with no timing, each one that has a lane of its own.
    """
    protected_only, protects_lanes = site.signal_rules.protected_only, has_our_phases(site)
    phases = [replace(x, greens={k: v for k, v in x.greens.items() if k in heads}) for x in phases]
    if protects_lanes:
        phases = [x for phase in phases for x in _apart(phase, heads)]
    arrows = {k for phase in phases for k, letter in phase.greens.items() if letter == "G"}
    found = []
    for phase in phases:
        permitted = {k for k, letter in phase.greens.items() if letter == "g"}
        across = {k for k in permitted if heads[k].oncoming & phase.greens.keys()}
        turns = [
            k
            for k in sorted(across)
            if protected_only or heads[k].locks & across or (protects_lanes and _has_lane(heads, k))
        ]
        found += _protected(phase, heads, turns, arrows) if turns else [phase]
    if protects_lanes:
        found = [_with_priority(phase, heads) for phase in found]
    return [
        phase
        for k, phase in enumerate(found)
        if phase.numbers or (phase.greens and not _is_spare(phase, found[:k], found[k + 1 :]))
    ]


def has_our_phases(site: Site) -> bool:
    """Tell whether a site is generated, and its scenario gives it no signal."""
    return site.is_generated and not has_timing(site)


def unserved(phases: Sequence[SignalPhase], heads: Collection[int]) -> list[SignalPhase]:
    """Return a phase of its own for each of some heads that never has green."""
    return [SignalPhase({k: "G"}) for k in heads if all(k not in x.greens for x in phases)]


def overlaps(phases: Sequence[SignalPhase]) -> list[list[int]]:
    """Return the places of the phases that only lead from one main phase to the next, by gap."""

    def is_between(k: int) -> bool:
        before, after = (phases[max(k - 2, 0) : k], phases[k + 1 : k + 3])
        pairs = itertools.product(before, after)
        return any(_parts(phases[k]) <= _parts(a) | _parts(b) for a, b in pairs)

    runs = itertools.groupby(range(len(phases)), key=is_between)
    found = [list(run) for is_overlap, run in runs if is_overlap]
    return [
        run
        for run in found
        if all(
            _parts(phases[k]) <= _parts(phases[run[0] - 1]) | _parts(phases[run[-1] + 1])
            for k in run
        )
    ]


def _parts(phase: SignalPhase) -> set[tuple[int, str]]:
    """Return all that a phase gives. A protected green gives what a permitted one does."""
    greens = {*phase.greens.items(), *((k, "g") for k in phase.greens)}
    return greens | {(number, "phase") for number in phase.numbers}


def _is_spare(
    phase: SignalPhase, before: Sequence[SignalPhase], after: Sequence[SignalPhase]
) -> bool:
    own = _parts(phase)
    return any(own <= _parts(x) for x in before) or any(own < _parts(x) for x in after)


def _sharing(heads: Heads, index: int) -> set[int]:
    return {k for k, head in heads.items() if {*head.lanes} & {*heads[index].lanes}}


def _has_lane(heads: Heads, index: int) -> bool:
    return all(heads[k].oncoming for k in _sharing(heads, index))


def _apart(phase: SignalPhase, heads: Heads) -> list[SignalPhase]:
    """Give each road its own phase if traffic ahead would cross, as it can among five legs."""
    major = {k for k, letter in phase.greens.items() if letter == "G"}
    if all(heads[k].foes.isdisjoint(major) for k in major):
        return [phase]
    return [
        SignalPhase({k: x for k, x in phase.greens.items() if heads[k].roads == roads})
        for roads in dict.fromkeys(heads[k].roads for k in phase.greens)
    ]


def _with_priority(phase: SignalPhase, heads: Heads) -> SignalPhase:
    """Let nobody give way who meets no other green."""
    alone = (k for k in phase.greens if not (heads[k].foes | heads[k].crowded) & {*phase.greens})
    return replace(phase, greens={**phase.greens, **dict.fromkeys(alone, "G")})


def _protected(
    phase: SignalPhase, heads: Heads, turns: Sequence[int], arrows: Collection[int]
) -> list[SignalPhase]:
    """Take some turns' lanes out of a phase, and give phases to those that have no arrow yet.

    Opposite turns go together if they have lanes of their own and room. Each also goes with the
    rest of its road.
    """
    lanes = {
        k for turn in turns for k in _sharing(heads, turn) if k in turns or not heads[k].oncoming
    }
    rest = replace(phase, greens={k: x for k, x in phase.greens.items() if k not in lanes})
    new = [k for k in turns if k not in arrows or not _has_lane(heads, k)]
    by_road = []
    for roads in dict.fromkeys(heads[k].roads for k in new):
        own = [k for k in new if heads[k].roads == roads]
        greens = dict[int, str]()
        for k in (*own, *(k for k in phase.greens if heads[k].roads == roads and k not in own)):
            if heads[k].foes.isdisjoint(greens):
                greens[k] = "G" if k in own else phase.greens[k]
        by_road.append(SignalPhase(greens))
    has_room = all((heads[k].foes | heads[k].crowded).isdisjoint(new) for k in new)
    if has_room and all(_has_lane(heads, k) for k in new):
        return [SignalPhase(dict.fromkeys(new, "G")), *by_road, rest]
    return [*by_road[:1], rest, *by_road[1:]]
