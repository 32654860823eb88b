"""The least times of a signal that people obey: those of the user's file, or else the defaults."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, replace

from gcc_sumo.model.limits import check_range

Greens = Mapping[int, str]
"""A phase: the heads that have green, each with G, or with g if it must give way."""

MIN_GREEN_S, MIN_ARROW_S, WALK_S = 7.0, 5.0, 7.0
WALKING_SPEED_M_S = 1.07
"""The MUTCD's 3.5 ft/s."""
_YELLOW_RANGE_S = (3.0, 6.0)
# NCHRP Report 731: 1 s to react, braking at 10 ft/s2, a car of 20 ft, and 1 s for others to start.
_REACTION_S, _BRAKING_M_S2, _CAR_M, _START_UP_S, _LEAST_ALL_RED_S = 1.0, 3.05, 6.0, 1.0, 1.0


@dataclass(frozen=True, kw_only=True)
class SignalTimes:
    """The least green, yellow and clearance of one signal. Where a file is silent, a time is 0."""

    green_s: float = 0.0
    """Of a crossing, the walk."""
    yellow_s: float = 0.0
    clearance_s: float = 0.0
    """From the start of red to a conflicting green: the all-red, or the pedestrian clearance."""

    @property
    def change_s(self) -> float:
        """From the end of green to a conflicting green."""
        return self.yellow_s + self.clearance_s

    def as_stated(self, phases: Sequence["SignalTimes"]) -> "SignalTimes":
        """Replace these defaults by the least that any phase of the user's gives the signal."""
        phases = phases or [self]
        return SignalTimes(
            green_s=min(phase.green_s or self.green_s for phase in phases),
            yellow_s=min(phase.yellow_s or self.yellow_s for phase in phases),
            clearance_s=min(phase.clearance_s or self.clearance_s for phase in phases),
        )


@dataclass(frozen=True, kw_only=True)
class Head:
    """One place in a signal's state, for some movements or a crossing."""

    serves: str
    limits: SignalTimes
    is_crossing: bool = False
    foes: frozenset[int] = frozenset()
    """The places whose paths cross or join this one's."""
    oncoming: frozenset[int] = frozenset()
    """Those of the foes that come straight on from the opposite road, if this one turns."""
    crowded: frozenset[int] = frozenset()
    """The opposite turns that leave this one no room to pass."""
    locks: frozenset[int] = frozenset()
    """Those of them that wait in its way, inside the junction, as it waits in theirs."""
    lanes: tuple[str, ...] = ()
    """The lanes that end at it, or the crossing."""
    roads: tuple[str, ...] = ()
    """The edges of those."""

    def among(self, heads: Collection[int]) -> "Head":
        """Return the head of a signal that has only some of this one's."""
        names = ("foes", "oncoming", "crowded", "locks")
        return replace(self, **{x: getattr(self, x).intersection(heads) for x in names})


@dataclass(frozen=True)
class SignalPhase:
    """Heads that have green together."""

    greens: Greens
    numbers: tuple[int, ...] = ()
    """The phases of an engineer's file, one in each ring, that show this."""


@dataclass(frozen=True, kw_only=True)
class SignalRules:
    """What you ask of every signal that people obey, beside what your files state.

    A time replaces the default for vehicles. Where a file states one too, the longer holds.
    """

    min_green_s: float | None = None
    yellow_s: float | None = None
    all_red_s: float | None = None
    protected_only: bool = False
    """Whether to protect every turn across oncoming traffic."""

    def __post_init__(self) -> None:
        check_range("--min-green", self.min_green_s, 1, 60)
        check_range("--yellow", self.yellow_s, 1, 20)
        check_range("--all-red", self.all_red_s, 0, 20)

    def limits(self, defaults: SignalTimes, stated: Sequence[SignalTimes]) -> SignalTimes:
        """Return the limits of a head for vehicles, given the times of each of its phases."""
        asked = {
            "green_s": self.min_green_s,
            "yellow_s": self.yellow_s,
            "clearance_s": self.all_red_s,
        }
        given = {key: seconds for key, seconds in asked.items() if seconds is not None}
        least = replace(defaults, **given).as_stated(stated)
        return replace(least, **{key: max(x, getattr(least, key)) for key, x in given.items()})


def vehicle_limits(speed_m_s: float, width_m: float, *, is_arrow: bool) -> SignalTimes:
    """Return the defaults, from the approach's speed limit and the path from stop line to exit."""
    shortest_s, longest_s = _YELLOW_RANGE_S
    yellow_s = _REACTION_S + speed_m_s / (2 * _BRAKING_M_S2)
    all_red_s = (width_m + _CAR_M) / speed_m_s - _START_UP_S
    return SignalTimes(
        green_s=MIN_ARROW_S if is_arrow else MIN_GREEN_S,
        yellow_s=_up_to_tenths(min(max(yellow_s, shortest_s), longest_s)),
        clearance_s=_up_to_tenths(max(all_red_s, _LEAST_ALL_RED_S)),
    )


def crossing_limits(length_m: float) -> SignalTimes:
    """Return the defaults of a pedestrian crossing, which has no yellow."""
    return SignalTimes(green_s=WALK_S, clearance_s=_up_to_tenths(length_m / WALKING_SPEED_M_S))


def _up_to_tenths(seconds: float) -> float:
    return math.ceil(seconds * 10 - 1e-6) / 10
