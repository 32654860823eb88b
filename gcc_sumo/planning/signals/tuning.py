"""Tune a signal by simulation: its stages, its cycle, its splits and its detectors."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field

from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.prediction import reserve_capacity
from gcc_sumo.planning.samples import fresh_arrivals
from gcc_sumo.planning.signals.webster import SignalProgram

Simulator = Callable[[Site, SignalProgram], float]
"""Returns the mean travel time of a site's arrivals, or infinity for a program that it lacks."""

_SAMPLE_VEHICLES, _SAMPLE_S = 500, (240.0, 1800.0)
_MOST_TRIALS, _LEAST_TRIALS, _MOST_VEHICLES = 36, 18, 30_000
_FEWEST_VEHICLES = 10
_FACTORS = (1.45, 1.18)


def tuned_signal(
    site: Site,
    conflicts: Conflicts,
    starts: Sequence[SignalProgram],
    max_cycle_s: float,
    simulate: Simulator,
) -> SignalProgram:
    """Return the best program that a pattern search finds from some starts, on fresh arrivals.

    The two best starts have their cycles searched, and the better of them all its settings.
    """
    least, most = (sum(site.flows.values()) * seconds / 3600 for seconds in _SAMPLE_S)
    vehicles = math.ceil(max(least, min(most, _SAMPLE_VEHICLES)))
    trials = min(max(_MOST_VEHICLES // vehicles, _LEAST_TRIALS), _MOST_TRIALS)
    search = _Search(
        fresh_arrivals(site, max(vehicles, _FEWEST_VEHICLES)),
        conflicts,
        max_cycle_s,
        simulate,
        trials,
    )
    search.must_carry = any(x.is_modelled(site) and reserve_capacity(site, x) > 1 for x in starts)
    best = sorted(starts, key=search.cost)[:2]
    whole = (search.descend(x, range(len(x.stages)), _FACTORS[0]) for x in best)
    program = min(whole, key=search.cost)
    for factor in _FACTORS:
        for changed in _directions(program):
            program = search.descend(program, changed, factor)
    return program


def _directions(program: SignalProgram) -> Iterator[Sequence[int]]:
    """Yield the stages whose greens change together. None of them stands for the detectors."""
    yield from [()] * (program.actuation is not None or program.pressure_reach_m is not None)
    yield range(len(program.stages))
    yield from ([k] for k in range(len(program.stages)))


@dataclass
class _Search:
    sample: Site
    conflicts: Conflicts
    max_cycle_s: float
    simulate: Simulator
    trials: int
    costs: dict[object, float] = field(default_factory=dict)
    must_carry: bool = False
    """Whether to pass over a fixed program under capacity. A short sample hides its queue."""

    def cost(self, program: SignalProgram) -> float:
        key = (repr(program.stages), program.actuation, program.pressure_reach_m)
        if key not in self.costs and len(self.costs) < self.trials:
            fits = program.cycle_s <= self.max_cycle_s
            if fits and self.must_carry and program.is_modelled(self.sample):
                fits = reserve_capacity(self.sample, program) > 1
            self.costs[key] = self.simulate(self.sample, program) if fits else math.inf
        return self.costs.get(key, math.inf)

    def descend(
        self, program: SignalProgram, stages: Sequence[int], factor: float
    ) -> SignalProgram:
        """Go on shortening some greens, or else lengthening them, for as long as that helps."""
        for step in (1 / factor, factor):
            first = program
            while self.cost(other := self._changed(program, stages, step)) < self.cost(program):
                program = other
            if program is not first:
                break
        return program

    def _changed(
        self, program: SignalProgram, stages: Sequence[int], factor: float
    ) -> SignalProgram:
        timed, actuation, reach_m = (
            list(program.stages),
            program.actuation,
            program.pressure_reach_m,
        )
        for k in stages:
            green_s = max(timed[k].least_green_s, round(timed[k].green_s * factor, 1))
            timed[k] = timed[k].model_copy(update={"green_s": green_s})
        if actuation and not stages:
            gap_s = round(actuation.max_gap_s * factor, 2)
            actuation = actuation.model_copy(update={"max_gap_s": gap_s})
        if reach_m and not stages:
            reach_m = round(reach_m * factor)
        settings = {"actuation": actuation, "pressure_reach_m": reach_m}
        return program.with_stages(self.sample, self.conflicts, timed).model_copy(update=settings)
