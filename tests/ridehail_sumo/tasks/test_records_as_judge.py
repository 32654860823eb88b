"""Replay and validation, on made-up records of a week of mornings."""

from functools import partial

import numpy as np
import pandas as pd
import pytest

import ridehail_sumo
from ridehail_sumo import InputError, compare, fit, load_market, validate
from ridehail_sumo.results.against_records import geh

run = partial(ridehail_sumo.run, report=False)


@pytest.fixture(scope="module")
def week(tmp_path_factory, small):
    """The records, and the market of their first four days."""
    folder, rng = tmp_path_factory.mktemp("week"), np.random.default_rng(0)
    shares = small.potential_demand_per_hour.ravel() / small.potential_demand_per_hour.sum()
    origin, destination = np.divmod(rng.choice(9, 7 * 400, p=shares), 3)
    seconds = rng.integers(0, 7, origin.size) * 86400 + rng.integers(0, 7200, origin.size)
    minutes = rng.gamma(8, 2 * small.travel_time_min[origin, destination] / 8)
    table = pd.DataFrame(
        {
            "from": origin + 1,
            "to": destination + 1,
            "minutes": minutes,
            "fare": (3 + minutes).round(2),
        }
    )
    table["start"] = pd.Timestamp("2024-05-06 07:00") + pd.to_timedelta(seconds, "s")
    table.to_csv(folder / "trips.csv", index=False)
    fit(folder / "trips.csv", folder / "fit", to_date="2024-05-09")
    return (
        folder / "trips.csv",
        load_market(folder / "fit/market.toml"),
        table.sort_values("start", kind="stable"),
    )


@pytest.mark.parametrize(
    ("engine", "policy"), [("oracle", "flat"), ("meso", "adaptive"), ("micro", "fluid")]
)
def test_a_replay_has_the_recorded_requests_of_a_day_held_back(week, tmp_path, engine, policy):
    path, market, table = week
    options = {"engine": engine, "policy": policy, "start": "07:30", "hours": 0.25, "seed": 1}
    result = run(market, tmp_path, replay=path, **options)
    since_s = (table.start - pd.Timestamp("2024-05-11 07:30")).dt.total_seconds()
    day, rides = table[since_s.between(0, 899)], result.records.rides
    assert (result["replayed"], result["sound"]) == ("2024-05-11", True)
    assert rides.request_s.tolist() == since_s[day.index].tolist()
    assert (rides.origin + 1).tolist() == day["from"].tolist()
    assert rides.price.tolist() == day.fare.tolist()
    assert result.get("oracle", result)["requests"] == len(day)


def test_compare_replays_a_day_for_each_seed(week, tmp_path):
    path, market, table = week
    result = compare(
        market, tmp_path, policies=["none"], replay=path, engine="oracle", seeds=3, jobs=1
    )
    counts = [len(pd.read_csv(tmp_path / folder / "rides.csv")) for folder in result.runs.folder]
    assert counts == table.groupby(table.start.dt.day).size().tolist()[4:]


def test_a_replay_says_what_flatters_or_spoils_it(week, tmp_path):
    path, market, _ = week
    replay = partial(run, market, tmp_path, replay=path, engine="oracle")
    seen, beyond = replay(date="2024-05-06", hours=3)["warnings"][:2]
    assert ("fitted to the day" in seen, "nobody rides in a part" in beyond) == (True, True)
    wrong = {
        "no trip begins": {"start": "12:00"},
        "Leave out --scale": {"scale": 2},
        "run from 2024": {"date": "2020-01-01"},
    }
    for message, options in wrong.items():
        with pytest.raises(InputError, match=message):
            replay(**options)
    with pytest.raises(InputError, match="a zone that is not listed"):
        run("two-region", tmp_path, replay=path, engine="oracle")


@pytest.mark.parametrize(
    "name", ["zones-misplaced/trips.csv", "rounded-times/trips.csv", "seconds-of-day/requests.csv"]
)
def test_records_fall_in_the_regions_that_were_fitted_to_them(cases, tmp_path, name):
    fit(cases / name, tmp_path / "m", zones=2)
    market = load_market(tmp_path / "m/market.toml")
    rides = run(
        market, tmp_path / "r", replay=cases / name, engine="oracle", report=False
    ).records.rides
    assert np.bincount(rides.origin) == pytest.approx(
        market.potential_demand_per_hour.sum(axis=1) * 2 / np.e
    )
    assert rides.request_s.nunique() > 0.9 * len(rides)


def test_a_right_market_passes_in_sumo(week, tmp_path, open_report):
    path, market, _ = week
    result = validate(market, tmp_path, records=path, engine="meso", seeds=4, policy="proportional")
    assert (result.failures, result["passed"], result["held_back"]) == ([], True, True)
    assert result["days"] == ["2024-05-10", "2024-05-11", "2024-05-12"]
    page = open_report(tmp_path)
    assert "agrees with the records" in page.inner_text("#verdict.good")
    assert page.locator("svg.chart").count() == 4


@pytest.mark.parametrize("factor", [0.7, 1.3])
@pytest.mark.parametrize("measure", ["trips", "trip_times", "fares"])
def test_a_market_that_is_30_percent_off_fails(week, tmp_path, measure, factor):
    path, market, _ = week
    key = {
        "trips": "potential_demand_per_hour",
        "trip_times": "travel_time_min",
        "fares": "willingness_to_pay",
    }[measure]
    wrong = market.replace(**{key: getattr(market, key) * factor})
    result = validate(wrong, tmp_path, records=path, engine="oracle", seeds=5)
    failed = {name for name, row in result["measures"].items() if row["outcome"] == "fail"}
    assert (result["outcome"], {name.partition("_by_")[0] for name in failed}) == (
        "fail",
        {measure},
    )


def test_the_right_total_in_the_wrong_zones_or_hours_fails(week, tmp_path):
    path, market, _ = week
    skewed = market.with_demand_scaled(0.5).replace(periods=[{"start_min": 60, "demand_factor": 3}])
    mirrored = market.replace(potential_demand_per_hour=market.potential_demand_per_hour.T)
    for wrong, measure in (skewed, "trips_by_hour"), (mirrored, "trips_by_zone"):
        found = validate(wrong, tmp_path, records=path, engine="oracle", seeds=5)["measures"]
        assert (found[measure]["outcome"], found["trips"]["outcome"] == "fail") == ("fail", False)
    assert geh(np.array([1100.0, 0]), np.array([1000.0, 0])) == pytest.approx([3.086, 0], abs=1e-3)


def test_days_that_the_fit_saw_cannot_pass(week, cli):
    assert cli("fit", week[0], "--scale", 2, "--out", "m")[0] == 0
    code, printed = cli(
        "validate",
        "m/market.toml",
        "--records",
        week[0],
        "--engine",
        "oracle",
        "--seeds",
        3,
        "--out",
        "v",
    )
    assert (code, printed.count(" pass "), "agreement shows nothing" in printed) == (1, 5, True)


def test_new_yorks_last_ten_days_judge_its_first_three_weeks(shared_data, tmp_path):
    path = shared_data / "trips/nyc_tlc_2019_03.csv"
    lookup = path.with_name("nyc_tlc_zones.csv")
    fit(path, tmp_path / "m", zone_lookup=lookup, to_date="2019-03-21", period_min=180)
    market = load_market(tmp_path / "m/market.toml")
    judge = partial(validate, out=tmp_path / "v", records=path, engine="oracle")
    result = judge(market)
    assert (len(result["days"]), result["trips_recorded"]) == (10, 1958)
    assert result["outcome"] != "fail"
    assert judge(market.with_demand_scaled(0.7))["measures"]["trips"]["outcome"] == "fail"
