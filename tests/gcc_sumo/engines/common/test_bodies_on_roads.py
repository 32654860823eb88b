"""Bodies on real roads: bridges, narrow lanes, and a trailer that has just changed lanes."""

import math

import pytest
from plain_audit import compare_with_files

import gcc_sumo
from gcc_sumo.engines.in_place.trailers import Trailers
from gcc_sumo.inputs.sumo.surroundings import Network
from sumo_kit.files.xml_files import element, read_xml, write_config, write_xml
from sumo_kit.sumo.programs import run_program
from sumo_kit.sumo.session import sumo_session

CROSSROADS = {"C": (0, 0, 0), "W": (-60, 0, 0), "E": (60, 0, 0), "S": (0, -60, 0), "N": (0, 60, 0)}


def write(folder, nodes, edges, demand, connections=""):
    """Write a scenario whose roads are named by their two nodes."""
    points, roads = element("nodes"), element("edges")
    for name, (x, y, z) in nodes.items():
        element("node", points, id=name, x=x, y=y, z=z, type="priority")
    for name, own in edges.items():
        element("edge", roads, id=name, from_=name[0], to=name[1], **own)
    write_xml(folder / "n.xml", points)
    write_xml(folder / "e.xml", roads)
    (folder / "c.xml").write_text(f"<connections>{connections}</connections>")
    build = "-n n.xml -e e.xml -x c.xml -o x.net.xml --no-turnarounds"
    run_program("netconvert", [*build.split(), "--offset.disable-normalization"], cwd=folder)
    plain = '<vType id="DEFAULT_VEHTYPE" sigma="0" speedDev="0"/>'
    (folder / "x.rou.xml").write_text(f"<routes>{plain}{demand}</routes>")
    write_config(folder / "x.sumocfg", {"n": "x.net.xml", "r": "x.rou.xml", "step-length": 0.1})
    return folder / "x.sumocfg"


def overlaps(config):
    """Return a run's summary, once the plain pass over its files has found the same."""
    out = config.parent / "out"
    run = gcc_sumo.run_in_place(config, gcc_sumo.Existing(), out, junction_ids="C", fcd=True)
    assert compare_with_files(out, run.summary)[1] == []
    return run.summary


@pytest.mark.parametrize(
    ("road", "height_m", "contacts"), [("NF", 0, 0), ("CF", 0, 1), ("CF", 6, 0)]
)
def test_roads_that_cross_are_a_bridge_unless_they_share_a_node_and_a_height(
    tmp_path, road, height_m, contacts
):
    nodes = CROSSROADS | {"N": (0, 22, 0), "F": (20, -40, 0)}
    edges = {name: {} for name in ("WC", "CE", "SC", "CN", "NF")}
    edges[road] = {
        "shape": f"{'0,22' if road == 'NF' else '0,0'},0 20,22,{height_m} 20,-40,{height_m}"
    }
    nodes["F"] = (20, -40, height_m)
    write(tmp_path, nodes, edges, "")
    start_m = float(read_xml(tmp_path / "x.net.xml").xpath("//lane[@id='CE_0']/@length")[0])
    demand = f"""<trip id="below" depart="0" from="WC" to="CE" departSpeed="max">
            <stop edge="CE" endPos="{start_m - 39}" duration="25"/></trip>
        <trip id="above" depart="10" from="SC" to="{road}" departSpeed="max"/>"""
    summary = overlaps(write(tmp_path, nodes, edges, demand))
    assert (summary["body_overlaps"], summary["min_ttc_s"]) == (contacts, 0 if contacts else None)


@pytest.mark.parametrize(("width_m", "contacts"), [(1.5, 1), (3.2, 0)])
def test_cars_overlap_on_narrow_lanes_and_a_note_names_them(tmp_path, width_m, contacts):
    edges = {"WC": {"width": width_m}, "CW": {"width": width_m}, "SC": {"width": 1.5}}
    edges |= {"CE": {}, "EC": {}, "CN": {}}
    demand = """<trip id="east" depart="0" from="WC" to="CE" departSpeed="max">
            <stop edge="WC" endPos="-12" duration="10"/></trip>
        <trip id="west" depart="2" from="EC" to="CW" departSpeed="max"/>"""
    summary = overlaps(write(tmp_path, CROSSROADS, edges, demand))
    notes = [note for note in summary["notes"] if "Widen the lanes to at least 1.8 m" in note]
    assert summary["body_overlaps"] == len(notes) == contacts
    assert all(": CW_0 (1.5 m), WC_0 (1.5 m). " in note for note in notes)


def test_a_trailer_stays_on_the_roads_that_it_drove_when_it_changes_lanes(tmp_path):
    edges = {"WC": {}, "SC": {}, "CE": {"numLanes": 2}}
    turns = "".join(
        f'<connection from="{road}" to="CE" fromLane="0" toLane="{lane}"/>'
        for road, lane in (("SC", 0), ("WC", 1))
    )
    demand = """<vType id="lorry" vClass="trailer"/>
        <trip id="lorry" type="lorry" depart="0" from="WC" to="CE"/>"""
    config, angles_deg = write(tmp_path, CROSSROADS, edges, demand, turns), {}
    with sumo_session(config) as sumo:
        vehicle = sumo.vehicle
        trailers = Trailers(sumo, Network(read_xml(tmp_path / "x.net.xml")).roads)
        trailers.lengths_m["lorry"] = 16.5
        while "CE_0" not in angles_deg:
            sumo.simulationStep()
            angles_deg[lane := vehicle.getLaneID("lorry")] = trailers.angle_deg("lorry")
            if lane == "CE_1":
                vehicle.setLaneChangeMode("lorry", 0)
                vehicle.changeLane("lorry", 0, 5)
        assert vehicle.getLanePosition("lorry") < 4
    assert math.isclose(angles_deg["CE_0"], 90, abs_tol=0.1)
