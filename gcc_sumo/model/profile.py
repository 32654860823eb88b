"""Driving profiles: the speeds, headways and limits that automated vehicles keep."""

from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field

from gcc_sumo.model.limits import check_range
from sumo_kit.errors import InputError

MOST_ERROR_M, MOST_LATENCY_S = 3, 2
TURN_LIMITS_M_S2 = (0.5, 10)

Positive = Annotated[float, Field(gt=0)]


class Frozen(BaseModel):
    """Base of the models stored in files: immutable, finite, and with no unknown keys."""

    model_config = ConfigDict(frozen=True, extra="forbid", allow_inf_nan=False)


class Profile(Frozen):
    """How automated vehicles drive. Headways run from the leader's tail to the follower's tip."""

    name: str
    crossing_speed_m_s: Annotated[float, Field(ge=1, le=40)] | None = None
    """Cap on the speed inside the junction (v_max); None leaves it to the lane limits."""
    sideways_acceleration_m_s2: Annotated[float, Field(ge=0.5, le=10)] | None = None
    """Cap on v^2/r in turns; None for no cap."""
    following_headway_s: float = Field(ge=0.1, le=5)
    """Between vehicles from one lane (h_f)."""
    crossing_headway_s: float = Field(ge=0.1, le=10)
    """Between vehicles from different lanes, where their centre lines meet (h_c)."""
    acceleration_m_s2: float = Field(ge=0.5, le=10)
    braking_m_s2: float = Field(ge=0.5, le=10)
    jerk_m_s3: float = Field(default=4.0, ge=1, le=100)
    """The most by which a vehicle with a slot in place changes its acceleration in a second."""
    least_gap_m: float = Field(ge=0.1, le=10)
    tracking_step_s: float = Field(default=0.36, ge=0.05, le=5)
    """Time from one tracking point to the next (delta_t)."""
    position_error_m: float = Field(default=0.0, ge=0, le=MOST_ERROR_M)
    """The most by which a vehicle with a slot is ahead of its path, or behind it."""
    latency_s: float = Field(default=0.0, ge=0, le=MOST_LATENCY_S)
    """The most by which its commands are late."""
    margins: bool = True
    """Whether designs allow for those two. Without margins they are unsafe."""

    @property
    def is_imperfect(self) -> bool:
        """Whether vehicles stray from their trajectories."""
        return bool(self.position_error_m or self.latency_s)

    @property
    def margin_m(self) -> float:
        """How far ahead of its path, and behind it, a design must expect each vehicle."""
        return self.position_error_m * self.margins

    @property
    def margin_s(self) -> float:
        """How late a design must expect each vehicle."""
        return self.latency_s * self.margins

    def with_turn_limit(self, sideways_m_s2: float | None) -> "Profile":
        """Return the profile with another cap on v^2/r in turns, if one is given."""
        check_range("--turn-limit", sideways_m_s2, *TURN_LIMITS_M_S2)
        given = sideways_m_s2 or self.sideways_acceleration_m_s2
        return self.model_copy(update={"sideways_acceleration_m_s2": given})

    def at_lane_limits(self) -> "Profile":
        """Return the profile with no cap of its own on the speed in a junction."""
        uncapped = {"crossing_speed_m_s": None, "sideways_acceleration_m_s2": None}
        return self.model_copy(update=uncapped)

    def with_errors(
        self,
        position_error_m: float | None = None,
        latency_s: float | None = None,
        *,
        margins: bool | None = None,
    ) -> "Profile":
        """Return the profile with imperfect vehicles. What is not given stays as it is."""
        check_range("--position-error", position_error_m, 0, MOST_ERROR_M)
        check_range("--latency", latency_s, 0, MOST_LATENCY_S)
        given = {"position_error_m": position_error_m, "latency_s": latency_s, "margins": margins}
        changed = self.model_copy(update={k: v for k, v in given.items() if v is not None})
        if margins is False and not changed.is_imperfect:
            raise InputError("--no-margins needs --position-error or --latency. Give one.")
        return changed


PROFILES = {
    "dissertation": Profile(
        name="dissertation",
        crossing_speed_m_s=10,
        following_headway_s=0.1,
        crossing_headway_s=0.57,
        acceleration_m_s2=3,
        braking_m_s2=3,
        least_gap_m=0.5,
    ),
    "cautious": Profile(
        name="cautious",
        sideways_acceleration_m_s2=3,
        following_headway_s=0.6,
        crossing_headway_s=1.0,
        acceleration_m_s2=2,
        braking_m_s2=3,
        least_gap_m=1.5,
    ),
}
# The same headways, with SUMO's default acceleration and netconvert's limit in turns.
PROFILES["brisk"] = PROFILES["cautious"].model_copy(
    update={"name": "brisk", "acceleration_m_s2": 2.6, "sideways_acceleration_m_s2": 5.5}
)


def named_profile(name: str) -> Profile:
    """Return a built-in profile."""
    if (profile := PROFILES.get(name.strip().lower())) is None:
        raise InputError(f"There is no profile {name!r}. Choose from: {', '.join(PROFILES)}.")
    return profile
