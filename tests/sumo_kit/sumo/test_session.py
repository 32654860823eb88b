import http.server
import tempfile
import threading
from pathlib import Path

import pytest
from traci.connection import Connection

from sumo_kit.errors import InputError, SumoError
from sumo_kit.files.xml_files import read_xml, write_config
from sumo_kit.sumo.programs import run_program, sumo_home
from sumo_kit.sumo.session import sumo_session

both_ways = pytest.mark.parametrize("traci", [False, True], ids=["libsumo", "traci"])


@pytest.fixture
def config(tmp_path):
    run_program("netgenerate", ["--grid", "--grid.number", "2", "-o", "a.net.xml"], cwd=tmp_path)

    def make(routes="<routes/>", **options):
        (tmp_path / "a.rou.xml").write_text(routes)
        files = {"net-file": "a.net.xml", "route-files": "a.rou.xml"}
        write_config(tmp_path / "a.sumocfg", files | {"no-step-log": True} | options)
        return tmp_path / "a.sumocfg"

    return make


def drive(path, traci):
    with sumo_session(path, traci=traci) as sumo:
        sumo.simulationStep(10)
        return sumo.vehicle.getIDList()


def test_sumo_runs_despite_a_stale_sumo_home_and_beside_another_run(config, tmp_path, monkeypatch):
    monkeypatch.setenv("SUMO_HOME", str(tmp_path / "nowhere"))
    with sumo_session(config()) as first, sumo_session(config()) as second:
        first.simulationStep()
        assert (first.simulation.getTime(), second.simulation.getTime()) == (1, 0)


@both_ways
def test_sumos_own_words_reach_the_user_at_the_start_and_later(config, traci):
    with pytest.raises(SumoError, match=r"missing\.net\.xml"):
        drive(config(**{"net-file": "missing.net.xml"}), traci)
    broken = '<routes><vehicle id="v" depart="5"><route edges="A0B0 A1A0"/></vehicle></routes>'
    with pytest.raises(SumoError, match="No connection between edge 'A0B0' and edge 'A1A0'"):
        drive(config(broken), traci)
    with pytest.raises(SumoError, match="Vehicle 'nobody' is not known"):  # noqa: SIM117
        with sumo_session(config(), traci=traci) as sumo:
            sumo.vehicle.getSpeed("nobody")


def test_a_failed_start_leaves_libsumo_free(config):
    unknown = '<routes><vehicle id="v" depart="0"><route edges="zz"/></vehicle></routes>'
    with pytest.raises(SumoError, match="'zz'"):
        drive(config(unknown), traci=False)
    with sumo_session(config()) as sumo:
        assert sumo.__name__ == "libsumo"


@both_ways
def test_sumo_follows_no_reference_even_if_its_options_say_so(config, tmp_path, traci):
    asked = []

    class Recorder(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            asked.append(self.path)
            self.send_error(404)

    (tmp_path / "more.xml").write_text('<trip id="smuggled" depart="0" from="A0B0" to="B0B1"/>')
    with http.server.HTTPServer(("127.0.0.1", 0), Recorder) as server:
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        routes = (
            '<!DOCTYPE routes [<!ENTITY more SYSTEM "more.xml">]>'
            '<routes xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" '
            f'xsi:noNamespaceSchemaLocation="http://127.0.0.1:{server.server_port}/a.xsd">'
            "&more;</routes>"
        )
        eager = {"xml-validation": "auto", "xml-validation.routes": "auto"}
        with pytest.raises(SumoError, match="entity 'more' not found"):
            drive(config(routes, **eager), traci)
        assert drive(config(routes.replace("&more;", ""), **eager), traci) == ()
        server.shutdown()
    assert asked == []


# SUMO reads the last lines only when the simulation gets that far.
LATE = """<routes>
<trip id="first" depart="0" from="A0B0" to="B0B1"/>
<trip id="second" depart="300" from="A0B0" to="B0B1"/>
<trip id="third" depart="600" from="A0B0" to="B0B1"/>
<include href="type.xml"/>
<trip id="last" type="late" depart="900" from="A0B0" to="B0B1"/>
</routes>"""


@pytest.fixture
def run_from_elsewhere(config, tmp_path, monkeypatch):
    """Run LATE with this vType in a folder of this name. Tell whether libsumo did it."""

    def run(name, late_type='<vType id="late"/>'):
        config(LATE, **{"tripinfo-output": "trips.xml"})
        (tmp_path / "type.xml").write_text(f"<routes>{late_type}</routes>")
        files, folder, elsewhere = list(tmp_path.iterdir()), tmp_path / name, tmp_path / "elsewhere"
        for made in folder, elsewhere:
            made.mkdir()
        for file in files:
            file.rename(folder / file.name)
        monkeypatch.chdir(elsewhere)
        monkeypatch.setenv("SUMO_HOME", str(tmp_path / "nowhere"))
        with sumo_session(Path("..", name, "a.sumocfg")) as sumo:
            assert Path.cwd() == elsewhere
            assert "late" not in sumo.vehicletype.getIDList()
            sumo.simulationStep(1000.0)
        assert float(read_xml(folder / "trips.xml")[-1].get("depart")) == 900
        assert list(elsewhere.iterdir()) == []
        return not isinstance(sumo, Connection)

    return run


@pytest.mark.parametrize("name", ["plain words", "a, b", "50%20 ${HOME}", "Zürich", "a--b"])
def test_libsumo_runs_in_any_folder_and_writes_only_there(run_from_elsewhere, name):
    assert run_from_elsewhere(name)


def test_emission_tables_are_found_late_despite_a_stale_sumo_home(run_from_elsewhere):
    run_from_elsewhere("run", '<vType id="late" emissionClass="PHEMlight/PC_G_EU4"/>')


def test_a_device_opens_its_file_late_in_the_runs_folder(run_from_elsewhere, tmp_path):
    run_from_elsewhere("run", '<vType id="late"><param key="has.ssm.device" value="1"/></vType>')
    assert (tmp_path / "run/ssm_last.xml").is_file()


def test_projections_are_found_despite_stale_variables(tmp_path, monkeypatch, capfd):
    network = sumo_home() / "tools/game/DRT/osm.net.xml"
    write_config(tmp_path / "a.sumocfg", {"net-file": network})
    for name in "SUMO_HOME", "PROJ_LIB", "PROJ_DATA":
        monkeypatch.setenv(name, str(tmp_path))
    with sumo_session(tmp_path / "a.sumocfg") as sumo:
        assert sumo.simulation.convertGeo(0, 0) == pytest.approx((13.5, 52.4), abs=0.1)
    assert "proj" not in capfd.readouterr().err.lower()


def test_a_folder_that_no_plain_path_reaches_gets_a_process(config, tmp_path, monkeypatch):
    config()
    (folder := tmp_path / "a, b").symlink_to(tmp_path)
    monkeypatch.setattr(tempfile, "tempdir", str(folder))
    with sumo_session(folder / "a.sumocfg") as sumo:
        assert isinstance(sumo, Connection)
        sumo.simulationStep()


def test_the_gui_is_refused_without_a_screen(tmp_path, monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.setattr("sys.platform", "linux")
    with pytest.raises(InputError, match="xvfb-run"), sumo_session(tmp_path / "a", gui=True):
        pass
