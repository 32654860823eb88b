"""Read every vehicle's place from SUMO at each step."""

from itertools import starmap
from typing import Any

import numpy as np
from traci.constants import VAR_ANGLE, VAR_DISTANCE, VAR_POSITION

from gcc_sumo.engines.audit.bodies import Sighting
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.site import Site

_WATCHED = (VAR_POSITION, VAR_DISTANCE, VAR_ANGLE)
_STEP_M = 6.0  # more than any vehicle moves in a step


class Probe:
    """Asks libsumo directly, which is fastest, and subscribes where each call crosses a socket."""

    def __init__(self, sumo: Any, site: Site) -> None:
        self._sumo, self._site, self._remote = sumo, site, not hasattr(sumo, "_libsumo")
        self._index = {arrival.id: index for index, arrival in enumerate(site.arrivals)}
        self._by_lane = {x.id: m for m in site.junction.movements.values() for x in m.via}
        self._starts_m = np.zeros(len(site.arrivals))
        self._crossed = np.zeros(len(site.arrivals), dtype=bool)
        self._bearings_deg = np.zeros(len(site.arrivals))
        longest_m = max(movement.length_m for movement in site.junction.movements.values())
        self._turned_m = longest_m + max(kind.length_m for kind in site.types.values()) + _STEP_M
        self._names: tuple[str, ...] = ()
        self._indices = np.zeros(0, dtype=int)
        # libsumo's Python wrappers cost as much as the calls in them, of which there are millions.
        if not self._remote:
            raw = sumo._libsumo
            self._position, self._distance = raw.vehicle_getPosition, raw.vehicle_getDistance
            self._angle = raw.vehicle_getAngle
        self.inserted_step: dict[int, int] = {}
        self.driven: dict[int, Movement] = {}

    def look(self, step: int) -> Sighting:
        """Return what SUMO shows after `step`."""
        vehicle, simulation = self._sumo.vehicle, self._sumo.simulation
        for name in (departed := simulation.getDepartedIDList()):
            index = self._index[name]
            approach = self._site.movements[self._site.arrivals[index].movement].entry
            self._starts_m[index] = vehicle.getLanePosition(name) - approach.length_m
            self._bearings_deg[index], self.inserted_step[index] = vehicle.getAngle(name), step
            if self._remote:
                vehicle.subscribe(name, _WATCHED)
        if departed or vehicle.getIDCount() != len(self._names):
            self._names = vehicle.getIDList()
            self._indices = np.array([*map(self._index.__getitem__, self._names)], dtype=int)
        names, indices, count = self._names, self._indices, len(self._names)
        if self._remote:
            results = vehicle.getAllSubscriptionResults()
            xy, distances = (iter([results[name][key] for name in names]) for key in _WATCHED[:2])
            angle_of = {name: values[VAR_ANGLE] for name, values in results.items()}.__getitem__
        else:
            xy, distances = map(self._position, names), map(self._distance, names)
            angle_of = self._angle
        positions = self._starts_m[indices] + np.fromiter(distances, float, count)
        # Approaches and exits are straight, so a bearing changes only in the junction.
        turning = np.flatnonzero((positions > 0) & (positions < self._turned_m)).tolist()
        self._bearings_deg[indices[turning]] = [angle_of(names[row]) for row in turning]
        for row in np.flatnonzero((positions > 1e-3) & ~self._crossed[indices]):
            self._crossed[indices[row]] = True
            if movement := self._by_lane.get(vehicle.getLaneID(names[row])):
                self.driven[int(indices[row])] = movement
        return Sighting(
            step=step,
            vehicles=indices,
            tips=np.fromiter(starmap(complex, xy), complex, count),
            bearings_deg=self._bearings_deg[indices],
            positions_m=positions,
        )
