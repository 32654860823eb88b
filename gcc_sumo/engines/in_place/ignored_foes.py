"""Tell SUMO's drivers whom they need not brake for. They heed all the rest."""

from collections.abc import Collection, Iterable, Mapping

from gcc_sumo.engines.common.driver import Driver
from gcc_sumo.engines.in_place.boxes import Boxes
from gcc_sumo.engines.in_place.lookout import Lookout
from gcc_sumo.engines.in_place.traffic import ZoneVehicle
from gcc_sumo.planning.online.booking import Booking

_NEAR_M = 3.0


class IgnoredFoes:
    """Those with slots ignore each other in the junction, and anybody those who stand for them."""

    def __init__(self, driver: Driver, boxes: Boxes, lookout: Lookout) -> None:
        self._driver, self._boxes, self._lookout = driver, boxes, lookout
        self._told: Collection[ZoneVehicle] = ()

    def tell(
        self, visits: Iterable[ZoneVehicle], booked: Mapping[ZoneVehicle, Booking], *, review: bool
    ) -> None:
        """Call this at every step."""
        inside = [visit for visit in booked if visit.position_m > -_NEAR_M]
        names, standing = _names(inside), self._boxes.standing_back
        for visit, booking in booked.items():
            own = names if visit.position_m < visit.clear_m else ""
            if visit.position_m < booking.following.close_from_m:  # it is in another junction
                own = _names([other for other in inside if other.is_past_others])
            elif standing and visit.has_entered:
                own = f"{own} {_names(standing)}"
            self._driver.ignore(visit.name, own)
        if review:
            unheeded = dict(self._lookout.unheeded)
            for visit in visits if standing else ():
                if visit.has_entered and visit not in booked:
                    unheeded[visit] = [*unheeded.get(visit, ()), *standing]
            for visit in {*self._told, *unheeded}:
                self._driver.ignore(visit.name, _names(unheeded.get(visit, [])))
            self._told = unheeded.keys()


def _names(visits: list[ZoneVehicle]) -> str:
    return " ".join([visit.name for visit in visits])
