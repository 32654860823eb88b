"""Stream a Parquet file with DuckDB, which unlike some versions of Arrow works beside libsumo."""

import contextlib
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from sumo_kit.errors import InputError

_VECTORS = 128  # of 2,048 rows each
_SETTINGS = {
    "autoinstall_known_extensions": False,
    "autoload_known_extensions": False,
    "threads": 1,
    "memory_limit": "600MB",
    "temp_directory": "",
}
_NATIVE = re.compile(r"U?(TINY|SMALL|BIG)INT|U?INTEGER|DOUBLE|TIMESTAMP(_[MN]?S)?")


class ParquetFile:
    """The columns of one file. Rows are numbered from 1."""

    def __init__(self, path: Path) -> None:
        self._path = path
        with self._query("DESCRIBE SELECT *") as answer:
            columns = answer.fetchall()
        self.header = [str(name).strip() for name, *_ in columns]
        self._types = [str(kind) for _, kind, *_ in columns]

    def holds_text(self, place: int) -> bool:
        """Tell whether a column is stored as text."""
        return self._types[place] == "VARCHAR"

    def chunks(self, columns: Mapping[str, int], *, typed: bool) -> Iterator[pd.DataFrame]:
        """Give the chosen columns as text, or with ``typed`` numbers and times as they are stored.

        A time that is stored with its zone becomes Unix seconds.
        """
        cells = ", ".join(self._cell(place, typed=typed) for place in columns.values())
        first = 1
        with self._query(f"SELECT {cells}") as answer:
            while len(chunk := answer.fetch_df_chunk(_VECTORS)):
                chunk.columns, chunk.index = list(columns), range(first, first + len(chunk))
                first += len(chunk)
                texts = [key for key in chunk if chunk[key].dtype.kind == "O"]
                yield chunk.astype(dict.fromkeys(texts, object)) if texts else chunk

    def _cell(self, place: int, *, typed: bool) -> str:
        kind, column = self._types[place], f"#{place + 1}"
        if kind == "TIMESTAMP WITH TIME ZONE":
            column, kind = f"epoch_ms({column}) / 1000", "DOUBLE"
        if typed and kind.startswith("DECIMAL"):
            return f"CAST({column} AS DOUBLE)"
        if typed and kind == "FLOAT":  # by way of its shortest spelling, so that 17.8 stays 17.8
            return f"CAST(CAST({column} AS VARCHAR) AS DOUBLE)"
        if typed and _NATIVE.fullmatch(kind):
            return column
        return f"coalesce(trim(CAST({column} AS VARCHAR)), '')"

    @contextlib.contextmanager
    def _query(self, select: str) -> Iterator[Any]:
        import duckdb

        # DuckDB takes a name for a pattern, in which a character in brackets stands for itself.
        name = re.sub(r"[*?[]", r"[\g<0>]", str(self._path.absolute()))
        try:
            with duckdb.connect(config=_SETTINGS) as connection:
                connection.execute("SET enable_progress_bar = false")
                source = "read_parquet(?, hive_partitioning = false)"
                yield connection.execute(f"{select} FROM {source}", [name])
        except (duckdb.Error, UnicodeError) as error:
            raise InputError(
                f"{self._path}: not a Parquet file that can be read ({error!s:.200}). "
                "Download or write it again."
            ) from error
