"""Build a scenario's road network with netconvert."""

import tempfile
from pathlib import Path

from gcc_sumo.inputs.generated.geometry import IN, OUT, arc_path, leg_ends
from gcc_sumo.inputs.generated.layout import Layout
from gcc_sumo.inputs.generated.scenario import Scenario
from gcc_sumo.inputs.sumo.network import approach_length_m, exit_length_m
from sumo_kit.files.xml_files import Element, element, read_xml, write_xml
from sumo_kit.sumo.programs import run_program

JUNCTION_ID = "centre"


def build_network(scenario: Scenario, layout: Layout, program: Element | None = None) -> Element:
    """Return the network. Leg N has the edges ``N_in`` and ``N_out``.

    The states of a signal `program` have a letter for each of the layout's connections.
    """
    nodes, edges, links = element("nodes"), element("edges"), element("connections")
    ends, outline = leg_ends(scenario, layout), []
    for leg, end in ends.items():
        outline += [end.point(way, end.lanes[way]) for way in (IN, OUT)[:: end.mirror]]
        speed = end.leg.speed_limit_m_s or scenario.speed_limit_m_s
        for way, name, length in (
            (IN, f"{leg}_in", scenario.approach_length_m or approach_length_m(speed)),
            (OUT, f"{leg}_out", exit_length_m(speed)),
        ):
            if not end.lanes[way]:
                continue
            near = end.point(way, 0)
            far = near + end.outward * length
            element("node", nodes, id=name, x=far.real, y=far.imag)
            origin, target = (name, JUNCTION_ID)[::way]
            element(
                "edge",
                edges,
                id=name,
                from_=origin,
                to=target,
                name=end.leg.street,
                numLanes=end.lanes[way],
                speed=speed,
                width=scenario.lane_width_m,
                shape=_shape([far, near][::way]),
            )
    kind, signals = "priority" if program is None else "traffic_light", element("tlLogics")
    element("node", nodes, id=JUNCTION_ID, x=0, y=0, type=kind, shape=_shape(outline))
    signals.extend([] if program is None else [program])
    for index, c in enumerate(layout.connections):
        path = arc_path(ends, c, scenario.turn_radius_m) if scenario.turn_radius_m else []
        link = {
            "from_": f"{c.origin}_in",
            "to": f"{c.target}_out",
            "fromLane": c.lane,
            "toLane": c.exit_lane,
        }
        shape = _shape(path) if len(path) > 2 else None
        element("connection", links, **link, contPos=0 if program is None else None, shape=shape)
        if program is not None:
            element("connection", signals, **link, tl=JUNCTION_ID, linkIndex=index)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for root in (nodes, edges, links, signals):
            write_xml(folder / f"{root.tag}.xml", root)
        options = (
            "-n nodes.xml -e edges.xml -x connections.xml -i tlLogics.xml -o net.xml "
            "--no-turnarounds --precision 4 "
            "--offset.disable-normalization --junctions.limit-turn-speed -1 "
            f"--junctions.internal-link-detail 16 --lefthand {scenario.drive_on == 'left'}"
        )
        run_program("netconvert", options.split(), cwd=folder)
        return read_xml(folder / "net.xml")


def _shape(points: list[complex]) -> str:
    return " ".join(f"{p.real:.4f},{p.imag:.4f}" for p in points)
