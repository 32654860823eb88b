"""Where a junction's real roads bend too near it for the cut-out's straight ones to stand in."""

from functools import partial
from itertools import product

import numpy as np
import shapely

from gcc_sumo.model.control_zone import ControlZone
from gcc_sumo.model.junction import Floats, Lane, Movement
from gcc_sumo.model.vehicles import SizeClass
from gcc_sumo.planning.conflicts.sweep import Bends

_AROUND_M = 4.5  # a little further than a tail swings out of a junction
_STRAIGHT_M = 0.3


class RealPaths:
    """A long vehicle's tail is still round the bend as it enters, and its tip as it leaves."""

    def __init__(self, zone: ControlZone) -> None:
        self._roads, movements = zone.roads, zone.site.junction.movements.values()
        inside = shapely.MultiLineString([lane.shape for x in movements for lane in x.via])
        self._ground = inside.convex_hull.buffer(_AROUND_M)

    def bends(self, movement: Movement, size: SizeClass) -> Bends | None:
        """Return every path that a body may be on near the junction, unless all are straight."""
        roads, reach_m = self._roads, size.length_m + _AROUND_M
        entry, exit_lane = (roads.lanes[x.id] for x in (movement.entry, movement.exit))
        ways = product(roads.before(entry, reach_m), roads.after(exit_lane, reach_m))
        paths = [partial(_points, movement, before, after) for before, after in ways]
        at = np.arange(-reach_m, movement.length_m + reach_m, 1.0)
        off_m = max(np.hypot(*(path(at) - movement.points(at)).T).max() for path in paths)
        return Bends(paths, self._ground) if off_m > _STRAIGHT_M else None


def _points(
    movement: Movement, before: tuple[Lane, ...], after: tuple[Lane, ...], at: Floats
) -> Floats:
    """Return points on a movement between some lanes. Past their ends it goes straight on."""
    first, *via, last = (*before, *movement.via, *after)
    way = Movement(entry=first, via=tuple(via), exit=last, turn=movement.turn)
    start_m, end_m = (
        -sum(x.length_m for x in before),
        movement.length_m + sum(x.length_m for x in after),
    )
    on = at.clip(start_m + 0.01, end_m - 0.01)
    return way.points(on - start_m - first.length_m) + movement.points(at) - movement.points(on)
