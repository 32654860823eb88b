"""The controls that can run a junction."""

from gcc_sumo.controls.base import Control
from gcc_sumo.controls.gcc import Gcc, GccAdaptive, GccClassic, GccFromSignal, GivenPlan
from gcc_sumo.controls.rivals import Batch, Fair, Rhythmic
from gcc_sumo.controls.signals import Existing, Webster
from gcc_sumo.controls.tuned_signals import Actuated, MaxPressure, TunedSignal

_GCC = (Gcc, GccAdaptive, GccClassic, GccFromSignal)
_OTHERS = (Webster, TunedSignal, Actuated, MaxPressure, Existing, Rhythmic, Fair, Batch)
CONTROLS: dict[str, type[Control]] = {kind().name: kind for kind in (*_GCC, *_OTHERS)}

__all__ = [
    "CONTROLS",
    "Actuated",
    "Batch",
    "Control",
    "Existing",
    "Fair",
    "Gcc",
    "GccAdaptive",
    "GccClassic",
    "GccFromSignal",
    "GivenPlan",
    "MaxPressure",
    "Rhythmic",
    "TunedSignal",
    "Webster",
]
