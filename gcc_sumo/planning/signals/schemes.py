"""The sets of stages that a tuned signal chooses among: protected, permitted, or the user's own."""

import itertools
from collections.abc import Collection, Sequence

import networkx as nx

from gcc_sumo.model.junction import Movement
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.signals.stages import Lanes, choose_stages
from gcc_sumo.planning.signals.webster import Scheme, lane_loads

GivesWay = Collection[tuple[str, str]]


def schemes(
    site: Site, conflicts: Conflicts, gives_way: GivesWay, own_greens: Sequence[Collection[str]]
) -> list[list[Lanes]]:
    """Return the protected stages, and then any that need turns to give way."""
    loads, ways = lane_loads(site, conflicts), site.movements
    protected, graph = choose_stages(conflicts, loads), nx.empty_graph(conflicts.lanes)
    graph.add_edges_from(
        (ways[a].entry.id, ways[b].entry.id)
        for a, b in gives_way
        if a in ways and b in ways and not _may_share_green(ways[a], ways[b])
    )
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    permitted, led = choose_stages(conflicts, loads, graph), list[Lanes]()
    for stage in permitted:  # a protected stage leads, for the lanes that wait most
        waiting = {ways[a].entry.id for a in _yielding(site, stage, gives_way) if a in ways}
        leads = sorted(protected, key=lambda x: -sum(loads[lane] for lane in waiting & {*x}))
        lead = tuple(lane for lane in leads[0] if lane in stage)
        led += [lead, stage] if waiting and lead and lead != stage else [stage]
    own = [
        tuple(sorted(loads.keys() - {way.entry.id for k, way in ways.items() if k not in greens}))
        for greens in own_greens
    ]
    own = [stage for stage, _ in itertools.groupby(filter(None, own))]
    found = [protected, permitted, led, own]
    return [
        list(stages)
        for stages in dict.fromkeys(map(tuple, found))
        if {lane for stage in stages for lane in stage} == loads.keys()
    ]


def with_permitted_turns(site: Site, scheme: Scheme, gives_way: GivesWay) -> Scheme:
    """Mark who gives way in each stage. A lane with no demand shares its road's green."""
    entries, stages = {way.entry for way in site.junction.movements.values()}, []
    idle = entries - {way.entry for way in site.movements.values()}
    for stage in scheme.stages:
        roads = {lane.edge for lane in entries if lane.id in stage.lanes}
        lanes = (*stage.lanes, *sorted(lane.id for lane in idle if lane.edge in roads))
        turns = _yielding(site, lanes, gives_way)
        stages.append(stage.model_copy(update={"lanes": lanes, "permitted": turns}))
    return Scheme(stages)


def _yielding(site: Site, lanes: Lanes, gives_way: GivesWay) -> tuple[str, ...]:
    """Return the movements of some lanes that meet traffic, or that have none to be planned for."""
    green = {key: way for key, way in site.junction.movements.items() if way.entry.id in lanes}
    used = green.keys() & site.movements.keys()
    waits = {a for a, b in gives_way if {a, b} <= used and green[a].entry != green[b].entry}
    return tuple(key for key in green if key in waits or key not in used)


def _may_share_green(waiting: Movement, other: Movement) -> bool:
    """Let a turn give way to its own road and to the opposite one. Traffic ahead never waits."""
    same_road = waiting.entry.edge == other.entry.edge
    return same_road or (waiting.faces(other) and waiting.turn != "s")
