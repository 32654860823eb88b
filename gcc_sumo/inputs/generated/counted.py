"""Make a scenario's legs, demand and signal out of what was read of engineers' files."""

from collections.abc import Mapping
from typing import Any

from gcc_sumo.inputs.generated.default_layout import default_layout
from gcc_sumo.inputs.generated.layout import coded_turns
from gcc_sumo.inputs.generated.scenario import Scenario
from gcc_sumo.model.compass import DIRECTION_OF, LEG_OF, TURN_DEG, code_order
from gcc_sumo.model.counts import Counts, LaneLayout, mix_of
from sumo_kit.errors import InputError
from sumo_kit.files.text_files import validate

_CORNER_RADIUS_M = 8
_SPEEDS_M_S = (2, 35)
_VEHICLES: dict[str, dict[str, Any]] = {
    "car": {"length_m": 4.5},
    "truck": {"vehicle_class": "truck", "length_m": 10},
    **{name: {"vehicle_class": name} for name in ("trailer", "bus", "motorcycle")},
}
_OF_THE_TRAFFIC = {"peak_hour_factor", "mix"}

Routes = Mapping[str, tuple[str, str]]
"""The legs from and to which each movement leads, by its code."""


def counted_scenario(
    table: Mapping[str, Any], counts: Counts, lanes: Counts, source: object
) -> tuple[Scenario, list[str]]:
    """Return a scenario with the volumes of `counts`, and notes. What `table` sets is kept.

    The legs are those of `table`, or else of `lanes`, or else `default_layout`'s.
    """
    if not counts.total_veh_h:
        raise InputError(
            f"{source}: intersection {counts.intersection} has no volumes. Write a scenario that "
            "names the lanes as `layout` and a file of turning counts as `counts`."
        )
    if unnamed := [c for c in counts.volumes if c[:2] not in LEG_OF or c[2:] not in TURN_DEG]:
        raise InputError(
            f"{source}: {unnamed[0]} is no turn such as NBL. Put the .net.xml that was counted "
            "beside the file, or name it as `net` in a scenario's [counts]."
        )
    about = {"intersection": counts.intersection, "description": counts.name or lanes.name or None}
    notes, given = [], {**about, **_traffic(counts), **table}
    stated = given.pop("movements", {})
    if "legs" in table:
        routes: Routes = coded_turns(validate(Scenario, given, source))
        names = {code: code for code in routes}
        if any(leg.get("demand_veh_h") for leg in table["legs"]):
            raise InputError(f"{source}: it has both counts and demand_veh_h. Keep one.")
    else:
        layout = lanes.layout or default_layout(counts.volumes, table.get("drive_on", "right"))
        if lanes.layout is None:
            notes.append(f"The file has no lanes, so these are assumed: {_lanes_text(layout)}.")
        routes = {c: (LEG_OF[c[:2]], to) for c, to in layout.targets.items() if c[2:] != "U"}
        given = {**_roads(layout, routes, counts.streets, notes), **given}
        if not 3 <= len(given["legs"]) <= 6:
            raise InputError(
                f"{source}: intersection {lanes.intersection} has {len(given['legs'])} legs for "
                "motor vehicles. Choose one that has 3 to 6."
            )
        ours = {pair: code for code, pair in coded_turns(validate(Scenario, given, source)).items()}
        names = {code: ours[pair] for code, pair in routes.items()}
        if renamed := [f"{old} as {new}" for old, new in names.items() if old != new]:
            notes.append(f"By the angles of the legs, results name {', '.join(renamed)}.")
        if lanes.signal is not None:
            given.setdefault("signal", lanes.signal.renamed(names))
    demand = _demand(counts, routes, str(given.get("drive_on")).lower() == "left", notes, source)
    given["legs"] = [
        {**leg, "demand_veh_h": demand.get(leg["name"].strip(), {})} for leg in given["legs"]
    ]
    turns = {names[code]: _turn(code, counts, lanes, "vehicles" in table) for code in names}
    given["movements"] = _with_stated(turns, stated)
    return validate(Scenario, given, source), [_origin(counts), *notes]


def _lanes_text(layout: LaneLayout) -> str:
    return "; ".join(
        f"{road.lanes[0][0][:2]} " + " | ".join("".join(c[2:] for c in x) for x in road.lanes)
        for road in layout.legs.values()
        if road.lanes
    )


def _traffic(counts: Counts) -> dict[str, Any]:
    """Return the vehicles of all movements together."""
    if not any(turn.mix for turn in counts.movements.values()) and not counts.heavy_share:
        return {}
    usual = mix_of(counts.heavy_share or 0) or {}
    volumes = dict.fromkeys(_VEHICLES, 0.0)
    for code, volume in counts.volumes.items():
        for kind, share in (counts.turn(code).mix or usual).items():
            volumes[kind] += share * volume
    if volumes["car"] == sum(volumes.values()):
        return {}
    shares = {kind: max(round(v / counts.total_veh_h, 4), 1e-4) for kind, v in volumes.items() if v}
    return {"vehicles": [{"name": k, "share": x, **_VEHICLES[k]} for k, x in shares.items()]}


def _turn(code: str, counts: Counts, lanes: Counts, own_vehicles: bool) -> dict[str, Any]:
    """Return a movement's traffic from the counts, and the rest from the file that has lanes."""
    turn = lanes.turn(code).model_dump(exclude=_OF_THE_TRAFFIC)
    turn["peak_hour_factor"] = counts.turn(code).peak_hour_factor or counts.peak_hour_factor
    if counts.volumes.get(code) and not own_vehicles:
        turn["mix"] = counts.turn(code).mix
    return {key: value for key, value in turn.items() if value is not None}


def _with_stated(turns: dict[str, dict[str, Any]], stated: Any) -> Any:
    """Set a scenario's own [movements] over the file's, key by key."""
    if not isinstance(stated, dict) or not all(isinstance(x, dict) for x in stated.values()):
        return stated  # for the scenario to refuse
    for code, own in stated.items():
        turns[code.upper()] = turns.get(code.upper(), {}) | own
    return {code: turn for code, turn in turns.items() if turn} or None


def _roads(
    layout: LaneLayout, routes: Routes, streets: Mapping[str, str], notes: list[str]
) -> dict[str, Any]:
    legs = []
    for point, road in layout.legs.items():
        lanes = [[routes[c][1] for c in lane if c in routes] for lane in road.lanes]
        if not all(lanes):
            notes.append(f"Left out: the lane for U-turns on leg {point}.")
        widest = max((layout.lane_count(c) for c in routes if routes[c][1] == point), default=0)
        if not widest and not any(lanes):
            continue
        speed = road.speed_m_s and min(max(road.speed_m_s, _SPEEDS_M_S[0]), _SPEEDS_M_S[1])
        if speed != road.speed_m_s:
            notes.append(f"The speed on leg {point} is taken as {speed} m/s, not {road.speed_m_s}.")
        kerb_first = lanes[::-1] if layout.drive_on == "right" else lanes
        legs.append(
            {
                "name": point,
                "bearing_deg": road.bearing_deg,
                "lanes": ["+".join(lane) for lane in kerb_first if lane],
                "exit_lanes": max(road.exit_lanes, widest) if road.exit_lanes and widest else None,
                "speed_limit_m_s": speed,
                "street": road.street or streets.get(DIRECTION_OF[point]),
                "ids": road.ids or None,
            }
        )
    width = {"lane_width_m": layout.lane_width_m} if layout.lane_width_m else {}
    return {"drive_on": layout.drive_on, "corner_radius_m": _CORNER_RADIUS_M, **width, "legs": legs}


def _demand(
    counts: Counts, routes: Routes, left_hand: bool, notes: list[str], source: object
) -> dict[str, dict[str, float]]:
    demand: dict[str, dict[str, float]] = {}
    for code, volume in counts.volumes.items():
        if not volume:
            continue
        turn = code
        beside = sorted((c for c in routes if c[:2] == code[:2]), key=code_order, reverse=left_hand)
        if code[2:] == "U" and beside:
            turn = beside[0]
            notes.append(f"The U-turns of {code[:2]}, {volume:g} veh/h, run as {turn}.")
        elif code not in routes:
            raise InputError(
                f"{source}: {code} has {volume:g} veh/h, but no lane serves it. The lanes serve "
                f"{', '.join(sorted(routes, key=code_order))}. Add a lane, or correct the counts."
            )
        flows, target = demand.setdefault(routes[turn][0], {}), routes[turn][1]
        flows[target] = flows.get(target, 0) + volume
    return demand


def _origin(counts: Counts) -> str:
    peak, factor = counts.peak_hour, counts.peak_hour_factor
    text = f"Demand: {counts.total_veh_h:,.0f} veh/h, from intersection {counts.intersection}"
    if peak:
        text += ", " + " ".join(filter(None, [peak.date, f"{peak.start}-{peak.end}"]))
    if factor and factor < 1:
        return f"{text}. --scale {1 / factor:.2f} gives its busiest 15 minutes."
    return f"{text}."
