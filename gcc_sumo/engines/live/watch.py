"""Record each passage of a junction in place, and audit it. It trusts no controller."""

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from gcc_sumo.engines.audit.auditor import HEADWAY_TOLERANCE_S
from gcc_sumo.engines.audit.bodies import BodyLog, Sighting
from gcc_sumo.engines.audit.headways import HeadwayLog
from gcc_sumo.engines.live.traffic import Traffic, Visit
from gcc_sumo.engines.recorder import Recorder
from gcc_sumo.model.surroundings import Place

_AUDITED_FROM_M = -10.0


@dataclass(kw_only=True)
class Passage:
    """A visit's record. The delay is SUMO's time loss in the zone, and any wait to start in it."""

    visit: Visit
    number: int
    earlier_loss_s: float
    delay_s: float = 0.0
    through: bool = False
    times_s: list[float] = field(default_factory=list)
    positions_m: list[float] = field(default_factory=list)


class Watch:
    """Reads positions from SUMO itself, under any control."""

    def __init__(self, sumo: Any, place: Place, traffic: Traffic, recorder: Recorder) -> None:
        self._vehicle, self._step_s = sumo.vehicle, sumo.simulation.getDeltaT()
        self._site, self._traffic, self.recorder = place.site, traffic, recorder
        self.passages: list[Passage] = []
        self._open: dict[Visit, Passage] = {}
        self._bodies, self._sizes = BodyLog(self._step_s, 0.0), list[tuple[float, float]]()
        self._headways = HeadwayLog(place.site.junction)
        self._schedule_error_s: float | None = None

    def see(self, now_s: float, departed: set[str]) -> None:
        """Take in one step."""
        vehicle, step = self._vehicle, round(now_s / self._step_s)
        for visit in self._traffic.begun:
            waited_s = vehicle.getDepartDelay(visit.name) if visit.name in departed else 0.0
            earlier_s = vehicle.getTimeLoss(visit.name) - waited_s
            number = len(self.passages)
            self._open[visit] = Passage(visit=visit, number=number, earlier_loss_s=earlier_s)
            self.passages.append(self._open[visit])
            self._sizes.append((visit.kind.length_m, visit.kind.width_m))
        for visit in self._traffic.ended:
            self._close(self._open.pop(visit))
        near = [p for v, p in self._open.items() if v.position_m > _AUDITED_FROM_M and v.lane]
        for passage in near:
            if not passage.through:
                passage.times_s.append(now_s)
                passage.positions_m.append((visit := passage.visit).position_m)
                if visit.crossed_s is not None:
                    passage.delay_s = vehicle.getTimeLoss(visit.name) - passage.earlier_loss_s
                    passage.through = visit.position_m > visit.clear_m
        if near and self._bodies.see(self._sighting(step, near)):
            self._bodies.examine(*np.array(self._sizes).T)
        if self.recorder.wants(step):
            self.recorder.see(self._sighting(step, [p for v, p in self._open.items() if v.lane]))

    def findings(self) -> tuple[dict[str, Any], list[str]]:
        """Return the audit's figures so far, and its failures."""
        self._bodies.examine(*np.array(self._sizes).reshape(-1, 2).T)
        visits = [passage.visit for passage in self.passages]
        ours = {
            pair: time_s
            for pair, time_s in self._bodies.overlaps.items()
            if any(visits[k].slot_s is not None for k in pair)
        }
        failures = []
        if ours:
            pair, time_s = min(ours.items(), key=lambda item: item[1])
            who = " and ".join(visits[k].name for k in pair)
            failures.append(
                f"{len(ours)} pairs of bodies overlapped, first {who} at {time_s:.2f} s"
            )
        seen = list(self._headways.all())
        figures: dict[str, Any] = {
            f"min_{kind}_headway_s": min((h.seconds for k, h in seen if k == kind), default=None)
            for kind in ("crossing", "following")
        }
        short = {h.vehicles for _, h in seen if h.seconds < h.limit_s - HEADWAY_TOLERANCE_S}
        figures |= {"short_headways": len(short), "max_schedule_error_s": self._schedule_error_s}
        return figures | {"body_overlaps": len(ours)}, failures

    def _sighting(self, step: int, passages: list[Passage]) -> Sighting:
        names = [passage.visit.name for passage in passages]
        return Sighting(
            step=step,
            vehicles=np.array([passage.number for passage in passages]),
            tips=np.array([complex(*self._vehicle.getPosition(name)) for name in names]),
            bearings_deg=np.array([self._vehicle.getAngle(name) for name in names]),
            positions_m=np.array([passage.visit.position_m for passage in passages]),
        )

    def _close(self, passage: Passage) -> None:
        visit = passage.visit
        if visit.way and visit.crossed_s is not None and visit.slot_s is not None:
            error_s = abs(visit.crossed_s - visit.slot_s)
            self._schedule_error_s = max(self._schedule_error_s or 0.0, error_s)
            self._headways.add(
                passage.number,
                self._site.junction.movements[visit.way.id],
                visit.kind.length_m,
                self._site.profile,
                np.array(passage.times_s),
                np.array(passage.positions_m),
            )
        passage.times_s, passage.positions_m = [], []
