from collections import Counter

import pytest
from lxml import etree

from gcc_sumo import Existing, Gcc, InputError, Webster, load_site, run
from sumo_kit.files.xml_files import read_xml
from sumo_kit.sumo.programs import sumo_home

SIGNAL = ("--tls.set", "B1")
DEMAND = """
<vTypeDistribution id="mix">
  <vType id="small" length="4" probability="0.5"/>
  <vType id="van" vClass="delivery" probability="0.5"/>
</vTypeDistribution>
<vType id="bike" vClass="bicycle"/>
<route id="north" edges="B0B1 B1B2"/>
<flow id="east" type="mix" from="A1B1" to="B1C1" begin="0" end="120" number="20"/>
<flow id="up" route="north" begin="0" end="120" period="8"/>
<vehicle id="=1+1" depart="3"><route edges="C1B1 B1B0"/></vehicle>
<trip id="turner" depart="4" from="B2B1" to="B1C1"/>
<trip id="elsewhere" depart="5" from="A0B0" to="B0C0"/>
<trip id="cyclist" type="bike" depart="6" from="A1B1" to="B1C1"/>
<person id="walker" depart="7"><walk from="A1B1" to="B1C1"/></person>
"""


def inner_parts(net, junction):
    lanes = net.iterfind("edge/lane")
    return {x.get("id"): dict(x.attrib) for x in lanes if x.get("id").startswith(f":{junction}_")}


def test_trips_flows_and_routes_are_taken_and_the_rest_is_named(users_network):
    site = load_site(users_network(DEMAND, *SIGNAL))
    names = Counter(arrival.id.split(".")[0] for arrival in site.arrivals)
    assert names == {"east": 20, "up": 15, "=1+1": 1, "turner": 1}
    assert site.types["small"].length_m == 4
    assert site.types["van"].width_m == 2.16
    assert site.profile.name == "cautious"
    assert sorted(site.notes) == [
        "Left out: 1 motor vehicles that do not cross this junction.",
        "Left out: 1 pedestrians and other persons.",
        "Left out: 1 vehicles of class bicycle.",
    ]


def test_the_inner_geometry_is_kept_and_the_approaches_are_made_long(users_network):
    config = users_network(DEMAND, *SIGNAL)
    site = load_site(config)
    own = inner_parts(read_xml(config.parent / "grid.net.xml"), "B1")
    assert own
    assert inner_parts(etree.fromstring(site.network), "B1") == own
    assert {m.entry.length_m for m in site.movements.values()} == {250}


@pytest.mark.parametrize("options", [SIGNAL, (*SIGNAL, "--lefthand"), ()])
def test_every_control_serves_the_same_vehicles(users_network, tmp_path, options):
    site = load_site(users_network(DEMAND, *options), junction_id="B1")
    for control in (Gcc(), Webster(), Existing()):
        result = run(site, control, out=tmp_path / control.name)
        assert (result.failures, result.summary["vehicles_served"]) == ([], 37)
    assert "\n'=1+1," in (tmp_path / "gcc/vehicles.csv").read_text()
    assert 'id="van"' in (tmp_path / "existing/types.add.xml").read_text()


def test_scale_copies_and_thins_the_vehicles(users_network):
    config = users_network(DEMAND, *SIGNAL)
    assert len(load_site(config, scale=2).arrivals) == 74
    assert len(load_site(config, scale=0.5).arrivals) in (18, 19)


@pytest.mark.parametrize(
    ("demand", "options", "junction", "message"),
    [
        (DEMAND, (), None, "0 junctions are signalled. Choose one with --junction"),
        (DEMAND, ("--tls.set", "B1,B0"), None, "2 junctions are signalled.*B0, B1"),
        (DEMAND, SIGNAL, "Z9", "'Z9' fits 0 junctions"),
        (DEMAND, ("-j", "unregulated"), "B1", "checks for no collisions"),
        (DEMAND, (*SIGNAL, "--no-internal-links"), None, "no paths inside it"),
        (DEMAND, SIGNAL, "C2", "no motor vehicle crosses"),
        ('<trip id="a" depart="0" from="nowhere" to="B1C1"/>', SIGNAL, None, "nowhere"),
    ],
    ids=range(7),
)
def test_an_unusable_junction_is_refused(users_network, demand, options, junction, message):
    with pytest.raises(InputError, match=rf"grid\.sumocfg: .*{message}"):
        load_site(users_network(demand, *options), junction_id=junction)


def test_a_missing_file_is_named(users_network):
    config = users_network(DEMAND, *SIGNAL)
    (config.parent / "demand.rou.xml").unlink()
    with pytest.raises(InputError, match=r"demand\.rou\.xml.*does not exist"):
        load_site(config)


def test_ingolstadt_has_under_half_the_delay_of_its_own_signal(shared_data, tmp_path):
    site = load_site(shared_data / "junctions/ingolstadt1/ingolstadt1.sumocfg", duration_s=600)
    gcc, existing = (run(site, c, out=tmp_path / c.name) for c in (Gcc(), Existing()))
    assert (gcc.failures, gcc.summary["vehicles_unserved"]) == ([], 0)
    assert gcc.summary["mean_delay_s"] < existing.summary["mean_delay_s"] / 2


def test_braunschweig_is_served_without_its_cyclists(tmp_path):
    site = load_site(sumo_home() / "tools/game/fokr_bs_demo.sumocfg", duration_s=120)
    result = run(site, Gcc(), out=tmp_path)
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
    assert any("bicycle" in note for note in result.summary["notes"])
