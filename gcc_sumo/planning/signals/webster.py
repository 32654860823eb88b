"""A signal's program, timed by Webster's method as in A.32."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np
from pydantic import Field

from gcc_sumo.model.profile import Frozen, Positive
from gcc_sumo.model.signal_limits import Head
from gcc_sumo.model.site import Site
from gcc_sumo.planning.bounds import stage_shares
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.plan import Timetable, Window
from gcc_sumo.planning.signals.stages import (
    Lanes,
    run_on_s,
    start_up_s,
    tenths,
    yellow_s,
)
from sumo_kit.errors import InputError

LEAST_GREEN_S = 4.0
LONGEST_CYCLE_S = 180.0
_ROUNDS = 20


class Stage(Frozen):
    """Approach lanes that have green together, and the change that follows."""

    lanes: Lanes
    green_s: float
    yellow_s: float
    all_red_s: float
    permitted: tuple[str, ...] = ()
    """The movements of these lanes that give way to others."""
    least_green_s: float = LEAST_GREEN_S
    greens: dict[int, str] = Field(default_factory=dict)
    """Of a lawful signal, the letter of each head that has green."""
    numbers: tuple[int, ...] = ()
    """The phases of an engineer's file that run in it."""

    @property
    def length_s(self) -> float:
        """From this stage's green to the next one's."""
        return self.green_s + self.yellow_s + self.all_red_s


@dataclass(frozen=True)
class Scheme:
    """Stages at their least greens. The other fields are those of a `SignalProgram`."""

    stages: Sequence[Stage]
    heads: dict[int, Head] | None = None
    turns_on_red: tuple[int, ...] = ()


class Actuation(Frozen):
    """A green ends early once no detector of its lanes has been passed for `max_gap_s`."""

    max_gap_s: Positive
    detector_s: float = 2.0
    """How far before the line a detector lies, at the speed limit."""


class SignalProgram(Timetable):
    """A signal's stages. Its streams' windows are the effective greens.

    Under `actuation`, the greens and the cycle are the longest that can occur.
    """

    kind: Literal["signal"] = "signal"
    stages: tuple[Stage, ...]
    actuation: Actuation | None = None
    pressure_reach_m: Positive | None = None
    """Makes it a max-pressure signal that counts vehicles this far. Its greens are the shortest."""
    offset_s: float = 0.0
    """When the first stage starts, on the network's clock. The windows count from there."""
    heads: dict[int, Head] | None = None
    """Makes it a lawful signal, with these heads by their places in its state."""
    turns_on_red: tuple[int, ...] = ()
    """The heads at which drivers may turn on red."""

    def with_stages(self, site: Site, conflicts: Conflicts, stages: Sequence[Stage]) -> Self:
        """Return the same kind of signal with other times."""
        timed = signal_program(site, conflicts, stages)
        return self.model_copy(
            update={x: getattr(timed, x) for x in ("stages", "cycle_s", "streams")}
        )

    def has_fixed_capacity(self, site: Site) -> bool:
        """Tell whether the windows say what it carries: nobody gives way, in a fixed order."""
        return self.pressure_reach_m is None and not self.has_permitted_turns(site)

    def has_permitted_turns(self, site: Site) -> bool:
        """Tell whether any traffic gives way on its green."""
        return any(site.movements.keys() & stage.permitted for stage in self.stages)

    def is_modelled(self, site: Site) -> bool:
        """Tell whether the windows are its greens in every cycle, as the oracle needs."""
        return self.actuation is None and self.has_fixed_capacity(site)


def automated_scheme(conflicts: Conflicts, stages: Sequence[Lanes], all_red_s: float) -> Scheme:
    """Return stages with A.32's short times, which will do where no person obeys them.

    A.32 has no all-red time, and as a rule none is needed: SUMO's drivers give way to vehicles
    still in the junction.
    """
    found = []
    for lanes, after in itertools.pairwise([*stages, stages[0]]):
        seconds = yellow_s(conflicts, lanes, after)
        red_s = tenths(all_red_s) if seconds else 0.0
        found.append(Stage(lanes=lanes, green_s=LEAST_GREEN_S, yellow_s=seconds, all_red_s=red_s))
    return Scheme(found)


def time_signal(
    site: Site, conflicts: Conflicts, scheme: Scheme, max_cycle_s: float, stretch: float = 1
) -> SignalProgram:
    """Time some stages with `stretch` times C = (1.5 L + 5) / (1 - Y).

    A site's calibration gives the saturation flows and lost times. Where lawful least greens
    lengthen the cycle, the other stages keep their shares of it.
    """
    stages, lanes = scheme.stages, loaded_lanes(site, scheme)
    changes_s = sum(stage.yellow_s + stage.all_red_s for stage in stages)
    least = np.array([stage.least_green_s for stage in stages])
    unused = np.array([_unused_green_s(site, conflicts, own) for own in lanes])
    lost = changes_s + float(unused.sum())
    shares = stage_shares(lanes, lane_loads(site, conflicts))
    if (shortest := changes_s + float(least.sum())) > max_cycle_s:
        raise InputError(
            f"a signal at {site.name} needs {len(stages)} stages and a cycle of {shortest:.1f} s. "
            "Raise --max-cycle."
        )
    cycle = (1.5 * lost + 5) / (1 - shares.sum()) if shares.sum() < 1 else math.inf
    cycle = min(stretch * cycle, max_cycle_s)
    effective = max(cycle - lost, 0) * shares / shares.sum()
    extra = (effective + unused - least).clip(0)
    for _ in range(_ROUNDS if scheme.heads else 0):
        longer = min(shortest + extra.sum(), max_cycle_s) / cycle
        extra = (longer * effective + unused - least).clip(0)
    extra *= min(1.0, (max_cycle_s - shortest) / max(extra.sum(), 1e-9))
    greens = least + np.floor(extra * 10 + 1e-6) / 10
    timed = [
        stage.model_copy(update={"green_s": round(float(green), 1)})
        for stage, green in zip(stages, greens, strict=True)
    ]
    law = {"heads": scheme.heads, "turns_on_red": scheme.turns_on_red}
    return signal_program(site, conflicts, timed).model_copy(update=law)


def loaded_lanes(site: Site, scheme: Scheme) -> list[Lanes]:
    """Return each stage's lanes with traffic. One with an arrow does not count on gaps."""
    used, heads = {way.entry.id for way in site.movements.values()}, scheme.heads or {}
    waiting = [
        {
            lane
            for k, letter in stage.greens.items()
            if letter == "g" and heads[k].oncoming & stage.greens.keys()
            for lane in heads[k].lanes
        }
        for stage in scheme.stages
    ]
    pairs = list(zip(scheme.stages, waiting, strict=True))
    protected = {lane for stage, own in pairs for lane in {*stage.lanes} - own}
    return [tuple(x for x in stage.lanes if x in used - (own & protected)) for stage, own in pairs]


def lane_loads(site: Site, conflicts: Conflicts) -> dict[str, float]:
    """Return each lane's flow over its saturation flow."""
    return {
        lane: conflicts.lane_flow_veh_h(lane) / 3600 * _headway_s(site, conflicts, lane)
        for lane in conflicts.lanes
    }


def signal_program(site: Site, conflicts: Conflicts, stages: Sequence[Stage]) -> SignalProgram:
    """Return the program of some timed stages, with the effective greens that the oracle uses."""
    cycle, streams = round(sum(stage.length_s for stage in stages), 1), list(conflicts.streams)
    for lane, members in conflicts.lanes.items():
        slower = _headway_s(site, conflicts, lane) / conflicts.mean_headway_s(lane)
        for i in members:
            streams[i] = streams[i].changed(
                headways_s={key: slower * h for key, h in streams[i].headways_s.items()},
                windows_s=_effective_greens(stages, cycle, lane, *_ends_s(site, conflicts, i)),
            )
    return SignalProgram(
        junction=site.junction.id,
        profile=site.profile,
        cycle_s=cycle,
        size_classes=conflicts.size_classes,
        streams=tuple(streams),
        stages=tuple(stages),
    )


def at_cycle(
    site: Site, conflicts: Conflicts, program: SignalProgram, cycle_s: float
) -> SignalProgram:
    """Return a program with its greens in proportion, at another cycle or else at its shortest."""
    greens_s, least_s = np.transpose([(x.green_s, x.least_green_s) for x in program.stages])
    spare_s = max(cycle_s - program.cycle_s + (greens_s - least_s).sum(), 0.0)
    shares = (greens_s * (spare_s + least_s.sum()) / greens_s.sum()) - least_s
    ends_s = (spare_s * shares.clip(1e-9).cumsum() / shares.clip(1e-9).sum()).round(1)
    stages = [
        stage.model_copy(update={"green_s": round(stage.least_green_s + float(extra_s), 1)})
        for stage, extra_s in zip(program.stages, np.diff(ends_s, prepend=0), strict=True)
    ]
    return program.with_stages(site, conflicts, stages)


def _headway_s(site: Site, conflicts: Conflicts, lane: str) -> float:
    if measured := site.discharge(lane):
        return 3600 / measured.saturation_flow_veh_h
    return conflicts.mean_headway_s(lane)


def _ends_s(site: Site, conflicts: Conflicts, stream: int) -> tuple[float, float]:
    """Return how long after the start, and after the end, of green a stream's entries run."""
    motion = conflicts.motions[stream]
    if measured := site.discharge(motion.movement.entry.id):
        return measured.start_up_s, measured.run_on_s
    return start_up_s(motion), run_on_s(motion)


def _unused_green_s(site: Site, conflicts: Conflicts, stage: Lanes) -> float:
    """Return the green lost to starting, less the yellow used, on average over the traffic."""
    unused, flows = [], []
    for lane in stage:
        for i in conflicts.lanes[lane]:
            start_up, run_on = _ends_s(site, conflicts, i)
            rounding = _headway_s(site, conflicts, lane) / 2 if site.discharge(lane) else 0.0
            unused.append(start_up - run_on - rounding)
            flows.append(conflicts.flows_veh_h[i])
    return float(np.average(unused, weights=flows)) if flows else 0.0


def _effective_greens(
    stages: Sequence[Stage], cycle_s: float, lane: str, start_up: float, run_on: float
) -> tuple[Window, ...]:
    starts = np.cumsum([0, *[stage.length_s for stage in stages] * 2])
    green = [lane in stage.lanes for stage in stages] * 2
    if all(green):
        return ((0.0, cycle_s),)
    windows = []
    for first in (k for k in range(len(stages)) if green[k] and not green[k - 1]):
        last = green.index(False, first) - 1
        closes = float(starts[last]) + stages[last % len(stages)].green_s + run_on
        opens = min(float(starts[first]) + start_up, closes)
        windows.append((round(opens, 3), round(closes, 3)))
    return tuple(windows)
