"""The travel-time distributions of the queueing network (appendix A.3)."""

import re
from bisect import bisect_right
from collections import defaultdict
from random import Random

from ridehail_sumo.engines.measured_times import MeasuredTimes
from ridehail_sumo.model.market import Market
from sumo_kit.errors import InputError


def travel_times_of(market: Market, kind: str | MeasuredTimes, rng: Random) -> "TravelTimes":
    """Return the distribution that a name, or a run's measurements, stand for."""
    if isinstance(kind, MeasuredTimes):
        return _Measured(market, kind, rng)
    return TravelTimes(market, erlang_phases(kind), rng)


def erlang_phases(kind: str) -> int | None:
    """Return the number of exponential phases that a name stands for, or None for fixed times."""
    word = kind.strip().lower()
    if word in ("exponential", "fixed"):
        return 1 if word == "exponential" else None
    if match := re.fullmatch(r"erlang-([1-9]\d{0,2})", word):
        return int(match[1])
    raise InputError(
        f"--travel-times {kind} is not known. Use exponential, fixed, erlang-K with K from 1 "
        "to 999, or a run's measured_times.json."
    )


class TravelTimes:
    """Times around the market's means, which include the fetch. With no phases they are fixed."""

    def __init__(self, market: Market, phases: int | None, rng: Random) -> None:
        spans = market.spans()
        self._changes_s = market.changes_s
        self._ride_s = [part.ride_hours * 3600 for *_, part in spans]
        self._relocation_s = [part.relocation_hours * 3600 for *_, part in spans]
        self._phases, self._rng = phases, rng

    def ride(self, now: float, origin: int, destination: int, idle: int) -> tuple[float, float]:
        """Return the seconds to fetch a rider, and those from there to the drop-off."""
        means_s = self._ride_s[bisect_right(self._changes_s, now)]
        return 0.0, self._around(means_s.item(origin, destination))

    def relocation(self, now: float, origin: int, destination: int) -> float:
        """Return the seconds of an empty trip."""
        means_s = self._relocation_s[bisect_right(self._changes_s, now)]
        return self._around(means_s.item(origin, destination))

    def crossing(self, now: float, origin: int, destination: int) -> float:
        """Return what it adds to a fetch that the taxi is in another region."""
        return self.relocation(now, origin, destination)

    def _around(self, mean_s: float) -> float:
        phases = self._phases
        return self._rng.gammavariate(phases, mean_s / phases) if phases else mean_s


class _Measured(TravelTimes):
    """Times drawn from those measured. A pair with no measurement takes the market's mean.

    The fetch is drawn from riders of the same region who found about as many idle taxis: the
    nearest of many is close by, and the first to come free is anywhere.
    """

    def __init__(self, market: Market, measured: MeasuredTimes, rng: Random) -> None:
        market.require_regions(measured.regions, "The measured times are")
        super().__init__(market, None, rng)
        self._drives: dict[tuple[int, int], list[float]] = defaultdict(list)
        self._fetches: list[dict[int, list[float]]] = [{} for _ in market.regions]
        self._relocations: dict[tuple[int, int], list[float]] = defaultdict(list)
        for origin, destination, drive_s, fetch_s, idle in measured.rides:
            self._drives[origin, destination].append(drive_s)
            self._fetches[origin].setdefault(idle.bit_length(), []).append(fetch_s)
        for origin, destination, drive_s in measured.relocations:
            self._relocations[origin, destination].append(drive_s)

    def ride(self, now: float, origin: int, destination: int, idle: int) -> tuple[float, float]:
        if drives := self._drives[origin, destination]:
            fetches, level = self._fetches[origin], idle.bit_length()
            if level not in fetches:
                level = min(fetches, key=lambda seen: abs(seen - level))
            return self._rng.choice(fetches[level]), self._rng.choice(drives)
        return super().ride(now, origin, destination, idle)

    def relocation(self, now: float, origin: int, destination: int) -> float:
        seen = self._relocations[origin, destination]
        return self._rng.choice(seen) if seen else super().relocation(now, origin, destination)

    def crossing(self, now: float, origin: int, destination: int) -> float:
        """Add nothing: the measured fetches include those from other regions."""
        return 0.0
