"""Choose a signal's phases from the people who are seen to approach it."""

import math
from collections import defaultdict
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field

from gcc_sumo.model.signal_limits import Greens, SignalPhase
from gcc_sumo.planning.signals.lights import Lights
from gcc_sumo.planning.signals.phases import unserved

LONGEST_WAIT_S = 120.0
_NOTICE_S = 5.0
"""A driver who sees green this long before the line need not brake."""
_GAP_S, _HEADWAY_S = 3.0, 2.0
_ROUNDING_S = 3.0
"""What a green, a yellow and a clearance may together gain by ending on a step of a second."""


@dataclass(frozen=True)
class Call:
    """Those who want one head's green."""

    arrivals_s: Sequence[float]
    """The time until each could be at the line."""
    waited_s: float = 0.0
    """The longest that any of them has stood."""


@dataclass(eq=False)
class _Group:
    """The heads of one road, or of one crossing, that have green in the same phases."""

    heads: list[int]
    phases: frozenset[int]
    protected: frozenset[int]
    """The phases in which none of them gives way."""
    is_crossing: bool
    green_s: float
    change_s: float
    opened_s: float = -math.inf

    @property
    def turn_s(self) -> float:
        return self.green_s + self.change_s + _ROUNDING_S


_Request = tuple[_Group, bool]
"""A group, and whether only a protected green will do."""


@dataclass
class _Turn:
    """Groups that will have green together, in any of some phases."""

    phases: frozenset[int]
    length_s: float
    deadline_s: float = math.inf
    """How soon it must start."""
    groups: list[_Group] = field(default_factory=list)


class Actuator:
    """Serves the oldest call first, with every other that some phase can serve beside it.

    A green lasts until its traffic has a gap, it has had its share of the longest wait, or
    somebody would otherwise wait longer than that. With no calls the lights rest in red.
    """

    def __init__(self, lights: Lights, phases: Sequence[SignalPhase]) -> None:
        """Take the phases, and give a head that is in none of them one of its own."""
        self._lights, heads = lights, lights.heads
        self._phases = [x.greens for x in (*phases, *unserved(phases, heads))]
        alike = defaultdict(list)
        for k, head in heads.items():
            alike[head.roads, frozenset(n for n, x in enumerate(self._phases) if k in x)].append(k)
        self._groups = [
            _Group(
                own,
                served,
                frozenset(n for n in served if all(self._phases[n][k] == "G" for k in own)),
                heads[own[0]].is_crossing,
                max(heads[k].limits.green_s for k in own),
                max(heads[k].limits.change_s for k in own),
            )
            for (_, served), own in alike.items()
        ]
        self._change_s = max((x.change_s for x in self._groups if not x.is_crossing), default=0.0)
        self._requests: dict[_Request, float] = {}
        """When each was made, oldest first."""
        self._chosen: list[_Group] = []
        self.phase: Greens = {}
        """The greens that are showing or decided."""

    def show(
        self, now_s: float, calls: Mapping[int, Call], may_open: Callable[[int], bool]
    ) -> None:
        """Decide on the greens, and move the lights towards them."""
        called = {
            group: own
            for group in self._groups
            if (own := [calls[k] for k in group.heads if k in calls and calls[k].arrivals_s])
        }
        self._note_requests(now_s, called)
        held = [x for x in self._groups if self._is_held(now_s, x, called)]
        busy = [x for x in called if x not in held and self._is_busy(x, called[x])]
        turns = self._plan(now_s, held + busy)
        if spent := [x for x in busy if self._is_spent(now_s, x, turns, called)]:
            turns = self._plan(now_s, held + [x for x in busy if x not in spent])
        self._choose(now_s, turns[0], called)
        self._lights.show(now_s, self.phase, may_open)

    def _is_green(self, group: _Group, letters: str = "Gg") -> bool:
        return all(self._lights.letters[k] in letters for k in group.heads)

    def _note_requests(self, now_s: float, called: Mapping[_Group, list[Call]]) -> None:
        notice_s = _NOTICE_S + self._change_s * bool(self.phase)
        for group in self._groups:
            calls, is_green = called.get(group, ()), self._is_green(group)
            if is_green:
                group.opened_s = max(self._lights.since_s[k] for k in group.heads)
            if is_green or not calls:
                self._requests.pop((group, False), None)
            elif _first_s(calls) <= notice_s:
                self._requests.setdefault((group, False), now_s)
            if not any(x.waited_s for x in calls) or self._is_green(group, "G"):
                self._requests.pop((group, True), None)
            elif is_green and group.protected and now_s > group.opened_s + group.green_s:
                self._requests.setdefault((group, True), now_s)

    def _is_held(self, now_s: float, group: _Group, called: Collection[_Group]) -> bool:
        """Tell whether a group's green is on its way, or too young for any foe's to be."""
        if group in self._chosen and group in called and (group, False) in self._requests:
            return True
        if group.is_crossing:
            return self._cleared_s(now_s, group) > self._change_s
        return any(self._lights.held_s(now_s, k) for k in group.heads)

    def _is_busy(self, group: _Group, calls: Sequence[Call]) -> bool:
        return not group.is_crossing and self._is_green(group) and _first_s(calls) <= _GAP_S

    def _cleared_s(self, now_s: float, group: _Group) -> float:
        return max(self._lights.cleared_s(now_s, k) for k in group.heads)

    def _plan(self, now_s: float, staying: list[_Group]) -> list[_Turn]:
        """Put each request, oldest first, in the first turn that it can join. The first is now."""
        clear_s = max((self._cleared_s(now_s, x) for x in self._groups), default=0) + _ROUNDING_S
        turns = [_Turn(frozenset(range(len(self._phases))), clear_s)]
        ending = [self._lights.ending(now_s, phase) for phase in self._phases] if staying else []
        for group in staying:
            kept = {n for n in group.phases if ending[n].keys().isdisjoint(group.heads)}
            if phases := turns[0].phases & kept or turns[0].phases & group.phases:
                turns[0].phases = phases
                turns[0].groups.append(group)
        passed_s = math.inf  # since when somebody has waited who cannot go now
        for (group, protected), since_s in self._requests.items():
            phases = group.protected if protected else group.phases
            for turn in turns:
                length_s = max(turn.length_s, group.turn_s)
                if not (shared := turn.phases & phases):
                    continue
                if turn is turns[0]:
                    opens_s = min(self._opens_s(now_s, group, n) for n in shared)
                    length_s = max(turn.length_s, opens_s + group.turn_s)
                    is_chosen = group in staying and not protected
                    if not is_chosen and not protected and group.opened_s > passed_s:
                        continue
                    if is_chosen:
                        break
                if length_s - turn.length_s <= max(_slack_s(turns, turns.index(turn) + 1), 0):
                    break
            else:
                turns.append(turn := _Turn(shared := phases, length_s := group.turn_s))
            turn.phases, turn.length_s = shared, length_s
            turn.groups.append(group)
            if turn is not turns[0]:
                turn.deadline_s = min(turn.deadline_s, since_s + LONGEST_WAIT_S - now_s)
                passed_s = min(passed_s, since_s)
        return turns

    def _opens_s(self, now_s: float, group: _Group, phase: int) -> float:
        greens = {k: x for k, x in self._phases[phase].items() if self._lights.is_green(k)}
        own = {k: self._phases[phase][k] for k in group.heads}
        opening = self._lights.opening(now_s, greens | own)
        return max(opening.get(k, 0.0) for k in own)

    def _is_spent(
        self, now_s: float, group: _Group, turns: list[_Turn], called: Mapping[_Group, list[Call]]
    ) -> bool:
        """Tell whether a green must end although its traffic goes on."""
        if len(turns) == 1:
            return False

        def need_s(x: _Group) -> float:
            return _HEADWAY_S * max((len(c.arrivals_s) for c in called.get(x, ())), default=0)

        used_s = now_s - max(group.opened_s, min(self._requests.values()))
        own_s = used_s + need_s(group)
        others_s = sum(max(max(x.green_s, need_s(x)) for x in turn.groups) for turn in turns[1:])
        greens_s = LONGEST_WAIT_S - len(turns) * self._change_s
        return _slack_s(turns, 1) <= 1 or used_s > greens_s * own_s / (own_s + others_s)

    def _choose(self, now_s: float, turn: _Turn, called: Collection[_Group]) -> None:
        """Take the turn's phase that serves most callers. A green that fits in it stays."""
        greens = [x for x in self._groups if self._is_green(x) and not x.is_crossing]
        self._chosen = turn.groups
        if not turn.groups and not any(x in called for x in greens):
            self.phase = {}
            return

        def merit(n: int) -> tuple[int, int, int]:
            ending = self._lights.ending(now_s, self._phases[n])
            return (
                sum(
                    n in x.phases and (x in greens or (x, False) in self._requests) for x in called
                ),
                -len(ending),
                sum(n in x.protected for x in called),
            )

        phase = self._phases[number := max(sorted(turn.phases), key=merit)]
        walks = [x for x in turn.groups if x.is_crossing and (x, False) not in self._requests]
        shown = (x for x in (*turn.groups, *greens) if number in x.phases and x not in walks)
        self.phase = {k: phase[k] for x in shown for k in x.heads}


def _first_s(calls: Sequence[Call]) -> float:
    return min(min(call.arrivals_s) for call in calls)


def _slack_s(turns: Sequence[_Turn], first: int) -> float:
    """Return by how much the turns from one on may be put off."""
    start_s, slack_s = 0.0, math.inf
    for k, turn in enumerate(turns):
        if k >= first:
            slack_s = min(slack_s, turn.deadline_s - start_s)
        start_s += turn.length_s
    return slack_s
