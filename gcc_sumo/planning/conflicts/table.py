"""The conflicts between a site's streams, as times that a timetable must keep."""

import dataclasses
import functools
import itertools
import math
import weakref
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import networkx as nx
import numpy as np

from gcc_sumo.model.junction import Floats, Movement
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.site import Site
from gcc_sumo.model.vehicles import SizeClass, size_classes
from gcc_sumo.planning.conflicts.separation import GONE_M, entry_lag_s, least_spacing_m
from gcc_sumo.planning.conflicts.sweep import SAMPLE_M, Sweep, Touch
from gcc_sumo.planning.conflicts.zones import Zone, find_zones
from gcc_sumo.planning.plan import Plan, Stream, Window
from sumo_kit.errors import InputError

Contacts = dict[tuple[int, int], Touch]


@dataclass(frozen=True, kw_only=True)
class Conflicts:
    """A site's streams, still without windows, and what keeps them apart. Lists run in step."""

    size_classes: tuple[SizeClass, ...]
    streams: tuple[Stream, ...]
    motions: tuple[Motion, ...]
    flows_veh_h: tuple[float, ...]
    zones: tuple[Zone, ...]
    lane_contacts: Contacts = field(repr=False)
    """Where each two streams of one lane can touch."""

    @functools.cached_property
    def lanes(self) -> dict[str, list[int]]:
        """The streams of each approach lane."""
        lanes: dict[str, list[int]] = {}
        for i, motion in enumerate(self.motions):
            lanes.setdefault(motion.movement.entry.id, []).append(i)
        return lanes

    @functools.cached_property
    def lane_numbers(self) -> np.ndarray:
        """The number of each stream's lane, in the order of the lanes' ids."""
        entries = [motion.movement.entry.id for motion in self.motions]
        return np.unique(entries, return_inverse=True)[1]

    def mean_headway_s(self, lane: str) -> float:
        """Return the mean time between entries of a queue on a lane, in random order."""
        members = self.lanes[lane]
        shares = np.array([self.flows_veh_h[i] for i in members]) / self.lane_flow_veh_h(lane)
        table = [[self.streams[j].headways_s[self.streams[i].id] for j in members] for i in members]
        return float(shares @ table @ shares)

    def lane_flow_veh_h(self, lane: str) -> float:
        """Return a lane's demand."""
        return sum(self.flows_veh_h[i] for i in self.lanes[lane])

    def graph(self, nodes: list[str]) -> nx.Graph:
        """Return the conflict graph, given the node (a lane, say) that each stream belongs to."""
        graph = nx.Graph()
        graph.add_nodes_from(nodes)
        graph.add_edges_from((nodes[zone.a], nodes[zone.b]) for zone in self.zones)
        return graph

    def stream_numbers(self) -> dict[tuple[str, str], int]:
        """Return the stream of each movement id and type id."""
        motions = enumerate(self.motions)
        return {(m.movement.id, kind): i for i, m in motions for kind in m.size.types}

    def with_flows(self, flows: Mapping[tuple[str, str], float]) -> "Conflicts":
        """Return the same streams under another demand, by movement id and type id."""
        numbers, totals = self.stream_numbers(), [0.0] * len(self.streams)
        for key, flow in flows.items():
            totals[numbers[key]] += flow
        return dataclasses.replace(self, flows_veh_h=tuple(totals))

    def plan(self, site: Site, cycle_s: float, windows: Sequence[Sequence[Window]]) -> Plan:
        """Return the plan that gives each stream some windows."""
        pairs = zip(self.streams, windows, strict=True)
        return Plan(
            junction=site.junction.id,
            profile=site.profile,
            cycle_s=cycle_s,
            size_classes=self.size_classes,
            streams=tuple(stream.changed(windows_s=tuple(own)) for stream, own in pairs),
        )


_SWEPT: weakref.WeakKeyDictionary[Site, Conflicts] = weakref.WeakKeyDictionary()


def find_conflicts(site: Site) -> Conflicts:
    """Sweep every size class along every movement on which it has demand, once for each site."""
    if site not in _SWEPT:
        _SWEPT[site] = _swept(site)
    return _SWEPT[site]


def _swept(site: Site) -> Conflicts:
    sizes, paths, flows = _streams(site)
    longest = max(size.length_m for size in sizes)
    sweeps = [Sweep(movement, size, longest) for movement, size in paths]
    contacts: Contacts = {}
    for a, b in itertools.combinations_with_replacement(range(len(paths)), 2):
        shared = _shared(paths[a][0], paths[b][0])
        at_a, at_b = np.hstack([sweeps[a].contacts(sweeps[b]), shared])
        if len(at_a):
            _refuse_narrow_lanes(paths[a], paths[b], at_a, at_b)
            contacts[a, b], contacts[b, a] = (at_a, at_b), (at_b, at_a)
    lanes = [movement.entry.id for movement, _ in paths]
    mates = [[k for k, other in enumerate(lanes) if other == lane] for lane in lanes]
    motions = [_motion(site.profile, *paths[i], i, mates[i], contacts) for i in range(len(paths))]
    spacings = [
        least_spacing_m(site.profile, m.size.length_m, (contacts[i, k] for k in mates[i]))
        for i, m in enumerate(motions)
    ]
    zones = find_zones(site, motions, spacings, contacts)
    graph = nx.Graph([(paths[zone.a][0].id, paths[zone.b][0].id) for zone in zones])
    groups = nx.greedy_color(graph, "DSATUR")
    streams = [
        Stream(
            movement=motion.movement.id,
            size_class=motion.size.name,
            group=groups.get(motion.movement.id, 0),
            speed_m_s=motion.speed_m_s,
            run_in_m=motion.run_in_m,
            spacing_m=spacing,
            headways_s={},
        )
        for motion, spacing in zip(motions, spacings, strict=True)
    ]
    lane_contacts = {(a, b): touch for (a, b), touch in contacts.items() if b in mates[a]}
    return Conflicts(
        size_classes=sizes,
        streams=with_headways(site.profile, streams, motions, lane_contacts),
        motions=tuple(motions),
        flows_veh_h=flows,
        zones=zones,
        lane_contacts=lane_contacts,
    )


def _shared(a: Movement, b: Movement) -> Floats:
    """Return both positions along the lanes that two paths share, even if drawn apart there."""
    rows = (
        np.add.outer([x.starts_m[lane.id] for x in (a, b)], np.arange(0, lane.length_m, SAMPLE_M))
        for lane in a.via
        if a is not b and lane.id in b.starts_m
    )
    return np.hstack([np.zeros((2, 0)), *rows])


def with_headways(
    profile: Profile, streams: Sequence[Stream], motions: Sequence[Motion], lane_contacts: Contacts
) -> tuple[Stream, ...]:
    """Return the streams with the headway that each needs behind every stream of its lane."""
    headways: list[dict[str, float]] = [{} for _ in streams]
    for (k, i), touch in lane_contacts.items():
        spacing = streams[k].spacing_m
        headways[i][streams[k].id] = entry_lag_s(profile, motions[k], motions[i], touch, spacing)
    return tuple(s.changed(headways_s=own) for s, own in zip(streams, headways, strict=True))


def _streams(
    site: Site,
) -> tuple[tuple[SizeClass, ...], list[tuple[Movement, SizeClass]], tuple[float, ...]]:
    shares = dict.fromkeys(site.types.values(), 0.0)
    total = sum(site.flows.values())
    for (_, kind), flow in site.flows.items():
        shares[site.types[kind]] += flow / total
    road_speed = max(max(m.entry.speed_m_s, m.exit.speed_m_s) for m in site.movements.values())
    sizes = size_classes(shares, site.profile, road_speed)
    number = {kind: k for k, size in enumerate(sizes) for kind in size.types}
    flows: dict[tuple[str, int], float] = defaultdict(float)
    for (movement, kind), flow in site.flows.items():
        flows[movement, number[kind]] += flow
    keys = sorted(flows)
    paths = [(site.movements[movement], sizes[k]) for movement, k in keys]
    return sizes, paths, tuple(flows[key] for key in keys)


def _refuse_narrow_lanes(
    first: tuple[Movement, SizeClass],
    second: tuple[Movement, SizeClass],
    at_a: Floats,
    at_b: Floats,
) -> None:
    (a, size_a), (b, size_b) = first, second
    past = np.minimum(at_a - a.length_m - size_a.length_m, at_b - b.length_m - size_b.length_m)
    for x, y, on_both in (
        (a.entry, b.entry, np.maximum(at_a, at_b) < -2),
        (a.exit, b.exit, past > 2),
    ):
        if x.id != y.id and on_both.any():
            raise InputError(
                f"lanes {x.id} and {y.id} are too close for {size_a.name} ({size_a.width_m:g} m "
                f"wide) beside {size_b.name} ({size_b.width_m:g} m), and no schedule at the "
                "junction can keep them apart. Widen the lanes or narrow the vehicles."
            )


def _motion(
    profile: Profile,
    movement: Movement,
    size: SizeClass,
    i: int,
    mates: list[int],
    contacts: Contacts,
) -> Motion:
    """Hold the crossing speed from wherever another path can reach this one."""
    reach = [-at.min() for (a, b), (at, _) in contacts.items() if a == i and b not in mates]
    reach += [
        -at[lead > GONE_M].min(initial=np.inf) for at, lead in (contacts[i, k] for k in mates)
    ]
    run_in = round(max([0.0, *(x + SAMPLE_M + profile.margin_m for x in reach)]), 2)
    speed = min(movement.crossing_speed_m_s(profile), math.floor(size.top_speed_m_s * 100) / 100)
    return Motion(movement, size, speed, run_in)
