"""Suggest another order for the granted claims that can still wait, by the control's own rule."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.online import booking
from gcc_sumo.planning.online.bodies import Body
from gcc_sumo.planning.online.table import Claim, Claims
from gcc_sumo.planning.reservations.base import Reservations
from gcc_sumo.planning.reservations.batches import Batches
from gcc_sumo.planning.reservations.order_search import best_slots_s

_WORTH_TRYING_S = 0.7
_EFFORT = 3
_FAR_S = 1000.0


@dataclass(frozen=True)
class Request:
    """A claim's time at the line, with the first and the last that it could have instead."""

    claim: Claim
    line_s: float
    earliest_s: float = math.nan
    latest_s: float = math.nan


class Ordering:
    """The search sees each body at its speed limits, so its order is only a suggestion."""

    def __init__(self, claims: Claims, rule: Reservations) -> None:
        self._claims, self._rule = claims, rule
        self._kinds: dict[Body, int] = {}
        self._courses: list[Floats] = []
        self._lanes: dict[str, int] = {}
        self._forbidden, self._headways_s = np.zeros((0, 0, 1, 2)), np.zeros((0, 0))

    def suggest(self, fixed: Sequence[Request], requests: Sequence[Request]) -> list[int] | None:
        """Return the requests' places in a better order, if any. They are sorted by their times."""
        if isinstance(self._rule, Batches):
            ways = [x.claim.body.way for x in requests[: self._rule.most_vehicles]]
            order = self._rule.by_flow(ways) + list(range(len(ways), len(requests)))
        else:
            order = self._searched(sorted(fixed, key=lambda x: x.line_s), requests)
        return None if order == sorted(order) else order

    def _searched(self, fixed: Sequence[Request], requests: Sequence[Request]) -> list[int]:
        booked, kinds = (np.array([*map(self._kind, x)], np.int64) for x in (fixed, requests))
        booked_s = np.array([x.line_s for x in fixed])
        lanes = np.array([self._lanes[x.claim.body.way.entry.id] for x in requests])
        earliest_s, latest_s = np.array([(x.earliest_s, x.latest_s) for x in requests]).T
        headways_s = self._headways_s[np.ix_(kinds, booked)]
        behind_s = np.where(headways_s > 0, booked_s + headways_s, 0).max(axis=1, initial=0)
        earliest_s = np.maximum(earliest_s, behind_s)
        slots_s = np.array([x.line_s for x in requests]) + _FAR_S
        rules = (self._forbidden, self._reach, self._headways_s, booked_s, booked)
        totals_s, order = [], np.arange(len(kinds))
        for effort in (1, _EFFORT * min(len(kinds), 20) ** 3):  # first the order as it stands
            own = (x[order] for x in (kinds, lanes, earliest_s, latest_s, slots_s))
            given: tuple[Any, ...] = (*rules, *own, order[:0], effort, 0)
            slots_s[order] = best_slots_s(*given)
            order = np.argsort(slots_s, kind="stable")
            totals_s.append(math.fsum(slots_s))
        return list(order.tolist()) if totals_s[0] - totals_s[1] > _WORTH_TRYING_S else []

    def _kind(self, request: Request) -> int:
        """Return the number of a claim's body, and work out the times that a new one forbids."""
        claims, body = self._claims, request.claim.body
        if (new := self._kinds.get(body)) is not None:
            return new
        new = self._kinds[body] = len(self._kinds)
        scratch, steps = claims.rows[[request.claim.row]], claims.tracks.shape[2]
        self._courses.append(booking.free_course(scratch, steps, claims.step_s, claims.old_share))
        self._lanes.setdefault(body.way.entry.id, len(self._lanes))
        places = {k: claims.places.between(other, body) for other, k in self._kinds.items()}
        more = max(0, max(map(len, places.values())) - self._forbidden.shape[2])
        self._forbidden = np.pad(self._forbidden, ((0, 1), (0, 1), (0, more), (0, 0)))
        self._headways_s = np.pad(self._headways_s, (0, 1))
        for other, k in self._kinds.items():
            for n, rules in enumerate(places[k]):
                after_s, before_s = self._lag_s(k, new, rules[0]), self._lag_s(new, k, rules[1])
                self._forbidden[new, k, n] = -before_s, after_s
                self._forbidden[k, new, n] = -after_s, before_s
                if other.way.entry is body.way.entry and not n:
                    self._headways_s[new, k], self._headways_s[k, new] = after_s, before_s
        ends = self._forbidden.reshape(new + 1, -1)
        self._reach = np.column_stack([ends.min(axis=1), ends.max(axis=1)])
        return new

    def _lag_s(self, first: int, second: int, rule: int) -> float:
        places, courses = self._claims.places, (self._courses[first], self._courses[second])
        lag_s = booking.entry_lag_s(
            *courses, places.rules, rule, places.curves, self._claims.step_s
        )
        return float(np.clip(lag_s, -_FAR_S, _FAR_S))
