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

from sumo_kit.errors import InputError, SumoError
from sumo_kit.programs import failure, program_environment, program_path, run_program

_GUI_START_LIMIT_S = 120


def sumo_session(
    config: Path, *, gui: bool = False, traci: bool = False
) -> contextlib.AbstractContextManager[Any]:
    """Open a .sumocfg and give the TraCI interface to it. Only one may be open in a process.

    With `gui` or `traci`, SUMO is a process of its own behind a socket; otherwise it is libsumo.
    Errors of SUMO, at the start or later, are raised as `SumoError` in SUMO's own words.
    """
    return _over_socket(config, gui=gui) if gui or traci else _headless(config)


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
        raise failure("libsumo", str(error)) from error
    errors = (libsumo.TraCIException, libsumo.FatalTraCIError)
    # SUMO splits a path at commas, and opens some files late, so it works in the config's folder.
    with contextlib.chdir(config.parent):
        try:
            libsumo.start(["sumo", "-c", config.name])
        except errors as error:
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
    command = [program_path(program), "-c", config.name, *("--start", "--quit-on-end") * gui]
    errors = (traci.exceptions.TraCIException, traci.exceptions.FatalTraCIError, OSError)
    with tempfile.TemporaryFile("w+", encoding="utf-8", errors="replace") as log:
        process = subprocess.Popen(
            [*command, "--remote-port", str(port)],
            cwd=config.parent,
            env=program_environment(),
            stdout=log,
            stderr=log,
        )
        try:
            connection = _connect(traci, port, process)
            yield connection
            connection.close()
        except errors as error:
            log.seek(0)
            output = log.read()
            if gui and "Error" not in output and "closed by SUMO" in str(error):
                raise SumoError("The sumo-gui window was closed before the run ended.") from error
            raise failure(program, f"{output}\n{error}") from error
        finally:
            process.kill()
            process.wait()


def _connect(traci: Any, port: int, process: subprocess.Popen[bytes]) -> Any:
    deadline = time.monotonic() + _GUI_START_LIMIT_S
    while True:
        try:
            return traci.connect(port, numRetries=0, proc=process)
        except traci.exceptions.FatalTraCIError:
            if time.monotonic() > deadline:
                raise
            time.sleep(0.1)
