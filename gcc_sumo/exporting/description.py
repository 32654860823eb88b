"""Describe a result's junction, demand and signal in engineers' terms."""

from collections import defaultdict

from lxml import etree

from gcc_sumo.engines.isolated.files import network_for
from gcc_sumo.inputs.counts.sumo_junction import layout_of, own_phasing
from gcc_sumo.model.compass import compass_of
from gcc_sumo.model.counts import Counts, in_order
from gcc_sumo.model.phasing import Phasing
from gcc_sumo.results.stored_result import StoredResult

_HEAVY_CLASSES = ("truck", "trailer", "bus", "coach")


def describe(saved: StoredResult) -> Counts:
    """Return what UTDF and GMNS hold of a result. Its warnings say what they cannot."""
    site, codes = saved.site, compass_of(saved.site.junction).codes
    volumes = dict.fromkeys(codes.values(), 0.0)
    for (movement, _), flow in site.flows.items():
        volumes[codes[movement]] += flow
    heavy = sum(
        f for (_, t), f in site.flows.items() if site.types[t].vehicle_class in _HEAVY_CLASSES
    )
    signal, warnings = _signal(saved, codes)
    if signal is not None:
        signal = signal.model_copy(update={"phases": tuple(p for _, p in signal.timeline())})
    number = str(site.inputs.get("intersection", site.junction.id))
    return Counts(
        intersection=str(int(number)) if number.isdecimal() and 0 < int(number) < 10**6 else "1",
        name=" ".join(site.name.split()),
        volumes=in_order({code: round(volume) for code, volume in volumes.items()}),
        heavy_share=round(heavy / sum(site.flows.values()), 2),
        layout=layout_of(site.junction, etree.fromstring(site.network)),
        signal=signal,
        warnings=tuple(warnings),
    )


def _signal(saved: StoredResult, codes: dict[str, str]) -> tuple[Phasing | None, list[str]]:
    site = saved.site
    if saved.signal is not None:
        net = network_for(site, saved.signal)
        return own_phasing(site.junction, net, net), _split_movements(saved, codes)
    if not saved.has_own_control:
        return None, [f"{saved.control} is no signal, so there is no timing."]
    if site.is_generated:
        return Phasing(**site.inputs["scenario"]["signal"]), []
    net, extra = etree.fromstring(site.network), etree.fromstring(site.own_control)
    if (signal := own_phasing(site.junction, net, net, extra)) is None:
        return None, ["There is no timing: the junction has no signal, or a NEMA controller."]
    return signal, ["The timing is the SUMO program as one ring, with a phase for each green step."]


def _split_movements(saved: StoredResult, codes: dict[str, str]) -> list[str]:
    """Our stages are made of lanes, and phases of movements."""
    stages = saved.signal.stages if saved.signal else ()
    greens = defaultdict(set)
    for key, movement in saved.site.junction.movements.items():
        greens[codes[key]].add(tuple(movement.entry.id in stage.lanes for stage in stages))
    split = ", ".join(code for code, patterns in greens.items() if len(patterns) > 1)
    note = f"The lanes of {split} have green in different stages. Here all have it when any has."
    return [note] if split else []
