"""The ids under which nodes, links and movements are written."""

import itertools
import re
from collections.abc import Sequence


def kept_ids(wanted: Sequence[str | None], *, whole_numbers: bool = False) -> list[str]:
    """Return an id for each: the one that it came with, or else a number that is free."""
    kept = [
        name
        if name
        and name not in wanted[:k]
        and (not whole_numbers or re.fullmatch("[1-9][0-9]{0,8}", name))
        else None
        for k, name in enumerate(wanted)
    ]
    first = int(kept[0]) if kept and kept[0] and kept[0].isdecimal() else 1
    free = (str(number) for number in itertools.count(first) if str(number) not in kept)
    return [name or next(free) for name in kept]
