"""Zones: the places where vehicles of two lanes can touch, as forbidden entry times."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from gcc_sumo.model.junction import conflict_points
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site
from gcc_sumo.planning.following import Touch, clear_of_s, exit_headway_s, rounded_up

Span = tuple[float, float]

_APART_M = 1.0  # contacts further apart than this along a path are separate places


@dataclass(frozen=True, kw_only=True)
class Zone:
    """Stream `b` must not enter between `low_s` and `high_s` after stream `a`."""

    a: int
    b: int
    low_s: float
    high_s: float
    span_a_m: Span
    """The positions of a's tip at which the two can touch."""
    span_b_m: Span


def find_zones(
    site: Site,
    motions: Sequence[Motion],
    spacings_m: Sequence[float],
    contacts: dict[tuple[int, int], Touch],
) -> tuple[Zone, ...]:
    """Return the zones of all streams from different lanes. Two paths may meet more than once."""
    profile, points = site.profile, conflict_points(site.movements.values())

    def after_s(a: int, b: int, touch: Touch) -> float:
        """Return how much later b must enter to pass behind a."""
        first, second = motions[a], motions[b]
        one, other = first.movement.id, second.movement.id
        crossings = (
            first.time_at(point[one] + first.size.length_m) - second.time_at(point[other])
            for point in points
            if one in point and other in point and touch[0].min() <= point[one] <= touch[0].max()
        )
        merges = touch[0].max() > first.movement.length_m
        return rounded_up(
            max(
                clear_of_s(first, second, touch) + profile.following_headway_s,
                max(map(float, crossings), default=-math.inf) + profile.crossing_headway_s,
                exit_headway_s(profile, first, second, spacings_m[a]) if merges else -math.inf,
            )
        )

    return tuple(
        Zone(
            a=a,
            b=b,
            low_s=-after_s(b, a, (at_b, at_a)),
            high_s=after_s(a, b, (at_a, at_b)),
            span_a_m=(float(at_a.min()), float(at_a.max())),
            span_b_m=(float(at_b.min()), float(at_b.max())),
        )
        for a, b in sorted(contacts)
        if a < b and motions[a].movement.entry.id != motions[b].movement.entry.id
        for at_a, at_b in places_of(contacts[a, b])
    )


def places_of(touch: Touch) -> Iterator[Touch]:
    """Split two vehicles' contacts into the separate places where they meet."""
    order = np.argsort(touch[0])
    for rows in np.split(order, np.flatnonzero(np.diff(touch[0][order]) > _APART_M) + 1):
        yield touch[0][rows], touch[1][rows]
