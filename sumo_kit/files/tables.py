"""Stream a table as people save it: CSV in any dialect, gzipped or not, a workbook, or Parquet."""

import contextlib
import csv
import gzip
import io
import re
import zlib
from collections.abc import Callable, Iterator, Mapping
from datetime import date, time
from functools import partial
from itertools import islice
from pathlib import Path
from typing import IO, cast

import pandas as pd
from python_calamine import CalamineError, CalamineWorkbook

from sumo_kit.errors import InputError
from sumo_kit.files.packing import LimitedGzipFile, check_workbook
from sumo_kit.files.parquet import ParquetFile
from sumo_kit.files.text_files import marked_encoding

Rows = Iterator[tuple[int, list[str]]]
"""Each row's line number and cells."""

_SEPARATORS = ",;\t|"
_HEADER_WITHIN = 50
_CHUNK_ROWS = 50_000
LONGEST_LINE = 1_000_000
MOST_EMPTY_ROWS = 1_100_000  # a spreadsheet may save all of its 1,048,576 rows
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def name_key(name: str) -> str:
    """Reduce a column's name to its letters and digits, in lower case."""
    return re.sub(r"[\W_]+", "", name.casefold())


class TableFile:
    """A table whose header is the row that ``score`` rates highest, under any separator or sheet.

    Rows above the header are titles, and are skipped. ``encoding`` is needed only for a file that
    is not Unicode and has other letters than ASCII in a cell that is used.
    """

    def __init__(
        self, path: Path, score: Callable[[list[str]], float], encoding: str | None = None
    ) -> None:
        self.path, self._encoding = path, encoding
        with open_bytes(path) as file:
            start = file.read(4)
        self._parquet = ParquetFile(path) if start == b"PAR1" else None
        readers: dict[str, Callable[[], Rows]]
        if self._parquet:
            self.header_line, self.header = 0, self._parquet.header
            self.sheet: str | None = None
            self.separator: str | None = None
            self._rows: Callable[[], Rows] = self._parquet_rows
            return
        if start in _WORKBOOK_STARTS:
            check_workbook(path)
            with self._workbook() as book:
                readers = {name: partial(self._sheet_rows, name) for name in book.sheet_names}
        else:
            readers = {mark: partial(self._text_rows, mark) for mark in _SEPARATORS}
        candidates = [
            ((score(cells), min(sum(map(bool, cells)), 3)), key, line, cells)
            for key, reader in readers.items()
            for line, cells in _first_rows(reader())
        ]
        if not candidates:
            raise InputError(f"{path}: it is empty. Give a table with a header row.")
        _, key, self.header_line, self.header = max(candidates, key=lambda found: found[0])
        self.sheet = key if start in _WORKBOOK_STARTS else None
        self.separator = None if self.sheet else key
        self._rows, self._readers = readers[key], readers

    def sheets(self) -> dict[str, Rows]:
        """Give every row, titles too, of each sheet. A text file has one sheet, with no name."""
        if self.sheet is None:
            return {"": self._rows()}
        return {name: reader() for name, reader in self._readers.items()}

    def chunks(self, columns: Mapping[str, int], *, typed: bool = False) -> Iterator[pd.DataFrame]:
        """Give the chosen columns as trimmed text, indexed by line, without the empty rows.

        The extra column ``ragged`` marks a row that has more cells than the header. With ``typed``,
        Parquet's numbers and times come as they are stored.
        """
        if self._parquet:
            for chunk in self._parquet.chunks(columns, typed=typed):
                chunk["ragged"] = False
                yield chunk
            return
        width, positions = len(self.header), list(columns.values())
        rows = (row for row in self._rows() if row[0] > self.header_line)
        while True:
            lines, picked, ragged = [], [], []
            for line, cells in rows:
                if not any(map(str.strip, cells)):
                    continue
                if len(cells) < width:
                    cells += [""] * (width - len(cells))
                lines.append(line)
                picked.append([cells[position].strip() for position in positions])
                ragged.append(len(cells) > width and any(map(str.strip, cells[width:])))
                if len(lines) * len(positions) >= 10 * _CHUNK_ROWS or len(lines) >= _CHUNK_ROWS:
                    break
            if not lines:
                return
            chunk = pd.DataFrame(picked, index=lines, columns=list(columns), dtype=object)
            yield chunk.assign(ragged=ragged)

    def holds_text(self, place: int) -> bool:
        """Tell whether a column is stored as text, as all are but some of Parquet's."""
        return self._parquet is None or self._parquet.holds_text(place)

    def require_decoded(self, text: str, line: int) -> str:
        """Return a cell's text, unless some of its bytes could not be read as letters."""
        if "\ufffd" in text:
            raise InputError(
                f"{self.path}, line {line}: {text!r:.60} is not UTF-8, and the file does not say "
                "which code page it uses. Save it as UTF-8, or give --encoding, such as cp1252."
            )
        return text

    def _parquet_rows(self) -> Rows:
        yield self.header_line, self.header
        for chunk in self.chunks({str(place): place for place in range(len(self.header))}):
            yield from ((line, cells) for line, *cells, _ in chunk.itertuples())

    def _text_rows(self, separator: str) -> Rows:
        with open_text(self.path, self._encoding) as file:
            lines = self._lines(file)
            reader, last = csv.reader(lines, delimiter=separator, skipinitialspace=True), 0
            try:
                for cells in reader:
                    # A cell may hold a line break, but one that holds whole rows is a mistake.
                    if reader.line_num > last + 1 and any(
                        separator in cell.partition("\n")[2] for cell in cells
                    ):
                        raise csv.Error("a quotation mark is not closed")
                    yield last + 1, cells
                    last = reader.line_num
            except csv.Error as error:
                raise _BrokenRowError(
                    f"{self.path}, line {last + 1}: {error}. Correct that line."
                ) from error

    def _lines(self, file: IO[str]) -> Iterator[str]:
        empty = 0
        for number, line in enumerate(iter(partial(file.readline, LONGEST_LINE), ""), 1):
            if len(line) == LONGEST_LINE:
                raise InputError(
                    f"{self.path}, line {number}: it is over {LONGEST_LINE:,} characters long, "
                    "which is the limit. Check that the file is a table."
                )
            if not line.strip(' \r\n",;\t|') and (empty := empty + 1) > MOST_EMPTY_ROWS:
                raise InputError(
                    f"{self.path}: it has over {MOST_EMPTY_ROWS:,} empty rows, which is the "
                    "limit. Remove them."
                )
            yield line

    @contextlib.contextmanager
    def _workbook(self) -> Iterator[CalamineWorkbook]:
        try:
            with open_bytes(self.path) as file:
                yield CalamineWorkbook.from_filelike(file)
        except CalamineError as error:
            raise InputError(
                f"{self.path}: not a workbook that can be read ({error}). Unpack it if it is a "
                "zip archive, or save it again as .xlsx or CSV."
            ) from error

    def _sheet_rows(self, name: str) -> Rows:
        with self._workbook() as book:
            sheet = book.get_sheet_by_name(name)
            for line, cells in enumerate(sheet.iter_rows() if sheet.height else (), 1):
                yield line, [_cell_text(cell) for cell in cells]


class _BrokenRowError(InputError):
    """A row that cannot be split into cells."""


@contextlib.contextmanager
def open_bytes(path: Path) -> Iterator[IO[bytes]]:
    """Open a file, unpacking it as it is read if it is gzipped."""
    try:
        with path.open("rb") as file:
            packed = file.peek(2)[:2] == b"\x1f\x8b"
            yield cast(IO[bytes], LimitedGzipFile(fileobj=file)) if packed else file
    except (gzip.BadGzipFile, EOFError, zlib.error) as error:
        raise InputError(f"{path}: the archive is damaged ({error}). Copy it again.") from error
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}. Check the path.") from error


@contextlib.contextmanager
def open_text(path: Path, encoding: str | None = None) -> Iterator[IO[str]]:
    """Open a text file by its byte-order mark. Bytes that cannot be decoded become U+FFFD."""
    with open_bytes(path) as file:
        marked = marked_encoding(file.read(4))
        file.seek(0)
        try:
            text = io.TextIOWrapper(file, marked or encoding or "utf-8", "replace", newline="")
        except LookupError as error:
            raise InputError(f"--encoding {encoding} is not known. Try cp1252.") from error
        yield text


def _first_rows(rows: Rows) -> list[tuple[int, list[str]]]:
    first = []
    # A wrong separator puts quotation marks out of place. The right one is read in full later.
    with contextlib.suppress(_BrokenRowError):
        for line, cells in islice(rows, _HEADER_WITHIN):
            first.append((line, [cell.strip() for cell in cells]))
    return [(line, cells) for line, cells in first if any(cells)]


def _cell_text(cell: object) -> str:
    if isinstance(cell, float) and cell.is_integer():
        return str(int(cell))
    if isinstance(cell, date):
        return str(pd.Timestamp(cell).round("s"))
    return cell.isoformat() if isinstance(cell, time) else str(cell)
