"""Everything that is done between two steps of a network, at all the junctions chosen."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.in_place.automation import Automation
from gcc_sumo.engines.in_place.gating import Gating
from gcc_sumo.engines.in_place.junction_controller import JunctionController
from gcc_sumo.engines.in_place.network_audit import NetworkAudit, WatchedZone
from gcc_sumo.engines.in_place.observer import Observer
from gcc_sumo.engines.in_place.signal_head import SignalHead
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.time_loss import TimeLoss
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.mix import Mix
from gcc_sumo.planning.designs import Schedule

_REVIEW_S = 0.3


@dataclass
class ManagedJunction:
    """One junction's observer, and its controller unless a signal runs it."""

    zone: ControlZone
    observer: Observer
    controller: JunctionController | None


class NetworkController:
    """Call `act` after every step."""

    def __init__(
        self,
        sumo: Any,
        schedules: Sequence[tuple[ControlZone, Schedule | None]],
        mix: Mix,
        rivals: Sequence[WatchedZone] = (),
    ) -> None:
        """Take the schedules, and for the audit what is known of any signals in their place."""
        self._sumo, self._steps = sumo, 0
        step_s = sumo.simulation.getDeltaT()
        self._review_steps = max(1, round(_REVIEW_S / step_s))
        self._review_s = self._review_steps * step_s
        self._driver = Driver(sumo, schedules[0][0].site.profile)
        signals = sorted({zone.signal for zone, schedule in schedules if zone.signal and schedule})
        self._heads = {name: SignalHead(sumo, name) for name in signals}
        self._gating = Gating(sumo, [zone for zone, schedule in schedules if schedule])
        self.time_loss = TimeLoss(sumo)
        controllers: dict[ControlZone, JunctionController] = {}
        watched = {x.zone: x for x in rivals}
        for zone, schedule in schedules:
            if schedule is None:
                watched.setdefault(zone, WatchedZone(zone=zone))
                continue
            head = self._heads.get(zone.signal or "")
            controllers[zone] = controller = JunctionController(
                sumo, zone, schedule, self._driver, head, self._gating, mix
            )
            watched[zone] = WatchedZone(
                zone=zone,
                has_our_signal=True,
                is_automated=True,
                promises=controller.promises,
                is_open=controller.windows.is_shown,
            )
        zones = [watched[zone] for zone, _ in schedules]
        automated = [x.zone for x in zones if x.is_automated]
        self._automation = Automation(sumo, automated, self._driver, mix)
        self.audit = NetworkAudit(sumo, zones, mix, self.time_loss, self._review_s)
        self.junctions = [
            ManagedJunction(x.zone, observer, controllers.get(x.zone))
            for x, observer in zip(zones, self.audit.observers, strict=True)
        ]
        self._controllers = list(controllers.values())
        lanes = (lane for zone, schedule in schedules if schedule for lane in zone.waiting_lanes)
        self._waiting_lanes = sorted(set(lanes))
        self.act(sumo.simulation.getTime())

    def act(self, now_s: float) -> None:
        """See what the last step did, and give the orders for the next."""
        review, self._steps = self._steps % self._review_steps == 0, self._steps + 1
        step, ours = Step.read(self._sumo, is_review=review), self._driver.names
        self.time_loss.follow(ours & step.present)
        self.audit.look(now_s, step, ours)
        if gone := ours - step.present:
            vehicle = self._sumo.vehicle
            self._driver.forget(gone - {*vehicle.getTeleportingIDList(), *vehicle.getIDList()})
        if review:
            self._automation.review()
        self._gating.look(now_s)
        for junction in self.junctions:
            if junction.controller:
                found = step.found_on(junction.zone.edges) if step.departed or review else {}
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
