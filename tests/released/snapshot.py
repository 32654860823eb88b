"""Describe the interface of whichever release is imported, and what its commands write.

The JSON files and the folders in stored/v1 are those of release 0.1.0. Never change them to make a
test pass. To hold another release, run this as a program with that release on the PYTHONPATH.
"""

import contextlib
import csv
import dis
import hashlib
import inspect
import io
import json
import shutil
import sys
import tempfile
from importlib import import_module
from pathlib import Path
from unittest.mock import patch

import pydantic
import typer

HERE = Path(__file__).parent
PACKAGES = ("gcc_sumo", "ridehail_sumo")
OWN = (*PACKAGES, "sumo_kit")
STORED = HERE / "stored/v1"
NO_DEFAULT, SOME_DEFAULT = "<required>", "<object>"

# The shortest runs that fill every table, in a copy of STORED. Each name leads with its product,
# and with its Python task if it has one.
SITE, FLEET = "site.toml --duration 10", "two-region --net grid.net.xml --fleet 10 --hours 0.2"
STREET = "street/street.sumocfg --in-place --junction A0 --duration 10"
ONCE = "--seeds 1 --jobs 1"
COMMANDS = {
    "gcc demo": f"demo {SITE}",
    "gcc design": "design site.toml --max-cycle 8",
    "gcc run plan": f"run {SITE} --plan gcc-design/plan.json",
    "gcc run signal": f"run {SITE} --control webster",
    "gcc run_in_place": f"run {STREET} --control fair",
    "gcc search_footprint": "footprint site.toml --medians 0 --max-cycle 8",
    "gcc calibrate": "calibrate site.toml --cycles 3",
    "gcc validate": f"validate {SITE} --control fair --seeds 2",
    "gcc compare": f"compare {SITE} --controls webster,fair --engine oracle {ONCE}",
    "gcc compare_in_place": f"compare {STREET} --controls existing {ONCE}",
    "gcc export design csv": "export gcc-design --format csv",
    "gcc export design gmns": "export gcc-design --format gmns",
    "gcc export design sumo": "export gcc-design --format sumo",
    "gcc export design utdf": "export gcc-design --format utdf",
    "gcc export in-place": "export gcc-run_in_place --format csv",
    "gcc export compared": "export gcc-compare/runs/webster/scale-1/seed-1 --format csv",
    "gcc counts": "counts counts.csv --json",
    "ridehail demo": "demo --fleet 5 --hours 0.02 --engine oracle",
    "ridehail fit": "fit trips.csv --zones 2",
    "ridehail plan": "solve ridehail-fit/market.toml",
    "ridehail run": f"run {FLEET}",
    "ridehail calibrate": f"calibrate {FLEET} --engine meso --seeds 2 --rounds 1",
    "ridehail validate": f"validate {FLEET} --engine meso --seeds 2",
    "ridehail size": "size two-region --hours 0.1 --engine oracle --seeds 2 --max-loss 0.9",
    "ridehail compare": f"compare two-region --fleets 10 --hours 0.1 --engine oracle {ONCE}",
    "ridehail export run": "export ridehail-run",
    "ridehail export plan": "export ridehail-plan --format csv",
}
# Each kind of folder that a later command reads. Pictures, reports and tripinfo are left out.
KEPT = (
    *("gcc design", "gcc run_in_place", "gcc calibrate", "gcc compare"),
    *("ridehail fit", "ridehail plan", "ridehail run", "ridehail calibrate", "ridehail size"),
)


def plain(default):
    if default is inspect.Parameter.empty:
        return NO_DEFAULT
    if isinstance(default, tuple | list):
        return [*map(plain, default)]
    if isinstance(default, Path):
        return default.as_posix()
    return default if isinstance(default, str | int | float | None) else SOME_DEFAULT


def parameters(function):
    try:
        found = inspect.signature(function).parameters.values()
    except ValueError:  # an exception's constructor is compiled
        return []
    return [[p.name, p.kind.name, plain(p.default)] for p in found]


def members(cls):
    """Return a class's public fields, attributes and properties, and its methods' parameters."""
    found = {}
    for base in (base for base in cls.__mro__ if base.__module__.startswith(OWN)):
        code = getattr(vars(base).get("__init__"), "__code__", None)
        steps = dis.get_instructions(code) if code else ()
        assigned = [step.argval for step in steps if step.opname == "STORE_ATTR"]
        for name in (*vars(base), *inspect.get_annotations(base), *assigned):
            if not name.startswith(("_", "model_")):
                member = getattr(cls, name, None)
                method = inspect.isfunction(member) or inspect.ismethod(member)
                found[name] = parameters(member) if method else None
    return found


def describe(value):
    if inspect.isclass(value):
        bases = [base.__name__ for base in value.__mro__ if base.__module__ == "builtins"]
        bases += ["BaseModel"] * issubclass(value, pydantic.BaseModel)
        return {"parameters": parameters(value), "members": members(value), "bases": bases}
    return {"parameters": parameters(value)} if callable(value) else {"keys": list(value)}


def flags(command):
    """Return the arguments by their place and the options by each spelling."""
    arguments = [p for p in command.params if p.param_type_name == "argument"]
    return {
        spelling: {
            "default": NO_DEFAULT if p.required else plain(p.default),
            "switch": getattr(p, "is_flag", False),
            "repeats": p.multiple,
        }
        for p in command.params
        for spelling in ([str(arguments.index(p))] if p in arguments else p.opts + p.secondary_opts)
    }


def interface(package):
    module, app = import_module(package), import_module(f"{package}.cli").app
    commands = typer.main.get_command(app).commands
    return {
        "names": {name: describe(getattr(module, name)) for name in module.__all__},
        "commands": {name: flags(command) for name, command in commands.items()},
    }


def example_digests(root):
    programs = sorted((root / "examples").glob("*.py"))
    return {p.name: hashlib.sha256(p.read_text("utf-8").encode()).hexdigest() for p in programs}


def keys(data, within=""):
    """Yield the path of every key. One that is a file's path depends on the machine."""
    if isinstance(data, list):
        for item in data:
            yield from keys(item, f"{within}[]")
    elif isinstance(data, dict):
        for key in (key for key in data if "/" not in key):
            yield f"{within}.{key}"
            yield from keys(data[key], f"{within}.{key}")


def run_command(name, out="out"):
    """Run one of COMMANDS. Return its summaries' keys and its tables' columns, by file.

    An export reads a stored folder, so its numbers of rows show that it read all of it.
    """
    printed, line = io.StringIO(), COMMANDS[name].split()
    arguments = ["program", *line, *["--out", out] * ("--json" not in line)]
    with patch.object(sys, "argv", arguments), contextlib.redirect_stdout(printed):
        try:
            import_module(f"{name.split()[0]}_sumo.cli").main()
        except SystemExit as ended:  # so short a study may not pass, and then exits with 1
            if ended.code and (ended.code != 1 or line[0] not in ("calibrate", "validate")):
                raise
    if "--json" in line:
        return {"printed": sorted(set(keys(json.loads(printed.getvalue()))))}
    written = {}
    for path in sorted([*Path(out).rglob("summary.json"), *Path(out).rglob("*.csv")]):
        text = path.read_text(encoding="utf-8-sig")
        rows = [*csv.reader(text.splitlines())]
        found = rows[0] if path.suffix == ".csv" else sorted(set(keys(json.loads(text))))
        whole = [f"{len(rows)} rows"] * (line[0] == "export" and path.suffix == ".csv")
        written[path.relative_to(out).as_posix()] = found + whole
    return written


def write(name, entries):
    lines = ",\n".join(f"{json.dumps(key)}: {json.dumps(value)}" for key, value in entries.items())
    (HERE / name).write_text(f"{{\n{lines}\n}}\n", encoding="utf-8")


def main():
    for package in PACKAGES:
        for part, entries in interface(package).items():
            write(f"{package}.{part}.json", entries)
    write("examples.json", example_digests(Path(import_module(PACKAGES[0]).__file__).parents[1]))
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        shutil.copytree(STORED, scratch, dirs_exist_ok=True)
        written = {name: run_command(name, name.replace(" ", "-")) for name in COMMANDS}
        write("written.json", written)
        for folder in (name.replace(" ", "-") for name in KEPT):
            bulky = shutil.ignore_patterns("*.png", "*.html", "tripinfo.xml")
            if not (STORED / folder).exists():
                shutil.copytree(folder, STORED / folder, ignore=bulky)


if __name__ == "__main__":
    main()
