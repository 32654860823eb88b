"""Correct a forecast of demand from the requests that come."""

import numpy as np

from ridehail_sumo.model.tables import Floats, Ints

# The forecast counts for as much as so many requests: it is trusted to within about a fifth.
_PRIOR_REQUESTS = 25
_HALF_LIFE_HOURS = 2.0


class DemandCorrection:
    """Gamma-Poisson estimates of the level of all demand, and of each region's against that level.

    Old requests fade, since a forecast that was wrong in the morning may be right at noon.
    """

    def __init__(self, regions: int) -> None:
        self._seen, self._expected = np.zeros((2, regions))

    def add(self, seen: Ints, expected: Floats, hours: float) -> None:
        """Count the requests of a span of time, beside those forecast at the prices then posted."""
        fading = 0.5 ** (hours / _HALF_LIFE_HOURS)
        self._seen = fading * self._seen + seen
        self._expected = fading * self._expected + expected

    @property
    def factors(self) -> Floats:
        """What to multiply each region's forecast by."""
        level = (self._seen.sum() + _PRIOR_REQUESTS) / (self._expected.sum() + _PRIOR_REQUESTS)
        own = (self._seen + _PRIOR_REQUESTS) / (level * self._expected + _PRIOR_REQUESTS)
        return np.asarray(level * own)
