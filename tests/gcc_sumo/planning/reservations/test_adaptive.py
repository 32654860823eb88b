import dataclasses
import itertools

import numpy as np
import pytest

from gcc_sumo import Batch, Fair, load_site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.designs import reserves_of
from gcc_sumo.planning.reservations.adaptive import AdaptiveOrder
from gcc_sumo.planning.reservations.base import MOST_POSTPONED_S
from gcc_sumo.planning.reservations.least_wait import least_wait_s
from gcc_sumo.planning.reservations.table import notice_s


def waits_s(site, rule):
    waits = np.empty(len(site.arrivals))
    for slot in rule.slots(site):
        ready_s = site.arrivals[slot.vehicle].time_s + slot.motion.approach_time_s
        waits[slot.vehicle] = slot.time_s - ready_s
    return waits


@pytest.mark.parametrize(("scale", "share"), [(0.3, 1), (1, 0.75), (1.7, 0.75)])
def test_it_is_ahead_of_fair_and_batch(small, scale, share):
    site = load_site(small.path, scale=scale, duration_s=200, seed=7)
    rival_s = min(waits_s(site, control.design(site)).mean() for control in (Fair(), Batch()))
    assert waits_s(site, AdaptiveOrder(site, small.plan, None)).mean() <= share * rival_s


def test_no_vehicle_is_put_back_by_more_than_the_bound(scenarios, small):
    """Without the bound, the few who turn left would wait until the overload is over."""
    table = scenarios.table()
    for leg in table["legs"]:
        leg["demand_veh_h"] = {"through": 6000 if leg["name"] in "EW" else 20, "left": 20}
    site = load_site(scenarios.of(table), duration_s=300)
    rule = AdaptiveOrder(site, small.plan, None)
    assert waits_s(site, rule).min() > -1e-9
    assert MOST_POSTPONED_S / 2 < rule.figures["max_postponed_s"] <= MOST_POSTPONED_S + 1e-3


def test_a_slot_depends_on_no_vehicle_that_arrives_after_it_is_due(small):
    shorter, longer = (load_site(small.path, scale=1.5, duration_s=s) for s in (40, 80))
    a, b = (list(AdaptiveOrder(s, small.plan, None).slots(s)) for s in (shorter, longer))
    notice = min(notice_s(c, lane) for c in [find_conflicts(shorter)] for lane in c.lanes)
    due = [(x.vehicle, x.time_s) for x in a if x.time_s - notice < 40]
    assert len(due) > 50
    assert due == [(x.vehicle, x.time_s) for x in b[: len(due)]]


def test_its_capacity_parts_the_demands_whose_queues_last_from_those_whose_queues_grow(small):
    rule = AdaptiveOrder(small.site, small.plan, None)
    reserve = min(reserves_of(small.site, rule).values())
    under, over = (
        waits_s(load_site(small.path, scale=share * reserve, duration_s=500), rule)[-200:].mean()
        for share in (0.85, 1.2)
    )
    assert under < 20 < 50 < over


def test_the_least_wait_is_that_of_the_best_order_and_adaptive_is_near_it(small):
    dense = load_site(small.path, scale=2, duration_s=20, seed=3)
    few = dataclasses.replace(dense, arrivals=dense.arrivals[:6])
    fair, lanes = Fair().design(few), [few.movements[a.movement].entry.id for a in few.arrivals]
    totals = [
        waits_s(
            dataclasses.replace(few, arrivals=tuple(few.arrivals[k] for k in order)), fair
        ).sum()
        for order in itertools.permutations(range(6))
        if all(a < b for a, b in itertools.combinations(order, 2) if lanes[a] == lanes[b])
    ]
    assert 0 < least_wait_s(few, totals[0]) == pytest.approx(min(totals), abs=0.01)
    more = dataclasses.replace(dense, arrivals=dense.arrivals[:18])
    total_s = waits_s(more, AdaptiveOrder(more, small.plan, None)).sum()
    assert total_s / 1.15 <= least_wait_s(more, total_s) <= total_s + 0.01
