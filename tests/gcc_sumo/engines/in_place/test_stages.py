"""Protected windows take turns, and nobody waits for ever."""

import itertools

import numpy as np
import pytest

from gcc_sumo.planning.online.stages import Stages


def served(foes, calls, seconds, opens=lambda call: True):
    """Return the members at each second, where windows open as soon as it is their turn."""
    stages, seen = Stages(foes), []
    for now_s in range(seconds):
        stages.update(now_s, calls, {}, {call for call in stages.members if opens(call)})
        seen.append(set(stages.members))
    return seen


def test_the_crowd_goes_first_with_all_who_do_not_cross_it():
    assert served([{1}, {0}, set()], {0: 1, 1: 9, 2: 1}, 1) == [{1, 2}]


def test_a_window_that_never_opens_loses_its_turn():
    seen = served([{1}, {0}], {0: 4, 1: 1}, 60, opens=lambda call: call == 1)
    assert seen[0] == {0}
    assert {1} in seen


def test_an_automated_vehicle_gets_a_turn_with_the_windows_in_its_way_shut():
    claim = frozenset({0, 1})
    seen = served([set(), set(), set()], {0: 30, 1: 30, 2: 1, claim: 1}, 150)
    assert {2, claim} in seen
    assert not any(claim in members and members & claim for members in seen)


@pytest.mark.parametrize("seed", range(5))
def test_under_endless_demand_foes_never_share_a_stage_and_all_are_served(seed):
    random, foes = np.random.default_rng(seed), [set() for _ in range(10)]
    for one, other in itertools.combinations(range(10), 2):
        if random.random() < 0.5:
            foes[one].add(other)
            foes[other].add(one)
    seen = served(foes, dict(enumerate(random.choice([1, 2, 40], 10).tolist())), 1200)
    assert not any(foes[group] & members for members in seen for group in members)
    for start in range(0, 900, 20):
        assert set().union(*seen[start : start + 300]) == set(range(10))


def test_whoever_has_stood_longest_goes_next_however_new_their_call():
    stages = Stages([{1}, {0}])
    stages.update(0, {0: 40, 1: 1}, {1: 120}, ())
    assert stages.members == {1}
