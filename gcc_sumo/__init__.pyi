from .controls import (
    Actuated,
    Batch,
    Control,
    Existing,
    Fair,
    Gcc,
    GccAdaptive,
    GccClassic,
    GccFromSignal,
    GivenPlan,
    MaxPressure,
    Rhythmic,
    TunedSignal,
    Webster,
)
from .inputs.counts.reading import read_counts
from .inputs.source import load_site
from .model.counts import Counts
from .model.errors import InputError, SumoError
from .model.profile import PROFILES, Profile
from .model.signal_limits import SignalRules
from .model.site import Site
from .planning.checker import PlanRefusedError, check_plan
from .planning.classic.from_signal import plan_from_signal
from .planning.classic.job_shop import JobFamily, JobSchedule, schedule_jobs
from .planning.plan import Plan, load_plan, read_plan, save_plan
from .planning.signals.webster import SignalProgram
from .report.pictures import plot_delays, plot_junction, plot_windows
from .results.in_place import InPlaceResult, JunctionResult
from .results.service import service_table
from .tasks.attach import AttachedJunctions, attach
from .tasks.calibrate import CalibrationResult, calibrate
from .tasks.compare import ComparisonResult, compare
from .tasks.compare_in_place import compare_in_place
from .tasks.design_network import NetworkDesignResult, design_network
from .tasks.export import ExportResult, export
from .tasks.footprint import FootprintResult, search_footprint
from .tasks.junctions import JunctionsResult, list_junctions
from .tasks.run import DesignResult, RunResult, design, run
from .tasks.run_in_place import run_in_place
from .tasks.validate import ValidationResult, validate

__all__ = [
    "PROFILES",
    "Actuated",
    "AttachedJunctions",
    "Batch",
    "CalibrationResult",
    "ComparisonResult",
    "Control",
    "Counts",
    "DesignResult",
    "Existing",
    "ExportResult",
    "Fair",
    "FootprintResult",
    "Gcc",
    "GccAdaptive",
    "GccClassic",
    "GccFromSignal",
    "GivenPlan",
    "InPlaceResult",
    "InputError",
    "JobFamily",
    "JobSchedule",
    "JunctionResult",
    "JunctionsResult",
    "MaxPressure",
    "NetworkDesignResult",
    "Plan",
    "PlanRefusedError",
    "Profile",
    "Rhythmic",
    "RunResult",
    "SignalProgram",
    "SignalRules",
    "Site",
    "SumoError",
    "TunedSignal",
    "ValidationResult",
    "Webster",
    "attach",
    "calibrate",
    "check_plan",
    "compare",
    "compare_in_place",
    "design",
    "design_network",
    "export",
    "list_junctions",
    "load_plan",
    "load_site",
    "plan_from_signal",
    "plot_delays",
    "plot_junction",
    "plot_windows",
    "read_counts",
    "read_plan",
    "run",
    "run_in_place",
    "save_plan",
    "schedule_jobs",
    "search_footprint",
    "service_table",
    "validate",
]
