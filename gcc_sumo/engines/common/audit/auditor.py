"""Hold each passage of a junction to the profile and its slot, in the same way in both engines.

In a user's network, traffic can hold a vehicle up. So there it may be late, and may brake up to its
emergency rate. A gap may be short only behind a vehicle that was held up. So may a headway, by no
more than that vehicle was late, and only if the follower could have stopped.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from gcc_sumo.engines.common.audit.headways import Headway, HeadwayLog
from gcc_sumo.engines.common.audit.measures import jerks_m_s3
from gcc_sumo.engines.common.audit.passage import Passage, Promise
from gcc_sumo.engines.common.audit.tracker import Traces, Tracker
from gcc_sumo.engines.common.recorder import ReplayRecorder
from gcc_sumo.model.junction import Floats, Movement
from gcc_sumo.model.site import Site

HEADWAY_TOLERANCE_S = 0.02
SCHEDULE_TOLERANCE_S = 0.05
ACCELERATION_TOLERANCE_M_S2 = 0.01
GAP_TOLERANCE_M = 0.01

_HELD_UP_S = 0.005
_ON_LINE_M = 1e-3  # a trip can start there, and wait for its slot

_Pair = tuple[Passage, Passage]
_Gaps = Mapping[tuple[str, str], tuple[float, float]]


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
        needs_no_slot: Callable[[Passage], bool] = lambda passage: False,
        on_traces: Callable[[Traces], None] = lambda traces: None,
    ) -> None:
        """Take the controller's promises if the control gives slots."""
        self._profile, self._tracker, self._promises = site.profile, tracker, promises
        self._step_s, self._needs_no_slot, self._on_traces = step_s, needs_no_slot, on_traces
        self.recorder = ReplayRecorder(site, step_s)
        self._in_traffic, self._headways = in_traffic, HeadwayLog(_nodes(site, tracker.ways))
        self._traces: dict[Passage, list[Floats]] = {}
        self._acceleration, self._braking, self._schedule = _Worst(), _Worst(), _Worst()
        self._strays: list[str] = []
        self._intruders: list[str] = []
        self._bound: set[Passage] = set()

    def look(self, time_s: float) -> None:
        """Take in one step."""
        framed = self._in_traffic and self.recorder.wants(time_s)
        due = self._tracker.look(time_s, everyone=framed)
        for passage in self._tracker.entered if self._promises is not None else ():
            assert self._promises is not None
            passage.promise = self._promises.pop(passage.name, None)
            if not self._needs_no_slot(passage):
                self._bound.add(passage)
                self._intruders += [passage.name] * (passage.promise is None)
        if due:
            self._examine()

    def close(self) -> None:
        """Judge the vehicles that are still under way, too."""
        self._examine()
        for passage in list(self._traces):
            self._judge(passage)

    def findings(self, gaps: _Gaps) -> tuple[dict[str, Any], list[str]]:
        """Return the figures and the broken promises so far. Only a slot binds one to the profile.

        `gaps` has the least gap between each leader and a close follower, and its time.
        """
        self._examine()
        scheduled, everybody = self._promises is not None, list(self._headways)
        headways = [
            h
            for h in everybody
            if not self._in_traffic or (h.leader.promise and h.follower.promise)
        ]
        short = [h for h in headways if h.seconds < h.limit_s - HEADWAY_TOLERANCE_S and scheduled]
        mixed = [h for h in everybody if h.leader.is_automated != h.follower.is_automated]
        figures = {
            **{
                f"min_{whose}{kind}_headway_s": min(
                    (h.seconds for h in own if h.kind == kind), default=None
                )
                for whose, own in (("", headways), ("mixed_", mixed))
                for kind in ("crossing", "following")
            },
            "short_headways": len({(h.leader, h.follower) for h in short}),
            "min_gap_m": min((gap_m for gap_m, _ in gaps.values()), default=None),
            "max_acceleration_m_s2": self._acceleration.value,
            "max_schedule_error_s": self._schedule.value if scheduled else None,
        }
        return figures, self._broken_promises(short, gaps) if scheduled else []

    def _broken_promises(self, short: list[Headway], gaps: _Gaps) -> list[str]:
        unsafe = sorted((h for h in short if not self._is_excused(h)), key=lambda h: -h.seconds)
        failures = [
            f"a {h.kind} headway was {h.seconds:.2f} s, not {h.limit_s:g} s: "
            + _who((h.leader, h.follower), h.time_s)
            for _, h in sorted({(h.kind, h.limit_s): h for h in unsafe}.items(), key=lambda x: x[0])
        ]
        if close := self._short_gaps(gaps):
            gap_m, who = min(close)
            failures.append(f"a gap was {gap_m:.2f} m, not {self._profile.least_gap_m:g} m: {who}")
        worst = (self._acceleration, self._braking, self._schedule)
        failures += [min(figure.breaches)[1] for figure in worst if figure.breaches]
        for names, what in (
            (self._strays, "left their planned path"),
            (self._intruders, "entered with no slot"),
        ):
            failures += [f"{len(names)} vehicles {what}, first {name}" for name in names[:1]]
        return failures

    def _short_gaps(self, gaps: _Gaps) -> list[tuple[float, str]]:
        short = []
        for names, (gap_m, time_s) in gaps.items():
            if gap_m >= self._profile.least_gap_m - GAP_TOLERANCE_M:
                continue
            begun = (x for x in self._tracker.passages if x.seen_s <= time_s + 1.5 * self._step_s)
            own = {x.name: x for x in begun if x.name in names}
            if len(own) == 2:
                pair = (own[names[0]], own[names[1]])
                is_bound = all(x.promise for x in pair) and not self._was_held_up(pair[0])
                short += [(gap_m, _who(pair, time_s))] * (is_bound or not self._in_traffic)
        return short

    def _was_held_up(self, passage: Passage) -> bool:
        return self._in_traffic and (passage.late_s > _HELD_UP_S or passage.crossed_s is None)

    def _is_excused(self, headway: Headway) -> bool:
        on_time_s = headway.seconds + headway.leader.late_s
        explained = on_time_s >= headway.limit_s - HEADWAY_TOLERANCE_S
        return self._was_held_up(headway.leader) and explained and headway.could_stop

    def _examine(self) -> None:
        seen = self._tracker.traces()
        self.recorder.see(seen)
        self._on_traces(seen)
        for passage, rows in self._tracker.rows_of(seen.vehicles):
            trace = np.stack([seen.times_s[rows], seen.odometers_m[rows]])
            self._traces.setdefault(passage, []).append(trace)
        for passage in [x for x in self._traces if self._tracker.followed.get(x.name) is not x]:
            self._judge(passage)

    def _judge(self, passage: Passage) -> None:
        """Examine one vehicle's whole trace."""
        times, odometers = np.concatenate(self._traces.pop(passage), axis=1)
        tips, promise, step_s = odometers - passage.line_odometer_m, passage.promise, self._step_s
        passage.last = (times[-1], tips[-1], (tips[-1] - tips[max(-2, -len(tips))]) / step_s)
        if promise and passage.strays_from(promise.movement):
            self._strays += [passage.name] * (passage in self._bound)
            passage.promise = promise = None
        self._bound.discard(passage)
        if passage.movement:
            passage.crossed_s = float(np.interp(0, tips, times))
            self._headways.add(passage, times, tips)
        if promise:
            inside = (tips > _ON_LINE_M) & (tips <= passage.clear_m) & (times > promise.since_s)
            self._judge_schedule(passage, promise, times[inside], tips[inside])
        rates = np.diff(tips, 2) / step_s**2
        passage.peaks = {
            "braking_m_s2": float(0 - rates.min(initial=0)),
            "jerk_m_s3": float(np.fmax.reduce(jerks_m_s3(rates, step_s), initial=0)),
        }
        if promise:
            self._judge_rates(passage, rates[times[:-2] >= promise.since_s - step_s / 2])
        elif not self._in_traffic:
            self._judge_rates(passage, rates)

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


def _nodes(site: Site, ways: list[Movement]) -> list[list[Movement]]:
    """Return the ways across each node. Where a region is drawn as one, they are its paths."""
    nodes: dict[str, list[Movement]] = {}
    for way in ways:
        nodes.setdefault(way.via[0].edge.rpartition("_")[0], []).append(way)
    if len(nodes) == 1 < len(site.junction.nodes):
        return [list(site.movements.values())]
    return list(nodes.values())


def _text(passage: Passage) -> str:
    return passage.name.replace("{", "{{").replace("}", "}}")


def _who(pair: _Pair, time_s: float) -> str:
    return f"{pair[0].name} and {pair[1].name} at {time_s:.2f} s"
