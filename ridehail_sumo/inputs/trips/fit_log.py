"""How a fit understood its files, what it left out and what it had to assume."""

from collections import Counter
from dataclasses import dataclass, field
from pathlib import Path
from typing import TypeVar

import pandas as pd

from ridehail_sumo.inputs.trips.trip_table import TripTable
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import as_text

Value = TypeVar("Value")
MOSTLY_DROPPED = (
    "Check the columns and the zones. If that is meant, as for one district of a city, raise "
    "--max-dropped."
)


@dataclass
class FitLog:
    """Rows by the reason for their absence: ``faulty`` ones, and ``unwanted`` by the user's flags.

    ``dropped_file`` lists the faulty rows of trip records by line.
    """

    dropped_file: Path | None = None
    rows_read: int = 0
    faulty: Counter[str] = field(default_factory=Counter)
    unwanted: Counter[str] = field(default_factory=Counter)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    columns: dict[str, str] | None = None
    meanings: dict[str, str] | None = None
    _several_files: bool = False

    def __post_init__(self) -> None:
        self._write_header()

    @property
    def dropped(self) -> dict[str, int]:
        """All the rows that are not used, by reason."""
        return dict(self.unwanted + self.faulty)

    def read(self, table: TripTable, meanings: dict[str, str]) -> None:
        """Note how trip records were read. The columns are those of the first file."""
        self.rows_read, self.meanings = table.rows, meanings
        self.columns = {role: table.files[0].titles[role] for role in meanings}
        self.assumptions += table.notes
        self._several_files = len(table.paths) > 1
        self._write_header()

    def drop(self, reasons: pd.Series, file: str) -> None:
        """Count and list faulty rows, given their reasons by line."""
        if reasons.empty:
            return
        self.faulty.update({why: int(count) for why, count in reasons.value_counts().items()})
        if self.dropped_file:
            rows = reasons.to_frame().assign(
                **{"file": as_text(file)} if self._several_files else {}
            )
            rows.to_csv(
                self.dropped_file, mode="a", header=False, lineterminator="\n", errors="replace"
            )

    def leave_out(self, reason: str, count: int) -> None:
        """Count sound rows that the user did not ask for."""
        self.unwanted[reason] += count

    def require_most(self, share: float, limit: float, source: object, remedy: str) -> None:
        """Stop if more than a share of the data is faulty, for the rest would misrepresent it."""
        if share > limit:
            reasons = "; ".join(f"{count:,} for {why}" for why, count in self.faulty.most_common(3))
            columns = f" The columns read were {self.columns}." if self.columns else ""
            raise InputError(
                f"{source}: {share:.0%} of the data would be dropped ({reasons}).{columns} {remedy}"
            )

    def assume(self, sentence: str) -> None:
        """Note an assumption."""
        self.assumptions.append(sentence)

    def given_or(self, given: Value | None, usual: Value, sentence: str) -> Value:
        """Return the user's value, or else the usual one, which is noted in the sentence."""
        if given is None:
            self.assume(sentence.format(usual))
        return usual if given is None else given

    def _write_header(self) -> None:
        if self.dropped_file:
            header = "line,reason" + ",file" * self._several_files
            self.dropped_file.write_text(f"{header}\n", encoding="utf-8")
