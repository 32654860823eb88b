"""The lights keep the law whatever is asked, and the actuator serves whoever calls."""

import itertools
import random

import pytest

from gcc_sumo.engines.common.audit.signals import SignalCheck
from gcc_sumo.model.signal_limits import Head, SignalPhase, SignalTimes, crossing_limits
from gcc_sumo.planning.signals.actuation import LONGEST_WAIT_S, Actuator, Call
from gcc_sumo.planning.signals.lights import Lights
from gcc_sumo.planning.signals.phases import overlaps
from gcc_sumo.planning.signals.steps import lawful_steps
from gcc_sumo.planning.signals.webster import Actuation, SignalProgram, Stage

NORTH, NORTH_LEFT, SOUTH, SOUTH_LEFT, EAST, EAST_LEFT, WALK, WALK_ACROSS, UNSERVED = range(9)
PAIRS = [
    (NORTH, SOUTH_LEFT),
    (SOUTH, NORTH_LEFT),
    *itertools.product(range(4), (EAST, EAST_LEFT, WALK_ACROSS, UNSERVED)),
    *itertools.product([WALK], (NORTH_LEFT, EAST, EAST_LEFT)),
]
PHASES = [
    {NORTH_LEFT: "G", SOUTH_LEFT: "G"},
    {NORTH: "G", NORTH_LEFT: "G"},
    {NORTH: "G", SOUTH: "G", NORTH_LEFT: "g", SOUTH_LEFT: "g", WALK: "G"},
    {EAST: "G", EAST_LEFT: "G", WALK_ACROSS: "G"},
]


def heads(draw=None):
    def limits(k):
        if k in (WALK, WALK_ACROSS):
            return crossing_limits(draw.uniform(6, 20) if draw else 10.7)
        if not draw:
            return SignalTimes(green_s=7, yellow_s=3, clearance_s=2)
        green_s, yellow_s, red_s = (draw.uniform(*x) for x in ((4, 10), (3, 5), (0.5, 3)))
        return SignalTimes(green_s=green_s, yellow_s=yellow_s, clearance_s=red_s)

    oncoming = {NORTH_LEFT: [SOUTH], SOUTH_LEFT: [NORTH]}
    return {
        k: Head(
            serves=str(k),
            limits=limits(k),
            is_crossing=k in (WALK, WALK_ACROSS),
            foes=frozenset(a + b - k for a, b in PAIRS if k in (a, b)),
            oncoming=frozenset(oncoming.get(k, ())),
            roads=(str(k),),
        )
        for k in range(9)
    }


class Watched:
    """Lights under the audit's check, and under two more that it does not make."""

    def __init__(self, own, state=""):
        self.lights, self.check = Lights(own, state), SignalCheck("J", own)
        self.states = [state or "r" * len(own)]
        self.check.see(-1, self.states[0])

    def look(self, now_s):
        state, before = "".join(self.lights.letters.values()), self.states[-1]
        self.check.see(now_s, state)
        self.states.append(state)
        assert not self.check.violations
        for k, head in self.lights.heads.items():
            if before[k] + state[k] == "gy":
                assert all(state[x] not in "Gg" for x in head.oncoming), "a yellow trap"
            assert state[k] != "G" or all(state[x] != "G" for x in head.foes)


@pytest.mark.parametrize("step_s", [0.1, 0.25, 0.5, 1])
@pytest.mark.parametrize("seed", range(4))
def test_whatever_is_asked_at_whatever_moment_the_lights_are_lawful(seed, step_s):
    draw, phase = random.Random(seed), {}
    watched = Watched(heads(draw), draw.choice(["", "GgGgrrGrr", "rrrryyrrr"]))
    for step in range(2000):
        if draw.random() < step_s / (1 + 3 * seed):
            phase = {k: x for k, x in draw.choice([{}, *PHASES]).items() if draw.random() < 0.8}
        watched.lights.show(step * step_s, phase, lambda k: draw.random() < 0.7)
        watched.look(step * step_s)
    assert watched.lights.opened > 10


def changes(states):
    return [(state, len([*same])) for state, same in itertools.groupby(states)]


def test_a_change_takes_no_longer_than_the_law_asks_and_avoids_the_yellow_trap():
    watched = Watched(heads())
    for now_s in range(14):
        watched.lights.show(now_s, PHASES[1 if now_s else 2])
        watched.look(now_s)
    shown = changes(state[:4] for state in watched.states[1:])
    assert shown == [("GgGg", 7), ("ygyy", 3), ("rgrr", 2), ("Ggrr", 2)]


@pytest.mark.parametrize("step_s", [0.1, 0.5, 1])
@pytest.mark.parametrize("seed", range(6))
def test_a_written_cycle_is_lawful_however_short_the_times_that_were_asked(seed, step_s):
    draw = random.Random(seed)
    own, least_s = heads(draw), draw.choice([1, 4])
    times = {"lanes": (), "yellow_s": 1, "all_red_s": 0, "least_green_s": least_s}
    stages = [Stage(greens=x, green_s=draw.uniform(4, 25), **times) for x in draw.sample(PHASES, 4)]
    actuation = Actuation(max_gap_s=3) if seed % 2 else None
    program = SignalProgram.model_construct(stages=stages, heads=own, actuation=actuation)
    check, now_s = SignalCheck("J", own), 0.0
    for step in [*lawful_steps(program, len(own), step_s)] * 4:
        check.see(now_s, step.state)
        now_s += draw.choice([step.least_s, step.most_s])
        assert step.least_s / step_s == pytest.approx(round(step.least_s / step_s))
    assert check.violations == []


def test_an_overlap_is_told_from_the_phases_on_either_side():
    pairs = [(1, 5), (1, 6), (2, 5), (2, 6), (4, 8)]
    assert overlaps([SignalPhase(dict.fromkeys(x, "G")) for x in pairs]) == [[1, 2]]
    lagging = [{1: "g", 2: "G"}, {1: "G"}, {4: "G"}]
    assert overlaps([*map(SignalPhase, lagging)]) == []


def serve(calls_at, seconds, step_s=1, own=None, may_open=lambda k: True):
    watched = Watched(own or heads())
    actuator = Actuator(watched.lights, [*map(SignalPhase, PHASES)])
    for step in range(round(seconds / step_s)):
        actuator.show(step * step_s, calls_at(step * step_s, watched.lights), may_open)
        watched.look(step * step_s)
    return watched.states[1:]


@pytest.mark.parametrize("index", [EAST, UNSERVED])
def test_a_lone_driver_meets_green_and_then_the_signal_rests_in_red(index):
    states = serve(lambda now_s, _: {index: Call([12 - now_s])} if now_s <= 12 else {}, 30)
    assert changes(x[index] for x in states) == [("r", 7), ("G", 7), ("y", 3), ("r", 13)]
    assert {x[:index] + x[index + 1 :] for x in states} == {"r" * 8}


def test_no_head_opens_until_it_is_clear():
    states = serve(lambda *_: {EAST: Call([0]), EAST_LEFT: Call([0])}, 9, may_open=EAST.__eq__)
    assert {x[EAST] + x[EAST_LEFT] for x in states} == {"Gr"}


def test_a_turn_that_finds_no_gap_gets_its_arrow():
    def calls(now_s, _):
        return {NORTH: Call([1]), SOUTH: Call([1]), SOUTH_LEFT: Call([0], now_s)}

    assert [x for x, _ in changes(x[SOUTH_LEFT] for x in serve(calls, 130))][:2] == ["g", "G"]


@pytest.mark.parametrize("seed", range(8))
def test_nobody_waits_longer_than_is_stated_however_heavy_the_rest(seed):
    draw, since_s, waits_s = random.Random(seed), {}, []
    endless, step_s = draw.sample(range(6), 1 + seed % 4), draw.choice([0.5, 1])

    def calls(now_s, lights):
        for k in lights.heads:
            if lights.is_green(k):
                waits_s.append(now_s - since_s.pop(k, now_s))
            elif k in endless or draw.random() < step_s / 60:
                since_s.setdefault(k, now_s)
        waits_s.extend(now_s - x for x in since_s.values())
        waiting = {k: Call([0], now_s - x) for k, x in since_s.items()}
        return waiting | {k: Call([0] * 20, now_s - since_s.get(k, now_s)) for k in endless}

    serve(calls, 900, step_s, heads(draw))
    assert 30 < max(waits_s) <= LONGEST_WAIT_S
