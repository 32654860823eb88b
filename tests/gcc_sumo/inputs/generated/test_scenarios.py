import numpy as np
import pytest

from gcc_sumo import InputError, load_site
from gcc_sumo.inputs.sumo.vehicle_types import MOTOR_CLASSES
from gcc_sumo.model.arrivals import shifted_exponential
from sumo_kit.files.xml_files import element, write_config, write_xml
from sumo_kit.sumo.session import sumo_session


def test_four_leg_is_the_dissertations_junction(preset):
    site = preset("four-leg")
    assert sorted(site.flows.values()) == pytest.approx([800] * 4 + [1400] * 9 + [2600] * 3)
    assert len({m.exit.id for m in site.movements.values()}) == 16
    assert site.movements["W_in_0>E_out_0"].length_m == pytest.approx(8 * 3.6 + 2 * 4)


def test_left_hand_traffic_mirrors_the_junction(scenarios):
    sides = {}
    for hand in ("right", "left"):
        site = load_site(scenarios.crossroads(drive_on=hand))
        through = next(m for m in site.movements.values() if m.entry.id == "S_in_0")
        sides[hand] = through.points(0)[0]
    assert sides == pytest.approx({"right": 5.4, "left": -5.4})


def test_medians_and_lane_width_move_the_lanes(scenarios):
    site = load_site(scenarios.crossroads(lane_width_m=3), median_m=10)
    assert site.movements["S_in_0>N_out_0"].points(0)[0] == pytest.approx(5 + 1.5 * 3)


def test_shared_lanes_are_loaded_evenly(preset):
    site, loads = preset("town"), {"W_in_0": 0, "W_in_1": 0}
    for (movement, _), flow in site.flows.items():
        if (lane := site.movements[movement].entry.id) in loads:
            loads[lane] += flow
    assert list(loads.values()) == pytest.approx([295, 295], abs=1)


def test_a_seed_fixes_the_arrivals_and_a_longer_run_begins_alike(small):
    longer = load_site(small.path, duration_s=80)
    assert longer.arrivals[: len(small.site.arrivals)] == small.site.arrivals
    assert load_site(small.path, duration_s=40, seed=2).arrivals != small.site.arrivals


def test_arrivals_are_shifted_exponential():
    headways = np.diff(shifted_exponential(np.random.default_rng(0), 1800, 0.55, 100_000))
    assert (headways.min(), headways.mean(), headways.std()) == pytest.approx(
        (0.55, 2, 1.45), rel=0.01
    )


@pytest.mark.parametrize(
    ("change", "message"),
    [
        (lambda t: t.update(lane_widht_m=3), "Did you mean lane_width_m"),
        (lambda t: t.update(format_version=99), "Upgrade"),
        (lambda t: t.update(profile="bold"), "no profile 'bold'"),
        (lambda t: t.update(legs=t["legs"][:2]), "Give 3 to 6"),
        (lambda t: t.update(vehicles=[{"name": "a", "share": 0.5}]), "add up to 0.5"),
        (lambda t: t["legs"][1].update(bearing_deg=5), "5 degrees apart"),
        (lambda t: t["legs"][1].update(name="<b>"), r"legs\[2\].name"),
        (lambda t: t["legs"][1].update(name="n"), "is taken"),
        (lambda t: t["legs"][0].update(lanes=["ahead"]), "'ahead' is no turn"),
        (lambda t: t["legs"][0].update(lanes=["through"]), "no lane serves that turn"),
        (lambda t: t["legs"][0].update(exit_lanes=0), "Raise exit_lanes"),
        (lambda t: t["legs"][0]["demand_veh_h"].update(left=-1), "demand_veh_h.left = -1"),
        (lambda t: [leg.pop("demand_veh_h") for leg in t["legs"]], "no leg has any demand"),
    ],
)
def test_a_bad_scenario_is_refused_with_its_file_and_cause(scenarios, change, message):
    change(table := scenarios.table())
    with pytest.raises(InputError, match=rf"site\.toml: .*{message}"):
        load_site(scenarios.of(table))


def test_too_many_vehicles_are_refused_before_any_are_drawn():
    with pytest.raises(InputError, match="the limit is 500,000"):
        load_site("four-leg", duration_s=86_400, scale=20)


def test_the_default_sizes_are_sumos(small, tmp_path):
    types = element("additional")
    for name in MOTOR_CLASSES:
        element("vType", types, id=name, vClass=name)
    write_xml(tmp_path / "t.xml", types)
    (tmp_path / "n.xml").write_bytes(small.site.network)
    write_config(tmp_path / "a.sumocfg", {"net-file": "n.xml", "additional-files": "t.xml"})
    with sumo_session(tmp_path / "a.sumocfg") as sumo:
        kind = sumo.vehicletype
        getters = (kind.getLength, kind.getWidth, kind.getAccel, kind.getDecel, kind.getMaxSpeed)
        for name, sizes in MOTOR_CLASSES.items():
            assert [get(name) for get in getters] == pytest.approx(sizes), name
