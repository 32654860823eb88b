"""Write a control of your own: anything with a name, and a method that designs it for a site."""

import dataclasses

import gcc_sumo


class ReadyForGrowth:
    """GCC, with its plan fitted to half as much traffic again as there is today."""

    name = "ready-for-growth"

    def design(self, site: gcc_sumo.Site) -> gcc_sumo.Plan:
        """Return a plan. It is checked for safety before anything is driven."""
        flows = {key: 1.5 * flow for key, flow in site.flows.items()}
        return gcc_sumo.Gcc(max_cycle_s=20).design(dataclasses.replace(site, flows=flows))


site = gcc_sumo.load_site("three-leg", scale=0.6, duration_s=600)
for control in (gcc_sumo.Webster(), ReadyForGrowth()):
    run = gcc_sumo.run(site, control, engine="oracle", out=f"out/{control.name}")
    delay_s, reserve = run.summary["mean_delay_s"], run.summary["reserve_capacity"]
    print(f"{control.name}: mean delay {delay_s:.1f} s, reserve capacity {reserve:.2f}")
