from .attaching import FleetController, FleetResults, attach
from .constants import PRESETS
from .errors import InputError, SumoError
from .exporting.export import export
from .fitting.fit import fit
from .market import Market
from .market_files import load_market, save_market
from .measured import MeasuredTimes
from .metrics import measure
from .oracles.equilibrium import fluid_equilibrium
from .oracles.fluid_model import FluidState
from .oracles.mean_value import exact_availability
from .oracles.ode import fluid_path
from .oracles.queueing import simulate_queues
from .planning.assumption import explain_traps
from .planning.plan import Plan, load_plan, save_plan
from .planning.solve import solve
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
from .records import Records
from .runs import run
from .studies.calibrate import calibrate
from .studies.comparison import ComparisonResult, compare
from .studies.sizing import size
from .studies.validate import validate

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
