"""Check a plan against a site, with none of the designer's logic.

The designer reduces each pair of streams to an interval of entry times. The checker instead drives
every stream through the junction numerically, and asks of each two bodies that touch whether the
windows let them be there at the same moment of the cycle.
"""

import itertools
from collections.abc import Iterator

import numpy as np
import shapely

from gcc_sumo.model.junction import Floats, Lane, Movement
from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Plan, Stream
from gcc_sumo.planning.rectangles import rectangles, touching
from sumo_kit.errors import InputError

_STEP_M = 0.25
_ALLOWANCE_S = 0.005  # for the checker's own integration error
_FAULTS_SHOWN = 4
_COMES_BACK_M = 50.0  # a leader so far on is near its own line only if its path loops


class PlanRefusedError(InputError):
    """The checker found a plan unsafe at a site."""


def refusal(site: Site, faults: list[str]) -> PlanRefusedError:
    """Return the error that lists a plan's first faults."""
    more = [f"and {len(faults) - _FAULTS_SHOWN} more"] * (len(faults) > _FAULTS_SHOWN)
    listed = "".join(f"\n  {fault}" for fault in faults[:_FAULTS_SHOWN] + more)
    return PlanRefusedError(f"the checker refuses the plan for {site.name}:{listed}")


def check_plan(plan: Plan, site: Site) -> list[str]:
    """Return every reason why a plan is unsafe at a site, under the site's profile."""
    if faults := plan_gaps(plan, site):
        return faults
    users: dict[str, list[str]] = {}
    for movement, kind in site.flows:
        for stream in plan.streams_for(movement, kind):
            users.setdefault(stream.id, []).append(kind)
    drives = [_Drive(plan, site, s, users[s.id]) for s in plan.streams if s.id in users]
    for drive in drives:
        faults += [*_limits(drive, site), *_holds(drive, site)]
    for a, b in itertools.combinations_with_replacement(drives, 2):
        if a.movement.entry.id != b.movement.entry.id:
            faults += _crossing(a, b, plan.cycle_s, site)
        else:
            faults += [*_following(a, b, site), *_following(b, a, site)]
    return list(dict.fromkeys(faults))


def plan_gaps(plan: Plan, site: Site) -> list[str]:
    """Return the reasons why a plan cannot be driven at a site at all."""
    strangers = {s.movement for s in plan.streams} - site.junction.movements.keys()
    gaps = [f"the junction has no movement {movement}" for movement in sorted(strangers)]
    for movement, kind in site.flows:
        if not plan.carries(movement, kind):
            gaps.append(f"{kind} on {movement} has demand but no window")
            continue
        for stream in plan.streams_for(movement, kind):
            gaps += _undrivable(plan, stream, site.movements[movement])
    return gaps


def _undrivable(plan: Plan, stream: Stream, movement: Movement) -> Iterator[str]:
    speed, reached = stream.speed_m_s, 0.0
    size = next(size for size in plan.size_classes if size.name == stream.size_class)
    if speed > min(movement.entry.speed_m_s, movement.exit.speed_m_s, size.top_speed_m_s):
        yield f"{stream.id} crosses at {speed:g} m/s, faster than it cruises"
    for hold in stream.holds:
        ramps = (speed**2 - hold.speed_m_s**2) / hold.rate_m_s2
        fits = reached <= hold.start_m < hold.end_m <= movement.length_m
        if not fits or not 0 <= ramps <= hold.end_m - hold.start_m + 1e-6:
            yield f"{stream.id}: the hold from {hold.start_m:g} m has no room to slow and recover"
        reached = hold.end_m


class _Drive:
    """A stream's passage: the time at each position, and the bodies near the junction."""

    def __init__(self, plan: Plan, site: Site, stream: Stream, type_ids: list[str]) -> None:
        self.stream, self.movement = stream, site.movements[stream.movement]
        self.size = next(size for size in plan.size_classes if size.name == stream.size_class)
        self._profile = site.profile
        self.types = [site.types[kind] for kind in type_ids]
        self.length_m = max(kind.length_m for kind in self.types)
        m, v = self.movement, stream.speed_m_s
        self._grid = np.arange(-m.entry.length_m, m.length_m + m.exit.length_m + 200, 0.05)
        braked = (-stream.run_in_m - self._grid).clip(0) * self.size.braking_m_s2
        gained = (self._grid - m.length_m).clip(0) * self.size.acceleration_m_s2
        limit = np.where(self._grid < 0, m.entry.speed_m_s, m.exit.speed_m_s)
        speeds = np.sqrt(v**2 + 2 * (braked + gained)).clip(
            max=limit.clip(max=self.size.top_speed_m_s)
        )
        for hold in stream.holds:
            inside = np.minimum(self._grid - hold.start_m, hold.end_m - self._grid)
            slowed = np.sqrt((v**2 - 2 * hold.rate_m_s2 * inside).clip(hold.speed_m_s**2))
            speeds = np.where(inside > 0, slowed, speeds)
        clock = np.r_[0, (0.1 / (speeds[1:] + speeds[:-1])).cumsum()]
        self._clock = clock - np.interp(0, self._grid, clock)

        longest = max(kind.length_m for kind in site.types.values())
        tips = np.arange(-longest - 1, m.length_m + self.length_m + longest, _STEP_M)
        width = max(kind.width_m for kind in self.types)
        lengths = sorted({min(kind.length_m for kind in self.types), self.length_m})
        self.tips = np.tile(tips, len(lengths))
        self.bodies = np.concatenate(
            [rectangles(m.points(tips), m.points(tips - x), x, width) for x in lengths]
        )

    def time(self, positions: Floats | float) -> Floats:
        return np.asarray(np.interp(positions, self._grid, self._clock))

    def soonest(self, positions: Floats) -> Floats:
        """Return when a vehicle that is ahead of its path can be at each position."""
        return self.time(positions - self._profile.margin_m)

    def latest(self, positions: Floats) -> Floats:
        """Return when one that is late, and behind its path, is sure to be there."""
        return self.time(positions + self._profile.margin_m) + self._profile.margin_s

    def touching(self, other: "_Drive") -> tuple[Floats, Floats]:
        mine, theirs = touching(self.bodies, other.bodies).nonzero()
        return self.tips[mine], other.tips[theirs]


def _limits(drive: _Drive, site: Site) -> Iterator[str]:
    stream, size, profile = drive.stream, drive.size, site.profile
    cruise = min(drive.movement.entry.speed_m_s, size.top_speed_m_s)
    stop_and_go = cruise**2 / size.braking_m_s2 + stream.speed_m_s**2 / size.acceleration_m_s2
    checks = [
        ("crossing speed", stream.speed_m_s, drive.movement.crossing_speed_m_s(profile)),
        ("acceleration", size.acceleration_m_s2, profile.acceleration_m_s2),
        ("braking", size.braking_m_s2, profile.braking_m_s2),
        (
            "road to stop and start",
            stop_and_go / 2 + stream.run_in_m,
            drive.movement.entry.length_m,
        ),
        ("length and least gap", drive.length_m + profile.least_gap_m, stream.spacing_m),
    ]
    for kind in drive.types:
        checks += [
            (f"length of {kind.id}", kind.length_m, size.length_m),
            (f"acceleration of {kind.id}", size.acceleration_m_s2, kind.acceleration_m_s2),
            (f"braking of {kind.id}", size.braking_m_s2, kind.braking_m_s2),
            (f"top speed of {kind.id}", size.top_speed_m_s, kind.top_speed_m_s),
        ]
    for what, value, limit in checks:
        if value > limit + 1e-3:
            yield f"{stream.id}: {what} is {value:g}, above the {limit:g} allowed"


def _holds(drive: _Drive, site: Site) -> Iterator[str]:
    """Check that holds keep the rates, and lie clear of the points where headways count."""
    if not drive.stream.holds:
        return
    own, size = drive.movement, drive.size
    others = (m for m in site.junction.movements.values() if m.entry.id != own.entry.id)
    points = np.concatenate([[0.0], *(_meetings(own, other)[0] for other in others)])
    for hold in drive.stream.holds:
        name = f"{drive.stream.id}: the hold from {hold.start_m:g} m"
        if hold.rate_m_s2 > min(size.acceleration_m_s2, size.braking_m_s2):
            yield f"{name} changes speed at {hold.rate_m_s2:g} m/s2, more than is allowed"
        if np.any((points > hold.start_m - drive.length_m) & (points < hold.end_m)):
            yield f"{name} slows a vehicle on a conflict point"


def _lead_s(leader: _Drive, ahead: Floats, follower: _Drive, at: Floats, site: Site) -> float:
    """Return the lead at entry that keeps headway and gap where the two share a lane."""
    tail = ahead + leader.length_m
    timed = np.ones(len(tail), dtype=bool)  # in a hold, only the gap counts
    for hold in leader.stream.holds:
        timed &= (tail <= hold.start_m) | (ahead >= hold.end_m)
    clear = np.maximum(
        leader.latest(tail) + timed * site.profile.following_headway_s,
        leader.latest(tail + site.profile.least_gap_m),
    )
    return float(np.max(clear - follower.soonest(at)))


def _shared_leads_s(leader: _Drive, follower: _Drive, site: Site) -> Iterator[float]:
    """Yield the lead that is needed on each lane that both take, inside and on the exit."""
    one, two = leader.movement, follower.movement
    starts = [(x, at, two.starts_m[x.id]) for at, x in _pieces(one) if x.id in two.starts_m]
    starts.sort(key=lambda own: own[0].id)
    starts += [(one.exit, one.length_m, two.length_m)] * (one.exit.id == two.exit.id)
    for lane, ahead_m, at_m in starts:
        along = np.arange(0, lane.length_m, _STEP_M)
        yield _lead_s(leader, ahead_m + along, follower, at_m + along, site)


def _following(leader: _Drive, follower: _Drive, site: Site) -> Iterator[str]:
    """Check that a vehicle never runs into, or is blocked by, one from its own lane (Lemma 5)."""
    ahead, at = leader.touching(follower)
    needed = max(
        _lead_s(leader, np.zeros(1), follower, np.zeros(1), site),
        *_shared_leads_s(leader, follower, site),
        float(np.max(leader.latest(ahead) - follower.soonest(at))),
    )
    given = follower.stream.headways_s.get(leader.stream.id, 0.0)
    if given < needed - _ALLOWANCE_S:
        yield f"{follower.stream.id} follows {leader.stream.id} by {given:g} s, not {needed:.2f} s"
    may_wait = at <= np.where(ahead > _COMES_BACK_M, -follower.stream.run_in_m, 0)
    if np.any(may_wait & (ahead - at >= leader.stream.spacing_m)):
        yield f"{leader.stream.id}: its tail swings further back than spacing_m"


def _crossing(a: _Drive, b: _Drive, cycle_s: float, site: Site) -> Iterator[str]:
    """Check two streams from different lanes."""

    def can_meet(a_from: Floats, a_until: Floats, b_from: Floats, b_until: Floats) -> bool:
        """Tell whether two spans of time, each counted from its vehicle's entry, can overlap."""
        for (a0, a1), (b0, b1) in itertools.product(a.stream.windows_s, b.stream.windows_s):
            first = np.ceil((a0 + a_from - b1 - b_until + _ALLOWANCE_S) / cycle_s)
            if np.any(b0 + b_from + first * cycle_s < a1 + a_until - _ALLOWANCE_S):
                return True
        return False

    pair = f"{a.stream.id} and {b.stream.id}"
    at_a, at_b = a.touching(b)
    for drive, at in ((a, at_a), (b, at_b)):
        if np.any(at - site.profile.margin_m < -drive.stream.run_in_m):
            yield f"{pair} can touch while {drive.stream.id} still waits on its approach"
    wider = 2 * _ALLOWANCE_S
    span_a = (a.soonest(at_a) - wider, a.latest(at_a) + wider)
    if can_meet(*span_a, b.soonest(at_b) - wider, b.latest(at_b) + wider):
        yield f"{pair} can collide"
    on_a, on_b = _meetings(a.movement, b.movement)
    headway = site.profile.crossing_headway_s
    clear_a, clear_b = a.latest(on_a + a.length_m) + headway, b.latest(on_b + b.length_m) + headway
    if can_meet(a.soonest(on_a), clear_a, b.soonest(on_b), clear_b):
        yield f"{pair} can cross less than {headway:g} s apart"
    zero = np.zeros(1)
    leads = zip(_shared_leads_s(a, b, site), _shared_leads_s(b, a, site), strict=True)
    for a_leads_s, b_leads_s in leads:
        if can_meet(zero, zero + a_leads_s, zero, zero + b_leads_s):
            where = "their exit lane" if a.movement.exit.id == b.movement.exit.id else "a lane"
            yield f"{pair} can come too close on {where}"


def _meetings(a: Movement, b: Movement) -> tuple[Floats, Floats]:
    """Return both movements' positions wherever their centre lines cross or merge."""
    found = [(a.length_m, b.length_m)] if a.exit.id == b.exit.id else []
    found += [(at_m, b.starts_m[key]) for key, at_m in a.starts_m.items() if key in b.starts_m]
    own, other = (
        [(at, x, shapely.LineString(x.shape)) for at, x in _pieces(m) if x.id not in n.starts_m]
        for m, n in ((a, b), (b, a))
    )
    for (start_a, lane_a, line_a), (start_b, lane_b, line_b) in itertools.product(own, other):
        found += [
            (
                start_a + line_a.project(point, normalized=True) * lane_a.length_m,
                start_b + line_b.project(point, normalized=True) * lane_b.length_m,
            )
            for point in shapely.points(shapely.get_coordinates(line_a & line_b))
        ]
    found = [(x, y) for x, y in found if a.lane_before(x) != b.lane_before(y)]
    on_a, on_b = np.reshape(found, (-1, 2)).T
    return on_a, on_b


def _pieces(movement: Movement) -> Iterator[tuple[float, Lane]]:
    return zip(movement.starts_m.values(), movement.via, strict=True)
