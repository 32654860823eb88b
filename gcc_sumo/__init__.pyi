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
from .errors import InputError, SumoError
from .inputs.source import load_site
from .model.profile import PROFILES, Profile
from .model.site import Site
from .planning.checker import PlanRefusedError, check_plan
from .planning.classic.from_signal import plan_from_signal
from .planning.classic.job_shop import JobFamily, JobSchedule, schedule_jobs
from .planning.plan import Plan, read_plan
from .planning.webster import SignalProgram
from .report.pictures import plot_delays, plot_junction, plot_windows
from .runs import DesignResult, RunResult, design, run
from .studies.calibration import CalibrationResult, calibrate
from .studies.footprint import FootprintResult, search_footprint
from .studies.validation import ValidationResult, validate

__all__ = [
    "PROFILES",
    "Actuated",
    "Batch",
    "CalibrationResult",
    "Control",
    "DesignResult",
    "Existing",
    "Fair",
    "FootprintResult",
    "Gcc",
    "GccAdaptive",
    "GccClassic",
    "GccFromSignal",
    "GivenPlan",
    "InputError",
    "JobFamily",
    "JobSchedule",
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
    "calibrate",
    "check_plan",
    "design",
    "load_site",
    "plan_from_signal",
    "plot_delays",
    "plot_junction",
    "plot_windows",
    "read_plan",
    "run",
    "schedule_jobs",
    "search_footprint",
    "validate",
]
