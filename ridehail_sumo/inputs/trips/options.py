"""The options of ``fit``, checked before any file is read."""

from datetime import date
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from ridehail_sumo.inputs.sheets import Dialect
from ridehail_sumo.model.clock import Minute
from ridehail_sumo.model.market import MAX_FLEET
from ridehail_sumo.model.tables import MAX_REGIONS, Text
from sumo_kit.files.text_files import AnyCase


class FitOptions(Dialect):
    """The flags of ``ridehail-sumo fit``. ``start`` and ``end`` become minutes of the day."""

    zones: Annotated[int, Field(ge=1, le=MAX_REGIONS)] | None = None
    zone_lookup: Path | None = None
    zone_shapes: Path | None = None
    zone_id: str | None = None
    shapes_crs: str | None = None
    group_by: str | None = None
    net: Path | None = None
    taz: Path | None = None
    start: Minute | None = None
    end: Minute | None = None
    days: Annotated[Literal["all", "weekdays", "weekends"], AnyCase] = "all"
    from_date: date | None = None
    to_date: date | None = None
    max_dropped: Annotated[float, Field(ge=0, le=1)] = 0.5
    period_min: Annotated[int, Field(ge=1, le=1440)] | None = None
    matrix_hours: Annotated[float, Field(ge=0.01, le=9000)] | None = None
    times: Path | None = None
    scale: Annotated[float, Field(ge=1e-6, le=1e6)] | None = None
    fleet: Annotated[int, Field(ge=1, le=MAX_FLEET)] | None = None
    elasticity: Annotated[float, Field(ge=0.05, le=4)] | None = None
    pickup_min: Annotated[float, Field(ge=0, le=60)] | None = None
    speed_kmh: Annotated[float, Field(ge=2, le=130)] | None = None
    currency: Text = ""
