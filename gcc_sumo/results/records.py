"""One row a vehicle, and the figures drawn from them, the same for every engine and control."""

import functools
from typing import Any

import pandas as pd

from gcc_sumo.engines.outcome import ENTRY_WAIT_S, Outcome
from gcc_sumo.model.site import Arrival, Site


def vehicle_records(site: Site, outcome: Outcome) -> pd.DataFrame:
    """Return every demanded vehicle's record. One that was not served has no finish or delay.

    Delay is travel time less what the same driver takes alone. To be faster than that is no gain.
    """
    free_flow_s = functools.cache(site.free_flow_time_s)

    def alone_s(index: int, own: Arrival) -> float:
        factor, automated = (
            outcome.speed_factors.get(index, 1.0),
            site.is_automated_among_people(own),
        )
        return free_flow_s(own.movement, own.type, factor, automated=automated)

    records = pd.DataFrame(
        [(a.id, a.type, a.movement, a.time_s, alone_s(k, a)) for k, a in enumerate(site.arrivals)],
        columns=["vehicle", "type", "movement", "arrival_s", "free_flow_s"],
    )
    for column in ("inserted_s", "slot_s", "crossed_s", "finished_s"):
        records[column] = pd.Series(getattr(outcome, column), dtype=float)
    records["delay_s"] = (records.finished_s - records.arrival_s - records.free_flow_s).clip(0)
    return records.round(4)


def delay_figures(records: pd.DataFrame) -> dict[str, Any]:
    """Return the counts and delays of some records."""
    delays = records.delay_s.dropna()
    some = len(delays) > 0
    on_time = records.inserted_s - records.arrival_s <= ENTRY_WAIT_S
    return {
        "vehicles_demanded": len(records),
        "vehicles_served": len(delays),
        "vehicles_unserved": len(records) - len(delays),
        "vehicles_queued_outside": int((~on_time).sum()),
        "mean_delay_s": float(delays.mean()) if some else None,
        "p95_delay_s": float(delays.quantile(0.95)) if some else None,
        "max_delay_s": float(delays.max()) if some else None,
    }


def movement_table(records: pd.DataFrame) -> pd.DataFrame:
    """Return `delay_figures` for each movement."""
    rows = [{"movement": key, **delay_figures(rows)} for key, rows in records.groupby("movement")]
    return pd.DataFrame(rows, columns=["movement", *delay_figures(records)]).round(4)
