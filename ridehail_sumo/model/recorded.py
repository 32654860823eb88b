"""Trips as they were recorded, between a market's regions."""

from dataclasses import dataclass
from datetime import date

import numpy as np

from ridehail_sumo.model.clock import DAY_S
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.riders import MAX_RIDERS, Riders
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.errors import InputError


@dataclass(frozen=True)
class RecordedTrips:
    """Trips in order of time, which is in seconds on the local clock. What is not known is NaN.

    ``days`` are those to use, counted from 1970 or, if not ``dated``, from the first. ``unseen``
    says whether the market was fitted without them, and is None if that is not known. The records
    run ``from_s`` until ``to_s``, and on each day cover ``window_min``.
    """

    start_s: Floats
    origin: Ints
    destination: Ints
    minutes: Floats
    fare: Floats
    days: tuple[int, ...]
    dated: bool
    unseen: bool | None
    window_min: tuple[float, float]
    from_s: float
    to_s: float
    rounding_min: int
    rough_minutes: bool

    def day_of(self, seed: int) -> int:
        """Return the day that a seed replays: each in turn."""
        return self.days[seed % len(self.days)]

    def day_name(self, day: int) -> str:
        """Return a day's date, or its number."""
        return (
            str(date.fromordinal(date(1970, 1, 1).toordinal() + day))
            if self.dated
            else f"day {day + 1}"
        )

    def within(self, begin_s: float, seconds: float) -> slice:
        """Return the trips that begin in a span of time."""
        return slice(*np.searchsorted(self.start_s, [begin_s, begin_s + seconds]))

    def riders(self, market: Market, hours: float, seed: int) -> Riders:
        """Return a day's trips as riders, who ask whatever the price and pay what was recorded."""
        begin_s = self.day_of(seed) * DAY_S + (market.start_min or 0) * 60
        step_s = self.rounding_min * 60
        own, rng = (
            self.within(begin_s - step_s, hours * 3600 + step_s),
            np.random.default_rng([seed, 0]),
        )
        if (count := own.stop - own.start) > MAX_RIDERS:
            raise InputError(
                f"A run holds {MAX_RIDERS:,} riders, and these are {count:,}. Lower --hours."
            )
        time_s = self.start_s[own] - begin_s + rng.random(count) * step_s
        order = np.argsort(time_s, kind="stable")
        order = order[(time_s[order] >= 0) & (time_s[order] < hours * 3600)]
        origin, destination, fare = (
            x[own][order] for x in (self.origin, self.destination, self.fare)
        )
        return Riders(
            time_s=time_s[order],
            origin=origin,
            destination=destination,
            valuation=np.full(order.size, np.inf),
            patience_s=rng.exponential(market.patience_min[origin] * 60),
            places=rng.random((order.size, 2)),
            fare=np.where(np.isnan(fare), market.usual_fares[origin, destination], fare),
        )
