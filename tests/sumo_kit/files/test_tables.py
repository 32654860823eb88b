import gzip
from datetime import datetime

import pytest
from openpyxl import Workbook

from sumo_kit.errors import InputError
from sumo_kit.files.tables import TableFile, name_key

CLEAN = 'name,count\n"Nord, Ost",1\nSüd,2\n'


def read(path, **options):
    file = TableFile(
        path, lambda row: sum(name_key(c) in ("name", "count") for c in row), **options
    )
    (chunk,) = file.chunks({"name": 0, "count": 1})
    return file, chunk


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode(),
        CLEAN.encode("utf-8-sig"),
        CLEAN.encode("utf-16"),
        CLEAN.encode("utf-16-be"),
        CLEAN.replace("\n", "\r").encode(),
        gzip.compress(CLEAN.encode("utf-16"), mtime=0),
        "sep=;\nNAME ; Count\nNord, Ost; 1\n;\nSüd;2;;\n".encode(),
        "Report, March\n\nname\tcount\r\nNord, Ost\t1\r\nSüd\t2".encode(),
    ],
)
def test_a_table_reads_the_same_however_it_is_saved(tmp_path, content):
    (tmp_path / "t").write_bytes(content)
    assert read(tmp_path / "t")[1].to_numpy().tolist() == [
        ["Nord, Ost", "1", False],
        ["Süd", "2", False],
    ]


def test_the_right_sheet_of_a_workbook_is_found(tmp_path):
    book = Workbook()
    book.active.append(["Notes only"])
    book.create_sheet("blank")
    sheet = book.create_sheet("data")
    for row in [], ["Title"], ["name", "count"], [datetime(2019, 3, 1), 7.0]:
        sheet.append(row)
    book.save(tmp_path / "t.xlsx")
    file, chunk = read(tmp_path / "t.xlsx")
    assert file.sheet == "data"
    assert chunk.loc[4].tolist() == ["2019-03-01 00:00:00", "7", False]


def test_rows_keep_their_lines_and_extra_cells_are_marked(tmp_path):
    (tmp_path / "t").write_text("name,count\n\na,1,5\nb\n")
    chunk = read(tmp_path / "t")[1]
    assert chunk.to_dict("index") == {
        3: {"name": "a", "count": "1", "ragged": True},
        4: {"name": "b", "count": "", "ragged": False},
    }


def test_a_code_page_is_asked_for_and_not_guessed(tmp_path):
    (tmp_path / "t").write_bytes(CLEAN.encode("cp1252"))
    file, chunk = read(tmp_path / "t")
    with pytest.raises(InputError, match=r"line 3.*--encoding"):
        file.require_decoded(chunk.name[3], 3)
    assert read(tmp_path / "t", encoding="cp1252")[1].name[3] == "Süd"
    with pytest.raises(InputError, match="is not known"):
        read(tmp_path / "t", encoding="klingon")


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "empty"),
        (b"PAR1....", "Parquet"),
        (b"PK\x03\x04....", "not a workbook"),
        (gzip.compress(CLEAN.encode(), mtime=0)[:-12], "damaged"),
        (b'name,count\n"a,1\nb,2\n', "line 2: a quotation mark"),
    ],
)
def test_an_unreadable_file_is_explained(tmp_path, content, message):
    (tmp_path / "t").write_bytes(content)
    with pytest.raises(InputError, match=message):
        read(tmp_path / "t")
