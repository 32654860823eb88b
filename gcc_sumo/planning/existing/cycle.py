"""Service rates and queues through one cycle: the Manual's queue accumulation polygons.

The cycle is cut into steps. Rates are in vehicles a second, and arrivals are even.
"""

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np
import shapely

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.phasing import Phasing
from gcc_sumo.planning.existing.lanes import START_UP_S, SignalLane, SignalSite

STEP_S = 0.1
# The Manual's critical and follow-up headways: of a permitted turn, and of a merge from a stop.
_PERMITTED_GAPS_S, _MERGING_GAPS_S = (4.5, 2.5), (6.2, 3.3)
_SNEAKERS = 2


@dataclass(frozen=True)
class Polygon:
    """A queue that is the same in every cycle. Demand over capacity is cut to it."""

    service: Floats
    demand_veh_s: float

    @property
    def capacity_veh_h(self) -> float:
        """What a standing queue would pass."""
        return 3600 * float(self.service.mean())

    @property
    def queue(self) -> Floats:
        """The vehicles waiting at the start of each step."""
        gain = min(self.demand_veh_s, self.service.mean()) - np.tile(self.service, 2)
        level = np.r_[0, gain.cumsum()[:-1]] * STEP_S
        return np.asarray(level - np.minimum.accumulate(level))[len(self.service) :]

    @property
    def waits_s(self) -> Floats:
        """The wait of a vehicle that arrives in each step."""
        count, served = len(self.service), np.r_[0, np.tile(self.service, 3).cumsum()] * STEP_S
        leaves = served.searchsorted(served[:count] + self.queue + 1e-9) - 1
        return np.asarray((leaves - np.arange(count)) * STEP_S)


class Cycle:
    """A timing's cycle. `shares` are those of the cycles in which each phase is served at all."""

    def __init__(self, site: SignalSite, signal: Phasing, shares: Mapping[int, float]) -> None:
        self._site, self._signal, self._shares = site, signal, shares
        self._timeline = signal.timeline()
        self.times_s = (np.arange(max(round(signal.cycle_s / STEP_S), 1)) + 0.5) * STEP_S
        self.polygons: dict[int, Polygon] = {}
        """By the place of each lane group."""
        self._group = {c: k for k, group in enumerate(site.groups) for x in group for c in x.flows}
        for _ in range(2):  # first as if no queue were in anyone's way
            self.polygons = {k: self._polygon(group) for k, group in enumerate(site.groups)}

    def green(self, lane: SignalLane, codes: Collection[str], kinds: str = "served") -> Floats:
        """Return the share of each step that is effective green, in any phase of some movements."""
        phases = [(at, p) for at, p in self._timeline if {*codes} & {*getattr(p, kinds)}]
        cycle_s, shown = len(self.times_s) * STEP_S, np.zeros(len(self.times_s))

        def within(time_s: float) -> bool:
            return any((time_s - at) % cycle_s < p.split_s for at, p in phases)

        for at, phase in phases:
            share, change = self._shares.get(phase.number, 1), phase.yellow_s + phase.all_red_s
            lost = change if lane.lost_time_s is None else share * lane.lost_time_s
            start_up, end = min(share * START_UP_S, lost), at + phase.split_s
            first = at if within(at - STEP_S) else at + start_up
            last = end if within(end + STEP_S) else end - lost + start_up
            for lap in (-cycle_s, 0, cycle_s):
                times = self.times_s + lap
                part = np.minimum(times + STEP_S / 2, last) - np.maximum(times - STEP_S / 2, first)
                shown += part.clip(0) / STEP_S
        return shown.clip(0, 1)

    def rate(self, lane: SignalLane, code: str, *, on_red: bool = True) -> Floats:
        """Return how fast a standing queue of one movement would leave a lane."""
        full, signal = lane.saturation_flow_veh_h / 3600, self._signal
        if self._site.side(code) == "across":
            protected = self.green(lane, [code], "protected")
            permitted = self.green(lane, [code], "permitted") * (1 - protected)
            permitted = 1 - protected if code in signal.free else permitted
            return full * protected + permitted * self._in_gaps(code, _PERMITTED_GAPS_S, full)
        green = self.green(lane, [code])
        if on_red and code in (*signal.free, *signal.turn_on_red):
            unopposed = full if code in signal.free else min(full, 1 / _MERGING_GAPS_S[1])
            return full * green + (1 - green) * self._in_gaps(code, _MERGING_GAPS_S, unopposed)
        return full * green

    def first_on_red(self, lane: SignalLane, code: str) -> Floats:
        """Return the chance that a turn in a shared lane meets a red with nobody else there."""
        signal, red = self._signal, self.green(lane, [code]) == 0
        if self._site.side(code) == "across" or code not in (*signal.free, *signal.turn_on_red):
            return np.zeros(len(red))
        others = np.full(len(red), (lane.flow_veh_h - lane.flows[code]) / 3600 * STEP_S)
        return np.asarray(red * np.exp(-since_last(others, ~red)))

    def foes(self, code: str) -> dict[str, float]:
        """Return the flows to which a turn gives way."""
        site, found = self._site, dict[str, float]()
        across, own = site.side(code) == "across", site.paths(code)
        for (key, _), flow in site.site.flows.items():
            other, path = site.codes[key], site.site.movements[key]
            if other[:2] == code[:2] or other in self._signal.free:
                continue
            if across and site.side(other) == "across":
                continue
            line = shapely.MultiLineString([x.shape for x in path.via])
            if any(
                x.exit.id == path.exit.id
                or (across and line.intersects(shapely.MultiLineString([y.shape for y in x.via])))
                for x in own
            ):
                found[other] = found.get(other, 0) + flow / 3600
        return found

    def _in_gaps(self, code: str, gaps_s: tuple[float, float], unopposed: float) -> Floats:
        """Return the rate of a turn that needs gaps. It is 0 while a queue of foes is leaving."""
        flow, clear = np.zeros(len(self.times_s)), np.ones(len(self.times_s))
        for foe, rate in self.foes(code).items():
            green = self.green(self._site.groups[self._group[foe]][0], [foe])
            flow += rate * green
            if polygon := self.polygons.get(self._group[foe]):
                clear *= 1 - green * (polygon.queue > 1e-6)
        busy = np.maximum(flow, 1e-9)
        in_gaps = busy * np.exp(-busy * gaps_s[0]) / -np.expm1(-busy * gaps_s[1])
        return clear * np.where(flow > 0, np.minimum(in_gaps, unopposed), unopposed)

    def _polygon(self, group: list[SignalLane]) -> Polygon:
        service = np.sum([self._service(lane) for lane in group], axis=0)
        demand = sum(lane.flow_veh_h for lane in group) / 3600
        for lane in (lane for lane in group if len(lane.flows) > 1):
            for code, flow in lane.flows.items():  # as in the Manual, turns on red are taken off
                if (first := self.first_on_red(lane, code)).any():
                    room = (self.rate(lane, code) * first).mean()
                    demand -= min(flow / 3600 * first.mean(), room)
        return Polygon(service, demand)

    def _service(self, lane: SignalLane) -> Floats:
        """Return a lane's rate. A shared one runs until a vehicle that must wait is at its head."""
        shares = np.array([[flow / lane.flow_veh_h] for flow in lane.flows.values()])
        rates = np.array([self.rate(lane, code, on_red=len(shares) == 1) for code in lane.flows])
        moving = (shares * (rates > 0)).sum(axis=0)
        service = moving / np.maximum((shares / np.where(rates > 0, rates, np.inf)).sum(0), 1e-9)
        if len(shares) > 1:
            passed = since_last(
                service * (1 - moving) * STEP_S, (moving > 1 - 1e-9) | (moving == 0)
            )
            service *= moving * np.exp(-passed)
        for code, share in zip(lane.flows, shares[:, 0], strict=True):
            if self._site.side(code) == "across" and self.foes(code):
                green = self.green(lane, [code], "permitted") > 0
                sneakers = _SNEAKERS if len(shares) == 1 else 1 + share
                blocked = 1 - math.exp(
                    -share * lane.saturation_flow_veh_h / 3600 * green.sum() * STEP_S
                )
                service[green & ~np.roll(green, -1)] += blocked * sneakers / STEP_S
        return np.asarray(service)


def since_last(amounts: Floats, resets: np.ndarray) -> Floats:
    """Return, around the cycle, the sum of some amounts since the last step that resets it."""
    total = np.tile(amounts, 2).cumsum()
    return np.asarray(total - np.maximum.accumulate(total * np.tile(resets, 2)))[len(amounts) :]
