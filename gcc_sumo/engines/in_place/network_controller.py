"""Everything that is done between two steps of a network, at all the junctions chosen."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.in_place.automation import Automation
from gcc_sumo.engines.in_place.gating import Gating
from gcc_sumo.engines.in_place.junction_controller import JunctionController
from gcc_sumo.engines.in_place.observer import Observer
from gcc_sumo.engines.in_place.signal_head import SignalHead
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.time_loss import TimeLoss
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.mix import Mix
from gcc_sumo.planning.designs import Schedule

_REVIEW_S = 0.3
_AT_LINE_M = 0.5
_IN_JUNCTION = ("junction", "crossing", "walkingarea")  # SUMO's types of collision


@dataclass
class ManagedJunction:
    """One junction's observer, its controller unless it keeps its own, and its incidents."""

    zone: ControlZone
    observer: Observer
    controller: JunctionController | None
    collisions: set[frozenset[str]] = field(default_factory=set)
    among_cyclists: set[frozenset[str]] = field(default_factory=set)
    """Those of the collisions that are between two cyclists, whom only SUMO steers."""
    teleported: list[str] = field(default_factory=list)


class NetworkController:
    """Call `act` after every step."""

    def __init__(
        self,
        sumo: Any,
        schedules: Sequence[tuple[ControlZone, Schedule | None]],
        mix: Mix,
        automated: Sequence[ControlZone] = (),
    ) -> None:
        """`automated` are the zones that have automated vehicles but no schedule."""
        self._sumo, self._steps = sumo, 0
        step_s = sumo.simulation.getDeltaT()
        self._review_steps = max(1, round(_REVIEW_S / step_s))
        self._review_s = self._review_steps * step_s
        self._driver = Driver(sumo, schedules[0][0].site.profile)
        automated = [*automated, *(zone for zone, schedule in schedules if schedule)]
        self._automation = Automation(sumo, automated, self._driver, mix)
        signals = sorted({zone.signal for zone, schedule in schedules if zone.signal and schedule})
        self._heads = {name: SignalHead(sumo, name) for name in signals}
        self._gating = Gating(sumo, [zone for zone, schedule in schedules if schedule])
        self.junctions: list[ManagedJunction] = []
        self.collisions: set[frozenset[str]] = set()
        self.teleports = 0
        """Both in the whole network."""
        self.time_loss = TimeLoss(sumo)
        self._last_crossed: dict[str, ManagedJunction] = {}
        for zone, schedule in schedules:
            if schedule is None:
                self.junctions.append(
                    ManagedJunction(zone, Observer(sumo, zone, self.time_loss), None)
                )
                continue
            head = self._heads.get(zone.signal or "")
            controller = JunctionController(
                sumo, zone, schedule, self._driver, head, self._gating, mix
            )
            observer = Observer(
                sumo, zone, self.time_loss, controller.promises, controller.windows.is_shown
            )
            self.junctions.append(ManagedJunction(zone, observer, controller))
        self._controllers = [x.controller for x in self.junctions if x.controller]
        lanes = (lane for zone, schedule in schedules if schedule for lane in zone.waiting_lanes)
        self._waiting_lanes = sorted(set(lanes))
        self.act(sumo.simulation.getTime())

    def act(self, now_s: float) -> None:
        """See what the last step did, and give the orders for the next."""
        review, self._steps = self._steps % self._review_steps == 0, self._steps + 1
        present = set(self._sumo.vehicle.getIDList())
        if gone := (ours := self._driver.names) - present:
            self._driver.forget(gone - set(self._sumo.vehicle.getTeleportingIDList()))
        self.time_loss.follow(ours & present)
        self._note_incidents(present)
        if review:
            self._automation.review()
        self._gating.look(now_s)
        started = sorted(present.intersection(self._sumo.simulation.getDepartedIDList()))
        departed = {name: self._sumo.vehicle.getRoadID(name) for name in started}
        step = Step(self._sumo, present, departed, review)
        for junction in self.junctions:
            found = step.found_on(junction.zone.edges) if departed or review else {}
            junction.observer.see(now_s, step, found)
            for passage in junction.observer.tracker.entered:
                self._last_crossed[passage.name] = junction
            if junction.controller:
                junction.controller.act(now_s, step, found)
        self._driver.guard()
        self._driver.send()
        for head in self._heads.values():
            head.show(now_s, changed=review)
        if review:
            self._driver.ease(self._review_s)
            # Between action steps, a driver who creeps up to the line rolls over it, and goes on.
            on = self._sumo.lane.getLastStepVehicleIDs
            self._driver.keep_alert([name for lane in self._waiting_lanes for name in on(lane)])

    def close(self) -> None:
        """Give no more slots or windows, so that the junctions empty."""
        self._automation.close()
        for controller in self._controllers:
            controller.closing = True

    @property
    def is_empty(self) -> bool:
        """Whether nobody is crossing under our control."""
        return all(controller.is_empty for controller in self._controllers)

    def hand_back(self, now_s: float) -> None:
        """Restore the signals and the drivers. The junctions must be empty."""
        self._driver.send()
        self._driver.restore()
        for head in self._heads.values():
            head.restore(now_s)

    def _note_incidents(self, present: set[str]) -> None:
        """Put each collision and teleport down to one junction, or to none."""
        simulation = self._sumo.simulation
        for crash in simulation.getCollisions() if simulation.getCollidingVehiclesNumber() else ():
            if (pair := frozenset((crash.collider, crash.victim))) not in self.collisions:
                self.collisions.add(pair)
                node = crash.lane[1:].rsplit("_", 2)[0]
                blamed = [x for x in self.junctions if x.zone.site.junction.id == node]
                if not blamed and crash.type in _IN_JUNCTION and self._is_the_networks(pair):
                    continue
                blamed += filter(None, (self._holder(name, present) for name in sorted(pair)))
                # A vehicle is ours until its driver's own gaps are back.
                blamed += filter(
                    None, map(self._last_crossed.get, sorted(pair & self._driver.names))
                )
                for junction in blamed[:1]:
                    junction.collisions.add(pair)
                    if pair <= present and set(map(self._sumo.vehicle.getVehicleClass, pair)) == {
                        "bicycle"
                    }:
                        junction.among_cyclists.add(pair)
        for name in simulation.getStartingTeleportIDList():
            self.teleports += 1
            if holder := self._holder(name, present):
                holder.teleported.append(name)
            present.discard(name)  # its passage ends, even if it is back on a road at once

    def _is_the_networks(self, pair: frozenset[str]) -> bool:
        """Tell whether two would touch in another junction under any control of ours.

        Either SUMO drives both, or one stands at the network's own line for turning, from which a
        long vehicle's nose reaches into the oncoming lane.
        """
        vehicle, roads = self._sumo.vehicle, self.junctions[0].zone.roads

        def waits_to_turn(name: str) -> bool:
            lane = vehicle.getLaneID(name)
            is_split = roads.ends_at_turning_line(lane)
            left_m = roads.lanes[lane].length_m - vehicle.getLanePosition(name) if is_split else 1
            return bool(left_m < _AT_LINE_M and vehicle.getSpeed(name) < 0.1)

        if not pair & self._driver.names:
            return True
        if pair & set(self._sumo.person.getIDList()):
            return not any(map(self._driver.had_slot, pair))
        if not pair <= set(vehicle.getIDList()):  # one was removed
            return False
        one, other = map(vehicle.getAngle, pair)
        return math.cos(math.radians(one - other)) < 0 and any(map(waits_to_turn, pair))

    def _holder(self, name: str, present: Collection[str]) -> ManagedJunction | None:
        """Return the junction that a vehicle is in, or was to wait for next."""
        for junction in self.junctions:
            observer, zone = junction.observer, junction.zone
            if (passage := observer.tracker.followed.get(name)) is None:
                continue
            if passage.movement or passage.approach:
                return junction
            if observer.edges.get(name) in zone.queue_edges and (
                name not in {*present, *self._sumo.vehicle.getTeleportingIDList()}
                or zone.turns.keys() & set(pairwise(self._sumo.vehicle.getRoute(name)))
            ):
                return junction
        return None
