"""Zones' names as people type them and spreadsheets change them."""

import re
import unicodedata
from collections.abc import Iterable

import pandas as pd


class Spellings:
    """Takes ``CENTRE`` and ``Centre.`` for ``Centre``, unless they are listed as zones themselves.

    ``changed`` holds each spelling that was taken for another.
    """

    def __init__(self, listed: Iterable[str] = ()) -> None:
        self._listed = set(listed)
        self._usual = {_fold(name): name for name in sorted(self._listed)}
        self.changed: dict[str, str] = {}

    def unify(self, names: pd.Series) -> pd.Series:
        """Give each zone one spelling: the listed one, or the commonest when it first occurs."""
        for name in names.value_counts().index:
            usual = name if name in self._listed else self._usual.setdefault(_fold(name), name)
            if usual != name:
                self.changed[name] = usual
        return names.map(lambda name: self.changed.get(name, name)) if self.changed else names


def zone_name(text: str) -> str:
    """Undo what spreadsheets do to an id: 7.0, ="7" and '=7 stand for 7, 7 and =7."""
    text = unicodedata.normalize("NFC", text)
    text = re.sub(r"""^="(.*)"$|^'(?=[-+=@])""", r"\1", " ".join(text.split()))
    if text.casefold() in ("na", "n/a", "#n/a", "nan", "null", "none", "\\n"):
        return ""
    return re.sub(r"^(\d+)[.,]0{1,2}$", r"\1", text)


def _fold(name: str) -> str:
    return unicodedata.normalize("NFKC", name).casefold().removesuffix(".")
