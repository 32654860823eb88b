import sys
from pathlib import Path

import numpy as np
import pytest

from ridehail_sumo import Market, load_market
from ridehail_sumo.cli import main
from sumo_kit.sumo.programs import run_program, sumo_home


@pytest.fixture(scope="session")
def cases():
    """Small made-up inputs, in the layouts of real publishers."""
    return Path(__file__).parent / "cases"


@pytest.fixture(scope="session")
def nine():
    return load_market("nine-region")


@pytest.fixture(scope="session")
def braverman():
    """Braverman et al.'s model of a preset: the observed demand, no pricing and no waiting."""

    def make(name):
        observed = 1 if name == "two-region" else 0.75
        return (
            load_market(name).with_demand_scaled(observed).replace(fixed_prices=0, patience_min=0)
        )

    return make


@pytest.fixture(scope="session")
def small():
    """Three regions, with most riders heading for the last."""
    return Market(
        name="small",
        regions=["a", "b", "c"],
        fleet=30,
        potential_demand_per_hour=[[30, 30, 200], [20, 30, 160], [20, 20, 40]],
        travel_time_min=[[3, 4, 5], [4, 3, 4], [5, 4, 3]],
        willingness_to_pay={"base": 3, "per_minute": 1},
        relocation_cost={"per_minute": 0.25},
        waiting_cost_per_hour=20,
        patience_min=4,
    )


@pytest.fixture(scope="session")
def random_market():
    """A market with empty pairs, and regions that only send or only receive."""

    def make(seed, **changes):
        rng = np.random.default_rng(seed)
        size = int(rng.integers(2, 8))
        demand = rng.exponential(100, (size, size)) * (rng.random((size, size)) < 0.6)
        demand[0], demand[:, 1] = 0, 0
        demand[1, 0] = 150
        fields = {
            "regions": [f"r{i}" for i in range(size)],
            "fleet": int(rng.integers(10, 400)),
            "demand_curve": ["exponential", "linear"][seed % 2],
            "potential_demand_per_hour": demand,
            "travel_time_min": rng.uniform(4, 25, (size, size)),
            "willingness_to_pay": rng.uniform(5, 30, (size, size)),
            "relocation_cost": {"per_minute": 0.2},
            "waiting_cost_per_hour": 30,
        }
        return Market(**fields | changes)

    return make


@pytest.fixture(scope="session")
def district():
    return sumo_home() / "tools" / "game" / "DRT" / "osm.net.xml"


@pytest.fixture(scope="session")
def grid_net(tmp_path_factory):
    """Four by four junctions, 150 m apart. The edge from junction A0 to B0 is A0B0."""
    folder = tmp_path_factory.mktemp("grid")
    options = ["--grid", "--grid.number", "4", "--grid.length", "150", "-o", "grid.net.xml"]
    run_program("netgenerate", options, cwd=folder)
    return folder / "grid.net.xml"


@pytest.fixture
def cli(monkeypatch, capsys, tmp_path):
    """Run the command line in an empty folder. Give its exit code and all that it printed."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("COLUMNS", "200")

    def call(*arguments):
        monkeypatch.setattr(sys, "argv", ["ridehail-sumo", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        printed = capsys.readouterr()
        return stopped.value.code, printed.out + printed.err

    return call
