"""Turn a ring-and-barrier timing into SUMO's signal states, a letter for each connection."""

import itertools
from collections.abc import Iterable

from gcc_sumo.inputs.generated.layout import Connection, Layout, coded_turns
from gcc_sumo.inputs.generated.scenario import Scenario
from gcc_sumo.model.phasing import Phase, Phasing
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
        spans = [(b - a, self._state_at((a + b) / 2)) for a, b in itertools.pairwise(times)]
        merged = itertools.groupby(spans, key=lambda span: span[1])
        return [(round(sum(length for length, _ in same), 2), state) for state, same in merged]

    def green_of(self, phase: Phase) -> str:
        """Return the state of one phase's green. Call `steps` first, to find who yields."""
        lights = dict.fromkeys(phase.permitted, "g") | dict.fromkeys(phase.protected, "G")
        shown = self._shown(lights.items())
        shown |= dict.fromkeys(self.demoted & {*phase.protected}, "g")
        shown |= dict.fromkeys(self._waiting & {*phase.permitted} - {*phase.protected}, "g")
        return "".join(shown[code] for code in self._codes).replace("P", "G")

    def has_undetected_lane(self, phase: Phase) -> bool:
        """Tell whether an actuated phase serves a lane with traffic that calls no phase in SUMO."""
        if phase.min_green_s is None or phase.recall or phase.number in self._signal.coordinated:
            return False
        lanes = [(link.origin, link.lane) for link in self._links]
        states = (self.green_of(other) for other in self._signal.phases)
        calling = {
            lane for state in states for lane, x in zip(lanes, state, strict=True) if x == "G"
        }
        return any(
            link.flow_veh_h and lane not in calling and code in (*phase.protected, *phase.permitted)
            for link, lane, code in zip(self._links, lanes, self._codes, strict=True)
        )

    def _state_at(self, time_s: float) -> str:
        timeline, cycle, lights = self._signal.timeline(), self._signal.cycle_s, []
        for start, phase in timeline:
            if not 0 <= (since := time_s - start) < phase.split_s:
                continue
            end = (start + phase.split_s) % cycle
            next_up = [p for s, p in timeline if abs((s - end + 1) % cycle - 1) < 0.01]
            protected = {code for p in next_up for code in p.protected}
            served = protected | {code for p in next_up for code in p.permitted}
            for codes, lit, going_on in (
                (phase.protected, "GY", protected),
                (phase.permitted, "gy", served),
            ):
                for code in codes:
                    if since < phase.green_s or code in going_on:
                        lights.append((code, lit[0]))
                    elif since < phase.green_s + phase.yellow_s:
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
        return shown | {code: "g" for code in self._signal.free if shown[code] not in "GP"}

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
