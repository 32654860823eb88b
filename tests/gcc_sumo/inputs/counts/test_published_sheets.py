"""Count sheets in the layouts of vendors and cities."""

import openpyxl
import pytest

from gcc_sumo import InputError, load_site, read_counts
from gcc_sumo.inputs.counts.vocabulary import class_of, direction_in, movement_in
from gcc_sumo.model.compass import compass_of

TIMES = ["07:00", "07:15", "07:30", "07:45"]
HOUR = {"NBL": 40, "NBT": 400, "SBL": 80, "SBT": 200}
RAMP = {"Route 9 Off-Ramp": "WB"}


def rows(*cells):
    return "".join(f"{time},{text}\n" for time in TIMES for text in cells)


@pytest.mark.parametrize(
    ("name", "total", "volumes", "start", "factor"),
    [
        ("rates-summed", 1302, {"EBT": 319}, "07:15", 0.863),
        ("class-rows", 2396, {"EBT": 513}, "07:15", 0.857),
        ("class-rows-heading", 2396, {"EBT": 513}, "07:15", 0.857),
        ("class-blocks", 2422, {"EBT": 528}, "16:15", 0.887),
        ("long-headings", 2205, {"EBT": 474, "SBR": 49}, "07:15", 0.872),
        ("toronto-columns", 2365, {"SBT": 350, "NBT": 401, "EBT": 500}, "07:45", 0.892),
        ("toronto-columns-bound", 2378, {"SBT": 359, "NBT": 381, "EBT": 521}, "07:45", 0.855),
        ("ramp-name", 2017, {"WBL": 285, "WBR": 224}, "07:15", 0.849),
        (
            "dropped-with-warning",
            2173,
            {"SWL2": 25, "SWL": 91, "SWR": 124, "SWR2": 22},
            "07:15",
            0.885,
        ),
    ],
)
def test_a_published_layout_gives_its_volumes(cases, name, total, volumes, start, factor):
    counts = read_counts(cases / f"{name}.csv")
    assert (counts.total_veh_h, counts.warnings) == (total, ())
    assert {code: counts.volumes[code] for code in volumes} == volumes
    assert (counts.peak_hour.start, counts.peak_hour_factor) == (start, factor)


def test_an_approach_without_a_direction_stops_until_it_is_given_one(cases, saved):
    path = cases / "dropped-with-warning-ramp.csv"
    with pytest.raises(InputError, match='--assign "Route 9 Off-Ramp=WB"'):
        read_counts(path)
    assert read_counts(path, assign=RAMP).volumes == read_counts(cases / "ramp-name.csv").volumes
    without = read_counts(path, assign={"route 9 off-ramp": "none"})
    assert (without.total_veh_h, without.warnings) == (
        1508,
        ("Left out, as asked: route 9 off-ramp.",),
    )
    scenario = f"[counts]\nfile = '{path}'\nassign = {{ 'Route 9 Off-Ramp' = 'WB' }}"
    assert sum(load_site(saved(scenario, "s.toml")).flows.values()) == pytest.approx(2017)


def test_a_diagonal_legs_turns_lead_to_the_legs_that_were_counted(cases):
    site = load_site(cases / "dropped-with-warning.csv", duration_s=5)
    codes = compass_of(site.junction).codes
    exits = {codes[k]: x.exit.edge for k, x in site.movements.items() if codes[k][:2] == "SW"}
    assert sorted(exits.values()) == ["E_out", "N_out", "S_out", "W_out"]
    assert sum(site.flows.values()) == pytest.approx(2173)


CARS, TRUCKS, BOTH = "9,90,20,45", "1,10,0,5", "10,100,20,50"
WIDE = "Time,NBL,NBT,SBL,SBT\n"
CLASSES = {
    "rows": "Time,Class,NBL,NBT,SBL,SBT\n" + rows(f"Cars,{CARS}", f"HGV,{TRUCKS}", f"Total,{BOTH}"),
    "rows without a heading": "Time,,NBL,NBT,SBL,SBT\n"
    + rows(f"Lights,{CARS}", f"Trucks,{TRUCKS}"),
    "all and heavy": "Time,Type,NBL,NBT,SBL,SBT\n"
    + rows(f"All,{BOTH}", f"Heavy Vehicles,{TRUCKS}"),
    "bicycles in the total": "Time,Class,NBL,NBT,SBL,SBT\n"
    + rows(f"Cars,{CARS}", f"Trucks,{TRUCKS}", "Bicycles on Road,0,3,0,0", "All,10,103,20,50"),
    "blocks": f"Class: Cars\n{WIDE}{rows(CARS)}Total,36,360,80,180\n"
    f"Turning counts - Single-Unit Trucks\n{WIDE}{rows(TRUCKS)}Pedestrians\n{WIDE}{rows(BOTH)}",
    "blocks under one header": f"{WIDE}Cars\n{rows(CARS)}Trucks\n{rows(TRUCKS)}",
    "blocks side by side": ",Cars,,,,Trucks\n,Northbound,,Southbound,,Northbound,,Southbound\n"
    "Time,L,T,L,T,L,T,L,T\n" + rows(f"{CARS},{TRUCKS}"),
    "classes below turns": ",From South,,,,,,From North\nTime,Left,,,Thru,,,Left,,,Thru,,\n"
    ",Car,HGV,Total,Car,HGV,Total,Car,HGV,Total,Car,HGV,Total\n"
    + rows("9,1,10,90,10,100,20,0,20,45,5,50"),
    "joined": "Time,NBL Cars,NBT Cars,SBL Cars,SBT Cars,Trucks NBL,Trucks NBT,Trucks SBL,"
    "Trucks SBT,Total\n" + rows(f"{CARS},{TRUCKS},180"),
    "a column a class": "Time,Movement,Cars,Trucks,Bikes,Total\n"
    + rows("NBL,9,1,0,10", "NBT,90,10,2,102", "SBL,20,0,0,20", "SBT,45,5,0,50"),
    "summed below": f"{WIDE}{rows(BOTH)}Grand Total,40,400,80,200\nLights,36,360,80,180\n"
    "% Lights,90,90,100,90\nTrucks,4,40,0,20\n",
}


@pytest.mark.parametrize("name", CLASSES)
def test_classes_add_up_once_and_become_the_mix(saved, name):
    counts = read_counts(saved(CLASSES[name]))
    assert (counts.volumes, counts.warnings) == (HOUR, ())
    assert counts.movements["NBT"].mix == {"car": 0.9, "truck": 0.1}
    assert (counts.movements["SBL"].mix, counts.heavy_share) == ({"car": 1}, 0.089)


def test_a_workbook_has_a_class_on_each_sheet(tmp_path):
    book = openpyxl.Workbook()
    for name, cells in {"Lights": CARS, "Buses": TRUCKS, "Totals": BOTH}.items():
        sheet = book.create_sheet(name)
        for line in (WIDE + rows(cells)).splitlines():
            sheet.append(line.split(","))
    book.save(path := tmp_path / "counts.xlsx")
    counts = read_counts(path)
    assert (counts.volumes, counts.movements["NBL"].mix) == (HOUR, {"car": 0.9, "bus": 0.1})


def test_each_movement_runs_with_its_own_mix(saved):
    site = load_site(saved(CLASSES["rows"].replace("SBL", "WBL")), duration_s=5)
    codes = compass_of(site.junction).codes
    trucks = {codes[key]: flow for (key, kind), flow in site.flows.items() if kind == "truck"}
    assert trucks == pytest.approx({"NBL": 4, "NBT": 40, "SBT": 20})


LAYOUTS = {
    "centred labels": ",,Northbound,,,Southbound\nTime,L,T,U,L,T,U\n" + rows("10,100,,20,50,"),
    "a label over the crossings": ",,,,,Pedestrians\nTime,NBL,NBT,SBL,SBT,North Leg,South Leg\n"
    + rows(f"{BOTH},3,4"),
    "pedestrians between approaches": f"Northbound\nTime,L,T\n{rows('10,100')}Pedestrians\n"
    f"Time,L,T\n{rows('3,4')}Southbound\nTime,L,T\n{rows('20,50')}",
    "pedestrians between rows": "Time,Class,NBL,NBT,SBL,SBT\n" + rows(f",{BOTH}", "Peds,1,2,3,4"),
    "titles that only look like units": f"Site: Crossing 5\nCapacity,1800 vph\n{WIDE}{rows(BOTH)}",
    "legs": "Leg,South,,North\nTime,Left,Thru,Left,Thru\n" + rows(BOTH),
    "from and to": "Time,South to West,S to N,N>E,From North To South\n" + rows(BOTH),
    "to under from": ",From South,,From North\nTime,To West,To North,To East,To South\n"
    + rows(BOTH),
    "rows by leg": "Time,Entry Direction,Movement,Volume\n"
    + rows("South,Left,10", "South,Thru,100", "North,Left,20", "North,Thru,50", "North,Peds CW,9"),
    "rates by title": f"Hourly flow rates\n{WIDE}{rows('40,400,80,200')}",
    "rates by unit row": f"{WIDE},veh/h,veh/h,veh/h,veh/h\n{rows('40,400,80,200')}",
    "rates by row": "Time,Movement,Flow (vph)\n" + rows("NBL,40", "NBT,400", "SBL,80", "SBT,200"),
    "other columns": "Time,NBL,NBT,NB Total,SBL,SBT,SB Peds,SB Total,Int. Total,Hourly Total,Temp\n"
    + rows("10,100,110,20,50,7,70,180,720,12"),
    "streets like classes": "Time,Light Street NB Left,Light Street NB Thru,Van Ness Ave SB Left,"
    "Speedway SB Thru\n" + rows(BOTH),
}


@pytest.mark.parametrize("name", LAYOUTS)
def test_every_layout_gives_the_same_hour(saved, name):
    counts = read_counts(saved(LAYOUTS[name]))
    assert (counts.volumes, counts.movements) == (HOUR, {})
    assert not [warning for warning in counts.warnings if "no figures under NBU" not in warning]


def test_streets_are_read_from_the_headings(cases, saved):
    assert read_counts(cases / "long-headings.csv").name == "Birch Avenue & Tannery Road"
    assert read_counts(cases / "ramp-name.csv").streets["WB"] == "Route 9 Eastbound Off-Ramp"
    text = "Leg,Oak St,,I-75 NB Ramp\nDirection,Northbound,,Southbound\nTime,L,T,L,T\n" + rows(BOTH)
    assert read_counts(saved(text)).streets == {"NB": "Oak St", "SB": "I-75 NB Ramp"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Time,NBL,NBT,Driveway\n" + rows("1,2,3"), "12 vehicles of column 4, under 'Driveway'"),
        ("Time,SBLTR,NBL,NBT\n" + rows("1,2,3"), "under 'SBLTR'"),
        ("Time,Approach,L,T\n" + rows("NB,1,2", "Ramp,3,4"), "line 3: .* It says 'Ramp'"),
        ("Time,Movement,Count\n" + rows("NBL,1", "NB Jughandle,3"), "It says 'NB Jughandle'"),
        (
            f"Ramp\nTime,L,T\n{rows('1,2')}Northbound\nTime,L,T\n{rows('1,2')}",
            "line 3: .* not clear",
        ),
        ("Time,NBL,NBT,Total\n" + rows("1,2,9"), "Total is 24 vehicles more than the movements"),
        (f"{WIDE}{rows(TRUCKS)}Trucks\n{WIDE}{rows(CARS)}", "a class has more vehicles than all"),
        ("Time,NB Hard Left,NBL,NB Bear Left,NBT\n" + rows(BOTH), "NB has three turns to one side"),
    ],
)
def test_volume_that_has_no_place_stops_the_reading(saved, text, message):
    with pytest.raises(InputError, match=message):
        read_counts(saved(text))


@pytest.mark.parametrize(
    ("text", "warning"),
    [
        (
            CLASSES["rows"].replace("Total,10,", "Total,12,", 1),
            "line 4 is not the sum of the classes",
        ),
        (
            LAYOUTS["other columns"].replace("110", "111", 1),
            "line 2 is not the sum of the movements",
        ),
        (CLASSES["rows"].replace("HGV", "Tractors and carts"), "not known, and run as cars"),
        (f"{WIDE}{rows(BOTH)}Trucks\n{WIDE}{rows(TRUCKS)}", "taken to include those that do"),
    ],
)
def test_a_total_that_disagrees_or_an_assumption_is_said(saved, text, warning):
    assert warning in " ".join(read_counts(saved(text)).warnings)


def test_the_words_of_count_sheets():
    labels = ["North Approach", "I-5 SB Ramp Westbound", "EB Ramp (From West)", "NEB", "North St"]
    assert [*map(direction_in, labels)] == ["SB", "WB", "EB", "NE", None]
    headings = ["e_appr_bus_r", "Left - Northbound", "NB Slight Right", "Elm St Left", "nx_peds"]
    assert [*map(movement_in, headings)] == ["WBR", "NBL", "NBRb", None, None]
    classes = ["Articulated Trucks", "Light Goods Vehicles", "Class 4", "Cars & Trucks", "Bus Lane"]
    assert [*map(class_of, classes)] == ["trailer", "car", "bus", "all", None]
