"""Compare controls inside a user's whole network."""

import dataclasses
import functools
import itertools
import math
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import Any

from gcc_sumo.controls import Control, Existing, GivenPlan
from gcc_sumo.controls.base import designed_by, prepared
from gcc_sumo.engines.isolated.trial import trial_time_s
from gcc_sumo.inputs.network_presets import source_path
from gcc_sumo.inputs.source import naming
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.profile import TURN_LIMITS_M_S2, Profile
from gcc_sumo.model.signal_limits import SignalRules
from gcc_sumo.model.site import Site
from gcc_sumo.planning.designs import Design
from gcc_sumo.planning.signals.tuning import Simulator
from gcc_sumo.results.summaries import control_options
from gcc_sumo.tasks.compare import (
    COMMON_MEASURES,
    check_warm_up,
    compare_controls,
    control_grid,
    run_figures,
    site_fingerprint,
)
from gcc_sumo.tasks.design_in_place import config_in_place, design_junctions
from gcc_sumo.tasks.levels import Levels
from gcc_sumo.tasks.run_in_place import run_in_place
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.config import SumoConfig
from sumo_kit.sumo.scenario_files import ScenarioFiles
from sumo_kit.sweeps.comparison import ComparisonResult
from sumo_kit.sweeps.fingerprints import fingerprint
from sumo_kit.sweeps.grid import Measure
from sumo_kit.sweeps.input_files import InputFiles
from sumo_kit.sweeps.running import Shared, Task, Where
from sumo_kit.terminal import OnProgress

_MEASURES = (
    *COMMON_MEASURES,
    Measure("mean_time_loss_s", "Mean time loss", "s", better=None, digits=2),
    Measure("teleports", "Teleports", better=None),
)
_SET_UP_KEYS = (
    "junction_ids",
    "profile",
    "human_types",
    "automated_share",
    "scale",
    "seed",
    "turn_limit_m_s2",
    "signal_rules",
)


def compare_in_place(
    source: str | Path,
    controls: Sequence[Control],
    out: str | Path,
    *,
    junction_ids: str | Sequence[str] = (),
    human_types: Collection[str] = (),
    scales: Sequence[float] = (1.0,),
    automated_shares: Sequence[float] = (),
    seeds: int = 5,
    seed: int = 1,
    warm_up_s: float = 0.0,
    jobs: int | None = None,
    scheduler: str | None = None,
    duration_s: float | None = None,
    profile: str | Profile | None = None,
    turn_limit_m_s2: float | None = None,
    signal_rules: SignalRules | None = None,
    step_length_s: float | None = None,
    gui: bool = False,
    fcd: bool = False,
    junction_check: bool = True,
    traci: bool = False,
    on_progress: OnProgress | None = None,
) -> ComparisonResult:
    """Do as `compare` does, with the runs of `run_in_place`. Figures are of whole trips."""
    check_range("--turn-limit", turn_limit_m_s2, *TURN_LIMITS_M_S2)
    levels = Levels(scales, automated_shares)
    grid = control_grid(controls, levels, range(seed, seed + seeds), _MEASURES)
    where = Where(jobs=jobs, scheduler=scheduler, gui=gui)
    with naming(Path(source)):
        config = config_in_place(source)
        config = dataclasses.replace(config, folder=config.folder.absolute())
        files = ScenarioFiles(config)
    period_s = math.inf if config.end_s is None else config.end_s - config.begin_s
    check_warm_up(warm_up_s, min(period_s, duration_s or math.inf))
    input_files = InputFiles.pack([path := source_path(source).absolute(), *files.paths])
    settings: dict[str, Any] = {
        "junction_ids": [junction_ids] if isinstance(junction_ids, str) else list(junction_ids),
        "human_types": sorted(human_types),
        "duration_s": duration_s,
        "profile": profile,
        "step_length_s": step_length_s,
        "gui": gui,
        "fcd": fcd,
        "junction_check": junction_check,
        "traci": traci,
    }
    settings |= {} if turn_limit_m_s2 is None else {"turn_limit_m_s2": turn_limit_m_s2}
    settings |= {"signal_rules": signal_rules} if signal_rules else {}

    def tasks() -> Iterator[Task]:
        for level, number, control in itertools.product(levels.longest_first, grid.seeds, controls):
            given = {**settings, **levels.options(level), "seed": number}
            case = _Case(path, config, input_files, control, given)
            first = dataclasses.replace(case, given={**case.given, "seed": seed})
            key = fingerprint(control, level)
            designs = (
                None
                if isinstance(control, Existing | GivenPlan)
                else Shared(key=key, work=first.design)
            )
            work = functools.partial(case.run, warm_up_s=warm_up_s)
            yield Task(
                arm=control.name, level=level, seed=number, key=key, work=work, needs=designs
            )

    inputs = {
        "source": str(source),
        **settings,
        **levels.fixed,
        "warm_up_s": warm_up_s,
        "sha256": input_files.digests,
    }
    inputs |= {"profile": profile.model_dump()} if isinstance(profile, Profile) else {}
    inputs |= {"signal_rules": dataclasses.asdict(signal_rules)} if signal_rules else {}
    about = {"site": config.name, "engine": "sumo", "in_place": True, "inputs": inputs}
    return compare_controls(grid, tasks(), controls, about, Path(out), where, on_progress)


@dataclasses.dataclass(frozen=True)
class _Case:
    path: Path
    config: SumoConfig
    input_files: InputFiles
    control: Control
    given: dict[str, Any]

    def design(self, folder: Path) -> dict[str, Design]:
        """Design every junction, for the runs in which it has this very demand."""
        set_up = {key: self.given[key] for key in _SET_UP_KEYS if key in self.given}
        design = design_junctions(config_in_place(self._unpacked(folder)), self.control, **set_up)
        return {site_fingerprint(x.checked.site): x.checked.designed for x in design.junctions}

    def run(
        self, folder: Path, designs: dict[str, Design] | None = None, *, warm_up_s: float
    ) -> dict[str, Any]:
        """Simulate, and measure the trips that were due after the warm-up."""
        control = self.control if designs is None else _ReusedDesigns(self.control, designs)
        result = run_in_place(self._unpacked(folder), control, out=folder, **self.given)
        trips = result.records
        due_s = trips.depart_s - trips.depart_delay_s  # NaN for a trip that could never start
        trips = trips[~(due_s < due_s.min() + warm_up_s)]
        loss = trips.time_loss_s.dropna()
        summary = result.summary | {"mean_time_loss_s": float(loss.mean()) if len(loss) else None}
        records = trips.assign(arrival_s=0.0, inserted_s=trips.depart_delay_s)
        return run_figures(summary, records, _MEASURES, result.summary["notes"])

    def _unpacked(self, folder: Path) -> Path:
        """Return the configuration, or that of a copy if this machine lacks the files."""
        if (place := self.input_files.unpack(folder.parent))(self.path) == self.path:
            return self.path
        options = ScenarioFiles(self.config, place).copy_to(home := folder.parent / "scenario")
        write_config(home / self.path.name, options)
        return home / self.path.name


class _ReusedDesigns:
    """A control that designs only for a demand that it has not met."""

    def __init__(self, control: Control, designs: dict[str, Design]) -> None:
        vars(self).update(control_options(control))
        self.name, self._control, self._designs = control.name, control, designs

    def prepare(self, site: Site) -> Site:
        return prepared(site, self._control)

    def design(self, site: Site) -> Design:
        return self.tune(site, trial_time_s)

    def tune(self, site: Site, simulate: Simulator) -> Design:
        known = self._designs.get(site_fingerprint(site))
        return known or designed_by(self._control, site, simulate)
