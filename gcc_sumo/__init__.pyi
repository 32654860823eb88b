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
    Rhythmic,
    Webster,
)
from .counts.reading import read_counts
from .exporting.formats import ExportResult, export
from .in_place.attaching import AttachedJunctions, attach
from .in_place.figures import InPlaceResult, JunctionResult
from .in_place.runs import run_in_place
from .inputs.source import load_site
from .model.counts import Counts
from .model.profile import PROFILES, Profile
from .model.site import Site
from .planning.checker import PlanRefusedError, check_plan
from .planning.classic.from_signal import plan_from_signal
from .planning.classic.job_shop import JobFamily, JobSchedule, schedule_jobs
from .planning.plan import Plan, read_plan
from .planning.webster import SignalProgram
from .report.pictures import plot_delays, plot_junction, plot_windows
from .report.service import service_table
from .runs import DesignResult, RunResult, design, run
from .shared_names import ComparisonResult, InputError, SumoError
from .studies.calibration import CalibrationResult, calibrate
from .studies.comparison import compare
from .studies.footprint import FootprintResult, search_footprint
from .studies.in_place_comparison import compare_in_place
from .studies.validation import ValidationResult, validate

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
    "Plan",
    "PlanRefusedError",
    "Profile",
    "Rhythmic",
    "RunResult",
    "SignalProgram",
    "Site",
    "SumoError",
    "ValidationResult",
    "Webster",
    "attach",
    "calibrate",
    "check_plan",
    "compare",
    "compare_in_place",
    "design",
    "export",
    "load_site",
    "plan_from_signal",
    "plot_delays",
    "plot_junction",
    "plot_windows",
    "read_counts",
    "read_plan",
    "run",
    "run_in_place",
    "schedule_jobs",
    "search_footprint",
    "service_table",
    "validate",
]
