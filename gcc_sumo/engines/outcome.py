"""What an engine returns."""

from dataclasses import dataclass, field
from typing import Any

import pandas as pd

from gcc_sumo.model.site import Site

ENTRY_WAIT_S = 1.0
"""A later insertion than this means that the queue filled the approach."""

_LEAST_DRAIN_S = 3600


@dataclass(kw_only=True)
class Outcome:
    """Each vehicle's times, by its index in the site's arrivals, and what was seen on the way."""

    inserted_s: dict[int, float] = field(default_factory=dict)
    slot_s: dict[int, float] = field(default_factory=dict)
    crossed_s: dict[int, float] = field(default_factory=dict)
    finished_s: dict[int, float] = field(default_factory=dict)
    driven: dict[int, str] = field(default_factory=dict)
    """The movement that a vehicle was seen on. A user's own drivers may change lanes."""
    speed_factors: dict[int, float] = field(default_factory=dict)
    """The share of the speed limit that each of a user's own drivers wants to drive at."""
    measures: dict[str, Any] = field(default_factory=dict)
    """Figures for the summary that records do not hold."""
    failures: list[str] = field(default_factory=list)
    """Each safety check that failed, as a sentence."""
    tracks: pd.DataFrame | None = None
    """Where each vehicle was during a minute of the run, for the replay."""
    wall_s: float = 0.0


def end_of_run_s(site: Site) -> float:
    """Return when a queue that has not drained is given up and reported."""
    last = max((arrival.time_s for arrival in site.arrivals), default=0.0)
    return last + max(_LEAST_DRAIN_S, 2 * site.duration_s)
