"""Drive vehicles to their slots through TraCI, by speed commands alone."""

from collections import defaultdict
from typing import Any

import numpy as np

from gcc_sumo.engines.sumo.fleet import Fleet
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site
from gcc_sumo.planning.approach import Trajectory
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.dispatcher import Dispatcher

_SPEED_MODE_OBEY_ONLY_US = 32  # every check off; bit 5 is inverted, and set means "ignore foes"
_SPEED_MODE_SUMO = 31
_BATCH_STEPS = 100  # planning many vehicles at a time is faster, and changes no slot
_HAND_BACK_RETRY_STEPS = 5
_HAND_BACK_SLOWING_M_S = 0.01  # SUMO accepts a gap if it would slow by less than this for it


class Controller:
    """Gives each arrival a slot and a trajectory, commands it, and hands it back to SUMO."""

    def __init__(self, site: Site, schedule: Schedule, fleet: Fleet, step_s: float) -> None:
        self._site, self._fleet, self._step_s = site, fleet, step_s
        self._dispatcher = Dispatcher(site, schedule, step_s)
        self._dispatched, self._unplanned = iter(self._dispatcher), 0
        self._entering: dict[int, list[tuple[int, Trajectory]]] = defaultdict(list)
        self._commands: dict[int, dict[str, float]] = defaultdict(dict)
        self._hand_backs: dict[int, list[tuple[str, int]]] = defaultdict(list)
        self.promises: dict[int, tuple[float, Motion]] = {}
        self.handed_back = 0

    @property
    def slots_postponed(self) -> int:
        """How many vehicles could not make the slot first offered."""
        return len(self._dispatcher.postponed)

    def command(self, sumo: Any, step: int) -> None:
        """Give the orders that take effect in `step`."""
        self._plan_until((step - step % _BATCH_STEPS + _BATCH_STEPS) * self._step_s)
        for index, trajectory in self._entering.pop(step, ()):
            self._insert(sumo, step, index, trajectory)
        set_speed = sumo.vehicle.setSpeed
        for name, speed in self._commands.pop(step, {}).items():
            set_speed(name, speed)
        for name, last_step in self._hand_backs.pop(step, ()):
            if step < last_step and not self._hand_back(sumo, name):
                self._hand_backs[step + _HAND_BACK_RETRY_STEPS].append((name, last_step))

    def _plan_until(self, time_s: float) -> None:
        """Plan every vehicle that has arrived by some time.

        A reservation scheme decides a slot later than this, but before it affects the trajectory.
        """
        arrivals = self._site.arrivals
        while self._unplanned < len(arrivals) and arrivals[self._unplanned].time_s <= time_s:
            while self._unplanned not in self.promises:
                slot, trajectory = next(self._dispatched)
                self.promises[slot.vehicle] = (slot.time_s, slot.motion)
                self._entering[trajectory.entry_step].append((slot.vehicle, trajectory))
            self._unplanned += 1

    def _insert(self, sumo: Any, step: int, index: int, trajectory: Trajectory) -> None:
        arrival, motion = self._site.arrivals[index], trajectory.motion
        movement = motion.movement
        # SUMO's Euler update moves a vehicle by its new speed, so speeds are the differences.
        tips = trajectory.positions[step - trajectory.first_step - 1 :]
        tips, speeds = tips[1:], np.maximum((tips[1:] - tips[:-1]) / self._step_s, 0)
        sumo.vehicle.add(
            arrival.id,
            self._fleet.route_id(movement),
            self._fleet.type_id(arrival.movement, arrival.type),
            departLane=str(movement.entry.index),
            departPos=f"{max(0.0, tips[0] + movement.entry.length_m):.9f}",
            departSpeed=f"{min(speeds[0], motion.approach_speed_m_s - 1e-9):.9f}",
            arrivalLane=str(movement.exit.index),
        )
        sumo.vehicle.setSpeedMode(arrival.id, _SPEED_MODE_OBEY_ONLY_US)
        sumo.vehicle.setLaneChangeMode(arrival.id, 0)
        last = int(tips.searchsorted(movement.length_m + movement.exit.length_m - 1))
        changed = np.abs(speeds[1:last] - speeds[: last - 1]) > 1e-7
        changed[0] = True
        changes = changed.nonzero()[0] + 1
        commands, name = self._commands, arrival.id
        for due, speed in zip((step + changes).tolist(), speeds[changes].tolist(), strict=True):
            commands[due][name] = speed
        clear = int(tips.searchsorted(movement.length_m + 2 * motion.size.length_m))
        self._hand_backs[step + max(clear, int(changes[-1])) + 1].append((arrival.id, step + last))

    def _hand_back(self, sumo: Any, name: str) -> bool:
        """Release a vehicle that is clear and cruising, if SUMO's car-following accepts its gap."""
        vehicle = sumo.vehicle
        leader, gap = vehicle.getLeader(name, 200) or ("", 0)
        if leader:
            speed = vehicle.getSpeed(name)
            safe = vehicle.getFollowSpeed(
                name, speed, gap, vehicle.getSpeed(leader), vehicle.getDecel(leader), leader
            )
            if safe < speed - _HAND_BACK_SLOWING_M_S:
                return False
        vehicle.setSpeedMode(name, _SPEED_MODE_SUMO)
        vehicle.setSpeed(name, -1)
        self.handed_back += 1
        return True
