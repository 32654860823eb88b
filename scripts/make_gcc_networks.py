"""Write networks/gcc, ready for sumo-gui: each example junction under a signal, and a street.

Without a folder as its argument, it also writes the presets that are networks.
"""

import sys
from pathlib import Path

from street_networks import write_arterial, write_grid

from gcc_sumo import Webster, load_site
from gcc_sumo.engines.common.options import HEADLESS
from gcc_sumo.engines.isolated.files import write_inputs
from gcc_sumo.inputs import network_presets
from gcc_sumo.inputs.generated.scenario import presets
from sumo_kit.files.xml_files import element, read_xml, write_config, write_xml
from sumo_kit.sumo.programs import run_program

FOLDER = Path(__file__).resolve().parent.parent / "networks" / "gcc"

STREET = (
    "--grid --grid.x-number 2 --grid.y-number 1 --grid.length 120 --grid.attach-length 130 -L 1 "
    "--tls.set A0,B0 --tls.cycle.time 60 --no-turnarounds --sidewalks.guess --crossings.guess"
)
STREET_FLOWS_VEH_H = {
    ("left0A0", "B0right0"): 400,
    ("right0B0", "A0left0"): 300,
    ("bottom0A0", "A0top0"): 200,
    ("top0A0", "A0bottom0"): 150,
    ("bottom1B0", "A0left0"): 100,
    ("top1B0", "B0bottom1"): 150,
}


def write_street(folder: Path) -> None:
    """Write a scenario such as users bring: two signals, cars, a human-driven bus and walkers."""
    folder.mkdir(parents=True, exist_ok=True)
    run_program("netgenerate", [*STREET.split(), "-o", "street.net.xml"], cwd=folder)
    write_xml(folder / "street.net.xml", read_xml(folder / "street.net.xml"))  # without the date
    routes, period = element("routes"), {"begin": 0, "end": 900}
    element("param", element("vType", routes, id="bus", vClass="bus"), key="gcc.human", value=True)
    start = {**period, "departSpeed": "max"}
    for k, ((origin, goal), flow) in enumerate(STREET_FLOWS_VEH_H.items()):
        gaps = f"exp({flow / 3600:.4f})"
        element("flow", routes, id=f"cars{k}", from_=origin, to=goal, period=gaps, **start)
    element(
        "flow", routes, id="bus", type="bus", from_="left0A0", to="B0right0", period=300, **start
    )
    walkers = element("personFlow", routes, id="walkers", period=120, departPos=-30, **period)
    element("walk", walkers, from_="bottom0A0", to="A0top0", arrivalPos=20)
    write_xml(folder / "street.rou.xml", routes)
    files = {"net-file": "street.net.xml", "route-files": "street.rou.xml"}
    write_config(folder / "street.sumocfg", {**files, **period, "step-length": 0.1})


def write_examples(folder: Path) -> None:
    """Write a subfolder for every preset and every scenario in networks/gcc."""
    for name, source in {**presets(), **{p.stem: p for p in FOLDER.glob("*.toml")}}.items():
        site = load_site(source, duration_s=60)
        (folder / name).mkdir(parents=True, exist_ok=True)
        write_inputs(folder / name, site, Webster().design(site), HEADLESS, begin_s=0)
    write_street(folder / "street")


if __name__ == "__main__":
    write_examples(Path(sys.argv[1]) if len(sys.argv) > 1 else FOLDER)
    if len(sys.argv) == 1:
        write_arterial(network_presets.FOLDER / "arterial")
        write_grid(network_presets.FOLDER / "grid")
