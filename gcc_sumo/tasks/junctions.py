"""List the junctions of a user's network, and whether each can be controlled in place."""

from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.inputs.source import naming
from gcc_sumo.inputs.sumo.refusals import refused_options
from gcc_sumo.inputs.sumo.scenario import UserScenario
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.profile import Profile, named_profile
from gcc_sumo.tasks.choosing import Candidates
from gcc_sumo.tasks.design_in_place import config_in_place
from sumo_kit.files.run_folder import SUMMARY_FORMAT_VERSION
from sumo_kit.result import Result


@dataclass(frozen=True, kw_only=True)
class JunctionsResult(Result):
    """What `list_junctions` found."""

    summary: dict[str, Any]

    @property
    def records(self) -> pd.DataFrame:
        """One row for each junction."""
        return pd.DataFrame(self.summary["junctions"])


def list_junctions(
    source: str | Path, *, profile: str | Profile | None = None, human_types: Collection[str] = ()
) -> JunctionsResult:
    """Describe each region of a .sumocfg, signalised ones first, as `run_in_place` finds it."""
    with naming(Path(source)):
        scenario = UserScenario(config := config_in_place(source), seed=1)
        driving = profile if isinstance(profile, Profile) else named_profile(profile or "cautious")
        candidates = Candidates(scenario, driving, 1.0, Mix(human_types=human_types))
    signalled, barred = scenario.signalled, refused_options(config)
    signals = {key: name for name, links in scenario.network.signals.items() for key, _ in links}
    left_out, rows = dict.fromkeys(scenario.regions, barred), []
    left_out = left_out if barred else dict(candidates.settle(scenario.regions))
    for key in dict.fromkeys((*signalled, *scenario.regions)):
        reason, nodes = left_out.get(key), scenario.region_of[key]
        partners = set() if reason else candidates.refusals.partners(candidates.zone(key))
        roads = scenario.network.excerpt(nodes).findall("edge[@to]")
        entries = [road for road in roads if road.get("from") not in nodes]
        rows.append(
            {
                "id": key,
                "signal": signals.get(key),
                "controllable": reason is None,
                "reason": reason,
                "legs": len({x.get(end) for x in roads for end in ("from", "to")} - {*nodes}),
                "lanes": sum(len(road.findall("lane")) for road in entries),
                "traffic_veh_h": round(scenario.demand.flow_veh_h(x.get("id") for x in entries)),
                "only_with": sorted(partners - {key}),
                "in_all": key in signalled and reason is None,
                "in_every": key in scenario.every and reason is None,
                "nodes": list(nodes),
            }
        )
    about = {"format_version": SUMMARY_FORMAT_VERSION, "site": config.name}
    return JunctionsResult(summary=about | {"junctions": rows, "notes": list(config.notes)})
