"""The arrays in which the claims of a whole network are kept, for the compiled passes."""

from typing import Any

import numpy as np
from numba import njit

Array = Any
"""An array of records, or one record. NumPy's annotations do not describe their fields."""

compiled = njit(cache=True, error_model="numpy")
leaf = njit(cache=True, error_model="numpy", _nrt=False)
"""For what makes no array. Counting references to its arguments would take most of its time."""

WAITING, GRANTED, PERSON, LEAVING = range(4)
"""A claim's states. A `PERSON` is anybody whom we do not steer, or an open crossing."""

EXPECTED, PROMISED, COURSE, COURSE_SPEED = range(4)
"""A claim's tracks, by step: where it is expected, where it can be at the soonest, and the
positions and speeds that it is steered along, which an imperfect vehicle's errors are in."""

MOST_WAITS, MOST_LIMITS = 192, 48

HARD_SHARE = 0.9
"""Of a vehicle's emergency braking, the share that the invariant counts on."""


def _record(floats: str, integers: str = "", **others: Any) -> np.dtype[Any]:
    fields = [(x, "f8") for x in floats.split()] + [(x, "i8") for x in integers.split()]
    return np.dtype([*fields, *((name, *form) for name, form in others.items())], align=True)


RULE = _record("joined_m", "in_line", curves=("i8", 3), headways_s=("f8", 3))
"""The separation rule at one place, as curves of the second's limit against the first's position.

Each curve holds some seconds later, and the first has every condition. From `joined_m` on, the
first has left the place, or is on a lane that the two share.
"""

WAIT = _record("least_s", "first rule at_line")
"""An earlier claimant at one place. A person is waited for `at_line`, outside the region."""

CLAIM = _record(
    # What is seen. Positions are the tip's distance past the entry line.
    "line_odometer_m position_m speed_m_s acceleration_m_s2 "
    # What the vehicle can do: in the profile, by its own model, and in an emergency.
    "gain_m_s2 braking_m_s2 usual_m_s2 emergency_m_s2 jerk_m_s3 "
    # Where it waits with no slot, starts for one, may roll, is out, is let go, and must stop.
    "hold_m launch_m roll_from_m clear_m end_m stop_m "
    # The limit that the nearest vehicle with no claim here sets, for as long as that is ahead.
    "leader_m leader_m_s leader_m_s2 leader_odometer_m leader_until_m "
    # When it is expected at the line, and when a person has green.
    "line_s green_s "
    # How SUMO is told.
    "guarded_from_m driven_from_m driven_until_m settling_s sent_m_s",
    "state start count promised_start promised_count version looked is_stale wait_count limit_count "
    "last_mode sent_mode",
    limits=("f8", (MOST_LIMITS, 2)),
)
"""`limits` holds the start and the speed limit of each stretch of the way."""
