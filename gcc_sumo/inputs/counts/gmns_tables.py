"""The tables of a GMNS folder."""

import re
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from gcc_sumo.inputs.counts.sheets import Sheet, numbers_in, read_sheets
from gcc_sumo.inputs.counts.utdf_file import FOOT_M, MPH_M_S
from sumo_kit.errors import InputError
from sumo_kit.files.tables import name_key

_NEEDED = {
    "config": (),
    "node": ("node_id", "x_coord", "y_coord"),
    "link": ("link_id", "from_node_id", "to_node_id"),
    "geometry": ("geometry_id", "geometry"),
    "lane": ("link_id", "lane_num"),
    "segment": ("segment_id", "link_id"),
    "segment_lane": ("segment_id", "lane_num"),
    "movement": ("mvmt_id", "node_id", "ib_link_id", "ob_link_id"),
    "use_group": ("use_group", "uses"),
    "signal_timing_plan": ("timing_plan_id",),
    "signal_timing_phase": ("timing_phase_id", "timing_plan_id"),
    "signal_phase_mvmt": ("mvmt_id",),
    # In early versions, phases had tables of their own.
    "signal_phase": (),
    "signal_phase_concurrency": ("ring", "barrier"),
    "signal_timing": ("signal_phase_num",),
    "signal_coordination": ("timing_plan_id",),
}
_SETTINGS = ("short_length", "speed", "crs", "node_id", "signal_phase_id")
_UNITS = {
    "short_length": {"f(oo|ee)?t": FOOT_M, "m|met(er|re)s?": 1.0},
    "speed": {
        "mph|miles?perhour|mih": MPH_M_S,
        "km?ph|kmh|kmhr|kilomet.*hour": 1 / 3.6,
        "ms|mps": 1.0,
    },
}
_REQUIRED = ("node", "link", "movement")
_MISSING = ("nan", "null", "none", "na", "n/a", "#n/a")


@dataclass(frozen=True, slots=True)
class Entry:
    """A row of a table."""

    table: "Table"
    line: int
    cells: list[str]

    @property
    def place(self) -> str:
        """The file and the line."""
        return self.table.sheet.place(self.line)

    def text(self, *names: str) -> str:
        """Return the first of some fields that is filled in, or an empty string."""
        columns = (self.table.columns.get(name_key(name), len(self.cells)) for name in names)
        texts = (self.cells[k] for k in columns if k < len(self.cells))
        return next((text for text in texts if text and text.lower() not in _MISSING), "")

    def has(self, name: str) -> bool:
        """Tell whether the table has a field."""
        return name_key(name) in self.table.columns

    def id(self, name: str) -> str:
        """Return a field that is a key."""
        return self.table.sheet.id_in(self.text(name), self.line)

    def number(self, *names: str, low: float = 0, high: float = 1e6) -> float | None:
        """Return a field that is a number in a range, or None if it is blank."""
        if not (text := self.text(*names)):
            return None
        if (value := self.table.numbers.get(text)) is None or not low <= value <= high:
            raise InputError(
                f"{self.place}: {names[0]} is {text!r:.40}. Give a number from {low:g} to {high:g}."
            )
        return value


class Table:
    """The rows below a table's header."""

    def __init__(self, path: Path, needed: tuple[str, ...], encoding: str | None) -> None:
        keys = {name_key(name) for name in (*needed, *_SETTINGS)}
        sheets = read_sheets(path, lambda row: len(keys & {*map(name_key, row)}), encoding)
        file = sheets[0].file
        self.sheet: Sheet = next(s for s in sheets if s.name == (file.sheet or ""))
        self.columns = {name_key(name): k for k, name in enumerate(file.header) if name}
        for name in needed:
            if name_key(name) not in self.columns:
                raise InputError(f"{path}: it has no column {name}, which GMNS requires. Add it.")
        rows = [(line, cells) for line, cells in self.sheet.rows if line > file.header_line]
        self.entries = [Entry(self, line, cells) for line, cells in rows if cells != file.header]
        last = max((self.columns[name_key(name)] for name in needed), default=0)
        for entry in self.entries:
            note = sum(map(bool, entry.cells)) == 1 and not entry.cells[0].isdecimal()
            if any(entry.cells[len(file.header) :]) or (len(entry.cells) <= last and not note):
                raise InputError(
                    f"{entry.place}: the row has {len(entry.cells)} cells, and its header "
                    f"{len(file.header)}. Correct it, or copy the file again if it is cut short."
                )

    @cached_property
    def numbers(self) -> dict[str, float]:
        """The value of each cell that is a number."""
        texts = {cell for entry in self.entries for cell in entry.cells if len(cell) < 30}
        marked = any("," in text for text in texts if text.replace(",", "").isdecimal())
        return numbers_in(texts, decimal_point=self.sheet.file.separator == "," or not marked)


class Tables:
    """A folder's tables, each read when it is first needed."""

    def __init__(self, folder: Path, encoding: str | None) -> None:
        self.folder, self._encoding = folder, encoding
        self._paths = {path.name.lower(): path for path in folder.iterdir()}
        self._tables: dict[str, list[Entry]] = {}
        self._indexes: dict[tuple[str, str], dict[str, list[Entry]]] = {}
        for name in _REQUIRED:
            if f"{name}.csv" not in self._paths:
                raise InputError(
                    f"{folder}: it has no {name}.csv. A GMNS folder needs node.csv, link.csv and "
                    "movement.csv."
                )

    def rows(self, name: str) -> list[Entry]:
        """Return a table's rows, or none if the folder lacks it."""
        if name not in self._tables:
            path = self._paths.get(f"{name}.csv")
            self._tables[name] = Table(path, _NEEDED[name], self._encoding).entries if path else []
        return self._tables[name]

    @property
    def signal_files(self) -> list[str]:
        """The names of the files that are about signals."""
        return sorted(path.name for name, path in self._paths.items() if name.startswith("signal"))

    @property
    def config(self) -> Entry | None:
        """The one row of config.csv: among others, the one that has units."""
        rows = self.rows("config")
        return max(rows, key=lambda row: any(unit_of(row, name) for name in _UNITS), default=None)

    def by(self, name: str, field: str) -> dict[str, list[Entry]]:
        """Return a table's rows by a key, in the table's order."""
        if (name, field) not in self._indexes:
            index = self._indexes[name, field] = {}
            for entry in self.rows(name):
                if key := entry.id(field):
                    index.setdefault(key, []).append(entry)
        return self._indexes[name, field]

    def one(self, name: str, field: str, entry: Entry, reference: str) -> Entry:
        """Return the row to which a field of another row refers."""
        found = self.by(name, field).get(key := entry.id(reference), [])
        if len({tuple(row.cells) for row in found}) != 1:
            raise InputError(
                f"{entry.place}: {reference} is {key!r}, and {name}.csv has {len(found)} rows with "
                f"that {field}. Correct one of them."
            )
        return found[0]


def unit_of(config: Entry, name: str) -> float | None:
    """Return the unit of ``short_length`` or of ``speed``, in metres and seconds."""
    key = name_key(config.text(name))
    return next((size for names, size in _UNITS[name].items() if re.fullmatch(names, key)), None)


def is_gmns(path: Path) -> bool:
    """Tell whether a path is a folder, or a table that lies beside GMNS's node.csv and link.csv."""
    if path.is_dir():
        return True
    if path.stem.lower() not in _NEEDED or not path.is_file():
        return False
    return {"node.csv", "link.csv"} <= {other.name.lower() for other in path.parent.iterdir()}
