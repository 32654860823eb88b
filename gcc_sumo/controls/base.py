"""What a control is."""

from dataclasses import dataclass
from typing import Protocol

from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design


class Control(Protocol):
    """A way to run a junction. Implement this to compare a control of your own.

    A control may also have a method ``prepare(site)``, which returns the site that it runs on:
    on another layout, say. Without one, it gets the longest headways of the whole run.
    """

    @property
    def name(self) -> str:
        """The name under which results are reported."""

    def design(self, site: Site) -> Design:
        """Return a plan, a signal program, or None to leave the junction its own control."""


@dataclass(frozen=True)
class Designed:
    """A design that is made already, to run again on the site that it was prepared for."""

    name: str
    designed: Design

    def prepare(self, site: Site) -> Site:
        """Leave the site as it is."""
        return site

    def design(self, site: Site) -> Design:
        """Return the design."""
        return self.designed


def prepared(site: Site, control: Control) -> Site:
    """Return the site that a control runs on."""
    ready: Site = getattr(control, "prepare", Site.at_longest_headways)(site)
    return ready


def check_cycle(max_cycle_s: float) -> None:
    """Refuse a longest cycle outside the range that is searched."""
    check_range("--max-cycle", max_cycle_s, 1, 600)
