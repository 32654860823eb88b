"""GMNS folders as other tools write them."""

import re
import shutil

import pytest

from gcc_sumo import InputError, read_counts

T_JUNCTION = {"NBT": 1240, "NBR": 85, "SBL": 110, "SBT": 730, "WBL": 140, "WBR": 205}
LANES = {"N": "L T T R", "E": "L TR", "S": "L L T TR", "W": "L TR"}


@pytest.fixture
def edited(cases, tmp_path):
    """Copy a case, and read it after substitutions in its tables. None removes a table."""

    def read(name, **tables):
        shutil.copytree(cases / name, tmp_path / name, dirs_exist_ok=True)
        for table, change in tables.items():
            path = tmp_path / name / f"{table}.csv"
            if change is None:
                path.unlink()
            else:
                path.write_text(
                    change if isinstance(change, str) else re.sub(*change, path.read_text())
                )
        return read_counts(tmp_path / name)

    return read


def lanes(counts):
    legs = counts.layout.legs.items()
    return {p: " ".join("".join(c[2:] for c in lane) for lane in x.lanes) for p, x in legs}


@pytest.mark.parametrize(
    "shape",
    [
        r"\g<0>",
        "POINT (0 0)",
        '"LINESTRING (5e5 4e6, 5e5 5e6)"',
        "LINESTRING EMPTY",
        "0102000020E6",
        "",
    ],
)
def test_a_shape_that_gives_no_direction_leaves_it_to_the_nodes(edited, shape):
    counts = edited("gmns-polygon", link=('"POLYGON.*"', shape), movement=("movement_name", "x"))
    assert (counts.volumes, [*counts.layout.legs], counts.warnings) == (T_JUNCTION, [*"NES"], ())


def test_names_that_contradict_the_geometry_are_reported(edited):
    assert edited("gmns-polygon").volumes == T_JUNCTION
    swap = {"NB": "SB", "SB": "NB", "WB": "EB"}
    counts = edited("gmns-polygon", movement=("[NSW]B", lambda found: swap[found[0]]))
    assert counts.volumes == T_JUNCTION
    assert "do not fit its geometry, which is used: SBT as NBT" in counts.warnings[0]


def test_the_halves_of_a_divided_road_are_one_leg(edited):
    node = (r"\Z", "24,-97.4004,38.1964,External Node\n")
    counts = edited("gmns-polygon", node=node, link=("Road,20,21", "Road,20,24"))
    assert (counts.volumes, [*counts.layout.legs]) == (T_JUNCTION, [*"NES"])


@pytest.mark.parametrize(
    "tables",
    [
        {},
        {"lane": None},
        {"movement": ("ib_lane_indices", "x")},
        {"movement": ("ib_lane_indices", "x"), "lane": ("mvmt_id", "x")},
    ],
)
def test_lanes_are_as_any_table_states_them(edited, tables):
    assert lanes(edited("gmns-lanes-guessed", **tables)) == LANES


def test_lanes_that_are_guessed_are_said_to_be(edited):
    assert edited("gmns-lanes-guessed").warnings == ()
    counts = edited("gmns-lanes-guessed", lane=None, movement=("ib_lane_indices", "x"))
    assert lanes(counts) == LANES
    assert counts.warnings[0].startswith(
        "The lanes of NBL, NBT, NBR, EBL, EBT, EBR, WBL, WBT, WBR are"
    )
    with pytest.raises(InputError, match="line 2: ib_lane_indices is 'left'"):
        edited("gmns-lanes-guessed", movement=('"2,3"', "left"))


PHASES = {2: 5, 4: 3, 6: 7, 8: 1}
EARLIER = {
    "signal_timing": None,
    "signal_phase_concurrency": None,
    "signal_phase": "signal_phase_id,controller_id,signal_phase_num,ring,barrier\n"
    + "".join(f"1{n},40,{n},{1 + (n > 4)},{1 + (n % 4 == 0)}\n" for n in PHASES),
    "signal_timing_phase": "timing_phase_id,signal_phase_id,timing_plan_id,min_green,clearance\n"
    + "".join(f"{n},1{n},1,{36 if n % 4 else 24},5\n" for n in PHASES),
    "signal_phase_mvmt": "signal_phase_id,mvmt_id,protection\n"
    + "".join(f"1{n},{k},protected\n1{n},{k + 1},permitted\n" for n, k in PHASES.items()),
}


@pytest.mark.parametrize("tables", [{}, {"signal_phase_concurrency": None}, EARLIER])
def test_older_signal_tables(edited, tables):
    counts = edited("gmns-old-signal-table", **tables)
    assert (counts.signal.cycle_s, counts.signal.is_actuated, counts.warnings) == (70, False, ())
    assert {
        p.number: (p.protected, at, p.green_s, p.split_s) for at, p in counts.signal.timeline()
    } == {
        2: (("EBT",), 0, 36, 41),
        6: (("WBT",), 0, 36, 41),
        4: (("SBT",), 41, 24, 29),
        8: (("NBT",), 41, 24, 29),
    }


def test_signal_tables_that_give_no_timing_are_named(edited):
    counts = edited("gmns-old-signal-table", signal_timing=None)
    assert counts.signal is None
    assert "No timing was read: in signal_phase.csv" in counts.warnings[0]
