"""Find and run the SUMO programs that ship in the eclipse-sumo wheel."""

import importlib.util
import os
import signal
import subprocess
from collections.abc import Sequence
from pathlib import Path

from sumo_kit.errors import SumoError
from sumo_kit.sumo.system_libraries import lacks_a_library, library_remedy

# Validation is what makes SUMO follow a file's references to schemas, DTDs and external entities.
_VALIDATION = ("--xml-validation", "--xml-validation.net", "--xml-validation.routes")
_VALIDATING = {"sumo": 3, "sumo-gui": 3, "duarouter": 3, "netconvert": 2}
_MOST_LINES = 12


def sumo_home() -> Path:
    """Return the folder of the installed SUMO wheel, whatever SUMO_HOME says."""
    spec = importlib.util.find_spec("sumo")
    if spec is None or spec.origin is None:
        raise SumoError("SUMO is not installed. Install this project with pip to get it.")
    return Path(spec.origin).parent


def program_path(name: str) -> str:
    """Return the path of a SUMO program, such as ``netconvert``."""
    return str(sumo_home() / "bin" / name)


def data_variables() -> dict[str, str]:
    """Return the variables by which SUMO finds its own data and not a stale installation's."""
    projections = str(sumo_home() / "data" / "proj")
    return {"SUMO_HOME": str(sumo_home()), "PROJ_LIB": projections, "PROJ_DATA": projections}


def program_environment() -> dict[str, str]:
    """Return the environment for a SUMO program."""
    return os.environ | data_variables()


def run_program(name: str, arguments: Sequence[str | Path], cwd: Path | None = None) -> str:
    """Run a SUMO program to its end and return its warnings.

    Pass file names relative to ``cwd`` where possible: SUMO splits a path at commas, and copies
    it into the header of what it writes.
    """
    try:
        done = subprocess.run(
            command_line(name, arguments),
            cwd=cwd,
            env=program_environment(),
            capture_output=True,
            encoding="utf-8",
            errors="replace",
            check=False,
        )
    except OSError as error:
        raise unable_to_start(name, error) from error
    if done.returncode:
        raise failure(name, done.stderr or done.stdout, done.returncode)
    return done.stderr


def command_line(name: str, arguments: Sequence[str | Path]) -> list[str]:
    """Return a SUMO program's command, set to read no file or address that its XML refers to."""
    given = ["--xml-validation" if word == "-X" else str(word) for word in arguments]
    unset = [option for option in _VALIDATION[: _VALIDATING.get(name, 1)] if option not in given]
    return [program_path(name), *given, *(f"{option}=never" for option in unset)]


def unable_to_start(name: str, error: OSError) -> SumoError:
    """Turn the system's refusal to start a SUMO program into an error."""
    return SumoError(f"{name} cannot be started: {error}. The command doctor says how to mend it.")


def failure(name: str, output: str, exit_code: int | None = None) -> SumoError:
    """Turn what a failed SUMO program printed into an error that leads with the cause."""
    lines = [line for line in output.splitlines() if line.strip()]
    first = next((i for i, line in enumerate(lines) if line.startswith("Error")), None)
    lines = lines[-5:] if first is None else lines[first : first + _MOST_LINES]
    if exit_code is not None and exit_code < 0:
        lines.append(f"It was ended by signal {-exit_code} ({signal.strsignal(-exit_code)}).")
    if lacks_a_library(output):
        lines.append(f"SUMO needs system libraries: {library_remedy()}")
    return SumoError(f"{name} failed: " + ("\n".join(lines) or "it gave no message"))
