"""A fleet in a simulation that somebody else steps."""

from itertools import count
from math import floor
from typing import Any

from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.attached_micro import AttachedMicroVehicles
from ridehail_sumo.engines.sumo.dispatcher import Dispatcher
from ridehail_sumo.engines.sumo.meso import MesoVehicles
from ridehail_sumo.engines.sumo.scenario import FLEET, Scenario
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.policies.interface import Policy
from sumo_kit.sumo.attachment import Attachment


class AttachedFleet(Attachment):
    """Dispatches once a second, however short the steps, and leaves when its hours are over."""

    def __init__(
        self, sumo: Any, market: Market, area: ServiceArea, policy: Policy, options: RunOptions
    ) -> None:
        self._seconds = self._teleports = 0
        self._announced = range(0)
        self._scenario = scenario = Scenario(market, area, options, _unused_name(sumo))
        super().__init__(sumo)
        self._start_s = self._time_s
        try:
            scenario.add_type(sumo)
            mechanics = MesoVehicles if options.engine == "meso" else AttachedMicroVehicles
            self._vehicles = mechanics(sumo, scenario)
            self._dispatcher = Dispatcher(scenario, policy, self._vehicles, options)
            self._begin_second()
        except BaseException:
            self.detach()
            raise

    def _records(self) -> Records:
        return self._scenario.log.close(self._seconds / 3600, self._vehicles.count())

    def _begin_second(self) -> None:
        self._dispatcher.before_step(self._seconds)
        self._announced = self._dispatcher.appearing

    def _act(self, time_s: float) -> None:
        self._announced = range(0)
        self._vehicles.observe(self._seconds)
        for name in self._sumo.simulation.getStartingTeleportIDList():
            self._teleports += name.startswith(self._scenario.taxi)
        if floor(time_s - self._start_s + 1e-6) > self._seconds:
            self._dispatcher.after_step(self._seconds)
            self._seconds += 1
            if self._seconds < self._scenario.seconds:
                self._begin_second()
            else:
                self.detach()

    def _hand_back(self) -> None:
        """Remove the riders and the taxis, which would otherwise wait for ever."""
        scenario, sumo = self._scenario, self._sumo
        # SUMO does not list the persons who are to appear in the coming step.
        for rider in self._announced:
            self._vehicles.dismiss(rider)
        for name in sumo.person.getIDList():
            if name.startswith(scenario.rider):
                sumo.person.remove(name)
        for name in sumo.vehicle.getLoadedIDList():
            if name.startswith(scenario.taxi):
                if sumo.vehicle.isStopped(name):  # or SUMO warns of an aborted stop
                    sumo.vehicle.resume(name)
                sumo.vehicle.remove(name)


def _unused_name(sumo: Any) -> str:
    """SUMO keeps types and routes for good, so each fleet in a simulation needs its own ids."""
    taken = {kind.partition(".")[0] for kind in sumo.vehicletype.getIDList()}
    names = (f"{FLEET}{number}" if number > 1 else FLEET for number in count(1))
    return next(name for name in names if name not in taken)
