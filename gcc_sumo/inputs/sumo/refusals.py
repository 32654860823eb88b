"""The reasons for which a junction cannot be controlled in place, each with its remedy."""

import re
from collections.abc import Collection

from gcc_sumo.inputs.sumo.scenario import UserScenario
from gcc_sumo.model.control_zone import ControlZone
from sumo_kit.sumo.config import SumoConfig

HUMAN_PARAMETER = "gcc.human"
"""The ``<param>`` that marks a vehicle, or a vType, as driven by a human."""

LONGEST_STEP_S = 1.0
_RAIL = {"tram", "rail", "rail_urban", "rail_electric", "rail_fast", "subway"}


def refused_options(config: SumoConfig) -> str | None:
    """Return why no junction can be controlled under a configuration's options, if so."""
    if config.step_s > LONGEST_STEP_S:
        return f"the step is {config.step_s:g} s. Give --step-length {LONGEST_STEP_S:g} or less."
    if not re.fullmatch(r"-.*|[0.]*", config.options.get("lateral-resolution", "")):
        return (
            "lateral-resolution turns on the sublane model, in which vehicles leave the paths that "
            "slots are worked out for. Leave it out."
        )
    if config.is_on("no-internal-links") or config.is_on("tls.all-off"):
        return "no-internal-links or tls.all-off is on, and control needs both. Turn it off."
    return None


class Refusals:
    """What stands in the way of controlling each region of a scenario."""

    def __init__(self, scenario: UserScenario) -> None:
        self._scenario = scenario
        self._responsive = {
            program.get("id")
            for program in (*scenario.net.iterfind("tlLogic"), *scenario.files.find("tlLogic"))
            if program.get("type", "static") != "static" or program.find("phase[@next]") is not None
        }

    def reason(self, zone: ControlZone, ids: Collection[str]) -> str | None:
        """Return the reason to refuse a region, among some that are controlled."""
        trains = _RAIL & self._scenario.demand.other_classes
        ways = (way for node in zone.nodes for way in self._scenario.network.ways_across[node])
        for way in (x for x in ways if not x.is_motor and any(map(x.allows, trains))):
            return (
                f"lane {way.lanes[1].id} is a track, and a train cannot stop for a slot or a "
                "window. Leave the junction its own control."
            )
        if left := sorted(self.partners(zone).difference(ids)):
            return (
                f"its signal {zone.signal} also runs {', '.join(left)}, and responds to traffic or "
                "shows one light at both. Control them too, with --junction, or give them a signal "
                "of their own."
            )
        return None

    def partners(self, zone: ControlZone) -> set[str]:
        """Return a region and the others whose part of its signals cannot be replayed alone."""
        found, region_of = {zone.site.junction.id}, self._scenario.region_of
        for signal in zone.signals:
            links = self._scenario.network.signals[signal]
            indices = {index for node, index in links if node in zone.nodes and index >= 0}
            found |= {
                region_of[node][0]
                for node, index in links
                if node in region_of and node not in zone.nodes
                if signal in self._responsive or index in indices
            }
        return found
