"""Run a policy inside the user's own TraCI or libsumo loop."""

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo.attached import AttachedFleet
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.policies.interface import Policy
from ridehail_sumo.policies.planned import SumoGreedy
from ridehail_sumo.results.summaries import describe_run
from ridehail_sumo.tasks.market_source import run_keywords, split_options
from ridehail_sumo.tasks.simulation import PreparedPolicy, prepare_policy, read_forecast
from sumo_kit.errors import InputError
from sumo_kit.result import Result
from sumo_kit.sumo.attachment import running_simulation


@dataclass(frozen=True)
class FleetResults(Result):
    """What a fleet has done so far. Times count from the moment when it was attached."""

    summary: dict[str, Any]
    records: Records


class FleetController(AttachedFleet):
    """The fleet that `attach` put in a simulation. ``market`` is its market on those roads."""

    def __init__(
        self,
        sumo: Any,
        market: Market,
        area: ServiceArea,
        prepared: PreparedPolicy,
        options: RunOptions,
    ) -> None:
        super().__init__(sumo, market, area, prepared.policy, options)
        self.market, self._about, self._options = market, prepared.about, options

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
    engine = "meso" if simulation.getOption("mesosim") == "true" else "micro"
    market_source, options = split_options(run_keywords(locals()) | {"engine": engine})
    with tempfile.TemporaryDirectory() as folder:
        roads = Path(simulation.getOption("net-file"))
        market, area, _, notes = market_source.with_default_net(roads).build(Path(folder), options)
    assert area is not None
    if unknown := area.streets.all_edges - set(sumo.edge.getIDList()):
        raise InputError(
            f"The roads of {market.name} have the edge {min(unknown)!r}, and the simulation has "
            "not. Give net= the network that SUMO has loaded."
        )
    market = market.replace(roads={})
    prepared = prepare_policy(policy, read_forecast(forecast, market, fleet), options, tuning)
    if isinstance(prepared.policy, SumoGreedy):
        raise InputError("sumo-greedy needs SUMO's dispatcher from the start. Use run, not attach.")
    prepared.about["warnings"] += notes
    return FleetController(sumo, market, area, prepared, options)
