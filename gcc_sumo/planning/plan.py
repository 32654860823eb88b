"""The plan: a periodic timetable of entry windows, and its file."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from typing import Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from gcc_sumo.model.holds import Hold
from gcc_sumo.model.junction import Floats, Junction
from gcc_sumo.model.motion import Motion
from gcc_sumo.model.profile import Frozen, Positive, Profile
from gcc_sumo.model.vehicles import SizeClass
from sumo_kit.files.text_files import read_json, validate, write_json

LONGEST_PLAN_CYCLE_S = 3600

Window = tuple[float, float]


class Stream(Frozen):
    """The vehicles of one size class on one movement, and when they may enter the junction."""

    movement: str
    size_class: str
    group: int = Field(ge=0)
    """Movements of one group never conflict; this is their colour."""
    speed_m_s: float = Field(ge=0.1, le=100)
    run_in_m: float = Field(ge=0, le=100)
    """The crossing speed is held from this far before the entry line."""
    spacing_m: float = Field(gt=0, le=100)
    """On the approach, the next vehicle's tip stays this far behind this one's."""
    headways_s: dict[str, Positive]
    """The least time, tip to tip at the entry line, after each stream of the same lane, by id."""
    windows_s: tuple[Window, ...] = ()
    """A tip may cross the entry line from the first to the second time of a pair, every cycle."""
    holds: tuple[Hold, ...] = ()
    variant: int = Field(default=0, ge=0)
    """Numbers the streams of one movement and size class, whose windows have different holds."""

    @cached_property
    def id(self) -> str:
        """The movement and the size class, and any variant but the first, joined by ``|``."""
        return f"{self.movement}|{self.size_class}" + (f"|{self.variant}" if self.variant else "")

    @cached_property
    def held_s(self) -> float:
        """The time lost in holds."""
        return sum(hold.seconds(self.speed_m_s) for hold in self.holds)

    def changed(self, **values: Any) -> "Stream":
        """Return a copy with other values. `model_copy` would keep the cached properties."""
        return Stream(**{name: getattr(self, name) for name in Stream.model_fields} | values)


class Timetable(Frozen):
    """When each stream may enter: what a plan and a fixed-time signal have in common."""

    format_version: Literal[1] = 1
    junction: str
    profile: Profile
    cycle_s: float = Field(ge=0.5, le=LONGEST_PLAN_CYCLE_S)
    size_classes: tuple[SizeClass, ...]
    streams: tuple[Stream, ...]

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        ids = [stream.id for stream in self.streams]
        for stream in self.streams:
            if ids.count(stream.id) > 1:
                raise ValueError(f"stream {stream.id} is given twice. Keep one.")
            if all(size.name != stream.size_class for size in self.size_classes):
                raise ValueError(f"stream {stream.id} has an unknown size_class. Define it.")
            if unknown := stream.headways_s.keys() - ids:
                raise ValueError(f"stream {stream.id} follows {min(unknown)}, which is missing.")
            if not stream.windows_s or any(end < start for start, end in stream.windows_s):
                raise ValueError(f"stream {stream.id} needs windows_s as [start, end] pairs.")
        return self

    def carries(self, movement_id: str, type_id: str) -> bool:
        """Tell whether a vehicle type has a stream on a movement."""
        return (movement_id, type_id) in self._by_type

    def is_for_part_of(self, region: Junction) -> bool:
        """Tell whether it was made for one node of a region, as all were before regions."""
        lanes = {lane for stream in self.streams for lane in stream.movement.split(">")}
        roads = {lane.rpartition("_")[0] for lane in lanes}
        return self.junction in region.nodes and not roads.isdisjoint(region.inner_roads)

    def streams_for(self, movement_id: str, type_id: str) -> list[Stream]:
        """Return the streams that carry a vehicle type on a movement: one for each variant."""
        return self._by_type[movement_id, type_id]

    def motions(self, junction: Junction) -> dict[str, Motion]:
        """Return how each stream moves along its tracking points, by stream id."""
        sizes = {size.name: size for size in self.size_classes}
        return {
            s.id: Motion(
                junction.movements[s.movement],
                sizes[s.size_class],
                s.speed_m_s,
                s.run_in_m,
                s.holds,
            )
            for s in self.streams
        }

    def save(self, path: Path) -> None:
        """Write the file, as JSON."""
        write_json(path, self.model_dump(mode="json"))

    @cached_property
    def _by_type(self) -> dict[tuple[str, str], list[Stream]]:
        types = {size.name: size.types for size in self.size_classes}
        found: dict[tuple[str, str], list[Stream]] = {}
        for stream in self.streams:
            for kind in types[stream.size_class]:
                found.setdefault((stream.movement, kind), []).append(stream)
        return found


class Plan(Timetable):
    """A timetable that automated vehicles keep to, with no signal."""

    kind: Literal["plan"] = "plan"

    def tracking_points(self, junction: Junction) -> dict[str, Floats]:
        """Return x and y of each movement's tracking points. A tip passes one every step."""
        points: dict[str, Floats] = {}
        for motion in self.motions(junction).values():
            inside_s = float(motion.time_at(motion.movement.length_m))
            positions = motion.position_at(
                np.arange(0, inside_s + 1e-6, self.profile.tracking_step_s)
            )
            points.setdefault(motion.movement.id, motion.movement.points(positions))
        return points

    def shifted(self, shifts_s: Mapping[str, float]) -> "Plan":
        """Return a copy in which some movements' windows come later, by movement id."""
        data = self.model_dump()
        for stream in data["streams"]:
            shift = shifts_s.get(stream["movement"], 0.0)
            stream["windows_s"] = [(a + shift, b + shift) for a, b in stream["windows_s"]]
        return Plan.model_validate(data)


def save_plan(plan: Plan, path: str | Path) -> None:
    """Write a plan file."""
    plan.save(Path(path))


def load_plan(path: str | Path) -> Plan:
    """Read a plan file. Whether it is safe at a site is for `check_plan` to say."""
    return validate(Plan, read_json(Path(path)), path)


read_plan = load_plan
