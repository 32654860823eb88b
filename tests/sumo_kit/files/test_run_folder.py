import signal
from pathlib import Path

import pytest

from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import run_folder


def write(out, **files):
    with run_folder(out) as folder:
        for name, text in files.items():
            (folder / name).write_text(text)


def test_a_failed_run_leaves_the_earlier_result_and_nothing_else(tmp_path):
    def fail():
        with run_folder(tmp_path / "out") as folder:
            (folder / "a").write_text("half")
            raise RuntimeError

    write(tmp_path / "out", a="whole")
    before = sorted(tmp_path.rglob("*"))
    with pytest.raises(RuntimeError):
        fail()
    assert sorted(tmp_path.rglob("*")) == before
    assert (tmp_path / "out/a").read_text() == "whole"


def test_a_new_result_replaces_the_old_one_but_keeps_what_the_user_wrote(tmp_path):
    write(tmp_path, stale="1", edited="1")
    (tmp_path / "edited").write_text("mine")
    (tmp_path / "notes").write_text("mine too")
    write(tmp_path, edited="2")
    visible = {p.name: p.read_text() for p in tmp_path.iterdir() if p.name[0] != "."}
    assert visible == {"edited": "2", "edited.1.bak": "mine", "notes": "mine too"}


def test_a_file_in_place_of_the_folder_is_refused(tmp_path):
    (tmp_path / "out").write_text("mine")
    with pytest.raises(InputError, match="Choose another folder"):
        write(tmp_path / "out", a="1")
    assert (tmp_path / "out").read_text() == "mine"


def test_ctrl_c_waits_until_all_files_are_moved(tmp_path, monkeypatch, ctrl_c):
    def replace(source, target):
        signal.raise_signal(signal.SIGINT)
        source.rename(target)

    monkeypatch.setattr(Path, "replace", replace)
    with pytest.raises(KeyboardInterrupt):
        write(tmp_path, a="1", b="2")
    assert [(tmp_path / name).read_text() for name in "ab"] == ["1", "2"]
