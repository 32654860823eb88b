"""A junction with its traffic: all that a control or an engine is given."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from gcc_sumo.model.calibration import Calibration, Discharge, Drivers
from gcc_sumo.model.counts import Counts
from gcc_sumo.model.junction import Junction, Movement
from gcc_sumo.model.limits import check_range
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.profile import Profile
from gcc_sumo.model.signal_limits import SignalRules
from gcc_sumo.model.vehicles import VehicleType, envelope
from sumo_kit.errors import InputError


@dataclass(frozen=True, kw_only=True, slots=True)
class Arrival:
    """A vehicle that reaches the start of its approach lane at `time_s`."""

    id: str
    time_s: float
    movement: str
    type: str
    speed_factor: str | None = None
    """The driver's own speedFactor, where a user's route file gives one."""


@dataclass(frozen=True, kw_only=True, eq=False)
class Site:
    """A junction, its demand and one draw of arrivals. Make one with `load_site`."""

    name: str
    junction: Junction
    profile: Profile
    types: Mapping[str, VehicleType]
    flows: Mapping[tuple[str, str], float]
    """Demand in vehicles an hour, by movement id and type id."""
    arrivals: tuple[Arrival, ...] = field(repr=False)
    duration_s: float
    seed: int
    network: bytes = field(repr=False)
    """The SUMO network, as XML."""
    own_control: bytes | None = field(default=None, repr=False)
    """The junction's own signal programs, as an additional file. None if it has no control."""
    profile_changes: tuple[tuple[float, Profile], ...] = ()
    """Vehicles that arrive from each time on keep the headways of another profile."""
    automated_share: float | None = None
    """The share of vehicles that are automated. None leaves the drivers to the control."""
    calibration: Calibration | None = field(default=None, repr=False)
    drivers: Mapping[str, Drivers] = field(default_factory=dict, repr=False)
    """The people who drive on each approach lane, if they are fitted to a file's signal."""
    counts: Counts | None = field(default=None, repr=False)
    """An engineer's file as it was read, if the junction is all that file's."""
    notes: tuple[str, ...] = ()
    """What a reader of the results must know: what was left out of the user's input, say."""
    inputs: Mapping[str, Any] = field(default_factory=dict, repr=False)
    """What is needed to load the site again."""

    @cached_property
    def movements(self) -> dict[str, Movement]:
        """The movements that have demand."""
        used = {movement for movement, _ in self.flows}
        return {key: m for key, m in self.junction.movements.items() if key in used}

    @cached_property
    def queue_tau_s(self) -> float:
        """SUMO's tau at which the fastest moving queue keeps the profile's following headway."""
        fastest_m_s = max(way.crossing_speed_m_s(self.profile) for way in self.movements.values())
        return self.profile.following_headway_s - self.profile.least_gap_m / fastest_m_s

    @property
    def mix(self) -> Mix:
        """Who drives each vehicle."""
        return Mix(automated_share=self.automated_share, seed=self.seed)

    @property
    def signal_rules(self) -> SignalRules:
        """What the user asks of a signal that people obey."""
        return SignalRules(**self.inputs.get("signal_rules", {}))

    @property
    def is_generated(self) -> bool:
        """Whether the junction comes from a scenario, and so can be built again differently."""
        return "scenario" in self.inputs

    @property
    def is_recorded(self) -> bool:
        """Whether the arrivals are a user's own, and not one draw from the flows."""
        return self.own_control is not None and not self.is_generated and bool(self.arrivals)

    def profile_at(self, arrival_s: float) -> Profile:
        """Return the profile of a vehicle that arrives at some time."""
        return next(
            (p for at, p in reversed(self.profile_changes) if at <= arrival_s), self.profile
        )

    def at_longest_headways(self) -> "Site":
        """Return the site as a control that cannot change must take it."""
        if not self.profile_changes:
            return self
        profiles = [self.profile, *(profile for _, profile in self.profile_changes)]
        keys = ("following_headway_s", "crossing_headway_s")
        longest = {key: max(getattr(profile, key) for profile in profiles) for key in keys}
        return dataclasses.replace(
            self.noted("A fixed control keeps the scenario's longest headways for the whole run."),
            profile=self.profile.model_copy(update=longest),
            profile_changes=(),
        )

    def with_automated_share(self, share: float | None) -> "Site":
        """Return the site with people at the wheel of the other vehicles."""
        if share is None:
            return self
        check_range("--automated-share", share, 0, 1)
        if self.calibration:
            raise InputError(
                "--calibration is for one kind of driver. Leave out --automated-share."
            )
        inputs = {**self.inputs, "automated_share": share}
        return dataclasses.replace(self, automated_share=share, inputs=inputs)

    def with_signal_rules(self, rules: SignalRules | None) -> "Site":
        """Return the site with other rules for its signal, if any are given."""
        if rules is None:
            return self
        inputs = {**self.inputs, "signal_rules": dataclasses.asdict(rules)}
        return dataclasses.replace(self, inputs=inputs)

    def noted(self, *notes: str) -> "Site":
        """Return the site with more notes."""
        return dataclasses.replace(self, notes=(*self.notes, *notes))

    def discharge(self, lane: str) -> Discharge | None:
        """Return what was measured on an approach lane, if the site is calibrated."""
        return self.calibration.lanes.get(lane) if self.calibration else None

    def is_automated_among_people(self, arrival: Arrival) -> bool:
        """Tell whether an arrival is one of the automated share of mixed traffic."""
        return self.mix.has_humans and not self.mix.is_human(arrival.id, arrival.type)

    def free_flow_time_s(
        self, movement_id: str, type_id: str, speed_factor: float = 1.0, *, automated: bool = False
    ) -> float:
        """Return the time of a lone vehicle whose driver wants some share of the speed limits."""
        motion = self.lone_motion(movement_id, type_id, automated=automated)
        if speed_factor != 1:  # the same motion, on a clock that runs at another rate
            size, rates = motion.size, ("acceleration_m_s2", "braking_m_s2")
            scaled = {key: getattr(size, key) / speed_factor**2 for key in rates}
            top = scaled["top_speed_m_s"] = size.top_speed_m_s / speed_factor
            speed = min(motion.movement.free_speed_m_s, top)
            motion = Motion(motion.movement, size.model_copy(update=scaled), speed)
        return (motion.approach_time_s + motion.exit_time_s) / speed_factor

    def lone_motion(self, movement_id: str, type_id: str, *, automated: bool = False) -> Motion:
        """Return the motion against which delay is measured. `automated` is one among people."""
        movement = self.junction.movements[movement_id]
        size = envelope([kind := self.types[type_id]], self.profile)
        if not automated and (drivers := self.drivers.get(movement.entry.id)):
            own = {"acceleration_m_s2": kind.acceleration_m_s2 * drivers.vigour}
            size = size.model_copy(update={**own, "braking_m_s2": kind.braking_m_s2})
        return Motion(movement, size, min(movement.free_speed_m_s, size.top_speed_m_s))
