"""The quick part of scripts/check_install.py."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from hatchling.build import build_wheel

ROOT = Path(__file__).parents[1]
PACKAGES = ("gcc_sumo", "ridehail_sumo", "sumo_kit")


def test_the_wheel_is_whole_and_runs_in_an_awkward_place(tmp_path, monkeypatch):
    monkeypatch.chdir(ROOT)
    place = tmp_path / "Études de Zürich"
    with zipfile.ZipFile(tmp_path / build_wheel(str(tmp_path))) as wheel:
        wheel.extractall(place)
        packed = set(wheel.namelist())
    files = (path for package in PACKAGES for path in Path(package).rglob("*") if path.is_file())
    assert {path.as_posix() for path in files if "__pycache__" not in path.parts} <= packed
    assert {".toml", ".html", ".pyi"} <= {Path(name).suffix for name in packed}

    program = "import ridehail_sumo.cli as cli; print(cli.__file__); cli.main()"
    run = "run", "two-region", "--fleet", "20", "--hours", "0.1", "--out", "résultat 1"
    environment = os.environ | {"SUMO_HOME": str(tmp_path / "nowhere")}
    printed = subprocess.check_output(
        [sys.executable, "-c", program, *run], cwd=place, env=environment, encoding="utf-8"
    )
    assert printed.startswith(str(place))
    assert json.loads((place / "résultat 1/summary.json").read_bytes())["served"] > 0
    assert (place / "résultat 1/report.html").is_file()
