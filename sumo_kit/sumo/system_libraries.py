"""The system libraries that SUMO's wheels leave out, and the command that installs them."""

import re
import shutil
import subprocess
from collections.abc import Iterable

# Each library's package under apt-get and under dnf. Even headless SUMO links the first five.
_PACKAGES = {
    "libGL": ("libgl1", "libglvnd-glx"),
    "libX11": ("libx11-6", "libX11"),
    "libXext": ("libxext6", "libXext"),
    "libXrender": ("libxrender1", "libXrender"),
    "libatomic": ("libatomic1", "libatomic"),
    "libexpat": ("libexpat1", "expat"),
    "libstdc++": ("libstdc++6", "libstdc++"),
    "libz": ("zlib1g", "zlib"),
}
_USUAL = list(_PACKAGES)[:5]


def lacks_a_library(output: str) -> bool:
    """Say whether a program's output is the loader's complaint of a missing library."""
    return "shared libraries" in output or "cannot open shared object" in output


def missing_libraries(program: str) -> list[str]:
    """List all that a program lacks. The loader itself names only the first."""
    if not shutil.which("ldd"):
        return []
    listed = subprocess.run(["ldd", program], capture_output=True, text=True, check=False)
    return sorted(set(re.findall(r"(\S+) => not found", listed.stdout)))


def library_remedy(libraries: Iterable[str] = ()) -> str:
    """Return the command that installs these libraries, or else those that are usually missing."""
    stems = {library.partition(".")[0] for library in libraries}
    known = [stem for stem in _PACKAGES if stem in stems] or _USUAL
    return install_command(*(" ".join(_PACKAGES[stem][side] for stem in known) for side in (0, 1)))


def install_command(debian: str, fedora: str) -> str:
    """Return the command for this system's packages."""
    return f"sudo dnf install {fedora}" if shutil.which("dnf") else f"sudo apt-get install {debian}"
