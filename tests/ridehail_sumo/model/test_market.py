import json

import numpy as np
import pytest

from ridehail_sumo import PRESETS, InputError, load_market, save_market

MINIMAL = """
regions = ["a", "b"]
fleet = 10
potential_demand_per_hour = [[0, 60], [0, 0]]
travel_time_min = 5
willingness_to_pay = { base = 2, per_minute = 1 }
"""


def write(tmp_path, text, encoding="utf-8"):
    path = tmp_path / "market.toml"
    path.write_text(text, encoding=encoding)
    return path


@pytest.mark.parametrize("name", PRESETS)
def test_a_saved_market_reads_back_equal(name, tmp_path):
    market = load_market(name).replace(name='say "hi" \\ <b>')
    save_market(market, tmp_path / "saved.toml")
    assert load_market(tmp_path / "saved.toml") == market


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_short_forms_fill_whole_tables(tmp_path, encoding):
    market = load_market(write(tmp_path, MINIMAL.replace("\n", "\r\n"), encoding))
    assert market.willingness_to_pay.tolist() == [[7, 7], [7, 7]]
    assert market.patience_min.tolist() == [10, 10]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        pytest.param('["a", "b"]', str([*range(401)]), "1 to 400 names", id="401 regions"),
        ("fleet = 10", "flet = 10", "Did you mean fleet"),
        ("fleet = 10", "fleet = 0", "fleet = 0"),
        ("fleet = 10", "fleet = 10\nformat_version = 2", "Upgrade"),
        ('"b"]', '"a"]', "'a' is named 2 times"),
        ("[0, 60]", "[0, -60]", "'a' to 'b' is -60"),
        ("[0, 60]", "[0, nan]", "'a' to 'b' is nan"),
        ("[0, 60]", "[0, 60, 1]", "the row of 'a' has 3 entries"),
        ("[0, 60]", "[0, 0]", "0 everywhere"),
        ("time_min = 5", "time_min = 0", "Give a time in minutes"),
        ("base = 2, per_minute = 1", "base = 0", "that pair has demand"),
        ("per_minute", "per_km", "per_km is not a known key"),
        ("1 }", "1 }\n[roads]\ncentres = [[0, 0]]", "1 points, for 2"),
        ("1 }", "1 }\nperiods = 3", "headed"),
        ("1 }", "1 }\n[[periods]]\nstart_min = 9\n[[periods]]\nstart_min = 5", "in order"),
        ("1 }", "1 }\n[[periods]]\nstart_min = 9\ntravel_time_min = 0", "from minute 9"),
        ("1 }", "1 }\n[[periods]]\nstart_min = 9\ntravel_time_min = [1]", "period 1, travel_time"),
    ],
)
def test_a_mistake_is_named(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message) as error:
        load_market(write(tmp_path, MINIMAL.replace(old, new)))
    assert "market.toml" in str(error.value)


def test_periods_change_only_what_they_name(small):
    periods = [{"start_min": 30, "demand_factor": 2}, {"start_min": 60, "travel_time_min": 9}]
    spans = small.replace(periods=periods).with_demand_scaled(3).spans(600, 4000)
    assert [(start, end) for start, end, _ in spans] == [(600, 1800), (1800, 3600), (3600, 4000)]
    assert [part.potential_demand_per_hour[0, 0] for *_, part in spans] == [90, 180, 90]
    assert [part.travel_time_min[0, 0] for *_, part in spans] == [3, 3, 9]


def test_demand_follows_the_fleet_only_if_the_market_says_so(nine, small):
    assert nine.with_fleet(1000).potential_demand_per_hour == pytest.approx(
        nine.potential_demand_per_hour / 2
    )
    assert small.with_fleet(60) == small.replace(fleet=60)


@pytest.mark.parametrize("name", ["nine", "five"])
def test_presets_hold_the_published_figures(name, shared_data):
    data = json.loads((shared_data / "markets" / f"{name}_region.json").read_text())
    size, minutes = len(data["regions"]), data["time_unit_minutes"]
    rates = np.reshape(data["requests_per_vehicle_per_time_unit"], (-1, size, 1))
    shares = np.reshape(data["destination_shares"], (-1, size, size))
    observed = rates * shares / shares.sum(axis=2, keepdims=True) * data["fleet"] * 60 / minutes
    parts = [part for *_, part in load_market(f"{name}-region").spans()]
    demand = np.array([part.potential_demand_per_hour for part in parts])
    assert demand == pytest.approx(observed * 4 / 3, rel=1e-4)
    times = np.array([part.travel_time_min for part in parts])
    assert times == pytest.approx(np.reshape(data["mean_travel_time"], shares.shape) * minutes)
