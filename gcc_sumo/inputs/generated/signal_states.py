"""Turn a ring-and-barrier timing into SUMO's signal states, a letter for each connection."""

import itertools
from collections.abc import Collection, Iterable

from gcc_sumo.inputs.generated.layout import Connection, Layout, coded_turns, own_lanes
from gcc_sumo.inputs.generated.scenario import Scenario
from gcc_sumo.model.phasing import GREEN, YELLOW, Interval, Phase, Phasing
from sumo_kit.errors import InputError

# SUMO's letters and two more. Y is the yellow that ends a protected turn. P is a permitted
# movement that does not turn across traffic, and so goes before the turns that do.
_PRECEDENCE = "GPYgysr"


class SignalStates:
    """The states of a scenario's signal. Of two crossing greens, the turn gives way."""

    def __init__(self, scenario: Scenario, layout: Layout, signal: Phasing) -> None:
        codes = {pair: code for code, pair in coded_turns(scenario).items()}
        self._signal, self._links = signal, layout.connections
        self._codes = [codes[link.origin, link.target] for link in self._links]
        self._bearings = {leg.name: leg.bearing_deg for leg in scenario.legs}
        self._hand = 1 if scenario.drive_on == "right" else -1
        self._ranks = "TRL" if scenario.drive_on == "right" else "TLR"
        self._waiting: set[str] = set()
        self._unopposed = {code for code in signal.free if own_lanes(scenario.turn(code))}
        self.demoted: set[str] = set()
        """The movements that the timing calls protected, and that must give way all the same."""
        for code in sorted((signal.codes | set(signal.turn_on_red)) - set(self._codes)):
            raise InputError(
                f"the signal names {code}, which no lane serves. Choose from: "
                f"{', '.join(sorted(codes.values()))}."
            )
        for link, code in zip(self._links, self._codes, strict=True):
            if link.flow_veh_h and code not in signal.codes:
                raise InputError(f"{code} has traffic, but never a green. Add it to a phase.")

    def steps(self) -> list[tuple[float, str]]:
        """Return the duration and the state of each step of one cycle at the longest greens."""
        timeline, cycle = self._signal.timeline(), self._signal.cycle_s
        ends = ((s, s + p.green_s, s + p.green_s + p.yellow_s) for s, p in timeline)
        times = sorted({round(time, 2) for time in (*itertools.chain(*ends), cycle)})
        spans = [
            (b - a, self.state(self._signal.intervals_at((a + b) / 2)))
            for a, b in itertools.pairwise(times)
        ]
        merged = itertools.groupby(spans, key=lambda span: span[1])
        return [(round(sum(length for length, _ in same), 2), state) for state, same in merged]

    def green_of(self, phase: Phase) -> str:
        """Return the state of one phase's green. Call `steps` first, to find who yields."""
        lights = dict.fromkeys(phase.permitted, "g") | dict.fromkeys(phase.protected, "G")
        shown = self._shown(lights.items())
        shown |= dict.fromkeys(self.demoted & {*phase.protected}, "g")
        shown |= dict.fromkeys(self._waiting & {*phase.permitted} - {*phase.protected}, "g")
        return "".join(shown[code] for code in self._codes).replace("P", "G")

    def lanes_of(self, codes: Collection[str]) -> list[str]:
        """Return the approach lanes of those of some movements that have traffic."""
        links = [*zip(self._links, self._codes, strict=True)]
        used = {code for link, code in links if link.flow_veh_h and code in codes}
        return sorted({f"{link.origin}_in_{link.lane}" for link, code in links if code in used})

    def lanes_with_priority(self, phase: Phase) -> list[str]:
        """Return the lanes with traffic on which some movement need not give way in a phase."""
        lights = zip(self._codes, self.green_of(phase), strict=True)
        return self.lanes_of({code for code, light in lights if light == "G"})

    def state(self, intervals: Iterable[Interval]) -> str:
        """Return the state while each ring is in an interval."""
        lights = []
        for phase, stage, next_up in intervals:
            going_on = phase.carried_into(next_up)
            for codes, lit in ((phase.protected, "GY"), (phase.permitted, "gy")):
                for code in codes:
                    if stage == GREEN or code in going_on:
                        lights.append((code, lit[0]))
                    elif stage == YELLOW:
                        lights.append((code, lit[1]))
        shown = self._shown(lights)
        self._settle(shown)
        return "".join(shown[code] for code in self._codes).replace("P", "G").replace("Y", "y")

    def _shown(self, lights: Iterable[tuple[str, str]]) -> dict[str, str]:
        """Return each movement's best signal."""
        shown = dict.fromkeys(self._codes, "r") | dict.fromkeys(self._signal.turn_on_red, "s")
        for code, light in lights:
            ahead = light == "g" and code[2] != self._ranks[-1]
            shown[code] = min(shown[code], "P" if ahead else light, key=_PRECEDENCE.index)
        free = (code for code in self._signal.free if shown[code] not in "GP")
        return shown | {code: "P" if code in self._unopposed else "g" for code in free}

    def _settle(self, shown: dict[str, str]) -> None:
        """Where two movements with the right of way cross, make one of them give way."""
        links = zip(self._links, self._codes, strict=True)
        for (a, first), (b, second) in itertools.combinations(links, 2):
            if not ({shown[first], shown[second]} <= {"G", "P"} and self._cross(a, b)):
                continue
            if first[2:] == second[2:] == "T" and shown[first] == shown[second] == "G":
                raise InputError(
                    f"the signal gives {first} and {second} green together, and they cross. "
                    "Correct the phases' rings and barriers."
                )
            loser = max(first, second, key=lambda c: (shown[c] == "P", self._ranks.index(c[2])))
            (self.demoted if shown[loser] == "G" else self._waiting).add(loser)
            shown[loser] = "g"

    def _cross(self, a: Connection, b: Connection) -> bool:
        """Tell whether two paths merge, or their ends alternate around the junction."""
        if a.origin == b.origin or a.target == b.target:
            return a.origin != b.origin and a.exit_lane == b.exit_lane
        start, end, *others = (
            self._bearings[leg] + side * self._hand
            for link in (a, b)
            for leg, side in ((link.origin, -1), (link.target, 1))
        )
        inside = [(other - start) % 360 < (end - start) % 360 for other in others]
        return inside[0] != inside[1]
