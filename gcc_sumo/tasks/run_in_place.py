"""Run a user's .sumocfg with junctions controlled in place."""

import dataclasses
import math
from collections.abc import Collection, Sequence
from pathlib import Path

from gcc_sumo.controls.base import Control
from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.engines.in_place.engine import run_network
from gcc_sumo.inputs.source import naming
from gcc_sumo.model.limits import LONGEST_DURATION_S, check_range
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.signal_limits import SignalRules
from gcc_sumo.results.in_place import InPlaceResult
from gcc_sumo.tasks.coordinate import coordinated
from gcc_sumo.tasks.design_in_place import config_in_place, design_junctions
from gcc_sumo.tasks.in_place_folder import ResultFolder
from sumo_kit.files.run_folder import run_folder
from sumo_kit.sumo.config import SumoConfig
from sumo_kit.sumo.session import require_display
from sumo_kit.terminal import OnProgress


def run_in_place(
    source: str | Path,
    control: Control,
    out: str | Path,
    *,
    junction_ids: str | Sequence[str] = (),
    human_types: Collection[str] = (),
    automated_share: float | None = None,
    scale: float = 1.0,
    duration_s: float | None = None,
    seed: int = 1,
    profile: str | Profile | None = None,
    turn_limit_m_s2: float | None = None,
    signal_rules: SignalRules | None = None,
    step_length_s: float | None = None,
    gui: bool = False,
    fcd: bool = False,
    junction_check: bool = True,
    traci: bool = False,
    on_progress: OnProgress = lambda share: None,
) -> InPlaceResult:
    """Simulate a whole .sumocfg, with a control at some junctions and SUMO driving the rest.

    The arguments are those of `load_site` and `run`, and these.

    Parameters
    ----------
    junction_ids
        The regions to control, by the id of a node or a signal in each. ``all`` takes those with a
        signal, and ``every`` also those where paths cross or merge. Not needed where only one has
        a signal.
    human_types
        The vTypes whose drivers are human, beside those marked in the files.
    automated_share
        The share of the other motor vehicles that are automated, under every control.
    turn_limit_m_s2
        Lowers the speed limit of every turn in the network to this sideways acceleration, for
        everybody. By default all turn at the network's own limits, whatever the profile.
    step_length_s
        SUMO's step. By default the configuration's, or 0.1 s if that is shorter.
    """
    check_range("--scale", scale, 0.001, 20)
    check_range("--duration", duration_s, 1, LONGEST_DURATION_S)
    check_range("--seed", seed, 0, 2**31 - 1)
    check_range("--step-length", step_length_s, 0.01, 1)
    if gui:
        require_display()
    options = SumoOptions(gui=gui, fcd=fcd, junction_check=junction_check, traci=traci)
    with run_folder(Path(out)) as folder, naming(Path(source)):
        config = config_in_place(source, step_length_s)
        design = design_junctions(
            config,
            control,
            junction_ids,
            profile=profile,
            human_types=human_types,
            automated_share=automated_share,
            scale=scale,
            seed=seed,
            turn_limit_m_s2=turn_limit_m_s2,
            signal_rules=signal_rules,
        )
        design, config = coordinated(design, scale), _for_run(config, scale, duration_s)
        design.scenario.drop_switches(design.switched)
        inputs = {"source": str(source), "scale": scale, "human_types": sorted(human_types)}
        given = {"automated_share": automated_share, "turn_limit_m_s2": turn_limit_m_s2}
        inputs |= {"signal_rules": dataclasses.asdict(signal_rules)} if signal_rules else {}
        inputs |= {key: value for key, value in given.items() if value is not None}
        results = ResultFolder(folder, config, design, options, inputs)
        run = run_network(
            config,
            design.scenario.files,
            [(own.zone, own.schedule) for own in design.junctions],
            folder,
            options,
            seed=seed,
            signals=[own.signal for own in design.junctions if own.schedule is None],
            mix=Mix(human_types=human_types, automated_share=automated_share, seed=seed),
            on_progress=on_progress,
            on_interruption=results.keep,
        )
        return results.write(run)


def _for_run(config: SumoConfig, scale: float, duration_s: float | None) -> SumoConfig:
    """Return the configuration with the run's demand. Plans are for the whole period."""
    end_s = min(config.end_s or math.inf, config.begin_s + (duration_s or math.inf))
    return dataclasses.replace(
        config, scale=config.scale * scale, end_s=end_s if math.isfinite(end_s) else None
    )
