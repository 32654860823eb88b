"""The axis of a comparison: the demand, or the share of vehicles that are automated."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from gcc_sumo.model.limits import check_range
from sumo_kit.errors import InputError


@dataclass(frozen=True)
class Levels:
    """Several shares are the axis. Otherwise the scales are, and a single share applies to all."""

    scales: Sequence[float]
    shares: Sequence[float]

    def __post_init__(self) -> None:
        for scale in self.scales:
            check_range("--scales", scale, 0.001, 20)
        for share in self.shares:
            check_range("--automated-share", share, 0, 1)
        if len(self.shares) > 1 and len(self.scales) != 1:
            raise InputError(
                "a comparison has one axis. Give one scale with several automated shares, "
                "or one share with several scales."
            )

    @property
    def axis(self) -> str:
        """The name of the tables' column."""
        return "share" if len(self.shares) > 1 else "scale"

    @property
    def values(self) -> tuple[float, ...]:
        """The levels on the axis."""
        return tuple(map(float, self.shares if self.axis == "share" else self.scales))

    @property
    def longest_first(self) -> list[float]:
        """The levels, from the one whose runs take longest."""
        return sorted(self.values, reverse=self.axis == "scale")

    @property
    def fixed(self) -> dict[str, Any]:
        """The keyword of a run that is the same at every level, if any is."""
        if self.axis == "share":
            return {"scale": float(self.scales[0])}
        return {"automated_share": float(self.shares[0])} if self.shares else {}

    def options(self, level: float) -> dict[str, Any]:
        """Return the keywords of a run at one level."""
        return self.fixed | {"automated_share" if self.axis == "share" else "scale": level}
