"""The parts of a report, and the page that holds them."""

import functools
import math
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from markupsafe import Markup

REPORT_FILE = "report.html"
_LONGEST_INPUT = 160

Tone = Literal["good", "warning", "bad", "plain"]


@dataclass(frozen=True)
class Verdict:
    """What a reader must know first. `parts` answer separate questions, each in its own tone."""

    tone: Tone
    headline: str
    details: Sequence[str] = ()
    parts: Sequence["Verdict"] = ()


@dataclass(frozen=True)
class Tile:
    """A headline figure."""

    label: str
    value: str
    note: str = ""


@dataclass(frozen=True)
class Cell:
    """A table cell that is more than text. `link` is a relative path, and `aside` small print."""

    text: str
    aside: str = ""
    tone: Tone | None = None
    link: str | None = None
    colour: str | None = None

    def __str__(self) -> str:
        return f"{self.text} {self.aside}".strip()


@dataclass(frozen=True)
class Table:
    """The first `labels` columns hold words, and the rest figures. `totals` are rows in bold."""

    header: Sequence[str]
    rows: Sequence[Sequence[str | Cell]]
    title: str = ""
    caption: str = ""
    labels: int = 1
    totals: Sequence[int] = ()
    wide: bool = True


@dataclass(frozen=True)
class Figure:
    """A drawing, with a legend of colours by name. Two that are not `wide` share a row."""

    title: str
    drawing: Markup
    legend: Mapping[str, str] = field(default_factory=dict)
    caption: str = ""
    wide: bool = False


@dataclass(frozen=True)
class Section:
    """A heading and what stands under it. One with neither blocks nor text is left out."""

    title: str
    blocks: Sequence[Table | Figure]
    text: str = ""


def write_page(
    folder: Path,
    summary: Mapping[str, Any],
    *,
    kind: str,
    title: str,
    verdict: Verdict,
    assumptions: Mapping[str, str] | None = None,
    tiles: Sequence[Tile] = (),
    notes: Sequence[str] = (),
    sections: Sequence[Section],
) -> None:
    """Write report.html. It ends with the summary's inputs and versions."""
    inputs = {key: summary[key] for key in ("seed", "seeds") if key in summary}
    page = _template().render(
        kind=kind,
        title=title,
        verdict=verdict,
        assumptions=assumptions,
        tiles=tiles,
        notes=notes,
        sections=[section for section in sections if section.blocks or section.text],
        inputs=dict(_flattened(inputs | summary.get("inputs", {}))),
        versions=summary["versions"],
    )
    (folder / REPORT_FILE).write_text(page, encoding="utf-8", errors="replace")


def number(value: float | None, digits: int = 1, unit: str = "") -> str:
    """Format a figure. A share is given as a fraction, with the unit %."""
    if value is None or not math.isfinite(value):
        return "\N{EN DASH}"
    if unit == "%":
        return f"{value:z.{digits}%}"
    return f"{value:z,.{digits}f} {unit}".strip()


def _flattened(inputs: Mapping[str, Any], within: str = "") -> Iterator[tuple[str, str]]:
    """Yield the inputs that are worth printing. summary.json has them all."""
    for key, value in inputs.items():
        if isinstance(value, Mapping):
            if key not in ("scenario", "calibration", "sha256", "files"):
                yield from _flattened(value, f"{within}{key}.")
        elif value is not None and value is not False and value != []:
            text = ", ".join(map(str, value)) if isinstance(value, list) else str(value)
            text = Path(text).name if Path(text).is_absolute() else text  # a report is sent on
            yield f"{within}{key}", textwrap.shorten(text, _LONGEST_INPUT, placeholder=" …")


@functools.cache
def _template() -> Any:
    import jinja2

    pages = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    return pages.get_template("page.html")
