"""The controls without signals that the dissertation compares GCC with (A.30)."""

import math
from dataclasses import dataclass

from gcc_sumo.controls.layouts.rhythmic import rhythmic_layout
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.periodic.rhythm import shortest_rhythm
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.reservations.batches import Batches, tuned_batches
from gcc_sumo.planning.samples import fresh_arrivals

_TUNING_S = 900.0


@dataclass(frozen=True, kw_only=True)
class Rhythmic:
    """Rhythmic control. A generated junction is rebuilt to fit the beat, unless `keep_layout`."""

    keep_layout: bool = False
    name: str = "rhythmic"

    def prepare(self, site: Site) -> Site:
        """Return the site on the layout of shortest beat."""
        site = site.at_longest_headways()
        if self.keep_layout or not site.is_generated:
            return site.noted("rhythmic runs on the layout given, which lengthens its beat.")
        if (built := rhythmic_layout(site)) is site:
            return site
        return built.noted(
            f"rhythmic runs on a layout of its own, in scenario.toml: "
            f"{built.junction.footprint_m2:,.0f} m2 instead of {site.junction.footprint_m2:,.0f}."
        )

    def design(self, site: Site) -> Plan:
        """Return the plan of shortest beat."""
        return shortest_rhythm(site, find_conflicts(site))


@dataclass(frozen=True, kw_only=True)
class Fair:
    """Reservations, first come first served. A later request may take a gap that is left."""

    name: str = "fair"

    def prepare(self, site: Site) -> Site:
        """Follow any change of headways."""
        return site

    def design(self, site: Site) -> Batches:
        """Return the rule."""
        return Batches(find_conflicts(site), 1)


@dataclass(frozen=True, kw_only=True)
class Batch(Fair):
    """Reservations in batches. By default their size is tuned on sample traffic."""

    batch_size: int | None = None
    name: str = "batch"

    def __post_init__(self) -> None:
        check_range("--batch-size", self.batch_size, 1, 10_000)

    def design(self, site: Site) -> Batches:
        """Tune the rule on fresh arrivals."""
        sample = fresh_arrivals(site, math.ceil(sum(site.flows.values()) * _TUNING_S / 3600))
        return tuned_batches(sample, find_conflicts(site), self.batch_size)
