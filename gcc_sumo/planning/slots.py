"""The rule that gives each vehicle its slot: the time at which it crosses the entry line."""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from gcc_sumo.model.motion import Motion
from gcc_sumo.model.site import Arrival, Site
from gcc_sumo.planning.plan import Stream, Timetable

ROUNDING_S = 1e-4  # a platoon that fills its window exactly must not lose its last vehicle
_RETRY_S = 0.02


class Pace(NamedTuple):
    """From `from_s` on, a vehicle knows that it will not cross before `line_s`, and may slow."""

    from_s: float = -math.inf
    line_s: float = math.inf


KNOWN_ON_ARRIVAL = Pace()


@dataclass(frozen=True, slots=True)
class Slot:
    """When the site's arrival number `vehicle` crosses the entry line, and how it moves on."""

    vehicle: int
    time_s: float
    stream: Stream
    motion: Motion
    pace: Pace = KNOWN_ON_ARRIVAL


Refusal = Callable[[Slot], float | None]
"""Answers `first_slot_s` for each lane's vehicles in order. A slot that it accepts is final."""


def never(slot: Slot) -> None:
    """Refuse no slot, as a queue that takes no room would."""


def first_slot_s(
    from_s: float, offer: Callable[[float], float], refuse: Callable[[float], float | None]
) -> float:
    """Return the first time on offer that is not refused, or infinity if there is none.

    `offer` gives the first time, from some time on, that windows or other slots leave open.
    `refuse` gives None to accept one, or else how much later to look: 0 if it cannot tell. The
    search then widens its steps, and so it ends: a late slot can be made, by stopping.
    """
    first_s = time_s = offer(from_s)
    while time_s < math.inf and (later_s := refuse(time_s)) is not None:
        time_s = offer(time_s + (later_s or max(_RETRY_S, (time_s - first_s) / 20)))
    return time_s


def in_window_s(stream: Stream, cycle_s: float, from_s: float) -> float:
    """Return the first time from `from_s` that is in one of a stream's windows."""
    slot = math.inf
    for start, end in stream.windows_s:
        slot = min(slot, start + math.ceil((from_s - end - ROUNDING_S) / cycle_s) * cycle_s)
    return max(slot, from_s)


class SlotBook:
    """Slots, first come first served on each lane."""

    def __init__(self, cycle_s: float) -> None:
        self._cycle_s = cycle_s
        self._last_s: dict[str, float] = {}

    def earliest(self, variants: Sequence[Stream], ready_s: float) -> tuple[float, Stream]:
        """Return the first time from `ready_s` that is in a window and clear of earlier slots."""
        best = (math.inf, variants[0])
        for stream in variants:
            slot = ready_s
            for leader, headway in stream.headways_s.items():
                slot = max(slot, self._last_s.get(leader, -math.inf) + headway)
            if (slot := in_window_s(stream, self._cycle_s, slot)) < best[0]:
                best = (slot, stream)
        return best

    def book(self, stream: Stream, slot_s: float) -> None:
        """Record a slot, so that later vehicles of its lane keep clear of it."""
        self._last_s[stream.id] = slot_s

    def take(self, variants: Sequence[Stream], ready_s: float) -> tuple[float, Stream]:
        """Book and return the earliest slot."""
        slot, stream = self.earliest(variants, ready_s)
        self.book(stream, slot)
        return slot, stream


def timetable_slots(site: Site, timetable: Timetable, refuse: Refusal = never) -> Iterator[Slot]:
    """Give each arrival the earliest slot that it can make."""
    book, motions = SlotBook(timetable.cycle_s), timetable.motions(site.junction)

    def slot_of(vehicle: int, arrival: Arrival) -> Slot:
        variants = timetable.streams_for(arrival.movement, arrival.type)
        offers = []

        def offer(from_s: float) -> float:
            time_s, stream = book.earliest(variants, from_s)
            offers.append(Slot(vehicle, time_s, stream, motions[stream.id]))
            return time_s

        ready_s = arrival.time_s + motions[variants[0].id].approach_time_s
        time_s = first_slot_s(ready_s, offer, lambda _: refuse(offers[-1]))
        book.book(offers[-1].stream, time_s)
        return offers[-1]

    return itertools.starmap(slot_of, enumerate(site.arrivals))
