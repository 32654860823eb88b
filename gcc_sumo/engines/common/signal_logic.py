"""Write a signal program as SUMO's states, and switch a max-pressure one while SUMO runs."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from typing import Any

from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.site import Site
from gcc_sumo.planning.signals.lights import Lights
from gcc_sumo.planning.signals.steps import Step, lawful_steps, state_of
from gcc_sumo.planning.signals.webster import SignalProgram, Stage
from sumo_kit.files.xml_files import Element, element

Links = Sequence[Sequence[str]]
"""The movements that obey each place in a signal's state."""

_REVIEW_S = 1.0
_LONGEST_RED_S = 120.0
_HALTED_M_S = 0.1
_OTHERS_HEADWAY_S = 2.0
"""A cyclist, or a crossing at which anybody waits, presses like one car."""
_NO_SIGNAL = ("", -1, math.inf, "")


def green_state(site: Site, links: Links, stage: Stage) -> str:
    """Return a stage's state. A signal for several movements shows the strictest of theirs."""

    def letter(key: str) -> str:
        is_green = site.junction.movements[key].entry.id in stage.lanes
        return ("g" if key in stage.permitted else "G") if is_green else "r"

    return "".join(max(map(letter, keys), key="Ggr".index, default="r") for keys in links)


def signal_logic(
    name: str, site: Site, links: Links, program: SignalProgram, step_s: float
) -> Element:
    """Return the tlLogic. A max-pressure program is written as fixed time, at its least greens."""
    logic = element("tlLogic", id=name, type="static", programID="webster", offset=program.offset_s)
    actuation = program.actuation
    steps = (
        lawful_steps(program, len(links), step_s) if program.heads else _steps(site, links, program)
    )
    for state, least_s, most_s in steps:
        limits = {"minDur": least_s, "maxDur": most_s} if actuation and least_s < most_s else {}
        element("phase", logic, duration=most_s, state=state, **limits)
    if actuation:
        logic.attrib.update({"type": "actuated", "programID": "actuated"})
        element("param", logic, key="max-gap", value=actuation.max_gap_s)
        element("param", logic, key="detector-gap", value=actuation.detector_s)
    return logic


def _steps(site: Site, links: Links, program: SignalProgram) -> Iterator[Step]:
    states = [green_state(site, links, stage) for stage in program.stages]
    for stage, state, after in zip(program.stages, states, states[1:] + states[:1], strict=True):
        yield Step(state, stage.least_green_s, stage.green_s)
        for seconds, ending in ((stage.yellow_s, "y"), (stage.all_red_s, "r")):
            if seconds:
                yield Step(_changing(state, after, ending), seconds, seconds)


def _changing(state: str, after: str, ending: str) -> str:
    pairs = zip(state, after, strict=True)
    return "".join(ending if now != "r" and then == "r" else now for now, then in pairs)


class MaxPressure:
    """Varaiya's (2013) rule: after its least green, a stage gives way to one of more pressure.

    A movement's pressure is its queue, less the queues beyond its exit weighted by their shares of
    the traffic, over its lane's headway. One rule counts the queues on both sides. A stage with
    waiting vehicles is served after two minutes at most.
    """

    def __init__(
        self,
        sumo: Any,
        name: str,
        site: Site,
        links: Links,
        program: SignalProgram,
        zone: ControlZone | None = None,
    ) -> None:
        """Queues are looked for all over a `zone` and as far beyond, or on the site's own roads."""
        self._sumo, self._name, self._stages = sumo, name, program.stages
        self._states = [
            state_of(x.greens, len(links)) if program.heads else green_state(site, links, x)
            for x in program.stages
        ]
        self._reach_m = program.pressure_reach_m or 0.0
        ways = site.junction.movements
        self._approaches = sorted(zone.edges if zone else {x.entry.edge for x in ways.values()})
        exits = {k: ways[keys[0]].exit.id for k, keys in enumerate(links) if keys}
        self._exits = {k: zone.lanes_beyond(lane) if zone else [lane] for k, lane in exits.items()}
        own_s = {x.movement: x.headways_s[x.id] for x in reversed(program.streams)}
        usual_s = max(own_s.values())
        self._headways_s = {k: own_s.get(links[k][0], usual_s) for k in self._exits}
        self._yellow_s = max(stage.yellow_s for stage in program.stages)
        self._all_red_s = max(stage.all_red_s for stage in program.stages)
        self._due_s = now_s = sumo.simulation.getTime()
        self._green_s = [now_s] * len(links)
        self._stage, self._coming = 0, [(self._states[0], program.stages[0].green_s)]

    def act(self, now_s: float) -> None:
        """Show the next state if one is due."""
        if now_s < self._due_s - 1e-6:
            return
        if not self._coming:
            self._choose(self._best(now_s, self._pressures()))
        state, seconds = self._coming.pop(0)
        self._sumo.trafficlight.setRedYellowGreenState(self._name, state)
        self._due_s = now_s + seconds

    def _pressures(self) -> dict[int, float]:
        on_edge, on_lane = (
            self._sumo.edge.getLastStepVehicleIDs,
            self._sumo.lane.getLastStepVehicleIDs,
        )
        before = self._queues(name for edge in self._approaches for name in on_edge(edge))
        pressures = {}
        for (signal, k), count in before.items():
            if signal == self._name and k in self._exits:
                after = self._queues(name for lane in self._exits[k] for name in on_lane(lane))
                met = sum(n * n / after.total() for n in after.values())
                pressures[k] = max(0.0, count - met) / self._headways_s[k]
        return pressures

    def _queues(self, names: Iterable[str]) -> Counter[tuple[str, int]]:
        """Count those who stand, or are in reach of their next signal, by its id and index."""
        vehicle, queues = self._sumo.vehicle, Counter[tuple[str, int]]()
        for name in names:
            signal, index, distance_m, _ = next(iter(vehicle.getNextTLS(name)), _NO_SIGNAL)
            is_halted = vehicle.getSpeed(name) < _HALTED_M_S and not vehicle.isStopped(name)
            if is_halted or distance_m <= self._reach_m:
                queues[signal, index] += 1
        return queues

    def _best(self, now_s: float, pressures: Mapping[int, float]) -> int:
        state = self._states[self._stage]
        for k, letter in enumerate(state):
            self._green_s[k] = now_s if letter != "r" or k not in pressures else self._green_s[k]

        def claim(stage: int) -> tuple[bool, float, bool]:
            own = [k for k in pressures if self._states[stage][k] != "r"]
            overdue = any(now_s - self._green_s[k] > _LONGEST_RED_S for k in own)
            return overdue, sum(pressures[k] for k in own), stage == self._stage

        return max(range(len(self._states)), key=claim)

    def _choose(self, chosen: int) -> None:
        state = self._states[self._stage]
        if chosen == self._stage:
            self._coming = [(state, _REVIEW_S)]
            return
        after, self._stage = self._states[chosen], chosen
        for seconds, ending in ((self._yellow_s, "y"), (self._all_red_s, "r")):
            changing = _changing(state, after, ending)
            self._coming += [(changing, seconds)] * (seconds > 0 and changing != state)
        self._coming.append((after, self._stages[chosen].green_s))


class LawfulMaxPressure(MaxPressure):
    """The same rule, on lights that keep the law. A crossing gets its walk when somebody waits."""

    def __init__(
        self,
        sumo: Any,
        name: str,
        site: Site,
        links: Links,
        program: SignalProgram,
        zone: ControlZone | None = None,
    ) -> None:
        super().__init__(sumo, name, site, links, program, zone)
        self._lights, self._size = Lights(heads := program.heads or {}), len(links)
        self._turns_on_red, self._shown = program.turns_on_red, ""
        crossings = zone.crossings if zone else ()
        self._crossings = {k: x for x in crossings for k in x.indices if k in heads}
        for k in heads.keys() - self._exits.keys() - self._crossings.keys():  # those of cyclists
            self._exits[k], self._headways_s[k] = [], _OTHERS_HEADWAY_S
        self._wanted: dict[int, str] = {}
        self._is_shown = False
        self._ask(0, ())

    def act(self, now_s: float) -> None:
        """Move the lights on, and choose again once the stage has had its least green."""
        lights = self._lights
        if self._is_shown and now_s >= self._due_s - 1e-6:
            self._due_s, walkers = now_s + _REVIEW_S, self._walkers()
            if all(lights.cleared_s(now_s, k) <= self._yellow_s for k in self._crossings):
                stage = self._best(
                    now_s, self._pressures() | dict.fromkeys(walkers, 1 / _OTHERS_HEADWAY_S)
                )
                if stage != self._stage or walkers & self._stages[stage].greens.keys():
                    self._ask(stage, walkers)
        lights.show(now_s, self._wanted)
        if not self._is_shown and not lights.opening(now_s, self._wanted):
            self._is_shown, self._due_s = True, now_s + self._stages[self._stage].green_s
            self._wanted = {k: x for k, x in self._wanted.items() if k not in self._crossings}
        if (state := state_of(lights.letters, self._size, self._turns_on_red)) != self._shown:
            self._sumo.trafficlight.setRedYellowGreenState(self._name, state)
            self._shown = state

    def _ask(self, stage: int, walkers: Collection[int]) -> None:
        heads, greens = self._lights.heads, self._stages[stage].greens.items()
        self._wanted = {k: x for k, x in greens if k in walkers or not heads[k].is_crossing}
        self._stage, self._is_shown = stage, False

    def _walkers(self) -> set[int]:
        """Return the heads of the crossings that somebody is about to step on to."""
        on_edge, next_edge = self._sumo.edge.getLastStepPersonIDs, self._sumo.person.getNextEdge
        return {
            k
            for k, crossing in self._crossings.items()
            if any(
                next_edge(x) == crossing.lane.edge for kerb in crossing.kerbs for x in on_edge(kerb)
            )
        }


def max_pressure(program: SignalProgram) -> type[MaxPressure]:
    """Return the class that runs a max-pressure program."""
    return LawfulMaxPressure if program.heads else MaxPressure
