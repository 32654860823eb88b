"""Control one junction in place: book slots, drive to them, and take back those gone wrong.

The signal shows red to all but protected windows. A vehicle with a slot passes it; one without
stops, as SUMO would make it even if we did nothing.
"""

from collections import Counter
from collections.abc import Collection
from typing import Any

from gcc_sumo.engines.common.audit.passage import Promise
from gcc_sumo.engines.common.driver import (
    CLEARING,
    GUARDED,
    ON_SLOT,
    USUAL_BRAKING,
    Driver,
)
from gcc_sumo.engines.in_place.gating import Gating
from gcc_sumo.engines.in_place.holding import Holding
from gcc_sumo.engines.in_place.ignored_foes import IgnoredFoes
from gcc_sumo.engines.in_place.intersection_manager import IntersectionManager, is_ahead
from gcc_sumo.engines.in_place.lookout import Lookout
from gcc_sumo.engines.in_place.reordering import Reordering
from gcc_sumo.engines.in_place.signal_head import SignalHead
from gcc_sumo.engines.in_place.step import Step
from gcc_sumo.engines.in_place.traffic import ZoneTraffic, ZoneVehicle
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.mix import Mix
from gcc_sumo.planning.conflicts.real_paths import RealPaths
from gcc_sumo.planning.designs import Schedule
from gcc_sumo.planning.online.booking import Booking
from gcc_sumo.planning.online.ordering import Ordering
from gcc_sumo.planning.online.steering import next_speed_m_s, observe
from gcc_sumo.planning.online.streams import StreamMatcher
from gcc_sumo.planning.reservations.base import Reservations
from gcc_sumo.planning.trajectories.car_following import stopping_speed_m_s
from gcc_sumo.planning.trajectories.tracking import as_driven

_TOO_FAR_BEHIND_M, _TOO_LATE_S = 1.0, 0.3
_NEAR_M = 3.0
_STILL_M_S = 1e-6
_NEXT_STOP_NEAR_M = 100.0
_STUCK_S = 5.0


class JunctionController:
    """Acts through `driver` and the junction's signal."""

    def __init__(
        self,
        sumo: Any,
        zone: ControlZone,
        schedule: Schedule,
        driver: Driver,
        head: SignalHead | None,
        gating: Gating,
        mix: Mix,
    ) -> None:
        self._sumo, self._zone, self._step_s = sumo, zone, sumo.simulation.getDeltaT()
        self.traffic, self._driver, self._head = ZoneTraffic(sumo, zone, mix), driver, head
        cycle_ways = [way for way in zone.connections if not way.entry.allowed]
        self._streams = StreamMatcher(
            zone.site, schedule, self._step_s, RealPaths(zone), cycle_ways
        )
        self._manager = IntersectionManager(sumo, zone, self._streams, self.traffic, driver, gating)
        self._lookout, self._reordering = Lookout(self._streams, driver), None
        if isinstance(schedule, Reservations) and schedule.reorders:
            self._reordering = Reordering(self._manager, Ordering(zone.site, schedule))
        self.windows = self._manager.protected.windows
        self.bookings: dict[ZoneVehicle, Booking] = {}
        self.closing = False
        """Set this to give no more slots or windows."""
        self.revoked: Counter[str] = Counter()
        self.promises: dict[str, Promise] = {}
        """The slots of those who have yet to enter, for the audit to check."""
        self._holding = Holding(
            self._manager, self._lookout, self._streams, driver, has_signal=bool(head)
        )
        self._foes = IgnoredFoes(driver, self._manager.boxes, self._lookout)
        for k, group in enumerate(zone.groups if sumo.vehicle.getIDCount() else ()):
            if head is None or any(head.first_state[i] != "r" for i in group.indices):
                self.windows.yellow_s[k] = sumo.simulation.getTime()
        if head:
            head.set(self.windows.colours())

    @property
    def is_empty(self) -> bool:
        """Whether nobody is crossing, or about to."""
        return not self.bookings and self._manager.protected.is_empty

    def act(self, now_s: float, step: Step, found: Collection[str]) -> None:
        """See where the vehicles are, with those `found` in the zone, and order the next step."""
        traffic, review = self.traffic, step.is_review
        if not (found or review or traffic.visits):
            return
        traffic.update(step, found)
        if traffic.begun or traffic.entered or traffic.ended:
            self._note_changes(now_s, step.departed)
        behind = {
            v: observe(b, now_s, v.position_m, v.speed_m_s, ballistic=traffic.is_ballistic)
            for v, b in self.bookings.items()
        }
        is_upset = any(booking.upset for booking in self.bookings.values())
        for visit, behind_m in behind.items():
            self._check(now_s, visit, behind_m, is_upset=is_upset)
        if review:
            self._review(now_s)
        for visit, booking in self.bookings.items():
            self._drive(now_s, visit, booking, behind.get(visit, 0.0))
        self._holding.act(traffic.visits.values(), self.bookings)
        self._foes.tell(traffic.visits.values(), self.bookings, review=review)

    def _drive(self, now_s: float, visit: ZoneVehicle, booking: Booking, behind_m: float) -> None:
        """Order the next speed of a vehicle with a slot."""
        name, movement, at_m = visit.name, booking.body.movement, visit.position_m
        speed = next_speed_m_s(booking, now_s, behind_m)
        mode = CLEARING if at_m > movement.length_m - movement.via[-1].length_m else ON_SLOT
        gap_m = booking.following.gap_m if at_m >= booking.following.close_from_m else None
        is_prompt = self._driver.shorten_gaps(name, gap_m)
        if not is_prompt and at_m < booking.speed_profile.stop_m - _NEAR_M:
            reach_m = at_m + speed * (0.5 + speed / (2 * booking.following.usual_m_s2)) + _NEAR_M
            mode = mode if self.traffic.meets_others(visit, reach_m) else GUARDED
        elif is_prompt:  # under orders, SUMO's car-following knows no limit to the brakes
            loss_m_s = booking.following.usual_m_s2 * self._step_s
            if booking.upset or speed < visit.speed_m_s - loss_m_s:
                self._driver.watch(name)
            else:
                mode |= USUAL_BRAKING
        self._driver.order(name, speed, mode)

    def _note_changes(self, now_s: float, departed: Collection[str]) -> None:
        for visit in self.traffic.ended:
            self._end(visit)
            self._manager.forget(visit)
            self._lookout.forget(visit)
            self._driver.stop_keeping_lane(visit.name)
        for visit in self.traffic.begun:
            if visit.name in departed and self._holding.is_held(visit):
                self._start_as_at_red(visit)
        for visit in self.traffic.entered:
            self._manager.forget(visit)
            booking, connection = self.bookings.get(visit), visit.connection
            if booking and connection and connection.id != booking.body.movement.id:
                self._revoke(now_s, visit, "took another way")

    def _start_as_at_red(self, visit: ZoneVehicle) -> None:
        top = stopping_speed_m_s(-1 - visit.position_m, visit.kind.braking_m_s2, self._step_s)
        if visit.speed_m_s > top + visit.kind.braking_m_s2 * self._step_s:
            visit.speed_m_s = top
            self._sumo.vehicle.setPreviousSpeed(visit.name, top)

    def _check(self, now_s: float, visit: ZoneVehicle, behind_m: float, *, is_upset: bool) -> None:
        """Release a vehicle that is through, and take back a slot that is no longer any good."""
        booking = self.bookings[visit]
        if visit.has_entered:
            out_m = visit.clear_m if visit.has_long_exit else booking.body.movement.length_m
            if visit.position_m > out_m and self._is_stuck(visit, booking):
                self._driver.free_lanes(visit.name)
            if visit.position_m > visit.clear_m + 1 and self._has_trouble_ahead(visit, booking):
                self._end(visit)
            return
        vehicle = self._sumo.vehicle
        if vehicle.getRouteID(visit.name) != visit.route_id and not self.traffic.locate(visit):
            visit.connection = None
        if visit.connection is None or visit.connection.id != booking.body.movement.id:
            if self._can_stop(visit, booking) or not self._keep_to_slot(visit, booking):
                self._revoke(now_s, visit, "rerouted")
        elif booking.late_s > _STUCK_S and visit.speed_m_s < _STILL_M_S:  # even on the line
            self._revoke(now_s, visit, "held up")
        elif behind_m > _TOO_FAR_BEHIND_M:
            if self._can_stop(visit, booking):
                self._revoke(now_s, visit, "held up")
        elif is_upset and _waits_for_late(booking) and self._can_stop(visit, booking):
            self._revoke(now_s, visit, "behind a late vehicle")

    def _is_stuck(self, visit: ZoneVehicle, booking: Booking) -> bool:
        """Tell whether a vehicle has stood for long, or stands with nobody about to pass it."""
        if booking.late_s > _STUCK_S or visit.speed_m_s > _STILL_M_S:
            return booking.late_s > _STUCK_S
        return not any(
            v.speed_m_s > _STILL_M_S and 0 < v.stopping_place_m < v.clear_m for v in self.bookings
        )

    def _has_trouble_ahead(self, visit: ZoneVehicle, booking: Booking) -> bool:
        """Tell whether a stop or another junction is near, where a driver needs their own gaps."""
        near_m, contested = visit.clear_m + _NEXT_STOP_NEAR_M, self._zone.roads.contested
        return booking.speed_profile.stop_m < near_m or any(
            lane in contested and lane not in self._zone.connection_of and 0 < start_m < near_m
            for lane, start_m in visit.lanes.items()
        )

    def _review(self, now_s: float) -> None:
        manager, protected = self._manager, self._manager.protected
        manager.exits.refresh()
        for visit, limited in manager.requests.with_new_limits(self.bookings):
            if not visit.has_entered and self._can_stop(visit, limited):
                self._revoke(now_s, visit, "speed limit")
        visits = sorted(self.traffic.visits.values(), key=lambda visit: -visit.position_m)
        manager.boxes.look(now_s, visits, self.bookings)
        waved_on = self._lookout.waved_on
        protected.look(
            now_s, visits, self.bookings, manager.shut_out, waved_on, closing=self.closing
        )
        waiting: list[ZoneVehicle] = []
        for visit in (visit for visit in visits if not visit.has_entered):
            if (booking := self.bookings.get(visit)) and any(is_ahead(v, visit) for v in waiting):
                self._revoke(now_s, visit, "behind a vehicle with no slot")
            elif booking and self._can_stop(visit, booking):
                sooner = (
                    v
                    for v, b in self.bookings.items()
                    if b.trajectory.line_s < booking.trajectory.line_s
                )
                if not manager.exits.room(visit, sooner, manager.boxes.blocked).fits:
                    self._revoke(now_s, visit, "exit full")
                elif (
                    self.closing
                    or protected.is_shut(booking.body)
                    or not protected.is_in_time(booking)
                ):
                    self._revoke(now_s, visit, "protected window")
            waiting += [visit] * (visit not in self.bookings)
        manager.merges.look(waiting, [booking.body for booking in self.bookings.values()])
        for name, lane_index in manager.merges.stranded(visits):
            self._driver.move_over(name, lane_index)
        self._holding.look(waiting, self.bookings)
        if not self.closing:
            given = dict(manager.serve(now_s, waiting, self.bookings))
            for visit in given:
                self._driver.take(visit.name)
            if self._reordering:
                given |= self._reordering.review(now_s, self.bookings, self._can_stop)
            for visit, booking in given.items():
                who = (self._zone.site.profile, self._zone.site.seed, visit.name)
                motion = booking.body.motion
                booking.driven = as_driven(booking.trajectory, motion, *who, on_road=True)
                self.promises[visit.name] = Promise(
                    booking.body.movement.id,
                    booking.trajectory.line_s,
                    booking.trajectory.time_at,
                    now_s,
                    booking.on_plan,
                )
        if not protected.is_idle:
            self._show_windows(now_s)
        self._lookout.look(now_s, [] if protected.is_idle else visits, self.bookings)

    def _show_windows(self, now_s: float) -> None:
        protected = self._manager.protected
        protected.start_windows(now_s, self.bookings)
        fresh = {k for k, since_s in self.windows.green_s.items() if since_s == now_s}
        held_back = self._holding.held_back | fresh
        self._holding.held_back = {k for k in held_back if protected.is_held_back(k, now_s)}
        if self._head:
            self._head.set(self.windows.colours())

    def _can_stop(self, visit: ZoneVehicle, booking: Booking) -> bool:
        hold_m = self._streams.hold_m(booking.body.movement.entry.id)
        braking_m = visit.speed_m_s**2 / (2 * booking.following.usual_m_s2)
        return visit.position_m + braking_m <= (hold_m if visit.speed_m_s > 0.1 else -0.1)

    def _keep_to_slot(self, visit: ZoneVehicle, booking: Booking) -> bool:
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
        return (
            self.traffic.locate(visit)
            and visit.connection is not None
            and visit.connection.id == movement.id
        )

    def _revoke(self, now_s: float, visit: ZoneVehicle, reason: str) -> None:
        self.revoked[reason] += 1
        self._end(visit)
        self._manager.put_off(visit, now_s)

    def _end(self, visit: ZoneVehicle) -> None:
        if booking := self.bookings.pop(visit, None):
            booking.active, booking.waits = False, []
            self.promises.pop(visit.name, None)
            if self._driver.is_taken(visit.name):
                self._driver.release(visit.name)


def _waits_for_late(booking: Booking) -> bool:
    return any(
        first.late_s > _TOO_LATE_S and first.active and (rule.ahead_m > first.position_m).any()
        for first, rule in booking.waits
    )
