"""The average greens of an actuated signal, after chapter 31 of the Highway Capacity Manual."""

import math
from collections.abc import Collection

from gcc_sumo.model.phasing import DETECTOR_M, Phase, Phasing, cycle_s
from gcc_sumo.planning.existing.cycle import STEP_S, Cycle
from gcc_sumo.planning.existing.lanes import START_UP_S, SignalSite

_ROUNDS = 8
_CAR_M = 4.5


class AverageTiming:
    """Each phase's green when it is served, and the share of the cycles in which it is."""

    def __init__(self, site: SignalSite) -> None:
        self._site, self._signal = site, site.signal
        self.greens_s = {phase.number: phase.green_s for phase in site.signal.phases}
        self._shares = dict.fromkeys(self.greens_s, 1.0)
        varying = [p for p in site.signal.phases if site.signal.varies(p)]
        for _ in range(_ROUNDS * bool(varying)):
            signal, cycle = self.timing(), self.cycle()
            starts = {phase.number: at for at, phase in signal.timeline()}
            for phase in varying:
                green = self._green_s(phase, cycle, starts[phase.number])
                self.greens_s[phase.number] += 0.6 * (green - self.greens_s[phase.number])
                self._shares[phase.number] = self._share(phase, signal.cycle_s)

    def timing(self, called: Collection[int] = ()) -> Phasing:
        """Return the average cycle, or the average of those in which some phases are called."""
        shares, phases = self._shares | dict.fromkeys(called, 1.0), []
        for p in self._signal.phases:
            times = {"green_s": self.greens_s[p.number], "yellow_s": p.yellow_s}
            times["all_red_s"] = p.all_red_s
            phases.append(p.model_copy(update={k: x * shares[p.number] for k, x in times.items()}))
        for k, p in enumerate(phases):
            if p.number in self._signal.coordinated:  # it takes what the others leave
                ring = [q for q in phases if q.barrier != p.barrier or q.ring == p.ring]
                green = p.green_s + self._signal.cycle_s - cycle_s(ring)
                phases[k] = p.model_copy(update={"green_s": green})
        return self._signal.model_copy(update={"phases": tuple(phases)})

    def cycle(self, called: Collection[int] = ()) -> Cycle:
        """Return the queues under `timing`."""
        return Cycle(self._site, self.timing(called), self._shares | dict.fromkeys(called, 1.0))

    def _calling(self, phase: Phase) -> list[int]:
        callers, groups = self._signal.callers(phase), enumerate(self._site.groups)
        return [k for k, group in groups if any(callers & lane.flows.keys() for lane in group)]

    def _share(self, phase: Phase, cycle_s: float) -> float:
        """Return the chance of a call. A ring's last phase goes along with the other rings'."""
        last = {p.ring: p for p in self._signal.phases if p.barrier == phase.barrier}.values()
        together = list(last) if phase in last else [phase]
        if any(p.recall or not self._signal.varies(p) for p in together):
            return 1.0
        flow = 0.0
        for k in {k for p in together for k in self._calling(p)}:
            for lane in self._site.groups[k]:
                elsewhere = {
                    c for p in self._signal.phases if p not in together for c in p.permitted
                }
                flow += sum(x / (2 if c in elsewhere else 1) for c, x in lane.flows.items())
        return max(1 - math.exp(-flow * cycle_s / 3600), 0.01)

    def _green_s(self, phase: Phase, cycle: Cycle, start_s: float) -> float:
        """Return the time to start, to serve the queue, and to find a gap."""
        groups, queue_s, flow = self._calling(phase), 0.0, 0.0
        lanes = [lane for k in groups for lane in self._site.groups[k]]
        for k in groups:
            polygon = cycle.polygons[k]
            full = sum(lane.saturation_flow_veh_h for lane in self._site.groups[k]) / 3600
            waiting = polygon.queue[round(start_s / STEP_S) % len(cycle.times_s)]
            waiting += START_UP_S * polygon.demand_veh_s
            queue_s = max(queue_s, waiting / max(full - polygon.demand_veh_s, 1e-6))
            flow += polygon.demand_veh_s
        green = START_UP_S + queue_s
        if flow and green < phase.green_s:
            paths = [x for lane in lanes for code in lane.flows for x in self._site.paths(code)]
            speed = sum(path.speed_limit_m_s for path in paths) / len(paths)
            allowed_s = phase.gap_s + (DETECTOR_M + _CAR_M) / speed
            bunch_s, bunching = (
                (1.5, 0.6) if len(lanes) == 1 else (0.5, 0.5 if len(lanes) == 2 else 0.8)
            )
            free = math.exp(-bunching * bunch_s * flow)
            decay = free * flow / max(1 - bunch_s * flow, 0.01)
            extends = min(1 - free * math.exp(-decay * max(allowed_s - bunch_s, 0)), 0.9999)
            most = flow * (phase.green_s - green)
            green += extends**2 * (1 - extends**most) / (flow * (1 - extends))
        return float(min(max(green, phase.min_green_s or 0, 1), phase.green_s))
