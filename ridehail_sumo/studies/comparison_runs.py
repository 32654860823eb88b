"""The single runs of a comparison: each policy's keywords, and the work of a worker."""

import typing
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

from ridehail_sumo.market import Market
from ridehail_sumo.planning.plan import DEFAULT_SETTINGS, Plan, PolicyName
from ridehail_sumo.policies.interface import Policy
from sumo_kit.errors import InputError
from sumo_kit.sweeps.input_files import InputFiles

AnyPolicy = str | Plan | Policy

_OWN_SETTINGS = {
    **DEFAULT_SETTINGS,
    "fluid": ("cycle_share", "lookahead_s"),
    "static": ("cycle_share",),
}


def policy_arms(
    policies: Sequence[AnyPolicy] | Mapping[str, AnyPolicy], tuning: Mapping[str, float]
) -> list[tuple[str, dict[str, Any]]]:
    """Return each policy's label, and its keywords for `run` with the settings that it has."""
    if isinstance(policies, Mapping):
        arms = [(label, _keywords(policy, tuning)) for label, policy in policies.items()]
    else:
        arms = [(_label(policy), _keywords(policy, tuning)) for policy in policies]
    if unused := [key for key in tuning if not any(key in arm for _, arm in arms)]:
        raise InputError(f"none of these policies can be given {unused[0]}. Leave it out.")
    return arms


def road_files(market: Market) -> dict[str, Path]:
    """Return the files that a market's roads are read from."""
    return {key: file.absolute() for key, file in market.roads if isinstance(file, Path)}


def run_case(
    folder: Path, *, given: dict[str, Any], input_files: InputFiles, keys: Sequence[str]
) -> dict[str, Any]:
    """Call `run` with the keywords `given`, and return some figures with its warnings."""
    from ridehail_sumo.runs import run

    place = input_files.unpack(folder.parent)
    here = {key: _moved(value, place) for key, value in given.items()}
    summary = run(out=folder, picture=False, **here)
    return {key: summary[key] for key in keys} | {"notes": summary["warnings"]}


def _label(policy: AnyPolicy) -> str:
    if isinstance(policy, str):
        return policy.strip().lower()
    return f"{policy.policy}-plan" if isinstance(policy, Plan) else type(policy).__name__


def _keywords(policy: AnyPolicy, tuning: Mapping[str, float]) -> dict[str, Any]:
    if not isinstance(policy, str):
        return {"policy": policy}
    if (name := _label(policy)) not in (known := typing.get_args(PolicyName)):
        raise InputError(f"--policies names {policy!r}. Choose from: {', '.join(known)}.")
    return {"policy": name} | {k: v for k, v in tuning.items() if k in _OWN_SETTINGS.get(name, ())}


def _moved(value: Any, place: Callable[[Path], Path]) -> Any:
    """Return a path, or a market with its road files, as they are on this machine."""
    if isinstance(value, Market):
        files = {key: place(file) for key, file in road_files(value).items()}
        return value.replace(roads=value.roads.replace(**files))
    return place(value) if isinstance(value, Path) else value
