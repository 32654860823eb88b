"""Every task returns a summary, records and failures, and what was a dict still is one."""

import copy
import json
import pickle
from pathlib import Path

import pandas as pd
import pytest

import ridehail_sumo as rh

TRIPS = Path(__file__).parents[3] / "examples" / "data" / "taxi_trips.csv"


def written(folder):
    return json.loads((folder / "summary.json").read_text())


@pytest.fixture(scope="module")
def ran(small, tmp_path_factory):
    out = tmp_path_factory.mktemp("run")
    return out, rh.run(small, out=out, engine="oracle", hours=0.2, report=False)


def test_a_result_is_the_dict_that_was_written(ran):
    out, result = ran
    assert isinstance(result, dict)
    assert result == result.summary == written(out) == json.loads(json.dumps(result))
    assert type(result.summary) is dict
    assert (len(result.records.rides), result.failures) == (result["requests"], [])


@pytest.mark.parametrize(
    "clone", [copy.copy, copy.deepcopy, lambda result: pickle.loads(pickle.dumps(result))]
)
def test_a_copy_keeps_its_records_and_is_its_own(ran, clone):
    _, result = ran
    twin = clone(result)
    assert twin == result
    assert twin.records.rides.equals(result.records.rides)
    twin["served"] = -1
    assert twin.summary["served"] == -1 != result["served"]


def test_a_fit_gives_its_zones(tmp_path):
    result = rh.fit(TRIPS, out=tmp_path, zones=3)
    assert (result.summary, result.failures) == (written(tmp_path), [])
    assert (len(result.records), result.records.region.nunique()) == (4, 3)


def test_solve_takes_a_source_and_a_folder_and_its_plan_is_a_result(tmp_path):
    plan = rh.solve("five-region", out=tmp_path)
    assert plan == rh.load_plan(tmp_path / "policy.json")
    assert plan.summary.items() <= written(tmp_path).items()
    assert (len(plan.records), plan.failures) == (3 * 25, [])
    hourly = pd.read_csv(tmp_path / "pairs.csv").rides_per_hour
    assert hourly.tolist() == pytest.approx((plan.records.rides_per_vehicle_hour * 1000).tolist())


def test_export_takes_either_products_names(ran, tmp_path):
    folder, run = ran
    result = rh.export(run_dir=folder, format="csv", out=tmp_path)
    assert result == rh.export(result=folder, out=tmp_path, formats=["csv"]) == written(tmp_path)
    assert (result.records.demand.sum(), result.failures) == (run["requests"], [])
    for wrong in {"run_dir": folder}, {"format": "csv", "formats": ["omx"]}:
        with pytest.raises(TypeError, match="one result folder"):
            rh.export(folder, tmp_path, **wrong)
