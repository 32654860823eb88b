"""Follow what the junctions' signals show to each turn, and who enters under a protected green."""

import math
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from gcc_sumo.model.junction import Movement

_CLOSED = "ru"  # red, and red with yellow
_YELLOW = "yY"


@dataclass(slots=True)
class _Link:
    """One turn or crossing of a signal."""

    source: str
    """The lane before the signal. Those who come by the same one only follow each other."""
    is_ours: bool
    closed_s: float = -math.inf
    """When it last turned red, or infinity if it is not red."""
    is_protected: bool = False
    """Whether it shows a protected green, or the yellow after one."""

    def show(self, now_s: float, letter: str) -> None:
        self.closed_s = min(self.closed_s, now_s) if letter in _CLOSED else math.inf
        self.is_protected = letter == "G" or (self.is_protected and letter in _YELLOW)


class RightOfWay:
    """Reads each signal that stands on some movements, once a step."""

    def __init__(self, sumo: Any, movements: Iterable[tuple[Movement, bool]]) -> None:
        """Take each movement with whether we run its signal."""
        lights, ours = sumo.trafficlight, {x.id: own for way, own in movements for x in way.via}
        self._read = lights.getRedYellowGreenState
        self._links: dict[str, _Link] = {}
        """By the lane that each leads onto."""
        self._signals: dict[str, list[tuple[int, _Link]]] = {}
        for signal in lights.getIDList():
            places = enumerate(lights.getControlledLinks(signal))
            links = [(k, source, to, via) for k, own in places for source, to, via in own]
            if known := [ours[via] for *_, via in links if via in ours]:
                self._signals[signal] = [
                    (k, self._links.setdefault(via or to, _Link(source, ours.get(via, any(known)))))
                    for k, source, to, via in links
                ]
        self._states = dict.fromkeys(self._signals, "")
        self._entries: dict[int, list[tuple[float, str]]] = defaultdict(list)

    def look(self, now_s: float) -> dict[str, str]:
        """Read the signals, and return the states that have changed."""
        changed = {}
        for signal, before in self._states.items():
            if (state := self._read(signal)) != before:
                changed[signal] = self._states[signal] = state
                for index, link in self._signals[signal]:
                    link.show(now_s, state[index])
        return changed

    def closed_s(self, movement: Movement) -> float | None:
        """Return since when a turn has had red, or infinity. It is None without a signal."""
        link = self._first(lane.id for lane in movement.via)
        return link.closed_s if link else None

    def enter(self, user: int, now_s: float, lanes: Iterable[str]) -> None:
        """Note that a road user has just gone onto the first of some lanes."""
        link = self._first(lanes)
        source = link.source if link and link.is_ours and link.is_protected else ""
        if source or user in self._entries:
            self._entries[user].append((now_s, source))

    def protects_both(self, users: Collection[int], time_s: float) -> bool:
        """Tell whether two had last entered from different lanes, under our protected green."""
        sources = {latest(self._entries.get(user, ()), time_s) for user in users}
        return len(sources) == 2 and all(sources)

    def _first(self, lanes: Iterable[str]) -> _Link | None:
        return next(filter(None, map(self._links.get, lanes)), None)


def latest(log: Sequence[tuple[float, str]], time_s: float) -> str:
    """Return the entry of a log that held at some time, or nothing if it begins later."""
    row = bisect_right(log, time_s + 1e-6, key=itemgetter(0))
    return log[row - 1][1] if row else ""
