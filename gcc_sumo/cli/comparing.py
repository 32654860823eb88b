"""The command that compares controls."""

from collections.abc import Callable

COMMANDS: tuple[Callable[..., None], ...] = ()
