"""Start a simulation: libsumo when headless, traci for the GUI."""

import contextlib
import io
import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from sumo_kit.environment import shown_to_compiled_code, variables_kept
from sumo_kit.errors import InputError, WindowClosedError
from sumo_kit.files.xml_files import xml_bytes
from sumo_kit.sumo.programs import (
    command_line,
    data_variables,
    failure,
    program_environment,
    run_program,
    unable_to_start,
)

_START_LIMIT_S = 120
_LAST_WORDS_S = 1
# In a path SUMO splits at commas, decodes % and ${}, and takes a colon for a port. It also copies
# the path into an XML comment, which may hold no double hyphen.
_AWKWARD = re.compile(r"[^\w./ -]|--", re.ASCII)
# At any step, these devices open files in the working directory, and this model in SUMO_HOME.
_PROCESS_WIDE = (b".ssm.", b".toc.", b"PHEMlight")
_LOADED = re.compile(rb"""<(?:route-files|additional-files|include)\s+\w+=["']([^"']*)""")
_DEEPEST_INCLUDE = 10


@contextlib.contextmanager
def sumo_session(config: Path, *, gui: bool = False, traci: bool = False) -> Iterator[Any]:
    """Open a .sumocfg and give the TraCI interface to it.

    SUMO is libsumo, or a process behind a socket: with `gui` or `traci`, if libsumo is in use, or
    if it needs a working directory or an environment of its own, for the caller's stay as they are.
    Errors of SUMO, at the start or later, are raised as `SumoError` in SUMO's own words.
    """
    in_use = "libsumo" in sys.modules and sys.modules["libsumo"].isLoaded()
    with _plain_path(config.absolute().parent) as folder:
        if gui or traci or in_use or folder is None or _needs_a_process(config):
            session = _over_socket(config, gui=gui)
        else:
            session = _in_process(folder / config.name)
        with session as sumo:
            yield sumo


def require_display() -> None:
    """Refuse to go on if sumo-gui would have no screen to open on."""
    if sys.platform == "linux" and not os.environ.get("DISPLAY"):
        raise InputError(
            "--gui needs a screen, and DISPLAY is not set. Leave out --gui, or use xvfb-run."
        )


@contextlib.contextmanager
def _plain_path(folder: Path) -> Iterator[Path | None]:
    """Give the folder, or a link to it, by a path that SUMO takes as it stands, if there is one."""
    with contextlib.ExitStack() as stack:
        path = folder
        if _AWKWARD.search(path.as_posix(), len(path.drive)):
            with contextlib.suppress(OSError):
                link = Path(stack.enter_context(tempfile.TemporaryDirectory())) / "run"
                link.symlink_to(folder, target_is_directory=True)
                path = link
        yield None if _AWKWARD.search(path.as_posix(), len(path.drive)) else path


def _needs_a_process(path: Path, depth: int = 0) -> bool:
    """Tell whether a configuration, or what it loads, has one of `_PROCESS_WIDE`."""
    text = xml_bytes(path) if depth < _DEEPEST_INCLUDE and path.is_file() else b""
    names = (os.fsdecode(name) for found in _LOADED.findall(text) for name in found.split(b","))
    return any(word in text for word in _PROCESS_WIDE) or any(
        _needs_a_process(path.parent / name, depth + 1) for name in names
    )


@contextlib.contextmanager
def _in_process(config: Path) -> Iterator[Any]:
    try:
        with contextlib.redirect_stdout(io.StringIO()), variables_kept(*data_variables()):
            import libsumo
    except ImportError as error:
        raise failure("libsumo", f"{error}\nThe command doctor says how to mend it.") from error
    started = False
    try:
        with shown_to_compiled_code(data_variables()):
            libsumo.start(["sumo", *command_line("sumo", ["-c", config])[1:]])
        started = True
        yield libsumo
    except (libsumo.TraCIException, libsumo.FatalTraCIError) as error:
        if not started:  # libsumo often says only "Process Error"; the program names the cause
            run_program("sumo", ["-c", config.name, "--end", "0", "--begin", "0"], config.parent)
        raise failure("sumo", str(error).replace(f"{config.parent}{os.sep}", "")) from error
    finally:
        libsumo.close()  # even a failed start may leave it loaded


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
