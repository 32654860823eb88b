"""What an engine reports: a row for each request and a row for each empty trip."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass
from math import nan
from pathlib import Path

import numpy as np
import pandas as pd

from ridehail_sumo.model.riders import Riders
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.files.text_files import write_csv

_EVENT_COLUMNS = (
    *("taxi", "match_s", "start_s", "pickup_s", "dropoff_s", "renege_s"),
    *("fetch_m", "ride_m", "idle_taxis", "taxi_region"),
)
_RELOCATION_COLUMNS = ("taxi", "origin", "destination", "start_s", "end_s", "distance_m")


@dataclass(frozen=True)
class Records:
    """The events of a run. Regions are numbered, and what had not happened by the end is NaN.

    A ride is requested, matched to a taxi, started (the taxi sets off for the rider), picked up
    and dropped off, in that order; or the rider reneges before a match. ``idle_taxis`` is the
    number that the region had at the request, and ``taxi_region`` where the taxi set off.
    """

    hours: float
    rides: pd.DataFrame
    relocations: pd.DataFrame
    fleet_at_end: int

    def write(self, folder: Path, regions: Sequence[str]) -> None:
        """Write rides.csv and relocations.csv, with regions by name."""
        write_csv(folder / "rides.csv", with_region_names(self.rides, regions))
        write_csv(folder / "relocations.csv", with_region_names(self.relocations, regions))


def with_region_names(table: pd.DataFrame, regions: Sequence[str]) -> pd.DataFrame:
    """Return a table whose origins and destinations are names, in place of numbers."""
    names = np.array(regions, dtype=object)
    if "taxi_region" in table:
        table = table.assign(taxi_region=table.taxi_region.map(dict(enumerate(regions))))
    return table.assign(origin=names[table.origin], destination=names[table.destination])


class EventLog:
    """The columns of the records, which an engine fills in by rider number as it goes."""

    def __init__(self, riders: Riders) -> None:
        self._riders = riders
        self._relocations: list[list[float]] = []
        self.origin: list[int] = []
        self.destination: list[int] = []
        self.price: list[float] = []
        self.request_s: list[float] = []
        self.taxi: list[float] = []
        self.match_s: list[float] = []
        self.start_s: list[float] = []
        self.pickup_s: list[float] = []
        self.dropoff_s: list[float] = []
        self.renege_s: list[float] = []
        self.fetch_m: list[float] = []
        self.ride_m: list[float] = []
        self.idle_taxis: list[float] = []
        self.taxi_region: list[float] = []
        self.patience_s: list[float] = []
        self._counted = 0

    def admit(self, prices: Floats, start_s: float, end_s: float) -> Ints:
        """Add a row for each request in a span of time, and return which riders made them."""
        riders = self._riders
        who = riders.accepting(prices, start_s, end_s)
        origin, destination = riders.origin[who], riders.destination[who]
        self.origin += origin.tolist()
        self.destination += destination.tolist()
        self.price += (
            prices[origin, destination] if riders.fare is None else riders.fare[who]
        ).tolist()
        self.request_s += riders.time_s[who].tolist()
        self.patience_s += riders.patience_s[who].tolist()
        for column in _EVENT_COLUMNS:
            getattr(self, column).extend([nan] * who.size)
        return who

    def new_requests(self, regions: int) -> Ints:
        """Count each region's requests since the last call."""
        new, self._counted = self.origin[self._counted :], len(self.origin)
        return np.bincount(np.array(new, dtype=int), minlength=regions)

    def start_relocation(self, taxi: int, origin: int, destination: int, time_s: float) -> int:
        """Add an empty trip and return its number."""
        self._relocations.append([taxi, origin, destination, time_s, nan, nan])
        return len(self._relocations) - 1

    def end_relocation(self, number: int, time_s: float, distance_m: float = nan) -> None:
        """Note the arrival of an empty trip."""
        self._relocations[number][-2:] = time_s, distance_m

    def close(self, hours: float, fleet_at_end: int) -> Records:
        """Return the records, without any request or event that was due after the end."""
        count = bisect_left(self.request_s, round(hours * 3600, 6))
        filled = {key: np.array(getattr(self, key)[:count], float) for key in _EVENT_COLUMNS}
        empty = np.array(self._relocations, dtype=float).reshape(-1, len(_RELOCATION_COLUMNS))
        relocations = dict(zip(_RELOCATION_COLUMNS, empty.T, strict=True))
        for times in filled["pickup_s"], filled["dropoff_s"], relocations["end_s"]:
            times[times >= hours * 3600] = nan
        rides = {
            "rider": np.arange(count),
            "origin": np.array(self.origin[:count], dtype=int),
            "destination": np.array(self.destination[:count], dtype=int),
            "price": np.array(self.price[:count], dtype=float),
            "request_s": np.array(self.request_s[:count], dtype=float),
        }
        numbers = {key: relocations[key].astype(int) for key in _RELOCATION_COLUMNS[:3]}
        return Records(
            hours, pd.DataFrame(rides | filled), pd.DataFrame(relocations | numbers), fleet_at_end
        )
