"""Make the stages of a signal that people obey, with the least times that the law allows."""

import itertools
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from gcc_sumo.model.signal_limits import Head, SignalPhase
from gcc_sumo.model.site import Site
from gcc_sumo.planning.bounds import stage_shares
from gcc_sumo.planning.signals.lights import Lights
from gcc_sumo.planning.signals.phases import overlaps
from gcc_sumo.planning.signals.stages import Lanes, tenths
from gcc_sumo.planning.signals.webster import LEAST_GREEN_S, Scheme, Stage, loaded_lanes

_WORTH_AN_OVERLAP = 0.03
"""The share of the cycle that an overlap must save."""


@dataclass(frozen=True)
class LawfulStages:
    """A site's heads, with the head of each movement that has one."""

    site: Site
    heads: dict[int, Head]
    head_of: Mapping[str, int]
    least_splits_s: Mapping[int, float]
    """By the number of each phase of an engineer's file, its least green, yellow and all-red."""
    turns_on_red: tuple[int, ...] = ()

    def cycles(self, phases: Sequence[SignalPhase], loads: Mapping[str, float]) -> list[Scheme]:
        """Return the phases in order with the overlaps that save time, and then with none."""
        gaps = overlaps(phases)
        main = chosen = [k for k in range(len(phases)) if not any(k in gap for gap in gaps)]

        def load(places: list[int]) -> float:
            lanes = loaded_lanes(self.site, self.scheme([phases[k] for k in places]))
            return float(stage_shares(lanes, loads).sum()) + _WORTH_AN_OVERLAP * len(places)

        for gap in gaps:
            chosen = min([chosen, *(sorted([*chosen, k]) for k in gap)], key=load)
        orders = dict.fromkeys((tuple(chosen), tuple(main)))
        return [self.scheme([phases[k] for k in order]) for order in orders]

    def scheme(self, phases: Sequence[SignalPhase]) -> Scheme:
        """Return a stage for each phase, at its least green."""
        changes = [self._change_s(a, b) for a, b in itertools.pairwise([*phases, phases[0]])]
        least_s = [LEAST_GREEN_S] * len(phases)
        for run, needed_s in sorted(self._needs_s(phases, changes), key=lambda x: len(x[0])):
            short_s = needed_s - sum(least_s[k] + sum(changes[k]) for k in run)
            least_s[max(run, key=least_s.__getitem__)] += max(short_s, 0.0)
        stages = [
            Stage(
                lanes=lanes,
                green_s=tenths(green_s),
                least_green_s=tenths(green_s),
                yellow_s=yellow_s,
                all_red_s=red_s,
                permitted=tuple(x for x, k in self.head_of.items() if phase.greens.get(k) == "g"),
                greens=dict(phase.greens),
                numbers=phase.numbers,
            )
            for phase, lanes, green_s, (yellow_s, red_s) in zip(
                phases, self._lanes(phases), least_s, changes, strict=True
            )
        ]
        return Scheme(stages, self.heads, self.turns_on_red)

    def phase_of(self, stage: Stage) -> SignalPhase:
        """Return the heads of a stage that is made of lanes."""
        ways = self.site.junction.movements
        green = (k for key, k in self.head_of.items() if ways[key].entry.id in stage.lanes)
        waiting = {k: "g" for key, k in self.head_of.items() if key in stage.permitted}
        return SignalPhase(dict.fromkeys(green, "G") | waiting)

    def _change_s(self, phase: SignalPhase, after: SignalPhase) -> tuple[float, float]:
        """Return the yellow and the all-red of the vehicles whose green ends."""
        (lights := Lights(self.heads)).show(0, phase.greens)
        heads = (self.heads[k] for k in lights.ending(0, after.greens))
        limits = [head.limits for head in heads if not head.is_crossing]
        yellow_s = tenths(max((x.yellow_s for x in limits), default=0))
        return yellow_s, max(tenths(max((x.change_s for x in limits), default=0) - yellow_s), 0.0)

    def _needs_s(
        self, phases: Sequence[SignalPhase], changes: Sequence[tuple[float, float]]
    ) -> Iterator[tuple[list[int], float]]:
        """Yield each run of stages that shows one green, and the least time that it takes."""
        for k, head in self.heads.items():
            for run in _runs([x.greens.get(k) for x in phases]):
                after_s = head.limits.clearance_s if head.is_crossing else sum(changes[run[-1]])
                yield run, head.limits.green_s + after_s
        for number, split_s in self.least_splits_s.items():
            yield from ((run, split_s) for run in _runs([number in x.numbers for x in phases]))

    def _lanes(self, phases: Sequence[SignalPhase]) -> list[Lanes]:
        """Return the lanes on which all traffic has green, or if that never is so, some of it."""
        found: list[list[str]] = [[] for _ in phases]
        for lane in dict.fromkeys(way.entry for way in self.site.junction.movements.values()):
            own = [key for key, way in self.site.junction.movements.items() if way.entry == lane]
            used = [key for key in own if key in self.site.movements] or own
            heads = {self.head_of[key] for key in used if key in self.head_of}
            heads -= {k for k in self.turns_on_red if all(k not in x.greens for x in phases)}
            whole = [k for k, x in enumerate(phases) if heads <= x.greens.keys()]
            for k in whole or (k for k, x in enumerate(phases) if heads & x.greens.keys()):
                found[k].append(lane.id)
        return [tuple(lanes) for lanes in found]


def _runs(marks: Sequence[object]) -> Iterator[list[int]]:
    """Yield each run of places in a cycle that have the same true mark, unless all have."""
    for first, mark in enumerate(marks):
        if mark and marks[first - 1] != mark:
            length = next(k for k in itertools.count() if marks[(first + k) % len(marks)] != mark)
            yield [(first + k) % len(marks) for k in range(length)]
