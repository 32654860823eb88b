"""A signal's timing as UTDF records."""

from collections.abc import Mapping

from gcc_sumo.inputs.counts.utdf_timing import COORDINATED, MAXIMUM_RECALL
from gcc_sumo.model.phasing import Phasing
from sumo_kit.errors import InputError

_MOST_PHASES, _MOST_IN_BRP = 16, 4

Records = Mapping[str, Mapping[str, object]]


def timing_records(key: str, signal: Phasing) -> tuple[Records, Records]:
    """Return the records of [Timeplans] and of [Phases]."""
    cycle, timeline = signal.cycle_s, signal.timeline()
    phases: dict[str, dict[str, object]] = {}
    stated = {phase.number: phase for phase in signal.phases}
    for k, (start, timed) in enumerate(timeline):
        p = stated[timed.number]
        position = 1 + sum((q.barrier, q.ring) == (p.barrier, p.ring) for _, q in timeline[:k])
        if not 1 <= p.number <= _MOST_PHASES or max(p.barrier, p.ring, position) > _MOST_IN_BRP:
            raise InputError(
                f"UTDF has no place for phase {p.number}: it allows {_MOST_PHASES} phases, and "
                "four rings, barriers and positions. Use --format gmns."
            )
        values = {
            "BRP": 100 * p.barrier + 10 * p.ring + position,
            "MinGreen": next(
                s for s in (p.min_green_s, p.retimed_min_green_s, p.green_s) if s is not None
            ),
            "MaxGreen": p.green_s,
            "VehExt": p.extension_s,
            "Yellow": p.yellow_s,
            "AllRed": p.all_red_s,
            "Walk": p.walk_s,
            "DontWalk": p.pedestrian_clearance_s,
            "Recall": MAXIMUM_RECALL if p.min_green_s is None else int(p.recall),
        }
        for name, time_s in {"Start": 0, "End": p.split_s, "Yield": p.green_s}.items():
            values[name] = round(round(signal.offset_s + start + time_s, 2) % cycle, 2)
        for name, value in values.items():
            phases.setdefault(name, {})[f"D{p.number}"] = value
    reference = signal.coordinated[:2] or (timeline[0][1].number,)
    first = min(start for start, phase in timeline if phase.number in reference)
    plan = {
        "Control Type": COORDINATED if signal.coordinated else int(signal.is_actuated),
        "Cycle Length": cycle,
        "Referenced To": 3,
        "Reference Phase": sum(number * 100**k for k, number in enumerate(reversed(reference))),
        "Offset": round((signal.offset_s + first) % cycle, 2),
        "Node 0": key,
        "Node 1": 0,
    }
    return {name: {"DATA": value} for name, value in plan.items()}, phases
