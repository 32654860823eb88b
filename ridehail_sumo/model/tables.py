"""Figures by region and by pair of regions, as fields of the market and the plan."""

from collections import Counter
from collections.abc import Sequence
from typing import Annotated, Any, Self

import numpy as np
from numpy.typing import NDArray
from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainSerializer,
    WithJsonSchema,
)

from sumo_kit.files.text_files import validate

MAX_REGIONS = 400
_LARGEST = 1e12

Floats = NDArray[np.float64]
Ints = NDArray[np.int64]


def _printable(text: str) -> str:
    if any(ord(character) < 32 or character in "\ufffe\uffff" for character in text):
        raise ValueError("this holds a control character. Remove it.")
    return text


def _region_names(names: object) -> tuple[str, ...]:
    if not isinstance(names, list | tuple) or not 1 <= len(names) <= MAX_REGIONS:
        raise ValueError(f'give a list of 1 to {MAX_REGIONS} names, such as ["north", "south"].')
    if not all(isinstance(name, str | int) and str(name).strip() for name in names):
        raise ValueError("a name is empty or is not text. Put each name in quotes.")
    texts = tuple(_printable(str(name).strip()) for name in names)
    name, count = Counter(texts).most_common(1)[0]
    if count > 1:
        raise ValueError(f"{name!r} is named {count} times. Give each region its own name.")
    return texts


def _plain(table: Floats) -> Any:
    """Give nested lists for a file, where an infinite price is written as null."""
    return np.where(np.isinf(table), np.array(None), table).tolist()


Text = Annotated[str, AfterValidator(_printable)]
Regions = Annotated[tuple[str, ...], BeforeValidator(_region_names)]
Table = Annotated[Floats, PlainSerializer(_plain), WithJsonSchema({})]
# These are read for the regions of the model that they are a field of.
RegionTable = Annotated[Table, BeforeValidator(lambda v, info: per_region(v, regions_of(info)))]
PairTable = Annotated[Table, BeforeValidator(lambda v, info: per_pair(v, regions_of(info)))]


class Frozen(BaseModel):
    """A validated, unchangeable model that may hold tables."""

    model_config = ConfigDict(
        frozen=True,
        extra="forbid",
        arbitrary_types_allowed=True,
        allow_inf_nan=False,
        validate_default=True,
    )

    def replace(self, **changes: Any) -> Self:
        """Return a copy with some fields changed, checked as a file would be."""
        return validate(type(self), {**dict(self), **changes}, type(self).__name__)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, type(self)) and self.model_dump() == other.model_dump()


def regions_of(info: Any) -> Sequence[str]:
    """Return the regions of the model that is being validated, or none if they were refused."""
    return tuple(info.data.get("regions", ()))


def per_region(value: Any, regions: Sequence[str]) -> Floats:
    """Read one number for all regions, or a list with one for each."""
    cells = _one_each(value, regions, "the list") if _is_list(value) else [value] * len(regions)
    return _frozen([_number(c, f"region {r!r}") for c, r in zip(cells, regions, strict=True)])


def per_pair(value: Any, regions: Sequence[str], *, closable: bool = False) -> Floats:
    """Read one number for all pairs, or a row for each origin with a cell for each destination.

    In a ``closable`` table a cell may be None or infinite, for a pair that is not on offer.
    """
    if not _is_list(value):
        return _frozen(np.full((len(regions), len(regions)), _number(value, "the value")))
    if isinstance(value, list) and all(
        isinstance(row, list) and len(row) == len(value) for row in value
    ):
        plain = {type(cell) for row in value for cell in row} == {float}
        value = np.array(value) if plain else value
    floats = isinstance(value, np.ndarray) and value.dtype.kind == "f"
    if floats and value.shape == (len(regions),) * 2:
        open_cells = value[value != np.inf] if closable else value
        if ((open_cells >= 0) & (open_cells <= _LARGEST)).all():
            return _frozen(value)
    rows = []
    for origin, row in zip(regions, _one_each(value, regions, "the list of rows"), strict=True):
        cells = zip(regions, _one_each(row, regions, f"the row of {origin!r}"), strict=True)
        rows.append(
            [
                np.inf if closable and cell in (None, np.inf) else _number(cell, origin, to)
                for to, cell in cells
            ]
        )
    return _frozen(rows)


def name_pair(regions: Sequence[str], marked: NDArray[np.bool_]) -> str:
    """Name the first marked pair for a message."""
    origin, destination = np.argwhere(marked)[0]
    return f"{regions[origin]!r} to {regions[destination]!r}"


def name_regions(regions: Sequence[str], marked: NDArray[np.bool_] | None = None) -> str:
    """Name the first few regions, or the first few marked ones, for a message."""
    names = [repr(name) for k, name in enumerate(regions) if marked is None or marked[k]]
    return ", ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")


def ratio(part: Floats, whole: Floats) -> Floats:
    """Divide, giving zero where there is nothing to divide by."""
    shares: Floats = part / np.where(whole > 0, whole, np.inf)
    return shares


def row_shares(flows: Floats) -> Floats:
    """Scale each row to sum to one. A row of zeros stays so."""
    return ratio(flows, flows.sum(axis=1, keepdims=True))


def _is_list(value: object) -> bool:
    return isinstance(value, list | tuple | np.ndarray)


def _one_each(cells: Any, regions: Sequence[str], what: str) -> Any:
    if not _is_list(cells) or len(cells) != len(regions):
        found = f"has {len(cells)} entries" if _is_list(cells) else "is a single value"
        raise ValueError(f"{what} {found}, for {len(regions)} regions. Give one for each region.")
    return cells


def _number(cell: Any, place: str, destination: str | None = None) -> float:
    numeric = isinstance(cell, int | float | np.number) and not isinstance(cell, bool)
    if numeric and 0 <= cell <= _LARGEST:
        return float(cell)
    if destination is not None:
        place = f"{place!r} to {destination!r}"
    shown = str(cell) if numeric else repr(cell)
    raise ValueError(f"{place} is {shown:.40}. Give a number from 0 to {_LARGEST:g}, unquoted.")


def _frozen(cells: Any) -> Floats:
    table = np.array(cells, dtype=np.float64)
    table.flags.writeable = False
    return table
