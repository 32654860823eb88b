"""The user's own scenario or route file: when its traffic drives, and a fleet can meet it."""

from collections.abc import Iterable
from dataclasses import dataclass
from math import ceil, inf, isfinite
from pathlib import Path
from typing import Self

import numpy as np
from sumolib.miscutils import parseTime

from ridehail_sumo.model.clock import DAY_MIN, DAY_S, clock
from ridehail_sumo.model.tables import Floats
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, read_xml, write_config
from sumo_kit.sumo.config import SumoConfig, read_config
from sumo_kit.sumo.scenario_files import ScenarioFiles

SCENARIO_FILE = "scenario.sumocfg"
LEAD_IN_S = 900
"""How long other traffic drives before the fleet starts, if it has begun by then."""


def read_scenario(path: Path) -> SumoConfig:
    """Read a .sumocfg that a fleet can run in."""
    try:
        config = read_config(path)
    except InputError as error:
        raise InputError(f"{path}: {str(error).removeprefix(f'{path}: ')}") from error
    if not 0 < config.step_s <= 1 or 1000 % max(round(config.step_s * 1000), 1):
        raise InputError(
            f"{path}: step-length is {config.step_s:g}, and taxis are dispatched every second. "
            "Give a step that divides one second, such as 1, 0.5 or 0.1."
        )
    return config


def copy_scenario(config: SumoConfig, files: ScenarioFiles, folder: Path) -> Path:
    """Copy a scenario into a run folder, without its outputs."""
    write_config(folder / SCENARIO_FILE, files.copy_to(folder))
    return folder / SCENARIO_FILE


@dataclass(frozen=True)
class Traffic:
    """The first and last departure of each vehicle or flow, and the scenario's begin and end."""

    source: Path
    departures_s: Floats
    begin_s: float = 0.0
    end_s: float = inf

    @classmethod
    def of_routes(cls, path: Path) -> Self:
        """Read a route file."""
        return cls(path, _departures(read_xml(path).iter("vehicle", "trip", "flow")))

    @classmethod
    def of_scenario(cls, path: Path, config: SumoConfig, files: ScenarioFiles) -> Self:
        """Read all the files of a scenario."""
        departures = _departures(files.find("vehicle", "trip", "flow"))
        return cls(path, departures, config.begin_s, config.end_s or inf)

    def usual_begin_s(self, market_start_min: int | None, seconds: float) -> int:
        """Return the scenario's begin, else the market's own time, else the first departure."""
        own_s = (market_start_min or 0) * 60
        if self.begin_s >= LEAD_IN_S or not len(self.departures_s):
            usual_s = self.begin_s
        else:
            usual_s = (
                own_s if own_s and self._last_within(own_s, seconds) >= own_s else self.begin_s
            )
        later = self.departures_s[self.departures_s[:, 1] >= usual_s, 0]
        if len(later) and later.min() >= usual_s + min(LEAD_IN_S, seconds):
            return int(later.min() // 60 * 60)
        return ceil(usual_s)

    def begin_at(self, minute: int) -> int:
        """Return SUMO's time for a time of day, on the day when the scenario runs."""
        begin_s = self.begin_s // DAY_S * DAY_S + minute * 60
        overnight = begin_s < self.begin_s and begin_s + DAY_S < self.end_s < inf
        return int(begin_s + DAY_S * overnight)

    def check(self, begin_s: int, seconds: float) -> list[str]:
        """Refuse a run that would meet none of the traffic, and warn of one that outlasts it."""
        run = f"from {_at(begin_s)} to {_at(begin_s + seconds)}"
        if not self.begin_s <= begin_s < self.end_s:
            until = f" to {_at(self.end_s)}" if isfinite(self.end_s) else ""
            raise InputError(
                f"{self.source}: it runs from {_at(self.begin_s)}{until}, and the fleet would "
                f"drive {run}. Change --start, or leave it out."
            )
        if not len(self.departures_s):
            return []
        if (last_s := self._last_within(begin_s, seconds)) < begin_s:
            first_s, last_s = self.departures_s.min(), self.departures_s.max()
            raise InputError(
                f"{self.source}: its traffic departs from {_at(first_s)} to {_at(last_s)}, so a "
                f"fleet that drives {run} would never meet it. Change --start, or leave it out."
            )
        if last_s + LEAD_IN_S < begin_s + seconds:
            return [
                f"The last of the other traffic departs at {_at(last_s)}, and the fleet drives "
                f"{run}, so it ends on empty roads. Lower --hours."
            ]
        return []

    def _last_within(self, begin_s: float, seconds: float) -> float:
        return float(
            self.departures_s[self.departures_s[:, 0] < begin_s + seconds, 1].max(initial=-1)
        )


def _departures(nodes: Iterable[Element]) -> Floats:
    spans = []
    for node in nodes:
        if node.tag != "flow":
            first = last = _seconds(node.get("depart"), np.nan)
        else:
            given = {**node.getparent().attrib, **node.attrib}
            first = _seconds(given.get("begin"), 0)
            hourly = _seconds(given.get("vehsPerHour") or given.get("perHour"), 0)
            period = _seconds(given.get("period"), 3600 / hourly if hourly else np.nan)
            lasts = np.nan_to_num(_seconds(given.get("number"), np.nan) * period, nan=DAY_S)
            last = _seconds(given.get("end"), first + lasts) - 1e-3
        spans.append((first, max(first, last)))
    table = np.array(spans, dtype=float).reshape(-1, 2)
    return np.asarray(table[np.isfinite(table).all(axis=1)])


def _seconds(text: str | None, otherwise: float) -> float:
    try:
        return float(parseTime(text))
    except (TypeError, ValueError, AttributeError):
        return otherwise


def _at(time_s: float) -> str:
    return f"{clock(time_s / 60 % DAY_MIN)} ({time_s:.0f} s)"
