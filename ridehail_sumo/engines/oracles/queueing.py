"""The paper's stochastic model (section 1.2): double-ended queues with reneging, event by event."""

from collections import OrderedDict, deque
from heapq import heappop, heappush
from random import Random

import numpy as np

from ridehail_sumo.engines.measured_times import MeasuredTimes
from ridehail_sumo.engines.oracles.travel_times import travel_times_of
from ridehail_sumo.engines.records import EventLog, Records
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.matching import reach_hours, within_reach
from ridehail_sumo.model.options import check_horizon
from ridehail_sumo.model.riders import Riders, draw_riders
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
from ridehail_sumo.policies.planned import SumoGreedy

# At equal times events happen in this order, so a taxi is announced before it arrives.
_APPROACH, _END_RIDE, _END_RELOCATION, _END_DWELL, _RENEGE = range(5)


def simulate_queues(
    market: Market,
    policy: Policy,
    *,
    hours: float = 2.0,
    seed: int = 0,
    travel_times: str | MeasuredTimes = "exponential",
    repeat: int = 0,
    riders: Riders | None = None,
    matching: str = "nearest",
) -> Records:
    """Simulate the queueing network from an idle fleet, spread evenly over the regions.

    ``travel_times`` is ``exponential``, ``erlang-K``, ``fixed``, or times measured in a run.
    Another ``repeat`` keeps the seed's riders, and draws travel times and moves anew. ``riders``
    takes the place of those drawn from the market. With the ``matching`` "across", a region
    that has no taxi gets one from the nearest that has, within its riders' mean patience; with
    "anywhere", however far that is.
    """
    check_horizon(market, hours, seed)
    riders = riders or draw_riders(market, hours, seed)
    network = _Network(market, policy, hours, riders, travel_times, f"{seed} {repeat}")
    reach = reach_hours(market, "anywhere" if isinstance(policy, SumoGreedy) else matching)
    if reach is not None:
        network.open_borders(within_reach(market, reach))
    return network.run()


class _Network:
    def __init__(
        self,
        market: Market,
        policy: Policy,
        hours: float,
        riders: Riders,
        travel_times: str | MeasuredTimes,
        stream: str,
    ) -> None:
        self.market, self.policy, self.rng = market, policy, Random(f"moves {stream}")
        self.times = travel_times_of(market, travel_times, Random(f"travel {stream}"))
        self.hours, self.end_s, self.lookahead_s = hours, hours * 3600, policy.lookahead_s
        self.log = EventLog(riders)
        self.events: list[tuple[float, int, int, int]] = []
        # An idle taxi maps to when and where it leaves; the other queues have keys only.
        regions = market.regions
        self.idle = [OrderedDict[int, tuple[float, int] | None]() for _ in regions]
        self.approaching = [OrderedDict[int, None]() for _ in regions]
        self.waiting = [OrderedDict[int, None]() for _ in regions]
        self.ordered: list[deque[int]] = [deque() for _ in market.regions]
        self.booked: dict[int, int] = {}
        self.trips: dict[int, Trip] = {}
        self.sources: list[list[int]] = [[] for _ in regions]
        self.reached: list[list[int]] = [[] for _ in regions]

    def open_borders(self, near: np.ndarray) -> None:
        """List, nearest first, the regions that each can get a taxi from and send one to."""
        hours = self.market.relocation_hours
        for lists, times, allowed in (self.sources, hours.T, near.T), (self.reached, hours, near):
            for region, order in enumerate(np.argsort(times, axis=1, kind="stable")):
                lists[region] = order[allowed[region, order]].tolist()

    def run(self) -> Records:
        for taxi in range(self.market.fleet):
            self.arrive(0.0, taxi, taxi % len(self.idle), "start")
        now, log = 0.0, self.log
        while now < self.end_s:
            first = len(log.origin)
            now = min(self.review(now), self.end_s)
            for rider in range(first, len(log.origin)):
                self.request(log.request_s[rider], rider, log.origin[rider])
            self.advance(now)
        return log.close(self.hours, len(self.trips) + sum(map(len, self.idle)))

    def review(self, now: float) -> float:
        idle, waiting = (np.array([*map(len, queues)]) for queues in (self.idle, self.waiting))
        state = FleetState(now, idle, waiting, list(self.trips.values()))
        orders = orders_for(
            self.policy, state, self.market.regions, self.log.new_requests(len(idle))
        )
        self.log.admit(orders.prices, now, orders.next_review_s)
        self.ordered = [*map(deque, destinations_by_region(orders.moves, len(idle)))]
        for region, (taxis, ordered) in enumerate(zip(self.idle, self.ordered, strict=True)):
            while taxis and ordered:
                self.relocate(now, taxis.popitem(last=False)[0], region, ordered.popleft())
            for taxi in list(taxis) if orders.ask_again else ():
                del taxis[taxi]
                self.arrive(now, taxi, region, "start")
        return orders.next_review_s

    def request(self, now: float, rider: int, region: int) -> None:
        self.advance(now)
        self.log.idle_taxis[rider] = len(self.idle[region])
        if self.idle[region]:
            self.log.match_s[rider] = now
            self.start_ride(now, self.idle[region].popitem(last=False)[0], rider)
        elif self.approaching[region]:
            self.book(now, self.approaching[region].popitem(last=False)[0], rider)
        elif (source := next((r for r in self.sources[region] if self.idle[r]), None)) is not None:
            self.log.match_s[rider] = now
            self.start_ride(now, self.idle[source].popitem(last=False)[0], rider, source)
        else:
            self.waiting[region][rider] = None
            heappush(self.events, (now + self.log.patience_s[rider], _RENEGE, rider, region))

    def advance(self, until: float) -> None:
        events = self.events
        while events and events[0][0] < until:
            now, kind, who, region = heappop(events)
            if kind == _END_RIDE:
                self.arrive(now, who, region, "ride")
            elif kind == _END_RELOCATION:
                self.arrive(now, who, region, "relocation")
            elif kind == _END_DWELL:
                if (leaving := self.idle[region].get(who)) and leaving[0] == now:
                    del self.idle[region][who]
                    self.relocate(now, who, region, leaving[1])
            elif kind == _RENEGE:
                if who in self.waiting[region]:
                    del self.waiting[region][who]
                    self.log.renege_s[who] = now
            elif self.waiting[region]:
                self.book(now, who, self.waiting[region].popitem(last=False)[0])
            else:
                self.approaching[region][who] = None

    def arrive(self, now: float, taxi: int, region: int, after: After) -> None:
        self.trips.pop(taxi, None)
        if self.lookahead_s:
            if taxi in self.booked:
                self.start_ride(now, taxi, self.booked.pop(taxi))
                return
            self.approaching[region].pop(taxi, None)
        free = FreeTaxi(now, region, after, self.idle, self.waiting)
        if (move := self.policy.next_move(free, self.rng)) is not None:
            check_move(move, region, len(self.idle))
            if not move.dwell_s:
                self.relocate(now, taxi, region, move.destination)
                return
        queue = self.waiting[region]
        if not queue and self.reached[region]:
            queue = next((self.waiting[r] for r in self.reached[region] if self.waiting[r]), queue)
        if queue:
            rider = queue.popitem(last=False)[0]
            self.log.match_s[rider] = now
            self.start_ride(now, taxi, rider, region)
        elif self.ordered[region]:
            self.relocate(now, taxi, region, self.ordered[region].popleft())
        elif move is not None and (leave_s := now + move.dwell_s) < self.end_s:
            self.idle[region][taxi] = leave_s, move.destination
            heappush(self.events, (leave_s, _END_DWELL, taxi, region))
        else:
            self.idle[region][taxi] = None

    def book(self, now: float, taxi: int, rider: int) -> None:
        self.booked[taxi] = rider
        self.log.match_s[rider], self.log.taxi[rider] = now, taxi

    def start_ride(self, now: float, taxi: int, rider: int, source: int | None = None) -> None:
        log, origin, destination = self.log, self.log.origin[rider], self.log.destination[rider]
        fetch_s, drive_s = self.times.ride(now, origin, destination, int(log.idle_taxis[rider]))
        log.taxi_region[rider] = source = origin if source is None else source
        if source != origin:
            fetch_s += self.times.crossing(now, source, origin)
        log.taxi[rider], log.start_s[rider] = taxi, now
        log.pickup_s[rider], log.dropoff_s[rider] = now + fetch_s, now + fetch_s + drive_s
        self.drive(taxi, Trip(origin, destination, now, True), log.dropoff_s[rider])

    def relocate(self, now: float, taxi: int, origin: int, destination: int) -> None:
        end_s = now + self.times.relocation(now, origin, destination)
        self.log.end_relocation(self.log.start_relocation(taxi, origin, destination, now), end_s)
        self.drive(taxi, Trip(origin, destination, now, False), end_s)

    def drive(self, taxi: int, trip: Trip, end_s: float) -> None:
        self.trips[taxi] = trip
        kind = _END_RIDE if trip.has_rider else _END_RELOCATION
        heappush(self.events, (end_s, kind, taxi, trip.destination))
        if self.lookahead_s:
            bookable_s = max(trip.start_s, end_s - self.lookahead_s)
            heappush(self.events, (bookable_s, _APPROACH, taxi, trip.destination))
