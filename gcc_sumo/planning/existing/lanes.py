"""The lanes of a junction that has a timing of its own, with their saturation flows."""

from dataclasses import dataclass
from functools import cached_property

from gcc_sumo.model.compass import compass_of
from gcc_sumo.model.counts import HEAVY_CLASSES, Turn
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.phasing import Phasing
from gcc_sumo.model.site import Site

# The Highway Capacity Manual's values, for a file that states none.
IDEAL_FLOW_VEH_H = 1900
START_UP_S = 2.0
_THROUGH_CARS = {"ahead": 1.0, "across": 1.05, "kerbside": 1.18}
_HEAVY_EFFECT = 0.78
_NARROW_M, _WIDE_M = 3.04, 3.94


@dataclass(frozen=True, kw_only=True)
class SignalLane:
    """An approach lane that has traffic. Flows are in vehicles an hour."""

    id: str
    flows: dict[str, float]
    """By movement code."""
    saturation_flow_veh_h: float
    is_stated: bool
    """Whether the saturation flow is the file's."""
    lost_time_s: float | None
    """None stands for the yellow and the all-red."""

    @property
    def flow_veh_h(self) -> float:
        """The flow of all its movements."""
        return sum(self.flows.values())


class SignalSite:
    """A generated site in the terms of a capacity analysis."""

    def __init__(self, site: Site) -> None:
        scenario = site.inputs["scenario"]
        self.site, self.signal = site, Phasing(**scenario["signal"])
        self.codes = compass_of(site.junction).codes
        self._turns = {code: Turn(**x) for code, x in scenario.get("movements", {}).items()}
        self._kerbside = "R" if scenario["drive_on"] == "right" else "L"
        entries = dict.fromkeys(movement.entry.id for movement in site.movements.values())
        self.lanes = {lane: self._lane(lane) for lane in entries}

    def side(self, code: str) -> str:
        """Tell whether a movement goes ahead, turns across traffic, or turns at the kerb."""
        return {"T": "ahead", self._kerbside: "kerbside"}.get(code[2], "across")

    def paths(self, code: str) -> list[Movement]:
        """Return a movement's ways from lane to lane that have traffic."""
        return [x for key, x in self.site.movements.items() if self.codes[key] == code]

    @cached_property
    def groups(self) -> list[list[SignalLane]]:
        """The lane groups: the lanes of a through movement, or else those that carry the same."""
        found: dict[tuple[str, ...], list[SignalLane]] = {}
        for lane in self.lanes.values():
            ahead = [code for code in lane.flows if self.side(code) == "ahead"]
            found.setdefault(tuple(ahead or sorted(lane.flows)), []).append(lane)
        return list(found.values())

    def _lane(self, lane: str) -> SignalLane:
        site, heavy = self.site, 0.0
        flows: dict[str, float] = {}
        for (key, kind), flow in site.flows.items():
            if site.movements[key].entry.id == lane:
                flows[self.codes[key]] = flows.get(self.codes[key], 0) + flow
                heavy += flow * (site.types[kind].vehicle_class in HEAVY_CLASSES)
        own = {self.codes[k]: x for k, x in site.junction.movements.items() if x.entry.id == lane}
        # A shared lane is filed under its through movement, or else under its left turn.
        turns = [self._turns.get(c, Turn()) for c in sorted(own, key=lambda c: "TLR".find(c[2]))]
        stated = next(filter(None, (turn.saturation_flow_veh_h for turn in turns)), None)
        ideal = next(filter(None, (turn.ideal_flow_veh_h for turn in turns)), IDEAL_FLOW_VEH_H)
        total, width_m = sum(flows.values()), next(iter(own.values())).entry.width_m
        cars = sum(flow * _THROUGH_CARS[self.side(code)] for code, flow in flows.items()) / total
        by_width = 1 + 0.04 * ((width_m > _WIDE_M) - (width_m < _NARROW_M))
        adjusted = ideal * by_width * (1 - _HEAVY_EFFECT * heavy / total) / cars
        return SignalLane(
            id=lane,
            flows=flows,
            saturation_flow_veh_h=stated or adjusted,
            is_stated=stated is not None,
            lost_time_s=next((x.lost_time_s for x in turns if x.lost_time_s is not None), None),
        )


def has_timing(site: Site) -> bool:
    """Tell whether a site is generated from a file or a scenario that has a signal."""
    return site.is_generated and "signal" in site.inputs["scenario"]
