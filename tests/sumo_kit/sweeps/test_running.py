import os
import signal
import subprocess
import sys

import pytest

from sumo_kit.errors import InputError, SumoError
from sumo_kit.pages.comparison import write_comparison_page
from sumo_kit.sweeps.running import Shared


def writing(text="one"):
    def work(folder, *needed, arm, level, seed):
        (folder / "deep").mkdir(parents=True)
        (folder / "deep" / "made.txt").write_text(text)
        print("noise that must not reach the pipe")
        return {"x": seed + sum(needed)}

    return work


def test_finished_runs_are_resumed_and_a_damaged_one_is_repeated(sweep, tmp_path):
    first = sweep(writing(), seeds=2)
    (tmp_path / "out/runs/a/scale-1/seed-0/deep/made.txt").unlink()
    (tmp_path / "out/runs/b/scale-1/seed-0/.finished.json").write_text('{"format_ver')
    second = sweep(writing("two"), seeds=3)
    texts = [(tmp_path / "out" / f / "deep/made.txt").read_text() for f in second.runs.folder]
    assert texts == ["two", "one", "two"] * 2
    assert (first.summary["runs_resumed"], second.summary["runs_resumed"]) == (0, 2)
    assert not list(tmp_path.rglob("*.bak"))


@pytest.mark.parametrize("changed", ["study", "key"])
def test_runs_of_other_inputs_are_never_used(sweep, tmp_path, changed):
    sweep(writing(), seeds=2)
    own = tmp_path / "out/runs/a/scale-1/seed-1/my notes.txt"
    own.write_text("mine")
    result = sweep(writing("two"), seeds=1 if changed == "study" else 2, **{changed: "other"})
    assert result.summary["runs_resumed"] == 0
    assert {path.read_text() for path in tmp_path.rglob("made.txt")} == {"two"}
    assert own.read_text() == "mine"


def test_failures_of_every_kind_leave_the_other_runs(sweep, tmp_path, capsys):
    def work(folder, *, arm, level, seed):
        if (arm, seed) == ("b", 0):
            raise SumoError("sumo failed: no such edge")
        if (arm, seed) == ("b", 1):
            return {}["missing"]
        if (arm, seed) == ("b", 2):
            print("last words", flush=True)
            os.kill(os.getpid(), signal.SIGKILL)
        return {"x": 1.0, "failures": ["two bodies overlapped"] * ((arm, seed) == ("b", 3))}

    result = sweep(work, seeds=5, jobs=2)
    assert list(result.runs.status) == ["ok"] * 5 + ["failed"] * 3 + ["unsafe", "ok"]
    expected = ["no such edge", "KeyError: 'missing'", "-9, after: last words", "overlapped"]
    assert all(text in line for text, line in zip(expected, result.failures, strict=True))
    assert result.summary["verdict"] == "1 of 10 runs failed a safety check, under b."
    assert "Failed: b at scale 1, seed 0" in capsys.readouterr().err
    assert sweep(writing(), seeds=5).summary["runs_resumed"] == 7


def test_a_run_whose_worker_is_killed_is_done_again(sweep, tmp_path, until, alive):
    def work(folder, *, arm, level, seed):
        if seed == 1 and not (mark := tmp_path / "child").exists():
            mark.write_text(str(subprocess.Popen(["sleep", "100"]).pid))
            os.kill(os.getpid(), signal.SIGKILL)
        return {"x": seed}

    assert sweep(work).failures == []
    until(lambda: not alive(int((tmp_path / "child").read_text())))


def test_shared_work_is_done_once_and_its_failure_fails_only_its_runs(sweep, tmp_path):
    def needs(arm, level, seed):
        def design(folder):
            with (tmp_path / "designs").open("a") as log:
                log.write(arm)
            if arm == "b":
                raise InputError("no plan")
            return 100

        return Shared(key=arm, work=design)

    result = sweep(writing(), needs=needs, jobs=2)
    assert sorted((tmp_path / "designs").read_text()) == ["a", "b"]
    assert list(result.runs.x[:3]) == [100, 101, 102]
    assert list(result.runs.message[3:]) == ["no plan"] * 3


def test_input_that_suits_no_run_loses_no_earlier_result(sweep, tmp_path):
    def refuse(folder, **case):
        raise InputError("wrong net")

    sweep(writing())
    before = sorted(tmp_path.rglob("*"))
    with pytest.raises(InputError, match="wrong net"):
        sweep(refuse, study="other")
    assert sorted(tmp_path.rglob("*")) == before


def test_workers_keep_numeric_libraries_to_one_thread(sweep):
    result = sweep(lambda folder, **case: {"x": int(os.environ["OPENBLAS_NUM_THREADS"])}, seeds=1)
    assert list(result.runs.x) == [1, 1]


STUDY = """
import functools, os, pathlib, subprocess, time
from sumo_kit.sweeps.grid import Grid
from sumo_kit.sweeps.running import Task, Where, run_tasks
from sumo_kit.sweeps.store import RunStore

def work(folder, seed):
    if seed == 2:
        child = subprocess.Popen(["sleep", "100"])
        pathlib.Path("pids").write_text(f"{os.getpid()} {child.pid}")
        time.sleep(100)
    return {"x": 10 + seed}

grid = Grid(arm="arm", arms=("a",), level="scale", levels=(1,), seeds=range(3), measures=())
tasks = [
    Task(arm="a", level=1, seed=s, key="k", work=functools.partial(work, seed=s)) for s in range(3)
]
run_tasks(grid, tasks, RunStore(pathlib.Path("out"), "s"), Where(jobs=1), print)
"""


@pytest.mark.parametrize("name", ["SIGINT", "SIGKILL"])
def test_stopping_the_command_keeps_its_runs_and_leaves_nothing(
    sweep, tmp_path, until, alive, name
):
    (scratch := tmp_path / "scratch").mkdir()
    with subprocess.Popen(
        [sys.executable, "-c", STUDY],
        cwd=tmp_path,
        env=os.environ | {"TMPDIR": str(scratch)},
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as command:
        try:
            pids = until(lambda: (tmp_path / "pids").exists() and (tmp_path / "pids").read_text())
            until((tmp_path / "out/runs/a/scale-1/seed-1/.finished.json").exists)
            command.send_signal(signal.Signals[name])
            command.wait(60)
        finally:
            command.kill()
    until(lambda: not any(alive(int(pid)) for pid in pids.split()))
    assert not list(scratch.iterdir())
    assert list(sweep(writing(), arms=("a",)).runs.x) == [10, 11, 2]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"arms": ("a", "a")}, "arm a is given twice"),
        ({"levels": ()}, "no scale is given"),
        ({"seeds": 0}, "--seeds is 0"),
        ({"seeds": 10**30}, "the limit is 10,000"),
        ({"jobs": 0}, "--jobs is 0"),
        ({"gui": True, "scheduler": "tcp://127.0.0.1:1"}, "--gui cannot show"),
    ],
)
def test_bad_grids_are_refused(sweep, tmp_path, options, message):
    with pytest.raises(InputError, match=message):
        sweep(writing(), **options)
    assert not (tmp_path / "out").exists()


def test_any_name_gets_a_folder_of_its_own(sweep, tmp_path):
    result = sweep(writing(), arms=("<b>", "b", "B", "../b", "=1+1"), seeds=1)
    assert (
        len(list((tmp_path / "out/runs").iterdir()))
        == len(set(result.runs.folder.str.lower()))
        == 5
    )
    assert "\n'=1+1," in (tmp_path / "out/runs.csv").read_text()


def test_a_comparison_in_which_every_run_fails_still_has_a_report(sweep, tmp_path):
    result = sweep(lambda folder, **case: 1 / 0, seeds=4)
    write_comparison_page(tmp_path, result, kind="k", subject="s", level_label="l", method="m")
    page = (tmp_path / "report.html").read_text()
    assert "8 of 8 runs could not be finished, under a and b." in page
    assert "runs.csv lists 2 more." in page
