"""The policy ``sumo-greedy``: SUMO's own dispatcher matches, and this only keeps count."""

from bisect import bisect_right
from collections import defaultdict
from typing import Any

import numpy as np

from ridehail_sumo.engines.sumo.scenario import RIDER, TAXI, Scenario
from ridehail_sumo.engines.sumo.vehicle_counter import VehicleCounter, require_fleet
from ridehail_sumo.inputs.roads.trip_times import BOARDING_S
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
            self._riding[rider] = reading_m = self._odometer_m(rider)
            log.pickup_s[rider], log.fetch_m[rider] = (
                now + BOARDING_S,
                reading_m - self._fetching.pop(rider),
            )
        for rider in filter(self._riding.__contains__, arrived):
            log.dropoff_s[rider] = max(now, log.pickup_s[rider] + 1)
            log.ride_m[rider] = self._odometer_m(rider) - self._riding.pop(rider)
            self._free.add(taxi := f"{TAXI}{log.taxi[rider]}")
            self._region[taxi] = log.destination[rider]
            self._idle[log.destination[rider]] += 1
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
                log.match_s[rider] = log.start_s[rider] = now
                log.taxi[rider], log.taxi_region[rider] = (
                    int(taxi.removeprefix(TAXI)),
                    self._region[taxi],
                )
                self._fetching[rider] = self._odometer_m(rider)

    def _odometer_m(self, rider: int) -> float:
        return max(float(self._sumo.vehicle.getDistance(f"{TAXI}{self._log.taxi[rider]}")), 0)
