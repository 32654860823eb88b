"""Read where vehicles are from SUMO itself, at every step."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from itertools import chain, compress, count
from operator import gt
from types import ModuleType
from typing import Any

import numpy as np
from traci.constants import VAR_ANGLE, VAR_DISTANCE, VAR_POSITION

from gcc_sumo.engines.common.audit.courses import Courses
from gcc_sumo.engines.common.audit.passage import Passage
from gcc_sumo.inputs.sumo.paths import joined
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
        ways: Iterable[Movement],
        fix_steps: int = 0,
        angle_of: Callable[[str], float] | None = None,
    ) -> None:
        """Take the `ways` across each of the junction's nodes."""
        self._vehicle, self._fix_steps = sumo.vehicle, fix_steps
        vehicle = sumo.vehicle
        self._readers: list[Callable[[str], Any]]
        self._readers = [vehicle.getDistance, vehicle.getPosition, angle_of or vehicle.getAngle]
        self._near_m = -1e-3 if fix_steps else _NEAR_M + _NEAR_M_S * sumo.simulation.getDeltaT()
        # A subscription would replace one of the user's own, so there is none in their network.
        self._subscribes = bool(fix_steps) and not isinstance(sumo, ModuleType)
        self.ways = list(ways)
        self._courses = Courses(self.ways)
        self._paths: dict[tuple[object, ...], tuple[tuple[Movement, ...], Movement]] = {}
        self._approaches_m = {way.entry.id: way.entry.length_m for way in self.ways}
        self.passages: list[Passage] = []
        self.followed: dict[str, Passage] = {}
        self.entered: list[Passage] = []
        self.cleared: list[str] = []
        """Those who entered the junction in the last step, and whose tails left it."""
        self.crossing: list[tuple[Passage, Movement]] = []
        """Those who went onto a way across a node in it."""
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
        route, index = (
            self._vehicle.getRoute(passage.name),
            self._vehicle.getRouteIndex(passage.name),
        )
        passage.roads = range(start := self._courses.start(route, index), start)
        if self._subscribes:
            self._vehicle.subscribe(passage.name, _WATCHED)

    def drop(self, names: Iterable[str]) -> None:
        """Stop following some vehicles. Do this before any are added in the same step."""
        for name in names:
            if self.followed.pop(name, None):
                row = self._roll.index(name)
                del self._roll[row], self._numbers[row], self._marks_m[row]
                self._turning = {v: k - (k > row) for v, k in self._turning.items() if k != row}

    def look(self, time_s: float, *, everyone: bool = False) -> bool:
        """Read what SUMO shows now, with `everyone`'s coordinates. Tell whether `traces` is due."""
        read, roll, known = self._readings, self._roll, len(self._roll)
        self.entered, self.cleared, self.crossing = [], [], []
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
        if not passage.steps or passage.steps_begun < len(passage.steps):
            if self._fix_steps:
                self._turning[name] = row
            if (lane := self._vehicle.getLaneID(name)) not in (passage.lane, ""):
                self._note_lane(passage, lane, odometer_m)
            if not passage.steps or passage.steps_begun < len(passage.steps):
                if passage.lane in self._approaches_m and not (passage.steps or self._fix_steps):
                    line_m = passage.line_odometer_m  # look again halfway to the line
                    self._marks_m[row] = min((odometer_m + line_m) / 2, line_m - 1e-6)
                return
            beyond_m = _STEP_M if self._fix_steps else 0.0
            self._marks_m[row] = passage.line_odometer_m + passage.clear_m + beyond_m
        if odometer_m > self._marks_m[row]:
            self._turning.pop(name, None)
            self._marks_m[row] = np.inf
            self.cleared.append(name)

    def _note_lane(self, passage: Passage, lane: str, odometer_m: float) -> None:
        """Take in that a vehicle is on another lane. It may have passed several since the last."""
        vehicle, name, passage.lane = self._vehicle, passage.name, lane
        index, has_entered = vehicle.getRouteIndex(name), bool(passage.steps)
        passage.seen_lanes.add(lane)
        if not (passage.movement and lane in passage.movement.starts_m):
            route = vehicle.getRoute(name)
            span = self._courses.span(route, min(passage.roads.start, index))
            if not span or (index, lane[0] == ":") <= (span.start, False):
                passage.seen_lanes = {lane}
                if span and index == span.start and lane in self._approaches_m:
                    left_m = self._approaches_m[lane] - vehicle.getLanePosition(name)
                    passage.line_odometer_m = odometer_m + left_m
                return
            roads, kind = route[span.start : span.stop], passage.kind.vehicle_class
            if (key := (roads, frozenset(passage.seen_lanes), kind)) not in self._paths:
                self._paths[key] = (steps := self._courses.likeliest(*key)), joined(steps)
            passage.roads, (passage.steps, passage.movement) = span, self._paths[key]
        assert passage.movement
        begun = min(index - passage.roads.start + (lane[0] == ":"), len(passage.steps))
        self.crossing += ((passage, way) for way in passage.steps[passage.steps_begun : begun])
        passage.steps_begun = begun
        if not has_entered:
            self.entered.append(passage)
            starts_m = passage.movement.starts_m | {
                passage.movement.exit.id: passage.movement.length_m
            }
            if lane in starts_m:
                passage.line_odometer_m = (
                    odometer_m - starts_m[lane] - vehicle.getLanePosition(name)
                )

    def _subscribed(self) -> list[Callable[[str], Any]]:
        """Return what gives a vehicle's distance, its coordinates and its angle in this step."""
        results = self._vehicle.getAllSubscriptionResults()
        return [{v: seen[key] for v, seen in results.items()}.__getitem__ for key in _WATCHED]


def _last_known(values: np.ndarray) -> np.ndarray:
    """Return for each row the latest up to it that is not NaN."""
    return np.maximum.accumulate(np.arange(len(values)) * ~np.isnan(values))
