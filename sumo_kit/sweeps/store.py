"""The finished runs of a comparison on disk, each stamped with the digest of its inputs."""

import contextlib
import json
import os
import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import run_folder
from sumo_kit.files.text_files import write_json
from sumo_kit.sweeps.grid import RUNS_FOLDER

_STAMP = ".finished.json"
_STAMP_FORMAT_VERSION = 1


class RunStore:
    """`study` is the digest of what all the runs share. A folder never holds runs of two."""

    def __init__(self, out: Path, study: str) -> None:
        self._out, self._study, self._cleared = out, study, False
        nearest = next(folder for folder in (out, *out.resolve().parents) if folder.exists())
        if not (nearest.is_dir() and os.access(nearest, os.W_OK)):
            raise InputError(f"--out {out}: cannot write in {nearest}. Choose another folder.")

    def find(self, folder: str, key: str) -> dict[str, Any] | None:
        """Return a run's figures, if it was finished with these inputs and has all its files."""
        stamp = _read(self._out / folder)
        if (stamp.get("study"), stamp.get("key")) != (self._study, key):
            return None
        whole = all((self._out / folder / name).is_file() for name in stamp["files"])
        return dict(stamp["figures"]) if whole else None

    def save(
        self, folder: str, key: str, figures: Mapping[str, Any], files: Mapping[str, bytes]
    ) -> None:
        """Write a run's files and then its stamp, so that half a run is never taken for one."""
        self._clear_others()
        place = self._out / folder
        self._withdraw(place)
        place.mkdir(parents=True, exist_ok=True)
        for left_by_a_kill in place.glob(".unfinished-*"):
            shutil.rmtree(left_by_a_kill, ignore_errors=True)
        shown = [name for name in files if not Path(name).name.startswith(".")]
        with run_folder(place) as staging:
            for name in shown:
                (staging / name).parent.mkdir(parents=True, exist_ok=True)
                (staging / name).write_bytes(files[name])
        stamp = {"format_version": _STAMP_FORMAT_VERSION, "study": self._study, "key": key}
        write_json(place / _STAMP, stamp | {"figures": figures, "files": shown})

    def discard(self, folder: str) -> None:
        """Remove what an earlier run left where one has now failed."""
        self._withdraw(self._out / folder)

    def _clear_others(self) -> None:
        if not self._cleared:
            self._cleared = True
            for stamp in list((self._out / RUNS_FOLDER).glob(f"*/*/*/{_STAMP}")):
                if _read(stamp.parent).get("study") != self._study:
                    self._withdraw(stamp.parent)

    def _withdraw(self, place: Path) -> None:
        """Remove a run, and first the tables that cite it. What the user added or edited stays."""
        if not (place / _STAMP).exists():
            return
        _empty(self._out)
        (place / _STAMP).unlink()
        _empty(place)
        if not any(path.is_file() for path in place.rglob("[!.]*")):
            shutil.rmtree(place)
            with contextlib.suppress(OSError):
                place.parent.rmdir()
                place.parent.parent.rmdir()


def _empty(folder: Path) -> None:
    with run_folder(folder):
        pass


def _read(place: Path) -> dict[str, Any]:
    try:
        stamp = json.loads((place / _STAMP).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    known = isinstance(stamp, dict) and stamp.get("format_version") == _STAMP_FORMAT_VERSION
    return dict(stamp) if known else {}
