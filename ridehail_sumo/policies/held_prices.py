"""Any policy with its prices taken away, to tell what its relocation alone is worth."""

from random import Random

from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Ints
from ridehail_sumo.policies.adaptive import Adaptive
from ridehail_sumo.policies.interface import FleetState, FreeTaxi, Move, Orders, Policy, orders_for
from ridehail_sumo.policies.planned import PricesOnly


class HeldPrices:
    """Posts a plan's prices, and moves the taxis as the policy does. ``adaptive`` is told of it."""

    def __init__(self, policy: Policy, plan: Plan) -> None:
        self._policy, self._steady, self._regions = policy, PricesOnly(plan), plan.regions
        self.prices, self.lookahead_s = plan.prices, policy.lookahead_s
        self._requests: Ints | None = None
        if isinstance(policy, Adaptive):
            policy.hold_prices([part.prices for part in plan.by_period()])

    def see_requests(self, requests: Ints) -> None:
        """Keep the requests for the policy."""
        self._requests = requests

    def review(self, state: FleetState) -> Orders:
        """Return the policy's orders, at the plan's prices."""
        steady = self._steady.review(state)
        own = orders_for(self._policy, state, self._regions, self._requests)
        next_s = max(min(own.next_review_s, steady.next_review_s), state.time_s + 1)
        return own._replace(prices=steady.prices, next_review_s=next_s)

    def next_move(self, taxi: FreeTaxi, rng: Random) -> Move | None:
        """Ask the policy."""
        return self._policy.next_move(taxi, rng)
