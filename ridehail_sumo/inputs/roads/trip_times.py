"""Estimate a market's travel times from driving times between stops."""

from collections.abc import Sequence

import numpy as np

from ridehail_sumo.model.tables import Floats, ratio
from sumo_kit.threads import one_thread

BOARDING_S = 15
ALIGHTING_S = 15
_IDLE_SHARE = 0.25


def mean_drive_s(drive_s: Floats, zone_stops: Sequence[Sequence[int]]) -> Floats:
    """Return the mean drive between two different stops, for each pair of zones."""
    member = np.zeros((len(zone_stops), len(drive_s)))
    for zone, stops in enumerate(zone_stops):
        member[zone, list(stops)] = 1
    with one_thread():
        means: Floats = (member @ drive_s @ member.T) / (member @ (drive_s > 0) @ member.T)
    return means


def overhead_s(
    drive_s: Floats, zone_stops: Sequence[Sequence[int]], fleet: int, demand: Floats | None
) -> Floats:
    """Return, as a column by origin, what the drive to the rider and the two stops add to a ride.

    A rider gets the nearest of the zone's idle taxis, whose number is taken as geometric with a
    quarter of the fleet idle. When there is none, the taxi comes from anywhere in the zone. As the
    fleet starts evenly spread, that is also the lot of a zone's demand beyond an even share.
    """
    idle = max(1.0, _IDLE_SHARE * fleet / len(zone_stops))
    requests = np.ones(len(zone_stops)) if demand is None else demand.sum(axis=1)
    unlucky = np.maximum(1 / (1 + idle), ratio(requests - requests.mean(), requests))
    overheads = []
    for stops, chance in zip(zone_stops, unlucky, strict=True):
        farther = np.linspace(1, 0, len(stops) + 1)
        none_nearer = chance * farther + (1 - chance) * farther / (idle - (idle - 1) * farther)
        by_distance = np.sort(drive_s[np.ix_(stops, stops)], axis=0).mean(axis=1)
        overheads.append([-np.diff(none_nearer) @ by_distance + BOARDING_S + ALIGHTING_S])
    return np.array(overheads)
