"""Every command, program and link of the manual works. Each page is run from the top."""

import re
import runpy
import shlex
import shutil
import subprocess
import sys
from collections import Counter
from importlib import import_module
from pathlib import Path
from urllib.parse import unquote, urlsplit

import pytest

from sumo_kit.sumo.programs import run_program

ROOT = Path(__file__).parents[1]
PAGES = [*sorted(ROOT.glob("*.md")), *sorted((ROOT / "docs").rglob("*.md"))]
INLINE = r"`((?:python scripts/|scripts/test|pip |dask |sudo |[a-z]+-sumo (?:doctor|\w+ ))[^`]*)`"
LINK = r'\]\(([^)\s]+)[^)]*\)|\b(?:src|href)="([^"]+)"|^\[[^]^]+\]: +(\S+)'

# Long commands get more arguments, by the start of their text.
SHORTENED = {
    "scripts/demo ridehail": "--hours 0.05",
    "scripts/demo": "town --duration 5",
    "gcc-sumo run examples/data/counts.csv --plan": "--duration 20",
    "gcc-sumo compare examples/data/counts.csv": (
        "--seeds 1 --duration 20 --warm-up 5 --jobs 1 --max-gap 2"
    ),
    "gcc-sumo validate town": "--duration 200 --seeds 2",
    "gcc-sumo validate three-leg": "--duration 100 --seeds 2",
    "gcc-sumo run arterial": "--duration 10 --control fair",
    "gcc-sumo design arterial": "--junction B1 --junction C1",
    "python scripts/": "--quick",
}
LEFT_OUT = {
    "scripts/test": "it runs these tests",
    (".venv/bin/", "pytest", "ruff ", "mypy", "lint-imports"): "scripts/test runs them",
    "gcc-sumo demo --gui": "test_cli.py runs it on a virtual screen",
    "python scripts/make_": "the tests of networks/ run them",
    "python scripts/check_install.py": "it downloads everything twice; see test_wheel.py",
    (". .venv/", "source .venv/"): "the tests run in that environment",
    "pip ": "scripts/test installs the clone, and test_wheel.py builds the wheel",
    "sudo apt-get": "scripts/test installs the same packages",
    "dask ": "the tests of compare start a cluster on loopback",
}
# Files that a reader must bring, and ours that stand in for them.
STAND_INS = {
    "--net joined_buslanes.net.xml": "--net networks/ridehail/two-region/roads.net.xml.gz",
    "OUT.csv FILE": "out/hcm.csv examples/data/synchro.csv",
    " --brooklyn FILE": "",
    " --zone-lookup taxi_zones.csv": "",
    "taxis.csv": "examples/data/taxi_month.csv",
    "2019-03-21": "2025-03-21",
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
    for folder in ("examples", "networks"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "out").mkdir()
    monkeypatch.chdir(tmp_path)


def name(page):
    return page.relative_to(ROOT).with_suffix("").as_posix().removeprefix("docs/")


@pytest.mark.parametrize("page", [p for p in PAGES if any(steps(p))], ids=name)
@pytest.mark.usefixtures("clone")
def test_a_page_runs(page, monkeypatch):
    for language, text in steps(page):
        if language == "python":
            exec(text, {"__name__": "__main__"})
        elif not any(map(text.startswith, LEFT_OUT)):
            # A market need not agree with the records, and the pages give the verdicts as they are.
            assert (run_command(text, monkeypatch) or 0) <= ("--records" in text), text


@pytest.mark.parametrize("path", sorted((ROOT / "examples").glob("*.py")), ids=lambda p: p.stem)
@pytest.mark.usefixtures("clone")
def test_an_example_runs(path, capsys):
    runpy.run_path(str(path), run_name="__main__")
    assert re.search(r"\d", capsys.readouterr().out)


def prose(page):
    return re.sub(r"^```.*?^```", "", page.read_text("utf-8"), flags=re.M | re.S)


def anchors(page):
    """Yield the headings' anchors as GitHub makes them: a repeated one gets a number."""
    seen = Counter()
    for title in re.findall(r"^#+ (.*)", prose(page), re.M):
        slug = re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
        yield f"{slug}-{seen[slug]}" if seen[slug] else slug
        seen[slug] += 1


def broken_links(page):
    for link in re.findall(LINK, prose(page), re.M):
        address = urlsplit("".join(link))
        target = page.parent / unquote(address.path) if address.path else page
        if not address.scheme and not (
            target.exists() and (not address.fragment or address.fragment in anchors(target))
        ):
            yield address.geturl()


def test_every_link_and_picture_leads_somewhere():
    assert [f"{name(page)}: {link}" for page in PAGES for link in broken_links(page)] == []


def test_a_broken_link_anchor_or_picture_is_found(tmp_path):
    (page := tmp_path / "a.md").write_text(
        "# A title\n```\n# code\n```\n[a](#a-title) [b](a.md#code) ![c](c.png 'C')\n"
        '<img src="d.png"> [f](https://example.org)\n[e]: e.md\n'
    )
    assert list(broken_links(page)) == ["a.md#code", "c.png", "d.png", "e.md"]
