"""Ask the table for the times that a schedule wants. Nothing here bears on safety."""

import math
from collections.abc import Sequence

import numpy as np

from gcc_sumo.engines.common.audit.passage import Promise
from gcc_sumo.engines.in_place.traffic import Traffic, Visit
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.vehicles import envelope
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.online.driving import line_speed_m_s, soonest_s
from gcc_sumo.planning.online.ordering import Ordering, Request
from gcc_sumo.planning.online.schedule import Bodies, plan_stretches
from gcc_sumo.planning.online.table import Claims, ClaimTable
from gcc_sumo.planning.plan import Stream
from gcc_sumo.planning.reservations.base import MOST_POSTPONED_S, Reservations
from gcc_sumo.planning.slots import in_window_s
from gcc_sumo.planning.trajectories.tracking import as_driven

_SPEED_SHARE = 0.85  # of a plan's speed at the line, which keeps a vehicle on that plan
_LATER_S, _IDLE_WITHIN_S = 0.5, 4.0
_WORTH_S, _WINDOWS_TRIED = 0.2, 4
_ROUNDING_M = 1e-6  # where a course stands, its time is that of arriving
_TOO_FAST_M = 1.0
_RUN_UP_SHARE = 0.4  # of the approach lane, at most: the rest is for the queue


class Slots:
    """Grants claims in a plan's windows or at the first clear time, and reorders them by a rule."""

    def __init__(
        self,
        zone: ControlZone,
        schedule: Schedule,
        claims: Claims,
        table: ClaimTable,
        bodies: Bodies,
        traffic: Traffic,
    ) -> None:
        self._site, self._claims, self._table = zone.site, claims, table
        self._bodies, self._traffic, self._ordering = bodies, traffic, None
        if isinstance(schedule, Reservations) and schedule.reorders:
            self._ordering = Ordering(claims, schedule)
        self.reorders = self._ordering is not None
        self.promises: dict[str, Promise] = {}
        """The slots of those who have yet to enter, for the audit to check."""
        self._first_s: dict[Visit, float] = {}
        """When each could have been at the line alone, as of when it was first seen."""
        self._offered_s: dict[Visit, float] = {}
        self._streams: dict[Visit, Stream] = {}
        self._versions: dict[Visit, int] = {}

    def grant(self, now_s: float, visit: Visit) -> bool:
        """Find a vehicle a slot, and tell whether there was one."""
        claim, plan = visit.claim, self._bodies.plan
        self._streams.pop(visit, None)
        self._set_braking(visit)
        self.limit_speeds(visit)
        self._first_s.setdefault(visit, min(visit.asked_s, now_s) + soonest_s(claim.state))
        stream = self._bodies.stream_of(claim.body) if plan and not self._table.people else None
        if not (plan and stream and self._in_window(now_s, visit, stream, plan.cycle_s)):
            if self._streams.pop(visit, None):
                self.limit_speeds(visit)
            if not self._table.grant(claim):
                return False
        self._promise(now_s, visit)
        return True

    def insert(self, now_s: float, visit: Visit) -> None:
        """Give a slot to a vehicle that is in the way already. It is promised no time."""
        self._streams.pop(visit, None)
        self._set_braking(visit)
        self.limit_speeds(visit)
        self._table.insert(visit.claim)
        visit.line_s, way = math.inf, visit.claim.body.way
        self.promises[visit.name] = Promise(
            way.id, now_s, lambda at: np.full_like(at, now_s), now_s
        )

    def limit_speeds(self, visit: Visit) -> None:
        """Give a claim its speed limits, and the run-up that it needs to reach them."""
        claim, stream = visit.claim, self._streams.get(visit)
        way, own = claim.body.way, claim.state
        self._traffic.limit_speeds(visit, claim, plan_stretches(stream, way) if stream else ())
        run_up_m = line_speed_m_s(own) ** 2 / (2 * own["gain_m_s2"])
        if stream:
            run_up_m += stream.run_in_m + 1
        else:
            run_up_m = min(run_up_m, _RUN_UP_SHARE * way.entry.length_m)
        own["launch_m"] = min(-run_up_m, self._bodies.hold_m(way.entry.id))
        own["roll_from_m"] = visit.kind.length_m - way.entry.length_m

    def reorder(self, now_s: float, granted: Sequence[Visit], movable: Sequence[Visit]) -> None:
        """Grant those who can still wait their slots again, if the rule has a better order."""
        assert self._ordering
        movable = sorted(movable, key=_line_s)
        requests = [
            Request(
                x.claim,
                _line_s(x),
                now_s + soonest_s(x.claim.state),
                self._offered_s.get(x, now_s) + MOST_POSTPONED_S,
            )
            for x in movable
        ]
        if len(movable) < 2 or all(x.line_s < x.earliest_s + _LATER_S for x in requests):
            return
        fixed = [Request(x.claim, _line_s(x)) for x in granted if x not in movable]
        if not (order := self._ordering.suggest(fixed, requests)):
            return
        first = next(k for k, place in enumerate(order) if k != place)
        changed = [(movable[k], requests[k]) for k in order[first:]]

        def is_better() -> bool:
            saved_s = sum(old.line_s - _line_s(visit) for visit, old in changed)
            in_time = (_line_s(visit) <= max(old.latest_s, old.line_s) for visit, old in changed)
            return saved_s > _WORTH_S and all(in_time)

        if self._table.regrant([visit.claim for visit, _ in changed], is_better):
            for visit, _ in changed:
                self._promise(now_s, visit)

    def stray(self, granted: Sequence[Visit]) -> None:
        """Have imperfect vehicles drive what they make of any new course."""
        for visit in granted if self._site.profile.is_imperfect else ():
            claim = visit.claim
            if self._versions.get(visit) != (version := claim.state["version"]):
                self._versions[visit], course = version, self._claims.course(claim)
                who = (self._site.profile, self._site.seed, visit.name)
                motion = Motion(claim.body.way, envelope([visit.kind], self._site.profile), 1.0)
                self._claims.steer_along(claim, as_driven(course, motion, *who, on_road=True))

    def forget(self, visit: Visit) -> None:
        """Drop what is kept about a vehicle."""
        for table in (self._first_s, self._offered_s, self._streams, self._versions):
            table.pop(visit, None)

    def _set_braking(self, visit: Visit) -> None:
        """Plan with the profile's braking, or a vehicle's own if it has come too fast for that."""
        own, rate_m_s2 = (
            visit.claim.state,
            min(visit.kind.braking_m_s2, self._site.profile.braking_m_s2),
        )
        is_fast = visit.stopping_place_m(rate_m_s2) > _TOO_FAST_M
        own["braking_m_s2"] = visit.kind.braking_m_s2 if is_fast else rate_m_s2

    def _in_window(self, now_s: float, visit: Visit, stream: Stream, cycle_s: float) -> bool:
        """Grant a slot of the plan, unless the vehicle is too near to make it at the plan's speed.

        One that was held up past its window need not wait for the next, if the region is idle or
        it can go straight after its platoon.
        """
        claim, table = visit.claim, self._table
        self._streams[visit] = stream
        self.limit_speeds(visit)
        ahead = ((x.line_s, own.id) for x, own in self._streams.items() if x.is_granted)
        after_s = (at_s + stream.headways_s.get(key, -math.inf) for at_s, key in ahead)
        not_before_s = max(after_s, default=-math.inf)
        for _ in range(_WINDOWS_TRIED):  # a slow turner ahead can spoil a window
            if not table.grant(claim, not_before_s, np.array(stream.windows_s), cycle_s):
                return False
            course, line_s = self._claims.course(claim), _line_s(visit)
            speed_m_s = np.interp(line_s, course.times_s, course.speeds)
            if speed_m_s >= _SPEED_SHARE * line_speed_m_s(claim.state):
                break
            table.withdraw(claim)
            if visit.stopping_place_m(claim.state["braking_m_s2"]) > claim.state["launch_m"]:
                return False
            not_before_s = line_s + _LATER_S
        else:
            return False
        longest_s = max(end - start for start, end in stream.windows_s)
        if line_s > in_window_s(stream, cycle_s, self._first_s[visit]) + longest_s + _LATER_S:
            platoon = (x for x in table.granted if x.body.way is claim.body.way)
            ahead_s = [x.state["line_s"] for x in platoon if x is not claim]
            free_s = max([now_s + soonest_s(claim.state), *ahead_s])
            last_s = min(free_s + _IDLE_WITHIN_S, line_s - _LATER_S)
            if table.regrant([claim], lambda: _line_s(visit) < last_s):
                table.withdraw(claim)
                return False
        return True

    def _promise(self, now_s: float, visit: Visit) -> None:
        visit.line_s, way = _line_s(visit), visit.claim.body.way
        self._offered_s.setdefault(visit, visit.line_s)
        course = self._claims.course(visit.claim)
        on_plan = visit in self._streams
        self.promises[visit.name] = Promise(
            way.id, visit.line_s, lambda at: course.time_at(at - _ROUNDING_M), now_s, on_plan
        )
        self.stray([visit])


def _line_s(visit: Visit) -> float:
    return float(visit.claim.state["line_s"])
