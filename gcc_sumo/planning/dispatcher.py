"""Give each arrival a slot that it can really make, and the trajectory that leads to it."""

import math
from collections.abc import Iterator

from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Schedule, slots_of
from gcc_sumo.planning.slots import Slot
from gcc_sumo.planning.trajectories.planner import TrajectoryPlanner
from gcc_sumo.planning.trajectories.speed_profile import SpeedProfile
from gcc_sumo.planning.trajectories.trajectory import Leader, Trajectory

_ROLLING_SHARE = 0.85  # of the approach: the rest is room for a bunch to close up in


def entry_step(trajectory: Trajectory, motion: Motion) -> int:
    """Return the first step at which the tip is on the approach, which a queue may have filled."""
    waited = int(trajectory.positions.searchsorted(-motion.movement.entry.length_m))
    return round(trajectory.start_s / trajectory.step_s) + max(1, waited)


class Dispatcher:
    """Iterates over every arrival's slot and trajectory, each lane's in order.

    All of a lane's vehicles speed up at the rate of the weakest, so that each can keep up.
    """

    def __init__(self, site: Site, schedule: Schedule, step_s: float) -> None:
        self._site, self._schedule, self._step_s = site, schedule, step_s
        motions = schedule.motions(site.junction)
        weakest_last = sorted(motions.values(), key=lambda m: -m.size.acceleration_m_s2)
        rates = {m.movement.entry.id: m.size.acceleration_m_s2 for m in weakest_last}
        self._profiles = {k: _profile(m, rates[m.movement.entry.id]) for k, m in motions.items()}
        self._latest: dict[str, tuple[Leader, int]] = {}
        self._trajectories: dict[str, Trajectory] = {}
        self.postponed: set[int] = set()
        """The vehicles that could not make the slot first offered."""

    def __iter__(self) -> Iterator[tuple[Slot, Trajectory]]:
        for slot in slots_of(self._site, self._schedule, self._refuse):
            yield slot, self._trajectories[slot.motion.movement.entry.id]

    def _refuse(self, slot: Slot) -> float | None:
        motion, size, lane = slot.motion, slot.motion.size, slot.motion.movement.entry
        if (trajectory := self._plan(slot, _ROLLING_SHARE) or self._plan(slot, 0)) is None:
            self.postponed.add(slot.vehicle)
            return 0.0
        self._trajectories[lane.id], ahead = trajectory, trajectory.to_follow(self._site.profile)
        leader = Leader(ahead, size.length_m, slot.stream.spacing_m)
        self._latest[lane.id] = (leader, entry_step(trajectory, motion))
        return None

    def _plan(self, slot: Slot, rolling_share: float) -> Trajectory | None:
        """Return the trajectory to a slot, unless it misses the slot or the crossing speed."""
        motion, lane, dt = slot.motion, slot.motion.movement.entry, self._step_s
        arrival_s, cruise = self._site.arrivals[slot.vehicle].time_s, motion.approach_speed_m_s
        leader, inserted = self._latest.get(lane.id, (None, -1))
        first = max(math.ceil(arrival_s / dt) - 1, inserted)
        if (line := math.ceil(slot.time_s / dt) - first) < 1:
            return None
        trajectory = TrajectoryPlanner(
            speed_profile=self._profiles[slot.stream.id],
            now_s=first * dt,
            step_s=dt,
            position_m=cruise * (first * dt - arrival_s) - lane.length_m,
            speed_m_s=cruise,
            braking_m_s2=motion.size.braking_m_s2,
            leaders=[leader] if leader else [],
            headway_s=self._site.profile_at(arrival_s).following_headway_s,
            roll_from_m=-rolling_share * lane.length_m,
        ).crossing_at(slot.time_s, slot.pace)
        steady = max(0, math.ceil((slot.time_s - motion.run_in_m / motion.speed_m_s) / dt) - first)
        since_s = trajectory.times_s[steady : line + 2] - slot.time_s
        due = motion.position_at(since_s) if motion.holds else motion.speed_m_s * since_s
        late_m = due - trajectory.positions[steady : line + 2]
        return (
            trajectory if late_m[due <= motion.movement.length_m].max(initial=0) <= 1e-5 else None
        )


def _profile(motion: Motion, run_up_m_s2: float) -> SpeedProfile:
    entry, length_m, exit_ = motion.movement.entry, motion.movement.length_m, motion.movement.exit
    limits = [(-entry.length_m, entry.speed_m_s), (0.0, math.inf), (length_m, exit_.speed_m_s)]
    return SpeedProfile(motion, limits, length_m + exit_.length_m, run_up_m_s2=run_up_m_s2)
