"""A junction as engineers' files describe it: hourly volumes, and perhaps lanes and a timing."""

import dataclasses
from dataclasses import dataclass, field
from typing import Annotated, Any, Literal

from pydantic import Field

from gcc_sumo.model.compass import code_order
from gcc_sumo.model.phasing import Phasing
from gcc_sumo.model.profile import Frozen

COUNTS_FORMAT_VERSION = 1
VEHICLE_KINDS = ("car", "truck", "trailer", "bus", "motorcycle")
"""The kinds into which a file's classes are sorted."""
HEAVY_CLASSES = ("truck", "trailer", "bus", "coach")
LANE_FLOWS_VEH_H = (100, 3000)

LaneFlow = Annotated[float, Field(ge=LANE_FLOWS_VEH_H[0], le=LANE_FLOWS_VEH_H[1])]
Share = Annotated[float, Field(ge=0, le=1)]


class Turn(Frozen):
    """What is known of one movement besides its volume."""

    id: str | None = None
    peak_hour_factor: float | None = Field(default=None, gt=0, le=1)
    mix: dict[str, Share] | None = None
    """Each kind of vehicle's share."""
    saturation_flow_veh_h: LaneFlow | None = None
    """Of one lane, with every adjustment made."""
    ideal_flow_veh_h: LaneFlow | None = None
    """Of one lane, before the adjustments for width, heavy vehicles and turns."""
    lost_time_s: float | None = Field(default=None, ge=0, le=60)
    channel: Literal["yield", "free", "stop", "signal"] | None = None
    """What controls a kerbside turn that has a slip road."""
    added_lanes: int | None = Field(default=None, ge=0, le=4)
    """The exit lanes that begin with a kerbside turn, and are its own."""

    @property
    def heavy_share(self) -> float | None:
        """The share of trucks and buses."""
        if not self.mix:
            return None
        return round(sum(self.mix.get(kind, 0) for kind in HEAVY_CLASSES), 4)


def mix_of(heavy_share: float | None) -> dict[str, float] | None:
    """Return the mix of cars and trucks that has a share of heavy vehicles."""
    if heavy_share is None:
        return None
    shares = {"car": round(1 - heavy_share, 4), "truck": round(heavy_share, 4)}
    return {kind: share for kind, share in shares.items() if share}


@dataclass(frozen=True, kw_only=True)
class Road:
    """One leg. `lanes` holds each approach lane's movements, from the driver's left to right."""

    bearing_deg: float
    lanes: tuple[tuple[str, ...], ...] = ()
    exit_lanes: int | None = None
    speed_m_s: float | None = None
    street: str = ""
    ids: dict[str, str] = field(default_factory=dict)
    """The file's ids of the far ``node``, and of the links ``in`` and ``out``."""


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
    movements: dict[str, Turn] = field(default_factory=dict)
    streets: dict[str, str] = field(default_factory=dict)
    """The street of each approach, such as NB, where the file has no layout."""
    layout: LaneLayout | None = None
    signal: Phasing | None = None
    warnings: tuple[str, ...] = ()

    @property
    def total_veh_h(self) -> float:
        """The sum of the volumes."""
        return plain(sum(self.volumes.values()))

    def turn(self, code: str) -> Turn:
        """Return what is known of a movement, which may be nothing."""
        return self.movements.get(code, Turn())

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
            "movements": {c: x.model_dump(exclude_none=True) for c, x in self.movements.items()},
            "signal": signal,
        }


def overall(volumes: dict[str, float], movements: dict[str, Turn]) -> dict[str, Any]:
    """Return the junction's `peak_hour_factor` and `heavy_share`, from those of its movements."""
    total, turns = (
        sum(volumes.values()),
        [(v, movements.get(c, Turn())) for c, v in volumes.items()],
    )
    peak = sum(volume / (turn.peak_hour_factor or 1) for volume, turn in turns)
    heavy = sum(volume * (turn.heavy_share or 0) for volume, turn in turns)
    has_factor = total and any(turn.peak_hour_factor for _, turn in turns)
    has_mix = total and any(turn.mix for _, turn in turns)
    return {
        "peak_hour_factor": round(total / peak, 3) if has_factor else None,
        "heavy_share": round(heavy / total, 3) if has_mix else None,
    }


def plain(volume: float) -> float:
    """Round a volume, so that a whole one prints as an integer."""
    rounded = round(float(volume), 2)
    return int(rounded) if rounded.is_integer() else rounded


def in_order(volumes: dict[str, float]) -> dict[str, float]:
    """Return plain volumes, in the order of a count sheet."""
    return {code: plain(volumes[code]) for code in sorted(volumes, key=code_order)}
