"""Copy a user's scenario into a run folder, unchanged, and configure the run."""

import shutil
from collections.abc import Iterator
from pathlib import Path

from gcc_sumo.engines.common.options import CONFIG_FILE, SumoOptions
from gcc_sumo.engines.common.outputs import output_options
from gcc_sumo.inputs.sumo.config import SumoConfig
from sumo_kit.errors import InputError
from sumo_kit.files.xml_files import element, read_xml, write_config, write_xml

_VIEW_FILE = "view.xml"
_VIEW_M = 220
_REPLACED = {
    *("net-file", "net", "n", "route-files", "routes", "r", "additional-files", "additional", "a"),
    *("begin", "b", "end", "e", "seed", "srand", "random", "remote-port", "num-clients"),
    *("log", "l", "log-file", "message-log", "verbose", "v", "output-prefix", "output-suffix"),
    *("gui-settings-file", "g", "demo", "game", "start", "S", "quit-on-end", "Q", "breakpoints"),
    *("tripinfo", "summary", "human-readable-time", "H", "duration-log.statistics", "t"),
}
_OF_OUTPUTS = ("output", "dump", "save-", "xml-validation")


def write_inputs(
    folder: Path, config: SumoConfig, switches: SumoOptions, seed: int, centre: tuple[float, float]
) -> Path:
    """Write run.sumocfg and what it loads. The user's options stay, but not their outputs."""
    if "load-state" in config.options:
        raise InputError(
            "load-state is set, so the files do not give the demand. Attach from Python."
        )
    sources = [(config.folder / name).resolve() for name in config.files]
    included = [path for source in sources[1:] for path in _included(source)]
    homes = {home: k for k, home in enumerate(dict.fromkeys(p.parent for p in sources), start=1)}

    def copied(names: tuple[str, ...]) -> str | None:
        paths = [(config.folder / name).resolve() for name in names]
        return ",".join(f"inputs/{homes[path.parent]}/{path.name}" for path in paths) or None

    for source, relative in [*((p, p.name) for p in sources), *included]:
        target = (folder / "inputs" / str(homes[source.parent]) / relative).resolve()
        if not target.is_relative_to(folder.resolve()):
            raise InputError(
                f"{source}: includes {relative!r}. Move that file into the same folder."
            )
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(source.parent / relative, target)
    for name, copy in zip(
        config.additional_files, (copied(config.additional_files) or "").split(","), strict=False
    ):
        for node in read_xml(config.folder / name).iterfind(".//*[@file]"):  # detectors' outputs
            if (output := ((folder / copy).parent / node.get("file")).resolve()).is_relative_to(
                folder
            ):
                output.parent.mkdir(parents=True, exist_ok=True)
    kept: dict[str, object] = {
        name: (config.folder / value).resolve() if name.endswith(("file", "files")) else value
        for name, value in config.options.items()
        if name not in _REPLACED and not any(word in name for word in _OF_OUTPUTS)
    }
    _write_view(folder, config, centre)
    own = {
        "net-file": copied((config.net_file,)),
        "route-files": copied(config.route_files),
        "additional-files": copied(config.additional_files),
        "gui-settings-file": _VIEW_FILE,
        "begin": config.begin_s,
        "step-length": config.step_s,
        "scale": config.scale,
        "seed": seed,
        "tripinfo-output.write-unfinished": True,
    }
    write_config(folder / CONFIG_FILE, kept | own | output_options(switches))
    return folder / CONFIG_FILE


def _included(source: Path, within: str = "", depth: int = 0) -> Iterator[tuple[Path, str]]:
    """Yield the files that ``<include>`` brings into a file, by their names relative to it."""
    path = source.parent / within if within else source
    for node in read_xml(path).iter("include") if depth < 8 else ():
        if not Path(href := node.get("href", "")).is_absolute():
            relative = (Path(within).parent / href).as_posix()
            yield from _included(source, relative, depth + 1)
            yield source, relative


def _write_view(folder: Path, config: SumoConfig, centre: tuple[float, float]) -> None:
    boundary = config.read_network().find("location").get("convBoundary")
    _, south, _, north = map(float, boundary.split(","))
    root = element("viewsettings")
    element("scheme", root, name="real world")
    element("viewport", root, zoom=100 * (north - south) / _VIEW_M, x=centre[0], y=centre[1])
    element("delay", root, value=500 * config.step_s)
    write_xml(folder / _VIEW_FILE, root)
