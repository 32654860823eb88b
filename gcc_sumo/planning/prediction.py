"""What a timetable will carry and cost, by queueing sample traffic through the slot rule.

No formula serves here: on a shared lane, a vehicle that waits for its window holds up the rest.
"""

import numpy as np

from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Stream, Timetable
from gcc_sumo.planning.samples import fresh_arrivals, lane_keys, steady_arrivals
from gcc_sumo.planning.slots import SlotBook, timetable_slots

_SAMPLE_VEHICLES = 1500  # on each lane
_UNSEEN_SAMPLE = 99  # no search is ranked on this one
_Lane = tuple[float, list[list[Stream]], list[float]]


def reserve_capacity(site: Site, timetable: Timetable) -> float:
    """Return the greatest multiple of the demand that every lane can carry (alpha)."""
    return min(lane_reserves(site, timetable).values())


def lane_reserves(site: Site, timetable: Timetable) -> dict[str, float]:
    """Return the multiple of its demand that each approach lane can carry."""
    reserves = {}
    for lane, (flow, queue, _) in _samples(site, timetable).items():
        book = SlotBook(timetable.cycle_s)
        slots = np.array([book.take(variants, 0.0)[0] for variants in queue])
        # Counted over whole cycles, which is exact for a lane with one stream.
        span = (slots[-1] - slots[0]) // timetable.cycle_s * timetable.cycle_s
        span = span or slots[-1] - slots[0]
        reserves[lane] = float(np.sum(slots < slots[0] + span - 1e-6) * 3600 / span / flow)
    return reserves


def mean_wait_s(site: Site, timetable: Timetable) -> float:
    """Return the mean wait for a slot and in holds, which has a meaning if demand is carried."""
    if site.is_recorded:
        site = fresh_arrivals(site, 4 * _SAMPLE_VEHICLES, _UNSEEN_SAMPLE)
        slots = timetable_slots(site, timetable)
        taken = [s.time_s + s.stream.held_s - s.motion.approach_time_s for s in slots]
        return float(np.mean(taken) - np.mean([arrival.time_s for arrival in site.arrivals]))
    flows, waits = [], []
    for flow, queue, times in _samples(site, timetable).values():
        book = SlotBook(timetable.cycle_s)
        flows.append(flow)
        taken = [slot + stream.held_s for slot, stream in map(book.take, queue, times)]
        waits.append(np.mean(taken) - np.mean(times))
    return float(np.average(waits, weights=flows))


def _samples(site: Site, timetable: Timetable) -> dict[str, _Lane]:
    """Return each lane's flow, vehicles and arrival times: the same for every timetable."""
    samples = {}
    for number, (lane, keys) in enumerate(lane_keys(site).items()):
        rng = np.random.default_rng(number)
        times, picked = steady_arrivals(site, keys, _SAMPLE_VEHICLES, rng)
        queue = [timetable.streams_for(*key) for key in picked]
        samples[lane] = (sum(site.flows[key] for key in keys), queue, times.tolist())
    return samples
