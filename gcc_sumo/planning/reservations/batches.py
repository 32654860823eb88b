"""The slot-based schemes FAIR and BATCH of Tachet et al. (2016), for any junction.

FAIR gives each request, in order, the earliest time that is clear of those before it. BATCH takes
the requests that come in while the first must wait, and serves them flow by flow.
"""

from collections.abc import Iterable, Iterator
from typing import Literal

import numpy as np

from gcc_sumo.model.junction import Movement
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import Conflicts
from gcc_sumo.planning.reservations.base import Reservations
from gcc_sumo.planning.reservations.table import ReservationTable, look_ahead_s
from gcc_sumo.planning.slots import Pace, Refusal, Slot, never

Flows = Literal["lane", "turn", "group"]

_FLOWS: tuple[Flows, ...] = ("lane", "turn", "group")
_SIZES = (4, 16, 64, 128, 256, 512)


class Batches(Reservations):
    """Batches of at most `most_vehicles` (N). With one, this is FAIR.

    A flow is a lane, a turn with all its lanes, or a group of movements that never conflict.
    """

    def __init__(self, conflicts: Conflicts, most_vehicles: int, flows: Flows = "lane") -> None:
        super().__init__(conflicts)
        self.most_vehicles, self.reorders = most_vehicles, most_vehicles > 1
        if most_vehicles > 1:
            self.figures = {"batch_size": most_vehicles, "batch_flows": flows}
        # Vehicles cannot overtake, so a shared lane goes with the flow of its busiest stream.
        self._flows: dict[str, object] = {}
        for lane, members in conflicts.lanes.items():
            main = max(members, key=conflicts.flows_veh_h.__getitem__)
            way = conflicts.motions[main].movement
            names = {
                "turn": (way.entry.edge, way.exit.edge),
                "group": conflicts.streams[main].group,
            }
            self._flows[lane] = names.get(flows, lane)

    def by_flow(self, ways: Iterable[Movement]) -> list[int]:
        """Return the places of a batch's vehicles, flow by flow, given their movements."""
        flows: dict[object, list[int]] = {}
        for place, way in enumerate(ways):
            flows.setdefault(self._flows.get(way.entry.id, way.entry.id), []).append(place)
        return [place for places in flows.values() for place in places]

    def slots(self, site: Site, refuse: Refusal = never) -> Iterator[Slot]:
        """Yield every arrival's slot, batch by batch."""
        table, arrivals = ReservationTable(site, self.conflicts), site.arrivals
        look_ahead, first = look_ahead_s(self.conflicts), 0
        while first < len(arrivals):
            leading = table.settle(first, 0, refuse)
            yield leading
            closes_s = arrivals[first].time_s + leading.time_s - table.ready_s[first]
            end, limit = first + 1, min(first + self.most_vehicles, len(arrivals))
            while end < limit and arrivals[end].time_s <= closes_s:
                end += 1
            if end == first + self.most_vehicles:
                closes_s = arrivals[end - 1].time_s
            ways = (self.conflicts.motions[k].movement for k in table.streams[first:end])
            for vehicle in (first + k for k in self.by_flow(ways)[1:]):
                # One that learns its slot after its look-ahead has run out is that much later.
                late_s = max(0.0, closes_s - arrivals[vehicle].time_s - look_ahead)
                ready_s = table.ready_s[vehicle] + late_s
                yield table.settle(vehicle, ready_s, refuse, Pace(closes_s))
            first = end


def tuned_batches(sample: Site, conflicts: Conflicts, most_vehicles: int | None) -> Batches:
    """Return the batch size and the kind of flow that give sample traffic the least delay."""

    def mean_slot_s(rule: Batches) -> float:
        return float(np.mean([slot.time_s for slot in rule.slots(sample)] or [0]))

    sizes = _SIZES if most_vehicles is None else (most_vehicles,)
    return min((Batches(conflicts, n, flows) for n in sizes for flows in _FLOWS), key=mean_slot_s)
