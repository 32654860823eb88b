"""Read where vehicles are from SUMO itself, at every step."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import accumulate, chain, compress, count, pairwise
from operator import gt
from types import ModuleType
from typing import Any

import numpy as np
from traci.constants import VAR_ANGLE, VAR_DISTANCE, VAR_POSITION

from gcc_sumo.engines.common.audit.passage import Passage
from gcc_sumo.model.junction import Floats, Movement

_NEAR_M, _NEAR_M_S = 12.0, 30.0  # on real roads, lanes are read from this far, and a step more
_STEP_M = 6.0  # more than any vehicle moves in a step
_BATCH = 60_000  # positions that are worked out together
_WATCHED = (VAR_DISTANCE, VAR_POSITION, VAR_ANGLE)


@dataclass(frozen=True)
class Traces:
    """Where vehicles were in some steps: a row for each vehicle in each step, by vehicle.

    Vehicles are the numbers of their passages. Points and unit headings are complex numbers, and
    NaN where they were not read.
    """

    vehicles: np.ndarray
    steps: np.ndarray
    times_s: Floats
    odometers_m: Floats
    positions_m: Floats
    tips: np.ndarray
    headings: np.ndarray


@dataclass
class _Readings:
    """SUMO's answers as they came. Coordinates and angles go with the numbers of their rows."""

    times_s: list[float] = field(default_factory=list)
    counts: list[int] = field(default_factory=list)
    vehicles: list[int] = field(default_factory=list)
    odometers_m: list[float] = field(default_factory=list)
    count: int = 0
    tips: list[float] = field(default_factory=list)
    angles_deg: list[float] = field(default_factory=list)
    tip_rows: list[int] = field(default_factory=list)
    angle_rows: list[int] = field(default_factory=list)


class Tracker:
    """Follows the vehicles that it is given by their odometers, and finds their movements.

    Coordinates cost two more calls. At a junction alone they are read at every step inside it,
    and every `fix_steps` on its straight roads, where they are known in between. In a network they
    are read only on request.
    """

    def __init__(
        self,
        sumo: Any,
        movements: Iterable[Movement],
        fix_steps: int = 0,
        angle_of: Callable[[str], float] | None = None,
    ) -> None:
        self._vehicle, self._fix_steps = sumo.vehicle, fix_steps
        vehicle = sumo.vehicle
        angle_of = angle_of or vehicle.getAngle
        self._readers: list[Any] = [vehicle.getDistance, vehicle.getPosition, angle_of]
        self._near_m = -1e-3 if fix_steps else _NEAR_M + _NEAR_M_S * sumo.simulation.getDeltaT()
        # A subscription would replace one of the user's own, so there is none in their network.
        self._subscribes = bool(fix_steps) and not isinstance(sumo, ModuleType)
        self.movements = {(m.entry.id, m.exit.id): m for m in movements}
        self._approaches_m = {m.entry.id: m.entry.length_m for m in self.movements.values()}
        self._inside: dict[str, tuple[Movement, float]] = {}
        for movement in self.movements.values():
            starts = accumulate((lane.length_m for lane in movement.via), initial=0.0)
            for lane, start_m in zip(movement.via, starts, strict=False):
                self._inside[lane.id] = (movement, start_m)
        self.passages: list[Passage] = []
        self.followed: dict[str, Passage] = {}
        self.entered: list[Passage] = []
        self.cleared: list[str] = []
        """Those who entered the junction in the last step, and whose tails left it."""
        self._route_indices: dict[str, int] = {}
        # For each who is followed: its number, and the odometer beyond which it is looked at.
        self._roll: list[str] = []
        self._numbers: list[int] = []
        self._marks_m: list[float] = []
        self._turning: dict[str, int] = {}
        """Those whose coordinates are read at every step, with their places in the roll."""
        self._readings = _Readings()

    def add(self, passage: Passage, position_m: float) -> None:
        """Follow a vehicle. Its position may be a guess, if that is not too far from the line."""
        passage.number = len(self.passages)
        passage.line_odometer_m = self._vehicle.getDistance(passage.name) - position_m
        self.passages.append(passage)
        self.followed[passage.name] = passage
        if not self._fix_steps:
            self._route_indices[passage.name] = self._vehicle.getRouteIndex(passage.name)
        if self._subscribes:
            self._vehicle.subscribe(passage.name, _WATCHED)

    def drop(self, names: Iterable[str]) -> None:
        """Stop following some vehicles. Do this before any are added in the same step."""
        for name in names:
            if self.followed.pop(name, None):
                row = self._roll.index(name)
                self._route_indices.pop(name, None)
                del self._roll[row], self._numbers[row], self._marks_m[row]
                self._turning = {v: k - (k > row) for v, k in self._turning.items() if k != row}

    def look(self, time_s: float, *, everyone: bool = False) -> bool:
        """Read what SUMO shows now, with `everyone`'s coordinates. Tell whether `traces` is due."""
        read, roll, known = self._readings, self._roll, len(self._roll)
        self.entered, self.cleared = [], []
        if not self.followed:
            return False
        if joined := len(self.followed) - known:
            for x in self.passages[-joined:]:
                roll.append(x.name)
                self._numbers.append(x.number)
                self._marks_m.append(x.line_odometer_m - self._near_m)
        distance_of, tip_of, angle_of = self._subscribed() if self._subscribes else self._readers
        odometers, turning, step = list(map(distance_of, roll)), self._turning, len(read.times_s)
        if any(map(gt, odometers, self._marks_m)):
            for row in compress(count(), map(gt, odometers, self._marks_m)):
                self._place(row, odometers[row])
        if everyone or (self._fix_steps and (known < len(roll) or not step)):
            first = known if step and not everyone else 0
            turning = turning | dict(zip(roll[first:], count(first)))
        is_fix = self._fix_steps and step % self._fix_steps == 0
        if turning or is_fix:
            rows = [read.count + row for row in turning.values()]
            read.angle_rows += rows
            read.angles_deg += map(angle_of, turning)
            read.tip_rows += range(read.count, read.count + len(roll)) if is_fix else rows
            read.tips += chain.from_iterable(map(tip_of, roll if is_fix else turning))
        read.times_s.append(time_s)
        read.counts.append(len(roll))
        read.vehicles += self._numbers
        read.odometers_m += odometers
        read.count += len(roll)
        return read.count >= _BATCH

    def traces(self) -> Traces:
        """Return all that was read since the last call."""
        read, self._readings = self._readings, _Readings()
        vehicles = np.array(read.vehicles, int)
        tips, headings = np.full((2, read.count), np.nan, complex)
        tips[read.tip_rows] = np.array(read.tips).view(complex)
        headings[read.angle_rows] = np.exp(1j * np.radians(np.subtract(90, read.angles_deg)))
        order = np.argsort(vehicles.astype(np.min_scalar_type(len(self.passages))), kind="stable")
        steps = np.repeat(np.arange(len(read.times_s)), read.counts)[order]
        odometers = np.array(read.odometers_m)[order]
        vehicles, tips, headings = vehicles[order], tips[order], headings[order]
        if self._fix_steps:
            headings, fix = headings[_last_known(headings)], _last_known(tips)
            tips = tips[fix] + headings * (odometers - odometers[fix])
        positions = odometers.copy()
        for passage, rows in self.rows_of(vehicles):
            positions[rows] -= passage.line_odometer_m
        times = np.array(read.times_s)[steps]
        return Traces(vehicles, steps, times, odometers, positions, tips, headings)

    def rows_of(self, vehicles: np.ndarray) -> list[tuple[Passage, slice]]:
        """Return each passage with its rows, given the `vehicles` of some traces."""
        starts = np.flatnonzero(np.diff(vehicles, prepend=-1)).tolist()
        ends = zip(starts, [*starts[1:], len(vehicles)], strict=False)
        return [(self.passages[vehicles[start]], slice(start, end)) for start, end in ends]

    def _place(self, row: int, odometer_m: float) -> None:
        """Note the lane of a vehicle near the line, and correct its position, until it is clear."""
        passage = self.followed[name := self._roll[row]]
        if not passage.movement:
            if self._fix_steps:
                self._turning[name] = row
            self._find_movement(passage, odometer_m)
            if not passage.movement:
                if passage.approach and not self._fix_steps:  # look again halfway to the line
                    line_m = passage.line_odometer_m
                    self._marks_m[row] = min((odometer_m + line_m) / 2, line_m - 1e-6)
                return
            self.entered.append(passage)
            beyond_m = _STEP_M if self._fix_steps else 0.0
            self._marks_m[row] = passage.line_odometer_m + passage.clear_m + beyond_m
        if odometer_m > self._marks_m[row]:
            self._turning.pop(name, None)
            self._marks_m[row] = np.inf
            self.cleared.append(name)

    def _find_movement(self, passage: Passage, odometer_m: float) -> None:
        name = passage.name
        if (lane := self._vehicle.getLaneID(name)) in self._approaches_m:
            passage.approach, start_m = lane, -self._approaches_m[lane]
        elif lane in self._inside:
            passage.movement, start_m = self._inside[lane]
        elif jumped := self.movements.get((passage.approach, lane)):
            passage.movement, start_m = jumped, jumped.length_m
        else:
            if odometer_m > passage.line_odometer_m and name in self._route_indices:
                passage.movement = self._passed_unseen(passage, lane)
            return
        passage.line_odometer_m = odometer_m - start_m - self._vehicle.getLanePosition(name)

    def _passed_unseen(self, passage: Passage, lane: str) -> Movement | None:
        """Return any movement through which a vehicle's route has taken it within one step."""
        vehicle, name = self._vehicle, passage.name
        driven = vehicle.getRoute(name)[self._route_indices[name] : vehicle.getRouteIndex(name) + 1]
        turns = set(pairwise(driven))
        return max(
            (x for x in self.movements.values() if (x.entry.edge, x.exit.edge) in turns),
            key=lambda x: (x.entry.id == passage.approach, x.exit.id == lane),
            default=None,
        )

    def _subscribed(self) -> list[Callable[[str], Any]]:
        """Return what gives a vehicle's distance, its coordinates and its angle in this step."""
        results = self._vehicle.getAllSubscriptionResults()
        return [{v: seen[key] for v, seen in results.items()}.__getitem__ for key in _WATCHED]


def _last_known(values: np.ndarray) -> np.ndarray:
    """Return for each row the latest up to it that is not NaN."""
    return np.maximum.accumulate(np.arange(len(values)) * ~np.isnan(values))
