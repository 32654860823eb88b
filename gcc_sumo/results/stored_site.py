"""A site as a result folder keeps it, so that the result can be exported without its inputs."""

from pathlib import Path
from typing import Any, Literal

from lxml import etree
from pydantic import Field

from gcc_sumo.inputs.sumo.network import read_junction
from gcc_sumo.model.calibration import Calibration, Drivers
from gcc_sumo.model.counts import Counts
from gcc_sumo.model.profile import Frozen, Profile
from gcc_sumo.model.site import Arrival, Site
from gcc_sumo.model.vehicles import VehicleType
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import read_json, validate

SITE_FILE = "site.json"
_AS_THEY_ARE = (
    *("name", "profile", "duration_s", "seed", "profile_changes"),
    *("calibration", "drivers", "counts", "inputs", "automated_share"),
)


class _StoredSite(Frozen):
    format_version: Literal[1] = 1
    name: str
    junction: str
    profile: Profile
    duration_s: float
    seed: int
    profile_changes: tuple[tuple[float, Profile], ...]
    calibration: Calibration | None
    drivers: dict[str, Drivers] = Field(default_factory=dict)
    counts: Counts | None = None
    inputs: dict[str, Any]
    automated_share: float | None = None
    types: dict[str, VehicleType]
    flows: list[tuple[str, str, float]]
    arrivals: list[tuple[str, float, str, str, str | None]]
    network: bytes
    own_control: bytes | None


def save_site(folder: Path, site: Site) -> None:
    """Write the site."""
    stored = _StoredSite(
        **{name: getattr(site, name) for name in _AS_THEY_ARE},
        junction=site.junction.id,
        types=dict(site.types),
        flows=[(*key, flow) for key, flow in site.flows.items()],
        arrivals=[(a.id, a.time_s, a.movement, a.type, a.speed_factor) for a in site.arrivals],
        network=site.network,
        own_control=site.own_control,
    )
    (folder / SITE_FILE).write_text(stored.model_dump_json() + "\n", encoding="utf-8")


def read_site(folder: Path) -> Site:
    """Read the site of a result folder."""
    data = read_json(path := folder / SITE_FILE)
    stored = validate(_StoredSite, data, path)
    try:
        net = etree.fromstring(stored.network, etree.XMLParser(resolve_entities=False))
        junction = read_junction(net, stored.junction)
    except (etree.XMLSyntaxError, KeyError, StopIteration, TypeError, ValueError) as error:
        raise InputError(f"{path}: its network is damaged ({error}). Run it again.") from error
    return Site(
        **{name: getattr(stored, name) for name in _AS_THEY_ARE},
        junction=junction,
        types=stored.types,
        flows={(movement, kind): flow for movement, kind, flow in stored.flows},
        arrivals=tuple(
            Arrival(id=name, time_s=time_s, movement=movement, type=kind, speed_factor=factor)
            for name, time_s, movement, kind, factor in stored.arrivals
        ),
        network=stored.network,
        own_control=stored.own_control,
    )
