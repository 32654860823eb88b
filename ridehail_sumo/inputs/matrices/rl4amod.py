"""The scenario files of RL4AMOD: demand, price and travel time by pair and minute, in JSON."""

from dataclasses import replace
from pathlib import Path
from typing import Annotated

import pandas as pd
from pydantic import BaseModel, Field

from ridehail_sumo.inputs.matrices.matrix import Matrix, check_zone_count, in_order
from sumo_kit.files.text_files import read_json, validate

_Amount = Annotated[float, Field(ge=0, le=1e9)]


class _Pair(BaseModel):
    origin: int
    destination: int


class _Demand(_Pair):
    start_min: _Amount = Field(alias="time_stamp")
    value: _Amount = Field(alias="demand")
    minutes: _Amount = Field(alias="travel_time")
    fare: _Amount = Field(alias="price")


class _Relocation(_Pair):
    reb_time: _Amount


class _Fleet(BaseModel):
    acc: _Amount


class _Scenario(BaseModel):
    demand: Annotated[list[_Demand], Field(min_length=1)]
    relocations: list[_Relocation] = Field([], alias="rebTime")
    fleets: list[_Fleet] = Field([], alias="totalAcc")


def read_rl4amod(path: Path) -> Matrix:
    """Read the demand, the mean times of empty trips, and the largest fleet."""
    scenario = validate(_Scenario, read_json(path), path)
    as_text = {"origin": str, "destination": str}
    cells = pd.DataFrame(map(dict, scenario.demand)).astype(as_text)
    matrix = Matrix.from_cells(cells.assign(end_min=cells.start_min + 1))
    if scenario.relocations:
        empty = pd.DataFrame(map(dict, scenario.relocations)).astype(as_text)
        means = empty.groupby(list(as_text)).reb_time.mean().reset_index(name="value")
        zones = in_order({*matrix.zones, *means.origin, *means.destination})
        check_zone_count(len(zones), path)
        minutes = Matrix(zones, means).table(zones, empty=float("nan"))
        matrix = replace(matrix, zones=zones, relocation_min=minutes)
    return replace(matrix, fleet=round(max((f.acc for f in scenario.fleets), default=0)) or None)
