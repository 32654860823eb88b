"""The command that examines an installation."""

from collections.abc import Callable

COMMANDS: tuple[Callable[..., None], ...] = ()
