import os
import shutil
import subprocess
import sys
from importlib.metadata import version
from pathlib import Path

import pytest

from sumo_kit.errors import SumoError
from sumo_kit.sumo import diagnosis, programs

VERSION = version("eclipse-sumo")
linux = pytest.mark.skipif(sys.platform != "linux", reason="uses Linux's loader and shell")


def doctor(**environment):
    plain = {k: v for k, v in os.environ.items() if k not in ("DISPLAY", "SUMO_HOME")}
    command = [sys.executable, "-c", "from ridehail_sumo.cli import main; main()", "doctor"]
    done = subprocess.run(command, env=plain | environment, capture_output=True, text=True)
    assert "Traceback" not in done.stderr
    return done.returncode, done.stdout


@linux
def test_a_stale_sumo_home_an_old_sumo_and_no_display_are_only_warnings(tmp_path):
    (tmp_path / "bin").mkdir()
    (tmp_path / "bin/sumo").write_text("#!/bin/sh\necho Eclipse SUMO sumo Version 1.4.0\n")
    (tmp_path / "bin/sumo").chmod(0o755)
    code, printed = doctor(SUMO_HOME=str(tmp_path), PATH=f"{tmp_path}/bin:{os.environ['PATH']}")
    assert (code, printed.count("warning"), printed.count("A simulation runs")) == (0, 3, 2)
    for words in "holds SUMO 1.4.0", "export SUMO_HOME=", "export PATH=", "xvfb-run -a":
        assert words in printed


def test_a_libsumo_that_cannot_be_imported_and_a_client_of_another_version(tmp_path):
    (tmp_path / "libsumo.py").write_text("raise ImportError('undefined symbol: _ZN7libsumo')")
    (tmp_path / "traci-1.4.0.dist-info").mkdir()
    (tmp_path / "traci-1.4.0.dist-info/METADATA").write_text("Name: traci\nVersion: 1.4.0\n")
    code, printed = doctor(PYTHONPATH=str(tmp_path))
    assert code == 1
    for words in "undefined symbol", "unset PYTHONPATH", "traci is at 1.4.0", f"traci=={VERSION}":
        assert words in printed


@linux
def test_a_missing_library_or_program_is_named_with_its_remedy(tmp_path, monkeypatch):
    (tmp_path / "bin").mkdir()
    needy = Path(shutil.which("true")).read_bytes().replace(b"libc.so.6", b"libX11.zz")
    (tmp_path / "bin/sumo").write_bytes(needy)
    (tmp_path / "bin/sumo").chmod(0o755)
    monkeypatch.setattr(programs, "sumo_home", lambda: tmp_path)
    sumo, netconvert, *_ = (found for found in diagnosis.examine() if found.state == "problem")
    assert "libX11.zz" in sumo.text
    assert sumo.remedy.endswith(("apt-get install libx11-6", "dnf install libX11"))
    assert netconvert.remedy.endswith(f"eclipse-sumo=={VERSION}")
    with pytest.raises(SumoError, match=r"(?s)libX11\.zz.* install "):
        programs.run_program("sumo", [])
    with pytest.raises(SumoError, match=r"netconvert cannot be started.*doctor"):
        programs.run_program("netconvert", [])
