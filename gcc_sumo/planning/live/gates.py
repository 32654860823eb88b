"""What one vehicle must have passed before another may go on, whatever their speeds."""

from dataclasses import dataclass

import numpy as np
import shapely

from gcc_sumo.model.junction import Floats, Movement, conflict_points
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.vehicles import SizeClass
from gcc_sumo.planning.following import Touch
from gcc_sumo.planning.live.course import PAST_EXIT_M
from gcc_sumo.planning.sweep import SAMPLE_M, Sweep
from gcc_sumo.planning.zones import places_of

_SWEPT_AROUND_M = 12.0
_FOLLOWED_M = PAST_EXIT_M - 5


@dataclass(frozen=True)
class Gates:
    """The second's tip may pass each `behind_m` only `headways_s` after the first's `ahead_m`."""

    ahead_m: Floats
    behind_m: Floats
    headways_s: Floats
    on_exit: np.ndarray
    """Marks the gates at which the second follows the first along their exit lane."""
    swing_m: float
    """On one approach lane, the most by which the first can lead the second and still touch it."""


Meeting = tuple[Gates, Gates]
"""One place where two vehicles can touch: the gates if one goes first, and if the other does."""


class Body:
    """A size of vehicle on a movement. Its meetings are worked out when first needed."""

    def __init__(self, movement: Movement, size: SizeClass, profile: Profile) -> None:
        self.movement, self.size, self._profile = movement, size, profile
        self._sweep = Sweep(movement, size, _SWEPT_AROUND_M)
        self._meetings: dict[Body, list[Meeting]] = {}
        self.area: shapely.Geometry = self._sweep.area(0, movement.length_m + size.length_m)
        """The ground that the body covers while any of it is in the junction."""

    def positions_in(self, area: shapely.Geometry) -> Floats:
        """Return the positions at which the body is on some ground in the junction."""
        at = self._sweep.positions_in(area)
        return at[at <= self.movement.length_m + self.size.length_m]

    def meetings(self, other: "Body") -> list[Meeting]:
        """Return each place where the two can touch, with this body going first in the first."""
        if other not in self._meetings:
            touch = self._sweep.contacts(other._sweep)
            points = conflict_points([self.movement, other.movement]) if len(touch[0]) else []
            found = [
                (self._gates(other, (a, b), points), other._gates(self, (b, a), points))
                for a, b in (places_of(touch) if len(touch[0]) else ())
            ]
            other._meetings[self] = [(theirs, mine) for mine, theirs in found]
            self._meetings[other] = found
        return self._meetings[other]

    def _gates(self, second: "Body", touch: Touch, points: list[dict[str, float]]) -> Gates:
        """State the rules of a plan's zones and headways as positions."""
        one, two, profile = self.movement, second.movement, self._profile
        length, following = self.size.length_m, profile.following_headway_s
        in_line = one.entry.id == two.entry.id
        behind, index = np.unique(touch[1], return_inverse=True)
        ahead = np.full(len(behind), -np.inf)
        np.maximum.at(ahead, index, touch[0])
        rows = [(ahead + SAMPLE_M / 2, behind - SAMPLE_M / 2, 0.0 if in_line else following, False)]
        for point in points:
            if (
                not in_line
                and len(point) == 2
                and touch[0].min() <= point[one.id] <= touch[0].max()
            ):
                at = np.array([[point[one.id] + length], [point[two.id]]])
                rows.append((at[0], at[1], profile.crossing_headway_s, False))
        if in_line and touch[1].min() < 0:
            rows.append((np.array([length]), np.zeros(1), following, False))
        if one.exit.id == two.exit.id and touch[0].max() > one.length_m:
            along = np.arange(0, _FOLLOWED_M)
            tail, tip = one.length_m + length + along, two.length_m + along
            rows += [(tail, tip, following, False), (tail + profile.least_gap_m, tip, 0.0, True)]
        first, then, headways, on_exit = (
            np.concatenate([np.broadcast_to(row[k], len(row[0])) for row in rows]) for k in range(4)
        )
        # On a shared approach lane, the path itself keeps behind the leader.
        kept = (then <= two.length_m + _FOLLOWED_M) & (then >= (0 if in_line else -np.inf))
        swing = (touch[0] - touch[1])[touch[1] <= 0].max(initial=0.0) + SAMPLE_M
        return Gates(first[kept], then[kept], headways[kept], on_exit[kept], in_line * float(swing))
