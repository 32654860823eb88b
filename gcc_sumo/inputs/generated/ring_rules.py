"""Any actuated ring-and-barrier timing, as switching rules that SUMO runs by itself.

This is for what SUMO's NEMA controller cannot hold. SUMO evaluates a program's assignments, in
order, whenever it tries to switch. Ours keep a controller's state in them, in tenths of a second.
SUMO adds before it subtracts, and takes a remainder last, so brackets matter.
Phases are counted from 1, and a ring that has none on this side of the barrier is in phase 0.

| for each ring | is |
|---|---|
| phase, next | Its phase, and the one that follows, or -1 while that is open |
| end, latest | When its green ends as things stand, and at the latest |
| opens | When the next phase turns green |
| yellow, clear, gap | Its phase's yellow, yellow and all-red, and extension |
"""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence

from gcc_sumo.inputs.generated.netconvert import JUNCTION_ID
from gcc_sumo.inputs.generated.signal_states import SignalStates
from gcc_sumo.model.phasing import DETECTOR_M, GREEN, RED, YELLOW, Phase, Phasing
from sumo_kit.files.xml_files import Element, element

MOST_STATES = 3000
_POLL = 5  # detectors are read at least this often
_LATE = 10  # a phase may start so late that its shortest green passes its force-off by this much
_NO_CYCLE_S = 10**7  # with so long a cycle, the time in it is the time


def ring_program(signal: Phasing, states: SignalStates) -> list[Element]:
    """Return the detectors and the program, or nothing if it would be too large."""
    rules = _Rules(signal, states)
    if sum(math.prod(3 * len(x) or 1 for x in side) for side in rules.sides) > MOST_STATES:
        return []
    displays = list(itertools.islice(rules.displays(), MOST_STATES + 1))
    if len(displays) > MOST_STATES or rules.base ** len(rules.rings) > 2**53:
        return []
    program = element("tlLogic", id=JUNCTION_ID, type="actuated", programID="actuated", offset=0)
    element("param", program, key="coordinated", value="true")
    element("param", program, key="cycleTime", value=_NO_CYCLE_S)
    # Phase 0 takes no time, and picks the display. SUMO looks again within a second only after a
    # change of phase, so each display is two phases that take turns.
    times = {"duration": 1, "maxDur": _NO_CYCLE_S}
    firsts = " ".join(str(2 * k + 1) for k in range(len(displays)))
    dark = "r" * len(displays[0][1])
    element("phase", program, **times, minDur=0, state=dark, next=firsts, earlyTarget=1)
    for k, (condition, state) in enumerate(displays):
        for own, twin, target in ((1, 2, condition), (2, 1, "same")):
            step = {"state": state, "next": f"{2 * k + twin} 0", "earlyTarget": target}
            element("phase", program, **times, minDur=-1, **step)
            rules.conditions[f"minDur:{2 * k + own}"] = "wait / 10"
    for name, value in rules.conditions.items():
        element("condition", program, id=name, value=value)
    for name, check, value in rules.assignments:
        element("assignment", program, id=name, check=check, value=value)
    place = {"pos": -DETECTOR_M, "endPos": -0.01, "file": "NUL", "period": _NO_CYCLE_S}
    lanes = states.lanes_of(signal.codes)
    return [*(element("laneAreaDetector", id=x, lane=x, **place) for x in lanes), program]


def _tenths(seconds: float) -> int:
    return round(10 * seconds)


def _sum(terms: Iterable[str]) -> str:
    return " + ".join(terms) or "0"


def _first(options: Sequence[tuple[str, object]], otherwise: object = 0) -> str:
    """Return an expression for the value of the first option whose variable is not 0."""
    if not options:
        return str(otherwise)
    (name, value), *rest = options
    return f"!!{name} * {value} + !{name} * ({_first(rest, otherwise)})"


class _Rules:
    """The variables of a controller, and the assignments that move it on."""

    def __init__(self, signal: Phasing, states: SignalStates) -> None:
        self._signal, self._states, timeline = signal, states, signal.timeline()
        self._phases = {k: phase for k, (_, phase) in enumerate(timeline, start=1)}
        self._cycle = _tenths(signal.cycle_s)
        self._force_off = {k: _tenths(at + p.green_s) for k, (at, p) in enumerate(timeline, 1)}
        self._held = [k for k, p in self._phases.items() if p.number in signal.coordinated]
        rings, barriers = (
            sorted({getattr(p, key) for p in signal.phases}) for key in ("ring", "barrier")
        )
        self.rings = [[k for k, p in self._phases.items() if p.ring == ring] for ring in rings]
        self.sides = [
            [[k for k in ring if self._phases[k].barrier == barrier] for ring in self.rings]
            for barrier in barriers
        ]
        self.base = 3 * (len(timeline) + 1)
        self.assignments: list[tuple[str, str, str]] = []
        first = barriers.index(self._phases[min(self._held, default=1)].barrier)
        self.conditions = {"side": str(first + 1)}
        for r, own in enumerate(self.sides[first]):
            self.conditions[f"next{r}"] = str(
                min([k for k in own if k in self._held] or own or [0])
            )
        self._set("now", "c: * 10")
        self._set("clock", f"(now + {-_tenths(signal.offset_s) % self._cycle}) % {self._cycle}")
        for r in range(len(self.rings)):
            self._enter(r)
        for k in self._phases:
            self._call(k)
        for r in range(len(self.rings)):
            self._extend(r)
            self._move_on(r)
        self._cross()
        self._show()

    def displays(self) -> Iterator[tuple[str, str]]:
        """Yield each state with the condition for showing it. The first that holds is shown."""
        for side in self.sides:
            each = [[*itertools.product(own, (GREEN, YELLOW, RED))] or [(0, GREEN)] for own in side]
            for lit in itertools.product(*each):
                key = sum((3 * k + stage) * self.base**r for r, (k, stage) in enumerate(lit))
                ending = [self._phases[k] for k, stage in lit if stage != GREEN]
                overlaps = [
                    [k for k in ring if k != now and self._carries(ending, k)] + [0]
                    for ring, (now, _) in zip(self.rings, lit, strict=True)
                ]
                for coming in sorted(itertools.product(*overlaps), key=lambda x: x.count(0)):
                    next_up = [self._phases[k] for k in coming if k]
                    state = self._states.state((self._phases[k], x, next_up) for k, x in lit if k)
                    checks = (f" and next{r} = {k}" for r, k in enumerate(coming) if k)
                    yield f"lit = {key}{''.join(checks)}", state

    def _carries(self, ending: list[Phase], k: int) -> bool:
        return any(phase.carried_into([self._phases[k]]) for phase in ending)

    def _set(self, name: str, value: object, check: str = "1") -> None:
        self.conditions.setdefault(name, "0")
        self.assignments.append((name, check, str(value)))

    def _of_phase(self, r: int, value: Callable[[int], object]) -> str:
        return _sum(f"(phase{r} = {k}) * ({value(k)})" for k in self.rings[r] if value(k))

    def _till(self, k: int) -> str:
        """Return the time until a phase's force-off, or a coordinated one's yield point."""
        return f"(({self._force_off[k] + self._cycle} - clock) % {self._cycle})"

    def _shortest(self, k: int) -> int:
        phase = self._phases[k]
        return _tenths(phase.green_s if phase.min_green_s is None else max(phase.min_green_s, 1))

    def _clearance(self, k: int) -> int:
        return _tenths(self._phases[k].yellow_s + self._phases[k].all_red_s)

    def _enter(self, r: int) -> None:
        """Start the next phase when it is due."""
        phases = self._phases
        self._set("go", f"next{r} >= 0 and now >= opens{r}")
        for name, value in {
            "phase": f"next{r}",
            "next": "-1",
            "yellow": self._of_phase(r, lambda k: _tenths(phases[k].yellow_s)),
            "clear": self._of_phase(r, self._clearance),
            "gap": self._of_phase(r, lambda k: _tenths(phases[k].gap_s) + _POLL // 2),
            "longest": self._of_phase(r, lambda k: _tenths(phases[k].green_s)),
            "end": f"now + {self._of_phase(r, self._shortest)}",
            "latest": f"now + longest{r}",
        }.items():
            self._set(f"{name}{r}", value, "go")
        if self._held:
            self._set("off", f"now + {self._of_phase(r, self._till)}", "go")
            self._set(f"latest{r}", "off", f"go and off < latest{r}")
            self._set(f"latest{r}", f"end{r}", f"go and latest{r} < end{r}")
        for k in (k for k in self.rings[r] if k in self._held):
            due = f"go or {self._till(k)} <= {_tenths(phases[k].green_s)}"
            self._set("hold", f"phase{r} = {k} and next{r} < 0 and ({due})")
            self._set(f"end{r}", f"now + {self._till(k)}", "hold")
            self._set(f"latest{r}", f"end{r}", "hold")

    def _call(self, k: int) -> None:
        """Note whether a phase is wanted. In a cycle, it must also fit before its force-off."""
        phase, r = self._phases[k], next(r for r, ring in enumerate(self.rings) if k in ring)
        lanes = self._states.lanes_of(self._signal.callers(phase))
        varies = self._signal.varies(phase)
        self._set(f"seen{k}", _sum(f"a:{lane}" for lane in lanes if varies))
        wanted = f"seen{k}" if varies and not phase.recall else "1"
        self._set(f"call{k}", f"phase{r} != {k} and {wanted}")
        if self._held and k not in self._held:
            before = self.rings[r][self.rings[r].index(k) - 1]
            least = self._shortest(k) + min(map(self._clearance, (before, *self._held))) - _LATE
            most = (self._force_off[k] - min(self._force_off[x] for x in self._held)) % self._cycle
            most = most if most >= _tenths(phase.green_s) else self._cycle
            self._set("off", self._till(k), f"call{k}")
            self._set(f"call{k}", f"off >= {least} and off <= {most + _LATE}", f"call{k}")

    def _extend(self, r: int) -> None:
        """Prolong a green while vehicles come. Its longest counts from another phase's call."""
        if not self._held:
            alone = " and ".join(f"!call{k}" for k in self._phases)
            self._set(f"latest{r}", f"now + longest{r}", alone)
        self._set("go", _sum(f"seen{k} * (phase{r} = {k})" for k in self.rings[r]))
        self._set("go", f"next{r} < 0 and now + gap{r} > end{r}", "go")
        self._set(f"end{r}", f"now + gap{r}", "go")
        self._set(f"end{r}", f"latest{r}", f"go and end{r} > latest{r}")

    def _move_on(self, r: int) -> None:
        """End a green for a later phase on the same side of the barrier."""
        self._set(f"later{r}", 0)
        for own in (side[r] for side in self.sides):
            for place, k in enumerate(own[:-1], start=1):
                later = _first([(f"call{x}", x) for x in own[place:]])
                self._set(f"later{r}", later, f"phase{r} = {k}")
        self._set("go", f"later{r} and next{r} < 0 and now >= end{r}")
        self._set(f"next{r}", f"later{r}", "go")
        self._set(f"end{r}", "now", "go")
        self._set(f"opens{r}", f"now + clear{r}", "go")

    def _cross(self) -> None:
        """Go to the next side that has a call, once every ring can have cleared together."""
        rings, count = range(len(self.rings)), len(self.sides)
        self._set("lead", 0)
        for r in rings:
            self._set("lead", f"clear{r}", f"clear{r} > lead")
        self._set("go", 1)
        for r in rings:
            self._set("go", f"next{r} < 0 and !later{r} and end{r} + clear{r} <= now + lead", "go")
        for b, side in enumerate(self.sides, start=1):
            self._set(f"wanted{b}", _sum(f"call{k}" for own in side for k in own), "go")
        self._set("target", 0)
        for b in range(1, count + 1):
            order = [(f"wanted{x % count + 1}", x % count + 1) for x in range(b, b + count)]
            self._set("target", _first(order), f"go and side = {b}")
        for r in rings:
            for b, side in enumerate(self.sides, start=1):
                # A ring with no call stays where it is, or goes along in its last phase.
                idle = f"(side = {b}) * phase{r} + (side != {b}) * {max(side[r], default=0)}"
                self._set("pick", _first([(f"call{k}", k) for k in side[r]], idle), f"target = {b}")
            self._set("go", f"target and pick != phase{r}")
            self._set(f"next{r}", "pick", "go")
            self._set(f"end{r}", f"now + lead - clear{r}", "go")
            self._set(f"opens{r}", "now + lead", "go")
        self._set("side", "target", "target")

    def _show(self) -> None:
        """Encode the intervals that the rings are in, and find when something may next happen."""
        self._set("before", "view")
        for name, value in (("lit", 0), ("view", 0), ("wait", _POLL)):
            self._set(name, value)
        for r in range(len(self.rings)):
            self._set("off", f"end{r} - now")
            self._set("lit", f"lit + phase{r} * {3 * self.base**r}")
            self._set("go", f"next{r} >= 0")
            stage = f"(off <= 0) + (off + yellow{r} <= 0)"
            self._set("lit", f"lit + ({stage}) * {self.base**r}", "go")
            self._set("view", f"view + {self.base**r} * next{r} + {self.base**r}", "go")
            for check, event in (
                ("1", "off"),
                ("go", f"off + yellow{r}"),
                ("go", f"off + clear{r}"),
                ("!go", f"off + clear{r} - lead"),
            ):
                self._set("soon", event, check)
                self._set("wait", "soon", "soon > 0 and soon < wait")
        self._set("same", "view = before and lit = shown")
        self._set("shown", "lit")
