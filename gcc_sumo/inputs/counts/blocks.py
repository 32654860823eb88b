"""Sort a count sheet's rows into titles, headers, counts and totals."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from gcc_sumo.inputs.counts.clock import Timestamp, date_in, read_stamp
from gcc_sumo.inputs.counts.headings import STATISTIC, TOTAL, Header, read_header
from gcc_sumo.inputs.counts.sheets import Sheet
from gcc_sumo.inputs.counts.vocabulary import (
    ALL,
    CYCLE,
    IGNORED,
    WALKER,
    as_destination,
    as_origin,
    class_of,
    code_of,
    direction_in,
    heading_in,
    is_bare,
    is_not_motor,
    movement_in,
    role_of,
)
from gcc_sumo.model.counts import VEHICLE_KINDS
from sumo_kit.errors import InputError

_BY_ROW = {"approach", "leg", "movement", "class"}
_TITLES_KEPT, _MOST_OTHER_ROWS = 5, 10_000


@dataclass(frozen=True, slots=True)
class Row:
    """A row of counts. `prefix` completes the header's movements; None marks a row of totals."""

    line: int
    cells: list[str]
    junction: str
    date: str
    stamp: Timestamp | None
    prefix: str | None
    kind: str = ""


@dataclass(eq=False)
class Block:
    """A header and the rows below it."""

    sheet: Sheet
    header: Header
    line: int
    rows: list[Row] = field(default_factory=list)
    skipped: list[tuple[Row, str]] = field(default_factory=list)
    """The rows that have figures and no time or no movement, each with its label."""
    summaries: list[Row] = field(default_factory=list)
    """The rows that add up a class over all times."""

    @cached_property
    def labels(self) -> list[int]:
        """The columns that say whose counts a row holds."""
        roles = self.header.roles
        named = {*roles.values(), *range(min(self.columns))}
        return sorted(named - {roles.get(role) for role in ("time", "total")})

    @property
    def columns(self) -> dict[int, str]:
        """The columns that hold counts, and what each adds to a row's prefix."""
        return self.header.movements


def read_blocks(sheet: Sheet) -> list[Block]:
    """Return a sheet's blocks. What a title or an earlier cell says holds until another says."""
    blocks: list[Block] = []
    titles: list[list[str]] = []
    said = {"class": sheet.name} if class_of(sheet.name) else {}
    fresh: set[str] = set()
    others, last = 0, None
    for line, cells in sheet.rows:
        if blocks and not titles and (row := _like_the_last(blocks[-1], line, cells)):
            blocks[-1].rows.append(row)
            said["time"] = cells[blocks[-1].header.roles["time"]]
        elif header := read_header(cells, titles, last):
            blocks.append(Block(sheet, last := header, line))
            said.pop("time", None)
            _end_class(said, fresh, sheet)
            said |= _approach(cells) | _class(cells[:1])
            titles = [*titles, cells][-_TITLES_KEPT:]
        elif blocks and _has_figures(blocks[-1], cells) and not _titles(cells):
            if fault := blocks[-1].header.fault:
                raise InputError(f"{sheet.place(blocks[-1].line)}: {fault}")
            _add_row(blocks[-1], line, cells, said)
            titles, fresh, last = [], set(), None
        elif (others := others + 1) > _MOST_OTHER_ROWS:
            raise InputError(
                f"{sheet.place(line)}: over {_MOST_OTHER_ROWS:,} rows so far are no counts. Check "
                "that the file is a count sheet, with a header such as Time, NBL, NBT, NBR."
            )
        else:
            new = {role: text for role, text in _titles(cells).items() if role not in fresh}
            if "id" in new and "class" not in fresh and not class_of(sheet.name):
                said.pop("class", None)
            if _approach(cells):
                _end_class(said, fresh, sheet)
            new |= _class(cells)
            said |= new | _approach(cells)
            fresh, last = fresh | new.keys(), None
            titles = [*titles, cells][-_TITLES_KEPT:]
    return blocks


def _end_class(said: dict[str, str], fresh: set[str], sheet: Sheet) -> None:
    """Let a title of pedestrians or cyclists hold for one block, so that no later one is lost."""
    left_out = class_of(said.get("class", "")) in (WALKER, CYCLE)
    if left_out and "class" not in fresh and said["class"] != sheet.name:
        del said["class"]


def _like_the_last(block: Block, line: int, cells: list[str]) -> Row | None:
    """Read a row quickly, if it differs from the one above only in its time and its figures."""
    roles = block.header.roles
    if not block.rows or "time" not in roles or "end" in roles:
        return None
    last = block.rows[-1]
    if last.line != line - 1 or last.stamp is None or len(cells) != len(last.cells):
        return None
    if any(cells[k : k + 1] != last.cells[k : k + 1] for k in block.labels) or any(
        cells[len(block.header.cells) :]
    ):
        return None
    if (stamp := read_stamp(cells[roles["time"]])) is None or stamp.date != last.stamp.date:
        return None
    return Row(line, cells, last.junction, last.date, stamp, last.prefix, last.kind)


def _has_figures(block: Block, cells: list[str]) -> bool:
    time = block.header.roles.get("time", len(cells))
    timed = time < len(cells) and read_stamp(cells[time]) is not None
    return bool(block.columns) and (
        timed or any(re.match(r"\W*\d", cells[k]) for k in block.columns if k < len(cells))
    )


def _titles(cells: list[str]) -> dict[str, str]:
    """Return the junction and the date that a row states, as "Date: 1/2/2025" or in two cells."""
    if not re.match("[A-Za-z]", next(cell for cell in cells if cell)):
        return {}
    texts = [cell for cell in cells if cell]
    found: dict[str, str] = {}
    for text, following in zip(texts, [*texts[1:], ""], strict=True):
        key, _, value = text.partition(":")
        value, role = value.strip() or following, role_of(key)
        if role == "id" and value and not role_of(value) and not TOTAL.search(value):
            found.setdefault("id", value)
        elif role == "date" and date_in(value):
            found.setdefault("date", date_in(value))
    return found


def _approach(cells: list[str]) -> dict[str, str]:
    found = [cell for cell in cells if direction_in(cell) and not movement_in(cell)]
    return {"approach": found[0]} if len(found) == 1 else {}


def _class(cells: list[str]) -> dict[str, str]:
    """Return the class that a title names, alone or after a colon or a dash.

    A label that stands further right may be that of a few columns, such as the pedestrians'.
    """
    texts = [(k, cell) for k, cell in enumerate(cells) if cell and role_of(cell) != "class"]
    if not texts or any(class_of(cell) for _, cell in texts[1:]):
        return {}
    column, text = texts[0]
    if role_of(text.partition(":")[0]) == "id" or re.search(r": *\d", text):
        return {}
    for name in (text, re.split(r": | - |\(", text)[-1].rstrip(")")):
        if (kind := class_of(name)) and (column < 2 or (len(texts) == 1 and kind in VEHICLE_KINDS)):
            return {"class": name}
    return {}


def _add_row(block: Block, line: int, cells: list[str], said: dict[str, str]) -> None:
    header, sheet = block.header, block.sheet
    roles, first = header.roles, min(block.columns)
    own = {role: cells[k] for role, k in roles.items() if k < len(cells) and cells[k]}
    leading = [cell for k, cell in enumerate(cells[:first]) if cell and k not in roles.values()]
    if "leg" in own and not direction_in(own.get("approach", "")):
        own["approach"] = as_origin(own["leg"])
    classes = [x for x in leading if class_of(x) and "%" not in x and not TOTAL.fullmatch(x)]
    if classes and "class" not in roles:
        own["class"] = classes[0]
        leading.remove(classes[0])
    when = own.get("time") or own.get("end") or next((x for x in leading if ":" in x), "")
    labels = " ".join([*leading, *(own[role] for role in own.keys() - {"total", "count", "id"})])
    if STATISTIC.fullmatch(name := own.get("id", "")) or TOTAL.fullmatch(name):
        labels += f" {name}"
    named = " ".join([*leading, when, *(own.get(k, "") for k in ("date", "approach", "movement"))])
    long = bool(roles.keys() & _BY_ROW or classes)
    summed = bool(block.rows) and block.rows[-1].prefix is None and not roles.keys() & _BY_ROW
    stamp = read_stamp(when or (said.get("time", "") if long and not summed else ""))
    timed = bool(roles.keys() & {"time", "end"} or "time" in said)
    if stamp is None and STATISTIC.search(labels):
        return
    kind = own.get("class") or when
    if timed and not stamp and class_of(kind) not in (None, ALL):
        prefix = _prefix(block, own.get("movement", ""), said.get("approach", ""))
        junction = sheet.id_in(said.get("id", ""), line)
        block.summaries += [Row(line, cells, junction, "", None, prefix, kind)] * (
            prefix is not None
        )
        return
    if TOTAL.search(named if stamp else labels) or (timed and not stamp and not when):
        block.rows.append(Row(line, cells, "", "", None, None))
        return
    if stamp is None and when[:1].isdigit():
        raise InputError(f"{sheet.place(line)}: {when!r:.40} is no time. Write it as 07:15.")
    if stamp is None and timed:
        if not (summed or is_not_motor(labels) or IGNORED in labels or class_of(when)):
            block.skipped.append((Row(line, cells, "", "", None, None), when))
        return
    _check_width(block, line, cells)
    if "date" not in roles and (dates := [cell for cell in leading if date_in(cell) == cell]):
        own["date"] = dates[0]
    if not roles.keys() & {"approach", "leg"} and not direction_in(own.get("movement", "")):
        own |= _approach(leading) or ({"approach": leading[0]} if leading and not stamp else {})
    said |= {role: own[role] for role in ("id", "date", "approach") if role in own}
    if "class" in own and (not block.rows or block.rows[0].kind):  # else a blank is all vehicles
        said["class"] = own["class"]
    said |= {"time": when} if when and stamp else {}
    kind = own.get("class") or said.get("class", "")
    movement, approach = own.get("movement", ""), said.get("approach", "")
    prefix = _prefix(block, movement, approach)
    if class_of(kind) == WALKER or IGNORED in kind + movement + approach:
        return
    if prefix is None:
        label = movement if movement and not movement_in(as_destination(movement)) else approach
        if not is_not_motor(label):
            block.skipped.append((Row(line, cells, "", "", stamp, None), label))
        return
    if stamp and "time" in own and (end := read_stamp(own.get("end", ""))):
        stamp = Timestamp(stamp.seconds, end.seconds, stamp.date)
    date = (stamp and stamp.date) or date_in(said.get("date", "")) or said.get("date", "")
    junction = sheet.id_in(said.get("id", ""), line)
    block.rows.append(Row(line, cells, junction, date, stamp, prefix, kind))


def _prefix(block: Block, movement: str, approach: str) -> str | None:
    """Return what the row must add to its columns' names to make codes, or None if it cannot."""
    if column := next(iter(block.columns.values())):
        return direction_in(approach) if is_bare(column) else ""
    if (found := heading_in(as_destination(movement))) is None:
        return None
    direction = found.direction or direction_in(approach)
    return code_of(direction, found.turn) if direction else None


def _check_width(block: Block, line: int, cells: list[str]) -> None:
    width = len(block.header.cells)
    if len(cells) <= max(block.columns) or any(cells[width:]):
        raise InputError(
            f"{block.sheet.place(line)}: the row has {len(cells)} cells, and its header {width}. "
            "If the file was cut short, copy it again; else correct that line."
        )
