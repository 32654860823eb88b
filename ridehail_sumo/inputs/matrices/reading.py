"""Tell a file's format by its content, and read it if it is a matrix."""

import re
from pathlib import Path

from ridehail_sumo.inputs.matrices.matrix import Matrix
from ridehail_sumo.inputs.matrices.omx import read_omx
from ridehail_sumo.inputs.matrices.rl4amod import read_rl4amod
from ridehail_sumo.inputs.matrices.spreadsheet import read_list, read_square
from ridehail_sumo.inputs.matrices.taz_relation import read_taz_relations
from ridehail_sumo.inputs.matrices.tntp import read_tntp
from ridehail_sumo.inputs.matrices.visum import read_visum
from ridehail_sumo.inputs.sheets import Dialect, Sheet, Spellings
from sumo_kit.files.tables import open_text
from sumo_kit.files.text_files import MAX_TEXT_MB, require_size


def open_source(path: Path, dialect: Dialect, spellings: Spellings) -> Matrix | None:
    """Return the file's matrix, or None if it holds trip records."""
    with open_text(path, dialect.encoding) as file:
        start = file.read(4000).lstrip()
    if start[1:4] == "HDF":
        matrix = read_omx(path, dialect.matrix)
    elif re.search(r"^\s*<(NUMBER OF ZONES|TOTAL OD FLOW|END OF METADATA)>", start, re.I | re.M):
        require_size(path, path.stat().st_size, MAX_TEXT_MB)
        matrix = read_tntp(path, dialect.encoding)
    elif start.startswith("<"):
        matrix = read_taz_relations(path, dialect.matrix)
    elif start.startswith("{"):
        matrix = read_rl4amod(path)
    elif re.match(r"(?:\*[^\r\n]*+\s++)*+\$[OV][A-Z]*\b", start, re.IGNORECASE):
        require_size(path, path.stat().st_size, MAX_TEXT_MB)
        matrix = read_visum(path, dialect.encoding)
    else:
        sheet = Sheet(path, dialect, spellings)
        if sheet.kind == "records":
            return None
        require_size(path, path.stat().st_size, MAX_TEXT_MB)
        matrix = read_list(sheet) if sheet.kind == "list" else read_square(sheet)
    return matrix.checked(path)
