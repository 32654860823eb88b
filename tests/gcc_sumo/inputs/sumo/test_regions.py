"""Regions: how they are found, and how one is cut out, designed, run, audited and exported."""

import numpy as np
import pytest

import gcc_sumo as gcc
from gcc_sumo.inputs.source import node_alone
from gcc_sumo.inputs.sumo.journeys import read_journeys
from gcc_sumo.inputs.sumo.scenario import UserScenario
from gcc_sumo.inputs.sumo.site import site_in_place
from gcc_sumo.model.junction import conflict_points
from gcc_sumo.model.mix import Mix
from gcc_sumo.model.profile import named_profile
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.tasks.choosing import Candidates
from sumo_kit.files.xml_files import write_config
from sumo_kit.sumo.config import read_config
from sumo_kit.sumo.programs import run_program

# A main road from W to E has a signal on a node of its own, P, and then two side roads, at A and B.
NODES = {"W": (-150, 0), "P": (-9, 0), "A": (0, 0), "B": (24, 0), "E": (170, 0)}
NODES |= {"N": (0, 130), "S": (24, -130)}
ROADS = {"WP": 2, "PA": 2, "AB": 2, "BE": 2, "NA": 1, "SB": 1}
TURNS = ("WP BE", "EB PW", "NA BS", "SB AN", "WP AN", "EB BS", "NA BE")


def flows():
    return "".join(
        f'<flow id="{a}.{b}" from="{a}" to="{b}" begin="{2 * k}" end="40" period="14"/>'
        for k, (a, b) in enumerate(map(str.split, TURNS))
    )


def build(folder, demand, nodes=NODES, roads=ROADS, *, signals="P", two_way=True, options=()):
    """Write a scenario whose nodes have one letter, and whose edges are named by their ends."""
    if two_way:
        roads = roads | {name[::-1]: lanes for name, lanes in roads.items()}
    kinds = {name: "traffic_light" if name in signals else "priority" for name in nodes}
    texts = {
        "nodes": (
            f'<node id="{k}" x="{x}" y="{y}" type="{kinds[k]}"/>' for k, (x, y) in nodes.items()
        ),
        "edges": (
            f'<edge id="{k}" from="{k[0]}" to="{k[1]}" numLanes="{n}"/>' for k, n in roads.items()
        ),
        "routes": demand,
    }
    for tag, parts in texts.items():
        (folder / f"{tag}.xml").write_text(f"<{tag}>{''.join(parts)}</{tag}>")
    files = ["-n", "nodes.xml", "-e", "edges.xml", "-o", "net.xml"]
    run_program("netconvert", [*files, "--no-turnarounds.except-deadend", *options], cwd=folder)
    write_config(
        config := folder / "case.sumocfg", {"net-file": "net.xml", "route-files": "routes.xml"}
    )
    return config


def regions_of(config):
    return {
        row["id"]: sorted(row["nodes"]) for row in gcc.list_junctions(config).summary["junctions"]
    }


def joined(config):
    scenario = UserScenario(read_config(config), 1)
    return sorted({"".join(sorted(nodes)) for nodes in scenario.region_of.values() if nodes[1:]})


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    return build(tmp_path_factory.mktemp("cluster"), flows())


@pytest.fixture(scope="module")
def site(cluster):
    return gcc.load_site(cluster)


@pytest.fixture(scope="module")
def plan(site):
    return gcc.Gcc().design(site)


def test_short_links_make_one_region_that_is_named_by_its_signalised_node(cluster):
    rows = {row["id"]: row for row in gcc.list_junctions(cluster).summary["junctions"]}
    assert sorted(rows["P"]["nodes"]) == ["A", "B", "P"]
    assert (rows["P"]["legs"], rows["P"]["lanes"], rows["P"]["in_all"]) == (4, 6, True)
    assert [key for key, row in rows.items() if row["in_every"]] == ["P"]
    assert gcc.load_site(cluster, junction_id="B").junction.id == "P"


@pytest.mark.parametrize(("length_m", "nodes"), [(5, "AP"), (18, "ABP")])
def test_a_link_is_short_if_the_longest_vehicle_has_no_room_on_it(tmp_path, length_m, nodes):
    demand = f'<vType id="DEFAULT_VEHTYPE" length="{length_m}"/>{flows()}'
    assert joined(build(tmp_path, demand, NODES | {"B": (34, 0), "S": (34, -130)})) == [nodes]


def test_a_stub_at_the_edge_of_the_network_stays_a_leg(tmp_path):
    assert joined(build(tmp_path, flows(), NODES | {"N": (0, 16)})) == ["ABP"]


@pytest.mark.parametrize(("radius_m", "guess", "nodes"), [(30, False, ["ABC"]), (70, False, [])])
def test_a_short_loop_is_one_region(tmp_path, radius_m, guess, nodes):
    rays = np.exp(2j * np.pi * np.arange(3) / 3)
    points = zip("ABCXYZ", np.r_[rays * radius_m, rays * 200], strict=True)
    roads = dict.fromkeys(["AB", "BC", "CA", "XA", "AX", "YB", "BY", "ZC", "CZ"], 1)
    places, options = {k: (p.real, p.imag) for k, p in points}, [f"--roundabouts.guess={guess}"]
    config = build(tmp_path, "", places, roads, signals="", two_way=False, options=options)
    assert joined(config) == nodes
    net = config.with_name("net.xml")
    net.write_text(
        net.read_text().replace("</net>", '<roundabout nodes="A B C" edges="AB BC CA"/></net>')
    )
    assert joined(config) == ["ABC"]


@pytest.mark.parametrize(("number", "length_m"), [(3, 60), (8, 32)])
def test_a_dense_grid_is_not_one_region(users_network, number, length_m):
    config = users_network("")
    grid = f"--grid --grid.number {number} --grid.length {length_m} -o grid.net.xml"
    run_program("netgenerate", grid.split(), cwd=config.parent)
    assert joined(config) == []


def test_a_zone_has_real_paths_with_the_fewest_changes_of_lane(cluster):
    scenario = UserScenario(read_config(cluster), 1)
    site = site_in_place(scenario, scenario.region_of["P"], named_profile("cautious"), 1)
    zone = scenario.network.zone(site)
    paths = {way.id: way for way in zone.connections}
    assert (zone.signals, {x for x in zone.inside if x[0] != ":"}) == (
        ("P",),
        {"PA", "AP", "AB", "BA"},
    )
    assert [x.id for x in paths["WP_0>BE_0"].via if x.id[0] != ":"] == ["PA_0", "AB_0"]
    assert [len(paths[f"WP_{k}>AN_0"].changed_from) for k in (0, 1)] == [1, 0]
    assert "WP_0>AN_0" not in site.movements
    for key, way in site.junction.movements.items():
        assert way.length_m == pytest.approx(paths[key].length_m)
        steps = np.diff(way.points(np.arange(-1, way.length_m + 1, 0.25)), axis=0)
        assert np.hypot(*steps.T).max() < 0.4  # no jump where the lane changes


def test_paths_that_share_lanes_merge_once_and_keep_the_following_headway(site):
    ahead, behind = (site.movements[key] for key in site.movements if key.startswith("NA"))
    assert ahead.shared_runs(behind)
    one, two = (site.junction.movements[key] for key in ("WP_0>BE_0", "NA_0>BS_0"))
    ((first, *_),) = one.shared_runs(two)
    merge = {way.id: way.starts_m[first.id] for way in (one, two)}
    assert merge in conflict_points([one, two])
    conflicts = find_conflicts(site)
    for a, b in conflicts.lane_contacts:
        leader, follower = conflicts.motions[a], conflicts.motions[b]
        lag_s = conflicts.streams[b].headways_s[conflicts.streams[a].id]
        for run in leader.movement.shared_runs(follower.movement):
            ends_m = [
                x.movement.starts_m[run[-1].id] + run[-1].length_m for x in (leader, follower)
            ]
            seen_s = lag_s + follower.time_at(ends_m[1]) - leader.time_at(ends_m[0] + 5)
            assert seen_s >= site.profile.following_headway_s - 1e-3


@pytest.mark.parametrize(
    "control", [None, gcc.Webster(), gcc.Existing()], ids=["gcc", "webster", "own"]
)
def test_a_region_runs_and_is_exported_as_one_junction(site, plan, control, tmp_path):
    result = gcc.run(site, control or gcc.GivenPlan(plan), out=tmp_path / "run")
    assert (result.failures, result.summary["vehicles_served"]) == ([], len(site.arrivals))
    assert result.summary["min_crossing_headway_s"] > 0
    assert result.records.delay_s.min() > -2
    for form in "sumo", "utdf", "gmns":
        gcc.export(tmp_path / "run", tmp_path / form, format=form)
    assert "ollision" not in run_program("sumo", ["-c", "run.sumocfg"], cwd=tmp_path / "sumo")


def test_the_checker_finds_a_short_headway_on_a_shared_lane(site, plan):
    def hastened(stream):
        pairs = stream.headways_s.items()
        return {k: s - 0.1 * (k.startswith("NA") and k != stream.id) for k, s in pairs}

    assert gcc.check_plan(plan, site) == []
    streams = tuple(x.changed(headways_s=hastened(x)) for x in plan.streams)
    faults = gcc.check_plan(plan.model_copy(update={"streams": streams}), site)
    assert any(fault.startswith("NA") and "follows NA" in fault for fault in faults)


def test_the_adaptive_order_does_without_a_plan(site, tmp_path):
    with pytest.raises(gcc.InputError, match="no plan was found"):
        gcc.Gcc(max_cycle_s=1).design(site)
    result = gcc.run(site, gcc.GccAdaptive(max_cycle_s=1), out=tmp_path)
    assert (result.failures, result.summary["cycle_s"]) == ([], None)


def test_a_plan_for_one_node_of_a_region_still_runs(tmp_path):
    site = gcc.load_site(cluster := build(tmp_path, flows(), signals="A"))
    assert len(site.junction.nodes) == 3
    plan = gcc.GivenPlan(gcc.Gcc().design(node_alone(site, "A")))
    alone = gcc.run(site, plan, out=tmp_path / "alone")
    assert (alone.failures, alone.summary["inputs"]["junction"]) == ([], "A")
    in_place = gcc.run_in_place(cluster, plan, tmp_path / "in", junction_ids="A")
    assert (in_place.failures, list(in_place.junctions)) == ([], ["A"])


def test_a_journey_runs_from_the_exit_of_one_region_to_the_line_of_the_next(tmp_path):
    trip = '<trip id="t" depart="0" from="WP" to="EF"/>'
    config = build(tmp_path, trip, NODES | {"F": (300, 0)}, ROADS | {"EF": 2}, signals="PE")
    scenario = UserScenario(read_config(config), 1)
    zones = Candidates(scenario, named_profile("cautious"), 1, Mix()).zones(["P", "E"])
    (journey,) = read_journeys(scenario.demand, zones)
    assert [(x.junction, x.link_m) for x in journey.crossings] == [
        ("P", 0),
        ("E", zones[0].roads.lanes["BE_0"].length_m),
    ]


def test_a_signal_of_ours_times_the_signalised_node_in_place(tmp_path):
    config = build(tmp_path, flows(), signals="A")
    result = gcc.run_in_place(config, gcc.Webster(), tmp_path / "out", junction_ids="all")
    assert result.junctions["A"].site.junction.nodes == ("A",)
    assert result.summary["vehicles_unserved"] == 0


@pytest.mark.parametrize("step_s", [0.1, 1])
@pytest.mark.parametrize("control", [gcc.Existing(), gcc.Fair()], ids=lambda x: x.name)
def test_each_passage_is_seen_once_whatever_the_route(tmp_path, control, step_s):
    routes = {
        "changes": "WP PA AN",
        "starts": "AB BE",
        "ends": "WP PA AB",
        "twice": "WP PA AN NA AB BS",
    }
    demand = "".join(
        f'<vehicle id="{name}" depart="{8 * k}" departLane="0"><route edges="{edges}"/></vehicle>'
        for k, (name, edges) in enumerate(routes.items())
    )
    config = build(tmp_path, demand, NODES | {"N": (0, 20)})
    result = gcc.run_in_place(config, control, tmp_path / "out", step_length_s=step_s)
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
    records = result.junctions["P"].records
    turns = records.movement.str.replace(r"_\d", "", regex=True)
    assert sorted(zip(records.vehicle, turns, strict=True)) == [
        ("changes", "WP>AN"),
        ("twice", "NA>BS"),
        ("twice", "WP>AN"),
    ]
    assert [x.id for x in gcc.load_site(config).arrivals] == ["changes", "twice", "twice.pass2"]


@pytest.mark.parametrize("name", ["intersection-04", "intersection-09", "roundabout-07"])
def test_an_imported_region_whose_roads_overlap_is_safe_alone(shared_data, tmp_path, name):
    config = shared_data / "osm" / name / "map.sumo.cfg"
    key, _ = max(regions_of(config).items(), key=lambda region: len(region[1]))
    site = gcc.load_site(config, junction_id=key, scale=0.3, duration_s=60)
    result = gcc.run(site, gcc.Fair(), out=tmp_path)
    assert (result.failures, result.summary["vehicles_unserved"]) == ([], 0)
