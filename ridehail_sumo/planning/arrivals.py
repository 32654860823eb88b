"""When trips end, if their times are gamma-distributed with a given mean and shape."""

import numpy as np
from scipy.special import gammainc, gammaincc

from ridehail_sumo.model.tables import Floats


def arrived_by_step(mean: Floats, edges: Floats, shape: float) -> Floats:
    """Return ``[k, t, u]``: the share of step t's trips of the k-th mean that end by step u's end.

    Departures are spread evenly over their step.
    """
    scale = np.maximum(mean, 1e-9)[:, None, None] / shape
    lag = (edges[1:] - edges[:, None]).clip(min=0) / scale
    integral = scale * (lag * gammainc(shape, lag) - shape * gammainc(shape + 1, lag))
    shares: Floats = -np.diff(integral, axis=1) / np.diff(edges)[:, None]
    return shares


def arrived_given_age(mean: Floats, age: Floats, ahead: Floats, shape: float) -> Floats:
    """Return ``[trip, u]``: the chance that a trip of this age ends within ``ahead[u]``."""
    scale = np.maximum(mean, 1e-9)[:, None] / shape
    lasted = gammaincc(shape, age[:, None] / scale)
    lasts = gammaincc(shape, (age[:, None] + ahead) / scale)
    chances: Floats = 1 - lasts / np.maximum(lasted, 1e-300)
    return chances
