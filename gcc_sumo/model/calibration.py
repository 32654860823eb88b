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
