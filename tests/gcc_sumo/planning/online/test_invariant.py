"""The invariant without SUMO: whatever the order, and whoever brakes, nobody touches or locks."""

import functools
import itertools

import numpy as np
import pytest
import shapely

from gcc_sumo.model.junction import Lane, Movement
from gcc_sumo.model.profile import PROFILES
from gcc_sumo.model.vehicles import SizeClass
from gcc_sumo.planning.online.arrays import GRANTED
from gcc_sumo.planning.online.bodies import Body
from gcc_sumo.planning.online.invariant import can_all_leave, next_speed_m_s
from gcc_sumo.planning.online.table import Claims, ClaimTable

RATES = {"acceleration_m_s2": 2, "braking_m_s2": 3, "top_speed_m_s": 30}
CAR = SizeClass(name="car", types=(), shortest_m=5, length_m=5, width_m=1.8, **RATES)
BUS = SizeClass(name="bus", types=(), shortest_m=12, length_m=12, width_m=2.5, **RATES)
PROFILE = PROFILES["cautious"]


def lane(name, points, speed_m_s):
    shape = tuple((z.real, z.imag) for z in points)
    sizes = {"length_m": float(np.abs(np.diff(points)).sum()), "speed_m_s": speed_m_s}
    return Lane(id=name, edge=name, index=0, shape=shape, allowed=frozenset(["bus"]), **sizes)


def curve(start, control, end):
    t = np.linspace(0, 1, 9)
    return (1 - t) ** 2 * start + 2 * t * (1 - t) * control + t**2 * end


def ways(layout):
    """Yield every way through four legs, which meet in a crossroads or a roundabout."""
    legs, far = [1j**k for k in range(4)], {"crossroads": 12, "roundabout": 24}[layout]
    entries = [lane(f"in{k}", u * np.array([250 + 2j, far + 2j]), 14) for k, u in enumerate(legs)]
    exits = [lane(f"out{k}", u * np.array([far - 2j, 250 - 2j]), 14) for k, u in enumerate(legs)]
    ring = 16 * np.exp(2j * np.pi * (np.arange(33) / 32 + 1 / 16))
    arcs = [lane(f"arc{k}", ring[4 * k : 4 * k + 5], 7) for k in range(8)]
    for a, b in itertools.permutations(range(4), 2):
        start, end, legs_on = legs[a] * (far + 2j), legs[b] * (far - 2j), (b - a) % 4
        if layout == "crossroads":
            corner = {1: 2 + 2j, 2: 2j, 3: -2 + 2j}[legs_on] * legs[a]
            via = [lane(f"{a}{b}", curve(start, corner, end), 14 if legs_on == 2 else 6)]
        else:
            via = [arcs[(2 * a + k) % 8] for k in range(2 * legs_on - 1)]
            on, off = np.array(
                [[start, complex(*via[0].shape[0])], [complex(*via[-1].shape[-1]), end]]
            )
            via = [lane(f"on{a}", on, 7), *via, lane(f"off{b}", off, 7)]
        yield Movement(entry=entries[a], via=tuple(via), exit=exits[b], turn="s")


@functools.cache
def claims_and_bodies(layout, step_s):
    every = list(ways(layout))
    cars, buses = ([Body(way, size, step_s, 8.0) for way in every] for size in (CAR, BUS))
    return Claims(PROFILE, step_s), 3 * cars + buses


def outline(claim):
    at_m, size = claim.state["position_m"], claim.body.size
    tip, tail = claim.body.way.points([at_m, at_m - size.length_m]) @ [1, 1j]
    ends = [(z.real, z.imag) for z in (tip, tip - (tip - tail) / abs(tip - tail) * size.length_m)]
    return shapely.LineString(ends).buffer(size.width_m / 2, cap_style="flat")


class Street:
    """Vehicles that ask for random times in a random order, and that stall at random."""

    def __init__(self, layout, step_s, seed, *, stalls, ballistic=False, heeds=True):
        self.claims, bodies = claims_and_bodies(layout, step_s)
        self.claims.old_share, self.table = ballistic / 2, ClaimTable(self.claims)
        self.rng, self.stalls, self.heeds = np.random.default_rng(seed), stalls, heeds
        self.vehicles, self.stalled, self.touched, self.jerk_m_s3 = [], {}, False, 0.0
        behind_m = {}
        for k in self.rng.integers(len(bodies), size=14):
            claim, body = self.claims.add(str(len(self.vehicles))), bodies[k]
            at_m = behind_m.get(body.way.entry.id, -14) - self.rng.uniform(0, 8)
            behind_m[body.way.entry.id], claim.body = at_m - body.size.length_m - 2, body
            values = dict.fromkeys(("position_m", "hold_m", "launch_m"), at_m)
            values |= {"gain_m_s2": 2, "braking_m_s2": 3, "usual_m_s2": 4.5}
            values |= {"emergency_m_s2": 9 if body.size is CAR else 7, "driven_from_m": -np.inf}
            for key, value in (
                values | {"clear_m": body.clear_m, "end_m": body.out_m + 30}
            ).items():
                claim.state[key] = value
            claim.limit_speeds([(body.starts_m[x.id], x.speed_m_s) for x in body.way.lanes])
            self.vehicles.append(claim)

    def run(self, seconds=600):
        """Return how many vehicles are left."""
        claims, dt = self.claims, self.claims.step_s
        for step in range(round(seconds / dt)):
            claims.step += 1
            if step % max(round(0.5 / dt), 1) == 0:
                self._review(claims.step * dt)
                self.touched |= self._any_touch()
            if not self.vehicles:
                break
            clock = (claims.step, dt, claims.old_share)
            speeds = [next_speed_m_s(*claims.arrays, x.row, *clock) for x in self.vehicles]
            for claim, speed in zip(self.vehicles, speeds, strict=True):
                self._move(claim, speed)
        for claim in self.vehicles:
            claims.remove(claim)
        return len(self.vehicles)

    def _any_touch(self):
        near = [x for x in self.vehicles if -30 < x.state["position_m"] < x.body.out_m]
        outlines = np.array([outline(x) for x in near], dtype=object)
        return shapely.intersects(outlines[:, None], outlines).sum() > len(near)

    def _review(self, now_s):
        rng, table = self.rng, self.table
        for claim in [x for x in self.vehicles if x.state["position_m"] > x.body.out_m + 20]:
            table.withdraw(claim)
            self.claims.remove(claim)
            self.vehicles.remove(claim)
        table.retime()
        waiting = [x for x in self.vehicles if x.state["state"] != GRANTED]
        firsts = {x.body.way.entry.id: x for x in reversed(waiting)}
        for claim in rng.permutation(list(firsts.values()))[:2]:
            table.grant(claim, now_s + rng.choice([0, 0, 30]) * rng.random())
        for claim in self.vehicles:
            if self.stalls and rng.random() < 0.02:
                self.stalled[claim] = now_s + rng.uniform(0.5, 8)
        for claim in table.granted if not self.heeds else ():
            claim.state["wait_count"] = 0

    def _move(self, claim, speed):
        own, claims = claim.state, self.claims
        old, dt = own["speed_m_s"], claims.step_s
        if self.stalled.get(claim, 0) > claims.step * dt:
            speed = max(old - own["emergency_m_s2"] * dt, 0)
        rate = (speed - old) / dt
        self.jerk_m_s3 = max(self.jerk_m_s3, abs(rate - own["acceleration_m_s2"]) / dt)
        own["position_m"] += (speed + claims.old_share * (old - speed)) * dt
        own["speed_m_s"], own["acceleration_m_s2"] = speed, rate


@pytest.mark.parametrize("layout", ["crossroads", "roundabout"])
@pytest.mark.parametrize(("step_s", "ballistic"), [(0.1, False), (0.5, True), (1.0, False)])
def test_nobody_touches_or_locks_in_any_order_whoever_stalls(layout, step_s, ballistic):
    for seed in range(3 if step_s < 0.5 else 8):
        street = Street(layout, step_s, seed, stalls=True, ballistic=ballistic)
        assert (street.run(), street.touched) == (0, False), seed


def test_without_the_waits_the_same_stalls_end_in_contact():
    streets = (Street("crossroads", 0.5, seed, stalls=True, heeds=False) for seed in range(3))
    assert any(street.run() == 0 and street.touched for street in streets)


@pytest.mark.parametrize("layout", ["crossroads", "roundabout"])
def test_undisturbed_vehicles_keep_the_limit_on_jerk(layout):
    street = Street(layout, 0.1, 1, stalls=False)
    assert (street.run(), street.touched) == (0, False)
    assert 0.9 * PROFILE.jerk_m_s3 < street.jerk_m_s3 <= PROFILE.jerk_m_s3 + 1e-6


def test_a_ring_of_waits_is_seen_to_lock():
    street = Street("crossroads", 0.5, 1, stalls=False)
    claims, table = street.claims, street.table
    firsts = {x.body.way.entry.id: x for x in reversed(street.vehicles)}.values()
    pairs = itertools.combinations(firsts, 2)
    one, two = next((a, b) for a, b in pairs if claims.places.between(a.body, b.body))
    assert table.grant(one)
    assert table.grant(two, claims.step * 0.5 + 60)
    arrays = (claims.rows, claims.waits, claims.places.rules, claims.places.curves)
    rows = np.array([one.row, two.row])
    assert can_all_leave(*arrays, rows)
    wait = claims.waits[one.row, 0]
    wait["first"], wait["rule"] = two.row, claims.places.between(two.body, one.body)[0][0]
    one.state["wait_count"] = 1
    assert not can_all_leave(*arrays, rows)
    street.run(0)
