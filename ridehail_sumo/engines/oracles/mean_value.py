"""Exact mean-value analysis of a static policy when riders never wait."""

import numpy as np

from ridehail_sumo.engines.oracles.equilibrium import steady_flow
from ridehail_sumo.model.demand import requests_per_hour
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Floats, name_regions, ratio, row_shares
from sumo_kit.errors import InputError


def exact_availability(market: Market, plan: Plan) -> Floats:
    """Return each region's long-run chance of having an idle taxi, for the market's finite fleet.

    Without waiting the taxis form a closed product-form network: a single server for each region,
    whose services are its requests, and a delay for the roads. The result holds for any
    distribution of travel times.
    """
    market.require_regions(plan.regions, "The plan is")
    market.require_steady()
    if plan.policy not in ("static", "none", "flat") or market.patience_min.any():
        raise InputError(
            "Mean-value analysis needs patience_min = 0 and the policy static, none or flat."
        )
    requests = requests_per_hour(market, plan.prices)
    rates, rides = requests.sum(axis=1), row_shares(requests)
    chance = plan.relocation_chance_at_dropoff
    empty = row_shares(plan.relocation_shares) * chance[:, None]
    next_stand = rides @ (empty + np.diag(1 - chance))
    active = rates > 0
    if (stranded := ~active & (next_stand.sum(axis=0) > 1e-6)).any():
        raise InputError(
            f"Taxis end up for good in {name_regions(market.regions, stranded)}, where nobody "
            "rides. Use a plan that relocates them."
        )
    visits = np.zeros_like(rates)
    visits[active] = steady_flow(next_stand[np.ix_(active, active)])
    after_dropoff = np.sum(empty * market.relocation_hours, axis=1)
    road_hours = visits @ np.sum(rides * (market.ride_hours + after_dropoff), axis=1)
    service_hours, queue, throughput = ratio(visits, rates), np.zeros_like(rates), 0.0
    for taxis in range(1, market.fleet + 1):
        stay_hours = service_hours * (1 + queue)
        throughput = taxis / (road_hours + stay_hours.sum())
        queue = throughput * stay_hours
    return throughput * service_hours
