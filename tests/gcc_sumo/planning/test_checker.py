import numpy as np
import pytest
import shapely

from gcc_sumo import Gcc, Plan, check_plan, load_site
from gcc_sumo.planning.rectangles import rectangles, touching


def edited(plan, change):
    data = plan.model_dump()
    change(data, data["streams"][0])
    return Plan.model_validate(data)


def test_the_designers_plan_passes(small):
    assert check_plan(small.plan, small.site) == []


@pytest.mark.parametrize(("shift_s", "fault"), [(0.3, "less than 0.57 s apart"), (1, "collide")])
def test_a_shifted_approach_is_refused(small, shift_s, fault):
    plan = small.plan.shifted({key: shift_s for key in small.site.movements if key[0] == "W"})
    assert fault in " ".join(check_plan(plan, small.site))


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda _, s: s["headways_s"].update(dict.fromkeys(s["headways_s"], 0.5)), "not 0.55 s"),
        (lambda _, s: s.update(headways_s={}), "by 0 s"),
        (lambda _, s: s.update(spacing_m=4.6), "length and least gap"),
        (lambda _, s: s.update(spacing_m=4), "tail swings"),
        (lambda _, s: s.update(speed_m_s=12), "faster than it cruises"),
        (lambda _, s: s.update(run_in_m=90), "road to stop and start"),
        (lambda p, _: p["size_classes"][0].update(braking_m_s2=4), "braking is 4"),
        (lambda p, _: p["size_classes"][0].update(acceleration_m_s2=4), "acceleration is 4"),
        (lambda p, _: p["size_classes"][0].update(length_m=3), "length of car"),
        (lambda p, _: p.update(streams=p["streams"][1:]), "has demand but no window"),
        (lambda _, s: s.update(movement="a>b", headways_s={}), "no movement a>b"),
    ],
)
def test_each_rule_fires(small, change, fault):
    assert fault in " ".join(check_plan(edited(small.plan, change), small.site))


def test_a_plan_is_refused_under_a_stricter_profile(small):
    faults = " ".join(check_plan(small.plan, load_site(small.path, profile="cautious")))
    assert "crossing speed" in faults
    assert "less than 1 s apart" in faults


def test_a_tail_that_sweeps_a_waiting_neighbour_is_refused(small, scenarios):
    path = scenarios.crossroads(
        lane_width_m=3.6, vehicles=[{"name": "car", "length_m": 28, "width_m": 3.5}]
    )
    assert "still waits on its approach" in " ".join(check_plan(small.plan, load_site(path)))


def test_merging_too_closely_is_refused(scenarios):
    table = scenarios.table()
    for leg in table["legs"]:
        leg["exit_lanes"] = 1
    site = load_site(scenarios.of(table), scale=0.5)
    never = edited(
        Gcc().design(site), lambda plan, stream: stream.update(windows_s=[(0, plan["cycle_s"])])
    )
    assert "too close on their exit lane" in " ".join(check_plan(never, site))


def test_rectangles_touch_where_their_polygons_do():
    fronts, towards = np.random.default_rng(0).uniform(0, 20, (2, 120, 2))
    bodies = rectangles(fronts, towards, 7, 2)
    spines = shapely.linestrings(np.stack([fronts, 2 * bodies[:, :2] - fronts], axis=1))
    outlines = shapely.buffer(spines, 1, cap_style="flat")
    expected = np.array([shapely.intersects(one, outlines) for one in outlines])
    assert 0.05 < expected.mean() < 0.5
    assert (touching(bodies, bodies) == expected).all()
