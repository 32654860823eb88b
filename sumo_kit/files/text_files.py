"""Read users' TOML and JSON files into validated models, and write tables."""

import codecs
import difflib
import io
import json
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ValidationError

from sumo_kit.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

Model = TypeVar("Model", bound=BaseModel)
AnyCase = BeforeValidator(lambda word: word.strip().lower() if isinstance(word, str) else word)

MAX_TOML_MB, MAX_TEXT_MB = 100, 500
CHUNK_BYTES = 2**22
_MOST_PACKING, _ANY_PACKING_BYTES = 100, 20 * 10**6
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
)
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


def read_bytes(path: Path, most_mb: int = MAX_TEXT_MB) -> bytes:
    """Read a file, or say why it cannot be read."""
    content = io.BytesIO()
    try:
        require_size(path, path.stat().st_size, most_mb)
        with path.open("rb") as file:
            while chunk := file.read(CHUNK_BYTES):  # a pipe or a device states no size
                content.write(chunk)
                require_size(path, content.tell(), most_mb)
    except OSError as error:
        raise InputError(f"{path}: {error.strerror}. Check the path.") from error
    return content.getvalue()


def require_size(path: Path, size: int, most_mb: int) -> None:
    """Refuse a file whose content is past its limit."""
    if size > most_mb * 10**6:
        raise InputError(
            f"{path}: it holds more than {most_mb:,} MB, the limit for this kind of file. "
            "Check that it is the right one, or cut it down to what the study needs."
        )


def require_modest_packing(path: object, unpacked: int, packed: int) -> None:
    """Refuse an archive that has given far more bytes than any real file packs into so few."""
    if unpacked > max(_MOST_PACKING * packed, _ANY_PACKING_BYTES):
        raise InputError(
            f"{path}: it unpacks to over {_MOST_PACKING} times its size, which is the limit. "
            "Check it, and if it is right give it unpacked, or a workbook as CSV."
        )


def marked_encoding(start: bytes) -> str | None:
    """Return the encoding that a file's first bytes show, by a byte-order mark or by a zero."""
    marked = next((name for mark, name in _MARKS if start.startswith(mark)), None)
    if marked is None and b"\0" in start[:2]:
        return "utf-16-be" if start[0] == 0 else "utf-16-le"
    return marked


def read_text(path: Path, most_mb: int = MAX_TEXT_MB) -> str:
    """Decode a text file by its byte-order mark, else as UTF-8, and unify its line ends."""
    content = read_bytes(path, most_mb)
    try:
        text = content.decode(marked_encoding(content) or "utf-8")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise InputError(
            f"{path}, line {line}: byte 0x{content[error.start]:02x} is not UTF-8, and the file "
            "does not say which code page it uses. Save it as UTF-8."
        ) from error
    return text.replace("\r\n", "\n").replace("\r", "\n")


def read_toml(path: Path) -> dict[str, Any]:
    """Parse a TOML file."""
    text = read_text(path, MAX_TOML_MB)
    try:
        return tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: not valid TOML: {error}. Correct that line.") from error


def read_json(path: Path) -> Any:
    """Parse a JSON file."""
    text = read_text(path)
    try:
        return json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: not valid JSON: {error}. Correct that line.") from error


def check_format_version(data: object, supported: int, source: object) -> None:
    """Refuse a file written in a later format than this release knows."""
    version = data.get("format_version") if isinstance(data, Mapping) else None
    if isinstance(version, int) and version > supported:
        raise InputError(
            f"{source}: format_version is {version}, and this release reads up to {supported}. "
            "Upgrade to open it."
        )


def validate(model: type[Model], data: object, source: object) -> Model:
    """Build a model from parsed data, or name the first place in ``source`` that is wrong."""
    if versions := model.model_fields.get("format_version"):  # a Literal of those that are read
        check_format_version(data, max(get_args(versions.annotation)), source)
    try:
        return model.model_validate(data)
    except ValidationError as error:
        # A misspelt key also makes the right one missing; the misspelling is the cause.
        problem = min(error.errors(), key=lambda e: e["type"] != "extra_forbidden")
        steps = (f"[{p + 1}]" if isinstance(p, int) else f".{p}" for p in problem["loc"])
        place = "".join(steps).lstrip(".")
        if problem["type"] == "extra_forbidden":
            what = f"{place} is not a known key. {_key_hint(model, str(problem['loc'][-1]))}"
        elif problem["type"] == "missing":
            what = f"{place} is missing. Add it."
        else:
            reason = problem["msg"].removeprefix("Value error, ")
            if not isinstance(problem["input"], Mapping):
                place = f"{place} = {problem['input']!r:.60}"
            what = f"{place}: {reason}" if place else reason
        raise InputError(f"{source}: {what}") from error


def write_json(path: Path, data: object, *, indent: int | None = 2) -> None:
    """Write strict JSON: a figure that does not exist must be None, not NaN."""
    text = json.dumps(data, indent=indent, ensure_ascii=False, allow_nan=False)
    path.write_text(text + "\n", encoding="utf-8")


def write_csv(path: Path, table: "pd.DataFrame") -> None:
    """Write a table. Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    safe = table.rename(columns=as_text)
    for column in safe.select_dtypes(exclude=["number", "bool"]):
        safe[column] = safe[column].map(as_text)
    safe.to_csv(path, index=False, float_format="%.10g", lineterminator="\n")


def as_text(cell: object) -> object:
    """Keep a spreadsheet from running a cell as a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell


def _key_hint(model: type[BaseModel], key: str) -> str:
    schema = model.model_json_schema()
    tables = [schema, *schema.get("$defs", {}).values()]
    known = {name for table in tables for name in table.get("properties", {})} - {key}
    close = difflib.get_close_matches(key.lower(), sorted(known), n=1)
    return f"Did you mean {close[0]}?" if close else "Remove it, or move it to its table."
