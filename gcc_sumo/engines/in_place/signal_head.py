"""Show a junction's colours on its own signal, and give the signal back afterwards."""

from collections.abc import Mapping
from typing import Any


class SignalHead:
    """One SUMO signal. Its links at junctions that are not ours keep to their fixed program."""

    def __init__(self, sumo: Any, name: str) -> None:
        self._lights, self._name = sumo.trafficlight, name
        self._program = self._lights.getProgram(name)
        self.first_state: str = self._lights.getRedYellowGreenState(name)
        logics = self._lights.getAllProgramLogics(name)
        logic = next(logic for logic in logics if logic.programID == self._program)
        self._phases = [(phase.duration, phase.state) for phase in logic.phases]
        self._phase, self._next_s = self._lights.getPhase(name), self._lights.getNextSwitch(name)
        self._ours: dict[int, str] = {}
        self._shown = ""

    def set(self, colours: Mapping[int, str]) -> None:
        """Set some links' colours, from the next `show` on."""
        self._ours.update(colours)

    def show(self, now_s: float, *, changed: bool) -> None:
        """Send the state, if our colours may have changed or the program moves on."""
        if not changed and now_s < self._next_s - 1e-6:
            return
        while now_s >= self._next_s - 1e-6:
            self._phase = (self._phase + 1) % len(self._phases)
            self._next_s += max(self._phases[self._phase][0], 1e-3)
        state = "".join(
            self._ours.get(k, own) for k, own in enumerate(self._phases[self._phase][1])
        )
        if state != self._shown:
            self._shown = state
            self._lights.setRedYellowGreenState(self._name, state)

    def restore(self, now_s: float) -> None:
        """Go back to the program, at the point that it would have reached."""
        if self._program == "online":  # the user's own code was setting the state
            self._lights.setRedYellowGreenState(self._name, self.first_state)
            return
        self._lights.setProgram(self._name, self._program)
        if self._program != "off":
            self._lights.setPhase(self._name, self._phase)
            self._lights.setPhaseDuration(self._name, self._next_s - now_s)
