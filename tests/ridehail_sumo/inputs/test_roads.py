import gzip

import numpy as np
import pytest

from ridehail_sumo import InputError, Market, load_market, run
from ridehail_sumo.inputs.roads.grid import fit_grid
from ridehail_sumo.inputs.roads.placement import place_market
from sumo_kit.sumo.programs import run_program

GOOD = '<taz id="a" edges="A0B0 B0A0"/><taz id="b" edges="B1C1 C1B1"/>'


def place(market, folder, net, taz=None):
    if taz is not None:
        (folder / "my.taz.xml").write_text(f"<additional>{taz}</additional>")
    roads = {"net": net, "taz": taz and folder / "my.taz.xml"}
    return place_market(market.replace(roads=roads), folder)


def test_generated_roads_fit_the_markets_times(nine, tmp_path):
    _, area = place_market(nine, tmp_path)
    demand = nine.potential_demand_per_hour
    minutes = area.estimate_times(nine.fleet, demand)["travel_time_min"]
    assert np.sum(demand * abs(minutes - nine.travel_time_min)) < 0.12 * np.sum(demand * minutes)


@pytest.mark.parametrize("preset", ["two-region", "five-region"])
def test_the_last_bits_of_a_processor_do_not_change_the_roads(preset):
    market = load_market(preset).spans()[0][2]
    shaken = market.with_times(market.travel_time_min * (1 + 1e-14), market.relocation_time_min)
    assert (fit_grid(shaken).speed_mps == fit_grid(market).speed_mps).all()


def test_regions_at_one_point_each_get_ground_in_one_piece(small, tmp_path):
    _, area = place_market(small.replace(roads={"centres": [(0, 0)] * 3}), tmp_path)
    assert [outline.geom_type for outline in area.outlines] == ["Polygon"] * 3


def test_zones_by_edges_sources_or_shape_on_a_gzipped_net(small, grid_net, tmp_path):
    packed = tmp_path / "grid.net.xml.gz"
    packed.write_bytes(gzip.compress(grid_net.read_bytes()))
    taz = (
        '<taz id="c" shape="290,440 460,440 460,460 290,460"/><taz id="a" edges="A0B0 B0A0"/>'
        '<taz id="b"><tazSource id="B1C1"/><tazSink id="C1B1"/></taz>'
    )
    _, area = place(small, tmp_path, packed, taz)
    edges = [{area.stops[stop].edge for stop in stops} for stops in area.zone_stops]
    assert edges == [{"A0B0", "B0A0"}, {"B1C1", "C1B1"}, {"C3D3", "D3C3"}]


@pytest.mark.parametrize(
    ("taz", "message"),
    [
        (GOOD, "no taz has the id 'c'"),
        (GOOD + '<taz id="c" edges="nowhere"/>', "the edge 'nowhere'"),
        (GOOD + '<taz id="b" edges="A0A1"/>', "empty or taken"),
        (GOOD + '<taz id="c"/>', "has no edge"),
        (GOOD + '<taz id="c" shape="1,2 x"/>', "not a polygon"),
        ("<poly/>", "no <taz> element"),
    ],
)
def test_a_wrong_taz_file_is_explained(small, grid_net, tmp_path, taz, message):
    with pytest.raises(InputError, match=message):
        place(small, tmp_path, grid_net, taz)


@pytest.mark.parametrize(
    ("text", "message"),
    [("<osm/>", "not <net>"), ("<net", "not valid XML"), ("<net><edge/></net>", "cannot load")],
)
def test_a_wrong_network_is_explained(small, tmp_path, text, message):
    (tmp_path / "bad.xml").write_text(text)
    with pytest.raises(InputError, match=message):
        place(small, tmp_path, tmp_path / "bad.xml")


def test_roads_closed_to_taxis_are_refused(small, tmp_path):
    options = ["--grid", "--grid.number", "3", "--default.disallow", "taxi", "-o", "n.net.xml"]
    run_program("netgenerate", options, cwd=tmp_path)
    with pytest.raises(InputError, match="Allow the class taxi"):
        place(small, tmp_path, tmp_path / "n.net.xml")


def test_too_many_regions_for_the_roads_are_refused(grid_net, tmp_path):
    tables = dict.fromkeys(
        ["potential_demand_per_hour", "travel_time_min", "willingness_to_pay"], 5
    )
    market = Market(regions=list(range(60)), fleet=60, **tables)
    with pytest.raises(InputError, match="do not divide into 60 zones"):
        place(market, tmp_path, grid_net)


def test_names_stay_text_in_every_file(small, tmp_path):
    names = ["=1+1", "<a & 'b'>", "$\\bad{ 東"]
    run(small.replace(regions=names), tmp_path, engine="meso", hours=0.1)
    assert "'=1+1" in (tmp_path / "rides.csv").read_text()
    saved = load_market(tmp_path / "market.toml")
    assert place_market(saved, tmp_path)[0].regions == tuple(names)
