"""A junction as engineers' files describe it: hourly volumes, and perhaps lanes and a timing."""

import dataclasses
from dataclasses import dataclass, field
from typing import Any, Literal

from gcc_sumo.model.compass import code_order
from gcc_sumo.model.phasing import Phasing

COUNTS_FORMAT_VERSION = 1


@dataclass(frozen=True, kw_only=True)
class Road:
    """One leg. `lanes` holds each approach lane's movements, from the driver's left to right."""

    bearing_deg: float
    lanes: tuple[tuple[str, ...], ...] = ()
    exit_lanes: int | None = None
    speed_m_s: float | None = None


@dataclass(frozen=True, kw_only=True)
class LaneLayout:
    """The legs by compass point, and the leg to which each movement that has a lane leads."""

    legs: dict[str, Road]
    targets: dict[str, str]
    lane_width_m: float | None = None
    drive_on: Literal["right", "left"] = "right"

    def lane_count(self, code: str) -> int:
        """Return how many lanes serve a movement."""
        return sum(code in lane for road in self.legs.values() for lane in road.lanes)


@dataclass(frozen=True, kw_only=True)
class PeakHour:
    """The busiest hour of a day. `date` is as the file writes it."""

    date: str | None
    start: str
    end: str
    total_veh_h: float
    factor: float | None
    """The hour's vehicles over four times its busiest 15 minutes, if the bins show those."""


@dataclass(frozen=True, kw_only=True)
class Counts:
    """What a file says of one junction. Get one from `read_counts`."""

    intersection: str
    name: str = ""
    volumes: dict[str, float]
    """Vehicles an hour, by movement."""
    peak_hour: PeakHour | None = None
    peak_hour_factor: float | None = None
    days: tuple[PeakHour, ...] = ()
    bin_minutes: float | None = None
    counted: dict[str, float] = field(default_factory=dict)
    """All the vehicles of each movement, in the days and the period that were searched."""
    heavy_share: float | None = None
    layout: LaneLayout | None = None
    signal: Phasing | None = None
    warnings: tuple[str, ...] = ()

    @property
    def total_veh_h(self) -> float:
        """The sum of the volumes."""
        return plain(sum(self.volumes.values()))

    def warned(self, *warnings: str) -> "Counts":
        """Return a copy with more warnings."""
        return dataclasses.replace(self, warnings=tuple(dict.fromkeys((*self.warnings, *warnings))))

    def to_dict(self) -> dict[str, Any]:
        """Return what ``gcc-sumo counts --json`` prints."""
        signal = self.signal and {"cycle_s": self.signal.cycle_s, **self.signal.model_dump()}
        return {
            "format_version": COUNTS_FORMAT_VERSION,
            **dataclasses.asdict(self),
            "total_veh_h": self.total_veh_h,
            "signal": signal,
        }


def plain(volume: float) -> float:
    """Round a volume, so that a whole one prints as an integer."""
    rounded = round(float(volume), 2)
    return int(rounded) if rounded.is_integer() else rounded


def in_order(volumes: dict[str, float]) -> dict[str, float]:
    """Return plain volumes, in the order of a count sheet."""
    return {code: plain(volumes[code]) for code in sorted(volumes, key=code_order)}
