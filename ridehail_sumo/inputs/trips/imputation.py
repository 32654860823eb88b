"""Give a travel time and a fare to the pairs that no trip was seen between."""

import numpy as np
from scipy.optimize import nnls
from scipy.sparse.csgraph import shortest_path

from ridehail_sumo.model.tables import Floats


def fill_by_paths(minutes: Floats) -> Floats:
    """Fill a NaN from the opposite direction, else by the quickest chain of known pairs.

    Pairs that nothing links take the longest time, and a trip within a zone half the shortest out.
    """
    either = np.where(np.isnan(minutes), minutes.T, minutes)
    chained = shortest_path(np.nan_to_num(either.clip(min=1)))
    filled = np.where(np.isnan(either), chained, either)
    filled[np.isinf(filled)] = filled[np.isfinite(filled)].max()
    if len(minutes) > 1:
        nearest = np.where(np.eye(len(minutes)), np.inf, filled).min(axis=1)
        own = minutes.diagonal()
        np.fill_diagonal(filled, np.where(np.isnan(own), nearest / 2, own))
    return filled


def fill_by_line(values: Floats, along: Floats, weights: Floats) -> tuple[Floats, float, float]:
    """Fill a NaN from a rising line fitted to the rest. Also return its base and its slope."""
    known = ~np.isnan(values)
    root = np.sqrt(weights[known])
    (base, slope), _ = nnls(np.column_stack([root, root * along[known]]), root * values[known])
    return np.where(known, values, base + slope * along), float(base), float(slope)
