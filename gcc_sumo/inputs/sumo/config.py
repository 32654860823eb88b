"""Read a user's .sumocfg."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import unquote

from sumolib.miscutils import parseTime

from sumo_kit.errors import InputError
from sumo_kit.files.run_folder import file_digest
from sumo_kit.files.xml_files import Element, read_xml

HUMAN_PARAMETER = "gcc.human"
"""The ``<param>`` that marks a vehicle, or a vType, as driven by a human."""


def is_yes(text: str) -> bool:
    """Read a truth value as SUMO does."""
    return text.strip().lower() in ("true", "1", "on", "yes", "x", "t")


@dataclass(frozen=True, kw_only=True)
class SumoConfig:
    """The options that matter here. File names are relative to `folder`, as SUMO takes them."""

    folder: Path
    file: str | None
    """The .sumocfg, if the options come from one."""
    options: Mapping[str, str]
    """Every option, as it was given."""
    net_file: str
    route_files: tuple[str, ...]
    additional_files: tuple[str, ...]
    begin_s: float
    end_s: float | None
    scale: float
    step_s: float

    @property
    def files(self) -> tuple[str, ...]:
        """Every file that is read."""
        return (self.net_file, *self.route_files, *self.additional_files)

    @property
    def name(self) -> str:
        """The name of the scenario."""
        return Path(self.file).stem if self.file else Path(self.net_file).name.partition(".")[0]

    def digests(self) -> dict[str, str]:
        """Return each file's SHA-256."""
        names = filter(None, (self.file, *self.files))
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


def read_config(path: Path) -> SumoConfig:
    """Read a .sumocfg."""
    values = (
        (node.tag, node.get("value") or node.get("v") or (node.text or "").strip())
        for node in read_xml(path).iter()
    )
    return config_of({name: value for name, value in values if value}, path.parent, path.name)


def config_of(options: Mapping[str, str], folder: Path, file: str | None = None) -> SumoConfig:
    """Take the options under any of SUMO's names for them, and check that the files exist."""

    def files(*names: str) -> tuple[str, ...]:
        listed = next((options[name] for name in names if options.get(name)), "")
        found = tuple(_file(folder, part.strip()) for part in listed.split(",") if part.strip())
        for name in found:
            if not (folder / name).is_file():
                raise InputError(f"{names[0]} names {name!r}, which does not exist. Check it.")
        return found

    def number(default: float, *names: str) -> float:
        text = next((options[name] for name in names if options.get(name)), str(default))
        try:
            value = float(parseTime(text))
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise InputError(f"{names[0]} is {text!r}. Give a number, or a time as H:M:S.")
        return value

    nets = files("net-file", "net", "n")
    if len(nets) != 1:
        raise InputError(f"net-file names {len(nets)} networks. Name exactly one.")
    end = number(-1, "end", "e")
    return SumoConfig(
        folder=folder,
        file=file,
        options=options,
        net_file=nets[0],
        route_files=files("route-files", "routes", "r"),
        additional_files=files("additional-files", "additional", "a"),
        begin_s=number(0, "begin", "b"),
        end_s=None if end < 0 else end,
        scale=number(1, "scale"),
        step_s=number(1, "step-length"),
    )


def _file(folder: Path, name: str) -> str:
    """Undo what Windows and SUMO's own writer do to a path, unless it exists as it stands."""
    return name if (folder / name).exists() else unquote(name).replace("\\", "/")
