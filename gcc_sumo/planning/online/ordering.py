"""Suggest another order for the granted claims that can still stop, by the control's own rule."""

import dataclasses
import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from gcc_sumo.model.site import Site
from gcc_sumo.planning.online.bodies import Body
from gcc_sumo.planning.reservations.base import Reservations
from gcc_sumo.planning.reservations.batches import Batches
from gcc_sumo.planning.reservations.table import ReservationTable

_WORTH_TRYING_S = 0.7
_EFFORT = 6
_FAR_S = 1000.0


@dataclass(frozen=True)
class Request:
    """A body's time at the line, with the first and the last that it could have instead."""

    body: Body
    line_s: float
    earliest_s: float = math.nan
    latest_s: float = math.nan


class Ordering:
    """The rule sees vehicles at their crossing speed, so its order is only a suggestion."""

    def __init__(self, site: Site, rule: Reservations) -> None:
        self._rule, conflicts = rule, rule.conflicts
        empty = dataclasses.replace(site, arrivals=(), profile_changes=())
        self._rules = ReservationTable(empty, conflicts).arrays()
        self._lanes = {lane: k for k, lane in enumerate(conflicts.lanes)}
        self._stream = functools.cache(self._most_alike)

    def suggest(self, fixed: Sequence[Request], requests: Sequence[Request]) -> list[int] | None:
        """Return the requests' places in a better order, if any. They are sorted by their slots."""
        streams = [self._stream(request.body) for request in requests]
        if None in streams:
            return None
        kinds = np.array(streams, dtype=np.int64)
        if isinstance(self._rule, Batches):
            order = self._rule.by_flow(kinds[: self._rule.most_vehicles].tolist())
            order += range(len(order), len(kinds))
        else:
            order = self._searched(fixed, requests, kinds)
        return None if order == sorted(order) else order

    def _searched(
        self, fixed: Sequence[Request], requests: Sequence[Request], kinds: np.ndarray
    ) -> list[int]:
        from gcc_sumo.planning.reservations.order_search import best_slots_s

        known = sorted((x.line_s, k) for x in fixed if (k := self._stream(x.body)) is not None)
        booked = np.array([x for x, _ in known]), np.array([k for _, k in known], dtype=np.int64)
        lanes = np.array([self._lanes[x.body.way.entry.id] for x in requests])
        earliest_s, latest_s = np.array([(x.earliest_s, x.latest_s) for x in requests]).T
        for time_s, kind in known:
            headways_s = self._rules[2][kinds, kind]
            earliest_s = np.maximum(earliest_s, np.where(headways_s > 0, time_s + headways_s, 0))
        slots_s = np.array([x.line_s for x in requests]) + _FAR_S
        totals_s, order = [], np.arange(len(kinds))
        for effort in (1, _EFFORT * min(len(kinds), 30) ** 3):  # first the order as it stands
            own = (x[order] for x in (kinds, lanes, earliest_s, latest_s, slots_s))
            given: tuple[Any, ...] = (*self._rules, *booked, *own, order[:0], effort, 0)
            slots_s[order] = best_slots_s(*given)
            order = np.argsort(slots_s, kind="stable")
            totals_s.append(math.fsum(slots_s))
        return list(order.tolist()) if totals_s[0] - totals_s[1] > _WORTH_TRYING_S else []

    def _most_alike(self, body: Body) -> int | None:
        """Return the design's stream that is most like a body, or else one of the same lane."""
        way, length_m = body.way, body.size.length_m
        alike = [
            (motion.movement.id != way.id, abs(motion.size.length_m - length_m), k)
            for k in self._rule.conflicts.lanes.get(way.entry.id, ())
            for motion in [self._rule.conflicts.motions[k]]
        ]
        return min(alike)[2] if alike else None
