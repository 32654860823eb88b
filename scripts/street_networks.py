"""Write streets that cross at right angles, with a signal at each crossing and Poisson traffic."""

import itertools
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from sumo_kit.files.xml_files import element, read_xml, write_config, write_xml
from sumo_kit.sumo.programs import run_program

STUB_M, SPEED_M_S, PERIOD_S = 200, 13.89, 900

Place = tuple[int, int]


class Street(NamedTuple):
    """Lanes each way, the flow that enters at each end, and the share that turns at a junction."""

    lanes: int
    flow_veh_h: float
    turning: float


def write_arterial(folder: Path, blocks_m: Sequence[float] = (220, 300, 180, 260)) -> None:
    """Write a four-lane main street with unevenly spaced side streets."""
    write_streets(folder, blocks_m, (), Street(2, 1000, 0.06), Street(1, 200, 0.5))


def write_grid(folder: Path, columns: int = 4, rows: int = 4) -> None:
    """Write two-lane streets round square blocks."""
    street = Street(1, 400, 0.1)
    write_streets(folder, [200] * (columns - 1), [200] * (rows - 1), street, street)


def write_streets(
    folder: Path, east_m: Sequence[float], north_m: Sequence[float], across: Street, up: Street
) -> None:
    """Write a scenario named as its folder, given the lengths of the blocks in each direction."""
    xs, ys = (list(itertools.accumulate([0, STUB_M, *m, STUB_M])) for m in (east_m, north_m))
    lines = {tuple((i, j) for i in range(len(xs))): across for j in range(1, len(ys) - 1)}
    lines |= {tuple((i, j) for j in range(len(ys))): up for i in range(1, len(xs) - 1)}
    lines |= {line[::-1]: street for line, street in lines.items()}
    nodes, edges, routes = element("nodes"), element("edges"), element("routes")
    junctions = {place for line in lines for place in line[1:-1]}
    for i, j in sorted({place for line in lines for place in line}):
        kind = "traffic_light" if (i, j) in junctions else "dead_end"
        element("node", nodes, id=name((i, j)), x=xs[i], y=ys[j], type=kind)
    for line, street in lines.items():
        road = {"numLanes": street.lanes, "speed": SPEED_M_S}
        for a, b in itertools.pairwise(map(name, line)):
            element("edge", edges, id=a + b, from_=a, to=b, **road)
        for way, share in ways_from(line, list(lines), street.turning):
            flow = element(
                "flow",
                routes,
                id=f"{name(way[0])}-{name(way[-1])}",
                begin=0,
                end=PERIOD_S,
                period=f"exp({share * street.flow_veh_h / 3600:.5f})",
                departLane="best",
                departSpeed="max",
            )
            pairs = itertools.pairwise(map(name, way))
            element("route", flow, edges=" ".join(a + b for a, b in pairs))
    folder.mkdir(parents=True, exist_ok=True)
    files = {"net-file": f"{folder.name}.net.xml", "route-files": f"{folder.name}.rou.xml"}
    with tempfile.TemporaryDirectory() as scratch:
        write_xml(Path(scratch, "nodes.xml"), nodes)
        write_xml(Path(scratch, "edges.xml"), edges)
        options = "-n nodes.xml -e edges.xml -o net.xml --no-turnarounds --tls.cycle.time 60"
        run_program("netconvert", options.split(), cwd=Path(scratch))
        write_xml(folder / files["net-file"], read_xml(Path(scratch, "net.xml")))
    write_xml(folder / files["route-files"], routes)
    times = {"begin": 0, "end": PERIOD_S, "step-length": 0.1}
    write_config(folder / f"{folder.name}.sumocfg", files | times)


def ways_from(
    line: Sequence[Place], lines: Sequence[Sequence[Place]], turning: float
) -> Iterator[tuple[Sequence[Place], float]]:
    """Yield the routes of those who enter a street, with their shares. Nobody turns twice."""
    for k, place in enumerate(line[1:-1], start=1):
        for other in (x for x in lines if place in x and line[0] not in x):
            yield (*line[:k], *other[other.index(place) :]), turning / 2 * (1 - turning) ** (k - 1)
    yield line, (1 - turning) ** (len(line) - 2)


def name(place: Place) -> str:
    """Return a node's id: its column's letter and its row's number."""
    return f"{chr(ord('A') + place[0])}{place[1]}"
