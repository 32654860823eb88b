"""Book the vehicles that can still stop again, in another order, if that saves them time."""

import math
from collections.abc import Callable, Mapping

from gcc_sumo.engines.in_place.intersection_manager import IntersectionManager, is_ahead
from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.planning.online.booking import Booking, confirm
from gcc_sumo.planning.online.ordering import Ordering, Request
from gcc_sumo.planning.reservations.base import MOST_POSTPONED_S

_Bookings = dict[ZoneVehicle, Booking]

_LEAST_INTERVAL_S = 0.8
_LEAST_WAIT_S = 1.0
_LEAST_GAIN_S = 0.3


class Reordering:
    """Each new slot passes the same checks as a first one. If any fails, all the old ones stand."""

    def __init__(self, manager: IntersectionManager, ordering: Ordering) -> None:
        self._manager, self._ordering = manager, ordering
        self._offered_s: dict[ZoneVehicle, float] = {}
        self._due_s, self._has_news = -math.inf, False

    def review(
        self, now_s: float, booked: _Bookings, can_stop: Callable[[ZoneVehicle, Booking], bool]
    ) -> _Bookings:
        """Change some bookings if that pays, and return the new ones."""
        self._has_news |= bool(booked.keys() - self._offered_s.keys())
        self._offered_s = {
            v: self._offered_s.get(v, b.trajectory.line_s) for v, b in booked.items()
        }
        if not self._has_news or now_s < self._due_s:
            return {}
        self._has_news, self._due_s = False, now_s + _LEAST_INTERVAL_S
        fixed, movable = _Bookings(), list[ZoneVehicle]()
        for visit in sorted(booked, key=lambda visit: visit.position_m):
            booking = booked[visit]
            is_free = not (visit.has_entered or booking.upset) and can_stop(visit, booking)
            if is_free and not any(_leads(visit, other) for other in fixed):
                movable.append(visit)
            else:
                fixed[visit] = booking
        movable.sort(key=lambda visit: booked[visit].trajectory.line_s)
        requests = [self._request(now_s, visit, booked[visit]) for visit in movable]
        waits_s = (x.booking.trajectory.line_s - x.earliest_s for x in requests)
        if len(requests) < 2 or max(waits_s) < _LEAST_WAIT_S:
            return {}
        if (order := self._ordering.suggest(list(fixed.values()), requests)) is None:
            return {}
        trial = {visit: booking for visit, booking in booked.items() if visit in fixed}
        is_whole = self._rebook(now_s, [movable[k] for k in order], booked, trial)
        new = {visit: booking for visit, booking in trial.items() if visit not in fixed}
        pays = is_whole and _total_s(new) < _total_s({v: booked[v] for v in new}) - _LEAST_GAIN_S
        for dropped in (booked[visit] for visit in new) if pays else new.values():
            dropped.active, dropped.waits = False, []
        if pays:
            booked.clear()
            booked |= trial
        return new if pays else {}

    def _request(self, now_s: float, visit: ZoneVehicle, booking: Booking) -> Request:
        braking = booking.body.size.braking_m_s2
        free = booking.speed_profile.run(visit.position_m, visit.speed_m_s, braking)
        return Request(booking, now_s + free.line_s, self._offered_s[visit] + MOST_POSTPONED_S)

    def _rebook(
        self, now_s: float, order: list[ZoneVehicle], booked: _Bookings, trial: _Bookings
    ) -> bool:
        """Add bookings to `trial`, each after those that it follows on the road."""
        while order:
            visit = order[0]
            while leader := next((other for other in order if _leads(other, visit)), None):
                visit = leader
            order.remove(visit)
            booking = self._manager.rebook(now_s, visit, booked[visit], trial)
            if not booking or booking.trajectory.line_s > self._offered_s[visit] + MOST_POSTPONED_S:
                return False
            confirm(booking, trial.values())
            trial[visit] = booking
        return True


def _leads(other: ZoneVehicle, visit: ZoneVehicle) -> bool:
    """Tell whether a vehicle is further on, and shares any lane with another before the line."""
    shares = any(lane in other.lanes for lane in visit.to_line)
    return is_ahead(other, visit) or (shares and other.position_m > visit.position_m)


def _total_s(bookings: Mapping[ZoneVehicle, Booking]) -> float:
    """Sum the times at the trajectories' ends, where a slow crossing has had its cost."""
    return sum(float(x.trajectory.time_at(x.speed_profile.end_m)) for x in bookings.values())
