"""Flags that are declared once, for several commands."""

from collections.abc import Callable
from inspect import Signature, signature

Command = Callable[..., None]


def including(*groups: Command) -> Callable[[Command], Command]:
    """Give a command these groups' flags after its own. It receives them as ``**shared``."""

    def extend(command: Command) -> Command:
        listed = (p for part in (command, *groups) for p in signature(part).parameters.values())
        vars(command)["__signature__"] = Signature([p for p in listed if p.name != "shared"])
        return command

    return extend
