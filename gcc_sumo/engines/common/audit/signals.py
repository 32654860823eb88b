"""Check the colours that SUMO really showed against the limits of a lawful signal."""

from collections.abc import Collection
from typing import Any

from gcc_sumo.inputs.signal_heads import read_heads
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.signal_limits import Head
from gcc_sumo.model.site import Site

_COLOURS = {"G": "green", "g": "green", "Y": "yellow", "y": "yellow", "O": "off", "o": "off"}
_CLOCK_S = 1e-4


class SignalCheck:
    """Times each colour of each head. One that was showing when the check began is not judged."""

    def __init__(self, signal: str, heads: dict[int, Head]) -> None:
        self.signal, self.heads = signal, heads
        self._state = ""
        self._since_s: dict[int, float] = {}
        self._clearing: set[int] = set()
        """The heads whose right of way is ending or has ended, with no foe released since."""
        self._found: dict[tuple[str, int], dict[str, Any]] = {}

    @property
    def violations(self) -> list[dict[str, Any]]:
        """A row for each kind of violation at each head, with its count and its worst case."""
        return list(self._found.values())

    def see(self, now_s: float, state: str) -> None:
        """Take in the state of one step."""
        if state == self._state:
            return
        before, self._state = self._state, state
        changed = [k for k in self.heads if before and before[k] != state[k]]
        for k in changed:
            old, new = self._colour(k, before), self._colour(k, state)
            if old != new:
                self._end(now_s, k, old, new)
        for k in changed:
            if state[k] in "Gg" and before[k] != "G":
                self._release(now_s, k)

    def _colour(self, index: int, state: str) -> str:
        colour = _COLOURS.get(state[index], "red")
        return "red" if colour == "yellow" and self.heads[index].is_crossing else colour

    def _end(self, now_s: float, index: int, old: str, new: str) -> None:
        head, since_s = self.heads[index], self._since_s.get(index)
        self._since_s[index] = now_s
        if "off" in (old, new):
            self._clearing.discard(index)
            return
        if old == "green":
            self._clearing.add(index)
            if since_s is not None:
                kind = "walk" if head.is_crossing else "minimum green"
                self._judge(now_s, kind, index, now_s - since_s, head.limits.green_s)
            if new == "red":
                self._judge(now_s, "yellow", index, 0.0, head.limits.yellow_s)
        elif old == "yellow" and new == "green":
            self._note(now_s, "yellow to green", index, None, None)
        elif old == "yellow" and since_s is not None:
            self._judge(now_s, "yellow", index, now_s - since_s, head.limits.yellow_s)
        if new == "green":
            self._clearing.discard(index)

    def _release(self, now_s: float, index: int) -> None:
        """Judge the clearance of each foe. A turn that must yield may start beside pedestrians."""
        for k in sorted(self.heads[index].foes & self._clearing):
            foe = self.heads[k]
            if foe.is_crossing and self._state[index] == "g":
                continue
            self._clearing.remove(k)
            red_s = now_s - self._since_s[k] if self._colour(k, self._state) == "red" else 0.0
            kind = "pedestrian clearance" if foe.is_crossing else "all-red"
            self._judge(now_s, kind, k, red_s, foe.limits.clearance_s)

    def _judge(self, now_s: float, kind: str, index: int, shown_s: float, limit_s: float) -> None:
        if shown_s < limit_s - _CLOCK_S:
            self._note(now_s, kind, index, round(shown_s, 3), limit_s)

    def _note(
        self, now_s: float, kind: str, index: int, shown_s: float | None, limit_s: float | None
    ) -> None:
        where = {"signal": self.signal, "index": index, "serves": self.heads[index].serves}
        first = {"count": 0, "first_s": round(now_s, 3), "shortest_s": shown_s, "limit_s": limit_s}
        row = self._found.setdefault((kind, index), {"kind": kind, **where, **first})
        row["count"] += 1
        if shown_s is not None:
            row["shortest_s"] = min(row["shortest_s"], shown_s)


def signal_checks(sumo: Any, site: Site, movements: Collection[Movement]) -> list[SignalCheck]:
    """Return a check for each signal that stands on some movements of a site."""
    return [
        SignalCheck(signal, heads)
        for signal in sumo.trafficlight.getIDList()
        if (heads := read_heads(site, sumo.trafficlight.getControlledLinks(signal), movements))
    ]


def signal_figures(checks: Collection[SignalCheck]) -> dict[str, Any]:
    """Return the summary's count of violations, their list, and the range of each limit."""
    rows = sorted((row for x in checks for row in x.violations), key=lambda row: row["first_s"])
    limits: dict[str, list[float]] = {}
    for head in (head for check in checks for head in check.heads.values()):
        least = head.limits
        named = (
            {"walk_s": least.green_s, "pedestrian_clearance_s": least.clearance_s}
            if head.is_crossing
            else {
                "min_green_s": least.green_s,
                "yellow_s": least.yellow_s,
                "all_red_s": least.clearance_s,
            }
        )
        for key, seconds in named.items():
            limits.setdefault(key, []).append(seconds)
    return {
        "signal_violations": sum(row["count"] for row in rows),
        "signal_violation_details": rows,
        "signal_limits": {key: [min(own), max(own)] for key, own in limits.items()},
    }
