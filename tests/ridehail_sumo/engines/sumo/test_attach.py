"""A fleet inside a simulation that the test starts, steps and closes, as a user would."""

import libsumo
import pandas as pd
import pytest
import traci
from lxml import etree

from ridehail_sumo import InputError, Move, SumoError, attach, run
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.programs import run_program
from sumo_kit.sumo.session import sumo_session

OWN_TRAFFIC = """<routes>
<vType id="cab" vClass="taxi"><param key="has.taxi.device" value="true"/></vType>
<flow id="car" begin="100" end="2000" period="20" from="A0B0" to="C3D3"/>
<vehicle id="cab" type="cab" depart="100"><route edges="A1B1"/>
    <stop lane="A1B1_0" parking="true" triggered="person"/></vehicle>
<person id="guest" depart="150"><ride from="B1C1" to="C2D2" lines="taxi"/></person>
</routes>"""


@pytest.fixture
def start(grid_net, tmp_path):
    def start(*options):
        libsumo.start(["sumo", "-n", str(grid_net), "--no-warnings", *map(str, options)])

    yield start
    if libsumo.isLoaded():
        libsumo.close()


def step(sumo, seconds):
    for _ in range(round(seconds / sumo.simulation.getDeltaT())):
        sumo.simulationStep()


def ours():
    names = *libsumo.vehicle.getLoadedIDList(), *libsumo.person.getIDList()
    return [name for name in names if name.startswith("ridehail")]


@pytest.mark.parametrize("options", [["--step-length", 0.4], ["--mesosim"]], ids=["micro", "meso"])
def test_sumo_delivers_the_riders_of_the_records_among_its_own_traffic(
    start, small, tmp_path, options
):
    trips, meso = tmp_path / "trips.xml", "--mesosim" in options
    (tmp_path / "own.rou.xml").write_text(OWN_TRAFFIC)
    start("-r", tmp_path / "own.rou.xml", "-b", 100, "--tripinfo", trips, *options)
    controller = attach(libsumo, small, fleet=8, hours=0.25, cycle_share=0.1)
    while controller.attached:
        libsumo.simulationStep()
    assert libsumo.simulation.getTime() == 1000
    libsumo.close()
    results = controller.results()
    assert results.failures == []
    summary, rides = results.summary, results.records.rides
    assert (summary["engine"], summary["fleet_at_end"]) == ("meso" if meso else "micro", 8)
    assert min(summary["completed"], 10 * summary["relocations"]) > 25
    assert summary["requests"] == summary["served"] + summary["reneged"] + summary["open_at_end"]
    output = etree.parse(trips)
    assert len(output.xpath("//tripinfo[starts-with(@id, 'car.')]")) > 30
    if meso:
        driven = output.xpath("//tripinfo[contains(@id, 'occupied') and @vaporized='']/@id")
        delivered = {int(name.rpartition(".")[2]) for name in driven}
    else:
        assert output.xpath("//personinfo[@id='guest']/ride/@vehicle") == ["cab"]
        whole = output.xpath("//personinfo[@id!='guest']/ride[@depart > 0 and @arrival < 1000]")
        by_sumo = {int(r.getparent().get("id").rpartition(".")[2]): r for r in whole}
        delivered = set(by_sumo)
        for ride in rides.dropna(subset="dropoff_s").itertuples():
            seen = by_sumo[ride.rider]
            assert seen.get("vehicle") == f"ridehail.taxi.{ride.taxi:.0f}"
            assert float(seen.get("routeLength")) == pytest.approx(ride.ride_m, abs=0.5)
            assert float(seen.get("arrival")) - 100 == pytest.approx(ride.dropoff_s - 15, abs=2)
    assert set(rides.dropna(subset="dropoff_s").rider) <= delivered
    assert delivered <= set(rides.dropna(subset="pickup_s").rider)


@pytest.mark.parametrize("options", [[], ["--mesosim"]], ids=["micro", "meso"])
def test_a_detached_fleet_leaves_nothing_and_another_can_follow(start, small, options):
    start(*options)
    for _ in range(2):
        with attach(libsumo, small, scale=20) as controller:
            step(libsumo, 90)
            assert ours()
        before = controller.results().summary
        step(libsumo, 2)
        assert (ours(), libsumo.simulation.getMinExpectedNumber()) == ([], 0)
        assert controller.results().summary == before
        assert before["served"] > 3
        assert controller.results().records.rides.request_s.max() < 90


def test_a_controller_that_was_never_detached_keeps_out_of_the_next_simulation(start, small):
    episodes = []
    for begin in 0, 120:
        start("--begin", begin)
        episodes.append(attach(libsumo, small))
        step(libsumo, 120)
        libsumo.close()
    episodes[1].detach()
    first, second = (episode.results() for episode in episodes)
    assert first.summary == second.summary
    assert first.summary["served"] > 0


def test_a_socket_gives_the_same_records_and_run_the_same_riders(start, small, grid_net, tmp_path):
    options = {"hours": 0.04, "seed": 3, "policy": "proportional"}
    start()
    controllers = [attach(libsumo, small, **options)]
    step(libsumo, 144)
    libsumo.close()
    write_config(tmp_path / "a.sumocfg", {"net-file": grid_net})
    with sumo_session(tmp_path / "a.sumocfg", traci=True) as connection:
        controllers.append(attach(connection, small, **options))
        step(connection, 144)
    direct, remote = (controller.results().records.rides for controller in controllers)
    pd.testing.assert_frame_equal(direct, remote)
    run(small, tmp_path / "out", net=grid_net, engine="oracle", report=False, **options)
    assert pd.read_csv(tmp_path / "out/rides.csv").price.tolist() == pytest.approx(direct.price)


class Astray:
    prices, lookahead_s = 4, 0

    def next_move(self, taxi, rng):
        return Move(7) if taxi.after == "ride" else None


@pytest.mark.parametrize(
    ("policy", "mishap", "error", "message"),
    [
        ("none", lambda: libsumo.simulationStep(50), InputError, "from 20 s to 50 s at once"),
        ("none", lambda: libsumo.vehicle.remove("ridehail.taxi.3"), SumoError, "29 taxis of"),
        (Astray(), lambda: None, InputError, "another region from 0 to 2"),
    ],
    ids=["jump", "lost taxi", "bad policy"],
)
def test_an_error_detaches_and_the_simulation_goes_on(start, small, policy, mishap, error, message):
    start()
    controller = attach(libsumo, small, policy=policy)
    step(libsumo, 20)
    with pytest.raises(error, match=message):
        mishap() or step(libsumo, 600)
    step(libsumo, 2)
    assert (controller.attached, ours()) == (False, [])
    assert controller.results().summary["hours"] >= 20 / 3600


def test_what_cannot_work_is_refused_before_anything_is_added(start, small, tmp_path):
    for sumo, message in (traci, "Start SUMO first"), ("my.sumocfg", "is no simulation"):
        with pytest.raises(InputError, match=message):
            attach(sumo, small)
    start("--step-length", 2)
    with pytest.raises(InputError, match="--step-length of at most 1"):
        attach(libsumo, small)
    libsumo.close()
    start()
    run_program("netgenerate", ["--grid", "--grid.number", "5", "-o", "b.net.xml"], cwd=tmp_path)
    with pytest.raises(InputError, match="the network that SUMO has loaded"):
        attach(libsumo, small, net=tmp_path / "b.net.xml")
    assert not ours()
    with pytest.raises(InputError, match="no results after 0 s"):
        attach(libsumo, small).results()
