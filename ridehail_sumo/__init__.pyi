from .engines.measured_times import MeasuredTimes
from .engines.oracles.equilibrium import fluid_equilibrium
from .engines.oracles.fluid_model import FluidState
from .engines.oracles.mean_value import exact_availability
from .engines.oracles.ode import fluid_path
from .engines.oracles.queueing import simulate_queues
from .engines.records import Records
from .inputs.market_files import load_market, save_market
from .inputs.plan_files import load_plan, save_plan
from .inputs.presets import PRESETS
from .model.errors import InputError, SumoError
from .model.market import Market
from .model.plan import Plan
from .planning.connectivity import explain_traps
from .policies.build import policy_from_plan
from .policies.interface import (
    FleetState,
    FreeTaxi,
    Move,
    Orders,
    Policy,
    ReviewingPolicy,
    Trip,
)
from .results.metrics import measure
from .tasks.attach import FleetController, FleetResults, attach
from .tasks.calibrate import calibrate
from .tasks.compare import ComparisonResult, compare
from .tasks.export import export
from .tasks.fit import fit
from .tasks.run import run
from .tasks.size import size
from .tasks.solve import solve
from .tasks.validate import validate

__all__ = [
    "PRESETS",
    "ComparisonResult",
    "FleetController",
    "FleetResults",
    "FleetState",
    "FluidState",
    "FreeTaxi",
    "InputError",
    "Market",
    "MeasuredTimes",
    "Move",
    "Orders",
    "Plan",
    "Policy",
    "Records",
    "ReviewingPolicy",
    "SumoError",
    "Trip",
    "attach",
    "calibrate",
    "compare",
    "exact_availability",
    "explain_traps",
    "export",
    "fit",
    "fluid_equilibrium",
    "fluid_path",
    "load_market",
    "load_plan",
    "measure",
    "policy_from_plan",
    "run",
    "save_market",
    "save_plan",
    "simulate_queues",
    "size",
    "solve",
    "validate",
]
