"""A signal's timing as controllers hold it: phases in rings, which meet at barriers."""

from collections.abc import Collection, Iterable
from typing import Annotated, Self

from pydantic import AfterValidator, Field, StringConstraints, model_validator

from gcc_sumo.model.compass import code_order
from gcc_sumo.model.profile import Frozen

LONGEST_CYCLE_S = 600
GREEN, YELLOW, RED = range(3)
DETECTOR_M = 20.0
"""The length of the detector before each stop line."""
_USUAL_EXTENSION_S = 2.0


Codes = Annotated[
    tuple[Annotated[str, StringConstraints(strip_whitespace=True, to_upper=True)], ...],
    AfterValidator(lambda codes: tuple(sorted(set(codes), key=code_order))),
]
"""Movements, such as NBL."""


class Phase(Frozen):
    """A green, a yellow and an all-red, and the movements that they serve."""

    number: int = Field(ge=0, le=99)
    ring: int = Field(default=1, ge=0, le=12)
    barrier: int = Field(default=1, ge=0, le=12)
    green_s: float = Field(gt=0, le=LONGEST_CYCLE_S)
    """Of an actuated phase, the longest."""
    yellow_s: float = Field(default=3, ge=0, le=120)
    all_red_s: float = Field(default=0, ge=0, le=120)
    min_green_s: float | None = Field(default=None, ge=0, le=LONGEST_CYCLE_S)
    """Given for an actuated phase only."""
    retimed_min_green_s: float | None = Field(default=None, ge=0, le=LONGEST_CYCLE_S)
    """Of a fixed phase, the least green that any other timing must give it."""
    walk_s: float | None = Field(default=None, ge=0, le=LONGEST_CYCLE_S)
    pedestrian_clearance_s: float | None = Field(default=None, ge=0, le=LONGEST_CYCLE_S)
    extension_s: float | None = Field(default=None, ge=0, le=120)
    recall: bool = False
    """Whether an actuated phase is served even with nobody waiting."""
    protected: Codes = ()
    permitted: Codes = ()

    @property
    def split_s(self) -> float:
        """From this phase's green to the next one's."""
        return self.green_s + self.yellow_s + self.all_red_s

    @property
    def change_s(self) -> float:
        """The yellow and the all-red."""
        return self.yellow_s + self.all_red_s

    @property
    def crossing_s(self) -> float:
        """The part of its green that pedestrians need."""
        return min((self.walk_s or 0) + (self.pedestrian_clearance_s or 0), self.green_s)

    @property
    def least_green_s(self) -> float:
        """What any other timing must give it. In a fixed phase, pedestrians walk in every cycle."""
        if self.min_green_s is not None:
            return self.min_green_s
        return max(self.retimed_min_green_s or 0, self.crossing_s)

    @property
    def gap_s(self) -> float:
        """For how long its detectors must be empty to end an actuated green."""
        return _USUAL_EXTENSION_S if self.extension_s is None else self.extension_s

    @property
    def served(self) -> set[str]:
        """The movements that have green."""
        return {*self.protected, *self.permitted}

    def carried_into(self, following: Collection["Phase"]) -> set[str]:
        """Return the overlaps: the movements that stay green until some other phases start."""
        protected = {code for phase in following for code in phase.protected}
        served = {code for phase in following for code in phase.served}
        return protected & {*self.protected} | served & {*self.permitted} - {*self.protected}


Interval = tuple[Phase, int, Collection[Phase]]
"""A phase, which of green, yellow and red it has reached, and the phases that start at its end."""


class Phasing(Frozen):
    """A ring's phases run in the order given. All rings cross a barrier together."""

    phases: tuple[Phase, ...] = Field(min_length=1, max_length=48)
    offset_s: float = Field(default=0, ge=0, le=86_400)
    """When the first barrier's phases turn green."""
    coordinated: tuple[int, ...] = ()
    """The phases of an actuated signal that take the time which others leave, to keep the cycle."""
    free: Codes = ()
    """These have no signal, and give way."""
    turn_on_red: Codes = ()

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        numbers = [phase.number for phase in self.phases]
        for number in numbers:
            if numbers.count(number) > 1:
                raise ValueError(f"phase {number} is given twice. Keep one.")
        for number in sorted(set(self.coordinated) - set(numbers)):
            raise ValueError(f"coordinated names phase {number}, which is missing. Add it.")
        for phase in self.phases:
            if (phase.min_green_s or 0) > phase.green_s:
                raise ValueError(f"phase {phase.number} has a min_green_s above its green_s.")
        if self.cycle_s > LONGEST_CYCLE_S:
            raise ValueError(f"the cycle is {self.cycle_s:g} s. Keep it to {LONGEST_CYCLE_S} s.")
        return self

    @property
    def cycle_s(self) -> float:
        """The cycle with every green at its longest."""
        return cycle_s(self.phases)

    @property
    def is_actuated(self) -> bool:
        """Whether any green can end early."""
        return any(phase.min_green_s is not None for phase in self.phases)

    @property
    def codes(self) -> set[str]:
        """The movements that ever have a green, or need none."""
        return {*self.free, *(c for p in self.phases for c in (*p.protected, *p.permitted))}

    def timeline(self) -> list[tuple[float, Phase]]:
        """Return each phase's start. A ring that would reach a barrier early stays green."""
        found, opens = [], 0.0
        for rings in _barriers(self.phases):
            length = _length_s(rings)
            for ring in rings:
                start = opens
                for phase in ring:
                    spare = opens + length - start - phase.split_s if phase is ring[-1] else 0
                    green = round(phase.green_s + spare, 2)
                    found.append((round(start, 2), phase.model_copy(update={"green_s": green})))
                    start += phase.split_s
            opens += length
        return found

    def following(self) -> dict[int, list[Phase]]:
        """Return by each phase's number those that start as it ends, at the longest greens."""
        timeline, cycle = self.timeline(), self.cycle_s
        return {
            p.number: [q for s, q in timeline if abs((s - at - p.split_s + 1) % cycle - 1) < 0.01]
            for at, p in timeline
        }

    def intervals_at(self, time_s: float) -> list[Interval]:
        """Return each ring's interval at a time in the cycle, at the longest greens."""
        following = self.following()
        return [
            (p, (since >= p.green_s) + (since >= p.green_s + p.yellow_s), following[p.number])
            for start, p in self.timeline()
            if 0 <= (since := time_s - start) < p.split_s
        ]

    def varies(self, phase: Phase) -> bool:
        """Tell whether a phase's own traffic decides its green."""
        return phase.min_green_s is not None and phase.number not in self.coordinated

    def callers(self, phase: Phase) -> set[str]:
        """Return the movements that call and extend a phase. A protected one calls no other."""
        protected = {code for other in self.phases for code in other.protected}
        return {*phase.protected, *({*phase.permitted} - protected)} - {*self.free}

    def with_offset(self, offset_s: float, numbers: Iterable[int], moment: str = "green") -> Self:
        """Return a copy in which the first of some phases turns green, yellow or red on time."""
        wanted = set(numbers)
        times = [
            start + {"green": 0, "yellow": p.green_s, "red": p.green_s + p.yellow_s}[moment]
            for start, p in self.timeline()
            if p.number in wanted
        ]
        offset = round(offset_s - min(times, default=0), 2) % self.cycle_s
        return self.model_copy(update={"offset_s": round(offset, 2)})

    def renamed(self, codes: dict[str, str]) -> Self:
        """Return a copy with other codes, and without the movements that get none."""
        data = self.model_dump()
        for table in (data, *data["phases"]):
            for key in table.keys() & {"free", "turn_on_red", "protected", "permitted"}:
                table[key] = [codes[code] for code in table[key] if code in codes]
        return self.model_validate(data)


def standard_place(number: int) -> dict[str, int]:
    """Return a phase's ring and barrier in NEMA's usual order: 1, 2 | 3, 4 above 5, 6 | 7, 8."""
    return {"ring": (number - 1) // 4 % 2 + 1, "barrier": (number - 1) // 2 % 2 + 1}


def cycle_s(phases: Iterable[Phase]) -> float:
    """Return the time that some phases take."""
    return round(sum(_length_s(rings) for rings in _barriers(phases)), 2)


def _barriers(phases: Iterable[Phase]) -> list[list[list[Phase]]]:
    found: dict[int, dict[int, list[Phase]]] = {}
    for phase in sorted(phases, key=lambda phase: (phase.barrier, phase.ring)):
        found.setdefault(phase.barrier, {}).setdefault(phase.ring, []).append(phase)
    return [list(rings.values()) for rings in found.values()]


def _length_s(rings: list[list[Phase]]) -> float:
    return max(sum(phase.split_s for phase in ring) for ring in rings)
