"""What plain SUMO takes from a configuration, a run takes too, and its figures stay honest."""

import gzip
import shutil
from collections import Counter
from pathlib import Path

import pytest

import gcc_sumo
from gcc_sumo import Existing, Fair, InputError, load_site, run, run_in_place
from sumo_kit.files.xml_files import read_xml
from sumo_kit.sweeps.input_files import InputFiles

CASES = Path(__file__).parents[2] / "cases"
FILES = '<net-file value="net.net.xml"/><route-files value="demand.rou.xml"/>'
TRIP = '<trip id="a" depart="0" from="W_in" to="E_out"/>'


@pytest.fixture
def scenario(tmp_path):
    """Write a configuration, and some more files, beside the network of config-paths."""
    folder = shutil.copytree(CASES / "config-paths", tmp_path / "user" / "case")

    def write(options, files=()):
        for name, text in dict(files).items():
            (folder / name).parent.mkdir(exist_ok=True)
            data = text.encode()
            (folder / name).write_bytes(gzip.compress(data) if name.endswith(".gz") else data)
        (config := folder / "own.sumocfg").write_text(f"<configuration>{options}</configuration>")
        return config

    return write


def notes_on_files(result):
    return [x for x in result.summary["notes"] if not x.startswith("Everybody turns")]


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("case", "vehicles"),
    [
        ("config-paths/weights", 19),
        ("config-paths/variable", 19),
        ("config-paths/osg-view", 19),
        ("config-paths/tripinfo-probability", 19),
        ("junction-taz/case", 12),
    ],
)
def test_every_vehicle_of_plain_sumo_is_counted(case, vehicles, tmp_path, monkeypatch):
    monkeypatch.setenv("DEMAND", "demand")
    result = run_in_place(config := CASES / f"{case}.sumocfg", Existing(), tmp_path)
    assert result.summary["vehicles_served"] == len(result.records) == vehicles
    assert (notes_on_files(result), len(load_site(config).arrivals)) == ([], vehicles)


@pytest.fixture
def scattered(scenario, tmp_path, monkeypatch):
    """Three vehicles, in files that are named in every way, with outputs that lead everywhere."""
    monkeypatch.setenv("HOME", str(user := tmp_path / "user"))
    monkeypatch.setenv("PART", "parts")
    extra = f"""<additional><include href="{user}/zones.xml"/>
        <variableSpeedSign id="v" lanes="W_in_0" file="../steps.xml"/>
        <inductionLoop id="d" lane="W_in_0" pos="9" file="../../loop.xml"/>
        <edgeData id="e" file="{user}/edges.xml" edgesFile="parts/edges.txt"/>
        <timedEvent type="SaveTLSStates" dest="${{HOME}}/states.xml"/></additional>"""
    files = {
        "parts/extra.xml": extra,
        "parts/edges.txt": "edge:W_in",
        "steps.xml": '<vss><step time="0" speed="5"/></vss>',
        "../zones.xml": '<tazs><taz id="s" edges="S_in"/><taz id="w" edges="W_out"/></tazs>',
        "../a b.xml.gz": f"<routes>{TRIP}</routes>",
        "z.xml": '<routes><trip id="z" depart="1" fromTaz="s" toTaz="w"/>'
        '<include href="../r.xml"/></routes>',
        "../r.xml": '<routes><routeDistribution id="r"><route id="r1" edges="E_in W_out"/>'
        '</routeDistribution><vehicle id="r" depart="2" route="r"/></routes>',
    }
    options = f"""<n v="{user}/case/net.net.xml"/><routes>~/a%20b.xml.gz , z.xml</routes>
        <a value="${{PART}}/extra.xml"/><e value="0:0:30"/><w value="weights-a.xml"/>
        <device.rerouting.output value="{user}/rerouting.xml"/><summary value="../s.xml"/>
        <device.ssm.probability value="1"/><device.ssm.file value="{user}/ssm.xml"/>
        <window-size value="9,9"/><typo value="1"/>"""
    return scenario(options, files)


def test_files_are_found_and_outputs_stay_in_the_result(scattered, tmp_path):
    before = contents(tmp_path / "user")
    result = run_in_place(scattered, Existing(), tmp_path / "out")
    assert contents(tmp_path / "user") == before
    assert notes_on_files(result) == ["Left out: the option typo, which SUMO does not know."]
    assert result.summary["vehicles_served"] == len(load_site(scattered).arrivals) == 3
    written = {path.name: path for path in contents(tmp_path / "out")}
    assert {"loop.xml", "states.xml", "ssm.xml"} <= written.keys()
    (edge,) = read_xml(written["edges.xml"]).iter("edge")
    assert float(edge.get("speed")) < 6
    assert "edgesFile" not in written["extra.xml"].read_text()


def test_an_output_of_a_signal_in_the_network_stays_in_the_result(scenario, tmp_path):
    config = scenario(f'{FILES}<end value="10"/>')
    net = config.with_name("net.net.xml")
    output = f'<param key="file" value="{tmp_path}/user/loops.xml"/></tlLogic>'
    text = net.read_text().replace('"static"', '"actuated"').replace("</tlLogic>", output)
    net.write_text(text.replace('duration="42"', 'duration="42" minDur="5" maxDur="50"'))
    before = contents(tmp_path / "user")
    run_in_place(config, Existing(), tmp_path / "out")
    assert contents(tmp_path / "user") == before
    assert len(list((tmp_path / "out").rglob("loops.xml"))) == 1


@pytest.mark.parametrize("delay_s", [0, 3])
def test_vehicles_that_sumo_drops_for_their_wait_count_as_unserved(scenario, tmp_path, delay_s):
    flow = '<routes><flow id="f" from="W_in" to="E_out" end="4" number="20"/></routes>'
    options = f'{FILES}<max-depart-delay value="{delay_s}"/>'
    config = scenario(options, {"demand.rou.xml": flow})
    summary = run_in_place(config, Existing(), tmp_path / "out").summary
    assert summary["vehicles_demanded"] == 20
    assert 10 < summary["vehicles_unserved"] < 20


def test_those_files_travel_with_a_comparison(scattered, tmp_path, monkeypatch):
    pack = InputFiles.pack
    moved = lambda paths: (pack(paths), shutil.rmtree(tmp_path / "user"))[0]  # noqa: E731
    monkeypatch.setattr(InputFiles, "pack", moved)
    result = gcc_sumo.compare_in_place(scattered, [Existing()], tmp_path / "out", seeds=1, jobs=1)
    assert (result.failures, list(result.runs.vehicles_served)) == ([], [3])


def test_a_loop_with_trips_between_junctions_gets_a_plan_for_them(loop):
    with loop(CASES / "junction-taz/case.sumocfg", (), Existing()) as attached:
        result = attached.finish()
    assert (len(result.records), notes_on_files(result)) == (12, [])


@pytest.mark.parametrize(
    ("routes", "message"),
    [
        ("${UNSET_NAME}.xml", "Set the variables"),
        ("demand.rou.xml empty.rou.xml", "does not exist"),
        ("lost.xml", "includes 'gone.xml', which does not exist"),
    ],
)
def test_a_file_that_sumo_would_not_find_is_named(scenario, routes, message):
    lost = {"lost.xml": '<routes><include href="gone.xml"/></routes>'}
    with pytest.raises(InputError, match=message):
        load_site(scenario(f'<n v="net.net.xml"/><r v="{routes}"/>', lost))


def test_a_default_distribution_gives_the_types(tmp_path):
    config = CASES / "default-type-distribution/case.sumocfg"
    site = load_site(config)
    lengths = Counter(site.types[arrival.type].length_m for arrival in site.arrivals)
    assert (set(lengths), lengths.total()) == ({4, 7}, 25)
    result = run_in_place(config, gcc_sumo.Gcc(max_cycle_s=12), tmp_path)
    assert Counter(result.records.type) == {"small": 17, "van": 8}
    assert result.summary["crossed_on_plan"] > 25 / 2


def test_the_users_sampling_and_formats_change_no_figure(scenario, tmp_path):
    params = (
        '<param key="has.tripinfo.device" value="false"/><param key="has.fcd.device" value="0"/>'
    )
    demand = """<routes><vType id="t">{0}</vType><vType id="u">{1}</vType>
        <trip id="a" type="t" depart="0" from="W_in" to="E_out"/>
        <trip id="b" type="u" depart="1" from="S_in" to="W_out">{2}</trip></routes>"""
    unseen = '<param key="device.tripinfo.probability" value="0"/>'
    marked = demand.format(params, unseen, '<param key="has.emissions.device" value="false"/>')
    options = """<device.tripinfo.explicit value="a"/><device.emissions.begin value="9"/>
        <emissions.volumetric-fuel value="true"/><output-prefix value="TIME"/><H value="true"/>
        <output.format value="csv"/><device.fcd.period value="5"/><precision value="0"/>"""
    results = []
    for more, routes in (("", demand.format("", "", "")), (options, marked)):
        config, out = scenario(FILES + more, {"demand.rou.xml": routes}), tmp_path / str(len(more))
        records = run_in_place(config, Existing(), out, fcd=True).records
        results.append((records.to_dict(), len(read_xml(out / "fcd.xml").findall("*/vehicle"))))
    assert results[0] == results[1]
    assert records.fuel_g.notna().sum() == 2


def test_a_vehicle_that_sumo_removes_is_not_served(scenario, tmp_path):
    options = '<time-to-teleport value="1"/><time-to-teleport.remove value="true"/>'
    summary = run_in_place(scenario(FILES + options), Existing(), tmp_path).summary
    assert summary["vehicles_unserved"] > 0


def test_a_run_without_vehicles_fails_and_says_so(cli, scenarios):
    config = CASES / "config-paths/no-vehicles.sumocfg"
    result = cli("run", config, "--in-place", "--control", "existing")
    assert (result.status, result.out.exists()) == (2, False)
    assert "no vehicle ran" in result.stderr
    result = cli(
        "run", scenarios.crossroads(), "--control", "fair", "--duration", 1, "--scale", 0.001
    )
    assert result.status == 1
    assert "No vehicle ran" in result.stdout


def test_a_junction_that_nobody_meets_is_named(scenario, cli):
    stays = {"demand.rou.xml": f"<routes>{TRIP.replace('E_out', 'W_in')}</routes>"}
    result = cli("run", scenario(FILES, stays), "--in-place", "--control", "fair")
    assert result.status == 0
    assert "No motor vehicle crossed junction C" in result.stdout
    assert "No vehicle met a junction" in (result.out / "report.html").read_text()


def test_a_cut_out_keeps_the_drivers_options_or_says_what_it_replaces(tmp_path):
    def summary(case, control):
        site = load_site(CASES / f"{case}.sumocfg", duration_s=20)
        found = run(site, control, tmp_path).summary
        return found["mean_delay_s"], " ".join(found["notes"])

    delay_s, notes = summary("car-following-model/default-idm", Existing())
    assert notes.startswith("The step is 0.1 s, in place of the scenario's 1 s.")
    assert read_xml(tmp_path / "run.sumocfg").find("step-method.ballistic") is not None
    assert delay_s != summary("car-following-model/krauss", Existing())[0]
    notes = summary("car-following-model/default-idm", Fair())[1]
    assert "not kept: default.carfollowmodel=IDM, step-method.ballistic=true" in notes
    assert 'drivers (carFollowModel="IDM")' in summary("car-following-model/idm", Fair())[1]
    assert "1 variable speed signs" in load_site(CASES / "speed-sign/case.sumocfg").notes[0]


@pytest.mark.parametrize("flags", [[], ["--in-place"]], ids=["cut-out", "in-place"])
def test_collisions_under_the_users_own_control_are_a_warning(cli, flags):
    result = cli("run", CASES / "own-collisions/case.sumocfg", "--control", "existing", *flags)
    figures = [result.summary[key] for key in ("vehicles_served", "collisions", "failures")]
    assert (result.status, figures) == (0, [107, 3, []])
    assert "3 collisions" in (warning := result.summary["warnings"][0])
    assert warning in result.summary["notes"]
    assert warning in result.stdout
    assert "3 collisions" in (result.out / "report.html").read_text()


def test_a_comparison_goes_on_with_such_collisions(tmp_path):
    config = CASES / "own-collisions/case.sumocfg"
    result = gcc_sumo.compare_in_place(config, [Existing()], tmp_path, seeds=1, jobs=1)
    assert (result.failures, list(result.runs.collisions)) == ([], [3])
    assert "3 collisions" in (tmp_path / "report.html").read_text()
