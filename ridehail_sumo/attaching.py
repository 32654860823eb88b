"""Run a policy inside the user's own TraCI or libsumo loop."""

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ridehail_sumo.adoption import Adopted, adopt, objective_of, read_forecast
from ridehail_sumo.engine.attached import AttachedFleet
from ridehail_sumo.market import Market
from ridehail_sumo.planning.plan import Plan
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.records import Records
from ridehail_sumo.results import describe_run
from ridehail_sumo.roads.city import City
from ridehail_sumo.run_options import RunOptions
from ridehail_sumo.setting import Setting
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate
from sumo_kit.sumo.attachment import running_simulation


@dataclass(frozen=True)
class FleetResults:
    """What a fleet has done so far. Times count from the moment when it was attached."""

    summary: dict[str, Any]
    records: Records


class FleetController(AttachedFleet):
    """The fleet that `attach` put in a simulation. ``market`` is its market on those roads."""

    def __init__(
        self, sumo: Any, market: Market, city: City, adopted: Adopted, options: RunOptions
    ) -> None:
        super().__init__(sumo, market, city, adopted.policy, options)
        self.market, self._about, self._options = market, adopted.about, options

    def results(self) -> FleetResults:
        """Return the figures and records so far, also after `detach` or the simulation's close."""
        records, warm_up_hours = self._records(), self._options.warm_up_hours
        if records.hours <= warm_up_hours:
            raise InputError(
                f"There are no results after {records.hours * 3600:g} s, with a warm-up of "
                f"{warm_up_hours * 3600:g} s. Call simulationStep() for longer."
            )
        summary = describe_run(records, self.market, self._about, self._options)
        return FleetResults(summary | {"teleports": self._teleports}, records)


def attach(
    sumo: Any,
    source: str | Path | Market = "grid-city",
    *,
    policy: str | Plan | Policy = "fluid",
    objective: str | None = None,
    forecast: str | Path | Market | None = None,
    fleet: int | None = None,
    scale: float = 1.0,
    hours: float = 2.0,
    warm_up_hours: float = 0.0,
    seed: int = 0,
    net: str | Path | None = None,
    taz: str | Path | None = None,
    zones: int | None = None,
    matching: str = "nearest",
    **tuning: float | None,
) -> FleetController:
    """Add a fleet and its riders to a running simulation, whose ``simulationStep()`` drives them.

    ``sumo`` is traci, libsumo or a connection. The keywords are those of `run`. The market is put
    on the simulation's own network, as by ``--net``, unless it names its roads already. Give
    ``net`` only if the path that SUMO knows does not hold here. After ``hours`` the controller
    detaches itself.
    """
    sumo = running_simulation(sumo)
    simulation = sumo.simulation
    if (step_s := simulation.getDeltaT()) > 1:
        raise InputError(
            f"The simulation's step is {step_s:g} s, and taxis are dispatched every second. "
            "Start SUMO with a --step-length of at most 1."
        )
    given = {
        "engine": "meso" if simulation.getOption("mesosim") == "true" else "micro",
        "objective": objective_of(policy, objective),
        "hours": hours,
        "warm_up_hours": warm_up_hours,
        "seed": seed,
        "matching": matching,
    }
    options = validate(RunOptions, given, "option")
    setting = Setting(source, fleet, net, taz, zones, scale=scale)
    with tempfile.TemporaryDirectory() as folder:
        roads = Path(simulation.getOption("net-file"))
        market, city = setting.with_default_net(roads).build(Path(folder), options)
    assert city is not None
    if unknown := city.streets.all_edges - set(sumo.edge.getIDList()):
        raise InputError(
            f"The roads of {market.name} have the edge {min(unknown)!r}, and the simulation has "
            "not. Give net= the network that SUMO has loaded."
        )
    market = market.replace(roads={})
    adopted = adopt(policy, read_forecast(forecast, market, fleet), options, tuning)
    return FleetController(sumo, market, city, adopted, options)
