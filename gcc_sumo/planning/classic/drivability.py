"""Compare a design's holds with what each segment allows (A.22), and say what is missing."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from gcc_sumo.model.holds import length_for_hold_m
from gcc_sumo.planning.classic.algorithm import Passage
from gcc_sumo.planning.classic.digraph import Node
from gcc_sumo.planning.classic.routes import PlacedRoute
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.periodic.holding import HoldStretch

_LEAST_SLOWING = 0.99


class Segments:
    """A route's segments, with the room that its least able size class has on each."""

    def __init__(
        self,
        route: PlacedRoute,
        conflicts: Conflicts,
        rooms: Sequence[Sequence[HoldStretch]],
        step_s: float,
    ) -> None:
        mates = [i for i, stream in enumerate(conflicts.streams) if stream.movement == route.name]
        k = min(mates, key=lambda i: sum(room.longest_s for room in rooms[i]))
        self.route, self._step_s = route, step_s
        self._stream, self._size = conflicts.streams[k], conflicts.motions[k].size
        self._spans = list(pairwise(route.positions_m))
        self._rooms = [[r for r in rooms[k] if a <= r.start_m < b] for a, b in self._spans]
        self._most = np.array([sum(r.longest_s for r in own) for own in self._rooms]) / step_s

    def tight(self) -> list[tuple[float, tuple[Node, Node]]]:
        """Return the length and the ends of each segment with no room for one more point."""
        segments = zip(self._spans, pairwise(self.route.nodes), self._most, strict=True)
        return [(round(b - a, 3), ends) for (a, b), ends, most in segments if most < 1]

    def nearest_drivable(self, passages: Sequence[Passage], period: int) -> list[Passage]:
        """Take a whole cycle off a segment's holds where that is nearer to what it allows.

        The holds become negative: those points are removed, and the inscribed unit moves back.
        """
        holds = np.array([passage.holds for passage in passages], dtype=int)
        nearer = np.abs(self._excess(holds - period)).max(axis=0) < self._excess(holds).max(axis=0)
        rows = (holds - period * nearer).tolist()
        return [Passage(p.entry_step, tuple(row)) for p, row in zip(passages, rows, strict=True)]

    def drift(self, passage: Passage) -> float:
        """Return how many steps an inscribed unit must be shorter than the design's (u - u')."""
        return float(np.ptp(np.r_[0, self._excess(np.array(passage.holds)).cumsum()]))

    def shortfalls(self, passage: Passage, period: int) -> list[tuple[float, str]]:
        """Describe each hold that misses by more than a step, after the number of steps missed."""
        missed = np.abs(self._excess(np.array(passage.holds)))
        return [
            (float(missed[k]), self._shortfall(k, passage.holds[k] % period * self._step_s))
            for k in np.flatnonzero(missed > 1).tolist()
        ]

    def _excess(self, holds: np.ndarray) -> np.ndarray:
        return np.asarray(holds - np.clip(holds, 0, self._most))

    def _shortfall(self, k: int, hold_s: float) -> str:
        (start, end), stream, size = self._spans[k], self._stream, self._size
        around = size.length_m + size.width_m
        least = stream.spacing_m / stream.headways_s[stream.id]
        if self._most[k] > 0:
            room = max(self._rooms[k], key=lambda room: room.longest_s)
            around, least = (end - start) - (room.end_m - room.start_m), room.least_m_s
        speed, rate = stream.speed_m_s, min(size.acceleration_m_s2, size.braking_m_s2)
        needed = length_for_hold_m(hold_s, speed, min(least, _LEAST_SLOWING * speed), rate)
        return (
            f"{self.route.name} must lose {hold_s:.2f} s on the {end - start:.1f} m "
            f"after {start:.1f} m, which takes {around + needed:,.0f} m"
        )
