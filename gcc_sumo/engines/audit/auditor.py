"""Gather what is seen of each vehicle at each step, and judge it."""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from gcc_sumo.engines.audit.bodies import BodyLog, Sighting
from gcc_sumo.engines.audit.headways import Headway, HeadwayLog
from gcc_sumo.model.junction import Floats, Movement
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Site

HEADWAY_TOLERANCE_S = 0.02
SCHEDULE_TOLERANCE_S = 0.05
ACCELERATION_TOLERANCE_M_S2 = 0.01
GAP_TOLERANCE_M = 0.01


class Auditor:
    """Takes sightings step by step, and keeps the worst that it finds."""

    def __init__(self, site: Site, step_s: float) -> None:
        self._site, self._step_s = site, step_s
        self._lengths = np.array([site.types[a.type].length_m for a in site.arrivals])
        self._widths = np.array([site.types[a.type].width_m for a in site.arrivals])
        self._bodies = BodyLog(step_s, site.profile.least_gap_m + 1)
        self._traces: dict[int, tuple[int, list[Floats]]] = {}
        self._headways = HeadwayLog(site.junction)
        self.overlaps = self._bodies.overlaps
        """When each pair of vehicles first overlapped."""
        self._acceleration = self._braking = self._schedule_error_s = 0.0
        self._strays: list[int] = []
        self.driven: dict[int, Movement] = {}
        """The movement on which each vehicle was seen; the engine fills this in."""
        self.promises: Mapping[int, tuple[float, Motion]] = {}
        """The slot and motion of each scheduled vehicle; the engine sets this."""
        self.crossed_s: dict[int, float] = {}
        self.finished_s: dict[int, float] = {}

    def see(self, sighting: Sighting) -> None:
        """Take one step's sighting."""
        if self._bodies.see(sighting):
            self._examine()

    def close(self, *, scheduled: bool) -> tuple[dict[str, Any], list[str]]:
        """Return the figures and the failures. Only scheduled vehicles must keep the profile."""
        self._examine()
        for vehicle in list(self._traces):
            self._judge(vehicle, left=False)
        headways = self._headways.least()
        measures = {
            "body_overlaps": len(self.overlaps),
            **{
                f"min_{name}_headway_s": min((seen.seconds for seen in least), default=None)
                for name, least in headways.items()
            },
            "min_gap_m": self._bodies.gap_m if math.isfinite(self._bodies.gap_m) else None,
            "max_acceleration_m_s2": self._acceleration,
            "max_braking_m_s2": self._braking,
            "max_schedule_error_s": self._schedule_error_s if scheduled else None,
        }
        failures = []
        if self.overlaps:
            pair, time_s = min(self.overlaps.items(), key=lambda item: item[1])
            failures.append(
                f"{len(self.overlaps)} pairs of bodies overlapped, first {self._who(pair, time_s)}"
            )
        return measures, failures + (self._broken_promises(headways) if scheduled else [])

    def _broken_promises(self, headways: dict[str, list[Headway]]) -> list[str]:
        profile, failures = self._site.profile, []
        for name, seen in ((name, seen) for name, least in headways.items() for seen in least):
            if seen.seconds < seen.limit_s - HEADWAY_TOLERANCE_S:
                who = self._who(seen.vehicles, seen.time_s)
                failures.append(
                    f"a {name} headway was {seen.seconds:.2f} s, not {seen.limit_s:g} s: {who}"
                )
        for name, rate, limit in (
            ("acceleration", self._acceleration, profile.acceleration_m_s2),
            ("braking", self._braking, profile.braking_m_s2),
        ):
            if rate > limit + ACCELERATION_TOLERANCE_M_S2:
                failures.append(f"{name} reached {rate:.2f} m/s2, above the profile's {limit:g}")
        if self._bodies.gap_m < profile.least_gap_m - GAP_TOLERANCE_M:
            failures.append(f"a gap was {self._bodies.gap_m:.2f} m, not {profile.least_gap_m:g} m")
        if self._schedule_error_s > SCHEDULE_TOLERANCE_S:
            failures.append(f"a vehicle was {self._schedule_error_s:.2f} s off its schedule")
        if self._strays:
            first = self._site.arrivals[self._strays[0]].id
            failures.append(f"{len(self._strays)} vehicles left their planned path, first {first}")
        return failures

    def _who(self, vehicles: tuple[int, ...], time_s: float) -> str:
        return f"{' and '.join(self._site.arrivals[v].id for v in vehicles)} at {time_s:.2f} s"

    def _examine(self) -> None:
        if not (seen := self._bodies.examine(self._lengths, self._widths)):
            return
        vehicles = np.concatenate([s.vehicles for s in seen])
        steps = np.repeat([s.step for s in seen], [len(s.vehicles) for s in seen])
        positions = np.concatenate([s.positions_m for s in seen])
        order = np.argsort(vehicles, kind="stable")
        for rows in np.split(order, np.flatnonzero(np.diff(vehicles[order])) + 1):
            if len(rows):
                trace = self._traces.setdefault(int(vehicles[rows[0]]), (int(steps[rows[0]]), []))
                trace[1].append(positions[rows])
        for vehicle in self._traces.keys() - set(seen[-1].vehicles.tolist()):
            self._judge(vehicle, left=True)

    def _judge(self, vehicle: int, *, left: bool) -> None:
        """Examine one vehicle's whole trace."""
        first_step, pieces = self._traces.pop(vehicle)
        tips = np.concatenate(pieces)
        times = (first_step + np.arange(len(tips), dtype=np.float64)) * self._step_s
        rates = np.diff(tips, 2) / self._step_s**2
        self._acceleration = max(self._acceleration, float(rates.max(initial=0)))
        self._braking = max(self._braking, float(-rates.min(initial=0)))
        if tips[-1] <= 0:
            return
        planned = self._site.movements[self._site.arrivals[vehicle].movement]
        movement = self.driven.get(vehicle, planned)
        self.crossed_s[vehicle] = float(np.interp(0, tips, times))
        profile = self._site.profile_at(self._site.arrivals[vehicle].time_s)
        self._headways.add(vehicle, movement, self._lengths[vehicle], profile, times, tips)
        if left:  # SUMO removes a vehicle within the next step; its last speed tells when
            remaining = movement.length_m + movement.exit.length_m - tips[-1]
            share = min(max(remaining / max(tips[-1] - tips[-2], 1e-9), 0), 3)
            self.finished_s[vehicle] = float(times[-1] + share * self._step_s)
        if vehicle in self.promises:
            slot_s, motion = self.promises[vehicle]
            inside = (tips >= 0) & (tips <= movement.length_m + self._lengths[vehicle])
            errors = np.abs(times[inside] - slot_s - motion.time_at(tips[inside]))
            self._schedule_error_s = max(self._schedule_error_s, float(errors.max(initial=0)))
            self._strays += [vehicle] * (movement.id != planned.id)
