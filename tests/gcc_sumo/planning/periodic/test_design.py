import pytest

from gcc_sumo import Gcc, InputError, Webster, check_plan, load_site
from gcc_sumo.planning.bounds import reserve_capacity_bound, signal_reserve_capacity
from gcc_sumo.planning.conflicts.table import find_conflicts
from gcc_sumo.planning.prediction import reserve_capacity


def test_the_bounds_of_four_leg(preset):
    site = preset("four-leg")
    assert reserve_capacity_bound(site) == pytest.approx(3600 / 0.55 / (2600 + 1400))
    assert signal_reserve_capacity(site, find_conflicts(site)) == pytest.approx(1.309, abs=5e-4)


def test_a_right_angle_crossing_forbids_a_length_and_a_headway_each_way(preset):
    conflicts = find_conflicts(preset("four-leg"))
    number = {stream.movement: i for i, stream in enumerate(conflicts.streams)}
    pair = (number["S_in_0>N_out_0"], number["W_in_0>E_out_0"])
    (zone,) = (zone for zone in conflicts.zones if (zone.a, zone.b) == pair)
    assert zone.high_s - zone.low_s == pytest.approx(2 * (0.45 + 0.57), abs=0.002)
    assert conflicts.mean_headway_s("W_in_0") == pytest.approx(0.55)


def test_bodies_find_conflicts_that_centre_lines_miss(scenarios):
    """A long vehicle that turns left sweeps over the through lane beside it."""

    def neighbours_conflict(**size):
        path = scenarios.crossroads(vehicles=[{"name": "v", **size}])
        site = load_site(path)
        conflicts = find_conflicts(site)
        lanes = [site.movements[stream.movement].entry.id for stream in conflicts.streams]
        return conflicts.graph(lanes).has_edge("N_in_1", "N_in_0")

    assert not neighbours_conflict(length_m=4.5)
    assert neighbours_conflict(length_m=24, width_m=3)


def test_lanes_too_narrow_for_their_vehicles_are_refused(scenarios):
    site = load_site(scenarios.crossroads(lane_width_m=2, vehicles=[{"name": "v", "width_m": 2.5}]))
    with pytest.raises(InputError, match="Widen the lanes"):
        Gcc().design(site)


def test_four_leg_within_26_seconds(cli):
    summary = cli("design", "four-leg", "--max-cycle", 26).summary
    assert summary["cycle_s"] <= 26
    assert summary["reserve_capacity"] >= 1.19
    assert summary["reserve_capacity_bound"] == pytest.approx(1.636, abs=5e-4)


@pytest.mark.parametrize("seed", range(4))
def test_plans_for_random_layouts_pass_the_checker_within_the_bound(scenarios, seed):
    site = load_site(scenarios.random(seed))
    plan = Gcc().design(site)
    assert check_plan(plan, site) == []
    assert 1 < reserve_capacity(site, plan) <= reserve_capacity_bound(site)


def test_a_cycle_too_short_for_any_plan_is_refused(small):
    with pytest.raises(InputError, match="Raise --max-cycle"):
        Gcc(max_cycle_s=1).design(small.site)


def test_webster_follows_its_formula(small):
    signal = Webster().design(load_site(small.path, scale=1.5))
    lost, load = 2 * len(signal.stages), 1.5 * 2 * (1200 + 300) * 0.55 / 3600
    assert len(signal.stages) == 4
    assert signal.cycle_s == pytest.approx((1.5 * lost + 5) / (1 - load), abs=1)
    assert min(stage.green_s for stage in signal.stages) >= 4


def test_websters_cycle_ends_at_180_seconds(small):
    assert Webster().design(load_site(small.path, scale=3)).cycle_s == pytest.approx(180, abs=0.5)
