"""Plan prices and relocation for a market."""

from pathlib import Path
from typing import Any

from ridehail_sumo.inputs.market_files import load_market, save_market
from ridehail_sumo.inputs.plan_files import save_plan
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.planning.connectivity import explain_traps
from ridehail_sumo.planning.guarantees import plan_warnings
from ridehail_sumo.planning.steady_state import plan_market
from sumo_kit.files.run_folder import run_folder, write_summary
from sumo_kit.files.text_files import write_csv


def solve(
    market: str | Path | Market,
    out: str | Path | None = None,
    *,
    policy: str = "fluid",
    objective: str = "revenue",
    cycle_share: float | None = None,
    lookahead_s: float | None = None,
    review_s: float | None = None,
    price_floor: float | None = None,
    price_cap: float | None = None,
    horizon_s: float | None = None,
    pressure: float | None = None,
) -> Plan:
    """Plan prices and relocation, for the steady state of each of the market's periods.

    Parameters
    ----------
    market
        A preset's name, a market file or a market.
    out
        A folder for the plan, the market and a summary. By default nothing is written.
    policy
        ``fluid``, ``static``, ``none``, ``flat``, ``proportional``, ``adaptive``, ``lookahead``,
        ``backpressure`` or ``sumo-greedy``.
    objective
        ``revenue``, ``welfare`` or ``throughput``.
    cycle_share
        Share of the fleet kept driving empty round all regions. By default 1% for ``fluid``, which
        needs the cycle, and none for ``static``, which it only hinders.
    lookahead_s
        When ``fluid`` leaves no taxi idle, how long before its arrival a taxi may be booked
        (appendix A.2). By default 180 s, or half the shortest empty trip if that is less.
    review_s
        Seconds between reviews of the fleet, for the last five of those.
    price_floor, price_cap
        The range of ``adaptive``'s prices, in multiples of a pair's mean willingness to pay.
    horizon_s
        How far ahead ``lookahead`` averages the forecast.
    pressure
        The weight of ``backpressure``'s congestion function, in mean fares.
    """
    options = {key: value for key, value in locals().items() if key not in ("market", "out")}
    loaded = load_market(market)
    plan = plan_market(loaded, **options)
    if out is not None:
        source = market.name if isinstance(market, Market) else str(market)
        write_solution(source, loaded, plan, Path(out))
    return plan


def write_solution(source: str, market: Market, plan: Plan, out: Path) -> dict[str, Any]:
    """Write the policy file, the market and a table of pairs, and return the summary."""
    from ridehail_sumo.results.summaries import describe_market, digests  # slow to import

    trap, pairs = explain_traps(plan), plan.records
    summary = {
        **describe_market(market),
        "fleet": market.fleet,
        **plan.summary,
        "assumption_1_holds": trap is None if plan.policy == "fluid" else None,
        "warnings": plan_warnings(market, plan),
        "inputs": {"source": source, "fleet": market.fleet, "files": digests(source)},
    }
    hourly = {f"{kind}_per_vehicle_hour": f"{kind}_per_hour" for kind in ("rides", "relocations")}
    pairs[list(hourly)] *= market.fleet
    with run_folder(out) as folder:
        save_plan(plan, folder / "policy.json")
        save_market(market, folder / "market.toml")
        write_csv(folder / "pairs.csv", pairs.rename(columns=hourly))
        return write_summary(folder, summary)
