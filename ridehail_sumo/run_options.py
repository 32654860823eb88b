"""The options of a simulation, checked before any work is done."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from ridehail_sumo.horizon import Hours, Seed
from ridehail_sumo.metrics import check_warm_up
from ridehail_sumo.objectives import Objective
from ridehail_sumo.tables import AnyCase, Frozen


class RunOptions(Frozen):
    """The options that are neither part of the market nor of the plan."""

    engine: Annotated[Literal["micro", "meso", "oracle"], AnyCase] = "micro"
    objective: Annotated[Objective, AnyCase] = "revenue"
    hours: Hours = 2.0
    warm_up_hours: Annotated[float, Field(ge=0)] = 0.0
    seed: Seed = 0
    background_per_hour: Annotated[float, Field(ge=0)] = 0.0
    travel_times: str | None = None
    matching: Annotated[Literal["nearest", "longest-idle"], AnyCase] = "nearest"
    gui: bool = False
    traci: bool = False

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
