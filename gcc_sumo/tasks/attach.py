"""Control junctions in a simulation that the user starts and steps."""

import contextlib
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.controls.base import Control
from gcc_sumo.controls.gcc import Gcc
from gcc_sumo.engines.in_place.network_controller import NetworkController
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.signal_limits import SignalRules
from gcc_sumo.results.in_place import InPlaceResult, network_results
from gcc_sumo.results.records import delay_figures
from gcc_sumo.tasks.coordinate import coordinated
from gcc_sumo.tasks.design_in_place import NetworkDesign, design_junctions
from sumo_kit.errors import InputError
from sumo_kit.sumo.attachment import Attachment, running_simulation
from sumo_kit.sumo.config import config_of, known_options

_OPTIONS = (
    *("step-length", "ignore-route-errors", "mesosim", "lateral-resolution", "tls.all-off"),
    *("device.rerouting.with-taz", "device.rerouting.init-with-loaded-weights"),
)
"""The options that matter beside those that duarouter shares."""


class AttachedJunctions(Attachment):
    """Controls junctions after every ``simulationStep()``. Make one with `attach`."""

    def __init__(self, sumo: Any, design: NetworkDesign, human_types: Collection[str]) -> None:
        self._design, self._begin_s = design, sumo.simulation.getTime()
        self._controller = NetworkController(
            sumo, [(s.zone, s.schedule) for s in design.junctions], Mix(human_types=human_types)
        )
        switches = map(sumo.simulation.getOption, ("collision.check-junctions", "ignore-accidents"))
        self._sumo_checks = [*switches] == ["true", "false"]
        self._last: InPlaceResult | None = None
        super().__init__(sumo)

    def results(self) -> InPlaceResult:
        """Return the results up to now, or up to `detach`. SUMO need not be running any more."""
        if self._last is not None:
            return self._last
        span_s = max(self._time_s - self._begin_s, self._step_s)
        designs = [design.checked.figures for design in self._design.junctions]
        results, overall = network_results(self._controller, designs, span_s)
        junctions = {result.site.junction.id: result for result in results}
        records = pd.concat(
            [r.records.assign(junction=key) for key, r in junctions.items()], ignore_index=True
        )
        summary = {
            "control": self._design.junctions[0].checked.control.name,
            "duration_s": span_s,
            "junction_check": self._sumo_checks,
            **delay_figures(records),
            **overall,
        }
        summary |= self._design.figures(summary["notes"])
        return InPlaceResult(summary=summary, records=records, junctions=junctions)

    def _act(self, time_s: float) -> None:
        self._controller.act(time_s)

    def _hand_back(self) -> None:
        self._last = self.results()
        _WindDown(self._sumo, self._controller)


class _WindDown(Attachment):
    """Sees through those who can no longer stop, and then restores the signals and the drivers."""

    def __init__(self, sumo: Any, controller: NetworkController) -> None:
        self._controller = controller
        controller.close()
        super().__init__(sumo)
        if controller.is_empty:
            self.detach()

    def _act(self, time_s: float) -> None:
        self._controller.act(time_s)
        if self._controller.is_empty:
            self.detach()

    def _hand_back(self) -> None:
        self._controller.hand_back(self._time_s)


def attach(
    sumo: Any,
    junction_ids: str | Sequence[str] = (),
    control: Control | None = None,
    *,
    profile: str | Profile | None = None,
    human_types: Collection[str] = (),
    signal_rules: SignalRules | None = None,
) -> AttachedJunctions:
    """Take over junctions of a running simulation. Step it as usual, one step at a time.

    Parameters
    ----------
    sumo
        The module ``traci`` or ``libsumo``, or a TraCI connection.
    junction_ids
        As for `run_in_place`: junctions, signals, ``all`` or ``every``.
    control
        By default `Gcc`. Its plan is designed now, for the demand in the simulation's files.
    profile
        By default ``cautious``.
    human_types
        The vTypes whose drivers are human, beside those marked in the files.
    signal_rules
        As for `load_site`.
    """
    sumo = running_simulation(sumo)
    options, shared = {}, {x.name for x in known_options("duarouter").values()}
    for name in (*sorted(shared & {x.name for x in known_options().values()}), *_OPTIONS):
        with contextlib.suppress(Exception):  # another version of SUMO may lack the option
            options[name] = sumo.simulation.getOption(name)
    config = config_of({name: value for name, value in options.items() if value}, Path())
    design = design_junctions(
        config,
        control or Gcc(),
        junction_ids,
        profile=profile,
        human_types=human_types,
        signal_rules=signal_rules,
    )
    if any(x.signal.program or x.signal.is_automated for x in design.junctions if not x.schedule):
        raise InputError("attach gives slots, and installs no signal or drivers. Use run_in_place.")
    if design.switched:
        raise InputError(
            f"a WAUT switches the program of signal {design.switched[0]}, and would override the "
            "control. Remove its wautJunction, or use run_in_place."
        )
    return AttachedJunctions(sumo, coordinated(design), human_types)
