"""Run a site in SUMO under a schedule, a signal program or its own control."""

import math
import time
from collections.abc import Callable
from pathlib import Path

from gcc_sumo.engines.audit.auditor import Auditor
from gcc_sumo.engines.outcome import Outcome, end_of_run_s
from gcc_sumo.engines.recorder import Recorder
from gcc_sumo.engines.sumo.controller import Controller
from gcc_sumo.engines.sumo.files import write_inputs
from gcc_sumo.engines.sumo.fleet import Fleet, step_length_s
from gcc_sumo.engines.sumo.options import HEADLESS, SumoOptions
from gcc_sumo.engines.sumo.outputs import (
    COLLISIONS_FILE,
    emission_figures,
    read_collisions,
    read_trip_table,
)
from gcc_sumo.engines.sumo.probe import Probe
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design, Schedule
from sumo_kit.interruption import INTERRUPTIONS
from sumo_kit.sumo.session import sumo_session
from sumo_kit.terminal import OnProgress

SCREENSHOT_FILE = "gui.png"


def run_sumo(
    site: Site,
    design: Design,
    folder: Path,
    options: SumoOptions = HEADLESS,
    *,
    on_progress: OnProgress = lambda share: None,
    on_interruption: Callable[[Outcome], None] = lambda outcome: None,
    until_s: float | None = None,
) -> Outcome:
    """Simulate until the last vehicle has left, or `until_s`, auditing every step.

    If the run is interrupted, `on_interruption` gets what was seen until then.
    """
    step_s, count = step_length_s(site), len(site.arrivals)
    begin_s = math.floor(site.arrivals[0].time_s) if count else 0
    config = write_inputs(folder, site, design, options, begin_s=begin_s)
    controller = None
    if isinstance(design, Schedule):
        controller = Controller(site, design, Fleet(site, design), step_s)
    auditor, recorder = Auditor(site, step_s), Recorder(site, step_s)
    steps = range(round(begin_s / step_s), math.ceil((until_s or end_of_run_s(site)) / step_s))
    left = teleports = 0
    inside_s, probe = 0.0, None

    def outcome(seen: Probe) -> Outcome:
        measures, failures = auditor.close(scheduled=controller is not None)
        measures |= {"teleports": teleports, "junction_check": options.junction_check}
        measures |= {"step_length_s": step_s, "sumo_step_s": inside_s}
        if controller:
            measures["vehicles_handed_back"] = controller.handed_back
            measures["slots_postponed"] = controller.slots_postponed
        return Outcome(
            wall_s=time.perf_counter() - started,
            inserted_s={index: step * step_s for index, step in seen.inserted_step.items()},
            slot_s={index: slot for index, (slot, _) in auditor.promises.items()},
            crossed_s=auditor.crossed_s,
            finished_s=auditor.finished_s,
            driven={index: movement.id for index, movement in seen.driven.items()},
            measures=measures,
            failures=[f"SUMO teleported {teleports} vehicles"] * bool(teleports) + failures,
            tracks=recorder.tracks(),
        )

    try:
        with sumo_session(config, gui=options.gui, traci=options.traci) as sumo:
            probe = Probe(sumo, site, keep_lanes=controller is not None)
            auditor.driven, auditor.promises = (
                probe.driven,
                controller.promises if controller else {},
            )
            screenshot_due, simulation = options.gui, sumo.simulation
            started = time.perf_counter()
            for step in steps:
                if controller:
                    controller.command(sumo, step)
                if screenshot_due and left >= count // 3:
                    sumo.gui.screenshot("View #0", SCREENSHOT_FILE)
                    screenshot_due = False
                before = time.perf_counter()
                sumo.simulationStep()
                inside_s += time.perf_counter() - before
                auditor.see(sighting := probe.look(step))
                recorder.see(sighting)
                teleports += simulation.getStartingTeleportNumber()
                if arrived := simulation.getArrivedNumber():
                    left += arrived
                    on_progress(left / count)
                if left == count:
                    break
            result = outcome(probe)
    except INTERRUPTIONS:
        if probe is not None and left:
            on_interruption(outcome(probe))
        raise
    if collisions := len(read_collisions(folder)):
        found = f"SUMO's own check found {collisions} collisions ({COLLISIONS_FILE})"
        result.failures.insert(0, found)
    result.measures |= {"collisions": collisions, **emission_figures(read_trip_table(folder))}
    return result
