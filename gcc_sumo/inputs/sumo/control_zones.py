"""Load the junctions that are to be controlled in place, or say why one cannot be."""

import dataclasses
from collections.abc import Collection, Sequence

from lxml import etree

from gcc_sumo.inputs.sumo.config import HUMAN_PARAMETER, SumoConfig, is_yes
from gcc_sumo.inputs.sumo.cutout import cut_out, find_junction
from gcc_sumo.inputs.sumo.network import read_junction
from gcc_sumo.inputs.sumo.site import cut_site
from gcc_sumo.inputs.sumo.surroundings import Network
from gcc_sumo.inputs.sumo.trips import NoDemandError
from gcc_sumo.inputs.sumo.vehicle_types import read_type
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.site import Site
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, element, read_xml

LONGEST_STEP_S = 0.25
MOST_JUNCTIONS = 50

_ASSUMED_FLOW_VEH_H = 50.0
_ROOM_BEHIND_M = 4.0
_CAR_M = 5.0
_RAIL = {"tram", "rail", "rail_urban", "rail_electric", "rail_fast", "subway"}


def load_zones(
    config: SumoConfig,
    junction_ids: Sequence[str],
    *,
    profile: Profile,
    scale: float = 1.0,
    seed: int = 1,
    controlled: bool = True,
    human_types: Collection[str] = (),
) -> list[ControlZone]:
    """Return the junctions named, or the only signalled one.

    Unless they are `controlled`, they are only to be watched, and none is refused.
    """
    if len(junction_ids) > MOST_JUNCTIONS:
        raise InputError(
            f"--junction is given {len(junction_ids)} times. The limit is {MOST_JUNCTIONS}."
        )
    if config.is_on("mesosim"):
        raise InputError("mesosim is on, and has no vehicles inside junctions. Turn it off.")
    net = config.read_network()
    ids = list(dict.fromkeys(find_junction(net, wanted) for wanted in junction_ids))
    ids = ids or [find_junction(net, None)]
    network = Network(net, ids)
    zones = [network.zone(_site(config, net, key, profile, scale, seed)) for key in ids]
    if controlled:
        _check_options(config)
        others = [read_xml(config.folder / name) for name in config.files[1:]]
        for zone in zones:
            reason = (
                _rails(net, zone)
                or _shared_signal(network, [net, *others], zone, ids)
                or _short_exit(network, zone, ids)
                or _unprotected(zone, others, human_types)
            )
            if reason:
                raise InputError(
                    f"junction {zone.site.junction.id} cannot be controlled safely: {reason}"
                )
    return zones


def _site(
    config: SumoConfig, net: Element, junction_id: str, profile: Profile, scale: float, seed: int
) -> Site:
    """Cut out the junction with the whole period's demand, or with an even one if it has none."""
    try:
        return dataclasses.replace(
            cut_site(config, net, junction_id, profile, scale, None, seed), notes=()
        )
    except NoDemandError:
        cutout = cut_out(net, junction_id)
    junction, car = (
        read_junction(cutout, junction_id),
        read_type(element("vType", id="DEFAULT_VEHTYPE")),
    )
    movements = [
        key for key, movement in junction.movements.items() if movement.allows("passenger")
    ]
    if not movements:
        raise InputError(f"no car can cross junction {junction_id}. Choose another.")
    return Site(
        name=config.name,
        junction=junction,
        profile=profile,
        types={car.id: car},
        flows={(key, car.id): _ASSUMED_FLOW_VEH_H for key in movements},
        arrivals=(),
        duration_s=3600.0,
        seed=seed,
        network=etree.tostring(cutout),
        own_control=etree.tostring(element("additional")),
        notes=(
            f"The files send no vehicle through {junction_id}: its plan is for an even demand.",
        ),
        inputs={"sha256": config.digests()},
    )


def _check_options(config: SumoConfig) -> None:
    if config.step_s > LONGEST_STEP_S:
        raise InputError(
            f"the step is {config.step_s:g} s, too long to keep headways of under a second. "
            f"Give --step-length {LONGEST_STEP_S:g} or less; 0.1 is usual."
        )
    if float(config.options.get("lateral-resolution") or -1) > 0:
        raise InputError(
            "lateral-resolution turns on the sublane model, in which vehicles leave the paths that "
            "slots are worked out for. Leave it out."
        )
    if config.is_on("no-internal-links") or config.is_on("tls.all-off"):
        raise InputError(
            "no-internal-links or tls.all-off is on, and control needs both. Turn it off."
        )


def _rails(net: Element, zone: ControlZone) -> str | None:
    inside = zone.connection_of.keys()
    for lane in net.iterfind("edge/lane"):
        if lane.get("id") in inside and set(lane.get("allow", "all").split()) <= _RAIL:
            return (
                f"lane {lane.get('id')} is a track, and a train cannot stop for a slot or a window."
            )
    return None


def _shared_signal(
    network: Network, roots: Sequence[Element], zone: ControlZone, ids: Collection[str]
) -> str | None:
    """Refuse a signal that also serves others, unless their part of it can be replayed."""
    own = zone.site.junction.id
    indices = {index for group in zone.groups for index in group.indices}
    foreign = {
        (network.ends[start.edge], int(link.get("linkIndex")))
        for start, _, link in network.connections
        if zone.signal and link.get("tl") == zone.signal and network.ends[start.edge] != own
    }
    if shared := sorted(other for other, index in foreign if index in indices):
        return (
            f"signal {zone.signal} shows one light here and at {shared[0]}. "
            "Give each link its own index in netedit."
        )
    programs = (p for root in roots for p in root.iter("tlLogic") if p.get("id") == zone.signal)
    fixed = all(
        p.get("type", "static") == "static" and p.find("phase[@next]") is None for p in programs
    )
    if not fixed and (left := sorted({other for other, _ in foreign} - set(ids))):
        return (
            f"its signal {zone.signal} responds to traffic, and also runs {', '.join(left)}. "
            "Control them too, with --junction."
        )
    return None


def _short_exit(network: Network, zone: ControlZone, ids: Collection[str]) -> str | None:
    """Refuse an exit on which a vehicle that stops at the next signal blocks this junction."""
    longest_m = max(kind.length_m for kind in zone.site.types.values())
    roads, motors = zone.roads, zone.site.junction.movements
    ahead = [
        (connection.exit, connection.exit, connection.exit.length_m)
        for connection in zone.connections
        if connection.id in motors
    ]
    while ahead:
        first, lane, length_m = ahead.pop()
        following, links = network.ends[lane.edge], roads.links.get(lane.id, ())
        needed_m = longest_m + _ROOM_BEHIND_M if following in ids else _CAR_M
        if length_m < needed_m and any(link.rule == "signal" for link in links):
            return (
                f"exit lane {first.id} gives {length_m:g} m of room, and a vehicle that waits at "
                f"{following} needs {needed_m:g} m. Join the junctions in netedit."
            )
        if length_m < longest_m + _ROOM_BEHIND_M:
            onward = (roads.lanes[link.next_lane] for link in links if link.rule != "signal")
            ahead += [(first, x, length_m + max(x.length_m, 0.1)) for x in onward]
    return None


def _unprotected(
    zone: ControlZone, demand: Sequence[Element], human_types: Collection[str]
) -> str | None:
    """Refuse a junction at which those who get no slot would have no signal to protect them."""
    bare = [group for group in zone.groups if not group.indices]
    remedy = "Give it a signal in netedit."
    if any(group.kerbs for group in bare) and any(
        next(root.iter("person", "personFlow"), None) is not None for root in demand
    ):
        return f"the demand has pedestrians, and a crossing has no signal. {remedy}"
    marks = (
        p.get("value", "")
        for root in demand
        for p in root.iterfind(f".//param[@key='{HUMAN_PARAMETER}']")
    )
    classes = {kind.get("vClass") for root in demand for kind in root.iter("vType")}
    cyclists = "bicycle" in classes or any(
        root.find("*[@type='DEFAULT_BIKETYPE']") is not None for root in demand
    )
    if zone.signal is None and (human_types or cyclists or any(map(is_yes, marks))):
        return f"the demand has human drivers or cyclists, and it has no signal. {remedy}"
    return None
