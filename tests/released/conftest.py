import json
import runpy
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest

HERE = Path(__file__).parent


@pytest.fixture(scope="session")
def snapshot():
    """The functions that described the release, to describe today's code alike."""
    return SimpleNamespace(**runpy.run_path(str(HERE / "snapshot.py")))


@pytest.fixture(scope="session")
def released():
    return lambda name: json.loads((HERE / f"{name}.json").read_text(encoding="utf-8"))


@pytest.fixture
def stored(tmp_path, monkeypatch):
    """Work in a copy of the folders that the release wrote."""
    shutil.copytree(HERE / "stored/v1", tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path
