import http.server
import threading

import pytest

from sumo_kit.errors import InputError, SumoError
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.programs import run_program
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


def test_the_gui_is_refused_without_a_screen(tmp_path, monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.setattr("sys.platform", "linux")
    with pytest.raises(InputError, match="xvfb-run"), sumo_session(tmp_path / "a", gui=True):
        pass
