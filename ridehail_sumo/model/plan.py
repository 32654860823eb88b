"""A solved plan: prices and relocation for each period."""

from itertools import pairwise
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, ValidationInfo, field_validator, model_validator

from ridehail_sumo.model.objectives import Objective
from ridehail_sumo.model.tables import (
    Floats,
    Frozen,
    PairTable,
    Regions,
    RegionTable,
    Table,
    name_regions,
    per_pair,
    regions_of,
)
from sumo_kit.files.text_files import AnyCase

if TYPE_CHECKING:
    import pandas as pd

PolicyName = Literal[
    "fluid",
    "static",
    "none",
    "flat",
    "proportional",
    "adaptive",
    "lookahead",
    "backpressure",
    "sumo-greedy",
]
MAX_LOOKAHEAD_S = 3600
ReviewSeconds = Annotated[float, Field(ge=1, le=3600)]
HorizonSeconds = Annotated[float, Field(ge=60, le=86_400)]
Pressure = Annotated[float, Field(ge=0, le=1000)]
PriceMultiple = Annotated[float, Field(ge=0, le=100)]
DEFAULT_SETTINGS = {
    "proportional": {"review_s": 600.0},
    "adaptive": {"review_s": 120.0, "price_floor": 0.0, "price_cap": 3.0},
    "lookahead": {"review_s": 300.0, "horizon_s": 1800.0},
    "backpressure": {"review_s": 60.0, "pressure": 1.0},
    "sumo-greedy": {"review_s": 1.0},
}
OWN_SETTINGS = ("review_s", "price_floor", "price_cap", "horizon_s", "pressure")
PLAN_SETTINGS = ("cycle_share", "lookahead_s", *OWN_SETTINGS)
_FIGURES = ("fluid_bound", "busy_share", "planned_utility", "planned_busy_share", *PLAN_SETTINGS)
_PERIOD_FIGURES = ("start_min", "fluid_bound", "busy_share")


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
    dwell_rates_per_hour: RegionTable
    relocation_chance_at_dropoff: RegionTable
    relocation_shares: PairTable
    prices: Table
    rides_per_vehicle_hour: PairTable
    relocations_per_vehicle_hour: PairTable
    review_s: ReviewSeconds | None = None
    price_floor: PriceMultiple | None = None
    price_cap: PriceMultiple | None = None
    horizon_s: HorizonSeconds | None = None
    pressure: Pressure | None = None
    start_min: Annotated[float, Field(ge=0)] = 0.0
    periods: tuple["Plan", ...] = ()

    @property
    def summary(self) -> dict[str, Any]:
        """The plan's figures and settings, under the keys of summary.json."""
        own = {key: getattr(self, key) for key in ("policy", "objective", *_FIGURES)}
        periods = [{key: getattr(p, key) for key in _PERIOD_FIGURES} for p in self.by_period()]
        return own | {"periods": periods}

    @property
    def records(self) -> "pd.DataFrame":
        """A row for each period and pair of regions. A pair that is not on offer has price NaN."""
        import pandas as pd

        return pd.concat((pd.DataFrame(p._pairs()) for p in self.by_period()), ignore_index=True)

    @property
    def failures(self) -> list[str]:
        """Nothing: a solution that fails its checks is refused, and makes no plan."""
        return []

    def by_period(self) -> list["Plan"]:
        """Return the plan of each period, the first included."""
        return [self.model_copy(update={"periods": ()}), *self.periods]

    def _pairs(self) -> dict[str, Any]:
        return {
            "start_min": self.start_min,
            "origin": [origin for origin in self.regions for _ in self.regions],
            "destination": self.regions * len(self.regions),
            "price": np.where(np.isinf(self.prices), np.nan, self.prices).ravel(),
            "rides_per_vehicle_hour": self.rides_per_vehicle_hour.ravel(),
            "relocations_per_vehicle_hour": self.relocations_per_vehicle_hour.ravel(),
            "relocation_share": self.relocation_shares.ravel(),
        }

    @field_validator("prices", mode="before")
    @classmethod
    def _read_prices(cls, value: Any, info: ValidationInfo) -> Floats:
        return per_pair(value, regions_of(info), closable=True)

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
