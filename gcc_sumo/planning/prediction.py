"""What a timetable will carry and cost, by queueing sample traffic through the slot rule.

No formula serves here: on a shared lane, a vehicle that waits for its window holds up the rest.
"""

from collections import defaultdict

import numpy as np

from gcc_sumo.model.arrivals import shifted_exponential
from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Stream, Timetable
from gcc_sumo.planning.slots import SlotBook, timetable_slots

_SAMPLE_VEHICLES = 1500  # on each lane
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
    """Return the mean wait for a slot and in holds. It has a meaning only if the demand is carried.

    Recorded arrivals come in bunches that their hourly flows hide, so they are their own sample.
    """
    if site.is_recorded:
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
    lanes = defaultdict(list)
    for (movement, kind), flow in site.flows.items():
        variants = timetable.streams_for(movement, kind)
        lanes[site.movements[movement].entry].append((variants, flow, site.types[kind].length_m))
    samples = {}
    for number, (lane, members) in enumerate(lanes.items()):
        streams, flows, lengths = zip(*members, strict=True)
        rng, total = np.random.default_rng(number), sum(flows)
        least = (
            np.average(lengths, weights=flows) / lane.speed_m_s + site.profile.following_headway_s
        )
        times = shifted_exponential(rng, total, least, _SAMPLE_VEHICLES)
        kinds = rng.choice(len(streams), _SAMPLE_VEHICLES, p=np.divide(flows, total))
        samples[lane.id] = (total, [streams[k] for k in kinds], times.tolist())
    return samples
