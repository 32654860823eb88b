from dataclasses import dataclass

import pandas as pd
import pytest

import gcc_sumo
from gcc_sumo import Fair, GivenPlan, Webster
from gcc_sumo.tasks.compare import compare
from gcc_sumo.tasks.compare_in_place import compare_in_place
from sumo_kit.sweeps.input_files import InputFiles

GRID = {"duration_s": 10, "seeds": 2, "scales": (0.5,), "warm_up_s": 5}


def records(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.glob("runs/*/*/*/vehicles.csv")}


@pytest.fixture(scope="module")
def compared(small, tmp_path_factory):
    out, controls = tmp_path_factory.mktemp("compared"), [Webster(), GivenPlan(small.plan)]
    return out, controls, compare(small.path, controls, out=out, jobs=1, **GRID)


def test_controls_share_arrivals_and_each_run_is_that_of_run(compared, small, tmp_path):
    out, controls, result = compared
    site = gcc_sumo.load_site(small.path, duration_s=10, scale=0.5, seed=2)
    alone = gcc_sumo.run(site, controls[1], out=tmp_path).records
    own, other = (out / f"runs/{name}/scale-0.5/seed-2/vehicles.csv" for name in ("gcc", "webster"))
    assert own.read_bytes() == (tmp_path / "vehicles.csv").read_bytes()
    arrivals = ["vehicle", "movement", "arrival_s"]
    assert pd.read_csv(own)[arrivals].equals(pd.read_csv(other)[arrivals])
    warm = alone[alone.arrival_s >= 5]
    assert 0 < len(warm) < len(alone)
    assert result.runs.mean_delay_s.iloc[-1] == pytest.approx(warm.delay_s.mean())


def test_two_jobs_over_traci_and_a_cluster_give_the_same_records(
    compared, small, scheduler, tmp_path
):
    out, controls, result = compared
    ways = {"two": {"jobs": 2, "traci": True}, "dask": {"scheduler": scheduler, "jobs": 1}}
    for name, way in ways.items():
        again = compare(small.path, controls, out=tmp_path / name, **GRID, **way)
        assert len(records(out)) == 4
        assert records(tmp_path / name) == records(out)
        assert again.runs.equals(result.runs)


def test_the_command_resumes_what_python_began(compared, small, cli, tmp_path):
    small.plan.save(tmp_path / "plan.json")
    flags = ["--plan", tmp_path / "plan.json", "--scales", "0.5", "--seeds", 2, "--duration", 10]
    done = cli(
        "compare", small.path, "--controls", "Webster, gcc", *flags, "--warm-up", 5, out=compared[0]
    )
    assert (done.status, done.summary["runs_resumed"]) == (0, 4)
    assert done.stdout.startswith(compared[2].summary["verdict"])


def test_an_own_control_is_designed_once_a_scale_and_again_when_its_input_changes(
    scenarios, tmp_path
):
    @dataclass(frozen=True)
    class Logged:
        name: str = "own"

        def design(self, site):
            with (tmp_path / "designs").open("a") as log:
                log.write(f"{site.inputs['scale']} ")
            return Fair().design(site)

    path, out = scenarios.crossroads(), tmp_path / "out"
    options = {"out": out, "engine": "oracle", "duration_s": 10, "jobs": 1}
    compare(path, [Logged(), Fair()], scales=(0.2, 0.4), seeds=2, **options)
    assert (tmp_path / "designs").read_text() == "0.4 0.2 "
    path.write_text(path.read_text().replace("1200", "1100"))
    assert compare(path, [Fair()], scales=(0.2,), seeds=1, **options).summary["runs_resumed"] == 0
    assert len(records(out)) == 1


def test_an_unsafe_run_comes_first_and_the_others_are_kept(small, cli, tmp_path, open_report):
    together = {stream.movement: -stream.windows_s[0][0] for stream in small.plan.streams}
    small.plan.shifted(together).save(tmp_path / "plan.json")
    flags = [
        "--plan",
        tmp_path / "plan.json",
        "--force",
        "--seeds",
        1,
        "--duration",
        10,
        "--jobs",
        1,
    ]
    done = cli("compare", small.path, "--controls", "fair,gcc", *flags)
    assert done.status == 1
    assert done.stdout.startswith("1 of 2 runs failed a safety check, under gcc.")
    assert list(pd.read_csv(done.out / "runs.csv").status) == ["ok", "unsafe"]
    page = open_report(done.out)
    assert "failed a safety check" in page.inner_text("main > :first-child.bad h2")
    unsafe = done.out / page.get_attribute("a:has(.bad)", "href")
    assert open_report(unsafe.parent).inner_text("#verdict.bad h2").startswith("Unsafe")


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("--controls gcc,nothing", "--controls is 'nothing'"),
        ("--controls gcc,existing", "no existing control"),
        ("--controls gcc,actuated --engine oracle", "no model of actuated"),
        ("--controls gcc,fair --all-red 2", "--all-red does not apply"),
        ("--scales 1,x", "--scales is '1,x'"),
        ("--scales 1,nan", "--scales is nan"),
        ("--warm-up 60 --duration 60", "--warm-up is 60 s"),
    ],
)
def test_bad_input_is_refused_before_any_run(small, cli, flags, message):
    done = cli("compare", small.path, *flags.split())
    assert (done.status, done.out.exists()) == (2, False)
    assert message in done.stderr


def test_in_place_runs_travel_with_their_files_and_share_a_design(
    users_network, tmp_path, monkeypatch, open_report
):
    @dataclass(frozen=True)
    class Logged:
        name: str = "own"

        def design(self, site):
            with (tmp_path / "designs").open("a") as log:
                log.write("designed ")
            return Fair().design(site)

    config = users_network('<include href="more/trips.xml"/>', end=20)
    (config.parent / "more").mkdir()
    (config.parent / "more/trips.xml").write_text(
        '<routes><flow id="a" from="A1B1" to="B1C1" period="4" end="20"/>'
        '<flow id="b" from="B0B1" to="B1B2" period="5" end="20"/></routes>'
    )
    net = (config.parent / "grid.net.xml").rename(tmp_path / "elsewhere.net.xml")
    config.write_text(config.read_text().replace("grid.net.xml", str(net)))
    pack = InputFiles.pack

    def pack_and_remove(paths):
        packed = pack(paths)
        for path in paths:
            path.unlink()
        return packed

    monkeypatch.setattr(InputFiles, "pack", pack_and_remove)
    options = {"junction_ids": "B1", "seeds": 2, "warm_up_s": 6, "jobs": 1}
    result = compare_in_place(config, [Logged()], out=tmp_path / "out", **options)
    assert result.failures == []
    assert list(result.runs.vehicles_served) == [5, 5]  # of 9, less those due at 0, 0, 4 and 5 s
    assert (tmp_path / "designs").read_text() == "designed "
    folder = tmp_path / "out" / result.runs.folder.iloc[-1]
    page = open_report(folder)
    assert page.inner_text("#verdict h2").startswith("All 9 trips finished under own")
    assert (folder / page.get_attribute("a:has-text('B1')", "href")).is_file()
