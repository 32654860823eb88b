import pandas as pd
import pytest

from sumo_kit.errors import InputError
from sumo_kit.files.cells import date_order, decimal_mark, read_numbers, read_times


def column(*texts):
    return pd.Series(texts, dtype=object)


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("1234.5", "point"),
        ("$1,234.50", "point"),
        ("USD 1'234.5", "point"),
        ("1.2345E+3", "point"),
        ("1234,5", "comma"),
        ("1.234,50 €", "comma"),
        ("1\u00a0234,5", "comma"),
    ],
)
def test_numbers(text, mark):
    assert decimal_mark(column(text).to_frame(), "f", comma_likely=False) == mark
    assert read_numbers(column(text), mark)[0] == 1234.5


def test_what_is_no_number_is_nan():
    assert read_numbers(column("", "inf", "1,5", "12 apples"), "point").isna().all()
    assert read_numbers(column("(2.5)", "\u22122.5", "\uff12.5-"), "point").tolist() == [-2.5] * 3


@pytest.mark.parametrize(("text", "comma_likely"), [("1,234", False), ("1.234", True)])
def test_an_ambiguous_number_is_refused(text, comma_likely):
    with pytest.raises(InputError, match="--decimal"):
        decimal_mark(column("7", text).to_frame(), "f", comma_likely=comma_likely)


@pytest.mark.parametrize(
    "text",
    [
        "2019-03-23 20:21:00",
        "2019-03-23T20:21:00.000",
        "2019-03-23T20:21:00-04:00",
        "2019/03/23 20:21",
        "03/23/2019 08:21:00 PM",
        "3/23/19 8:21 pm",
        "23.03.2019 20:21",
        "23-Mar-2019 20:21",
        "March 23, 2019, 8:21 p.m.",
        "43547.8479166667",
        "1553372460",
        "1553372460000",
    ],
)
def test_times(text):
    assert read_times(column(text), date_order([column(text)], "f"))[0] == 1553372460


def test_midnight_noon_and_what_is_no_time():
    assert read_times(column("12:05 AM", "12:05 PM", "7:00"), "dmy").tolist() == [300, 43500, 25200]
    assert read_times(column("", "soon", "5", "31/02/2019 10:00", "25:00"), "dmy").isna().all()


def test_the_order_of_a_date_is_settled_by_a_later_one_or_asked_for():
    early = column("01/03/2019 10:00")
    assert date_order([early, column("13/03/2019 10:00")], "f") == "dmy"
    assert date_order([early], "f", "mdy") == "mdy"
    with pytest.raises(InputError, match="--date-order"):
        date_order([early, early], "f")
