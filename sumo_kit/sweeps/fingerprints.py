"""Digests of inputs, by which a stored run is known to be the one that is wanted."""

import dataclasses
import functools
import hashlib
import sys
from collections.abc import Iterator, Mapping
from importlib.metadata import version
from importlib.util import find_spec
from pathlib import Path

import cloudpickle
import numpy as np
from pydantic import BaseModel

from sumo_kit.files.run_folder import file_digest

_DECISIVE_PACKAGES = ("eclipse-sumo", "numpy", "scipy", "cvxpy")


def fingerprint(*values: object) -> str:
    """Return a digest of values, and of the source file of each one's class.

    It is the same in every process for data, dataclasses, models and plain objects. Anything else
    is pickled, which may tell equal values apart, but never takes different ones for the same.
    """
    digest = hashlib.sha256()
    for part in _parts(values, ()):
        digest.update(b"%d:" % len(part) + part)
    return digest.hexdigest()


@functools.cache
def software_fingerprint(package: str) -> str:
    """Return a digest of the versions in use and of a product's code, which may be a checkout."""
    versions = [version(name) for name in _DECISIVE_PACKAGES]
    return fingerprint(code_fingerprint(package, "sumo_kit"), versions)


def code_fingerprint(*packages: str) -> str:
    """Return a digest of packages' code, presets and templates on disk, wherever they are."""
    files = {
        path.relative_to(Path(folder).parent).as_posix(): path.read_bytes().replace(b"\r\n", b"\n")
        for spec in filter(None, map(find_spec, packages))
        for folder in spec.submodule_search_locations or ()
        for path in Path(folder).rglob("[!.]*")
        if path.suffix in (".py", ".toml", ".html", ".css", ".js")
    }
    return fingerprint(sorted(files.items()))


def _parts(value: object, within: tuple[int, ...]) -> Iterator[bytes]:
    if isinstance(value, float):  # a duration of 60 and one of 60.0 are the same input
        yield repr(int(value) if value.is_integer() else float(value)).encode()
    elif value is None or isinstance(value, str | int | Path):
        yield repr(value).encode()
    elif isinstance(value, bytes):
        yield from (b"bytes", value)
    elif isinstance(value, np.ndarray) and value.dtype != object:
        yield from (f"{value.dtype}{value.shape}".encode(), value.tobytes())
    elif isinstance(value, set | frozenset):
        yield from _parts(sorted(map(fingerprint, value)), within)
    elif id(value) in within:
        yield b"back %d" % within.index(id(value))
    elif (members := _members(value)) is None:
        yield cloudpickle.dumps(value)
        yield (_source_digest(getattr(value, "__module__", None)) or "").encode()
    else:
        yield b"%d" % len(members)
        for member in members:
            yield from _parts(member, (*within, id(value)))


def _members(value: object) -> list[object] | None:
    """Return what a value consists of, or None for code that only pickling can describe."""
    if isinstance(value, list | tuple):
        return list(value)
    if isinstance(value, Mapping):
        return list(value.items())
    if isinstance(value, type):
        source = _source_digest(value.__module__)
        return None if source is None else [value.__qualname__, source]
    if callable(value) or _source_digest(type(value).__module__) is None:
        return None
    if isinstance(value, BaseModel):
        return [type(value), *(getattr(value, name) for name in type(value).model_fields)]
    if dataclasses.is_dataclass(value):
        return [type(value), *(getattr(value, f.name) for f in dataclasses.fields(value))]
    state = value.__reduce_ex__(2)[1:]
    return [type(value), *(list(part) if isinstance(part, Iterator) else part for part in state)]


@functools.cache
def _source_digest(module: str | None) -> str | None:
    path = Path(getattr(sys.modules.get(module or ""), "__file__", None) or "")
    return file_digest(path) if path.suffix == ".py" and path.is_file() else None
