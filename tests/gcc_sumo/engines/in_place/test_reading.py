"""The quick ways of reading SUMO give the same answers as the plain ones."""

from gcc_sumo.engines.in_place.step import Step
from sumo_kit.sumo.session import sumo_session

PARKED = """<trip id="parked" depart="0" from="left0A0" to="A0B0">
    <stop edge="left0A0" endPos="30" duration="15" parking="true"/></trip>"""


def test_a_review_finds_whom_sumo_lists_on_each_edge_in_its_order(street):
    with sumo_session(street(PARKED + street.flows(30))) as sumo:
        edges, most, parked = sumo.edge.getIDList(), 0, False
        for _ in range(400):
            sumo.simulationStep()
            step = Step.read(sumo, is_review=True)
            listed = [(x, edge) for edge in edges for x in sumo.edge.getLastStepVehicleIDs(edge)]
            assert list(step.found_on(edges).items()) == [
                *step.departed.items(),
                *(x for x in listed if x[0] not in step.departed),
            ]
            most, parked = max(most, len(listed)), parked or step.lanes.get("parked") == ""
        assert most > 10
        assert parked
