"""Run a designed signal in place."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from gcc_sumo.engines.common.signal_logic import Links, green_state, max_pressure, signal_logic
from gcc_sumo.inputs.sumo.right_of_way import own_programs, signal_links
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element

_SET_BY_STATE = "online"  # SUMO's name for the program of a signal whose state is set


@dataclass(frozen=True)
class RivalSignal:
    """A junction under a signal: our program, or with None its own."""

    zone: ControlZone
    program: SignalProgram | None
    is_automated: bool

    @property
    def links(self) -> Links:
        """The movements of each place in the state of the junction's signal."""
        return signal_links(self.zone.site)

    @property
    def program_id(self) -> str:
        """A name for our program that none of the user's has, though they be an earlier run's."""
        taken = {program.get("programID") for program in own_programs(self.zone.site)}
        names = ("gcc-sumo", *(f"gcc-sumo-{k + 2}" for k in range(len(taken))))
        return next(name for name in names if name not in taken)

    def logic(self, step_s: float) -> Element:
        """Return our program as a tlLogic of the junction's signal."""
        assert self.program
        site, links = self.zone.site, self.links
        states = [green_state(site, links, stage) for stage in self.program.stages]
        for k, keys in enumerate(() if self.program.heads else links):
            if site.movements.keys() & keys and all(state[k] == "r" for state in states):
                raise InputError(
                    f"at junction {site.junction.id}, {' and '.join(keys)} share one signal index, "
                    "and never have green together. Give each its own in netedit."
                )
        logic = signal_logic(self.zone.signal or "", site, links, self.program, step_s)
        logic.set("programID", self.program_id)
        return logic


class RivalSignals:
    """Call `act` before every step."""

    def __init__(self, sumo: Any, signals: Sequence[RivalSignal]) -> None:
        self._lights = sumo.trafficlight
        self._pressures = [
            max_pressure(x.program)(
                sumo, x.zone.signal or "", x.zone.site, x.links, x.program, x.zone
            )
            for x in signals
            if x.program and x.program.pressure_reach_m
        ]
        self._programs = {x.zone.signal: x.program_id for x in signals if x.program}

    def act(self, now_s: float) -> None:
        """See that our programs are still in force, and switch the max-pressure signals."""
        for name, ours in self._programs.items():
            if (running := self._lights.getProgram(name)) not in (ours, _SET_BY_STATE):
                raise InputError(
                    f"at {now_s:g} s signal {name} runs the program {running!r}, in the place of "
                    "the control's. Remove what switches it from your files."
                )
        for signal in self._pressures:
            signal.act(now_s)
