"""The fluid limit in time: equations 1.16 to 1.18."""

from collections.abc import Sequence

import numpy as np
from scipy.integrate import solve_ivp

from ridehail_sumo.engines.oracles.fluid_model import FluidModel, FluidState
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import MAX_HOURS
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Floats, ratio
from sumo_kit.errors import InputError

_LEAST_PATIENCE_HOURS = 1 / 3600


def fluid_path(market: Market, plan: Plan, *, hours: Sequence[float]) -> list[FluidState]:
    """Return the fluid state at each of the times, from an idle fleet spread evenly.

    Riders who never wait are given a second of patience, to keep the equations finite.
    """
    times = np.asarray(hours, dtype=float)
    if not (
        times.size and times[0] >= 0 and 0 < times[-1] <= MAX_HOURS and all(np.diff(times) > 0)
    ):
        raise InputError(f"hours = {hours!r:.60}: give rising times from 0 to {MAX_HOURS}.")
    model, size = FluidModel(market, plan), len(market.regions)
    renege_rate = 1 / np.maximum(model.patience_hours, _LEAST_PATIENCE_HOURS)

    # Departures jump when a queue changes sign. Adding the idle taxis' future rides to the occupied
    # ones, as 1.17 suggests, gives a variable whose derivative does not.
    def unpack(vector: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        idle, waiting = np.maximum(vector[:size], 0), np.maximum(-vector[:size], 0)
        committed, relocating = vector[size:].reshape(2, size, size)
        return idle, waiting, committed - model.ride_shares * idle[:, None], relocating

    def derivative(_: float, vector: Floats) -> Floats:
        idle, waiting, occupied, relocating = unpack(vector)
        rides_ending = ratio(occupied, model.ride_hours)
        relocations_ending = ratio(relocating, model.relocation_hours)
        leaving = model.dwell_rate * idle
        supply = (rides_ending + relocations_ending).sum(axis=0) - leaving
        queue = supply - model.request_rate + renege_rate * waiting
        committed = model.ride_shares * supply[:, None] - rides_ending
        empty = model.relocation_shares * leaving[:, None] - relocations_ending
        return np.concatenate([queue, committed.ravel(), empty.ravel()])

    start = np.concatenate([np.ones(size), model.ride_shares.ravel(), np.zeros(size**2)]) / size
    path = solve_ivp(derivative, (0, times[-1]), start, t_eval=times, rtol=1e-8, atol=1e-11)
    return [model.state(*unpack(vector)) for vector in path.y.T]
