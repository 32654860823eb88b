"""The words of count sheets: directions, turns, vehicle classes and units."""

import re
from dataclasses import dataclass
from functools import lru_cache

from gcc_sumo.model.compass import DIRECTION_OF, LEG_OF, TURN_DEG, point_deg, turn_deg
from sumo_kit.files.tables import name_key

ALL, CYCLE, WALKER = "all", "bicycle", "pedestrian"
"""The classes that are no kind of motor vehicle."""
BEAR = "b"
"""Marks the gentler of two turns to a side, until all of an approach's turns are known."""
IGNORED = "(ignored)"
"""Takes the place of a label that the user assigned to nothing."""

_POINT = "(?:north|south)[ -]?(?:east|west)|north|south|east|west"
_LEG = rf"{_POINT}|[ns][ew]?|[ew]"
_SIDE = "leg|arm|approach|appr|app|side"
_TURNS = {
    "U": "u|ut|uturns?|uturnleft",
    "L2": "l2|(?:hard|sharp)left",
    "L": "l|lt|left(?:turns?)?",
    f"L{BEAR}": "(?:bear|slight|soft|half)left",
    "T": "t|th|thr|thru|through|straight(?:ahead|on)?|ahead",
    f"R{BEAR}": "(?:bear|slight|soft|half)right",
    "R": "r|rt|right(?:turns?)?",
    "R2": "r2|(?:hard|sharp)right",
    "R on red": "rtor|ror|(?:rt|right(?:turns?)?)onred",
}
_UNIT = "(?:volumes?|vol|counts?|veh|vehicles)?"
_RATE = re.compile(
    r"\b(?:veh\w*\.? ?(?:/|per) ?h(?:ou)?r?|vehh|vph|(?:hourly |equivalent |flow ?)+rates?"
    r"|hourly (?:flows?|equivalents?))\b"
)
# The first that fits a word is its class.
_CLASSES = {
    WALKER: r"peds?|pedestrians?|crosswalks?|x ?walk|x-?ing|crossings?|[nsew]x|c?cw|wheelchairs?",
    "motorcycle": r"motor ?(?:cycle|bike)s?|mcl?|m/c|mopeds?",
    CYCLE: r"(?:e-?)?(?:bi|pedal ?)?cycl(?:es?|ists?)|(?:e-?)?bikes?|pcl|p/c|(?:e-?)?scooters?",
    "trailer": r"(?:articulated|semi|combination|multi[ -]unit|tractor)(?:[ -](?:truck|trailer))?s?"
    r"|artics?|trailers?|ogv ?2",
    "bus": r"(?:school )?bus(?:s?es)?|coach(?:es)?|psvs?",
    "car": r"(?:passenger )?(?:cars?|autos?|automobiles?)|passenger|lights?(?: (?:goods|trucks?))?"
    r"|lgvs?|lvs?|vans?|pick-?ups?|taxis?|pcs?",
    "truck": r"(?:(?:single[ -]unit|heavy|medium) )?(?:trucks?|lorry|lorries)"
    r"|heav(?:y|ies)(?: goods)?|mediums?|single[ -]units?|hgvs?|hvs?|ogv ?1?|su",
    ALL: r"all|totals?|combined|sum|motori[sz]ed",
}
_CLASS = re.compile("|".join(rf"\b(?P<{name}>{words})\b" for name, words in _CLASSES.items()))
_FILLER = re.compile(
    r"\b(?:vehicles?|vehs?|class(?:es|ification)?|types?|on|in|road|and|only|other|motor|traffic"
    r"|volumes?|counts?|groups?|printed|turning|movements?)\b|[\W\d]"
)
_FHWA = {1: "motorcycle", 2: "car", 3: "car", 4: "bus", 5: "truck", 6: "truck", 7: "truck"}
_ROLES = {
    "time": "(?:start|begin|interval|period|bin)?(?:date)?time(?:stamp|start|ofday|period)?|from"
    "|(?:interval|period|bin|hour)(?:start(?:ing|time)?|begin(?:ning)?)?|start|begin",
    "end": "(?:interval|period|bin|hour|time)?end(?:ing|time)?|to",
    "date": "(?:count|start|survey|study)?date|day",
    "id": "(?:int|intersection|junction|site|node|signal|location|station)"
    "(?:id|no|number|code|name)?|id",
    "approach": "approach|direction|dir|bound",
    "leg": "(?:entry|from|origin|approach)(?:leg|arm)|(?:entry|from)direction|leg|arm|origin",
    "movement": "movement|mvmt|turn|turningmovement|(?:to|exit)(?:leg|arm)|destination",
    "count": "counts?|volumes?|vol|vehicles|flow",
    "total": "(?:int|intersection|grand|vehicle|row)?totals?|sum|all",
    "class": "(?:veh(?:icle)?)?(?:class(?:ification)?|type|category)(?:name)?|mode",
}


@dataclass(frozen=True)
class Heading:
    """What the heading of a column of counts says. `turn` may be a leg, as in ``>E``."""

    direction: str
    turn: str
    kind: str = ""
    """The class, in the file's words."""
    street: str = ""


def _plain(text: str) -> str:
    return " ".join(text.casefold().replace("_", " ").split())


def _initials(point: str) -> str:
    words = re.findall("north|south|east|west", point)
    return ("".join(word[0] for word in words) or point).upper()


@lru_cache(maxsize=4096)
def placed(text: str) -> tuple[str, int, str] | None:
    """Return the direction of travel that a label states, how surely, and the rest of the label.

    A road's name may hold a direction too, as a ramp's does. So a leg of origin counts before a
    direction, and the last direction before the first.
    """
    spaced = " ".join(text.replace("_", " ").split())
    label = "".join(x.lower()[0] for x in spaced)
    for sureness, pattern in (
        (2, rf"\bfrom (?:the )?({_LEG})\b(?: (?:{_SIDE}))?(?! ?[a-z])|\b({_LEG}) (?:{_SIDE})\b\.?"),
        (1, rf"\b({_POINT})[ -]?bound\b|\b([nsew]|[ns][ew])/?b\b|^([ns][ew])$"),
        (0, rf"\bfrom (?:the )?({_POINT})\b"),
    ):
        for found in [*re.finditer(pattern, label)][-1:]:
            point = _initials(next(filter(None, found.groups())))
            travel = point if len(point) == 2 else f"{point}B"
            rest = f"{spaced[: found.start()]} {spaced[found.end() :]}"
            rest = re.sub(r"(?i)\bapproach\b|\( *\)", "", rest).strip(" -:,/.")
            return travel if sureness == 1 else DIRECTION_OF[point], sureness + 3 * (not rest), rest
    return None


def direction_in(text: str) -> str | None:
    """Return the direction of travel that a label states: Northbound, NB, From South, South leg."""
    return found[0] if (found := placed(text)) else None


def as_origin(text: str) -> str:
    """Return a bare compass point as the leg from which traffic comes."""
    return f"from {text}" if re.fullmatch(_LEG, _plain(text)) else text


def as_destination(text: str) -> str:
    """Return a bare compass point as the leg to which traffic goes."""
    return f"to {text}" if re.fullmatch(_POINT, _plain(text)) else text


@lru_cache(maxsize=4096)
def heading_in(text: str) -> Heading | None:
    """Read a heading such as Left, NBL, "Oak St Southbound Left", n_appr_cars_l or "N to E"."""
    words = re.sub(r"[()\[\]]", " ", text.replace("_", " ")).split()
    if len(text) > 200:
        return None
    if is_rate(text):
        words = _RATE.sub("", " ".join(words).lower()).split()
    ends = [(0, 0), *((0, k) for k in (3, 2, 1)), *((k, 0) for k in (3, 2, 1))]
    for before, after in (pair for pair in ends if sum(pair) < len(words)):
        kind = " ".join(words[:before] + words[len(words) - after :])
        core = words[before : len(words) - after]
        if (not kind or class_of(kind)) and (found := _movement(core)):
            if found.street and before:  # the word belongs to the street: Light Street
                continue
            return Heading(found.direction, found.turn, kind or found.kind, found.street)
    return None


def _turn(text: str) -> str | None:
    if found := re.fullmatch(rf"(?:to|->|>) ?(?:the )?({_LEG})(?: (?:{_SIDE}))?", text.lower()):
        return f">{_initials(found[1])}"
    key = name_key(text)
    return next(
        (x for x, words in _TURNS.items() if re.fullmatch(f"(?:{words}){_UNIT}", key)), None
    )


def _movement(words: list[str]) -> Heading | None:
    text, key = " ".join(words), name_key(" ".join(words))
    if turn := _turn(text):
        return Heading("", turn)
    pair = rf"(?:from )?({_LEG})(?: (?:{_SIDE}))? ?(?:to|->|>) ?({_LEG})(?: (?:{_SIDE}))?"
    if found := re.fullmatch(pair, text.lower()):
        return Heading(DIRECTION_OF[_initials(found[1])], f">{_initials(found[2])}")
    travel = rf"[nsew]b|[ns][ew]b?|(?:{_POINT})bound|from(?:{_POINT})"
    for turn, spellings in _TURNS.items():
        if found := re.fullmatch(rf"({travel})(?:{spellings}){_UNIT}", key):
            return Heading(direction_in(found[1].replace("from", "from ")) or "", turn)
    splits = [(words[-k:], words[:-k]) for k in (4, 3, 2, 1)] + [
        (words[:k], words[k:]) for k in (2, 1)
    ]
    for own, others in splits:
        if not (turn := _turn(" ".join(own).strip(" -:/"))):
            continue
        for k in (3, 2, 1, 0):
            rest, kind = " ".join(others[: len(others) - k]), " ".join(others[len(others) - k :])
            if (
                k < len(others)
                and (not k or class_of(kind))
                and (where := placed(rest.strip(" -:/")))
            ):
                street = "" if class_of(where[2]) else where[2]
                return Heading(where[0], turn, kind or where[2] * (not street), street)
    return None


def movement_in(text: str) -> str | None:
    """Return a heading's code, as NBL for "NB Left", or its bare turn, as L for "Left"."""
    return code_of(found.direction, found.turn) if (found := heading_in(text)) else None


def code_of(direction: str, turn: str) -> str:
    """Join a direction and a turn. A leg of destination becomes the turn that leads to it."""
    if not (direction and turn.startswith(">")):
        return direction + turn
    angle = turn_deg(point_deg(LEG_OF[direction]), point_deg(turn[1:]))
    named = {-45: f"L{BEAR}", 45: f"R{BEAR}"} | {deg: name for name, deg in TURN_DEG.items()}
    return direction + named[round(angle)]


def is_bare(movement: str) -> bool:
    """Tell whether a movement lacks its approach."""
    return movement in _TURNS or movement.startswith(">")


@lru_cache(maxsize=4096)
def class_of(text: str) -> str | None:
    """Return the kind of road user that a label names, if it names nothing else."""
    label = _plain(text)
    if found := re.fullmatch(r"(?:fhwa )?class ?(\d{1,2})", label):
        return _FHWA.get(int(found[1]), "trailer" if 8 <= int(found[1]) <= 13 else None)
    kinds = {found.lastgroup or "" for found in _CLASS.finditer(label)}
    if not kinds or _FILLER.sub("", _CLASS.sub("", label)):
        return None
    if not (motor := kinds - {WALKER, CYCLE, ALL}):
        return next(kind for kind in (WALKER, CYCLE, ALL) if kind in kinds)
    if "car" in motor and motor - {"car", "motorcycle"}:
        return ALL
    return next(kind for kind in ("car", "truck", "trailer", "bus", "motorcycle") if kind in motor)


def is_not_motor(text: str) -> bool:
    """Tell whether a label that is no movement speaks of pedestrians or cyclists."""
    return any(x.lastgroup in (WALKER, CYCLE) for x in _CLASS.finditer(_plain(text)))


def is_rate(text: str) -> bool:
    """Tell whether a label says that figures are vehicles an hour."""
    return bool(_RATE.search(_plain(text)))


@lru_cache(maxsize=4096)
def role_of(text: str) -> str | None:
    """Return what a column or a title that is no movement holds."""
    key = name_key(re.sub(r"\(.*\)", "", text))
    role = next((role for role, names in _ROLES.items() if re.fullmatch(names, key)), None)
    is_flow = is_rate(text) and re.fullmatch(
        f"(?:flow)?{_UNIT}", name_key(_RATE.sub("", _plain(text)))
    )
    return role or ("count" if is_flow else None)
