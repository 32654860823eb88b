"""Record and audit each passage of a junction in place, from SUMO alone, under any control."""

from itertools import filterfalse
from typing import Any

from gcc_sumo.engines.common.audit.auditor import Auditor
from gcc_sumo.engines.common.audit.passage import Passage, Promise
from gcc_sumo.engines.common.audit.run_audit import RunAudit
from gcc_sumo.engines.common.audit.tracker import Tracker
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.time_loss import TimeLoss
from gcc_sumo.engines.in_place.trailers import Trailers
from gcc_sumo.engines.in_place.vehicles import kind_of
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.junction import Movement

_AFTER_YELLOW_S = 1.5


class Observer:
    """Follows every vehicle on the zone's edges, until it turns off or its tail is through."""

    def __init__(
        self,
        sumo: Any,
        zone: ControlZone,
        audit: RunAudit,
        trailers: Trailers,
        time_loss: TimeLoss,
        promises: dict[str, Promise] | None,
    ) -> None:
        """Take any controller's promises."""
        self._sumo, self._zone = sumo, zone
        self._audit, self._time_loss = audit, time_loss
        self.tracker = Tracker(sumo, zone.ways, angle_of=trailers.angle_deg)
        self._now_s, step_s = sumo.simulation.getTime(), sumo.simulation.getDeltaT()
        self._step_s = step_s
        self.auditor = Auditor(
            zone.site,
            self.tracker,
            step_s,
            promises,
            in_traffic=True,
            needs_no_slot=self._needs_no_slot,
        )
        self.lost_s: dict[Passage, float] = {}
        """SUMO's time loss in the zone, and any wait to start in it, of those that have entered."""
        self.edges: dict[str, str] = {}
        """The edge of the zone on which each vehicle was at the last roll call."""
        self._ways: dict[tuple[str, str], list[Movement]] = {}
        for way in zone.ways:
            self._ways.setdefault((way.entry.edge, way.exit.edge), []).append(way)
        self._earlier_loss_s: dict[str, float] = {}
        self._inside: list[Passage] = []
        self._ended: list[str] = []
        self._cleared: list[str] = []
        """Those whose tails have just left. One who turns round may be back before a review."""

    def see(self, now_s: float, step: Step) -> None:
        """Take in one step."""
        tracker, present, followed = self.tracker, step.present, self.tracker.followed
        self._now_s = now_s
        if self._ended or not present.issuperset(followed):
            tracker.drop([*self._ended, *(followed.keys() - present)])
            self._inside = [passage for passage in self._inside if passage.name in followed]
        found = self._find(now_s, step) if step.is_review or step.departed or self._cleared else {}
        self.auditor.look(now_s)
        if tracker.crossing:
            self._audit.enter(tracker.crossing, now_s - self._step_s)
            self._inside += tracker.entered
        for passage in self._inside:
            name = passage.name
            self.lost_s[passage] = self._time_loss.of(name) - self._earlier_loss_s[name]
        self._ended = self._cleared = tracker.cleared
        if step.is_review:  # who is off the zone's edges and did not enter has turned off or parked
            self.edges = found
            if left := followed.keys() - found.keys():
                self._ended = [*self._ended, *(x for x in left if not followed[x].movement)]

    @property
    def still_waiting(self) -> int:
        """How many vehicles are on their way to the line, with nothing else to wait for."""
        before = (name for name, passage in self.tracker.followed.items() if not passage.movement)
        return sum(self.edges.get(name) in self._zone.queue_edges for name in before)

    def _needs_no_slot(self, passage: Passage) -> bool:
        """Judge by the turn's first signal. SUMO may change the lane in the step of entering."""
        first, closed_s = passage.steps[0], self._audit.right_of_way.closed_s
        for way in self._ways[first.entry.edge, first.exit.edge]:
            if way.entry.id == first.entry.id or way.entry.id in passage.seen_lanes:
                if (red_s := closed_s(way)) is None and not passage.is_automated:
                    return True
                if red_s is not None and self._now_s <= red_s + _AFTER_YELLOW_S:
                    return True
        return False

    def _find(self, now_s: float, step: Step) -> dict[str, str]:
        """Follow the newcomers, and return the edge of each vehicle that was found in the zone."""
        found, edges = step.found_on(self._zone.edges), self._zone.edges
        for name in self._cleared:
            if name in step.present and (edge := self._sumo.vehicle.getRoadID(name)) in edges:
                found[name] = edge
        for name in filterfalse(self.tracker.followed.__contains__, found):
            if name in step.present:
                self._begin(now_s, name, found[name], step)
        return found

    def _begin(self, now_s: float, name: str, edge: str, step: Step) -> None:
        vehicle, zone = self._sumo.vehicle, self._zone
        lane = zone.roads.lanes[step.lanes.get(name) or vehicle.getLaneID(name)]
        position_m = vehicle.getLanePosition(name) - lane.length_m - zone.edges[edge]
        if position_m < -zone.reach_m:
            return
        passage = Passage(
            name=name,
            kind=kind_of(vehicle, name),
            profile=zone.site.profile,
            seen_s=now_s,
            emergency_m_s2=max(vehicle.getEmergencyDecel(name), vehicle.getDecel(name)),
            user=(user := self._audit.users.number(name)),
            is_automated=self._audit.users[user].kind == "automated",
        )
        self.tracker.add(passage, 0.0 if edge[0] == ":" and edge in zone.inside else position_m)
        waited_s = vehicle.getDepartDelay(name) if name in step.departed else 0.0
        self._earlier_loss_s[name] = self._time_loss.of(name) - waited_s
