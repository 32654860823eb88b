"""Estimate a market's travel times from driving times between stops."""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from ridehail_sumo.model.tables import Floats, ratio

BOARDING_S = 15
ALIGHTING_S = 15
_IDLE_SHARE = 0.25
_WITHOUT_CHOICE = 0.6  # of a zone's riders beyond an even share


def mean_drive_s(drive_s: Floats, zone_stops: Sequence[Sequence[int]]) -> Floats:
    """Return the mean drive between two different stops, for each pair of zones."""
    zones = np.repeat(np.arange(len(zone_stops)), [len(stops) for stops in zone_stops])
    ends = zones.astype(np.int32), np.concatenate(zone_stops).astype(np.int32)
    member = sparse.csr_array((np.ones(len(zones)), ends), shape=(len(zone_stops), len(drive_s)))
    sizes = member.sum(axis=1)
    pairs = np.outer(sizes, sizes) - (member @ member.T).toarray()
    means: Floats = (member @ (member @ drive_s).T).T / pairs
    return means


def overhead_s(
    drive_s: Floats, zone_stops: Sequence[Sequence[int]], fleet: int, demand: Floats | None
) -> Floats:
    """Return, as a column by origin, what the drive to the rider and the two stops add to a ride.

    A rider gets the nearest of the zone's idle taxis, or a taxi the nearest of the riders who wait.
    The number to choose from is taken as geometric, with a quarter of the fleet idle. As the
    fleet starts evenly spread, a zone with more than its share of the demand often has no choice.
    """
    idle = max(1.0, _IDLE_SHARE * fleet / len(zone_stops))
    requests = np.ones(len(zone_stops)) if demand is None else demand.sum(axis=1)
    beyond = ratio(requests - requests.mean(), requests)
    unlucky = np.maximum(1 / (1 + idle), _WITHOUT_CHOICE * beyond)
    overheads = []
    for stops, chance in zip(zone_stops, unlucky, strict=True):
        farther = np.linspace(1, 0, len(stops) + 1)
        none_nearer = chance * farther + (1 - chance) * farther / (idle - (idle - 1) * farther)
        by_distance = np.sort(drive_s[np.ix_(stops, stops)], axis=0).mean(axis=1)
        overheads.append([-np.diff(none_nearer) @ by_distance + BOARDING_S + ALIGHTING_S])
    return np.array(overheads)
