"""Result folders that are written whole or not at all."""

import contextlib
import hashlib
import itertools
import json
import platform
import tempfile
from collections.abc import Iterator, Mapping
from importlib.metadata import version
from pathlib import Path
from typing import Any

from sumo_kit import DISTRIBUTION
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import write_json
from sumo_kit.interruption import INTERRUPTIONS, uninterrupted

SUMMARY_FORMAT_VERSION = 1
_MANIFEST = ".written.json"
_KEEP, _INTERRUPTED = ".keep", "interrupted"
_PACKAGES = (DISTRIBUTION, "eclipse-sumo", "numpy", "scipy", "shapely", "cvxpy")


@contextlib.contextmanager
def run_folder(out: Path) -> Iterator[Path]:
    """Give an empty folder to write in, and move its files to ``out`` if no error is raised.

    An earlier result in ``out`` is then replaced. A file that the user added or edited there is
    kept: under a ``.bak`` name, if the new result needs its own.
    """
    out = out.resolve()
    nearest = next(folder for folder in (out, *out.parents) if folder.exists())
    try:
        staging = tempfile.TemporaryDirectory(prefix=".unfinished-", dir=nearest)
    except OSError as error:
        raise InputError(
            f"--out {out}: cannot write in {nearest} ({error.strerror}). Choose another folder."
        ) from error
    with staging as name:
        folder = Path(name)
        try:
            yield folder
        except INTERRUPTIONS as error:
            if (folder / _KEEP).exists():
                (folder / _KEEP).unlink()
                _publish(folder, out / _INTERRUPTED)
                error.add_note(f"What was finished is in {out / _INTERRUPTED}.")
            raise
        _publish(folder, out)


def keep_interrupted(folder: Path, results: Mapping[str, Any]) -> None:
    """Have `run_folder` keep an interrupted folder, with this summary, in ``out/interrupted``."""
    write_summary(folder, {"interrupted": True, **results})
    (folder / _KEEP).touch()


def write_summary(folder: Path, results: Mapping[str, Any]) -> dict[str, Any]:
    """Write summary.json, adding the format version and software versions, and return it."""
    versions = {"python": platform.python_version(), **{p: version(p) for p in _PACKAGES}}
    summary = {"format_version": SUMMARY_FORMAT_VERSION, **results, "versions": versions}
    write_json(folder / "summary.json", summary)
    return summary


def file_digest(path: Path) -> str:
    """Return a file's SHA-256, by which a summary identifies an input."""
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


@uninterrupted()
def _publish(staging: Path, out: Path) -> None:
    written = _digests(staging)
    try:
        earlier = json.loads((out / _MANIFEST).read_text(encoding="utf-8"))
    except (OSError, ValueError):
        earlier = {}
    for name, digest in earlier.items():
        path = (out / name).resolve()
        if path.is_relative_to(out) and path.is_file() and file_digest(path) == digest:
            path.unlink()
    for name, digest in written.items():
        target = out / name
        target.parent.mkdir(parents=True, exist_ok=True)
        if target.is_dir() or (target.exists() and file_digest(target) != digest):
            backups = (target.with_name(f"{target.name}.{n}.bak") for n in itertools.count(1))
            target.rename(next(backup for backup in backups if not backup.exists()))
        (staging / name).replace(target)
    write_json(out / _MANIFEST, written)


def _digests(folder: Path) -> dict[str, str]:
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): file_digest(path) for path in files}
