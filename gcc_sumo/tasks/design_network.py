"""Design a control for several junctions of a network, and write it without running it."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.controls.base import Control
from gcc_sumo.inputs.source import naming
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.signal_limits import SignalRules
from gcc_sumo.results.summaries import described
from gcc_sumo.tasks.coordinate import coordinated
from gcc_sumo.tasks.design_in_place import config_in_place, design_junctions
from gcc_sumo.tasks.run import DesignResult, write_design
from sumo_kit.files.run_folder import run_folder, write_summary
from sumo_kit.result import Result


@dataclass(frozen=True, kw_only=True)
class NetworkDesignResult(Result):
    """What `design_network` wrote, with each junction's design by its id."""

    summary: dict[str, Any]
    junctions: dict[str, DesignResult]

    @property
    def records(self) -> pd.DataFrame:
        """One row for each entry window of each junction."""
        tables = [own.records.assign(junction=key) for key, own in self.junctions.items()]
        return pd.concat(tables, ignore_index=True)


def design_network(
    source: str | Path,
    control: Control,
    out: str | Path,
    *,
    junction_ids: str | Sequence[str] = "all",
    scale: float = 1.0,
    seed: int = 1,
    profile: str | Profile | None = None,
    turn_limit_m_s2: float | None = None,
    signal_rules: SignalRules | None = None,
) -> NetworkDesignResult:
    """Design what `run_in_place` would run. Each junction gets a folder like that of `design`."""
    check_range("--scale", scale, 0.001, 20)
    check_range("--seed", seed, 0, 2**31 - 1)
    with run_folder(Path(out)) as folder, naming(Path(source)):
        config = config_in_place(source)
        alone = design_junctions(
            config,
            control,
            junction_ids,
            scale=scale,
            seed=seed,
            profile=profile,
            human_types=(),
            turn_limit_m_s2=turn_limit_m_s2,
            signal_rules=signal_rules,
        )
        design, results, listed = coordinated(alone, scale), {}, []
        for number, own in enumerate(design.junctions, start=1):
            (place := folder / f"junction-{number}").mkdir()
            results[key := own.zone.site.junction.id] = write_design(own.checked, place)
            listed.append({"junction": key, "folder": place.name, **own.checked.figures})
        site, cycles_s = design.junctions[0].zone.site, {own["cycle_s"] for own in listed}
        inputs = {"source": str(source), "scale": scale, "junctions": list(results)}
        inputs |= {"profile": site.profile.model_dump(), "sha256": design.scenario.digests}
        inputs |= {} if turn_limit_m_s2 is None else {"turn_limit_m_s2": turn_limit_m_s2}
        inputs |= {"signal_rules": asdict(signal_rules)} if signal_rules else {}
        figures = {"site": config.name, "control": control.name, **design.figures(())}
        figures |= {"cycle_s": None if len(cycles_s) > 1 else min(cycles_s), "junctions": listed}
        whole = replace(site, notes=tuple(figures["notes"]), inputs=inputs)
        summary = write_summary(folder, described(figures, whole, control))
    return NetworkDesignResult(summary=summary, junctions=results)
