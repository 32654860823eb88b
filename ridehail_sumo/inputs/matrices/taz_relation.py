"""SUMO's tazRelation data files."""

import re
from math import nan
from pathlib import Path

import pandas as pd

from ridehail_sumo.inputs.matrices.matrix import Matrix
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import Element, read_xml


def read_taz_relations(path: Path, attribute: str | None = None) -> Matrix:
    """Read one attribute, by default ``count``, of every relation in every interval."""
    attribute, cells = attribute or "count", []
    for relation in read_xml(path).iter("{*}tazRelation"):
        interval = relation.getparent()
        span = [_minutes(interval, key, path) for key in ("begin", "end")]
        try:
            ends = relation.attrib["from"].strip(), relation.attrib["to"].strip()
            cells.append((*span, *ends, float(relation.attrib[attribute])))
        except (KeyError, ValueError) as error:
            raise InputError(
                f"{path}, line {relation.sourceline}: a tazRelation needs from, to and a number as "
                f"{attribute}, and has {dict(relation.attrib)!s:.100}. Correct it, or name another "
                "attribute with --matrix."
            ) from error
    if not cells:
        raise InputError(f"{path}: it has no <tazRelation> element. Give a SUMO data file.")
    columns = ["start_min", "end_min", "origin", "destination", "value"]
    return Matrix.from_cells(pd.DataFrame(cells, columns=columns))


def _minutes(interval: Element, key: str, path: Path) -> float:
    if interval is None or (text := interval.get(key)) is None:
        return nan
    if not re.fullmatch(r"\s*((\d+:){2,3})?\d+(\.\d*)?\s*", text):
        raise InputError(
            f"{path}, line {interval.sourceline}: {key}={text!r:.30} is no time. "
            "Give seconds, or hours:minutes:seconds."
        )
    parts = zip(reversed(text.split(":")), (1, 60, 3600, 86400), strict=False)
    return sum(float(part) * unit for part, unit in parts) / 60
