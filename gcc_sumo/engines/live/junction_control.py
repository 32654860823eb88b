"""Control one junction in place: book slots, drive to them, and take back those gone wrong.

The signal shows red to all but protected windows. A vehicle with a slot passes it; one without
stops, as SUMO would make it even if we did nothing.
"""

from collections import Counter
from typing import Any

from gcc_sumo.engines.live.desk import Desk, is_ahead
from gcc_sumo.engines.live.drivers import CLEARING, HOLDING, ON_SLOT, Drivers
from gcc_sumo.engines.live.signal_head import SignalHead
from gcc_sumo.engines.live.traffic import Traffic, Visit
from gcc_sumo.model.surroundings import Place
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.live.booking import Booking
from gcc_sumo.planning.live.paths import stopping_speed_m_s
from gcc_sumo.planning.live.steering import next_speed_m_s, observe
from gcc_sumo.planning.live.streams import Streams

_TOO_FAR_BEHIND_M, _TOO_LATE_S = 1.0, 0.3
_ABOUT_TO_ENTER_M = 3.0
_STILL_M_S = 1e-6
_NEXT_STOP_NEAR_M = 100.0
_AFTER_YELLOW_S, _STUCK_S = 1.5, 5.0


class JunctionControl:
    """Acts on what `traffic` has seen, through `drivers` and the junction's signal."""

    def __init__(
        self,
        sumo: Any,
        place: Place,
        schedule: Schedule,
        traffic: Traffic,
        drivers: Drivers,
        head: SignalHead | None,
    ) -> None:
        self._sumo, self._place, self._step_s = sumo, place, sumo.simulation.getDeltaT()
        self._traffic, self._drivers, self._head = traffic, drivers, head
        self._streams = Streams(place.site, schedule, self._step_s)
        self._desk = Desk(sumo, place, self._streams, traffic, drivers)
        self.protection = self._desk.guests.protection
        self.bookings: dict[Visit, Booking] = {}
        self.closing = False
        """Set this to give no more slots or windows."""
        self.revoked: Counter[str] = Counter()
        self.intruders: list[str] = []
        """The vehicles that entered with neither a slot nor a window."""
        self._open_s: dict[int, float] = {}
        self._held_back: set[int] = set()
        for k, group in enumerate(place.groups if sumo.vehicle.getIDCount() else ()):
            if head is None or any(head.first_state[i] != "r" for i in group.indices):
                self.protection.yellow_s[k] = sumo.simulation.getTime()

    @property
    def is_empty(self) -> bool:
        """Whether nobody is crossing, or about to."""
        return not self.bookings and self._desk.guests.is_empty

    def act(self, now_s: float, departed: set[str], *, review: bool) -> None:
        """Give the orders for the next step."""
        self._note_changes(now_s, departed)
        behind = {v: observe(b, now_s, v.position_m, v.speed_m_s) for v, b in self.bookings.items()}
        for visit, behind_m in behind.items():
            self._check(now_s, visit, self.bookings[visit], behind_m)
        if review:
            self._review(now_s)
        inside = " ".join(v.name for v in self.bookings if v.position_m > -_ABOUT_TO_ENTER_M)
        for visit in self._traffic.visits.values():
            if booking := self.bookings.get(visit):
                movement = booking.body.movement
                on_last = visit.position_m > movement.length_m - movement.via[-1].length_m
                speed = next_speed_m_s(booking, now_s, behind.get(visit, 0.0))
                if visit.position_m >= booking.close_from_m:
                    self._drivers.close_up(visit.name)
                self._drivers.order(visit.name, speed, CLEARING if on_last else ON_SLOT)
                self._drivers.ignore(visit.name, inside if visit.position_m < visit.clear_m else "")
            elif visit.crossed_s is None:
                self._hold(visit)
                self._leave_gap(visit)

    def _note_changes(self, now_s: float, departed: set[str]) -> None:
        for visit in self._traffic.ended:
            self._end(visit)
            self._desk.forget(visit)
        for visit in self._traffic.begun:
            if visit.name in departed and self._is_held(visit):  # it starts as if at a red signal
                room_m = -1 - visit.position_m
                top = stopping_speed_m_s(room_m, visit.kind.braking_m_s2, self._step_s)
                if visit.speed_m_s > top + visit.kind.braking_m_s2 * self._step_s:
                    visit.speed_m_s = top
                    self._sumo.vehicle.setPreviousSpeed(visit.name, top)
        for visit in self._traffic.entered:
            self._desk.forget(visit)
            booking, way = self.bookings.get(visit), visit.way
            if booking and way and way.id != booking.body.movement.id:
                self._revoke(now_s, visit, "took another way")
            open_s = [self._open_s.get(w.group, 0.0) for w in (way, visit.way_at_line) if w]
            if way and visit not in self.bookings and now_s > max(open_s):
                self.intruders.append(visit.name)

    def _check(self, now_s: float, visit: Visit, booking: Booking, behind_m: float) -> None:
        """Release a vehicle that is through, and take back a slot that is no longer any good."""
        if visit.crossed_s is not None:
            if booking.late_s > _STUCK_S and visit.position_m > booking.body.movement.length_m:
                self._drivers.free_lanes(visit.name)  # its exit may be too short to change on
            if (
                visit.position_m > visit.clear_m + 1
                and booking.course.stop_m < _NEXT_STOP_NEAR_M + visit.clear_m
            ):
                self._end(visit)
            return
        vehicle = self._sumo.vehicle
        if vehicle.getRouteID(visit.name) != visit.route_id and not self._traffic.locate(visit):
            visit.way = None
        if visit.way is None or visit.way.id != booking.body.movement.id:
            if self._can_stop(visit, booking) or not self._keep_to_slot(visit, booking):
                self._revoke(now_s, visit, "rerouted")
        elif booking.late_s > _STUCK_S and visit.speed_m_s < _STILL_M_S:  # even on the line
            self._revoke(now_s, visit, "held up")
        elif self._can_stop(visit, booking):
            if behind_m > _TOO_FAR_BEHIND_M:
                self._revoke(now_s, visit, "held up")
            elif any(first.late_s > _TOO_LATE_S and first.active for first, _ in booking.waits):
                self._revoke(now_s, visit, "behind a late vehicle")

    def _review(self, now_s: float) -> None:
        desk, guests = self._desk, self._desk.guests
        desk.exits.refresh()
        visits = sorted(self._traffic.visits.values(), key=lambda visit: -visit.position_m)
        guests.look(
            [v for v in visits if v not in self.bookings], desk.waits(now_s), closing=self.closing
        )
        self.protection.end_windows(now_s, guests.seen)
        waiting: list[Visit] = []
        for visit in (visit for visit in visits if visit.crossed_s is None):
            if (booking := self.bookings.get(visit)) and any(is_ahead(v, visit) for v in waiting):
                self._revoke(now_s, visit, "behind a vehicle with no slot")
            elif booking and self._can_stop(visit, booking):
                sooner = (
                    v for v, b in self.bookings.items() if b.path.line_s < booking.path.line_s
                )
                if not desk.exits.outlook(visit, sooner).fits:
                    self._revoke(now_s, visit, "exit full")
                elif self.closing or guests.is_shut(booking.body) or not guests.is_in_time(booking):
                    self._revoke(now_s, visit, "protected window")
            waiting += [visit] * (visit not in self.bookings)
        desk.merges.look(waiting)
        if not self.closing:
            desk.serve(now_s, waiting, self.bookings)
        guests.start_windows(now_s, self.bookings)
        fresh = {k for k, since_s in self.protection.green_s.items() if since_s == now_s}
        self._held_back = {k for k in self._held_back | fresh if guests.is_held_back(k, now_s)}
        for group in (*self.protection.green_s, *self.protection.yellow_s):
            self._open_s[group] = now_s + _AFTER_YELLOW_S
        if self._head:
            groups = enumerate(self._place.groups)
            self._head.set({i: self.protection.colour(k) for k, g in groups for i in g.indices})

    def _is_held(self, visit: Visit) -> bool:
        """Tell whether we must stop a vehicle that has no slot. Guests obey a signal unaided."""
        if visit.way is None:
            return not (visit.guest and self._head)
        group = visit.way.group
        obeys = visit.guest and self._place.groups[group].indices
        return group in self._held_back or (not obeys and group not in self.protection.green_s)

    def _hold(self, visit: Visit) -> None:
        """Stop a vehicle short of the line, leaving it to SUMO for as long as that is safe."""
        kind, speed, dt = visit.kind, visit.speed_m_s, self._step_s
        room_m = self._streams.hold_m(visit.way.entry.id if visit.way else "") - visit.position_m
        top = stopping_speed_m_s(
            room_m, min(kind.braking_m_s2, self._streams.profile.braking_m_s2), dt
        )
        if top > speed + kind.acceleration_m_s2 * dt or not self._is_held(visit):
            return
        hardest = speed - kind.braking_m_s2 * dt
        last = stopping_speed_m_s(-0.1 - visit.position_m, kind.braking_m_s2, dt)
        if hardest > last and visit.way and visit.way.group in self.protection.yellow_s:
            return
        self._drivers.order(visit.name, min(max(top, hardest), last), HOLDING)

    def _leave_gap(self, visit: Visit) -> None:
        """Stop a vehicle behind one that must change into its lane, whatever the signal shows."""
        if (stop_m := self._desk.merges.stop_m.get(visit)) is None:
            return
        kind, speed, dt = visit.kind, visit.speed_m_s, self._step_s
        top = stopping_speed_m_s(stop_m - visit.position_m, kind.braking_m_s2, dt)
        if top <= speed + kind.acceleration_m_s2 * dt:
            self._drivers.order(visit.name, max(top, speed - kind.braking_m_s2 * dt), HOLDING)

    def _can_stop(self, visit: Visit, booking: Booking) -> bool:
        hold_m = self._streams.hold_m(booking.body.movement.entry.id)
        braking_m = visit.speed_m_s**2 / (2 * booking.brakes.usual_m_s2)
        return visit.position_m + braking_m <= (hold_m if visit.speed_m_s > 0.1 else -0.1)

    def _keep_to_slot(self, visit: Visit, booking: Booking) -> bool:
        """Send a vehicle that is rerouted too late through its exit, and on to its new goal."""
        vehicle, name, movement = self._sumo.vehicle, visit.name, booking.body.movement
        route, planned = vehicle.getRoute(name), visit.slot_route
        if route == planned:
            return False  # it has the same route, and SUMO chose another lane of the exit
        planned = planned[planned.index(route[vehicle.getRouteIndex(name)]) :]
        # Given the type that is this vehicle's alone, findRoute would delete it, and SUMO crash.
        onward = self._sumo.simulation.findRoute(movement.exit.edge, route[-1], visit.kind.id)
        through = planned[: planned.index(movement.entry.edge) + 1]
        vehicle.setRoute(name, [*through, *onward.edges] if onward.edges else [*planned])
        return self._traffic.locate(visit) and visit.way is not None and visit.way.id == movement.id

    def _revoke(self, now_s: float, visit: Visit, reason: str) -> None:
        self.revoked[reason] += 1
        visit.slot_s, visit.on_plan = None, False
        self._end(visit)
        self._desk.put_off(visit, now_s)

    def _end(self, visit: Visit) -> None:
        if booking := self.bookings.pop(visit, None):
            booking.active, booking.waits = False, []
            if self._drivers.is_taken(visit.name):
                self._drivers.release(visit.name)
