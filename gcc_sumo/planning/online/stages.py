"""Whose turn it is, among the calls for protected windows that cannot all be met at once."""

import itertools
import math
from collections.abc import Collection, Mapping, Sequence

import networkx as nx

Claim = frozenset[int]
"""The groups whose windows must stay shut for an automated vehicle to get its slot."""
Call = int | Claim
"""A signal group that wants green, or a claim."""

_SHORTEST_S, _PER_PERSON_S, _LONGEST_S = 10.0, 1.5, 80.0
_REST_S = 15.0  # after a turn that did not serve them, people get their wait back this much later
_CLEARING_S = 30.0  # a stage's time starts when its first window opens, or after this long
_JOINING_S = 15.0  # with less left, nobody joins a stage ahead of an older rival
_GOES_FIRST_S, _CUTS_SHORT_S = 110.0, 160.0


class Stages:
    """A stage is a set of calls that do not clash, chosen for the people in it and their waits.

    It ends as a whole, so that under load the junction is cleared once for each stage. Every
    stage has a time limit, even if its windows never open: whoever stands in their way may be
    waiting for another.
    """

    def __init__(self, foes: Sequence[set[int]]) -> None:
        self._foes = foes
        self._since_s: dict[Call, float] = {}
        self._turn_s: dict[Call, float] = {}
        self._lead: Call | None = None
        self._started_s, self._crowd = 0.0, 0
        self.members: set[Call] = set()

    def update(
        self,
        now_s: float,
        calls: Mapping[Call, int],
        waited_s: Mapping[Call, float],
        green: Collection[int],
    ) -> None:
        """Take the people behind each call, any wait before it was made, and the green groups."""
        self._turn_s |= dict.fromkeys(green, now_s)
        self._since_s = {call: self._since_s.get(call, now_s) for call in calls}
        for call, since_s in self._since_s.items():
            if call in green:
                self._since_s[call] = now_s
            elif now_s > self._turn_s.get(call, -math.inf) + _REST_S:
                self._since_s[call] = min(since_s, now_s - waited_s.get(call, 0.0))
        self.members &= calls.keys()
        self._crowd = max(self._crowd, sum(calls[call] for call in self.members))
        if self._lead is not None and (self._lead in green or self._lead not in calls):
            self._lead, self._started_s = None, min(now_s, self._started_s)
        if not (waiting := sorted(calls.keys() - self.members, key=self._rank)):
            return
        length_s = min(_SHORTEST_S + _PER_PERSON_S * self._crowd, _LONGEST_S)
        if now_s > self._since_s[waiting[0]] + _CUTS_SHORT_S:
            length_s = _SHORTEST_S
        if not self.members or (left_s := self._started_s + length_s - now_s) <= 0:
            self._begin(now_s, calls, waiting)
            return
        for k, call in enumerate(waiting):
            rivals = [*self.members, *(() if left_s > _JOINING_S else waiting[:k])]
            if not any(self._clash(call, other) for other in rivals):
                self.members.add(call)

    def _begin(self, now_s: float, calls: Mapping[Call, int], waiting: Sequence[Call]) -> None:
        """Choose the next stage. It serves somebody new, and the oldest call if that is overdue."""
        if self._lead is not None:  # it never opened, and goes to the back of the queue
            self._since_s[self._lead] = self._turn_s[self._lead] = now_s
        lead = waiting[0]
        if now_s < self._since_s[lead] + _GOES_FIRST_S:
            best = self._heaviest(now_s, calls)
            lead = next((call for call in waiting if call in best), lead)
        beside = {c: n for c, n in calls.items() if c != lead and not self._clash(c, lead)}
        self.members = {lead, *self._heaviest(now_s, beside)}
        self._lead, self._started_s, self._crowd = lead, now_s + _CLEARING_S, 0

    def _heaviest(self, now_s: float, calls: Mapping[Call, int]) -> set[Call]:
        """Return the calls of most weight that can be met together. Long waits count squared."""
        ranked, graph = sorted(calls, key=self._rank), nx.Graph()
        for k, call in enumerate(ranked):
            waited_s = now_s - self._since_s[call]
            graph.add_node(k, weight=round(calls[call] * (30 + waited_s) + waited_s**2 / 20))
        pairs = itertools.combinations(range(len(ranked)), 2)
        graph.add_edges_from((j, k) for j, k in pairs if not self._clash(ranked[j], ranked[k]))
        return {ranked[k] for k in nx.max_weight_clique(graph)[0]}

    def _rank(self, call: Call) -> tuple[float, list[int]]:
        return self._since_s[call], [call] if isinstance(call, int) else [-1, *sorted(call)]

    def _clash(self, one: Call, other: Call) -> bool:
        if isinstance(one, int):
            return other in self._foes[one] if isinstance(other, int) else one in other
        return other in one
