"""Refuse a packed table that would fill the memory or take hours to read."""

import contextlib
import gzip
import re
import zipfile
import zlib
from pathlib import Path
from typing import IO, cast

from sumo_kit.errors import InputError
from sumo_kit.files.text_files import require_modest_packing

MOST_WORKBOOK_CELLS = 50_000_000
_EXTENT = re.compile(rb'dimension ref="[A-Z]+\d+:([A-Z]+)(\d+)"')


class LimitedGzipFile(gzip.GzipFile):
    """Stops early in a small archive that would take hours to read."""

    def read(self, size: int | None = -1) -> bytes:
        """Read and check."""
        return self._checked(super().read(size))

    def read1(self, size: int = -1) -> bytes:
        """Read a piece and check."""
        return self._checked(super().read1(size))

    def _checked(self, content: bytes) -> bytes:
        require_modest_packing(Path(self.name), self.tell(), cast(IO[bytes], self.fileobj).tell())
        return content


def check_workbook(path: Path) -> None:
    """Refuse a workbook that would fill the memory: a sheet is held whole, empty cells too."""
    unreadable = (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError, OSError)
    with contextlib.suppress(*unreadable), zipfile.ZipFile(path) as book:
        require_modest_packing(
            path, sum(part.file_size for part in book.infolist()), path.stat().st_size
        )
        for name in (name for name in book.namelist() if "worksheets/" in name):
            with book.open(name) as sheet:
                letters, rows = next(iter(_EXTENT.findall(sheet.read(4000))), (b"", b"0"))
            columns = sum((letter - 64) * 26**k for k, letter in enumerate(reversed(letters)))
            if columns * int(rows) > MOST_WORKBOOK_CELLS:
                raise InputError(
                    f"{path}: a sheet reaches to cell {(letters + rows).decode()}, and the limit "
                    f"is {MOST_WORKBOOK_CELLS:,} cells. Delete the stray cells, or save it as CSV."
                )
