"""Add up a count sheet's vehicle classes, and find each movement's mix."""

from pathlib import Path

import pandas as pd

from gcc_sumo.inputs.counts.blocks import Block
from gcc_sumo.inputs.counts.selection import listed
from gcc_sumo.inputs.counts.sheets import numbers_in
from gcc_sumo.inputs.counts.vocabulary import ALL, CYCLE, class_of, code_of
from gcc_sumo.model.counts import VEHICLE_KINDS, Turn
from sumo_kit.errors import InputError


def by_kind(path: Path, cells: pd.DataFrame) -> tuple[pd.DataFrame, list[str]]:
    """Return the motor vehicles by date, time and movement, a column a kind, and the warnings.

    A count of all vehicles is never added to its classes. What they leave of it is cars.
    """
    sorts = {kind: class_of(kind) if kind else ALL for kind in cells.kind.unique()}
    unknown = [kind for kind, sort in sorts.items() if sort is None]
    warnings = [f"These classes are not known, and run as cars: {listed(unknown)}."] * bool(unknown)
    keys = ["date", "start_s", "code"]
    cells = cells.assign(sort=cells.kind.map(sorts).fillna("car"))
    index = pd.MultiIndex.from_frame(cells[keys].drop_duplicates())
    table = pd.DataFrame(
        {
            sort: own.groupby(keys)["count"].sum().reindex(index)
            for sort, own in cells.groupby("sort")
        }
    )
    has_cars, table = "car" in table, table.reindex(columns=[*VEHICLE_KINDS, ALL, CYCLE])
    kinds = table[list(VEHICLE_KINDS)].fillna(0)
    rest = (table[ALL] - kinds.sum(axis=1)).fillna(0)
    if has_cars:  # a total may or may not have the bicycles in it
        rest = rest.where(rest < 0, (rest - table[CYCLE].fillna(0)).clip(0))
    wrong = rest.abs() > 0.5 if has_cars else rest < -0.5
    lines = cells[cells.sort == ALL].groupby(keys).line.min().reindex(index[wrong]).dropna()
    where = listed([str(int(line)) for line in lines.unique()])
    if len(lines) and not has_cars:
        raise InputError(
            f"{path}: on line {where}, a class has more vehicles than all classes together. If "
            "those counts are of cars alone, write Cars above them."
        )
    if len(lines):
        warnings.append(
            f"The total on line {where} is not the sum of the classes. The larger is used."
        )
    if "" in sorts and not has_cars and kinds.any(axis=None):
        warnings.append("The counts that name no class are taken to include those that do.")
    kinds["car"] += rest.clip(0)
    return kinds[table.drop(columns=CYCLE).notna().any(axis=1)], warnings


def summed_classes(blocks: list[Block], codes: dict[str, str], counted: pd.Series) -> pd.DataFrame:
    """Return by movement the classes that rows below the counts add up, if there are any."""
    found: dict[tuple[str, str], float] = {}
    for block in blocks:
        for row in block.summaries:
            numbers = numbers_in(row.cells)
            for column, name in block.columns.items():
                value = numbers.get("".join(row.cells[column : column + 1]), 0)
                found.setdefault((code_of(row.prefix or "", name), row.kind), max(value, 0))
    table = pd.DataFrame(0.0, counted.index, list(VEHICLE_KINDS))
    for (code, kind), value in found.items():
        if codes.get(code) in table.index and (sort := class_of(kind)) in VEHICLE_KINDS:
            table.loc[codes[code], sort] += value
    if not table.any(axis=None):
        return table[:0]
    return table if table.car.any() else table.assign(car=(counted - table.sum(axis=1)).clip(0))


def mixes(vehicles: pd.DataFrame) -> dict[str, Turn]:
    """Return each movement's mix, from its vehicles of each kind."""
    return {
        str(code): Turn(mix={str(k): round(x / row.sum(), 4) for k, x in row.items() if x})
        for code, row in vehicles.iterrows()
        if row.any()
    }
