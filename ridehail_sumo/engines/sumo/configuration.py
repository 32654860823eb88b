"""SUMO's options for a run: the fleet's own, over those of the user's scenario."""

from collections import defaultdict
from pathlib import Path
from typing import NamedTuple

from ridehail_sumo.engines.sumo import meso, micro
from ridehail_sumo.engines.sumo.display import write_display
from ridehail_sumo.engines.sumo.scenario import Scenario
from ridehail_sumo.inputs.roads.grid import paces
from ridehail_sumo.inputs.roads.placement import NET_FILE
from ridehail_sumo.inputs.roads.traffic import LEAD_IN_S, read_scenario
from ridehail_sumo.model.tables import Floats
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import element, write_config, write_xml

TRIPS_FILE, RIDERS_FILE = "tripinfo.xml", "riders.rou.xml"
_TYPE_FILE, _SPEEDS_FILE = "taxi-type.rou.xml", "speeds.add.xml"
_OUTPUTS = {
    "tripinfo-output": TRIPS_FILE,
    "tripinfo-output.write-unfinished": True,
    "statistic-output": "statistics.xml",
    "error-log": "sumo.log",
    "no-warnings": True,
}
_UNLESS_SET = {
    "collision.action": "warn",
    "collision.mingap-factor": 0,
    "device.rerouting.adaptation-interval": 20,
    "device.rerouting.adaptation-steps": 15,
}


class Configuration(NamedTuple):
    """The file that the engine starts SUMO with, and the steps that make a second."""

    file: Path
    steps: int


def write_configs(
    scenario: Scenario,
    prices: Floats,
    folder: Path,
    *,
    mesoscopic: bool,
    seed: int,
    greedy_period_s: int | None,
) -> Configuration:
    """Write SUMO's inputs.

    run.sumocfg is for opening without the engine, and writes no output over the results. In meso
    it replays the legs that were driven; in micro SUMO's own dispatcher serves the same riders.
    With a ``greedy_period_s`` that dispatcher does so in the run too, in either engine.
    """
    roads = scenario.market.roads
    if mesoscopic and not greedy_period_s:
        fleet, mechanics = meso.write_inputs(scenario, folder)
    else:
        fleet, mechanics = micro.write_inputs(scenario, folder, mesoscopic=mesoscopic)
    others = [roads.background.name] if roads.background else []
    display = write_display(scenario, prices, folder)
    additional = [str(display["additional-files"]), *_write_speeds(scenario, folder)]
    begin_s, steps = max(scenario.begin_s - LEAD_IN_S * bool(others), 0.0), 1
    theirs: dict[str, object] = {}
    if roads.sumocfg:
        config = read_scenario(roads.sumocfg)
        theirs = {**config.options, **{key: ",".join(names) for key, names in config.files.items()}}
        others += config.files.get("route-files", ())
        additional[:0] = config.files.get("additional-files", ())
        lead_in_s = scenario.begin_s if "load-state" in config.files else LEAD_IN_S
        begin_s, steps = max(scenario.begin_s - lead_in_s, config.begin_s), round(1 / config.step_s)
    common = _UNLESS_SET | theirs | display
    common |= {
        "net-file": NET_FILE,
        "additional-files": ",".join(additional),
        "begin": begin_s or None,
        "end": None,
        "mesosim": None,
        "seed": seed,
        "xml-validation": "never",
        "no-step-log": True,
    }
    alone: dict[str, object] = {
        "device.taxi.dispatch-period": 10,
        "route-files": ",".join([*fleet, *others, RIDERS_FILE]),
    }
    if greedy_period_s:
        if float(str(theirs.get("scale", 1))) != 1:
            raise InputError(
                "sumo-greedy cannot run where scale is set: SUMO would scale the taxis."
            )
        mechanics |= {
            "device.taxi.dispatch-algorithm": "greedyClosest",
            "device.taxi.dispatch-period": greedy_period_s,
            # It routes every idle taxi to every rider, and a grid's hierarchy is quick to build.
            "routing-algorithm": "CHWrapper" if roads.generated else "astar",
            **(meso.model_options(scenario) if mesoscopic else {}),
        }
        alone |= mechanics
    elif mesoscopic:
        alone = meso.model_options(scenario)
        alone["route-files"] = ",".join([*fleet, meso.LEGS_FILE])
    elif roads.sumocfg:
        # The scenario may use SUMO's taxi device itself, so the fleet keeps out of it.
        scenario.write_type(types := element("routes"))
        write_xml(folder / _TYPE_FILE, types)
        fleet, mechanics = [_TYPE_FILE], {}
    end = {"end": scenario.begin_s + scenario.seconds}
    write_config(folder / "run.sumocfg", common | alone | end)
    own = {"route-files": ",".join([*fleet, *others]), **mechanics, **_OUTPUTS}
    write_config(folder / "engine-options.xml", common | own)
    return Configuration(folder / "engine-options.xml", steps)


def _write_speeds(scenario: Scenario, folder: Path) -> list[str]:
    """Make generated roads as much slower or faster as the market's trips are in each period."""
    by_period = paces(scenario.market) if scenario.market.roads.generated else {}
    if all(abs(pace - 1) < 0.01 for pace in by_period.values()):
        return []
    lanes, root = defaultdict(list), element("additional")
    for lane, speed_mps in scenario.area.streets.lane_speeds():
        lanes[speed_mps].append(lane)
    for speed_mps, own in lanes.items():
        sign = element("variableSpeedSign", root, id=f"pace.{speed_mps}", lanes=" ".join(own))
        for start_s, pace in by_period.items():
            element("step", sign, time=scenario.begin_s + start_s, speed=round(speed_mps / pace, 2))
    write_xml(folder / _SPEEDS_FILE, root)
    return [_SPEEDS_FILE]
