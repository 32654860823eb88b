"""The sections and records of a Synchro UTDF file."""

import re

from gcc_sumo.inputs.counts.sheets import Sheet, numbers_in
from sumo_kit.errors import InputError
from sumo_kit.files.tables import name_key

FOOT_M, MPH_M_S = 0.3048, 0.44704

_COLUMN = re.compile(
    r"RECORDNAME|INTID|DATA|TYPE|[XY]|DESCRIPTION|D\d+|[NSEW][BEW](?:[UT]|[LR]2?)?"
)
_NO_VEHICLES = ("PED", "HOLD")

Record = dict[str, str]
"""A row's cells that are not blank, by column."""


def is_header(cells: list[str]) -> bool:
    """Tell whether a row heads a section of records."""
    return any(name_key(cell) == "recordname" for cell in cells)


def _check_volumes(record: Record, place: str) -> None:
    for column, cell in record.items():
        if not _COLUMN.fullmatch(column) and column not in _NO_VEHICLES and re.match("[1-9]", cell):
            raise InputError(
                f"{place}: the Volume {cell!r:.40} stands under {column!r:.40}, which is no "
                "movement. Head the column as one, such as NBL or NBL2."
            )


class UtdfFile:
    """Every record, by section, junction and name. The settings are those of junction ""."""

    def __init__(self, sheets: list[Sheet]) -> None:
        self.path = sheets[0].file.path
        self._records: dict[tuple[str, str, str], tuple[str, Record]] = {}
        self.ids: dict[str, dict[str, None]] = {}
        self.nodes: dict[str, Record] = {}
        for sheet in sheets:
            self._read(sheet)
        rows = [*self.nodes.values(), *(record for _, record in self._records.values())]
        texts = (text.lstrip("*") for row in rows for text in row.values())
        self._numbers = numbers_in(texts)

    def texts(self, section: str, junction: str, name: str) -> Record:
        """Return a record, which is empty if the file lacks it."""
        return self._records.get((section, junction, name_key(name)), ("", {}))[1]

    def require(self, section: str, junction: str, *names: str) -> None:
        """Refuse a junction that lacks one of these records. A blank one will do."""
        for name in names:
            if (section, junction, name_key(name)) not in self._records:
                raise InputError(
                    f"{self.path}: intersection {junction} has no {name} record under "
                    f"[{section.title()}]. If the file was cut short, copy it again; else add the "
                    "record."
                )

    def ids_in(self, section: str, junction: str, name: str) -> Record:
        """Return a record of node ids."""
        return {k: f"{v:.0f}" for k, v in self.numbers(section, junction, name, high=1e12).items()}

    def numbers(
        self, section: str, junction: str, name: str, low: float = 0, high: float = 1e6
    ) -> dict[str, float]:
        """Return a record of numbers, each of which must lie in a range."""
        place, record = self._records.get((section, junction, name_key(name)), ("", {}))
        found = {column: self._numbers.get(text.lstrip("*")) for column, text in record.items()}
        for column, value in found.items():
            if value is None or not low <= value <= high:
                raise InputError(
                    f"{place}: {name} of {column} is {record[column]!r:.40}. "
                    f"Give a number from {low:g} to {high:,.0f}."
                )
        return {column: value for column, value in found.items() if value is not None}

    def setting(self, section: str, junction: str, name: str) -> float | None:
        """Return the number in a record's DATA column."""
        return self.numbers(section, junction, name).get("DATA")

    def position(self, node: str) -> complex | None:
        """Return a node's coordinates, if the file has them."""
        x, y = (self._numbers.get(self.nodes.get(node, {}).get(axis, "")) for axis in "XY")
        return None if x is None or y is None else complex(x, y)

    def _read(self, sheet: Sheet) -> None:
        section = ""
        header: list[str] = []
        for line, cells in sheet.rows:
            if named := re.fullmatch(r"\[(.+)\]", next(cell for cell in cells if cell)):
                section, header = name_key(named[1]), []
            elif any(cell.upper() in ("RECORDNAME", "INTID") for cell in cells):
                header = [name_key(cell).upper() for cell in cells]
                section = section or ("lanes" if "NBT" in header or "EBT" in header else "")
            elif header:
                if any(cells[len(header) :]):
                    raise InputError(
                        f"{sheet.place(line)}: the row has more cells than its header. "
                        "Put a name that holds the separator in quotation marks."
                    )
                record = {
                    k: cell
                    for k, cell in zip(header, cells, strict=False)
                    if cell and _COLUMN.fullmatch(k)
                }
                if name_key(record.get("RECORDNAME", "")) == "volume":
                    _check_volumes(dict(zip(header, cells, strict=False)), sheet.place(line))
                self._add(section, record, sheet, line)

    def _add(self, section: str, record: Record, sheet: Sheet, line: int) -> None:
        junction = sheet.id_in(record.pop("INTID", ""), line)
        if section == "nodes":
            self.nodes[junction] = record
            return
        name = record.pop("RECORDNAME", "")
        key = (section, junction, name_key(name))
        if section != "timeplans" and self._records.get(key, ("", record))[1] != record:
            raise InputError(
                f"{sheet.place(line)}: {name} of intersection {junction} is given twice, with "
                "other values. Keep one."
            )
        self._records[key] = (sheet.place(line), record)
        self.ids.setdefault(section, {})[junction] = None
