"""Lay a market's regions out on a street grid, with speeds fitted to its travel times."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.optimize import linear_sum_assignment
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist

from ridehail_sumo.inputs.roads.trip_times import mean_drive_s, overhead_s
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats, Ints, ratio, row_shares

_USUAL_MPS, _SLOWEST_MPS, _FASTEST_MPS = 11.0, 3.0, 30.0
_SHORTEST_BLOCK_M = 80.0
_FIT_ROUNDS, _ROUNDS_IF_LARGE = 40, 18
_MOST_JUNCTIONS, _MOST_ORIGINS = 1100, 300


@dataclass(frozen=True)
class Grid:
    """Junctions on a square lattice, each in a region, and one-way streets between neighbours."""

    cells: Ints
    region: Ints
    tail: Ints
    head: Ints
    speed_mps: Floats
    block_m: float

    def zone_streets(self) -> list[list[int]]:
        """List each region's streets: those inside it, or failing that those that leave it."""
        zones = []
        for region in range(self.region.max() + 1):
            starts, ends = self.region[self.tail] == region, self.region[self.head] == region
            zones.append(np.flatnonzero(starts & ends if any(starts & ends) else starts).tolist())
        return zones


def fit_grid(market: Market) -> Grid:
    """Return a grid on which rides, with pick-up and stops, take about the market's times."""
    market = market.averaged(0, market.usual_hours * 3600)
    grid = _lay_out(market)
    target_s = market.ride_hours * 3600
    demand = market.potential_demand_per_hour
    between = 1 - np.eye(len(demand))
    # Busy pairs count most, but any pair of two regions may carry empty trips.
    weight = np.sqrt(demand / demand.max()) + 0.05 * between
    for round_ in range(_FIT_ROUNDS if len(grid.cells) <= 2 * _MOST_ORIGINS else _ROUNDS_IF_LARGE):
        street_s, between_s = _between(grid)
        ride_s = _ride_times(grid, market, street_s, between_s)
        error = np.log(np.where(weight > 0, target_s, ride_s) / ride_s)
        if round_ < 3:
            block_m = grid.block_m * np.exp(np.average(error, weights=weight))
            grid = replace(grid, block_m=max(_SHORTEST_BLOCK_M, float(round(block_m))))
        else:
            paths = _paths(grid, street_s, between_s)
            step = np.exp(-0.6 * _error_by_street(grid, *paths, error, weight))
            # Many paths tie, so without rounding a processor's last bits would choose among them.
            speed_mps = (grid.speed_mps * step).round(4)
            grid = replace(grid, speed_mps=speed_mps.clip(_SLOWEST_MPS, _FASTEST_MPS))
    return grid


def paces(market: Market) -> dict[float, float]:
    """Return, by its first second, how long each period's trips take against those of the mean."""
    usual = market.averaged(0, market.usual_hours * 3600).travel_time_min
    return {
        start_s: float(np.vdot(demand, part.travel_time_min) / np.vdot(demand, usual))
        for start_s, _, part in market.spans()
        for demand in [part.potential_demand_per_hour]
    }


def street_flows(grid: Grid, trips_per_hour: Floats) -> Floats:
    """Return the vehicles an hour on each street, if these trips take the fastest paths."""
    origins, previous = _paths(grid, *_between(grid))
    ends = np.bincount(grid.region[origins]), np.bincount(grid.region)
    return np.asarray(_along_paths(grid, origins, previous, [trips_per_hour / np.outer(*ends)])[0])


def _lay_out(market: Market) -> Grid:
    """Give each region an equal, compact share of a rectangle, near the regions that it is near."""
    count = len(market.regions)
    given = market.roads.centres
    centres = scale_to_plane(market.ride_hours) if given is None else np.array(given)
    centres = centres - centres.mean(axis=0)
    # Regions at one point would share their ground in patches, so they are set slightly apart.
    apart = 1e-3 * (np.ptp(centres) or 1)
    twins = np.tril(cdist(centres, centres) < apart, -1).sum(axis=1)
    directions = np.column_stack([np.cos(2.4 * twins), np.sin(2.4 * twins)])
    centres += apart * np.sqrt(twins)[:, None] * directions
    side = max(3 if 9 * count <= _MOST_JUNCTIONS else 2, min(5, round(12 / np.sqrt(count))))
    spread = centres.std(axis=0) + 1e-9
    aspect = np.clip(spread[0] / spread[1], 1 / min(count, 2), min(count, 2))
    columns = round(side * np.sqrt(count * aspect))
    cells = np.argwhere(np.ones((columns, -(-count * side**2 // columns))))
    seats = np.arange(len(cells)) % count
    # With equal shares, the assignment by squared distance does not depend on the centres' scale.
    places = (centres[seats] / spread.max()).round(6)
    _, seat = linear_sum_assignment(cdist(cells, places, "sqeuclidean"))
    tail, head = np.nonzero(cdist(cells, cells, "cityblock") == 1)
    return Grid(cells, seats[seat], tail, head, np.full(tail.size, _USUAL_MPS), 500.0)


def scale_to_plane(hours: Floats) -> Floats:
    """Place regions in the plane by classical multidimensional scaling."""
    count = len(hours)
    centring = np.eye(count) - 1 / count
    squared = (hours + hours.T) ** 2 * (1 - np.eye(count))
    values, vectors = np.linalg.eigh(np.pad(-centring @ squared @ centring, (0, 1)))
    axes: Floats = (vectors * np.sqrt(values.clip(min=0)))[:count, :-3:-1]
    return np.where(axes[0] > 0, -axes, axes)


def _between(grid: Grid) -> tuple[Floats, Floats]:
    """Return the seconds along each street, and between all junctions."""
    street_s = grid.block_m / grid.speed_mps
    ends = grid.tail.astype(np.int32), grid.head.astype(np.int32)  # as SciPy 1.13 needs them
    return street_s, dijkstra(sparse.csr_array((street_s, ends)))


def _ride_times(grid: Grid, market: Market, street_s: Floats, between_s: Floats) -> Floats:
    """Return mean ride times between regions."""
    zones = grid.zone_streets()
    used = np.concatenate(zones)
    half_s = street_s[used] / 2
    drive_s = half_s[:, None] + between_s[np.ix_(grid.head[used], grid.tail[used])] + half_s
    np.fill_diagonal(drive_s, 0)
    parts = np.split(np.arange(len(used)), np.cumsum([len(zone) for zone in zones[:-1]], dtype=int))
    stops = [part.tolist() for part in parts]
    stops_s = overhead_s(drive_s, stops, market.fleet, market.potential_demand_per_hour)
    return mean_drive_s(drive_s, stops) + stops_s


def _paths(grid: Grid, street_s: Floats, between_s: Floats) -> tuple[Ints, Ints]:
    """Return some junctions of each region, and from each the junction before any other, or -1.

    SciPy's versions break ties differently. Here the nearest to the start wins, then the last.
    """
    each = max(1, _MOST_ORIGINS // (grid.region.max() + 1))
    own = (np.flatnonzero(grid.region == region) for region in range(grid.region.max() + 1))
    origins = np.concatenate([cells[:: -(-len(cells) // each)] for cells in own])
    between_s = between_s[origins]
    before_s = between_s[:, grid.tail]
    start, street = np.nonzero(before_s + street_s == between_s[:, grid.head])
    ends, before_s = (start, grid.head[street]), before_s[start, street]
    nearest_s, previous = between_s.copy(), np.full(between_s.shape, -1)
    np.minimum.at(nearest_s, ends, before_s)
    np.maximum.at(previous, ends, np.where(before_s == nearest_s[ends], grid.tail[street], -1))
    return origins, previous


def _along_paths(grid: Grid, origins: Ints, previous: Ints, tables: list[Floats]) -> Floats:
    """Add up each table's value for a pair of regions along every path between their junctions."""
    size, count = len(grid.cells), len(grid.tail)
    street = np.zeros((size, size), np.int32)
    street[grid.tail, grid.head] = np.arange(count)
    rows, totals = np.arange(len(origins))[:, None], []
    # In a tree of paths, a street carries the loads of all the junctions beyond it. Those are
    # gathered from 1, 2, 4 and more steps away in turn. The last place is for what leaves a tree.
    parents = np.append(
        np.where(previous >= 0, rows * size + previous, previous.size), previous.size
    )
    used = street[previous, np.arange(size)][previous >= 0]
    for table in tables:
        loads, above = np.append(table[np.ix_(grid.region[origins], grid.region)], 0), parents
        while above.min() < previous.size:
            loads, above = loads + np.bincount(above, loads), above[above]
        totals.append(np.bincount(used, loads[:-1][previous.ravel() >= 0], count))
    return np.array(totals)


def _error_by_street(
    grid: Grid, origins: Ints, previous: Ints, error: Floats, weight: Floats
) -> Floats:
    """Average the pairs' errors over the paths that use each street, or start or end beside it."""
    used, summed = _along_paths(grid, origins, previous, [weight, weight * error])
    local = np.sum(row_shares(weight + weight.T) * (error + error.T) / 2, axis=1)
    prior = 0.1 * used.mean()
    return ratio(summed + prior * local[grid.region[grid.tail]], used + prior)
