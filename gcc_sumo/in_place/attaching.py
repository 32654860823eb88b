"""Control junctions in a simulation that the user starts and steps."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.controls.base import Control
from gcc_sumo.controls.gcc import Gcc
from gcc_sumo.engines.live.supervisor import Supervisor
from gcc_sumo.in_place.figures import InPlaceResult, junction_result, overall_figures
from gcc_sumo.in_place.setup import Setup, set_up
from gcc_sumo.inputs.sumo_config import config_of
from gcc_sumo.model.profile import Profile
from gcc_sumo.report.records import delay_figures
from sumo_kit.sumo.attachment import Attachment, running_simulation

_OPTIONS = (
    *("net-file", "route-files", "additional-files", "begin", "end", "step-length", "scale"),
    *("ignore-route-errors", "mesosim", "lateral-resolution", "no-internal-links", "tls.all-off"),
)


class AttachedJunctions(Attachment):
    """Controls junctions after every ``simulationStep()``. Make one with `attach`."""

    def __init__(self, sumo: Any, setups: list[Setup], human_types: Collection[str]) -> None:
        self._setups, self._begin_s = setups, sumo.simulation.getTime()
        self._supervisor = Supervisor(sumo, [(s.place, s.schedule) for s in setups], human_types)
        self._sumo_checks = sumo.simulation.getOption("collision.check-junctions") == "true"
        self._last: InPlaceResult | None = None
        super().__init__(sumo)

    def results(self) -> InPlaceResult:
        """Return the results up to now, or up to `detach`. SUMO need not be running any more."""
        if self._last is not None:
            return self._last
        span_s = max(self._time_s - self._begin_s, self._step_s)
        pairs = zip(self._setups, self._supervisor.posts, strict=True)
        results = [junction_result(setup, post, span_s) for setup, post in pairs]
        junctions = {result.site.junction.id: result for result in results}
        records = pd.concat(
            [r.records.assign(junction=key) for key, r in junctions.items()], ignore_index=True
        )
        summary = {
            "control": self._setups[0].ready.control.name,
            "duration_s": span_s,
            "junction_check": self._sumo_checks,
            **delay_figures(records),
            **overall_figures(self._supervisor, results),
        }
        return InPlaceResult(summary=summary, records=records, junctions=junctions)

    def _act(self, time_s: float) -> None:
        self._supervisor.act(time_s)

    def _hand_back(self) -> None:
        self._last = self.results()
        _WindDown(self._sumo, self._supervisor)


class _WindDown(Attachment):
    """Sees through those who can no longer stop, and then restores the signals and the drivers."""

    def __init__(self, sumo: Any, supervisor: Supervisor) -> None:
        self._supervisor = supervisor
        supervisor.close()
        super().__init__(sumo)
        if supervisor.is_empty:
            self.detach()

    def _act(self, time_s: float) -> None:
        self._supervisor.act(time_s)
        if self._supervisor.is_empty:
            self.detach()

    def _hand_back(self) -> None:
        self._supervisor.hand_back(self._time_s)


def attach(
    sumo: Any,
    junction_ids: str | Sequence[str] = (),
    control: Control | None = None,
    *,
    profile: str | Profile | None = None,
    human_types: Collection[str] = (),
) -> AttachedJunctions:
    """Take over junctions of a running simulation. Step it as usual, one step at a time.

    Parameters
    ----------
    sumo
        The module ``traci`` or ``libsumo``, or a TraCI connection.
    junction_ids
        The junctions to control. Not needed where only one is signalled.
    control
        By default `Gcc`. Its plan is designed now, for the demand in the simulation's files.
    profile
        By default ``cautious``.
    human_types
        The vTypes whose drivers are human, beside those marked in the files.
    """
    sumo = running_simulation(sumo)
    config = config_of({name: sumo.simulation.getOption(name) for name in _OPTIONS}, Path())
    setups = set_up(
        config, control or Gcc(), junction_ids, profile=profile, human_types=human_types
    )
    return AttachedJunctions(sumo, setups, human_types)
