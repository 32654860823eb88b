"""What was measured of a junction's queues in SUMO."""

from typing import Literal

from pydantic import Field

from gcc_sumo.model.profile import Frozen, Positive


class Discharge(Frozen):
    """How a lane's queue leaves on green."""

    saturation_flow_veh_h: Positive
    lost_time_s: float
    """Green and yellow, less the time that the vehicles served would take at saturation flow."""
    start_up_s: float
    """How long after green the first vehicle is, in effect, at the line at speed."""
    run_on_s: float
    """How far into yellow the queue keeps entering."""


TEMPERS = (0.7, 0.9, 1.1, 1.3)
"""Drivers keep these multiples of their lane's tau. Were all alike, every green would pass the
same whole number of vehicles, and capacity would move in steps."""
TEMPER_ROUND = 12
"""Each so many vehicles of a lane have all tempers equally often, so that its mean is right."""
STANDING_GAP_M = 2.5


class Drivers(Frozen):
    """SUMO's settings with which a lane's queue has a given saturation flow and lost time."""

    tau_s: Positive
    start_up_delay_s: float = Field(ge=0)
    into_yellow_s: float = Field(ge=0)
    """For how long a yellow is taken as green."""
    vigour: Positive = 1
    """Multiplies each vehicle's acceleration."""


class Calibration(Frozen):
    """Drivers, and how they discharge on each approach lane."""

    format_version: Literal[1] = 1
    junction: str
    profile: str
    own_drivers: bool = False
    """Whether signals get a user's own vTypes instead of automated vehicles."""
    tau_s: float | None = Field(default=None, gt=0, le=10)
    """SUMO's desired time gap, if it was fitted."""
    lanes: dict[str, Discharge]
