"""Zones: the places where vehicles of two lanes can touch, as forbidden entry times."""

from collections.abc import Sequence
from dataclasses import dataclass

from gcc_sumo.model.junction import conflict_points
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.separation import entry_lag_s, places_of
from gcc_sumo.planning.conflicts.sweep import Touch

Span = tuple[float, float]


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
        return entry_lag_s(profile, motions[a], motions[b], touch, spacings_m[a], points)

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
