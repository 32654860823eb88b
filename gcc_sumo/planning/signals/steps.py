"""Write a lawful program as a cycle of states, by recording what its lights show."""

import itertools
import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import NamedTuple

from gcc_sumo.model.signal_limits import Greens
from gcc_sumo.planning.signals.lights import Lights
from gcc_sumo.planning.signals.webster import SignalProgram, Stage

_CLOCK_S = 1e-6


class Step(NamedTuple):
    """One of SUMO's states. Only an actuated signal ends it before its longest time."""

    state: str
    least_s: float
    most_s: float


def state_of(letters: Greens, size: int, turns_on_red: Collection[int] = ()) -> str:
    """Return SUMO's state for some heads' letters. The other heads are red."""
    state = (letters.get(k, "r") for k in range(size))
    return "".join("s" if x == "r" and k in turns_on_red else x for k, x in enumerate(state))


def lawful_steps(program: SignalProgram, size: int, step_s: float) -> Iterator[Step]:
    """Yield a cycle in whole steps of the simulation.

    An actuated one is recorded at its least greens. Detectors then only lengthen each green's last
    state, which no limit forbids.
    """
    stages = list(program.stages)
    if program.actuation:
        stages = [x.model_copy(update={"green_s": x.least_green_s}) for x in stages]
    lights = Lights(program.heads or {})
    _, second_s = _lap(lights, stages, 0.0, step_s)  # to find the lights as every cycle leaves them
    lap, _ = _lap(lights, stages, second_s, step_s)
    for stage, timed, (green, change) in zip(program.stages, stages, lap, strict=True):
        for shown, spare_s in ((green, stage.green_s - timed.green_s), (change, 0.0)):
            states = (state_of(letters, size, program.turns_on_red) for letters in shown)
            runs = [(state, len([*same]) * step_s) for state, same in itertools.groupby(states)]
            for k, (state, seconds) in enumerate(runs, start=1):
                yield Step(state, round(seconds, 3), round(seconds + spare_s * (k == len(runs)), 3))


def _lap(
    lights: Lights, stages: Sequence[Stage], now_s: float, step_s: float
) -> tuple[list[tuple[list[Greens], list[Greens]]], float]:
    """Run a cycle. Return the letters at each step of each green and each change, and the time."""
    shown, due_s = [], now_s
    for k, stage in enumerate(stages):
        green, change, after = list[Greens](), list[Greens](), stages[(k + 1) % len(stages)].greens
        due_s += stage.length_s
        yellow_at_s = due_s - stage.yellow_s - stage.all_red_s
        walks_s = {x: due_s + seconds for x, seconds in _walk_ends_s(lights, stages, k)}
        while (
            not green or now_s < yellow_at_s - _CLOCK_S or any(lights.ending(now_s, after).values())
        ):
            wanted = _without_ended(stage.greens, walks_s, now_s)
            if wanted != {x: letter for x, letter in lights.letters.items() if letter != "r"}:
                lights.show(now_s, wanted)
            green.append(dict(lights.letters))
            now_s += step_s
        while now_s < due_s - _CLOCK_S or any(
            lights.opening(now_s, _without_ended(after, walks_s, now_s)).values()
        ):
            lights.show(now_s, _without_ended(after, walks_s, now_s), lambda index: False)
            change.append(dict(lights.letters))
            now_s += step_s
        shown.append((green, change))
    return shown, now_s


def _walk_ends_s(lights: Lights, stages: Sequence[Stage], k: int) -> Iterator[tuple[int, float]]:
    """Yield each crossing of a stage, and when its walk must end, counted from the stage's end."""
    later = [*stages[k + 1 :], *stages[:k]]
    for index in stages[k].greens:
        last = next((n for n, stage in enumerate(later) if index not in stage.greens), None)
        if (head := lights.heads[index]).is_crossing and last is not None:
            yield index, sum(stage.length_s for stage in later[:last]) - head.limits.clearance_s


def _without_ended(greens: Greens, ends_s: Mapping[int, float], now_s: float) -> Greens:
    return {k: x for k, x in greens.items() if now_s < ends_s.get(k, math.inf) - _CLOCK_S}
