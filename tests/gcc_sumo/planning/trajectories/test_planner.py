import dataclasses

import numpy as np
import pytest

from gcc_sumo import Gcc, load_site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.dispatcher import Dispatcher, entry_step
from gcc_sumo.planning.slots import Pace, Slot
from gcc_sumo.planning.trajectories.speed_profile import SpeedProfile

STEP_S = 0.1


@pytest.mark.parametrize("seed", [0, 1, 3])
def test_trajectories_keep_limits_gaps_and_slots_even_over_capacity(scenarios, seed):
    path = scenarios.random(seed)
    plan = Gcc().design(load_site(path))
    site = load_site(path, scale=9, duration_s=150, seed=seed)
    leaders, stops = {}, 0
    for booked, path in Dispatcher(site, plan, STEP_S):
        slot = booked.time_s
        speeds = np.diff(path.positions) / STEP_S
        rates = np.diff(speeds) / STEP_S
        assert -1e-6 <= speeds.min() <= speeds.max() <= 13.89 + 1e-6
        assert -site.profile.braking_m_s2 - 1e-6 <= rates.min()
        assert rates.max() <= site.profile.acceleration_m_s2 + 1e-6
        assert path.position_at(np.array([slot]))[0] == pytest.approx(0, abs=0.01)
        lane = booked.motion.movement.entry.id
        if leader := leaders.get(lane):
            times = np.arange(entry_step(path, booked.motion), slot / STEP_S) * STEP_S
            gaps = leader[0].position_at(times) - path.position_at(times)
            assert gaps.min() >= leader[1] - 1e-6
        leaders[lane] = path, booked.stream.spacing_m
        stops += speeds.min() < 0.01
    assert stops > 0


def test_a_wait_is_lost_at_one_steady_speed_and_not_at_a_stop(small):
    site = dataclasses.replace(small.site, arrivals=small.site.arrivals[:1])
    (arrival,) = site.arrivals
    stream = small.plan.streams_for(arrival.movement, arrival.type)[0]
    motion = small.plan.motions(site.junction)[stream.id]
    slot = Slot(0, arrival.time_s + motion.approach_time_s + 8, stream, motion)

    def speeds(pace):
        dispatcher = Dispatcher(site, small.plan, STEP_S)
        assert dispatcher._refuse(dataclasses.replace(slot, pace=pace)) is None
        return dispatcher._latest[motion.movement.entry.id][0].trajectory.speeds

    rolling = speeds(Pace())
    # 85 m in 16.5 s, from 10 m/s and back to it at 3 m/s2: 16.5 u + (10 - u)^2 / 3 = 85.
    assert rolling.min() == pytest.approx(4.553, abs=0.01)
    assert np.isclose(rolling, rolling.min()).sum() * STEP_S > 12
    told_late = speeds(Pace(arrival.time_s + 5))
    assert told_late[:50] == pytest.approx(10)
    assert 1 < told_late.min() < 3
    assert speeds(Pace(np.inf)).min() < 0.01


def test_a_slot_before_the_free_flow_time_cannot_be_made(small):
    arrival = small.site.arrivals[0]
    stream = small.plan.streams_for(arrival.movement, arrival.type)[0]
    motion = small.plan.motions(small.site.junction)[stream.id]
    dispatcher, ready_s = (
        Dispatcher(small.site, small.plan, STEP_S),
        arrival.time_s + motion.approach_time_s,
    )
    assert dispatcher._refuse(Slot(0, ready_s - 0.5, stream, motion)) is not None
    assert dispatcher._refuse(Slot(0, ready_s, stream, motion)) is None


def test_a_free_run_is_the_motion_that_plans_are_made_for(scenarios):
    site = load_site(scenarios.random(3))
    for motion in find_conflicts(site).motions:
        entry, length_m, exit_ = (
            motion.movement.entry,
            motion.movement.length_m,
            motion.movement.exit,
        )
        limits = [(-entry.length_m, entry.speed_m_s), (length_m, exit_.speed_m_s)]
        profile = SpeedProfile(motion, limits, length_m + exit_.length_m)
        run = profile.run(-entry.length_m, motion.approach_speed_m_s, motion.size.braking_m_s2)
        at = np.linspace(-entry.length_m, profile.end_m, 200)
        times = motion.time_at(at) + motion.approach_time_s
        assert run.time_at(at) == pytest.approx(times, abs=1e-6)
        assert run.position_at(times) == pytest.approx(at, abs=1e-6)
