"""Insert each arrival on the trajectory to its slot, and hand it back to SUMO on the exit."""

from collections import defaultdict
from typing import Any

from gcc_sumo.engines.common.audit.passage import Promise
from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.isolated.route_files import RouteFiles
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.dispatcher import Dispatcher, entry_step
from gcc_sumo.planning.slots import Slot
from gcc_sumo.planning.trajectories.tracking import as_driven
from gcc_sumo.planning.trajectories.trajectory import Trajectory

_BATCH_STEPS = 100  # planning many vehicles at a time is faster, and changes no slot
_HAND_BACK_RETRY_STEPS = 5
_HAND_BACK_SLOWING_M_S = 0.01  # SUMO accepts a gap if it would slow by less than this for it


class IsolatedController:
    """Call `command` before every step."""

    def __init__(self, sumo: Any, site: Site, schedule: Schedule) -> None:
        self._vehicle, self._step_s = sumo.vehicle, sumo.simulation.getDeltaT()
        self._site, self._routes = site, RouteFiles(site, schedule)
        self._driver = Driver(sumo, site.profile)
        self.dispatcher = Dispatcher(site, schedule, self._step_s)
        self._dispatched, self._unplanned = iter(self.dispatcher), 0
        self._entering: dict[int, list[tuple[Slot, Trajectory]]] = defaultdict(list)
        self._hand_backs: dict[int, list[tuple[str, int]]] = defaultdict(list)
        self.slots_s: dict[int, float] = {}
        self.promises: dict[str, Promise] = {}
        self.handed_back = 0
        self._exit_m = max(movement.exit.length_m for movement in site.movements.values())

    def command(self, step: int, gone: tuple[str, ...]) -> None:
        """Give the orders that take effect in `step`, given who left in the last one."""
        self._driver.forget(gone)
        self._plan_until((step - step % _BATCH_STEPS + _BATCH_STEPS) * self._step_s)
        for slot, trajectory in self._entering.pop(step, ()):
            self._insert(step, slot, trajectory)
        for name, last_step in self._hand_backs.pop(step, ()):
            if step < last_step and name in self._driver.names:
                if self._can_hand_back(name):
                    self._driver.release(name)
                    self._driver.free_lanes(name)
                    self.handed_back += 1
                else:
                    self._hand_backs[step + _HAND_BACK_RETRY_STEPS].append((name, last_step))
        self._driver.send()

    def _plan_until(self, time_s: float) -> None:
        """Plan every vehicle that has arrived by some time.

        A reservation scheme decides a slot later than this, but before it affects the trajectory.
        """
        arrivals = self._site.arrivals
        while self._unplanned < len(arrivals) and arrivals[self._unplanned].time_s <= time_s:
            while self._unplanned not in self.slots_s:
                slot, planned = next(self._dispatched)
                who = (self._site.profile, self._site.seed, arrivals[slot.vehicle].id)
                trajectory = as_driven(planned, slot.motion, *who, on_road=False)
                self.slots_s[slot.vehicle] = slot.time_s
                self._entering[entry_step(trajectory, slot.motion)].append((slot, trajectory))
            self._unplanned += 1

    def _insert(self, step: int, slot: Slot, trajectory: Trajectory) -> None:
        arrival, motion = self._site.arrivals[slot.vehicle], slot.motion
        movement, first = motion.movement, step - round(trajectory.start_s / self._step_s)
        tips, speeds = trajectory.positions[first:], trajectory.speeds[first:]
        self._vehicle.add(
            arrival.id,
            self._routes.route_id(movement),
            self._routes.type_id(arrival.movement, arrival.type),
            departLane=str(movement.entry.index),
            departPos=f"{max(0.0, tips[0] + movement.entry.length_m):.9f}",
            departSpeed=f"{min(speeds[0], motion.approach_speed_m_s - 1e-9):.9f}",
            arrivalLane=str(movement.exit.index),
        )
        self.promises[arrival.id] = Promise(
            movement.id, slot.time_s, lambda at: slot.time_s + motion.time_at(at)
        )
        ends_m = (movement.exit.length_m - 1, 2 * motion.size.length_m)
        last, clear = tips.searchsorted([movement.length_m + end_m for end_m in ends_m]).tolist()
        self._driver.keep_lane(arrival.id)
        cruising = self._driver.order_all(arrival.id, speeds[:last])
        self._hand_backs[step + max(clear, cruising) + 1].append((arrival.id, step + last))

    def _can_hand_back(self, name: str) -> bool:
        """Tell whether SUMO's car-following will never slow a vehicle that is cruising.

        Those behind it count on that. So it must accept the gap, and that gap must not shrink.
        """
        vehicle = self._vehicle
        leader, gap = vehicle.getLeader(name, self._exit_m) or ("", 0)
        if not leader:
            return True
        speed, ahead = vehicle.getSpeed(name), vehicle.getSpeed(leader)
        safe = vehicle.getFollowSpeed(name, speed, gap, ahead, vehicle.getDecel(leader), leader)
        return bool(min(safe, ahead) >= speed - _HAND_BACK_SLOWING_M_S)
