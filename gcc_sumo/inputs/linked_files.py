"""Read a scenario with the counts and the layout that it names, or such a file by itself."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import Field, model_validator

from gcc_sumo.inputs.counts.selection import Selection
from gcc_sumo.inputs.generated.scenario import SCENARIO_FORMAT_VERSION, Scenario
from gcc_sumo.model.counts import Counts
from gcc_sumo.model.profile import Frozen
from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import file_digest
from sumo_kit.files.text_files import check_format_version, read_toml, validate

_NOT_IN_FILES = {
    *("format_version", "name", "profile", "existing_drivers", "changes"),
    *("median_m", "corner_radius_m", "turn_radius_m", "approach_length_m"),
}


class _Link(Selection):
    file: str = Field(min_length=1)
    intersection: str | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_path(cls, value: Any) -> Any:
        table = {"file": value} if isinstance(value, str) else value
        if isinstance(table, dict) and "date" in table:  # TOML has dates of its own
            return {**table, "date": str(table["date"])}
        return table


class _Links(Frozen):
    counts: _Link | None = None
    layout: _Link | None = None


@dataclass(frozen=True)
class LoadedScenario:
    """A scenario that names no other file, with notes and a record of the files that it did."""

    scenario: Scenario
    notes: tuple[str, ...] = ()
    inputs: dict[str, Any] = field(default_factory=dict)
    counts: Counts | None = None
    """What was read, if it has a layout and the scenario changes nothing that it states."""


def load_scenario(path: Path, intersection: str | None) -> LoadedScenario:
    """Read a scenario file, or take any other file as counts."""
    table: dict[str, Any] = {"counts": {"file": path.absolute().name}}
    if path.suffix.lower() == ".toml":
        table = read_toml(path)
        check_format_version(table, SCENARIO_FORMAT_VERSION, path)
    links = validate(_Links, {k: table.pop(k) for k in ("counts", "layout") if k in table}, path)
    if (first := links.counts or links.layout) is None:
        if intersection is not None:
            raise InputError(f"{path}: --junction is for a .sumocfg or for counts. Leave it out.")
        return LoadedScenario(validate(Scenario, table, path))
    if links.layout and "legs" in table:
        raise InputError(f"{path}: it has both a layout and [[legs]]. Keep one.")
    from gcc_sumo.inputs.generated.counted import counted_scenario

    digests: dict[str, str] = {}
    folder = path.parent if path.name else path.absolute().parent
    counts = lanes = _read(folder, first, intersection or first.intersection, None, digests)
    if links.counts and links.layout:
        lanes = _read(folder, links.layout, links.layout.intersection, counts, digests)
    if links.layout and lanes.layout is None:
        raise InputError(f"{path}: {links.layout.file} has no lanes. Name a UTDF file or GMNS.")
    if path.suffix.lower() != ".toml":
        table["name"] = f"{path.absolute().stem} {counts.intersection}"[:60]
    scenario, notes = counted_scenario(table, counts, lanes, path)
    theirs = [w for w in lanes.warnings if lanes is not counts and "no volumes" not in w]
    inputs = {"intersection": counts.intersection, "sha256": digests}
    whole = lanes is counts and counts.layout and table.keys() <= _NOT_IN_FILES
    notes += [*counts.warnings, *theirs]
    return LoadedScenario(scenario, tuple(notes), inputs, counts if whole else None)


def _read(
    folder: Path, link: _Link, wanted: str | None, like: Counts | None, digests: dict[str, str]
) -> Counts:
    """Read a linked file. Among several junctions, a layout's is by default that of the counts."""
    from gcc_sumo.inputs.counts.reading import junctions_in, one_of

    path, net = _beside(folder, link.file), link.net and _beside(folder, link.net)
    options = link.model_dump(include=set(Selection.model_fields)) | {"net": net}
    found = junctions_in(path, Selection(**options))
    if wanted is None and like is not None and len(found) > 1:
        wanted = like.intersection
    files = sorted(path.glob("*.csv")) if path.is_dir() else [path]
    digests |= {file.name: file_digest(file) for file in files}
    return one_of(found, wanted, path)


def _beside(folder: Path, name: str | Path) -> Path:
    return folder / (name if (folder / name).exists() else str(name).replace("\\", "/"))
