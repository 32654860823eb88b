"""A configuration is told by what it holds, as ``sumo -c`` takes it."""

import gzip
import shutil
from pathlib import Path

import pytest

import gcc_sumo
import ridehail_sumo
from sumo_kit.errors import InputError
from sumo_kit.sumo.config import is_config, read_config
from sumo_kit.sumo.programs import run_program

CASE = Path(__file__).parents[2] / "gcc_sumo/cases/config-paths"
FILES = '<net-file value="net.net.xml"/><route-files value="demand.rou.xml"/>'
USUAL = f"<configuration><input>{FILES}</input></configuration>"


@pytest.fixture
def folder(tmp_path):
    return shutil.copytree(CASE, tmp_path / "case")


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("map.sumo.cfg", USUAL.encode()),
        ("map.xml", f"<!-- {'saved ' * 999} --><any>{FILES}</any>".encode()),
        ("map", b'<options><n v="net.net.xml"/></options>'),
        ("map.toml", USUAL.encode("utf-16")),
    ],
    ids=["usual", "other root", "short names", "UTF-16"],
)
def test_what_sumo_takes_is_a_configuration(folder, name, content):
    (path := folder / name).write_bytes(content)
    run_program("sumo", ["-c", name, "--end", "1"], cwd=folder)
    assert is_config(path)
    assert (read_config(path).name, read_config(path).net_file) == ("map", "net.net.xml")


def test_other_files_are_not(folder):
    (folder / "counts.cfg").write_text("NBT,SBT\n1,2\n")
    (folder / "cut.gz").write_bytes(gzip.compress(USUAL.encode())[:12])
    for name in "net.net.xml", "demand.rou.xml", "counts.cfg", "cut.gz", "absent.csv", ".":
        assert not is_config(folder / name), name


def test_a_damaged_or_missing_one_is_refused_as_a_configuration(folder):
    (folder / "cut.cfg").write_text(USUAL[:30])
    with pytest.raises(InputError, match="not valid XML"):
        gcc_sumo.load_site(folder / "cut.cfg")
    with pytest.raises(InputError, match="Check the path"):
        gcc_sumo.load_site(folder / "absent.sumo.cfg")


def test_both_products_take_any_name(folder, tmp_path):
    (path := folder / "map.sumo.cfg").write_text(USUAL)
    assert gcc_sumo.load_site(path).arrivals
    result = gcc_sumo.run_in_place(path, gcc_sumo.Existing(), tmp_path / "out", duration_s=10)
    assert result.summary["vehicles_served"] > 0
    with pytest.raises(InputError, match="Give it to --sumocfg"):
        ridehail_sumo.load_market(path)
