from math import nan

import pandas as pd
import pytest

from ridehail_sumo import MeasuredTimes, Records, measure
from ridehail_sumo.results.metrics import timeline

COLUMNS = "origin destination price request_s match_s start_s pickup_s dropoff_s renege_s"


@pytest.fixture
def records():
    rides = [
        (0, 1, 10, 0, 0, 0, 60, 660, nan),
        (0, 2, 20, 1800, 1980, 1980, 2100, 2400, nan),
        (1, 2, 30, 2000, nan, nan, nan, nan, 2360),
        (0, 1, 40, 3300, 3300, 3300, 3360, nan, nan),
        (2, 0, 50, 3420, nan, nan, nan, nan, nan),
    ]
    empty = {"origin": [2], "destination": [0], "start_s": [900.0], "end_s": [1200.0]}
    return Records(
        1.0,
        pd.DataFrame(rides, columns=COLUMNS.split()).assign(idle_taxis=1),
        pd.DataFrame(empty),
        30,
    )


def test_figures_of_a_run_worked_out_on_paper(records, small):
    figures = measure(records, small)
    assert [figures[key] for key in ("requests", "served", "reneged", "open_at_end")] == [
        5,
        3,
        1,
        1,
    ]
    waiting = 20 * (180 + 360 + 180) / 3600
    assert figures["utility_per_vehicle_hour"] == pytest.approx((10 + 20 - 1.25 - waiting) / 30)
    assert figures["mean_wait_s"] == (60 + 300 + 60) / 3
    assert (figures["wait_probability"], figures["loss_share"]) == (0.6, 0.2)
    assert figures["empty_share"] == pytest.approx(540 / (540 + 1140))


def test_objectives_and_warm_up(records, small):
    assert measure(records, small, objective="welfare")["reward"] == (10 + 7) + (20 + 8)
    late = measure(records, small, objective="throughput", warm_up_hours=0.5)
    assert (late["requests"], late["utility_per_vehicle_hour"]) == (4, 1 / 15)


def test_the_timeline_ends_at_the_total(records, small):
    by_minute = timeline(records, small, "revenue")
    total = measure(records, small)["utility_per_vehicle_hour"]
    assert by_minute.utility_per_vehicle.iloc[-1] == pytest.approx(total)
    assert by_minute.loc[34, ["idle", "fetching", "riders_waiting"]].tolist() == [29, 1, 1]


def test_measured_times_include_the_fetch(records, small):
    market = MeasuredTimes.from_runs([records], small).apply_to(small)
    assert market.travel_time_min[0].tolist() == [3, 11, 7]
