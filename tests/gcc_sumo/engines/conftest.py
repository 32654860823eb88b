import contextlib
import functools
import shutil
from types import SimpleNamespace

import pytest

import gcc_sumo
from sumo_kit.sumo.programs import run_program, sumo_home
from sumo_kit.sumo.session import sumo_session

# Two crossroads, A0 and B0, on a road from left0 to right0. Side roads run bottom to top.
GRID = "--grid --grid.x-number 2 --grid.y-number 1 --grid.length 90 --grid.attach-length 110"
SIGNALS = "--tls.set A0,B0"
FLOWS = {
    "east": ("left0A0", "B0right0", 0.16),
    "west": ("right0B0", "A0left0", 0.12),
    "north": ("bottom0A0", "A0top0", 0.12),
    "south": ("top0A0", "A0bottom0", 0.08),
    "left": ("bottom0A0", "A0left0", 0.05),
    "right": ("bottom0A0", "B0top1", 0.05),
}


def flows(end=40, kind="DEFAULT_VEHTYPE", names=FLOWS):
    return "".join(
        f'<flow id="{name}" type="{kind}" from="{FLOWS[name][0]}" to="{FLOWS[name][1]}" begin="0" '
        f'end="{end}" period="exp({FLOWS[name][2]})" departSpeed="max" departLane="random"/>'
        for name in names
    )


@pytest.fixture(scope="session")
def street(tmp_path_factory):
    """Write a scenario on the two crossroads: `street(demand, netgenerate options, **options)`."""

    @functools.cache
    def network(options):
        folder = tmp_path_factory.mktemp("net")
        lanes = "" if "-L" in options else "-L 2"
        shape = f"{GRID} {lanes} --no-turnarounds -o street.net.xml {options}"
        run_program("netgenerate", shape.split(), cwd=folder)
        return folder / "street.net.xml"

    def write(demand, net=SIGNALS, **options):
        folder = tmp_path_factory.mktemp("street é, 1")
        shutil.copy(network(net), folder)
        (folder / "demand.rou.xml").write_text(f"<routes>{demand}</routes>")
        options = {
            "net-file": "street.net.xml",
            "route-files": "demand.rou.xml",
            "step-length": 0.1,
            "collision.check-junctions": "true",
            "collision.action": "warn",
            "collision.mingap-factor": 0,
            "no-step-log": "true",
            "no-warnings": "true",
        } | {name.replace("_", "-"): value for name, value in options.items()}
        text = "".join(f'<{name} value="{value}"/>' for name, value in options.items())
        (folder / "street.sumocfg").write_text(f"<configuration>{text}</configuration>")
        return folder / "street.sumocfg"

    write.flows = flows
    return write


@pytest.fixture
def braunschweig(street):
    """Write a scenario with some demand on the junction of SUMO's game, whose id is 38."""
    game = sumo_home() / "tools" / "game" / "fokr_bs_demo"
    return functools.partial(
        street, net_file=game / "fokr_bs.net.xml.gz", additional_files=game / "signalPlan.add.xml"
    )


@pytest.fixture
def loop():
    """Open a scenario with a controller attached, as a user's own loop would."""

    @contextlib.contextmanager
    def start(config, junctions="A0", control=None, **options):
        with sumo_session(config) as sumo:
            controller = gcc_sumo.attach(sumo, junctions, control or gcc_sumo.Fair(), **options)

            def steps(seconds=400):
                for _ in range(round(seconds / sumo.simulation.getDeltaT())):
                    if not sumo.simulation.getMinExpectedNumber():
                        return
                    sumo.simulationStep()
                    yield sumo.simulation.getTime()

            def inside(junction="A0"):
                names = sumo.vehicle.getIDList()
                return [v for v in names if sumo.vehicle.getLaneID(v).startswith(f":{junction}_")]

            def finish():
                for _ in steps():
                    pass
                assert sumo.simulation.getMinExpectedNumber() == 0
                return controller.results()

            yield SimpleNamespace(
                sumo=sumo, controller=controller, steps=steps, inside=inside, finish=finish
            )

    return start
