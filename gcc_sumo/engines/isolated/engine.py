"""Run a site in SUMO under a schedule, a signal program or its own control."""

import math
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
from lxml import etree

from gcc_sumo.engines.common.audit.auditor import Auditor
from gcc_sumo.engines.common.audit.figures import AuditFigures
from gcc_sumo.engines.common.audit.passage import Passage
from gcc_sumo.engines.common.audit.road_users import RoadUser, Sightings
from gcc_sumo.engines.common.audit.run_audit import AuditedJunction, RunAudit
from gcc_sumo.engines.common.audit.tracker import Traces, Tracker
from gcc_sumo.engines.common.options import HEADLESS, SCREENSHOT_FILE, SumoOptions
from gcc_sumo.engines.common.outputs import driving_figures, read_trip_table
from gcc_sumo.engines.isolated.controller import IsolatedController
from gcc_sumo.engines.isolated.files import write_inputs
from gcc_sumo.engines.isolated.route_files import step_length_s
from gcc_sumo.engines.isolated.signal import signal_switch
from gcc_sumo.engines.outcome import Outcome, end_of_run_s
from gcc_sumo.inputs.sumo.network import read_ways
from gcc_sumo.inputs.sumo.one_junction import one_junction
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design, Schedule, is_automated
from sumo_kit.interruption import INTERRUPTIONS
from sumo_kit.sumo.session import sumo_session
from sumo_kit.terminal import OnProgress

_FIX_STEPS = 20  # for vehicles that keep their lanes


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
    config, run = write_inputs(folder, site, design, options, begin_s=begin_s), None
    steps = range(round(begin_s / step_s), math.ceil((until_s or end_of_run_s(site)) / step_s))
    try:
        with sumo_session(config, gui=options.gui, traci=options.traci) as sumo:
            run, screenshot_due = _Run(sumo, site, design, options), options.gui
            for step in steps:
                if screenshot_due and len(run.left) >= count // 3:
                    sumo.gui.screenshot("View #0", SCREENSHOT_FILE)
                    screenshot_due = False
                if run.advance(step):
                    on_progress(len(run.left) / count)
                if len(run.left) == count:
                    break
            result = run.outcome()
    except INTERRUPTIONS:
        if run is not None and run.left:
            on_interruption(run.outcome())
        raise
    trips, arrivals_s = read_trip_table(folder), {a.id: a.time_s for a in site.arrivals}
    trips["depart_delay_s"] = trips.depart_s - trips.vehicle.map(arrivals_s)
    result.measures |= driving_figures(trips)
    return result


class _Run:
    """A simulation under way, with its controller and its audit."""

    def __init__(self, sumo: Any, site: Site, design: Design, options: SumoOptions) -> None:
        self._sumo, self._site, self._options = sumo, site, options
        self._step_s = step_length_s(site)
        self._index = {arrival.id: index for index, arrival in enumerate(site.arrivals)}
        self._controller = controller = (
            IsolatedController(sumo, site, design) if isinstance(design, Schedule) else None
        )
        self._switch = signal_switch(sumo, site, design)
        ways = read_ways(etree.fromstring((one_junction(site) if controller else site).network))
        movements = [way for way in ways if way.entry.allowed & way.exit.allowed]
        self._tracker = Tracker(sumo, movements, fix_steps=_FIX_STEPS if controller else 1)
        promises = controller.promises if controller else None
        self._auditor = Auditor(
            site, self._tracker, self._step_s, promises, in_traffic=False, on_traces=self._pass_on
        )
        automated = site.arrivals if is_automated(site, design) else ()
        self._automated = {x.id for x in automated if not site.mix.is_human(x.id, x.type)}
        """We have set how these drive, if we do not steer them too."""
        audited = AuditedJunction(site, movements, has_our_signal=design is not None)
        self._audit = RunAudit(sumo, [audited], self._describe, alone=True)
        self._odometers_m: dict[Passage, float] = {}
        self._speed_factors: dict[int, float] = {}
        self.left: set[str] = set()
        self._gone: tuple[str, ...] = ()
        self._inside_s, self._started = 0.0, time.perf_counter()

    def advance(self, step: int) -> bool:
        """Command, simulate and audit one step. Tell whether any vehicle left."""
        simulation, tracker, time_s = self._sumo.simulation, self._tracker, step * self._step_s
        if self._controller:
            self._controller.command(step, self._gone)
        self._switch(time_s)
        before = time.perf_counter()
        self._sumo.simulationStep()
        self._inside_s += time.perf_counter() - before
        self._gone, teleported = (
            simulation.getArrivedIDList(),
            simulation.getStartingTeleportIDList(),
        )
        self.left.update(self._gone)
        tracker.drop(self._gone + teleported)
        for name in simulation.getDepartedIDList():
            arrival = self._site.arrivals[self._index[name]]
            kind, profile = self._site.types[arrival.type], self._site.profile_at(arrival.time_s)
            line_m = self._site.movements[arrival.movement].entry.length_m
            if (factor := self._sumo.vehicle.getSpeedFactor(name)) != 1:
                self._speed_factors[self._index[name]] = factor
            passage = Passage(
                name=name,
                kind=kind,
                profile=profile,
                seen_s=time_s,
                user=self._audit.users.number(name),
                is_automated=name in self._automated,
            )
            tracker.add(passage, self._sumo.vehicle.getLanePosition(name) - line_m)
        self._audit.look(time_s, self._automated)
        self._auditor.look(time_s)
        self._audit.enter(tracker.crossing, time_s)
        return bool(self._gone)

    def _describe(self, name: str, is_person: bool) -> RoadUser:
        kind = self._site.types[self._site.arrivals[self._index[name]].type]
        is_ours = name in self._automated
        return RoadUser(name, "automated" if is_ours else "human", kind.length_m, kind.width_m)

    def _pass_on(self, seen: Traces) -> None:
        """Give the tracker's traces to the audit of everybody, with speeds from the odometers."""
        users, ordered = np.empty_like(seen.vehicles), np.empty(len(seen.vehicles), bool)
        before_m = np.roll(seen.odometers_m, 1)
        for passage, rows in self._tracker.rows_of(seen.vehicles):
            users[rows], ordered[rows] = passage.user, passage.is_automated
            before_m[rows.start] = self._odometers_m.get(passage, np.nan)
            self._odometers_m[passage] = seen.odometers_m[rows.stop - 1]
        sightings = Sightings(
            users=users,
            steps=(seen.times_s / self._step_s).round().astype(int),
            tips=seen.tips,
            headings=seen.headings,
            speeds_m_s=(seen.odometers_m - before_m).clip(0) / self._step_s,
            ordered=ordered,
        )
        self._audit.see(sightings)

    def outcome(self) -> Outcome:
        """End the audit, and return all that was seen."""
        self._auditor.close()
        measures, failures = self._auditor.findings(self._audit.gaps[0])
        measures |= AuditFigures(self._audit, [self._tracker.passages]).of_junction(0)
        measures |= {"junction_check": self._options.junction_check}
        measures |= {"step_length_s": self._step_s, "sumo_step_s": self._inside_s}
        indices = {passage.number: self._index[passage.name] for passage in self._tracker.passages}
        outcome = Outcome(
            speed_factors=self._speed_factors,
            measures=measures,
            failures=measures.pop("failures") + failures,
            tracks=self._auditor.recorder.tracks(indices),
        )
        if self._controller:
            outcome.slot_s = self._controller.slots_s
            measures["vehicles_handed_back"] = self._controller.handed_back
            measures["slots_postponed"] = len(self._controller.dispatcher.postponed)
        for passage in self._tracker.passages:
            outcome.inserted_s[index := indices[passage.number]] = passage.seen_s
            if (movement := passage.movement) and passage.crossed_s is not None:
                outcome.driven[index], outcome.crossed_s[index] = movement.id, passage.crossed_s
                if passage.name in self.left:  # within the next step; its last speed tells when
                    time_s, tip_m, speed = passage.last
                    rest_s = (movement.length_m + movement.exit.length_m - tip_m) / max(speed, 1e-9)
                    outcome.finished_s[index] = time_s + min(max(rest_s, 0), 3 * self._step_s)
        outcome.wall_s = time.perf_counter() - self._started
        return outcome
