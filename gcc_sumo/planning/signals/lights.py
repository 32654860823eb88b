"""The lights of a signal that people obey. Whatever is asked of them, they keep to the law."""

import math
from collections.abc import Callable, Mapping

from gcc_sumo.model.signal_limits import Greens, Head

_CLOCK_S = 1e-6


class Lights:
    """Moves each head towards the phase that is asked for, as soon as its limits allow.

    A green lasts its minimum, and ends in a whole yellow and then red. A head gains the right of
    way only when each foe has cleared, or has green in the same phase. A protected turn becomes a
    permitted one by way of red. A permitted turn never has yellow while oncoming traffic keeps its
    green, which would be the yellow trap.
    """

    def __init__(self, heads: Mapping[int, Head], state: str = "", now_s: float = 0.0) -> None:
        """Start from a long red, or from a SUMO state whose colours may have only just begun."""
        self.heads = heads
        self.letters = dict.fromkeys(heads, "r")
        """G, g, y or r for each head."""
        self.since_s = dict.fromkeys(heads, now_s if state else -math.inf)
        """When each colour began."""
        self.opened = 0
        """How many greens have begun."""
        for k in heads if state else ():
            self.letters[k] = {"G": "G", "g": "g", "y": "y", "Y": "y"}.get(state[k], "r")

    def show(
        self, now_s: float, phase: Greens, may_open: Callable[[int], bool] = lambda index: True
    ) -> None:
        """Make the changes that are due. An empty phase is all red."""
        for k, head in self.heads.items():
            if self.letters[k] == "y" and self._left_s(now_s, k, head.limits.yellow_s) == 0:
                self._turn(now_s, k, "r")
        for k, wait_s in self.ending(now_s, phase).items():
            if wait_s == 0:
                self._turn(now_s, k, "y" if self.heads[k].limits.yellow_s else "r")
        for k, wait_s in self.opening(now_s, phase).items():
            if wait_s == 0 and self.since_s[k] < now_s and may_open(k):
                if self.letters[k] == "r":
                    self.since_s[k] = now_s
                    self.opened += 1
                self.letters[k] = phase[k]

    def is_green(self, index: int) -> bool:
        """Tell whether a head shows green of either kind."""
        return self.letters[index] in "Gg"

    def ending(self, now_s: float, phase: Greens) -> dict[int, float]:
        """Return the greens that must end on the way to a phase, with the time until each may."""
        waits_s: dict[int, float] = {}
        for k, letter in self.letters.items():
            if letter in "Gg" and phase.get(k) not in (letter, "G"):
                together = [k]
                for turn in together:
                    if self.letters[turn] == "g":
                        together += filter(self.is_green, self.heads[turn].oncoming - {*together})
                wait_s = max(self.held_s(now_s, x) for x in together)
                waits_s |= {x: min(wait_s, waits_s.get(x, math.inf)) for x in together}
        return waits_s

    def opening(self, now_s: float, phase: Greens) -> dict[int, float]:
        """Return the heads of a phase that lack their green, with the time until each may open."""
        ending = self.ending(now_s, phase)

        def cleared_s(k: int) -> float:
            if k in ending:
                return ending[k] + self.heads[k].limits.change_s
            return 0.0 if self.is_green(k) else self.cleared_s(now_s, k)

        return {
            k: max(map(cleared_s, (k, *self.heads[k].foes)))
            for k, letter in phase.items()
            if self.letters[k] != letter or k in ending
        }

    def held_s(self, now_s: float, index: int) -> float:
        """Return what is left of a head's minimum green."""
        least_s = self.heads[index].limits.green_s
        return self._left_s(now_s, index, least_s) if self.is_green(index) else 0.0

    def cleared_s(self, now_s: float, index: int) -> float:
        """Return the least time until a head is red and has cleared."""
        limits = self.heads[index].limits
        if self.is_green(index):
            return self.held_s(now_s, index) + limits.change_s
        if self.letters[index] == "y":
            return self._left_s(now_s, index, limits.yellow_s) + limits.clearance_s
        return self._left_s(now_s, index, limits.clearance_s)

    def _left_s(self, now_s: float, index: int, limit_s: float) -> float:
        left_s = self.since_s[index] + limit_s - now_s
        return left_s if left_s > _CLOCK_S else 0.0

    def _turn(self, now_s: float, index: int, letter: str) -> None:
        self.letters[index], self.since_s[index] = letter, now_s
