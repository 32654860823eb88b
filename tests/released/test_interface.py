"""Every name, parameter, flag and example of the release stays. More may be added."""

from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
both_products = pytest.mark.parametrize("package", ["gcc_sumo", "ridehail_sumo"])
REQUIRED, OBJECT = "<required>", "<object>"
# Only `attach` can make these: their constructors take types that were never exported.
MADE_BY_ATTACH = ("AttachedJunctions", "FleetController")


def changed_default(then, now):
    return then != REQUIRED and (now == REQUIRED if then == OBJECT else now != then)


def broken_calls(then, now):
    """Yield each way in which a call that worked might now fail, or mean something else."""

    def by_name(parameters):
        return {
            kind if kind.startswith("VAR") else name: (place, kind, default)
            for place, (name, kind, default) in enumerate(parameters)
        }

    then, now = by_name(then), by_name(now)
    for name, (place, kind, default) in then.items():
        if name not in now:
            yield f"{name} is gone"
        elif "POSITIONAL" in kind and now[name][0] != place:
            yield f"{name} has moved"
        elif now[name][1] not in (kind, "POSITIONAL_OR_KEYWORD"):
            yield f"{name} is now {now[name][1]}"
        elif changed_default(default, now[name][2]):
            yield f"{name} has another default"
    for name, (_, kind, default) in now.items():
        if name not in then and default == REQUIRED and not kind.startswith("VAR"):
            yield f"{name} is new and required"


def broken_uses(name, then, now):
    for part in "bases", "keys", "members":
        yield from (f"{name}: {x} is gone" for x in then.get(part, ()) if x not in now[part])
    if name not in MADE_BY_ATTACH:
        calls = broken_calls(then.get("parameters", ()), now.get("parameters", ()))
        yield from (f"{name}: {fault}" for fault in calls)
    for member, parameters in then.get("members", {}).items():
        today = now["members"].get(member, parameters)
        if (today is None) != (parameters is None):
            yield f"{name}.{member} is a method in only one of the two"
        elif parameters is not None:
            yield from (f"{name}.{member}: {fault}" for fault in broken_calls(parameters, today))


def broken_flags(then, now):
    for flag, was in then.items():
        if flag not in now:
            yield f"{flag} is gone"
        elif changed_default(was["default"], now[flag]["default"]):
            yield f"{flag} has another default"
        elif now[flag]["switch"] != was["switch"] or now[flag]["repeats"] < was["repeats"]:
            yield f"{flag} takes other values"
    added = (flag for flag in now if flag not in then)
    yield from (f"{flag} is new and required" for flag in added if now[flag]["default"] == REQUIRED)


@both_products
def test_every_name_takes_the_same_calls(package, snapshot, released):
    then, now = released(f"{package}.names"), snapshot.interface(package)["names"]
    assert then.keys() - now.keys() == set()
    assert [fault for name in then for fault in broken_uses(name, then[name], now[name])] == []


@both_products
def test_every_command_takes_the_same_flags(package, snapshot, released):
    then, now = released(f"{package}.commands"), snapshot.interface(package)["commands"]
    assert then.keys() - now.keys() == set()
    assert [(name, fault) for name in then for fault in broken_flags(then[name], now[name])] == []


def test_the_example_programs_are_unchanged(snapshot, released):
    """test_manual.py runs each of them."""
    assert released("examples").items() <= snapshot.example_digests(ROOT).items()


@both_products
def test_the_products_share_their_words(package, snapshot):
    module = import_module(package)
    assert {"load_plan", "save_plan", "run", "compare", "export", "attach"} <= set(module.__all__)
    for name in (name for name in module.__all__ if name.endswith(("Result", "Results"))):
        members = snapshot.members(getattr(module, name))
        assert {"summary", "records", "failures"} <= members.keys(), name


@pytest.mark.parametrize(
    ("now", "faults"),
    [
        (lambda a, b=1, c=2, *, d=3: 0, []),
        (lambda a, b=1: 0, ["c is gone"]),
        (lambda a, c=2, b=1: 0, ["b has moved"]),
        (lambda a, *, b=1, c=2: 0, ["b is now KEYWORD_ONLY"]),
        (lambda a, b=5, *, c: 0, ["b has another default", "c has another default"]),
        (lambda a, b=1, *, c=2, d: 0, ["d is new and required"]),
    ],
)
def test_a_broken_call_is_found(snapshot, now, faults):
    then = snapshot.parameters(lambda a, b=1, *, c=2: 0)
    assert list(broken_calls(then, snapshot.parameters(now))) == faults


def test_a_lost_member_or_flag_is_found(released):
    then = released("gcc_sumo.names")["Gcc"]
    assert "Gcc: design is gone" in broken_uses("Gcc", then, then | {"members": {}})
    then = released("gcc_sumo.commands")["export"]
    now = {"0": then["--out"] | {"switch": True}, "--to": then["--out"], "--out": then["--out"]}
    faults = ["0 takes other values", "--format is gone", "--to is new and required"]
    assert list(broken_flags(then, now)) == faults
