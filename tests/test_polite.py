"""The library leaves its caller's process as it was, and keeps to SUMO's public interface."""

import ast
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
CALLER = """
import ctypes, os, signal, sys, threading, time
from pathlib import Path

STREET, SIGNALS = Path(sys.argv[1]), (signal.SIGINT, signal.SIGTERM, signal.SIGHUP)
getenv = ctypes.CDLL(None).getenv  # what compiled code and child processes see
getenv.restype = ctypes.c_char_p
heard, faults, looks = [], set(), 0
for number in SIGNALS:
    signal.signal(number, lambda number, _: heard.append(number))


def state():
    compiled = [getenv(name) for name in (b"SUMO_HOME", b"PROJ_LIB", b"PROJ_DATA")]
    handlers = [*map(signal.getsignal, SIGNALS)]
    return {**os.environ, "compiled": compiled, "folder": os.getcwd(), "handlers": handlers}


def look(*_):
    global looks
    looks += 1
    now = state()
    faults.update(f"{doing}: {key}" for key in now | before if now.get(key) != before.get(key))
    heard.clear()
    signal.raise_signal(signal.SIGTERM)
    if heard != [signal.SIGTERM]:
        faults.add(f"{doing}: a signal was not heard")


def look_and_fail(_):
    look()
    raise ZeroDivisionError


def watch():
    while True:
        if os.environ.get("SUMO_HOME") != before["SUMO_HOME"]:
            faults.add(f"{doing}: SUMO_HOME, as another thread saw it")
        time.sleep(0.005)


def do(name, task, *arguments, **options):
    global doing
    doing, earlier = name, looks
    try:
        task(*arguments, **options)
    except ZeroDivisionError:
        pass
    assert looks > earlier or "on_progress" not in options, name
    look()


before, doing = state(), "import"
os.chdir = lambda path, chdir=os.chdir: faults.add(f"{doing}: chdir") or chdir(path)
threading.Thread(target=watch, daemon=True).start()

import gcc_sumo as gcc, ridehail_sumo as fleet

do("import", lambda: [getattr(p, name) for p in (gcc, fleet) for name in p.__all__])
site, fair = gcc.load_site("three-leg", duration_s=8), gcc.Fair()
taxis = {"fleet": 10, "hours": 0.02, "report": False}
for call in look, look_and_fail:
    do("junction", gcc.run, site, fair, out="a, b", on_progress=call)
    do("fleet", fleet.run, "two-region", "taxis", **taxis, on_progress=call)
do("in place", gcc.run_in_place, STREET, fair, out="street", junction_ids=["A0"], duration_s=5,
   on_progress=look)
few = {"seeds": 1, "jobs": 1, "engine": "oracle", "on_progress": look}
do("junctions compared", gcc.compare, "three-leg", [fair], out="c", duration_s=8, **few)
do("fleets compared", fleet.compare, "two-region", "d", policies=["none"], hours=0.1, **few)


def ride_along(inputs, attach, *arguments, **options):
    import traci
    from sumo_kit.sumo.programs import program_path

    traci.start([program_path("sumo"), *map(str, inputs), "--no-step-log"])
    with attach(traci, *arguments, **options):
        for _ in range(5):
            traci.simulationStep()
            look()
    traci.close()


do("junction attached", ride_along, ["-c", STREET], gcc.attach, "A0", fair)
do("fleet attached", ride_along, ["-n", "taxis/roads.net.xml"], fleet.attach,
   policy="none", fleet=4, zones=2)
sys.exit("\\n".join(sorted(faults)) or None)
"""


@pytest.mark.skipif(os.name != "posix", reason="uses POSIX signals and the C library")
def test_the_callers_environment_folder_and_signal_handlers_stay(tmp_path):
    plain = {k: v for k, v in os.environ.items() if not k.startswith(("PROJ_", "KMP_"))}
    done = subprocess.run(
        [sys.executable, "-c", CALLER, ROOT / "networks/gcc/street/street.sumocfg"],
        cwd=tmp_path,
        env=plain | {"SUMO_HOME": str(tmp_path / "their SUMO")},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr


def private_sumo_names(source):
    """Yield the private names that are taken from other objects, or imported from SUMO."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Attribute):
            own = isinstance(node.value, ast.Name) and node.value.id in ("self", "cls")
            names = [] if own else [node.attr]
        elif isinstance(node, ast.Import | ast.ImportFrom):
            paths = [f"{getattr(node, 'module', '')}.{alias.name}" for alias in node.names]
            parts = [part for path in paths for part in path.split(".")]
            names = parts if {"libsumo", "traci"} & set(parts) else []
        else:
            by_name = isinstance(node, ast.Call) and getattr(node.func, "id", "").endswith("attr")
            names = [getattr(argument, "value", "") for argument in node.args] if by_name else []
        yield from (name for name in names if isinstance(name, str) and name[:1] == "_")


@pytest.fixture(scope="module")
def private():
    """Every name with one leading underscore that the two libraries and their domains have."""
    import libsumo
    import traci

    owners = [libsumo, traci, traci.main, traci.connection.Connection, *libsumo.DOMAINS]
    names = {name for owner in [*owners, *traci.DOMAINS] for name in dir(owner)}
    return {name for name in names | {"_socket", "_process"} if not name.startswith("__")}


def test_no_source_file_uses_a_private_name_of_sumo(private):
    folders = "gcc_sumo", "ridehail_sumo", "sumo_kit", "scripts", "examples"
    used = [
        f"{path.relative_to(ROOT)}: {name}"
        for folder in folders
        for path in (ROOT / folder).rglob("*.py")
        for name in private.intersection(private_sumo_names(path.read_bytes()))
    ]
    assert used == []


@pytest.mark.parametrize(
    "source",
    [
        "self._sumo._libsumo.vehicle_getAngle",
        "hasattr(sumo, '_libsumo')",
        "from traci._vehicle import StopData",
        "import libsumo._libsumo",
        "connection._sendCmd()",
    ],
)
def test_a_private_name_of_sumo_is_found(private, source):
    assert private.intersection(private_sumo_names(source))
