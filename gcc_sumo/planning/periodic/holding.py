"""Where a movement has room for holds, and what holds do to a site's conflicts."""

import dataclasses
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from gcc_sumo.model.holds import Hold, hold_of, longest_hold_s
from gcc_sumo.model.junction import conflict_points
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.separation import GAP_MARGIN_M
from gcc_sumo.planning.conflicts.sweep import SAMPLE_M
from gcc_sumo.planning.conflicts.table import Conflicts, with_headways

_SHORTEST_ROOM_M = 2.0
_SLOWEST_M_S = 1.0


@dataclass(frozen=True, kw_only=True)
class HoldStretch:
    """A stretch of a stream's path on which it can meet no other movement."""

    start_m: float
    end_m: float
    speed_m_s: float
    least_m_s: float
    """Below this speed a platoon loses its gap (v_min)."""
    rate_m_s2: float

    @property
    def longest_s(self) -> float:
        """The longest hold that can be driven here."""
        length = self.end_m - self.start_m
        return longest_hold_s(length, self.speed_m_s, self.least_m_s, self.rate_m_s2)

    def hold(self, seconds: float) -> Hold:
        """Return the hold that loses `seconds` here."""
        seconds = min(seconds, self.longest_s)  # a solver may exceed it by a rounding error
        return hold_of(seconds, self.start_m, self.end_m, self.speed_m_s, self.rate_m_s2)


def find_hold_stretches(
    site: Site, conflicts: Conflicts, least_headway_s: float = 0
) -> list[list[HoldStretch]]:
    """Return each stream's rooms, in order. The size classes of a movement share their stretches.

    Vehicles known to enter at least `least_headway_s` apart may slow down further than a platoon.
    """
    points = conflict_points(site.junction.movements.values())
    movement_of = [stream.movement for stream in conflicts.streams]
    taken = defaultdict(list)
    for zone in conflicts.zones:
        taken[movement_of[zone.a]].append(zone.span_a_m)
        taken[movement_of[zone.b]].append(zone.span_b_m)
    for (a, b), (at, _) in conflicts.lane_contacts.items():
        if movement_of[a] != movement_of[b]:
            taken[movement_of[a]].append((float(at.min()), float(at.max())))
    for key, motion in zip(movement_of, conflicts.motions, strict=True):
        taken[key] += [(p[key], p[key] + motion.size.length_m) for p in points if key in p]
    rooms: list[list[HoldStretch]] = []
    for key, motion in zip(movement_of, conflicts.motions, strict=True):
        mates = [k for k, other in enumerate(movement_of) if other == key]
        sizes = [conflicts.motions[k].size for k in mates]
        rooms.append([])
        reached = 0.0
        for start, end in sorted(taken[key]):
            if start - reached >= _SHORTEST_ROOM_M:
                span = (reached + SAMPLE_M, start - SAMPLE_M)
                room = HoldStretch(
                    start_m=round(span[0], 3),
                    end_m=round(span[1], 3),
                    speed_m_s=motion.speed_m_s,
                    least_m_s=_least_speed_m_s(conflicts, mates, span, least_headway_s),
                    rate_m_s2=min(min(s.acceleration_m_s2, s.braking_m_s2) for s in sizes),
                )
                rooms[-1].append(room)
            reached = max(reached, end)
    return rooms


def _least_speed_m_s(
    conflicts: Conflicts, mates: list[int], span: tuple[float, float], least_headway_s: float
) -> float:
    least = _SLOWEST_M_S
    for leader in mates:
        first = conflicts.streams[leader]
        for follower in mates:
            ahead, at = conflicts.lane_contacts[leader, follower]
            bodies = (ahead - at)[(ahead >= span[0]) & (at <= span[1])].max(initial=0) + SAMPLE_M
            headway = max(conflicts.streams[follower].headways_s[first.id], least_headway_s)
            least = max(least, max(first.spacing_m + GAP_MARGIN_M, float(bodies)) / headway)
    return least


def with_holds(
    conflicts: Conflicts, profile: Profile, variants: Sequence[tuple[int, tuple[Hold, ...]]]
) -> Conflicts:
    """Return the conflicts of new streams, each given as an old one's index and holds in its rooms.

    A hold lies outside every zone, so it only moves the forbidden times of the zones after it.
    """
    copies: dict[int, list[int]] = defaultdict(list)
    streams, motions = [], []
    for new, (old, holds) in enumerate(variants):
        changes = {"holds": holds, "variant": len(copies[old])}
        streams.append(conflicts.streams[old].changed(**changes))
        motions.append(dataclasses.replace(conflicts.motions[old], holds=holds))
        copies[old].append(new)

    def lost_s(stream: int, before_m: float) -> float:
        motion = motions[stream]
        return sum(h.seconds(motion.speed_m_s) for h in motion.holds if h.end_m <= before_m)

    zones = []
    for zone in conflicts.zones:
        for a, b in ((a, b) for a in copies[zone.a] for b in copies[zone.b]):
            shift = lost_s(a, zone.span_a_m[0]) - lost_s(b, zone.span_b_m[0])
            times = {"low_s": zone.low_s + shift, "high_s": zone.high_s + shift}
            zones.append(dataclasses.replace(zone, a=a, b=b, **times))  # type: ignore[arg-type]
    contacts = {
        (a, b): touch
        for (i, j), touch in conflicts.lane_contacts.items()
        for a in copies[i]
        for b in copies[j]
    }
    counts = Counter(old for old, _ in variants)
    return dataclasses.replace(
        conflicts,
        streams=with_headways(profile, streams, motions, contacts),
        motions=tuple(motions),
        flows_veh_h=tuple(conflicts.flows_veh_h[old] / counts[old] for old, _ in variants),
        zones=tuple(zones),
        lane_contacts=contacts,
    )
