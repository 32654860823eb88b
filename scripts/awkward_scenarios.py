"""Seeded SUMO scenarios that are awkward to control, for the property tests and the soak.

The junction `C` has 3 to 6 legs at any angle. A leg may have a short link to a bend, a lane drop,
a side road or a second signal. The traffic mixes sizes, top speeds and car-following models, and
comes in bursts. From seed 1000 on there are also crossings, pedestrians and cyclists.
"""

import cmath
import itertools
import random
from dataclasses import dataclass, field
from pathlib import Path

from sumo_kit.files.xml_files import Element, element, read_xml, write_config, write_xml
from sumo_kit.sumo.programs import run_program

FIRST_WITH_PEOPLE = 1000

_MODELS = ("Krauss", "Krauss", "Krauss", "IDM", "EIDM", "ACC", "CACC", "W99")
_KINDS = (
    {"vClass": "delivery"},
    {"vClass": "truck", "maxSpeed": 11},
    {"vClass": "bus", "guiShape": "bus/flexible", "length": 18},
    {"vClass": "trailer"},
    {"vClass": "motorcycle"},
    {"vClass": "moped", "maxSpeed": 7},
    {"length": 3.2, "minGap": 1, "speedFactor": 0.75},
)


@dataclass
class _Roads:
    nodes: Element = field(default_factory=lambda: element("nodes"))
    edges: Element = field(default_factory=lambda: element("edges"))
    origins: list[str] = field(default_factory=list)
    destinations: list[str] = field(default_factory=list)

    def node(self, name: str, at: complex, kind: str = "priority") -> None:
        element("node", self.nodes, id=name, x=at.real, y=at.imag, type=kind)

    def edge(self, start: str, end: str, lanes: int, speed: float, priority: int = 2) -> str:
        ends = {"from": start, "to": end, "numLanes": lanes, "speed": speed, "priority": priority}
        element("edge", self.edges, id=f"{start}-{end}", **ends)
        return f"{start}-{end}"

    def road(self, inner: str, outer: str, lanes: int, speed: float, priority: int = 2) -> None:
        """Add a two-way road at whose outer end trips start and finish."""
        self.origins.append(self.edge(outer, inner, lanes, speed, priority))
        self.destinations.append(self.edge(inner, outer, lanes, speed, priority))

    def pairs(self) -> list[tuple[str, str]]:
        """Return the origins and destinations of the trips that cross `C`."""
        return [
            (start, end)
            for start, end in itertools.product(self.origins, self.destinations)
            if start.partition("-")[0][1:] != end.partition("-")[2][1:]
        ]


def write_scenario(folder: Path, seed: int, duration_s: float) -> Path:
    """Write the scenario of a seed, and return its configuration."""
    rng = random.Random(seed)
    roads = _lay_out(rng)
    write_xml(folder / "net.nod.xml", roads.nodes)
    write_xml(folder / "net.edg.xml", roads.edges)
    build = ["-n", "net.nod.xml", "-e", "net.edg.xml", "-o", "net.net.xml"]
    build += [f"--lefthand={rng.random() < 0.25}", f"--no-turnarounds={rng.random() < 0.7}"]
    if has_people := seed >= FIRST_WITH_PEOPLE:
        build += ["--sidewalks.guess", "--sidewalks.guess.max-speed=20", "--crossings.guess"]
        build += [f"--bikelanes.guess={rng.random() < 0.7}"]
    run_program(
        "netconvert", [*build, f"--default.junctions.radius={rng.choice([4, 4, 10])}"], folder
    )
    routes = _demand(rng, roads, duration_s)
    if has_people:
        _add_people(rng, routes, roads, duration_s)
    write_xml(folder / "demand.rou.xml", routes)
    signs = element("additional")
    if rng.random() < 0.2:
        lanes = read_xml(folder / "net.net.xml").xpath("edge[@to='C' or @from='C']/lane/@id")
        sign = element("variableSpeedSign", signs, id="works", lanes=" ".join(rng.sample(lanes, 2)))
        for k, time_s in enumerate(range(0, int(duration_s), 47)):
            element("step", sign, time=time_s, speed=rng.choice([5, 8]) if k % 2 else -1)
    write_xml(folder / "signs.add.xml", signs)
    stepping = [{}, {}, {}, {"step-method.ballistic": True}, {"default.action-step-length": 0.5}]
    files = {"net-file": "net.net.xml", "route-files": "demand.rou.xml"}
    options = files | {"additional-files": "signs.add.xml", "end": duration_s, "step-length": 0.1}
    write_config(folder / "awkward.sumocfg", options | rng.choice(stepping))
    return folder / "awkward.sumocfg"


def _lay_out(rng: random.Random) -> _Roads:
    roads, count = _Roads(), rng.choice([3, 3, 4, 4, 4, 5, 6])
    roads.node("C", 0j, "traffic_light")
    shares = [rng.random() for _ in range(count)]
    gaps = [0.6 + (2 * cmath.pi - 0.6 * count) * share / sum(shares) for share in shares]
    for k, angle in enumerate(itertools.accumulate(gaps)):
        ray, lanes = cmath.rect(1, angle), rng.choice([1, 1, 2] if count > 4 else [1, 1, 2, 2, 3])
        speed, middle, end = rng.choice([8.33, 13.89, 13.89, 19.44]), f"M{k}", f"E{k}"
        beyond = rng.choice(["nothing", "nothing", "bend", "lanes", "side road", "signal"])
        if beyond == "nothing":
            roads.node(end, ray * rng.uniform(90, 200))
            roads.road("C", end, lanes, speed)
            continue
        at = ray * rng.uniform(55 if beyond == "signal" else 35, 80)
        roads.node(middle, at, "traffic_light" if beyond == "signal" else "priority")
        roads.edge(middle, "C", lanes, speed)
        roads.edge("C", middle, lanes, speed)
        roads.node(end, at + ray * cmath.rect(100, rng.uniform(-0.25, 0.25)))
        roads.road(middle, end, 1 + lanes % 3 if beyond == "lanes" else lanes, speed)
        if beyond in ("side road", "signal"):
            roads.node(f"S{k}", at + ray * cmath.rect(60, rng.choice([-1, 1]) * 0.9))
            roads.road(middle, f"S{k}", 1, 8.33, priority=1)
    return roads


def _demand(rng: random.Random, roads: _Roads, duration_s: float) -> Element:
    routes, model = element("routes"), rng.choice(_MODELS)
    mix = element("vTypeDistribution", routes, id="mix")
    element("vType", mix, id="car", carFollowModel=model, probability=6)
    for k, kind in enumerate(rng.sample(_KINDS, rng.choice([0, 1, 2, 2]))):
        own = rng.choice([model, rng.choice(_MODELS)])
        element("vType", mix, id=f"other{k}", carFollowModel=own, probability=1, **kind)
    if rng.random() < 0.15:
        human = element("vType", mix, id="human", probability=0.5)
        element("param", human, key="gcc.human", value=True)
    pairs = roads.pairs()
    weights, flow_veh_h = [rng.random() ** 2 for _ in pairs], rng.uniform(1000, 2200)
    trips, time_s = [], 0.0
    while time_s < duration_s:
        pair, burst = rng.choices(pairs, weights)[0], rng.choice([1] * 8 + [3, 7])
        trips += [(time_s + 1.2 * k, *pair) for k in range(burst)]
        time_s += rng.expovariate(flow_veh_h / 3600 / 1.8)
    for k, (depart_s, start, end) in enumerate(sorted(trips)):
        how = {"from": start, "to": end, "departLane": rng.choice(["best", "best", "random"])}
        trip = element("trip", routes, id=k, type="mix", depart=round(depart_s, 1), **how)
        trip.set("departSpeed", rng.choice(["max", "max", "0"]))
        if rng.random() < 0.01:  # it stands for a while, on its way in or out
            element(
                "stop",
                trip,
                edge=rng.choice([start, end]),
                endPos=-rng.uniform(1, 25),
                duration=8,
                friendlyPos=True,
            )
            trip.set("departSpeed", "0")
    return routes


def _add_people(rng: random.Random, routes: Element, roads: _Roads, duration_s: float) -> None:
    """Add up to 400 cyclists and 800 pedestrians an hour, some in groups."""
    element("vType", routes, id="bike", vClass="bicycle")
    for kind, most_h in ("bike", 400), ("walker", 800):
        rate_s, time_s = rng.uniform(0.1, 1) * most_h / 3600 / 2, 0.0
        while (time_s := time_s + rng.expovariate(rate_s)) < duration_s:
            start, end = rng.choice(roads.pairs())
            for k in range(rng.choice([1, 1, 1, 5])):
                when = {"id": f"{kind}{len(routes)}", "depart": round(time_s + k, 1)}
                way = {"from": start, "to": end}
                if kind == "bike":
                    element("trip", routes, type=kind, departLane="best", **when, **way)
                else:
                    element("walk", element("person", routes, departPos=-10, **when), **way)
    routes[:] = sorted(routes, key=lambda x: float(x.get("depart", -1)))
