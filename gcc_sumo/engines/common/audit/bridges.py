"""Tell two vehicles of which one passes over the other from two that touch."""

from functools import cached_property

import numpy as np
import shapely

from gcc_sumo.engines.common.audit.bodies import Bodies
from gcc_sumo.model.control_zone import Roads

_HEADROOM_M = 2.5
_OFF_LANE_M = 4.0  # how far from its lane's middle a part of a body may be
_ASKEW_M = 2.0  # a body that is turned from a lane by a radian fits it as ill as one this far off


class Bridges:
    """Roads pass over each other where their heights differ, or they cross and share no node."""

    def __init__(self, roads: Roads) -> None:
        self._roads, self._lanes = roads, list(roads.lanes.values())

    def part(self, bodies: Bodies, pairs: np.ndarray) -> np.ndarray:
        """Tell which of some pairs of bodies overlap only as seen from above."""
        if not len(pairs):
            return np.zeros(0, bool)
        shared = shapely.shortest_line(*map(bodies.outlines, pairs.T))
        spots = shapely.get_coordinates(shapely.centroid(shared)) @ [1, 1j]
        one, other = (self._lanes_under(bodies, rows, spots) for rows in pairs.T)
        return np.array([*map(self._are_apart, one, other)], bool)

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree([shapely.LineString(lane.shape) for lane in self._lanes])

    def _lanes_under(
        self, bodies: Bodies, rows: np.ndarray, spots: np.ndarray
    ) -> list[tuple[int, float] | None]:
        """Return the lane along which each body lies at a spot, and how far along it that is."""
        tips, headings = bodies.tip[rows], bodies.heading[rows]
        middles = tips + headings * ((spots - tips) / headings).real
        points = shapely.points(middles.real, middles.imag)
        asked, lanes = self._tree.query(points, "dwithin", _OFF_LANE_M)
        lines = self._tree.geometries[lanes]
        along_m = shapely.line_locate_point(lines, points[asked])
        behind, ahead = (
            shapely.get_coordinates(shapely.line_interpolate_point(lines, at_m)) @ [1, 1j]
            for at_m in ((along_m - 0.5).clip(0), along_m + 0.5)
        )
        askew = np.abs(np.angle((ahead - behind) / headings[asked]))
        misfits_m = shapely.distance(lines, points[asked]) + _ASKEW_M * askew
        best = {asked[k]: (lanes[k], along_m[k]) for k in np.argsort(-misfits_m)}
        return [*map(best.get, range(len(rows)))]

    def _are_apart(self, one: tuple[int, float] | None, other: tuple[int, float] | None) -> bool:
        if one is None or other is None:
            return False
        if abs(self._height_m(*one) - self._height_m(*other)) >= _HEADROOM_M:
            return True
        own, others = (self._roads.nodes.get(self._lanes[k].edge) for k, _ in (one, other))
        if not own or not others or own & others:
            return False
        return bool(shapely.crosses(*self._tree.geometries[[one[0], other[0]]]))

    def _height_m(self, number: int, along_m: float) -> float:
        lane = self._lanes[number]
        if (heights_m := self._roads.heights_m.get(lane.id)) is None:
            return 0.0
        drawn_m = np.r_[0, np.hypot(*np.diff(lane.shape, axis=0).T).cumsum()]
        return float(np.interp(along_m, drawn_m, heights_m))
