"""Choose the regions of a run in place: those named, or as many as can be controlled."""

import dataclasses
from collections.abc import Sequence
from itertools import combinations

import shapely

from gcc_sumo.inputs.sumo.refusals import HUMAN_PARAMETER, Refusals
from gcc_sumo.inputs.sumo.scenario import UserScenario
from gcc_sumo.inputs.sumo.site import site_in_place
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.signal_limits import SignalRules
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.sweep import CLEARANCE_M
from gcc_sumo.planning.conflicts.table import find_conflicts
from sumo_kit.errors import InputError
from sumo_kit.sumo.config import is_yes


class Candidates:
    """A scenario's junctions, each cut out once."""

    def __init__(
        self,
        scenario: UserScenario,
        profile: Profile,
        scale: float,
        mix: Mix,
        rules: SignalRules | None = None,
    ) -> None:
        if scenario.config.is_on("mesosim"):
            raise InputError("mesosim is on, and has no vehicles inside junctions. Turn it off.")
        self._scenario, self._profile, self._scale = scenario, profile.at_lane_limits(), scale
        self._automated_share = mix.automated_share
        self._rules = rules
        self.refusals = Refusals(scenario)
        self._zones: dict[str, ControlZone] = {}
        self._faults: dict[str, str | None] = {}
        marks = (x for x in scenario.files.find("param") if x.get("key") == HUMAN_PARAMETER)
        people = {
            "human_drivers": bool(mix.human_types) or any(is_yes(x.get("value")) for x in marks),
            "other_road_users": scenario.demand.has_others,  # a fault here is none of one junction
        }
        self._people = {key: True for key, is_so in people.items() if is_so}

    def zone(self, key: str) -> ControlZone:
        """Return a junction in the network as the user has it."""
        if key not in self._zones:
            site = site_in_place(
                self._scenario, self._scenario.region_of[key], self._profile, self._scale
            )
            site = site.with_automated_share(self._automated_share).with_signal_rules(self._rules)
            site = dataclasses.replace(site, inputs={**site.inputs, **self._people})
            self._zones[key] = self._scenario.network.zone(site)
        return self._zones[key]

    def zones(self, ids: Sequence[str]) -> list[ControlZone]:
        """Return some junctions as they are when controlled together."""
        sites, network = [self.zone(key).site for key in ids], self._scenario.network
        network.control([node for site in sites for node in site.junction.nodes])
        return [network.zone(site) for site in sites]

    def refuse(self, key: str, reason: str) -> None:
        """Rule a junction out."""
        self._faults[key] = reason

    def fault(self, key: str) -> str | None:
        """Return why a junction cannot be controlled, even with only those that it needs."""
        if key not in self._faults:
            try:
                zone = self.zone(key)
                self._faults[key] = self.refusals.reason(zone, self.refusals.partners(zone))
                if not self._faults[key] and _is_narrow(zone.site):
                    find_conflicts(zone.site)
            except InputError as error:
                self._faults[key] = str(error)
        return self._faults[key]

    def settle(self, ids: Sequence[str]) -> dict[str, str]:
        """Return the regions to leave out, with reasons, so that the rest can run."""
        refused = {key: reason for key in ids if (reason := self.fault(key))}
        while True:
            kept = {key for key in ids if key not in refused}
            more = {x: why for x in kept if (why := self.refusals.reason(self.zone(x), kept))}
            if not more:
                return {key: refused[key] for key in ids if key in refused}
            refused |= more


def _is_narrow(site: Site) -> bool:
    """Tell whether bodies could touch on two approaches or exits, as the costly sweep refuses."""
    width_m = max(kind.width_m for kind in site.types.values()) + 3 * CLEARANCE_M
    sides = zip(*((x.entry.shape, x.exit.shape) for x in site.movements.values()), strict=True)
    pairs = (pair for side in sides for pair in combinations(map(shapely.LineString, set(side)), 2))
    return any(one.distance(other) < width_m for one, other in pairs)
