"""Keep a minute of what was seen, for the report's replay."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

from gcc_sumo.engines.common.audit.tracker import Traces
from gcc_sumo.model.site import Site

REPLAY_S = 60.0
_FRAME_S = 0.2
_TO_JUNCTION_S = 15.0  # about how long after arriving a vehicle comes into view


class ReplayRecorder:
    """Keeps frames of the minute in which most vehicles arrive."""

    def __init__(self, site: Site, step_s: float) -> None:
        times = np.sort([arrival.time_s for arrival in site.arrivals] or [0.0])
        counts = np.searchsorted(times, times + REPLAY_S) - np.arange(len(times))
        first = round((times[counts.argmax()] + _TO_JUNCTION_S) / step_s)
        every = max(1, round(_FRAME_S / step_s))
        self._steps = range(first, first + round(REPLAY_S / step_s), every)
        self._step_s = step_s
        self._frames: list[pd.DataFrame] = []

    def wants(self, time_s: float) -> bool:
        """Tell whether a step is one of the replay's frames."""
        return round(time_s / self._step_s) in self._steps

    def see(self, seen: Traces) -> None:
        """Keep any frames that are among some traces."""
        rows = np.isin((seen.times_s / self._step_s).round().astype(int), self._steps).nonzero()[0]
        if len(rows):
            columns = {
                "time_s": seen.times_s[rows].round(3),
                "vehicle": seen.vehicles[rows],
                "x_m": seen.tips[rows].real,
                "y_m": seen.tips[rows].imag,
                "bearing_deg": (90 - np.angle(seen.headings[rows], deg=True)) % 360,
                "position_m": seen.positions_m[rows],
            }
            self._frames.append(pd.DataFrame(columns))

    def tracks(self, arrivals: Mapping[int, int]) -> pd.DataFrame | None:
        """Return a row for each vehicle in each frame, given which arrival each passage is."""
        if not self._frames:
            return None
        tracks = pd.concat(self._frames).sort_values("time_s", kind="stable", ignore_index=True)
        return tracks.assign(vehicle=tracks.vehicle.map(arrivals)).dropna().astype({"vehicle": int})
