"""Write a policy of your own, and set it against the built-in ones on the same riders."""

from random import Random

import numpy as np

import ridehail_sumo as rh


class Surge:
    """Raise fares where taxis are short, and send spare taxis to the longest queue."""

    lookahead_s = 0.0

    def __init__(self, market: rh.Market) -> None:
        self.prices = rh.solve(market).prices

    def review(self, state: rh.FleetState) -> rh.Orders:
        """Post prices for the next two minutes. A policy may do without this method."""
        surge = np.where(state.idle - state.waiting < 2, 1.5, 1.0)
        return rh.Orders(self.prices * surge[:, None], next_review_s=state.time_s + 120)

    def next_move(self, taxi: rh.FreeTaxi, rng: Random) -> rh.Move | None:
        """Say where a taxi that has just come free goes, unless a rider takes it first."""
        spare = [len(i) - len(w) for i, w in zip(taxi.idle, taxi.waiting, strict=True)]
        neediest = spare.index(min(spare))
        if spare[taxi.region] > spare[neediest] + 10:
            return rh.Move(neediest, dwell_s=rng.uniform(0, 120))
        return None


market = rh.load_market("grid-city")
for name, policy in {"surge": Surge(market), "fluid": "fluid", "none": "none"}.items():
    # engine="micro" or "meso" drives the same object in SUMO, and so does rh.attach.
    summary = rh.run(market, f"out/policy-{name}", policy=policy, engine="oracle", report=False)
    utility, lost = summary["utility_per_vehicle_hour"], summary["loss_share"]
    print(f"{name}: {utility:.2f} per vehicle-hour, {lost:.1%} of riders lost")
