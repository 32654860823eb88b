"""The market and the roads that a simulation takes place on, from the user's sources."""

from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any, Self

from ridehail_sumo.inputs.market_files import load_market
from ridehail_sumo.inputs.roads.background import copy_background, random_background
from ridehail_sumo.inputs.roads.placement import place_market, place_synthetic_market
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.roads.zones import require_net
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions, check_horizon, check_scale
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.results.summaries import digests
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate

_SYNTHETIC_PRESET = "grid-city"


@dataclass(frozen=True)
class MarketSource:
    """The market, the roads and the other traffic that the user named. ``build`` reads them."""

    source: str | Path | Market
    fleet: int | None = None
    net: str | Path | None = None
    taz: str | Path | None = None
    zones: int | None = None
    background: str | Path | None = None
    scale: float = 1.0

    def __post_init__(self) -> None:
        check_scale(self.scale)

    def with_default_net(self, net: Path) -> Self:
        """Return the source on this network, unless the user or the market names one."""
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

    def build(self, folder: Path, options: RunOptions) -> tuple[Market, ServiceArea | None]:
        """Return the market, and its area if it needs roads. Their files go in the folder."""
        market, area = self._place(folder, options)
        if area is not None:
            market = _with_background(market, area, options, folder)
        return market.with_demand_scaled(self.scale), area

    def _place(self, folder: Path, options: RunOptions) -> tuple[Market, ServiceArea | None]:
        written = self._read(options)
        market = written if self.fleet is None else written.with_fleet(self.fleet)
        check_horizon(market, options.hours, options.seed)
        synthetic = self.net is not None and self.source == _SYNTHETIC_PRESET
        if self.zones is not None and (self.taz is not None or not synthetic):
            raise InputError("--zones is for grid-city with --net and no --taz. Leave it out.")
        if synthetic:
            market, area = place_synthetic_market(market, folder, self.zones)
        elif self.net is None and options.engine == "oracle":
            return market, None
        else:
            # Roads are generated for the market as written, so that --fleet does not move them.
            placed, area = place_market(written, folder)
            market = market.replace(roads=placed.roads)
            if self.net is not None:
                times = area.estimate_times(market.fleet, market.potential_demand_per_hour)
                market = market.with_times(**times)
        return market, area

    def _read(self, options: RunOptions) -> Market:
        market = load_market(self.source)
        if self.background and (options.background_per_hour or options.engine == "oracle"):
            raise InputError("--background goes with neither --background-per-hour nor the oracle.")
        require_net(self.taz, self.net or market.roads.net)
        files = {"net": self.net, "taz": self.taz, "background": self.background}
        given = files if self.net else {key: file for key, file in files.items() if file}
        return market.replace(roads=market.roads.replace(**given))


_SOURCE_KEYS = {field.name for field in fields(MarketSource)}


def split_options(given: Mapping[str, Any]) -> tuple[MarketSource, RunOptions]:
    """Check a task's arguments, and sort out those of its source and those of its runs."""
    own = {key: value for key, value in given.items() if key in _SOURCE_KEYS}
    rest = {key: value for key, value in given.items() if key not in own}
    options = validate(RunOptions, rest, "option")
    return MarketSource(**own), options


def run_keywords(arguments: Mapping[str, Any]) -> dict[str, Any]:
    """Pick the arguments to split. The objective is by default that of a plan, or else revenue."""
    policy, keys = arguments["policy"], {*_SOURCE_KEYS, *RunOptions.model_fields}
    usual = policy.objective if isinstance(policy, Plan) else "revenue"
    given = {key: value for key, value in arguments.items() if key in keys}
    return given | {"objective": given["objective"] or usual}


def _with_background(
    market: Market, area: ServiceArea, options: RunOptions, folder: Path
) -> Market:
    if per_hour := options.background_per_hour:
        file = random_background(area, per_hour, options.hours, options.seed, folder)
    elif market.roads.background:
        file = copy_background(market.roads.background, folder)
    else:
        return market
    return market.replace(roads=market.roads.replace(background=file))
