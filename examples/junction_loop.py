"""Control a junction from a TraCI loop of your own."""

from pathlib import Path

import libsumo as traci  # or: import traci

import gcc_sumo

config = Path(__file__).parents[1] / "networks" / "gcc" / "street" / "street.sumocfg"
traci.start(["sumo", "-c", str(config), "--collision.check-junctions", "--no-step-log"])

with gcc_sumo.attach(traci, "A0", gcc_sumo.Gcc(max_cycle_s=12)) as controller:
    while traci.simulation.getTime() < 90:
        traci.simulationStep()  # your own code goes on as usual around this
traci.close()

result = controller.results()
print(result.records[["vehicle", "crossed_s", "delay_s", "crossed_by"]].tail())
print(f"mean delay {result.summary['mean_delay_s']:.1f} s; failures: {result.failures}")
