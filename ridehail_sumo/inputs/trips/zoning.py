"""What is known of the zones, from a lookup and from roads, and the regions made of them."""

from collections import Counter
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
from scipy.cluster.vq import vq

from ridehail_sumo.inputs.roads.grid import MAX_GRID_REGIONS, scale_to_plane
from ridehail_sumo.inputs.roads.placement import NET_FILE, keep_zones
from ridehail_sumo.inputs.roads.service_area import ServiceArea
from ridehail_sumo.inputs.roads.streets import copy_streets
from ridehail_sumo.inputs.roads.zones import Zones, cluster_zones, read_taz, require_net
from ridehail_sumo.inputs.trips.coordinates import (
    ClusterZones,
    StreetZones,
    ZoneLocator,
    cluster,
    kilometres,
    zone_centres,
)
from ridehail_sumo.inputs.trips.fit_log import FitLog
from ridehail_sumo.inputs.trips.imputation import fill_by_paths
from ridehail_sumo.inputs.trips.lookup import read_lookup
from ridehail_sumo.inputs.trips.observed import ObservedTrips, add_up
from ridehail_sumo.inputs.trips.options import FitOptions
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats, Ints
from sumo_kit.errors import InputError

_USUAL_REGIONS = 12
_CLUSTER_SAMPLE = 5000


class Zoning:
    """The lookup and the roads that the options name. The roads are copied into the folder."""

    def __init__(self, options: FitOptions, log: FitLog, folder: Path) -> None:
        require_net(options.taz, options.net)
        if options.group_by and (options.zones or not options.zone_lookup):
            raise InputError("--group-by needs --zone-lookup, and takes the place of --zones.")
        self._options, self._log, self._folder = options, log, folder
        self._lookup = read_lookup(options.zone_lookup, options) if options.zone_lookup else None
        self._streets = options.net and copy_streets(options.net, folder / NET_FILE)
        self._zones: Zones = {}
        self._clusters: ClusterZones | None = None
        if self._streets and options.taz:
            self._zones = {k: own for k, own in read_taz(options.taz, self._streets).items() if own}
            if not self._zones:
                raise InputError(f"{options.taz}: taxis can use no edge of any zone. Add some.")

    def known_ids(self) -> set[str] | None:
        """Return the listed ids, for a source that places its trips by them."""
        if self._streets and not self._zones:
            raise InputError("Zone ids need --taz to be placed on --net. Give a TAZ file.")
        return self.listed_ids()

    def listed_ids(self) -> set[str] | None:
        """Return the zone ids that the lookup and the TAZ file list, or None if any will do."""
        lists = [set(self._zones)] if self._zones else []
        lists += [set(self._lookup.index)] if self._lookup is not None else []
        return set.intersection(*lists) if lists else None

    def places(self, sample: Floats) -> ZoneLocator:
        """Return the zones to put coordinates in."""
        if self._lookup is not None:
            raise InputError("These trips are placed by coordinates. Leave out --zone-lookup.")
        if not self._zones:
            sentence = "Trip ends are clustered into {} zones (--zones)."
            count = self._log.given_or(self._options.zones, _USUAL_REGIONS, sentence)
            if not self._streets:
                self._clusters = ClusterZones(sample, count)
                return self._clusters
            self._zones = cluster_zones(self._streets, count)
        assert self._streets
        if not self._streets.georeferenced:
            raise InputError(
                f"{self._options.net}: it has no projection, so latitudes cannot be placed on it. "
                "Use a network imported from OpenStreetMap, or leave out --net."
            )
        return StreetZones(self._streets, self._zones)

    def merge(
        self, observed: ObservedTrips
    ) -> tuple[ObservedTrips, pd.DataFrame, ServiceArea | None]:
        """Return the sums by region, a table of each zone's region, and the service area if any."""
        ids = names = observed.zones
        if self._lookup is not None:
            names = self._lookup.name[ids].tolist()
            points = self._lookup.reindex(index=ids, columns=["lon", "lat"]).to_numpy(float)
            if not np.isnan(points).any():
                observed = replace(observed, centres=kilometres(points, points[0]))
            elif "lat" in self._lookup:
                self._log.assume("Some zones of the lookup have no place, so none is used.")
        if self._streets:
            centres = zone_centres(self._streets, {zone: self._zones[zone] for zone in ids})
            observed = replace(observed, centres=centres)
        activity = observed.activity()
        if self._lookup is not None and self._options.group_by:
            groups = self._lookup.group[ids].replace("", "no group")
            labels, regions = pd.factorize(groups, sort=True)
        else:
            count = len(ids) if self._clusters else self._options.zones
            labels = _merge_labels(observed, count, self._log)
            regions = _region_names(labels, names, ids, activity)
        regions = list(regions)
        own = np.array(regions, dtype=object)[labels]
        table = pd.DataFrame({"zone": ids, "name": names, "region": own, "trip_ends": activity})
        if self._clusters:
            table["lon"], table["lat"] = self._clusters.degrees().T
        area = None
        if self._streets:
            members = table.groupby("region", sort=False).zone.agg(list)
            self._zones = {
                r: sorted({s for z in members[r] for s in self._zones[z]}) for r in regions
            }
            area = ServiceArea.build(self._streets, self._zones)
        return observed.merged(labels, regions), table, area

    def attach_roads(self, market: Market) -> Market:
        """Return the market with the network and its regions' TAZ file, if there are roads."""
        if not self._streets:
            return market
        return keep_zones(market, self._streets, self._zones, self._folder)


def _merge_labels(observed: ObservedTrips, count: int | None, log: FitLog) -> Ints:
    """Return each zone's region: near zones go together, and busy ones make small regions."""
    size = len(observed.zones)
    if size <= (count or MAX_GRID_REGIONS):
        return np.arange(size)
    sentence = f"The {size} zones are too many for generated roads, so they make {{}} (--zones)."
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
    if observed.left_out is not None:
        observed = replace(observed, sums=add_up(observed.sums, observed.left_out))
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
