import json
import shutil

import pandas as pd
import pytest

from ridehail_sumo import compare, save_market, solve
from sumo_kit.sweeps.input_files import InputFiles

NAMES = ["<b>x</b>", "a&b", "=1+1"]


def records(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.glob("runs/*/*/*/r*.csv")}


def test_the_command_gives_each_case_the_run_that_run_gives(small, cli, tmp_path, open_report):
    market = small.replace(name="<b>town</b>", regions=NAMES, currency="<i>")
    save_market(market, tmp_path / "m.toml")
    flags = "m.toml --engine oracle --hours 1 --warm-up 0.2 --cycle-share 0.05"
    command = f"compare {flags} --policies none,fluid --fleets 20,40 --seeds 2 --jobs 1 --out c"
    status, printed = cli(*command.split())
    assert status == 0
    assert cli(*f"run {flags} --fleet 40 --seed 1 --out r".split())[0] == 0
    rides = tmp_path / "c/runs/fluid/fleet-40/seed-1/rides.csv"
    assert rides.read_bytes() == (tmp_path / "r/rides.csv").read_bytes()
    alone = json.loads((tmp_path / "r/summary.json").read_text())
    assert pd.read_csv("c/runs.csv").utility_per_vehicle_hour.iloc[-1] == pytest.approx(
        alone["utility_per_vehicle_hour"]
    )
    assert "8 of 8 runs were in c already" in cli(*command.split())[1]

    page = open_report(tmp_path / "c")
    assert page.inner_text("main > :first-child h2") in printed
    assert page.inner_text("h1") == "<b>town</b>: none, fluid"
    assert page.locator("svg.chart").count() == 4
    assert page.locator("b, i:not(.key)").count() == 0

    page = open_report(tmp_path / "r")
    assert f"{alone['utility_per_vehicle_hour']:.2f} <i>" in page.inner_text("#verdict")
    assert set(NAMES) <= set(page.locator(".map tspan").all_text_contents())
    assert set(NAMES) <= {text.strip() for text in page.locator("td").all_inner_texts()}
    assert page.locator(".flow").count() > 0
    assert page.locator("svg.chart").count() == 4
    assert page.locator("b, i:not(.key)").count() == 0


def test_a_cluster_that_cannot_see_the_files_gives_the_same_records(
    small, grid_net, scheduler, tmp_path, monkeypatch, open_report
):
    net = shutil.copy(grid_net, tmp_path / "own.net.xml")
    options = {"policies": {"mine": solve(small)}, "engine": "meso", "hours": 0.1, "net": net}
    options |= {"scales": (1, 2), "seeds": 1}
    here = compare(small, tmp_path / "here", jobs=2, **options)
    pack = InputFiles.pack

    def pack_and_remove(paths):
        packed = pack(paths)
        net.unlink()
        return packed

    monkeypatch.setattr(InputFiles, "pack", pack_and_remove)
    there = compare(small, tmp_path / "there", scheduler=scheduler, jobs=1, **options)
    assert here.failures == there.failures == []
    assert len(records(tmp_path / "here")) == 4
    assert records(tmp_path / "there") == records(tmp_path / "here")
    assert here.runs.served[1] > here.runs.served[0]
    assert "the streets that taxis use" in open_report(
        tmp_path / "there" / there.runs.folder[0]
    ).inner_text("main")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--policies fluid,best", "--policies names 'best'"),
        ("--policies none,none", "policy none is given twice"),
        ("--policies none,fluid --price-cap 2", "none of these policies can be given price_cap"),
        ("--fleets 10,20 --scales 1,2", "for --fleets or for --scales"),
        ("--fleets 10,2.5", "--fleets is '10,2.5'"),
        ("--fleets 10,0", "fleet"),
        ("--scales 1,-1", "--scale -1"),
        ("--warm-up 3", "--warm-up is 3"),
        ("--net missing.net.xml", "missing.net.xml"),
    ],
)
def test_bad_input_is_refused_before_any_run(cli, tmp_path, flags, message):
    status, printed = cli(
        "compare", "two-region", "--engine", "oracle", "--out", "c", *flags.split()
    )
    assert (status, (tmp_path / "c").exists()) == (2, False)
    assert message in printed
