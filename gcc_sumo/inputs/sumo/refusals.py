"""The reasons for which a junction cannot be controlled in place, each with its remedy."""

import re
from collections.abc import Callable, Collection

from gcc_sumo.inputs.sumo.scenario import UserScenario
from gcc_sumo.model.control_zone import ControlZone, Link
from gcc_sumo.model.junction import Lane
from gcc_sumo.model.mix import Mix
from sumo_kit.sumo.config import SumoConfig, is_yes

HUMAN_PARAMETER = "gcc.human"
"""The ``<param>`` that marks a vehicle, or a vType, as driven by a human."""

LONGEST_STEP_S = 0.25

_ROOM_BEHIND_M = 4.0
_CAR_M = 5.0
_FEW_VEHICLES = 10  # so many can change lanes in the junction, with little risk of locking it


def refused_options(config: SumoConfig) -> str | None:
    """Return why no junction can be controlled under a configuration's options, if so."""
    if config.step_s > LONGEST_STEP_S:
        return (
            f"the step is {config.step_s:g} s, too long to keep headways of under a second. "
            f"Give --step-length {LONGEST_STEP_S:g} or less; 0.1 is usual."
        )
    if not re.fullmatch(r"-.*|[0.]*", config.options.get("lateral-resolution", "")):
        return (
            "lateral-resolution turns on the sublane model, in which vehicles leave the paths that "
            "slots are worked out for. Leave it out."
        )
    if config.is_on("no-internal-links") or config.is_on("tls.all-off"):
        return "no-internal-links or tls.all-off is on, and control needs both. Turn it off."
    return None


class Refusals:
    """Each of the `rules` takes a zone and all the junctions that are to be controlled."""

    def __init__(self, scenario: UserScenario, mix: Mix) -> None:
        self._network, find = scenario.network, scenario.files.find
        self._demand = scenario.demand
        self._circling = {
            node for x in scenario.net.iterfind("roundabout") for node in x.get("nodes", "").split()
        }
        self._responsive = scenario.switched | {
            program.get("id")
            for program in (*scenario.net.iterfind("tlLogic"), *find("tlLogic"))
            if program.get("type", "static") != "static" or program.find("phase[@next]") is not None
        }
        self._has_walkers = next(find("person", "personFlow"), None) is not None
        self._has_humans = mix.has_humans or any(
            (x.get("key") == HUMAN_PARAMETER and is_yes(x.get("value", "")))
            or (x.tag == "vType" and x.get("vClass") == "bicycle")
            or x.get("type") == "DEFAULT_BIKETYPE"
            for x in find("param", "vType", "vehicle", "trip", "flow")
        )
        self.rules: list[Callable[[ControlZone, Collection[str]], str | None]] = [
            self._roundabout,
            self._rails,
            self._shared_signal,
            self._short_exit,
            self._change_on_exit,
            self._unprotected,
        ]

    def reason(self, zone: ControlZone, ids: Collection[str]) -> str | None:
        """Return the first reason to refuse a junction, among some that are controlled."""
        return next(filter(None, (rule(zone, ids) for rule in self.rules)), None)

    def partners(self, zone: ControlZone) -> set[str]:
        """Return a junction and the others that must be controlled if it is."""
        links = self._network.signals[zone.signal or ""] if zone.signal in self._responsive else ()
        return {zone.site.junction.id, *(junction for junction, _ in links)}

    def _roundabout(self, zone: ControlZone, ids: Collection[str]) -> str | None:
        if zone.site.junction.id not in self._circling:
            return None
        return (
            "it is part of a roundabout, which locks up when circling vehicles must wait for those "
            "that enter. Leave it its own rules, or redraw it as one junction in netedit."
        )

    def _rails(self, zone: ControlZone, ids: Collection[str]) -> str | None:
        for lane in filter(self._network.tracks.__contains__, zone.connection_of):
            return (
                f"lane {lane} is a track, and a train cannot stop for a slot or a window. "
                "Leave the junction its own control."
            )
        return None

    def _shared_signal(self, zone: ControlZone, ids: Collection[str]) -> str | None:
        """Refuse a signal that also serves others, unless their part of it can be replayed."""
        indices = {index for group in zone.groups for index in group.indices}
        for other, index in sorted(self._network.signals.get(zone.signal or "", ())):
            if index in indices and other != zone.site.junction.id:
                return (
                    f"signal {zone.signal} shows one light here and at {other}. "
                    "Give each link its own index in netedit."
                )
        if left := sorted(other for other in self.partners(zone) if other not in ids):
            return (
                f"its signal {zone.signal} responds to traffic or to the time of day, and also "
                f"runs {', '.join(left)}. Control them too, with --junction, or give them a signal "
                "of their own."
            )
        return None

    def _short_exit(self, zone: ControlZone, ids: Collection[str]) -> str | None:
        """Refuse an exit on which a vehicle that stops at the next signal blocks this junction."""
        room_m = max(kind.length_m for kind in zone.site.types.values()) + _ROOM_BEHIND_M
        roads, motors = zone.roads, zone.site.junction.movements
        ahead = [(x.exit, x.exit, x.exit.length_m) for x in zone.connections if x.id in motors]
        while ahead:
            first, lane, length_m = ahead.pop()
            following, links = self._network.ends[lane.edge], self._links_on(zone, lane)
            ours = following in ids and lane.id[0] != ":"
            onward = [roads.lanes[x.next_lane] for x in links if x.rule != "signal" and not ours]
            needed_m = room_m if following in ids else _CAR_M
            if length_m < needed_m and len(onward) < len(links):
                return (
                    f"exit lane {first.id} gives {length_m:g} m of room, and a vehicle that waits "
                    f"at {following} needs {needed_m:g} m. Join the junctions in netedit."
                )
            if length_m < room_m:
                ahead += [(first, x, length_m + max(x.length_m, 0.1)) for x in onward]
        return None

    def _change_on_exit(self, zone: ControlZone, ids: Collection[str]) -> str | None:
        """Refuse an exit on which many must change lanes with their tails still in the junction."""
        roads, motors = zone.roads, zone.site.junction.movements
        for turn in (turn for turn, way in zone.turns.items() if way.exit.length_m < _CAR_M):
            ways = (x for x in zone.connections if (x.entry.edge, x.exit.edge) == turn)
            links = (
                link for x in ways if x.id in motors for link in roads.links.get(x.exit.id, ())
            )
            reached, wanted = {roads.lanes[x.to].edge for x in links}, self._demand.after(turn)
            others = wanted.keys() - reached
            if sum(wanted[edge] for edge in others) > _FEW_VEHICLES:
                return (
                    f"traffic from {turn[0]} to {min(others)} must change lanes on {turn[1]}, "
                    f"which is {zone.turns[turn].exit.length_m:g} m long. It would block "
                    "the junction. Connect it to the right lane, or join the junctions, in netedit."
                )
        return None

    def _links_on(self, zone: ControlZone, lane: Lane) -> list[Link]:
        """Return the links from a lane, but for a turn back to the junction that nobody takes."""

        def is_idle_loop(to: str) -> bool:
            turns_back = lane.id[0] != ":" and self._network.ends[to] == zone.site.junction.id
            return turns_back and not self._demand.takes((lane.edge, to))

        links = zone.roads.links.get(lane.id, ())
        return [link for link in links if not is_idle_loop(zone.roads.lanes[link.to].edge)]

    def _unprotected(self, zone: ControlZone, ids: Collection[str]) -> str | None:
        """Refuse a junction at which those who get no slot would have no signal to protect them."""
        remedy = "Give it a signal in netedit."
        if self._has_walkers and any(group.kerbs and not group.indices for group in zone.groups):
            return f"the demand has pedestrians, and a crossing has no signal. {remedy}"
        if self._has_humans and zone.signal is None:
            return f"the demand has human drivers or cyclists, and it has no signal. {remedy}"
        return None
