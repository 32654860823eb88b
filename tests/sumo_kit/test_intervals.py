import math

import pytest

from sumo_kit.intervals import mean_interval, verdict, worst_verdict


def test_the_interval_is_students():
    found = mean_interval([1, 2, 3])
    assert (found.mean, found.high) == pytest.approx((2, 2 + 4.3027 / 3**0.5), abs=1e-4)


def test_one_value_proves_nothing():
    assert mean_interval([5]).high == math.inf


def test_verdicts():
    found = [verdict(*ends, 3) for ends in [(-1, 3), (1, 4), (3.5, 5), (-9, -4)]]
    assert found == ["pass", "inconclusive", "fail", "fail"]
    assert [worst_verdict(found[:n]) for n in (1, 2, 3)] == found[:3]
