"""Run a policy in SUMO."""

import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo import meso, micro
from ridehail_sumo.engines.sumo.attached_micro import AttachedMicroVehicles
from ridehail_sumo.engines.sumo.configuration import RIDERS_FILE, write_configs
from ridehail_sumo.engines.sumo.dispatcher import Dispatcher
from ridehail_sumo.engines.sumo.display import show_prices
from ridehail_sumo.engines.sumo.greedy import MesoSumoDispatch, SumoDispatch
from ridehail_sumo.engines.sumo.scenario import Scenario
from ridehail_sumo.engines.sumo.vehicles import Vehicles
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.policies.interface import Policy, checked_prices
from ridehail_sumo.policies.planned import SumoGreedy
from sumo_kit.sumo.session import sumo_session
from sumo_kit.terminal import OnProgress

TRIP_TIME_SHAPE = 8
"""The gamma shape that a policy may assume: trips between two zones vary by about a third."""


def simulate_in_sumo(
    market: Market,
    policy: Policy,
    area: ServiceArea,
    folder: Path,
    options: RunOptions,
    on_progress: OnProgress | None = None,
    on_stop: Callable[[Records], None] | None = None,
) -> tuple[Records, dict[str, Any]]:
    """Simulate a market whose roads are in the folder. Return the records and SUMO's own counts.

    ``on_stop`` is given the records when the loop ends, also if it is cut short.
    """
    seconds, seed, mesoscopic = round(options.hours * 3600), options.seed, options.engine == "meso"
    prices = checked_prices(policy.prices, market.regions)
    scenario = Scenario(market, area, options)
    period_s = policy.dispatch_period_s if isinstance(policy, SumoGreedy) else None
    config, steps = write_configs(
        scenario, prices, folder, mesoscopic=mesoscopic, seed=seed, greedy_period_s=period_s
    )
    with sumo_session(config, gui=options.gui, traci=options.traci) as sumo:
        if scenario.begin_s > sumo.simulation.getTime():
            sumo.simulationStep(scenario.begin_s)
        vehicles: Vehicles | SumoDispatch
        dispatcher: Dispatcher | SumoDispatch
        if isinstance(policy, SumoGreedy):
            counting = MesoSumoDispatch if mesoscopic else SumoDispatch
            vehicles = dispatcher = counting(sumo, scenario, policy)
        else:
            in_micro = AttachedMicroVehicles if market.roads.sumocfg else micro.MicroVehicles
            vehicles = (meso.MesoVehicles if mesoscopic else in_micro)(sumo, scenario)
            dispatcher = Dispatcher(scenario, policy, vehicles, options)
        started, in_sumo_s, now = time.perf_counter(), 0.0, 0
        try:
            while now < seconds:
                posted = dispatcher.before_step(now)
                if options.gui and posted is not None:
                    show_prices(sumo, scenario, posted, now)
                for _ in range(steps):
                    before = time.perf_counter()
                    sumo.simulationStep()
                    in_sumo_s += time.perf_counter() - before
                    vehicles.observe(now)
                dispatcher.after_step(now)
                now += 1
                if on_progress and now % 30 == 0:
                    on_progress(now / seconds)
        finally:
            timing = {"wall_s": time.perf_counter() - started, "sumo_step_s": in_sumo_s}
            records = scenario.log.close(now / 3600, vehicles.count())
            if on_stop:
                on_stop(records)
        counts = {
            key: int(sumo.simulation.getParameter("", f"stats.{name}"))
            for key, name in (("teleports", "teleports.total"), ("collisions", "safety.collisions"))
        }
    if period_s or not mesoscopic:
        scenario.write_riders(folder / RIDERS_FILE)
    return records, counts | timing
