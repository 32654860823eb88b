"""A solved plan and its file, policy.json."""

from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, ValidationInfo, field_validator, model_validator

from ridehail_sumo.objectives import Objective
from ridehail_sumo.tables import (
    AnyCase,
    Floats,
    Frozen,
    Regions,
    Table,
    name_regions,
    per_pair,
    per_region,
)
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import check_format_version, read_json, validate, write_json

PolicyName = Literal["fluid", "static", "none", "flat", "proportional", "adaptive"]
MAX_LOOKAHEAD_S = 3600
ReviewSeconds = Annotated[float, Field(ge=10, le=3600)]
PriceMultiple = Annotated[float, Field(ge=0, le=100)]
DEFAULT_SETTINGS = {
    "proportional": {"review_s": 600.0},
    "adaptive": {"review_s": 120.0, "price_floor": 0.0, "price_cap": 3.0},
}


class Plan(Frozen):
    """Prices and relocation for one policy, with the steady state that they aim at.

    ``relocation_shares`` is the paper's Q and ``dwell_rates_per_hour`` its gamma. ``fluid_bound``
    and ``busy_share`` belong to the unconstrained optimum, which no policy beats in the long run;
    the ``planned`` figures belong to this policy. A pair that is not on offer has price inf.
    All of this is for the market's first period, and ``periods`` holds a plan for each later one.
    """

    format_version: Literal[1]
    policy: Annotated[PolicyName, AnyCase]
    objective: Annotated[Objective, AnyCase]
    regions: Regions
    fluid_bound: float
    busy_share: float
    planned_utility: float
    planned_busy_share: float
    cycle_share: float
    cycle: tuple[str, ...]
    lookahead_s: Annotated[float, Field(ge=0, le=MAX_LOOKAHEAD_S)]
    dwell_rates_per_hour: Table
    relocation_chance_at_dropoff: Table
    relocation_shares: Table
    prices: Table
    rides_per_vehicle_hour: Table
    relocations_per_vehicle_hour: Table
    review_s: ReviewSeconds | None = None
    price_floor: PriceMultiple | None = None
    price_cap: PriceMultiple | None = None
    start_min: Annotated[float, Field(ge=0)] = 0.0
    periods: tuple["Plan", ...] = ()

    def by_period(self) -> list["Plan"]:
        """Return the plan of each period, the first included."""
        return [self.model_copy(update={"periods": ()}), *self.periods]

    @field_validator("dwell_rates_per_hour", "relocation_chance_at_dropoff", mode="before")
    @classmethod
    def _read_regions(cls, value: Any, info: ValidationInfo) -> Floats:
        return per_region(value, info.data.get("regions", ()))

    @field_validator(
        "relocation_shares",
        "prices",
        "rides_per_vehicle_hour",
        "relocations_per_vehicle_hour",
        mode="before",
    )
    @classmethod
    def _read_pairs(cls, value: Any, info: ValidationInfo) -> Floats:
        return per_pair(value, info.data.get("regions", ()), closable=info.field_name == "prices")

    @model_validator(mode="after")
    def _check_probabilities(self) -> Self:
        moving = (self.dwell_rates_per_hour > 0) | (self.relocation_chance_at_dropoff > 0)
        problems = {
            "relocation_chance_at_dropoff of {} is above 1. Give a probability.": (
                self.relocation_chance_at_dropoff > 1
            ),
            "relocation_shares: the row of {} does not sum to 1. Correct it.": (
                moving & (np.abs(self.relocation_shares.sum(axis=1) - 1) > 1e-3)
            ),
            "relocation_shares sends {} to itself. Lower its dwell rate or chance instead.": (
                self.relocation_shares.diagonal() > 0
            ),
        }
        for message, wrong in problems.items():
            if wrong.any():
                raise ValueError(message.format(name_regions(self.regions, wrong)))
        return self

    @model_validator(mode="after")
    def _check_settings(self) -> Self:
        for key in DEFAULT_SETTINGS.get(self.policy, ()):
            if getattr(self, key) is None:
                raise ValueError(f"the policy {self.policy} needs {key}. Add it, or solve again.")
        if self.price_cap is not None and (self.price_floor or 0) > self.price_cap:
            raise ValueError(f"price_floor is above price_cap, {self.price_cap:g}. Lower it.")
        return self

    @model_validator(mode="after")
    def _check_periods(self) -> Self:
        for before, later in pairwise(self.by_period()):
            alike = (later.regions, later.policy) == (self.regions, self.policy)
            if later.start_min < before.start_min + 1 or later.periods or not alike:
                raise ValueError(
                    f"the period from minute {later.start_min:g} must start a minute or more after "
                    "the one before, with the same regions and policy. Correct it, or solve again."
                )
        return self


def load_plan(path: str | Path) -> Plan:
    """Read a policy file."""
    data = read_json(Path(path))
    check_format_version(data, 1, path)
    plan = validate(Plan, data, path)
    if plan.start_min:
        raise InputError(f"{path}: start_min is {plan.start_min:g}. The first period starts at 0.")
    return plan


def save_plan(plan: Plan, path: str | Path) -> None:
    """Write a policy file."""
    write_json(Path(path), plan.model_dump())
