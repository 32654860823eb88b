"""Tell what the headings of a count sheet mean."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from gcc_sumo.model.compass import DIRECTION_OF
from sumo_kit.errors import InputError
from sumo_kit.files.tables import name_key

_POINT = "(?:north|south)[ -]?(?:east|west)|north|south|east|west"
_TURNS = {
    "U": "u|ut|uturns?",
    "L2": "l2|hardleft",
    "L": "l|lt|left(?:turns?)?",
    "T": "t|th|thru|through|straight|ahead",
    "R": "r|rt|right(?:turns?)?",
    "R2": "r2|hardright",
    "R on red": "rtor|ror|right(?:turns?)?onred",
}
_UNIT = "(?:volumes?|vol|counts?|veh|vehicles|vehh|vph)?"
_ROLES = {
    "time": "(?:start|begin|interval|period|bin)?(?:date)?time(?:stamp|start|ofday|period)?|from"
    "|(?:interval|period|bin|hour)(?:start(?:ing|time)?|begin(?:ning)?)?|start|begin",
    "end": "(?:interval|period|bin|hour|time)?end(?:ing|time)?|to",
    "date": "(?:count|start|survey|study)?date|day",
    "id": "(?:int|intersection|junction|site|node|signal|location|station)"
    "(?:id|no|number|code|name)?|id",
    "approach": "approach|direction|dir|bound",
    "movement": "movement|mvmt|turn|turningmovement",
    "count": "counts?|volumes?|vol|vehicles|flow",
    "total": "(?:int|intersection|grand|vehicle|row)?totals?|sum|all",
    "class": "(?:vehicle)?(?:class|type)|mode",
}
NOT_MOTOR = re.compile(r"ped|bike|bicycle|cycl(?<!motorcycl)|walk|total|sum", re.IGNORECASE)


@dataclass
class Header:
    """A block's columns. A movement is a code, or a bare turn whose approach each row gives."""

    cells: list[str]
    movements: dict[int, str] = field(default_factory=dict)
    roles: dict[str, int] = field(default_factory=dict)
    left_out: dict[int, str] = field(default_factory=dict)


@lru_cache(maxsize=4096)
def direction_in(text: str) -> str | None:
    """Return the direction of travel that a label states: Northbound, NB, From South, South leg."""
    label = text.casefold().replace("_", " ")
    if found := re.search(rf"\b({_POINT})[ -]?bound\b", label):
        point = _initials(found[1])
        return point if len(point) == 2 else f"{point}B"
    if found := re.search(rf"\bfrom (?:the )?({_POINT})\b|\b({_POINT}) (?:leg|arm)\b", label):
        return DIRECTION_OF[_initials(found[1] or found[2])]
    if found := re.search(r"\b([nsew])/?b\b|^([ns][ew])b?$", label):
        return (found[2] or f"{found[1]}b").upper()
    return None


@lru_cache(maxsize=4096)
def movement_in(text: str) -> str | None:
    """Return a heading's code, as NBL for "NB Left", or its bare turn, as L for "Left"."""
    key = name_key(text)
    travel = rf"[nsew]b|[ns][ew]b?|(?:{_POINT})bound|from(?:{_POINT})"
    for turn, spellings in _TURNS.items():
        if found := re.fullmatch(rf"({travel})?(?:{spellings}){_UNIT}", key):
            return (direction_in((found[1] or "").replace("from", "from ")) or "") + turn
    return None


@lru_cache(maxsize=4096)
def role_of(text: str) -> str | None:
    """Return what a column or a title that is no movement holds."""
    key = name_key(re.sub(r"\(.*\)", "", text))
    return next((role for role, names in _ROLES.items() if re.fullmatch(names, key)), None)


def is_bare(movement: str) -> bool:
    """Tell whether a movement lacks its approach."""
    return movement in _TURNS


def header_score(cells: list[str]) -> float:
    """Rate a row as the header of a count sheet."""
    return sum(bool(movement_in(cell) or role_of(cell)) for cell in cells)


def read_header(cells: list[str], above: Sequence[list[str]], place: str) -> Header | None:
    """Return the header that a row is, if it is one. `above` are the title rows before it."""
    if any(cell[:1].isdigit() and not re.search("[a-z]{3}", cell.lower()) for cell in cells):
        return None
    header = Header(cells)
    for column, cell in enumerate(cells):
        if movement := movement_in(cell):
            header.movements[column] = movement
        elif role := role_of(cell):
            header.roles.setdefault(role, column)
        elif cell and not NOT_MOTOR.search(cell):
            header.left_out[column] = cell
    if not header.movements:
        return header if {"movement", "count"} <= header.roles.keys() else None
    if len(header.movements) < 2 and not header.roles.keys() & {"time", "end"}:
        return None
    header.roles.pop("count", None)
    labels = max(reversed(above), key=_directions, default=[])
    if _directions(labels) > 1:
        _spread(header, labels)
    names = list(header.movements.values())
    if twice := next((name for name in names if names.count(name) > 1), None):
        remedy = "Write Northbound, From South or the like above each approach's first column."
        raise InputError(
            f"{place}: there are {names.count(twice)} columns for {twice}. "
            + (remedy if is_bare(twice) else "Keep one.")
        )
    return header


def _directions(cells: list[str]) -> int:
    return sum(direction_in(cell) is not None for cell in cells)


def _spread(header: Header, labels: list[str]) -> None:
    """Give each bare turn the approach that is written above it, or last before it."""
    for column, turn in list(header.movements.items()):
        if is_bare(turn):
            label = next((cell for cell in reversed(labels[: column + 1]) if cell), "")
            if direction := direction_in(label):
                header.movements[column] = direction + turn
            elif label and not role_of(label):
                header.left_out[column] = label
                del header.movements[column]
            elif role_of(label) == "total":
                del header.movements[column]
            else:  # the labels are not at the left of their blocks: let the doubt show
                header.movements = dict.fromkeys(header.movements, turn)
                return


def _initials(point: str) -> str:
    return "".join(word[0] for word in re.findall("north|south|east|west", point)).upper()
