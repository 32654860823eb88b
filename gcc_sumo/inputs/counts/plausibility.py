"""Warn of volumes that no road carries."""

import itertools

from gcc_sumo.model.counts import Counts

SATURATION_FLOW_VEH_H = 1900
_MOST_LANES = {"T": 3}  # assumed where the file has none; a turn has up to two
_LEAST_FACTOR = 0.5


def implausible(counts: Counts) -> list[str]:
    """Return a warning for each volume that its lanes could not carry under a constant green."""
    found = []
    groups: dict[tuple[str, ...], int]
    groups = {(code,): _MOST_LANES.get(code[2:], 2) for code in counts.volumes if ">" not in code}
    if counts.layout is not None:
        groups = {}
        for road in counts.layout.legs.values():
            codes = list(dict.fromkeys(itertools.chain(*road.lanes)))
            for group in (*((code,) for code in codes), tuple(codes)):
                groups[group] = sum(bool(set(lane) & set(group)) for lane in road.lanes)
    named: set[str] = set()
    for group, lanes in groups.items():
        volume = sum(counts.volumes.get(code, 0) for code in group)
        if volume > lanes * SATURATION_FLOW_VEH_H and not named & set(group):
            named |= set(group)
            where = "on" if counts.layout else "even for"
            found.append(
                f"Implausible: {' + '.join(group)} has {volume:,.0f} veh/h {where} {lanes} "
                f"lane{'s' * (lanes > 1)}. With people driving, a lane carries about "
                f"{SATURATION_FLOW_VEH_H:,} under a constant green."
            )
    if counts.volumes and not counts.total_veh_h:
        found.append("Implausible: every volume is 0.")
    if (counts.peak_hour_factor or 1) < _LEAST_FACTOR:
        found.append(f"Implausible: the peak-hour factor is {counts.peak_hour_factor:.2f}.")
    return found
