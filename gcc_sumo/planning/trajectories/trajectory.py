"""A vehicle's position at every step."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.profile import Profile


@dataclass(frozen=True)
class Trajectory:
    """A tip's position at `start_s` and after every later step, and its mean speed in each."""

    start_s: float
    step_s: float
    positions: Floats
    speeds: Floats

    @cached_property
    def times_s(self) -> Floats:
        """The time of each position."""
        return self.start_s + np.arange(len(self.positions)) * self.step_s

    @cached_property
    def line_s(self) -> float:
        """When the tip crosses the entry line."""
        return float(self.time_at(0.0))

    def time_at(self, positions: Floats | float) -> Floats:
        """Return when the tip leaves each position."""
        return np.asarray(np.interp(positions, self.positions, self.times_s))

    def position_at(self, times_s: Floats) -> Floats:
        """Return where the tip is at each of some rising times, at steady speed beyond the ends."""
        at: Floats = np.interp(times_s, self.times_s, self.positions)
        early, late = times_s.searchsorted((self.start_s, self.times_s[-1]))
        at[:early] += (times_s[:early] - self.start_s) * self.speeds[0]
        at[late:] += (times_s[late:] - self.times_s[-1]) * self.speeds[-1]
        return at

    def to_follow(self, profile: Profile) -> "Trajectory":
        """Return the trajectory that a follower must keep behind, with the profile's margins."""
        if not (profile.margin_m or profile.margin_s):
            return self
        start_s, positions = self.start_s + profile.margin_s, self.positions - 2 * profile.margin_m
        return Trajectory(start_s, self.step_s, positions, self.speeds)


@dataclass(frozen=True)
class Leader:
    """The vehicle ahead on an approach lane."""

    trajectory: Trajectory
    length_m: float
    spacing_m: float
    """Tip to tip: its length and the least gap, or more if its tail swings back in the turn."""
