"""Write a folder that plain SUMO runs."""

import copy
import dataclasses
import math
import textwrap
from pathlib import Path

from lxml import etree

from gcc_sumo.engines.common.options import CONFIG_FILE, HEADLESS
from gcc_sumo.engines.common.outputs import output_options
from gcc_sumo.engines.isolated.files import NETWORK_FILE, network_for, write_inputs
from gcc_sumo.engines.isolated.route_files import ROUTES_FILE
from gcc_sumo.engines.isolated.view import POINTS_FILE, VIEW_FILE, write_tracking_points, write_view
from gcc_sumo.exporting.replay import REPLAY_STEP_S, write_replay
from gcc_sumo.inputs.sumo.one_junction import one_junction
from gcc_sumo.model.site import Site
from gcc_sumo.planning.colours import movement_colours
from gcc_sumo.results.stored_result import StoredResult
from sumo_kit.files.xml_files import Element, element, write_config, write_xml

SIGNAL_FILE = "signal.tll.xml"
_REPLAY = (
    "This is a replay, not a controller. Each vehicle appears at the entry line at its slot, "
    "crosses at its planned speeds, and leaves. The order, the times and the gaps inside the "
    "junction are those of {control}.",
    "It cannot replay the approaches: the slowing and queueing before a slot need gcc-sumo to "
    "command the vehicles. SUMO's time loss and emissions leave them out, and so are not the "
    "control's.",
    "Nobody in it gives way. If you change the demand, the vehicles or the network, they collide.",
)


def write_bundle(folder: Path, saved: StoredResult) -> list[str]:
    """Write the configuration, all that it loads and a README, and return what that says."""
    site = saved.site
    if saved.signal is None and not saved.has_own_control:
        _write_schedule(folder, saved)
        notes = [note.format(control=saved.control) for note in _REPLAY]
    else:
        site = _in_order(site)
        begin_s = math.floor(site.arrivals[0].time_s) if site.arrivals else 0
        write_inputs(folder, site, saved.signal, HEADLESS, begin_s=begin_s)
        notes = [f"SUMO runs {saved.control} by itself, so you may change the demand."]
        own_control = site.own_control if saved.signal is None else None
        if _write_signal(folder, network_for(site, saved.signal), own_control):
            notes.append(
                f"{SIGNAL_FILE} has the tlLogic and its links, for netedit or netconvert -i."
            )
    if not site.is_generated:
        notes.append("The network is the junction alone, on straight approaches.")
    paragraphs = [
        f"{site.name} under {saved.control}",
        f"Run it: sumo-gui -c {CONFIG_FILE}",
        *notes,
    ]
    text = "\n\n".join(textwrap.fill(paragraph, 90) for paragraph in paragraphs)
    (folder / "README.txt").write_text(text + "\n", encoding="utf-8")
    return notes


def _in_order(site: Site) -> Site:
    """SUMO wants departures sorted and from time 0. Those seen in a run in place may be neither."""
    arrivals = sorted(site.arrivals, key=lambda arrival: arrival.time_s)
    later = (dataclasses.replace(x, time_s=max(x.time_s, 0.0)) for x in arrivals)
    return dataclasses.replace(site, arrivals=tuple(later))


def _write_schedule(folder: Path, saved: StoredResult) -> None:
    saved = dataclasses.replace(saved, site=one_junction(saved.site))
    site, plan = saved.site, next(iter(saved.plans), None)
    net, colours = etree.fromstring(site.network), movement_colours(site, plan)
    first_s = write_replay(folder / ROUTES_FILE, net, saved, colours)
    write_xml(folder / NETWORK_FILE, net)
    write_view(folder, site, net, REPLAY_STEP_S)
    if plan is not None:
        write_tracking_points(folder, site, plan, colours)
    options = {
        "net-file": NETWORK_FILE,
        "route-files": ROUTES_FILE,
        "additional-files": plan and POINTS_FILE,
        "gui-settings-file": VIEW_FILE,
        "begin": max(math.floor(first_s) - 1, 0),
        "step-length": REPLAY_STEP_S,
        "insertion-checks": "none",
        "time-to-teleport": -1,
        **output_options(HEADLESS),
    }
    write_config(folder / CONFIG_FILE, options)


def _write_signal(folder: Path, net: Element, additional: bytes | None) -> bool:
    """Write the programs and the links that their states refer to, if there are any."""
    holders = [net] if additional is None else [net, etree.fromstring(additional)]
    root = element("tlLogics")
    programs = (program for holder in holders for program in holder.iter("tlLogic"))
    # Switching rules name detectors, which a network cannot hold.
    root.extend(copy.deepcopy(x) for x in programs if x.find("assignment") is None)
    if len(root) == 0:
        return False
    for link in net.iterfind("connection[@tl]"):
        if not link.get("from").startswith(":"):
            names = ("from", "to", "fromLane", "toLane", "tl", "linkIndex")
            element("connection", root, **{name: link.get(name) for name in names})
    write_xml(folder / SIGNAL_FILE, root)
    return True
