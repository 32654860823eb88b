import json

import pandas as pd
import pytest

from gcc_sumo import GivenPlan, InputError, Webster, calibrate, load_site, validate
from gcc_sumo.tasks.validate import geh
from sumo_kit.files.xml_files import read_xml


@pytest.fixture(scope="module")
def crossing(scenarios):
    """Two one-way streets."""
    street = {"lanes": ["through"], "demand_veh_h": {"through": 500}}
    legs = [
        {"name": name, "bearing_deg": 90 * k, **(street if k < 2 else {"lanes": []})}
        for k, name in enumerate("NESW")
    ]
    return scenarios.crossroads(legs=legs, profile="cautious")


@pytest.fixture(scope="module")
def calibration(crossing, tmp_path_factory):
    out = tmp_path_factory.mktemp("calibration")
    calibrate(load_site(crossing), out=out, saturation_flow_veh_h=1800)
    return out / "calibration.json"


def verdicts(summary):
    return {row["measure"]: row["verdict"] for row in summary["measures"]}


def test_automated_vehicles_discharge_at_the_profiles_headway(cli, crossing):
    summary = cli("calibrate", crossing, "--cycles", 2).summary
    assert summary["saturation_flow_veh_h"] == pytest.approx(3600 / (0.45 + 0.6), rel=0.03)
    assert 1 < summary["lost_time_s"] < 4
    assert summary["tau_s"] is None


def test_drivers_are_fitted_and_webster_is_timed_with_them(crossing, calibration):
    lanes = pd.read_csv(calibration.parent / "lanes.csv")
    assert lanes.saturation_flow_veh_h.mean() == pytest.approx(1800, rel=0.01)
    signal = Webster().design(load_site(crossing, calibration=calibration))
    expected = (1.5 * lanes.lost_time_s.sum() + 5) / (1 - 1000 / 1800)
    assert signal.cycle_s == pytest.approx(expected, abs=0.7)


def test_calibrated_webster_is_within_a_tenth_of_its_oracle(cli, crossing, calibration):
    done = cli(
        "validate", crossing, "--control", "webster", "--calibration", calibration, "--all-red", 4
    )
    assert done.status == 0
    assert verdicts(done.summary)["mean_delay_s"] == "pass"
    assert verdicts(done.summary)["geh_under_5"] == "pass"


def test_validation_fails_for_drivers_that_are_not_what_was_measured(
    cli, crossing, calibration, tmp_path
):
    (wrong := tmp_path / "wrong.json").write_text(
        json.dumps(json.loads(calibration.read_text()) | {"tau_s": 9})
    )
    flags = ("--calibration", wrong, "--duration", 400, "--seeds", 3)
    done = cli("validate", crossing, "--control", "webster", *flags)
    assert (done.status, done.summary["verdict"]) == (1, "fail")
    assert verdicts(done.summary)["mean_delay_s"] == verdicts(done.summary)["geh_under_5"] == "fail"


def test_a_users_own_drivers_are_fitted(users_network, tmp_path):
    demand = '<vType id="mine" sigma="0.3"/>' + "".join(
        f'<flow id="{a}" type="mine" from="{a}B1" to="B1{b}" end="120" period="6"/>'
        for a, b in (("A1", "C1"), ("B0", "B2"))
    )
    site = load_site(users_network(demand, "--tls.set", "B1"))
    summary = calibrate(site, out=tmp_path / "out", saturation_flow_veh_h=1700, cycles=4).summary
    kind = read_xml(tmp_path / "out/types.add.xml")[0]
    assert (kind.get("sigma"), float(kind.get("tau"))) == ("0.3", summary["tau_s"])
    assert summary["saturation_flow_veh_h"] == pytest.approx(1700, rel=0.01)


def test_an_impossible_flow_and_a_foreign_calibration_are_refused(crossing, calibration, tmp_path):
    with pytest.raises(InputError, match="nearest that these vehicles came"):
        calibrate(load_site(crossing), out=tmp_path, saturation_flow_veh_h=9000, cycles=1)
    with pytest.raises(InputError, match="Calibrate again"):
        load_site("town", calibration=calibration)


def test_a_plan_validates_and_carries_its_capacity(small, tmp_path):
    sites = [load_site(small.path, duration_s=20, seed=seed) for seed in (1, 2)]
    summary = validate(sites, GivenPlan(small.plan), out=tmp_path, saturated=True).summary
    found = verdicts(summary)
    assert {found[key] for key in ("mean_delay_s", "reserve_capacity", "unsafe")} == {"pass"}


def test_geh():
    assert (geh(1100, 1000), geh(0, 0)) == pytest.approx((3.086, 0), abs=1e-3)


def test_the_footprint_curve_keeps_each_design_with_its_scenario(cli, crossing):
    done = cli("footprint", crossing, "--medians", "0, 8", "--max-cycle", 20)
    curve = pd.read_csv(done.out / "footprint.csv")
    assert curve.footprint_m2.is_monotonic_increasing
    assert done.summary["reserve_capacity"] == pytest.approx(curve.reserve_capacity.max())
    assert load_site(done.out / "median-8/scenario.toml").inputs["scenario"]["median_m"] == 8
    assert cli("footprint", crossing, "--medians", "wide").status == 2
