"""Fit each lane's drivers to its saturation flow and lost time.

Queues are started by Krauss's rule of car-following, which is SUMO's, in arrays. That takes a
fraction of a second, where trial runs would take longer than the run itself.
"""

import dataclasses
import math

import numpy as np

from gcc_sumo.model.calibration import STANDING_GAP_M, TEMPER_ROUND, TEMPERS, Drivers
from gcc_sumo.model.junction import Floats
from gcc_sumo.model.site import Site
from gcc_sumo.planning.existing.average_timing import AverageTiming
from gcc_sumo.planning.existing.cycle import STEP_S, Cycle, since_last
from gcc_sumo.planning.existing.lanes import IDEAL_FLOW_VEH_H, SignalLane, SignalSite, has_timing

_QUEUES, _ROUNDS = 48, 6
_STARTING = 4  # as in the Highway Capacity Manual, these do not count toward saturation flow
_FEWEST, _MOST = 8, 32
_STOP_GAP_M = 1.0
_PARTED_M = 10.0
_LEAST_TAU_S = 0.2
_LEAST_VIGOUR = 0.3
_MOST_DELAY_IN_TAUS = 0.45
_TOLERANCE = 0.03
_DOUBTFUL_SHARE = 0.6


def with_fitted_drivers(site: Site, *, own_signal: bool = True) -> Site:
    """Return a site with drivers who agree with the capacity analysis of its own signal, if any.

    Under another signal they are the same, but stop for its yellow, which may be shorter.
    """
    if not has_timing(site) or site.inputs["scenario"].get("existing_drivers") == "sumo":
        return site
    signal_site = SignalSite(site)
    lanes, timing = list(signal_site.lanes.values()), AverageTiming(signal_site)
    cycle = timing.cycle([phase.number for phase in signal_site.signal.phases])
    green_s, yellow_s, effective_s = np.transpose([_green(signal_site, cycle, x) for x in lanes])
    headway_s = np.array([3600 / lane.saturation_flow_veh_h for lane in lanes])
    due = np.minimum(effective_s / headway_s, _MOST - 2)
    green_s -= effective_s - due * headway_s
    last = np.maximum(due.round().astype(int), _FEWEST)
    queues, rows = _Queues(site, lanes, int(last.max()) + 2), np.arange(len(lanes))
    most_yellow_s = (yellow_s - queues.stopping_s - STEP_S).clip(0)
    tau, vigour, delay = (headway_s - 0.7).clip(_LEAST_TAU_S), np.ones(len(lanes)), 0 * due
    for rounds_left in reversed(range(_ROUNDS)):
        crossed, committed = queues.start(tau, vigour, delay)
        found = (crossed[rows, last - 1] - crossed[:, _STARTING - 1]) / (last - _STARTING)
        ends = [np.quantile(x, n / x.shape[1]) for n, x in zip(due, committed, strict=True)]
        late = ends + (headway_s - found) * (due - 0.5) - green_s - delay
        tau = (tau + headway_s - found).clip(_LEAST_TAU_S)
        # A longer delay would be paid by every vehicle, and not once by the queue.
        most_delay_s = _MOST_DELAY_IN_TAUS * tau
        delay = (-late).clip(0, most_delay_s)
        if rounds_left:
            vigour = (vigour * np.exp(0.12 * (late + most_delay_s))).clip(_LEAST_VIGOUR, 1)
    drivers = {
        lane.id: Drivers(
            tau_s=round(tau[k], 3),
            start_up_delay_s=round(delay[k], 2),
            into_yellow_s=round(min(max(late[k], 0), most_yellow_s[k]), 2) * own_signal,
            vigour=round(vigour[k], 3),
        )
        for k, lane in enumerate(lanes)
    }
    short = (late - most_yellow_s).clip(0) / effective_s + (found / headway_s - 1).clip(0)
    notes = _notes(lanes, short * (yellow_s > 0) * own_signal)
    return dataclasses.replace(site, drivers=drivers).noted(*notes)


def _green(site: SignalSite, cycle: Cycle, lane: SignalLane) -> tuple[float, float, float]:
    """Return the longest green of a lane's main movement, its yellow, and its effective green."""
    code = max(lane.flows, key=lane.flows.__getitem__)
    protected = any(code in p.protected for p in site.signal.phases)
    kind = "protected" if protected and site.side(code) == "across" else "served"
    green = cycle.green(lane, [code], kind)
    phases = [p for p in site.signal.phases if code in getattr(p, kind)]
    if not phases or green.min() > 0 or not green.any():
        return 30, 0, 30  # it never ends, so only the flow matters
    effective_s = since_last(green * STEP_S, green == 0).max()
    ends = (p for p in phases if code not in p.carried_into(site.signal.following()[p.number]))
    last = max(ends, key=lambda phase: phase.green_s, default=phases[0])
    spare_s = 0 if lane.lost_time_s is None else lane.lost_time_s - last.yellow_s - last.all_red_s
    return effective_s + spare_s, last.yellow_s, effective_s


def _notes(lanes: list[SignalLane], short: Floats) -> list[str]:
    stated = sum(lane.is_stated for lane in lanes)
    source = "the file's" if stated else "the Highway Capacity Manual's"
    rest = ", or the Highway Capacity Manual's where it has none" * (0 < stated < len(lanes))
    notes = [f"Drivers are fitted to {source} saturation flows and lost times{rest}."]
    least = _DOUBTFUL_SHARE * IDEAL_FLOW_VEH_H
    if low := [x for x in lanes if x.is_stated and x.saturation_flow_veh_h < least]:
        each = (f"{'+'.join(x.flows)} {x.saturation_flow_veh_h:,.0f}" for x in low)
        notes.append(
            f"The file's saturation flow is low, in veh/h a lane: "
            f"{', '.join(dict.fromkeys(each))}. Were lanes added after it was worked out?"
        )
    missed = {"+".join(x.flows): s for x, s in zip(lanes, short, strict=True) if s > _TOLERANCE}
    if missed:
        notes.append(
            "Drivers who stop for red cannot reach the stated capacity. They fall short "
            f"by {', '.join(f'{share:.0%} on {codes}' for codes, share in missed.items())}."
        )
    return notes


class _Queues:
    """Standing queues in each lane's own mix. Arrays are by lane, queue and place in it."""

    def __init__(self, site: Site, lanes: list[SignalLane], size: int) -> None:
        rng, count, tables = np.random.default_rng(0), _QUEUES * size, []
        paths = {key: k for k, key in enumerate(site.movements)}
        for lane in lanes:
            keys = [key for key in site.flows if site.movements[key[0]].entry.id == lane.id]
            kinds = [
                (
                    *(kind.length_m, kind.acceleration_m_s2, kind.braking_m_s2),
                    *(
                        min(x.speed_m_s, kind.top_speed_m_s)
                        for x in (way.entry, way.via[0], way.exit)
                    ),
                    *(way.length_m, way.length_m + way.exit.length_m, paths[way.id]),
                )
                for way, kind in ((site.movements[m], site.types[t]) for m, t in keys)
            ]
            limits = np.cumsum([site.flows[key] for key in keys]) / lane.flow_veh_h
            # Each place in the queue gets as nearly the lane's mix as it can.
            draws = ((np.arange(count) + 0.5) / count).reshape(_QUEUES, size)
            drawn = limits.searchsorted(rng.permuted(rng.permuted(draws, axis=1), axis=0))
            tables.append(np.array(kinds)[drawn])
        self._table = np.moveaxis(np.array(tables, dtype=np.float32), -1, 0).copy()
        every = np.resize(TEMPERS, (_QUEUES, size // TEMPER_ROUND + 2, TEMPER_ROUND))
        rounds = rng.permuted(every, axis=2).reshape(_QUEUES, -1)
        tempers = np.array([x[k % TEMPER_ROUND :][:size] for k, x in enumerate(rounds)])
        self._tempers = (tempers / tempers.mean(axis=0)).astype(np.float32)
        self.stopping_s = (self._table[4] / (2 * self._table[2])).max(axis=(1, 2))
        """How long before the line a driver at speed can no longer stop."""

    def start(self, tau_s: Floats, vigour: Floats, delay_s: Floats) -> tuple[Floats, Floats]:
        """Return the mean time of crossing by lane and place, and when each can no longer stop."""
        length, gain, braking, before, inside, after, across, end, path = self._table
        tau, gain, delay = (
            (x[:, None, None] * y).astype(np.float32)
            for x, y in ((tau_s, self._tempers), (vigour, gain * STEP_S), (delay_s, 1))
        )
        room = length + STANDING_GAP_M
        tip, speed = room - room.cumsum(axis=2) - _STOP_GAP_M, np.zeros_like(length)
        crossed, committed, eager = (np.zeros_like(length) for _ in range(3))
        lag = (tau - STEP_S / 2) * braking
        # One that turns off is out of the way a little after its tail has left the lane.
        gone = np.where(
            path[..., 1:] == path[..., :-1], end[..., :-1], length[..., :-1] + _PARTED_M
        )
        ahead = np.full_like(length, 1e6)
        for _ in range(math.ceil(600 / STEP_S)):
            gap = np.where(tip[..., :-1] > gone, 1e4, tip[..., :-1] - room[..., :-1] - tip[..., 1:])
            leader = speed[..., :-1]
            ahead[..., 1:] = leader**2 + braking[..., 1:] * (2 * gap - leader * STEP_S)
            safe = np.sqrt(lag**2 + np.maximum(ahead, 0)) - lag
            slowing = np.minimum(before, np.sqrt(inside**2 - 2 * braking * np.minimum(tip, 0)))
            speed = np.minimum(
                np.minimum(speed + gain, safe), np.where(tip > across, after, slowing)
            )
            eager += (speed > 0.01) * np.float32(STEP_S)
            speed *= eager > delay
            tip += speed * STEP_S
            crossed += tip < 0
            committed += tip + speed * (speed / (2 * braking) - STEP_S / 2) < 0
            if tip[..., -1].min() > 0:
                break
        return (crossed.mean(axis=1) + 0.5) * STEP_S, (committed + 0.5) * STEP_S
