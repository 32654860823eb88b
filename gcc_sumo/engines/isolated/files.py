"""Write a run's SUMO inputs."""

import re
from collections.abc import Mapping
from pathlib import Path

from lxml import etree

from gcc_sumo.engines.common.options import CONFIG_FILE, SumoOptions
from gcc_sumo.engines.common.outputs import output_options
from gcc_sumo.engines.isolated.route_files import ROUTES_FILE, TYPES_FILE, RouteFiles, step_length_s
from gcc_sumo.engines.isolated.signal import install_signal
from gcc_sumo.engines.isolated.view import POINTS_FILE, VIEW_FILE, write_tracking_points, write_view
from gcc_sumo.inputs.sumo.network import limit_speeds, read_ways
from gcc_sumo.inputs.sumo.one_junction import one_junction
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.site import Site
from gcc_sumo.planning.colours import movement_colours
from gcc_sumo.planning.designs import Design, Schedule, is_automated, timetable_of
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.files.xml_files import Element, write_config, write_xml

NETWORK_FILE = "network.net.xml"
_OWN_CONTROL_FILE = "signals.add.xml"
_OF_DRIVERS = (
    *("step-method.", "lanechange.", "lateral-resolution", "time-to-impatience", "startup-wait"),
    *("default.action", "default.carfollow", "default.speeddev", "default.emergency", "ignore-jun"),
    *("device.driverstate.", "device.glosa.", "device.friction."),
)
_LOCKED_S = 30  # turns of two stages can block each other for good, and then squeeze past
_IN_THE_ARRIVALS = ("scale", "ignore-route-errors", "step-length")
_OWN_DRIVING = re.compile(r'(?:carFollowModel|actionStepLength)="[^"]*"|carFollowing-\w+')


def network_for(site: Site, design: Design) -> Element:
    """Return the site's network, with the signal program in it if that is the design.

    Under every control, the speed limits inside the junction are the profile's.
    """
    site = one_junction(site) if isinstance(design, Schedule) else site
    net = etree.fromstring(site.network)
    ways = {way.id: way for way in read_ways(net) if way.is_motor}
    limit_speeds(net, ways, _slowed_m_s(ways, site.profile))
    if isinstance(design, SignalProgram):
        install_signal(net, site, design)
    return net


def _slowed_m_s(ways: Mapping[str, Movement], profile: Profile) -> dict[str, float]:
    """Return the profile's speed on each movement that it takes under the network's limit."""
    speeds = {key: way.crossing_speed_m_s(profile) for key, way in ways.items()}
    return {key: v for key, v in speeds.items() if v < ways[key].speed_limit_m_s - 0.01}


def replaced_settings(site: Site, design: Design) -> list[str]:
    """Return notes on the settings of a user's scenario that a run of its cut-out does not keep."""
    if not (given := site.inputs.get("sumo_options")):
        return []
    notes, step_s, kept = [], step_length_s(site), _kept_options(site, design)
    if float(given["step-length"]) != step_s:
        notes.append(
            f"The step is {step_s:g} s, in place of the scenario's {given['step-length']} s."
        )
    if design is None and _slowed_m_s(site.movements, site.profile):
        notes.append(
            "As under every control, the junction's speed limits are lowered to the profile's. "
            "--turn-limit changes them, and --in-place keeps the network's own."
        )
    if is_automated(site, design):
        definitions = " ".join(kind.definition or "" for kind in site.types.values())
        own = ", ".join(sorted(set(_OWN_DRIVING.findall(definitions))))
        notes.append(
            "Automated driving, on SUMO's Krauss model with an action at every step, replaces the "
            f"scenario's drivers{f' ({own})' * bool(own)}"
            f"{' in the automated vehicles' * site.mix.has_humans}."
        )
    if dropped := [k for k in given if k not in kept and not k.startswith(_IN_THE_ARRIVALS)]:
        notes.append(f"Options not kept: {', '.join(f'{k}={given[k]}' for k in dropped)}.")
    return notes


def _kept_options(site: Site, design: Design) -> dict[str, str]:
    """Return the user's options for their own drivers and signal, where those are in the run."""
    starts = ("phemlight",) + _OF_DRIVERS * (site.mix.has_humans or not is_automated(site, design))
    starts += ("tls.",) * (design is None)
    return {k: v for k, v in site.inputs.get("sumo_options", {}).items() if k.startswith(starts)}


def write_inputs(
    folder: Path,
    site: Site,
    design: Design,
    switches: SumoOptions,
    *,
    begin_s: float,
    changes: Mapping[str, object] | None = None,
) -> Path:
    """Write everything that SUMO loads, and return the configuration. None is the own control."""
    net, step_s = network_for(site, design), step_length_s(site)
    colours, additional = movement_colours(site, timetable_of(design)), [TYPES_FILE]
    if isinstance(plan := timetable_of(design), Plan):
        write_tracking_points(folder, site, plan, colours)
        additional.append(POINTS_FILE)
    elif design is None and site.own_control is not None:
        write_xml(folder / _OWN_CONTROL_FILE, etree.fromstring(site.own_control))
        additional.append(_OWN_CONTROL_FILE)
    write_xml(folder / NETWORK_FILE, net)
    write_view(folder, site, net, step_s)
    fleet = RouteFiles(site, design)
    fleet.write_types(folder)
    fleet.write_routes(folder, colours, with_vehicles=not isinstance(design, Schedule))
    options = {
        **_kept_options(site, design),
        "net-file": NETWORK_FILE,
        "route-files": ROUTES_FILE,
        "additional-files": ",".join(additional),
        "gui-settings-file": VIEW_FILE,
        "window-size": "1280,960",
        "window-pos": "0,0",
        "begin": begin_s,
        "step-length": step_s,
        "seed": site.seed,
        "time-to-teleport": -1,
        **output_options(switches),
    }
    if isinstance(design, Schedule):  # each insertion is planned, and there is no signal
        options |= {"insertion-checks": "none", "tls.all-off": True}
    elif isinstance(design, SignalProgram) and design.has_permitted_turns(site):
        options.setdefault("ignore-junction-blocker", _LOCKED_S)
    write_config(folder / CONFIG_FILE, options | dict(changes or {}))
    return folder / CONFIG_FILE
