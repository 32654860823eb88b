"""Synchro's lane groups: a number of lanes for each movement, and the sides that it shares."""

from collections.abc import Collection, Mapping, Sequence

from gcc_sumo.model.compass import code_order

Lanes = tuple[tuple[str, ...], ...]
SHARES_LEFT, SHARES_RIGHT = 1, 2


def lanes_of(groups: Mapping[str, tuple[int, int]]) -> Lanes:
    """Return an approach's lanes from left to right, given each movement's Lanes and Shared.

    A shared lane also serves the next movement, and those beyond it that have no lane.
    """
    codes, lanes = sorted(groups, key=code_order), []
    for k, code in enumerate(codes):
        count, shared = groups[code]
        own = [{code} for _ in range(count)]
        for side, end, others in (
            (SHARES_LEFT, 0, codes[:k][::-1]),
            (SHARES_RIGHT, -1, codes[k + 1 :]),
        ):
            for step, other in enumerate(others if count and shared & side else ()):
                if step and groups[other][0]:
                    break
                own[end].add(other)
                if groups[other][0]:
                    break
        lanes += own
    return tuple(tuple(sorted(lane, key=code_order)) for lane in lanes)


def groups_of(
    lanes: Sequence[Sequence[str]], owners: Collection[str] = ()
) -> dict[str, tuple[int, int]]:
    """Return each movement's Lanes and Shared.

    A shared lane counts as one of `owners`, or else as through, or else as left.
    """
    groups = {code: (0, 0) for lane in lanes for code in lane}
    for lane in lanes:
        ordered = sorted(lane, key=code_order)
        owner = min(ordered, key=lambda c: (c not in owners, ("T", "L", "R", c[2:]).index(c[2:])))
        count, shared = groups[owner]
        shared |= SHARES_LEFT * (owner != ordered[0]) | SHARES_RIGHT * (owner != ordered[-1])
        groups[owner] = (count + 1, shared)
    return groups
