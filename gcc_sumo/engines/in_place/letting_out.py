"""Stop a crowd for a vehicle that stands before it in the junction, and is in others' way."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field

from gcc_sumo.engines.in_place.crossers import Crosser, Crossers
from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.planning.online.conflict_areas import ConflictAreas
from gcc_sumo.planning.online.protected_windows import ProtectedWindows

_CYCLISTS_TURN_S = 15.0  # somebody waits to turn across them in every green
_LONGEST_S = 45.0  # a vehicle that is still there by then is not waiting for the crowd

WavedOn = Mapping[ZoneVehicle, Collection[ZoneVehicle]]


@dataclass
class _Leaving:
    since_s: float
    shut: set[int] = field(default_factory=set)


class LettingOut:
    """A crowd leaves no gap, so its green ends until the vehicle is past."""

    def __init__(
        self, zone: ControlZone, areas: ConflictAreas, windows: ProtectedWindows, crossers: Crossers
    ) -> None:
        self._crowds = {k: group for k, group in enumerate(zone.groups) if not group.is_motor}
        self._areas, self._green_s, self._crossers = areas, windows.green_s, crossers
        self._leaving: dict[ZoneVehicle, _Leaving] = {}

    def shut(self, now_s: float, waved_on: WavedOn) -> set[int]:
        """Return the crossings and cycle lanes that are to have no green now."""
        before, self._leaving, shut = self._leaving, {}, set[int]()
        due = {
            k
            for k, group in self._crowds.items()
            if group.kerbs or now_s > self._green_s.get(k, now_s) + _CYCLISTS_TURN_S
        }
        for crosser in self._crossers.all if self._crowds else ():
            if (visit := crosser.visit) in before or self._is_in_the_way(crosser, waved_on):
                own = self._leaving[visit] = before.get(visit) or _Leaving(now_s)
                groups = own.shut | due if now_s < own.since_s + _LONGEST_S else ()
                own.shut = {
                    k for k in groups if self._crossers.is_in(crosser, self._areas.areas[k])
                }
                shut |= own.shut
        return shut

    def _is_in_the_way(self, crosser: Crosser, waved_on: WavedOn) -> bool:
        """Tell whether a vehicle keeps the next stage from opening, or holds somebody up."""
        visit, way = crosser.visit, crosser.connection
        if not (visit.has_entered and visit.stands and way.entry.allowed):
            return False
        return way.group not in self._green_s or any(
            other.has_entered or (other.connection and other.connection.group in self._green_s)
            for other in waved_on.get(visit, ())
        )
