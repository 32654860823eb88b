"""Examine an installation. SUMO runs only in child processes, so a broken one cannot stop this."""

import importlib.util
import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path
from typing import Literal, NamedTuple

from sumo_kit import DISTRIBUTION
from sumo_kit.sumo.programs import program_path, sumo_home
from sumo_kit.sumo.system_libraries import (
    install_command,
    lacks_a_library,
    library_remedy,
    missing_libraries,
)

_MODULES = {"eclipse-sumo": "sumo", "libsumo": "libsumo", "traci": "traci", "sumolib": "sumolib"}
_PROGRAMS = ("sumo", "netconvert", "duarouter", "sumo-gui")
_TIME_LIMIT_S = 120
_TRIAL = """
import sys
from pathlib import Path
from sumo_kit.sumo.programs import run_program
from sumo_kit.sumo.session import sumo_session
folder, way = Path(sys.argv[1]), sys.argv[2]
try:
    run_program("netgenerate", ["--grid", "--grid.number", "2", "-o", "n.xml"], cwd=folder)
    (folder / "c.sumocfg").write_text('<configuration><net-file value="n.xml"/></configuration>')
    with sumo_session(folder / "c.sumocfg", gui=way == "sumo-gui", traci=way == "traci") as sumo:
        sumo.simulationStep()
except Exception as error:
    sys.exit(str(error))
"""


class Finding(NamedTuple):
    """What one check found, and the command that mends it."""

    state: Literal["ok", "warning", "problem"]
    text: str
    remedy: str = ""


def examine() -> Iterator[Finding]:
    """Check the packages, the programs, a simulation by each route, and the surroundings."""
    pins = dict(
        requirement.partition("==")[::2] for requirement in metadata.requires(DISTRIBUTION) or ()
    )
    version = pins["eclipse-sumo"]
    packages = [_package(name, version) for name in _MODULES]
    yield from packages
    if packages[0].state != "ok":
        return
    programs = [_program(name, version) for name in _PROGRAMS]
    yield from programs
    if programs[0].state == "ok":
        yield _trial("libsumo", version)
        yield _trial("traci", version)
    if programs[0].state == programs[-1].state == "ok":
        yield _window()
    yield from _other_installations(version)


def _package(name: str, version: str) -> Finding:
    spec = importlib.util.find_spec(_MODULES[name])
    try:
        installed = metadata.distribution(name)
    except metadata.PackageNotFoundError:
        installed = None
    if installed is None or spec is None or spec.origin is None:
        return Finding("problem", f"{name} is not installed.", _reinstall(name, version))
    if installed.version != version:
        text = f"{name} is at {installed.version}, and all of SUMO must be at {version}."
        return Finding("problem", text, _reinstall(name, version))
    found = Path(spec.origin).resolve()
    if not found.is_relative_to(Path(str(installed.locate_file(_MODULES[name]))).resolve()):
        text = f"{found} hides the installed {name} {version}."
        on_path = os.environ.get("PYTHONPATH")
        return Finding("problem", text, "unset PYTHONPATH" if on_path else "rename that file")
    return Finding("ok", f"{name} {version} in {found.parent}")


def _program(name: str, version: str) -> Finding:
    works, output = _run(program_path(name), "--version")
    if works and (found := _version_in(output)) == version:
        return Finding("ok", f"The program {name} runs.")
    state: Literal["warning", "problem"] = "warning" if name == "sumo-gui" else "problem"
    if lacks_a_library(output):
        missing = missing_libraries(program_path(name))
        text = f"The program {name} lacks system libraries: {', '.join(missing) or output}"
        return Finding(state, text, library_remedy(missing))
    fault = f"is at {found}, not {version}" if works else f"does not run: {output}"
    return Finding(state, f"The program {name} {fault}", _reinstall("eclipse-sumo", version))


def _trial(way: str, version: str) -> Finding:
    works, output = _simulate(way)
    if works:
        return Finding("ok", f"A simulation runs through {way}.")
    remedy = library_remedy() if lacks_a_library(output) else _reinstall(way, version)
    if "arrow" in output and importlib.util.find_spec("pyarrow"):
        remedy = _pip("uninstall", "pyarrow")
    return Finding("problem", f"A simulation through {way} fails: {output}", remedy)


def _window() -> Finding:
    unset = sys.platform == "linux" and not os.environ.get("DISPLAY")
    works, output = (False, "DISPLAY is not set.") if unset else _simulate("sumo-gui")
    if works:
        return Finding("ok", "sumo-gui opens on the display.")
    virtual = "xvfb-run -a COMMAND"
    if not shutil.which("xvfb-run"):
        packages = "xvfb xauth libgl1-mesa-dri", "xorg-x11-server-Xvfb mesa-dri-drivers"
        virtual = f"{install_command(*packages)} && {virtual}"
    remedy = f"log in with ssh -X, or for a virtual screen: {virtual}"
    return Finding("warning", f"--gui has no working display. {output}", remedy)


def _other_installations(version: str) -> Iterator[Finding]:
    """Warn of what the user's own scripts would start, since the commands start only their own."""
    own, home = sumo_home(), os.environ.get("SUMO_HOME")
    if home and (found := _sumo_version(Path(home) / "bin" / "sumo")) != version:
        holds = f"SUMO {found}" if found else "no SUMO that runs"
        text = f"SUMO_HOME is {home}, which holds {holds}. Only your own scripts would use it."
        yield Finding("warning", text, f"export SUMO_HOME={shlex.quote(str(own))}")
    else:
        yield Finding(
            "ok", f"SUMO_HOME is {home}." if home else "SUMO_HOME is unset, and not needed."
        )
    if (first := shutil.which("sumo")) and (found := _sumo_version(first)) not in (None, version):
        text = f"The sumo on your PATH, {first}, is at {found}. Only your own scripts would use it."
        yield Finding("warning", text, f'export PATH={shlex.quote(str(own / "bin"))}:"$PATH"')


def _simulate(way: str) -> tuple[bool, str]:
    with tempfile.TemporaryDirectory() as folder:
        return _run(sys.executable, "-P", "-c", _TRIAL, folder, way)


def _sumo_version(program: str | Path) -> str | None:
    return _version_in(_run(str(program), "--version")[1])


def _version_in(output: str) -> str | None:
    match = re.search(r"Eclipse SUMO \D*(\d+\.\d+\.\d+)", output)
    return match[1] if match else None


def _run(*command: str) -> tuple[bool, str]:
    try:
        done = subprocess.run(
            command, capture_output=True, errors="replace", timeout=_TIME_LIMIT_S, check=False
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return False, str(error)
    output = (done.stderr if done.returncode else done.stdout).strip()
    return not done.returncode, output or f"exit code {done.returncode}"


def _reinstall(name: str, version: str) -> str:
    return _pip("install", "--force-reinstall", "--no-deps", f"{name}=={version}")


def _pip(*arguments: str) -> str:
    return shlex.join([sys.executable, "-m", "pip", *arguments])
