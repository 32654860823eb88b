"""What a fit left out and what it had to assume."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

import pandas as pd

Value = TypeVar("Value")


@dataclass
class FitLog:
    """Dropped rows by reason, listed by line in ``dropped_file``, and assumptions in words."""

    dropped_file: Path
    rows_read: int = 0
    dropped: dict[str, int] = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.dropped_file.write_text("line,reason\n", encoding="utf-8")

    def drop(self, reasons: pd.Series, *, listed: bool = True) -> None:
        """Count rows by their reasons. Those that the user filtered out need not be listed."""
        for reason, count in reasons.value_counts().items():
            self.dropped[reason] = self.dropped.get(reason, 0) + int(count)
        if listed:
            reasons.to_csv(self.dropped_file, mode="a", header=False, lineterminator="\n")

    def assume(self, sentence: str) -> None:
        """Note an assumption."""
        self.assumptions.append(sentence)

    def given_or(self, given: Value | None, usual: Value, sentence: str) -> Value:
        """Return the user's value, or else the usual one, which is noted in the sentence."""
        if given is None:
            self.assume(sentence.format(usual))
        return usual if given is None else given
