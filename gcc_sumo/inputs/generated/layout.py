"""From a scenario's words for turns to lane-to-lane connections with their demand."""

import re
from dataclasses import dataclass

import numpy as np

from gcc_sumo.inputs.generated.scenario import TURNS, Leg, Scenario
from gcc_sumo.model.compass import THROUGH_WITHIN_DEG, name_legs, name_turns, turn_deg
from gcc_sumo.model.counts import Turn
from sumo_kit.errors import InputError


@dataclass(frozen=True, kw_only=True)
class Connection:
    """A way from an approach lane to an exit lane. Lanes count from the kerb."""

    origin: str
    lane: int
    target: str
    exit_lane: int
    flow_veh_h: float


@dataclass(frozen=True)
class Layout:
    """The connections, and the number of exit lanes on each leg."""

    connections: tuple[Connection, ...]
    exit_lanes: dict[str, int]


def lay_out(scenario: Scenario) -> Layout:
    """Connect every lane, and spread each turn's demand over the lanes that serve it."""
    flows = {leg.name: _lane_flows(scenario, leg) for leg in scenario.legs}
    kerbward = 1 if scenario.drive_on == "right" else -1
    connections, exit_lanes, stated = [], {}, stated_turns(scenario)
    for target in scenario.legs:
        feeders = [leg for leg in scenario.legs if target.name in flows[leg.name]]
        feeders.sort(key=lambda leg: -kerbward * _turn_deg(leg, target))
        widths = [len(flows[leg.name][target.name]) for leg in feeders]
        kerbside = stated.get((feeders[0].name, target.name)) if feeders else None
        added = min(own_lanes(kerbside), widths[0]) if kerbside else 0
        needed = max([*widths, *(added + width for width in widths[1:])], default=0)
        count = needed if target.exit_lanes is None else target.exit_lanes
        if count < max(widths, default=0):
            raise InputError(
                f"leg {target.name}: exit_lanes = {count}, but {max(widths)} lanes of one leg lead "
                "into it. Raise exit_lanes, or leave it out."
            )
        exit_lanes[target.name] = count = max(count, needed)
        for k, origin in enumerate(feeders):
            turns_across = kerbward * _turn_deg(origin, target) < -THROUGH_WITHIN_DEG
            if sum(widths) <= count:  # each lane gets an exit lane of its own
                first = count - sum(widths[k:]) if turns_across else sum(widths[:k])
            else:
                first = count - widths[k] if turns_across else added * (k > 0)
            connections += [
                Connection(
                    origin=origin.name,
                    lane=lane,
                    target=target.name,
                    exit_lane=first + offset,
                    flow_veh_h=flow,
                )
                for offset, (lane, flow) in enumerate(flows[origin.name][target.name].items())
            ]
    for leg in scenario.legs:
        if not leg.lanes and not exit_lanes[leg.name]:
            raise InputError(f"leg {leg.name} has no lanes and no lane leads to it. Remove it.")
    return Layout(tuple(connections), exit_lanes)


def coded_turns(scenario: Scenario) -> dict[str, tuple[str, str]]:
    """Return the legs from and to which each movement leads, by its code, such as NBL."""
    points = name_legs({leg.name: leg.bearing_deg for leg in scenario.legs})
    turns = {
        (points[leg.name], points[target]): (leg.name, target)
        for leg in scenario.legs
        for lane in _served(scenario, leg)
        for target in lane
    }
    codes = name_turns({points[leg.name]: leg.bearing_deg for leg in scenario.legs}, turns)
    return {codes[pair]: legs for pair, legs in turns.items()}


def stated_turns(scenario: Scenario) -> dict[tuple[str, str], Turn]:
    """Return what the scenario says of its movements, by the legs from and to which they lead."""
    if not scenario.movements:
        return {}
    legs = coded_turns(scenario)
    for code in sorted(scenario.movements.keys() - legs.keys()):
        raise InputError(
            f"movements names {code}, which no lane serves. Choose from: {', '.join(sorted(legs))}."
        )
    return {legs[code]: turn for code, turn in scenario.movements.items()}


def own_lanes(turn: Turn) -> int:
    """Return how many exit lanes a kerbside turn has to itself. A free one has at least one."""
    return max(turn.added_lanes or 0, turn.channel == "free")


def _turn_deg(origin: Leg, target: Leg) -> float:
    return turn_deg(origin.bearing_deg, target.bearing_deg)


def _served(scenario: Scenario, leg: Leg) -> list[set[str]]:
    return [{_target(scenario, leg, w) for w in re.split(r"[+,/]", text)} for text in leg.lanes]


def _target(scenario: Scenario, origin: Leg, word: str) -> str:
    others = {leg.name: _turn_deg(origin, leg) for leg in scenario.legs if leg is not origin}
    key = word.strip().lower()
    nearest = min(abs(angle) for angle in others.values())
    ahead = [n for n, angle in others.items() if abs(angle) < nearest + 1e-6 < THROUGH_WITHIN_DEG]
    found = {
        "through": ahead,
        "left": [n for n, angle in others.items() if angle < 0 and n not in ahead],
        "right": [n for n, angle in others.items() if angle > 0 and n not in ahead],
        **{name.lower(): [name] for name in others},
    }.get(key)
    if found is None:
        choices = ", ".join([*TURNS, *others])
        raise InputError(f"leg {origin.name}: {word!r} is no turn. Choose from: {choices}.")
    if len(found) != 1:
        fits = " and ".join(found) or "no leg"
        raise InputError(
            f"leg {origin.name}: {word!r} fits {fits}. Name the leg instead: {', '.join(others)}."
        )
    return found[0]


def _lane_flows(scenario: Scenario, leg: Leg) -> dict[str, dict[int, float]]:
    """Return the flow to each target leg by lane, with lane loads as equal as the turns allow."""
    served = _served(scenario, leg)
    targets = sorted({target for lane in served for target in lane})
    demand: dict[str, float] = {}
    for word, flow in leg.demand_veh_h.items():
        target = _target(scenario, leg, word)
        if target in demand:
            raise InputError(f"leg {leg.name}: demand_veh_h names leg {target} twice. Keep one.")
        if flow and target not in targets:
            raise InputError(
                f"leg {leg.name}: demand_veh_h.{word} = {flow:g}, but no lane serves that turn. "
                "Add it to one of the lanes."
            )
        demand[target] = flow
    if not targets:
        return {}
    totals = np.array([[demand.get(target, 0.0)] for target in targets])
    shares = np.array([[target in lane for lane in served] for target in targets], dtype=float)
    for _ in range(500):  # drivers drift to the emptier lane until the loads settle
        shares /= shares.sum(axis=1, keepdims=True)
        shares /= np.maximum((shares * totals).sum(axis=0), 1e-3)
    shares[shares < 0.01 * shares.max(axis=1, keepdims=True)] = 0
    flows = totals * shares / shares.sum(axis=1, keepdims=True)
    return {
        target: {k: float(flows[i, k]) for k, lane in enumerate(served) if target in lane}
        for i, target in enumerate(targets)
    }
