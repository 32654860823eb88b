"""What a user picks from a file that holds more than one thing."""

import re
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Annotated

from pydantic import StringConstraints

from gcc_sumo.model.counts import Counts
from gcc_sumo.model.profile import Frozen
from sumo_kit.errors import InputError

Found = dict[str, Callable[[], Counts]]
"""A file's junctions by id. Each is read when called, so that one fault does not bar the rest."""

_LISTED = 12


class Selection(Frozen, coerce_numbers_to_str=True):
    """The options of `read_counts`."""

    date: str | None = None
    period: str | None = None
    sheet: str | None = None
    timing_plan: str | None = None
    net: Path | None = None
    encoding: str | None = None
    assign: dict[Annotated[str, StringConstraints(pattern=r"\w")], str] | None = None


def listed(names: Collection[str]) -> str:
    """Join the first few names."""
    return ", ".join(list(names)[:_LISTED]) + (", ..." if len(names) > _LISTED else "")


def pick(names: Collection[str], wanted: str, what: str, source: object) -> str:
    """Return the name that is `wanted`, or else the only one that has it among its words."""
    words = _words(wanted)
    for found in (
        [name for name in names if name == wanted],
        [name for name in names if _words(name) == words],
        [name for name in names if words.strip() and words in _words(name)],
    ):
        if len(found) == 1:
            return found[0]
    problem = f"{len(found)} {what}s fit" if found else f"there is no {what}"
    raise InputError(f"{source}: {problem} {wanted!r}. Choose from: {listed(found or names)}.")


def _words(text: str) -> str:
    words = (word.lstrip("0") or "0" for word in re.findall(r"\w+", text.casefold()))
    return f" {' '.join(words)} "
