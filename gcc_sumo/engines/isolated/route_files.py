"""Write the vehicle types and routes that SUMO loads."""

import math
from pathlib import Path

import numpy as np
from lxml import etree

from gcc_sumo.model.calibration import STANDING_GAP_M, TEMPER_ROUND, TEMPERS, Drivers
from gcc_sumo.model.junction import Movement
from gcc_sumo.model.site import Arrival, Site
from gcc_sumo.model.vehicles import VehicleType, envelope
from gcc_sumo.planning.conflicts.sweep import queueing_gap_m
from gcc_sumo.planning.designs import Design, Schedule, is_automated
from sumo_kit.files.xml_files import Element, element, write_xml

TYPES_FILE = "types.add.xml"
ROUTES_FILE = "routes.rou.xml"
_USUAL_STEP_S, _FINE_STEP_S = 0.1, 0.05


def step_length_s(site: Site) -> float:
    """Return the step for every control: SUMO's car-following needs one no longer than tau."""
    fastest = max(m.crossing_speed_m_s(site.profile) for m in site.movements.values())
    tau = _tau_s(site, fastest, site.profile.least_gap_m)
    return _USUAL_STEP_S if tau >= _USUAL_STEP_S else _FINE_STEP_S


def _tau_s(site: Site, speed_m_s: float, gap_m: float) -> float:
    """Return the tau at which SUMO's gap, minGap + v tau, is the profile's headway at a speed."""
    tau = site.profile.following_headway_s - gap_m / speed_m_s
    return math.floor(tau * 100 + 1e-6) / 100


def _person(node: Element, kind: VehicleType, drivers: Drivers, temper: float) -> Element:
    """Return the vType of a fitted driver, who neither dawdles nor speeds."""
    return element(
        "vType",
        **node.attrib,
        accel=round(kind.acceleration_m_s2 * drivers.vigour, 3),
        minGap=STANDING_GAP_M,
        tau=round(drivers.tau_s * temper, 3),
        startupDelay=drivers.start_up_delay_s,
        jmDriveAfterYellowTime=drivers.into_yellow_s or None,
        sigma=0,
        speedDev=0,
        # SUMO's patient drivers take a third of the gaps that the Manual's do, or fewer.
        impatience=1,
        lcStrategic=10,  # nobody passes a queue in a lane that leads elsewhere
        lcKeepRight=0,
    )


class RouteFiles:
    """The SUMO names of a site's routes and types.

    Automated vehicles follow at the profile's headway, with no dawdling. Since tau gives that
    headway at one speed only, a type has a variant for each crossing speed. In a turn so tight
    that the commonest vehicles would touch at the least gap, they keep the gap that clears it.
    People who are fitted to a file's saturation flows have a variant for each lane and temper.
    """

    def __init__(self, site: Site, design: Design) -> None:
        drivers = None if isinstance(design, Schedule) else site.calibration
        automated = is_automated(site, design)
        self._site, self._automated = site, automated
        self._inner_roads = (
            frozenset() if isinstance(design, Schedule) else site.junction.inner_roads
        )
        # A tau that was fitted for one kind of driver says nothing of the other.
        self._fitted_tau_s = drivers.tau_s if drivers and drivers.own_drivers != automated else None
        step, profile = step_length_s(site), site.profile
        usual = site.types[max(site.flows, key=site.flows.__getitem__)[1]]
        self._following: dict[str, tuple[float, float]] = {}
        for key, movement in site.movements.items():
            gap = queueing_gap_m(movement, usual.length_m, usual.width_m, profile.least_gap_m)
            tau = _tau_s(site, movement.crossing_speed_m_s(profile), gap)
            self._following[key] = (gap, self._fitted_tau_s or max(step, tau))
        self._people = site.drivers if site.mix.has_humans or not automated else {}
        self._varied = automated and len(set(self._following.values())) > 1

    def type_id(
        self, movement_id: str, type_id: str, temper: int = 0, *, human: bool = False
    ) -> str:
        """Return the vType of a vehicle on a movement. `human` is one in mixed traffic."""
        if self._people and (human or not self._automated):
            return f"{type_id}.{self._site.movements[movement_id].entry.id}.{temper}"
        if human:
            return f"{type_id}.human"
        gap, tau = self._following[movement_id]
        return f"{type_id}.gap{gap:g}.tau{tau:g}" if self._varied else type_id

    @staticmethod
    def route_id(movement: Movement) -> str:
        """Return the route of a movement."""
        return f"{movement.entry.id}.to.{movement.exit.id}"

    def write_types(self, folder: Path) -> None:
        """Write every vType, with its size spelt out."""
        root, profile = element("additional"), self._site.profile
        variants = [(*pair, k) for pair in self._site.flows for k in range(len(TEMPERS))]
        drivers = (False, True) if self._site.mix.has_humans else (False,)
        named = {self.type_id(*x, human=human): (*x, human) for human in drivers for x in variants}
        for name, (movement, key, temper, human) in named.items():
            kind = self._site.types[key]
            node = element("vType", id=name, vClass=kind.vehicle_class)
            if self._automated and not human:
                limits = envelope([kind], profile)
                node = element(
                    "vType",
                    **node.attrib,
                    accel=limits.acceleration_m_s2,
                    decel=limits.braking_m_s2,
                    maxSpeed=kind.top_speed_m_s,
                    minGap=self._following[movement][0],
                    tau=self._following[movement][1],
                    guiShape="truck" if kind.vehicle_class == "trailer" else None,  # rigid
                    sigma=0,
                    speedFactor=1,
                    speedDev=0,
                    # They keep their lane, as under GCC.
                    lcStrategic=None if self._inner_roads else -1,
                    lcCooperative=-1,
                    lcSpeedGain=0,
                    lcKeepRight=0,
                    lcOvertakeRight=1,  # or SUMO slows it beside a slow vehicle on its left
                )
            elif self._people:
                people = self._people[self._site.movements[movement].entry.id]
                node = _person(node, kind, people, TEMPERS[temper])
            elif kind.definition is not None:
                node = etree.fromstring(kind.definition)
                node.set("id", name)
            for part in (node, *node.iterfind("*[@tau]")) if self._fitted_tau_s else ():
                part.set("tau", str(self._fitted_tau_s))
            node.attrib.update({"length": str(kind.length_m), "width": str(kind.width_m)})
            # Otherwise SUMO reports an articulated vehicle's heading as that of its first part.
            element("param", node, key="locomotiveLength", value=kind.length_m)
            root.append(node)
        write_xml(folder / TYPES_FILE, root)

    def write_routes(self, folder: Path, colours: dict[str, str], *, with_vehicles: bool) -> None:
        """Write the coloured routes, and the vehicles unless a controller adds them."""
        root, step = element("routes"), step_length_s(self._site)
        for key, m in self._site.movements.items():
            inner = (lane.edge for lane in m.via if lane.edge in self._inner_roads)
            edges = " ".join((m.entry.edge, *inner, m.exit.edge))
            element("route", root, id=self.route_id(m), edges=edges, color=colours[key])
        rng, left = np.random.default_rng(self._site.seed), dict[str, list[int]]()
        for arrival in self._site.arrivals if with_vehicles else ():
            lane = self._site.movements[arrival.movement].entry.id
            left[lane] = left.get(lane) or (rng.permutation(TEMPER_ROUND) % len(TEMPERS)).tolist()
            element("vehicle", root, **self._vehicle(arrival, step, left[lane].pop()))
        write_xml(folder / ROUTES_FILE, root)

    def _vehicle(self, arrival: Arrival, step_s: float, temper: int) -> dict[str, object]:
        movement = self._site.movements[arrival.movement]
        depart = math.ceil(arrival.time_s / step_s - 1e-9) * step_s
        speed = min(movement.entry.speed_m_s, self._site.types[arrival.type].top_speed_m_s)
        human = self._site.mix.is_human(arrival.id, arrival.type)
        automated = self._automated and not human
        return {
            "id": arrival.id,
            "type": self.type_id(arrival.movement, arrival.type, temper, human=human),
            "route": self.route_id(movement),
            "depart": float(depart),
            "departLane": movement.entry.index,
            "departPos": max(0.0, speed * (depart - arrival.time_s)),  # timing within the step
            "departSpeed": "max",
            "arrivalLane": movement.exit.index if automated else None,
            "speedFactor": None if automated else arrival.speed_factor,
        }
