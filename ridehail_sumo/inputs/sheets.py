"""Users' tables of trips or cells: which column holds what, and how its cells are written."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Annotated, Literal
from zoneinfo import available_timezones

import pandas as pd
from pydantic import AfterValidator, Field

from ridehail_sumo.inputs.columns import (
    DURATION_ROLES,
    NAMES,
    POINT_ROLES,
    ZONE_ROLES,
    layout_names,
)
from ridehail_sumo.model.tables import Frozen
from sumo_kit.errors import InputError
from sumo_kit.files.cells import DateOrder, DecimalMark, decimal_mark, read_numbers
from sumo_kit.files.tables import TableFile, name_key
from sumo_kit.files.text_files import AnyCase

_LIST_ROLES = (*ZONE_ROLES, "trips", "start_min", "end_min", "duration_s", "duration_min", "fare")


def _known_zone(name: str) -> str:
    known = {zone.casefold(): zone for zone in available_timezones()}
    if (key := name.strip().replace(" ", "_").casefold()) not in known:
        raise ValueError("give a name of the tz database, such as America/New_York or UTC.")
    return known[key]


class Dialect(Frozen):
    """What the user says about how a file is written."""

    columns: dict[str, str] = Field(default_factory=dict)
    matrix: str | None = None
    encoding: str | None = None
    decimal: Annotated[DecimalMark, AnyCase] | None = None
    date_order: Annotated[DateOrder, AnyCase] | None = None
    time_zone: Annotated[str, AfterValidator(_known_zone)] | None = None
    time_unit: Annotated[Literal["seconds", "minutes", "hours", "days"], AnyCase] | None = None


class Spellings:
    """Takes ``CENTRE`` and ``Centre.`` for ``Centre``, unless they are listed as zones themselves.

    ``changed`` holds each spelling that was taken for another.
    """

    def __init__(self, listed: Iterable[str] = ()) -> None:
        self._listed = set(listed)
        self._usual = {_fold(name): name for name in sorted(self._listed)}
        self.changed: dict[str, str] = {}

    def usual(self, uses: Mapping[str, float]) -> list[str]:
        """Return the one spelling of each name's zone: the listed one, or else the commonest."""
        for name in sorted(uses, key=lambda name: -uses[name]):
            usual = name if name in self._listed else self._usual.setdefault(_fold(name), name)
            if usual != name:
                self.changed[name] = usual
        return [self.changed.get(name, name) for name in uses]

    def unify(self, names: pd.Series) -> pd.Series:
        """Give each zone of a column its usual spelling."""
        self.usual(names.value_counts().to_dict())
        return names.map(lambda name: self.changed.get(name, name)) if self.changed else names


class Sheet:
    """A table with its columns' roles, which make it trip records, a list of cells or a square."""

    def __init__(self, path: Path, dialect: Dialect, spellings: Spellings) -> None:
        self._spellings = spellings
        self._named = dialect.columns | ({"trips": dialect.matrix} if dialect.matrix else {})
        if unknown := set(self._named) - set(NAMES):
            raise InputError(f"--column {min(unknown)}=...: the roles are {', '.join(NAMES)}.")
        self.decimal = dialect.decimal
        self.file = TableFile(path, self._score, dialect.encoding)
        self.columns = self._roles(self.file.header)
        self._check_names()
        self.kind: Literal["records", "list", "square"] = "records"
        if not self._score(self.file.header) >= 2 and not self._named:
            self.kind = "square"
        elif "trips" in self.columns and not self.has("start") and not self.has("date"):
            self.kind = "list"
            self.columns = {role: at for role, at in self.columns.items() if role in _LIST_ROLES}
            self._require(self.has(*ZONE_ROLES), ZONE_ROLES)
        else:
            if self.has("date") and not self.has("start"):
                self.columns["start"] = self.columns.pop("date")
            placed = self.has(*ZONE_ROLES) or self.has(*POINT_ROLES) or self.has("polyline")
            self._require(placed, ZONE_ROLES)
            self._require(self.has("start"), ("start",))

    def has(self, *roles: str) -> bool:
        """Say whether all these roles have a column."""
        return all(role in self.columns for role in roles)

    def settle_decimal(self, cells: pd.DataFrame) -> None:
        """Let the first cells that are read settle the decimal mark for all."""
        if self.decimal is None:
            texts, likely = (
                cells.head(5000).select_dtypes(exclude=["number", "datetime"]),
                self.file.separator == ";",
            )
            self.decimal = "point"
            if not texts.empty:
                self.decimal = decimal_mark(texts, self.file.path, comma_likely=likely)

    def numbers(self, texts: pd.DataFrame) -> pd.DataFrame:
        """Read cells as numbers."""
        self.settle_decimal(texts)
        assert self.decimal
        numbers = {key: read_numbers(texts[key], self.decimal) for key in texts}
        return pd.DataFrame(numbers, index=texts.index)

    def names(self, texts: pd.Series) -> pd.Series:
        """Read cells as the names of zones."""
        first = texts.drop_duplicates()
        decoded = {text: self.file.require_decoded(text, line) for line, text in first.items()}
        names = texts.map({text: zone_name(text) for text in decoded}).astype(object)
        # A square lists its zones, so names that look alike there are meant to differ.
        return names if self.kind == "square" else self._spellings.unify(names)

    def _roles(self, header: list[str]) -> dict[str, int]:
        keys = [name_key(title) for title in header]
        named = layout_names(keys) | self._named
        taken = {name_key(name) for name in named.values()}
        columns = {}
        for role, known in NAMES.items():
            wanted = [key for key in known if key not in taken]
            if role in named:
                wanted = [name_key(named[role])]
            if found := [keys.index(key) for key in wanted if key in keys]:
                columns[role] = found[0]
        # A duration that the user names takes the place of any that is known.
        for role in DURATION_ROLES if named.keys() & set(DURATION_ROLES) else ():
            if role not in named:
                columns.pop(role, None)
        return columns

    def _score(self, header: list[str]) -> float:
        """Count the known names. Failing two, the header is the first of the widest rows."""
        known = len(self._roles(header))
        # Split at its decimal commas, a row has many cells too, but they hold the true separator.
        filled = sum(bool(cell) and not re.search(r"\d[;\t|]", cell) for cell in header[1:])
        return known if known >= 2 else filled / (filled + 1)

    def _check_names(self) -> None:
        file, keys = self.file, [name_key(title) for title in self.file.header]
        for role, name in self._named.items():
            if role not in self.columns:
                raise InputError(
                    f"{file.path}: no column is called {name!r}. It has {file.header!s:.300}."
                )
        for place in self.columns.values() if len(self.columns) >= 2 else ():
            if keys.count(keys[place]) > 1:
                raise InputError(
                    f"{file.path}, line {file.header_line}: two columns are called "
                    f"{file.header[place]!r}. Rename one."
                )

    def _require(self, present: bool, roles: tuple[str, ...]) -> None:
        if present:
            return
        missing = [role for role in roles if role not in self.columns]
        hint = "the pick-up time; or, for a matrix, trips"
        if roles == ZONE_ROLES:
            points = [role for role in POINT_ROLES if role not in self.columns]
            hint = f"zone ids, such as PULocationID; or else {', '.join(points)}"
        raise InputError(
            f"{self.file.path}, line {self.file.header_line}: there is no column for "
            f"{' and '.join(missing)} ({hint}). It has {self.file.header!s:.300}. Add what is "
            f"missing, or name it, as in --column {missing[0]}=NAME."
        )


@lru_cache(maxsize=10_000)
def zone_name(text: str) -> str:
    """Undo what spreadsheets do to an id: 7.0, ="7" and '=7 stand for 7, 7 and =7."""
    text = "".join(filter(str.isprintable, " ".join(unicodedata.normalize("NFC", text).split())))
    text = re.sub(r"""^="(.*)"$|^'(?=[-+=@])""", r"\1", text)
    if text.casefold() in ("na", "n/a", "#n/a", "nan", "null", "none", "\\n"):
        return ""
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", text)


def _fold(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold().removesuffix(".")
