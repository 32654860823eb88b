"""The market, the roads and the riders of a simulation, from the user's sources."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any, NamedTuple, Self

from ridehail_sumo.inputs.market_files import load_market
from ridehail_sumo.inputs.roads.background import copy_background, random_background
from ridehail_sumo.inputs.roads.placement import place_market, place_synthetic_market
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.roads.streets import same_streets
from ridehail_sumo.inputs.roads.traffic import LEAD_IN_S, Traffic, copy_scenario, read_scenario
from ridehail_sumo.inputs.roads.zones import require_net
from ridehail_sumo.inputs.trips.trip_table import Sources, trip_paths
from ridehail_sumo.model.clock import DAY_MIN, clock, minute_of_day
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.options import RunOptions, check_horizon, check_scale
from ridehail_sumo.model.plan import Plan
from ridehail_sumo.results.summaries import digests
from ridehail_sumo.tasks.replay import replayed
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate
from sumo_kit.sumo.scenario_files import ScenarioFiles

_SYNTHETIC_PRESET = "grid-city"


class Stage(NamedTuple):
    """A market in its place and time. ``options`` holds the trips, if they are replayed."""

    market: Market
    area: ServiceArea | None
    options: RunOptions
    warnings: list[str]


@dataclass(frozen=True)
class MarketSource:
    """The market, the roads, the other traffic and the trips that the user named."""

    source: str | Path | Market
    fleet: int | None = None
    net: str | Path | None = None
    taz: str | Path | None = None
    zones: int | None = None
    background: str | Path | None = None
    scale: float = 1.0
    sumocfg: str | Path | None = None
    start: str | None = None
    replay: Sources | None = None
    date: str | datetime.date | None = None
    reading: Mapping[str, Any] | None = None

    def __post_init__(self) -> None:
        check_scale(self.scale)
        if self.replay is None and (self.date or self.reading):
            raise InputError("--date and the flags for reading records need --replay or --records.")
        if self.replay is not None and self.scale != 1:
            raise InputError("--replay gives the recorded requests themselves. Leave out --scale.")
        if self.sumocfg and (self.net or self.background):
            raise InputError(
                "--sumocfg names its roads and traffic. Leave out --net and --background."
            )

    def with_default_net(self, net: Path) -> Self:
        """Return the source on this network, unless the user or the market names one."""
        return self if self.net or load_market(self.source).roads.net else replace(self, net=net)

    def describe(self, *more_files: object) -> dict[str, object]:
        """Return what a summary records of these inputs."""
        source, trips = self.source, [] if self.replay is None else trip_paths(self.replay)
        named = source, self.net, self.taz, self.background, self.sumocfg, *trips, *more_files
        return {
            "source": source.name if isinstance(source, Market) else str(source),
            "fleet": self.fleet,
            "scale": self.scale,
            "zones": self.zones,
            "sumocfg": self.sumocfg and str(self.sumocfg),
            "start": self.start and str(self.start),
            "replay": [str(path) for path in trips],
            "date": self.date and str(self.date),
            "reading": dict(self.reading or {}),
            "files": digests(*named),
        }

    def build(self, folder: Path, options: RunOptions) -> Stage:
        """Read the sources. The files of the roads and of the other traffic go in the folder."""
        market, new_roads = self._read(options)
        market, warnings = self._timed(market, options, folder)
        if self.replay is not None:
            market, recorded, notes = replayed(
                market, self.replay, self.reading, self.date, options.hours
            )
            options, warnings = options.model_copy(update={"recorded": recorded}), warnings + notes
        market, area = self._place(market, folder, options, new_roads=new_roads)
        if area is not None:
            market, warnings = (
                _with_background(market, area, options, folder),
                warnings + area.notes,
            )
        return Stage(market.with_demand_scaled(self.scale), area, options, warnings)

    def _read(self, options: RunOptions) -> tuple[Market, bool]:
        """Return the market with the files that the user named, and whether its roads are new."""
        market = load_market(self.source)
        roads, net = market.roads, self.net
        if self.background and (options.background_per_hour or options.engine == "oracle"):
            raise InputError("--background goes with neither --background-per-hour nor the oracle.")
        files = {"taz": self.taz, "background": self.background, "sumocfg": self.sumocfg}
        given: dict[str, Any] = {key: file for key, file in files.items() if file}
        if self.sumocfg:
            config = read_scenario(Path(self.sumocfg))
            net, given["background"] = config.folder / config.net_file, None
            if roads.net and roads.taz and not self.taz and same_streets(roads.net, net):
                roads, net = roads.replace(net=net), None
        require_net(self.taz, net or roads.net)
        if net:
            roads = roads.replace(net=net, generated=None, **dict.fromkeys(files))
        if net or self.background or self.sumocfg:
            roads = roads.replace(begin_s=None)
        return market.replace(roads=roads.replace(**given)), bool(net)

    def _timed(self, market: Market, options: RunOptions, folder: Path) -> tuple[Market, list[str]]:
        """Set SUMO's clock and the market's, so that the fleet meets the other traffic."""
        roads, seconds, traffic = market.roads, options.hours * 3600, None
        minute = None if self.start is None else start_minute(self.start)
        if roads.sumocfg and (options.engine != "oracle" or self.sumocfg):
            config = read_scenario(roads.sumocfg)
            files = ScenarioFiles(config)
            traffic = Traffic.of_scenario(roads.sumocfg, config, files)
            roads = roads.replace(sumocfg=copy_scenario(config, files, folder))
        elif roads.background and options.engine != "oracle" and not options.background_per_hour:
            traffic = Traffic.of_routes(roads.background)
        begin_s, warnings = roads.begin_s, []
        if minute is not None:
            begin_s = traffic.begin_at(minute) if traffic else minute * 60
        elif traffic and begin_s is None:
            begin_s = traffic.usual_begin_s(market.start_min, seconds)
            # Traffic from about 0 s is timed from its own start, and says nothing of the day.
            minute = begin_s // 60 % DAY_MIN if begin_s >= LEAD_IN_S else None
        if traffic:
            warnings = traffic.check(begin_s or 0, seconds)
        if minute is not None and not market.covers(minute):
            warnings.append(
                f"The market's demand is that from {market.start} on, and the run starts at "
                f"{clock(minute)}."
            )
        market = market.replace(roads=roads.replace(begin_s=begin_s))
        return market if minute is None else market.starting_at(minute), warnings

    def _place(
        self, written: Market, folder: Path, options: RunOptions, *, new_roads: bool
    ) -> tuple[Market, ServiceArea | None]:
        market = written if self.fleet is None else written.with_fleet(self.fleet)
        check_horizon(market, options.hours, options.seed)
        synthetic = new_roads and self.source == _SYNTHETIC_PRESET
        if self.zones is not None and (self.taz is not None or not synthetic):
            raise InputError("--zones is for grid-city with --net and no --taz. Leave it out.")
        if synthetic and self.replay is not None:
            raise InputError("--replay needs a market that was fitted to the records. Run fit.")
        if synthetic:
            return place_synthetic_market(market, folder, self.zones)
        if not new_roads and options.engine == "oracle":
            return market, None
        # Roads are generated for the market as written, so that --fleet does not move them.
        placed, area = place_market(written, folder)
        market = market.replace(roads=placed.roads)
        if new_roads:
            times = area.estimate_times(market.fleet, market.potential_demand_per_hour)
            market = market.with_times(**times)
        return market, area


_SOURCE_KEYS = {field.name for field in fields(MarketSource)}


def start_minute(start: str) -> int:
    """Read the time of day at which a run starts."""
    try:
        return minute_of_day(start) % DAY_MIN
    except ValueError as error:
        raise InputError(f"--start {start}: {error}") from error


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
        begin_s = market.roads.begin_s or 0
        file = random_background(area, per_hour, begin_s, options.hours, options.seed, folder)
    elif market.roads.background:
        file = copy_background(market.roads.background, folder)
    else:
        return market
    return market.replace(roads=market.roads.replace(background=file))
