"""Put a signal program into a SUMO network."""

from gcc_sumo.inputs.sumo.network import limit_speeds
from gcc_sumo.model.site import Site
from gcc_sumo.planning.signals.webster import LEAST_GREEN_S, SignalProgram, Stage
from sumo_kit.files.xml_files import Element, element


def install_signal(net: Element, site: Site, program: SignalProgram) -> None:
    """Replace the junction's control by `program`, and slow its turns to the profile's speeds."""
    limit_speeds(
        net,
        site.junction,
        {
            s.movement: site.movements[s.movement].crossing_speed_m_s(site.profile)
            for s in program.streams
        },
    )
    for old in net.findall("tlLogic"):
        net.remove(old)
    lanes: list[str] = []
    for link in net.iterfind("connection"):
        for attribute in ("tl", "linkIndex", "linkIndex2"):
            link.attrib.pop(attribute, None)
        if link.get("via") and not link.get("from").startswith(":"):
            link.attrib.update({"tl": site.junction.id, "linkIndex": str(len(lanes)), "state": "o"})
            lanes.append(f"{link.get('from')}_{link.get('fromLane')}")
    logic = element("tlLogic", id=site.junction.id, type="static", programID="webster", offset=0)
    stages = program.stages
    for stage, following in zip(stages, stages[1:] + stages[:1], strict=True):
        _add_phases(logic, lanes, stage, following, actuated=program.actuation is not None)
    if actuation := program.actuation:
        logic.attrib.update({"type": "actuated", "programID": "actuated"})
        element("param", logic, key="max-gap", value=actuation.max_gap_s)
        element("param", logic, key="detector-gap", value=actuation.detector_s)
    net.find("junction").addprevious(logic)
    for node in net.iterfind("junction"):
        if node.get("id") == site.junction.id:
            node.set("type", "traffic_light")


def _add_phases(
    logic: Element, lanes: list[str], stage: Stage, following: Stage, *, actuated: bool
) -> None:
    for seconds, ending in ((stage.green_s, "G"), (stage.yellow_s, "y"), (stage.all_red_s, "r")):
        state = "".join(
            ("G" if lane in following.lanes else ending) if lane in stage.lanes else "r"
            for lane in lanes
        )
        limits = {"minDur": LEAST_GREEN_S, "maxDur": seconds} if actuated and ending == "G" else {}
        if seconds:
            element("phase", logic, duration=seconds, state=state, **limits)
