"""What a control is."""

from dataclasses import dataclass
from typing import Protocol

from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design
from gcc_sumo.planning.signals.tuning import Simulator


class Control(Protocol):
    """A way to run a junction. Implement this to compare a control of your own.

    A control may also have a method ``prepare(site)``, which returns the site that it runs on:
    on another layout, say. Without one, it gets the longest headways of the whole run.
    One with a method ``tune(site, simulate)`` is designed by that when it is run.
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


def designed_by(control: Control, site: Site, simulate: Simulator) -> Design:
    """Return a control's design, tuned by simulation if the control can be."""
    tune = getattr(control, "tune", None)
    designed: Design = tune(site, simulate) if tune else control.design(site)
    return designed


def check_cycle(max_cycle_s: float) -> None:
    """Refuse a longest cycle outside the range that is searched."""
    check_range("--max-cycle", max_cycle_s, 1, 600)
