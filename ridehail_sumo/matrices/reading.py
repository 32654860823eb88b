"""Tell a file's format by its content, and read it if it is a matrix."""

import re
from pathlib import Path

from ridehail_sumo.matrices.by_minute import read_by_minute
from ridehail_sumo.matrices.matrix import Matrix
from ridehail_sumo.matrices.omx import read_omx
from ridehail_sumo.matrices.spreadsheet import read_list, read_square
from ridehail_sumo.matrices.taz_relation import read_taz_relations
from ridehail_sumo.matrices.visum import read_visum
from ridehail_sumo.sheets.columns import Sheet
from ridehail_sumo.sheets.dialect import Dialect
from ridehail_sumo.sheets.spellings import Spellings
from sumo_kit.files.tables import open_text
from sumo_kit.files.text_files import MAX_TEXT_MB, require_size


def open_source(path: Path, dialect: Dialect, spellings: Spellings) -> Matrix | Sheet:
    """Return the file's matrix, or else its trip records, which are too many to hold."""
    with open_text(path, dialect.encoding) as file:
        start = file.read(4000).lstrip()
    if start[1:4] == "HDF":
        matrix = read_omx(path, dialect.matrix)
    elif start.startswith("<"):
        matrix = read_taz_relations(path, dialect.matrix)
    elif start.startswith("{"):
        matrix = read_by_minute(path)
    elif re.match(r"(?:\*[^\r\n]*+\s++)*+\$[OV][A-Z]*\b", start, re.IGNORECASE):
        require_size(path, path.stat().st_size, MAX_TEXT_MB)
        matrix = read_visum(path, dialect.encoding)
    else:
        sheet = Sheet(path, dialect, spellings)
        if sheet.kind == "records":
            return sheet
        require_size(path, path.stat().st_size, MAX_TEXT_MB)
        matrix = read_list(sheet) if sheet.kind == "list" else read_square(sheet)
    return matrix.checked(path)
