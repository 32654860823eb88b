"""Read every vehicle's place from SUMO at each step."""

from itertools import chain
from typing import Any

import numpy as np
from traci.constants import VAR_ANGLE, VAR_DISTANCE, VAR_POSITION

from gcc_sumo.engines.audit.bodies import Sighting
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.site import Site

_WATCHED = (VAR_POSITION, VAR_ANGLE, VAR_DISTANCE)


class Probe:
    """Asks libsumo directly, which is fastest, and subscribes where each call crosses a socket."""

    def __init__(self, sumo: Any, site: Site, *, remote: bool) -> None:
        self._sumo, self._site, self._remote = sumo, site, remote
        self._index = {arrival.id: index for index, arrival in enumerate(site.arrivals)}
        self._by_lane = {x.id: m for m in site.junction.movements.values() for x in m.via}
        self._starts_m = np.zeros(len(site.arrivals))
        self._crossed = np.zeros(len(site.arrivals), dtype=bool)
        self.inserted_step: dict[int, int] = {}
        self.driven: dict[int, Movement] = {}

    def look(self, step: int) -> Sighting:
        """Return what SUMO shows after `step`."""
        vehicle = self._sumo.vehicle
        for name in self._sumo.simulation.getDepartedIDList():
            index = self._index[name]
            approach = self._site.movements[self._site.arrivals[index].movement].entry
            self._starts_m[index] = vehicle.getLanePosition(name) - approach.length_m
            self.inserted_step[index] = step
            if self._remote:
                vehicle.subscribe(name, _WATCHED)
        if self._remote:
            results = vehicle.getAllSubscriptionResults()
            names = list(results)
            xy, angles, distances = (iter([r[key] for r in results.values()]) for key in _WATCHED)
        else:
            names = vehicle.getIDList()
            getters = (vehicle.getPosition, vehicle.getAngle, vehicle.getDistance)
            xy, angles, distances = (map(getter, names) for getter in getters)
        indices = np.fromiter(map(self._index.__getitem__, names), int, len(names))
        positions = self._starts_m[indices] + np.fromiter(distances, float, len(names))
        for row in np.flatnonzero((positions > 1e-3) & ~self._crossed[indices]):
            self._crossed[indices[row]] = True
            if movement := self._by_lane.get(vehicle.getLaneID(names[row])):
                self.driven[int(indices[row])] = movement
        return Sighting(
            step=step,
            vehicles=indices,
            tips=np.fromiter(chain.from_iterable(xy), float, 2 * len(names)).view(complex),
            bearings_deg=np.fromiter(angles, float, len(names)),
            positions_m=positions,
        )
