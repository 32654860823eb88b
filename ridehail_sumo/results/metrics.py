"""Figures from records, by the same code for every engine and policy."""

from typing import Annotated, Any

import numpy as np
import pandas as pd
from pydantic import Field

from ridehail_sumo.engines.records import Records
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.objectives import Objective, Payoffs
from ridehail_sumo.model.options import RunOptions, check_warm_up
from ridehail_sumo.model.tables import Floats, Frozen
from sumo_kit.files.text_files import AnyCase, validate


class _Options(Frozen):
    objective: Annotated[Objective, AnyCase]
    warm_up_hours: Annotated[float, Field(ge=0)]


def measure(
    records: Records, market: Market, *, objective: str = "revenue", warm_up_hours: float = 0.0
) -> dict[str, Any]:
    """Return a run's figures after the warm-up, under the keys of summary.json.

    Counts and waits are those of riders who request after the warm-up. Rewards count at drop-off,
    relocation costs at departure and waiting costs as they accrue (equation 1.1). A mean over
    nobody is None.
    """
    options = validate(_Options, {"objective": objective, "warm_up_hours": warm_up_hours}, "option")
    check_warm_up(warm_up_hours, records.hours)
    window = np.array([warm_up_hours, records.hours]) * 3600
    terms = _utility_terms(records, Payoffs(market, options.objective), window)
    reward, relocation_cost, waiting_cost = (float(np.diff(term)[0]) for term in terms)
    spent = {state: np.diff(_time_in(*span, window))[0] for state, span in _spans(records).items()}
    empty_s = spent["fetching"] + spent["relocating"]
    taxi_hours = market.fleet * (records.hours - warm_up_hours)
    rides = records.rides[records.rides.request_s >= window[0]]
    served, reneged = rides.pickup_s.notna(), rides.renege_s.notna()
    wait_s = (rides.pickup_s - rides.request_s)[served]
    return {
        "fleet": market.fleet,
        "fleet_at_end": records.fleet_at_end,
        "requests": len(rides),
        "served": int(served.sum()),
        "reneged": int(reneged.sum()),
        "open_at_end": int((~served & ~reneged).sum()),
        "completed": int(rides.dropoff_s.notna().sum()),
        "relocations": int((records.relocations.start_s >= window[0]).sum()),
        "utility_per_vehicle_hour": (reward - relocation_cost - waiting_cost) / taxi_hours,
        "reward": reward,
        "relocation_cost": relocation_cost,
        "waiting_cost": waiting_cost,
        "fares": float(records.rides.price[records.rides.dropoff_s >= window[0]].sum()),
        "mean_wait_s": _figure(wait_s.mean()),
        "p95_wait_s": _figure(wait_s.quantile(0.95)),
        "wait_probability": _figure((rides.match_s != rides.request_s).mean()),
        "loss_share": _figure(reneged.mean()),
        "empty_share": float(empty_s / (empty_s + spent["occupied"])) if empty_s else 0.0,
        "occupied_share": float(spent["occupied"] / 3600 / taxi_hours),
    }


def measure_run(records: Records, market: Market, options: RunOptions) -> dict[str, Any]:
    """Return the figures under a run's own objective and warm-up."""
    return measure(
        records, market, objective=options.objective, warm_up_hours=options.warm_up_hours
    )


def timeline(records: Records, market: Market, objective: Objective) -> pd.DataFrame:
    """Return, minute by minute, the taxis in each state, the queue and the utility so far."""
    end_s = records.hours * 3600
    times = np.append(np.arange(0, end_s, 60.0), end_s)
    counts = {
        state: _so_far(start, times) - _so_far(stop, times)
        for state, (start, stop) in _spans(records).items()
    }
    idle = market.fleet - counts["fetching"] - counts["occupied"] - counts["relocating"]
    reward, *costs = _utility_terms(records, Payoffs(market, objective), times)
    utility = (reward - sum(costs)) / market.fleet
    return pd.DataFrame({"time_s": times, "idle": idle, **counts, "utility_per_vehicle": utility})


def _spans(records: Records) -> dict[str, tuple[Floats, Floats]]:
    rides, empty = records.rides, records.relocations
    columns = {
        "fetching": (rides.start_s, rides.pickup_s),
        "occupied": (rides.pickup_s, rides.dropoff_s),
        "relocating": (empty.start_s, empty.end_s),
        "riders_waiting": (rides.request_s, rides.match_s.fillna(rides.renege_s)),
    }
    return {state: (start.to_numpy(), stop.to_numpy()) for state, (start, stop) in columns.items()}


def _utility_terms(records: Records, payoffs: Payoffs, times: Floats) -> list[Floats]:
    """Return the reward, the relocation cost and the waiting cost accrued before each time."""
    rides, empty = records.rides, records.relocations
    willingness = payoffs.market.willingness_to_pay[rides.origin, rides.destination]
    rewards = payoffs.reward(rides.price.to_numpy(), willingness)
    costs = payoffs.relocation_cost[empty.origin, empty.destination]
    crossing_s, crossing_costs = _border_crossings(records, payoffs)
    per_second = payoffs.waiting_cost_per_hour[rides.origin] / 3600
    return [
        _so_far(rides.dropoff_s.to_numpy(), times, rewards, side="left"),
        _so_far(empty.start_s.to_numpy(), times, costs, side="left")
        + _so_far(crossing_s, times, crossing_costs, side="left"),
        _time_in(*_spans(records)["riders_waiting"], times, per_second),
    ]


def _border_crossings(records: Records, payoffs: Payoffs) -> tuple[Floats, Floats]:
    """Return when taxis set off for riders in other regions, and what each such drive costs.

    That is the share of an empty trip's cost which it took of such a trip's time, up to all.
    """
    rides = records.rides
    came_from = rides.get("taxi_region", rides.origin).fillna(rides.origin).astype(int)
    crossed = rides[came_from != rides.origin]
    pairs = came_from[crossed.index], crossed.origin
    hours = (crossed.pickup_s.fillna(records.hours * 3600) - crossed.start_s).to_numpy() / 3600
    shares = np.minimum(hours / payoffs.market.relocation_hours[pairs], 1)
    return crossed.start_s.to_numpy(), shares * payoffs.relocation_cost[pairs]


def _so_far(events: Floats, times: Floats, weights: Any = 1.0, side: Any = "right") -> Floats:
    """Sum the weights of the events up to each time. NaN, which is never, sorts last."""
    order = np.argsort(events)
    totals = np.append(0, np.cumsum(np.broadcast_to(weights, events.shape)[order]))
    return totals[np.searchsorted(events[order], times, side=side)]


def _time_in(start: Floats, stop: Floats, times: Floats, weights: Any = 1.0) -> Floats:
    """Sum the weighted seconds that spans have lasted by each time."""
    since_start, since_stop = (
        times * _so_far(events, times, weights) - _so_far(events, times, weights * events)
        for events in (start, stop)
    )
    return since_start - since_stop


def _figure(value: float) -> float | None:
    return None if np.isnan(value) else float(value)
