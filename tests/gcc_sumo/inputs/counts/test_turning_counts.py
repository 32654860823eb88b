import datetime
import json
import sys

import numpy as np
import openpyxl
import pytest

from gcc_sumo import cli
from gcc_sumo.inputs.counts import sheets
from gcc_sumo.inputs.counts.reading import read_counts
from sumo_kit.errors import InputError

TIMES = ["07:00", "07:15", "07:30", "07:45", "08:00"]
ROWS = [(1, 10, 2, 20), (3, 30, 4, 40), (5, 50, 6, 60), (4, 40, 5, 50), (2, 20, 3, 30)]
PEAK = {"NBL": 14, "NBT": 140, "SBL": 18, "SBT": 180}


def lines(form, times=TIMES):
    return "".join(form.format(t, *row) + "\n" for t, row in zip(times, ROWS, strict=True))


WIDE = "Time,NBL,NBT,SBL,SBT\n" + lines("{},{},{},{},{}")
LAYOUTS = {
    "wide": WIDE,
    "words": "Start Time;NB Left;NB Thru;Southbound LT;SB_T\n" + lines("{};{};{};{};{}"),
    "side by side": "Study\n,From South,,,,From North\n,I-75 SB Ramp,,,,Oak St\n"
    ",Thru,Left,Peds,App. Total,Thru,Left\n" + lines("{0},{2},{1},7,0,{4},{3}"),
    "stacked": "Northbound\nTime,L,T\n" + lines("{0},{1},{2}") + "Total,15,150\n\n"
    "Approach:,Southbound\nTime,L,T\n" + lines("{0},{3},{4}"),
    "a row an approach": "Time,Approach,Left,Through\n" + lines("{0},NB,{1},{2}\n,SB,{3},{4}"),
    "a row a movement": "Time\tMovement\tCount\n"
    + lines("{0}\tNBL\t{1}\n{0}\tNBT\t{2}\n{0}\tSBL\t{3}\n{0}\tSBT\t{4}"),
    "classes": "Time,Class,NBL,NBT,SBL,SBT\n"
    + lines("{0},Cars,{1},0,{3},0\n{0},Trucks,0,{2},0,{4}\n{0},Bicycles,9,9,9,9"),
    "ends": "Period ending,NBL,NBT,SBL,SBT\n" + lines("{},{},{},{},{}", [*TIMES[1:], "08:15"]),
    "statistics": WIDE + "Total,15,150,20,200\nPHF,0.7,0.7,0.75,0.75\n% trucks,2,3,1,2\n",
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_peak(saved, name):
    counts = read_counts(saved(LAYOUTS[name]))
    assert (counts.volumes, counts.warnings) == (PEAK, ())
    assert (counts.peak_hour.start, counts.peak_hour.end) == ("07:15", "08:15")
    assert counts.peak_hour_factor == round(352 / (4 * 121), 3)


@pytest.mark.parametrize(
    ("times", "start"),
    [
        ("700 715 730 745 800", "07:15"),
        ('="0000" ="0015" ="0030" ="0045" ="0100"', "00:15"),
        ("0 15 30 45 100", "00:15"),
        ("11:45AM 12:00PM 12:15PM 12:30PM 12:45PM", "12:00"),
        ("12:30 12:45 1:00 1:15 1:30", "12:45"),
        ("23:15 23:30 23:45 00:00 00:15", "23:30"),
        ("4:00-4:15pm 4:15-4:30pm 4:30-4:45pm 4:45-5:00pm 5:00-5:15pm", "16:15"),
        ("07:00-07:14 07:15-07:29 07:30-07:44 07:45-07:59 08:00-08:14", "07:15"),
        ("0.239583 0.25 0.260417 0.270833 0.28125", "06:00"),
        (" ".join(f"2026-03-04T{time}:00" for time in TIMES), "07:15"),
    ],
)
def test_times_as_people_write_them(saved, times, start):
    counts = read_counts(saved("Time,NBL,NBT,SBL,SBT\n" + lines("{},{},{},{},{}", times.split())))
    assert (counts.volumes, counts.peak_hour.start) == (PEAK, start)


@pytest.mark.parametrize("minutes", [5, 15, 60])
def test_the_peak_is_the_busiest_hour_of_any_day_of_its_junction(saved, minutes):
    size, days = 60 // minutes, ["03/04/2025", "04/04/2025"]
    drawn = np.random.default_rng(minutes).integers(20, 60, (2, 2, 6 * size, 2))
    rows = [
        f"{days[d]},{6 + k // size}:{k % size * minutes:02},{j + 1},{a},{b}"
        for j in range(2)
        for d in range(2)
        for k, (a, b) in enumerate(drawn[j, d])
    ]
    path = saved("\n".join(["Date,Time,INTID,EBT,WBT", *rows]), encoding="utf-16")

    def busiest(day, first=0, last=6 * size):
        hours = [day[k : k + size] for k in range(first, last - size + 1)]
        return max(hours, key=np.sum)

    hour = max(map(busiest, drawn[1]), key=np.sum)
    counts = read_counts(path, intersection=2)
    assert [*counts.volumes.values()] == hour.sum(axis=0).tolist()
    assert [day.date for day in counts.days] == days
    quarter = max(hour[k : k + size // 4].sum() for k in range(size))
    assert counts.peak_hour_factor == (round(hour.sum() / 4 / quarter, 3) if size > 1 else None)
    chosen = read_counts(path, intersection="1", date="2025-04-04", period="07:00-09:00")
    assert chosen.total_veh_h == busiest(drawn[0, 1], size, 3 * size).sum()
    with pytest.raises(InputError, match=r"2 intersections. Choose one with --junction: 1, 2"):
        read_counts(path)


def test_a_workbook_has_a_junction_on_each_sheet(tmp_path):
    book = openpyxl.Workbook()
    for factor, name in enumerate(["Oak", "Elm"], start=1):
        sheet = book.create_sheet(name)
        sheet.append(["Date", "Time", *PEAK])
        for time, row in zip(TIMES, ROWS, strict=True):
            when = [datetime.date(2026, 3, 4), datetime.time.fromisoformat(time)]
            sheet.append([*when, *(factor * count for count in row)])
    book.save(path := tmp_path / "counts.xlsx")
    assert read_counts(path, sheet="oak").volumes == PEAK
    elm = read_counts(path, intersection="elm")
    assert (elm.total_veh_h, elm.peak_hour.date) == (704, "2026-03-04")


@pytest.mark.parametrize("cell", ['"1,250"', "1.250", "1 250", "1250.0"])
def test_a_count_with_a_thousands_mark_is_whole(saved, cell):
    assert read_counts(saved(f"NBL,NBT\n12,{cell}\n")).volumes == {"NBL": 12, "NBT": 1250}


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (WIDE + "Total,15,151,20,200\n", "total on line 7 is not the sum of the rows"),
        (
            "Time,NBL,NBT,Total\n07:00,1,2,3\n08:00,1,2,4\n",
            "line 3 is not the sum of the movements",
        ),
        (WIDE.replace("50,6", "5000,6"), "NBT at 07:30 (5000)"),
        (WIDE.replace("50,6", "5000,6"), "peak-hour factor is 0.26"),
        ("NBL,NBT\n4000,100\n", "NBL has 4,000 veh/h even for 2 lanes"),
        ("NBL,NBT\n0,0\n", "every volume is 0"),
        (WIDE.replace("50,6", ",6"), "no figure are taken as 0, on line 4"),
        (WIDE.replace("08:00", "08:15"), "missing bins at 08:00"),
        (WIDE[: WIDE.index("07:30")], "those of 30 minutes, scaled"),
        (WIDE + "07:15,3,30,4,40\n", "Counted once: the repeats on line 7"),
        ("Time,NBL,NBT\n07:00,1,\n08:00,1,\n", "no figures under NBT"),
        (LAYOUTS["stacked"].removesuffix("08:00,3,30\n"), "no row for SBL, SBT"),
    ],
)
def test_what_is_doubtful_is_said(saved, text, warning):
    assert warning in " ".join(read_counts(saved(text)).warnings)


@pytest.mark.parametrize(
    ("text", "options", "message"),
    [
        (WIDE.replace("50,6", "-5,6"), {}, "line 4: '-5' under NBT is no count"),
        (WIDE.replace("50,6", "50²,6"), {}, "line 4: .* under NBT is no count"),
        (WIDE[:-5], {}, "line 6: the row has 4 cells"),
        (WIDE.replace("07:30", "7:75"), {}, "line 4: '7:75' is no time"),
        (WIDE.replace("08:00", "07:50"), {}, "line 6: 07:50 does not fit bins of 15"),
        (WIDE + "07:15,9,30,4,40\n", {}, "NBL at 07:15 has one count on line 3 and another on"),
        (",North,,South,\nTime,L,T,L,T\n07:00,1,2,3,4\n", {}, "line 2: .* Write Northbound"),
        (WIDE.replace("SBL", "SBLTR"), {}, "20 vehicles of column 4, under 'SBLTR'.* --assign"),
        (WIDE + "Detour,1,1,1,1\n", {}, "line 7: the row's time or approach is not clear"),
        ("Time,NBL,NBL\n07:00,1,2\n", {}, "2 columns for NBL"),
        ("a,b\n1,2\n", {}, "no turning counts were found"),
        (WIDE, {"period": "morning"}, "Write it as 06:00-10:00"),
        (WIDE, {"period": "15:00-19:00"}, "counts run from 07:00 to 08:15"),
        (WIDE, {"date": "2026-01-01"}, "have no dates"),
        (WIDE, {"intersection": "9"}, "no intersection '9'"),
        (WIDE, {"timing_plan": "1"}, "timing plan does not apply to turning counts"),
    ],
)
def test_a_fault_is_named(saved, text, options, message):
    with pytest.raises(InputError, match=f"counts.csv.*{message}"):
        read_counts(saved(text), **options)


def test_a_street_is_not_taken_for_a_statistic(saved):
    path = saved("Site,NBL,NBT\nPikes Peak Ave,1,2\nMaxwell St,3,4\nTotal,4,6\n")
    assert [read_counts(path, intersection=x).total_veh_h for x in ("peak", "maxwell")] == [3, 7]


def test_a_file_past_a_limit_is_refused(saved, monkeypatch):
    with pytest.raises(InputError, match="over the limit of 30 MB"):
        read_counts(saved(WIDE + " " * 30_000_000))
    monkeypatch.setattr(sheets, "MOST_ROWS", 5)
    with pytest.raises(InputError, match="over the limit of 5 rows"):
        read_counts(saved(WIDE))


def test_the_command_prints_one_junction_or_all(saved, examples, monkeypatch, capsys):
    def printed(*arguments):
        monkeypatch.setattr(sys, "argv", ["gcc-sumo", "counts", *map(str, arguments)])
        with pytest.raises(SystemExit, match="0"):
            cli.main()
        return capsys.readouterr().out

    path = saved("Site,NBL,NBT\n<b>,1,2\n[red]a&b,3,4\n")
    assert json.loads(printed(path, "--intersection", "<b>", "--json"))["volumes"]["NBT"] == 2
    assert [*json.loads(printed(path, "--json"))["intersections"]] == ["<b>", "[red]a&b"]
    assert "[red]a&b" in printed(path)
    assert "Fixed-time signal, cycle 70 s" in printed(examples / "synchro.csv")
    assert "Peak hour 2026-03-17 07:30-08:30" in printed(examples / "counts.csv")


def test_the_controller_export(shared_data):
    counts = read_counts(shared_data / "counts/controller_export.csv")
    assert (counts.peak_hour.start, counts.peak_hour.end) == ("07:15", "08:15")
    assert (counts.total_veh_h, counts.volumes["EBT"], counts.peak_hour_factor) == (
        1765,
        510,
        0.906,
    )
    assert "NBR" not in counts.volumes


@pytest.mark.parametrize("name", ["Amin_07112023_test1.xlsx", "Gunbarrel_07112023.xls"])
def test_the_chattanooga_workbooks_agree_with_their_own_summaries(shared_data, name):
    path = shared_data / f"junctions/chattanooga/Shallowford+{name}"
    table, diagram = (dict(sheet.rows) for sheet in sheets.read_sheets(path, len, None))
    counts = read_counts(path)
    assert counts.warnings == ("Left out, as no movement's: the figures under Unassigned.",)
    summary = [cells for cells in table.values() if cells[0].endswith("bound")]
    assert len(summary) == 4
    for cells in summary:
        stated = [int(cells[column] or 0) for column in (2, 5, 8, 10)]
        assert [counts.counted.get(f"{cells[0][0]}B{turn}", 0) for turn in "RTLU"] == stated
    hours, middles = ([cell for cell in diagram[line] if cell] for line in (8, 17))
    assert len(hours) == 3
    for k, hour in enumerate(hours):
        found = read_counts(path, period=hour.removeprefix("FROM ").replace(" TO ", "-"))
        moving = sum(volume for code, volume in found.volumes.items() if code[2] != "U")
        assert [found.volumes["EBT"], moving, found.volumes["WBT"]] == [
            *map(int, middles[3 * k :][:3])
        ]
        assert found.total_veh_h <= counts.total_veh_h
