"""Measure delay against the automated share, for docs/junctions/mixed.md.

    python scripts/study_mixed.py DATA_FOLDER [SITE ...] [--seeds N]

DATA_FOLDER is that of study_in_place.py. Each figure is kept in out/mixed as it is measured, so the
study can be stopped and resumed. It takes about a quarter of an hour on one core.
"""

import argparse
import functools
import tempfile
from pathlib import Path

import pandas as pd
from matplotlib.figure import Figure
from study_in_place import scenario
from study_rivals import SIGNALS, Row, cell, kept, show

import gcc_sumo as gcc
from gcc_sumo.controls import CONTROLS
from gcc_sumo.controls.base import Designed
from gcc_sumo.engines.common.options import SumoOptions
from gcc_sumo.inputs.generated.site import redrawn
from gcc_sumo.tasks.design_in_place import config_in_place, design_junctions
from gcc_sumo.tasks.run import CheckedDesign, checked_design, run_checked
from sumo_kit.intervals import mean_interval

FIRST_SEED, DURATION_S = 201, 900
SHARES, THREE_SHARES = (0, 0.1, 0.25, 0.5, 0.75, 0.9, 1), (0, 0.5, 1)
OURS, BRISK = "gcc-adaptive", "gcc-adaptive, brisk"
SITES = {"ingolstadt1": (OURS, *SIGNALS, "existing", BRISK), "town": (OURS, *SIGNALS)}
RIVAL = "max-pressure"
"""The best signal runs at every share, and the others at three. Each is tuned at 0.5."""


@functools.cache
def designed(source: Path | str, name: str, share: float) -> CheckedDesign:
    """Design a control, or tune it on fresh arrivals with this mix."""
    control, profile = CONTROLS[name.partition(",")[0]](), "brisk" if name == BRISK else None
    if isinstance(source, str):
        return checked_design(gcc.load_site(source, automated_share=share), control)
    options = {"profile": profile, "human_types": (), "automated_share": share}
    return design_junctions(config_in_place(source), control, (), **options).junctions[0].checked


def measure(source: Path | str, name: str, share: float, seed: int) -> Row:
    """Run a preset alone, or a network in place."""
    basis = 1 if name == OURS and isinstance(source, str) and share == 1 else 0.5
    checked = designed(source, name, basis)
    with tempfile.TemporaryDirectory() as folder:
        if isinstance(source, str):
            site = redrawn(checked.site.with_automated_share(share), seed)
            run = CheckedDesign(site, checked.control, checked.designed, checked.figures, [])
            summary = run_checked(
                run, Path(folder), options=SumoOptions(junction_check=name == OURS)
            ).summary
        else:
            control = checked.control if name == "existing" else Designed(name, checked.designed)
            options = {"automated_share": share, "seed": seed, "profile": checked.site.profile}
            options |= {"duration_s": DURATION_S}
            summary = gcc.run_in_place(source, control, folder, **options).summary
    keys = ("mean_delay_s", "mean_time_loss_s", "vehicles_unserved", "failures", "warnings")
    return {key: summary.get(key) for key in keys}


def means(runs: pd.DataFrame) -> pd.DataFrame:
    """Return each control's mean delay at each share, with half its 95% interval."""
    found = runs.groupby(["control", "share"], sort=False).mean_delay_s.apply(mean_interval)
    table = {"delay_s": found.map(lambda x: x.mean), "95%": found.map(lambda x: x.high - x.mean)}
    return pd.DataFrame(table).reset_index()


def plot(tables: dict[str, pd.DataFrame], path: Path) -> None:
    """Draw delay against the share, for the controls that are in the running."""
    figure = Figure(figsize=(5.5 * len(tables), 4), layout="constrained")
    panels = figure.subplots(1, len(tables), squeeze=False)[0]
    for axes, (site, table) in zip(panels, tables.items(), strict=True):
        for k, name in enumerate((OURS, *SIGNALS)):
            own = table[table.control == name]
            aside = own.share + (k - 1.5) / 150
            axes.errorbar(aside, own.delay_s, own["95%"], marker="o", capsize=2, label=name)
        axes.set(title=site, xlabel="automated share", ylabel="mean delay (s)", ylim=0)
    axes.legend(loc="lower left")
    figure.savefig(path, dpi=90)


def main() -> None:
    """Measure what is missing, print the tables and draw the plot."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("sites", nargs="*", default=list(SITES))
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--out", type=Path, default=Path("out/mixed"))
    parser.add_argument("--quick", action="store_true", help="measure nothing, to try the script")
    flags, tables = parser.parse_args(), {}
    flags.out.mkdir(parents=True, exist_ok=True)
    for site in flags.sites:
        source = site if site == "town" else scenario("ingolstadt", flags.data, flags.out)[0]
        rows = [
            {"control": name, "share": share} | found
            for name in SITES[site]
            for share in (SHARES if name in (OURS, RIVAL, BRISK) else THREE_SHARES)
            for seed in range(FIRST_SEED, FIRST_SEED + flags.seeds)
            for run in [functools.partial(measure, source, name, share, seed)]
            for path in [flags.out / f"{site} {name} {share} {seed}.json"]
            if (found := kept(path, run, skip=flags.quick))
        ]
        if rows:
            tables[site] = table = means(pd.DataFrame(rows))
            cells = table.assign(cell=[cell(row) for row in table.to_dict("records")])
            wide = cells.pivot_table("cell", "control", "share", "first", sort=False)
            show(wide.rename(columns="{:g}".format).reset_index().to_dict("records"))
            print(site, "failures:", [text for row in rows for text in row["failures"]], "\n")
    if tables:
        plot(tables, flags.out / "gcc-mixed.png")


if __name__ == "__main__":
    main()
