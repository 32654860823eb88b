"""Put what was seen at a junction in place on its cut-out, where any run is measured."""

import dataclasses
from collections import Counter

from gcc_sumo.engines.common.audit.passage import Passage
from gcc_sumo.engines.in_place.observer import Observer
from gcc_sumo.engines.outcome import Outcome
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.site import Arrival, Site


def cut_out_outcome(
    zone: ControlZone, observer: Observer, duration_s: float
) -> tuple[Site, Outcome, list[Passage]]:
    """Return the site with the motor vehicles that came, their times, and their passages.

    A vehicle arrives when it would have been at the start of the cut-out's approach, had it lost
    no time in the zone. From where it was last seen, it leaves as a lone vehicle would.
    """
    site = zone.site
    crossed = [
        (passage, passage.movement.id, passage.crossed_s)
        for passage in observer.tracker.passages
        if passage.crossed_s is not None and passage.movement and passage.is_motor
        if passage.movement.id in site.junction.movements
    ]
    counts = Counter((key, passage.kind.id) for passage, key, _ in crossed)
    site = dataclasses.replace(
        site,
        types={**{passage.kind.id: passage.kind for passage, *_ in crossed}, **site.types},
        flows={key: counts[key] * 3600 / duration_s for key in sorted(counts)} or site.flows,
        duration_s=duration_s,
    )
    lone = {key: site.lone_motion(*key) for key in counts}
    numbers = {passage.number: k for k, (passage, *_) in enumerate(crossed)}
    arrivals, outcome = [], Outcome(tracks=observer.auditor.recorder.tracks(numbers))
    for k, (passage, key, crossed_s) in enumerate(crossed):
        motion, (last_s, last_m, _) = lone[key, passage.kind.id], passage.last
        assert passage.movement
        last_m *= (motion.movement.length_m + passage.kind.length_m) / passage.clear_m  # a detour
        unhindered_s = _time_at_limits_s(motion.movement, last_m, motion.size.top_speed_m_s)
        outcome.inserted_s[k] = time_s = last_s - observer.lost_s[passage] - unhindered_s
        outcome.crossed_s[k] = crossed_s
        outcome.finished_s[k] = last_s + motion.exit_time_s - float(motion.time_at(last_m))
        if passage.promise:
            outcome.slot_s[k] = passage.promise.line_s
        arrivals.append(Arrival(id=passage.name, time_s=time_s, movement=key, type=passage.kind.id))
    site = dataclasses.replace(site, arrivals=tuple(arrivals))
    return site, outcome, [passage for passage, *_ in crossed]


def _time_at_limits_s(movement: Movement, position_m: float, top_m_s: float) -> float:
    """Return the time to a position at each lane's limit, against which SUMO counts time loss."""
    time_s, left_m = 0.0, movement.entry.length_m + position_m
    for lane in movement.lanes:
        time_s += min(max(left_m, 0.0), lane.length_m) / min(lane.speed_m_s, top_m_s)
        left_m -= lane.length_m
    return time_s
