"""Ctrl-C, a request to terminate and a closed window: no stray process, and nothing lost."""

import json
import os
import shutil
import signal
import subprocess
import sys

import pandas as pd
import pytest

from ridehail_sumo import calibrate, export, load_market, run, save_market
from ridehail_sumo.engines.sumo.dispatcher import Dispatcher

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="sends POSIX signals")


@pytest.mark.parametrize(
    ("number", "flags"), [(signal.SIGINT, []), (signal.SIGTERM, ["--traci"])], ids=["int", "term"]
)
def test_a_signal_keeps_the_earlier_result_and_the_minutes_simulated(
    cli, small, grid_net, tmp_path, monkeypatch, ctrl_c, number, flags
):
    after_step, started, popen = Dispatcher.after_step, [], subprocess.Popen.__init__

    def signalling(self, now):
        if now == 240:
            os.kill(os.getpid(), number)
        after_step(self, now)

    def noting(self, *arguments, **options):
        popen(self, *arguments, **options)
        started.append(self)

    save_market(small, "m.toml")
    earlier = run(small, "out", engine="oracle", hours=0.1, report=False)
    monkeypatch.setattr(Dispatcher, "after_step", signalling)
    monkeypatch.setattr(subprocess.Popen, "__init__", noting)
    code, printed = cli("run", "m.toml", "--net", grid_net, "--out", "out", *flags)
    assert code == 128 + number
    assert f"Interrupted. What was finished is in {tmp_path / 'out/interrupted'}" in printed
    assert all(process.returncode is not None for process in started)
    assert not list(tmp_path.rglob(".unfinished*"))
    assert json.loads((tmp_path / "out/summary.json").read_text()) == earlier
    kept = json.loads((tmp_path / "out/interrupted/summary.json").read_text())
    assert (kept["interrupted"], kept["hours"]) == (True, 240 / 3600)
    assert kept["requests"] == len(pd.read_csv("out/interrupted/rides.csv")) > 5
    assert export("out/interrupted", "tables", formats=["csv"])["intervals_min"] == [[0, 4]]


def test_an_interrupted_study_keeps_its_finished_runs_and_rounds(small, grid_net, tmp_path):
    shares = []

    def impatient(share):
        shares.append(share)
        if len(shares) == 3:
            raise KeyboardInterrupt

    options = {"net": grid_net, "engine": "meso", "hours": 0.2, "seeds": 2, "tolerance": 1e-6}
    with pytest.raises(KeyboardInterrupt):
        calibrate(small, tmp_path, on_progress=impatient, **options)
    assert pd.read_csv(tmp_path / "interrupted/runs.csv").seed.tolist() == [1000, 1001, 1002]
    assert load_market(tmp_path / "interrupted/market.toml").roads.net.is_file()


CLOSING = """
import ridehail_sumo.cli as cli
from sumo_kit.sumo import session

connect = session._connect

def connect_and_close_later(traci, port, process):
    connection = connect(traci, port, process)

    class Closer(traci.StepListener):
        def step(self, t):
            if connection.simulation.getTime() == 5:
                process.send_signal(2)  # sumo-gui takes this as its Quit command
            return True

    connection.addStepListener(Closer())
    return connection

session._connect = connect_and_close_later
cli.main()
"""


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs a virtual screen")
def test_a_closed_window_ends_in_one_message(grid_net, tmp_path):
    arguments = "run", "grid-city", "--net", grid_net, "--fleet", "10", "--gui", "--out", "out"
    command = ["xvfb-run", "-a", sys.executable, "-c", CLOSING, *arguments]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, timeout=200)
    assert done.returncode == 1
    assert "window was closed before the run ended. What was finished" in done.stderr
    assert "Traceback" not in done.stdout + done.stderr
    assert json.loads((tmp_path / "out/interrupted/summary.json").read_text())["hours"] >= 4 / 3600
