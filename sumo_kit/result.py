"""What every task of both products returns."""

from typing import TYPE_CHECKING, Any


class Result:
    """A task's outcome, as it was written to its folder."""

    summary: dict[str, Any]
    """The contents of summary.json."""

    if TYPE_CHECKING:  # a subclass has it as a field or as a property

        @property
        def records(self) -> Any:
            """The rows behind the summary: a table, or for a fleet its rides and relocations."""

    @property
    def failures(self) -> list[str]:
        """Each check that failed, as a sentence. If there is any, do not use the other figures."""
        return list(self.summary.get("failures", ()))
