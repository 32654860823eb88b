"""Write a run's SUMO inputs."""

from pathlib import Path

from lxml import etree

from gcc_sumo.engines.common.options import CONFIG_FILE, SumoOptions
from gcc_sumo.engines.common.outputs import output_options
from gcc_sumo.engines.isolated.route_files import ROUTES_FILE, TYPES_FILE, RouteFiles, step_length_s
from gcc_sumo.engines.isolated.signal import install_signal
from gcc_sumo.engines.isolated.view import POINTS_FILE, VIEW_FILE, write_tracking_points, write_view
from gcc_sumo.model.site import Site
from gcc_sumo.planning.colours import movement_colours
from gcc_sumo.planning.designs import Design, Schedule, timetable_of
from gcc_sumo.planning.plan import Plan
from gcc_sumo.planning.signals.webster import SignalProgram
from sumo_kit.files.xml_files import Element, write_config, write_xml

NETWORK_FILE = "network.net.xml"
_OWN_CONTROL_FILE = "signals.add.xml"


def network_for(site: Site, design: Design) -> Element:
    """Return the site's network, with the signal program in it if that is the design."""
    net = etree.fromstring(site.network)
    if isinstance(design, SignalProgram):
        install_signal(net, site, design)
    return net


def write_inputs(
    folder: Path, site: Site, design: Design, switches: SumoOptions, *, begin_s: float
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
    write_config(folder / CONFIG_FILE, options)
    return folder / CONFIG_FILE
