"""Whose turn it is, among the calls for protected windows that cannot all be met at once."""

import itertools
import math
from collections.abc import Collection, Mapping, Sequence

import networkx as nx

from gcc_sumo.planning.online.calls import CHANGE_S, Call, best_change_s

_SHORTEST_S, _PER_PERSON_S, _LONGEST_S = 15.0, 1.5, 80.0
_REST_S = 15.0  # after a turn that did not serve them, people get their wait back this much later
_CLEARING_S = 30.0  # a stage's time starts when its first window opens, or after this long
_GOES_FIRST_S, _CUTS_SHORT_S = 110.0, 160.0


class Stages:
    """A stage is a set of signal groups that do not clash.

    A group takes over from those in its way when that costs everybody least. Under load there is
    no such moment, and the stage ends as a whole at a time limit, so that the junction is cleared
    once for each stage. It does so even if its windows never open: whoever stands in their way may
    be waiting for another.
    """

    def __init__(self, foes: Sequence[set[int]]) -> None:
        self._foes = foes
        self._since_s: dict[int, float] = {}
        self._turn_s: dict[int, float] = {}
        self._lead: int | None = None
        self._started_s, self._crowd = 0.0, 0
        self.members: set[int] = set()
        self.expected_s: dict[int, float] = {}
        """The soonest that each waiting group is expected to have green."""

    def update(self, now_s: float, calls: Mapping[int, Call], green: Collection[int]) -> None:
        """Take the groups that are called for, and those that are green.

        A call with no users takes a green if it is free, and ends no other.
        """
        self._note_waits(now_s, calls, green)
        self.members &= calls.keys()
        if self._lead is not None and (self._lead in green or self._lead not in calls):
            self._lead, self._started_s = None, min(now_s, self._started_s)
        self.expected_s, ranked = {}, sorted(calls.keys() - self.members, key=self._rank)
        if not self.members and (waiting := [k for k in ranked if calls[k].users]):
            self._begin(now_s, calls, waiting)
            return
        for group in ranked:
            self.members |= set() if self._foes[group] & self.members else {group}
        self._crowd = max(self._crowd, sum(len(calls[group].users) for group in self.members))
        if not (waiting := [k for k in ranked if k not in self.members and calls[k].users]):
            self._crowd = 0
            return
        since_s = self._since_s[waiting[0]]
        length_s = min(_SHORTEST_S + _PER_PERSON_S * self._crowd, _LONGEST_S)
        length_s = _SHORTEST_S if now_s > since_s + _CUTS_SHORT_S else length_s
        if (end_s := max(self._started_s, since_s) + length_s) <= now_s:
            self._begin(now_s, calls, waiting)
        else:
            self._change(now_s, calls, waiting, end_s)

    def _note_waits(self, now_s: float, calls: Mapping[int, Call], green: Collection[int]) -> None:
        self._turn_s |= dict.fromkeys(green, now_s)
        self._since_s = {group: self._since_s.get(group, now_s) for group in calls}
        for group, since_s in self._since_s.items():
            if group in green or not calls[group].users:
                self._since_s[group] = now_s
            elif now_s > self._turn_s.get(group, -math.inf) + _REST_S:
                self._since_s[group] = min(since_s, now_s - calls[group].waited_s)

    def _change(
        self, now_s: float, calls: Mapping[int, Call], waiting: Sequence[int], end_s: float
    ) -> None:
        """Let a waiting group take over, with those that can go beside it, if now is the moment."""
        is_overdue = now_s > self._since_s[waiting[0]] + _GOES_FIRST_S
        heaviest = sorted(waiting, key=lambda group: -self._weight(now_s, group, calls[group]))
        for lead in heaviest:
            ending = self._foes[lead] & self.members
            staying, starting = self.members - ending, {lead}
            for group in heaviest:
                starting |= set() if self._foes[group] & (staying | starting) else {group}
            in_s = best_change_s(*([calls[k] for k in sorted(x)] for x in (ending, starting)))
            may_go = self._lead not in ending and (not is_overdue or waiting[0] in starting)
            if in_s <= 0 and may_go:
                self.members, self.expected_s = staying | starting, {}
                self._lead, self._started_s, self._crowd = lead, now_s + _CLEARING_S, 0
                return
            self.expected_s[lead] = min(now_s + in_s, end_s) + CHANGE_S

    def _begin(self, now_s: float, calls: Mapping[int, Call], waiting: Sequence[int]) -> None:
        """Choose the next stage. It serves somebody new, and the oldest call if that is overdue."""
        if self._lead is not None:  # it never opened, and goes to the back of the queue
            self._since_s[self._lead] = self._turn_s[self._lead] = now_s
        lead = waiting[0]
        if now_s < self._since_s[lead] + _GOES_FIRST_S:
            best = self._heaviest(now_s, calls)
            lead = next((group for group in waiting if group in best), lead)
        beside = {k: call for k, call in calls.items() if k != lead and k not in self._foes[lead]}
        self.members = {lead, *self._heaviest(now_s, beside)}
        self._lead, self._started_s, self._crowd = lead, now_s + _CLEARING_S, 0

    def _heaviest(self, now_s: float, calls: Mapping[int, Call]) -> set[int]:
        """Return the calls of most weight that can be met together."""
        ranked, graph = sorted(calls, key=self._rank), nx.Graph()
        graph.add_nodes_from((k, {"weight": self._weight(now_s, k, calls[k])}) for k in ranked)
        pairs = itertools.combinations(ranked, 2)
        graph.add_edges_from((j, k) for j, k in pairs if k not in self._foes[j])
        return set(nx.max_weight_clique(graph)[0])

    def _weight(self, now_s: float, group: int, call: Call) -> int:
        """Count people and their wait. Long waits count squared."""
        waited_s = now_s - self._since_s[group]
        return round(len(call.users) * (30 + waited_s) + waited_s**2 / 20)

    def _rank(self, group: int) -> tuple[float, int]:
        return self._since_s[group], group
