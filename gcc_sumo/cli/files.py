"""The commands that read counts and export results."""

from collections.abc import Callable

COMMANDS: tuple[Callable[..., None], ...] = ()
