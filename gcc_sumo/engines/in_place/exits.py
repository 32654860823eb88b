"""What lies beyond a region: whom a vehicle will follow there, and whether it has storage."""

import math
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from gcc_sumo.engines.in_place.traffic import Visit
from gcc_sumo.model.control_zone import Roads
from gcc_sumo.model.junction import Lane
from gcc_sumo.planning.online.itinerary import Beyond
from gcc_sumo.planning.online.schedule import Bodies

PATIENCE_S = 20.0
"""How long anybody whom slots and greens pass by must wait, before they are made room for."""
STANDING_GAP_M = 2.5
SHORT_OF_LINE_M = 1.5

_LOOKED_AHEAD_M = 150.0
CREEP_M_S, _STARTING_M_S2 = 2.0, 0.5


class Ahead(NamedTuple):
    """A vehicle beyond a region. Its tip's distance is from the start of the exit."""

    name: str
    tip_m: float
    length_m: float


class Exits:
    """Looks along exit lanes. Each is read once between calls of `refresh`."""

    def __init__(
        self, sumo: Any, roads: Roads, bodies: Bodies, has_slot: Callable[[str], bool]
    ) -> None:
        self._vehicle, self._on, self._roads = sumo.vehicle, sumo.lane.getLastStepVehicleIDs, roads
        self._bodies, self._has_slot = bodies, has_slot
        self._changing: dict[str, list[str]] = {}
        self._nearest: dict[Beyond, Ahead | None] = {}
        self._tails_m: dict[Beyond, float] = {}
        self._awaited: set[str] = set()

    def refresh(self) -> None:
        """Forget what was read."""
        self._nearest, self._tails_m, self._changing, self._awaited = {}, {}, {}, set()

    def nearest(self, beyond: Beyond) -> Ahead | None:
        """Return the hindmost vehicle that has no slot in the region."""
        if beyond not in self._nearest:
            self._nearest[beyond] = next(iter(self._vehicles(beyond)), None)
        return self._nearest[beyond]

    def ask(self, visit: Visit, granted: Iterable[Visit]) -> float:
        """Return `spare_m`, for askers in turn. None takes room that an earlier one waits for."""
        assert visit.itinerary.way
        lane = visit.itinerary.way.exit.id
        spare_m = -math.inf if lane in self._awaited else self.spare_m(visit, granted)
        self._awaited |= {lane} if spare_m < 0 else set()
        return spare_m

    def spare_m(self, visit: Visit, granted: Iterable[Visit]) -> float:
        """Return the room behind a vehicle if it, and all who go before it, stopped where they may.

        It fits if that is not negative. The first always does: nobody else could make room.
        """
        beyond, way = visit.itinerary.beyond, visit.itinerary.way
        assert beyond
        assert way
        if self._is_owed_a_gap(way.exit):
            return -math.inf
        tail_m = self._tail_m(beyond)
        for other in granted:
            theirs = other.itinerary.beyond
            if other is visit or not theirs or (lane := theirs.lanes[0][0]).edge != way.exit.edge:
                continue
            if lane is way.exit or theirs.must_change or beyond.must_change:
                tail_m = self._behind_m(other, theirs, tail_m)
        spare_m = self._behind_m(visit, beyond, tail_m) - self._bodies.swept_m(way.exit.id)
        return max(spare_m, 0.0) if tail_m == math.inf else spare_m

    def _is_owed_a_gap(self, lane: Lane) -> bool:
        """Tell whether somebody has long stood beside an exit lane, waiting to change into it.

        A signal's red would leave them a gap. Slots need not, so they pause.
        """
        waits_s = map(self._vehicle.getWaitingTime, self._changers(lane))
        return max(waits_s, default=0.0) > PATIENCE_S

    def _changers(self, lane: Lane) -> list[str]:
        """Return those beside an exit lane who must change into it, as theirs leads elsewhere."""
        if lane.id not in self._changing:
            vehicle, found, ours = self._vehicle, [], self._onward(lane.id)
            for key in (f"{lane.edge}_{lane.index + side}" for side in (-1, 1)):
                if key in self._roads.lanes and (only_ours := ours - self._onward(key)):
                    for name in self._on(key) if lane.length_m < _LOOKED_AHEAD_M else ():
                        after = vehicle.getRoute(name)[vehicle.getRouteIndex(name) + 1 :][:1]
                        found += [name] * (
                            only_ours.issuperset(after or [""]) and not self._has_slot(name)
                        )
            self._changing[lane.id] = found
        return self._changing[lane.id]

    def _onward(self, lane: str) -> set[str]:
        return {self._roads.lanes[link.to].edge for link in self._roads.links.get(lane, ())}

    def _behind_m(self, visit: Visit, beyond: Beyond, tail_m: float) -> float:
        assert visit.itinerary.way
        own_m = visit.stop_m - visit.itinerary.way.length_m if visit.stop_m > 0 else math.inf
        tip_m = min(beyond.storage_m - SHORT_OF_LINE_M, own_m, tail_m - STANDING_GAP_M)
        return tip_m - visit.kind.length_m

    def _tail_m(self, beyond: Beyond) -> float:
        """Return where the hindmost tail would be, if all stopped where they may have to."""
        if beyond not in self._tails_m:
            vehicle, queue, tail_m = self._vehicle, [], math.inf
            for ahead in self._vehicles(beyond):
                name = ahead.name
                if (
                    vehicle.getSpeed(name) < CREEP_M_S
                    and vehicle.getAcceleration(name) < _STARTING_M_S2
                ):
                    tail_m = ahead.tip_m - ahead.length_m
                    break
                queue.append(ahead)
            last, start_m = beyond.lanes[-1]
            end_m = min(beyond.storage_m, start_m + last.length_m) - SHORT_OF_LINE_M
            for name, tip_m, length_m in reversed(queue):
                may_wait = end_m < _LOOKED_AHEAD_M and vehicle.getRoute(name)[-1] != last.edge
                line_m = end_m if may_wait else math.inf
                tail_m = max(min(line_m, tail_m - STANDING_GAP_M), tip_m) - length_m
            for name in self._changers(beyond.lanes[0][0]):
                tail_m = min(end_m, tail_m - STANDING_GAP_M) - vehicle.getLength(name)
            self._tails_m[beyond] = tail_m
        return self._tails_m[beyond]

    def _vehicles(self, beyond: Beyond) -> Iterable[Ahead]:
        """Yield the vehicles with no slot here, hindmost first.

        One that turns off counts for as long as its tail is on the lane.
        """
        vehicle, own = self._vehicle, {lane.id for lane, _ in beyond.lanes}
        for lane, start_m in beyond.lanes:
            for name in self._on(lane.id):
                if (tip_m := start_m + vehicle.getLanePosition(name)) > _LOOKED_AHEAD_M:
                    return
                if not self._has_slot(name):
                    yield Ahead(name, tip_m, vehicle.getLength(name))
            if (end_m := start_m + lane.length_m) > _LOOKED_AHEAD_M:
                return
            turns = (x.next_lane for x in self._roads.links.get(lane.id, ()))
            for name in (v for turn in turns if turn not in own for v in self._on(turn)[:1]):
                past_m, length_m = vehicle.getLanePosition(name), vehicle.getLength(name)
                if past_m < length_m and not self._has_slot(name):
                    yield Ahead(name, end_m + past_m, length_m)
