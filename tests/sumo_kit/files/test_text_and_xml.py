import gzip

import pandas as pd
import pytest

from sumo_kit.errors import InputError
from sumo_kit.files.text_files import read_json, read_toml, write_csv
from sumo_kit.files.xml_files import element, read_xml, write_xml


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-32"])
def test_toml_reads_as_editors_save_it(tmp_path, encoding):
    (tmp_path / "a.toml").write_bytes('name = "Straße"\r\nx = 1\r\n'.encode(encoding))
    assert read_toml(tmp_path / "a.toml") == {"name": "Straße", "x": 1}


def test_an_unknown_code_page_is_named_with_its_line(tmp_path):
    (tmp_path / "a.toml").write_bytes('x = 1\nname = "Straße"'.encode("cp1252"))
    with pytest.raises(InputError, match=r"line 2: .* Save it as UTF-8"):
        read_toml(tmp_path / "a.toml")


def test_text_stays_text_in_a_spreadsheet(tmp_path):
    write_csv(tmp_path / "a.csv", pd.DataFrame({"id": ["=1+1", "plain"], "x": [-1.5, 2]}))
    assert (tmp_path / "a.csv").read_text() == "id,x\n'=1+1,-1.5\nplain,2\n"


def test_text_stays_text_in_xml_plain_or_gzipped(tmp_path):
    write_xml(tmp_path / "a.xml", element("a", id='<b>&"'))
    (tmp_path / "a.gz").write_bytes(gzip.compress((tmp_path / "a.xml").read_bytes()))
    assert {read_xml(tmp_path / name).get("id") for name in ("a.xml", "a.gz")} == {'<b>&"'}


def test_truncated_xml_is_refused_by_name(tmp_path):
    (tmp_path / "a.xml").write_text("<net><edge")
    with pytest.raises(InputError, match=r"a\.xml: not valid XML"):
        read_xml(tmp_path / "a.xml")


@pytest.mark.parametrize(
    "doctype",
    [
        '<!DOCTYPE a [<!ENTITY e SYSTEM "private.txt">]>',
        '<!DOCTYPE a SYSTEM "private.txt">',
        '<!DOCTYPE a [<!ENTITY d "xx"><!ENTITY e "&d;&d;">]>',
    ],
)
def test_xml_may_not_refer_to_anything_else(tmp_path, monkeypatch, doctype):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "private.txt").write_text("secret")
    (tmp_path / "a.xml").write_text(f"{doctype}<a>&e;</a>")
    with pytest.raises(InputError, match=r"a\.xml: its <!DOCTYPE>"):
        read_xml(tmp_path / "a.xml")


@pytest.mark.parametrize(
    ("read", "megabytes"), [(read_xml, 1000), (read_json, 500), (read_toml, 100)]
)
def test_an_oversized_file_is_refused_unread(tmp_path, read, megabytes):
    with (tmp_path / "big").open("wb") as file:
        file.truncate(megabytes * 10**6 + 1)
    with pytest.raises(InputError, match=f"big: it holds more than {megabytes:,} MB"):
        read(tmp_path / "big")


@pytest.mark.parametrize(
    ("read", "content", "message"),
    [
        (read_xml, gzip.compress(b"<a/>" * 10**6, mtime=0) * 1000, "over 100 times its size"),
        (read_xml, gzip.compress(b"<net></net>", mtime=0)[:-9], "not valid XML"),
        (read_xml, b"<a>" * 10**5, "not valid XML"),
        (read_json, b"[" * 10**5, "not valid JSON"),
        (read_json, b"9" * 10**5, "not valid JSON"),
        (read_toml, b"a = " + b"[" * 10**5, "not valid TOML"),
    ],
    ids=["gzip bomb", "cut gzip", "deep xml", "deep json", "long number", "deep toml"],
)
def test_a_malformed_file_is_refused_by_name(tmp_path, read, content, message):
    (tmp_path / "odd").write_bytes(content)
    with pytest.raises(InputError, match=f"odd: .*{message}"):
        read(tmp_path / "odd")
