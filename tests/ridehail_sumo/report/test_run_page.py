import pytest

import ridehail_sumo
from ridehail_sumo.results.judgement import judge_run


def test_a_run_with_no_rider_has_a_report(small, tmp_path, open_report):
    ridehail_sumo.run(
        small, tmp_path, policy="none", engine="oracle", hours=0.01, scale=0.001, picture=False
    )
    assert "Of 0 requests" in open_report(tmp_path).inner_text("#verdict")


def test_a_sound_run_with_poor_service_is_not_green(small, tmp_path, open_report):
    options = {"engine": "meso", "start": "23:45", "hours": 0.5, "policy": "none", "picture": False}
    starved = small.replace(fleet=8, fixed_prices=5)
    result = ridehail_sumo.run(starved, tmp_path, **options)
    assert (result["sound"], result["service"]) == (True, "poor")
    page = open_report(tmp_path)
    assert "The service was poor" in page.inner_text("#verdict.bad")
    assert "gave up" in page.inner_text("#verdict .parts .bad")
    assert "00:05" in page.locator("svg.chart").first.text_content()
    assert all(
        page.locator(f".map .{kind}").first.get_attribute("d") for kind in ("streets", "outlines")
    )
    lost = result.records.rides.query("renege_s >= 0").origin.value_counts()
    assert f"Most did in {small.regions[lost.idxmax()]} ({lost.max()})" in page.inner_text("main")


@pytest.mark.parametrize(
    ("requests", "lost", "utility", "service"),
    [
        (99, 0.01, 9, "good"),
        (99, 0.05, 9, "fair"),
        (99, 0.21, 9, "poor"),
        (99, 0, 4.7, "poor"),
        (5, 0, 9, "unknown"),
    ],
)
def test_service_is_judged_apart_from_soundness(requests, lost, utility, service):
    figures = {
        "requests": requests,
        "loss_share": lost,
        "utility_per_vehicle_hour": utility,
        "fluid_bound": 12.5,
        "paid_share": 0.8,
    }
    assert judge_run(figures, ["teleports"]) == {"sound": False, "service": service}
