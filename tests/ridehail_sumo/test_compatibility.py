"""Files and programs from earlier releases must go on working. Add fixtures; never change one."""

import gzip
import re
from pathlib import Path

import pandas as pd
import pytest

import ridehail_sumo as rh
from sumo_kit.sumo.programs import run_program

STORED = Path(__file__).parent / "stored" / "v1"
DOCS = Path(__file__).parents[2] / "docs"
RELEASED = """
PRESETS FleetState FluidState FreeTaxi InputError Market MeasuredTimes Move Orders Plan Policy
Records ReviewingPolicy SumoError Trip calibrate exact_availability explain_traps export fit
fluid_equilibrium fluid_path load_market load_plan measure policy_from_plan run save_market
save_plan simulate_queues size solve validate FleetController FleetResults attach
"""


def test_released_names_stay():
    assert set(RELEASED.split()) <= set(rh.__all__) <= set(dir(rh))


@pytest.mark.parametrize("name", ["policy.json", "adaptive.json"])
def test_a_version_1_market_policy_and_times_still_run(name, tmp_path):
    market, plan = rh.load_market(STORED / "market.toml"), rh.load_plan(STORED / name)
    assert rh.solve(market).fluid_bound == pytest.approx(plan.fluid_bound)
    times = STORED / "measured_times.json"
    summary = rh.run(market, tmp_path, policy=plan, engine="oracle", travel_times=times)
    assert summary["served"] > 50


def test_a_version_1_run_folder_still_exports(tmp_path):
    rh.export(STORED, tmp_path, formats=["csv"])
    assert pd.read_csv(tmp_path / "demand.csv").trips.sum() == len(
        pd.read_csv(STORED / "rides.csv")
    )


def test_the_market_in_the_docs_solves(tmp_path):
    text = (DOCS / "ride-hailing" / "markets.md").read_text(encoding="utf-8")
    (tmp_path / "m.toml").write_text(re.search("```toml\n(.*?)```", text, re.S)[1])
    assert len(rh.solve(rh.load_market(tmp_path / "m.toml")).periods) == 1


@pytest.mark.parametrize("preset", rh.PRESETS)
def test_the_example_networks_open_in_plain_sumo(preset, tmp_path):
    config = DOCS.parent / "networks" / "ridehail" / preset / f"{preset}.sumocfg"
    run_program(
        "sumo",
        [
            "-c",
            config.name,
            "-e",
            "300",
            "--tripinfo",
            tmp_path / "t.xml",
            "--tripinfo-output.write-unfinished",
        ],
        cwd=config.parent,
    )
    assert 'vehicle="ridehail.taxi.' in (tmp_path / "t.xml").read_text()


@pytest.mark.parametrize("preset", rh.PRESETS)
def test_the_example_networks_are_current(preset, tmp_path):
    """If this fails, run scripts/make_ridehail_networks.py."""
    folder, whole = DOCS.parent / "networks" / "ridehail" / preset, preset == "five-region"
    rh.run(preset, tmp_path, fleet=100, hours=0.5 if whole else 0.01, report=False)
    roads = gzip.decompress((folder / "roads.net.xml.gz").read_bytes())
    assert roads == (tmp_path / "roads.net.xml").read_bytes()
    for file in folder.glob("*.xml"):
        if whole or file.name != "riders.rou.xml":
            assert file.read_bytes() == (tmp_path / file.name).read_bytes(), file.name
    if whole:
        config = (folder / f"{preset}.sumocfg").read_text().replace(".xml.gz", ".xml")
        assert config == (tmp_path / "run.sumocfg").read_text()
