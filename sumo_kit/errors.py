"""The failures that are reported to a user without a traceback."""


class InputError(ValueError):
    """The user's input cannot be used. The message names the place, the value and the remedy."""


class SumoError(RuntimeError):
    """A SUMO program failed. The message carries SUMO's own words."""


class WindowClosedError(SumoError):
    """The user closed sumo-gui before the run ended."""
