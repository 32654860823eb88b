"""Turn the separation rule into curves that the compiled passes look up, when first needed."""

import math
from collections.abc import Iterator

import numpy as np

from gcc_sumo.model.junction import Floats, Lane, Movement, conflict_points
from gcc_sumo.model.profile import Profile
from gcc_sumo.planning.conflicts.separation import Separation, separation
from gcc_sumo.planning.conflicts.sweep import SAMPLE_M, Touch
from gcc_sumo.planning.online.arrays import RULE, Array
from gcc_sumo.planning.online.bodies import Body, crosswalk_box, touches

Place = tuple[int, int]
"""The numbers of the rules if one of two goes first, and if the other does."""

_FOLLOWED_M = 6.0  # from this far before the line, and past the exit, one just follows another
_SHORT_OF_CROSSWALK_M = 0.5


class Places:
    """The rules of a whole network. A crosswalk is a claimant that is in use at position 0."""

    def __init__(self, profile: Profile) -> None:
        self._profile = profile
        self.rules: Array = np.zeros(256, RULE)
        self.curves: Floats = np.zeros(1 << 16)
        self._rule_count = self._curve_count = 0
        self._found: dict[tuple[Body, Body | Lane], list[Place]] = {}
        self._points: dict[tuple[int, int], list[dict[str, float]]] = {}

    def between(self, first: Body | Lane, second: Body) -> list[Place]:
        """Return each place where two can touch."""
        if (found := self._found.get((second, first))) is None:
            if isinstance(first, Lane):
                found = list(self._at_crosswalk(first, second))
            else:
                found = [
                    (self._rule(first, second, (a, b)), self._rule(second, first, (b, a)))
                    for a, b in first.touches(second)
                ]
                self._found[first, second] = [(theirs, mine) for mine, theirs in found]
            self._found[second, first] = found
        return found

    def _at_crosswalk(self, lane: Lane, body: Body) -> Iterator[Place]:
        on = (body.positions > -body.way.entry.length_m) & (body.positions < body.out_m)
        for at, _ in touches(body.positions[on], body.boxes[on], np.zeros(1), crosswalk_box(lane)):
            conditions = (SAMPLE_M, at.min() - _SHORT_OF_CROSSWALK_M), (at.max(), -SAMPLE_M)
            walked, driven = (
                self._add(Separation(*np.array([[a], [b], [0.0]])), a) for a, b in conditions
            )
            yield walked, driven

    def _rule(self, first: Body, second: Body, touch: Touch) -> int:
        one, two, length_m = first.way, second.way, first.size.length_m
        spacing_m, points = length_m + self._profile.least_gap_m, self._crossings(one, two)
        rule = separation(self._profile, first.motion, second.motion, touch, spacing_m, points)
        low_m, high_m = float(touch[0].min()), float(touch[0].max())
        shared = [
            max(start_m, low_m)
            for lane in one.lanes
            if lane.id in second.starts_m
            if low_m < (start_m := first.starts_m[lane.id]) + lane.length_m and start_m < high_m
        ]
        from_m = -_FOLLOWED_M if one.entry == two.entry and low_m < -2 * _FOLLOWED_M else -math.inf
        until_m = first.out_m + _FOLLOWED_M
        until_m = until_m if one.exit == two.exit and high_m > until_m else math.inf
        joined_m = shared[0] + length_m if shared else high_m
        return self._add(rule, joined_m, from_m, until_m, in_line=bool(shared))

    def _crossings(self, one: Movement, two: Movement) -> list[dict[str, float]]:
        if one.entry == two.entry:
            return []
        if (key := (id(one), id(two))) not in self._points:
            self._points[key] = self._points[key[::-1]] = conflict_points([one, two])
        return self._points[key]

    def _add(
        self,
        rule: Separation,
        joined_m: float,
        from_m: float = -math.inf,
        until_m: float = math.inf,
        *,
        in_line: bool = False,
    ) -> int:
        """Store a rule. Before `from_m` and after `until_m`, the limit moves with the first."""
        if self._rule_count == len(self.rules):
            self.rules = np.resize(self.rules, 2 * len(self.rules))
        own, headways_s = self.rules[self._rule_count], np.unique(rule.headways_s)
        own["joined_m"], own["in_line"], own["curves"] = joined_m, in_line, -1
        own["headways_s"] = 0
        for k, headway_s in enumerate(headways_s):
            kept = rule.where(rule.headways_s >= headway_s)
            own["curves"][k], own["headways_s"][k] = (
                self._curve(kept, from_m, until_m, not k),
                headway_s,
            )
        self._rule_count += 1
        return self._rule_count - 1

    def _curve(self, rule: Separation, from_m: float, until_m: float, is_strict: bool) -> int:
        """Store the least `behind_m` that still holds, at each sample of the first's position."""
        order = np.argsort(rule.ahead_m)
        ahead_m, behind_m = rule.ahead_m[order], rule.behind_m[order]
        start_m, end_m = max(ahead_m[0] - SAMPLE_M, from_m), min(ahead_m[-1], until_m)
        at = end_m - SAMPLE_M * np.arange(max(math.ceil((end_m - start_m) / SAMPLE_M), 1), -1, -1)
        # The invariant's values hold from the sample before, so that it is safe to interpolate.
        holding = ahead_m.searchsorted(at - (SAMPLE_M - 2e-6) * is_strict - 1e-6).clip(
            max=len(order) - 1
        )
        limits_m = np.minimum.accumulate(behind_m[::-1])[::-1][holding]
        if not is_strict:
            short_m = ahead_m[holding] - at
            limits_m = np.minimum.accumulate((limits_m - short_m * (short_m < SAMPLE_M))[::-1])[
                ::-1
            ]
        values = [at[0], len(at), from_m > -math.inf, ahead_m[-1] > until_m, *limits_m.tolist()]
        start, self._curve_count = self._curve_count, self._curve_count + len(values)
        if self._curve_count > len(self.curves):
            self.curves = np.resize(self.curves, 2 * self._curve_count)
        self.curves[start : self._curve_count] = values
        return start
