"""Fit real vehicles into the coloured traffic units, with the two remedies of 2.4.3.

A unit is *inscribed*: it may be shorter than the design's and shift within it, which makes up for
holds that cannot be driven, for rounding to whole steps, and for bodies that cross at a slant.
An *alternating* movement is released every second cycle, and needs no hold to pass another one.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from gcc_sumo.model.junction import Floats
from gcc_sumo.model.site import Site
from gcc_sumo.planning.classic.algorithm import Passage
from gcc_sumo.planning.classic.routes import PlacedRoute
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.conflicts.zones import Span
from gcc_sumo.planning.milp import Program, Terms
from gcc_sumo.planning.periodic.holding import HoldStretch, with_holds
from gcc_sumo.planning.plan import Plan

_MOST_NODES = 50
_WIDTH_REWARD = 1e-3
_HOLD_COST = 1e-5


@dataclass(frozen=True)
class Unit:
    """A traffic unit of the design, `steps` long."""

    route: PlacedRoute
    passage: Passage
    steps: int


@dataclass(frozen=True, kw_only=True)
class _Variant:
    """One size class in one unit. The numbers are the program's variables."""

    stream: int
    positions_m: Floats
    opens_s: Floats
    """At each node, when the unit starts, less the time to get there with no hold."""
    length_s: float
    start: int
    end: int
    holds: list[tuple[HoldStretch, int]]
    odd: int | None

    def held(self, before_m: float, sign: int) -> Terms:
        return [(hold, sign) for room, hold in self.holds if room.end_m <= before_m]

    def middle_s(self, span_m: Span) -> float:
        nearest = np.abs(self.positions_m - sum(span_m) / 2).argmin()
        return float(self.opens_s[nearest]) + self.length_s / 2


class Inscription:
    """The windows and drivable holds that make the most of a design's units.

    `capacity` counts slots by movement, as Theorem 8 does. It is 0 if some unit stays empty.
    """

    def __init__(
        self,
        site: Site,
        conflicts: Conflicts,
        rooms: Sequence[Sequence[HoldStretch]],
        units: Sequence[Unit],
        period: int,
        alternating: frozenset[str] = frozenset(),
    ) -> None:
        self._site, self._conflicts, self._rooms = site, conflicts, rooms
        self._cycle_s = period * site.profile.tracking_step_s
        self._program = Program()
        self._variants: list[list[_Variant]] = []
        for i, stream in enumerate(conflicts.streams):
            own = (unit for unit in units if unit.route.name == stream.movement)
            alternates = stream.movement in alternating
            self._variants.append([self._add_unit(i, unit, alternates) for unit in own])
        alpha = self._add_demand()
        self._add_zones()
        self._values = self._program.solve({}, _MOST_NODES)
        self.capacity = 0.0 if self._values is None else float(self._values[alpha])

    def plan(self) -> Plan:
        """Return the plan. Units of a stream that have the same holds become one variant."""
        x, cycle = self._values, self._cycle_s
        if x is None:
            raise ValueError("no vehicle fits some unit")
        laps = 1 + any(v.odd is not None for own in self._variants for v in own)
        windows: dict[tuple[int, tuple[float, ...]], list[tuple[float, float]]] = {}
        for v in (v for own in self._variants for v in own):
            shifts = range(laps) if v.odd is None else [round(x[v.odd])]
            starts = [(x[v.start] + k * cycle) % (laps * cycle) for k in shifts]
            key = (v.stream, tuple(round(x[hold], 6) for _, hold in v.holds))
            width = max(0.0, x[v.end] - x[v.start])
            windows.setdefault(key, []).extend((round(s, 6), round(s + width, 6)) for s in starts)
        variants = [
            (i, tuple(room.hold(s) for room, s in zip(self._rooms[i], holds, strict=True) if s > 0))
            for i, holds in windows
        ]
        held = with_holds(self._conflicts, self._site.profile, variants)
        return held.plan(self._site, round(laps * cycle, 6), [sorted(w) for w in windows.values()])

    def _add_unit(self, stream: int, unit: Unit, alternates: bool) -> _Variant:
        program, motion = self._program, self._conflicts.motions[stream]
        step_s, at = self._site.profile.tracking_step_s, np.array(unit.route.positions_m)
        variant = _Variant(
            stream=stream,
            positions_m=at,
            opens_s=np.multiply(unit.passage.steps_at_nodes(unit.route), step_s)
            - motion.time_at(at),
            length_s=unit.steps * step_s,
            start=program.variable(cost=_WIDTH_REWARD / self._cycle_s),
            end=program.variable(cost=-_WIDTH_REWARD / self._cycle_s),
            holds=[
                (room, program.variable(0, room.longest_s, cost=_HOLD_COST / self._cycle_s))
                for room in self._rooms[stream]
            ],
            odd=program.variable(0, 1, whole=True) if alternates else None,
        )
        program.at_least([(variant.end, 1), (variant.start, -1)], 0)
        passing_s = motion.time_at(at + motion.size.length_m) - motion.time_at(at)
        usable_s = variant.length_s - passing_s - self._site.profile.crossing_headway_s
        for position, opens, usable in zip(at, variant.opens_s, usable_s, strict=True):
            program.at_least([(variant.start, 1), *variant.held(position, 1)], opens)
            program.at_least([(variant.end, -1), *variant.held(position, -1)], -opens - usable)
        return variant

    def _add_demand(self) -> int:
        """Count the vehicles of each movement's commonest class that its units take."""
        conflicts, program = self._conflicts, self._program
        alpha = program.variable(0, cost=-1)
        for key, movement in self._site.movements.items():
            mates = [i for i, stream in enumerate(conflicts.streams) if stream.movement == key]
            flow = sum(conflicts.flows_veh_h[i] for i in mates)
            headway = conflicts.mean_headway_s(movement.entry.id)
            carried: Terms = [(alpha, -flow * self._cycle_s / 3600)]
            for v in self._variants[max(mates, key=conflicts.flows_veh_h.__getitem__)]:
                platoon = program.variable(1, whole=True)
                program.at_least([(v.end, 1), (v.start, -1), (platoon, -headway)], -headway)
                carried.append((platoon, 1 if v.odd is None else 0.5))
            program.at_least(carried, 0)
        return alpha

    def _add_zones(self) -> None:
        """Keep bodies apart, in the order that the colouring gave their units."""
        program = self._program
        for zone in self._conflicts.zones:
            for a, b in ((a, b) for a in self._variants[zone.a] for b in self._variants[zone.b]):
                later = b.held(zone.span_b_m[0], 1) + a.held(zone.span_a_m[0], -1)
                lead = b.middle_s(zone.span_b_m) - a.middle_s(zone.span_a_m)
                period, fixed_s = self._cycle_s, 0.0
                if a.odd is None or b.odd is None:
                    fixed_s = period * math.ceil(((zone.low_s + zone.high_s) / 2 - lead) / period)
                else:
                    laps = program.variable(whole=True)
                    later += [(b.odd, period), (a.odd, -period), (laps, 2 * period)]
                    period *= 2
                earlier = [(variable, -factor) for variable, factor in later]
                program.at_least([(b.start, 1), (a.end, -1), *later], zone.high_s - fixed_s)
                program.at_least(
                    [(a.start, 1), (b.end, -1), *earlier], fixed_s - period - zone.low_s
                )
