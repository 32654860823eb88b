"""Lay a market's regions out on a street grid, with speeds fitted to its travel times."""

from dataclasses import dataclass, replace

import numpy as np
from scipy import sparse
from scipy.optimize import linear_sum_assignment
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist

from ridehail_sumo.inputs.roads.streets import JUNCTION_DELAY_S
from ridehail_sumo.inputs.roads.trip_times import mean_drive_s, overhead_s
from ridehail_sumo.model.market import Market
from ridehail_sumo.model.tables import Floats, Ints, ratio, row_shares
from sumo_kit.errors import InputError

MAX_GRID_REGIONS = 50
_USUAL_MPS, _SLOWEST_MPS, _FASTEST_MPS = 11.0, 4.0, 25.0
_SHORTEST_BLOCK_M = 80.0
_FIT_ROUNDS = 40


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
    if len(market.regions) > MAX_GRID_REGIONS:
        raise InputError(
            f"{market.name} has {len(market.regions)} regions, and roads are generated for up to "
            f"{MAX_GRID_REGIONS}. Give a network with --net, or use --engine oracle."
        )
    grid = _lay_out(market)
    target_s = market.ride_hours * 3600
    demand = market.potential_demand_per_hour
    between = 1 - np.eye(len(demand))
    # Busy pairs count most, but any pair of two regions may carry empty trips.
    weight = np.sqrt(demand / demand.max()) + 0.05 * between
    for round_ in range(_FIT_ROUNDS):
        ride_s, previous = _ride_times(grid, market)
        error = np.log(np.where(weight > 0, target_s, ride_s) / ride_s)
        if round_ < 3:
            block_m = grid.block_m * np.exp(np.average(error, weights=weight))
            grid = replace(grid, block_m=max(_SHORTEST_BLOCK_M, float(round(block_m))))
        else:
            step = np.exp(-0.6 * _error_by_street(grid, previous, error, weight))
            # Many paths tie, so without rounding a processor's last bits would choose among them.
            speed_mps = (grid.speed_mps * step).round(4)
            grid = replace(grid, speed_mps=speed_mps.clip(_SLOWEST_MPS, _FASTEST_MPS))
    return grid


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
    side = max(3, min(5, round(12 / np.sqrt(count))))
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


def _ride_times(grid: Grid, market: Market) -> tuple[Floats, Ints]:
    """Return mean ride times between regions, and the fastest paths between junctions."""
    street_s = grid.block_m / grid.speed_mps + JUNCTION_DELAY_S
    ends = grid.tail.astype(np.int32), grid.head.astype(np.int32)  # as SciPy 1.13 needs them
    graph = sparse.csr_array((street_s, ends))
    between_s = dijkstra(graph)
    drive_s = street_s[:, None] / 2 + between_s[np.ix_(grid.head, grid.tail)] + street_s / 2
    np.fill_diagonal(drive_s, 0)
    zones = grid.zone_streets()
    stops_s = overhead_s(drive_s, zones, market.fleet, market.potential_demand_per_hour)
    return mean_drive_s(drive_s, zones) + stops_s, _previous(grid, street_s, between_s)


def _previous(grid: Grid, street_s: Floats, between_s: Floats) -> Ints:
    """Return the junction before each on the fastest path from each, and -1 for the start.

    SciPy's versions break ties differently. Here the nearest to the start wins, then the last.
    """
    before_s = between_s[:, grid.tail]
    start, street = np.nonzero(before_s + street_s == between_s[:, grid.head])
    ends, before_s = (start, grid.head[street]), before_s[start, street]
    nearest_s, previous = between_s.copy(), np.full(between_s.shape, -1)
    np.minimum.at(nearest_s, ends, before_s)
    np.maximum.at(previous, ends, np.where(before_s == nearest_s[ends], grid.tail[street], -1))
    return previous


def _error_by_street(grid: Grid, previous: Ints, error: Floats, weight: Floats) -> Floats:
    """Average the pairs' errors over the paths that use each street, or start or end beside it."""
    size = len(grid.cells)
    origin, at = np.nonzero(previous >= 0)
    pair = grid.region[origin], grid.region[at]
    loads = np.array([weight[pair], (weight * error)[pair]])
    totals = np.zeros((2, size * size))
    while at.size:
        before = previous[origin, at]
        totals += [np.bincount(before * size + at, load, size * size) for load in loads]
        more = before != origin
        origin, at, loads = origin[more], before[more], loads[:, more]
    used, summed = totals[:, grid.tail * size + grid.head]
    local = np.sum(row_shares(weight + weight.T) * (error + error.T) / 2, axis=1)
    prior = 0.1 * used.mean()
    return ratio(summed + prior * local[grid.region[grid.tail]], used + prior)
