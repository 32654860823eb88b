from pathlib import Path

import pytest


@pytest.fixture(scope="session")
def examples():
    return Path(__file__).resolve().parents[4] / "examples" / "data"


@pytest.fixture(scope="session")
def cases():
    return Path(__file__).resolve().parents[2] / "cases" / "counts"


@pytest.fixture
def saved(tmp_path):
    """Write a text file, and return its path."""

    def write(text, name="counts.csv", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write
