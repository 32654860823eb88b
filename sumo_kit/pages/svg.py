"""SVG as markup in which all text is escaped."""

from collections.abc import Iterable

import numpy as np
from markupsafe import Markup, escape
from numpy.typing import ArrayLike

Child = str | Iterable["Child"]
Style = dict[str, str | float | None]


def tag(name: str, /, *children: Child, **attributes: str | float | None) -> Markup:
    """Return an element. ``stroke_width`` is written stroke-width, and ``class_`` class."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_value(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{_joined(children)}</{name}>")


def points(xy: ArrayLike, digits: int = 1) -> str:
    """Return the ``points`` of a polyline or polygon, without those that are not finite."""
    pairs = np.asarray(xy, dtype=float).reshape(-1, 2)
    return " ".join(map(repr, pairs[np.isfinite(pairs).all(axis=1)].round(digits).ravel().tolist()))


def picture(label: str, box: Iterable[float], *children: Child, **attributes: str) -> Markup:
    """Return a whole drawing. `box` is its left, top, width and height."""
    view = " ".join(f"{side:.1f}" for side in box)
    return tag("svg", children, viewBox=view, role="img", aria_label=label, **attributes)


def _value(value: str | float) -> str:
    return str(escape(value)) if isinstance(value, str) else f"{round(value, 2):.10g}"


def _joined(children: Child) -> str:
    return str(escape(children)) if isinstance(children, str) else "".join(map(_joined, children))
