"""Confidence intervals over independent runs, and the verdicts that they allow."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

_ROUNDING = 1e-12


@dataclass(frozen=True)
class Interval:
    """A mean and its 95% confidence limits."""

    mean: float
    low: float
    high: float


def mean_interval(values: Iterable[float]) -> Interval:
    """Return the mean with Student's 95% interval. One value alone has infinite limits."""
    from scipy.special import stdtrit

    sample = np.fromiter(values, float)
    mean, half = float(sample.mean()), math.inf
    if len(sample) > 1:
        half = float(stdtrit(len(sample) - 1, 0.975) * sample.std(ddof=1) / len(sample) ** 0.5)
    return Interval(mean, mean - half, mean + half)


def verdict(low: float, high: float, tolerance: float) -> str:
    """Pass a difference whose limits lie within the tolerance, and fail one wholly outside it."""
    if max(-low, high) <= tolerance + _ROUNDING:
        return "pass"
    return "fail" if max(low, -high) > tolerance else "inconclusive"


def worst_verdict(verdicts: Iterable[str]) -> str:
    """Return the verdict on several measures: a failure outweighs a doubt, and a doubt a pass."""
    return min(verdicts, key=lambda word: (word != "fail", word == "pass"))
