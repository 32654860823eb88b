"""The options of a simulation, checked before any work is done."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, InstanceOf, model_validator

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.matching import Matching
from ridehail_sumo.model.objectives import Objective
from ridehail_sumo.model.recorded import RecordedTrips
from ridehail_sumo.model.riders import Riders, draw_riders
from ridehail_sumo.model.tables import Frozen
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import AnyCase, validate

MAX_HOURS = 168
MAX_VEHICLE_HOURS = 1_000_000
_LEAST_SCALE, _MOST_SCALE = 0.001, 1000

Hours = Annotated[float, Field(ge=0.01, le=MAX_HOURS)]


class RunOptions(Frozen):
    """The options that are neither part of the market nor of the plan."""

    engine: Annotated[Literal["micro", "meso", "oracle"], AnyCase] = "micro"
    objective: Annotated[Objective, AnyCase] = "revenue"
    hours: Hours = 2.0
    warm_up_hours: Annotated[float, Field(ge=0)] = 0.0
    seed: Annotated[int, Field(ge=0, le=2 * 10**9)] = 0
    background_per_hour: Annotated[float, Field(ge=0)] = 0.0
    travel_times: Annotated[str, BeforeValidator(str)] | None = None
    matching: Annotated[Matching, AnyCase] = "nearest"
    gui: bool = False
    traci: bool = False
    recorded: InstanceOf[RecordedTrips] | None = Field(None, exclude=True)

    def riders(self, market: Market, hours: float) -> Riders:
        """Return the seed's riders: drawn from the market, or a day of the recorded trips."""
        return (self.recorded.riders if self.recorded else draw_riders)(market, hours, self.seed)

    @property
    def has_measured_times(self) -> bool:
        """Whether ``travel_times`` names a file, and not a distribution."""
        return (self.travel_times or "").lower().endswith(".json")

    @model_validator(mode="after")
    def _check_together(self) -> Self:
        check_warm_up(self.warm_up_hours, self.hours)
        if self.engine == "oracle" and (self.gui or self.traci or self.background_per_hour):
            raise ValueError("--gui, --traci and background traffic need --engine micro or meso.")
        if self.engine != "oracle" and self.travel_times is not None:
            raise ValueError("--travel-times needs --engine oracle. SUMO drives its own.")
        return self


def check_horizon(market: Market, hours: float, seed: int = 0) -> None:
    """Refuse a run that is out of range or too large to hold."""
    validate(RunOptions, {"hours": hours, "seed": seed}, "option")
    if market.fleet * hours > MAX_VEHICLE_HOURS:
        raise InputError(
            f"{market.fleet:,} taxis for {hours:g} hours is past the limit of "
            f"{MAX_VEHICLE_HOURS:,} vehicle-hours. Lower --fleet or --hours."
        )


def check_warm_up(warm_up_hours: float, hours: float) -> None:
    """Refuse a warm-up that leaves nothing to measure."""
    if warm_up_hours >= hours:
        raise InputError(
            f"--warm-up is {warm_up_hours:g} hours of a run of {hours:g}. Make it shorter."
        )


def check_scale(scale: float) -> None:
    """Refuse a multiple of the demand that is out of range."""
    if not _LEAST_SCALE <= scale <= _MOST_SCALE:
        raise InputError(f"--scale {scale:g}: give a number from {_LEAST_SCALE} to {_MOST_SCALE}.")
