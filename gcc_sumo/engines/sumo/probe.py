"""Read every vehicle's place from SUMO at each step."""

from collections.abc import Callable
from itertools import compress, starmap
from typing import Any

import numpy as np
from traci.constants import VAR_ANGLE, VAR_DISTANCE, VAR_POSITION

from gcc_sumo.engines.audit.bodies import Sighting
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.site import Site

_WATCHED = (VAR_DISTANCE, VAR_POSITION, VAR_ANGLE)
_STEP_M = 6.0  # more than any vehicle moves in a step
_FIX_STEPS = 20
_TURN_PER_DEG = 1j * np.pi / 180


class Probe:
    """Asks libsumo directly, which is fastest, and subscribes where each call crosses a socket.

    Approaches and exits are straight. Vehicles that `keep_lanes` are therefore followed there by
    their odometers alone, between fixes of their coordinates, which halves the calls.
    """

    def __init__(self, sumo: Any, site: Site, *, keep_lanes: bool) -> None:
        self._fix_steps = _FIX_STEPS if keep_lanes else 1
        self._sumo, self._site, self._remote = sumo, site, not hasattr(sumo, "_libsumo")
        self._index = {arrival.id: index for index, arrival in enumerate(site.arrivals)}
        self._by_lane = {x.id: m for m in site.junction.movements.values() for x in m.via}
        self._starts_m = np.zeros(len(site.arrivals))
        self._crossed: set[int] = set()
        self._bearings_deg = np.zeros(len(site.arrivals))
        # A tip is at its origin plus its heading times its position, until its next fix.
        self._origins, self._headings = np.zeros((2, len(site.arrivals)), dtype=complex)
        longest_m = max(movement.length_m for movement in site.junction.movements.values())
        self._turned_m = longest_m + max(kind.length_m for kind in site.types.values()) + _STEP_M
        self._names: dict[str, int] = {}
        self._indices = np.zeros(0, dtype=int)
        self.inserted_step: dict[int, int] = {}
        self.driven: dict[int, Movement] = {}

    def look(self, step: int) -> Sighting:
        """Return what SUMO shows after `step`."""
        new = self._call_roll(step)
        names, indices = self._names, self._indices
        distance_of, tip_of, angle_of = self._readers()
        positions = np.fromiter(map(distance_of, names), float, len(names))
        positions += self._starts_m[indices]
        turning = (positions > 0) & (positions < self._turned_m)
        turning[len(names) - new :] = True
        rows = turning.nonzero()[0]
        turned, inside = indices[rows], [*compress(names, turning.tolist())]
        self._bearings_deg[turned] = bearings = np.array([*map(angle_of, inside)])
        self._headings[turned] = np.exp((90 - bearings) * _TURN_PER_DEG)
        for name, index, at_m in zip(
            inside, turned.tolist(), positions[rows].tolist(), strict=True
        ):
            if at_m > 1e-3 and index not in self._crossed:
                self._crossed.add(index)
                if movement := self._by_lane.get(self._sumo.vehicle.getLaneID(name)):
                    self.driven[index] = movement
        travelled = self._headings[indices] * positions
        fixed, due = (inside, rows) if step % self._fix_steps else (names, slice(None))
        fixes = np.fromiter(starmap(complex, map(tip_of, fixed)), complex, len(fixed))
        self._origins[indices[due]] = fixes - travelled[due]
        return Sighting(
            step=step,
            vehicles=indices,
            tips=self._origins[indices] + travelled,
            bearings_deg=self._bearings_deg[indices],
            positions_m=positions,
        )

    def _call_roll(self, step: int) -> int:
        """Keep the list of who is on the road. Return how many, at its end, are new to it."""
        vehicle, simulation = self._sumo.vehicle, self._sumo.simulation
        for name in (new := simulation.getDepartedIDList()):
            index = self._index[name]
            approach = self._site.movements[self._site.arrivals[index].movement].entry
            self._starts_m[index] = vehicle.getLanePosition(name) - approach.length_m
            self.inserted_step[index] = step
            if self._remote:
                vehicle.subscribe(name, _WATCHED)
        gone = simulation.getArrivedIDList()
        if simulation.getStartingTeleportNumber() or simulation.getEndingTeleportNumber():
            new, gone = vehicle.getIDList(), tuple(self._names)
        if new or gone:
            for name in gone:
                self._names.pop(name, None)
            self._names.update((name, self._index[name]) for name in new)
            self._indices = np.fromiter(self._names.values(), int, len(self._names))
        return len(new)

    def _readers(self) -> list[Callable[[str], Any]]:
        """Return what gives a vehicle's distance, its coordinates and its angle."""
        if self._remote:
            results = self._sumo.vehicle.getAllSubscriptionResults()
            return [{v: seen[key] for v, seen in results.items()}.__getitem__ for key in _WATCHED]
        # libsumo's Python wrappers cost as much as the calls in them, of which there are millions.
        raw = self._sumo._libsumo
        return [raw.vehicle_getDistance, raw.vehicle_getPosition, raw.vehicle_getAngle]
