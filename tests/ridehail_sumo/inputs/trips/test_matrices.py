import json

import h5py
import numpy as np
import pytest

from ridehail_sumo import InputError

RATES = np.array([[0, 30, 10], [20, 0, 0], [0, 5, 1.5]])
CELLS = [(i + 1, j + 1, RATES[i, j]) for i, j in np.argwhere(RATES)]
LIST = "origin,destination,trips\n" + "".join(f"{i},{j},{v}\n" for i, j, v in CELLS)
SQUARE = "Morning\n\nfrom/to;3;1;2;Total\n1;10;-;30;40\n2;;20;0;20\n3;1,5;0;5;6,5\nTotal;1;2;3;4\n"
VISUM_O = "$OR;D2\n* From To\n7.00 7.30\n*\n0.5\n" + "".join(f" {i} {j} {v}\n" for i, j, v in CELLS)
VISUM_V = '$VMR\n* type\n4\n7.00 9.00\n2\n3\n1 2 3\n0 30\n10\n20 0 0\n0 5 1.5\n$NAMES\n1 "a b"\n'
RELATIONS = "".join(f'<tazRelation from="{i}" to="{j}" count="{v}"/>' for i, j, v in CELLS)
XML = f'<data><interval begin="7:00:00" end="28800">{RELATIONS}</interval></data>'


def rates(market):
    return market.potential_demand_per_hour / np.e


@pytest.mark.parametrize("text", [LIST, SQUARE, VISUM_O, VISUM_V, XML], ids=range(5))
def test_every_text_format_gives_the_same_rates(fitted, text):
    market, _ = fitted(text)
    assert market.regions == ("1", "2", "3")
    assert rates(market) == pytest.approx(RATES)


def test_omx_matrices_are_chosen_by_name(fitted, tmp_path):
    with h5py.File(tmp_path / "m.omx", "w") as file:
        file["data/am"], file["data/pm"], file["lookup/taz"] = RATES, RATES.T, [7, 8, 9]
    with pytest.raises(InputError, match="Choose one with --matrix"):
        fitted(tmp_path / "m.omx")
    market, summary = fitted(tmp_path / "m.omx", matrix="pm")
    assert market.regions == ("7", "8", "9")
    assert rates(market) == pytest.approx(RATES.T / 24)
    assert "24 h (--matrix-hours)" in summary["assumptions"][0]
    assert rates(fitted(tmp_path / "m.omx", matrix="am", matrix_hours=2)[0]) == pytest.approx(
        RATES / 2
    )


def test_intervals_become_periods_and_can_be_cut(fitted):
    text = XML.replace(
        "</data>", f'<interval begin="28800" end="30600">{RELATIONS}</interval></data>'
    )
    market, _ = fitted(text, start="7:30")
    assert [start for start, *_ in market.spans()] == [0, 1800]
    assert [rates(part).sum() for *_, part in market.spans()] == pytest.approx([66.5, 133])


def test_times_come_from_a_second_matrix(fitted, tmp_path):
    (tmp_path / "skim.csv").write_text(",1,2,3\n1,2,8,9\n2,7,2,4\n3,9,5,3\n")
    market, _ = fitted(LIST, times=tmp_path / "skim.csv")
    assert market.travel_time_min == pytest.approx(np.array([[2, 8, 9], [7, 2, 4], [9, 5, 3]]))


def test_demand_by_minute(fitted):
    cell = {"origin": 0, "destination": 1, "demand": 0.5, "travel_time": 12, "price": 20}
    scenario = {
        "demand": [cell | {"time_stamp": minute} for minute in range(1140, 1260)],
        "rebTime": [{"origin": i, "destination": 1 - i, "reb_time": 8 + i} for i in (0, 1)],
        "totalAcc": [{"hour": 19, "acc": 40}],
    }
    market, summary = fitted(json.dumps(scenario))
    assert (summary["window"], summary["periods"], market.fleet) == ("19:00 to 21:00", 2, 40)
    found = (
        rates(market),
        market.travel_time_min,
        market.willingness_to_pay,
        market.relocation_time_min,
    )
    assert [table[0, 1] for table in found] == pytest.approx([30, 12, 20, 8])


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (LIST + "1,1,-4\n", "from '1' to '1' is -4"),
        (LIST + "1,1,many\n", "line 7: 'many' is not a number"),
        (LIST + "1,1,4,5\n", "line 7: it has more cells"),
        (LIST + ",1,4\n", "no name"),
        ("o,d,trips\n1,2,0\n", "every cell is 0"),
        ("id,a,b\n1,5,6\n2,7,8\n", "differ in ..1., .2., .a"),
        (VISUM_O + "1 2\n", "line 11"),
        (VISUM_O.replace("7.30", "7.5"), "hours.minutes"),
        (VISUM_O.replace("7.30", "6.30"), "Correct the interval"),
        (VISUM_V.replace("20 0 0", "20 0"), "3 zones need 12"),
        ("$O\n", "Add what is missing"),
        (XML.replace("count", "n"), "--matrix"),
        (XML.replace("7:00:00", "dawn"), "is no time"),
        ("<net/>", "no <tazRelation>"),
        ('{"demand": [{"origin": 1}]}', "is missing"),
        ("xHDF", "not a readable OMX"),
    ],
    ids=range(16),
)
def test_a_wrong_matrix_is_explained(fitted, text, message):
    with pytest.raises(InputError, match=message):
        fitted(text)
