"""Generated roads carry each zone's traffic, in the market's own times."""

from functools import partial

import numpy as np
import pytest
from lxml import etree

import ridehail_sumo

run = partial(ridehail_sumo.run, report=False)


def test_a_hot_zone_gets_its_lanes_and_loses_no_riders(cases, tmp_path):
    ridehail_sumo.fit(cases / "hotspot-lost/od.csv", tmp_path / "m")
    result = run(tmp_path / "m/market.toml", tmp_path / "r", engine="meso", hours=1, report=False)
    assert (result["sound"], result["shortfall"]) == (True, None)
    assert result["loss_share"] < result["oracle_planned"]["loss_share"] + 0.02
    lanes = {
        e.get("id"): int(e.get("numLanes"))
        for e in etree.parse(tmp_path / "r/roads.edg.xml").iter("edge")
    }
    by_zone = [
        min(map(lanes.get, z.split()))
        for z in etree.parse(tmp_path / "r/zones.taz.xml").xpath("//@edges")
    ]
    assert (by_zone[0] >= 4, min(by_zone)) == (True, 2)


@pytest.mark.parametrize("engine", ["micro", "meso"])
def test_each_periods_trips_take_the_markets_time(small, tmp_path, engine):
    minutes = 2 * small.travel_time_min
    market = small.replace(
        travel_time_min=minutes, periods=[{"start_min": 45, "travel_time_min": 1.5 * minutes}]
    )
    result = run(
        market.with_fleet(60),
        tmp_path,
        engine=engine,
        hours=1.75,
        policy="proportional",
        report=False,
    )
    rides = result.records.rides
    assert result["sound"]
    for first_s, pace in (0, 1), (2700, 1.5):
        own = rides[rides.start_s.between(first_s, first_s + 1900)]
        planned_s = 60 * pace * minutes[own.origin, own.destination]
        assert np.mean(own.dropoff_s - own.start_s) == pytest.approx(planned_s.mean(), rel=0.12)


def test_a_run_far_behind_the_oracle_names_the_cause(small, grid_net, tmp_path):
    run(small, tmp_path / "a", net=grid_net, engine="oracle", hours=0.1, report=False)
    market = ridehail_sumo.load_market(tmp_path / "a/market.toml")
    hasty = market.with_times(market.travel_time_min / 5, market.relocation_time_min / 5)
    result = run(hasty.with_fleet(4), tmp_path / "b", engine="meso", hours=1, report=False)
    assert "slower than planned even when empty" in result["shortfall"]["cause"]
    assert result["shortfall"]["text"] in result["warnings"]
