"""Stop the vehicles that have no slot: at the line, or short of somebody else."""

from collections.abc import Collection, Iterable, Mapping, Sequence

from gcc_sumo.engines.common.driver import HOLDING, PULLING_UP, Driver
from gcc_sumo.engines.in_place.intersection_manager import IntersectionManager
from gcc_sumo.engines.in_place.lookout import Lookout
from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.planning.online.booking import Booking
from gcc_sumo.planning.online.streams import StreamMatcher
from gcc_sumo.planning.trajectories.car_following import stopping_speed_m_s

_FIRMLY = 1.5  # times the usual braking
_SWING_M = 2.0  # a tail that swings back less than this stays within a follower's gap


class Holding:
    """SUMO drives them, and gets an order only from the moment at which they must brake."""

    def __init__(
        self,
        manager: IntersectionManager,
        lookout: Lookout,
        streams: StreamMatcher,
        driver: Driver,
        *,
        has_signal: bool,
    ) -> None:
        self._manager, self._lookout, self._streams = manager, lookout, streams
        self._driver, self._step_s, self._has_signal = driver, driver.step_s, has_signal
        self._windows = manager.protected.windows
        self.held_back: set[int] = set()
        """The groups that have green, and must yet wait for those at their second line."""
        self._own_stops_m: dict[ZoneVehicle, float] = {}
        self._tails_m: dict[ZoneVehicle, float] = {}

    def look(self, waiting: Sequence[ZoneVehicle], booked: Mapping[ZoneVehicle, Booking]) -> None:
        """Find who may pull up to a stop of their own, and who is behind a swinging tail."""
        self._own_stops_m = self._manager.stops_at_line(waiting, [x.body for x in booked.values()])
        self._tails_m = {}
        for leader, booking in booked.items() if waiting else ():
            if not leader.has_entered:
                continue
            tail_m = leader.position_m - booking.body.spacing_m(booking.body)
            if tail_m < min(leader.position_m - leader.kind.length_m - _SWING_M, 0):
                self._tails_m |= {v: tail_m for v in waiting if v.way_in == leader.way_in}

    def act(self, visits: Iterable[ZoneVehicle], booked: Collection[ZoneVehicle]) -> None:
        """Give the orders for the next step."""
        for visit in visits:
            if visit in booked:
                continue
            if visit in self._own_stops_m:
                self._pull_up(visit)
            elif not visit.has_entered:
                self._hold(visit)
                self._leave_gap(visit)
                if visit in self._tails_m:
                    self._stop_at(visit, self._tails_m[visit], visit.kind.braking_m_s2)
        for visit, stop_m in self._lookout.stop_m.items():
            self._stop_at(visit, stop_m, _FIRMLY * visit.kind.braking_m_s2)

    def is_held(self, visit: ZoneVehicle) -> bool:
        """Tell whether we must stop a vehicle that has no slot.

        Humans obey a signal unaided, but not a stop line that is set back for turning vehicles.
        """
        obeys = visit.needs_green and not self._streams.is_set_back(visit.way_in)
        if visit.connection is None:
            return not (obeys and self._has_signal)
        way = self._manager.protected.way_of(visit.connection)
        obeys = obeys and visit.connection.index is not None
        return way.group in self.held_back or not (obeys or self._windows.is_open(way))

    def _hold(self, visit: ZoneVehicle) -> None:
        """Stop a vehicle short of the line, leaving it to SUMO for as long as that is safe."""
        kind, speed, dt = visit.kind, visit.speed_m_s, self._step_s
        line_m = self._manager.merges.line_m.get(visit) or self._streams.hold_m(visit.way_in)
        room_m = line_m - visit.position_m
        top = stopping_speed_m_s(
            room_m, min(kind.braking_m_s2, self._streams.profile.braking_m_s2), dt
        )
        if top > speed + kind.acceleration_m_s2 * dt or not self.is_held(visit):
            return
        hardest = speed - kind.braking_m_s2 * dt
        last = stopping_speed_m_s(max(line_m, -0.1) - visit.position_m, kind.braking_m_s2, dt)
        way = visit.connection and self._manager.protected.way_of(visit.connection)
        if hardest > last and way and self._windows.is_closing(way):
            return
        self._driver.order(visit.name, min(max(top, hardest), last), HOLDING)

    def _pull_up(self, visit: ZoneVehicle) -> None:
        """Bring a vehicle to its own stop, which it would not reach at a red that never ends."""
        kind, dt, room_m = visit.kind, self._step_s, self._own_stops_m[visit] - visit.position_m
        top = stopping_speed_m_s(room_m, kind.braking_m_s2, dt)
        self._driver.order(
            visit.name, min(top, visit.speed_m_s + kind.acceleration_m_s2 * dt), PULLING_UP
        )

    def _leave_gap(self, visit: ZoneVehicle) -> None:
        """Stop a vehicle for one that must change lanes, or before a box, whatever the signal."""
        merges, boxes = self._manager.merges.stop_m, self._manager.boxes.stop_m
        if visit in merges or visit in boxes:
            stop_m = min(merges.get(visit, 0.0), boxes.get(visit, 0.0))
            self._stop_at(visit, stop_m, visit.kind.braking_m_s2)

    def _stop_at(self, visit: ZoneVehicle, stop_m: float, hardest_m_s2: float) -> None:
        """Brake for a place as usual, or if it is too late for that, up to some rate."""
        kind, speed, dt = visit.kind, visit.speed_m_s, self._step_s
        top = stopping_speed_m_s(stop_m - visit.position_m, kind.braking_m_s2, dt)
        if top <= speed + kind.acceleration_m_s2 * dt:
            self._driver.order(visit.name, max(top, speed - hardest_m_s2 * dt), HOLDING)
