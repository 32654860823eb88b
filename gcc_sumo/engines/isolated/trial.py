"""Run a signal program in SUMO with no audit and no outputs, to tune it."""

import tempfile
from pathlib import Path

import numpy as np

from gcc_sumo.engines.common.options import HEADLESS
from gcc_sumo.engines.isolated.files import write_inputs
from gcc_sumo.engines.isolated.signal import signal_switch
from gcc_sumo.model.site import Site
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.sumo.session import sumo_session

_DRAIN_S = 240.0
_COUNT_S = 0.5
_QUIET = {
    **dict.fromkeys(("tripinfo-output", "collision-output", "statistic-output")),
    "collision.check-junctions": False,
    "device.emissions.probability": 0,
    "route-steps": 0,
    "seed": 2**31 - 1,
}


def trial_time_s(site: Site, program: SignalProgram) -> float:
    """Return the mean time from arrival to the end of the exit. A vehicle left over costs more."""
    with tempfile.TemporaryDirectory() as folder:
        config = write_inputs(Path(folder), site, program, HEADLESS, begin_s=0, changes=_QUIET)
        with sumo_session(config) as sumo:
            switch, total_s, left = signal_switch(sumo, site, program), 0.0, len(site.arrivals)
            for now_s in np.arange(0, site.arrivals[-1].time_s + _DRAIN_S, _COUNT_S).tolist():
                switch(now_s)
                sumo.simulationStep(now_s + _COUNT_S)
                total_s += left * _COUNT_S
                if not (left := sumo.simulation.getMinExpectedNumber()):
                    break
    arrived_s = sum(arrival.time_s for arrival in site.arrivals)
    return (total_s + left * _DRAIN_S - arrived_s) / len(site.arrivals)
