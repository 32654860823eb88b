import os
import shutil
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import cloudpickle
import pytest

from sumo_kit.errors import InputError
from sumo_kit.sweeps import cluster
from sumo_kit.sweeps.running import Shared

ROOT = Path(__file__).parents[3]


def test_threads_of_one_dask_worker_never_share_a_process(sweep, scheduler, tmp_path, until, alive):
    def work(folder, designed, *, arm, level, seed):
        (tmp_path / f"{arm}.pid").write_text(str(os.getpid()))
        while len(list(tmp_path.glob("*.pid"))) < 2:  # both runs are in progress at once
            time.sleep(0.02)
        folder.mkdir()
        (folder / "made.txt").write_text(designed)
        return {"x": os.getpid()}

    result = sweep(
        work,
        seeds=1,
        needs=lambda **case: Shared(key="one", work=lambda folder: "plan"),
        scheduler=scheduler,
        jobs=None,
    )
    assert len({*result.runs.x, os.getpid()}) == 3
    assert [path.read_text() for path in tmp_path.rglob("made.txt")] == ["plan", "plan"]
    until(lambda: not any(alive(int(pid)) for pid in result.runs.x))


def test_killing_a_dask_worker_loses_no_run(sweep, local_cluster, tmp_path, until, alive):
    def work(folder, *, arm, level, seed):
        if seed == 1 and not (mark := tmp_path / "orphan").exists():
            mark.write_text(str(os.getpid()))
            os.kill(os.getppid(), signal.SIGKILL)
            time.sleep(100)
        return {"x": seed}

    with local_cluster(threads_per_worker=1) as own:
        result = sweep(work, arms=("a",), scheduler=own.scheduler_address)
    assert list(result.runs.x) == [0, 1, 2]
    until(lambda: not alive(int((tmp_path / "orphan").read_text())))


def test_leaving_the_cluster_ends_the_run_in_progress(scheduler, tmp_path, until, alive):
    def work(folder):
        (tmp_path / "pid").write_text(str(os.getpid()))
        time.sleep(100)

    with cluster.cluster_pool(scheduler, None) as pool:
        pool.submit((cloudpickle.dumps(work),))
        pid = until(lambda: (tmp_path / "pid").exists() and (tmp_path / "pid").read_text())
    until(lambda: not alive(int(pid)))


def test_a_worker_with_another_release_is_refused(scheduler):
    with cluster.cluster_pool(scheduler, None) as pool:
        pool._software = "eclipse-sumo 0.1"
        assert "Install eclipse-sumo 0.1 on it" in pool.submit((b"",)).result(60).error


def test_a_worker_that_joins_late_with_other_code_is_refused(sweep, local_cluster, tmp_path):
    copy, junk = tmp_path / "copy", shutil.ignore_patterns("__pycache__")
    for package in "gcc_sumo", "ridehail_sumo", "sumo_kit":
        shutil.copytree(ROOT / package, copy / package, ignore=junk)

    def work(folder, *, arm, level, seed):
        return {"x": seed}

    with local_cluster(n_workers=0, processes=False) as own:
        address = own.scheduler_address
        flags = "--no-nanny --no-dashboard --host 127.0.0.1 --dashboard-address 127.0.0.1:0"
        command = [sys.executable, "-m", "distributed.cli.dask_worker", address, *flags.split()]
        with cluster.cluster_pool(address, None) as pool:
            waiting = pool.submit((cloudpickle.dumps(str),))
            edited = copy / "gcc_sumo/__init__.py"
            edited.write_bytes((original := edited.read_bytes()) + b"EDITED = True\n")
            worker = subprocess.Popen(command, cwd=copy, stderr=subprocess.DEVNULL)
            try:
                assert waiting.result(60).cause == "software"
                edited.write_bytes(original)  # the same code in another place is welcome
                assert sweep(work, seeds=1, scheduler=address).failures == []
                earlier = (tmp_path / "out/runs.csv").read_bytes()
                with next(copy.rglob("*.toml")).open("a") as preset:
                    preset.write("edited = true\n")
                message = r"worker tcp://127\S+ has .*\(code \w+\).* Install .*\(code \w+\).* on it"
                with pytest.raises(InputError, match=message):
                    sweep(work, seeds=2, scheduler=address)
                assert (tmp_path / "out/runs.csv").read_bytes() == earlier
            finally:
                worker.terminate()
                worker.wait()


def test_a_scheduler_that_does_not_answer_is_bad_input(sweep, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "_CONNECT_S", 0.3)
    with socket.socket() as closed:
        closed.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="Give the address that"):
            sweep(print, scheduler=f"tcp://127.0.0.1:{closed.getsockname()[1]}")
