"""The options that settle what a file leaves open."""

from typing import Annotated

from pydantic import Field

from ridehail_sumo.tables import AnyCase, Frozen
from sumo_kit.files.cells import DateOrder, DecimalMark


class Dialect(Frozen):
    """What the user says about how a file is written."""

    columns: dict[str, str] = Field(default_factory=dict)
    matrix: str | None = None
    encoding: str | None = None
    decimal: Annotated[DecimalMark, AnyCase] | None = None
    date_order: Annotated[DateOrder, AnyCase] | None = None
