"""Start a simulation: libsumo when headless, traci for the GUI."""

import contextlib
import io
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from sumo_kit.errors import InputError, WindowClosedError
from sumo_kit.sumo.programs import (
    command_line,
    failure,
    program_environment,
    run_program,
    unable_to_start,
)

_START_LIMIT_S = 120
_LAST_WORDS_S = 1


def sumo_session(
    config: Path, *, gui: bool = False, traci: bool = False
) -> contextlib.AbstractContextManager[Any]:
    """Open a .sumocfg and give the TraCI interface to it.

    SUMO is libsumo, or a process behind a socket: with `gui` or `traci`, or if libsumo is in use.
    Errors of SUMO, at the start or later, are raised as `SumoError` in SUMO's own words.
    """
    in_use = "libsumo" in sys.modules and sys.modules["libsumo"].isLoaded()
    return _over_socket(config, gui=gui) if gui or traci or in_use else _headless(config)


def require_display() -> None:
    """Refuse to go on if sumo-gui would have no screen to open on."""
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        raise InputError(
            "--gui needs a screen, and DISPLAY is not set. Leave out --gui, or use xvfb-run."
        )


@contextlib.contextmanager
def _headless(config: Path) -> Iterator[Any]:
    os.environ.update(program_environment())
    try:
        with contextlib.redirect_stdout(io.StringIO()):
            import libsumo
    except ImportError as error:
        raise failure("libsumo", f"{error}\nThe command doctor says how to mend it.") from error
    errors = (libsumo.TraCIException, libsumo.FatalTraCIError)
    # SUMO splits a path at commas, and opens some files late, so it works in the config's folder.
    with contextlib.chdir(config.parent):
        try:
            libsumo.start(["sumo", *command_line("sumo", ["-c", config.name])[1:]])
        except errors as error:
            libsumo.close()  # a fault in the routes leaves it loaded
            # libsumo often says only "Process Error"; the program itself names the cause.
            run_program("sumo", ["-c", config.name, "--end", "0", "--begin", "0"])
            raise failure("sumo", str(error)) from error
        try:
            yield libsumo
        except errors as error:
            raise failure("sumo", str(error)) from error
        finally:
            libsumo.close()


@contextlib.contextmanager
def _over_socket(config: Path, *, gui: bool) -> Iterator[Any]:
    if gui:
        require_display()
    import traci
    from sumolib.miscutils import getFreeSocketPort

    port = getFreeSocketPort()
    program = "sumo-gui" if gui else "sumo"
    options = ["-c", config.name, "--remote-port", str(port), *("--start", "--quit-on-end") * gui]
    # Not traci.exceptions.TraCIException: importing libsumo replaces that with its own.
    errors = (traci.TraCIException, traci.FatalTraCIError, ConnectionError)
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as log:
        try:
            process = subprocess.Popen(
                command_line(program, options),
                cwd=config.parent,
                env=program_environment(),
                stdout=log,
                stderr=log,
            )
        except OSError as error:
            raise unable_to_start(program, error) from error
        try:
            connection = _connect(traci, port, process)
            yield connection
            connection.close()
        except errors as error:
            with contextlib.suppress(subprocess.TimeoutExpired):
                process.wait(_LAST_WORDS_S)
            log.seek(0)
            output, ended = log.read(), not isinstance(error, traci.TraCIException)
            if gui and ended and "Error" not in output and not process.returncode:
                message = "The sumo-gui window was closed before the run ended."
                raise WindowClosedError(message) from error
            raise failure(program, f"{output}\n{error}", process.returncode) from error
        finally:
            process.kill()
            process.wait()


def _connect(traci: Any, port: int, process: subprocess.Popen[bytes]) -> Any:
    deadline = time.monotonic() + _START_LIMIT_S
    while True:
        try:
            return traci.connect(port, numRetries=0, proc=process)
        except traci.FatalTraCIError:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.05)
