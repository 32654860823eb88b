"""The signals that are tuned by simulation: GCC's best rivals."""

import contextlib
from dataclasses import dataclass
from typing import ClassVar

from gcc_sumo.controls.signal_schemes import Order, all_schemes, first_scheme, is_lawful
from gcc_sumo.controls.signals import Signal
from gcc_sumo.inputs.generated.waiting_turns import with_waiting_turns
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.signals.tuning import Simulator, tuned_signal
from gcc_sumo.planning.signals.webster import (
    Actuation,
    Scheme,
    SignalProgram,
    time_signal,
)
from sumo_kit.errors import InputError

_GAP_IN_HEADWAYS = 2.5
_FIRST_REACH_M, _FIRST_LEAST_GREEN_S = 60.0, 12.0


@dataclass(frozen=True, kw_only=True)
class _Tuned(Signal):
    _first_stretch = 1.0
    _order: ClassVar[Order] = "fixed"

    def prepare(self, site: Site) -> Site:
        """Build a generated junction so that turns can wait inside it."""
        site = super().prepare(site)
        return with_waiting_turns(site) if site.is_generated and not is_lawful(site) else site

    def design(self, site: Site) -> SignalProgram:
        """Return the program on Webster's stages, before any tuning."""
        site = self._with_all_red(site)
        return self._timed(site, first_scheme(site, self._order), 1)

    def tune(self, site: Site, simulate: Simulator) -> SignalProgram:
        """Search the stages and the settings, on fresh arrivals."""
        site, starts = self._with_all_red(site), []
        for scheme in all_schemes(site, self._order):
            with contextlib.suppress(InputError):  # too many stages for the longest cycle
                starts.append(self._timed(site, scheme, self._first_stretch))
        starts = starts or [self.design(site)]
        return tuned_signal(site, find_conflicts(site), starts, self.max_cycle_s, simulate)

    def _timed(self, site: Site, scheme: Scheme, stretch: float) -> SignalProgram:
        return time_signal(site, find_conflicts(site), scheme, self.max_cycle_s, stretch)


@dataclass(frozen=True, kw_only=True)
class TunedSignal(_Tuned):
    """A fixed-time signal whose stages, permitted turns, cycle and splits are searched.

    Under `coordination`, neighbouring junctions in place get a common cycle, and offsets.
    """

    name: str = "tuned-signal"
    coordination: bool = True


@dataclass(frozen=True, kw_only=True)
class Actuated(_Tuned):
    """SUMO's gap-actuated signal, whose stages, longest greens and gap are searched.

    Given `max_gap_s` or `max_green`, nothing is searched: it has Webster's stages, greens up to
    `max_green` times his, and by default a gap of 2.5 times the one in a moving queue.
    """

    max_gap_s: float | None = None
    max_green: float = 1.0
    name: str = "actuated"

    _first_stretch = 2.0
    _order: ClassVar[Order] = "actuated"

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range("--max-gap", self.max_gap_s, 0.1, 20)
        check_range("--max-green", self.max_green, 0.5, 10)

    def tune(self, site: Site, simulate: Simulator) -> SignalProgram:
        """Search the stages and the settings, unless some are given."""
        is_given = self.max_gap_s is not None or self.max_green != 1
        return self.design(site) if is_given else super().tune(site, simulate)

    def _timed(self, site: Site, scheme: Scheme, stretch: float) -> SignalProgram:
        signal = super()._timed(site, scheme, stretch * self.max_green)
        roomy = [
            x.model_copy(update={"green_s": max(x.green_s, round(stretch * x.least_green_s, 1))})
            for x in signal.stages
        ]
        if signal.heads and sum(x.length_s for x in roomy) <= self.max_cycle_s:
            # A green that Webster leaves at its lawful least could never be extended.
            signal = signal.with_stages(site, find_conflicts(site), roomy)
        usual_s = (site.calibration and site.calibration.tau_s) or site.profile.following_headway_s
        actuation = Actuation(max_gap_s=self.max_gap_s or round(_GAP_IN_HEADWAYS * usual_s, 2))
        return signal.model_copy(update={"actuation": actuation})


@dataclass(frozen=True, kw_only=True)
class MaxPressure(_Tuned):
    """Varaiya's max-pressure signal, whose stages, least greens and reach are searched."""

    name: str = "max-pressure"

    _first_stretch = 0.6
    _order: ClassVar[Order] = "any"

    def _timed(self, site: Site, scheme: Scheme, stretch: float) -> SignalProgram:
        signal = super()._timed(site, scheme, stretch)
        shorter = [
            x.model_copy(
                update={"green_s": min(x.green_s, max(_FIRST_LEAST_GREEN_S, x.least_green_s))}
            )
            for x in signal.stages
        ]
        signal = signal.with_stages(site, find_conflicts(site), shorter)
        return signal.model_copy(update={"pressure_reach_m": _FIRST_REACH_M})
