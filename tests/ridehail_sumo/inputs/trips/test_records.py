import gzip
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest

from ridehail_sumo import InputError, run, simulate_queues
from ridehail_sumo.inputs.roads.streets import copy_streets
from ridehail_sumo.inputs.roads.zones import read_taz
from sumo_kit.files import tables

TRIPS = """PULocationID,DOLocationID,pickup_datetime,dropoff_datetime,fare_amount
1,2,2019-03-22 07:00:00,2019-03-22 07:10:00,12.5
1,2,2019-03-22 07:20:00,2019-03-22 07:34:00,15.5
2,3,2019-03-22 07:40:00,2019-03-22 07:48:00,10
3,3,2019-03-22 08:59:00,2019-03-22 09:03:00,6
"""


def drawn_records(market, multiple, hours):
    """The rides of a market that has taxis to spare, at a multiple of the mean valuation."""
    prices = market.willingness_to_pay * multiple
    policy = SimpleNamespace(prices=prices, lookahead_s=0, next_move=lambda taxi, rng: None)
    ample = market.replace(fleet=60_000)
    rides = simulate_queues(ample, policy, hours=hours + 2, travel_times="erlang-4").rides
    rides = rides[rides.request_s < hours * 3600]
    start = pd.Timestamp("2024-05-06 07:00")
    names = np.array(market.regions)
    return pd.DataFrame(
        {
            "origin": names[rides.origin],
            "destination": names[rides.destination],
            "pickup_time": (start + pd.to_timedelta(rides.pickup_s, "s")).dt.floor("s"),
            "dropoff_time": (start + pd.to_timedelta(rides.dropoff_s, "s")).dt.floor("s"),
            "fare": rides.price,
        }
    ).to_csv(index=False)


@pytest.mark.parametrize("elasticity", [1, 0.5])
def test_records_drawn_from_a_market_recover_it(small, fitted, monkeypatch, elasticity):
    monkeypatch.setattr(tables, "_CHUNK_ROWS", 7000)
    later = {"start_min": 60, "demand_factor": 0.5, "travel_time_min": small.travel_time_min * 1.3}
    truth = small.with_demand_scaled(50).replace(periods=[later])
    records = drawn_records(truth, elasticity, hours=2)
    market, summary = fitted(records, elasticity=elasticity, period_min=60)
    assert (summary["window"], summary["rows_dropped"]) == ("07:00 to 09:00", {})
    assert market.willingness_to_pay == pytest.approx(truth.willingness_to_pay)
    for (*span, found), (*true_span, true) in zip(market.spans(), truth.spans(), strict=True):
        assert span == true_span
        expected = true.potential_demand_per_hour * np.exp(-elasticity)
        deviation = found.potential_demand_per_hour * np.exp(-elasticity) - expected
        assert (abs(deviation) < 3.5 * np.sqrt(expected)).all()
        errors = abs(found.travel_time_min / true.travel_time_min - 1)
        assert np.average(errors, weights=expected) < 0.02


def test_rates_times_and_fares_worked_out_on_paper(fitted):
    market, summary = fitted(TRIPS, pickup_min=2, scale=10)
    assert summary["hours_observed"] == 2
    assert market.potential_demand_per_hour / np.e == pytest.approx(
        np.array([[0, 10, 0], [0, 0, 5], [0, 0, 5]])
    )
    assert market.relocation_time_min.tolist() == [[6, 12, 20], [12, 4, 8], [20, 8, 4]]
    assert market.travel_time_min == pytest.approx(market.relocation_time_min + 2)
    assert market.willingness_to_pay[0] == pytest.approx([8, 14, 22])
    assumed = " ".join(summary["assumptions"])
    assert "--elasticity" in assumed
    assert "--scale" not in assumed


def test_every_dropped_row_has_its_reason_and_line(fitted, tmp_path):
    good = "2019-03-22 07:30:00,2019-03-22 07:40:00"
    bad = {
        f"1,2,{good},9,5": "more cells than the header",
        "1,2,yesterday,,9": "no readable pick-up time",
        f"N/A,2,{good},9": "no origin or no destination",
        f"1,264,{good},9": "a zone that is not listed",
        "1,2,2019-03-22 07:30:00,2019-03-22 07:20:00,9": "a duration under 10 s or over 4 hours",
        f"1,2,{good},-9": "a fare of zero or less",
        f"1,2,{good},99999": "a fare over 100 times the median",
        "1,2,2008-12-31 07:30:00,,9": "on a stray date, with almost no other records",
    }
    (tmp_path / "zones.csv").write_text("LocationID,Zone\n1,A\n2,B\n3,B\n264,NV\n")
    header, *rows = TRIPS.splitlines()
    text = "\n".join([header, *bad, *rows * 20])
    market, summary = fitted(text, zone_lookup=tmp_path / "zones.csv", end="08:00")
    assert summary["rows_dropped"] == {"outside --start and --end": 20} | dict.fromkeys(
        bad.values(), 1
    )
    listed = pd.read_csv(tmp_path / "fit" / "dropped.csv")
    assert listed.to_numpy().tolist() == [list(row) for row in enumerate(bad.values(), 2)]
    assert (summary["rows_read"], summary["rows_used"]) == (88, 60)
    assert market.regions == ("A", "B (2)", "B (3)")


def test_nights_and_weekdays(fitted):
    stamps = pd.date_range("2024-05-06", "2024-05-12 23:59", freq="10min")
    text = "from,to,time\n" + "".join(f"a,b,{stamp}\n" for stamp in stamps)
    _, summary = fitted(text, start="22:00", end="2:00", days="weekdays")
    assert (summary["window"], summary["trips"]) == ("22:00 to 02:00", 5 * 24)
    assert summary["trips_per_hour"] == pytest.approx(6)
    mornings = "from,to,time\n" + "".join(f"a,b,{s}\n" for s in stamps if 6 <= s.hour < 9)
    assert fitted(mornings)[1]["trips_per_hour"] == pytest.approx(6, rel=0.01)


def test_other_spellings_give_the_same_market(fitted, tmp_path):
    clean = fitted(TRIPS, days="weekdays")[0].replace(name="", description="")
    table = pd.read_csv(tmp_path / "given.csv", parse_dates=[2, 3])
    table.to_excel(tmp_path / "t.xlsx", index=False, startrow=2)
    (tmp_path / "t.csv.gz").write_bytes(gzip.compress(TRIPS.encode()))
    german = {"sep": ";", "decimal": ",", "date_format": "%d.%m.%Y %H:%M", "encoding": "utf-16"}
    table.rename(columns={"PULocationID": "Von"}).to_csv(tmp_path / "de.csv", index=False, **german)
    start = table.pickup_datetime
    chicago = {
        "Trip Start Timestamp": start.dt.strftime("%m/%d/%Y %I:%M:%S %p"),
        "Trip Seconds": (table.dropoff_datetime - start).dt.seconds,
        "Pickup Census Tract": "",
        "Pickup Community Area": table.PULocationID.astype(float),
        "Dropoff Community Area": table.DOLocationID,
        "Fare": table.fare_amount.map("${:.2f}".format),
    }
    pd.DataFrame(chicago).to_csv(tmp_path / "chicago.csv", index=False)
    split = table.assign(date=start.dt.date, pickup_datetime=start.dt.time)
    split.assign(dropoff_datetime=table.dropoff_datetime.dt.time).to_csv(tmp_path / "split.csv")
    for name in "t.xlsx", "t.csv.gz", "de.csv", "chicago.csv", "split.csv":
        columns = {"origin": "von"} if name == "de.csv" else None
        market, summary = fitted(tmp_path / name, columns=columns, days="weekdays")
        assert (market.replace(name="", description=""), summary["rows_used"]) == (clean, 4), name


def point_records(starts, ends):
    times = pd.date_range("2024-05-06 07:00", "2024-05-06 07:59:59", periods=len(starts)).floor("s")
    table = pd.DataFrame(np.hstack([starts, ends]), columns=["o_lon", "o_lat", "d_lon", "d_lat"])
    return table.assign(departure_time=times).to_csv(index=False)


def test_coordinates_are_clustered(fitted, tmp_path):
    west, east = np.random.default_rng(0).normal([[[10, 60]], [[10.1, 60]]], 1e-4, (2, 100, 2))
    west[0], east[1] = (0, 0), (-70, 40)
    market, summary = fitted(point_records(west, east), zones=2, speed_kmh=30)
    assert market.potential_demand_per_hour / np.e == pytest.approx(np.array([[0, 98], [0, 0]]))
    assert market.travel_time_min[0, 1] == pytest.approx(1 + 1.3 * 5.56 * 2, rel=0.01)
    assert list(summary["rows_dropped"].values()) == [1, 1]
    assert pd.read_csv(tmp_path / "fit" / "zones.csv").lon.round(3).tolist() == [10, 10.1]


def test_coordinates_are_placed_on_a_network(fitted, district, grid_net, tmp_path):
    streets = copy_streets(district, tmp_path / "copy.net.xml")
    extremes = streets.points[:, 0].argmin(), streets.points[:, 0].argmax()
    points = streets.to_degrees(streets.points[list(extremes)])
    starts, ends = np.tile(points[0], (60, 1)), np.tile(points[-1], (60, 1))
    ends[0] += 0.1
    market, summary = fitted(point_records(starts, ends), net=district, zones=3)
    zones = list(read_taz(market.roads.taz, streets).values())
    west, east = (next(n for n, zone in enumerate(zones) if end in zone) for end in extremes)
    assert west != east
    assert market.potential_demand_per_hour[west, east] / np.e == pytest.approx(59)
    assert "300 m from every street" in next(iter(summary["rows_dropped"]))
    assert run(market, tmp_path / "run", engine="meso", hours=0.3, report=False)["completed"] > 3
    with pytest.raises(InputError, match="no projection"):
        fitted(point_records(starts, ends), net=grid_net, zones=2)


def test_zone_ids_are_merged_with_their_streets(fitted, grid_net, tmp_path):
    zones = {1: "A0B0 B0A0", 2: "A1B1 B1A1", 3: "C3D3 D3C3"}
    taz = "".join(f'<taz id="{name}" edges="{edges}"/>' for name, edges in zones.items())
    (tmp_path / "z.xml").write_text(f"<additional>{taz}</additional>")
    market, _ = fitted(TRIPS, net=grid_net, taz=tmp_path / "z.xml", zones=2)
    assert market.regions == ("2 +1", "3")
    assert 'edges="A0B0 A1B1 B0A0 B1A1"' in market.roads.taz.read_text()


@pytest.mark.parametrize("window", [{}, {"start": "7:00", "end": "7:02"}])
def test_zones_without_places_are_merged_by_their_times(fitted, tmp_path, window):
    rows = [
        f"{i},{j},07:{i * 6 + j:02d},{5 if i % 2 == j % 2 else 30}"
        for i in range(6)
        for j in range(6)
    ]
    fitted("\n".join(["origin,destination,time,minutes", *rows]), zones=2, **window)
    groups = pd.read_csv(tmp_path / "fit" / "zones.csv").groupby("region").zone.agg(list)
    assert sorted(groups) == [[0, 2, 4], [1, 3, 5]]


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (TRIPS.replace("DOLocationID", "x"), {}, "no column for destination"),
        (TRIPS.replace("pickup_datetime", "x"), {}, "no column for start"),
        (TRIPS.replace("dropoff_datetime", "Fare Amount"), {}, "two columns"),
        (TRIPS.replace("2019-03-22", "01/02/2019"), {}, "--date-order"),
        (TRIPS.replace("2019", "x"), {}, "no row can be used .line 2"),
        (TRIPS.splitlines()[0], {}, "none below the header"),
        (TRIPS, {"columns": {"origin": "Start"}}, "no column is called 'Start'"),
        (TRIPS, {"columns": {"source": "x"}}, "the roles are"),
        (TRIPS, {"start": "7:60"}, "a time of day"),
        (TRIPS, {"start": "12:00", "end": "13:00"}, "no trip is left"),
        (TRIPS, {"start": "7", "end": "9", "period_min": 30}, "no trip falls in the period"),
        (TRIPS, {"period_min": 1}, "Raise --period-min"),
        (TRIPS, {"group_by": "borough"}, "needs --zone-lookup"),
        (TRIPS, {"scale": 1e6}, "a market holds 100,000"),
        ("o,d,time\n" + "".join(f"{n},1,7:00\n" for n in range(2100)), {}, "more than 2,000 zones"),
    ],
    ids=range(15),
)
def test_what_cannot_be_fitted_is_explained(fitted, tmp_path, text, options, message):
    with pytest.raises(InputError, match=message):
        fitted(text, **options)
    assert not (tmp_path / "fit").exists()


def test_a_trip_with_no_fare_counts_and_is_reported(fitted):
    market, summary = fitted(TRIPS.replace("12.5", "n/a"))
    assert (summary["rows_used"], market.willingness_to_pay[0, 1]) == (4, 15.5)
    assert any("no readable fare" in sentence for sentence in summary["assumptions"])


def test_thin_or_faulty_data_are_warned_of(fitted):
    faulty, thin = fitted(TRIPS + "1,2,,,\n")[1]["warnings"]
    assert "20% of the rows" in faulty
    assert "mostly chance" in thin
