"""Read and write SUMO's XML files."""

import contextlib
import gzip
import io
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lxml import etree

from sumo_kit.errors import InputError
from sumo_kit.files.text_files import CHUNK_BYTES, read_bytes, require_modest_packing, require_size

Element = Any

MAX_XML_MB = 1000
_OPENING_BYTES = 2**18
_GZIP_MARK = b"\x1f\x8b"
_CLOSED = {"resolve_entities": False, "load_dtd": False, "no_network": True}


def element(tag: str, parent: Element | None = None, /, **attributes: object) -> Element:
    """Make an element. ``from_`` gives the attribute ``from``, and None leaves one out."""
    values = {key.rstrip("_"): _text(v) for key, v in attributes.items() if v is not None}
    return etree.Element(tag, values) if parent is None else etree.SubElement(parent, tag, values)


def write_xml(path: Path, root: Element) -> None:
    """Write an element tree, indented, as UTF-8."""
    etree.indent(root, space="    ")
    path.write_bytes(etree.tostring(root, xml_declaration=True, encoding="UTF-8") + b"\n")


def write_config(path: Path, options: Mapping[str, object]) -> None:
    """Write a .sumocfg from SUMO's option names and their values."""
    root = element("configuration")
    for name, value in options.items():
        if value is not None:
            element(name, root, value=value)
    write_xml(path, root)


def read_xml(path: Path) -> Element:
    """Parse an XML file, plain or gzipped, without its comments. It may refer to nothing else."""
    parser = etree.XMLParser(**_CLOSED, remove_comments=True, remove_pis=True)
    try:
        root = etree.fromstring(xml_bytes(path), parser)
    except etree.XMLSyntaxError as error:
        raise InputError(f"{path}: not valid XML ({error}). Repair or save it again.") from error
    about = root.getroottree().docinfo
    if about.system_url or (about.internalDTD is not None and about.internalDTD.entities()):
        raise InputError(
            f"{path}: its <!DOCTYPE> declares entities or names another file, and these are not "
            "read. Remove it, and write the values out."
        )
    return root


def opening_elements(path: Path) -> list[Element]:
    """Parse what can be of a file's start, plain or gzipped. A file that is no XML has none."""
    parser = etree.XMLPullParser(["start"], **_CLOSED)
    with contextlib.suppress(OSError, EOFError, zlib.error, etree.XMLSyntaxError):
        if path.is_file():  # to look into a pipe would empty it
            with path.open("rb") as file:
                source = gzip.open(file) if file.peek(2).startswith(_GZIP_MARK) else file  # noqa: SIM115
                parser.feed(source.read(_OPENING_BYTES))
    return [node for _, node in parser.read_events()]


def xml_bytes(path: Path) -> bytes:
    """Read an XML file, plain or gzipped, without parsing it."""
    if not (packed := read_bytes(path, MAX_XML_MB)).startswith(_GZIP_MARK):
        return packed
    source, content = io.BytesIO(packed), io.BytesIO()
    try:
        with gzip.open(source) as file:
            while chunk := file.read(CHUNK_BYTES):  # a small archive could fill the memory
                content.write(chunk)
                require_size(path, content.tell(), MAX_XML_MB)
                require_modest_packing(path, content.tell(), source.tell())
    except (OSError, EOFError, zlib.error) as error:
        raise InputError(f"{path}: not valid XML ({error}). Repair or save it again.") from error
    return content.getvalue()


def _text(value: object) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, float):
        return f"{value:.6f}".rstrip("0").rstrip(".")
    return str(value)
