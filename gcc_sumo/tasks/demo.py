"""The demos: GCC beside a Webster signal, on the same arrivals."""

from pathlib import Path

from gcc_sumo.controls import Gcc, GivenPlan, Webster
from gcc_sumo.model.site import Site
from gcc_sumo.results.in_place import InPlaceResult
from gcc_sumo.tasks.run import RunResult, folder_of_runs, run
from gcc_sumo.tasks.run_in_place import run_in_place
from sumo_kit.files.run_folder import write_summary
from sumo_kit.sumo.session import require_display
from sumo_kit.terminal import progress_bar

PICTURE_FILE = "demo.png"


def run_demo(site: Site, out: Path, *, gui: bool) -> list[RunResult]:
    """Run both controls into subfolders of `out`, and draw the picture. The GUI shows GCC."""
    from gcc_sumo.report.pictures import save_picture

    if gui:
        require_display()
    results = {}
    with folder_of_runs(out) as folder:
        site = site.at_longest_headways()
        with progress_bar(f"Designing a plan for {site.name}"):
            plan = Gcc().design(site)
        for control, shown in ((GivenPlan(plan), gui), (Webster(), False)):
            with progress_bar(f"Simulating {control.name}") as advance:
                results[control.name] = run(
                    site, control, out=folder / control.name, gui=shown, on_progress=advance
                )
        save_picture(folder / PICTURE_FILE, site, plan, {k: r.records for k, r in results.items()})
        write_summary(folder, {"runs": {name: result.summary for name, result in results.items()}})
    return list(results.values())


def run_network_demo(
    preset: str, out: Path, duration_s: float | None, seed: int, *, gui: bool
) -> list[InPlaceResult]:
    """Do as `run_demo` does on a network, whose reports have the pictures."""
    results = {}
    with folder_of_runs(out) as folder:
        for control, shown in ((Gcc(), gui), (Webster(), False)):
            with progress_bar(f"Designing and simulating {control.name}") as advance:
                results[control.name] = run_in_place(
                    preset,
                    control,
                    folder / control.name,
                    duration_s=duration_s,
                    seed=seed,
                    gui=shown,
                    on_progress=advance,
                )
        write_summary(folder, {"runs": {name: result.summary for name, result in results.items()}})
    return list(results.values())
