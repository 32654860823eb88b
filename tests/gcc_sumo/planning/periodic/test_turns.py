from collections import Counter
from pathlib import Path

import numpy as np
import pytest

from gcc_sumo import Gcc, InputError, load_site, run, service_table
from gcc_sumo.planning.samples import fresh_arrivals

SHARED_LANES = Path(__file__).parents[2] / "cases" / "shared-lanes" / "shared.sumocfg"


@pytest.fixture(scope="module")
def doubled():
    return load_site(SHARED_LANES, scale=2)


def test_shared_lanes_carry_twice_their_demand(doubled, tmp_path):
    result = run(doubled, Gcc(), tmp_path, engine="oracle")
    assert result.summary["mean_delay_s"] < 25
    assert result.summary["reserve_capacity"] > 1
    assert result.summary["design_s"] > 0
    table = service_table(doubled, result.timetable, result.records)
    assert set(table.los[table.v_c < 0.8]) <= set("ABC")


def test_turns_that_cannot_fit_the_longest_cycle_are_refused(scenarios):
    with pytest.raises(InputError, match="Raise --max-cycle"):
        Gcc(max_cycle_s=1).design(load_site(scenarios.random(4)))


def test_fresh_arrivals_keep_the_flows_and_the_bunches_but_not_the_times():
    def bunching(site):
        lanes = np.array([site.movements[a.movement].entry.id for a in site.arrivals])
        times = np.array([a.time_s for a in site.arrivals])
        return np.mean(np.concatenate([np.diff(times[lanes == x]) for x in set(lanes)]) < 4)

    site = load_site(SHARED_LANES)
    fresh = fresh_arrivals(site, 4 * len(site.arrivals))
    counts = Counter((a.movement, a.type) for a in fresh.arrivals)
    assert counts == pytest.approx(dict(site.flows), abs=1)
    assert bunching(fresh) == pytest.approx(bunching(site), abs=0.05)
    first = [a.movement for a in fresh.arrivals[:30]]
    assert first != [a.movement for a in site.arrivals[:30]]
    assert fresh_arrivals(site, 500, 1).arrivals != fresh_arrivals(site, 500, 2).arrivals
