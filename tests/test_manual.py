"""Every command, program and link in the README and docs works. Each page is run from the top."""

import re
import runpy
import shlex
import shutil
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import pytest

from sumo_kit.sumo.programs import run_program

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
INLINE = r"`((?:python scripts/|scripts/test|pip |dask |sudo |[a-z]+-sumo (?:doctor|\w+ ))[^`]*)`"

# Long commands get more arguments, by the start of their text.
SHORTENED = {
    "scripts/demo ridehail": "--hours 0.05",
    "scripts/demo": "--duration 5",
    "gcc-sumo validate town": "--duration 300 --seeds 2",
    "gcc-sumo validate three-leg": "--duration 100 --seeds 2",
    "python scripts/": "--quick",
}
LEFT_OUT = {
    "scripts/test": "it runs these tests",
    "gcc-sumo demo --gui": "test_cli.py runs it on a virtual screen",
    "python scripts/make_": "the tests of networks/ run them",
    "python scripts/check_install.py": "it downloads everything twice; see test_wheel.py",
    "pip ": "scripts/test installs the clone, and test_wheel.py builds the wheel",
    "sudo apt-get": "scripts/test installs the same packages",
    "dask ": "the tests of compare start a cluster on loopback",
}
# Files that a reader must bring, and ours that stand in for them.
STAND_INS = {
    "--net joined_buslanes.net.xml": "--net networks/ridehail/two-region/roads.net.xml.gz",
    " --brooklyn FILE": "",
}


def steps(page):
    """Yield each program and command of a page, in order."""
    for k, part in enumerate(re.split(r"^```", page.read_text(encoding="utf-8"), flags=re.M)):
        language, _, body = part.partition("\n")
        if k % 2 == 0:
            yield from (("shell", " ".join(line.split())) for line in re.findall(INLINE, part))
        elif language == "python":
            yield "python", body
        elif not language:
            yield from (("shell", line.partition(" #")[0].strip()) for line in body.splitlines())


def run_command(line, monkeypatch):
    for theirs, ours in STAND_INS.items():
        line = line.replace(theirs, ours)
    more = next((more for start, more in SHORTENED.items() if line.startswith(start)), "")
    program, *arguments = shlex.split(f"{line} {more}")
    if program == "scripts/demo":
        if Path(sys.prefix) == ROOT / ".venv":
            return subprocess.run([ROOT / program, *arguments], check=False).returncode
        product = arguments.pop(0) if arguments[0] == "ridehail" else "gcc"
        program, arguments = f"{product}-sumo", ["demo", *arguments]
    try:
        if program == "python":
            monkeypatch.syspath_prepend(ROOT / "scripts")
            monkeypatch.setattr(sys, "argv", arguments)
            runpy.run_path(str(ROOT / arguments[0]), run_name="__main__")
        elif program.endswith("-sumo"):
            monkeypatch.setattr(sys, "argv", [program, *arguments])
            import_module(f"{program.replace('-', '_')}.cli").main()
        else:
            run_program(program, arguments)
    except SystemExit as ended:
        return ended.code
    return 0


@pytest.fixture
def clone(tmp_path, monkeypatch):
    for name in ("examples", "networks"):
        shutil.copytree(ROOT / name, tmp_path / name)
    (tmp_path / "out").mkdir()
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("page", [p for p in PAGES if any(steps(p))], ids=lambda page: page.stem)
@pytest.mark.usefixtures("clone")
def test_a_page_runs(page, monkeypatch):
    for language, text in steps(page):
        if language == "python":
            exec(text, {"__name__": "__main__"})
        elif not text.startswith(tuple(LEFT_OUT)):
            assert not run_command(text, monkeypatch), text


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.py")), ids=lambda p: p.stem)
@pytest.mark.usefixtures("clone")
def test_an_example_runs(path, capsys):
    runpy.run_path(str(path), run_name="__main__")
    assert re.search(r"\d", capsys.readouterr().out)


def test_every_link_leads_somewhere():
    for page in PAGES:
        for file, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
            target = page.parent / file if file else page
            assert target.exists(), f"{page.name}: {file}"
            if anchor:
                titles = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
                slugs = {re.sub(r"[^\w -]", "", t.lower()).replace(" ", "-") for t in titles}
                assert anchor in slugs, f"{page.name}: {file}#{anchor}"
