"""Trajectories for SSAM, read back by the format's own layout."""

import shutil
import struct
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from lxml import etree

from gcc_sumo import Fair, InputError, export, load_site, run, run_in_place
from gcc_sumo.exporting.ssam import _SIZES_M
from sumo_kit.sumo.session import sumo_session

CASE = Path(__file__).parents[1] / "cases/config-paths"
FIELDS = "time number link lane x y rear_x rear_y length width speed acceleration z rear_z"
CLASSES = ("bus", "bicycle", "scooter", "tram", "passenger")


def read_trj(path):
    data = path.read_bytes()
    assert struct.unpack_from("<BcfBBBf", data) == (0, b"L", 3.0, 1, 1, 1, 1.0)
    box, at, rows = struct.unpack_from("<4i", data, 13), 29, []
    while at < len(data):
        layout = {2: "<f", 3: "<iiB10f"}[data[at]]
        values = struct.unpack_from(layout, data, at + 1)
        if data[at] == 2:
            (time_s,) = values
        else:
            rows.append((time_s, *values))
        at += 1 + struct.calcsize(layout)
    return box, pd.DataFrame(rows, columns=FIELDS.split())


def exported(folder, out):
    """Check the file against the run's own positions, and return its rows with their names."""
    export(folder, out, format="trj")
    (west, south, east, north), rows = read_trj(out / "trajectories.trj")
    rows = rows.join(pd.read_csv(out / "vehicles.csv", index_col="number"), on="number")
    seen = etree.parse(folder / "fcd.xml").findall("timestep/vehicle")
    assert rows.vehicle.astype(str).tolist() == [node.get("id") for node in seen]
    states = [[n.getparent().get("time"), *map(n.get, ("x", "y", "speed"))] for n in seen]
    assert np.allclose(rows[["time", "x", "y", "speed"]], np.array(states, float), atol=1e-3)
    assert np.allclose(np.hypot(rows.x - rows.rear_x, rows.y - rows.rear_y), rows.length, atol=1e-3)
    assert (rows.x.between(west, east) & rows.y.between(south, north)).all()
    changes = rows.groupby("number")[["speed", "time"]].diff()
    assert np.allclose(rows.acceleration, (changes.speed / changes.time).fillna(0), atol=0.01)
    assert rows.acceleration.abs().max() > 0.5
    return rows


@pytest.fixture(scope="module")
def alone(tmp_path_factory):
    site, folder = load_site("three-leg", duration_s=10), tmp_path_factory.mktemp("alone")
    run(site, Fair(), out=folder, fcd=True)
    return site, folder


def test_a_junction_alone(alone, tmp_path):
    site, folder = alone
    sizes = exported(folder, tmp_path).groupby("vehicle").length.first().to_dict()
    assert sizes == pytest.approx({x.id: site.types[x.type].length_m for x in site.arrivals})


def test_in_place_each_vehicle_has_the_size_that_sumo_gives_it(tmp_path):
    shutil.copy(CASE / "net.net.xml", tmp_path)
    types = "".join(f'<vType id="{name}" vClass="{name}"/>' for name in CLASSES)
    types += '<vType id="van" length="6.2" width="2.05"/>'
    trips = "".join(
        f'<trip id="{name}.0" type="{name}" depart="{3 * k}" from="W_in" to="E_out"/>'
        for k, name in enumerate(("van", "bus", "bicycle", "passenger"))
    )
    (tmp_path / "r.xml").write_text(f"<routes>{types}{trips}</routes>")
    files = '<net-file value="net.net.xml"/><route-files value="r.xml"/>'
    (config := tmp_path / "c.sumocfg").write_text(f"<configuration>{files}</configuration>")
    run_in_place(config, Fair(), tmp_path / "run", fcd=True)
    rows = exported(tmp_path / "run", tmp_path / "out").groupby("type").first()
    with sumo_session(config) as sumo:
        kinds = sumo.vehicletype
        sizes = {x: (kinds.getLength(x), kinds.getWidth(x)) for x in (*CLASSES, "van")}
    assert len(rows) == 4
    assert np.allclose(rows[["length", "width"]], [sizes[name] for name in rows.index])
    assert {name: _SIZES_M[name] for name in CLASSES} == {name: sizes[name] for name in CLASSES}


def test_no_positions_or_cut_off_ones_are_refused_and_nothing_is_written(alone, tmp_path):
    folder = shutil.copytree(alone[1], tmp_path / "runs/one")
    (folder / "fcd.xml").write_bytes((folder / "fcd.xml").read_bytes()[:-5000])
    with pytest.raises(InputError, match=r"fcd\.xml: not as SUMO wrote it"):
        export(folder, tmp_path / "out", format="trj")
    shutil.copy(folder / "summary.json", folder.parent)
    with pytest.raises(InputError, match=r"no positions to export\. Export a run such as .*one"):
        export(folder.parent, tmp_path / "out", format="trj")
    (folder / "fcd.xml").unlink()
    with pytest.raises(InputError, match=r"no positions to export\. Run it in SUMO with --fcd"):
        export(folder, tmp_path / "out", format="trj")
    assert not (tmp_path / "out").exists()
