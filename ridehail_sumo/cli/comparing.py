"""The command that compares policies."""

from collections.abc import Callable

COMMANDS: tuple[Callable[..., None], ...] = ()
