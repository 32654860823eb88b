"""Read the minimum greens, yellows and all-reds that a user's file states."""

import itertools
from collections.abc import Iterator, Sequence

from lxml import etree
from sumolib.miscutils import parseTime

from gcc_sumo.model.compass import compass_of
from gcc_sumo.model.phasing import Phasing
from gcc_sumo.model.signal_limits import SignalTimes
from gcc_sumo.model.site import Site
from sumo_kit.files.xml_files import Element


def stated_times(site: Site) -> dict[str, list[SignalTimes]]:
    """Return the times of each phase that serves a signal, by the lane that it leads onto."""
    if not site.is_generated:
        return _of_programs(site)
    if not (timing := site.inputs["scenario"].get("signal")):
        return {}
    phases, codes = Phasing.model_validate(timing).phases, compass_of(site.junction).codes
    return {
        movement.via[0].id: [
            SignalTimes(
                green_s=p.least_green_s,
                yellow_s=p.yellow_s,
                clearance_s=p.all_red_s,
            )
            for p in phases
            if codes[key] in p.served
        ]
        for key, movement in site.junction.movements.items()
    }


def _of_programs(site: Site) -> dict[str, list[SignalTimes]]:
    """Take the programs of additional files, which replace the network's, or else that one's."""
    net = etree.fromstring(site.network)
    added = etree.fromstring(site.own_control or b"<additional/>").findall("tlLogic[phase]")
    found = {}
    for link in net.iterfind("connection[@tl]"):
        if (index := int(link.get("linkIndex", -1))) >= 0:
            own, built_in = (
                [program for program in programs if program.get("id") == link.get("tl")]
                for programs in (added, net.findall("tlLogic"))
            )
            found[link.get("via") or f"{link.get('to')}_{link.get('toLane')}"] = [
                times for program in own or built_in for times in _greens(program, index)
            ]
    return found


def _greens(program: Element, index: int) -> Iterator[SignalTimes]:
    """Yield the times of each green of one signal. A fixed duration is no minimum green."""
    phases = program.findall("phase")

    def is_green(phase: Element) -> bool:
        return phase.get("state")[index : index + 1] in ("G", "g")

    for k, last in enumerate(phases):
        after = phases[k + 1 :] + phases[: k + 1]
        if is_green(last) and program.get("type") == "NEMA":
            yield SignalTimes(
                green_s=_seconds(last, "minDur"),
                yellow_s=_seconds(last, "yellow"),
                clearance_s=_seconds(last, "red"),
            )
        elif is_green(last) and not is_green(after[0]):
            least_s = (_seconds(p, "minDur") for p in itertools.takewhile(is_green, after[::-1]))
            yellow = [*itertools.takewhile(lambda p: p.get("state")[index] in "yY", after)]
            yield SignalTimes(
                green_s=min(filter(None, least_s), default=0),
                yellow_s=sum(_seconds(phase, "duration") for phase in yellow),
                clearance_s=_until_a_green_s([last, *after][len(yellow) :]),
            )


def _until_a_green_s(phases: Sequence[Element]) -> float:
    """Return the time from the end of the first phase until any signal gains the right of way."""
    total_s = 0.0
    for before, phase in itertools.pairwise(phases):
        letters = zip(before.get("state"), phase.get("state"), strict=False)
        if any(new in "Gg" and old not in ("G", new) for old, new in letters):
            break
        total_s += _seconds(phase, "duration")
    return total_s


def _seconds(phase: Element, key: str) -> float:
    return max(float(parseTime(phase.get(key, "0"))), 0.0)
