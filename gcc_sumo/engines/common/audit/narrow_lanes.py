"""Name the lanes on which vehicles that pass each other overlap, whatever the control."""

from collections import Counter
from collections.abc import Sequence

from gcc_sumo.model.control_zone import ControlZone

_MOST_NAMED = 10


def narrow_lane_notes(zones: Sequence[ControlZone]) -> list[str]:
    """Return a note on the zones' lanes that have another beside them, and are too narrow."""
    roads = zones[0].roads
    edges = {x for zone in zones for x in (*zone.edges, *(way.exit.edge for way in zone.ways))}
    kinds = {(x.vehicle_class, x.width_m) for zone in zones for x in zone.site.types.values()}
    lanes = [lane for lane in roads.lanes.values() if lane.allowed and lane.edge in roads.nodes]
    abreast = Counter(roads.nodes[lane.edge] for lane in lanes)
    narrow = {
        lane: max(wider_m)
        for lane in lanes
        if lane.edge in edges and abreast[roads.nodes[lane.edge]] > 1
        if (wider_m := [x for kind, x in kinds if lane.permits(kind) and x > lane.width_m])
    }
    if not narrow:
        return []
    named = [f"{lane.id} ({lane.width_m:g} m)" for lane in narrow][:_MOST_NAMED]
    rest = f" and {len(narrow) - _MOST_NAMED} more" * (len(narrow) > _MOST_NAMED)
    return [
        f"These lanes are narrower than their vehicles: {', '.join(named)}{rest}. Vehicles that "
        "pass each other there can overlap under any control, which counts as a contact. "
        f"Widen the lanes to at least {max(narrow.values()):g} m in the network."
    ]
