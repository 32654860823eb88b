"""Watch a network from SUMO alone, under any control: each junction's passages, and everybody."""

from collections.abc import Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass
from typing import Any

from gcc_sumo.engines.common.audit.bridges import Bridges
from gcc_sumo.engines.common.audit.figures import AuditFigures
from gcc_sumo.engines.common.audit.passage import Promise
from gcc_sumo.engines.common.audit.road_users import RoadUser, UserKind
from gcc_sumo.engines.common.audit.run_audit import AuditedJunction, RunAudit
from gcc_sumo.engines.in_place.nearby import Nearby
from gcc_sumo.engines.in_place.observer import Observer
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.time_loss import TimeLoss
from gcc_sumo.engines.in_place.trailers import Trailers
from gcc_sumo.engines.in_place.vehicles import is_articulated, is_human
from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.mix import Mix

_CYCLES = ("bicycle", "scooter")


@dataclass(frozen=True, kw_only=True)
class WatchedZone:
    """All that the audit is told of a junction's control."""

    zone: ControlZone
    has_our_signal: bool = False
    is_automated: bool = False
    """Whether vehicles are automated, but for those that the mix gives to people."""
    promises: dict[str, Promise] | None = None
    """The slots, if it gives any. They are claims to be checked."""


class NetworkAudit:
    """Call `look` after every step, before any order or signal is changed."""

    def __init__(
        self,
        sumo: Any,
        watched: Sequence[WatchedZone],
        mix: Mix,
        time_loss: TimeLoss,
        review_s: float,
    ) -> None:
        self._sumo, self._mix, self._step_s = sumo, mix, sumo.simulation.getDeltaT()
        self._time_loss = time_loss
        self._is_automated = any(x.is_automated for x in watched)
        zones = [x.zone for x in watched]
        self._trailers = Trailers(sumo, zones[0].roads)
        audited = [AuditedJunction(x.zone.site, x.zone.ways, x.has_our_signal) for x in watched]
        bridges = Bridges(zones[0].roads)
        self.audit = audit = RunAudit(sumo, audited, self._describe, alone=False, bridges=bridges)
        self._nearby = Nearby(sumo, zones, audit, self._trailers, review_s)
        self.observers = [
            Observer(sumo, x.zone, audit, self._trailers, time_loss, x.promises) for x in watched
        ]
        self._present: AbstractSet[str] = set()
        self._ordered: AbstractSet[str] = set()

    def look(self, now_s: float, step: Step, ordered: AbstractSet[str]) -> None:
        """Take in a step, given the vehicles that were under our orders in it, or altered by us.

        One that we gave back just before still counts, as it acts on the state that we left it in.
        """
        ours, self._ordered, self._present = ordered | self._ordered, ordered, step.present
        if is_searching := step.is_review or step.departed:  # only then is anybody taken over
            self._time_loss.meet(step.present)
        if step.departed:
            self.audit.users.renew(step.departed)
            self._trailers.forget(step.departed)
        time_s = now_s - self._step_s  # SUMO's outputs name a step by its start
        self.audit.look(time_s, ours)
        self._nearby.look(time_s, step, ours)
        for observer in self.observers:
            if is_searching or observer.tracker.followed:
                observer.see(now_s, step)

    def figures(self) -> tuple[AuditFigures, list[tuple[dict[str, Any], list[str]]]]:
        """Return what was found so far, and each junction's figures and broken promises."""
        self._nearby.flush()
        pairs = zip(self.observers, self.audit.gaps, strict=True)
        findings = [observer.auditor.findings(gaps) for observer, gaps in pairs]
        return AuditFigures(self.audit, [x.tracker.passages for x in self.observers]), findings

    def _describe(self, name: str, is_person: bool) -> RoadUser:
        sumo, vehicle = self._sumo, self._sumo.vehicle
        if is_person:
            if name not in sumo.person.getIDList():
                return RoadUser(name, "pedestrian")
            return RoadUser(
                name, "pedestrian", sumo.person.getLength(name), sumo.person.getWidth(name)
            )
        kind: UserKind = "automated" if self._is_automated else "human"
        if name not in self._present and name not in vehicle.getLoadedIDList():  # it was removed
            return RoadUser(name, "human" if self._mix.is_human(name, "") else kind)
        if (vehicle_class := vehicle.getVehicleClass(name)) in _CYCLES:
            kind = "cyclist"
        elif vehicle_class not in MOTOR_CLASSES or is_human(sumo, name, self._mix):
            kind = "human"
        if is_articulated(sumo, name):
            self._trailers.lengths_m[name] = vehicle.getLength(name)
        return RoadUser(name, kind, vehicle.getLength(name), vehicle.getWidth(name))
