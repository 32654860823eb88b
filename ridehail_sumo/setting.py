"""The market and the roads that a simulation takes place on, from the user's sources."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any, Self

from ridehail_sumo.engine.background import copy_background, random_background
from ridehail_sumo.horizon import check_horizon
from ridehail_sumo.market import Market
from ridehail_sumo.market_files import load_market
from ridehail_sumo.results import digests
from ridehail_sumo.roads.city import City
from ridehail_sumo.roads.place import invent_market, place_market
from ridehail_sumo.roads.zones import require_net
from ridehail_sumo.run_options import RunOptions
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate

_SYNTHETIC_PRESET = "grid-city"
_LEAST_SCALE, _MOST_SCALE = 0.001, 1000


@dataclass(frozen=True)
class Setting:
    """What the user named. ``build`` reads it."""

    source: str | Path | Market
    fleet: int | None = None
    net: str | Path | None = None
    taz: str | Path | None = None
    zones: int | None = None
    background: str | Path | None = None
    scale: float = 1.0

    def __post_init__(self) -> None:
        if not _LEAST_SCALE <= self.scale <= _MOST_SCALE:
            raise InputError(
                f"--scale {self.scale:g}: give a number from {_LEAST_SCALE} to {_MOST_SCALE}."
            )

    def with_default_net(self, net: Path) -> Self:
        """Return the setting on this network, unless the user or the market names one."""
        return self if self.net or load_market(self.source).roads.net else replace(self, net=net)

    def describe(self, *more_files: object) -> dict[str, object]:
        """Return what a summary records of these inputs."""
        source = self.source
        return {
            "source": source.name if isinstance(source, Market) else str(source),
            "fleet": self.fleet,
            "scale": self.scale,
            "zones": self.zones,
            "files": digests(source, self.net, self.taz, self.background, *more_files),
        }

    def build(self, folder: Path, options: RunOptions) -> tuple[Market, City | None]:
        """Return the market, and its city if it needs roads. Their files go in the folder."""
        market, city = self._place(folder, options)
        if city is not None:
            market = _with_background(market, city, options, folder)
        return market.with_demand_scaled(self.scale), city

    def _place(self, folder: Path, options: RunOptions) -> tuple[Market, City | None]:
        written = self._read(options)
        market = written if self.fleet is None else written.with_fleet(self.fleet)
        check_horizon(market, options.hours, options.seed)
        synthetic = self.net is not None and self.source == _SYNTHETIC_PRESET
        if self.zones is not None and (self.taz is not None or not synthetic):
            raise InputError("--zones is for grid-city with --net and no --taz. Leave it out.")
        if synthetic:
            market, city = invent_market(market, folder, self.zones)
        elif self.net is None and options.engine == "oracle":
            return market, None
        else:
            # Roads are generated for the market as written, so that --fleet does not move them.
            placed, city = place_market(written, folder)
            market = market.replace(roads=placed.roads)
            if self.net is not None:
                times = city.estimate_times(market.fleet, market.potential_demand_per_hour)
                market = market.with_times(**times)
        return market, city

    def _read(self, options: RunOptions) -> Market:
        market = load_market(self.source)
        if self.background and (options.background_per_hour or options.engine == "oracle"):
            raise InputError("--background goes with neither --background-per-hour nor the oracle.")
        require_net(self.taz, self.net or market.roads.net)
        files = {"net": self.net, "taz": self.taz, "background": self.background}
        given = files if self.net else {key: file for key, file in files.items() if file}
        return market.replace(roads=market.roads.replace(**given))


def split_options(
    source: str | Path | Market, given: Mapping[str, Any], *, needs_sumo: bool = False
) -> tuple[Setting, RunOptions]:
    """Sort the keywords of a study into those of its setting and those of its runs."""
    own = {field.name for field in fields(Setting)}
    if unfit := {"gui", "travel_times"} & set(given):
        raise InputError(f"{min(unfit)} is an option of a single run. Leave it out.")
    options = validate(RunOptions, {k: v for k, v in given.items() if k not in own}, "option")
    if needs_sumo and options.engine == "oracle":
        raise InputError("This measures what SUMO does. Give --engine micro or meso.")
    return Setting(source, **{k: v for k, v in given.items() if k in own}), options


def _with_background(market: Market, city: City, options: RunOptions, folder: Path) -> Market:
    if per_hour := options.background_per_hour:
        file = random_background(city, per_hour, options.hours, options.seed, folder)
    elif market.roads.background:
        file = copy_background(market.roads.background, folder)
    else:
        return market
    return market.replace(roads=market.roads.replace(background=file))
