"""Where the fluid limit settles: the complementarity problem of appendix A.7."""

import numpy as np
from scipy.linalg import null_space

from ridehail_sumo.engines.oracles.fluid_model import FluidModel, FluidState
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.model.tables import Floats
from sumo_kit.errors import InputError


def fluid_equilibrium(market: Market, plan: Plan, *, mass: float = 1.0) -> FluidState:
    """Return the steady state of a plan that is given ``mass`` times the fleet (Theta).

    The solution is piecewise linear in the mass (Lemma 8). It is followed from no taxis at all,
    one piece for each region that comes to serve all its riders.
    """
    if not 0 < mass < np.inf:
        raise InputError(f"mass = {mass}: give a number above 0.")
    model = FluidModel(market, plan)
    relocation_rates = model.relocation_shares * model.dwell_rate[:, None]
    per_ride = np.sum(model.ride_shares * model.ride_hours, axis=1)
    per_idle = 1 + np.sum(relocation_rates * model.relocation_hours, axis=1)
    served, idle = np.zeros((2, len(market.regions)))
    supplied = model.request_rate == 0
    while mass > 1e-9:
        growth = steady_flow(np.where(supplied[:, None], relocation_rates, model.ride_shares))
        growth /= growth @ np.where(supplied, per_idle, per_ride)
        filling = ~supplied & (growth > 1e-12)
        room = np.min((model.request_rate - served)[filling] / growth[filling], initial=mass)
        served += room * growth * ~supplied
        idle += room * growth * supplied
        supplied |= served >= model.request_rate * (1 - 1e-9)
        mass -= room
    return model.state(
        idle=idle,
        waiting=np.maximum(model.request_rate - served, 0) * model.patience_hours,
        occupied=served[:, None] * model.ride_shares * model.ride_hours,
        relocating=idle[:, None] * relocation_rates * model.relocation_hours,
    )


def steady_flow(rates: Floats) -> Floats:
    """Return the stationary distribution of the chain with these rates between regions."""
    basis = null_space((rates - np.diag(rates.sum(axis=1))).T, rcond=1e-11)
    if basis.shape[1] != 1:
        raise InputError(
            "The steady state depends on where taxis start, because the plan does not link all "
            "regions. Solve with a cycle share above 0."
        )
    weights: Floats = np.abs(basis[:, 0])
    return weights / float(weights.sum())
