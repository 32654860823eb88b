"""At every step, read the claimants' places, and send the speeds that have changed."""

from collections.abc import Collection
from typing import Any

import numpy as np

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.model.junction import Floats
from gcc_sumo.planning.online.arrays import GRANTED, HARD_SHARE, PERSON, Array, compiled
from gcc_sumo.planning.online.invariant import next_speed_m_s
from gcc_sumo.planning.online.table import Claim, Claims

OWN_MODEL, PASSING_RED, STOPPING, DRIVEN = 1, 2, 3, 4
"""How much of its own model a vehicle keeps. Of two regions' wishes, the higher counts."""

_SPEED_MODES = (0, 0b0011011, 0b0001011, 0b0100011, 0b0100010)
_USUAL_BRAKING = 0b100  # without it, a model that is under orders knows no limit to its brakes
_OWN_SAFE_SPEED, _ASK = 0b1, 1 << 8
_ANY_M_S = 1000.0
_REMINDER_STEPS = 5
_SETTLING_S = 1.0  # EIDM goes on with what it last decided, which may be to stop dead


class Steering:
    """Follows every claim that has a vehicle, and each one's leader."""

    def __init__(self, sumo: Any, claims: Claims, driver: Driver) -> None:
        self._vehicle, self._claims, self._driver = sumo.vehicle, claims, driver
        option = sumo.simulation.getOption
        has_action_steps = float(option("default.action-step-length") or 0) > claims.step_s
        claims.old_share = 0.5 * (has_action_steps or option("step-method.ballistic") == "true")
        self._by_name: dict[str, list[Claim]] = {}
        self._leaders: dict[Claim, str] = {}
        self._is_listed = False

    def add(self, name: str) -> Claim:
        """Return a new claim for a vehicle."""
        claim, self._is_listed = self._claims.add(name), False
        own, others = claim.state, self._by_name.setdefault(name, [])
        own["speed_m_s"] = self._vehicle.getSpeed(name)
        own["acceleration_m_s2"] = self._vehicle.getAcceleration(name)
        for key in ("sent_m_s", "sent_mode", "settling_s") if others else ():
            own[key] = others[0].state[key]
        others.append(claim)
        return claim

    def remove(self, claim: Claim) -> None:
        """Drop a claim that is in no table. With its last one, a vehicle is its driver's again."""
        self.follow(claim, "")
        self._claims.remove(claim)
        self._by_name[claim.name].remove(claim)
        self._is_listed = False
        if not self._by_name[claim.name]:
            del self._by_name[claim.name]
            self._driver.release(claim.name)

    def is_driven_elsewhere(self, claim: Claim) -> bool:
        """Tell whether another region has yet to let a vehicle go, or to bring it to its line."""
        others = (x.state for x in self._by_name[claim.name] if x is not claim)
        return any(x["state"] == GRANTED and x["position_m"] < x["driven_until_m"] for x in others)

    def is_followed_elsewhere(self, claim: Claim) -> bool:
        """Tell whether a vehicle is on its way to another region, with no other line before it."""
        others = (x.state for x in self._by_name[claim.name] if x is not claim)
        return any(x["state"] == GRANTED or x["position_m"] > x["guarded_from_m"] for x in others)

    def is_granted_elsewhere(self, claim: Claim) -> bool:
        """Tell whether a vehicle has a slot at another region."""
        return any(x.state["state"] == GRANTED for x in self._by_name[claim.name] if x is not claim)

    def follow(
        self, claim: Claim, leader: str, limit_m: float = np.inf, until_m: float = 0
    ) -> None:
        """Keep a vehicle behind a limit that moves with a leader, until that passes a position."""
        own, before = claim.state, self._leaders.get(claim, "")
        if leader != before:
            self._is_listed = False
            if not leader:
                del self._leaders[claim]
                own["leader_m"] = np.inf
                return
            self._leaders[claim] = leader
            own["leader_m_s"] = self._vehicle.getSpeed(leader)
            own["leader_m_s2"] = self._vehicle.getEmergencyDecel(leader)
        if leader:
            own["leader_m"], own["leader_until_m"] = limit_m, until_m
            own["leader_odometer_m"] = self._vehicle.getDistance(leader) - limit_m

    def lose(self, present: set[str]) -> Collection[str]:
        """Return the claimants who have left the roads, and follow no leader who has."""
        if not self._is_listed:
            self._list()
        if present.issuperset(self._names):
            return ()
        for claim in [x for x, leader in self._leaders.items() if leader not in present]:
            self.follow(claim, "")
        return self._by_name.keys() - present

    def see(self) -> None:
        """Read each vehicle's odometer and speed, once."""
        if not self._is_listed:
            self._list()
        if count := len(names := self._names):
            odometers_m = np.fromiter(map(self._vehicle.getDistance, names), float, count)
            speeds_m_s = np.fromiter(map(self._vehicle.getSpeed, names), float, count)
            claims = self._claims
            if _see(claims.rows, self._rows, odometers_m, speeds_m_s, claims.step_s):
                claims.old_share = 0.5

    def send(self) -> None:
        """Order the next step."""
        if not self._is_listed:
            self._list()
        if not (names := self._names):
            return
        claims, order = self._claims, self._driver.order
        clock = (claims.step, claims.step_s, claims.old_share)
        changed, speeds_m_s, modes = _orders(*claims.arrays, self._rows, len(names), *clock)
        for k, speed_m_s, mode in zip(
            changed.tolist(), speeds_m_s.tolist(), modes.tolist(), strict=True
        ):
            if mode & _ASK:
                order(names[k], *self._as_wished(names[k], speed_m_s, mode - _ASK))
            elif mode:
                order(names[k], speed_m_s, mode)
            else:
                self._driver.release(names[k])

    def _as_wished(self, name: str, speed_m_s: float, mode: int) -> tuple[float, int]:
        """Make up for braking that a vehicle's own model wanted beyond the usual, and did not get."""
        own, dt = self._by_name[name][0].state, self._claims.step_s
        if (more_m_s := own["speed_m_s"] - self._vehicle.getSpeedWithoutTraCI(name)) < 1e-3:
            return speed_m_s, mode
        loss_m_s = min(own["usual_m_s2"] * dt + more_m_s, HARD_SHARE * own["emergency_m_s2"] * dt)
        return max(own["speed_m_s"] - loss_m_s, 0.0), mode & ~(_USUAL_BRAKING | _OWN_SAFE_SPEED)

    def _list(self) -> None:
        """List each claim's row with the numbers of its vehicle and of its leader."""
        self._names = list(dict.fromkeys((*self._by_name, *self._leaders.values())))
        numbers, leaders = {name: k for k, name in enumerate(self._names)}, self._leaders
        rows = [
            (claim.row, k, numbers[leaders[claim]] if claim in leaders else -1)
            for k, own in enumerate(self._by_name.values())
            for claim in own
        ]
        self._rows, self._is_listed = np.array(rows, np.int64).reshape(-1, 3), True


@compiled
def _see(claims: Array, rows: Array, odometers_m: Floats, speeds_m_s: Floats, dt: float) -> bool:
    """Take in a step, and tell whether it was ballistic: a type with action steps turns that on."""
    is_ballistic = False
    for row, vehicle, leader in rows:
        own, speed_m_s = claims[row], max(speeds_m_s[vehicle], 0.0)
        move_m = odometers_m[vehicle] - own.line_odometer_m - own.position_m
        if abs(speed_m_s - own.speed_m_s) > 0.01:
            is_ballistic |= abs(move_m - (speed_m_s + own.speed_m_s) / 2 * dt) < 1e-9
        own.acceleration_m_s2 = (speed_m_s - own.speed_m_s) / dt
        own.position_m, own.speed_m_s = own.position_m + move_m, speed_m_s
        if leader >= 0:
            own.leader_m = (
                odometers_m[leader] - own.leader_odometer_m if speeds_m_s[leader] >= 0 else np.inf
            )
            own.leader_m_s = speeds_m_s[leader]
    return is_ballistic


@compiled
def _orders(
    claims: Array,
    waits: Array,
    tracks: Array,
    rules: Array,
    curves: Floats,
    rows: Array,
    count: int,
    now: int,
    dt: float,
    old_share: float,
) -> tuple[Array, Floats, Array]:
    """Return the vehicles whose order changes, with their speeds and SUMO's modes. Mode 0 frees."""
    speeds_m_s, modes = np.full(count, np.inf), np.zeros(count, np.int64)
    for row, k, _ in rows:
        own = claims[row]
        if own.state != PERSON:
            speed_m_s = next_speed_m_s(
                claims, waits, tracks, rules, curves, row, now, dt, old_share
            )
            mode = PASSING_RED if own.position_m < own.driven_from_m else DRIVEN
            mode = mode if own.position_m < own.driven_until_m else own.last_mode
            speeds_m_s[k] = min(speeds_m_s[k], speed_m_s)
            modes[k] = max(modes[k], mode if own.state == GRANTED else OWN_MODEL)
    is_changed, sent_m_s, sent_modes = np.zeros(count, np.bool_), speeds_m_s.copy(), modes.copy()
    for row, k, _ in rows:
        own, speed_m_s = claims[row], speeds_m_s[k]
        if own.state == PERSON:
            continue
        mode, usual_m_s = _SPEED_MODES[modes[k]], own.speed_m_s - own.usual_m_s2 * dt
        is_clipped = own.acceleration_m_s2 < 1e-6 - own.usual_m_s2 and own.speed_m_s < own.sent_m_s
        own.settling_s = _SETTLING_S if modes[k] == DRIVEN else own.settling_s - dt
        if modes[k] != DRIVEN:
            is_free = speed_m_s >= own.speed_m_s + own.gain_m_s2 * dt - 1e-9
            if is_free and own.position_m < own.guarded_from_m and modes[k] == OWN_MODEL:
                speed_m_s, mode = -1.0, 0
            elif speed_m_s < usual_m_s:
                mode &= ~_OWN_SAFE_SPEED
            else:
                speed_m_s = _ANY_M_S if is_free else speed_m_s
                mode |= _USUAL_BRAKING | _ASK * (is_clipped and own.settling_s <= 0)
        # SUMO soon forgets the speed of a vehicle that has a stop to make.
        is_kept = speed_m_s < 0 or abs(speed_m_s - own.speed_m_s) < 1e-9 or speed_m_s == _ANY_M_S
        is_kept = is_kept and not mode & _ASK and (now % _REMINDER_STEPS > 0 or speed_m_s < 0)
        is_changed[k] |= (
            mode != own.sent_mode or abs(speed_m_s - own.sent_m_s) > 1e-9 or not is_kept
        )
        own.sent_m_s, own.sent_mode = sent_m_s[k], sent_modes[k] = speed_m_s, mode
    changed = np.flatnonzero(is_changed)
    return changed, sent_m_s[changed], sent_modes[changed]
