"""Algorithm 2 as a scheduler for job shops with family set-up times (2.7.2)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import pandas as pd

from gcc_sumo.planning.classic.algorithm import colourings
from gcc_sumo.planning.classic.digraph import Route, greatest_multiplier, most_routes_at_a_node
from sumo_kit.errors import InputError


@dataclass(frozen=True, kw_only=True)
class JobFamily:
    """Jobs that visit the same machines in the same order. Each takes its `times` on every one."""

    name: str
    machines: Sequence[str]
    times: Sequence[float]


@dataclass(frozen=True, kw_only=True)
class JobSchedule:
    """`operations` has the columns family, job, machine, start and end."""

    operations: pd.DataFrame
    makespan: float
    lower_bound: float
    """The work of the busiest machine."""


def schedule_jobs(
    families: Sequence[JobFamily], setup_time: float, *, colours: int, unit: int
) -> JobSchedule:
    """Schedule jobs in cycles of `colours` batches, each `unit` times as long as the longest job.

    A family is a lane, a machine a conflict point, and the set-up time is h_c - h_f.
    """
    if not families or len({family.name for family in families}) < len(families):
        raise InputError("give at least one job family, and each a name of its own.")
    for family in families:
        positive = all(0 < time < math.inf for time in family.times)
        if not (family.machines and family.times and positive):
            raise InputError(f"family {family.name!r} needs machines, and positive times.")
    step = max(max(family.times) for family in families)
    routes = [
        Route(
            name=f.name,
            nodes=tuple(f.machines),
            steps=(1,) * (len(f.machines) - 1),
            load=sum(f.times),
        )
        for f in families
    ]
    if colours < (least := most_routes_at_a_node(routes)):
        raise InputError(f"colours is {colours}, and a machine has {least} visits. Raise it.")
    if not 0 <= setup_time <= (unit - 1) * step:
        raise InputError(f"a unit of {unit} has no room for a set-up of {setup_time}. Raise it.")
    rows, design = [], next(colourings(routes, colours, unit))
    for family, route, passages in zip(families, routes, design, strict=True):
        starts = sorted(passage.steps_at_nodes(route) for passage in passages)
        batch, used = 0, 0.0
        for job, time in enumerate(family.times):
            if used + time + setup_time > unit * step + 1e-9:
                batch, used = batch + 1, 0.0
            cycle, copy = divmod(batch, len(starts))
            for machine, at in zip(family.machines, starts[copy], strict=True):
                start = (at + cycle * colours * unit) * step + used
                rows.append((family.name, job, machine, start, start + time))
            used += time
    table = pd.DataFrame(rows, columns=["family", "job", "machine", "start", "end"])
    table[["start", "end"]] -= table.start.min()
    return JobSchedule(
        operations=table,
        makespan=float(table.end.max()),
        lower_bound=1 / greatest_multiplier(routes),
    )
