"""What a result folder holds."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.model.site import Site
from gcc_sumo.planning.plan import Plan, load_plan
from gcc_sumo.planning.signals.webster import SignalProgram
from gcc_sumo.results.stored_site import SITE_FILE, read_site
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import SUMMARY_FORMAT_VERSION
from sumo_kit.files.text_files import check_format_version, read_json, validate

_TIMES = ["slot_s", "crossed_s", "finished_s"]


@dataclass(frozen=True, kw_only=True)
class StoredResult:
    """A design or a run. `plans` has more than one plan where the control made later ones."""

    folder: Path
    summary: dict[str, Any]
    site: Site
    plans: tuple[Plan, ...]
    signal: SignalProgram | None

    @property
    def control(self) -> str:
        """The control's name."""
        return str(self.summary.get("control"))

    @property
    def is_run(self) -> bool:
        """Whether vehicles were simulated."""
        return (self.folder / "vehicles.csv").exists()

    @property
    def has_own_control(self) -> bool:
        """Whether the junction kept its own signal or priority rules."""
        if self.plans or self.signal or self.site.own_control is None:
            return False
        return not self.is_run or bool(self.times().slot_s.isna().all())

    def times(self) -> pd.DataFrame:
        """Return a run's slot, crossing and finishing times, by index in the site's arrivals."""
        path = self.folder / "vehicles.csv"
        try:
            times = pd.read_csv(path, usecols=_TIMES, dtype=float)
        except (ValueError, OSError) as error:
            raise InputError(f"{path}: not as the run wrote it ({error}). Run it again.") from error
        if len(times) != len(self.site.arrivals):
            raise InputError(
                f"{path}: it has {len(times)} rows, and the run had {len(self.site.arrivals)} "
                "vehicles. Run it again."
            )
        return times


def read_summary(folder: Path) -> dict[str, Any]:
    """Read a result folder's summary."""
    if not (path := folder / "summary.json").is_file():
        raise InputError(f"{folder}: it has no summary.json. Give the --out of a design or a run.")
    if not isinstance(summary := read_json(path), dict):
        raise InputError(f"{path}: not a summary of ours. Give the --out of a design or a run.")
    check_format_version(summary, SUMMARY_FORMAT_VERSION, path)
    return summary


def read_result(folder: Path) -> StoredResult:
    """Read the folder of one control at one junction."""
    summary, signal = read_summary(folder), None
    if not (folder / SITE_FILE).is_file():
        inside = next(folder.rglob(SITE_FILE), None)
        remedy = f"one of its runs, such as {inside.parent}" if inside else "a new design or run"
        raise InputError(f"{folder}: it has no {SITE_FILE}. Export {remedy}.")
    if (path := folder / "signal.json").exists():
        signal = validate(SignalProgram, read_json(path), path)
    names = ["plan.json", *(f"plan-{k}.json" for k in range(2, 2 + len([*folder.glob("plan-*")])))]
    plans = tuple(load_plan(folder / name) for name in names if (folder / name).exists())
    if summary.get("cycle_s") and not plans and not signal:
        raise InputError(f"{folder}: its plan.json or signal.json is missing. Run it again.")
    site = read_site(folder)
    for stream in (s for timetable in (*plans, signal) if timetable for s in timetable.streams):
        if stream.movement not in site.junction.movements:
            raise InputError(f"{folder}: its timetable is another junction's. Run it again.")
    return StoredResult(folder=folder, summary=summary, site=site, plans=plans, signal=signal)
