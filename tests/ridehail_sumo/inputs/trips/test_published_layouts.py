"""Made-up rows in the layouts that cities and operators publish, with the values that they hold."""

import io

import duckdb
import numpy as np
import pandas as pd
import pytest

from ridehail_sumo import InputError
from ridehail_sumo.inputs.trips import trip_table

NEW_YORK = {"start": "07:00", "end": "09:00", "time_zone": "america/new york"}
MORNING = "07:00 to 09:00"


def unnamed(market):
    return market.replace(name="", description="")


def write_parquet(table, path, select="*"):
    duckdb.from_df(table).project(select).write_parquet(str(path))
    return path


@pytest.fixture(scope="module")
def green(cases):
    return pd.read_csv(cases / "parquet/same_rows.csv", parse_dates=[1, 2])


@pytest.mark.parametrize(
    ("name", "options", "regions", "window", "per_hour", "minutes", "fare"),
    [
        ("parquet/green_trips.parquet", {}, 4, MORNING, 300, 12.60, 15.60),
        ("seconds-of-day/requests.csv", {}, 6, MORNING, 300, None, None),
        ("rounded-times/trips.csv", {}, 3, MORNING, 300, 7.58, 7.94),
        ("rounded-times/with_seconds.csv", {}, 3, MORNING, 300, 7.82, 7.94),
        ("epoch-utc/trips.csv", NEW_YORK, 3, MORNING, 200, None, None),
        ("not-recognised/citibike.csv", {}, 4, MORNING, 150, 12.25, None),
        ("not-recognised/porto.csv", {"zones": 3}, 3, "08:00 to 10:00", 50, 6.565, None),
        ("not-recognised/town_trips.tntp", {}, 6, "00:00 to 01:00", 1330, None, None),
    ],
)
def test_a_layout_gives_its_values(
    fitted, cases, name, options, regions, window, per_hour, minutes, fare
):
    market, summary = fitted(cases / name, **options)
    assert (summary["regions"], summary["window"]) == (regions, window)
    assert market.potential_demand_per_hour.sum() / np.e == pytest.approx(per_hour)
    known = (
        ("mean_trip_min", market.travel_time_min, minutes),
        ("mean_fare", market.willingness_to_pay, fare),
    )
    for key, table, right in known:
        assert np.average(table, weights=market.potential_demand_per_hour) == pytest.approx(
            summary[key]
        )
        assert right is None or summary[key] == pytest.approx(right, abs=0.006)


def test_fit_says_how_it_read_each_column(cli, cases):
    named = "--column", "start=rq_time", "--column", "origin=start", "--column", "destination=end"
    _, printed = cli("fit", cases / "seconds-of-day/requests.csv", *named, "--out", "a")
    assert all(
        text in printed for text in ("start=rq_time: seconds since midnight", "300.0", "Mean fare")
    )
    assert (
        "UTC is taken for the local time"
        in cli("fit", cases / "epoch-utc/trips.csv", "--out", "b")[1]
    )
    assert (
        "Warning: The times are rounded to 15"
        in cli("fit", cases / "rounded-times/trips.csv", "--out", "c")[1]
    )


def test_csv_and_parquet_give_one_market_in_one_file_or_many(
    fitted, cases, green, tmp_path, monkeypatch
):
    clean = unnamed(fitted(cases / "parquet/same_rows.csv")[0])
    assert unnamed(fitted(cases / "parquet/green_trips.parquet")[0]) == clean
    (folder := tmp_path / "month=11").mkdir()
    stored = "* REPLACE (fare_amount::FLOAT AS fare_amount, PULocationID::DOUBLE AS PULocationID)"
    write_parquet(green[:200], folder / "a[1].parquet", stored)
    write_parquet(green[200:400].astype(str), folder / "a1.parquet")
    green[400:].to_csv(folder / "b.csv")
    (folder / "_SUCCESS").touch()
    monkeypatch.setattr(trip_table, "_ROWS_IN_MEMORY", 250)
    for source in folder, folder / "[ab]*", [folder / "b.csv", folder]:
        assert unnamed(fitted(source)[0]) == clean
    assert (tmp_path / "fit/dropped.csv").read_text() == "line,reason,file\n"


def test_every_form_of_time_gives_one_market(fitted, green, tmp_path):
    ends = green[["PULocationID", "DOLocationID"]]
    local = green[["lpep_pickup_datetime", "lpep_dropoff_datetime"]].set_axis(
        ["start", "end"], axis=1
    )
    utc = local + pd.Timedelta(hours=5)
    unix = (utc - pd.Timestamp(0)) // pd.Timedelta(seconds=1)
    forms = [
        unix * 1000,
        unix * 10**6,
        (unix - 5 * 3600) / 86400 + 25569,
        utc.map(lambda time: f"{time.isoformat()}Z"),
        local.map(lambda time: f"{time}-05:00"),
        local.map(lambda time: time.strftime("%Y%m%d%H%M%S")),
    ]
    sources = [ends.join(form).to_csv() for form in forms]
    zoned = '* REPLACE (to_timestamp(start) AS start, to_timestamp("end") AS "end")'
    sources.append(write_parquet(ends.join(unix), tmp_path / "zoned.parquet", zoned))
    clean = unnamed(fitted(ends.join(local).to_csv(), time_zone="America/New_York")[0])
    for source in sources:
        assert unnamed(fitted(source, time_zone="America/New_York")[0]) == clean, str(source)[:200]


def test_a_trip_over_the_change_of_clocks_keeps_its_length(fitted):
    text = "from,to,start,end\na,b,2024-03-10 01:55:00,2024-03-10 03:05:00\n"
    assert fitted(text, time_zone="America/New_York")[1]["mean_trip_min"] == 10


HEADERS = {
    "for-hire": "pickup_datetime,dropOff_datetime,PUlocationID,DOlocationID,x",
    "high-volume": "pickup_datetime,dropoff_datetime,PULocationID,DOLocationID,trip_time",
    "divvy": "start_time,end_time,from_station_id,to_station_id,tripduration",
    "capital": "Start date,End date,Start station number,End station number,Duration",
    "helsinki": "Departure,Return,Departure station id,Return station id,Duration (sec.)",
    "no stamp at the end": "starttime,x,start station id,end station id,tripduration",
}


@pytest.mark.parametrize(
    ("header", "unit_s"), [*((h, 1) for h in HEADERS.values()), (HEADERS["capital"], 60)]
)
def test_other_publishers_names(fitted, green, header, unit_s):
    rows = green.iloc[:, [1, 2, 5, 6]]
    rows = rows.assign(length=(rows.iloc[:, 1] - rows.iloc[:, 0]).dt.seconds / unit_s)
    _, summary = fitted(rows.to_csv(index=False, header=header.split(",")))
    assert (summary["trips_per_hour"], summary["mean_trip_min"]) == pytest.approx((300, 12.5975))


def test_stations_give_places_and_bikes_without_docks_go_by_coordinates(fitted, cases):
    market, _ = fitted(cases / "not-recognised/citibike.csv")
    assert market.roads.points[0] == (-74.0, 40.72, 0)
    table = pd.read_csv(cases / "not-recognised/citibike.csv", dtype=str)
    table.loc[::3, "start station id"] = ""
    market, summary = fitted(table.to_csv(index=False), zones=4)
    assert (summary["trips"], market.fitted_to.placed_by) == (300, "points")


def test_a_rounded_stamp_never_becomes_a_pairs_time(fitted, cases):
    text = (cases / "rounded-times/trips.csv").read_text()
    lone = "T,03/19/2024 07:00:00 AM,03/19/2024 07:{}:00 AM,1,{},28,7.00\n"
    market, _ = fitted(text + lone.format("00", 1) + lone.format("15", 2))
    assert market.travel_time_min[:2, market.regions.index("28")] == pytest.approx(
        [6.8, 6.8], abs=1.5
    )


def test_files_of_seconds_are_a_day_each_and_many_nodes_can_be_grouped(fitted, tmp_path):
    for day in "ab":
        rows = (f"{25200 + n},{n},{n + 1},{n}\n" for n in range(3600))
        (tmp_path / f"{day}.csv").write_text("rq_time,start,end,request_id\n" + "".join(rows))
    (tmp_path / "nodes.txt").write_text(
        "node_index,zone_id\n" + "".join(f"{n},{n % 3}\n" for n in range(3601))
    )
    market, summary = fitted(
        tmp_path / "*.csv", zone_lookup=tmp_path / "nodes.txt", group_by="zone_id"
    )
    assert (market.regions, summary["trips_per_hour"], summary["hours_observed"]) == (
        ("0", "1", "2"),
        3600,
        2,
    )
    assert market.fitted_to.zones[1][:2] == ("1", "4")


def test_matrices_with_zones_that_only_send_or_receive(fitted, cases, tmp_path):
    market, summary = fitted("from/to,c,d\na,1,2\nb,3,4\n")
    assert market.potential_demand_per_hour[:2, 2:] / np.e == pytest.approx(
        np.array([[1, 2], [3, 4]])
    )
    assert "These zones send trips and receive none: 'a', 'b'." in summary["assumptions"]
    rates = fitted(cases / "not-recognised/town_trips.tntp")[0].potential_demand_per_hour / np.e
    assert (rates[0, 1], rates[1, 0]) == pytest.approx((20, 30))
    cells = pd.read_csv(io.StringIO("origin,destination,trips\n1,2,5\n2,1,7\n"))
    assert fitted(write_parquet(cells, tmp_path / "od.parquet"))[1]["trips"] == 12


TNTP = "<NUMBER OF ZONES> 2\n<TOTAL OD FLOW> 9\n<END OF METADATA>\nOrigin 1\n2 : 9;\n"
MOSTLY_BLANK = "from,to,time\na,b,7:00\n" + "a,,7:10\n" * 3


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (MOSTLY_BLANK, {}, "75% of the data would be dropped .3 for no origin"),
        ("from,to,time\na,b,420\na,b,480\n", {}, "Give --time-unit"),
        ("from,to,time\na,b,45000\na,b,45003\n", {}, "Give --time-unit"),
        ("from,to,time,duration\na,b,7:00,100\n", {}, "in no clear unit"),
        (
            "from,to,time\n" + "a,b,7:00\na,b,7:15\n" * 9,
            {"start": "7:05"},
            "cannot be divided at 07:05",
        ),
        (MOSTLY_BLANK, {"time_zone": "Mars"}, "a name of the tz database"),
        (MOSTLY_BLANK, {"to_date": "2024-01-01"}, "have no dates"),
        ("from,to,time\na,b,2024-05-06 7:00\n", {"to_date": "2024-01-01"}, "run from 2024-05-06"),
        (TNTP.replace(": 9", ": 4"), {}, "add up to 4.0 trips"),
        (TNTP + "1 2 3 4 ;\n", {}, "line 6"),
        ("PAR1 and no more", {}, "not a Parquet file that can be read"),
    ],
    ids=range(11),
)
def test_what_is_unclear_or_mostly_unusable_stops_the_fit(fitted, text, options, message):
    with pytest.raises(InputError, match=message):
        fitted(text, **options)


def test_the_user_can_settle_both(fitted):
    assert fitted(MOSTLY_BLANK, max_dropped=0.8)[1]["trips"] == 1
    rows = "".join(f"a,b,{minute}\n" for minute in range(420, 480))
    assert fitted(f"from,to,time\n{rows}", time_unit="minutes")[1]["window"] == "07:00 to 08:00"
