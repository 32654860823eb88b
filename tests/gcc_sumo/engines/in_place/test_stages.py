"""Protected windows take turns, and nobody waits for ever."""

import itertools

import numpy as np
import pytest

from gcc_sumo.planning.online.calls import Call, User, best_change_s
from gcc_sumo.planning.online.stages import Stages


def queue(people, waited_s=0.0):
    return Call([User(0.0)] * people, waited_s)


def moving(*times_s):
    return Call([User(in_s, 1.5, 1.8, has_queued=False) for in_s in times_s])


def served(foes, calls, seconds, opens=lambda call: True):
    """Return the members at each second, where windows open as soon as it is their turn."""
    stages, seen = Stages(foes), []
    calls = {group: queue(people) for group, people in calls.items()}
    for now_s in range(seconds):
        stages.update(now_s, calls, {call for call in stages.members if opens(call)})
        seen.append(set(stages.members))
    return seen


def test_the_crowd_goes_first_with_all_who_do_not_cross_it():
    assert served([{1}, {0}, set()], {0: 1, 1: 9, 2: 1}, 1) == [{1, 2}]


def test_a_window_that_never_opens_loses_its_turn():
    seen = served([{1}, {0}], {0: 4, 1: 1}, 60, opens=lambda call: call == 1)
    assert seen[0] == {0}
    assert {1} in seen


def test_a_green_waits_for_a_platoon_but_not_for_a_straggler():
    assert best_change_s([moving(2, 3.8, 5.6)], [queue(1)]) == pytest.approx(5.6 - 1.5)
    assert best_change_s([moving(7)], [queue(4)]) == 0


def test_a_call_with_nobody_behind_it_ends_no_green():
    assert set().union(*served([{1}, {0}], {0: 1, 1: 0}, 200)) == {0}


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
    stages.update(0, {0: queue(40), 1: queue(1, 120)}, ())
    assert stages.members == {1}
