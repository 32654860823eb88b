"""The part of the public interface that both products share."""

from sumo_kit.errors import InputError, SumoError
from sumo_kit.sweeps.comparison import ComparisonResult

__all__ = ["ComparisonResult", "InputError", "SumoError"]
