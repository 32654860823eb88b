"""The signal that people obey at a controlled junction."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Any

from sumolib.miscutils import parseTime

from gcc_sumo.inputs.signal_heads import read_heads
from gcc_sumo.inputs.signal_phases import own_phases
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.signal_limits import Head
from gcc_sumo.planning.signals.actuation import Actuator, Call
from gcc_sumo.planning.signals.lights import Lights
from gcc_sumo.planning.signals.phases import usable_phases

_SOON_S = 0.01


class PeopleSignal:
    """One SUMO signal. Its heads outside the zones keep to their program, at fixed times."""

    def __init__(self, sumo: Any, signal_id: str, zones: Sequence[ControlZone]) -> None:
        """Take the signal over. Before anybody has seen it, it starts in red."""
        self._program = _Program(sumo, signal_id)
        self.heads: dict[int, Head] = {}
        links = sumo.trafficlight.getControlledLinks(signal_id)
        for zone in zones:
            self.heads |= read_heads(zone.site, links, _ways(zone, signal_id))
        site = zones[0].site
        phases = usable_phases(site, own_phases(site, signal_id), self.heads)
        now_s = sumo.simulation.getTime()
        is_seen = now_s > parseTime(sumo.simulation.getOption("begin")) or sumo.vehicle.getIDCount()
        self._lights = Lights(self.heads, self._program.first_state if is_seen else "", now_s)
        self._actuator = Actuator(self._lights, phases)
        self._opening: dict[int, float] = {}
        self.is_idle = not is_seen
        """Whether all our heads are red and have cleared, with no green decided."""
        self._program.show(now_s, self._lights.letters)

    @property
    def opened(self) -> int:
        """How many greens have begun, counted by head."""
        return self._lights.opened

    def show(
        self, now_s: float, calls: Mapping[int, Call], is_clear: Callable[[int], bool]
    ) -> None:
        """Serve the calls, by place in the state. A head turns green only once it `is_clear`."""
        if calls or not self.is_idle:
            self._actuator.show(now_s, calls, is_clear)
            lights, phase = self._lights, self._actuator.phase
            self._opening = lights.opening(now_s, phase)
            self.is_idle = not phase and not any(lights.cleared_s(now_s, k) for k in self.heads)
        self._program.show(now_s, self._lights.letters)

    def green_in_s(self, index: int) -> float:
        """Return 0 in green or yellow, else the time from the last `show` to a decided green."""
        if index not in self.heads:
            return math.inf if self._program.shown[index] == "r" else 0.0
        if self._lights.letters[index] != "r":
            return 0.0
        return max(self._opening.get(index, math.inf), _SOON_S)

    def restore(self, now_s: float) -> None:
        """Give the signal back to its program, at the point that it would have reached."""
        self._program.restore(now_s)


def _ways(zone: ControlZone, signal: str) -> list[Movement]:
    """Return a zone's paths, and the way across its node from any head that they miss."""
    roads, ways = zone.roads, list[Movement](zone.connections)
    passed = {lane.id for way in ways for lane in way.via}
    for start, links in roads.links.items():
        for link in links:
            is_ours = link.signal == signal and roads.lanes[link.next_lane].edge in zone.inside
            if is_ours and link.next_lane not in passed and link.next_lane != link.to:
                entry, *via, end = (roads.lanes[x] for x in roads.follow(start, [link.to])[0])
                ways.append(Movement(entry=entry, via=tuple(via), exit=end, turn="s"))
    return ways


class _Program:
    """Follows the program that a signal was running, and shows our letters over it."""

    def __init__(self, sumo: Any, name: str) -> None:
        self._lights, self._name = sumo.trafficlight, name
        self._id = self._lights.getProgram(name)
        self.first_state: str = self._lights.getRedYellowGreenState(name)
        logic = next(x for x in self._lights.getAllProgramLogics(name) if x.programID == self._id)
        self._phases = [(phase.duration, phase.state) for phase in logic.phases]
        self._phase, self._next_s = self._lights.getPhase(name), self._lights.getNextSwitch(name)
        self._letters: Mapping[int, str] = {}
        self.shown = ""

    def show(self, now_s: float, letters: Mapping[int, str]) -> None:
        if self.shown and letters == self._letters and now_s < self._next_s - 1e-6:
            return
        self._move_on(now_s)
        self._letters = dict(letters)
        state = "".join(letters.get(k, own) for k, own in enumerate(self._phases[self._phase][1]))
        if state != self.shown:
            self.shown = state
            self._lights.setRedYellowGreenState(self._name, state)

    def restore(self, now_s: float) -> None:
        if self._id == "online":  # the user's own code was setting the state
            self._lights.setRedYellowGreenState(self._name, self.first_state)
            return
        self._lights.setProgram(self._name, self._id)
        if self._id != "off":
            self._move_on(now_s)
            self._lights.setPhase(self._name, self._phase)
            self._lights.setPhaseDuration(self._name, self._next_s - now_s)

    def _move_on(self, now_s: float) -> None:
        while now_s >= self._next_s - 1e-6:
            self._phase = (self._phase + 1) % len(self._phases)
            self._next_s += max(self._phases[self._phase][0], 1e-3)
