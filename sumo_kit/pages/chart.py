"""Line, band and bar charts."""

import math
from dataclasses import dataclass, field

import numpy as np
from markupsafe import Markup
from numpy.typing import ArrayLike, NDArray

from sumo_kit.pages.svg import Style, picture, points, tag

INK, MUTED = "#1c2733", "#8793a0"
SERIES = ("#0b6bcb", "#e36209", "#1a8a5a", "#b83280", "#6f52c9", "#8a6d00", "#0e8a9c", "#57606a")
"""Colours for things that have none of their own."""

_LEFT, _RIGHT, _TOP, _BOTTOM = 62, 14, 10, 42
_TICKS = 6

Floats = NDArray[np.float64]


@dataclass(frozen=True)
class Axis:
    """A range with its label. Unless `ticks` are given, they fall on round values."""

    label: str
    low: float
    high: float
    log: bool = False
    ticks: tuple[float, ...] = ()
    names: tuple[str, ...] = ()
    """Words to show at the ticks, in place of their values."""

    @classmethod
    def around(cls, label: str, values: ArrayLike, *, log: bool = False) -> "Axis":
        """Return an axis with round ends that holds some values, and zero unless it is `log`."""
        finite = np.asarray(values, dtype=float).ravel()
        finite = np.append(finite[np.isfinite(finite)], [] if log else [0.0])
        low, high = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 1.0)
        if log:
            ends = math.floor(math.log10(low)), math.ceil(math.log10(high))
            return cls(label, 10.0 ** ends[0], 10.0 ** ends[1], log=True)
        high = high if high > low else low + 1
        step = _round_step(high - low)
        return cls(label, math.floor(low / step) * step, math.ceil(high / step) * step)

    def share(self, values: ArrayLike) -> Floats:
        """Return how far along the axis values lie, from 0 to 1."""
        at = np.asarray(values, dtype=float)
        if self.log:
            above_low = np.log(at.clip(self.low / 10) / self.low)
            return np.asarray(above_low / np.log(self.high / self.low))
        return np.asarray((at - self.low) / ((self.high - self.low) or 1))

    def marks(self) -> list[float]:
        """Return the ticks."""
        if self.ticks:
            return list(self.ticks)
        if self.log:
            powers = range(round(math.log10(self.low)), round(math.log10(self.high)) + 1)
            steps = (1, 2, 5) if len(powers) <= 4 else (1,)
            return [x for p in powers for k in steps if (x := k * 10.0**p) <= self.high]
        step = _round_step((self.high - self.low) or 1)
        first, last = math.ceil(self.low / step - 1e-9), math.floor(self.high / step + 1e-9)
        return [k * step for k in range(first, last + 1)]


@dataclass
class Chart:
    """Marks are added in the axes' units, and clipped to them."""

    x: Axis
    y: Axis
    width: int = 500
    height: int = 290
    _marks: list[Markup] = field(default_factory=list)

    def line(
        self, x: ArrayLike, y: ArrayLike, colour: str, *, width: float = 2, dashed: bool = False
    ) -> None:
        """Join points."""
        dashes = "6 4" if dashed else None
        style: Style = {"stroke": colour, "stroke_width": width, "stroke_dasharray": dashes}
        self._marks.append(tag("polyline", points=points(self._at(x, y)), fill="none", **style))

    def band(
        self, x: ArrayLike, low: ArrayLike, high: ArrayLike, colour: str, opacity: float = 0.85
    ) -> None:
        """Fill the space between two lines."""
        outline = np.concatenate([self._at(x, low), self._at(x, high)[::-1]])
        self._marks.append(tag("polygon", points=points(outline), fill=colour, opacity=opacity))

    def dot(self, x: float, y: float, colour: str, hint: str, *, hollow: bool = False) -> None:
        """Mark a point. `hint` shows under the pointer."""
        cx, cy = self._at(x, y)[0]
        style: Style = {"fill": "#fff" if hollow else colour, "stroke": colour, "stroke_width": 1.5}
        self._marks.append(tag("circle", tag("title", hint), cx=cx, cy=cy, r=3.6, **style))

    def svg(self) -> Markup:
        """Return the drawing."""
        width, height = self._size
        parts = []
        for value in self.y.marks():
            y = height * (1 - float(self.y.share(value)))
            parts.append(tag("line", x2=width, y1=y, y2=y, class_="rule" if value else "axis"))
            parts.append(tag("text", _tick(value), x=-7, y=y + 4, text_anchor="end"))
        names = self.x.names or map(_tick, self.x.marks())
        for value, name in zip(self.x.marks(), names, strict=True):
            x = width * float(self.x.share(value))
            parts.append(tag("line", x1=x, x2=x, y1=height, y2=height + 4, class_="axis"))
            parts.append(tag("text", name, x=x, y=height + 17, text_anchor="middle"))
        upright = f"translate({13 - _LEFT} {height / 2}) rotate(-90)"
        window = f"0 -5 {width} {height + 10}"
        parts += [
            tag("line", x2=width, y1=height, y2=height, class_="axis"),
            tag("text", self.x.label, x=width / 2, y=height + 36, text_anchor="middle"),
            tag("text", self.y.label, transform=upright, text_anchor="middle"),
            tag("svg", self._marks, y=-5, width=width, height=height + 10, viewBox=window),
        ]
        box = (-_LEFT, -_TOP, self.width, self.height)
        return picture(f"{self.y.label} against {self.x.label}", box, parts, class_="chart")

    @property
    def _size(self) -> tuple[int, int]:
        return self.width - _LEFT - _RIGHT, self.height - _TOP - _BOTTOM

    def _at(self, x: ArrayLike, y: ArrayLike) -> Floats:
        shares = np.broadcast_arrays(self.x.share(x), 1 - self.y.share(y))
        return np.asarray(np.column_stack(shares) * self._size)


def histogram(values: ArrayLike, x_label: str, y_label: str) -> Markup:
    """Draw the percentage of some values in each of about 25 round intervals from zero."""
    sample = np.asarray(values, dtype=float).clip(min=0)
    x = Axis.around(x_label, [max(1, sample.max())])
    counts, edges = np.histogram(sample, np.linspace(0, x.high, 5 * len(x.marks()) - 4))
    shares = 100 * counts / len(sample)
    chart = Chart(x, Axis.around(y_label, shares))
    for left, share in zip(edges, shares, strict=False):
        chart.band(left + edges[1] * np.array([0.05, 0.95]), 0, share, SERIES[0])
    return chart.svg()


def _round_step(span: float) -> float:
    power = 10.0 ** math.floor(math.log10(span / _TICKS))
    return next(k * power for k in (1, 2, 5, 10) if k * power * _TICKS >= span * (1 - 1e-9))


def _tick(value: float) -> str:
    return f"{round(value, 9):z,.10g}"
