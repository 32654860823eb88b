"""Read a user's .sumocfg as SUMO does."""

import functools
import math
import os
import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

from sumolib.miscutils import parseTime

from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import file_digest
from sumo_kit.files.xml_files import Element, opening_elements, read_xml
from sumo_kit.sumo.programs import program_environment, run_program

_SET_BY_A_RUN = re.compile(
    r"(configuration|output|report|gui_only|traci_server|tripinfo_device|fcd_device) .*"
    r"|.* (.*\.output|device\.emissions\..*|emissions\.volumetric-fuel|seed|random)"
)
"""The sections and names of the options that say what is written or shown, and the seed."""
_USUAL_ENDINGS = (".sumocfg", ".sumo.cfg")
_USUAL_ROOTS = ("configuration", "sumoConfiguration")
_NET_FILE_NAMES = frozenset({"net-file", "net", "n"})


@dataclass(frozen=True)
class Option:
    """One of a SUMO program's options, as its own template describes it."""

    name: str
    section: str
    is_file: bool
    default: str


@functools.cache
def known_options(program: str = "sumo") -> dict[str, Option]:
    """Return a program's options, under each of their names."""
    with tempfile.TemporaryDirectory() as folder:
        run_program(program, ["--save-template", "options.xml"], cwd=Path(folder))
        nodes = read_xml(Path(folder) / "options.xml").iterfind("*/*")
    return {
        name: Option(x.tag, x.getparent().tag, x.get("type") == "FILE", x.get("value"))
        for x in nodes
        for name in (x.tag, *x.get("synonymes", "").split())
    }


def is_yes(text: str) -> bool:
    """Read a truth value as SUMO does."""
    return text.strip().lower() in ("true", "1", "on", "yes", "x", "t")


def expanded(text: str) -> str:
    """Put in each ``${VARIABLE}``. As in SUMO, one that is not set is empty."""
    return re.sub(r"\$\{(.+?)\}", lambda found: program_environment().get(found[1], ""), text)


@dataclass(frozen=True, kw_only=True)
class SumoConfig:
    """A scenario's options. File names are relative to `folder`, as SUMO takes them."""

    folder: Path
    file: str | None
    """The .sumocfg, if the options come from one."""
    options: Mapping[str, str]
    """The options that bear on the traffic and name no input, by their full names."""
    files: Mapping[str, tuple[str, ...]]
    """The input files, by option."""
    begin_s: float
    end_s: float | None
    scale: float
    step_s: float
    notes: tuple[str, ...]

    @property
    def net_file(self) -> str:
        """The network's file."""
        return self.files["net-file"][0]

    @property
    def name(self) -> str:
        """The name of the scenario."""
        if self.file:
            return Path(self.file).stem.removesuffix(".sumo")
        return Path(self.net_file).name.partition(".")[0]

    def digests(self) -> dict[str, str]:
        """Return the SHA-256 of the configuration, and of each file that it names."""
        names = filter(None, (self.file, *(x for names in self.files.values() for x in names)))
        return {name: file_digest(self.folder / name) for name in names}

    def read_network(self) -> Element:
        """Parse the network."""
        net = read_xml(self.folder / self.net_file)
        if net.tag != "net":
            raise InputError(
                f"net-file {self.net_file!r} is no SUMO network. Name a .net.xml file."
            )
        return net

    def is_on(self, name: str) -> bool:
        """Tell whether a switch is set."""
        return is_yes(self.options.get(name, ""))


def is_config(path: Path) -> bool:
    """Tell a SUMO configuration by what it holds, since ``sumo -c`` takes any name and any root.

    A file that is missing or holds no XML goes by its name, so that reading it says what is wrong.
    """
    if not (tags := [_tag(node) for node in opening_elements(path)]):
        return path.name.lower().endswith(_USUAL_ENDINGS)
    return tags[0] in _USUAL_ROOTS or not _NET_FILE_NAMES.isdisjoint(tags[1:])


def _tag(node: Element) -> str:
    return str(node.tag).rpartition("}")[2]


def read_config(path: Path) -> SumoConfig:
    """Read a configuration, whatever its name."""
    values = (
        (_tag(node), node.get("value") or node.get("v") or node.text or "")
        for node in read_xml(path).iter()
    )
    return config_of({name: v.strip() for name, v in values if v.strip()}, path.parent, path.name)


def config_of(given: Mapping[str, str], folder: Path, file: str | None = None) -> SumoConfig:
    """Take the options under any of SUMO's names for them, and check that the files exist."""
    known, options, files = known_options(), {}, {}
    for option, text in ((known[name], text) for name, text in given.items() if name in known):
        name = option.name
        if text == option.default or _SET_BY_A_RUN.fullmatch(f"{option.section} {name}"):
            continue
        if name == "phemlight-path":  # a folder, which stays where it is
            options[name] = f"{(folder / os.path.expanduser(expanded(text))).absolute()}/"  # noqa: PTH111
        elif option.is_file:
            parts = filter(None, map(str.strip, expanded(text).split(",")))
            files[name] = tuple(_file(folder, name, part, text) for part in parts)
        else:
            options[name] = expanded(text)

    def number(name: str) -> float:
        text = options.get(name, known[name].default)
        try:
            value = float(parseTime(text))
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise InputError(f"{name} is {text!r}. Give a number, or a time as H:M:S.")
        return value

    if (nets := len(files.get("net-file", ()))) != 1:
        raise InputError(f"net-file names {nets} networks. Name exactly one.")
    unknown = sorted(given.keys() - known.keys() - {"osg-view"})  # only 3D builds know that one
    return SumoConfig(
        folder=folder,
        file=file,
        options=options,
        files=files,
        begin_s=number("begin"),
        end_s=None if number("end") < 0 else number("end"),
        scale=number("scale"),
        step_s=number("step-length"),
        notes=tuple(f"Left out: the option {name}, which SUMO does not know." for name in unknown),
    )


def _file(folder: Path, option: str, name: str, written: str) -> str:
    """Undo what Windows and SUMO's own writer do to a path, unless it exists as it stands."""
    for form in (name, os.path.expanduser(unquote(name).replace("\\", "/"))):  # noqa: PTH111
        if os.path.isfile(folder / form):  # noqa: PTH113 (a name may be too long for pathlib)
            return form
    remedy = f"Set the variables of {written!r}." if "${" in written else "Check it."
    raise InputError(f"{option} names {name!r}, which does not exist. {remedy}")
