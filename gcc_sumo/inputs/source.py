"""Load a site from a preset name, a scenario file, a .sumocfg or an engineer's file."""

import contextlib
import dataclasses
from collections.abc import Iterator
from pathlib import Path

from gcc_sumo.inputs.generated.scenario import WIDEST_MEDIAN_M, presets
from gcc_sumo.inputs.generated.site import generated_site
from gcc_sumo.inputs.linked_files import load_scenario
from gcc_sumo.inputs.network_presets import NAMES, source_path
from gcc_sumo.inputs.sumo.site import user_site
from gcc_sumo.model.calibration import Calibration
from gcc_sumo.model.limits import LONGEST_DURATION_S, check_range
from gcc_sumo.model.profile import Profile, named_profile
from gcc_sumo.model.signal_limits import SignalRules
from gcc_sumo.model.site import Site
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import read_json, validate
from sumo_kit.sumo.config import is_config

DEFAULT_DURATION_S = 900.0


def load_site(
    source: str | Path,
    *,
    scale: float = 1.0,
    duration_s: float | None = None,
    seed: int = 1,
    profile: str | Profile | None = None,
    junction_id: str | None = None,
    median_m: float | None = None,
    calibration: str | Path | None = None,
    position_error_m: float | None = None,
    latency_s: float | None = None,
    margins: bool | None = None,
    automated_share: float | None = None,
    turn_limit_m_s2: float | None = None,
    signal_rules: SignalRules | None = None,
) -> Site:
    """Build a junction and draw its arrivals.

    Parameters
    ----------
    source
        A preset's name, a scenario ``.toml``, a ``.sumocfg``, or any file that `read_counts`
        reads.
    scale
        Multiplies all demand.
    duration_s
        How long vehicles keep arriving. By default 900 s, or a ``.sumocfg``'s whole period.
    seed
        Fixes the arrivals, and SUMO's own randomness.
    profile
        By default the scenario's, and ``cautious`` for a ``.sumocfg``.
    junction_id
        The junction of a ``.sumocfg``, unless only one is signalled; or the intersection of
        counts, unless there is only one.
    median_m
        Replaces every median of a generated junction.
    calibration
        A ``calibration.json``, whose drivers and measurements the signals then use.
    position_error_m, latency_s, margins
        Replace the profile's: how far vehicles with slots stray from their paths, how late their
        commands are, and whether designs allow for that.
    automated_share
        The share of vehicles that are automated, under every control. People drive the rest.
    turn_limit_m_s2
        Replaces the profile's sideways acceleration, which sets everybody's speed in turns.
    signal_rules
        The least times of a signal that people obey, and whether its turns must be protected.
    """
    check_range("--scale", scale, 0.001, 20)
    check_range("--duration", duration_s, 1, LONGEST_DURATION_S)
    check_range("--seed", seed, 0, 2**31 - 1)
    check_range("--median", median_m, 0, WIDEST_MEDIAN_M)
    chosen = named_profile(profile) if isinstance(profile, str) else profile

    def adjusted(given: Profile) -> Profile:
        given = given.with_turn_limit(turn_limit_m_s2)
        return given.with_errors(position_error_m, latency_s, margins=margins)

    path = presets().get(str(source).strip().lower(), source_path(source))
    if is_config(path):
        if median_m is not None:
            raise InputError(f"{path}: --median would change your junction. Leave it out.")
        with naming(path):
            driving = adjusted(chosen or named_profile("cautious"))
            site = user_site(path, junction_id, driving, scale, duration_s, seed)
    elif path.suffix.lower() == ".toml" or path.exists():
        loaded = load_scenario(path, junction_id)
        scenario = loaded.scenario
        scenario = scenario.model_copy(update={"profile": adjusted(chosen or scenario.profile)})
        if median_m is not None:
            legs = tuple(leg.model_copy(update={"median_m": None}) for leg in scenario.legs)
            scenario = scenario.model_copy(update={"median_m": median_m, "legs": legs})
        with naming(path):
            name = scenario.name or path.stem
            site = generated_site(scenario, name, scale, duration_s or DEFAULT_DURATION_S, seed)
        site = dataclasses.replace(
            site, notes=loaded.notes, counts=loaded.counts, inputs={**loaded.inputs, **site.inputs}
        )
    else:
        raise InputError(
            f"{source}: not a preset, and no such file. Give a scenario, a .sumocfg or counts. "
            f"The presets are {', '.join([*presets(), *NAMES])}."
        )
    inputs = {
        "source": str(source),
        "junction": site.junction.id,
        "scale": scale,
        "duration_s": site.duration_s,
        "profile": site.profile.model_dump(),
    }
    site = dataclasses.replace(site, inputs={**inputs, **site.inputs})
    site = site if calibration is None else _calibrated(site, calibration)
    return site.with_automated_share(automated_share).with_signal_rules(signal_rules)


def node_alone(site: Site, node: str) -> Site:
    """Cut one node of a region's site out of its source again, with the same settings."""
    path, scale = source_path(site.inputs["source"]), site.inputs["scale"]
    alone = user_site(path, node, site.profile, scale, site.duration_s, site.seed, by_node=True)
    inputs = {**site.inputs, **alone.inputs, "junction": node}
    note = f"Node {node} is taken alone, as when the file was made, and not its whole region."
    return dataclasses.replace(
        alone.noted(note), inputs=inputs, automated_share=site.automated_share
    )


def _calibrated(site: Site, path: str | Path) -> Site:
    found = validate(Calibration, read_json(Path(path)), path)
    roads = {lane.rpartition("_")[0] for lane in found.lanes}
    if found.junction in site.junction.nodes and roads & site.junction.inner_roads:
        site = node_alone(site, found.junction)
    missing = {movement.entry.id for movement in site.movements.values()} - found.lanes.keys()
    if missing or (found.junction, found.profile) != (site.junction.id, site.profile.name):
        lanes = f", without lane {min(missing)}" if missing else ""
        raise InputError(
            f"{path}: measured at junction {found.junction} under profile {found.profile}{lanes}. "
            "Calibrate again, with the same source, --junction and --profile as this run."
        )
    inputs = {**site.inputs, "calibration": found.model_dump(mode="json")}
    return dataclasses.replace(site, calibration=found, inputs=inputs)


@contextlib.contextmanager
def naming(path: Path) -> Iterator[None]:
    """Put the file's name before the message of any input error that lacks it."""
    try:
        yield
    except InputError as error:
        if str(error).startswith(str(path)):
            raise
        raise InputError(f"{path}: {error}") from error
