"""What SUMO's car-following allows, where it is left on as a last guard."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.trajectories.trajectory import Leader


def stopping_speed_m_s(room_m: float, braking_m_s2: float, reaction_s: float) -> float:
    """Return the greatest speed that can be kept for a time and still be lost within some room."""
    lost = braking_m_s2 * reaction_s
    return math.sqrt(lost**2 + 2 * braking_m_s2 * max(room_m, 0.0)) - lost


@dataclass(frozen=True, kw_only=True)
class CarFollowing:
    """What SUMO knows of a vehicle's brakes, and the gaps that it is set to keep."""

    usual_m_s2: float
    emergency_m_s2: float
    tau_s: float
    gap_m: float
    own_gap_m: float
    """The standing gap that it keeps until `close_from_m`, where it is past all other junctions."""
    close_from_m: float = -math.inf

    def stops(self, leaders: Sequence[Leader], times_s: Floats) -> Floats:
        """Return where the vehicle must be able to stop, at each time."""
        stops = np.full(len(times_s), np.inf)
        for leader in leaders:
            ahead = leader.trajectory
            tails = ahead.position_at(times_s) - leader.length_m
            speeds = np.interp(times_s, ahead.times_s, ahead.speeds)
            own = tails + speeds**2 / (2 * max(leader.braking_m_s2, self.usual_m_s2))
            close = tails > self.close_from_m + self.own_gap_m + speeds
            own -= np.where(close, self.gap_m, self.own_gap_m)
            stops = np.where(tails < leader.shared_m, np.minimum(stops, own), stops)
        return stops
