"""Limits on a run's size, checked before any work is done."""

from sumo_kit.errors import InputError

MOST_VEHICLES = 500_000
LONGEST_DURATION_S = 86_400


def check_range(flag: str, value: float | None, low: float, high: float) -> None:
    """Refuse an option outside its range, NaN included."""
    if value is not None and not low <= value <= high:
        raise InputError(f"{flag} is {value}. Give a value from {low} to {high}.")


def check_vehicle_count(count: float) -> None:
    """Refuse a run with too many vehicles."""
    if count > MOST_VEHICLES:
        raise InputError(
            f"the run would have about {count:,.0f} vehicles, and the limit is {MOST_VEHICLES:,}. "
            "Shorten --duration or lower --scale."
        )
