import gzip
import zipfile

import openpyxl
import pytest

from sumo_kit.errors import InputError
from sumo_kit.files import tables


def read(path):
    return list(tables.TableFile(path, len).chunks({"a": 0}))


def test_endless_lines_and_empty_rows_are_refused(tmp_path, monkeypatch):
    (path := tmp_path / "t.csv").write_text("a,b\n" + "1," * 600_000)
    with pytest.raises(InputError, match=r"t.csv, line 2: it is over 1,000,000 characters"):
        read(path)
    monkeypatch.setattr(tables, "MOST_EMPTY_ROWS", 100)
    path.write_text("a,b\n" + ",\n" * 101)
    with pytest.raises(InputError, match="over 100 empty rows"):
        read(path)


def test_archives_that_unpack_without_end_are_refused(tmp_path):
    content = (b"1," + b"2" * 100_000 + b"\n") * 250
    (tmp_path / "t.csv.gz").write_bytes(gzip.compress(content, 1))
    with zipfile.ZipFile(tmp_path / "t.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as book:
        book.writestr("xl/sharedStrings.xml", content)
    for name in ("t.csv.gz", "t.xlsx"):
        with pytest.raises(InputError, match=f"{name}: it unpacks to over 100 times"):
            read(tmp_path / name)


def test_a_stray_cell_far_out_does_not_fill_the_memory(tmp_path):
    book = openpyxl.Workbook()
    book.active["A1"], book.active["XFD1048576"] = "a", 1
    book.save(tmp_path / "t.xlsx")
    with pytest.raises(InputError, match="reaches to cell XFD1048576"):
        read(tmp_path / "t.xlsx")
