"""The market: who wants to ride where, what they would pay, and the fleet that serves them."""

from collections.abc import Mapping
from datetime import date
from pathlib import Path
from typing import Annotated, Any, Literal, Self, cast

import numpy as np
from pydantic import Field, NonNegativeInt, ValidationInfo, field_validator, model_validator

from ridehail_sumo.model.clock import DAY_MIN, DAY_S, TimeOfDay, clock, minute_of_day
from ridehail_sumo.model.tables import (
    Floats,
    Frozen,
    PairTable,
    Regions,
    RegionTable,
    Table,
    Text,
    name_pair,
    per_pair,
    regions_of,
)
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import AnyCase

MAX_FLEET = 100_000
SHORTEST_TRIP_MIN = 0.05
LONGEST_TRIP_MIN = 1440.0
MAX_PERIODS = 96
_PERIOD_TABLES = ("potential_demand_per_hour", "travel_time_min", "relocation_time_min")
_Longitude = Annotated[float, Field(ge=-180, le=180)]
_Latitude = Annotated[float, Field(ge=-90, le=90)]


class Roads(Frozen):
    """Where a market lies: the SUMO files that it refers to, and its place on the globe.

    ``points`` are rows of longitude, latitude and a region's number, and ``shapes`` is a file of
    outlines. ``begin_s`` is SUMO's time at the market's minute 0. ``generated`` roads were fitted
    to the market, and their speeds follow its periods.
    """

    net: Path | None = None
    taz: Path | None = None
    background: Path | None = None
    centres: tuple[tuple[float, float], ...] | None = None
    sumocfg: Path | None = None
    shapes: Path | None = None
    points: tuple[tuple[_Longitude, _Latitude, NonNegativeInt], ...] | None = None
    begin_s: Annotated[int, Field(ge=0, le=10**9)] | None = None
    generated: bool | None = None


class FittedTo(Frozen):
    """What `fit` saw and assumed, so that other records can be laid over the market.

    ``zones`` lists the zone ids of each region, and ``hours`` is the length of a day's window.
    """

    placed_by: Literal["ids", "points", "shapes", "streets"] = "ids"
    zones: tuple[tuple[str, ...], ...] = ()
    hours: Annotated[float, Field(gt=0)] | None = None
    dates: tuple[date, ...] = ()
    days: Literal["all", "weekdays", "weekends"] = "all"
    time_zone: str | None = None
    scale: Annotated[float, Field(gt=0)] = 1.0
    elasticity: Annotated[float, Field(gt=0)] = 1.0
    pickup_min: Annotated[float, Field(ge=0)] = 0.0
    dropped_share: Annotated[float, Field(ge=0, le=1)] = 0.0
    trip_time_shape: Annotated[int, Field(ge=1, le=999)] | None = None


class Period(Frozen):
    """What differs from the market's first period, from ``start_min`` until the next period."""

    start_min: Annotated[float, Field(ge=1)]
    demand_factor: Annotated[float, Field(ge=1e-6, le=1e6)] = 1.0
    potential_demand_per_hour: Table | None = None
    travel_time_min: Table | None = None
    relocation_time_min: Table | None = None


class Market(Frozen):
    """A ride-hailing market. Its fields are the keys of the market file.

    A table has a row for each origin and a column for each destination. One number stands for a
    whole table, and a sum of money may be given as ``{"base": ..., "per_minute": ...}``. The tables
    describe the first period, and ``periods`` what changes later.
    """

    format_version: Literal[1] = 1
    name: Text = "market"
    description: Text = ""
    synthetic: bool = False
    currency: Text = ""
    regions: Regions
    fleet: Annotated[int, Field(ge=1, le=MAX_FLEET, strict=True)]
    demand_scales_with_fleet: bool = False
    demand_curve: Annotated[Literal["exponential", "linear"], AnyCase] = "exponential"
    potential_demand_per_hour: PairTable
    travel_time_min: PairTable
    relocation_time_min: PairTable | None = None
    willingness_to_pay: Table
    fixed_prices: Table | None = None
    relocation_cost: Table = cast(Floats, 0)
    waiting_cost_per_hour: RegionTable = cast(Floats, 0)
    patience_min: RegionTable = cast(Floats, 10)
    roads: Roads = Roads()
    periods: tuple[Period, ...] = ()
    start: TimeOfDay | None = None
    fitted_to: FittedTo | None = None

    @property
    def start_min(self) -> int | None:
        """The minute of the day at which the market begins, if it has a clock."""
        return None if self.start is None else minute_of_day(self.start)

    @property
    def covered_hours(self) -> float | None:
        """For how long from its start the market describes its city, if that is known."""
        fitted = self.fitted_to and self.fitted_to.hours
        return fitted or (self.usual_hours if self.periods else None)

    @property
    def usual_fares(self) -> Floats:
        """The prices at which the recorded trips were made."""
        if self.fixed_prices is not None:
            return self.fixed_prices
        return self.willingness_to_pay * (self.fitted_to or FittedTo()).elasticity

    @property
    def ride_hours(self) -> Floats:
        """Mean time from setting off for a rider to the drop-off: 1/mu."""
        return self.travel_time_min / 60

    @property
    def relocation_hours(self) -> Floats:
        """Mean time of an empty trip, which is that of a ride unless the market says otherwise."""
        given = self.relocation_time_min
        return self.ride_hours if given is None else given / 60

    @property
    def usual_hours(self) -> float:
        """A run that takes in every period, the last as long as the one before; or two hours."""
        starts = [0.0, *(period.start_min for period in self.periods)]
        return (2 * starts[-1] - starts[-2]) / 60 if self.periods else 2.0

    @property
    def changes_s(self) -> list[float]:
        """When each period after the first begins."""
        return [period.start_min * 60 for period in self.periods]

    def with_fleet(self, fleet: int) -> Self:
        """Return the market with another fleet, and demand in step if it scales with the fleet."""
        growth = fleet / self.fleet if self.demand_scales_with_fleet and fleet > 0 else 1.0
        return self.replace(fleet=fleet).with_demand_scaled(growth)

    def with_demand_scaled(self, factor: float | Floats) -> Self:
        """Return the market with every period's demand multiplied by a number or a table."""

        def scaled(part: Self | Period) -> dict[str, Any]:
            own = part.potential_demand_per_hour
            return {} if own is None else {"potential_demand_per_hour": own * factor}

        periods = [dict(period) | scaled(period) for period in self.periods]
        return self.replace(**scaled(self), periods=periods)

    def with_times(self, travel_time_min: Floats, relocation_time_min: Floats) -> Self:
        """Return the market with these times in all its periods."""
        times = {"travel_time_min": travel_time_min, "relocation_time_min": relocation_time_min}
        periods = [dict(period) | dict.fromkeys(times) for period in self.periods]
        return self.replace(**times, periods=periods)

    def covers(self, minute: float) -> bool:
        """Tell whether the market describes a time of day. One without a clock describes any."""
        if self.start_min is None or self.covered_hours is None:
            return True
        return (minute - self.start_min) % DAY_MIN < self.covered_hours * 60

    def starting_at(self, minute: int) -> Self:
        """Return the market from a time of day on. One of a whole day goes on past midnight."""
        if self.start_min is None or not (later := (minute - self.start_min) % DAY_MIN):
            return self.replace(start=clock(minute))
        covered_min = (self.covered_hours or 0) * 60
        if self.periods and not self.covers(minute):
            raise InputError(
                f"{self.name} has demand for {self.start} to {clock(self.start_min + covered_min)},"
                f" and the run would start at {clock(minute)}. Change --start, or fit those hours."
            )
        spans = self.spans(later * 60, covered_min * 60 if self.periods else np.inf)
        if self.periods and covered_min == DAY_MIN:
            spans += [(s + DAY_S, e, part) for s, e, part in self.spans(0, later * 60)]
        first, *rest = (
            {"start_min": start_s / 60 - later}
            | {key: getattr(part, key) for key in _PERIOD_TABLES}
            for start_s, _, part in spans[:MAX_PERIODS]
        )
        del first["start_min"]
        fitted = self.fitted_to
        if fitted and covered_min != DAY_MIN:
            fitted = fitted.replace(hours=max(covered_min - later, 0) / 60 or None)
        return self.replace(**first, periods=rest, start=clock(minute), fitted_to=fitted)

    def spans(self, start_s: float = 0, end_s: float = np.inf) -> list[tuple[float, float, Self]]:
        """Cut a span of time at the periods, and give each part with the steady market in it."""
        parts = [self.model_copy(update={"periods": ()})]
        for period in self.periods:
            own = {key: v for key in _PERIOD_TABLES if (v := getattr(period, key)) is not None}
            demand = own.get("potential_demand_per_hour", self.potential_demand_per_hour)
            own["potential_demand_per_hour"] = demand * period.demand_factor
            parts.append(parts[0].model_copy(update=own))
        edges = np.array([0, *self.changes_s, np.inf])
        cuts = edges.clip(start_s, end_s).tolist()
        return [span for span in zip(cuts, cuts[1:], parts, strict=False) if span[0] < span[1]]

    def averaged(self, start_s: float, end_s: float) -> Self:
        """Return a steady market with a span's mean demand, and the mean times of its trips."""
        spans = self.spans(start_s, end_s)
        if len(spans) == 1:
            return spans[0][2]
        trips = np.array([part.potential_demand_per_hour * (b - a) for a, b, part in spans])
        weights = trips + 1e-9 * trips.sum(axis=(1, 2), keepdims=True)
        hours = np.array([(part.ride_hours, part.relocation_hours) for *_, part in spans])
        times = (np.average(hours[:, kind], axis=0, weights=weights) * 60 for kind in (0, 1))
        tables = trips.sum(axis=0) / (end_s - start_s), *times
        return spans[0][2].model_copy(update=dict(zip(_PERIOD_TABLES, tables, strict=True)))

    def require_regions(self, regions: tuple[str, ...], subject: str) -> None:
        """Refuse a plan or measurements that were made for another market."""
        if regions != self.regions:
            raise InputError(
                f"{subject} for the regions {list(regions)!s:.80}, and {self.name} has "
                f"{list(self.regions)!s:.80}. Use the market.toml from the same folder."
            )

    def require_steady(self) -> None:
        """Refuse a market with periods, for an analysis that assumes steady demand."""
        if self.periods:
            raise InputError(
                f"{self.name} has periods, and this analysis is for steady demand. "
                "Give it one period, from the market's spans()."
            )

    @field_validator("willingness_to_pay", "fixed_prices", "relocation_cost", mode="before")
    @classmethod
    def _read_money(cls, value: Any, info: ValidationInfo) -> Floats | None:
        regions = regions_of(info)
        if not isinstance(value, Mapping):
            return None if value is None else per_pair(value, regions)
        if unknown := set(value) - {"base", "per_minute"}:
            raise ValueError(f"{min(unknown)} is not a known key. Use base and per_minute.")
        base, rate = (per_pair(value.get(key, 0), regions) for key in ("base", "per_minute"))
        return per_pair(base + rate * info.data.get("travel_time_min", 0), regions)

    @field_validator("periods", mode="before")
    @classmethod
    def _read_periods(cls, value: Any, info: ValidationInfo) -> list[dict[str, Any]]:
        listed = isinstance(value, list | tuple) and len(value) < MAX_PERIODS
        if not listed or not all(isinstance(period, Mapping | Period) for period in value):
            raise ValueError(f"give up to {MAX_PERIODS - 1} tables, each headed [[periods]].")
        periods = [dict(period) for period in value]
        for number, period in enumerate(periods, 1):
            for key in filter(lambda key: period.get(key) is not None, _PERIOD_TABLES):
                try:
                    period[key] = per_pair(period[key], regions_of(info))
                except ValueError as error:
                    raise ValueError(f"period {number}, {key}: {error}") from error
        return periods

    @model_validator(mode="after")
    def _check_periods(self) -> Self:
        starts = [period.start_min for period in self.periods]
        if (np.diff(starts) < 1).any():
            raise ValueError(
                f"periods start at minutes {starts!s:.80}. List them in order, a minute or more "
                "apart."
            )
        for start_s, _, part in self.spans():
            try:
                part._check_together()
            except ValueError as error:
                when = f"the period from minute {start_s / 60:g}: " if start_s else ""
                raise ValueError(f"{when}{error}") from error
        return self

    def _check_together(self) -> None:
        demanded = self.potential_demand_per_hour > 0
        between = ~np.eye(len(self.regions), dtype=bool)
        if not demanded.any():
            raise ValueError("potential_demand_per_hour is 0 everywhere. Give some pair demand.")
        for key, used in ("travel_time_min", between | demanded), ("relocation_time_min", between):
            minutes = getattr(self, key)
            if minutes is None:
                continue
            wrong = used & ((minutes < SHORTEST_TRIP_MIN) | (minutes > LONGEST_TRIP_MIN))
            if wrong.any():
                raise ValueError(
                    f"{key}: {name_pair(self.regions, wrong)} is {minutes[wrong][0]:g}. "
                    f"Give a time in minutes from {SHORTEST_TRIP_MIN} to {LONGEST_TRIP_MIN:g}."
                )
        if (worthless := demanded & (self.willingness_to_pay == 0)).any():
            raise ValueError(
                f"willingness_to_pay: {name_pair(self.regions, worthless)} is 0, but that pair "
                "has demand. Give what its riders would pay on average."
            )
        if self.roads.centres is not None and len(self.roads.centres) != len(self.regions):
            raise ValueError(
                f"roads.centres has {len(self.roads.centres)} points, for {len(self.regions)} "
                "regions. Give one [x, y] for each region."
            )
        placed = {region for *_, region in self.roads.points or ()}
        if placed and placed != set(range(len(self.regions))):
            raise ValueError(
                f"roads.points must give each region from 0 to {len(self.regions) - 1} a point, "
                "and no other. Correct them, or remove them."
            )
        if self.fitted_to and len(self.fitted_to.zones) not in (0, len(self.regions)):
            raise ValueError("fitted_to.zones must have a list for each region. Or remove it.")


def usable_minutes(minutes: Floats) -> Floats:
    """Bring trip times into the range that a market allows."""
    return minutes.clip(SHORTEST_TRIP_MIN, LONGEST_TRIP_MIN)
