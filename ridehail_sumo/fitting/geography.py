"""What is known of the zones, from a lookup and from roads, and the regions made of them."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd

from ridehail_sumo.fitting.findings import Findings
from ridehail_sumo.fitting.lookup import read_lookup
from ridehail_sumo.fitting.merging import USUAL_REGIONS, merge_labels, region_names
from ridehail_sumo.fitting.observed import Observed
from ridehail_sumo.fitting.options import FitOptions
from ridehail_sumo.fitting.places import Clusters, Places, StreetZones, zone_centres
from ridehail_sumo.market import Market
from ridehail_sumo.roads.city import City
from ridehail_sumo.roads.place import NET_FILE, keep_zones
from ridehail_sumo.roads.streets import copy_streets
from ridehail_sumo.roads.zones import Zones, cluster_zones, read_taz, require_net
from ridehail_sumo.tables import Floats
from sumo_kit.errors import InputError


class Geography:
    """The lookup and the roads that the options name. The roads are copied into the folder."""

    def __init__(self, options: FitOptions, findings: Findings, folder: Path) -> None:
        require_net(options.taz, options.net)
        if options.group_by and (options.zones or not options.zone_lookup):
            raise InputError("--group-by needs --zone-lookup, and takes the place of --zones.")
        self._options, self._findings, self._folder = options, findings, folder
        self._lookup = options.zone_lookup and read_lookup(options.zone_lookup, options)
        self._streets = options.net and copy_streets(options.net, folder / NET_FILE)
        self._zones: Zones = {}
        self._clusters: Clusters | None = None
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
        lists += [set(self._lookup.table.index)] if self._lookup else []
        return set.intersection(*lists) if lists else None

    def places(self, sample: Floats) -> Places:
        """Return the zones to put coordinates in."""
        if self._lookup:
            raise InputError("These trips are placed by coordinates. Leave out --zone-lookup.")
        if not self._zones:
            sentence = "Trip ends are clustered into {} zones (--zones)."
            count = self._findings.given_or(self._options.zones, USUAL_REGIONS, sentence)
            if not self._streets:
                self._clusters = Clusters(sample, count)
                return self._clusters
            self._zones = cluster_zones(self._streets, count)
        assert self._streets
        if not self._streets.georeferenced:
            raise InputError(
                f"{self._options.net}: it has no projection, so latitudes cannot be placed on it. "
                "Use a network imported from OpenStreetMap, or leave out --net."
            )
        return StreetZones(self._streets, self._zones)

    def merge(self, observed: Observed) -> tuple[Observed, pd.DataFrame, City | None]:
        """Return the sums by region, a table of each zone's region, and the city if any."""
        ids = names = observed.zones
        if self._lookup:
            names = self._lookup.table.name[ids].tolist()
            observed = replace(observed, centres=self._lookup.centres(ids))
            if observed.centres is None and "lat" in self._lookup.table:
                self._findings.assume("Some zones of the lookup have no place, so none is used.")
        if self._streets:
            centres = zone_centres(self._streets, {zone: self._zones[zone] for zone in ids})
            observed = replace(observed, centres=centres)
        activity = observed.activity()
        if self._lookup and self._options.group_by:
            groups = self._lookup.table.group[ids].replace("", "no group")
            labels, regions = pd.factorize(groups, sort=True)
        else:
            count = len(ids) if self._clusters else self._options.zones
            labels = merge_labels(observed, count, self._findings)
            regions = region_names(labels, names, ids, activity)
        regions = list(regions)
        own = np.array(regions, dtype=object)[labels]
        table = pd.DataFrame({"zone": ids, "name": names, "region": own, "trip_ends": activity})
        if self._clusters:
            table["lon"], table["lat"] = self._clusters.degrees().T
        city = None
        if self._streets:
            members = table.groupby("region", sort=False).zone.agg(list)
            self._zones = {
                r: sorted({s for z in members[r] for s in self._zones[z]}) for r in regions
            }
            city = City.build(self._streets, self._zones)
        return observed.merged(labels, regions), table, city

    def attach_roads(self, market: Market) -> Market:
        """Return the market with the network and its regions' TAZ file, if there are roads."""
        if not self._streets:
            return market
        return keep_zones(market, self._streets, self._zones, self._folder)
