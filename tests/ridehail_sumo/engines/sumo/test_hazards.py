"""The ways in which SUMO's taxis go wrong, each provoked in a real simulation."""

from functools import partial

import libsumo
import pandas as pd
import pytest
from lxml import etree

import ridehail_sumo
from ridehail_sumo import Move, Orders, SumoError
from sumo_kit.sumo.programs import run_program

run = partial(ridehail_sumo.run, report=False)
ENGINES = ["micro", "meso"]


class Watcher:
    """A restless policy that lets a test look into SUMO every second."""

    prices, lookahead_s = 4, 0

    def __init__(self, look):
        self.look = look

    def review(self, state):
        if state.time_s and libsumo.simulation.isLoaded():
            self.look(state)
        return Orders(self.prices, state.time_s + 1)

    def next_move(self, taxi, rng):
        return Move((taxi.region + 1) % 3, rng.expovariate(1 / 60))


def assert_clean(summary):
    assert summary["fleet_at_end"] == summary["fleet"]
    assert (summary["stuck_riders"], summary["reconciliation"]["agrees"]) == (0, True)
    assert summary["completed"] > 20


@pytest.mark.parametrize("engine", ENGINES)
def test_a_lost_taxi_voids_the_run(small, grid_net, tmp_path, engine):
    def steal(state):
        if state.time_s == 200:
            libsumo.vehicle.remove(libsumo.vehicle.getIDList()[0])

    with pytest.raises(SumoError, match="29 taxis of a fleet of 30"):
        run(small, tmp_path / "out", policy=Watcher(steal), net=grid_net, engine=engine, hours=0.1)
    assert not list(tmp_path.iterdir())


def test_idle_taxis_stay_and_park_off_the_lane(small, grid_net, tmp_path):
    seen, on_lane = [], [set()]

    def look(state):
        taxis = libsumo.vehicle.getLoadedIDList()
        standing = [taxi for taxi in taxis if libsumo.vehicle.isStopped(taxi)]
        # For one step, a taxi that pulls out is on the lane and still counts as stopped.
        on_lane.append({taxi for taxi in standing if libsumo.vehicle.getLaneID(taxi)})
        assert not on_lane[-1] & on_lane[-2]
        seen.append((len(taxis), len(standing) - state.idle.sum()))

    summary = run(small, tmp_path, policy=Watcher(look), net=grid_net, hours=0.4, report=False)
    assert_clean(summary)
    assert {fleet for fleet, _ in seen[60:]} == {30}
    assert min(spare for _, spare in seen[60:]) >= 0


@pytest.mark.parametrize("engine", ENGINES)
def test_taxis_relocate_by_driving_and_stop_briefly(small, grid_net, tmp_path, engine):
    assert_clean(
        run(small, tmp_path, net=grid_net, engine=engine, hours=0.5, cycle_share=0.1, report=False)
    )
    empty = pd.read_csv(tmp_path / "relocations.csv").dropna()
    assert len(empty) > 20
    assert (empty.distance_m / (empty.end_s - empty.start_s)).between(1, 17).all()
    rides = pd.read_csv(tmp_path / "rides.csv").dropna(subset="dropoff_s")
    assert 15 <= (rides.dropoff_s - rides.pickup_s).min() < 45


def test_a_rider_who_gives_up_leaves_nothing_behind(small, grid_net, tmp_path):
    def look(state):
        riding = sum(trip.has_rider for trip in state.trips)
        assert libsumo.person.getIDCount() == state.waiting.sum() + riding
        unassigned = [r for r in libsumo.person.getTaxiReservations(0) if r.state <= 2]
        assert len(unassigned) == state.waiting.sum()

    market = small.replace(fleet=6, patience_min=0.5)
    summary = run(market, tmp_path, policy=Watcher(look), net=grid_net, hours=0.5, report=False)
    assert_clean(summary)
    assert summary["reneged"] > 30


def test_a_taxi_takes_orders_only_once_it_stands(small, grid_net, tmp_path):
    """Many taxis share a stop at the start, and some are booked while still on the road."""
    orders, dispatch = [], libsumo.vehicle.dispatchTaxi

    def watched(taxi, reservations):
        orders.append(libsumo.vehicle.isStoppedParking(taxi))
        dispatch(taxi, reservations)

    market = small.with_fleet(90).with_demand_scaled(12)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(libsumo.vehicle, "dispatchTaxi", watched)
        assert_clean(
            run(market, tmp_path, net=grid_net, objective="throughput", hours=0.2, report=False)
        )
    rides = pd.read_csv(tmp_path / "rides.csv")
    assert (rides.start_s > rides.match_s).sum() > 20
    assert len(orders) == rides.start_s.count()
    assert all(orders)


@pytest.mark.parametrize("engine", ENGINES)
def test_unreachable_streets_and_one_street_zones(small, grid_net, tmp_path, engine):
    (tmp_path / "more.nod.xml").write_text('<nodes><node id="X" x="-150" y="0"/></nodes>')
    (tmp_path / "more.edg.xml").write_text(
        '<edges><edge id="dead" from="A0" to="X"/><edge id="B1C1" allow="bus"/></edges>'
    )
    files = ["-s", grid_net, "-n", "more.nod.xml", "-e", "more.edg.xml", "-o", "odd.net.xml"]
    run_program("netconvert", files, cwd=tmp_path)
    (tmp_path / "odd.taz.xml").write_text(
        '<additional><taz id="a" edges="dead A0B0"/><taz id="b" edges="B1C1 B2C2 C2B2"/>'
        '<taz id="c" edges="D3D2"/></additional>'
    )
    roads = {"net": tmp_path / "odd.net.xml", "taz": tmp_path / "odd.taz.xml"}
    assert_clean(run(small, tmp_path / "out", engine=engine, hours=0.4, report=False, **roads))
    zones = etree.parse(tmp_path / "out" / "zones.taz.xml").xpath("//taz/@edges")
    assert not {"dead", "B1C1"} & set(" ".join(zones).split())
    rides = pd.read_csv(tmp_path / "out" / "rides.csv").dropna(subset="dropoff_s")
    assert (rides.origin == rides.destination).sum() > 3
    assert rides.ride_m.min() > 50


@pytest.mark.parametrize("engine", ENGINES)
def test_twelve_hours_end_cleanly(small, grid_net, tmp_path, engine):
    market = small.replace(fleet=4).with_demand_scaled(0.3)
    summary = run(market, tmp_path, net=grid_net, engine=engine, hours=12, report=False)
    assert_clean(summary)
    assert summary["reneged"] > 0
    assert pd.read_csv(tmp_path / "rides.csv").dropoff_s.max() > 11.8 * 3600
