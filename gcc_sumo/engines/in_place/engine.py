"""Run a user's whole scenario, with some of its junctions controlled or only watched."""

import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from gcc_sumo.engines.common.options import SCREENSHOT_FILE, SumoOptions
from gcc_sumo.engines.in_place.files import write_inputs
from gcc_sumo.engines.in_place.network_audit import WatchedZone
from gcc_sumo.engines.in_place.network_controller import NetworkController
from gcc_sumo.engines.in_place.rival_signals import RivalSignal, RivalSignals
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.limits import LONGEST_DURATION_S
from gcc_sumo.model.mix import Mix
from gcc_sumo.planning.designs import Schedule
from sumo_kit.interruption import INTERRUPTIONS
from sumo_kit.sumo.config import SumoConfig
from sumo_kit.sumo.scenario_files import ScenarioFiles
from sumo_kit.sumo.session import sumo_session
from sumo_kit.terminal import OnProgress

_SCREENSHOT_AFTER_S = 60.0
_PROGRESS_STEPS = 50
_LEAST_DRAIN_S = 900.0


@dataclass(frozen=True, kw_only=True)
class NetworkRun:
    """What is known of a run beside SUMO's own outputs."""

    controller: NetworkController
    end_s: float
    """When vehicles stopped being due."""
    never_started: list[str]
    """Those who were still waiting to start at the end, or whom SUMO dropped for their wait."""
    wall_s: float
    sumo_step_s: float


def run_network(
    config: SumoConfig,
    files: ScenarioFiles,
    schedules: Sequence[tuple[ControlZone, Schedule | None]],
    folder: Path,
    options: SumoOptions,
    *,
    seed: int,
    signals: Sequence[RivalSignal],
    mix: Mix,
    on_progress: OnProgress,
    on_interruption: Callable[[NetworkRun], None],
) -> NetworkRun:
    """Simulate until the configuration's end, and then until the vehicles due by then are gone."""
    programs = [signal.logic(config.step_s) for signal in signals if signal.program]
    path = write_inputs(folder, config, files, options, seed, [x for x, _ in schedules], programs)
    end_s = config.begin_s + LONGEST_DURATION_S if config.end_s is None else config.end_s
    span_s, inside_s, steps = end_s - config.begin_s, 0.0, 0
    screenshot_s = config.begin_s + min(_SCREENSHOT_AFTER_S, span_s / 2) if options.gui else np.inf
    now_s, due, controller = config.begin_s, None, None
    drops = not config.options.get("max-depart-delay", "-1").startswith("-")
    waiting: dict[str, None] = {}

    def so_far(controller: NetworkController, never_started: list[str]) -> NetworkRun:
        return NetworkRun(
            controller=controller,
            end_s=min(end_s, now_s),
            never_started=never_started,
            wall_s=time.perf_counter() - started,
            sumo_step_s=inside_s,
        )

    try:
        with sumo_session(path, gui=options.gui, traci=options.traci) as sumo:
            simulation, started = sumo.simulation, time.perf_counter()
            watched = [
                WatchedZone(
                    zone=x.zone, has_our_signal=bool(x.program), is_automated=x.is_automated
                )
                for x in signals
            ]
            controller = NetworkController(sumo, schedules, mix, watched)
            rivals = RivalSignals(sumo, signals)
            while (
                now_s < end_s + max(_LEAST_DRAIN_S, span_s / 4)
                and simulation.getMinExpectedNumber()
            ):
                if due is None and now_s >= end_s - 1e-6:
                    due = _end_demand(sumo)
                if now_s >= screenshot_s:
                    sumo.gui.screenshot("View #0", SCREENSHOT_FILE)
                    screenshot_s = np.inf
                rivals.act(now_s)
                before = time.perf_counter()
                sumo.simulationStep()
                inside_s += time.perf_counter() - before
                controller.act(now_s := simulation.getTime())
                if drops:
                    waiting |= dict.fromkeys(simulation.getPendingVehicles())
                    for name in simulation.getDepartedIDList():
                        waiting.pop(name, None)
                if (steps := steps + 1) % _PROGRESS_STEPS == 0:
                    on_progress(
                        min(1.0, (now_s - config.begin_s) / span_s) if config.end_s else 0.0
                    )
                if due is not None and steps % _PROGRESS_STEPS == 0 and _is_drained(sumo, due):
                    break
            return so_far(controller, [*waiting | dict.fromkeys(simulation.getPendingVehicles())])
    except INTERRUPTIONS:
        if controller is not None:
            on_interruption(so_far(controller, []))
        raise


def _end_demand(sumo: Any) -> set[str]:
    """Drop the vehicles that are not due yet, and return the persons who are under way."""
    vehicle = sumo.vehicle
    due = {
        *vehicle.getIDList(),
        *vehicle.getTeleportingIDList(),
        *sumo.simulation.getPendingVehicles(),
    }
    for name in vehicle.getLoadedIDList():
        if name not in due:
            vehicle.remove(name)
    sumo.simulation.setScale(0)
    return set(sumo.person.getIDList())


def _is_drained(sumo: Any, persons: set[str]) -> bool:
    """Drop the persons that flows go on bringing, and tell whether all who were due are gone."""
    for name in sumo.person.getIDList():
        if name not in persons:
            sumo.person.remove(name)
    vehicle = sumo.vehicle
    left = (
        vehicle.getIDCount()
        or vehicle.getTeleportingIDList()
        or sumo.simulation.getPendingVehicles()
    )
    return not left and not sumo.person.getIDList()
