"""The scenario file that describes a generated junction, and the presets."""

import re
from collections.abc import Mapping
from importlib.resources import files
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import tomli_w
from pydantic import AfterValidator, Field, StringConstraints, field_validator, model_validator

from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.counts import Turn
from gcc_sumo.model.phasing import Phasing
from gcc_sumo.model.profile import PROFILES, Frozen, Profile, named_profile
from sumo_kit.files.text_files import AnyCase

SCENARIO_FORMAT_VERSION = 1
TURNS = ("left", "through", "right")
LEAST_LEG_ANGLE_DEG = 20
WIDEST_MEDIAN_M = 2000
WIDEST_LANE_M = 120  # far wider than a road: some controls need their lanes spread out

_PRESETS = Path(str(files("gcc_sumo") / "presets"))


def _sumo_id(value: str) -> str:
    if not re.fullmatch(r"\w[\w.-]{0,39}", value.strip(), flags=re.ASCII):
        raise ValueError("this becomes a SUMO id. Use up to 40 of A-Z, a-z, 0-9, '_', '.' and '-'.")
    return value.strip()


def _printable(text: str) -> str:
    return " ".join("".join(x if x.isprintable() else " " for x in text).split())


Name = Annotated[str, AfterValidator(_sumo_id)]
Words = Annotated[str, AfterValidator(_printable)]


class Leg(Frozen):
    """One road that meets the junction."""

    name: Name
    bearing_deg: float = Field(ge=-360, le=360)
    lanes: tuple[str, ...] = Field(max_length=8)
    demand_veh_h: dict[str, Annotated[float, Field(ge=0, le=50_000)]] = Field(default_factory=dict)
    exit_lanes: int | None = Field(default=None, ge=0, le=12)
    median_m: float | None = Field(default=None, ge=0, le=WIDEST_MEDIAN_M)
    speed_limit_m_s: float | None = Field(default=None, ge=2, le=35)
    street: Words | None = None
    ids: dict[Literal["node", "in", "out"], str] | None = None


class Vehicle(Frozen):
    """A vehicle type and its share of the traffic. Unset sizes are SUMO's for the class."""

    name: Name
    share: float = Field(default=1, gt=0, le=1)
    vehicle_class: Annotated[str, AnyCase] = "passenger"
    length_m: float | None = Field(default=None, ge=1, le=30)
    width_m: float | None = Field(default=None, ge=0.5, le=4)
    acceleration_m_s2: float | None = Field(default=None, ge=0.5, le=10)

    @field_validator("vehicle_class")
    @classmethod
    def _is_motor_class(cls, value: str) -> str:
        if value not in MOTOR_CLASSES:
            raise ValueError(f"choose from: {', '.join(MOTOR_CLASSES)}.")
        return value


class Change(Frozen):
    """What is different for the vehicles that arrive from `at_s` on, until it is changed again."""

    at_s: float = Field(gt=0)
    demand_factor: dict[str, Annotated[float, Field(ge=0, le=20)]] = Field(default_factory=dict)
    """Multiplies the stated demand, by leg."""
    following_headway_s: float | None = Field(default=None, ge=0.1, le=5)
    crossing_headway_s: float | None = Field(default=None, ge=0.1, le=10)


class Scenario(Frozen):
    """A generated junction with its demand. docs/junctions/scenarios.md describes every key."""

    format_version: Literal[1] = 1
    name: str | None = None
    intersection: str | None = None
    description: Words | None = None
    profile: Profile = named_profile("cautious")
    drive_on: Annotated[Literal["right", "left"], AnyCase] = "right"
    lane_width_m: float = Field(default=3.6, ge=2, le=WIDEST_LANE_M)
    median_m: float = Field(default=0, ge=0, le=WIDEST_MEDIAN_M)
    corner_radius_m: float = Field(default=4, ge=1, le=50)
    turn_radius_m: float | None = Field(default=None, ge=1, le=2 * WIDEST_MEDIAN_M)
    speed_limit_m_s: float = Field(default=13.89, ge=2, le=35)
    approach_length_m: float | None = Field(default=None, ge=50, le=5000)
    vehicles: tuple[Vehicle, ...] = Field(
        default=(Vehicle(name="car", length_m=4.5, acceleration_m_s2=3),), max_length=20
    )
    legs: tuple[Leg, ...]
    signal: Phasing | None = None
    movements: dict[Annotated[str, StringConstraints(to_upper=True)], Turn] | None = None
    existing_drivers: Annotated[Literal["calibrated", "sumo"], AnyCase] | None = None
    changes: tuple[Change, ...] = Field(default=(), max_length=100)

    @field_validator("profile", mode="before")
    @classmethod
    def _from_name(cls, value: Any) -> Any:
        if isinstance(value, dict):
            changes = dict(value)
            if (name := str(changes.pop("base", "cautious"))).strip().lower() == "none":
                return changes
            base = named_profile(name)
            return {**base.model_dump(), "name": f"{base.name} (changed)", **changes}
        return named_profile(value) if isinstance(value, str) else value

    def turn(self, code: str) -> Turn:
        """Return what the scenario says of a movement, which may be nothing."""
        return (self.movements or {}).get(code, Turn())

    def table(self) -> dict[str, Any]:
        """Return the scenario as its file would hold it."""
        table = self.model_dump(mode="json", exclude_none=True)
        built_in = PROFILES.get(self.profile.name) == self.profile
        table["profile"] = self.profile.name if built_in else {"base": "none", **table["profile"]}
        return table

    @model_validator(mode="after")
    def _is_consistent(self) -> Self:
        if not 3 <= len(self.legs) <= 6:
            raise ValueError(f"there are {len(self.legs)} [[legs]] tables. Give 3 to 6.")
        for table, items in (("legs", self.legs), ("vehicles", self.vehicles)):
            names = [item.name.lower() for item in items]
            for name in names:
                if names.count(name) > 1 or (table == "legs" and name in TURNS):
                    raise ValueError(f"{table}: the name {name!r} is taken. Choose another.")
        if abs((total := sum(v.share for v in self.vehicles)) - 1) > 0.005:
            raise ValueError(f"vehicles: the shares add up to {total:g}. Make them add up to 1.")
        for code, turn in (self.movements or {}).items():
            for name in sorted({*(turn.mix or ())} - {v.name for v in self.vehicles}):
                raise ValueError(f"movements.{code}: mix names {name!r}, which is no vehicle.")
            if turn.mix is not None and abs((total := sum(turn.mix.values())) - 1) > 0.005:
                raise ValueError(f"movements.{code}: mix adds up to {total:g}. Make it 1.")
        legs = [leg.name.lower() for leg in self.legs]
        for name in (name for change in self.changes for name in change.demand_factor):
            if name.lower() not in legs:
                raise ValueError(f"changes: demand_factor names {name!r}, which is no leg.")
        around = sorted(self.legs, key=lambda leg: leg.bearing_deg % 360)
        for a, b in zip(around, around[1:] + around[:1], strict=True):
            if (angle := (b.bearing_deg - a.bearing_deg) % 360) < LEAST_LEG_ANGLE_DEG:
                raise ValueError(
                    f"legs {a.name} and {b.name} are {angle:g} degrees apart. "
                    f"Set their bearing_deg at least {LEAST_LEG_ANGLE_DEG} apart."
                )
        return self


def presets() -> dict[str, Path]:
    """Return the scenario file of each preset, by name."""
    return {path.stem: path for path in sorted(_PRESETS.glob("*.toml"))}


def write_scenario(path: Path, scenario: Mapping[str, Any]) -> None:
    """Write the scenario that a site's inputs hold."""
    path.write_text(tomli_w.dumps(scenario), encoding="utf-8")
