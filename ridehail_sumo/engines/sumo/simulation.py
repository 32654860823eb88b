"""Run a policy in SUMO."""

import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from ridehail_sumo.engines.records import Records
from ridehail_sumo.engines.sumo import meso, micro
from ridehail_sumo.engines.sumo.dispatcher import Dispatcher
from ridehail_sumo.engines.sumo.display import show_prices, write_display
from ridehail_sumo.engines.sumo.scenario import Scenario
from ridehail_sumo.inputs.roads.placement import NET_FILE
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions
from ridehail_sumo.model.tables import Floats
from ridehail_sumo.policies.interface import Policy, checked_prices
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.session import sumo_session
from sumo_kit.terminal import OnProgress

TRIPS_FILE = "tripinfo.xml"
TRIP_TIME_SHAPE = 8
"""The gamma shape that a policy may assume: trips between two zones vary by about a third."""
_RIDERS_FILE = "riders.rou.xml"
_OUTPUTS = {
    "tripinfo-output": TRIPS_FILE,
    "tripinfo-output.write-unfinished": True,
    "statistic-output": "statistics.xml",
    "error-log": "sumo.log",
    "no-warnings": True,
}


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
    scenario = Scenario(market, area, seconds, seed)
    config = _write_configs(scenario, prices, folder, mesoscopic=mesoscopic, seed=seed)
    with sumo_session(config, gui=options.gui, traci=options.traci) as sumo:
        mechanics = meso.MesoVehicles if mesoscopic else micro.MicroVehicles
        vehicles = mechanics(sumo, scenario)
        dispatcher = Dispatcher(scenario, policy, vehicles, options)
        started, in_sumo_s, now = time.perf_counter(), 0.0, 0
        try:
            while now < seconds:
                posted = dispatcher.before_step(now)
                if options.gui and posted is not None:
                    show_prices(sumo, scenario, posted, now)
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
    if not mesoscopic:
        scenario.write_riders(folder / _RIDERS_FILE)
    return records, counts | timing


def _write_configs(
    scenario: Scenario, prices: Floats, folder: Path, *, mesoscopic: bool, seed: int
) -> Path:
    """Write SUMO's inputs, and return the options that the engine drives it with.

    run.sumocfg is for opening without the engine, and writes no output over the results. In meso
    it replays the legs that were driven; in micro SUMO's own dispatcher serves the same riders.
    """
    routes, mechanics = (meso if mesoscopic else micro).write_inputs(scenario, folder)
    if background := scenario.market.roads.background:
        routes.append(background.name)
    common = {
        "net-file": NET_FILE,
        "route-files": ",".join(routes),
        **write_display(scenario, prices, folder),
        "seed": seed,
        "collision.action": "warn",
        "collision.mingap-factor": 0,
        "xml-validation": "never",
        "no-step-log": True,
        "device.rerouting.adaptation-interval": 20,
        "device.rerouting.adaptation-steps": 15,
    }
    alone: dict[str, object] = {
        "device.taxi.dispatch-period": 10,
        "route-files": ",".join([*routes, _RIDERS_FILE]),
    }
    if mesoscopic:
        alone = {key: value for key, value in mechanics.items() if key.startswith("meso")}
        alone["route-files"] = ",".join([routes[0], meso.LEGS_FILE])
    write_config(folder / "run.sumocfg", common | alone | {"end": scenario.seconds})
    write_config(folder / "engine-options.xml", common | mechanics | _OUTPUTS)
    return folder / "engine-options.xml"
