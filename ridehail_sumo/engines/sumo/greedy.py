"""The policy ``sumo-greedy``: SUMO's own dispatcher matches, and this only keeps count."""

from bisect import bisect_right
from collections import defaultdict
from typing import Any

import numpy as np

from ridehail_sumo.engines.sumo.scenario import RIDER, TAXI, Scenario
from ridehail_sumo.engines.sumo.vehicle_counter import VehicleCounter, require_fleet
from ridehail_sumo.inputs.roads.trip_times import ALIGHTING_S, BOARDING_S
from ridehail_sumo.model.tables import Floats
from ridehail_sumo.policies.interface import FleetState, orders_for
from ridehail_sumo.policies.planned import SumoGreedy

_EMPTY = 0


class SumoDispatch:
    """Stands in for both the dispatcher and the vehicles of the other policies."""

    def __init__(self, sumo: Any, scenario: Scenario, policy: SumoGreedy) -> None:
        self._sumo, self._scenario, self._policy, self._log = sumo, scenario, policy, scenario.log
        self._counter, self._next_review_s, self._appearing = VehicleCounter(sumo), 0.0, range(0)
        fleet, self._size = scenario.market.fleet, len(scenario.market.regions)
        self._region = {f"{TAXI}{taxi}": taxi % self._size for taxi in range(fleet)}
        self._free, self._waiting = set(self._region), set[int]()
        self._idle = np.bincount(list(self._region.values()), minlength=self._size)
        self._fetching: dict[int, float] = {}
        self._riding: dict[int, float] = {}
        self._arrived: list[str] = []
        self._patience_ends: dict[int, list[int]] = defaultdict(list)

    def count(self) -> int:
        """Count the taxis that SUMO still holds."""
        return len(self._region) - len(self._counter.lost)

    def before_step(self, now: int) -> Floats | None:
        """Let the riders appear. Return any prices just posted."""
        scenario, log, posted = self._scenario, self._log, None
        if now >= self._next_review_s:
            state = FleetState(now, self._idle, 0 * self._idle, [])
            posted, self._next_review_s, *_ = orders_for(
                self._policy, state, scenario.market.regions
            )
            scenario.admit(posted, now, self._next_review_s)
        first = self._appearing.stop
        self._appearing = range(first, bisect_right(log.request_s, now, lo=first))
        for rider in self._appearing:
            scenario.add_person(self._sumo, rider, line="taxi")
            log.idle_taxis[rider] = self._idle[log.origin[rider]]
            self._waiting.add(rider)
            self._patience_ends[now + round(log.patience_s[rider])].append(rider)
        return posted

    def observe(self, now: int) -> None:
        """Look at the step just made."""
        self._counter.turnover()
        self._counter.check(self._region)
        self._arrived += self._sumo.simulation.getArrivedPersonIDList()

    def after_step(self, now: int) -> None:
        """Record what SUMO did in this second, and remove the riders whose patience is over."""
        require_fleet(self.count(), len(self._region), now)
        log, person = self._log, self._sumo.person
        arrived = [
            int(name.removeprefix(RIDER)) for name in self._arrived if name.startswith(RIDER)
        ]
        self._arrived.clear()
        for rider in [
            r for r in self._fetching if r in arrived or person.getVehicle(f"{RIDER}{r}")
        ]:
            self._pick_up(rider, now)
        for rider in filter(self._riding.__contains__, arrived):
            self._free.add(taxi := f"{TAXI}{log.taxi[rider]}")
            self._region[taxi] = log.destination[rider]
            self._idle[log.destination[rider]] += 1
            self._drop_off(rider, now)
        if self._waiting:
            self._note_matches(now)
        for rider in filter(self._waiting.__contains__, self._patience_ends.pop(now, ())):
            self._waiting.remove(rider)
            log.renege_s[rider] = now
            person.remove(f"{RIDER}{rider}")

    def _note_matches(self, now: int) -> None:
        log, vehicle = self._log, self._sumo.vehicle
        for taxi in sorted(self._free.difference(vehicle.getTaxiFleet(_EMPTY))):
            customers = vehicle.getParameter(taxi, "device.taxi.currentCustomers").split()
            for rider in self._waiting.intersection(int(c.removeprefix(RIDER)) for c in customers):
                self._waiting.remove(rider)
                self._free.remove(taxi)
                self._idle[self._region[taxi]] -= 1
                log.match_s[rider] = now
                log.taxi[rider], log.taxi_region[rider] = (
                    int(taxi.removeprefix(TAXI)),
                    self._region[taxi],
                )
                self._set_off(rider, now)

    def _set_off(self, rider: int, now: int) -> None:
        self._log.start_s[rider], self._fetching[rider] = now, self._odometer_m(rider)

    def _pick_up(self, rider: int, now: int) -> None:
        self._riding[rider] = reading_m = self._odometer_m(rider)
        self._log.pickup_s[rider] = now + BOARDING_S
        self._log.fetch_m[rider] = reading_m - self._fetching.pop(rider)

    def _drop_off(self, rider: int, now: int) -> None:
        self._log.dropoff_s[rider] = max(now, self._log.pickup_s[rider] + 1)
        self._log.ride_m[rider] = self._odometer_m(rider) - self._riding.pop(rider)

    def _odometer_m(self, rider: int) -> float:
        return max(float(self._sumo.vehicle.getDistance(f"{TAXI}{self._log.taxi[rider]}")), 0)


class MesoSumoDispatch(SumoDispatch):
    """In meso a rider gets in as the stop ends, and out as it begins, which frees the taxi too.

    Its odometer counts each edge twice, so distances are taken along the route, as for a leg.
    """

    def __init__(self, sumo: Any, scenario: Scenario, policy: SumoGreedy) -> None:
        super().__init__(sumo, scenario, policy)
        self._stop = list(scenario.start_stop)
        self._ready_s = [0] * scenario.market.fleet
        self._alighting: dict[int, list[int]] = defaultdict(list)

    def after_step(self, now: int) -> None:
        """Also end the rides whose taxi has stood its time at the stop."""
        super().after_step(now)
        for rider in self._alighting.pop(now, ()):
            self._log.dropoff_s[rider], self._log.ride_m[rider] = now, self._riding.pop(rider)

    def _set_off(self, rider: int, now: int) -> None:
        taxi = int(self._log.taxi[rider])
        self._log.start_s[rider] = max(now, self._ready_s[taxi])
        self._fetching[rider] = self._head_for(taxi, self._scenario.pickup_stop[rider])

    def _pick_up(self, rider: int, now: int) -> None:
        self._log.pickup_s[rider], self._log.fetch_m[rider] = now, self._fetching.pop(rider)
        taxi = int(self._log.taxi[rider])
        self._riding[rider] = self._head_for(taxi, self._scenario.dropoff_stop[rider])

    def _drop_off(self, rider: int, now: int) -> None:
        out_s = now + ALIGHTING_S + self._scenario.meso_stop_extra_s
        self._ready_s[int(self._log.taxi[rider])] = out_s
        self._alighting[out_s].append(rider)

    def _head_for(self, taxi: int, stop: int) -> float:
        """Note a taxi's next stop, and return the distance to it."""
        start, self._stop[taxi] = self._stop[taxi], stop
        end, distance_m = self._scenario.area.stops[stop], self._sumo.vehicle.getDrivingDistance
        return 0.0 if start == stop else float(distance_m(f"{TAXI}{taxi}", end.edge, end.stop_m))
