"""A region's ranked table of claims, and the arrays that those of all regions share."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.profile import Profile
from gcc_sumo.planning.online import booking
from gcc_sumo.planning.online.arrays import (
    CLAIM,
    COURSE,
    COURSE_SPEED,
    EXPECTED,
    MOST_LIMITS,
    MOST_WAITS,
    PERSON,
    WAIT,
    WAITING,
    Array,
)
from gcc_sumo.planning.online.invariant import limit_m
from gcc_sumo.planning.online.places import Places
from gcc_sumo.planning.trajectories.trajectory import Trajectory

HORIZON_S = 120.0
"""No claim is granted that would not be through by then."""

_NO_WINDOWS = np.zeros((0, 2))


@dataclass(eq=False, slots=True)
class Claim:
    """One row of the arrays, which is `state`. A crosswalk's `body` is its lane."""

    name: str
    row: int
    state: Any
    body: Any = None

    def limit_speeds(self, limits: Sequence[tuple[float, float]]) -> None:
        """Set the start and the speed limit of each stretch ahead."""
        count = self.state["limit_count"] = min(len(limits), MOST_LIMITS)
        self.state["limits"][:count] = limits[:count]


class Claims:
    """The claims of a whole network, so that one compiled pass gives every speed."""

    def __init__(self, profile: Profile, step_s: float) -> None:
        self.profile, self.step_s, self.places = profile, step_s, Places(profile)
        self.step, self.old_share = 0, 0.0
        """The time in steps, and the old speed's share in a move: a half if SUMO is ballistic."""
        self.rows: Array = np.zeros(0, CLAIM)
        self.waits: Array = np.zeros((0, MOST_WAITS), WAIT)
        self.tracks: Floats = np.zeros((0, 4, math.ceil(HORIZON_S / step_s)))
        self._claims: dict[int, Claim] = {}
        self._free: list[int] = []
        self._blank: Array = np.zeros(1, CLAIM)[0]
        for key in ("stop_m", "leader_m", "hold_m", "line_s", "driven_until_m"):
            self._blank[key] = math.inf
        self._blank["sent_m_s"], self._blank["jerk_m_s3"] = -1, profile.jerk_m_s3

    def add(self, name: str) -> Claim:
        """Return a new claim, which is waiting."""
        if not self._free:
            count, more = len(self.rows), max(len(self.rows), 32)
            for key in ("rows", "waits", "tracks"):
                old = getattr(self, key)
                setattr(self, key, np.zeros((count + more, *old.shape[1:]), old.dtype))
                getattr(self, key)[:count] = old
            self._free = list(range(count + more - 1, count - 1, -1))
            for claim in self._claims.values():
                claim.state = self.rows[claim.row]
        self.rows[row := self._free.pop()] = self._blank
        claim = self._claims[row] = Claim(name, row, self.rows[row])
        return claim

    def remove(self, claim: Claim) -> None:
        """Free the row of a claim that is in no table."""
        self._free.append(self._claims.pop(claim.row).row)

    def course(self, claim: Claim) -> Trajectory:
        """Return what a granted claim is expected to drive."""
        count, tracks = claim.state["count"], self.tracks[claim.row]
        positions, speeds = (tracks[kind, :count].copy() for kind in (EXPECTED, COURSE_SPEED))
        return Trajectory(claim.state["start"] * self.step_s, self.step_s, positions, speeds)

    def steer_along(self, claim: Claim, driven: Trajectory) -> None:
        """Have an imperfect vehicle drive what it makes of its course."""
        count, tracks = claim.state["count"], self.tracks[claim.row]
        tracks[COURSE, :count] = driven.positions[:count]
        tracks[COURSE_SPEED, :count] = driven.speeds[:count]

    @property
    def arrays(self) -> tuple[Array, Array, Floats, Array, Floats]:
        """What most compiled passes take first."""
        return self.rows, self.waits, self.tracks, self.places.rules, self.places.curves


class ClaimTable:
    """The claims on one region. Each has a rank at every place that it shares with another."""

    def __init__(self, claims: Claims) -> None:
        self._claims, self._places = claims, claims.places
        self.granted: list[Claim] = []
        self.people: list[Claim] = []
        """Those whom we do not steer. Theirs are open claims, which take no granting."""

    def grant(
        self,
        claim: Claim,
        not_before_s: float = -math.inf,
        windows_s: Floats = _NO_WINDOWS,
        cycle_s: float = 1.0,
    ) -> bool:
        """Give a claim the first clear time, in any windows given. Tell whether there was one."""
        claims, places = self._claims, self._meetings(claim, (*self.granted, *self.people))
        self.granted.append(claim)
        where = (self._rows(), claim.row, places, claims.step, claims.step_s, claims.old_share)
        when = (claims.profile.following_headway_s, not_before_s, windows_s, cycle_s)
        if not (is_granted := bool(booking.book(*claims.arrays, *where, *when))):
            self.withdraw(claim)
        return is_granted

    def insert(self, claim: Claim) -> None:
        """Grant the claim of a vehicle that is in the way already, or cannot keep out of it."""
        claims, places = self._claims, self._meetings(claim, self.granted)
        self.granted.append(claim)
        where = (self._rows(), claim.row, places, claims.step, claims.step_s, claims.old_share)
        booking.insert(*claims.arrays, *where)
        self.retime()

    def withdraw(self, claim: Claim) -> None:
        """Take a claim out of the table."""
        (self.people if claim.state["state"] == PERSON else self.granted).remove(claim)
        booking.withdraw(self._claims.rows, self._claims.waits, self._rows(), claim.row)
        claim.state["state"] = WAITING

    def regrant(self, order: Sequence[Claim], is_better: Callable[[], bool]) -> bool:
        """Grant some claims anew, in order. Unless all are, and for the better, nothing changes."""
        claims, granted, rows = self._claims, self.granted.copy(), self._rows()
        states, waits = claims.rows[rows], claims.waits[rows]
        ends = {x.row: max(x.state["count"], x.state["promised_count"]) for x in order}
        tracks = {row: claims.tracks[row, :, :end].copy() for row, end in ends.items()}
        for claim in order:
            self.withdraw(claim)
        if all(map(self.grant, order)) and is_better():
            return True
        self.granted, claims.rows[rows], claims.waits[rows] = granted, states, waits
        for row, end in ends.items():
            claims.tracks[row, :, :end] = tracks[row]
        return False

    def retime(self) -> None:
        """Bring the courses up to date with those who are late."""
        claims, following_s = self._claims, self._claims.profile.following_headway_s
        self.granted.sort(key=lambda claim: claim.state["line_s"])
        clock = (claims.step, claims.step_s, claims.old_share)
        booking.retime(*claims.arrays, self._rows(), *clock, following_s)

    def gets_out(self, claim: Claim) -> bool:
        """Tell whether a granted claim is expected to leave the region, or to reach its stop."""
        own = claim.state
        end_m = self._claims.tracks[claim.row, EXPECTED, own["count"] - 1]
        return bool(end_m > min(own["clear_m"], own["stop_m"] - 1))

    def add_person(self, claim: Claim) -> None:
        """Enter an open claim."""
        claim.state["state"] = PERSON
        self.people.append(claim)

    def predict(self, person: Claim, green_in_s: float) -> None:
        """Note when a person has green, which is 0 once nothing holds them."""
        claims, person.state["green_s"] = self._claims, green_in_s
        booking.predict(claims.rows, claims.tracks, person.row, claims.step, claims.step_s)

    def troubles(self, claim: Claim, people: Iterable[Claim]) -> bool:
        """Tell whether a granted claim would hold up some people, or follows one to a red.

        From now on it waits for any who can no longer stop for it.
        """
        claims, places = self._claims, self._meetings(claim, people)
        clock = (claims.step, claims.step_s, claims.old_share)
        return bool(len(places) and booking.heed_people(*claims.arrays, claim.row, places, *clock))

    def sweeps(self, claim: Claim, other: Claim, at_m: float) -> bool:
        """Tell whether a claim's path ahead touches another's, up to a position of that one."""
        places = self._places.between(claim.body, other.body)  # first, as it may move the rules
        rules, curves, own_m = self._places.rules, self._places.curves, claim.state["position_m"]
        for first, second in places:
            curve, other_m = rules[first]["curves"][0], other.state["position_m"]
            if curves[curve + 2]:  # they come along one lane
                is_touched = other_m > own_m
            else:
                is_touched = limit_m(curves, rules[second]["curves"][0], other_m) < math.inf
                is_touched = is_touched and limit_m(curves, curve, own_m) < at_m
            if is_touched:
                return True
        return False

    def limit_m(self, first: Claim, at_m: float, second: Claim) -> float:
        """Return how far a claimant may go behind another that is at some position."""
        places = self._places.between(first.body, second.body)
        rules, curves = self._places.rules, self._places.curves
        limits_m = (limit_m(curves, rules[rule]["curves"][0], at_m) for rule, _ in places)
        return min(limits_m, default=math.inf)

    def _rows(self) -> Array:
        return np.array([claim.row for claim in self.granted], np.int64)

    def _meetings(self, claim: Claim, others: Iterable[Claim]) -> Array:
        between, body, name = self._places.between, claim.body, claim.name
        found = [
            (x.row, *place) for x in others if x.name != name for place in between(x.body, body)
        ]
        return np.array(found, np.int64).reshape(-1, 3)
