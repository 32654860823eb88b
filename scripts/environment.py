"""Make the project's virtual environment, using nothing but the standard library."""

import ctypes
import hashlib
import os
import re
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
LOWEST_VENV = VENV / "lowest"

# Even headless SUMO links these, and a slim Linux lacks them. Values are Debian packages.
SYSTEM_LIBRARIES = {
    "libGL.so.1": "libgl1",
    "libX11.so.6": "libx11-6",
    "libXext.so.6": "libxext6",
    "libXrender.so.1": "libxrender1",
    "libatomic.so.1": "libatomic1",
}
# The tests of sumo-gui need a virtual screen, and those of the reports a browser.
TEST_PROGRAMS = {"xvfb-run": ["xvfb", "xauth", "libgl1-mesa-dri"], "chromium": ["chromium"]}


def prepare(*, for_tests: bool = False, place: Path = VENV) -> None:
    """Install the project, unless it is there and pyproject.toml is unchanged.

    In `LOWEST_VENV`, each dependency is at the lowest version that pyproject.toml allows.
    """
    if sys.version_info < (3, 11):  # noqa: UP036 - this file runs before any version is enforced
        sys.exit("Python 3.11 or newer is needed.")
    if sys.platform == "linux":
        _prepare_linux(for_tests)
    stamp, whole = place / ("tests.stamp" if for_tests else "demo.stamp"), place / "tests.stamp"
    project = (ROOT / "pyproject.toml").read_bytes()
    wanted = hashlib.sha256(project + bytes(ROOT)).hexdigest()
    if any(path.exists() and path.read_text() == wanted for path in (stamp, whole)):
        return
    print(f"Installing the project and SUMO into {place}", flush=True)
    if not (place / "pyvenv.cfg").exists():
        venv.create(place, with_pip=True)
    bounds = re.findall(r'"([\w-]+)>=([\d.]+)"', project.decode()) if place == LOWEST_VENV else []
    pins = (f"{name}=={version}" for name, version in bounds)
    install = "-m", "pip", "install", "--quiet", "--disable-pip-version-check"
    run("python", *install, "-e", ".[dev]" if for_tests else ".", *pins, place=place)
    stamp.write_text(wanted)


def run(program: str, *arguments: str, cwd: Path = ROOT, place: Path = VENV) -> None:
    """Run a program of an environment, and exit with its status if it fails."""
    path = place / ("Scripts" if os.name == "nt" else "bin") / program
    status = subprocess.run([str(path), *arguments], cwd=cwd, check=False).returncode
    if status:
        sys.exit(status)


def _prepare_linux(for_tests: bool) -> None:
    needed = [package for name, package in SYSTEM_LIBRARIES.items() if not _loads(name)]
    lacking = (name for name in TEST_PROGRAMS if for_tests and not shutil.which(name))
    tools = [package for name in lacking for package in TEST_PROGRAMS[name]]
    if not needed and not tools:
        return
    if os.geteuid() == 0 and shutil.which("apt-get"):
        print("Installing system packages:", *needed, *tools, flush=True)
        quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        subprocess.run(["apt-get", "update", "-qq"], check=False, env=quiet)
        subprocess.run(["apt-get", "install", "-qq", *needed, *tools], check=True, env=quiet)
    elif needed:
        sys.exit(f"SUMO needs system libraries. On Debian: sudo apt-get install {' '.join(needed)}")


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True
