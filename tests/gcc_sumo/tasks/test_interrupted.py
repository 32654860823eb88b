import json

import pytest

from gcc_sumo import Fair, load_site, validate


def test_an_interrupted_validation_keeps_its_finished_runs(scenarios, tmp_path):
    def interrupt(share):
        raise KeyboardInterrupt

    sites = [load_site(scenarios.crossroads(), duration_s=5, scale=0.3, seed=k) for k in (1, 2)]
    with pytest.raises(KeyboardInterrupt):
        validate(sites, Fair(), out=tmp_path, on_progress=interrupt)
    kept = json.loads((tmp_path / "interrupted/summary.json").read_text())
    assert kept["finished"] == ["seed-1", "seed-1-oracle"]
    assert (tmp_path / "interrupted/seed-1/vehicles.csv").is_file()
