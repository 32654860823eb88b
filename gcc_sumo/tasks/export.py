"""Export a result folder in a format."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import pandas as pd

from gcc_sumo.exporting.description import describe
from gcc_sumo.exporting.gmns import write_gmns
from gcc_sumo.exporting.spreadsheets import write_spreadsheets
from gcc_sumo.exporting.ssam import write_trajectories
from gcc_sumo.exporting.sumo_bundle import write_bundle
from gcc_sumo.exporting.utdf import write_utdf
from gcc_sumo.results.stored_result import StoredResult, read_result, read_summary
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import run_folder, write_summary
from sumo_kit.result import Result

FORMATS = ("sumo", "gmns", "utdf", "csv", "trj")


@dataclass(frozen=True, kw_only=True)
class ExportResult(Result):
    """What `export` wrote, and what its reader must know."""

    files: tuple[Path, ...]
    notes: tuple[str, ...]
    summary: dict[str, Any] = field(default_factory=dict, compare=False)

    @property
    def records(self) -> pd.DataFrame:
        """One row a file."""
        return pd.DataFrame({"file": self.files})


def export(run_dir: str | Path, out: str | Path, *, format: str) -> ExportResult:  # noqa: A002
    """Write the result of `design` or `run` to the folder `out`, as sumo, gmns, utdf, csv or trj.

    Each junction of a run in place gets a folder of its own there. Its trajectories, for SSAM, are
    one file for the whole network.
    """
    source, target, kind = Path(run_dir), Path(out), format.strip().lower()
    if kind not in FORMATS:
        raise InputError(f"--format is {format!r}. Choose from: {', '.join(FORMATS)}.")
    summary = read_summary(source)
    if (target / "summary.json").is_file() and "export" not in read_summary(target):
        raise InputError(f"--out {out} holds a result, which would be replaced. Choose another.")
    notes = _failures(summary) if summary.get("in_place") or kind == "trj" else []
    with run_folder(target) as folder:
        if kind == "trj":
            notes += write_trajectories(folder, source)
        for part in _parts(source, summary) if kind != "trj" else ():
            saved = read_result(source / part)
            (folder / part).mkdir(exist_ok=True)
            own = [*_failures(saved.summary), *_write(folder / part, saved, kind)]
            notes += [f"{part}: {note}" if part else note for note in own]
        about = {key: summary.get(key) for key in ("site", "control")}
        about["failures"] = summary.get("failures", [])
        written = write_summary(
            folder, {"export": kind, **about, "notes": notes, "inputs": {"run_dir": str(run_dir)}}
        )
        files = sorted(target / x.relative_to(folder) for x in folder.rglob("*") if x.is_file())
    return ExportResult(files=tuple(files), notes=tuple(notes), summary=written)


def _parts(source: Path, summary: dict[str, Any]) -> list[str]:
    if not summary.get("in_place"):
        return [""]
    folders = {path.name for path in source.iterdir() if path.is_dir()}
    parts = [junction.get("folder") for junction in summary.get("junctions", ())]
    if not parts or not folders >= set(parts):
        raise InputError(f"{source}: the folder of one of its junctions is missing. Run it again.")
    return parts


def _failures(summary: dict[str, Any]) -> list[str]:
    return [f"UNSAFE: in this run, {failure}." for failure in summary.get("failures", ())]


def _write(folder: Path, saved: StoredResult, kind: str) -> list[str]:
    if kind == "sumo":
        return write_bundle(folder, saved)
    counts = describe(saved)
    if kind == "csv" or counts.layout is None:
        return write_spreadsheets(folder, saved, counts)
    writer = write_gmns if kind == "gmns" else write_utdf
    return [*counts.warnings, *writer(folder, counts, counts.layout)]
