"""The signal for people, on a signal in SUMO."""

import math
from collections import defaultdict

import pytest

from gcc_sumo.engines.common.audit.signals import signal_checks
from gcc_sumo.engines.in_place.people_signal import PeopleSignal
from gcc_sumo.inputs.sumo.scenario import UserScenario
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.profile import named_profile
from gcc_sumo.planning.signals.actuation import Call
from gcc_sumo.tasks.choosing import Candidates
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.config import read_config
from sumo_kit.sumo.programs import run_program
from sumo_kit.sumo.session import sumo_session

TRAFFIC = """<routes>
<flow id="a" end="90" period="9" from="left0A0" to="A0right0"/>
<flow id="b" end="90" period="20" from="right0A0" to="A0bottom0"/>
<flow id="c" end="90" period="25" from="top0A0" to="A0bottom0"/>
<person id="p" depart="0" departPos="120">
<walk from="left0A0" to="A0right0" arrivalPos="9"/></person>
</routes>"""


def crossroads(folder, *options):
    grid = "--grid --grid.number 1 --grid.attach-length 150 --tls.set A0 --no-turnarounds"
    more = "--sidewalks.guess --crossings.guess --default.speed 13.8 --turn-lanes 1 -o n.net.xml"
    run_program("netgenerate", [*grid.split(), *more.split(), *options], cwd=folder)
    (folder / "r.rou.xml").write_text(TRAFFIC)
    write_config(config := folder / "c.sumocfg", {"n": "n.net.xml", "r": "r.rou.xml"})
    scenario = UserScenario(read_config(config), 1)
    return config, Candidates(scenario, named_profile("cautious"), 1, Mix()).zones(["A0"])


def calls(sumo, zone):
    found = defaultdict(list)
    for name in sumo.vehicle.getIDList():
        for _, index, distance_m, _ in sumo.vehicle.getNextTLS(name):
            found[index].append((distance_m / 13.8, sumo.vehicle.getWaitingTime(name)))
    for name in sumo.person.getIDList():
        for crossing in zone.crossings:
            if sumo.person.getNextEdge(name) == crossing.lane.edge:
                found[crossing.indices[0]].append((0, sumo.person.getWaitingTime(name)))
    return {k: Call([t for t, _ in own], max(w for _, w in own)) for k, own in found.items()}


@pytest.mark.parametrize(("kind", "begin_s"), [("static", 0), ("static", 20), ("NEMA", 3)])
def test_it_takes_over_lawfully_serves_everybody_rests_and_hands_back(tmp_path, kind, begin_s):
    config, (zone,) = crossroads(tmp_path, "--tls.default-type", kind)
    with sumo_session(config) as sumo:
        if begin_s:
            sumo.simulationStep(begin_s)
        signal = PeopleSignal(sumo, "A0", [zone])
        (check,) = signal_checks(sumo, zone.site, zone.connections)
        assert signal.is_idle == (not begin_s)
        promised_s = {}
        for now_s in range(begin_s, 220):
            signal.show(now_s, calls(sumo, zone), lambda index: True)
            state = sumo.trafficlight.getRedYellowGreenState("A0")
            for k in signal.heads:
                assert (signal.green_in_s(k) == 0) == (state[k] != "r")
                assert state[k] == "r" or promised_s.get(k, 0) <= now_s + 1e-6
                promised_s[k] = now_s + x if (x := signal.green_in_s(k)) < math.inf else 0
            sumo.simulationStep()
            check.see(now_s, sumo.trafficlight.getRedYellowGreenState("A0"))
        assert sumo.simulation.getMinExpectedNumber() == 0
        assert (signal.is_idle, set(state)) == (True, {"r"})
        assert signal.opened > 5
        assert check.violations == []
        signal.restore(220)
        assert sumo.trafficlight.getProgram("A0") == "0"
