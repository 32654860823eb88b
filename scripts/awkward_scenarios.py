"""Seeded SUMO scenarios that are awkward to control, for the property tests and the soak.

The junction `C` has 3 to 6 legs at any angle. A leg may have a short link to a bend, a lane drop,
a side road or a second signal. The traffic mixes sizes, top speeds and car-following models, and
comes in bursts. From seed 1000 on there are also crossings, pedestrians and cyclists.

From seed 2000 on, `C` is a node of a cluster or a roundabout, signals may stand on nodes of their
own, and the step is 0.1, 0.5 or 1 s. One in four of these has pedestrians and cyclists.
"""

import cmath
import itertools
import random
from dataclasses import dataclass, field
from pathlib import Path

from sumo_kit.files.xml_files import Element, element, read_xml, write_config, write_xml
from sumo_kit.sumo.programs import run_program

FIRST_WITH_PEOPLE, FIRST_WITH_REGIONS = 1000, 2000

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

    def node(self, name: str, at: complex, kind: str = "priority") -> str:
        element("node", self.nodes, id=name, x=at.real, y=at.imag, type=kind)
        return name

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


def has_people(seed: int) -> bool:
    """Tell whether a seed's scenario has pedestrians and cyclists."""
    return seed >= FIRST_WITH_PEOPLE and (seed < FIRST_WITH_REGIONS or seed % 4 == 3)


def write_scenario(folder: Path, seed: int, duration_s: float) -> Path:
    """Write the scenario of a seed, and return its configuration."""
    rng = random.Random(seed)
    roads = _lay_out(rng, is_region := seed >= FIRST_WITH_REGIONS)
    write_xml(folder / "net.nod.xml", roads.nodes)
    write_xml(folder / "net.edg.xml", roads.edges)
    build = ["-n", "net.nod.xml", "-e", "net.edg.xml", "-o", "net.net.xml"]
    is_left_hand = rng.random() < 0.25 and roads.nodes.find("node[@id='R1']") is None
    build += [f"--lefthand={is_left_hand}", f"--no-turnarounds={rng.random() < 0.7}"]
    if is_region:
        build += [f"--roundabouts.guess={rng.random() < 0.7}", f"--tls.join={rng.random() < 0.5}"]
    if has_people(seed):
        build += ["--sidewalks.guess", "--sidewalks.guess.max-speed=20", "--crossings.guess"]
        build += [f"--bikelanes.guess={rng.random() < 0.7}"]
    run_program(
        "netconvert", [*build, f"--default.junctions.radius={rng.choice([4, 4, 10])}"], folder
    )
    routes = _demand(rng, roads, duration_s)
    if has_people(seed):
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
    options |= rng.choice(stepping)
    if is_region:
        options["step-length"] = step_s = rng.choice([0.1, 0.5, 1])
        if step_s == 1:
            options.pop("default.action-step-length", None)
    write_config(folder / "awkward.sumocfg", options)
    return folder / "awkward.sumocfg"


def _lay_out(rng: random.Random, is_region: bool) -> _Roads:
    roads, count = _Roads(), rng.choice([3, 3, 4, 4, 4, 5, 6])
    shares = [rng.random() for _ in range(count)]
    gaps = [0.6 + (2 * cmath.pi - 0.6 * count) * share / sum(shares) for share in shares]
    angles = list(itertools.accumulate(gaps))
    if is_region:
        centres = rng.choice([_cluster, _cluster, _roundabout])(rng, roads, angles)
    else:
        centres = [(roads.node("C", 0j, "traffic_light"), 0j)] * count
    for k, (angle, (centre, start)) in enumerate(zip(angles, centres, strict=True)):
        ray, lanes = cmath.rect(1, angle), rng.choice([1, 1, 2] if count > 4 else [1, 1, 2, 2, 3])
        speed, middle, end = rng.choice([8.33, 13.89, 13.89, 19.44]), f"M{k}", f"E{k}"
        beyond = rng.choice(["nothing", "nothing", "bend", "lanes", "side road", "signal"])
        if is_region and rng.random() < 0.4:  # a short link, to a signal on a node of its own
            start, kind = (
                start + ray * rng.uniform(8, 28),
                rng.choice(["traffic_light", "priority"]),
            )
            roads.edge(centre, near := roads.node(f"P{k}", start, kind), lanes, speed)
            roads.edge(near, centre, rng.choice([lanes, 1 + lanes % 3]), speed)
            centre = near
        if beyond == "nothing":
            roads.node(end, start + ray * rng.uniform(90, 200))
            roads.road(centre, end, lanes, speed)
            continue
        at = start + ray * rng.uniform(55 if beyond == "signal" else 35, 80)
        roads.node(middle, at, "traffic_light" if beyond == "signal" else "priority")
        roads.edge(middle, centre, lanes, speed)
        roads.edge(centre, middle, lanes, speed)
        roads.node(end, at + ray * cmath.rect(100, rng.uniform(-0.25, 0.25)))
        roads.road(middle, end, 1 + lanes % 3 if beyond == "lanes" else lanes, speed)
        if beyond in ("side road", "signal"):
            roads.node(f"S{k}", at + ray * cmath.rect(60, rng.choice([-1, 1]) * 0.9))
            roads.road(middle, f"S{k}", 1, 8.33, priority=1)
    return roads


def _cluster(rng: random.Random, roads: _Roads, angles: list[float]) -> list[tuple[str, complex]]:
    """Share the legs between two nodes, a short link apart. Return each leg's, with its place."""
    half, lanes = len(angles) // 2, rng.choice([1, 2, 2])
    toward = sum(cmath.rect(1, a) * (1 if k < half else -1) for k, a in enumerate(angles))
    at = toward / abs(toward) * rng.uniform(6, 16)
    kinds = ["traffic_light", "traffic_light", "priority", "right_before_left"]
    ends = [(roads.node(name, x, rng.choice(kinds)), x) for name, x in (("C", at), ("D", -at))]
    roads.edge("C", "D", lanes, 13.89)
    roads.edge("D", "C", lanes, 13.89)
    return [ends[k >= half] for k in range(len(angles))]


def _roundabout(
    rng: random.Random, roads: _Roads, angles: list[float]
) -> list[tuple[str, complex]]:
    """Give each leg a node on a one-way ring."""
    radius_m, lanes = rng.uniform(12, 28), rng.choice([1, 1, 2])
    ring = [(f"R{k}" if k else "C", cmath.rect(radius_m, a)) for k, a in enumerate(angles)]
    for (name, at), (following, to) in itertools.pairwise([*ring, ring[0]]):
        roads.edge(roads.node(name, at), following, lanes, 8.33, priority=3)
        turn = cmath.phase(to / at) % cmath.tau
        arc = (at * cmath.rect(1, turn * k / 12) for k in range(13))
        roads.edges[-1].set("shape", " ".join(f"{p.real:.2f},{p.imag:.2f}" for p in arc))
    return ring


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
