"""Where the paper's guarantees do not reach."""

from ridehail_sumo.model.market import Market
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.planning.connectivity import explain_traps

_FEW_TAXIS_A_REGION = 10


def plan_warnings(market: Market, plan: Plan) -> list[str]:
    """Say whether the plan can trap taxis, and whether the market is too thin for it."""
    each = market.fleet / len(market.regions)
    thin = (
        f"With {each:.1f} taxis a region, the market is too thin for the policy fluid. Its "
        "guarantee is for large fleets, and here chance leaves regions without a taxi. Use "
        "--policy adaptive, which answers to where the taxis are."
    )
    too_thin = plan.policy == "fluid" and each < _FEW_TAXIS_A_REGION and len(market.regions) > 1
    return [*filter(None, [explain_traps(plan)]), *[thin] * too_thin]
