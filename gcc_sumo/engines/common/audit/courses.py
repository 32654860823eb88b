"""Work out the way that a vehicle takes across a region, from its route and the lanes seen."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from itertools import pairwise

from gcc_sumo.model.junction import Movement

Route = tuple[str, ...]


class Courses:
    """A region's ways across single nodes. A short lane may be passed unseen within a step."""

    def __init__(self, ways: Iterable[Movement]) -> None:
        self._turns: dict[tuple[str, ...], list[Movement]] = defaultdict(list)
        for way in ways:
            self._turns[way.entry.edge, way.exit.edge].append(way)
        self._inner = {a for a, _ in self._turns} & {b for _, b in self._turns}

    def start(self, route: Route, index: int) -> int:
        """Return the place in a route at which a vehicle came in, if it is on its way across."""
        if route[index : index + 2] in self._turns:
            while index and route[index] in self._inner:
                index -= 1
        return index

    def span(self, route: Route, start: int) -> range:
        """Return the places of the roads of a route's next passage. There may be none."""
        steps = range(start, len(route) - 1)
        if (first := next((k for k in steps if route[k : k + 2] in self._turns), None)) is None:
            return range(0)
        last = first + 1
        while route[last : last + 2] in self._turns:
            last += 1
        return range(first, last + 1)

    def likeliest(
        self, roads: Sequence[str], seen: Collection[str], vehicle_class: str
    ) -> tuple[Movement, ...]:
        """Return a way across each node that fits the lanes seen, with the fewest lane changes."""
        best: list[tuple[float, tuple[Movement, ...]]] = [(0.0, ())]
        for turn in pairwise(roads):
            before, best = best, []
            for way in self._turns[turn]:
                doubt = 100 * all(lane.id not in seen for lane in way.via)
                doubt += 10 * (not way.allows(vehicle_class))
                doubt += 2 * (way.entry.id not in seen) + 2 * (way.exit.id not in seen)
                costs = [
                    cost + sum(abs(x.exit.index - way.entry.index) for x in steps[-1:])
                    for cost, steps in before
                ]
                best.append((min(costs) + doubt, (*before[costs.index(min(costs))][1], way)))
        return min(best, key=lambda own: own[0])[1]
