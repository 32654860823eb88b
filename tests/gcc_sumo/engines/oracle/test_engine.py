"""The oracle reads a timetable by code of its own."""

import ast
import inspect

import pytest

import gcc_sumo
from gcc_sumo.engines.oracle import engine
from gcc_sumo.planning import slots


def test_it_shares_no_module_with_the_search_for_slots():
    tree = ast.parse(inspect.getsource(engine))
    imported = {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
    assert not {name.rpartition(".")[2] for name in imported} & {"slots", "designs", "dispatcher"}


def test_a_fault_in_that_search_shows_as_a_disagreement(small, tmp_path, monkeypatch):
    search, plan = slots.in_window_s, gcc_sumo.GivenPlan(small.plan)

    def skips_a_cycle(stream, cycle_s, from_s):
        return (opens_s := search(stream, cycle_s, from_s)) + cycle_s * (opens_s > from_s)

    sound = gcc_sumo.run(small.site, plan, tmp_path, engine="oracle").records.slot_s
    monkeypatch.setattr(slots, "in_window_s", skips_a_cycle)
    assert gcc_sumo.run(small.site, plan, tmp_path, engine="oracle").records.slot_s.equals(sound)
    faulty = [slot.time_s for slot in slots.timetable_slots(small.site, small.plan)]
    assert faulty != pytest.approx(sound.tolist(), abs=1)
