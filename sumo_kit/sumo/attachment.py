"""Ride along in a simulation that somebody else starts, steps and closes."""

import uuid
from typing import Any, Self

import traci

from sumo_kit.errors import InputError


def running_simulation(sumo: Any) -> Any:
    """Return the simulation behind traci, libsumo or a connection, proof against `traci.switch`."""
    if not hasattr(sumo, "addStepListener"):
        raise InputError(f"{sumo!r:.60} is no simulation. Give traci, libsumo or a connection.")
    if hasattr(sumo, "isLoaded") and not sumo.isLoaded():
        raise InputError("No simulation is running. Start SUMO first, and then attach.")
    return traci.connection.check() if sumo is traci else sumo


class Attachment:
    """Something that acts after every ``simulationStep()``, until it is detached.

    An error in a step detaches it before it reaches the caller, whose simulation can go on.
    """

    def __init__(self, sumo: Any) -> None:
        self._sumo, self._attached = sumo, True
        self._step_s: float = sumo.simulation.getDeltaT()
        self._time_s: float = sumo.simulation.getTime()
        # libsumo keeps its listeners from one simulation to the next, so this one is marked.
        self._mark = f"attached-{uuid.uuid4().hex}"
        sumo.simulation.setParameter("", self._mark, "true")
        sumo.addStepListener(_Listener(self))

    @property
    def attached(self) -> bool:
        """Whether the simulation's steps still drive this."""
        return self._attached

    def detach(self) -> None:
        """Stop acting, and hand the simulation back. Once it is closed, there is nothing to do."""
        if self._attached:
            self._attached = False
            if self._in_own_simulation():
                self._hand_back()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *error: object) -> None:
        self.detach()

    def _act(self, time_s: float) -> None:
        """Respond to the step that brought the simulation to this time."""
        raise NotImplementedError

    def _hand_back(self) -> None:
        """Undo what would trouble the simulation if it were left."""
        raise NotImplementedError

    def _in_own_simulation(self) -> bool:
        if hasattr(self._sumo, "isLoaded") and not self._sumo.isLoaded():
            return False
        try:
            return bool(self._sumo.simulation.getParameter("", self._mark))
        except (traci.FatalTraCIError, OSError):
            return False

    def _follow(self) -> None:
        if not self._in_own_simulation():
            self._attached = False
            return
        before_s, time_s = self._time_s, self._sumo.simulation.getTime()
        if abs(time_s - before_s - self._step_s) < 1e-6:
            self._time_s = time_s
            self._act(time_s)
        elif time_s != before_s:
            raise InputError(
                f"The simulation went from {before_s:g} s to {time_s:g} s at once, and the "
                "controller must see every step. Call simulationStep() with no time, and detach "
                "before loading a state."
            )


class _Listener(traci.StepListener):  # type: ignore[misc]
    """Leaves by answering False: TraCI cannot remove a listener while it is calling them."""

    def __init__(self, attachment: Attachment) -> None:
        self._attachment = attachment

    def step(self, t: float = 0) -> bool:
        attachment = self._attachment
        try:
            if attachment.attached:
                attachment._follow()
        except Exception:
            attachment.detach()
            raise
        return attachment.attached

    def cleanUp(self) -> None:  # noqa: N802
        self._attachment._attached = False
