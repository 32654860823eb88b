"""Signals, and a user's junction as it is."""

from dataclasses import dataclass

from gcc_sumo.controls.base import check_cycle
from gcc_sumo.inputs.generated.signalled import signalled
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.existing.drivers import with_fitted_drivers
from gcc_sumo.planning.existing.lanes import has_timing
from gcc_sumo.planning.signals.webster import LONGEST_CYCLE_S, Actuation, SignalProgram, time_signal
from sumo_kit.errors import InputError

_GAP_IN_HEADWAYS = 2.5


@dataclass(frozen=True, kw_only=True)
class _Signal:
    max_cycle_s: float = LONGEST_CYCLE_S
    all_red_s: float = 0.0

    def __post_init__(self) -> None:
        check_cycle(self.max_cycle_s)
        check_range("--all-red", self.all_red_s, 0, 20)


@dataclass(frozen=True, kw_only=True)
class Webster(_Signal):
    """A fixed-time signal timed by Webster's method, with the same automated vehicles as GCC."""

    name: str = "webster"

    def design(self, site: Site) -> SignalProgram:
        """Choose and time the stages."""
        return time_signal(site, find_conflicts(site), self.max_cycle_s, self.all_red_s)


@dataclass(frozen=True, kw_only=True)
class Actuated(_Signal):
    """SUMO's gap-actuated signal on Webster's stages, with greens up to `max_green` times his.

    By default a green ends at a gap of 2.5 times the one in a moving queue. With many lanes in a
    stage such a gap is rare, so longer greens than Webster's add delay.
    """

    max_gap_s: float | None = None
    max_green: float = 1.0
    name: str = "actuated"

    def __post_init__(self) -> None:
        super().__post_init__()
        check_range("--max-gap", self.max_gap_s, 0.1, 20)
        check_range("--max-green", self.max_green, 0.5, 10)

    def design(self, site: Site) -> SignalProgram:
        """Choose the stages, and set the longest greens and the gap."""
        conflicts = find_conflicts(site)
        signal = time_signal(site, conflicts, self.max_cycle_s, self.all_red_s, self.max_green)
        usual_s = (site.calibration and site.calibration.tau_s) or site.profile.following_headway_s
        actuation = Actuation(max_gap_s=self.max_gap_s or round(_GAP_IN_HEADWAYS * usual_s, 2))
        return signal.model_copy(update={"actuation": actuation})


@dataclass(frozen=True, kw_only=True)
class Existing:
    """A user's junction under its own signal or priority rules, with its own drivers."""

    name: str = "existing"

    def prepare(self, site: Site) -> Site:
        """Build a generated junction with the signal and the saturation flows of its files."""
        site = site.at_longest_headways()
        if not has_timing(site):
            return site
        as_they_are = site.inputs["scenario"].get("existing_drivers") == "sumo"
        return signalled(site) if as_they_are else with_fitted_drivers(signalled(site))

    def design(self, site: Site) -> None:
        """Refuse a generated junction that has no signal of its own."""
        if site.own_control is None:
            raise InputError(
                f"{site.name} is generated and has no existing control. Use --control webster, "
                "or give a .sumocfg, a file with a signal timing, or a scenario with [signal]."
            )
