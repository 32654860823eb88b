"""Slots from any state: the paths can be driven, and their bodies never meet."""

import numpy as np
import pytest

import gcc_sumo
from gcc_sumo.engines.common.audit.bodies import Bodies, compare_bodies
from gcc_sumo.planning.online.booking import find_booking
from gcc_sumo.planning.online.streams import StreamMatcher
from gcc_sumo.planning.trajectories.car_following import CarFollowing
from gcc_sumo.planning.trajectories.planner import TrajectoryPlanner
from gcc_sumo.planning.trajectories.speed_profile import SpeedProfile

STEP_S = 0.1
BRAKES = CarFollowing(usual_m_s2=4.5, emergency_m_s2=9, tau_s=0.2, gap_m=1, own_gap_m=2.5)


@pytest.mark.parametrize("seed", [0, 3])
def test_one_vehicle_a_lane_gets_a_drivable_path_clear_of_the_rest(scenarios, seed):
    site, rng = gcc_sumo.load_site(scenarios.random(seed)), np.random.default_rng(seed)
    streams, booked = StreamMatcher(site, gcc_sumo.Fair().design(site), STEP_S), []
    for key, kind in {
        site.movements[key].entry.id: (key, kind) for key, kind in site.flows
    }.values():
        motion = (body := streams.match(key, site.types[kind])).motion
        size, limit = motion.size, motion.approach_speed_m_s
        speed = rng.choice([0, rng.uniform(0, limit), limit])
        start = -8 - speed**2 / (2 * size.braking_m_s2) - rng.uniform(0, 15)
        planner = TrajectoryPlanner(
            speed_profile=SpeedProfile(motion, [(start, limit)], body.clear_m + 30),
            now_s=0,
            step_s=STEP_S,
            position_m=start,
            speed_m_s=speed,
            braking_m_s2=size.braking_m_s2,
            following=BRAKES,
            leaders=[],
            headway_s=0.6,
        )
        booked.append(find_booking(body, planner, booked))
        path = booked[-1].trajectory
        rates = np.diff(path.speeds) / STEP_S
        assert (
            -size.braking_m_s2 - 1e-6 <= rates.min() <= rates.max() <= size.acceleration_m_s2 + 0.01
        )
        inside = (path.positions > path.speeds * STEP_S) & (
            path.positions < motion.movement.length_m - 0.5
        )
        assert path.speeds[inside].max() <= motion.speed_m_s + 0.01
    assert any(booking.waits for booking in booked)
    rows = []
    for booking in booked:
        at, size = booking.trajectory.positions, booking.body.size
        tip, tail = (booking.body.movement.points(at - x) @ [1, 1j] for x in (0, size.length_m))
        sizes = (np.full(len(at), x) for x in (size.length_m, size.width_m))
        rows.append((np.arange(len(at)), tip, (tip - tail) / abs(tip - tail), *sizes))
    step, tip, heading, length, width = map(np.concatenate, zip(*rows, strict=True))
    bodies = Bodies(step=step, tip=tip, heading=heading, length_m=length, width_m=width)
    assert len(compare_bodies(bodies, 0)[0]) == 0
