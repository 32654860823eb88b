"""A plan's file, policy.json."""

from pathlib import Path

from ridehail_sumo.model.plan import Plan
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import read_json, validate, write_json


def load_plan(path: str | Path) -> Plan:
    """Read a policy file."""
    plan = validate(Plan, read_json(Path(path)), path)
    if plan.start_min:
        raise InputError(f"{path}: start_min is {plan.start_min:g}. The first period starts at 0.")
    return plan


def save_plan(plan: Plan, path: str | Path) -> None:
    """Write a policy file."""
    write_json(Path(path), plan.model_dump())
