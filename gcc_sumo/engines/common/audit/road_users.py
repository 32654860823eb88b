"""Who is on the road, and where they were seen."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, fields
from typing import Literal, get_args

import numpy as np

from gcc_sumo.model.junction import Floats

UserKind = Literal["automated", "human", "cyclist", "pedestrian"]
USER_KINDS: tuple[UserKind, ...] = get_args(UserKind)


@dataclass(frozen=True, slots=True)
class RoadUser:
    """A vehicle or a person, as a rectangle that lies behind its tip."""

    name: str
    kind: UserKind
    length_m: float = 0.0
    width_m: float = 0.0


class RoadUsers:
    """Numbers the road users as they turn up. A person and a vehicle may share a name."""

    def __init__(self, describe: Callable[[str, bool], RoadUser]) -> None:
        """Take what describes a name, given whether it is a person's."""
        self._describe = describe
        self._all: list[RoadUser] = []
        self._numbers: dict[tuple[str, bool], int] = {}

    def __getitem__(self, number: int) -> RoadUser:
        return self._all[number]

    def number(self, name: str, is_person: bool = False) -> int:
        """Return a road user's number."""
        if (number := self._numbers.get((name, is_person))) is None:
            number = self._numbers[name, is_person] = len(self._all)
            self._all.append(self._describe(name, is_person))
        return number

    def renew(self, vehicles: Iterable[str]) -> None:
        """Give new numbers to vehicles that have just started, as SUMO lets a name be reused."""
        for name in vehicles:
            self._numbers.pop((name, False), None)

    def bodies(self, numbers: np.ndarray) -> tuple[Floats, Floats, np.ndarray]:
        """Return for sorted numbers the lengths, the widths, and which are pedestrians."""
        starts = np.flatnonzero(np.diff(numbers, prepend=-1))
        own = (self._all[number] for number in numbers[starts].tolist())
        table = np.array([(x.length_m, x.width_m, x.kind == "pedestrian") for x in own], float)
        lengths, widths, walks = np.repeat(table.T, np.diff(starts, append=len(numbers)), axis=1)
        return lengths, widths, walks > 0


@dataclass(frozen=True, kw_only=True)
class Sightings:
    """A row for each road user in each step, by user and then by step.

    Points and unit headings are complex numbers. A step's time is its number times its length.
    """

    users: np.ndarray
    steps: np.ndarray
    tips: np.ndarray
    headings: np.ndarray
    speeds_m_s: Floats
    ordered: np.ndarray
    """Whether the vehicle was under our orders, or altered by us."""

    def __len__(self) -> int:
        return len(self.users)

    def __getitem__(self, rows: np.ndarray) -> "Sightings":
        return Sightings(**{x.name: getattr(self, x.name)[rows] for x in fields(self)})

    @classmethod
    def joined(cls, batches: Sequence["Sightings"]) -> "Sightings":
        """Return the rows of batches that follow each other in time."""
        names = (field.name for field in fields(cls))
        rows = cls(**{name: np.concatenate([getattr(x, name) for x in batches]) for name in names})
        return rows[np.argsort(rows.users, kind="stable")]
