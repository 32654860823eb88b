"""Install the project as a user would, from a wheel and from a git URL, and run both demos.

Each goes into a new environment outside the checkout, in a folder with spaces and accents in its
name, with a wrong SUMO_HOME. The git URL gives the last commit. This takes several minutes.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PIP = ("-m", "pip", "--quiet", "--disable-pip-version-check")
DEMOS = {
    "gcc-sumo": ("out/gcc-demo", "--duration", "20"),
    "ridehail-sumo": ("out/ridehail-demo", "--hours", "0.1"),
}


def call(place: Path, *command: str | Path) -> None:
    """Run a command in a folder, with nothing of this environment but a wrong SUMO_HOME."""
    environment = {k: v for k, v in os.environ.items() if not k.startswith(("PYTHON", "VIRTUAL_"))}
    environment["SUMO_HOME"] = str(place / "no SUMO here")
    print("$", *command, flush=True)
    if subprocess.run(command, cwd=place, env=environment, check=False).returncode:
        sys.exit("That command failed.")


def check(way: str, place: Path) -> None:
    """Install by one way into a new environment, and run doctor and the demos from there."""
    venv.create(place / "env", with_pip=True)
    programs = place / "env" / ("Scripts" if os.name == "nt" else "bin")
    source = f"git+{ROOT.as_uri()}"
    if way == "wheel":
        call(place, programs / "python", *PIP, "wheel", "--no-deps", "--wheel-dir", ".", ROOT)
        (source,) = map(str, place.glob("*.whl"))
    call(place, programs / "python", *PIP, "install", "--no-compile", source)
    call(place, programs / "gcc-sumo", "doctor")
    for command, (out, *options) in DEMOS.items():
        call(place, programs / command, "demo", *options)
        summary = json.loads((place / out / "summary.json").read_text(encoding="utf-8"))
        runs = summary.get("runs", {"fleet": summary}).values()
        if not all(run.get("vehicles_served") or run.get("served") for run in runs):
            sys.exit(f"The demo of {command} served nobody.")


def main() -> None:
    """Check each way of installing."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=("wheel", "git"))
    only = parser.parse_args().only
    for way in [only] if only else ("wheel", "git"):
        with tempfile.TemporaryDirectory(prefix="Études de Zürich ") as folder:
            check(way, Path(folder))
        print(f"Installed from {way}: both demos ran.")


if __name__ == "__main__":
    main()
