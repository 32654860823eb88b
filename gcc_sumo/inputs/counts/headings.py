"""Tell what the columns of a count sheet hold, from headings that may take several rows."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from gcc_sumo.inputs.counts.vocabulary import (
    ALL,
    IGNORED,
    WALKER,
    Heading,
    as_origin,
    class_of,
    code_of,
    direction_in,
    heading_in,
    is_bare,
    is_not_motor,
    is_rate,
    placed,
    role_of,
)
from sumo_kit.files.tables import name_key

TOTAL = re.compile(r"(?<![a-z])(sub|grand )?(tot(als?)?|sum)(?![a-z])", re.IGNORECASE)
STATISTIC = re.compile(
    r"%|(?<![a-z])(peak|phf|factor|average|mean|max\w*|percent\w*)(?![a-z])", re.IGNORECASE
)
_NO_SUM = re.compile(r"(?<![a-z])(hour\w*|hr|rolling|cumul\w*|pc[ue]s?)(?![a-z])", re.IGNORECASE)


@dataclass
class Header:
    """A block's columns. A movement is a code, or a bare turn whose approach each row gives."""

    cells: list[str]
    movements: dict[int, str] = field(default_factory=dict)
    kinds: dict[int, str] = field(default_factory=dict)
    """The class of a column, in the file's words."""
    rates: set[int] = field(default_factory=set)
    """The columns that are in vehicles an hour."""
    roles: dict[str, int] = field(default_factory=dict)
    totals: list[int] = field(default_factory=list)
    unknown: dict[int, str] = field(default_factory=dict)
    streets: dict[str, str] = field(default_factory=dict)
    fault: str = ""
    """Why no rows can be read under it. A further row of headings may mend that."""


def header_score(cells: list[str]) -> float:
    """Rate a row as the header of a count sheet."""
    return sum(bool(heading_in(cell) or role_of(cell)) for cell in cells)


def read_header(cells: list[str], above: Sequence[list[str]], last: Header | None) -> Header | None:
    """Return the header that a row is or completes, if any.

    `above` are the rows since the last counts, and `last` is the header that the one before is.
    """
    if any(cell[:1].isdigit() and not re.search("[a-z]{3}", cell.lower()) for cell in cells):
        return None
    headings = {k: found for k, cell in enumerate(cells) if (found := heading_in(cell))}
    if last and not headings and sum(bool(class_of(x) or is_rate(x)) for x in cells) > 1:
        # Classes or units stand below the turns.
        width = max(len(cells), len(last.cells))
        lower, upper = ([*row, *[""] * width][:width] for row in (cells, last.cells))
        spans = zip(upper, _filled(upper, width), lower, strict=True)
        cells = [f"{span} {x}" if x and heading_in(span) else own or x for own, span, x in spans]
        return read_header(cells, [row for row in above if row is not above[-1]], None)
    header = Header(cells)
    for column, cell in enumerate(cells):
        if column in headings:
            continue
        role = role_of(cell)
        if role and name_key(cells[header.roles.setdefault(role, column)]) == "id":
            header.roles[role] = column  # beside a junction's name, a bare id is the row's
        if role == "total" or TOTAL.search(cell):
            header.totals += [column] * (not _NO_SUM.search(cell) and not is_not_motor(cell))
        elif cell and not role and not _is_no_volume(cell) and not _NO_SUM.search(cell):
            header.unknown[column] = cell
    hourly = any(is_rate(row_text) for row in above for row_text in _alone(row))
    header.rates = {k for k, cell in enumerate(cells) if hourly or is_rate(cell)}
    if not headings:
        return _by_rows(header)
    if len(headings) < 2 and not header.roles.keys() & {"time", "end"}:
        return None
    header.roles.pop("count", None)
    _place(header, headings, above)
    for row in above:  # other columns may be a pedestrian count's, by the label that covers them
        over = _filled(["" if k <= min(headings) else x for k, x in enumerate(row)], len(cells))
        header.unknown = {k: x for k, x in header.unknown.items() if not _is_no_volume(over[k])}
    names = [(code, header.kinds.get(k, "").casefold()) for k, code in header.movements.items()]
    if twice := next((name for name in names if names.count(name) > 1), None):
        remedy = "Write Northbound, From South or the like above each approach's first column."
        header.fault = f"there are {names.count(twice)} columns for {twice[0]}. " + (
            remedy if is_bare(twice[0]) else "Keep one."
        )
    return header


def _is_no_volume(label: str) -> bool:
    return IGNORED in label or is_not_motor(label) or bool(STATISTIC.search(label))


def _alone(row: list[str]) -> list[str]:
    """Return the cells of a title: no more than two, and with no volume among them."""
    texts = [cell for cell in row if cell]
    return texts if len(texts) <= 2 and not re.search(r"\d{3}", "".join(texts)) else []


def _by_rows(header: Header) -> Header | None:
    """Complete a header whose rows name the movement. Each class may have a column."""
    if "movement" not in header.roles:
        return None
    kinds = {k: x for k, x in enumerate(header.cells) if class_of(x) not in (None, WALKER)}
    if any(class_of(kind) != ALL for kind in kinds.values()):
        if "count" in header.roles:
            kinds[header.roles["count"]] = ALL
    elif (column := header.roles.get("count", min(kinds, default=None))) is not None:
        kinds = {column: ""}
    else:
        return None
    header.movements, header.kinds, header.totals = dict.fromkeys(sorted(kinds), ""), kinds, []
    header.unknown = {k: name for k, name in header.unknown.items() if k not in kinds}
    header.roles = {role: k for role, k in header.roles.items() if k not in kinds}
    return header


def _filled(row: list[str], width: int) -> list[str]:
    """Spread each label over the blank cells to its right, as a merged cell is."""
    found, label = [], ""
    for cell in [*row, *[""] * width][:width]:
        found.append(label := cell or label)
    return found


def _spans(row: list[str], headings: dict[int, Heading], width: int) -> list[str]:
    """Return the label over each column. One that is centred covers its run of distinct turns."""
    first = min(headings)
    if any(role_of(cell) == "leg" or cell.casefold() == "from" for cell in row[:first]):
        row = [as_origin(cell) for cell in row]
    row = ["" if k < first and not direction_in(cell) else cell for k, cell in enumerate(row)]
    spans = _filled(row, width)
    if spans[first]:
        return spans
    runs: list[list[int]] = [[]]
    for column, heading in headings.items():
        runs += [[]] * any(headings[k] == heading for k in runs[-1])
        runs[-1].append(column)
    labels = [[cell for cell in row[run[0] : run[-1] + 1] if cell] for run in runs]
    if any(len(own) != 1 for own in labels):
        return [""] * width
    for run, (label,) in zip(runs, labels, strict=True):
        spans[run[0] : run[-1] + 1] = [label] * (run[-1] + 1 - run[0])
    return spans


def _place(header: Header, headings: dict[int, Heading], above: Sequence[list[str]]) -> None:
    """Give each turn the approach, the class and the street that are written above it."""
    width, first = len(header.cells), min(headings)
    rows = [_spans(row, headings, width) for row in above if sum(map(bool, row[first:])) > 1]
    roads = [row for row in rows if any(map(direction_in, row))]
    classes = [row for row in rows if all(class_of(row[k]) for k in headings)]
    starts = [[a != b for a, b in zip(row, ["", *row], strict=False)] for row in rows]
    alike = [starts[k] for k, row in enumerate(rows) if row in roads]
    streets = [
        x for x, own in zip(rows, starts, strict=True) if x not in roads + classes and own in alike
    ]
    for column, heading in headings.items():
        labels = [row[column] for row in roads if row[column]]
        places = sorted(filter(None, map(placed, labels)), key=lambda found: found[1])
        direction = heading.direction or (places[-1][0] if places else "")
        kind = heading.kind or next((row[column] for row in classes), "")
        if class_of(kind) == WALKER or any(IGNORED in row[column] for row in rows):
            continue
        if labels and not direction:
            if not any(_is_no_volume(x) or TOTAL.search(x) or role_of(x) for x in labels):
                header.unknown[column] = labels[-1]
            continue
        header.movements[column], header.kinds[column] = code_of(direction, heading.turn), kind
        names = [heading.street, *(row[column] for row in streets[-1:])]
        names += [x[2] for x in places[-1:]] + [
            x for x in labels if not placed(x) or placed(x) not in places[-1:]
        ]
        if direction and (name := next((x for x in names if x and as_origin(x) == x), "")):
            header.streets.setdefault(direction, name)
        header.rates |= {column} if any(is_rate(row[column]) for row in rows) else set()
