"""What a comparison runs and measures."""

import hashlib
import re
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal, TypeVar

from sumo_kit.errors import InputError
from sumo_kit.intervals import NOT_NEGATIVE, Range

RUNS_FOLDER = "runs"
MOST_RUNS = 10_000

Item = TypeVar("Item")


@dataclass(frozen=True)
class Measure:
    """A figure of every run. `better` is the direction to hope for, and a share's unit is %."""

    key: str
    label: str
    unit: str = ""
    better: Literal["lower", "higher"] | None = "lower"
    digits: int = 1
    possible: Range = NOT_NEGATIVE
    """Its intervals are cut to this range."""

    @property
    def possible_change(self) -> Range:
        """The range of a difference between two runs."""
        width = self.possible[1] - self.possible[0]
        return -width, width

    @property
    def factor(self) -> int:
        """What a stored value is multiplied by to be shown."""
        return 100 if self.unit == "%" else 1

    @property
    def title(self) -> str:
        """The label with the unit."""
        return f"{self.label} ({self.unit})" if self.unit else self.label

    def show(self, value: float, *, signed: bool = False) -> str:
        """Format a value, without its unit."""
        return f"{value * self.factor:{'+' * signed}z,.{self.digits}f}"


@dataclass(frozen=True, kw_only=True)
class Grid:
    """Every arm (a control or a policy) runs at every level (of demand or fleet) with every seed.

    `arm` and `level` name the columns of the tables. The first measure decides the verdict.
    """

    arm: str
    arms: tuple[str, ...]
    level: str
    levels: tuple[float, ...]
    seeds: range
    measures: tuple[Measure, ...]

    def __post_init__(self) -> None:
        for name, values in (self.arm, self.arms), (self.level, self.levels):
            if not values:
                raise InputError(f"no {name} is given. Name at least one.")
            if (repeat := Counter(values).most_common(1)[0])[1] > 1:
                raise InputError(
                    f"{name} {repeat[0]} is given twice. Give each its own name, once."
                )
        if (count := self.seeds.stop - self.seeds.start) < 1:
            raise InputError(f"--seeds is {count}. Give 1 or more.")
        if (runs := count * len(self.arms) * len(self.levels)) > MOST_RUNS:
            raise InputError(
                f"that is {runs:,} runs, and the limit is {MOST_RUNS:,}. Lower --seeds."
            )

    def __len__(self) -> int:
        return len(self.arms) * len(self.levels) * len(self.seeds)

    def folder(self, arm: str, level: float, seed: int) -> str:
        """Return a run's folder. A name that a file system might not take is simplified."""
        plain = re.sub(r"[^a-z0-9]+", "-", arm.lower()).strip("-")[:40]
        if plain != arm or not plain:
            plain = f"{plain}_{hashlib.sha256(arm.encode()).hexdigest()[:6]}"
        return f"{RUNS_FOLDER}/{plain}/{self.level}-{level:.15g}/seed-{seed}"

    def name(self, arm: str, level: float, seed: int) -> str:
        """Name a run in a message."""
        return f"{arm} at {self.level} {level:g}, seed {seed}"


def parse_list(flag: str, text: str, kind: Callable[[str], Item], example: str) -> Sequence[Item]:
    """Read a flag's values, which commas, semicolons or spaces separate."""
    try:
        values = [kind(word) for word in re.split(r"[,;\s]+", text) if word]
    except ValueError:
        values = []
    if not values:
        raise InputError(f"{flag} is {text!r}. Give a list such as {example}.")
    return values
