"""Add a taxi fleet to a TraCI loop of your own: attach, step as usual, read results, detach."""

from pathlib import Path

import sumo
import traci  # or: import libsumo as traci

import ridehail_sumo

home = Path(sumo.SUMO_HOME)
network = home / "tools" / "game" / "DRT" / "osm.net.xml"
traci.start([str(home / "bin" / "sumo"), "-n", str(network), "--no-step-log", "--no-warnings"])

with ridehail_sumo.attach(traci, policy="fluid", fleet=20, zones=3) as controller:
    while traci.simulation.getTime() < 600:
        traci.simulationStep()
        if traci.simulation.getTime() % 200 == 0:
            so_far = controller.results().summary
            print(f"{so_far['requests']} requests, {so_far['served']} riders picked up")

traci.simulationStep()
print(f"The simulation goes on, with {traci.vehicle.getIDCount()} taxis left in it.")
traci.close()

results = controller.results()
print(f"Mean wait: {results.summary['mean_wait_s']:.0f} s")
print(results.records.rides[["origin", "destination", "price", "request_s", "pickup_s"]].head())
