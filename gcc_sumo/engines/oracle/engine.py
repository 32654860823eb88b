"""A point queue at each entry line. Queues take no room, and nothing is driven."""

import math
import statistics
import time
from collections.abc import Iterator

from gcc_sumo.engines.outcome import Outcome, end_of_run_s
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Timetable
from gcc_sumo.planning.reservations.base import Reservations
from gcc_sumo.planning.signals.webster import SignalProgram
from gcc_sumo.planning.trajectories.tracking import lateness_s

_ROUNDING_S = 1e-4  # by which a full platoon's last vehicle may overrun its window


def run_oracle(site: Site, design: Timetable | Reservations) -> Outcome:
    """Serve every arrival as early as the timetable, or the reservation rule, allows."""
    started, outcome, end_s = time.perf_counter(), Outcome(), end_of_run_s(site)
    crossings: Iterator[tuple[int, float, Motion]]
    if isinstance(design, Reservations):
        crossings = ((slot.vehicle, slot.time_s, slot.motion) for slot in design.slots(site))
    else:
        crossings = _periodic_crossings(site, design)
    for index, slot_s, motion in crossings:
        outcome.inserted_s[index], outcome.slot_s[index] = site.arrivals[index].time_s, slot_s
        line_s = slot_s + lateness_s(site.profile, site.seed, site.arrivals[index].id)
        if (finish_s := line_s + motion.exit_time_s) <= end_s:
            outcome.crossed_s[index], outcome.finished_s[index] = line_s, finish_s
    outcome.wall_s = time.perf_counter() - started
    return outcome


def oracle_time_s(site: Site, program: SignalProgram) -> float:
    """Return the mean time from arrival to the end of the exit, or infinity without a model."""
    if not program.is_modelled(site):
        return math.inf
    return statistics.fmean(
        line_s + motion.exit_time_s - site.arrivals[index].time_s
        for index, line_s, motion in _periodic_crossings(site, program)
    )


def _periodic_crossings(site: Site, timetable: Timetable) -> Iterator[tuple[int, float, Motion]]:
    """Read crossing times off the timetable, with none of the controller's search for slots."""
    cycle_s, motions = timetable.cycle_s, timetable.motions(site.junction)
    last_s = dict.fromkeys(motions, -math.inf)
    for index, arrival in enumerate(site.arrivals):
        first_s, chosen = math.inf, ""
        for stream in timetable.streams_for(arrival.movement, arrival.type):
            due_s = arrival.time_s + motions[stream.id].approach_time_s
            for leader, headway_s in stream.headways_s.items():
                due_s = max(due_s, last_s[leader] + headway_s)
            for opens_s, closes_s in stream.windows_s:
                phase_s = (due_s - opens_s) % cycle_s
                is_open = phase_s <= closes_s - opens_s + _ROUNDING_S
                if (line_s := due_s if is_open else due_s + cycle_s - phase_s) < first_s:
                    first_s, chosen = line_s, stream.id
        last_s[chosen] = first_s
        yield index, first_s, motions[chosen]
