"""Signals, and a user's junction as it is."""

from dataclasses import dataclass, replace
from typing import Literal

from gcc_sumo.controls.base import check_cycle
from gcc_sumo.controls.signal_schemes import first_scheme, is_lawful
from gcc_sumo.inputs.generated.signalled import signalled, with_signal_for_people
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.existing.drivers import with_fitted_drivers
from gcc_sumo.planning.existing.lanes import has_timing
from gcc_sumo.planning.signals.webster import LONGEST_CYCLE_S, SignalProgram, time_signal
from sumo_kit.errors import InputError


@dataclass(frozen=True, kw_only=True)
class _Driven:
    drivers: Literal["automated", "own"] | None = None
    """Who drives: our automated vehicles, or the user's own vTypes."""

    def __post_init__(self) -> None:
        if self.drivers not in (None, "automated", "own"):
            raise InputError(f"--drivers is {self.drivers!r}. Choose automated or own.")

    def prepare(self, site: Site) -> Site:
        """Return the site with these drivers, at its longest headways."""
        site = site.at_longest_headways()
        if site.profile.is_imperfect:
            site = replace(site, profile=site.profile.with_errors(0, 0, margins=True)).noted(
                "Under a signal no vehicle gets a path or a command, so there is no position error "
                "or latency."
            )
        if self.drivers and site.automated_share is not None:
            raise InputError("--drivers and --automated-share both say who drives. Give one.")
        if self.drivers:
            site = replace(site, inputs={**site.inputs, "drivers": self.drivers})
        own_signal = isinstance(self, Existing)
        if site.automated_share is not None:
            has_people = site.mix.has_humans
        else:
            has_people = self.drivers == "own" or (own_signal and not self.drivers)
        return with_fitted_drivers(site, own_signal=own_signal) if has_people else site


@dataclass(frozen=True, kw_only=True)
class Signal(_Driven):
    """What every designed signal has. By default its vehicles are automated, as under GCC."""

    max_cycle_s: float = LONGEST_CYCLE_S
    all_red_s: float = 0.0

    def __post_init__(self) -> None:
        super().__post_init__()
        check_cycle(self.max_cycle_s)
        check_range("--all-red", self.all_red_s, 0, 20)

    def prepare(self, site: Site) -> Site:
        """Build a generated junction with the phases that people need, if any obey the signal."""
        site = self._with_all_red(super().prepare(site))
        return with_signal_for_people(site) if site.is_generated and is_lawful(site) else site

    def _with_all_red(self, site: Site) -> Site:
        rules = replace(site.signal_rules, all_red_s=self.all_red_s)
        return site.with_signal_rules(rules) if self.all_red_s else site


@dataclass(frozen=True, kw_only=True)
class Webster(Signal):
    """A fixed-time signal timed by Webster's method, with the same automated vehicles as GCC."""

    name: str = "webster"

    def design(self, site: Site) -> SignalProgram:
        """Choose and time the stages."""
        site = self._with_all_red(site)
        return time_signal(site, find_conflicts(site), first_scheme(site), self.max_cycle_s)


@dataclass(frozen=True, kw_only=True)
class Existing(_Driven):
    """A user's junction under its own signal or priority rules, by default with its own drivers."""

    name: str = "existing"

    def prepare(self, site: Site) -> Site:
        """Build a generated junction with the signal and the saturation flows of its files."""
        site = super().prepare(site)
        return signalled(site) if has_timing(site) else site

    def design(self, site: Site) -> None:
        """Refuse a generated junction that has no signal of its own."""
        if site.own_control is None:
            raise InputError(
                f"{site.name} is generated and has no existing control. Use --control webster, "
                "or give a .sumocfg, a file with a signal timing, or a scenario with [signal]."
            )
