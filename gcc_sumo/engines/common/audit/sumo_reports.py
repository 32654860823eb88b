"""Ask SUMO after each step for its collisions, teleports and emergency brakings."""

from collections.abc import Collection, Iterator
from typing import Any

import shapely

from gcc_sumo.engines.common.audit.incidents import Incident
from gcc_sumo.engines.common.audit.road_users import RoadUsers

_BETWEEN_VEHICLES = ("collision", "junction", "frontal", "side")  # SUMO's types of collision
_BRAKING_COUNT = "stats.safety.emergencyBraking"
_ROUNDING_M_S2 = 1e-3


class SumoReports:
    """Covers the whole network. Each step costs three calls, unless something has happened."""

    def __init__(self, sumo: Any, users: RoadUsers) -> None:
        self._sumo, self._simulation, self._users = sumo, sumo.simulation, users
        self._brakings = int(self._simulation.getParameter("", _BRAKING_COUNT))
        threshold = float(self._simulation.getOption("emergencydecel.warning-threshold"))
        self._is_muted, self._threshold = threshold > 1, min(threshold, 1.0)
        self._braking_m_s2: dict[str, float] = {}
        """The rates of those who were in an emergency braking in the last step."""

    def read(self, time_s: float, ordered: Collection[str]) -> list[Incident]:
        """Return what happened in the last step. A collision is there for as long as it lasts."""
        simulation = self._simulation
        found = [self._collision(time_s, x, ordered) for x in simulation.getCollisions()]
        found += (
            self._teleport(time_s, x, ordered) for x in simulation.getStartingTeleportIDList()
        )
        before, self._brakings = self._brakings, int(simulation.getParameter("", _BRAKING_COUNT))
        if self._brakings > before or self._braking_m_s2 or self._is_muted:
            found += self._emergency_brakings(time_s, self._brakings - before, ordered)
        return found

    def _collision(self, time_s: float, crash: Any, ordered: Collection[str]) -> Incident:
        hit_person = crash.type not in _BETWEEN_VEHICLES
        return Incident(
            kind="collision",
            time_s=time_s,
            users=(
                self._users.number(crash.collider),
                self._users.number(crash.victim, hit_person),
            ),
            ordered=crash.collider in ordered or (crash.victim in ordered and not hit_person),
            point=self._point(crash.lane, crash.pos / self._sumo.lane.getLength(crash.lane)),
            place=crash.lane,
        )

    def _teleport(self, time_s: float, name: str, ordered: Collection[str]) -> Incident:
        """Place it at the end of the road that it left. SUMO has moved it on, or removed it."""
        vehicle, edge = self._sumo.vehicle, ""
        if name in vehicle.getTeleportingIDList() or name in vehicle.getIDList():
            edge = vehicle.getRoute(name)[max(vehicle.getRouteIndex(name) - 1, 0)]
        return Incident(
            kind="teleport",
            time_s=time_s,
            users=(self._users.number(name),),
            ordered=name in ordered,
            point=self._point(f"{edge}_0", 1.0) if edge else None,
            place=edge,
        )

    def _emergency_brakings(
        self, time_s: float, counted: int, ordered: Collection[str]
    ) -> Iterator[Incident]:
        """Find those whom SUMO counted: they brake at their emergency rate, harder than before."""
        vehicle, before, self._braking_m_s2 = self._sumo.vehicle, self._braking_m_s2, {}
        names = vehicle.getIDList()
        if not counted and not self._is_muted:
            names = [name for name in names if name in before]
        for name, rate in zip(names, map(vehicle.getAcceleration, names), strict=True):
            if rate < 0 and -rate > (usual := vehicle.getDecel(name)) + _ROUNDING_M_S2:
                spare = max(vehicle.getEmergencyDecel(name) - usual, _ROUNDING_M_S2)
                if (-rate - usual + _ROUNDING_M_S2) / spare >= self._threshold:
                    self._braking_m_s2[name] = -rate
        found = [k for k, x in self._braking_m_s2.items() if x > before.get(k, 0) + _ROUNDING_M_S2]
        for name in found:
            yield Incident(
                kind="emergency_braking",
                time_s=time_s,
                users=(self._users.number(name),),
                ordered=name in ordered,
                point=complex(*vehicle.getPosition(name)),
                place=vehicle.getLaneID(name),
                braking_m_s2=self._braking_m_s2[name],
            )
        for _ in range(counted - len(found)):  # it is one of those who left the road in that step
            simulation = self._simulation
            left = {*simulation.getStartingTeleportIDList(), *simulation.getArrivedIDList()}
            yield Incident(
                kind="emergency_braking",
                time_s=time_s,
                users=tuple(map(self._users.number, left)) if len(left) == 1 else (),
                ordered=any(name in ordered for name in left),
                point=None,
            )

    def _point(self, lane: str, share: float) -> complex:
        line = shapely.LineString(self._sumo.lane.getShape(lane))
        return complex(*line.interpolate(min(max(share, 0.0), 1.0), normalized=True).coords[0])
