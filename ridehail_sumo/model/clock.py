"""Times of day."""

import re
from datetime import time
from typing import Annotated

from pydantic import BeforeValidator

DAY_MIN = 1440
DAY_S = 86_400


def minute_of_day(text: object) -> int:
    """Read a time such as 07:30."""
    written = text.strftime("%H:%M") if isinstance(text, time) else str(text).strip()
    match = re.fullmatch(r"(\d{1,2})(?::([0-5]\d)(?::00)?)?", written)
    if not match or (minute := int(match[1]) * 60 + int(match[2] or 0)) > DAY_MIN:
        raise ValueError("give a time of day, such as 07:30.")
    return minute


def clock(minute: float) -> str:
    """Write a minute of the day as 07:30."""
    hours, minutes = divmod(round(minute if minute <= DAY_MIN else minute % DAY_MIN), 60)
    return f"{hours:02d}:{minutes:02d}"


Minute = Annotated[int, BeforeValidator(minute_of_day)]
"""Given as a time of day, and held as its minute."""
TimeOfDay = Annotated[str, BeforeValidator(lambda text: clock(minute_of_day(text) % DAY_MIN))]
