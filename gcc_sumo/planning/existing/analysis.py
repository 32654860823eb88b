"""Capacity and control delay by the Highway Capacity Manual's method for signals."""

import math
from dataclasses import dataclass, replace

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.phasing import Phase
from gcc_sumo.model.site import Site
from gcc_sumo.planning.existing.average_timing import AverageTiming
from gcc_sumo.planning.existing.cycle import Cycle, Polygon
from gcc_sumo.planning.existing.lanes import SignalLane, SignalSite

_PRETIMED_K = 0.5


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """One movement's figures. The ratio is that of its busiest lane group."""

    saturation_flow_veh_h: float
    """Of one of its lanes."""
    v_c: float
    delay_s: float
    gives_way: bool
    turns_on_red: bool
    is_actuated: bool


def analyse(site: Site) -> dict[str, Analysis]:
    """Return each movement's figures, for the site's demand and for as long as it lasts."""
    lanes, found = SignalSite(site), dict[str, list[tuple[float, Analysis]]]()
    signal, average = lanes.signal, AverageTiming(lanes)
    longest = Cycle(lanes, signal, {})
    for k, group in enumerate(lanes.groups):
        codes = dict.fromkeys(code for lane in group for code in lane.flows)
        own = [p for p in signal.phases if signal.callers(p) & codes.keys()]
        actuated = [p for p in own if signal.varies(p)]
        # A phase that is often skipped is served whenever one of this group's vehicles needs it.
        others = {code for p in signal.phases if p not in own for code in p.permitted}
        called = [] if others >= codes.keys() else [p.number for p in actuated]
        cycle = average.cycle(called) if signal.is_actuated else longest
        polygon = cycle.polygons[k]
        flow, capacity = 3600 * polygon.demand_veh_s, max(polygon.capacity_veh_h, 1)
        weight = _PRETIMED_K
        if actuated and actuated == own and not others >= codes.keys():
            weight = _actuated_k(actuated[0], flow / max(longest.polygons[k].capacity_veh_h, 1))
        overflow_s = incremental_delay_s(flow / capacity, capacity, site.duration_s, weight)
        for code in codes:
            used = [lane for lane in group if code in lane.flows]
            waits = np.mean([_delay_s(lanes, cycle, x, code, polygon, overflow_s) for x in used])
            permitted = code in signal.free or any(code in p.permitted for p in signal.phases)
            yields = permitted and (lanes.side(code) == "across" or code in signal.free)
            part = Analysis(
                saturation_flow_veh_h=float(np.mean([x.saturation_flow_veh_h for x in used])),
                v_c=flow / capacity,
                delay_s=float(waits),
                gives_way=yields and bool(cycle.foes(code)),
                turns_on_red=code in signal.turn_on_red and code not in signal.free,
                is_actuated=signal.is_actuated,
            )
            found.setdefault(code, []).append((sum(lane.flows[code] for lane in used), part))
    return {code: _joined(parts) for code, parts in found.items()}


def _joined(parts: list[tuple[float, Analysis]]) -> Analysis:
    """Return the figures of a movement from those of its flow in each lane group."""
    delay_s = np.average([x.delay_s for _, x in parts], weights=[flow for flow, _ in parts])
    return replace(max((x for _, x in parts), key=lambda x: x.v_c), delay_s=float(delay_s))


def incremental_delay_s(v_c: float, capacity_veh_h: float, period_s: float, k: float) -> float:
    """Return the Manual's d2 at an isolated signal: the delay of random and of lasting overflow."""
    hours = period_s / 3600
    spread = 8 * k * v_c / (capacity_veh_h * hours)
    return 900 * hours * (v_c - 1 + math.sqrt((v_c - 1) ** 2 + spread))


def _actuated_k(phase: Phase, share_of_longest: float) -> float:
    gap = phase.gap_s
    least = min(max(-0.375 + 0.354 * gap - 0.0910 * gap**2 + 0.00889 * gap**3, 0.04), _PRETIMED_K)
    return min(max((1 - 2 * least) * (share_of_longest - 0.5) + least, least), _PRETIMED_K)


def _delay_s(
    site: SignalSite, cycle: Cycle, lane: SignalLane, code: str, group: Polygon, overflow_s: float
) -> float:
    """Return d1 and d2. A turn goes on red if no vehicle that waits for green has come first."""
    signal, waits = site.signal, group.waits_s + overflow_s
    if site.side(code) == "across" or code not in (*signal.free, *signal.turn_on_red):
        return float(waits.mean())
    red, rate = cycle.green(lane, [code]) == 0, cycle.rate(lane, code)
    open_on_red = rate[red & (rate > 0)]
    stops = code not in signal.free or bool(cycle.foes(code))
    stop_s: Floats = red * (1 / open_on_red.mean() if stops and len(open_on_red) else 0)
    if len(lane.flows) == 1:
        return float((waits + stop_s).mean())
    alone = Polygon(rate, lane.flows[code] / 3600).waits_s + stop_s
    first = cycle.first_on_red(lane, code) * (3600 * group.demand_veh_s < group.capacity_veh_h)
    return float((first * np.minimum(alone, waits) + (1 - first) * waits).mean())
