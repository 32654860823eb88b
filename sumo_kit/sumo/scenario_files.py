"""Find every file of a user's scenario, and copy them so that SUMO needs and writes no other."""

import copy
import posixpath
import re
import shutil
from collections.abc import Callable, Iterator
from pathlib import Path

from sumo_kit.errors import InputError
from sumo_kit.files.text_files import read_text
from sumo_kit.files.xml_files import Element, read_xml, write_xml, xml_bytes
from sumo_kit.sumo.config import SumoConfig, expanded

_INPUTS = "//include/@href | (//variableSpeedSign | //rerouter | //calibrator)/@file"
_OUTPUTS = (
    "//*[not(self::variableSpeedSign or self::rerouter or self::calibrator)]/@file"
    " | //calibrator/@output | //timedEvent/@dest | //tlLogic/param[@key='file']/@value"
)
_SIGNAL_OUTPUT = re.compile(rb"""key\s*=\s*["']file["']""")
_DEVICE_OUTPUT = re.compile(r"device\.\w+\.file")
_SAMPLING = re.compile(r"(has|device)\.(tripinfo|emissions|fcd)\.(device|probability)")


class ScenarioFiles:
    """The files that a configuration names, and those that they name.

    `place` tells where a file is now, given where the scenario has it.
    """

    def __init__(self, config: SumoConfig, place: Callable[[Path], Path] = lambda p: p) -> None:
        self._config, self._place = config, place
        self._named = {
            option: [_beside(config.folder, name) for name in names]
            for option, names in config.files.items()
        }
        self.paths = dict.fromkeys(path for paths in self._named.values() for path in paths)
        self.roots: dict[Path, Element] = {}
        """The additional and route files, with all that they include, in SUMO's order."""
        self._edited: dict[Path, Element] = {}
        for option in ("additional-files", "route-files"):
            for path in self._named.get(option, ()):
                self._read(path)

    def find(self, *tags: str) -> Iterator[Element]:
        """Yield the elements of some kinds."""
        return (node for root in self.roots.values() for node in root.iter(*tags))

    def replace_network(self, net: Element) -> None:
        """Give every copy this network, in the place of the file's."""
        self._edited[self._named["net-file"][0]] = net

    def remove(self, node: Element) -> None:
        """Leave an element that `find` gave out of every copy."""
        root = node.getroottree().getroot()
        self._edited |= {path: own for path, own in self.roots.items() if own is root}
        node.getparent().remove(node)

    def copy_to(self, folder: Path, *, explicit_types: bool = False) -> dict[str, str]:
        """Copy the files to ``inputs`` in a folder, and return the options for a run there.

        Unless it was edited here, a copy differs only where it names a file elsewhere, or keeps a
        vehicle out of the outputs. With `explicit_types`, every vehicle names its type.
        """
        homes = {home: k for k, home in enumerate(dict.fromkeys(p.parent for p in self.paths), 1)}
        names = {p: f"inputs/{homes[p.parent]}/{re.sub('[,%$]', '_', p.name)}" for p in self.paths}
        for path, name in names.items():
            (target := folder / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(self._place(path), target)
            if (root := self._to_rewrite(path)) is None:
                continue
            changes = [self._list_edges(node) for node in root.xpath("//*[@edgesFile]")]
            for text in root.xpath(_INPUTS):
                if other := names.get(_beside(path.parent, expanded(text))):
                    changes.append(_set(text, posixpath.relpath(other, posixpath.dirname(name))))
            for text in root.xpath(_OUTPUTS):
                (target.parent / (output := _inside(text))).parent.mkdir(
                    parents=True, exist_ok=True
                )
                changes.append(_set(text, output))
            for text in root.xpath("//param/@value"):
                if _SAMPLING.fullmatch(key := text.getparent().get("key", "")):
                    changes.append(_set(text, "1"))
                elif _DEVICE_OUTPUT.fullmatch(key):
                    changes.append(_set(text, Path(_inside(text)).name))
            for node in root.iter("vehicle", "trip", "flow") if explicit_types else ():
                node.set("type", node.get("type", "DEFAULT_VEHTYPE"))
            if explicit_types or any(changes) or path in self._edited:
                write_xml(target, root)
        options = {
            name: Path(_inside(value)).name if _DEVICE_OUTPUT.fullmatch(name) else value
            for name, value in self._config.options.items()
        }
        return options | {k: ",".join(names[p] for p in paths) for k, paths in self._named.items()}

    def _to_rewrite(self, path: Path) -> Element | None:
        """Return a copy of a file that may name others. A network does so only in its signals."""
        if (root := self._edited.get(path, self.roots.get(path))) is not None:
            return copy.deepcopy(root)
        is_net = path in self._named.get("net-file", ())
        has_output = is_net and _SIGNAL_OUTPUT.search(xml_bytes(self._place(path)))
        return read_xml(self._place(path)) if has_output else None

    def _list_edges(self, node: Element) -> bool:
        """Write out the edges of a file, which SUMO would look for in the working directory."""
        if (path := _beside(self._config.folder, node.get("edgesFile"))) not in self.paths:
            return False
        names = (x.removeprefix("edge:") for x in read_text(self._place(path)).split())
        node.set("edges", " ".join([*node.get("edges", "").split(), *names]))
        del node.attrib["edgesFile"]
        return True

    def _read(self, path: Path) -> None:
        if path in self.roots:
            return
        self.roots[path] = root = read_xml(self._place(path))
        for text in root.xpath("//@edgesFile"):
            if self._place(listed := _beside(self._config.folder, text)).is_file():
                self.paths[listed] = None
        for text in root.xpath(_INPUTS):
            if self._place(other := _beside(path.parent, expanded(text))).is_file():
                self.paths[other] = None
                self._read(other)
            elif text.attrname == "href":
                raise InputError(f"{path.name} includes {text!r}, which does not exist. Check it.")


def _beside(folder: Path, name: str) -> Path:
    path = (folder / name).absolute()
    return path.parent.resolve() / path.name if ".." in path.parts else path


def _inside(output: str) -> str:
    """Return an output's name, under ``outputs`` if it leads out of its folder or to a socket."""
    name = posixpath.normpath(expanded(output).replace("\\", "/"))
    inner = re.sub(r"^(\.\./|[/~])+|:", "", name)
    if name in ("/dev/null", "."):
        return "NUL"
    return name if inner == name else f"outputs/{inner}"


def _set(attribute: Element, value: str) -> bool:
    """Give an attribute that XPath found a value, and tell whether that changes it."""
    attribute.getparent().set(attribute.attrname, value)
    return bool(attribute != value)
