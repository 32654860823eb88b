"""`junctions`, and `--junction` with a signal's id or `all`."""

import json
import re
import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

from gcc_sumo import Existing, Fair, InputError, list_junctions, load_site, run_in_place
from gcc_sumo.cli.files import junctions
from gcc_sumo.inputs.sumo import trips
from gcc_sumo.model.control_zone import Roads
from gcc_sumo.model.junction import Lane
from gcc_sumo.report.pages.network_map import network_map
from sumo_kit.sumo.programs import sumo_home

CASES = Path(__file__).parents[2] / "cases"
MANY = CASES / "many-junctions/case.sumocfg"
SHORT = ('<lane id="J1J2_0"', '<lane id="J2J3_0"')


@pytest.fixture
def many(tmp_path):
    """The three junctions, with some texts of the network replaced and some lanes 7 m long."""

    def edit(*changes, short=()):
        net = shutil.copytree(MANY.parent, tmp_path / "case") / "net.net.xml"
        text = net.read_text()
        for lane in short:
            head, tail = text.split(lane)
            text = f'{head}{lane} length="7"{tail.replace(" length=", " unused=", 1)}'
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        net.write_text(text)
        return net.with_name("case.sumocfg")

    return edit


def taken(config, out, control=Existing(), junctions="all"):  # noqa: B008
    result = run_in_place(config, control, out, junction_ids=junctions, duration_s=5)
    return list(result.junctions), result.summary


def test_the_command_lists_junctions_as_json_and_as_a_table(capsys):
    junctions(MANY, as_json=True)
    rows = json.loads(capsys.readouterr().out)["junctions"]
    keys = ("id", "signal", "controllable", "reason", "legs", "lanes", "traffic_veh_h")
    assert [[row[key] for key in keys] for row in rows] == [
        ["J1", "mill", True, None, 3, 3, 1530],
        ["J2", "market", True, None, 3, 3, 1530],
        ["J3", "market", True, None, 3, 3, 1260],
    ]
    junctions(CASES / "roundabout-gridlock/case.sumocfg")
    assert re.search(r"r[NESW]\W+4\W+4\W.*by every", capsys.readouterr().out)


def test_all_runs_every_signalised_junction_and_routes_the_demand_once(cli, monkeypatch):
    programs, run_program = [], trips.run_program
    monkeypatch.setattr(
        trips, "run_program", lambda *a, **k: programs.append(a[0]) or run_program(*a, **k)
    )
    result = cli("run", MANY, "--in-place", "--junction", "all", "--control", "fair")
    assert (result.status, result.summary["vehicles_served"], programs) == (0, 17, ["duarouter"])
    assert result.summary["inputs"]["junctions"] == ["J1", "J2", "J3"]


def test_a_signal_names_its_junctions_in_place_only(tmp_path):
    assert taken(MANY, tmp_path, junctions="market")[0] == ["J2", "J3"]
    assert load_site(MANY, junction_id="mill").junction.id == "J1"
    for name, message in (("market", "runs 2 junctions.*J2, J3"), ("all", "with --in-place")):
        with pytest.raises(InputError, match=message):
            load_site(MANY, junction_id=name)


def test_a_junction_called_all_is_still_itself(many, tmp_path):
    config = many(('"J1"', '"all"'), (":J1_", ":all_"))
    assert taken(config, tmp_path / "one")[0] == ["all"]
    assert len(taken(config, tmp_path / "every", junctions="ALL")[0]) == 3


def test_three_in_a_tight_row_are_one_region_on_the_map(many, tmp_path, open_report):
    config = many(('"J1"', '"&lt;J1"'), (":J1_", ":&lt;J1_"), short=SHORT)
    (row,) = list_junctions(config).summary["junctions"]
    assert (row["nodes"], row["legs"], row["in_all"]) == (["<J1", "J2", "J3"], 5, True)
    for name in "all", "J3", "market":
        assert taken(config, tmp_path / "out", junctions=name)[0] == ["<J1"]
    page = open_report(tmp_path / "out")
    assert page.text_content(".map a title").startswith("<J1: ")
    assert len(page.get_attribute(".map a polygon", "points").split()) > 4
    assert (tmp_path / "out" / page.get_attribute(".map a", "href")).is_file()


def test_junctions_of_a_responsive_signal_go_together(many, tmp_path):
    actuated = ('id="market" type="static"', 'id="market" type="actuated"')
    config = many(actuated)
    assert list(list_junctions(config).records.only_with) == [[], ["J3"], ["J2"]]
    with pytest.raises(InputError, match="also runs J3"):
        taken(config, tmp_path / "out", Fair(), "J2")


def test_a_track_at_one_junction_rules_out_its_responsive_signal(many):
    actuated = ('id="market" type="static"', 'id="market" type="actuated"')
    config = many(actuated, ('<lane id=":J3_0_0"', '<lane id=":J3_0_0" allow="rail"'))
    demand = config.with_name("demand.rou.xml")
    demand.write_text("<routes/>")
    assert list_junctions(config).records.controllable.all()
    tram = '<trip id="t" type="DEFAULT_RAILTYPE" depart="0" from="W_in" to="E_out"/>'
    demand.write_text(f"<routes>{tram}</routes>")
    listed = list_junctions(config).records
    assert list(listed.controllable) == [True, False, False]
    assert "also runs J3" in listed.reason[1]
    assert "lane :J3_0_0 is a track" in listed.reason[2]


def test_what_only_the_sweep_finds_is_listed_and_leaves_nothing_to_run(street, cli):
    config = street('<vType id="DEFAULT_VEHTYPE" width="3.2"/>' + street.flows(30, names=["east"]))
    assert ["too close" in reason for reason in list_junctions(config).records.reason] == [True] * 2
    result = cli("run", config, "--in-place", "--junction", "all", "--control", "existing")
    assert (result.status, result.stderr.count("Widen the lanes")) == (2, 2)


def test_a_junction_of_no_size_on_a_straight_road_can_be_controlled():
    listed = list_junctions(sumo_home() / "tools/game/ramp.sumocfg").records.set_index("id")
    assert listed.controllable["gneJ15"]


def test_a_junction_without_a_design_keeps_its_signal(tmp_path):
    @dataclass
    class Choosy:
        name: str = "choosy"

        def design(self, site):
            if site.junction.id == "J2":
                raise InputError("too odd.")
            return Fair().design(site)

    ids, summary = taken(MANY, tmp_path, Choosy())
    assert ids == ["J1", "J3"]
    assert summary["junctions_refused"][0]["reason"] == "choosy has no design for it: too odd."
    with pytest.raises(InputError, match="too odd"):
        taken(MANY, tmp_path, Choosy(), "market")


def test_all_takes_no_roundabout_without_a_signal(cli):
    config = CASES / "roundabout-gridlock/case.sumocfg"
    result = cli("run", config, "--in-place", "--junction", "all")
    assert (result.status, result.out.exists()) == (2, False)
    assert "every adds those where paths cross" in result.stderr


def test_a_loop_attaches_to_all(street, loop):
    with loop(street(street.flows(end=5)), "all") as run:
        result = run.finish()
    assert (list(result.junctions), result.failures) == (["A0", "B0"], [])


def test_the_map_of_a_city_is_small():
    sizes = {"index": 0, "length_m": 90, "speed_m_s": 14, "allowed": frozenset(["passenger"])}
    shapes = (((x, y), (x + 90, y)) for x in range(0, 15000, 100) for y in range(0, 15000, 100))
    lanes = {str(k): Lane(id=str(k), edge=str(k), shape=s, **sizes) for k, s in enumerate(shapes)}
    roads = Roads(lanes=lanes, links={}, contested=frozenset())
    assert len(network_map(roads, {}, {"junctions": [], "junctions_refused": []}).drawing) < 150_000
