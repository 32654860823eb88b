"""Judge what was seen of each vehicle, by the same checks in both engines.

In a user's network, traffic can hold a vehicle up. So there it may be late, and may brake up to its
emergency rate. A gap may be short only behind a vehicle that was held up. So may a headway, by no
more than that vehicle was late, and only if the follower could have stopped.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from gcc_sumo.engines.common.audit.bodies import Bodies, compare_bodies
from gcc_sumo.engines.common.audit.headways import Headway, HeadwayLog
from gcc_sumo.engines.common.audit.passage import Passage, Promise
from gcc_sumo.engines.common.audit.tracker import Tracker
from gcc_sumo.engines.common.recorder import ReplayRecorder
from gcc_sumo.model.junction import Floats
from gcc_sumo.model.site import Site

HEADWAY_TOLERANCE_S = 0.02
SCHEDULE_TOLERANCE_S = 0.05
ACCELERATION_TOLERANCE_M_S2 = 0.01
GAP_TOLERANCE_M = 0.01

_AROUND_JUNCTION_M = 4.0  # as far as a tail swings out of it
_HELD_UP_S = 0.005
_ON_LINE_M = 1e-3  # a trip can start there, and wait for its slot

_Pair = tuple[Passage, Passage]


@dataclass
class _Worst:
    """The greatest of some figure, and the text of each breach of its limit, worst first."""

    value: float = 0.0
    breaches: list[tuple[float, str]] = field(default_factory=list)

    def note(self, value: float, limit: float, text: str) -> None:
        self.value = max(self.value, value)
        self.breaches += [(limit - value, text.format(value))] * (value > limit)


class Auditor:
    """Looks at every step, and keeps the worst that it finds."""

    def __init__(
        self,
        site: Site,
        tracker: Tracker,
        step_s: float,
        promises: dict[str, Promise] | None,
        *,
        in_traffic: bool,
        had_green: Callable[[Passage], bool] = lambda passage: False,
    ) -> None:
        """Take the controller's promises if the control gives slots."""
        self._profile, self._tracker, self._promises = site.profile, tracker, promises
        self._passages, self._step_s = tracker.passages, step_s
        self.recorder = ReplayRecorder(site, step_s)
        self._in_traffic, self._headways = in_traffic, HeadwayLog(site.junction)
        paths = [x.shape for movement in site.junction.movements.values() for x in movement.via]
        self._area = shapely.MultiLineString(paths).convex_hull.buffer(_AROUND_JUNCTION_M)
        self._traces: dict[Passage, list[Floats]] = {}
        self._overlaps: dict[_Pair, tuple[float, bool]] = {}
        self._short_gaps: dict[_Pair, tuple[float, float]] = {}
        self._gap_m, self._had_green = math.inf, had_green
        self._acceleration, self._braking, self._schedule = _Worst(), _Worst(), _Worst()
        self._strays: list[str] = []
        self._intruders: list[str] = []

    def look(self, time_s: float) -> None:
        """Take in one step."""
        framed = self._in_traffic and self.recorder.wants(time_s)
        due = self._tracker.look(time_s, everyone=framed)
        for passage in self._tracker.entered if self._promises is not None else ():
            assert self._promises is not None
            promise = self._promises.pop(passage.name, None)
            if promise and passage.movement and promise.movement == passage.movement.id:
                passage.promise = promise
            elif not self._had_green(passage):
                (self._strays if promise else self._intruders).append(passage.name)
        if due:
            self._examine()

    def close(self) -> None:
        """Judge the vehicles that are still under way, too."""
        self._examine()
        for passage in list(self._traces):
            self._judge(passage)

    def findings(self) -> tuple[dict[str, Any], list[str]]:
        """Return the figures and the failures so far. Only slots bind a vehicle to the profile."""
        self._examine()
        scheduled, headways = self._promises is not None, list(self._headways)
        short = [h for h in headways if h.seconds < h.limit_s - HEADWAY_TOLERANCE_S and scheduled]
        overlaps = [
            (t, pair) for pair, (t, slot) in self._overlaps.items() if slot or not self._in_traffic
        ]
        figures = {
            "body_overlaps": len(overlaps),
            **{
                f"min_{kind}_headway_s": min(
                    (h.seconds for h in headways if h.kind == kind), default=None
                )
                for kind in ("crossing", "following")
            },
            "short_headways": len({(h.leader, h.follower) for h in short}),
            "min_gap_m": self._gap_m if self._gap_m < math.inf else None,
            "max_acceleration_m_s2": self._acceleration.value,
            "max_braking_m_s2": self._braking.value,
            "max_schedule_error_s": self._schedule.value if scheduled else None,
        }
        failures = []
        if overlaps:
            time_s, pair = min(overlaps, key=lambda overlap: overlap[0])
            failures.append(
                f"{len(overlaps)} pairs of bodies overlapped, first {_who(pair, time_s)}"
            )
        return figures, failures + (self._broken_promises(short) if scheduled else [])

    def _broken_promises(self, short: list[Headway]) -> list[str]:
        unsafe = sorted((h for h in short if not self._is_excused(h)), key=lambda h: -h.seconds)
        failures = [
            f"a {h.kind} headway was {h.seconds:.2f} s, not {h.limit_s:g} s: "
            + _who((h.leader, h.follower), h.time_s)
            for _, h in sorted({(h.kind, h.limit_s): h for h in unsafe}.items(), key=lambda x: x[0])
        ]
        gaps = [
            (gap_m, _who(pair, time_s))
            for pair, (gap_m, time_s) in self._short_gaps.items()
            if not self._in_traffic
            or (all(x.promise for x in pair) and not self._was_held_up(pair[0]))
        ]
        if gaps:
            gap_m, who = min(gaps)
            failures.append(f"a gap was {gap_m:.2f} m, not {self._profile.least_gap_m:g} m: {who}")
        worst = (self._acceleration, self._braking, self._schedule)
        failures += [min(figure.breaches)[1] for figure in worst if figure.breaches]
        for names, what in (
            (self._strays, "left their planned path"),
            (self._intruders, "entered with no slot"),
        ):
            failures += [f"{len(names)} vehicles {what}, first {name}" for name in names[:1]]
        return failures

    def _was_held_up(self, passage: Passage) -> bool:
        return self._in_traffic and (passage.late_s > _HELD_UP_S or passage.crossed_s is None)

    def _is_excused(self, headway: Headway) -> bool:
        on_time_s = headway.seconds + headway.leader.late_s
        explained = on_time_s >= headway.limit_s - HEADWAY_TOLERANCE_S
        return self._was_held_up(headway.leader) and explained and headway.could_stop

    def _examine(self) -> None:
        seen = self._tracker.traces()
        self.recorder.see(seen)
        sizes = np.empty((2, len(seen.vehicles)))
        for passage, rows in self._tracker.rows_of(seen.vehicles):
            sizes[:, rows] = [passage.kind.length_m], [passage.kind.width_m]
            trace = np.stack([seen.times_s[rows], seen.odometers_m[rows]])
            self._traces.setdefault(passage, []).append(trace)
        if len(read := np.flatnonzero(~np.isnan(seen.tips))):
            bodies = Bodies(seen.steps[read], seen.tips[read], seen.headings[read], *sizes[:, read])
            self._compare(bodies, seen.vehicles[read], seen.times_s[read], seen.positions_m[read])
        for passage in [x for x in self._traces if self._tracker.followed.get(x.name) is not x]:
            self._judge(passage)

    def _compare(self, bodies: Bodies, numbers: np.ndarray, times: Floats, at_m: Floats) -> None:
        """Note overlaps and gaps. In traffic, those on a bend nearby are not the junction's."""
        overlapping, lined, gaps = compare_bodies(bodies, self._profile.least_gap_m + 1)
        if self._in_traffic:
            shared = shapely.intersection(*(bodies.outlines(rows) for rows in overlapping.T))
            overlapping = overlapping[shapely.intersects(self._area, shared)]
            entered = at_m[lined[:, 1]] > 0
            lined, gaps = lined[entered], gaps[entered]
        for rows in overlapping[np.argsort(times[overlapping[:, 0]])]:
            pair = (self._passages[numbers[rows].min()], self._passages[numbers[rows].max()])
            slot = any(x.promise or x.name in (self._promises or ()) for x in pair)
            self._overlaps.setdefault(pair, (float(times[rows[0]]), slot))
        self._gap_m = min(self._gap_m, float(gaps.min(initial=np.inf)))
        short = (gaps < self._profile.least_gap_m - GAP_TOLERANCE_M) & (self._promises is not None)
        for rows, gap_m in zip(lined[short], gaps[short].tolist(), strict=True):
            pair = (self._passages[numbers[rows[0]]], self._passages[numbers[rows[1]]])
            found = (gap_m, float(times[rows[0]]))
            self._short_gaps[pair] = min(found, self._short_gaps.get(pair, found))

    def _judge(self, passage: Passage) -> None:
        """Examine one vehicle's whole trace."""
        times, odometers = np.concatenate(self._traces.pop(passage), axis=1)
        tips, promise, step_s = odometers - passage.line_odometer_m, passage.promise, self._step_s
        passage.trail.clear()
        passage.last = (times[-1], tips[-1], (tips[-1] - tips[max(-2, -len(tips))]) / step_s)
        if passage.movement:
            passage.crossed_s = float(np.interp(0, tips, times))
            if promise or not self._in_traffic:
                self._headways.add(passage, times, tips)
        if promise:
            inside = (tips > _ON_LINE_M) & (tips <= passage.clear_m) & (times > promise.since_s)
            self._judge_schedule(passage, promise, times[inside], tips[inside])
        if promise or not self._in_traffic:
            bound = tips[times >= promise.since_s - step_s / 2] if promise else tips
            self._judge_rates(passage, np.diff(bound, 2) / step_s**2)

    def _judge_schedule(
        self, passage: Passage, promise: Promise, times: Floats, tips: Floats
    ) -> None:
        """Hold a vehicle to its promise, but for the error and the latency that it is to have."""
        error_m, latency_s = self._profile.position_error_m, self._profile.latency_s
        off_s = float(np.abs(times - promise.time_at(tips)).max(initial=0))
        self._schedule.value = max(self._schedule.value, off_s)
        early_s = float((promise.time_at(tips - error_m) - times).max(initial=0))
        passage.late_s = float((times - latency_s - promise.time_at(tips + error_m)).max(initial=0))
        beyond = ", beyond its error and latency" * self._profile.is_imperfect
        text = f"{_text(passage)} was {{:.2f}} s off its schedule{beyond}"
        self._schedule.note(early_s, SCHEDULE_TOLERANCE_S, text)
        self._schedule.note(
            passage.late_s, math.inf if self._in_traffic else SCHEDULE_TOLERANCE_S, text
        )

    def _judge_rates(self, passage: Passage, rates: Floats) -> None:
        braking = passage.emergency_m_s2 if self._in_traffic else self._profile.braking_m_s2
        for worst, name, rate, limit in (
            (
                self._acceleration,
                "acceleration",
                rates.max(initial=0),
                self._profile.acceleration_m_s2,
            ),
            (self._braking, "braking", -rates.min(initial=0), braking),
        ):
            text = f"{name} reached {{:.2f}} m/s2, above {limit:g}: {_text(passage)}"
            worst.note(float(rate), limit + ACCELERATION_TOLERANCE_M_S2, text)


def _text(passage: Passage) -> str:
    return passage.name.replace("{", "{{").replace("}", "}}")


def _who(pair: _Pair, time_s: float) -> str:
    return f"{pair[0].name} and {pair[1].name} at {time_s:.2f} s"
