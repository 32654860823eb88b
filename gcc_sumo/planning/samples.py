"""Fresh arrivals like a site's own. Controls are tuned on these, never on those that judge them."""

import dataclasses
import math
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from gcc_sumo.model.arrivals import shifted_exponential
from gcc_sumo.model.junction import Floats
from gcc_sumo.model.site import Arrival, Site

_STRETCH_S = 60.0  # bunches shorter than this stay whole
_MOVED_S = 150.0  # a stretch moves about this far, so that a peak stays a peak
_Draw = tuple[Floats, list[tuple[str, str]]]


def scaled(site: Site, factor: float) -> Site:
    """Return a site with a multiple of its flows, and no arrivals."""
    flows = {key: factor * flow for key, flow in site.flows.items()}
    return dataclasses.replace(site, flows=flows, arrivals=())


def fresh_arrivals(site: Site, vehicles: int, number: int = 0) -> Site:
    """Return a site with the arrivals of `fresh_draw`."""
    times_s, keys = fresh_draw(site, vehicles, number)
    arrivals = tuple(
        Arrival(id=str(k), time_s=time_s, movement=movement, type=kind)
        for k, (time_s, (movement, kind)) in enumerate(zip(times_s.tolist(), keys, strict=True))
    )
    span_s = vehicles * 3600 / sum(site.flows.values())
    return dataclasses.replace(site, arrivals=arrivals, duration_s=span_s, profile_changes=())


def fresh_draw(site: Site, vehicles: int, number: int) -> _Draw:
    """Return the times and flows of about so many other arrivals, whatever the site's seed.

    A user's own arrivals come in bunches that their hourly flows hide. So each road's are cut into
    stretches, which are shuffled, and each lane's turns and types are dealt out anew. Of a long
    period, the busiest part is taken.
    """
    rng = np.random.default_rng([2**32, number])
    span_s = vehicles * 3600 / sum(site.flows.values())
    draws = list((_shuffled if site.is_recorded else _steady)(site, span_s, rng))
    times_s = np.concatenate([np.zeros(0), *(times for times, _ in draws)])
    keys = [key for _, own in draws for key in own]
    if not keys:
        return times_s, keys
    ranks = {key: k for k, key in enumerate(sorted(set(keys)))}
    order = np.lexsort((np.array([ranks[key] for key in keys]), times_s))
    ends = times_s[order].searchsorted(times_s[order] + span_s)
    first = int(np.argmax(ends - np.arange(len(ends))))
    order = order[first : ends[first]]
    return times_s[order] - times_s[order[0]], [keys[k] for k in order.tolist()]


def lane_keys(site: Site) -> dict[str, list[tuple[str, str]]]:
    """Return the movement and type of each flow, by approach lane."""
    lanes = defaultdict(list)
    for key in site.flows:
        lanes[site.movements[key[0]].entry.id].append(key)
    return lanes


def steady_arrivals(
    site: Site, keys: list[tuple[str, str]], count: int, rng: np.random.Generator
) -> _Draw:
    """Draw one lane's times and flows. Each flow has its exact share, so none is overlooked."""
    flows, lane = np.array([site.flows[key] for key in keys]), site.movements[keys[0][0]].entry
    length_m = np.average([site.types[kind].length_m for _, kind in keys], weights=flows)
    least_s = float(length_m / lane.speed_m_s + site.profile.following_headway_s)
    times = shifted_exponential(rng, flows.sum(), least_s, count)
    shares = (np.arange(count) + rng.uniform()) / count
    picks = rng.permutation((flows.cumsum() / flows.sum()).searchsorted(shares))
    return times, [keys[k] for k in picks]


def shuffled_times_s(
    times_s: Floats, period_s: float, rng: np.random.Generator, lap: int
) -> Floats:
    """Return some times in a later lap of their period, whose stretches have been shuffled."""
    count = math.ceil(period_s / _STRETCH_S)
    shift = rng.uniform(0, period_s / count)
    stretches, within = np.divmod((times_s + shift) % period_s, period_s / count)
    wanted = np.arange(count) + rng.normal(0, _MOVED_S / _STRETCH_S, count)
    places = wanted.argsort().argsort()[stretches.astype(int) % count]
    return np.asarray((lap + places / count) * period_s + within)


def _steady(site: Site, span_s: float, rng: np.random.Generator) -> Iterator[_Draw]:
    for keys in lane_keys(site).values():
        headway_s = 3600 / sum(site.flows[key] for key in keys)
        times, picked = steady_arrivals(site, keys, math.ceil(span_s / headway_s), rng)
        yield times * span_s / (times[-1] + headway_s), picked


def _shuffled(site: Site, span_s: float, rng: np.random.Generator) -> Iterator[_Draw]:
    roads, start_s = defaultdict(list), site.arrivals[0].time_s
    for arrival in site.arrivals:
        roads[site.movements[arrival.movement].entry.edge].append(arrival)
    period_s = max(site.duration_s, site.arrivals[-1].time_s - start_s + 1)
    for lap in range(math.ceil(span_s / period_s)):
        for arrivals in roads.values():
            times = np.array([arrival.time_s for arrival in arrivals]) - start_s
            times = shuffled_times_s(times, period_s, rng, lap)
            lanes = np.array([site.movements[arrival.movement].entry.id for arrival in arrivals])
            dealt = np.arange(len(arrivals))
            for lane in np.unique(lanes):
                dealt[lanes == lane] = rng.permutation(dealt[lanes == lane])
            keys = [(arrivals[k].movement, arrivals[k].type) for k in dealt]
            yield times, keys
