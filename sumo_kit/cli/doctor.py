"""The command that examines an installation."""

import platform
from collections.abc import Callable

import typer


def doctor() -> None:
    """Check SUMO, its libraries and the display, and say how to mend each. Exits with 1 if broken.

    A warning is of something that only --gui or your own scripts need.
    """
    from sumo_kit.sumo.diagnosis import examine

    print(f"Python {platform.python_version()} on {platform.platform()}")
    states = []
    for finding in examine():
        states.append(finding.state)
        print(f"{finding.state:8}{finding.text}".replace("\n", "\n" + " " * 8), flush=True)
        if finding.remedy:
            print(f"{'':8}To mend it: {finding.remedy}")
    if "problem" in states:
        print("Simulations will fail until the problems are mended.")
        raise typer.Exit(1)
    print("SUMO is ready.")


COMMANDS: tuple[Callable[..., None], ...] = (doctor,)
