"""A zone lookup: the valid zone ids, with their names, groups and places."""

from pathlib import Path

import pandas as pd

from ridehail_sumo.inputs.columns import ZONE_TABLE_NAMES
from ridehail_sumo.inputs.sheets import zone_name
from ridehail_sumo.inputs.trips.options import FitOptions
from sumo_kit.errors import InputError
from sumo_kit.files.cells import read_numbers
from sumo_kit.files.tables import TableFile, name_key

# NYC TLC lists its ids 264 and 265 under these names.
_NOWHERE = ("", "nv", "unknown", "outsideofnyc")


def read_lookup(path: Path, options: FitOptions) -> pd.DataFrame:
    """Return a table by zone id, with a name, and perhaps a group, a lat and a lon.

    A zone whose name says that it is unknown is left out.
    """
    names = ZONE_TABLE_NAMES | ({"group": [name_key(options.group_by)]} if options.group_by else {})

    def roles(header: list[str]) -> dict[str, int]:
        keys = [name_key(title) for title in header]
        found = {role: [keys.index(k) for k in known if k in keys] for role, known in names.items()}
        return {role: places[0] for role, places in found.items() if places}

    file = TableFile(path, lambda header: len(roles(header)), options.encoding)
    columns = roles(file.header)
    for role, wanted in ("id", "LocationID or id"), ("group", options.group_by):
        if wanted and role not in columns:
            raise InputError(f"{path}: no column is called {wanted}. It has {file.header!s:.200}.")
    chunks = list(file.chunks(columns))
    if not chunks:
        raise InputError(f"{path}: it has no rows below its header. List the zones.")
    table = pd.concat(chunks).drop(columns="ragged")
    for role in table:
        if role in ("lat", "lon"):
            table[role] = read_numbers(table[role].str.replace(",", "."), "point")
        else:
            table[role] = [zone_name(file.require_decoded(t, n)) for n, t in table[role].items()]
    table = table.assign(name=table.get("name", table.id)).drop_duplicates()
    if (twice := table.id.duplicated() & (table.id != "")).any():
        raise InputError(
            f"{path}, line {twice.idxmax()}: the id {table.id[twice.idxmax()]!r} is listed before, "
            "with other values. Keep one row for it."
        )
    return table[~table.name.map(name_key).isin(_NOWHERE)].set_index("id")
