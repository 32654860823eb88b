"""Saturated runs in SUMO: how queues leave a signal, and what a plan really carries."""

import dataclasses
import math
from collections import defaultdict
from collections.abc import Mapping
from pathlib import Path

import numpy as np

from gcc_sumo.engines.isolated.engine import run_sumo
from gcc_sumo.engines.outcome import Outcome
from gcc_sumo.model.calibration import Discharge
from gcc_sumo.model.site import Arrival, Site
from gcc_sumo.planning.conflicts.table import Conflicts, find_conflicts
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.prediction import reserve_capacity
from gcc_sumo.planning.signals.stages import choose_stages, yellow_s
from gcc_sumo.planning.signals.webster import LEAST_GREEN_S, Stage, signal_program
from sumo_kit.errors import SumoError

_QUEUES = (16, 3, 7)  # test greens are, in turn, long enough for about this many vehicles
_STARTING_VEHICLES = 4  # as in the Highway Capacity Manual, these do not count toward saturation
_OVERLOAD = 1.1


def measure_discharge(
    site: Site, headway_s: float, cycles: int, folder: Path
) -> tuple[dict[str, Discharge], list[str]]:
    """Give standing queues a green in turn. Return each lane's discharge, and the audit's failures.

    `headway_s` is a guess, which sets the length of the greens. They are long and short, since a
    queue that is still slow uses less of the yellow. They also grow by one headway over the cycles,
    or the last vehicle's luck would bias the lost time by up to half of one.
    """
    conflicts = find_conflicts(site)
    greens = ((np.resize(_QUEUES, cycles) + np.arange(cycles) / cycles) * headway_s).clip(
        LEAST_GREEN_S
    )
    measured = [stage for green in greens for stage in _test_stages(conflicts, round(green, 1))]
    filling = measured[: len(measured) // cycles]
    cycle_s = sum(stage.length_s for stage in filling)
    filling *= math.ceil(max(m.approach_time_s for m in conflicts.motions) / cycle_s + 0.75)
    stages = filling + measured
    starts = np.cumsum([0, *(stage.length_s for stage in stages)])
    flow = 1.6 * _QUEUES[0] * 3600 / cycle_s
    queued = _steady_arrivals(site, dict.fromkeys(conflicts.lanes, flow), starts[-1])
    # SUMO repeats the first cycle after the last, while the vehicles that were counted leave.
    signal = signal_program(site, conflicts, filling).model_copy(update={"stages": tuple(stages)})
    until_s = starts[-1] + 2 * max(motion.exit_time_s for motion in conflicts.motions)
    outcome = run_sumo(queued, signal, folder, until_s=until_s)
    passages = _passages(queued, conflicts, outcome)
    timed = list(zip(starts[len(filling) :], measured, strict=False))
    return {
        lane: _discharge(lane, passages[lane], [(t, s) for t, s in timed if lane in s.lanes])
        for lane in conflicts.lanes
    }, outcome.failures


def measure_capacity(
    site: Site, plan: Plan, duration_s: float, folder: Path
) -> tuple[float, list[str]]:
    """Offer a plan more than it should carry. Return what it did carry, and the audit's failures.

    The figure is the least multiple of a lane's demand that crossed, over whole cycles.
    """
    conflicts, cycle = find_conflicts(site), plan.cycle_s
    demand = {lane: conflicts.lane_flow_veh_h(lane) for lane in conflicts.lanes}
    offered = _OVERLOAD * reserve_capacity(site, plan)
    start_s = max(m.approach_time_s for m in conflicts.motions) + max(cycle, 30) + 1e-3
    span_s = math.ceil(duration_s / cycle) * cycle
    flows = {lane: offered * flow for lane, flow in demand.items()}
    queued = _steady_arrivals(site, flows, start_s + span_s)
    outcome = run_sumo(queued, plan, folder, until_s=start_s + span_s + 1)
    counts = dict.fromkeys(demand, 0)
    for index, time_s in outcome.crossed_s.items():
        lane = site.movements[queued.arrivals[index].movement].entry.id
        counts[lane] += start_s <= time_s < start_s + span_s
    return min(counts[lane] * 3600 / span_s / demand[lane] for lane in demand), outcome.failures


def _steady_arrivals(site: Site, flows_veh_h: Mapping[str, float], duration_s: float) -> Site:
    """Return the site with evenly spaced arrivals on each lane, in its own mix of vehicles."""
    rng, arrivals = np.random.default_rng(site.seed), []
    for lane, flow in flows_veh_h.items():
        keys = [key for key in site.flows if site.movements[key[0]].entry.id == lane]
        shares = np.array([site.flows[key] for key in keys])
        times = np.arange(0, duration_s, 3600 / flow)
        kinds = rng.choice(len(keys), len(times), p=shares / shares.sum())
        arrivals += [
            Arrival(id=f"{lane}.{n}", time_s=float(t), movement=keys[k][0], type=keys[k][1])
            for n, (t, k) in enumerate(zip(times, kinds, strict=True))
        ]
    ordered = tuple(sorted(arrivals, key=lambda arrival: arrival.time_s))
    return dataclasses.replace(site, arrivals=ordered, duration_s=duration_s, profile_changes=())


def _test_stages(conflicts: Conflicts, green_s: float) -> list[Stage]:
    """Return a cycle that gives each lane one green, and every queue a red to form in."""
    stages, served = [], set[str]()
    for lanes in choose_stages(conflicts, dict.fromkeys(conflicts.lanes, 1.0)):
        own = tuple(lane for lane in lanes if lane not in served)
        served.update(own)
        stages.append(
            Stage(lanes=own, green_s=green_s, yellow_s=yellow_s(conflicts, own), all_red_s=0)
        )
    if len(stages) == 1:
        stages.append(Stage(lanes=(), green_s=green_s, yellow_s=0, all_red_s=0))
    return stages


def _passages(site: Site, conflicts: Conflicts, outcome: Outcome) -> dict[str, list[list[float]]]:
    """Return by lane when each vehicle crossed, and when it did in effect, by its finish."""
    numbers, passages = conflicts.stream_numbers(), defaultdict(list)
    for index, finished_s in outcome.finished_s.items():
        arrival = site.arrivals[index]
        lane = site.junction.movements[outcome.driven.get(index, arrival.movement)].entry.id
        motion = conflicts.motions[numbers[arrival.movement, arrival.type]]
        passages[lane].append([outcome.crossed_s[index], finished_s - motion.exit_time_s])
    return passages


def _discharge(
    lane: str, passages: list[list[float]], greens: list[tuple[float, Stage]]
) -> Discharge:
    crossed, in_effect = np.reshape(sorted(passages), (-1, 2)).T
    queues = [np.flatnonzero((crossed >= t) & (crossed < t + s.length_s + 1)) for t, s in greens]
    moving = [q[_STARTING_VEHICLES - 1 :] for q in queues if len(q) > _STARTING_VEHICLES]
    green_s, length_s = np.mean([(s.green_s, s.length_s) for _, s in greens], axis=0).tolist()
    if not moving:
        raise SumoError(f"lane {lane} passed too few vehicles in a green of {green_s:.0f} s.")
    headway = float(np.concatenate([np.diff(crossed[queue]) for queue in moving]).mean())
    lags = [
        in_effect[queue] - start - headway * np.arange(len(queue))
        for queue, (start, _) in zip(queues, greens, strict=True)
    ]
    start_up, served = float(np.concatenate(lags).mean()), float(np.mean([len(q) for q in queues]))
    return Discharge(
        saturation_flow_veh_h=round(3600 / headway, 1),
        lost_time_s=round(length_s - served * headway, 3),
        start_up_s=round(start_up, 3),
        run_on_s=round(start_up + (served - 0.5) * headway - green_s, 3),
    )
