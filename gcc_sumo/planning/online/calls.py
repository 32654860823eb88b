"""The people who wait for a green, and the moment at which a change of greens costs them least."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

CHANGE_S = 3.0
"""From the end of one green to the start of the next."""

OVERDUE_S = 300.0
"""Counts as a longer wait than any other."""

_MOST_WEIGHED = 12
_STARTING_S = 1.0
_LEAST_TURN_S = 3.0
_STOP_COST = 2.0  # the time lost in regaining speed, as a multiple of the notice
_NEXT_PLATOON_S = 4.0  # a green is not expected to wait this long for its next user


class User(NamedTuple):
    """Somebody who needs a green. Times are from now."""

    in_s: float
    """When they could be at the line."""
    notice_s: float = 0.0
    """How long before that they brake for a red, or pass a yellow."""
    headway_s: float = 0.0
    has_queued: bool = True


@dataclass
class Call:
    """The users of one signal group, front first, and the longest that any has waited."""

    users: list[User] = field(default_factory=list)
    waited_s: float = 0.0

    def crossings(self, green_s: float, first: int = 0) -> Iterator[tuple[User, float]]:
        """Yield each user, from the `first` on, with their time at the line under a green."""
        line_s = -math.inf
        for user in self.users[first : first + _MOST_WEIGHED]:
            line_s = max(user.in_s, green_s + _STARTING_S, line_s + user.headway_s)
            yield user, line_s

    def delay_s(self, green_s: float, first: int = 0) -> float:
        """Return the time that those users lose in all."""
        return sum(
            line_s - x.in_s + min(max(line_s - x.in_s, 0.0), _STOP_COST * x.notice_s)
            for x, line_s in self.crossings(green_s, first)
        )

    def served_s(self, green_s: float) -> float:
        """Return when a green could end, after its first platoon."""
        last_s = green_s + _LEAST_TURN_S
        for user, line_s in self.crossings(green_s):
            if line_s - user.notice_s > last_s + _NEXT_PLATOON_S:
                break
            last_s = max(last_s, line_s - user.notice_s)
        return last_s


def best_change_s(ending: Sequence[Call], starting: Sequence[Call]) -> float:
    """Return in how long some greens should give way to others, for the least delay of all.

    A queue that has started is served to its end. Those whom the change cuts off wait for the
    others to be served.
    """
    passing = [[(x, max(t - x.notice_s, 1e-3)) for x, t in c.crossings(-math.inf)] for c in ending]
    least_s = max((t for own in passing for x, t in own if x.has_queued), default=0.0)

    def delay_s(end_s: float) -> float:
        green_s = end_s + CHANGE_S
        back_s = max(call.served_s(green_s) for call in starting) + CHANGE_S
        total_s = sum(call.delay_s(green_s) for call in starting)
        for call, own in zip(ending, passing, strict=True):
            total_s += call.delay_s(back_s, sum(t <= end_s for _, t in own))
        return total_s

    ends_s = sorted({least_s, *(t for own in passing for _, t in own if t > least_s)})
    return min(ends_s, key=delay_s) if ends_s[1:] else least_s
