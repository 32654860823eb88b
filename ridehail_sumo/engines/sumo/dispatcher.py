"""Match riders to taxis and carry out the policy, one simulation step at a time."""

from bisect import bisect_right
from collections import defaultdict, deque
from dataclasses import dataclass
from itertools import islice
from math import ceil, inf
from random import Random

import numpy as np

from ridehail_sumo.engines.sumo.scenario import Scenario
from ridehail_sumo.engines.sumo.vehicle_counter import require_fleet
from ridehail_sumo.engines.sumo.vehicles import Event, Vehicles
from ridehail_sumo.inputs.roads.trip_times import ALIGHTING_S
from ridehail_sumo.model.matching import reach_hours
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.model.tables import Floats
from ridehail_sumo.policies.interface import (
    After,
    FleetState,
    FreeTaxi,
    Policy,
    Trip,
    check_move,
    destinations_by_region,
    orders_for,
)

# A taxi that comes free takes the nearest of so many riders who have waited longest.
_FIRST_IN_LINE = 12


@dataclass(slots=True)
class _Taxi:
    """A taxi. Its region and stop are where it stands, or where its present trip ends."""

    number: int
    region: int
    stop: int
    trip: Trip | None = None
    rider: int | None = None
    next_rider: int | None = None
    relocation: int | None = None
    turn: int = 0


class Dispatcher:
    """Riders queue by region, and get one of its idle taxis, or if allowed another region's."""

    def __init__(
        self, scenario: Scenario, policy: Policy, vehicles: Vehicles, options: RunOptions
    ) -> None:
        self._log = scenario.log
        self._scenario, self._policy, self._vehicles = scenario, policy, vehicles
        self._rng = Random(f"dispatch {options.seed}")
        self._nearest = options.matching != "longest-idle"
        reach = reach_hours(scenario.market, options.matching)
        self._across, self._reach_s = reach is not None, [] if reach is None else [*reach * 3600]
        self._idle_stop = np.full(scenario.market.fleet, -1)
        self._drive_s_to = np.ascontiguousarray(scenario.area.drive_s.T)
        self._now = 0
        self._next_review_s = 0.0
        self.appearing = range(0)
        regions = range(len(scenario.market.regions))
        self._taxis = [
            _Taxi(number, number % len(regions), stop)
            for number, stop in enumerate(scenario.start_stop)
        ]
        # For each region, the stop of each idle taxi, in the order in which they came free.
        self.idle: list[dict[int, int]] = [{} for _ in regions]
        self.waiting: list[dict[int, None]] = [{} for _ in regions]
        self._approaching: list[dict[int, _Taxi]] = [{} for _ in regions]
        self._ordered: list[deque[int]] = [deque() for _ in regions]
        self._starting = dict(enumerate(self._taxis))
        # Timers by second. A taxi's holds only if the taxi is still on the same turn.
        self._patience_ends: dict[int, list[int]] = defaultdict(list)
        self._dwell_ends: dict[int, list[tuple[_Taxi, int, int]]] = defaultdict(list)
        self._approaches: dict[int, list[tuple[_Taxi, int]]] = defaultdict(list)

    def before_step(self, now: int) -> Floats | None:
        """Review the fleet if it is time, and announce riders. Return any prices just posted."""
        posted = self._review(now) if now >= self._next_review_s else None
        first = self.appearing.stop
        self.appearing = range(first, bisect_right(self._log.request_s, now, lo=first))
        for rider in self.appearing:
            self._vehicles.announce(rider)
        return posted

    def after_step(self, now: int) -> None:
        """Act on what happened in the second ``now``."""
        self._now, log = now, self._log
        for event in self._vehicles.events(now):
            self._note(event, self._taxis[event.taxi])
        for taxi, turn in self._approaches.pop(now, ()):
            if taxi.turn == turn:
                self._approaching[taxi.region][taxi.number] = taxi
                self._match(taxi.region)
        for rider in self.appearing:
            log.idle_taxis[rider] = len(self.idle[log.origin[rider]])
            self.waiting[log.origin[rider]][rider] = None
            self._patience_ends[now + round(log.patience_s[rider])].append(rider)
            if not (self._across and self._call_across(rider)):
                self._match(log.origin[rider])
        for rider in self._patience_ends.pop(now, ()):
            if rider in (queue := self.waiting[log.origin[rider]]):
                del queue[rider]
                self._log.renege_s[rider] = now
                self._vehicles.dismiss(rider)
        for taxi, turn, destination in self._dwell_ends.pop(now, ()):
            if taxi.turn == turn:
                self._relocate(self._take(taxi.number), destination)
        require_fleet(self._vehicles.count(), len(self._taxis), now)

    def _review(self, now: int) -> Floats:
        idle, waiting = (np.array([*map(len, queues)]) for queues in (self.idle, self.waiting))
        for taxi in self._starting.values():
            idle[taxi.region] += 1
        state = FleetState(now, idle, waiting, [taxi.trip for taxi in self._taxis if taxi.trip])
        requests = self._log.new_requests(len(idle))
        orders = orders_for(self._policy, state, self._scenario.market.regions, requests)
        self._next_review_s = orders.next_review_s
        self._scenario.admit(orders.prices, now, orders.next_review_s)
        self._ordered = [*map(deque, destinations_by_region(orders.moves, len(idle)))]
        for taxis, ordered in zip(self.idle, self._ordered, strict=True):
            while taxis and ordered:
                self._relocate(self._take(next(iter(taxis))), ordered.popleft())
            for number in list(taxis) if orders.ask_again else ():
                self._free(self._take(number), "start")
        return orders.prices

    def _note(self, event: Event, taxi: _Taxi) -> None:
        log, now, rider = self._log, self._now, taxi.rider
        if rider is None:
            if taxi.relocation is not None:
                log.end_relocation(taxi.relocation, now, event.distance_m)
            self._free(taxi, "start" if taxi.relocation is None else "relocation")
        elif event.kind == "picked up":
            log.pickup_s[rider], log.fetch_m[rider] = now, event.distance_m
            stop = self._scenario.dropoff_stop[rider]
            self._head_for(taxi, log.destination[rider], stop, ALIGHTING_S)
        else:
            log.dropoff_s[rider], log.ride_m[rider] = now, event.distance_m
            self._free(taxi, "ride")

    def _free(self, taxi: _Taxi, after: After) -> None:
        taxi.turn += 1
        taxi.rider = taxi.relocation = taxi.trip = None
        self._starting.pop(taxi.number, None)
        self._approaching[taxi.region].pop(taxi.number, None)
        if taxi.next_rider is not None:
            self._serve(taxi, taxi.next_rider)
            return
        free = FreeTaxi(self._now, taxi.region, after, self.idle, self.waiting)
        if (move := self._policy.next_move(free, self._rng)) is not None:
            check_move(move, taxi.region, len(self.idle))
            if not move.dwell_s:
                self._relocate(taxi, move.destination)
                return
            if move.dwell_s < inf:
                timer = taxi, taxi.turn, move.destination
                self._dwell_ends[self._now + round(move.dwell_s)].append(timer)
        if self._across and not self.waiting[taxi.region] and self._go_across(taxi):
            return
        if self._ordered[taxi.region] and not self.waiting[taxi.region]:
            self._relocate(taxi, self._ordered[taxi.region].popleft())
            return
        self.idle[taxi.region][taxi.number] = self._idle_stop[taxi.number] = taxi.stop
        if self.waiting[taxi.region]:
            self._match(taxi.region)

    def _take(self, number: int) -> _Taxi:
        taxi = self._taxis[number]
        del self.idle[taxi.region][number]
        self._idle_stop[number] = -1
        return taxi

    def _match(self, region: int) -> None:
        """Give the first waiting rider an idle taxi, or the first one to approach."""
        idle, approaching = self.idle[region], self._approaching[region]
        queue = self.waiting[region]
        if not queue or not (idle or approaching):
            return
        rider = next(iter(queue))
        if self._nearest and len(idle) == 1 and len(queue) > 1:
            stop, pickups = next(iter(idle.values())), self._scenario.pickup_stop
            rider = min(
                islice(queue, _FIRST_IN_LINE), key=lambda r: self._drive_s_to[pickups[r], stop]
            )
        del queue[rider]
        if idle:
            place = 0
            if self._nearest:
                fetch_s = self._drive_s_to[self._scenario.pickup_stop[rider]]
                place = fetch_s[np.fromiter(idle.values(), int, len(idle))].argmin()
            self._serve(taxi := self._take(next(islice(idle, place, None))), rider)
        else:
            taxi = approaching.pop(next(iter(approaching)))
            taxi.next_rider = rider
        self._log.match_s[rider], self._log.taxi[rider] = self._now, taxi.number

    def _call_across(self, rider: int) -> bool:
        """Give a new rider the nearest idle taxi of any region, if it is within reach."""
        fetch_s = self._drive_s_to[self._scenario.pickup_stop[rider]][self._idle_stop]
        fetch_s[self._idle_stop < 0] = inf
        if fetch_s[number := int(fetch_s.argmin())] >= self._reach_s[self._log.origin[rider]]:
            return False
        self._assign(self._take(number), rider)
        return True

    def _go_across(self, taxi: _Taxi) -> bool:
        """Send a free taxi to the nearest rider who waits in another region, within reach."""
        drive_s, pickups = self._drive_s_to[:, taxi.stop], self._scenario.pickup_stop
        near = [
            (drive_s[pickups[rider]], rider)
            for queue, reach_s in zip(self.waiting, self._reach_s, strict=True)
            for rider in islice(queue, _FIRST_IN_LINE)
            if drive_s[pickups[rider]] <= reach_s
        ]
        if near:
            self._assign(taxi, min(near)[1])
        return bool(near)

    def _assign(self, taxi: _Taxi, rider: int) -> None:
        del self.waiting[self._log.origin[rider]][rider]
        self._log.match_s[rider], self._log.taxi[rider] = self._now, taxi.number
        self._serve(taxi, rider)

    def _serve(self, taxi: _Taxi, rider: int) -> None:
        self._vehicles.serve(taxi.number, taxi.stop, rider)
        self._log.start_s[rider], self._log.taxi_region[rider] = self._now, taxi.region
        taxi.region = self._log.origin[rider]
        taxi.turn += 1
        taxi.trip = Trip(taxi.region, self._log.destination[rider], self._now, True)
        taxi.rider, taxi.next_rider, taxi.stop = rider, None, self._scenario.pickup_stop[rider]

    def _relocate(self, taxi: _Taxi, region: int) -> None:
        stop = self._scenario.area.pick_stop(region, self._rng.random(), other_than=taxi.stop)
        taxi.turn += 1
        taxi.trip = Trip(taxi.region, region, self._now, False)
        self._vehicles.relocate(taxi.number, taxi.stop, stop)
        taxi.relocation = self._log.start_relocation(taxi.number, taxi.region, region, self._now)
        self._head_for(taxi, region, stop, 0)

    def _head_for(self, taxi: _Taxi, region: int, stop: int, stay_s: float) -> None:
        if lookahead_s := self._policy.lookahead_s:
            expected_s = self._scenario.area.drive_s[taxi.stop, stop] + stay_s
            bookable = self._now + max(1, ceil(expected_s - lookahead_s))
            self._approaches[bookable].append((taxi, taxi.turn))
        taxi.region, taxi.stop = region, stop
