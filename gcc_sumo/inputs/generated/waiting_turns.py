"""Build a generated junction so that permitted turns can wait inside it, as at a real signal."""

import dataclasses

from lxml import etree

from gcc_sumo.inputs.generated.layout import lay_out
from gcc_sumo.inputs.generated.netconvert import JUNCTION_ID
from gcc_sumo.inputs.generated.scenario import Scenario
from gcc_sumo.inputs.generated.site import built
from gcc_sumo.model.compass import THROUGH_WITHIN_DEG
from gcc_sumo.model.site import Site
from sumo_kit.files.xml_files import element


def with_waiting_turns(site: Site) -> Site:
    """Return the site as netconvert builds it for a signal whose opposite legs go together."""
    scenario = Scenario(**site.inputs["scenario"])
    layout, bearings = lay_out(scenario), {leg.name: leg.bearing_deg for leg in scenario.legs}

    def is_opposite(a: str, b: str) -> bool:
        return abs((bearings[a] - bearings[b]) % 360 - 180) < THROUGH_WITHIN_DEG

    program = element("tlLogic", id=JUNCTION_ID, type="static", programID="legs", offset=0)
    left = list(dict.fromkeys(link.origin for link in layout.connections))
    while left:
        green = [left[0], *[leg for leg in left if is_opposite(leg, left[0])][:1]]
        left = [leg for leg in left if leg not in green]
        letters = (
            "r" if x.origin not in green else "G" if is_opposite(x.origin, x.target) else "g"
            for x in layout.connections
        )
        element("phase", program, duration=30, state="".join(letters))
    net, junction = built(scenario, layout, program)
    return dataclasses.replace(site, junction=junction, network=etree.tostring(net))
