"""What is known of the zones, from a lookup, shapes and roads, and the regions made of them."""

from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import shapely
from scipy.cluster.vq import vq

from ridehail_sumo.inputs.matrices.matrix import MAX_ZONES, check_zone_count, in_order
from ridehail_sumo.inputs.roads.grid import scale_to_plane
from ridehail_sumo.inputs.roads.placement import NET_FILE, keep_zones
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.roads.streets import Streets, copy_streets
from ridehail_sumo.inputs.roads.zones import (
    Zones,
    cluster_zones,
    read_taz,
    require_net,
    require_projection,
    zones_in_shapes,
    zones_near_points,
)
from ridehail_sumo.inputs.trips.coordinates import (
    ClusterZones,
    ShapeZones,
    StreetZones,
    ZoneLocator,
    cluster,
    kilometres,
    zone_centres,
)
from ridehail_sumo.inputs.trips.fit_log import FitLog
from ridehail_sumo.inputs.trips.imputation import fill_by_paths
from ridehail_sumo.inputs.trips.lookup import read_lookup
from ridehail_sumo.inputs.trips.observed import ObservedTrips
from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.inputs.zone_shapes import SHAPES_FILE, holds_shapes, read_shapes, write_shapes
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats, Ints, name_regions
from sumo_kit.errors import InputError

_USUAL_REGIONS = 12
_MOST_UNMERGED = 50
_CLUSTER_SAMPLE = 5000
_PLACED_BY: dict[type, str] = {ClusterZones: "points", ShapeZones: "shapes", StreetZones: "streets"}


class Zoning:
    """The lookup, shapes and roads that the options name. The roads are copied into the folder."""

    def __init__(self, options: FitOptions, log: FitLog, folder: Path) -> None:
        taz, shapes = options.taz, options.zone_shapes
        if taz and not shapes and holds_shapes(taz):
            taz, shapes = None, taz
        require_net(taz, options.net)
        if taz and shapes:
            raise InputError("--taz and --zone-shapes both say where the zones are. Give one.")
        if (options.zone_id or options.shapes_crs) and not shapes:
            raise InputError("--zone-id and --shapes-crs go with --zone-shapes. Leave them out.")
        if options.group_by and (options.zones or not (options.zone_lookup or shapes)):
            raise InputError(
                "--group-by needs --zone-lookup or --zone-shapes, and takes the place of --zones."
            )
        self._options, self._log, self._folder = options, log, folder
        self._lookup = _zone_table(options, shapes)
        self._groups: dict[str, str] = {}
        if self._lookup is not None and len(self._lookup) > MAX_ZONES and options.group_by:
            self._groups = self._lookup.group.replace("", "no group").to_dict()
            self._lookup = _grouped(self._lookup)
        self._streets = options.net and copy_streets(options.net, folder / NET_FILE)
        self._zones: Zones = {}
        self._places: ZoneLocator | None = None
        self._found: dict[str, Any] = {}
        self._members: dict[str, list[str]] = {}
        if self._streets:
            self._zones = self._on_streets(self._streets, taz, shapes)

    def zones_of(self, ids: list[str]) -> list[str]:
        """Return the ids, or their groups if the lookup lists too many to take one by one."""
        return [self._groups.get(name, "") for name in ids] if self._groups else ids

    def known_ids(self) -> set[str] | None:
        """Return the listed ids, for a source that places its trips by them."""
        if self._streets and not self._zones:
            raise InputError(
                "Zone ids need --taz or --zone-shapes to be placed on --net, or a --zone-lookup "
                "with lat and lon. Give one."
            )
        return self.listed_ids()

    def listed_ids(self) -> set[str] | None:
        """Return the zone ids that the user's files list, or None if any will do."""
        lists = [set(self._zones)] if self._zones else []
        lists += [set(self._lookup.index)] if self._lookup is not None else []
        return set.intersection(*lists) if lists else None

    def places(self, sample: Floats) -> ZoneLocator:
        """Return the zones to put coordinates in."""
        lookup, streets = self._lookup, self._streets
        if lookup is not None and "outline" in lookup:
            listed = in_order(self.listed_ids() or set())
            check_zone_count(len(listed), self._options.zone_shapes)
            self._places = ShapeZones(lookup.outline[listed].to_dict())
        elif lookup is not None:
            raise InputError("These trips are placed by coordinates. Leave out --zone-lookup.")
        elif streets:
            require_projection(streets, self._options.net)
            self._zones = self._zones or cluster_zones(streets, self._zone_count())
            self._places = StreetZones(streets, self._zones)
        else:
            self._places = ClusterZones(sample, self._zone_count())
        return self._places

    def merge(
        self, observed: ObservedTrips
    ) -> tuple[ObservedTrips, pd.DataFrame, ServiceArea | None]:
        """Return the sums by region, a table of each zone's region, and the service area if any."""
        ids = names = observed.zones
        clusters = self._places if isinstance(self._places, ClusterZones) else None
        degrees = clusters.degrees() if clusters else observed.degrees
        if self._lookup is not None:
            names = self._lookup.name[ids].tolist()
            points = self._lookup.reindex(index=ids, columns=["lon", "lat"]).to_numpy(float)
            if (np.abs(points) <= (180, 90)).all():
                degrees = points
            elif "lat" in self._lookup:
                self._log.assume("Some zones of the lookup have no place, so none is used.")
        if degrees is not None and not clusters:
            observed = replace(observed, centres=kilometres(degrees, degrees[0]))
        if self._streets:
            centres = zone_centres(self._streets, {zone: self._zones[zone] for zone in ids})
            observed = replace(observed, centres=centres)
            if degrees is None and self._streets.georeferenced:
                degrees = self._streets.to_degrees(centres * 1000)
        activity = observed.activity()
        if self._lookup is not None and self._options.group_by:
            groups = self._lookup.group[ids].replace("", "no group")
            labels, regions = pd.factorize(groups, sort=True)
        else:
            count = len(ids) if clusters else self._options.zones
            labels = _merge_labels(observed, count, self._log)
            regions = _region_names(labels, names, ids, activity)
        regions = list(regions)
        own = np.array(regions, dtype=object)[labels]
        table = pd.DataFrame({"zone": ids, "name": names, "region": own, "trip_ends": activity})
        if degrees is not None:
            table["lon"], table["lat"] = degrees.T
            self._found["points"] = [
                (*p, n) for p, n in zip(degrees.round(6).tolist(), labels.tolist(), strict=True)
            ]
        members = table.groupby("region", sort=False).zone.agg(list)[regions].to_dict()
        self._members = members
        area = None
        if self._streets:
            self._zones = {
                r: sorted({s for z in members[r] for s in self._zones[z]}) for r in regions
            }
            area = ServiceArea.build(self._streets, self._zones)
        return observed.merged(labels, regions), table, area

    def attach_places(self, market: Market) -> Market:
        """Return the market with all that is known of where its regions are."""
        assert market.fitted_to
        roads, members = dict(self._found), self._members
        if self._lookup is not None and "outline" in self._lookup:
            outlines = self._lookup.outline
            whole = {name: shapely.union_all(list(outlines[own])) for name, own in members.items()}
            write_shapes(roads.setdefault("shapes", self._folder / SHAPES_FILE), whole)
        if self._groups:
            ids = pd.Series(list(self._groups)).groupby(list(self._groups.values())).agg(list)
            members = {
                name: [i for zone in own for i in ids[zone]] for name, own in members.items()
            }
        placed_by = _PLACED_BY.get(type(self._places), "ids")
        zones = list(members.values()) if placed_by in ("ids", "shapes") else ()
        market = market.replace(
            roads=market.roads.replace(**roads),
            fitted_to=market.fitted_to.replace(placed_by=placed_by, zones=zones),
        )
        if not self._streets:
            return market
        return keep_zones(market, self._streets, self._zones, self._folder)

    def _zone_count(self) -> int:
        sentence = "Trip ends are clustered into {} zones (--zones)."
        return self._log.given_or(self._options.zones, _USUAL_REGIONS, sentence)

    def _on_streets(self, streets: Streets, taz: Path | None, shapes: Path | None) -> Zones:
        lookup = self._lookup
        if taz:
            zones = read_taz(taz, streets, self._log.assumptions)
        elif lookup is not None and shapes:
            zones = zones_in_shapes(streets, lookup.outline.to_dict(), shapes)
        elif lookup is not None and {"lon", "lat"} <= set(lookup):
            require_projection(streets, self._options.zone_lookup)
            placed = lookup[["lon", "lat"]].dropna()
            points = np.column_stack([placed, range(len(placed))])
            zones = zones_near_points(streets, list(placed.index), points) if len(placed) else {}
        else:
            return {}
        if not any(zones.values()):
            raise InputError(
                f"{taz or shapes or self._options.zone_lookup}: taxis can use no edge of any zone. "
                f"Check that the zones and {self._options.net} are of the same place."
            )
        if bare := [name for name, own in zones.items() if not own]:
            self._log.assume(
                f"These zones have no street that taxis can use, and count as not listed: "
                f"{name_regions(bare)}."
            )
        return {name: own for name, own in zones.items() if own}


def _zone_table(options: FitOptions, shapes: Path | None) -> pd.DataFrame | None:
    """Join the lookup and the shapes. The lookup gives the names and groups, if there is one."""
    lookup = read_lookup(options.zone_lookup, options) if options.zone_lookup else None
    if shapes is None:
        return lookup
    group_by = options.group_by if lookup is None else None
    drawn = read_shapes(shapes, id_field=options.zone_id, group_by=group_by, crs=options.shapes_crs)
    if lookup is None:
        return drawn
    places = ["outline", "lon", "lat"]
    return lookup.drop(columns=places, errors="ignore").join(drawn[places], how="inner")


def _grouped(lookup: pd.DataFrame) -> pd.DataFrame:
    """Make each group a zone."""
    how = {"lon": "mean", "lat": "mean", "outline": lambda own: shapely.union_all(list(own))}
    groups = lookup.groupby(lookup.group.replace("", "no group").to_numpy())
    table = groups.agg({"name": "first"} | {key: f for key, f in how.items() if key in lookup})
    return table.assign(name=table.index, group=table.index)


def _merge_labels(observed: ObservedTrips, count: int | None, log: FitLog) -> Ints:
    """Return each zone's region: near zones go together, and busy ones make small regions."""
    size = len(observed.zones)
    if size <= (count or _MOST_UNMERGED):
        return np.arange(size)
    sentence = (
        f"The {size} zones are over {_MOST_UNMERGED}, so they are merged into {{}} (--zones)."
    )
    count = log.given_or(count, _USUAL_REGIONS, sentence)
    points, activity = _positions(observed, log), observed.activity()
    copies = np.ceil(_CLUSTER_SAMPLE * activity / activity.sum()).astype(int).clip(min=1)
    labels = vq(points, cluster(np.repeat(points, copies, axis=0), count))[0]
    return np.unique(labels, return_inverse=True)[1]


def _region_names(labels: Ints, names: list[str], ids: list[str], activity: Floats) -> list[str]:
    """Name a region after its busiest zone, with the number of others in it."""
    repeated = Counter(names)
    regions = []
    for region in range(labels.max() + 1):
        members = np.flatnonzero(labels == region)
        busiest = members[activity[members].argmax()]
        name = names[busiest] + (f" ({ids[busiest]})" if repeated[names[busiest]] > 1 else "")
        regions.append(name + (f" +{len(members) - 1}" if len(members) > 1 else ""))
    return regions


def _positions(observed: ObservedTrips, log: FitLog) -> Floats:
    if observed.centres is not None:
        return observed.centres
    if observed.left_out is not None and len(observed.left_out):
        observed = replace(observed, sums=pd.concat([observed.sums, observed.left_out]))
    minutes = observed.means("minutes", "timed")
    if observed.relocation_min is not None:
        minutes = np.where(np.isnan(observed.relocation_min), minutes, observed.relocation_min)
    if np.isnan(minutes).all():
        log.assume("Zones have no places or times, so those with many trips between are near.")
        trips, activity = observed.table("trips"), observed.activity() + 1e-9
        pull = (trips + trips.T) / np.outer(activity, activity)
        minutes = 1 + np.log(pull.max() / np.where(pull > 0, pull, np.nan))
    else:
        log.assume("Zones have no places, so they are merged by the travel times between them.")
    return scale_to_plane(fill_by_paths(minutes))
