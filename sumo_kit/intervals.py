"""Confidence intervals over independent runs, and the verdicts that they allow."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

_ROUNDING, _NO_WIDTH = 1e-12, 1e-9

Range = tuple[float, float]
"""The least and the greatest value that a quantity can take."""
ANY_VALUE, NOT_NEGATIVE, SHARE = (-math.inf, math.inf), (0.0, math.inf), (0.0, 1.0)


@dataclass(frozen=True)
class Interval:
    """A mean and its 95% confidence limits."""

    mean: float
    low: float
    high: float


def mean_interval(values: Iterable[float], possible: Range = ANY_VALUE) -> Interval:
    """Return the mean with Student's 95% interval, cut to what is possible.

    One value alone has the widest limits.
    """
    import numpy as np
    from scipy.special import stdtrit

    sample = np.fromiter(values, float)
    mean, half = float(sample.mean()), math.inf
    if len(sample) > 1:
        half = float(stdtrit(len(sample) - 1, 0.975) * sample.std(ddof=1) / len(sample) ** 0.5)
    least, most = min(possible[0], mean), max(possible[1], mean)
    return Interval(mean, max(mean - half, least), min(mean + half, most))


def spread_text(interval: Interval, possible: Range, show: Callable[[float], str]) -> str:
    """Write an interval as its half-width, or as its limits if it was cut. Nothing, for none."""
    if not interval.high - interval.low > _NO_WIDTH:
        return ""
    if interval.low <= possible[0] or interval.high >= possible[1]:
        return f"({show(interval.low)} to {show(interval.high)})"
    return f"±{show(interval.high - interval.mean)}"


def verdict(low: float, high: float, tolerance: float) -> str:
    """Pass a difference whose limits lie within the tolerance, and fail one wholly outside it."""
    if max(-low, high) <= tolerance + _ROUNDING:
        return "pass"
    return "fail" if max(low, -high) > tolerance else "inconclusive"


def worst_verdict(verdicts: Iterable[str]) -> str:
    """Return the verdict on several measures: a failure outweighs a doubt, and a doubt a pass."""
    return min(verdicts, key=lambda word: (word != "fail", word == "pass"))
