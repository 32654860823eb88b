"""One vehicle's passage of a junction, and what its controller promised of it."""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import accumulate

from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.junction import Floats, Movement
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.vehicles import VehicleType


@dataclass(frozen=True, slots=True)
class Promise:
    """A slot, as a claim to be checked. The audit measures nothing by it."""

    movement: str
    line_s: float
    time_at: Callable[[Floats], Floats]
    """When the tip is to be at each position."""
    since_s: float = -math.inf
    on_plan: bool = False


@dataclass(kw_only=True, eq=False, slots=True)
class Passage:
    """What was seen of a vehicle. The tracker and the auditor fill it in."""

    name: str
    kind: VehicleType
    profile: Profile
    seen_s: float
    emergency_m_s2: float = math.inf
    user: int
    """Its number among the run's road users."""
    is_automated: bool
    number: int = -1
    line_odometer_m: float = 0.0
    roads: range = range(0)
    """The places in its route of its approach, the roads inside and its exit."""
    lane: str = ""
    seen_lanes: set[str] = field(default_factory=set)
    """The last lane on which it was seen before the line, and those since."""
    steps: tuple[Movement, ...] = ()
    """Its way across each node. Those ahead of it, and those passed unseen, are the likeliest."""
    steps_begun: int = 0
    movement: Movement | None = None
    """Those ways as one path, once it has entered."""
    promise: Promise | None = None
    crossed_s: float | None = None
    last: tuple[float, float, float] = (0.0, 0.0, 0.0)
    """The time, position and speed with which it was last seen."""
    late_s: float = 0.0
    """The most by which it fell behind its promise, beyond any error and latency."""
    peaks: dict[str, float] = field(default_factory=dict)
    """Its hardest braking and its greatest jerk, by the names of those measures."""

    @property
    def starts_m(self) -> list[float]:
        """The position at which each of the `steps` starts, and then the end of the exit."""
        return [0.0, *accumulate(way.length_m + way.exit.length_m for way in self.steps)]

    def strays_from(self, movement_id: str) -> bool:
        """Tell whether it was seen to enter or to leave by another lane than a movement's."""
        first, last = self.steps[0], self.steps[-1]
        ends = zip((first, last), (first.entry, last.exit), movement_id.split(">"), strict=True)
        return any(
            lane.id != meant and any(x.id in self.seen_lanes for x in way.via)
            for way, lane, meant in ends
        )

    @property
    def clear_m(self) -> float:
        """The tip's position when the tail leaves the junction."""
        return (self.movement.length_m if self.movement else 0.0) + self.kind.length_m

    @property
    def is_motor(self) -> bool:
        """Whether it is a motor vehicle."""
        return self.kind.vehicle_class in MOTOR_CLASSES
