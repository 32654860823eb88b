"""Record and audit each passage of a junction in place, from SUMO alone, under any control."""

from collections.abc import Callable
from typing import Any

from gcc_sumo.engines.common.audit.auditor import Auditor
from gcc_sumo.engines.common.audit.passage import Passage, Promise
from gcc_sumo.engines.common.audit.tracker import Tracker
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.time_loss import TimeLoss
from gcc_sumo.engines.in_place.vehicles import is_articulated, kind_of
from gcc_sumo.model.control_zone import ControlZone

_AFTER_YELLOW_S = 1.5


class Observer:
    """Follows every vehicle on the zone's edges, until it turns off or its tail is through."""

    def __init__(
        self,
        sumo: Any,
        zone: ControlZone,
        time_loss: TimeLoss,
        promises: dict[str, Promise] | None = None,
        is_open: Callable[[int], bool] = lambda group: True,
    ) -> None:
        """Take any controller's promises, and its word on the groups that have no signal."""
        self._sumo, self._zone, self._is_open = sumo, zone, is_open
        self._time_loss = time_loss
        self._controlled = promises is not None
        self.tracker = Tracker(sumo, zone.connections)
        self._now_s, step_s = sumo.simulation.getTime(), sumo.simulation.getDeltaT()
        self.auditor = Auditor(
            zone.site, self.tracker, step_s, promises, in_traffic=True, had_green=self._had_green
        )
        self.lost_s: dict[Passage, float] = {}
        """SUMO's time loss in the zone, and any wait to start in it, of those that have entered."""
        self.edges: dict[str, str] = {}
        """The edge of the zone on which each vehicle was at the last roll call."""
        self._groups = {connection.entry.id: connection.group for connection in zone.connections}
        self._open_s = dict.fromkeys(range(len(zone.groups)), self._now_s)
        self._earlier_loss_s: dict[str, float] = {}
        self._through: list[str] = []

    def see(self, now_s: float, step: Step, found: dict[str, str]) -> None:
        """Take in one step, with the edge of each vehicle that is `found` in the zone."""
        tracker, present, followed = self.tracker, step.present, self.tracker.followed
        self._now_s, gone = now_s, [*self._through, *(followed.keys() - present)]
        if step.is_review:
            self.edges = found
            gone += filter(self._has_left, (followed.keys() - found.keys()) & present)
            self._read_signal(now_s)
        if gone:
            tracker.drop(gone)
        for name, edge in found.items():
            if name not in followed and name in present:
                self._begin(now_s, name, edge, departed=name in step.departed)
        self.auditor.look(now_s)
        self._through = []
        for name, passage in followed.items():
            if passage.movement:
                self.lost_s[passage] = self._time_loss.of(name) - self._earlier_loss_s[name]
                if self._sumo.vehicle.getDistance(name) > passage.line_odometer_m + passage.clear_m:
                    self._through.append(name)

    @property
    def still_waiting(self) -> int:
        """How many vehicles are on their way to the line, with nothing else to wait for."""
        before = (name for name, passage in self.tracker.followed.items() if not passage.movement)
        return sum(self.edges.get(name) in self._zone.queue_edges for name in before)

    def _has_left(self, name: str) -> bool:
        """Tell whether a vehicle that is off the zone's edges has turned off, or parked."""
        passage, lane = self.tracker.followed[name], self._sumo.vehicle.getLaneID(name)
        return not passage.movement and (passage.approach, lane) not in self.tracker.movements

    def _had_green(self, passage: Passage) -> bool:
        """Count the green of the last lane too: SUMO may change it in the step of entering."""
        # One who stood on the line enters in the first step of green, before the next review.
        self._read_signal(self._now_s)
        lanes = (passage.approach, passage.movement.entry.id if passage.movement else "")
        opened_s = max(self._open_s[self._groups[lane]] for lane in lanes if lane)
        return bool(self._now_s <= opened_s + _AFTER_YELLOW_S)

    def _begin(self, now_s: float, name: str, edge: str, *, departed: bool) -> None:
        vehicle, zone = self._sumo.vehicle, self._zone
        lane = zone.roads.lanes[vehicle.getLaneID(name)]
        position_m = vehicle.getLanePosition(name) - lane.length_m - zone.edges[edge]
        if position_m < -zone.reach_m:
            return
        passage = Passage(
            name=name,
            kind=kind_of(vehicle, name),
            profile=zone.site.profile,
            seen_s=now_s,
            emergency_m_s2=max(vehicle.getEmergencyDecel(name), vehicle.getDecel(name)),
            is_articulated=is_articulated(self._sumo, name),
        )
        self.tracker.add(passage, 0.0 if lane.id in zone.connection_of else position_m)
        waited_s = vehicle.getDepartDelay(name) if departed else 0.0
        self._earlier_loss_s[name] = self._time_loss.of(name) - waited_s

    def _read_signal(self, now_s: float) -> None:
        """Note the groups that show green or yellow."""
        if not self._controlled:
            return
        signal = self._zone.signal
        state = self._sumo.trafficlight.getRedYellowGreenState(signal) if signal else ""
        for k, group in enumerate(self._zone.groups):
            if any(state[i] != "r" for i in group.indices) if group.indices else self._is_open(k):
                self._open_s[k] = now_s
