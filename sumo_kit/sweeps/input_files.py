"""Input files that travel with a task."""

import posixpath
import zlib
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

from sumo_kit.files.run_folder import file_digest
from sumo_kit.files.text_files import read_bytes


@dataclass(frozen=True)
class InputFiles:
    """Files as they were when a study began: their digests and contents, by absolute path."""

    digests: dict[str, str]
    contents: dict[str, bytes] = field(repr=False)

    @classmethod
    def pack(cls, paths: Iterable[str | Path | None]) -> Self:
        """Read the files. None is skipped."""
        found = {Path(path).absolute() for path in paths if path is not None}
        contents = {p.as_posix(): zlib.compress(read_bytes(p), 1) for p in sorted(found)}
        return cls({name: file_digest(Path(name)) for name in contents}, contents)

    def unpack(self, scratch: Path) -> Callable[[Path], Path]:
        """Return a function that tells where a packed file is, given its absolute path.

        That is its own place if every file is there unchanged. Otherwise all are written under
        `scratch`, laid out as they were, so that the relative paths between them still hold.
        """
        if all(Path(n).is_file() and file_digest(Path(n)) == d for n, d in self.digests.items()):
            return lambda path: path

        def place(path: Path) -> Path:
            plain = posixpath.normpath(path.as_posix())
            return scratch / "inputs" / plain.replace(":", "").lstrip("/")

        for name, content in self.contents.items():
            place(Path(name)).parent.mkdir(parents=True, exist_ok=True)
            place(Path(name)).write_bytes(zlib.decompress(content))
        return place
