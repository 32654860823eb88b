"""Vehicles of any size on any movement, whose conflicts are worked out when first needed."""

from functools import cached_property

import shapely

from gcc_sumo.model.junction import Floats, conflict_points
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.profile import Profile
from gcc_sumo.planning.conflicts.separation import (
    Separation,
    least_spacing_m,
    places_of,
    separation,
)
from gcc_sumo.planning.conflicts.sweep import Bends, Sweep, Touch

PAST_EXIT_M = 30.0
"""A trajectory in place ends when the tail is this far along the exit."""

_SWEPT_AROUND_M = 12.0
_FOLLOWED_M = PAST_EXIT_M - 5

Meeting = tuple[Separation, Separation]
"""One place where two vehicles can touch: the rule if one goes first, and if the other does."""


class Body:
    """A size of vehicle on a movement."""

    def __init__(self, motion: Motion, profile: Profile, bends: Bends | None = None) -> None:
        self.motion, self._profile = motion, profile
        self.movement, self.size = motion.movement, motion.size
        self.clear_m = self.movement.length_m + self.size.length_m
        """The tip's position when the tail leaves the junction."""
        self._sweep = Sweep(self.movement, self.size, _SWEPT_AROUND_M, bends)
        self._meetings: dict[Body, list[Meeting]] = {}
        self._spacings_m: dict[Body, float] = {}
        self._bend_gaps_m: dict[Body, float] = {}

    @cached_property
    def area(self) -> shapely.Geometry:
        """The ground that the body covers while any of it is in the junction."""
        return self._sweep.area(0, self.clear_m)

    def positions_in(self, area: shapely.Geometry) -> Floats:
        """Return the positions at which the body is on some ground in the junction."""
        at = self._sweep.positions_in(area)
        return at[at <= self.clear_m]

    def meetings(self, other: "Body") -> list[Meeting]:
        """Return each place where the two can touch, with this body going first in the first."""
        if other not in self._meetings:
            found = [
                (self._ahead_of(other, (a, b)), other._ahead_of(self, (b, a)))
                for a, b in places_of(self._sweep.contacts(other._sweep))
            ]
            other._meetings[self] = [(theirs, mine) for mine, theirs in found]
            self._meetings[other] = found
        return self._meetings[other]

    def spacing_m(self, follower: "Body") -> float:
        """Return how far behind this tip another stays, on a lane that leads to the junction."""
        self.meetings(follower)
        return self._spacings_m.get(follower, self.size.length_m + self._profile.least_gap_m)

    def bend_gap_m(self, follower: "Body") -> float:
        """Return the gap at which another on the same movement can stand behind this anywhere."""
        self.meetings(follower)
        return self._bend_gaps_m.get(follower, 0.0)

    def _ahead_of(self, second: "Body", touch: Touch) -> Separation:
        in_line = self.movement.entry.id == second.movement.entry.id
        if in_line and touch[1].min() < 0:
            self._spacings_m[second] = least_spacing_m(self._profile, self.size.length_m, [touch])
        if self.movement is second.movement:
            self._bend_gaps_m[second] = float((touch[0] - touch[1]).max()) - self.size.length_m
        spacing_m = self.size.length_m + self._profile.least_gap_m
        points = conflict_points([self.movement, second.movement])
        # SUMO takes a merging vehicle for a leader as soon as its tip is on the exit.
        where = (touch, spacing_m, points, spacing_m)
        rule = separation(self._profile, self.motion, second.motion, *where)
        # On a shared approach lane, the trajectory itself keeps behind the leader.
        kept = rule.behind_m <= second.movement.length_m + _FOLLOWED_M
        return rule.where(kept & (rule.behind_m >= -self._profile.margin_m) if in_line else kept)
