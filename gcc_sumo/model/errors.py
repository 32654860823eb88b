"""The errors that the public interface raises."""

from sumo_kit.errors import InputError, SumoError

__all__ = ["InputError", "SumoError"]
