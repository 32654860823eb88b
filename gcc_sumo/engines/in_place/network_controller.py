"""Everything that is done between two steps of a network, at all the junctions chosen."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.in_place.automation import Automation
from gcc_sumo.engines.in_place.network_audit import NetworkAudit, WatchedZone
from gcc_sumo.engines.in_place.observer import Observer
from gcc_sumo.engines.in_place.people_signal import PeopleSignal
from gcc_sumo.engines.in_place.region_controller import RegionController
from gcc_sumo.engines.in_place.steering import Steering
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.time_loss import TimeLoss
from gcc_sumo.engines.in_place.traffic import Visit
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.mix import Mix
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.online.table import Claims
from gcc_sumo.planning.signals.actuation import Call

_REVIEW_S = 0.5


@dataclass
class ManagedJunction:
    """One junction's observer, and its controller unless a signal runs it."""

    zone: ControlZone
    observer: Observer
    controller: RegionController | None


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
        self._driver = driver = Driver(sumo, profile := schedules[0][0].site.profile)
        self._claims = claims = Claims(profile, step_s)
        self._steering = steering = Steering(sumo, claims, driver)
        self._signalled: dict[str, list[ControlZone]] = defaultdict(list)
        for zone, schedule in schedules:
            for name in zone.signals if schedule else ():
                self._signalled[name].append(zone)
        self._signals = {k: PeopleSignal(sumo, k, own) for k, own in self._signalled.items()}
        self.time_loss = TimeLoss(sumo)
        shared = (claims, steering, driver, self._signals, self._waiting_on, mix)
        self._controllers = controllers = {
            zone: RegionController(sumo, zone, schedule, *shared)
            for zone, schedule in schedules
            if schedule
        }
        self._approached = {
            x.entry.edge: own for z, own in controllers.items() for x in z.connections
        }
        self._reached: dict[str, list[RegionController]] = defaultdict(list)
        for zone, own in controllers.items():
            for edge in zone.edges:
                self._reached[edge].append(own)
        watched = {zone: WatchedZone(zone=zone) for zone, _ in schedules}
        watched |= {x.zone: x for x in rivals}
        for zone, own in controllers.items():
            watched[zone] = WatchedZone(
                zone=zone, has_our_signal=True, is_automated=True, promises=own.promises
            )
        zones = [watched[zone] for zone, _ in schedules]
        automated = [x.zone for x in zones if x.is_automated]
        self._automation = Automation(sumo, automated, self._driver, mix)
        self.audit = NetworkAudit(sumo, zones, mix, self.time_loss, self._review_s)
        self.junctions = [
            ManagedJunction(x.zone, observer, controllers.get(x.zone))
            for x, observer in zip(zones, self.audit.observers, strict=True)
        ]
        self.act(sumo.simulation.getTime())

    def act(self, now_s: float) -> None:
        """See what the last step did, and give the orders for the next."""
        review, self._steps = self._steps % self._review_steps == 0, self._steps + 1
        step, ours = Step.read(self._sumo, is_review=review), set(self._driver.names)
        self.time_loss.follow(ours & step.present)
        if gone := ours - step.present:
            vehicle = self._sumo.vehicle
            self._driver.forget(gone - {*vehicle.getTeleportingIDList(), *vehicle.getIDList()})
        self._see(now_s, step)  # before the audit, since it sets the speed at which a trip starts
        self.audit.look(now_s, step, ours)
        if review:
            self._automation.review(step)
        if self._controllers:
            self._control(now_s, step)
        if review:
            self._driver.ease(self._review_s)

    def close(self) -> None:
        """Give no more slots or greens, so that the junctions empty."""
        self._automation.close()
        for controller in self._controllers.values():
            controller.closing = True

    @property
    def is_empty(self) -> bool:
        """Whether nobody is crossing under our control."""
        return all(controller.is_empty for controller in self._controllers.values())

    def hand_back(self, now_s: float) -> None:
        """Restore the signals and the drivers. The junctions must be empty."""
        self._driver.restore()
        for signal in self._signals.values():
            signal.restore(now_s)

    def _see(self, now_s: float, step: Step) -> None:
        self._claims.step, gone = (
            round(now_s / self._claims.step_s),
            self._steering.lose(step.present),
        )
        for controller in self._controllers.values() if gone else ():
            controller.lose(gone)
        self._steering.see()
        for name, edge in step.departed.items():
            for controller in self._reached.get(edge, ()):
                controller.start(name)

    def _control(self, now_s: float, step: Step) -> None:
        review = step.is_review
        for zone, controller in self._controllers.items() if review else ():
            controller.notice(x for x in step.found_on(zone.edges) if x in step.present)
        for controller in self._controllers.values():
            controller.act(now_s, is_review=review)
        for name in self._signals if review else ():
            self._show(now_s, name)
        self._steering.send()

    def _show(self, now_s: float, name: str) -> None:
        """Pass people's calls on. End a green that they would rest in, if a vehicle is overdue."""
        signal, controllers = (
            self._signals[name],
            [self._controllers[x] for x in self._signalled[name]],
        )
        callers = defaultdict(list)
        for caller in (x for own in controllers if not own.closing for x in own.people.callers):
            if caller.head[0] == name:
                callers[caller.head[1]].append(caller)
        calls = {
            index: Call([x.in_s for x in own], max(x.waited_s for x in own))
            for index, own in callers.items()
        }
        is_overdue = any(own.overdue_s for own in controllers)
        if is_overdue and not any(map(signal.green_in_s, calls)):
            calls = {}
        signal.show(now_s, calls, lambda k: all(own.is_clear((name, k)) for own in controllers))

    def _waiting_on(self, edge: str) -> Iterator[tuple[Visit, bool]]:
        if controller := self._approached.get(edge):
            yield from controller.waiting_on(edge)
