"""Graph Coloring Control in its forms."""

from dataclasses import dataclass

from gcc_sumo.controls.base import check_cycle
from gcc_sumo.controls.layouts.widening import undrivable, widened
from gcc_sumo.controls.signals import Webster
from gcc_sumo.inputs.source import node_alone
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.planning.classic.designer import design_classic
from gcc_sumo.planning.classic.from_signal import plan_from_signal
from gcc_sumo.planning.classic.routes import shared_segment
from gcc_sumo.planning.conflicts.table import Conflicts, find_conflicts
from gcc_sumo.planning.periodic.designer import design_plan
from gcc_sumo.planning.periodic.fitting import Objective
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.reservations.adaptive import AdaptiveOrder
from sumo_kit.errors import InputError

DEFAULT_MAX_CYCLE_S = 60.0


@dataclass(frozen=True, kw_only=True)
class _Fitted:
    objective: Objective = "delay"
    max_cycle_s: float = DEFAULT_MAX_CYCLE_S

    def __post_init__(self) -> None:
        check_cycle(self.max_cycle_s)
        if self.objective not in ("delay", "capacity"):
            raise InputError(f"--objective is {self.objective!r}. Choose delay or capacity.")


@dataclass(frozen=True, kw_only=True)
class Gcc(_Fitted):
    """Graph Coloring Control, fitted to the junction as it stands.

    Under `coordination`, neighbouring junctions in place are designed together, for least delay.
    """

    name: str = "gcc"
    coordination: bool = True

    def design(self, site: Site) -> Plan:
        """Search for the best plan."""
        return design_plan(site, find_conflicts(site), self.objective, self.max_cycle_s)


@dataclass(frozen=True, kw_only=True)
class GccAdaptive(_Fitted):
    """Slots in the order of least delay for the vehicles in sight, which a plan helps to find."""

    name: str = "gcc-adaptive"

    def prepare(self, site: Site) -> Site:
        """Follow any change of headways."""
        return site

    def design(self, site: Site) -> AdaptiveOrder:
        """Design the first plan, or do without where none fits the longest cycle."""
        conflicts = find_conflicts(site)
        try:
            return AdaptiveOrder(site, self._plan(site, conflicts), self._plan)
        except InputError:
            return AdaptiveOrder(site, None, None)

    def _plan(self, site: Site, conflicts: Conflicts) -> Plan:
        # Without holds, a stream moves alike under every plan, and one table serves them all.
        return design_plan(site, conflicts, self.objective, self.max_cycle_s, holds=False)


@dataclass(frozen=True, kw_only=True)
class GccClassic:
    """GCC(k, u) of Algorithm 2, with `colours` factors and a traffic `unit` of that many steps.

    A generated junction is widened until the holds can be driven, unless `keep_layout`. A
    complicated one (Definition 1) goes to the fitted designer.
    """

    colours: int | None = None
    unit: int | None = None
    keep_layout: bool = False
    name: str = "gcc-classic"

    def __post_init__(self) -> None:
        check_range("--colours", self.colours, 1, 24)
        check_range("--unit", self.unit, 1, 200)

    def prepare(self, site: Site) -> Site:
        """Return the site on a layout that is wide enough."""
        site = site.at_longest_headways()
        if pair := shared_segment(site):
            return site.noted(
                f"The junction is complicated: {' and '.join(pair)} share a segment between "
                "crossings and then part. The plan is the fitted designer's."
            )
        if self.keep_layout or not site.is_generated:
            return site
        return widened(site, self.colours, self.unit)

    def design(self, site: Site) -> Plan:
        """Return the plan, or say which segments need what length."""
        if shared_segment(site):
            return Gcc().design(site)
        unit = self.unit or site.inputs.get("unit")
        if (found := design_classic(site, self.colours, unit)).plan is None:
            raise InputError(f"{site.name}: {undrivable(found)}\nWiden it, or use --control gcc.")
        return found.plan


@dataclass(frozen=True, kw_only=True)
class GccFromSignal:
    """The plan that Theorem 10 makes of the Webster signal."""

    name: str = "gcc-from-signal"

    def design(self, site: Site) -> Plan:
        """Time the signal, and convert it."""
        return plan_from_signal(site, Webster().design(site))


@dataclass(frozen=True)
class GivenPlan:
    """A plan that was designed earlier."""

    plan: Plan
    name: str = "gcc"

    def prepare(self, site: Site) -> Site:
        """Return the site, or one node of a region if the plan was made for that node."""
        if self.plan.is_for_part_of(site.junction):
            site = node_alone(site, self.plan.junction)
        return site.at_longest_headways()

    def design(self, site: Site) -> Plan:
        """Return the plan."""
        return self.plan
