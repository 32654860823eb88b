"""The stages that a signal of ours may have: lawful ones if people obey it, or else short ones."""

import dataclasses
from typing import Literal

from lxml import etree

from gcc_sumo.inputs.signal_heads import controlled_links, read_heads
from gcc_sumo.inputs.signal_phases import own_phases, timing_within
from gcc_sumo.inputs.sumo.network import read_ways
from gcc_sumo.inputs.sumo.right_of_way import (
    entry_links,
    gives_way,
    own_greens,
    own_signal,
    own_states,
    signal_links,
)
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.existing.lanes import has_timing
from gcc_sumo.planning.signals.lawful import LawfulStages
from gcc_sumo.planning.signals.phases import has_our_phases, unserved, usable_phases
from gcc_sumo.planning.signals.schemes import schemes, with_permitted_turns
from gcc_sumo.planning.signals.stages import choose_stages
from gcc_sumo.planning.signals.webster import LEAST_GREEN_S, Scheme, automated_scheme, lane_loads

Order = Literal["fixed", "actuated", "any"]
"""How stages follow each other: at fixed times, in a fixed order, or as traffic asks."""


def is_lawful(site: Site) -> bool:
    """Tell whether a signal must keep lawful times. Under every automated share it does."""
    rules, inputs = site.signal_rules, site.inputs
    is_fitted_to_people = site.calibration and site.calibration.own_drivers
    return bool(
        site.automated_share is not None
        or inputs.get("drivers", "own" if is_fitted_to_people else None) == "own"
        or inputs.keys() & {"human_drivers", "other_road_users"}
        or rules.min_green_s
        or rules.yellow_s
    )


def first_scheme(site: Site, order: Order = "fixed") -> Scheme:
    """Return the stages of a signal that is not tuned."""
    if is_lawful(site):
        return _lawful_schemes(site, order)[0]
    conflicts = find_conflicts(site)
    stages = choose_stages(conflicts, lane_loads(site, conflicts))
    return automated_scheme(conflicts, stages, site.signal_rules.all_red_s or 0)


def all_schemes(site: Site, order: Order) -> list[Scheme]:
    """Return the sets of stages that tuning chooses among."""
    return _lawful_schemes(site, order) if is_lawful(site) else _automated_schemes(site)


def _automated_schemes(site: Site) -> list[Scheme]:
    conflicts, yielding, rules = find_conflicts(site), gives_way(site), site.signal_rules
    found = schemes(site, conflicts, yielding, own_greens(site))
    return [
        with_permitted_turns(site, automated_scheme(conflicts, x, rules.all_red_s or 0), yielding)
        for x in found[: 1 if rules.protected_only else None]
    ]


def _lawful_schemes(site: Site, order: Order) -> list[Scheme]:
    """Use the site's own phases. Without a signal, take those that automated vehicles would get."""
    if name := own_signal(site):
        law, options = _own_law(site, order), [own_phases(site, name)]
    else:
        links, ways = entry_links(site), site.junction.movements.values()
        heads = read_heads(site, [[("", "", lane)] for lane in links], ways)
        head_of = {key: k for k, keys in enumerate(links.values()) for key in keys}
        law = LawfulStages(site, heads, head_of, {})
        options = [[law.phase_of(x) for x in own.stages] for own in _automated_schemes(site)]
    sets = [usable_phases(site, phases, law.heads) for phases in options]
    if has_our_phases(site):
        protected = site.with_signal_rules(
            dataclasses.replace(site.signal_rules, protected_only=True)
        )
        sets.append(usable_phases(protected, options[0], law.heads))
    needed = {k for key, k in law.head_of.items() if key in site.movements} - {*law.turns_on_red}
    needed |= {k for k, head in law.heads.items() if head.is_crossing}
    found, loads = [], lane_loads(site, find_conflicts(site))
    for phases in ([*x, *unserved(x, sorted(needed))] for x in sets):
        found += [law.scheme(phases)] if order == "any" else law.cycles(phases, loads)
    return [scheme for k, scheme in enumerate(found) if scheme not in found[:k]]


def _own_law(site: Site, order: Order) -> LawfulStages:
    """Take the heads of a site's own signal, but for those that nobody in its demand can use."""
    ways = [way for way in read_ways(etree.fromstring(site.network)) if way.via]
    heads, links = read_heads(site, controlled_links(site), ways), signal_links(site)
    if "other_road_users" not in site.inputs:
        heads = {
            k: head.among([x for x in heads if links[x]]) for k, head in heads.items() if links[k]
        }
    shown = {k: {state[k] for state in own_states(site)} for k in heads}
    splits_s = {
        p.number: max(p.least_green_s, p.crossing_s * (order == "fixed"), LEAST_GREEN_S)
        + p.change_s
        for p in (timing_within(site, heads).phases if has_timing(site) else ())
    }
    return LawfulStages(
        site,
        heads,
        {key: k for k in heads for key in links[k]},
        splits_s,
        tuple(k for k, letters in shown.items() if "s" in letters and "r" not in letters),
    )
