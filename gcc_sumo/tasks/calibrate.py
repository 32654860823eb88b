"""Measure saturation flow and lost time in SUMO, fit the drivers, and time Webster with them."""

import dataclasses
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from gcc_sumo.controls import Webster
from gcc_sumo.engines.isolated.route_files import step_length_s
from gcc_sumo.model.calibration import Calibration
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.site import Site
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.results.summaries import described, design_figures
from gcc_sumo.tasks.saturation import measure_discharge
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import run_folder, write_summary
from sumo_kit.files.text_files import write_csv, write_json
from sumo_kit.result import Result
from sumo_kit.terminal import OnProgress

_MOST_ROUNDS = 6
_FIT_TOLERANCE = 0.01
_LEAST_GUESS_S = 0.6


@dataclass(frozen=True, kw_only=True)
class CalibrationResult(Result):
    """What `calibrate` wrote. `site` is calibrated, and `lanes` has one row a lane."""

    summary: dict[str, Any]
    lanes: pd.DataFrame
    site: Site

    @property
    def records(self) -> pd.DataFrame:
        """The same as `lanes`."""
        return self.lanes


def calibrate(
    site: Site,
    out: str | Path,
    *,
    saturation_flow_veh_h: float | None = None,
    cycles: int = 9,
    on_progress: OnProgress = lambda share: None,
) -> CalibrationResult:
    """Write ``calibration.json`` and the signal timed with it to the folder `out`.

    Parameters
    ----------
    saturation_flow_veh_h
        What was observed on a through lane. SUMO's tau is fitted to it, for a ``.sumocfg``'s own
        drivers or a scenario's vehicles. Without it, the automated vehicles are measured as
        they are.
    cycles
        How many greens are measured on each lane.
    """
    check_range("--saturation-flow", saturation_flow_veh_h, 500, 10_000)
    check_range("--cycles", cycles, 1, 1000)
    site = site.at_longest_headways()
    weights = _reference_lanes(site)
    conflicts = find_conflicts(site)
    guess_s = np.mean([conflicts.mean_headway_s(lane) for lane in conflicts.lanes])
    target_s = 3600 / saturation_flow_veh_h if saturation_flow_veh_h else None
    body_s = np.average(
        [motion.size.length_m / motion.speed_m_s for motion in conflicts.motions],
        weights=conflicts.flows_veh_h,
    )
    found = Calibration(
        junction=site.junction.id,
        profile=site.profile.name,
        own_drivers=target_s is not None and not site.is_generated,
        tau_s=target_s and max(step_length_s(site), round(target_s - 1.4 * float(body_s), 2)),
        lanes={},
    )
    with run_folder(Path(out)) as folder:
        rounds: list[dict[str, Any]] = []
        while True:
            trial = dataclasses.replace(site, calibration=found)
            guess = max(target_s or float(guess_s), _LEAST_GUESS_S)
            lanes, failures = measure_discharge(trial, guess, cycles, folder)
            headways = [3600 / lanes[lane].saturation_flow_veh_h for lane in weights]
            headway = float(np.average(headways, weights=list(weights.values())))
            rounds.append({"tau_s": found.tau_s, "saturation_flow_veh_h": 3600 / headway})
            on_progress(len(rounds) / _MOST_ROUNDS)
            if target_s is None or abs(target_s / headway - 1) <= _FIT_TOLERANCE:
                break
            found = found.model_copy(update={"tau_s": _next_tau_s(site, rounds, target_s)})
        found = found.model_copy(update={"lanes": lanes})
        inputs = {**site.inputs, "calibration": found.model_dump(mode="json"), "cycles": cycles}
        site = dataclasses.replace(site, calibration=found, inputs=inputs)
        signal = Webster().design(site)
        signal.save(folder / "signal.json")
        write_json(folder / "calibration.json", inputs["calibration"])
        table = pd.DataFrame(
            [{"lane": k, **lane.model_dump()} for k, lane in sorted(lanes.items())]
        )
        write_csv(folder / "lanes.csv", table)
        results = {
            "failures": failures,
            "site": site.name,
            "control": "webster",
            **rounds[-1],
            "observed_saturation_flow_veh_h": saturation_flow_veh_h,
            "lost_time_s": float(table.lost_time_s.mean()),
            **design_figures(site, signal),
            "rounds": rounds,
        }
        summary = write_summary(folder, described(results, site, Webster()))
    return CalibrationResult(summary=summary, lanes=table, site=site)


def _reference_lanes(site: Site) -> dict[str, float]:
    """Return the through demand of each lane, or all its demand where nothing goes straight."""
    straight = any(movement.turn == "s" for movement in site.movements.values())
    weights: dict[str, float] = {}
    for (key, _), flow in site.flows.items():
        if (movement := site.movements[key]).turn == "s" or not straight:
            weights[movement.entry.id] = weights.get(movement.entry.id, 0.0) + flow
    return weights


def _next_tau_s(site: Site, rounds: list[dict[str, Any]], target_s: float) -> float:
    """Take a secant step. The headway rises with tau, by about as much."""
    taus = [entry["tau_s"] for entry in rounds]
    headways = [3600 / entry["saturation_flow_veh_h"] for entry in rounds]
    slope = np.clip(np.polyfit(taus, headways, 1)[0], 0.5, 1.5) if len(rounds) > 1 else 1.0
    tau = max(step_length_s(site), round(taus[-1] + (target_s - headways[-1]) / slope, 3))
    if tau in taus or len(rounds) >= _MOST_ROUNDS:
        nearest = min(
            rounds, key=lambda entry: abs(entry["saturation_flow_veh_h"] - 3600 / target_s)
        )
        raise InputError(
            f"--saturation-flow is {3600 / target_s:.0f}, and the nearest that these vehicles "
            f"came is {nearest['saturation_flow_veh_h']:.0f}, at tau = {nearest['tau_s']:g} s. "
            "Check that it is for one lane, or raise --cycles."
        )
    return float(tau)
