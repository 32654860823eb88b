"""Keep a minute of what was seen, for the report's replay."""

import numpy as np
import pandas as pd

from gcc_sumo.engines.audit.bodies import Sighting
from gcc_sumo.model.site import Site

REPLAY_S = 60.0
_FRAME_S = 0.2
_TO_JUNCTION_S = 15.0  # about how long after arriving a vehicle comes into view


class Recorder:
    """Keeps the sightings of the minute in which most vehicles arrive."""

    def __init__(self, site: Site, step_s: float) -> None:
        times = np.sort([arrival.time_s for arrival in site.arrivals] or [0.0])
        counts = np.searchsorted(times, times + REPLAY_S) - np.arange(len(times))
        first = round((times[counts.argmax()] + _TO_JUNCTION_S) / step_s)
        every = max(1, round(_FRAME_S / step_s))
        self._steps = range(first, first + round(REPLAY_S / step_s), every)
        self._step_s = step_s
        self._seen: list[Sighting] = []

    def wants(self, step: int) -> bool:
        """Tell whether a step is one of the replay's frames."""
        return step in self._steps

    def see(self, sighting: Sighting) -> None:
        """Take one step's sighting."""
        if self.wants(sighting.step) and len(sighting.vehicles):
            self._seen.append(sighting)

    def tracks(self) -> pd.DataFrame | None:
        """Return one row for each vehicle in each frame, or None if there is none."""
        if not (seen := self._seen):
            return None
        tips = np.concatenate([s.tips for s in seen])
        steps = np.repeat([s.step for s in seen], [len(s.vehicles) for s in seen])
        return pd.DataFrame(
            {
                "time_s": (steps * self._step_s).round(3),
                "vehicle": np.concatenate([s.vehicles for s in seen]),
                "x_m": tips.real,
                "y_m": tips.imag,
                "bearing_deg": np.concatenate([s.bearings_deg for s in seen]),
                "position_m": np.concatenate([s.positions_m for s in seen]),
            }
        )
